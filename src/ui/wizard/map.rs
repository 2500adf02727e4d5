//! The map of every size against every material or series.

use crate::check::Verdict;
use crate::product::{Cell, SizeMap};
use crate::text::Msg;
use std::time::Duration;

use leptos::prelude::*;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent};

use super::Wizard;
use crate::browser::shell::{element, focus_soon};
use crate::ui::findings::alerts;
use crate::ui::parts::{button, div, fold, nothing, pairs, paragraph, span, text, watch};
use crate::ui::words::{at, percent, say, t};

/// The checks that a design fails by being too large for the space.
const TOO_LARGE: &[&str] =
    &["rollDiameter", "pinionCentres", "rollCentres", "outsideDiameter", "headSize", "swing"];

/// What a cell shows. It is redrawn only when this changes.
#[derive(Clone, PartialEq)]
struct Look {
    verdict: Verdict,
    limit: Option<&'static str>,
    used: Option<String>,
    current: bool,
    recommended: bool,
    tab_stop: bool,
}

impl Look {
    fn of(map: &SizeMap, place: usize) -> Option<Self> {
        let Cell { verdict, limit, utilisation } = map.cells[place]?;
        Some(Self {
            verdict,
            limit: limit.filter(|_| verdict != Verdict::Incomplete),
            used: utilisation.filter(|used| verdict <= Verdict::Refer && *used <= 1.0).map(percent),
            current: map.current == Some(place),
            recommended: map.recommended == Some(place),
            tab_stop: map.current.or_else(|| map.cells.iter().position(Option::is_some))
                == Some(place),
        })
    }

    fn class(&self) -> String {
        let best = if self.recommended { " recommended" } else { "" };
        let too_large = self.limit.is_some_and(|id| TOO_LARGE.contains(&id));
        format!(
            "cell {}{}{best}",
            self.verdict.status().name(),
            if too_large { " large" } else { "" }
        )
    }

    /// A word for what limits the cell; where that limit is kept, how much of it is used.
    fn word(&self) -> String {
        // A torque that goes to the maker without figures is unrated, not too high.
        let unrated = self.verdict == Verdict::Refer && self.limit == Some("fatigueTorque");
        let limit =
            self.limit.map(|id| at(&["check", if unrated { "makerDesign" } else { id }, "short"]));
        self.used.clone().or(limit).unwrap_or_else(|| t("map.open"))
    }

    fn label(&self, name: &str) -> String {
        let mut parts = vec![name.to_owned(), at(&["verdict", self.verdict.name()]), self.word()];
        parts.extend(self.limit.map(|id| at(&["check", id])));
        parts.extend(self.recommended.then(|| t("map.recommended")));
        parts.join(", ")
    }
}

fn cell_name(map: &SizeMap, place: usize) -> String {
    let (size, column) =
        (map.sizes[place / map.columns.len()], map.columns[place % map.columns.len()].0);
    say(&Msg::at(&["map", map.name, "cell"]).with("size", size).with("column", column))
}

/// Brings the cells up to date. A keystroke can change every one of them, so they are written
/// directly, and only in what has changed: a view for each would miss the frame.
/// Only the first `cells` are written.
fn repaint(map: &SizeMap, shown: &mut Vec<Option<Look>>, cells: usize) {
    shown.resize(map.cells.len(), None);
    for (place, shown) in shown.iter_mut().enumerate().take(cells) {
        let Some(look) = Look::of(map, place).filter(|look| shown.as_ref() != Some(look)) else {
            continue;
        };
        let old = shown.as_ref();
        let Some(button) = element(&format!("cell-{place}")) else { continue };
        let (class, word) = (look.class(), look.word());
        if old.is_none_or(|old| old.class() != class) {
            button.set_class_name(&class);
        }
        if old.is_none_or(|old| old.word() != word) {
            button.set_text_content(Some(&word));
        }
        if old.is_none_or(|old| (old.current, old.tab_stop) != (look.current, look.tab_stop)) {
            _ = button.set_attribute("aria-pressed", if look.current { "true" } else { "false" });
            button.set_tab_index(if look.tab_stop { 0 } else { -1 });
        }
        _ = button.set_attribute("aria-label", &look.label(&cell_name(map, place)));
        *shown = Some(look);
    }
}

/// How many cells stand above the window's lower edge, or could after a message above them goes.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a count of rows")]
fn cells_in_view(map: &SizeMap) -> Option<usize> {
    const SPARE_ROWS: usize = 3;
    let table = element("map")?;
    let edge = window().scroll_y().ok()? + window().inner_height().ok()?.as_f64()?;
    let share = (edge - f64::from(table.offset_top())) / f64::from(table.offset_height());
    let rows = (share * f64::from(u32::try_from(map.sizes.len()).ok()?)).ceil() as usize;
    Some(rows.saturating_add(SPARE_ROWS).saturating_mul(map.columns.len()))
}

