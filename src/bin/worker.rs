//! The worker: a second wasm module, loaded on first use. `public/jobs.js` hands it the jobs.

#[cfg(target_arch = "wasm32")]
mod exports {
    use js_sys::{Array, Function, Uint8Array};
    use mill_spindle::report::pdf::{self, Lettering, Stencil};
    use wasm_bindgen::prelude::*;

    /// The two functions of `public/lettering.js`. They throw where a worker has no canvas.
    struct Canvas {
        measure: Function,
        draw: Function,
    }

    impl Lettering for Canvas {
        fn width(&self, text: &str, bold: bool) -> Option<f64> {
            self.measure.call2(&JsValue::NULL, &text.into(), &bold.into()).ok()?.as_f64()
        }

        fn draw(&self, text: &str, bold: bool) -> Option<Stencil> {
            let drawn = self.draw.call2(&JsValue::NULL, &text.into(), &bold.into()).ok()?;
            let drawn: Array = drawn.unchecked_into();
            let [width, height] =
                [0, 1].map(|at| serde_wasm_bindgen::from_value(drawn.get(at)).ok());
            let bits = drawn.get(2).unchecked_into::<Uint8Array>().to_vec();
            Some(Stencil { width: width?, height: height?, bits })
        }
    }

    #[wasm_bindgen(js_name = useLettering)]
    pub fn use_lettering(measure: Function, draw: Function) {
        pdf::use_lettering(Box::new(Canvas { measure, draw }));
    }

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
