//! The map of every size against every material or series.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::stand::Wizard;
use crate::base::check::Verdict;
use crate::base::text::Msg;
use crate::browser::shell::{element, focus_soon};
use crate::sizing::{Cell, SizeMap, Sizer};
use crate::ui::widgets::element::{El, el};
use crate::ui::widgets::findings::{alerts, sign};
use crate::ui::widgets::markup::{
    button, div, fold, header_cell, live, nothing, pairs, screen_memo, span, status_class, text,
};
use crate::ui::words::{at, percent, say, t};

/// A word for what limits a cell; where that limit is kept, how much of it is used.
fn word(&Cell { verdict, limit, utilisation }: &Cell) -> String {
    match (utilisation, limit) {
        (Some(used), _) if verdict <= Verdict::Refer && used <= 1.0 => percent(used),
        // A check may have a word of its own for going to the maker: a torque is then unrated.
        (_, Some(id)) if verdict == Verdict::Refer => {
            t(&format!("check.{id}.referred|check.{id}.short"))
        }
        (_, Some(id)) if verdict != Verdict::Incomplete => at(&["check", id, "short"]),
        _ => t("map.open"),
    }
}

fn cell(product: &dyn Sizer, map: &SizeMap, place: usize, name: &str) -> El {
    let Some(own) = &map.cells[place] else { return el("td", "") };
    let (status, word) = (own.verdict.status(), word(own));
    let limit = own.limit.filter(|_| own.verdict != Verdict::Incomplete);
    let mut class = status_class("cell", status);
    let mut label = [name, &at(&["verdict", own.verdict.name()]), &word].join(", ");
    if let Some(id) = limit {
        label.extend([", ", &at(&["check", id])]);
        class +=
            if own.verdict == Verdict::Fail && product.limits_size(id) { " large" } else { "" };
    }
    if map.recommended == Some(place) {
        label.extend([", ", &t("map.recommended")]);
        class += " recommended";
    }
    let tab_stop = map.current.or_else(|| map.cells.iter().position(Option::is_some));
    let button = el("button", class)
        .attr("type", "button")
        .attr("id", format!("cell-{place}"))
        .attr("aria-label", label)
        .attr("aria-pressed", if map.current == Some(place) { "true" } else { "false" })
        .attr("tabindex", if tab_stop == Some(place) { "0" } else { "-1" })
        .text([sign(status), &word].join("\n"));
    el("td", "").child(button)
}

/// How many rows stand above the window's lower edge, or could after a message above them goes.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a count of rows")]
fn rows_in_view(rows: usize) -> Option<usize> {
    const SPARE_ROWS: usize = 3;
    let table = element("map")?;
    let edge = window().scroll_y().ok()? + window().inner_height().ok()?.as_f64()?;
    let share = (edge - f64::from(table.offset_top())) / f64::from(table.offset_height());
    let in_view = (share * f64::from(u32::try_from(rows).ok()?)).ceil() as usize;
    Some(in_view.saturating_add(SPARE_ROWS))
}

/// The rows. On a keystroke, those below the window wait for a pause or a scroll.
fn body(wizard: Wizard, map: &SizeMap) -> AnyView {
    let (app, rows, width) = (wizard.form.app, map.sizes.len(), map.columns.len());
    let names: Vec<_> = (0..map.cells.len()).map(|at| say(&wizard.product.cell_name(at))).collect();
    let (typing, in_view) = (screen_memo(move || app.typing.get()), StoredValue::new(None));
    // Before the text changes, the layout is still at hand and costs nothing to read.
    let measure = window_event_listener_untyped("beforeinput", move |_| {
        in_view.set_value(rows_in_view(rows));
    });
    let catch_up = window_event_listener_untyped("scroll", move |_| app.set_typing(false));
    on_cleanup(move || {
        measure.remove();
        catch_up.remove();
    });
    live(move || {
        let map = &wizard.assessment.read().map;
        let due = typing.get().then(|| in_view.get_value()).flatten().unwrap_or(rows);
        let add = |body: El, (row, size): (usize, &u8)| {
            if row >= due {
                return body.unchanged_child();
            }
            let cells = (row * width..)
                .take(width)
                .map(|place| cell(wizard.product, map, place, &names[place]));
            body.child(
                el("tr", "").child(header_cell("row").text(size.to_string())).children(cells),
            )
        };
        map.sizes.iter().enumerate().fold(el("tbody", ""), add).into_any()
    })
}

/// The cell that an event on the table comes from.
fn place_of(event: &Event) -> Option<usize> {
    event_target::<Element>(event).id().strip_prefix("cell-")?.parse().ok()
}

/// The map is one stop for Tab, and the arrow keys move within it.
fn move_focus(wizard: Wizard, event: &KeyboardEvent) {
    let Some(from) = place_of(event) else { return };
    let map = &wizard.assessment.read().map;
    let row = map.columns.len().cast_signed();
    let step = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -row,
        "ArrowDown" => row,
        _ => return,
    };
    event.prevent_default();
    let onward = std::iter::successors(Some(from), |place| place.checked_add_signed(step)).skip(1);
    let mut onward = onward.take_while(|place| *place < map.cells.len());
    if let Some(place) = onward.find(|place| map.cells[*place].is_some()) {
        focus_soon(format!("cell-{place}"));
    }
}

fn table(wizard: Wizard, map: &SizeMap) -> AnyView {
    let heads = map.columns.iter().map(|&(column, _)| {
        let name = Msg::at(&["map", map.name, "column"]).with("column", column);
        header_cell("col").attr("aria-label", say(&name)).text(column.to_string())
    });
    let head = el("tr", "").child(header_cell("col").text(t("segment.size"))).children(heads);
    let pick = move |event: &Event| {
        if let Some(place) = place_of(event) {
            wizard.form.apply(&wizard.product.pick(Some(place)));
        }
    };
    let table = el("table", "")
        .attr("aria-describedby", "map-help")
        .on("click", pick)
        .on("keydown", move |event| move_focus(wizard, event.unchecked_ref()))
        .child(el("caption", "visually-hidden").text(at(&["map", map.name, "title"])))
        .child(el("thead", "").child(head))
        .view(body(wizard, map));
    el("div", "map").attr("id", "map").attr("data-map", map.name).child(table).into_any()
}

fn advice(wizard: Wizard) -> AnyView {
    let follow = move || {
        wizard.form.apply(&wizard.product.pick(None));
        focus_soon("verdict".into());
    };
    let reasons = move || {
        let map = &wizard.assessment.read().map;
        let way_back = || {
            vec![span("muted", t("map.picked")), button("button small", t("map.follow"), follow)]
        };
        let lines = map.advice.iter().map(|line| el("p", "").text(say(line)));
        let picked = if map.picked { div("actions", way_back()) } else { nothing() };
        el("div", "reasons").children(lines).view(picked).into_any()
    };
    div("advice", vec![live(reasons), super::substitute::offer(wizard)])
}

pub fn map(wizard: Wizard) -> AnyView {
    let map = wizard.assessment.read().map.clone();
    let failures =
        div("narrow-only", vec![alerts(wizard.form, wizard.assessment, Box::new(|_| true))]);
    let legend = map.columns.iter().map(|column| (column.0.to_string(), text(say(&column.1))));
    let legend =
        fold(at(&["map", map.name, "legend"]), false, vec![pairs("legend", legend.collect())]);
    let help = el("p", "muted small-print").attr("id", "map-help").text(t("map.help")).into_any();
    div("map-block", vec![advice(wizard), failures, legend, table(wizard, &map), help])
}
