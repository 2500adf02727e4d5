//! The worker: a second wasm module, loaded on first use. `public/jobs.js` hands it the jobs.

#[cfg(target_arch = "wasm32")]
mod exports {
    use js_sys::{Array, Function, Uint8Array};
    use wasm_bindgen::prelude::*;

    /// Returns `[text, bytes]`, or throws the cause as a string.
    #[wasm_bindgen]
    pub fn run(
        settings: &str,
        kind: &str,
        text: &str,
        bytes: &[u8],
        progress: &Function,
    ) -> Result<Array, String> {
        let mut report = |done: f64| _ = progress.call1(&JsValue::NULL, &done.into());
        let locale = mill_spindle::text::Locale::from_settings(settings);
        let output = mill_spindle::job::run_in(&locale, kind, text, bytes, &mut report)?;
        Ok(Array::of2(&output.text.into(), &Uint8Array::from(&output.bytes[..])))
    }
}

fn main() {}
