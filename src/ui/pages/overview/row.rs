//! A stand's row in the grid: its name, its result and its inputs.

use super::actions::StandActions;
use super::cells::{GridCell, problem_of};
use super::cursor::{Cursor, link_id};
use super::sizing::Row;
use crate::features::mill::reason::reason;
use crate::sizing::service::SPINDLES;
use crate::ui::prelude::*;
use crate::ui::state::Damped;
use crate::ui::widgets::VerdictBadge;

#[component]
fn Results(shown: Memo<Row>, is_checking: Memo<bool>) -> impl IntoView {
    let why = Memo::new(move |_| {
        let row = shown.read();
        problem_of(&row, SPINDLES).or_else(|| reason(&row.stand, row.line.as_ref()?))
    });
    let outcome = move || {
        let line = shown.get().line?;
        Some(view! {
            <span class="code">{line.summary.code.clone()}</span>
            <VerdictBadge verdict=line.summary.outcome.verdict is_checking=is_checking.get() />
        })
    };
    let torque = move || shown.get().line.and_then(|line| line.margins.torque_used()).map(figure);
    view! {
        <td class="result">{outcome}<span class="limit" class:stale=is_checking>{move || why.read().as_ref().map(say)}</span></td>
        <td class="margin" data-label=t(Phrase::MARGIN_TORQUE)>{torque}</td>
    }
}

#[component]
pub(crate) fn StandRow(cursor: Cursor, page: Memo<Vec<Row>>, first: Row) -> impl IntoView {
    let id = first.stand.id;
    let row = Memo::new(move |last: Option<&Row>| {
        page.read().iter().find(|row| row.stand.id == id).or(last).unwrap_or(&first).clone()
    });
    let Damped { shown, is_checking } =
        Damped::new(row, |row| row.verdict().unwrap_or(Verdict::Pass));
    let name = screen_memo(move || say(&row.read().stand.title()));
    let choose = move |event| {
        cursor.chosen.update(|chosen| {
            _ = if event_target_checked(&event) { chosen.insert(id) } else { chosen.remove(&id) }
        });
    };
    view! {
        <tr>
            <td class="choose">
                <label>
                    <input
                        type="checkbox"
                        aria-label=move || say(&Phrase::GRID_CHOOSE.with_name(name.get()))
                        prop:checked=move || cursor.chosen.read().contains(&id)
                        on:change=choose
                    />
                </label>
            </td>
            <th scope="row"><a id=link_id(id) href=cursor.app.stand_page(id, StepId::REVIEW.name()).href()>{move || name.get()}</a></th>
            <Results shown is_checking />
            <For each=move || cursor.columns.get() key=|field| field.name let:field><GridCell cursor row shown field /></For>
            <td class="row-actions">{move || view! { <StandActions id name=name.get() gaps=cursor.gaps /> }}</td>
        </tr>
    }
}
