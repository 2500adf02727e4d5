//! A bare Leptos page with one field. `scripts/bench` measures the app's start against it.

fn main() {
    #[cfg(target_arch = "wasm32")]
    leptos::mount::mount_to_body(|| {
        use leptos::prelude::*;
        let text = RwSignal::new(String::new());
        view! {
            <input id="code" on:input=move |event| text.set(event_target_value(&event)) />
            <p>{text}</p>
        }
    });
}
