//! The worker: a second wasm module, loaded on first use. `public/jobs.js` hands it the jobs.

#[cfg(target_arch = "wasm32")]
#[expect(unreachable_pub, reason = "JavaScript calls these")]
mod exports {
    use js_sys::{Array, Function, Object, Reflect, Uint8Array};
    use mill_spindle::job::{LogJob, Output};
    use mill_spindle::{Lettering, Stencil};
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
        mill_spindle::use_lettering(Box::new(Canvas { measure, draw }));
    }

    /// Returns `{ text, bytes }`, or throws the cause as a string.
    #[wasm_bindgen]
    pub fn run(request: &str, bytes: &[u8], progress: &Function) -> Result<Object, String> {
        let mut report = |done: f64| _ = progress.call1(&JsValue::NULL, &done.into());
        mill_spindle::job::serve(request, bytes, &mut report).map(reply)
    }

    /// A torque log that is being read. Its methods throw as [`run`] does.
    #[wasm_bindgen]
    pub struct Log(LogJob);

    #[wasm_bindgen]
    impl Log {
        pub fn push(&mut self, bytes: &[u8]) -> Result<(), String> {
            self.0.push(bytes)
        }

        pub fn finish(self) -> Result<Object, String> {
            self.0.finish().map(reply)
        }
    }

    /// Gives nothing for a request that [`run`] takes.
    #[wasm_bindgen(js_name = openLog)]
    pub fn open_log(request: &str) -> Result<Option<Log>, String> {
        LogJob::open(request).map(|job| job.map(Log)).transpose()
    }

    fn reply(output: Output) -> Object {
        let reply = Object::new();
        _ = Reflect::set(&reply, &"text".into(), &output.text.into());
        _ = Reflect::set(&reply, &"bytes".into(), &Uint8Array::from(&output.bytes[..]));
        reply
    }
}

fn main() {
    mill_spindle::load_products();
}
