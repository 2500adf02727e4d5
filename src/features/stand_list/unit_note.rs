//! Notes that give a unit for a whole sheet, such as "All dimensions in inches" or "Powers in MW".

use super::concepts;
use super::header::UNITS_APART;
use super::names::{LONGEST, folded, spellings_of};
use crate::base::quantity::Kind;
use crate::formats::spreadsheet::grid::{Grid, Line};

/// Each kind of figure, with the row of `cells.csv` that opens a note on it.
const OPENINGS: [(Kind, &str); 3] =
    [(Kind::Length, "everyLength"), (Kind::Power, "everyPower"), (Kind::Torque, "everyTorque")];
const PAUSES: [char; 6] = [',', ':', ';', '(', ')', '\n'];

/// The unit that the sheet's notes name for each kind of figure. Where they differ it is two, so
/// that a bare figure is asked about.
pub fn units(grid: &Grid) -> Vec<(Kind, String)> {
    let mut rows = grid.lines(false);
    rows.retain(|row| !grid.hidden_rows.contains(row.at));
    let of_kind = |(kind, meaning)| {
        let openings: Vec<_> = spellings_of(meaning).map(|words| folded(words) + " ").collect();
        // Beside other cells, "Power in MW" is one column's header.
        let is_note =
            |row: &&Line| kind == Kind::Length || row.lone_text().is_some_and(is_of_stands);
        let notes = rows.iter().filter(is_note);
        let mut named = notes.flat_map(sentences).flat_map(clauses).filter_map(|clause| {
            let clause = folded(clause);
            leading_unit(openings.iter().find_map(|opening| clause.strip_prefix(opening))?, kind)
        });
        let (size, unit) = named.next()?;
        let other = named.find(|other| other.0 != size).map(|other| other.1);
        Some((kind, [unit].into_iter().chain(other).collect::<Vec<_>>().join(UNITS_APART)))
    };
    OPENINGS.into_iter().filter_map(of_kind).collect()
}

/// "Pumps (power in hp)" says nothing of the stands.
fn is_of_stands(note: &str) -> bool {
    note.len() <= LONGEST && !concepts::of(note).0.contains("other")
}

fn sentences<'a>(row: &'a Line) -> impl Iterator<Item = &'a str> {
    let texts = row.cells.iter().filter(|cell| !cell.1.struck).filter_map(|c| c.1.content.text());
    texts.filter(|text| text.len() <= LONGEST && text.matches(' ').count() > 1)
}

/// Each clause, and what follows a dot or a dash in it. Those may also join a unit, as in "t.m".
fn clauses(text: &str) -> impl Iterator<Item = &str> {
    text.split(PAUSES).flat_map(|clause| {
        let rests =
            clause.match_indices(['.', '–', '-']).map(|(at, sign)| &clause[at + sign.len()..]);
        [clause].into_iter().chain(rests)
    })
}

/// The size and the spelling of a unit of one word or, as "kgf m" is, of two.
fn leading_unit(words: &str, kind: Kind) -> Option<(f64, String)> {
    [2, 1].into_iter().find_map(|count| {
        let unit: String = words.split_whitespace().take(count).collect();
        Some((kind.unit_size(&unit)?, unit))
    })
}
