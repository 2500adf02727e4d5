//! The way to another product's designs for the same stand.

use leptos::prelude::*;

use super::stand::Wizard;
use crate::ui::state::{Tool, offered_substitutes};
use crate::ui::widgets::markup::{div, link, live, nothing, text};
use crate::ui::words::t;

pub fn substitute_links(wizard: Wizard) -> Vec<AnyView> {
    let links = offered_substitutes(wizard.kind).map(|(kind, offer)| {
        let href = move || wizard.tool_route(Tool::Substitute(kind, offer)).href();
        live(move || link("button small", href(), vec![text(t(offer.link))]))
    });
    links.collect()
}

/// Those links, where the stand's own product has nothing that is rated or fits.
pub fn offer(wizard: Wizard) -> AnyView {
    let suggested = Memo::new(move |_| wizard.assessment.read().suggests_universal);
    live(move || {
        let links = if suggested.get() { substitute_links(wizard) } else { Vec::new() };
        if links.is_empty() { nothing() } else { div("needed", links) }
    })
}
