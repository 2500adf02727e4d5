//! The tables of a sheet: which way their stands run, and the lines of each one's header.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::ops::Range;

use super::header;
use super::names::Heading;
use super::target::Target;
use crate::base::text::Msg;
use crate::formats::spreadsheet::grid::{Grid, LOOKED_UP, Line};
use crate::products::ProductKind;

/// The lines among which a sheet's first header is sought.
const SEARCHED: usize = 60;
const MOST_HEADER_LINES: usize = 6;
/// The most tables side by side.
const MOST_BANDS: usize = 20;
/// The most texts of one file that are tried as headers.
const MOST_TRIED: usize = 150_000;

/// How many texts have been tried. A search that is cut short could miss a header, and so refuses the file.
#[derive(Default)]
pub struct Effort(Cell<usize>);

impl Effort {
    /// Whether these lines may still be tried.
    fn allows(&self, lines: &[Line]) -> bool {
        let cells: usize = lines.iter().map(|line| line.cells.len().min(LOOKED_UP)).sum();
        // A header of several lines is read again for each line that is dropped from it.
        self.0.set(self.0.get().saturating_add(cells * lines.len()));
        !self.is_spent()
    }

    fn is_spent(&self) -> bool {
        self.0.get() > MOST_TRIED
    }
}

pub struct Table<'a> {
    /// Whether each stand is a column.
    pub across: bool,
    pub header: Vec<Line<'a>>,
    /// How many different things the header names.
    pub score: usize,
    pub lines: Vec<Line<'a>>,
}

/// Each column's position, and what its header names.
fn headings(header: &[Line], kind: ProductKind) -> Vec<(usize, Heading)> {
    let positions: BTreeSet<_> = header
        .iter()
        .flat_map(|line| line.cells.iter().take(LOOKED_UP))
        .map(|cell| cell.0)
        .collect();
    let named = positions
        .into_iter()
        .filter_map(|at| Some((at, header::heading(&header::parts(header, at), kind)?)));
    // "Product" is as often what the mill rolls.
    named.filter(|(_, one)| one.fit.is_firm() || one.target != Target::Product).collect()
}

fn targets(header: &[Line], kind: ProductKind) -> BTreeSet<&'static str> {
    headings(header, kind).iter().map(|(_, heading)| heading.target.id()).collect()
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
) -> Option<(Table<'a>, usize)> {
    let first = lines.first().filter(|_| !effort.is_spent())?;
    let is_title = first.lone_text().is_some() && first.cells[0].0 == left && !first.gives_units();
    if is_title
        || 3 * first.figures() > first.cells.len()
        || first.cells.iter().take(LOOKED_UP).all(|cell| cell.1.content.text().is_none())
    {
        return None;
    }
    let mut table = Table {
        across,
        header: vec![first.clone()],
        score: score(&lines[..1], effort),
        lines: Vec::new(),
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
fn best_header<'a>(lines: &[Line<'a>], across: bool, effort: &Effort) -> Option<Table<'a>> {
    let (left, mut at, mut best) = (left_edge(lines), 0, None::<Table>);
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
pub fn best_score(grid: &Grid) -> usize {
    let effort = Effort::default();
    let of =
        |across| best_header(&grid.lines(across), across, &effort).map_or(0, |table| table.score);
    of(false).max(of(true))
}

fn within<'a>(lines: &[Line<'a>], band: &Range<usize>) -> Vec<Line<'a>> {
    let part = |line: &Line<'a>| {
        let cells: Vec<_> =
            line.cells.iter().filter(|cell| band.contains(&cell.0)).copied().collect();
        (!cells.is_empty()).then_some(Line { at: line.at, cells })
    };
    lines.iter().filter_map(part).collect()
}