/// Keeps the cells up to date. On a keystroke, those below the window wait for a pause or a scroll.
fn follow(wizard: Wizard) {
    const PAUSE: Duration = Duration::from_millis(150);
    let (shown, in_view) = (StoredValue::new(Vec::new()), StoredValue::new(None));
    let pending = StoredValue::new(None::<TimeoutHandle>);
    let paint = move |cells| {
        wizard.assessment.try_with_untracked(|assessment| {
            repaint(&assessment.map, &mut shown.write_value(), cells);
        });
    };
    // Before the text changes, the layout is still at hand and costs nothing to read.
    let measure = window_event_listener_untyped("beforeinput", move |_| {
        in_view.set_value(cells_in_view(&wizard.assessment.read_untracked().map));
    });
    let catch_up = window_event_listener_untyped("scroll", move |_| {
        if pending.write_value().take().is_some() {
            paint(usize::MAX);
        }
    });
    on_cleanup(move || {
        measure.remove();
        catch_up.remove();
    });
    Effect::new(move || {
        wizard.assessment.track();
        let cells = in_view.write_value().take();
        paint(cells.unwrap_or(usize::MAX));
        let rest =
            cells.and_then(|_| set_timeout_with_handle(move || paint(usize::MAX), PAUSE).ok());
        if let Some(earlier) = std::mem::replace(&mut *pending.write_value(), rest) {
            earlier.clear();
        }
    });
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
    let named = |part, column: char| Msg::at(&["map", map.name, part]).with("column", column);
    let heads = map.columns.iter().map(|column| {
        view! { <th scope="col" aria-label=say(&named("column", column.0))>{column.0.to_string()}</th> }
    });
    let rows = map.sizes.iter().enumerate().map(|(row, size)| {
        let cells = (row * map.columns.len()..).take(map.columns.len()).map(|place| {
            let button = map.cells[place]
                .map(|_| view! { <button type="button" id=format!("cell-{place}")></button> });
            view! { <td>{button}</td> }
        });
        view! { <tr><th scope="row">{size.to_string()}</th>{cells.collect::<Vec<_>>()}</tr> }
    });
    follow(wizard);
    let pick = move |event: MouseEvent| {
        if let Some(place) = place_of(&event) {
            wizard.form.apply(&wizard.product.pick(Some(place)));
        }
    };
    view! {
        <div class="map" id="map" data-map=map.name>
            <table aria-describedby="map-help" on:click=pick on:keydown=move |event| move_focus(wizard, &event)>
                <caption class="visually-hidden">{at(&["map", map.name, "title"])}</caption>
                <thead><tr><th scope="col">{t("segment.size")}</th>{heads.collect::<Vec<_>>()}</tr></thead>
                <tbody>{rows.collect::<Vec<_>>()}</tbody>
            </table>
        </div>
        <p id="map-help" class="muted small-print">{t("map.help")}</p>
    }
    .into_any()
}

fn advice(wizard: Wizard) -> AnyView {
    let lines = move || wizard.assessment.read().map.advice.iter().map(say).collect::<Vec<_>>();
    let follow = move || {
        wizard.form.apply(&wizard.product.pick(None));
        focus_soon("verdict".into());
    };
    let way_back = move |picked: &bool| {
        let parts = || {
            vec![span("muted", t("map.picked")), button("button small", t("map.follow"), follow)]
        };
        if *picked { div("actions", parts()) } else { nothing() }
    };
    let said = |lines: &Vec<String>| {
        lines.iter().map(|line| paragraph("", line.clone())).collect::<Vec<_>>().into_any()
    };
    let picked = watch(Box::new(move || wizard.assessment.read().map.picked), Box::new(way_back));
    div("advice", vec![watch(Box::new(lines), Box::new(said)), picked, super::panel::offer(wizard)])
}

pub fn map(wizard: Wizard) -> AnyView {
    let map = wizard.assessment.read().map.clone();
    let failures =
        div("narrow-only", vec![alerts(wizard.form, wizard.assessment, Box::new(|_| true))]);
    let legend = map.columns.iter().map(|column| (column.0.to_string(), text(say(&column.1))));
    let legend =
        fold(at(&["map", map.name, "legend"]), false, vec![pairs("legend", legend.collect())]);
    div("map-block", vec![advice(wizard), failures, legend, table(wizard, &map)])
}
