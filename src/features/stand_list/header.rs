//! One header for each column, from all the lines above its cells.

use super::concepts::{self, Concepts, NUMBERED};
use super::names::{self, Fit, Heading, LONGEST, bare_unit, is_unit};
use super::target::{Target, fields_of};
use crate::base::quantity::Kind;
use crate::formats::spreadsheet::grid::{Cell, Content, Line};
use crate::products::ProductKind;

/// Between two units of one header.
pub const UNITS_APART: &str = " / ";

/// One line's share of a header.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub text: String,
    /// Whether it stands further left, over a group that text without merges can only imply.
    pub implied: bool,
}

/// The group that reaches over an empty cell: the nearest to its left, if sub-headers join the two.
fn implied<'a>(header: &[Line<'a>], at: usize, position: usize) -> Option<&'a Cell> {
    let (line, below) = (&header[at], header.get(at + 1)?);
    let &(start, cell) =
        line.cells[..line.cells.partition_point(|cell| cell.0 < position)].last()?;
    let is_joined = position - start < 12 && (start..=position).all(|at| below.cell(at).is_some());
    // A group ends where one above it does.
    let starts_group = |above: &Line| {
        !above.gives_units()
            && (start + 1..=position).any(|at| {
                above.cell(at).is_some_and(|own| {
                    above.cell(start).is_none_or(|first| first.origin != own.origin)
                })
            })
    };
    let is_joined = is_joined && !header[..at].iter().any(starts_group);
    let is_merged = line.cell(start.wrapping_sub(1)).is_some_and(|left| left.origin == cell.origin)
        || below.cell(start).is_some_and(|under| under.origin == cell.origin);
    (is_joined && !is_merged && cell.content.text().is_some_and(|text| !is_unit(bare_unit(text))))
        .then_some(cell)
}

/// The parts of a column's header, from the top down. A merged cell counts once.
pub fn parts(header: &[Line], position: usize) -> Vec<Part> {
    let (mut parts, mut last) = (Vec::new(), None);
    for (at, line) in header.iter().enumerate() {
        let own = line.cell(position);
        let Some(cell) = own.or_else(|| implied(header, at, position)) else {
            continue;
        };
        let text = Content::shown(&cell.content);
        if last.replace(cell.origin) != Some(cell.origin)
            && !names::means(bare_unit(&text), "nothing")
        {
            parts.push(Part { text, implied: own.is_none() });
        }
    }
    parts
}

/// The header as one text, as the sheet shows it.
pub fn text(parts: &[Part]) -> String {
    let own: Vec<_> =
        parts.iter().filter(|part| !part.implied).map(|part| part.text.as_str()).collect();
    own.join(" ")
}

/// A piece of a header without the unit at its end.
fn without_unit<'a>(piece: &'a str, units: &mut Vec<&'a str>) -> &'a str {
    let cuts = piece
        .match_indices([' ', ',', '/', '_', '°', '%'])
        .map(|(at, sign)| if "°%".contains(sign) { at } else { at + 1 });
    let found = std::iter::once(0).chain(cuts).find(|&at| {
        let unit = bare_unit(&piece[at..]);
        // In "n°" and "No. of motors in", these are no units.
        is_unit(unit) && !(unit == "°" && piece[..at].ends_with(['n', 'N']))
    });
    let Some(at) = found else { return piece };
    let name = without_unit(piece[..at].trim_end_matches([' ', ',', '/', '_']), units);
    units.push(bare_unit(&piece[at..]));
    name
}

/// A header's words, and the units among them.
pub fn split_units(text: &str) -> (String, Vec<&str>) {
    let mut units = Vec::new();
    let pieces = text
        .split(['\n', '(', ')', '[', ']', '{', '}', '（', '）'])
        .flat_map(|piece| piece.split(" / "));
    let pieces = pieces.map(|piece| {
        without_unit(
            piece.trim_matches([' ', '*', ':', '¹', '²', '³']).trim_end_matches(['/', ' ']).trim(),
            &mut units,
        )
    });
    (pieces.collect::<Vec<_>>().join(" "), units)
}

/// The units as one text. Spellings of one unit count once.
fn joined(units: &[&str]) -> String {
    let size = |unit: &str| names::unit_kind(unit).map(|kind| (kind, kind.unit_size(unit)));
    let mut units = units.to_vec();
    units.dedup_by(|a, b| a == b || size(a).is_some() && size(a) == size(b));
    units.join(UNITS_APART)
}

/// The unit of a header whose name is not known.
pub fn stated_unit(parts: &[Part]) -> String {
    joined(&split_units(&text(parts)).1)
}

