//! A status as an icon, a word and a colour, and how much of a limit is used.

use super::icon::{Glyph, Icon};
use crate::sizing::margins::room;
use crate::ui::prelude::*;

/// A class that takes its colours from a status.
pub(crate) fn status_class(class: &str, status: Status) -> String {
    [class, status.name()].join(" ")
}

#[component]
pub(crate) fn Badge(status: Status, word: String) -> impl IntoView {
    view! { <span class=status_class("badge", status)><Glyph icon=Icon::of(status) />{word}</span> }
}

#[component]
pub(crate) fn StatusBadge(status: Status) -> impl IntoView {
    view! { <Badge status word=say(&status.label()) /> }
}

/// While a result is being checked again, its badge says so in place of the verdict.
#[component]
pub(crate) fn VerdictBadge(verdict: Verdict, #[prop(optional)] is_checking: bool) -> impl IntoView {
    let (status, word) = if is_checking {
        (Status::Missing, t(Phrase::WIZARD_CHECKING))
    } else {
        (verdict.status(), say(&verdict.label()))
    };
    view! { <Badge status word /> }
}

#[component]
pub(crate) fn Meter(used: Option<f64>) -> impl IntoView {
    let filled = decimal::write(used.map_or(0.0, |used| (used * 100.0).min(100.0)), 0) + "%";
    view! { <span class="meter"><span style:width=filled></span></span> }
}

/// Where many statuses change on every keystroke, their icons are characters: those paint faster.
pub(crate) fn sign(status: Status) -> &'static str {
    match status {
        Status::Pass => "✓",
        Status::Refer => "!",
        Status::Missing => "?",
        Status::Fail => "×",
    }
}

/// The room that a check of lengths leaves, or the share of any other limit that is used.
pub(crate) fn usage(check: &Check) -> String {
    let figure = room(check).map(Quantity::mm).or(check.utilisation().map(Quantity::utilisation));
    figure.map(|figure| locale().quantity(figure)).unwrap_or_default()
}
