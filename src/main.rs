//! The browser app. Only `ui` and `browser` know Leptos or the web.

#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(target_arch = "wasm32")]
fn main() {
    browser::shell::report_panics();
    browser::shell::mount(ui::app);
    browser::api::install();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("This app runs in a browser. Start it with scripts/serve or trunk serve.");
}