fn by_concepts(name: &str, units: &[&str], kind: ProductKind) -> Option<(Target, Fit)> {
    let (mut concepts, all_known) = concepts::of(name);
    let is_bare = concepts.is_empty();
    concepts.extend(units.iter().filter_map(|unit| match names::unit_kind(unit)? {
        Kind::Power => Some("power"),
        Kind::Speed => Some("speed"),
        Kind::Torque => Some("torque"),
        _ => None,
    }));
    let field = |(key, fit): (&str, Fit)| {
        let field = fields_of(kind).iter().find(|field| field.key == key)?;
        Some((Target::Field(field), if is_bare { Fit::Guess } else { fit }))
    };
    // "Ratio 1/i" is no first ratio, but the ratio's reciprocal.
    let is_reciprocal = name.replace(' ', "").contains("1/");
    concepts::fields(&concepts, kind).find_map(field).filter(|_| all_known && !is_reciprocal)
}

fn has_fitting_unit(heading: &Heading) -> bool {
    let field = heading.target.field().filter(|field| field.kind().is_some());
    field.is_none_or(|field| names::unit_size(field, &heading.unit).is_some())
}

/// What a whole text names: by a known name, else by its words' concepts.
fn whole(text: &str, kind: ProductKind) -> Option<Heading> {
    let known = names::heading(text, kind);
    let (name, units) = split_units(text);
    let plain = known.clone().filter(|known| {
        has_fitting_unit(known)
            && (known.target.field().is_none()
                || units.iter().all(|unit| known.unit.contains(unit)))
    });
    // "Motor" is loosely its power, but over "rpm" it is its speed.
    let named = || {
        names::named(&name, kind).map(|(target, fit)| Heading { target, fit, unit: joined(&units) })
    };
    let meant = || {
        by_concepts(&name, &units, kind).map(|(target, fit)| Heading {
            target,
            fit,
            unit: joined(&units),
        })
    };
    // "Numero" is loosely a name, but not before "di giri".
    let takes_units =
        |one: &Heading| has_fitting_unit(one) && (units.is_empty() || one.target.id() != "name");
    plain
        .or_else(|| named().filter(|one| takes_units(one) || one.fit == Fit::Label))
        .or_else(meant)
        .or_else(named)
        .or(known)
}

/// Whether a group changes what the header under it means, as "Back-up roll" does for "Diameter".
fn qualifies(group: &Part, below: &Concepts) -> bool {
    const SUBJECTS: [&str; 5] = ["roll", "gear", "spindle", "pinion", "neck"];
    let words = split_units(&group.text).0;
    let (own, _) = concepts::of(&words);
    let has =
        |concepts: &Concepts, any: &[&str]| any.iter().any(|concept| concepts.contains(concept));
    let names_subject =
        has(below, &SUBJECTS) || has(below, &["motor", "ratio", "stand", "mill", "drive"]);
    let is_name = below.iter().all(|concept| matches!(*concept, "stand" | "no" | "name"));
    // "Billet mill" and "Strip width: 1500" are titles, though they stand where a group would.
    let is_title = own.contains("mill")
        || group.text.contains(|c: char| c.is_ascii_digit())
        || words.split_whitespace().count() > 2;
    let is_other = own.contains("other") || own.contains("stock") && !is_title;
    if group.implied {
        return is_other && has(below, &["roll", "diameter", "neck", "power", "speed"]);
    }
    !is_name
        && (is_other
            || has(&own, &["output", "max", "min", "new", "worn"])
            || own.contains(NUMBERED) && own.contains("motor")
            || !names_subject && has(&own, &SUBJECTS) && !own.contains("motor"))
}

/// A torque under the group "Motor" is the motor's, and lacks the gear ratio, unless it says whose it is.
fn is_motors_torque(group: &Part, below: &Concepts, heading: impl Fn() -> Option<Heading>) -> bool {
    concepts::of(&group.text).0.contains("motor")
        && !["rolling", "roll", "spindle", "stand"].iter().any(|owner| below.contains(owner))
        && heading().and_then(|heading| heading.target.field()?.kind()) == Some(Kind::Torque)
}

