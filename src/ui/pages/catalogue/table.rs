//! A printed table, with its plot, its key and its corrections.

use gloo::timers::callback::Timeout;
use gloo::utils::document;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::visit::{Content, Visit};
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::features::reference::grid::{digits, grids};
use crate::features::reference::plot;
use crate::sizing::reference::{Cell, Column, Entry, Grid, Line, Sort};
use crate::ui::widgets::markup::{div, pairs, paragraph, picture, span, text};
use crate::ui::words::{locale, maybe, say, t};

/// The id of the row that the address names.
const LINKED: &str = "linked-row";

fn chosen_word(selected: bool) -> Option<AnyView> {
    selected.then(|| span("chosen-word", t("catalogue.selected")))
}

/// Whether a column is the first of its group, and its classes.
fn look(columns: &[Column], at: usize) -> (bool, &'static str) {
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

fn head(columns: &[Column], at: usize) -> AnyView {
    let (column, (first, class)) = (&columns[at], look(columns, at));
    view! {
        <th scope="col" class=class>
            {chosen_word(column.selected && first)}
            {span(if first { "of" } else { "visually-hidden" }, column.group.clone())}
            {span("symbol", column.name.clone())}
            {span("in", column.unit.clone())}
        </th>
    }
    .into_any()
}

fn cell(cell: &Cell) -> AnyView {
    let Some(erratum) = cell.erratum else {
        return text(if cell.text.is_empty() { "–".into() } else { cell.text.clone() });
    };
    let key =
        if erratum.printed == erratum.used { "catalogue.doubtful" } else { "catalogue.printed" };
    let remark = Msg::new(key).with("printed", digits(erratum.printed, &locale()));
    div("erratum", vec![span("", cell.text.clone()), span("remark", say(&remark))])
}

fn row(line: &Line, columns: &[Column], linked: bool) -> AnyView {
    let cells = line.cells.iter().enumerate().skip(1);
    let cells = cells.map(|(at, each)| view! { <td class=look(columns, at).1>{cell(each)}</td> });
    view! {
        <tr class=line.selected.then_some("chosen") data-row=line.key>
            <th scope="row" id=linked.then_some(LINKED) tabindex=linked.then_some("-1")>
                {cell(&line.cells[0])}
                {chosen_word(line.selected)}
            </th>
            {cells.collect::<Vec<_>>()}
        </tr>
    }
    .into_any()
}

fn grid(grid: Grid, name: &str, linked: &str) -> AnyView {
    let Grid { title, columns, rows, key } = grid;
    let errata = rows.iter().flat_map(|line| &line.cells).filter_map(|cell| cell.erratum);
    let remarks: Vec<_> = errata.map(|each| paragraph("remark", say(&each.message()))).collect();
    let heads: Vec<_> = (0..columns.len()).map(|at| head(&columns, at)).collect();
    let rows: Vec<_> = rows.iter().map(|line| row(line, &columns, line.key == linked)).collect();
    let key: Vec<_> = key.into_iter().map(|(symbols, meaning)| (symbols, text(meaning))).collect();
    let label = title.clone().unwrap_or(name.into());
    view! {
        <section class="printed">
            {title.map(|title| view! { <h2>{title}</h2> })}
            <div class="grid" role="group" aria-label=label tabindex="0">
                <table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table>
            </div>
            {remarks}
            {(!key.is_empty()).then(|| pairs("key", key))}
        </section>
    }
    .into_any()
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

pub fn page(visit: &Visit, entry: &Entry) -> Content {
    let (name, title) = (entry.table.name, say(&entry.title()));
    let lead = [entry.number(), entry.detail()].into_iter().flatten().map(|line| say(&line));
    let lead: Vec<_> = lead.chain(maybe(&["catalogue.about", name])).collect();
    let mut body = Vec::new();
    if let Some(plot) = plot(name, &visit.selection, &locale()) {
        let mut content = vec![picture("", &plot.drawing, Some(&title))];
        content.extend(plot.caption.iter().map(|line| paragraph("", say(line))));
        body.push(div("group factor-plot", content));
    }
    let grids = grids(entry, &visit.selection, &locale());
    // The row is linked once: in the first grid that has it.
    let mut linked = visit.address.row.as_str();
    for each in grids {
        let has_it = each.rows.iter().any(|line| line.key == linked);
        body.push(grid(each, &title, linked));
        if has_it {
            linked = "";
        }
    }
    Timeout::new(0, scroll_to_selection).forget();
    let mut page = vec![div("grids", body)];
    if !matches!(entry.sort, Sort::Factor | Sort::Material) {
        page.push(paragraph("muted", t("catalogue.keyNote")));
    }
    Content { title, lead: lead.join(" · "), body: page }
}
