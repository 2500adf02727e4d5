//! A table of the list as its sheet shows it, with each column's meaning and its cells in doubt.

use leptos::either::Either;

use super::reading::Import;
use crate::features::stand_list::preview::{
    Cell, Choice, Input, Line, Mark, Role, SheetColumn, Table, Take,
};
use crate::ui::prelude::*;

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
fn Meaning(import: Import, column: SheetColumn) -> impl IntoView {
    let SheetColumn { id, name, label, target, doubtful } = column;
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
            {doubtful.then(|| view! { <small>{t(Phrase::IMPORT_DOUBTFUL)}</small> })}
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

/// A row's cells, each with the role of its stand.
type Cells = Vec<(Cell, Role)>;

fn struck(text: String) -> impl IntoView {
    (!text.is_empty()).then(|| view! { <s>{text}</s> " " })
}

/// A cell that can be typed over. Its box stays the same element when the preview changes, since the user may be typing in it.
#[component]
fn OpenCell(import: Import, cells: Memo<Cells>, first: (Cell, Role), id: String) -> impl IntoView {
    let id = StoredValue::new(id);
    let own = Memo::new(move |last: Option<&(Cell, Role)>| {
        let is_own = |(cell, _): &&(Cell, Role)| {
            cell.input.as_ref().is_some_and(|input| input.id == *id.read_value())
        };
        cells.read().iter().find(is_own).or(last).unwrap_or(&first).clone()
    });
    // An input would drop a line break, and so join two numbers.
    let text = Memo::new(move |_| own.read().0.text.replace('\n', "; "));
    let label = move || own.get().0.input.map(|input| input.label);
    let is = move |mark| own.read().0.input.as_ref().is_some_and(|input| input.mark == mark);
    // While it holds half-typed text, undo is the browser's own, and takes back that text.
    let is_typing = RwSignal::new(false);
    let typed = move |event| is_typing.set(event_target_value(&event) != text.get_untracked());
    let commit = move |event| {
        is_typing.set(false);
        import.set(&id.read_value(), &event_target_value(&event));
    };
    view! {
        <td class=move || class_of(own.read().1) class:merged=move || own.read().0.merged>
            {move || struck(own.get().0.struck)}
            <input
                id=id.get_value()
                type="text"
                class:problem=move || is(Mark::Problem)
                class:question=move || is(Mark::Question)
                data-undo=move || (!is_typing.get()).then_some("")
                autocomplete="off"
                spellcheck="false"
                maxlength="500"
                title=label
                aria-label=label
                aria-invalid=move || is(Mark::Problem).then_some("true")
                prop:value=move || text.get()
                on:input=typed
                on:change=commit
            />
        </td>
    }
}

#[component]
fn RowCells(import: Import, cells: Memo<Cells>) -> impl IntoView {
    let key = |(place, (cell, role)): &(usize, (Cell, Role))| match &cell.input {
        Some(input) => Ok(input.id.clone()),
        None => Err((*place, cell.clone(), *role)),
    };
    let draw = move |(_, (cell, role)): (usize, (Cell, Role))| match cell.input.clone() {
        Some(Input { id, .. }) => {
            Either::Left(view! { <OpenCell import cells first=(cell, role) id /> })
        }
        None => Either::Right(
            view! { <td class=class_of(role) class:merged=cell.merged>{struck(cell.struck)}{cell.text}</td> },
        ),
    };
    view! { <For each=move || cells.get().into_iter().enumerate() key=key children=draw /> }
}

/// Each stand is a row.
#[component]
fn Rows(import: Import, table: Memo<Table>) -> impl IntoView {
    let row = move |name: String| {
        let own = name.clone();
        let line =
            Memo::new(move |_| table.read().lines.iter().find(|line| line.name == own).cloned());
        let take = move || line.read().as_ref().map(|line| line.take.clone());
        let cells = Memo::new(move |_| {
            line.get().map_or_else(Vec::new, |Line { role, cells, .. }| {
                cells.into_iter().map(|cell| (cell, role)).collect()
            })
        });
        view! {
            <tr>
                <For each=take key=Clone::clone children=move |take| view! { <LineName import name=name.clone() take /> } />
                <RowCells import cells />
            </tr>
        }
    };
    let names = move || table.read().lines.iter().map(|line| line.name.clone()).collect::<Vec<_>>();
    view! {
        <tr>
            <td class="letter"></td>
            <For each=move || table.read().columns.clone() key=SheetColumn::clone let:column>
                <Meaning import column />
            </For>
        </tr>
        <For each=names key=String::clone children=row />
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
    let row = move |(at, column): (usize, SheetColumn)| {
        let cell = move |line: &Line| Some((line.cells.get(at)?.clone(), line.role));
        let cells = Memo::new(move |_| table.read().lines.iter().filter_map(cell).collect());
        view! { <tr><Meaning import column /><RowCells import cells /></tr> }
    };
    view! {
        <tr>
            <td class="letter"></td>
            <For each=names key=Clone::clone children=move |(name, take)| view! { <LineName import name take /> } />
        </tr>
        <For each=move || table.read().columns.clone().into_iter().enumerate() key=Clone::clone children=row />
    }
}

#[component]
pub(crate) fn Sheet(import: Import, table: Memo<Table>, across: bool) -> impl IntoView {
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
