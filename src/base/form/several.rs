//! Several figures typed into one field: two units, two candidates, a range, or a count of motors.

use super::{Changes, Field, Fix, Problem, Value, excerpt, unambiguous};
use crate::base::quantity::notation::{Written, counted, figures, has_own_unit};
use crate::base::quantity::{Kind, Quantity, Reading, read};
use crate::base::text::Msg;

/// The two fields that a range fills.
struct Pair {
    lower: &'static str,
    upper: &'static str,
    /// The most that the upper figure can be, as a multiple of the lower.
    widest: Option<f64>,
}

const PAIRS: [Pair; 5] = [
    Pair { lower: "motorBaseRpm", upper: "motorMaxRpm", widest: None },
    Pair { lower: "speedRpm", upper: "maxSpeedRpm", widest: None },
    // A new roll is never this many times its worn diameter, but its barrel's length may be.
    Pair { lower: "minRollDiameterMm", upper: "maxRollDiameterMm", widest: Some(1.6) },
    Pair { lower: "minRollCentresMm", upper: "maxRollCentresMm", widest: None },
    Pair { lower: "minLengthMm", upper: "maxLengthMm", widest: None },
];

/// A figure for sorting. Where its mark is in doubt, either reading gives the same order.
fn roughly(text: &str, kind: Kind) -> f64 {
    match read(text, kind) {
        Ok(Reading::One(value) | Reading::Either { thousands: value, .. }) => value,
        Err(_) => f64::NAN,
    }
}

impl Field {
    /// One figure in two units is read. Any other figures are a problem that offers each of them.
    pub(super) fn read_several(&self, kind: Kind, text: &str) -> Option<Result<Value, Problem>> {
        let texts = figures(text, kind)?.texts;
        if let [first, second] = &texts[..]
            && has_own_unit(first)
            && let Some(agreed) = Written::of(first, kind).zip(Written::of(second, kind))
            && let Some(agreed) =
                agreed.0.agreed(agreed.1).filter(|_| agreed.0.size != agreed.1.size)
        {
            return Some(self.accept(Value::Number(agreed.value)));
        }
        let meanings =
            texts.iter().filter_map(|text| Some((self.quantity(text)?, text.clone()))).collect();
        let shown: Vec<_> =
            texts.iter().map(|text| Msg::new("quoted").with("text", excerpt(text))).collect();
        let message = self.problem("several").with("figures", shown);
        Some(Err(Problem { message, meanings, is_of_mark: false }))
    }

    /// The two fields that a range in this one fills, each with its text: `1200/1500` or `Ø610-520`.
    /// Of `0-750/1500`, the standstill is dropped.
    pub(crate) fn range(&self, text: &str) -> Option<[(&'static str, String); 2]> {
        let pair = PAIRS.iter().find(|pair| [pair.lower, pair.upper].contains(&self.key))?;
        let kind = self.kind()?;
        let texts = figures(text, kind).filter(|found| found.is_range)?.texts;
        let values: Vec<_> = texts.iter().map(|text| roughly(text, kind)).collect();
        let (low, high) = match values[..] {
            [first, second] if first > second => (1, 0),
            [_, _] => (0, 1),
            // A day, a month and a year rise too.
            [least, base, top]
                if kind == Kind::Speed && least < base && base <= top && base > 31.0 =>
            {
                (1, 2)
            }
            [0.0, base, top] if kind == Kind::Speed && base <= top => (1, 2),
            _ => return None,
        };
        let is_plausible = values[low] > 0.0
            && pair.widest.is_none_or(|widest| values[high] <= values[low] * widest);
        let in_one_unit = Written::of(&texts[low], kind)
            .zip(Written::of(&texts[high], kind))
            .is_none_or(|(a, b)| a.size == b.size);
        (is_plausible && in_one_unit)
            .then(|| [(pair.lower, texts[low].clone()), (pair.upper, texts[high].clone())])
    }

    /// For a field of power, `2 x 6300`: the count, and the text of one motor.
    pub(crate) fn motors(&self, text: &str) -> Option<(u8, String)> {
        counted(text, self.kind().filter(|kind| *kind == Kind::Power)?)
    }

    /// The offer to fill every field of `form` that this one's text speaks of.
    pub fn offer(&self, text: &str, form: &'static [Field], twin: bool) -> Option<Fix> {
        let field = |key| form.iter().find(|field| field.key == key);
        let changes: Changes = match self.motors(text) {
            Some((count, each)) if field("motorCount").is_some() => {
                vec![
                    (self.key, each),
                    ("motorCount", on_one_shaft(count.into(), twin)?.to_string()),
                ]
            }
            Some((count, each)) => {
                vec![(self.key, unambiguous(self.quantity(&each)?.value * f64::from(count)))]
            }
            None => self.range(text)?.into(),
        };
        let part = |(key, text): &(&'static str, String)| {
            let figure: Quantity = field(key)?.quantity(text)?;
            Some(Msg::new("labelled").with("label", field(key)?.label()).with("text", figure))
        };
        let parts: Option<Vec<_>> = changes.iter().map(part).collect();
        Some(Fix { label: Msg::new("fix.fill").with("parts", parts?), changes })
    }
}

/// How many of a stand's motors drive one shaft. A twin drive has half of them on each roll.
pub(crate) fn on_one_shaft(motors: u32, twin: bool) -> Option<u32> {
    match (twin, motors) {
        (false, _) | (true, 1) => Some(motors),
        _ => motors.is_multiple_of(2).then_some(motors / 2),
    }
}
