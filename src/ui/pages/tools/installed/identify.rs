//! Identifying a spindle from its measurements.

use super::which::install;
use crate::features::installed::{Identified, InstalledSpindle, Likeness};
use crate::features::torque_log::LogView;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Figure, FormField, Group, Labelled};

/// A longer list only says that there is more to measure.
const MOST_SHOWN: usize = 6;

#[component]
fn MatchCard(likeness: Likeness) -> impl IntoView {
    let (wizard, Likeness { designs, differences }) = (use_wizard(), likeness);
    let title = say(&designs[0].title());
    let variants: Vec<_> =
        designs.iter().filter_map(|design| Some(say(&design.variant()?))).collect();
    let chosen = RwSignal::new(0);
    let choice = match &variants[..] {
        [] => ().into_any(),
        [only] => view! { <p>{only.clone()}</p> }.into_any(),
        _ => view! {
            <select aria-label=format!("{title}: {}", t(Phrase::IDENTIFY_WHICH)) on:change=move |event| chosen.set(event_target_value(&event).parse().unwrap_or(0))>
                {variants.into_iter().enumerate().map(|(at, name)| view! { <option value=at>{name}</option> }).collect_view()}
            </select>
        }
        .into_any(),
    };
    let open = move || {
        let stand = wizard.form.entries.get_untracked();
        install(wizard, &InstalledSpindle::measured(&designs[chosen.get_untracked()], &stand));
        let has_log = LogView::of(&stand, None).is_some();
        untrack(|| wizard.route(if has_log { "installed/log" } else { "installed/headroom" }))
            .visit();
    };
    view! {
        <li class="match">
            <h3>{title}</h3>
            <Labelled rows=differences />
            <div class="actions">{choice}<Button label=t(Phrase::IDENTIFY_OPEN) on_press=open /></div>
        </li>
    }
}

#[component]
fn Matches(all: Vec<Likeness>) -> impl IntoView {
    let more = all.len().checked_sub(MOST_SHOWN).filter(|more| *more > 0);
    view! {
        <ol class="matches">{all.into_iter().take(MOST_SHOWN).map(|likeness| view! { <MatchCard likeness /> }).collect_view()}</ol>
        {more.map(|count| view! { <p class="muted">{say(&Phrase::IDENTIFY_FURTHER.with_count(count))}</p> })}
    }
}

#[component]
pub(crate) fn IdentifyTab() -> impl IntoView {
    let wizard = use_wizard();
    let (product, fields) = (wizard.kind.product(), wizard.kind.product().forms().measured);
    let form = wizard.form.reading(fields);
    let identified = screen_memo(move || Identified::of(&form.entries.read()));
    let found = Memo::new(move |_| identified.read().found.clone());
    let replacements = Memo::new(move |_| identified.read().replacements.clone());
    let sketch = Signal::derive(move || {
        product.measuring_sketch(fields.iter().position(|field| field.key == form.focused.get()))
    });
    let others = move || {
        let all = Some(replacements.get()).filter(|all| !all.is_empty())?;
        Some(view! {
            <Group title=t(Phrase::IDENTIFY_REPLACEMENTS)><p class="muted">{t(Phrase::IDENTIFY_REPLACEMENTS_ABOUT)}</p><Matches all /></Group>
        })
    };
    view! {
        <div class="identify">
            <Group title=t(Phrase::IDENTIFY_MEASURE)>
                <Figure drawing=sketch label=t(Phrase::IDENTIFY_SKETCH) />
                <div class="fields">{fields.iter().map(|field| view! { <FormField form field /> }).collect_view()}</div>
            </Group>
            <div>
                <Group title=t(Phrase::IDENTIFY_MATCHES)>
                    <p class="advice" role="status">{move || say(&identified.read().advice)}</p>
                    {move || view! { <Matches all=found.get() /> }}
                    <p class="small-print muted">{say(&Prefix::IDENTIFY.at(wizard.kind.name()).then(Suffix::UNSEEN))}</p>
                </Group>
                {others}
            </div>
        </div>
    }
}
