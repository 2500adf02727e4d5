//! What a stand's measurements come to.

use crate::base::form::{Entries, Field, Values};
use crate::base::quantity::Quantity;
use crate::base::text::Msg;
use crate::products::product_of;
use crate::sizing::identify::{Match, Tabulated, allowance, matches};

/// The measurement that no table has: a spindle is made to it.
const ANY_LENGTH: &str = "dbseMm";

/// Designs that the measurements cannot tell apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Likeness {
    pub designs: Vec<Tabulated>,
    /// Each measurement's label, with the table's figure and the difference.
    pub differences: Vec<(Msg, Msg)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Identified {
    /// Nearest first.
    pub found: Vec<Likeness>,
    /// Other designs with the same interface.
    pub replacements: Vec<Likeness>,
    /// What was found, and what to measure next.
    pub advice: Msg,
}

impl Tabulated {
    pub fn title(&self) -> Msg {
        match self.series {
            Some(series) => {
                Msg::new("identify.series").with("series", series).with("size", self.size)
            }
            None => Msg::new("meaning.size").with("size", self.size),
        }
    }

    /// What tells it from the others of its likeness.
    pub fn variant(&self) -> Option<Msg> {
        let heads = self.heads.map(|[roll, pinion]| {
            Msg::new("identify.heads").with("first", roll).with("second", pinion)
        });
        heads.or(self.remark.map(Msg::new))
    }
}

fn likenesses(found: &[Match], measured: &Values) -> Vec<Likeness> {
    let mut all: Vec<Likeness> = Vec::new();
    for Match { design, differences } in found {
        let row = |field: &Field| {
            let (given, tabulated) = (measured.quantity(field.key)?, design.figure(field.key));
            let said = match differences.iter().find(|(key, _)| *key == field.key).zip(tabulated) {
                Some((&(_, by), value)) => {
                    let key = if by == 0.0 {
                        "identify.same"
                    } else if by > 0.0 {
                        "identify.more"
                    } else {
                        "identify.less"
                    };
                    Msg::new(key)
                        .with("figure", Quantity { value, ..given })
                        .with("by", Quantity { value: by.abs(), ..given })
                }
                None if field.key == ANY_LENGTH => return None,
                None => Msg::new("identify.unprinted"),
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
    let mut figures: Vec<_> = found.iter().filter_map(|one| one.design.figure(field.key)).collect();
    figures.sort_unstable_by(f64::total_cmp);
    figures.dedup_by(|next, kept| *next - *kept <= allowance(field, *kept));
    figures
}

impl Identified {
    pub fn of(entries: &Entries) -> Self {
        let product = product_of(entries);
        let (form, interface) = (product.measurements(), product.interface());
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
            |field: &&Field| measured.is_empty(field.key) && distinct(field, &found).len() > 1;
        let next = form.iter().find(tells_apart);
        let is_begun =
            form.iter().any(|field| field.key != ANY_LENGTH && measured.value(field.key).is_some());
        let advice = match (found.len(), next) {
            (0, _) => Msg::new(if is_begun { "identify.none" } else { "identify.begin" }),
            (1, _) => Msg::new("identify.one"),
            (_, None) => Msg::at(&["identify", product.name(), "alike"]),
            (_, Some(field)) => {
                let (figures, kind) = (distinct(field, &found), field.kind());
                let shown = figures.iter().filter_map(|value| Some(Quantity::new(*value, kind?)));
                let key = if figures.len() > 6 { "identify.nextOfMany" } else { "identify.next" };
                Msg::new(key)
                    .with("label", field.label())
                    .with("figures", shown.collect::<Vec<_>>())
            }
        };
        Self {
            found: likenesses(&found, &measured),
            replacements: likenesses(&others, &interface_values),
            advice,
        }
    }
}
