//! Small pieces that every screen uses. They return `AnyView`, so the wasm holds each only once.

use crate::check::{Status, Verdict};
use crate::drawing::{Drawing, to_svg};
use crate::product::Segment;
use crate::quantity::decimal;
use crate::text::Msg;
use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Subscriber};

use super::words::{at, say};

fn icon_path(name: &str) -> &'static str {
    match name {
        "pass" => "M4 10.5l4 4 8-9",
        "fail" => "M5 5l10 10M15 5L5 15",
        "refer" => "M10 2.5l8 14.5H2zM10 8v4M10 14.4v.1",
        "missing" => "M10 3a7 7 0 100 14 7 7 0 000-14M7 10h6",
        "undo" => "M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H9",
        "redo" => "M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h3",
        "up" => "M5 12.5l5-5 5 5",
        "down" => "M5 7.5l5 5 5-5",
        "rename" => "M4 16l1-4 8-8 3 3-8 8zM11 6l3 3",
        "duplicate" => "M7 7h10v10H7zM3 13V3h10",
        "delete" => "M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11",
        "export" => "M10 3v10M6 9l4 4 4-4M4 17h12",
        "next" => "M4 10h12M11 5l5 5-5 5",
        "back" => "M16 10H4M9 5l-5 5 5 5",
        _ => "",
    }
}

pub fn icon(name: &str) -> AnyView {
    view! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=icon_path(name) /></svg> }
        .into_any()
}

fn badge(status: Status, word: String) -> AnyView {
    view! { <span class=format!("badge {}", status.name())>{icon(status.name())}{word}</span> }
        .into_any()
}

/// A status as an icon and a word as well as a colour.
pub fn status_badge(status: Status) -> AnyView {
    badge(status, at(&["status", status.name()]))
}

pub fn verdict_badge(verdict: Verdict) -> AnyView {
    badge(verdict.status(), at(&["verdict", verdict.name()]))
}

pub fn button(class: &'static str, label: String, action: impl Fn() + 'static) -> AnyView {
    fn build(class: &'static str, label: String, action: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| action()>{label}</button> }
            .into_any()
    }
    build(class, label, Box::new(action))
}

/// A button that shows only its icon. Its name is the phrase `action.<name>`, about `subject`.
pub fn icon_button(name: &'static str, id: &str, subject: &str, action: Box<dyn Fn()>) -> AnyView {
    let label = say(&Msg::at(&["action", name]).with("name", subject));
    view! {
        <button type="button" class="button quiet" id=format!("{name}-{id}") aria-label=label.clone() title=label on:click=move |_| action()>
            {icon(name)}
        </button>
    }
    .into_any()
}

pub fn main(class: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <main class=class>{content}</main> }.into_any()
}

/// `done` runs from 0 to 1.
pub fn progress(label: String, done: f64) -> AnyView {
    view! { <progress aria-label=label value=decimal::write(done, 2)></progress> }.into_any()
}

/// A table whose first cell in each row heads that row. It scrolls sideways where it must.
pub fn table(
    class: &'static str,
    label: String,
    head: Vec<AnyView>,
    rows: Vec<Vec<AnyView>>,
) -> AnyView {
    let head: Vec<_> = head.into_iter().map(|cell| view! { <th scope="col">{cell}</th> }).collect();
    let row = |mut cells: Vec<AnyView>| {
        let rest: Vec<_> = cells.drain(1..).map(|cell| view! { <td>{cell}</td> }).collect();
        view! { <tr><th scope="row">{cells}</th>{rest}</tr> }
    };
    view! {
        <div class=format!("table {class}") role="group" aria-label=label tabindex="0">
            <table><thead><tr>{head}</tr></thead><tbody>{rows.into_iter().map(row).collect::<Vec<_>>()}</tbody></table>
        </div>
    }
    .into_any()
}

pub fn link(class: &'static str, href: String, content: Vec<AnyView>) -> AnyView {
    view! { <a class=class href=href>{content}</a> }.into_any()
}

pub fn text(words: String) -> AnyView {
    words.into_any()
}

pub fn span(class: &'static str, words: String) -> AnyView {
    view! { <span class=class>{words}</span> }.into_any()
}

pub fn paragraph(class: &'static str, words: String) -> AnyView {
    view! { <p class=class>{words}</p> }.into_any()
}

pub fn div(class: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{content}</div> }.into_any()
}

/// A screen's own heading, which takes the focus when the screen opens.
pub fn heading(words: String) -> AnyView {
    view! { <h1 id="heading" tabindex="-1">{words}</h1> }.into_any()
}

pub fn section(class: &'static str, title: String, content: Vec<AnyView>) -> AnyView {
    view! { <section class=class><h2>{title}</h2>{content}</section> }.into_any()
}

pub fn fold(title: String, open: bool, content: Vec<AnyView>) -> AnyView {
    view! { <details class="fold" open=open><summary>{title}</summary>{content}</details> }
        .into_any()
}

pub fn list(class: &'static str, items: Vec<AnyView>) -> AnyView {
    let items: Vec<_> = items.into_iter().map(|item| view! { <li>{item}</li> }).collect();
    view! { <ul class=class>{items}</ul> }.into_any()
}

/// Labels with their values.
pub fn pairs(class: &'static str, rows: Vec<(String, AnyView)>) -> AnyView {
    let row = |(label, value)| view! { <div><dt>{label}</dt><dd>{value}</dd></div> };
    view! { <dl class=class>{rows.into_iter().map(row).collect::<Vec<_>>()}</dl> }.into_any()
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

/// The SVG writer escapes all text, so its output is safe as markup.
pub fn picture(class: &'static str, drawing: &Drawing, label: Option<&str>) -> AnyView {
    view! { <span class=class inner_html=to_svg(drawing, label)></span> }.into_any()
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

/// A live part that is redrawn only when what it shows changes. Leptos rewrites every attribute of
/// a redrawn view, so what follows each keystroke is drawn from a memo of its own.
pub fn watch<T: PartialEq + Send + Sync + 'static>(
    shown: Box<dyn Fn() -> T + Send + Sync>,
    draw: Box<dyn Fn(&T) -> AnyView + Send>,
) -> AnyView {
    let shown = Memo::new(move |_| shown());
    live(move || draw(&shown.read()))
}

/// Text that follows the signals it reads, with no element redrawn.
pub fn live_text(words: Box<dyn Fn() -> String + Send>) -> AnyView {
    (move || words()).into_any()
}

/// A memo by which a screen follows signals that outlive it. Leptos never takes a dropped reader
/// off a signal's list, so any other reader would leak, and slow every later change.
pub fn relay<T: PartialEq + Send + Sync + 'static>(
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
    let key = Memo::new(move |_| key());
    keyed(Box::new(move || vec![key.get()]), Box::new(move |_| draw()))
}

/// A part for each key. A part is built once, and stays for as long as its key does.
pub fn keyed(
    keys: Box<dyn Fn() -> Vec<String> + Send + Sync>,
    draw: Box<dyn Fn(String) -> AnyView + Send + Sync>,
) -> AnyView {
    let (keys, draw) = (Memo::new(move |_| keys()), std::sync::Arc::new(draw));
    view! { <For each=move || keys.get() key=String::clone children=move |key| untrack(|| draw(key)) /> }.into_any()
}
