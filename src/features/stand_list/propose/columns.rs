//! The columns of a table, each held against its neighbours.

use std::collections::{BTreeMap, BTreeSet};

use super::column::{ListColumn, meaning};
use super::meanings::{Fit, Heading, Meaning};
use super::{header, kinds};
use crate::features::stand_list::mapping::{Basis, ColumnMap};
use crate::features::stand_list::table::{MOST_COLUMNS, Table};
use crate::features::stand_list::target::Target;
use crate::features::stand_list::{units, words};
use crate::formats::spreadsheet::grid::Content;
use crate::products::{PerKind, ProductKind};
use crate::sizing::fields::{DBSE_MM, MOTOR_BASE_RPM, MOTOR_MAX_RPM, NAME};

pub(crate) struct Columns<'a> {
    pub all: Vec<ListColumn<'a>>,
    /// The kinds of spindle in the table. The first is that of a stand that names none.
    pub kinds: Vec<ProductKind>,
}

fn gives(columns: &[ListColumn], target: Target) -> bool {
    columns.iter().any(|column| column.heading.target() == target)
}

/// Keeps one column of names: the surest, and of "No" and "Name" the later. A name changes no figure,
/// so it is asked about only under words that are not known.
fn keep_one_name(columns: &mut [ListColumn]) {
    let is_name = |column: &ListColumn| {
        column.heading.target() == Target::Field(NAME) && !column.cells.is_empty()
    };
    let names = (0..columns.len()).rev().filter(|at| is_name(&columns[*at]));
    let firm = (0..columns.len())
        .find(|at| is_name(&columns[*at]) && columns[*at].heading.fit() <= Fit::Name);
    let best = firm.or(names.min_by_key(|at| columns[*at].heading.fit()));
    for (at, column) in columns.iter_mut().enumerate().filter(|(_, column)| is_name(column)) {
        let target = if Some(at) == best { column.heading.target() } else { Target::Ignored };
        if column.heading.is_all_known {
            column.heading.meanings = vec![meaning(target, Fit::Name)];
        } else if Some(at) != best {
            column.heading.doubt(Fit::Offer);
        }
    }
    let first_read = columns.iter().position(|column| column.heading.target().is_read());
    let name = Target::Field(NAME);
    let before =
        first_read.filter(|_| !gives(columns, name)).and_then(|first| first.checked_sub(1));
    if let Some(column) = before.map(|at| &mut columns[at])
        && !column.cells.is_empty()
        && !column.is_not_needed()
    {
        let is_corner = column.heading.concepts.is_empty() && column.heading.is_all_known
            || column.map.header().is_empty();
        let fit = match (is_corner, column.holds_figures()) {
            (true, _) => Fit::Name,
            (_, false) => Fit::Hint,
            _ => Fit::Offer,
        };
        column.heading.meanings.insert(0, meaning(name, fit));
    }
}

/// A header that could mean two things is proposed as the one that no surer column gives.
fn yield_to_surer(columns: &mut [ListColumn]) {
    // A top speed is as likely the roll's, unless it stands beside the motor's base speed.
    let is_base_speed =
        |own: &Heading| own.target() == Target::Field(MOTOR_BASE_RPM) && own.fit() <= Fit::Name;
    if !columns.iter().any(|column| is_base_speed(&column.heading)) {
        let is_top_speed = |own: &&mut Heading| {
            own.target() == Target::Field(MOTOR_MAX_RPM)
                && own.fit() == Fit::Name
                && !own.says("motor")
        };
        let headings = columns.iter_mut().map(|column| &mut column.heading);
        headings.filter(is_top_speed).for_each(|heading| heading.doubt(Fit::Loose));
    }
    let sure = columns.iter().filter(|own| own.heading.fit() <= Fit::Name && !own.cells.is_empty());
    let sure: BTreeSet<_> = sure.map(|column| column.heading.target().id()).collect();
    let is_free = |own: &Meaning| own.fit < Fit::Offer && !sure.contains(own.target.id());
    let headings = columns.iter_mut().map(|column| &mut column.heading);
    for heading in
        headings.filter(|own| own.fit() > Fit::Name && own.is_all_known && !own.is_qualified())
    {
        if let Some(free) = heading.meanings.iter().position(is_free) {
            heading.meanings[..=free].rotate_right(1);
        }
    }
}

