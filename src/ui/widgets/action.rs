//! The icon buttons in a row of a list.

use super::icon::{Glyph, Icon};
use crate::ui::prelude::*;

#[derive(Clone, Copy)]
pub(crate) enum Action {
    Up,
    Down,
    Edit,
    Rename,
    Duplicate,
    Export,
    Delete,
}

impl Action {
    fn look(self) -> (Icon, Phrase) {
        match self {
            Self::Up => (Icon::Up, Phrase::ACTION_UP),
            Self::Down => (Icon::Down, Phrase::ACTION_DOWN),
            Self::Edit => (Icon::Rename, Phrase::ACTION_EDIT),
            Self::Rename => (Icon::Rename, Phrase::ACTION_RENAME),
            Self::Duplicate => (Icon::Duplicate, Phrase::ACTION_DUPLICATE),
            Self::Export => (Icon::Export, Phrase::ACTION_EXPORT),
            Self::Delete => (Icon::Delete, Phrase::ACTION_DELETE),
        }
    }

    /// The id of its button in a row.
    pub(crate) fn button_id(self, row: &str) -> String {
        let (_, phrase) = self.look();
        [phrase.name().trim_start_matches("action."), row].join("-")
    }
}

/// `row` is the id of what the row holds, and `subject` its name.
#[component]
pub(crate) fn ActionButton(
    action: Action,
    row: String,
    subject: String,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let (icon, phrase) = action.look();
    let label = say(&phrase.with_name(subject));
    view! {
        <button type="button" class="button quiet" id=action.button_id(&row) aria-label=label.clone() title=label on:click=move |_| on_press.run(())>
            <Glyph icon />
        </button>
    }
}
