//! Which kinds of spindle a table is about.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::meanings::{Fit, Heading};
use crate::base::prelude::*;
use crate::features::stand_list::read::kind_in;
use crate::formats::spreadsheet::grid::Content;
use crate::products::{PerKind, ProductKind};

/// Each position, with its header as each kind reads it.
type Headings = [(usize, PerKind<Heading>)];

/// The field of that kind's checks that a header names in known words.
fn checked(heading: &Heading, kind: ProductKind) -> Option<&'static Field> {
    let named = heading.field().filter(|_| heading.fit() <= Fit::Loose)?;
    kind.sizer().form().iter().find(|field| field.name == named.name)
}

/// How many figures the headers name that only this kind has. `None` unless they outnumber those
/// that are typical of the usual kind, and no header names something that this kind lacks.
fn evidence(kind: ProductKind, columns: &Headings) -> Option<usize> {
    let (usual, typical) = (ProductKind::usual(), kind.product().list_columns().typical_of_usual);
    let (mut own, mut of_usual) = (0, 0);
    for (_, headings) in columns {
        let is_checked_by_usual = checked(&headings[usual], usual).is_some();
        let Some(field) = checked(&headings[kind], kind) else {
            if is_checked_by_usual {
                return None;
            }
            continue;
        };
        // An item of the usual kind's enquiry form is no sign either way.
        let is_figure = field.kind().is_some() && field.key != headings[usual].target().id();
        own += usize::from(!is_checked_by_usual && headings[kind].fit() <= Fit::Name && is_figure);
        of_usual += usize::from(typical.contains(&field));
    }
    (own > of_usual).then_some(own)
}

fn of_headers(columns: &Headings) -> ProductKind {
    let others = ProductKind::all().filter(|kind| !kind.is_usual());
    let likely = others.filter_map(|kind| Some((kind, evidence(kind, columns)?)));
    likely
        .min_by_key(|(_, figures)| Reverse(*figures))
        .map_or_else(ProductKind::usual, |(kind, _)| kind)
}

/// The kinds that its stands name, after that of a stand that names none.
pub(crate) fn of_table(
    headings: &Headings,
    cells: &BTreeMap<usize, Vec<&Content>>,
    chosen: Option<ProductKind>,
) -> Vec<ProductKind> {
    let usual = chosen.unwrap_or_else(|| of_headers(headings));
    let stands = cells.values().map(Vec::len).max().unwrap_or(0);
    let (mut kinds, mut has_unnamed) = (BTreeSet::new(), true);
    for (at, own) in headings {
        let texts = cells.get(at).into_iter().flatten().filter_map(|cell| cell.text());
        let named: Vec<_> = texts.filter_map(|text| kind_in(own[usual].target(), text)).collect();
        has_unnamed &= named.is_empty() || named.len() < stands;
        kinds.extend(named);
    }
    let first = (kinds.remove(&usual) || has_unnamed).then_some(usual);
    first.into_iter().chain(kinds).collect()
}
