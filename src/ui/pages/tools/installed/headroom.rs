//! How much more a design would take on its stand.

use super::which::{Question, Subject};
use crate::features::installed::{Headroom, Row};
use crate::ui::pages::wizard::{Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{Figure, Group, Points};

#[component]
fn Limit(row: Row) -> impl IntoView {
    let now = row.now.map(|now| format!("{} {}", t(Phrase::HEADROOM_NOW), figure(now)));
    let now: Vec<_> = now.into_iter().chain(row.margin().as_ref().map(say)).collect();
    let remarks: Vec<_> = row.remarks.iter().map(say).collect();
    let set_by = row.limit.map(|_| t(Phrase::HEADROOM_SET_BY) + ": ").unwrap_or_default();
    view! {
        <div class:fail=row.is_beyond data-figure=row.figure.name()>
            <dt>{say(&row.figure.label())}</dt>
            <dd>
                <strong>{row.limit.map_or("–".into(), |limit: Quantity| figure(limit))}</strong>
                <p class="now">{now.join(" · ")}</p>
                <p class="muted">{set_by}{remarks.join(". ")}</p>
            </dd>
        </div>
    }
}

#[component]
pub(crate) fn HeadroomTab() -> impl IntoView {
    let Wizard { form, installed, .. } = use_wizard();
    let headroom = Memo::new(move |_| match &*installed.read() {
        Some(spindle) => Headroom::of(&spindle.stand),
        None => Headroom::of(&form.entries.read()),
    });
    let lack = Memo::new(move |_| headroom.read().as_ref().err().map(say));
    let sentence = Signal::derive(move || {
        if installed.read().is_some() {
            Phrase::HEADROOM_OF_INSTALLED
        } else {
            Phrase::HEADROOM_OF_PROPOSED
        }
    });
    let page = |headroom: Headroom| {
        let larger = headroom.larger.clone();
        let plot = headroom.plot(&locale()).map(|drawing| view! {
            <Group title=t(Phrase::HEADROOM_PLOT_TITLE)>
                <div class="beside">
                    <Figure drawing=Signal::stored(drawing) label=t(Phrase::HEADROOM_PLOT) />
                    <div><p class="muted">{t(Phrase::HEADROOM_PLOT)}</p><Points sentences=larger /></div>
                </div>
            </Group>
        });
        let Headroom { rows, overload_device, .. } = headroom;
        view! {
            <p class="muted">{t(Phrase::HEADROOM_ABOUT)}</p>
            <dl class="limits">{rows.into_iter().map(|row| view! { <Limit row /> }).collect_view()}</dl>
            <Group title=t(Phrase::HEADROOM_DEVICE_TITLE)><p>{say(&overload_device)}</p></Group>
            {plot}
        }
    };
    view! {
        {move || match lack.get() {
            Some(why) => view! { <Question why /> }.into_any(),
            None => view! { <Subject sentence /> }.into_any(),
        }}
        {move || headroom.get().ok().map(page)}
    }
}