/// Finds each column of units: headed "Unit" or not at all, after figures that its cells can measure.
fn link_units(columns: &mut [ListColumn]) {
    for at in 1..columns.len() {
        let [figures, next] = &mut columns[at - 1..=at] else { continue };
        let Some(kind) = figures.heading.meanings.first().and_then(|own| own.kind()) else {
            continue;
        };
        let is_unit =
            |text: String| units::kind_of(units::bare(&text)) == Some(kind) && text != "\"";
        if next.map.at == figures.map.at + 1
            && (next.map.header().is_empty() || words::means(next.map.header(), "unitColumn"))
            && next.texts().any(is_unit)
        {
            figures.map.unit_at = Some(next.map.at);
            next.heading.meanings = vec![meaning(Target::Ignored, Fit::Name)];
        }
    }
}

/// Reads a header as the field that it stands in for, where the list has no column for that.
fn apply_stand_in(headings: &mut [(usize, PerKind<Heading>)], kind: ProductKind) {
    let Some(stand_in) = &kind.product().list_columns().stand_in else { return };
    let targets = [Target::Field(stand_in.read_as), Target::Result];
    if headings.iter().any(|(_, own)| targets.contains(&own[kind].target())) {
        return;
    }
    let meanings = headings.iter_mut().flat_map(|(_, own)| &mut own[kind].meanings);
    for own in meanings.filter(|own| own.target == Target::Field(stand_in.column)) {
        *own = Meaning {
            target: Target::Field(stand_in.read_as),
            fit: own.fit.max(Fit::Loose),
            ..*own
        };
    }
}

impl<'a> Columns<'a> {
    /// The columns that hold something or name a field. `chosen` is the user's kind of spindle, and
    /// `said` what they say a position holds.
    pub(crate) fn of(
        table: &Table<'a>,
        mut cells: BTreeMap<usize, Vec<&'a Content>>,
        chosen: Option<ProductKind>,
        mut said: impl FnMut(usize) -> Option<(Target, Basis)>,
    ) -> Self {
        let titled = table.header.iter().flat_map(|line| &line.cells).map(|cell| cell.0);
        let used: BTreeSet<_> = titled.take(MOST_COLUMNS).chain(cells.keys().copied()).collect();
        let read = |at| (at, PerKind::new(|kind| header::heading(&table.header, at, kind)));
        let mut headings: Vec<_> = used.into_iter().map(read).collect();
        let kinds = kinds::of_table(&headings, &cells, chosen);
        let usual = kinds[0];
        for &kind in &kinds {
            apply_stand_in(&mut headings, kind);
        }
        let is_export = headings.iter().any(|(_, own)| own[usual].target() == Target::Result);

        let mut all = Vec::new();
        for (at, own) in headings {
            let (is_filled, cells) =
                (cells.contains_key(&at), cells.remove(&at).unwrap_or_default());
            // In the overview every header is a label, of one kind or the other.
            let floor = if is_export { Fit::Label } else { Fit::Loose };
            let first = kinds
                .iter()
                .min_by_key(|kind| own[**kind].fit().max(floor))
                .map_or(usual, |kind| *kind);
            let mut heading = own[first].clone();
            let mut map =
                ColumnMap { at, column: Some(table.header_text(at)), ..ColumnMap::default() };
            for &kind in kinds.iter().filter(|kind| own[**kind].fit() <= floor && **kind != first) {
                let is_plain =
                    own[kind].field().is_some() && own[kind].meanings[0].basis == Basis::Own;
                if is_plain && own[kind].target() != heading.target() {
                    map.by_product.insert(kind.name().into(), own[kind].target());
                    heading.doubt(own[kind].fit());
                }
            }
            let mut column = ListColumn { map, heading, cells, is_chosen: false, note: None };
            column.weigh_cells(first);
            if is_filled && table.is_unseen(at) {
                column.heading.meanings = vec![meaning(Target::Ignored, Fit::Name)];
            }
            all.extend(
                (is_filled || column.heading.target() != Target::Ignored && !table.is_unseen(at))
                    .then_some(column),
            );
        }
        keep_one_name(&mut all);
        yield_to_surer(&mut all);
        for column in &mut all {
            if let Some((target, basis)) = said(column.map.at) {
                column.choose(target, basis);
            }
        }
        link_units(&mut all);
        Self { all, kinds }
    }

    /// Whether its header leaves little doubt that it lists stands: a list of spares has names and lengths too.
    pub(crate) fn is_of_stands(&self) -> bool {
        let read =
            || self.all.iter().map(|column| &column.heading).filter(|own| own.target().is_read());
        let tells = |own: &Heading| {
            let is_figure = own.target().kind().is_some()
                && (own.fit() <= Fit::Name
                    || !own.units.is_empty() && own.target() != Target::Field(DBSE_MM));
            is_figure || own.says("stand") || own.target() == Target::Code
        };
        let is_of_another = self.all.first().is_some_and(|first| first.heading.says("other"));
        read().count() > 1 && read().any(tells) && !is_of_another
    }
}
