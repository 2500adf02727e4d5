//! The tables of a sheet: which way their stands run, and the lines of each one's header.

use std::cell::Cell;
use std::collections::BTreeSet;

use super::header;
use super::meanings::{Fit, Heading};
use crate::base::prelude::*;
use crate::features::stand_list::mapping::Span;
use crate::features::stand_list::table::within;
use crate::features::stand_list::target::Target;
use crate::formats::spreadsheet::grid::{Grid, LOOKED_UP, Line};
use crate::products::ProductKind;
use crate::sizing::fields::NAME;

/// The lines among which a sheet's first header is sought.
const SEARCHED: usize = 60;
const MOST_HEADER_LINES: usize = 6;
/// The most tables side by side.
const MOST_BANDS: usize = 20;
/// The most texts of one file that are tried as headers.
const MOST_TRIED: usize = 150_000;

/// How many texts have been tried. A search that is cut short could miss a header, and so refuses the file.
#[derive(Default)]
pub(crate) struct Effort(Cell<usize>);

impl Effort {
    /// Whether these lines may still be tried.
    fn allows(&self, lines: &[Line]) -> bool {
        let cells: usize = lines.iter().map(|line| line.cells.len().min(LOOKED_UP)).sum();
        self.0.set(self.0.get().saturating_add(cells));
        !self.is_spent()
    }

    fn is_spent(&self) -> bool {
        self.0.get() > MOST_TRIED
    }
}

/// A table that the search has found.
pub(crate) struct Found<'a> {
    /// Whether each stand is a column.
    pub across: bool,
    pub header: Vec<Line<'a>>,
    /// How many different things the header names.
    pub score: usize,
    pub lines: Vec<Line<'a>>,
    /// Its positions, among tables that stand side by side.
    pub band: Span,
}

/// Each column's position, and what its header names.
fn headings(header: &[Line], kind: ProductKind) -> Vec<(usize, Heading)> {
    let positions: BTreeSet<_> = header
        .iter()
        .flat_map(|line| line.cells.iter().take(LOOKED_UP))
        .map(|cell| cell.0)
        .collect();
    let named = positions.into_iter().map(|at| (at, header::heading(header, at, kind)));
    // "Product" is as often what the mill rolls, and "600 kW" is a stand's cell.
    let names_field = |own: &Heading| match own.target() {
        Target::Ignored => false,
        Target::Product => own.fit() <= Fit::Name,
        _ => {
            own.fit() <= Fit::Loose
                || !own.units.is_empty()
                    && own.concepts.len() > 2 * usize::from(own.says("numbered"))
        }
    };
    named.filter(|(_, heading)| names_field(heading)).collect()
}

fn targets(header: &[Line], kind: ProductKind) -> BTreeSet<&'static str> {
    headings(header, kind).iter().map(|(_, heading)| heading.target().id()).collect()
}

fn score(header: &[Line], effort: &Effort) -> usize {
    if !effort.allows(header) {
        return 0;
    }
    ProductKind::all().map(|kind| targets(header, kind).len()).max().unwrap_or(0)
}

/// Whether a line under some lines of a header belongs to it.
fn continues(header: &[Line], score: usize, line: &Line) -> bool {
    let Some(last) = header.last() else { return false };
    let is_next = line.at <= last.at + 1 + usize::from(header.len() > 1);
    let is_merged = line
        .cells
        .iter()
        .any(|(at, cell)| last.cell(*at).is_some_and(|above| above.origin == cell.origin));
    let is_translation = || line.cells.len() >= last.cells.len() && line.is_like_header(3);
    line.gives_units()
        || is_next
            && line.is_wordy()
            && (score < 2
                || is_merged
                || line.lone_text().is_none() && is_translation()
                || is_sub_header(last, line))
}

/// A lone text under the first column is a section's title, and no sub-header.
fn is_sub_header(above: &Line, line: &Line) -> bool {
    let starts_at_edge = line.cells[0].0 <= above.cells[0].0;
    if line.lone_text().is_some() && starts_at_edge {
        return false;
    }
    // A stand would have a name, or a figure.
    line.has_header_words() || !starts_at_edge && line.is_like_header(1)
}

