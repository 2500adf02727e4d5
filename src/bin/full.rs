//! The app with every screen. It is loaded when one of them is first needed, and takes over the page.

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(js_name = takeOver)]
    pub fn take_over(state: &js_sys::Array) {
        mill_spindle::browser::shell::report_panics();
        mill_spindle::ui::start_full(state);
    }
}

fn main() {}
