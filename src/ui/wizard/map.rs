//! The map of every size against every material or series.

use leptos::prelude::*;
use mill_spindle::check::{Status, Verdict};
use mill_spindle::product::{Cell, SizeMap};
use mill_spindle::text::Msg;
use web_sys::KeyboardEvent;

use super::Wizard;
use crate::browser::shell::focus_soon;
use crate::ui::findings::alert;
use crate::ui::parts::{button, div, fold, icon_path, live, nothing, pairs, paragraph, span, text};
use crate::ui::words::{at, percent, say, t};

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
            used: utilisation.filter(|_| verdict == Verdict::Pass).map(percent),
            current: map.current == Some(place),
            recommended: map.recommended == Some(place),
            tab_stop: map.current.or_else(|| map.cells.iter().position(Option::is_some))
                == Some(place),
        })
    }

    fn class(&self) -> String {
        let best = if self.recommended { " recommended" } else { "" };
        format!("cell {} {}{best}", self.verdict.status().name(), self.limit.unwrap_or_default())
    }

    /// A word for what limits the cell; for a pass, how much of that limit is used.
    fn word(&self) -> String {
        let limit = self.limit.map(|id| at(&["check", id, "short"]));
        self.used.clone().or(limit).unwrap_or_else(|| t("map.open"))
    }

    fn label(&self, name: &str) -> String {
        let mut parts = vec![name.to_owned(), at(&["verdict", self.verdict.name()]), self.word()];
        parts.extend(self.limit.map(|id| at(&["check", id])));
        parts.extend(self.recommended.then(|| t("map.recommended")));
        parts.join(", ")
    }
}

fn cell(wizard: Wizard, place: usize, name: String) -> AnyView {
    let Some(first) = Look::of(&wizard.assessment.read().map, place) else {
        return view! { <td></td> }.into_any();
    };
    let look =
        Memo::new(move |_| Look::of(&wizard.assessment.read().map, place).unwrap_or(first.clone()));
    let draw = move || {
        let look = look.read();
        let label = look.label(&name);
        view! {
            <button
                type="button"
                id=format!("cell-{place}")
                class=look.class()
                title=label.clone()
                aria-label=label
                aria-pressed=look.current.to_string()
                tabindex=if look.tab_stop { "0" } else { "-1" }
                on:click=move |_| wizard.form.apply(&wizard.product.pick(Some(place)))
                on:keydown=move |event| move_focus(wizard, place, &event)
            >
                <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                    <path d=icon_path(look.verdict.status().name()) />
                </svg>
                {look.word()}
            </button>
        }
        .into_any()
    };
    view! { <td>{live(draw)}</td> }.into_any()
}

/// The map is one stop for Tab, and the arrow keys move within it.
fn move_focus(wizard: Wizard, from: usize, event: &KeyboardEvent) {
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
        let cells = map.columns.iter().enumerate().map(|(place, column)| {
            let name = say(&named("cell", column.0).with("size", *size));
            cell(wizard, row * map.columns.len() + place, name)
        });
        view! { <tr><th scope="row">{size.to_string()}</th>{cells.collect::<Vec<_>>()}</tr> }
    });
    view! {
        <div class="map" data-map=map.name>
            <table aria-describedby="map-help">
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
    let map = &wizard.assessment.read().map;
    let mut content: Vec<_> = map.advice.iter().map(|line| paragraph("", say(line))).collect();
    content.push(if map.picked {
        let follow = move || {
            wizard.form.apply(&wizard.product.pick(None));
            focus_soon("verdict".into());
        };
        div(
            "actions",
            vec![span("muted", t("map.picked")), button("button small", t("map.follow"), follow)],
        )
    } else {
        nothing()
    });
    div("advice", content)
}

pub fn map(wizard: Wizard) -> AnyView {
    let map = wizard.assessment.read().map.clone();
    let failures = move || {
        let assessment = wizard.assessment.read();
        div(
            "alerts narrow-only",
            assessment.with_status(Status::Fail).map(|f| alert(wizard.form, f)).collect(),
        )
    };
    let legend = map.columns.iter().map(|column| (column.0.to_string(), text(say(&column.1))));
    let legend =
        fold(at(&["map", map.name, "legend"]), false, vec![pairs("legend", legend.collect())]);
    div(
        "map-block",
        vec![live(move || advice(wizard)), live(failures), legend, table(wizard, &map)],
    )
}