/// The header that starts at the first of these lines, and how many of them it takes. A line that
/// numbers the columns stays among the table's lines, where it is reported.
fn header_at<'a>(
    lines: &[Line<'a>],
    across: bool,
    left: usize,
    effort: &Effort,
) -> Option<(Found<'a>, usize)> {
    let first = lines.first().filter(|_| !effort.is_spent())?;
    if 3 * first.figures() > first.cells.len()
        || first.cells.iter().take(LOOKED_UP).all(|cell| cell.1.content.text().is_none())
        || first.is_title(left) && score(&lines[..1], effort) < 2
    {
        return None;
    }
    let mut table = Found {
        across,
        header: vec![first.clone()],
        score: score(&lines[..1], effort),
        lines: Vec::new(),
        band: Span::default(),
    };
    // Without this, every stand of a list in words would be tried with the five lines under it.
    let is_promising = || table.score > 0 || lines.iter().take(2).any(Line::has_header_word);
    if table.score < 2 && !(first.is_wordy() && is_promising()) {
        return None;
    }
    for line in lines[1..].iter().take(MOST_HEADER_LINES - 1) {
        if line.numbers_columns(3) {
            table.lines.push(line.clone());
        } else if continues(&table.header, table.score, line) {
            table.header.push(line.clone());
            table.score = score(&table.header, effort);
        } else {
            break;
        }
    }
    let taken = table.header.len() + table.lines.len();
    (table.score > 1).then_some((table, taken))
}

fn left_edge(lines: &[Line]) -> usize {
    lines.iter().take(SEARCHED).map(|line| line.cells[0].0).min().unwrap_or(0)
}

/// The best header among the first lines.
fn best_header<'a>(lines: &[Line<'a>], across: bool, effort: &Effort) -> Option<Found<'a>> {
    let (left, mut at, mut best) = (left_edge(lines), 0, None::<Found>);
    while at < lines.len().min(SEARCHED) {
        let Some((table, taken)) = header_at(&lines[at..], across, left, effort) else {
            at += 1;
            continue;
        };
        at += taken;
        best = best.filter(|best| best.score >= table.score).or(Some(table));
    }
    best
}

/// The score of a sheet's best header, whichever way it runs.
pub(crate) fn best_score(grid: &Grid) -> usize {
    let effort = Effort::default();
    let of =
        |across| best_header(&grid.lines(across), across, &effort).map_or(0, |table| table.score);
    of(false).max(of(true))
}

/// The positions of tables that stand side by side. An empty column parts two only where the
/// header after it starts afresh: with the stands' names, or with fields that were named before.
fn bands(lines: &[Line], best: &Found, effort: &Effort) -> Vec<Span> {
    let used: BTreeSet<_> = lines.iter().flat_map(|line| &line.cells).map(|cell| cell.0).collect();
    let names = headings(&best.header, ProductKind::usual())
        .into_iter()
        .filter(|(_, one)| one.target() == Target::Field(NAME));
    let names: Vec<_> = names
        .map(|(at, _)| (at, best.header.iter().rev().find_map(|line| line.cell(at))))
        .collect();
    let repeats = names.windows(2).filter(|pair| {
        pair[0]
            .1
            .zip(pair[1].1)
            .is_some_and(|(a, b)| a.content == b.content && a.origin != b.origin)
    });
    let after_gaps =
        used.iter().zip(used.iter().skip(1)).filter(|(a, b)| **b > **a + 1).map(|pair| *pair.1);
    let starts: BTreeSet<_> =
        after_gaps.take(MOST_BANDS).chain(repeats.map(|pair| pair[1].0)).chain([0]).collect();
    let (mut bands, mut so_far) = (Vec::<Span>::new(), BTreeSet::new());
    let ends = starts.iter().skip(1).map(|next| Some(next - 1)).chain([None]);
    for (&start, end) in starts.iter().zip(ends) {
        let head = within(&lines[..lines.len().min(SEARCHED)], Span { from: start, to: end });
        let header = (starts.len() > 1).then(|| best_header(&head, best.across, effort)).flatten();
        let own =
            header.map(|table| headings(&table.header, ProductKind::usual())).unwrap_or_default();
        let again: Vec<_> =
            own.iter().filter(|(_, one)| so_far.contains(one.target().id())).collect();
        let starts_afresh = again.len() > 1
            || again.iter().any(|(at, one)| {
                one.target() == Target::Field(NAME) && (one.fit() <= Fit::Name || *at == start)
            });
        match bands.last_mut() {
            Some(band) if !starts_afresh => band.to = end,
            _ => {
                so_far.clear();
                bands.push(Span { from: start, to: end });
            }
        }
        so_far.extend(own.iter().map(|(_, one)| one.target().id()));
    }
    bands
}

