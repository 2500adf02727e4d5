//! The browser app.

fn main() {
    #[cfg(target_arch = "wasm32")]
    {
        use leptos::prelude::*;
        leptos::mount::mount_to_body(|| view! { <h1>"Mill Spindle Configurator"</h1> });
    }
}
