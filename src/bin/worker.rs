//! The worker: a second wasm module, loaded on first use. `public/jobs.js` hands it the jobs.

#[cfg(target_arch = "wasm32")]
mod exports {
    use js_sys::{Array, Function, Uint8Array};
    use wasm_bindgen::prelude::*;

    /// Returns `[text, bytes]`, or throws the cause as a string.
    #[wasm_bindgen]
    pub fn run(kind: &str, text: &str, bytes: &[u8], progress: &Function) -> Result<Array, String> {
        let mut report = |done: f64| _ = progress.call1(&JsValue::NULL, &done.into());
        let output = mill_spindle::job::run(kind, text, bytes, &mut report)?;
        Ok(Array::of2(&output.text.into(), &Uint8Array::from(&output.bytes[..])))
    }
}

fn main() {}
