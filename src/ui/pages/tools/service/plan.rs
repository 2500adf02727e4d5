//! What every tab of the service plan is given, and the settings and notes that they share.

use leptos::prelude::*;

use crate::base::form::{Entries, Field};
use crate::base::text::Msg;
use crate::features::service::{FORM, Plan, START, date};
use crate::sizing::service::LUBRICATION;
use crate::ui::widgets::field::field;
use crate::ui::widgets::form::Form;
use crate::ui::widgets::markup::{div, list, live, nothing, paragraph, section, text};
use crate::ui::words::{say, t};

#[derive(Clone, Copy)]
pub struct Service {
    pub form: Form,
    pub stand: u32,
    pub plan: Memo<Plan>,
}

impl Service {
    /// Changes the stand's entries as one step of undo.
    pub fn change(self, change: &mut dyn FnMut(&mut Entries)) {
        self.form.app.edit(None, &mut |project| {
            if let Some(entries) = project.fields_mut(self.stand) {
                change(entries);
            }
        });
    }

    pub fn regime_key(self) -> &'static str {
        self.plan.read_untracked().regime_key()
    }

    /// The lubrication that "as designed" comes to. A choice shows no echo of its own.
    fn assumed(self) -> AnyView {
        let remarks = self.form.remarks.read();
        let echo = remarks.echoes.iter().find(|echo| echo.key == LUBRICATION);
        echo.map_or_else(nothing, |echo| paragraph("in-force", say(&echo.note.message)))
    }

    pub fn settings(self, keys: &[&str]) -> AnyView {
        let shown = FORM.iter().filter(|one| keys.contains(&one.key));
        let draw = |one: &'static Field| match one.key {
            START => date_field(self.form, one),
            LUBRICATION => div("", vec![field(self.form, one), live(move || self.assumed())]),
            _ => field(self.form, one),
        };
        section("group", t("service.settings"), vec![div("fields", shown.map(draw).collect())])
    }

    pub fn notes(self, part: &'static str) -> AnyView {
        let points = move || self.plan.read().notes(part).iter().map(|n| text(say(n))).collect();
        section("group", t("service.notes"), vec![live(move || list("points", points()))])
    }
}

/// A text field with the browser's calendar beside it. A date input alone would drop an
/// impossible date without a word.
pub fn date_field(form: Form, asked: &'static Field) -> AnyView {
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
