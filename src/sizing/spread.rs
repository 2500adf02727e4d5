//! A text in one field that speaks of two: a range, or a count of motors and the power of each.

use crate::base::prelude::*;
use crate::base::quantity::notation::{Written, counted, figures};
use crate::base::quantity::{Reading, read};
use crate::sizing::fields::*;

/// The two fields that a range fills.
struct Pair {
    lower: &'static Field,
    upper: &'static Field,
    /// The most that the upper figure can be, as a multiple of the lower.
    widest: Option<f64>,
}

const PAIRS: [Pair; 5] = [
    Pair { lower: MOTOR_BASE_RPM, upper: MOTOR_MAX_RPM, widest: None },
    Pair { lower: SPEED_RPM, upper: MAX_SPEED_RPM, widest: None },
    // A new roll is never this many times its worn diameter, but its barrel's length may be.
    Pair { lower: MIN_ROLL_DIAMETER_MM, upper: MAX_ROLL_DIAMETER_MM, widest: Some(1.6) },
    Pair { lower: MIN_ROLL_CENTRES_MM, upper: MAX_ROLL_CENTRES_MM, widest: None },
    Pair { lower: MIN_LENGTH_MM, upper: MAX_LENGTH_MM, widest: None },
];

/// A figure for sorting. Where its mark is in doubt, either reading gives the same order.
fn roughly(text: &str, kind: Kind) -> f64 {
    match read(text, kind) {
        Ok(Reading::One(value) | Reading::Either { thousands: value, .. }) => value,
        Err(_) => f64::NAN,
    }
}

/// The two fields that a range in this field fills, each with its text: `1200/1500` or `Ø610-520`.
/// Of `0-750/1500`, the standstill is dropped.
pub(crate) fn range(field: &Field, text: &str) -> Option<[(&'static Field, String); 2]> {
    let pair = PAIRS.iter().find(|pair| [pair.lower.key, pair.upper.key].contains(&field.key))?;
    let kind = field.kind()?;
    let texts = figures(text, kind).filter(|found| found.is_range)?.texts;
    let values: Vec<_> = texts.iter().map(|text| roughly(text, kind)).collect();
    let (low, high) = match values[..] {
        [first, second] if first > second => (1, 0),
        [_, _] => (0, 1),
        // A day, a month and a year rise too.
        [least, base, top] if kind == Kind::Speed && least < base && base <= top && base > 31.0 => {
            (1, 2)
        }
        [0.0, base, top] if kind == Kind::Speed && base <= top => (1, 2),
        _ => return None,
    };
    let is_plausible =
        values[low] > 0.0 && pair.widest.is_none_or(|widest| values[high] <= values[low] * widest);
    let in_one_unit = Written::of(&texts[low], kind)
        .zip(Written::of(&texts[high], kind))
        .is_none_or(|(a, b)| a.size == b.size);
    (is_plausible && in_one_unit)
        .then(|| [(pair.lower, texts[low].clone()), (pair.upper, texts[high].clone())])
}

/// For a field of power, `2 x 6300`: the count, and the text of one motor.
pub(crate) fn motors(field: &Field, text: &str) -> Option<(u8, String)> {
    counted(text, field.kind().filter(|kind| *kind == Kind::Power)?)
}

/// The offer to fill every field of `form` that this field's text speaks of.
pub(crate) fn offer(field: &'static Field, text: &str, form: FieldList, twin: bool) -> Option<Fix> {
    let changes: Changes = match motors(field, text) {
        Some((count, each)) if form.has(MOTOR_COUNT) => {
            vec![(field, each), (MOTOR_COUNT, on_one_shaft(count.into(), twin)?.to_string())]
        }
        Some((count, each)) => {
            vec![(field, unambiguous(field.quantity(&each)?.value * f64::from(count)))]
        }
        None => range(field, text)?.into(),
    };
    let part = |(field, text): &(&'static Field, String)| {
        Some(Msg::labelled(form.find(field.key)?.label(), field.quantity(text)?))
    };
    let parts: Option<Vec<_>> = changes.iter().map(part).collect();
    Some(Fix { label: Phrase::FIX_FILL.with_parts(parts?), changes })
}

/// How many of a stand's motors drive one shaft. A twin drive has half of them on each roll.
pub(crate) fn on_one_shaft(motors: u32, twin: bool) -> Option<u32> {
    match (twin, motors) {
        (false, _) | (true, 1) => Some(motors),
        _ => motors.is_multiple_of(2).then_some(motors / 2),
    }
}
