//! Small pieces that every screen uses. They return `AnyView`, so the wasm holds each only once.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Subscriber};

use super::element::{El, el};
use super::icon::{Icon, icon};
use crate::base::check::{Status, Verdict};
use crate::base::quantity::decimal;
use crate::base::text::Msg;
use crate::formats::drawing::{Drawing, SvgElement};
use crate::sizing::Segment;
use crate::ui::words::{at, say};

/// A class that takes its colours from a status.
pub fn status_class(class: &str, status: Status) -> String {
    [class, status.name()].join(" ")
}

pub fn badge(status: Status, word: String) -> AnyView {
    el("span", status_class("badge", status)).view(icon(Icon::of(status))).text(word).into_any()
}

/// A status as an icon and a word as well as a colour.
pub fn status_badge(status: Status) -> AnyView {
    badge(status, at(&["status", status.name()]))
}

pub fn verdict_badge(verdict: Verdict) -> AnyView {
    badge(verdict.status(), at(&["verdict", verdict.name()]))
}

/// A button that has yet to be given its content.
pub fn pressable(class: &'static str, action: Box<dyn Fn() + Send + Sync>) -> El {
    el("button", class).attr("type", "button").on("click", move |_| action())
}

pub fn button(
    class: &'static str,
    label: String,
    action: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    pressable(class, Box::new(action)).text(label).into_any()
}

pub fn banner(class: &'static str, words: String, actions: Vec<AnyView>) -> AnyView {
    div(class, vec![paragraph("", words), div("actions", actions)])
}

pub fn main(class: &'static str, content: Vec<AnyView>) -> AnyView {
    el("main", class).views(content).into_any()
}

/// `done` runs from 0 to 1.
pub fn progress(label: String, done: f64) -> AnyView {
    el("progress", "").attr("aria-label", label).attr("value", decimal::write(done, 2)).into_any()
}

/// The heading of a `row` or a `col`.
pub fn header_cell(scope: &'static str) -> El {
    el("th", "").attr("scope", scope)
}

/// A table whose first cell in each row heads that row. It scrolls sideways where it must.
pub fn table(
    class: &'static str,
    label: String,
    head: Vec<AnyView>,
    rows: Vec<Vec<AnyView>>,
) -> AnyView {
    let head = el("tr", "").children(head.into_iter().map(|cell| header_cell("col").view(cell)));
    let row = |cells: Vec<AnyView>| {
        let holder = |place| if place == 0 { header_cell("row") } else { el("td", "") };
        el("tr", "").children(cells.into_iter().zip(0..).map(|(cell, at)| holder(at).view(cell)))
    };
    let body = el("tbody", "").children(rows.into_iter().map(row));
    el("div", format!("table {class}"))
        .attr("role", "group")
        .attr("aria-label", label)
        .attr("tabindex", "0")
        .child(el("table", "").child(el("thead", "").child(head)).child(body))
        .into_any()
}

pub fn link(class: &'static str, href: String, content: Vec<AnyView>) -> AnyView {
    el("a", class).attr("href", href).views(content).into_any()
}

pub fn text(words: String) -> AnyView {
    words.into_any()
}

pub fn span(class: &'static str, words: String) -> AnyView {
    el("span", class).text(words).into_any()
}

pub fn paragraph(class: &'static str, words: String) -> AnyView {
    el("p", class).text(words).into_any()
}

pub fn div(class: &'static str, content: Vec<AnyView>) -> AnyView {
    el("div", class).views(content).into_any()
}

/// A screen's own heading, which takes the focus when the screen opens.
pub fn heading(words: String) -> AnyView {
    el("h1", "").attr("id", "heading").attr("tabindex", "-1").text(words).into_any()
}

pub fn section(class: &'static str, title: String, content: Vec<AnyView>) -> AnyView {
    el("section", class).child(el("h2", "").text(title)).views(content).into_any()
}

pub fn fold(title: String, open: bool, content: Vec<AnyView>) -> AnyView {
    let summary = el("summary", "").text(title);
    el("details", "fold").attr_if(open, "open", "").child(summary).views(content).into_any()
}

pub fn list(class: &'static str, items: Vec<AnyView>) -> AnyView {
    el("ul", class).children(items.into_iter().map(|item| el("li", "").view(item))).into_any()
}

/// Labels with their values.
pub fn pairs(class: &'static str, rows: Vec<(String, AnyView)>) -> AnyView {
    let row = |(label, value)| {
        el("div", "").child(el("dt", "").text(label)).child(el("dd", "").view(value))
    };
    el("dl", class).children(rows.into_iter().map(row)).into_any()
}

/// Results, each beside its label.
pub fn labelled(rows: &[(Msg, Msg)]) -> AnyView {
    pairs("labelled", rows.iter().map(|(label, value)| (say(label), text(say(value)))).collect())
}

/// What each segment of a code means.
pub fn explained(code: &[Segment]) -> AnyView {
    let row = |segment: &Segment| {
        let meaning =
            vec![span("code", segment.text.replace('.', "")), span("", say(&segment.meaning))];
        (at(&["segment", segment.name]), div("meaning", meaning))
    };
    pairs("explained", code.iter().map(row).collect())
}

/// An image named `label`, or a decoration without one.
pub fn picture(class: &'static str, drawing: &Drawing, label: Option<&str>) -> AnyView {
    let part = |SvgElement { tag, role, class, attributes, text }| {
        let named = |part: El, (name, value)| part.attr(name, value);
        let part = attributes.into_iter().fold(el(tag, class).key(role.name()), named);
        text.into_iter().fold(part, |part, words| part.text(words.into()))
    };
    let svg = el("svg", "drawing").attr("viewBox", drawing.view_box());
    let svg = match label {
        Some(label) => svg.attr("role", "img").attr("aria-label", label.to_owned()),
        None => svg.attr("aria-hidden", "true"),
    };
    el("span", class).child(svg.children(drawing.svg_elements().into_iter().map(part))).into_any()
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// A part of the view that follows the signals it reads. Its elements are updated in place.
pub fn live(draw: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fn build(draw: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        (move || draw()).into_any()
    }
    build(Box::new(draw))
}

/// A memo by which a screen follows signals that outlive it. Leptos never takes a dropped reader
/// off a signal's list, so any other reader would leak, and slow every later change.
pub fn screen_memo<T: PartialEq + Send + Sync + 'static>(
    read: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    Memo::new(move |_| {
        if let Some(memo) = Observer::get() {
            on_cleanup(move || memo.clear_sources(&memo));
        }
        read()
    })
}

/// A part that is built afresh whenever its key changes, so that it shares no element, and so no
/// focus or open fold, with what stood there before.
pub fn screen(
    key: impl Fn() -> String + Send + Sync + 'static,
    draw: impl Fn() -> AnyView + Send + Sync + 'static,
) -> AnyView {
    fn build(key: Memo<String>, draw: Arc<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        live(move || {
            _ = key.read();
            // Leptos updates elements in place, but replaces a live part whole.
            let draw = draw.clone();
            live(move || untrack(|| draw()))
        })
    }
    build(Memo::new(move |_| key()), Arc::new(draw))
}