/// The positions of tables that stand side by side. An empty column parts two only where the
/// header after it starts afresh: with the stands' names, or with fields that were named before.
fn bands(lines: &[Line], best: &Table, effort: &Effort) -> Vec<Range<usize>> {
    let used: BTreeSet<_> = lines.iter().flat_map(|line| &line.cells).map(|cell| cell.0).collect();
    let names = headings(&best.header, ProductKind::usual())
        .into_iter()
        .filter(|(_, one)| one.target.id() == "name");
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
    let (mut bands, mut so_far) = (Vec::<Range<usize>>::new(), BTreeSet::new());
    for (&start, end) in starts.iter().zip(starts.iter().skip(1).copied().chain([usize::MAX])) {
        let head = within(&lines[..lines.len().min(SEARCHED)], &(start..end));
        let header = (starts.len() > 1).then(|| best_header(&head, best.across, effort)).flatten();
        let own =
            header.map(|table| headings(&table.header, ProductKind::usual())).unwrap_or_default();
        let again: Vec<_> =
            own.iter().filter(|(_, one)| so_far.contains(one.target.id())).collect();
        let starts_afresh = again.len() > 1
            || again
                .iter()
                .any(|(at, one)| one.target.id() == "name" && (one.fit.is_firm() || *at == start));
        match bands.last_mut() {
            Some(band) if !starts_afresh => band.end = end,
            _ => {
                so_far.clear();
                bands.push(start..end);
            }
        }
        so_far.extend(own.iter().map(|(_, one)| one.target.id()));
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
fn start<'a>(tables: &mut Vec<Table<'a>>, mut table: Table<'a>, effort: &Effort) {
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
fn stacked<'a>(lines: &[Line<'a>], across: bool, effort: &Effort) -> Vec<Table<'a>> {
    let (mut tables, left, mut at) = (Vec::<Table>::new(), left_edge(lines), 0);
    while let Some(line) = lines.get(at) {
        let is_candidate = 3 * line.figures() <= line.cells.len() && !effort.is_spent();
        let plain =
            || (Table { across, header: vec![line.clone()], score: 0, lines: Vec::new() }, 1);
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
                    .then(plain)
            });
        if let Some((table, taken)) = found {
            start(&mut tables, table, effort);
            at += taken;
        } else {
            tables.last_mut().into_iter().for_each(|table| table.lines.push(line.clone()));
            at += 1;
        }
    }
    tables
}

/// With no known header, the first of the widest lines stands for one.
fn unheaded<'a>(mut lines: Vec<Line<'a>>, across: bool, effort: &Effort) -> Table<'a> {
    let widest =
        (0..lines.len().min(SEARCHED)).rev().max_by_key(|at| lines[*at].cells.len()).unwrap_or(0);
    let header: Vec<_> = lines.drain(..=widest).next_back().into_iter().collect();
    Table { across, score: score(&header, effort), header, lines }
}

/// At least one table, for a sheet that holds a cell. `across` is the user's choice, if any.
pub fn find<'a>(
    grid: &'a Grid,
    across: Option<bool>,
    effort: &Effort,
) -> Result<Vec<Table<'a>>, Msg> {
    let tables = search(grid, across, effort);
    if effort.is_spent() { Err(Msg::new("sheet.tooMuchText")) } else { Ok(tables) }
}

fn search<'a>(grid: &'a Grid, across: Option<bool>, effort: &Effort) -> Vec<Table<'a>> {
    let [rows, columns] = [false, true].map(|across| {
        let lines = grid.lines(across);
        (best_header(&lines, across, effort), lines)
    });
    let score = |best: &Option<Table>| best.as_ref().map_or(0, |table| table.score);
    let across = across.unwrap_or(score(&columns.0) > score(&rows.0));
    let (best, lines) = if across { columns } else { rows };
    let Some(best) = best else { return vec![unheaded(lines, across, effort)] };
    let mut tables = Vec::new();
    for band in bands(&lines, &best, effort) {
        let mut own = stacked(&within(&lines, &band), across, effort);
        // Where the stands run across, their units may follow the last of them.
        if across
            && let [.., before, last] = &mut own[..]
            && last.lines.is_empty()
            && last.header.last().is_some_and(Line::gives_units)
        {
            before.header = std::mem::take(&mut last.header);
            own.pop();
        }
        tables.extend(own);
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
        assert_eq!(find(&grid, None, &nearly_spent).err().unwrap().key, "sheet.tooMuchText");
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
