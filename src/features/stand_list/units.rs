//! The units in a header.

use super::words::means;
use crate::base::prelude::*;

/// Between two units of one header.
pub(crate) const APART: &str = " / ";
/// The unit of a header that says that its figures have none.
pub(crate) const NONE: &str = "-";

/// A unit without its brackets, and without the "in" of "in kW".
pub(crate) fn bare(text: &str) -> &str {
    let text = text.trim().trim_matches(['[', ']', '(', ')', '{', '}', '*']).trim();
    ["in ", "In ", "IN ", "в "].iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text)
}

/// The kind of figure that a unit measures, among those that plants' lists have.
pub(crate) fn kind_of(text: &str) -> Option<Kind> {
    use Kind::{Angle, Length, Percent, Power, Speed, Torque};
    let is_named =
        text.len() <= 20 && text.contains(|c: char| !c.is_whitespace() && !"-.*·x×".contains(c));
    [Length, Power, Speed, Torque, Angle, Percent]
        .into_iter()
        .find(|kind| is_named && kind.unit_size(text).is_some())
}

pub(crate) fn is_unit(text: &str) -> bool {
    // Most cells hold a plain number, and looking each one up would take a third of a list's time.
    let is_number = text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    !is_number
        && (kind_of(text).is_some() || means(text, "unneededUnit") || means(text, "otherUnit"))
}

/// A piece of a header without the units at its end, which are added to `units`.
fn without_units<'a>(piece: &'a str, units: &mut Vec<&'a str>) -> &'a str {
    let cuts = piece
        .match_indices([' ', ',', '/', '_', '°', '%'])
        .map(|(at, sign)| if "°%".contains(sign) { at } else { at + 1 });
    let found = std::iter::once(0).chain(cuts).find(|&at| {
        let unit = bare(&piece[at..]);
        // The sign in "n°" is no unit.
        is_unit(unit) && !(unit == "°" && piece[..at].ends_with(['n', 'N']))
    });
    let Some(at) = found else { return piece };
    let name = without_units(piece[..at].trim_end_matches([' ', ',', '/', '_']), units);
    units.push(bare(&piece[at..]));
    name
}

/// The pieces of a header that line breaks, brackets and slashes set apart, and the units among them.
pub(crate) fn split(text: &str) -> (Vec<&str>, Vec<&str>) {
    let (mut names, mut units) = (Vec::new(), Vec::new());
    let pieces = text.split(['\n', '(', ')', '[', ']', '{', '}', '（', '）']);
    for piece in pieces.flat_map(|piece| piece.split(APART)) {
        let piece = piece.trim_matches([' ', '*', '¹', '²', '³']).trim_end_matches(['/', ' ', ':']);
        if piece == "1" || means(piece, "noUnit") {
            units.push(NONE);
            continue;
        }
        let name = without_units(piece, &mut units);
        // As in "Roll rpm 12 mm". The units of lengths are words too often.
        let is_inner =
            |word: &&str| word.len() > 1 && kind_of(word).is_some_and(|kind| kind != Kind::Length);
        let words = name.split(' ').filter(|word| word.is_ascii());
        units.extend(words.filter(is_inner).filter(|word| !word.starts_with(['g', 'G'])));
        names.extend((!name.is_empty()).then_some(name));
    }
    // In a line of units, a dash is also what stands under a header that has its unit already.
    if units.iter().any(|unit| *unit != NONE) {
        units.retain(|unit| *unit != NONE);
    }
    (names, units)
}

/// Those of some units that measure a kind of figure, as one text. Spellings of one unit count once.
pub(crate) fn fitting(units: &[String], kind: Kind) -> String {
    let mut own: Vec<_> = units.iter().map(String::as_str).collect();
    own.retain(|unit| *unit != NONE && kind.unit_size(unit).is_some());
    own.dedup_by_key(|unit| kind.unit_size(unit));
    own.join(APART)
}
