//! The parts that a step is made of.

use leptos::prelude::*;

use super::results::{figures, sheets};
use super::stand::Wizard;
use super::{cards, map, review};
use crate::sizing::Block;
use crate::ui::widgets::field::fields;
use crate::ui::widgets::findings::alerts;
use crate::ui::widgets::markup::{fold, live, nothing, picture, section};
use crate::ui::words::{at, locale, t};

pub fn block(wizard: Wizard, block: &'static Block) -> AnyView {
    let Wizard { form, product, assessment, .. } = wizard;
    match *block {
        Block::Fields(name, keys) => {
            section("group", at(&["group", name]), vec![fields(form, product.form(), keys)])
        }
        Block::Folded(name, keys) => {
            // It starts open where it would otherwise hide a value that no earlier step shows.
            let mut own =
                keys.iter().filter(|key| !wizard.earlier_steps().any(|step| step.holds(key)));
            let in_use = own.any(|key| !form.entries.read().get(key).is_empty());
            fold(at(&["group", name]), in_use, vec![fields(form, product.form(), keys)])
        }
        Block::Figures => live(move || figures(&assessment.read().figures)),
        Block::Sketch => live(move || {
            let sketch = product.sketch(form.focused.get(), &locale());
            sketch.map_or_else(nothing, |one| {
                picture("sheet sketch", &one, Some(&t("wizard.sketch")))
            })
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
