//! The loads and the further results, which a step and the review both show.

use leptos::prelude::*;

use crate::sizing::{Figure, Sheet};
use crate::ui::widgets::markup::{div, labelled, pairs, section, text};
use crate::ui::words::{at, figure, say};

pub fn figures(figures: &[Figure]) -> AnyView {
    let row =
        |one: &Figure| (at(&["figure", one.name]), text(one.value.map_or("–".into(), figure)));
    pairs("figures", figures.iter().map(row).collect())
}

pub fn sheets(sheets: &[Sheet]) -> AnyView {
    let sheet = |sheet: &Sheet| section("group", say(&sheet.title), vec![labelled(&sheet.rows)]);
    div("", sheets.iter().map(sheet).collect())
}