/// What a column holds for a kind of spindle.
pub fn heading(parts: &[Part], kind: ProductKind) -> Option<Heading> {
    let of = |parts: &[&Part]| {
        let text = parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join("\n");
        (text.len() <= 2 * LONGEST).then(|| whole(&text, kind)).flatten()
    };
    let mut parts: Vec<_> = parts.iter().collect();
    if parts.len() < 2 {
        return of(&parts);
    }
    let is_sound = |heading: &Heading| {
        heading.unit.split(UNITS_APART).all(|unit| {
            is_unit(unit) || has_fitting_unit(&Heading { unit: unit.into(), ..heading.clone() })
        })
    };
    let mut loosened = false;
    loop {
        if let Some(heading) = of(&parts).filter(|heading| is_sound(heading) || parts.len() == 1) {
            return Some(Heading {
                fit: if loosened { heading.fit.max(Fit::Loose) } else { heading.fit },
                ..heading
            });
        }
        let is_unit_only = |part: &Part| split_units(&part.text).0.trim().is_empty();
        let names: Vec<_> = (0..parts.len()).filter(|at| !is_unit_only(parts[*at])).collect();
        let [top, .., bottom] = names[..] else { return of(&parts) };
        let below: Concepts =
            parts[top + 1..].iter().flat_map(|part| concepts::of(&part.text).0).collect();
        let is_unknown = |part: &Part| {
            concepts::of(&split_units(&part.text).0).0.is_empty()
                && whole(&part.text, kind).is_none()
        };
        let same = whole(&parts[top].text, kind)
            .zip(whole(&parts[bottom].text, kind))
            .is_some_and(|(a, b)| a.target == b.target);
        let dropped = if is_unknown(parts[bottom]) && !parts[top].implied {
            // Another language, or a remark that we do not know. It could tell a new roll from a worn one.
            let is_foreign =
                !parts[bottom].text.contains(|c: char| c.is_alphabetic() && c < '\u{530}');
            if !is_foreign && whole(&parts[top].text, kind).is_some_and(|one| !one.fit.is_firm()) {
                return None;
            }
            loosened = true;
            bottom
        } else if is_motors_torque(parts[top], &below, || of(&parts[top + 1..])) {
            return None;
        } else if same || !qualifies(parts[top], &below) {
            top
        } else {
            return None;
        };
        // Its unit still holds, unless it belongs to another column.
        let part = parts.remove(dropped);
        if !part.implied && !split_units(&part.text).1.is_empty() {
            let kept = heading(&parts.into_iter().cloned().collect::<Vec<_>>(), kind)?;
            let units = [
                split_units(&part.text).1,
                kept.unit.split(UNITS_APART).filter(|unit| !unit.is_empty()).collect(),
            ];
            return Some(Heading {
                unit: joined(&units.concat()),
                fit: if loosened { kept.fit.max(Fit::Loose) } else { kept.fit },
                ..kept
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::spreadsheet::grid::Grid;

    /// Each column's field and unit, of a header whose lines have commas between their cells.
    fn read(lines: &str) -> Vec<String> {
        let grid = Grid::sample(lines);
        let (header, width) =
            (grid.lines(false), grid.cells.keys().map(|place| place.1).max().unwrap());
        let said = |at| {
            heading(&parts(&header, at), ProductKind::usual())
                .map_or("-".into(), |one| format!("{} {}", one.target.id(), one.unit))
        };
        (0..=width).map(|at| said(at).trim().into()).collect()
    }

    #[test]
    fn a_group_reaches_over_its_sub_headers_and_no_further() {
        let expected = ["maxRollDiameterMm in", "minRollDiameterMm in", "motorPowerKw"];
        assert_eq!(read("Roll dia. (in),,\nnew,worn,Power"), expected);
    }

    #[test]
    fn a_group_that_changes_the_meaning_is_never_dropped() {
        assert_eq!(
            read("Back-up roll,Gearbox,Motor 2,Roll\nMin diameter,Power,Power,Max speed"),
            ["-", "-", "-", "spindleMaxRpm"]
        );
        assert_eq!(
            read("Technical data,Motor\nPower [MW],Gear ratio"),
            ["motorPowerKw MW", "gearRatio"]
        );
    }

    #[test]
    fn a_motors_torque_is_not_the_rolls() {
        let power = "motorPowerKw";
        assert_eq!(read("Motor,Motor,Motor\nPower,Torque,Peak torque [kNm]"), [power, "-", "-"]);
        assert_eq!(read("Двигатель,,\nМощность,Момент,Пиковый момент"), [power, "-", "-"]);
        assert_eq!(
            read("Motore,,\nPotenza,Torque share,Rolling torque"),
            [power, "torqueSharePct", "rollingTorqueKnm"]
        );
    }

    #[test]
    fn units_stand_above_below_or_in_either_language() {
        assert_eq!(
            read("MW,Motor,Leistung (MW),Power\nPower,rpm,Power (МВт),功率 (MW)"),
            ["motorPowerKw MW", "motorBaseRpm rpm", "motorPowerKw MW", "motorPowerKw MW"]
        );
        assert_eq!(read("Power [kW]\nMW"), ["motorPowerKw kW / MW"]);
    }
}