fn contents_match(a: &[Line], b: &[Line]) -> bool {
    let cells = |lines: &[Line]| {
        lines
            .iter()
            .flat_map(|line| &line.cells)
            .map(|cell| (cell.0, cell.1.content.clone()))
            .collect::<Vec<_>>()
    };
    cells(a) == cells(b)
}

/// Starts another table, unless a printed list only repeats its header on a new page.
fn start<'a>(tables: &mut Vec<Found<'a>>, mut table: Found<'a>, effort: &Effort) {
    let Some(last) = tables.last_mut() else { return tables.push(table) };
    if table.header.iter().all(Line::gives_units) {
        // New units for the same columns.
        table.header.splice(..0, last.header.iter().filter(|line| !line.gives_units()).cloned());
        table.score = score(&table.header, effort);
    }
    // The new table's title.
    while last.lines.pop_if(|line| line.lone_text().is_some()).is_some() {}
    if contents_match(&last.header, &table.header) {
        last.lines.append(&mut table.lines);
    } else {
        tables.push(table);
    }
}

/// The tables of one band, one below the other.
fn stacked<'a>(lines: &[Line<'a>], across: bool, effort: &Effort) -> Vec<Found<'a>> {
    let (mut tables, left, mut at) = (Vec::<Found>::new(), left_edge(lines), 0);
    while let Some(line) = lines.get(at) {
        let is_candidate = 3 * line.figures() <= line.cells.len() && !effort.is_spent();
        let plain =
            |header| Found { across, header, score: 0, lines: Vec::new(), band: Span::default() };
        let has_gap =
            at == 0 || lines[at - 1].at + 1 < line.at || lines[at - 1].lone_text().is_some();
        let heads_figures =
            has_gap && !across && lines.get(at + 1).is_some_and(|next| next.figures() > 1);
        let found = is_candidate
            .then(|| header_at(&lines[at..], across, left, effort))
            .flatten()
            .or_else(|| {
                let is_unknown_header = heads_figures && line.is_like_header(2);
                (is_candidate && (is_unknown_header || !tables.is_empty() && line.gives_units()))
                    .then(|| (plain(vec![line.clone()]), 1))
            });
        if let Some((table, taken)) = found {
            start(&mut tables, table, effort);
            at += taken;
        } else {
            // Stands above the first header are a table without one.
            if tables.is_empty() && line.figures() > 2 {
                tables.push(plain(Vec::new()));
            }
            tables.last_mut().into_iter().for_each(|table| table.lines.push(line.clone()));
            at += 1;
        }
    }
    tables
}

/// With no known header, the first of the widest lines stands for one, unless it is like a stand.
fn unheaded<'a>(mut lines: Vec<Line<'a>>, across: bool, effort: &Effort) -> Found<'a> {
    let widest =
        (0..lines.len().min(SEARCHED)).rev().max_by_key(|at| lines[*at].cells.len()).unwrap_or(0);
    let is_like_stand = |line: &Line| 2 * line.figures() >= line.cells.len();
    let first_stand =
        lines.iter().take(widest + 1).position(|line| line.cells.len() > 1 && is_like_stand(line));
    let above = lines.drain(..first_stand.unwrap_or(widest + 1)).next_back();
    let header: Vec<_> = above
        .filter(|line| first_stand.is_none() || line.lone_text().is_none())
        .into_iter()
        .collect();
    Found { across, score: score(&header, effort), header, lines, band: Span::default() }
}

