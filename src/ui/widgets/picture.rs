//! Drawings on screen.

use leptos::html::Dialog;
use web_sys::Event;

use super::{Button, Glyph, Icon};
use crate::formats::drawing::{Drawing, SvgElement};
use crate::ui::prelude::*;

/// From this width on, a drawing's labels need the larger steps of `drawing.css`.
const WIDE: f64 = 480.0;

fn shape(SvgElement { tag, class, attributes, text, .. }: SvgElement) -> AnyView {
    let get =
        |name| attributes.iter().find(|(own, _)| *own == name).map(|(_, value)| value.clone());
    match tag {
        "polyline" => view! { <polyline class=class points=get("points") /> }.into_any(),
        "polygon" => view! { <polygon class=class points=get("points") /> }.into_any(),
        "circle" => view! { <circle class=class cx=get("cx") cy=get("cy") r=get("r") /> }.into_any(),
        "text" => view! {
            <text class=class x=get("x") y=get("y") transform=get("transform") text-anchor=get("text-anchor")>
                {text.map(String::from)}
            </text>
        }
        .into_any(),
        _ => view! { <path class=class d=get("d") /> }.into_any(),
    }
}

/// An image named `label`, or a decoration without one.
#[component]
pub(crate) fn Picture(
    #[prop(default = "picture")] class: &'static str,
    drawing: Drawing,
    #[prop(optional)] label: Option<String>,
) -> impl IntoView {
    view! {
        <span class=class>
            <svg
                class={if drawing.width < WIDE { "drawing" } else { "drawing wide" }}
                viewBox=drawing.view_box()
                role=label.as_ref().map(|_| "img")
                aria-hidden=label.is_none().then_some("true")
                aria-label=label
            >
                {drawing.svg_elements().into_iter().map(shape).collect_view()}
            </svg>
        </span>
    }
}

/// A drawing that a tap enlarges.
#[component]
pub(crate) fn Figure(
    #[prop(optional)] class: &'static str,
    drawing: Signal<Drawing>,
    label: String,
) -> impl IntoView {
    let (dialog, is_open) = (NodeRef::<Dialog>::new(), RwSignal::new(false));
    let label = StoredValue::new(label);
    let picture = move |is_wanted: Option<RwSignal<bool>>| {
        move || {
            is_wanted
                .is_none_or(|wanted| wanted.get())
                .then(|| view! { <Picture drawing=drawing.get() label=label.get_value() /> })
        }
    };
    let enlarge = move |_| {
        is_open.set(true);
        _ = dialog.get_untracked().map(|dialog| dialog.show_modal());
    };
    let close = move || _ = dialog.get_untracked().map(|dialog| dialog.close());
    view! {
        <div class=format!("figure {class}")>
            {picture(None)}
            <button type="button" class="enlarge" aria-label=t(Phrase::DRAWING_ENLARGE) on:click=enlarge>
                <Glyph icon=Icon::Enlarge />
            </button>
            <dialog node_ref=dialog class="enlarged" aria-label=label.get_value() on:close=move |_: Event| is_open.set(false)>
                <Button label=t(Phrase::DRAWING_CLOSE) on_press=close />
                <div tabindex="0" role="group" aria-label=label.get_value()>{picture(Some(is_open))}</div>
            </dialog>
        </div>
    }
}
