//! Notations with more than one reading, such as `18/12`, `1°5` and `+25`.

use serde::{Deserialize, Serialize};

use super::{Field, Input, Style};
use crate::base::quantity::notation::{DEGREE, MARKS, plain};
use crate::base::quantity::{Kind, Reading, read};

/// Our reading: a pinion has at least this many teeth.
const FEWEST_TEETH: f64 = 12.0;
/// Our reading: a change gear's two ratios are at most this many times apart, and at most this high.
const WIDEST_CHANGE: f64 = 4.0;
const HIGHEST_CHANGE: f64 = 150.0;
/// Our reading: a mill's gearbox steps the speed up by less than this.
const MOST_STEP_UP: f64 = 2.0;
/// An overload in this range, in percent, is more than a factor and less than any in the catalogue.
const LOW_OVERLOAD: std::ops::Range<f64> = 10.5..70.0;

/// One way to read such a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Notation {
    /// `18/12` is a change gear, and 18 counts.
    HigherRatio,
    LowerRatio,
    /// `18/12` is 1.5.
    Teeth,
    /// `1:1.6` is 1.6.
    Reduction,
    /// `1:1.6` is 0.625.
    StepUp,
    /// `1°5` is 1.5°.
    Tenths,
    /// `1°5` is 1°05′.
    Minutes,
    /// `+25` is 125 %.
    Excess,
    /// `+25` is 25 %.
    Whole,
}

/// The readings of one text, the likeliest first.
pub struct Readings {
    pub all: Vec<(Notation, f64)>,
    /// Whether more than one is believable, so that the text alone cannot be used.
    pub is_in_doubt: bool,
}

fn number(text: &str, kind: Kind) -> Option<f64> {
    match read(text, kind) {
        Ok(Reading::One(value)) if value > 0.0 => Some(value),
        _ => None,
    }
}

fn of_ratio(text: &str) -> Option<Readings> {
    let (left, right) = text.split_once([':', '/'])?;
    let (left, right) = (number(left, Kind::Factor)?, number(right, Kind::Factor)?);
    let (lower, higher) = (left.min(right), left.max(right));
    if lower == 1.0 || text.contains(':') {
        let all = vec![(Notation::Reduction, right / left), (Notation::StepUp, left / right)];
        return (left < right)
            .then_some(Readings { all, is_in_doubt: right / left < MOST_STEP_UP });
    }
    let mut all = vec![(Notation::HigherRatio, higher), (Notation::LowerRatio, lower)];
    all.extend((!text.contains(MARKS)).then_some((Notation::Teeth, higher / lower)));
    let is_far_apart = higher > lower * WIDEST_CHANGE || higher > HIGHEST_CHANGE;
    let are_teeth = all.len() == 3 && lower >= FEWEST_TEETH && is_far_apart;
    all.rotate_right(are_teeth.into());
    Some(Readings { all, is_in_doubt: !are_teeth })
}

fn of_angle(text: &str) -> Option<Readings> {
    let (degrees, digit) = text.split_once(DEGREE)?;
    let degrees = f64::from(degrees.trim().parse::<u8>().ok()?);
    let digit = number(Some(digit.trim()).filter(|digit| digit.len() == 1)?, Kind::Factor)?;
    let all = vec![
        (Notation::Tenths, (degrees * 10.0 + digit) / 10.0),
        (Notation::Minutes, degrees + digit / 60.0),
    ];
    Some(Readings { all, is_in_doubt: true })
}

fn of_overload(text: &str) -> Option<Readings> {
    let (percent, is_in_doubt) = (number(text, Kind::Percent)?, text.starts_with('+'));
    let all = vec![(Notation::Excess, 100.0 + percent), (Notation::Whole, percent)];
    (is_in_doubt || LOW_OVERLOAD.contains(&percent)).then_some(Readings { all, is_in_doubt })
}

impl Field {
    /// `None` for a text that can be read in only one way.
    pub fn readings(&self, text: &str) -> Option<Readings> {
        let Input::Number(range) = &self.input else { return None };
        match (range.style, range.kind) {
            (Style::Ratio, _) => of_ratio(&plain(text)),
            (Style::Overload | Style::OverloadOrFactor, _) => of_overload(&plain(text)),
            (_, Kind::Angle) => of_angle(&plain(text)),
            _ => None,
        }
    }
}
