//! A stand's inputs in the grid.

use leptos::either::Either;
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::cursor::{Cursor, cell_id, link_id};
use super::sizing::Row;
use crate::base::form::Input;
use crate::features::mill::grid;
use crate::sizing::service::SPINDLES;
use crate::ui::prelude::*;
use crate::ui::widgets::Options;
use crate::ui::widgets::field::options;

#[component]
pub(crate) fn GridCell(
    cursor: Cursor,
    row: Memo<Row>,
    shown: Memo<Row>,
    field: &'static Field,
) -> impl IntoView {
    let (app, stand) = (cursor.app, row.read_untracked().stand.clone());
    if !grid::has(&stand, field) {
        return view! { <td class="input muted">"–"</td> }.into_any();
    }
    let place @ (id, _) = (stand.id, field);
    let text = screen_memo(move || row.read().stand.fields.get(field).to_owned());
    let is_invalid = screen_memo(move || problem_of(&shown.read(), field).is_some());
    let write = move |typing_in, text: String| {
        app.edit(typing_in, &mut |project| {
            project.fields_mut(id).into_iter().for_each(|fields| fields.set(field, &text));
        });
    };
    let labels = format!("{} {}", link_id(id), column_id(field));
    let invalid = move || is_invalid.get().then_some("true");
    let control = if matches!(field.input, Input::Choice(_) | Input::Flag) {
        let options = options(field);
        let first = options.first().map_or("", |option| option.0);
        Either::Left(view! {
            <select
                id=cell_id(place)
                aria-labelledby=labels
                aria-invalid=invalid
                prop:value=move || Some(text.get()).filter(|text| !text.is_empty()).unwrap_or(first.into())
                on:change=move |event| write(None, event_target_value(&event))
            >
                <Options options />
            </select>
        })
    } else {
        Either::Right(view! {
            <input
                id=cell_id(place)
                type="text"
                data-undo=""
                inputmode=field.kind().map(|_| "decimal")
                autocomplete="off"
                maxlength="500"
                placeholder=(field == SPINDLES).then_some("2")
                aria-labelledby=labels
                aria-invalid=invalid
                prop:value=move || locale().shown(field, &text.read())
                on:focus=select_all
                on:input=move |event| write(Some(field.key), locale().stored(field, &event_target_value(&event)))
                on:blur=move |_| app.leave_field()
            />
        })
    };
    let pressed = move |event: KeyboardEvent| {
        if cursor.press(place, &event) {
            event.prevent_default();
        }
    };
    let entered = move |_| {
        cursor.cell.set(Some(place));
        cursor.refusal.set(None);
    };
    view! { <td class="input" on:focusin=entered on:keydown=pressed>{control}</td> }.into_any()
}

pub(crate) fn column_id(field: &Field) -> String {
    format!("column-{}", field.name)
}

/// Why a stand's text in a field cannot be used.
pub(crate) fn problem_of(row: &Row, field: &Field) -> Option<Msg> {
    let refused =
        row.line.as_ref().and_then(|line| line.problems.iter().find(|(key, _)| *key == field));
    let unreadable = || {
        let problem = field.read(row.stand.fields.get(field))?.err()?;
        // The stand's other figures may settle a mark, which only its line can tell.
        let is_settled = problem.is_of_mark && row.line.is_some() && field.key != SPINDLES.key;
        (!is_settled).then_some(problem.message)
    };
    refused.map(|(_, cause)| cause.clone()).or_else(unreadable)
}

/// Typing then replaces the cell's text, as in a spreadsheet.
fn select_all(event: web_sys::FocusEvent) {
    event_target::<HtmlInputElement>(&event).select();
}
