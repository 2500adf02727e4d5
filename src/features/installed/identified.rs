//! What a stand's measurements come to.

use crate::base::prelude::*;
use crate::products::product_of;
use crate::sizing::fields::DBSE_MM;
use crate::sizing::identify::{allowance, matches};
use crate::sizing::{Match, Tabulated};

/// The measurement that no table has: a spindle is made to it.
const ANY_LENGTH: &Field = DBSE_MM;

/// Designs that the measurements cannot tell apart.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Likeness {
    pub designs: Vec<Tabulated>,
    /// Each measurement's label, with the table's figure and the difference.
    pub differences: Vec<(Msg, Msg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Identified {
    /// Nearest first.
    pub found: Vec<Likeness>,
    /// Other designs with the same interface.
    pub replacements: Vec<Likeness>,
    /// What was found, and what to measure next.
    pub advice: Msg,
}

impl Tabulated {
    pub(crate) fn title(&self) -> Msg {
        match self.series {
            Some(series) => Phrase::IDENTIFY_SERIES.with_series(series).with_size(self.size),
            None => Phrase::MEANING_SIZE.with_size(self.size),
        }
    }

    /// What tells it from the others of its likeness.
    pub(crate) fn variant(&self) -> Option<Msg> {
        let heads = self
            .heads
            .map(|[roll, pinion]| Phrase::IDENTIFY_HEADS.with_first(roll).with_second(pinion));
        heads.or(self.remark.map(Phrase::msg))
    }
}

fn likenesses(found: &[Match], measured: &Values) -> Vec<Likeness> {
    let mut all: Vec<Likeness> = Vec::new();
    for Match { design, differences } in found {
        let row = |field: &Field| {
            let (given, tabulated) = (measured.quantity(field)?, design.figure(field));
            let said = match differences.iter().find(|(key, _)| *key == field).zip(tabulated) {
                Some((&(_, by), value)) => {
                    let key = if by == 0.0 {
                        Phrase::IDENTIFY_SAME
                    } else if by > 0.0 {
                        Phrase::IDENTIFY_MORE
                    } else {
                        Phrase::IDENTIFY_LESS
                    };
                    key.with_figure(Quantity { value, ..given })
                        .with_by(Quantity { value: by.abs(), ..given })
                }
                None if field.key == ANY_LENGTH.key => return None,
                None => Phrase::IDENTIFY_UNPRINTED.msg(),
            };
            Some((field.label(), said))
        };
        let differences: Vec<_> = measured.form.iter().filter_map(row).collect();
        match all
            .iter_mut()
            .find(|one| one.designs[0].title() == design.title() && one.differences == differences)
        {
            Some(alike) => alike.designs.push(design.clone()),
            None => all.push(Likeness { designs: vec![design.clone()], differences }),
        }
    }
    all
}

/// A field's figures among the matches, without those that a measurement could not tell apart.
fn distinct(field: &Field, found: &[Match]) -> Vec<f64> {
    let mut figures: Vec<_> = found.iter().filter_map(|one| one.design.figure(field)).collect();
    figures.sort_unstable_by(f64::total_cmp);
    figures.dedup_by(|next, kept| *next - *kept <= allowance(field, *kept));
    figures
}

impl Identified {
    pub(crate) fn of(entries: &Entries) -> Self {
        let product = product_of(entries);
        let (form, interface) = (product.forms().measured, product.interface());
        let find = |entries: &Entries| {
            let measured = Values::read(form, entries);
            (matches(product.tabulated(&measured), &measured), measured)
        };
        let (found, measured) = find(entries);
        let on_interface =
            Entries::of(&interface.iter().map(|key| (*key, entries.get(key))).collect::<Vec<_>>());
        let (mut others, interface_values) = find(&on_interface);
        others.retain(|other| {
            interface.iter().all(|key| other.differences.iter().any(|(own, _)| own == key))
                && found.iter().all(|one| one.design.title() != other.design.title())
        });
        // The fields are in the order of how sure their figures are.
        let tells_apart =
            |field: &&Field| measured.is_empty(field) && distinct(field, &found).len() > 1;
        let next = form.iter().find(tells_apart);
        let is_begun =
            form.iter().any(|field| field.key != ANY_LENGTH.key && measured.value(field).is_some());
        let advice = match (found.len(), next) {
            (0, _) => {
                Msg::from(if is_begun { Phrase::IDENTIFY_NONE } else { Phrase::IDENTIFY_BEGIN })
            }
            (1, _) => Phrase::IDENTIFY_ONE.msg(),
            (_, None) => Prefix::IDENTIFY.at(product.name()).then(Suffix::ALIKE),
            (_, Some(field)) => {
                let (figures, kind) = (distinct(field, &found), field.kind());
                let shown = figures.iter().filter_map(|value| Some(Quantity::new(*value, kind?)));
                let key = if figures.len() > 6 {
                    Phrase::IDENTIFY_NEXT_OF_MANY
                } else {
                    Phrase::IDENTIFY_NEXT
                };
                key.with_label(field.label()).with_figures(shown.collect::<Vec<_>>())
            }
        };
        Self {
            found: likenesses(&found, &measured),
            replacements: likenesses(&others, &interface_values),
            advice,
        }
    }
}
