//! A stand's service plan, in tabs.

mod chart;
mod schedule;
mod sheets;

use leptos::prelude::*;

use super::documents::{calendar_button, download_button};
use super::field::{Form, Remarks, field};
use super::parts::{div, list, live, nothing, paragraph, section, text};
use super::wizard::Wizard;
use super::words::{at, say, t};
use crate::form::{Entries, Field};
use crate::product::Echo;
use crate::service::{FORM, LUBRICATION, Plan, START, date};
use crate::text::Msg;

type Tab = fn(Service) -> Vec<AnyView>;

const TABS: [(&str, Tab); 5] = [
    ("schedule", schedule::schedule),
    ("installation", sheets::installation),
    ("lubricant", sheets::lubricant),
    ("spares", sheets::spares),
    ("chart", chart::chart),
];

#[derive(Clone, Copy)]
struct Service {
    form: Form,
    stand: u32,
    plan: Memo<Plan>,
}

impl Service {
    /// Changes the stand's entries as one step of undo.
    fn change(self, change: &mut dyn FnMut(&mut Entries)) {
        self.form.app.edit(None, &mut |project| {
            if let Some(entries) = project.fields_mut(self.stand) {
                change(entries);
            }
        });
    }

    fn regime_key(self) -> &'static str {
        self.plan.read_untracked().regime_key()
    }

    /// The lubrication that "as designed" comes to. A choice shows no echo of its own.
    fn assumed(self) -> AnyView {
        let remarks = self.form.remarks.read();
        let echo = remarks.echoes.iter().find(|echo| echo.key == LUBRICATION);
        echo.map_or_else(nothing, |echo| paragraph("in-force", say(&echo.note.message)))
    }

    fn settings(self, keys: &[&str]) -> AnyView {
        let shown = FORM.iter().filter(|one| keys.contains(&one.key));
        let draw = |one: &'static Field| match one.key {
            START => date_field(self.form, one),
            LUBRICATION => div("", vec![field(self.form, one), live(move || self.assumed())]),
            _ => field(self.form, one),
        };
        section("group", t("service.settings"), vec![div("fields", shown.map(draw).collect())])
    }

    fn notes(self, part: &'static str) -> AnyView {
        let points = move || self.plan.read().notes(part).iter().map(|n| text(say(n))).collect();
        section("group", t("service.notes"), vec![live(move || list("points", points()))])
    }
}

/// A text field with the browser's calendar beside it. A date input alone would drop an
/// impossible date without a word.
fn date_field(form: Form, asked: &'static Field) -> AnyView {
    let day = move || date::read(form.entries.read().get(asked.key));
    let picker = view! {
        <input
            type="date"
            class="date-picker"
            aria-label=say(&Msg::new("service.pick").with("label", asked.label()))
            prop:value=move || day().map(|day| day.to_string()).unwrap_or_default()
            on:change=move |event| form.apply(&vec![(asked.key, event_target_value(&event))])
        />
    };
    div("dated", vec![field(form, asked), picker.into_any()])
}

pub fn service(wizard: Wizard, tab: &str) -> AnyView {
    let Wizard { form, stand, assessment, .. } = wizard;
    let plan = Memo::new(move |_| Plan::new(&form.entries.read(), &assessment.read()));
    let form = form.remarking(Box::new(move || {
        let plan = plan.read();
        let echo = |(key, value): (_, Msg)| Echo {
            key,
            note: Msg::new("echo.assumed").with("value", value).into(),
        };
        Remarks::new(&plan.values, &plan.defaults().into_iter().map(echo).collect::<Vec<_>>())
    }));
    let (current, draw) = TABS.into_iter().find(|one| one.0 == tab).unwrap_or(TABS[0]);
    let names = TABS.map(|(id, _)| (id, at(&["service.tab", id])));
    let mut parts = vec![wizard.tabs(t("service.tabs"), current, names.into())];
    parts.extend(draw(Service { form, stand, plan }));
    let files = vec![
        download_button(form.app, "service.pdf", Some(stand)),
        calendar_button(form.app, stand),
    ];
    parts.push(div("actions", files));
    div("service", parts)
}
