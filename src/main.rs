//! The first load: the start screen, a link's answer and the JavaScript API.

#[cfg(target_arch = "wasm32")]
fn main() {
    use mill_spindle::{browser, ui};
    browser::shell::report_panics();
    ui::start_core();
    browser::api::install();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("This app runs in a browser. Start it with scripts/serve or trunk serve.");
}
