//! A table of the list as its sheet shows it, with each column's meaning and its cells in doubt.

use leptos::either::Either;
use leptos::prelude::*;

use super::reading::Import;
use crate::features::stand_list::preview::{
    Cell, Choice, Column, Input, Line, Mark, Role, Table, Take,
};
use crate::ui::words::t;

fn class_of(role: Role) -> &'static str {
    match role {
        Role::Header => "of-header",
        Role::Stand => "of-stand",
        Role::Faulty => "faulty",
        Role::Omitted => "omitted",
    }
}

/// The select that says what a column holds.
#[component]
fn Meaning(import: Import, column: Column) -> impl IntoView {
    let Column { id, name, label, target, doubtful } = column;
    let (is_ignored, own, title) = (target.value == "ignored", id.clone(), target.label.clone());
    let options = move || {
        let all = import.all_options.get().then(|| {
            import.preview.read_untracked().as_ref().map(|preview| preview.targets.clone())
        });
        let option = |Choice { value, label }| view! { <option prop:selected={value == target.value} value=value>{label}</option> };
        all.flatten().unwrap_or_else(|| vec![target.clone()]).into_iter().map(option).collect_view()
    };
    view! {
        <td class="meaning" class:ignored=is_ignored class:doubtful=doubtful>
            <span class="letter" aria-hidden="true">{name}</span>
            // The select lies over its words, which unlike its own can wrap.
            <div class="chooser">
                <span aria-hidden="true">{title}</span>
                <select
                    id=id
                    aria-label=label
                    on:pointerdown=move |_| import.fill_selects()
                    on:focus=move |_| import.fill_selects()
                    on:change=move |event| import.set(&own, &event_target_value(&event))
                >
                    {options}
                </select>
            </div>
            {doubtful.then(|| view! { <small>{t("import.doubtful")}</small> })}
        </td>
    }
}

/// A line's number or letter, with the box that takes it in.
#[component]
fn LineName(import: Import, name: String, take: Option<Take>) -> impl IntoView {
    let Some(Take { id, label, taken }) = take else {
        return Either::Left(view! { <td class="letter">{name}</td> });
    };
    let own = id.clone();
    let toggle =
        move |event| import.set(&own, if event_target_checked(&event) { "yes" } else { "no" });
    Either::Right(view! {
        <td class="letter">
            <label title=label.clone()>
                <input id=id type="checkbox" aria-label=label.clone() prop:checked=taken on:change=toggle />
                {name}
            </label>
        </td>
    })
}

#[component]
fn SheetCell(import: Import, cell: Cell, role: Role) -> impl IntoView {
    let Cell { text, struck, merged, input } = cell;
    let content = match input {
        None => Either::Left(text),
        Some(Input { id, label, mark }) => {
            let (own, is_problem) = (id.clone(), mark == Mark::Problem);
            Either::Right(view! {
                <input
                    id=id
                    type="text"
                    class:problem=is_problem
                    class:question={mark == Mark::Question}
                    autocomplete="off"
                    spellcheck="false"
                    maxlength="500"
                    title=label.clone()
                    aria-label=label
                    aria-invalid=is_problem.then_some("true")
                    // An input would drop a line break, and so join two numbers.
                    prop:value=text.replace('\n', "; ")
                    on:change=move |event| import.set(&own, &event_target_value(&event))
                />
            })
        }
    };
    view! {
        <td class=class_of(role) class:merged=merged>
            {(!struck.is_empty()).then(|| view! { <s>{struck}</s> " " })}
            {content}
        </td>
    }
}

/// Each stand is a row.
#[component]
fn Rows(import: Import, table: Memo<Table>) -> impl IntoView {
    let row = move |Line { name, role, take, cells }| {
        let cells = cells.into_iter().map(|cell| view! { <SheetCell import cell role /> });
        view! { <tr><LineName import name take />{cells.collect_view()}</tr> }
    };
    view! {
        <tr>
            <td class="letter"></td>
            <For each=move || table.read().columns.clone() key=Column::clone let:column>
                <Meaning import column />
            </For>
        </tr>
        <For each=move || table.read().lines.clone() key=Line::clone children=row />
    }
}

/// Each stand is a column.
#[component]
fn Columns(import: Import, table: Memo<Table>) -> impl IntoView {
    let names = move || {
        table
            .read()
            .lines
            .iter()
            .map(|line| (line.name.clone(), line.take.clone()))
            .collect::<Vec<_>>()
    };
    let rows = move || {
        let table = table.read();
        let cells = |at: usize| {
            table.lines.iter().map(|line| (line.cells[at].clone(), line.role)).collect::<Vec<_>>()
        };
        table
            .columns
            .iter()
            .enumerate()
            .map(|(at, column)| (column.clone(), cells(at)))
            .collect::<Vec<_>>()
    };
    let row = move |(column, cells): (Column, Vec<(Cell, Role)>)| {
        let cells = cells.into_iter().map(|(cell, role)| view! { <SheetCell import cell role /> });
        view! { <tr><Meaning import column />{cells.collect_view()}</tr> }
    };
    view! {
        <tr>
            <td class="letter"></td>
            <For each=names key=Clone::clone children=move |(name, take)| view! { <LineName import name take /> } />
        </tr>
        <For each=rows key=Clone::clone children=row />
    }
}

#[component]
pub fn Sheet(import: Import, table: Memo<Table>, across: bool) -> impl IntoView {
    let title = move || table.read().title.clone();
    let lines = if across {
        Either::Left(view! { <Columns import table /> })
    } else {
        Either::Right(view! { <Rows import table /> })
    };
    view! {
        <h3>{title}</h3>
        <div class="sheet-grid" class:across=across role="group" tabindex="0" aria-label=title>
            <table><tbody>{lines}</tbody></table>
        </div>
        <p class="muted">{move || table.read().more.clone()}</p>
    }
}
