//! A printed table, with its plot, its key and its corrections.

use gloo::timers::callback::Timeout;
use leptos::either::Either;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::visit::{Content, Visit};
use crate::features::reference::grid::{digits, grids};
use crate::features::reference::plot;
use crate::sizing::reference::{Cell, Entry, Grid, GridColumn, Line, Sort};
use crate::ui::prelude::*;
use crate::ui::widgets::{Figure, Labelled};

/// The id of the row that the address names.
const LINKED: &str = "linked-row";

#[component]
fn ChosenWord(is_chosen: bool) -> impl IntoView {
    is_chosen.then(|| view! { <span class="chosen-word">{t(Phrase::CATALOGUE_SELECTED)}</span> })
}

/// Whether a column is the first of its group, and its classes.
fn look(columns: &[GridColumn], at: usize) -> (bool, &'static str) {
    let own = &columns[at];
    let first =
        at == 0 || (&columns[at - 1].group, columns[at - 1].selected) != (&own.group, own.selected);
    let class = match (first, own.selected) {
        (true, true) => "first chosen",
        (true, false) => "first",
        (false, true) => "chosen",
        (false, false) => "",
    };
    (first, class)
}

#[component]
fn ColumnHead(column: GridColumn, look: (bool, &'static str)) -> impl IntoView {
    let (is_first, class) = look;
    view! {
        <th scope="col" class=class>
            <ChosenWord is_chosen={column.selected && is_first} />
            <span class={if is_first { "of" } else { "visually-hidden" }}>{column.group}</span>
            <span class="symbol">{column.name}</span>
            <span class="in">{column.unit}</span>
        </th>
    }
}

#[component]
fn Printed(cell: Cell) -> impl IntoView {
    let Some(erratum) = cell.erratum else {
        return Either::Left(if cell.text.is_empty() { "–".into() } else { cell.text });
    };
    let phrase = if erratum.printed == erratum.used {
        Phrase::CATALOGUE_DOUBTFUL
    } else {
        Phrase::CATALOGUE_PRINTED
    };
    let remark = phrase.with_printed(digits(erratum.printed, &locale()));
    Either::Right(
        view! { <div class="erratum"><span>{cell.text}</span><span class="remark">{say(&remark)}</span></div> },
    )
}

/// `classes` holds one for each cell.
#[component]
fn Row(line: Line, classes: Vec<&'static str>, is_linked: bool) -> impl IntoView {
    let mut cells = line.cells.into_iter().zip(classes);
    view! {
        <tr class=line.selected.then_some("chosen") data-row=line.key>
            <th scope="row" id=is_linked.then_some(LINKED) tabindex=is_linked.then_some("-1")>
                {cells.next().map(|(cell, _)| view! { <Printed cell /> })}
                <ChosenWord is_chosen=line.selected />
            </th>
            {cells.map(|(cell, class)| view! { <td class=class><Printed cell /></td> }).collect_view()}
        </tr>
    }
}

/// `name` is the table's, and `linked` the key of the row that the address names.
#[component]
fn PrintedGrid(grid: Grid, name: String, linked: String) -> impl IntoView {
    let Grid { title, columns, rows, key } = grid;
    let errata = rows.iter().flat_map(|line| &line.cells).filter_map(|cell| cell.erratum);
    let remarks =
        errata.map(|each| view! { <p class="remark">{say(&each.message())}</p> }).collect_view();
    let looks: Vec<_> = (0..columns.len()).map(|at| look(&columns, at)).collect();
    let heads =
        columns.into_iter().zip(&looks).map(|(column, &look)| view! { <ColumnHead column look /> });
    let row = |line: Line| {
        let is_linked = line.key == linked;
        view! { <Row line classes=looks.iter().map(|look| look.1).collect() is_linked /> }
    };
    let key: Vec<_> = key
        .into_iter()
        .map(|(symbols, meaning)| (Msg::verbatim(symbols), Msg::verbatim(meaning)))
        .collect();
    view! {
        <section class="printed">
            {title.clone().map(|title| view! { <h2>{title}</h2> })}
            <div class="grid" role="group" aria-label=title.unwrap_or(name) tabindex="0">
                <table><thead><tr>{heads.collect_view()}</tr></thead><tbody>{rows.into_iter().map(row).collect_view()}</tbody></table>
            </div>
            {remarks}
            {(!key.is_empty()).then(|| view! { <Labelled class="key" rows=key /> })}
        </section>
    }
}

/// Scrolls each grid to its selection, and moves the focus on from the heading to the linked row.
fn scroll_to_selection() {
    let grids = document().get_elements_by_class_name("grid");
    for grid in (0..grids.length()).filter_map(|at| grids.item(at)) {
        let find = |query| grid.query_selector(query).ok()??.dyn_into::<HtmlElement>().ok();
        if let Some((column, corner)) = find("thead .chosen").zip(find("thead th")) {
            grid.set_scroll_left(column.offset_left() - corner.offset_width());
        }
        if let Some(row) = find("tr.chosen") {
            grid.set_scroll_top(row.offset_top() - grid.client_height() / 2);
        }
    }
    focus_soon(LINKED.into());
}

pub(crate) fn page(visit: &Visit, entry: &Entry) -> Content {
    let (name, title) = (entry.table.name, say(&entry.title()));
    let lead = [entry.number(), entry.detail()].into_iter().flatten().map(|line| say(&line));
    let lead: Vec<_> = lead.chain(maybe(&Prefix::CATALOGUE_ABOUT.at(name))).collect();
    let plot = plot(name, &visit.selection, &locale()).map(|plot| {
        view! {
            <div class="group factor-plot">
                <Figure drawing=Signal::stored(plot.drawing) label=title.clone() />
                {plot.caption.iter().map(|line| view! { <p>{say(line)}</p> }).collect_view()}
            </div>
        }
    });
    // The row is linked once: in the first grid that has it.
    let mut row = Some(visit.address.row.clone());
    let grids = grids(entry, &visit.selection, &locale()).into_iter().map(|grid| {
        let linked =
            row.take_if(|row| grid.rows.iter().any(|line| line.key == *row)).unwrap_or_default();
        view! { <PrintedGrid grid name=title.clone() linked /> }
    });
    Timeout::new(0, scroll_to_selection).forget();
    let has_key = !matches!(entry.sort, Sort::Factor | Sort::Material);
    let body = view! {
        <div class="grids">{plot}{grids.collect_view()}</div>
        {has_key.then(|| view! { <p class="muted">{t(Phrase::CATALOGUE_KEY_NOTE)}</p> })}
    };
    Content { title, lead: lead.join(" · "), body: body.into_any() }
}
