//! The parts that a step is made of.

use crate::drawing::stand::sketch;
use crate::product::{Block, Figure, Sheet};
use leptos::prelude::*;

use super::{Wizard, cards, map, review};
use crate::ui::field::fields;
use crate::ui::findings::alerts;
use crate::ui::parts::{div, fold, labelled, live, pairs, picture, section, text};
use crate::ui::words::{at, figure, locale, say, t};

pub fn figures(figures: &[Figure]) -> AnyView {
    let row =
        |one: &Figure| (at(&["figure", one.name]), text(one.value.map_or("–".into(), figure)));
    pairs("figures", figures.iter().map(row).collect())
}

pub fn sheets(sheets: &[Sheet]) -> AnyView {
    let sheet = |sheet: &Sheet| section("group", say(&sheet.title), vec![labelled(&sheet.rows)]);
    div("", sheets.iter().map(sheet).collect())
}

pub fn block(wizard: Wizard, block: &'static Block) -> AnyView {
    let Wizard { form, product, assessment, .. } = wizard;
    match *block {
        Block::Fields(name, keys) => {
            section("group", at(&["group", name]), vec![fields(form, product.form(), keys)])
        }
        Block::Folded(name, keys) => {
            // It starts open where it would otherwise hide a value that no earlier step shows.
            let earlier = &product.steps()[..wizard.step];
            let mut own = keys.iter().filter(|key| !earlier.iter().any(|step| step.holds(key)));
            let in_use = own.any(|key| !form.entries.read().get(key).is_empty());
            fold(at(&["group", name]), in_use, vec![fields(form, product.form(), keys)])
        }
        Block::Figures => live(move || figures(&assessment.read().figures)),
        Block::Sketch => live(move || {
            picture(
                "sheet sketch",
                &sketch(form.focused.get(), &locale()),
                Some(&t("wizard.sketch")),
            )
        }),
        Block::Failures(ids) => {
            alerts(form, assessment, Box::new(move |f| ids.contains(&f.check.id)))
        }
        Block::Cards(picker) => cards::cards(wizard, picker),
        Block::Map => map::map(wizard),
        Block::Sheets => live(move || sheets(&assessment.read().sheets)),
        Block::Review => review::review(wizard),
    }
}