/// At least one table, for a sheet that holds a cell. `across` is the user's choice, if any.
pub(crate) fn find<'a>(
    grid: &'a Grid,
    across: Option<bool>,
    effort: &Effort,
) -> Result<Vec<Found<'a>>, Msg> {
    let tables = search(grid, across, effort);
    if effort.is_spent() { Err(Phrase::SHEET_TOO_MUCH_TEXT.msg()) } else { Ok(tables) }
}

fn search<'a>(grid: &'a Grid, across: Option<bool>, effort: &Effort) -> Vec<Found<'a>> {
    let [rows, columns] = [false, true].map(|across| {
        let lines = grid.lines(across);
        (best_header(&lines, across, effort), lines)
    });
    let score = |best: &Option<Found>| best.as_ref().map_or(0, |table| table.score);
    let across = across.unwrap_or(score(&columns.0) > score(&rows.0));
    let (best, lines) = if across { columns } else { rows };
    let Some(best) = best else { return vec![unheaded(lines, across, effort)] };
    let mut tables = Vec::new();
    for band in bands(&lines, &best, effort) {
        let mut own = stacked(&within(&lines, band), across, effort);
        // Where the stands run across, their units may follow the last of them.
        if across
            && let [.., before, last] = &mut own[..]
            && last.lines.is_empty()
            && last.header.last().is_some_and(Line::gives_units)
        {
            before.header = std::mem::take(&mut last.header);
            own.pop();
        }
        tables.extend(own.into_iter().map(|table| Found { band, ..table }));
    }
    if tables.is_empty() { vec![unheaded(lines, across, effort)] } else { tables }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each table's header lines and stand lines.
    fn found(sheet: &str) -> Vec<(Vec<usize>, Vec<usize>)> {
        let numbers = |lines: &[Line]| lines.iter().map(|line| line.at).collect();
        find(&Grid::sample(sheet), None, &Effort::default())
            .unwrap()
            .iter()
            .map(|table| (numbers(&table.header), numbers(&table.lines)))
            .collect()
    }

    #[test]
    fn a_header_takes_its_units_and_sub_headers_but_no_title() {
        assert_eq!(
            found("Line 2\nStand,Motor,\n,Power,Speed\n,MW,rpm\nA,1,2"),
            [(vec![1, 2, 3], vec![4])]
        );
    }

    #[test]
    fn tables_stand_below_or_beside_each_other() {
        let stacked = "Stand,Power\nA,1\n\nFinishing\nStand,Ratio\nB,2";
        assert_eq!(found(stacked), [(vec![0], vec![1]), (vec![4], vec![5])]);
        assert_eq!(
            found("Stand,Power\nA,1,,Stand,Power\nB,2,,C,3"),
            [(vec![0], vec![1, 2]), (vec![1], vec![2])]
        );
        assert_eq!(found("Stand,Power,,Ratio,DBSE\nA,1,,2,3"), [(vec![0], vec![1])]);
    }

    #[test]
    fn a_search_that_is_cut_short_refuses_the_file() {
        let grid = Grid::sample("Stand,Power\nA,1\n\nStand,Ratio\nB,2");
        let (whole, nearly_spent) = (Effort::default(), Effort::default());
        assert_eq!(find(&grid, None, &whole).unwrap().len(), 2);
        nearly_spent.0.set(MOST_TRIED - whole.0.get() + 1);
        assert_eq!(
            find(&grid, None, &nearly_spent).err().unwrap().key,
            Phrase::SHEET_TOO_MUCH_TEXT.name()
        );
    }

    #[test]
    fn a_repeated_header_goes_on_and_an_unknown_one_does_not() {
        assert_eq!(found("Stand,Power\nA,1\nStand,Power\nB,2"), [(vec![0], vec![1, 3])]);
        assert_eq!(
            found("Stand,Power\nA,1\n\nPump,Flow\n1,90"),
            [(vec![0], vec![1]), (vec![3], vec![4])]
        );
    }
}
