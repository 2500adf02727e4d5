//! A choice among picture cards.

use crate::check::Finding;
use crate::product::Card;
use leptos::prelude::*;

use super::Wizard;
use crate::ui::findings::alerts;
use crate::ui::parts::{div, icon, live, nothing, picture, span};
use crate::ui::words::{at, say};

fn card(wizard: Wizard, picker: &'static str, card: Card) -> AnyView {
    let warning = card.warning.map_or_else(nothing, |(status, message)| {
        let word = format!("{}: ", at(&["status", status.name()]));
        view! {
            <span class=format!("warning {}", status.name())>
                {icon(status.name())}
                <span><strong>{word}</strong>{say(&message)}</span>
            </span>
        }
        .into_any()
    });
    view! {
        <label class="card">
            <input
                type="radio"
                name=picker
                value=card.symbol.clone()
                prop:checked=card.chosen
                on:change=move |_| wizard.form.apply(&card.changes)
            />
            {picture("picture", &card.picture, None)}
            {span("symbol", card.symbol.clone())}
            {span("name", say(&card.name))}
            {span("detail", card.detail.as_ref().map(say).unwrap_or_default())}
            {warning}
        </label>
    }
    .into_any()
}

pub fn cards(wizard: Wizard, picker: &'static str) -> AnyView {
    let cards = Memo::new(move |_| wizard.product.cards(picker, &wizard.form.entries.read()));
    // The chosen card's own failure is repeated below the cards, with its fix.
    let own = move |finding: &Finding| {
        let is_warning =
            |card: &Card| card.warning.as_ref().is_some_and(|w| w.1.key == finding.message.key);
        finding.fix.is_some() && cards.read().iter().any(|card| card.chosen && is_warning(card))
    };
    view! {
        <fieldset class="group" data-picker=picker>
            <legend><h2>{at(&["group", picker])}</h2></legend>
            {live(move || div("cards", cards.get().into_iter().map(|c| card(wizard, picker, c)).collect()))}
            {alerts(wizard.form, wizard.assessment, Box::new(own))}
        </fieldset>
    }
    .into_any()
}
