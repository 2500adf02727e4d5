//! A slider with its label and its reading.

use crate::ui::prelude::*;

/// `value` runs from 0 to 1, and `reading` says what it stands for.
#[component]
pub(crate) fn Slider(
    id: &'static str,
    label: String,
    value: Signal<f64>,
    reading: Signal<String>,
    #[prop(into)] on_change: Callback<(f64,)>,
) -> impl IntoView {
    let moved = move |event| {
        on_change.run((decimal::parse(&event_target_value(&event)).unwrap_or(0.0) / 100.0,));
    };
    view! {
        <div class="slider">
            <label for=id>{label}</label>
            <span aria-hidden="true">{move || reading.get()}</span>
            <input id=id type="range" aria-valuetext=move || reading.get() prop:value=move || value.get() * 100.0 on:input=moved />
        </div>
    }
}
