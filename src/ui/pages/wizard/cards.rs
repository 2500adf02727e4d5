//! A choice among picture cards.

use leptos::prelude::*;

use super::stand::Wizard;
use crate::base::check::Finding;
use crate::sizing::Card;
use crate::ui::widgets::element::{El, el};
use crate::ui::widgets::findings::{alerts, note};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{div, live, nothing, picture, screen_memo, span, status_class};
use crate::ui::words::{at, say};

fn card(wizard: Wizard, picker: &'static str, card: &Card) -> El {
    let warning = card.warning.as_ref().map_or_else(nothing, |(status, message)| {
        let word = el("strong", "").text(at(&["status", status.name()]) + ": ");
        let sentence = el("span", "").child(word).text(say(message));
        el("span", status_class("warning", *status))
            .view(icon(Icon::of(*status)))
            .child(sentence)
            .into_any()
    });
    let changes = card.changes.clone();
    let radio = el("input", "")
        .attr("type", "radio")
        .attr("name", picker)
        .attr("value", card.symbol.clone())
        .attr_if(card.chosen, "prop:checked", "")
        .on("change", move |_| wizard.form.apply(&changes));
    el("label", "card").child(radio).views(vec![
        picture("picture", &card.picture, None),
        span("symbol", card.symbol.clone()),
        span("name", say(&card.name)),
        span("detail", card.detail.as_ref().map(say).unwrap_or_default()),
        warning,
    ])
}

/// Why an option is recommended, or the way back to the recommendation.
fn guidance(wizard: Wizard, picker: &'static str) -> AnyView {
    let notes = Memo::new(move |_| wizard.product.guidance(picker, &wizard.form.entries.read()));
    live(move || {
        let notes: Vec<_> = notes.read().iter().map(|one| note(wizard.form, one)).collect();
        if notes.is_empty() { nothing() } else { div("advice guidance", notes) }
    })
}

pub fn cards(wizard: Wizard, picker: &'static str) -> AnyView {
    // Each card is tried against the whole catalogue, so they wait for a pause in typing.
    let typing = screen_memo(move || wizard.form.app.typing.get());
    let cards = Memo::new_owning(move |earlier: Option<Vec<Card>>| match (typing.get(), earlier) {
        (true, Some(earlier)) => (earlier, false),
        _ => (wizard.product.cards(picker, &wizard.form.entries.read()), true),
    });
    let all = move || {
        let cards = cards.read();
        el("div", "cards").children(cards.iter().map(|one| card(wizard, picker, one))).into_any()
    };
    // The chosen card's own failure is repeated below the cards, with its fix.
    let own = move |finding: &Finding| {
        let is_warning =
            |card: &Card| card.warning.as_ref().is_some_and(|w| w.1.key == finding.message.key);
        finding.fix.is_some() && cards.read().iter().any(|card| card.chosen && is_warning(card))
    };
    el("fieldset", "group")
        .attr("data-picker", picker)
        .child(el("legend", "").child(el("h2", "").text(at(&["group", picker]))))
        .view(guidance(wizard, picker))
        .view(live(all))
        .view(alerts(wizard.form, wizard.assessment, Box::new(own)))
        .into_any()
}
