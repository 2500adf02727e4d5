//! A log before it is read: its first lines, and a small trace of each signal.

use crate::features::torque_log::{Offered, Preview};
use crate::formats::spreadsheet::grid::letters;
use crate::ui::prelude::*;
use crate::ui::widgets::Table;

/// The height of a trace in its own units. A band is one unit wide.
const HEIGHT: f64 = 30.0;

#[component]
pub(crate) fn FirstLines(preview: Preview) -> impl IntoView {
    let width = preview.lines.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let head = [t(Phrase::LOG_LINE)].into_iter().chain((0..width).map(letters)).collect();
    let (header, end) = (preview.guess.header_row, preview.preamble_end);
    let row = move |(number, mut cells): (usize, Vec<String>)| {
        let class = if header == Some(number) {
            "names"
        } else if number <= end {
            "muted"
        } else {
            ""
        };
        cells.resize(width, String::new());
        let cells = cells.into_iter().map(|cell| view! { <td>{cell}</td> });
        view! { <tr class=class><th scope="row">{number}</th>{cells.collect_view()}</tr> }
    };
    view! { <Table class="first-lines" label=t(Phrase::LOG_FIRST_LINES) head>{preview.lines.into_iter().map(row).collect_view()}</Table> }
}

/// The outline of the bands, along their tops and back along their bottoms.
fn outline(trace: &[[f64; 2]], [low, high]: [f64; 2]) -> String {
    let height = |value: f64| if high > low { (high - value) / (high - low) } else { 0.5 };
    let edge = |end: usize| {
        let corners = move |(at, band): (usize, &[f64; 2])| [at, at + 1].map(|x| (x, band[end]));
        trace.iter().enumerate().flat_map(corners)
    };
    let point =
        |(x, value): (usize, f64)| format!("{x},{} ", decimal::write(HEIGHT * height(value), 1));
    edge(1).chain(edge(0).rev()).map(point).collect()
}

#[component]
pub(crate) fn Traces(preview: Preview) -> impl IntoView {
    let guess = preview.guess;
    let card = move |Offered { name, unit, is_rival, trace, .. }: Offered| {
        let is_named = |column: &Option<String>| column.as_ref() == Some(&name);
        let is_torque = is_named(&guess.torque_column) || is_rival && guess.torque_column.is_none();
        let role = [
            (is_torque, Phrase::LOG_ROLE_TORQUE),
            (is_named(&guess.speed_column), Phrase::LOG_ROLE_SPEED),
            (is_named(&guess.time_column), Phrase::LOG_ROLE_TIME),
        ];
        let role = role.into_iter().find(|role| role.0).map(|role| t(role.1));
        let ends = trace
            .iter()
            .fold([f64::MAX, f64::MIN], |all, band| [all[0].min(band[0]), all[1].max(band[1])]);
        let [low, high] = ends.map(|end| figure(Quantity::factor(end)));
        let range =
            if low == high { format!("{low} {unit}") } else { format!("{low} … {high} {unit}") };
        view! {
            <li class:in-use=role.is_some()>
                <strong>{name}</strong>
                <svg viewBox=format!("0 0 {} {HEIGHT}", trace.len(), HEIGHT = decimal::write(HEIGHT, 0)) preserveAspectRatio="none" aria-hidden="true">
                    <polygon points=outline(&trace, ends) />
                </svg>
                <span class="range">{range}<b>{role.clone()}</b></span>
            </li>
        }
    };
    let traced = preview.signals.into_iter().filter(|one| !one.trace.is_empty());
    view! { <ul class="traces" aria-label=t(Phrase::LOG_TRACES)>{traced.map(card).collect_view()}</ul> }
}
