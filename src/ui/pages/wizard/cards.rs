//! Choices among picture cards, one picker at a time.

use leptos::prelude::*;

use super::{Wizard, use_wizard};
use crate::base::check::{Finding, Status};
use crate::base::text::Msg;
use crate::sizing::{Block, Card};
use crate::ui::state::{StandPage, at_pause};
use crate::ui::widgets::findings::{Alerts, NoteView};
use crate::ui::widgets::icon::{Glyph, Icon};
use crate::ui::widgets::picture::Picture;
use crate::ui::widgets::status::status_class;
use crate::ui::words::{at, locale, say, t};

/// Each card is tried against the whole catalogue, so they wait for a pause in typing.
fn cards_of(picker: &'static str) -> Memo<Vec<Card>> {
    let Wizard { form, product, .. } = use_wizard();
    at_pause(move || product.cards(picker, &form.entries.read()))
}

#[component]
fn CardFace(card: Card) -> impl IntoView {
    let warning = card.warning.map(|(status, message)| {
        view! {
            <span class=status_class("warning", status)>
                <Glyph icon=Icon::of(status) />
                <span><strong>{at(&["status", status.name()])}": "</strong>{say(&message)}</span>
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
fn CardChoice(picker: &'static str, card: Memo<Option<Card>>) -> impl IntoView {
    let form = use_wizard().form;
    let choose = move |_| _ = card.get_untracked().map(|card| form.apply(&card.changes));
    view! {
        <label class="card">
            <input
                type="radio"
                name=picker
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
fn Picker(picker: &'static str, cards: Memo<Vec<Card>>) -> impl IntoView {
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
        <fieldset class="group" id=PICKER tabindex="-1" data-picker=picker>
            <legend><h2>{at(&["group", picker])}</h2></legend>
            <div class="cards"><For each=names key=Clone::clone children=choice /></div>
            <ChosenFailures pickers=vec![cards] />
        </fieldset>
    }
}

/// The id of the picker that is open.
const PICKER: &str = "picker";

/// What a picker stands at. It opens the picker.
#[component]
fn Tile(picker: &'static str, cards: Memo<Vec<Card>>, is_open: bool) -> impl IntoView {
    let wizard = use_wizard();
    let chosen = Memo::new(move |_| cards.read().iter().find(|card| card.chosen).cloned());
    let face = move || match chosen.get() {
        Some(card) => view! { <CardFace card=Card { detail: None, ..card } /> }.into_any(),
        None => view! { <span class="detail">{t("wizard.noCard")}</span> }.into_any(),
    };
    view! {
        <a class="card tile" href=move || wizard.tab_href(picker) aria-current=is_open.then_some("true") data-opens=picker>
            <span class="eyebrow">{at(&["group", picker])}</span>
            {face}
        </a>
    }
}

/// The side view, on which each part opens its picker.
#[component]
fn PartsDrawing(parts: &'static [&'static str]) -> impl IntoView {
    let wizard = use_wizard();
    let picture = at_pause(move || wizard.assessment.read().picture.clone());
    let zone = |&picker: &&'static str| {
        view! {
            <a href=move || wizard.tab_href(picker)>
                <span class="button small">{say(&Msg::new("wizard.change").with("part", Msg::at(&["group", picker])))}</span>
            </a>
        }
    };
    view! {
        <div class="sheet parts-drawing">
            {move || view! { <Picture drawing=picture.read().draw(&locale()) label=t("wizard.drawing") /> }}
            <div class="zones">{parts.iter().map(zone).collect_view()}</div>
        </div>
    }
}

/// A step's pickers together. One that has nothing else to show opens its first.
#[component]
fn Pickers(pickers: Vec<&'static str>, is_whole_step: bool) -> impl IntoView {
    let wizard = use_wizard();
    let named = pickers.iter().copied().find(|picker| *picker == *wizard.tab.read_value());
    if named.is_some() {
        wizard.form.app.next_focus.set_value(Some(PICKER.into()));
    }
    let open = named.or(pickers.first().copied().filter(|_| is_whole_step));
    let parts = Some(wizard.product.pictured_parts())
        .filter(|parts| parts.iter().any(|part| pickers.contains(part)));
    let all: Vec<_> = pickers.into_iter().map(|picker| (picker, cards_of(picker))).collect();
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

/// A [`Block::Cards`]: why its option is recommended, and after a step's last one all their pickers.
#[component]
pub fn Choosing(picker: &'static str) -> impl IntoView {
    let Wizard { form, product, page, .. } = use_wizard();
    let blocks = if let StandPage::Step(step) = page { step.blocks } else { &[] };
    let pickers: Vec<_> = blocks
        .iter()
        .filter_map(|block| if let Block::Cards(own) = block { Some(*own) } else { None })
        .collect();
    let is_whole_step = pickers.len() == blocks.len();
    let notes = Memo::new(move |_| product.guidance(picker, &form.entries.read()));
    view! {
        <Show when=move || !notes.read().is_empty()>
            <div class="advice guidance">{move || notes.get().into_iter().map(|note| view! { <NoteView form note /> }).collect_view()}</div>
        </Show>
        {(pickers.last() == Some(&picker)).then(|| view! { <Pickers pickers is_whole_step /> })}
    }
}
