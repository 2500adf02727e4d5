//! The icon buttons in a row of a list.

use leptos::prelude::*;

use super::icon::{Glyph, Icon};
use crate::base::text::Msg;
use crate::ui::words::say;

#[derive(Clone, Copy)]
pub enum Action {
    Up,
    Down,
    Edit,
    Rename,
    Duplicate,
    Export,
    Delete,
}

impl Action {
    /// Its icon, and the phrase that names it.
    fn look(self) -> (Icon, &'static str) {
        match self {
            Self::Up => (Icon::Up, "action.up"),
            Self::Down => (Icon::Down, "action.down"),
            Self::Edit => (Icon::Rename, "action.edit"),
            Self::Rename => (Icon::Rename, "action.rename"),
            Self::Duplicate => (Icon::Duplicate, "action.duplicate"),
            Self::Export => (Icon::Export, "action.export"),
            Self::Delete => (Icon::Delete, "action.delete"),
        }
    }

    /// The id of its button in a row.
    pub fn button_id(self, row: &str) -> String {
        let (_, phrase) = self.look();
        [phrase.trim_start_matches("action."), row].join("-")
    }
}

/// `row` is the id of what the row holds, and `subject` its name.
#[component]
pub fn ActionButton(
    action: Action,
    row: String,
    subject: String,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let (icon, phrase) = action.look();
    let label = say(&Msg::new(phrase).with("name", subject));
    view! {
        <button type="button" class="button quiet" id=action.button_id(&row) aria-label=label.clone() title=label on:click=move |_| on_press.run(())>
            <Glyph icon />
        </button>
    }
}
