//! A note that gives the unit of a whole sheet's lengths, such as "All dimensions in inches".

use super::header::UNITS_APART;
use super::names::{LONGEST, folded, spellings_of};
use crate::base::quantity::Kind;
use crate::formats::spreadsheet::grid::Grid;

/// The unit that the sheet's notes name. Where they differ it is two, so that a bare figure is asked about.
pub fn length_unit(grid: &Grid) -> Option<String> {
    let openings: Vec<_> = spellings_of("everyLength").map(|words| folded(words) + " ").collect();
    let unit_in = |clause: &str| {
        let clause = folded(clause);
        let rest = openings.iter().find_map(|opening| clause.strip_prefix(opening))?;
        let unit = rest.split_whitespace().next()?;
        Some((Kind::Length.unit_size(unit)?, unit.to_owned()))
    };
    let seen = grid
        .cells
        .iter()
        .filter(|(place, cell)| !cell.struck && !grid.hidden_rows.contains(place.0));
    let sentences = seen
        .filter_map(|(_, cell)| cell.content.text())
        .filter(|text| text.len() <= LONGEST && text.matches(' ').count() > 1);
    let clauses =
        sentences.flat_map(|text| text.split(['.', ',', ':', ';', '(', ')', '\n', '–', '-']));
    let mut units = clauses.filter_map(unit_in);
    let (size, unit) = units.next()?;
    let other = units.find(|other| other.0 != size).map(|other| other.1);
    Some([unit].into_iter().chain(other).collect::<Vec<_>>().join(UNITS_APART))
}
