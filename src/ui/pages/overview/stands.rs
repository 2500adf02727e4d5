//! The grid of stands, a page at a time.

use super::cells::{column_id, problem_of};
use super::cursor::{Cursor, PAGE};
use super::row::StandRow;
use super::sizing::{Row, Sizing};
use crate::ui::prelude::*;
use crate::ui::widgets::{ErrorLine, RowOrGap};

#[component]
fn Head(cursor: Cursor) -> impl IntoView {
    let title = |class, key| view! { <th scope="col" class=class>{t(key)}</th> };
    view! {
        <tr>
            <th scope="col" class="choose"><span class="visually-hidden">{t(Phrase::GRID_CHOSEN)}</span></th>
            {title("name", Phrase::OVERVIEW_COLUMN_STAND)}
            {title("result", Phrase::OVERVIEW_COLUMN_CODE)}
            {title("margin", Phrase::MARGIN_TORQUE)}
            <For each=move || cursor.columns.get() key=|field| field.name let:field>
                <th scope="col" class="input" id=column_id(field)>
                    {say(&field.label())}" "<span class="in">{field.kind().map(|kind| locale().unit(kind))}</span>
                </th>
            </For>
            {title("row-actions", Phrase::OVERVIEW_COLUMN_ACTIONS)}
        </tr>
    }
}

#[component]
fn Pages(cursor: Cursor) -> impl IntoView {
    let Cursor { first, count, .. } = cursor;
    // Not `disabled`, which would drop the focus on reaching the last page.
    let turn = move |key, to: fn(usize) -> Option<usize>| {
        let row = move || to(first.get()).filter(|row| *row < count.get());
        view! {
            <button type="button" class="button small" data-repeats="" aria-disabled=move || row().is_none().then_some("true") on:click=move |_| row().into_iter().for_each(|row| cursor.show_row(row))>
                {t(key)}
            </button>
        }
    };
    let range = move || {
        let range = Phrase::OVERVIEW_RANGE.with_first(first.get() + 1);
        say(&range.with_last(count.get().min(first.get() + PAGE)).with_count(count.get()))
    };
    view! {
        <div class="actions pages">
            {turn(Phrase::OVERVIEW_EARLIER, |first| first.checked_sub(PAGE))}
            <span>{range}</span>
            {turn(Phrase::OVERVIEW_LATER, |first| Some(first + PAGE))}
        </div>
    }
}

#[component]
pub(crate) fn Stands(sizing: Sizing, cursor: Cursor) -> impl IntoView {
    let page = Memo::new(move |_| sizing.page(cursor.first.get()));
    let app = cursor.app;
    let is_typing = screen_memo(move || app.settling.get());
    // A refused paste or fill, else what is wrong in the current cell.
    let fault = Memo::new(move |_| {
        let in_cell = || {
            let (stand, field) = cursor.cell.get().filter(|_| !is_typing.get())?;
            problem_of(page.read().iter().find(|row| row.stand.id == stand)?, field)
        };
        cursor.refusal.get().or_else(in_cell)
    });
    let slots = move || cursor.gaps.among(page.get(), |row| row.stand.id.to_string());
    let key = |slot: &RowOrGap<Row>| match slot {
        RowOrGap::Row(row) => Ok((row.stand.id, ProductKind::of(&row.stand.fields).name())),
        RowOrGap::Gap(gap) => Err(gap.clone()),
    };
    let draw = move |slot| match slot {
        RowOrGap::Row(first) => view! { <StandRow cursor page first /> }.into_any(),
        RowOrGap::Gap(gap) => view! {
            <tr class="gap" style:height=gap.height()>
                <td colspan="99"><span id=gap.id() tabindex="-1">{t(Phrase::CHANGE_GAP)}</span></td>
            </tr>
        }
        .into_any(),
    };
    // A select gets no paste of its own in every browser.
    let pasting = window_event_listener(leptos::ev::paste, move |event| cursor.paste(&event));
    on_cleanup(|| pasting.remove());
    view! {
        <div class="stands" role="group" aria-label=t(Phrase::OVERVIEW_STANDS) aria-describedby="grid-help" tabindex="0">
            <table>
                <thead><Head cursor /></thead>
                <tbody>
                    <For each=slots key=key children=draw />
                </tbody>
            </table>
        </div>
        <div role="status">{move || fault.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}</div>
        <div class="grid-help">
            <button type="button" class="button small" aria-disabled=move || cursor.cell.read().is_none().then_some("true") on:click=move |_| cursor.fill_down()>
                {t(Phrase::GRID_FILL_DOWN)}
            </button>
            <p id="grid-help" class="small-print muted">{t(Phrase::GRID_HELP)}</p>
        </div>
        <Show when=move || { cursor.count.get() > PAGE }><Pages cursor /></Show>
    }
}
