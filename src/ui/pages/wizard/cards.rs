//! Choices among picture cards, one picker at a time.

use super::{Wizard, use_wizard};
use crate::sizing::Card;
use crate::ui::prelude::*;
use crate::ui::state::StandPage;
use crate::ui::widgets::{Alerts, Glyph, Icon, NoteView, Picture, status_class};

/// Each card is tried against the whole catalogue, so they wait for a pause in typing.
fn cards_of(picker: &'static Field) -> Memo<Vec<Card>> {
    let Wizard { form, product, .. } = use_wizard();
    at_pause(move || product.cards(picker, &form.entries.read()))
}

#[component]
fn CardFace(card: Card) -> impl IntoView {
    let warning = card.warning.map(|(status, message)| {
        view! {
            <span class=status_class("warning", status)>
                <Glyph icon=Icon::of(status) />
                <span><strong>{say(&status.label())}": "</strong>{say(&message)}</span>
            </span>
        }
    });
    view! {
        <Picture drawing=card.picture />
        <span class="symbol">{card.symbol}</span>
        <span class="name">{say(&card.name)}</span>
        <span class="detail">{card.detail.as_ref().map(say)}</span>
        {warning}
    }
}

#[component]
fn CardChoice(picker: &'static Field, card: Memo<Option<Card>>) -> impl IntoView {
    let form = use_wizard().form;
    let choose = move |_| _ = card.get_untracked().map(|card| form.apply(&card.changes));
    view! {
        <label class="card">
            <input
                type="radio"
                name=picker.key
                value=move || card.read().as_ref().map(|card| card.symbol.clone())
                prop:checked=move || card.read().as_ref().is_some_and(|card| card.chosen)
                on:change=choose
            />
            {move || card.get().map(|card| view! { <CardFace card /> })}
        </label>
    }
}

/// Why the chosen cards of these pickers fail, each with its fix.
#[component]
fn ChosenFailures(pickers: Vec<Memo<Vec<Card>>>) -> impl IntoView {
    let Wizard { form, assessment, .. } = use_wizard();
    let only = Callback::new(move |finding: Finding| {
        let is_its = |card: &Card| {
            card.warning.as_ref().is_some_and(|(_, message)| message.key == finding.message.key)
        };
        pickers.iter().any(|cards| cards.read().iter().any(|card| card.chosen && is_its(card)))
    });
    view! { <Alerts form assessment only /> }
}

#[component]
fn Picker(picker: &'static Field, cards: Memo<Vec<Card>>) -> impl IntoView {
    // What cannot work comes last. The order then holds, so that no card moves from under a finger.
    let failed_at_first: Vec<_> = cards
        .read_untracked()
        .iter()
        .filter(|card| matches!(card.warning, Some((Status::Fail, _))))
        .map(|card| card.name.key.clone())
        .collect();
    let names = move || {
        let mut names: Vec<_> = cards.read().iter().map(|card| card.name.key.clone()).collect();
        names.sort_by_key(|name| failed_at_first.contains(name));
        names
    };
    let choice = move |name| {
        let card =
            Memo::new(move |_| cards.read().iter().find(|card| card.name.key == name).cloned());
        view! { <CardChoice picker card /> }
    };
    view! {
        <fieldset class="group" id=PICKER tabindex="-1" data-picker=picker.key>
            <legend><h2>{say(&Prefix::GROUP.at(picker.key))}</h2></legend>
            <div class="cards"><For each=names key=Clone::clone children=choice /></div>
            <ChosenFailures pickers=vec![cards] />
        </fieldset>
    }
}

/// The id of the picker that is open.
const PICKER: &str = "picker";

/// What a picker stands at. It opens the picker.
#[component]
fn Tile(picker: &'static Field, cards: Memo<Vec<Card>>, is_open: bool) -> impl IntoView {
    let wizard = use_wizard();
    let chosen = Memo::new(move |_| cards.read().iter().find(|card| card.chosen).cloned());
    let face = move || match chosen.get() {
        Some(card) => view! { <CardFace card=Card { detail: None, ..card } /> }.into_any(),
        None => view! { <span class="detail">{t(Phrase::WIZARD_NO_CARD)}</span> }.into_any(),
    };
    view! {
        <a class="card tile" href=move || wizard.tab_href(picker.key) aria-current=is_open.then_some("true") data-opens=picker.key>
            <span class="eyebrow">{say(&Prefix::GROUP.at(picker.key))}</span>
            {face}
        </a>
    }
}

/// The side view, on which each part opens its picker.
#[component]
fn PartsDrawing(parts: &'static [&'static Field]) -> impl IntoView {
    let wizard = use_wizard();
    let picture = at_pause(move || wizard.assessment.read().picture.clone());
    let zone = |&picker: &&'static Field| {
        view! {
            <a href=move || wizard.tab_href(picker.key)>
                <span class="button small">{say(&Phrase::WIZARD_CHANGE.with_part(Prefix::GROUP.at(picker.key)))}</span>
            </a>
        }
    };
    view! {
        <div class="sheet parts-drawing">
            {move || view! { <Picture drawing=picture.read().draw(&locale()) label=t(Phrase::WIZARD_DRAWING) /> }}
            <div class="zones">{parts.iter().map(zone).collect_view()}</div>
        </div>
    }
}

/// A step's pickers together. One that has nothing else to show opens its first.
#[component]
pub(crate) fn Pickers(pickers: &'static [&'static Field]) -> impl IntoView {
    let wizard = use_wizard();
    let is_whole_step = matches!(wizard.page, StandPage::Step(step) if step.blocks.len() == 1);
    let named = pickers.iter().copied().find(|picker| picker.key == *wizard.tab.read_value());
    if named.is_some() {
        wizard.form.app.next_focus.set_value(Some(PICKER.into()));
    }
    let open = named.or(pickers.first().copied().filter(|_| is_whole_step));
    let parts = Some(wizard.product.pictured_parts())
        .filter(|parts| parts.iter().any(|part| pickers.contains(part)));
    let all: Vec<_> = pickers.iter().map(|&picker| (picker, cards_of(picker))).collect();
    let tile =
        |&(picker, cards): &(_, _)| view! { <Tile picker cards is_open={open == Some(picker)} /> };
    let closed = all.iter().filter(|(picker, _)| open != Some(picker));
    view! {
        {parts.map(|parts| view! { <PartsDrawing parts /> })}
        <div class="tiles">{all.iter().map(tile).collect_view()}</div>
        <div class="narrow-only"><ChosenFailures pickers=closed.map(|(_, cards)| *cards).collect() /></div>
        {all.iter().find(|(picker, _)| open == Some(picker)).map(|&(picker, cards)| view! { <Picker picker cards /> })}
    }
}

/// Why the design is recommended.
#[component]
pub(crate) fn Guidance() -> impl IntoView {
    let Wizard { form, product, .. } = use_wizard();
    let notes = Memo::new(move |_| product.guidance(&form.entries.read()));
    view! {
        <Show when=move || !notes.read().is_empty()>
            <div class="advice guidance">{move || notes.get().into_iter().map(|note| view! { <NoteView form note /> }).collect_view()}</div>
        </Show>
    }
}
