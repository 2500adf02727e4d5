//! The icon buttons in a row of a list.

use leptos::prelude::*;

use super::icon::{Icon, icon};
use super::markup::pressable;
use crate::base::text::Msg;
use crate::ui::words::say;

#[derive(Clone, Copy)]
pub enum Action {
    Up,
    Down,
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

/// `subject` is the name of what the row holds.
pub fn action_button(
    action: Action,
    row: &str,
    subject: &str,
    act: Box<dyn Fn() + Send + Sync>,
) -> AnyView {
    let (picture, phrase) = action.look();
    let label = say(&Msg::new(phrase).with("name", subject));
    let button = pressable("button quiet", act).attr("id", action.button_id(row));
    button.attr("aria-label", label.clone()).attr("title", label).view(icon(picture)).into_any()
}
