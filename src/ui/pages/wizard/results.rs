//! The results that both a step and the review or the panel show.

use super::stand::use_wizard;
use crate::sizing;
use crate::sizing::Sheet;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Figure, Fold, Labelled};

#[component]
pub(crate) fn Loads() -> impl IntoView {
    let latest = use_wizard().latest;
    let row = |one: &sizing::Figure| {
        (one.name.msg(), one.value.map_or(Msg::verbatim("–"), Msg::verbatim))
    };
    let rows = screen_memo(move || latest.read().figures.iter().map(row).collect::<Vec<_>>());
    move || view! { <Labelled class="figures" rows=rows.get() /> }
}

/// The sizes that could do, while the verdict is not yet earned.
#[component]
pub(crate) fn Outlook() -> impl IntoView {
    let wizard = use_wizard();
    let words = screen_memo(move || wizard.outlook().as_ref().map(say).unwrap_or_default());
    view! { <p class="provisional" hidden=move || words.read().is_empty()>{move || words.get()}</p> }
}

/// The parts list and the further results.
#[component]
pub(crate) fn Sheets() -> impl IntoView {
    let assessment = use_wizard().assessment;
    let sheet = |Sheet { title, rows }| view! { <Fold title=say(&title)><Labelled rows /></Fold> };
    let sheets = at_pause(move || assessment.read().sheets.clone());
    move || sheets.get().into_iter().map(sheet).collect_view()
}

/// The side view, drawn again when what it shows has changed and typing pauses.
#[component]
pub(crate) fn SideView(#[prop(optional)] class: &'static str) -> impl IntoView {
    let assessment = use_wizard().assessment;
    let picture = at_pause(move || assessment.read().picture.clone());
    view! { <Figure class drawing=Signal::derive(move || picture.read().draw(&locale())) label=t(Phrase::WIZARD_DRAWING) /> }
}

/// Buttons that lead to fields.
#[component]
pub(crate) fn FieldLinks(fields: Vec<&'static Field>) -> impl IntoView {
    let wizard = use_wizard();
    let link = |field: &'static Field| view! { <Button class="button small" label=say(&field.label()) on_press=move || wizard.go_to_field(field) /> };
    view! { <div class="actions">{fields.into_iter().map(link).collect_view()}</div> }
}
