//! Buttons and progress bars.

use crate::ui::prelude::*;

#[component]
pub(crate) fn Button(
    #[prop(default = "button")] class: &'static str,
    label: String,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! { <button type="button" class=class on:click=move |_| on_press.run(())>{label}</button> }
}

/// `done` runs from 0 to 1.
#[component]
pub(crate) fn Progress(label: String, done: f64) -> impl IntoView {
    view! { <progress aria-label=label value=decimal::write(done, 2)></progress> }
}

/// A count as a share of a whole.
pub(crate) fn share(part: usize, whole: usize) -> f64 {
    let [part, whole] =
        [part, whole].map(|count| f64::from(u32::try_from(count).unwrap_or(u32::MAX)));
    part / whole
}
