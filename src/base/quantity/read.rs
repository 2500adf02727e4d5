//! Reads numbers, angles and ratios as people type them.

use super::Kind;
use super::decimal::{parse, scaled, tidy};
use super::notation::{
    DEGREE, MARKS, feet_and_inches, fraction, mixed_fraction, plain, without_footnote,
};

/// What a typed number means, in the base unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reading {
    One(f64),
    /// `1,250`: the mark separates either thousands or decimals.
    Either {
        thousands: f64,
        decimal: f64,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ReadError {
    NotANumber,
    /// The text after the number is no unit of this kind.
    Unit(String),
    /// Minutes or seconds of arc of 60 or more.
    Minutes,
}

impl Reading {
    fn map(self, change: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::One(value) => Self::One(change(value)),
            Self::Either { thousands, decimal } => {
                Self::Either { thousands: change(thousands), decimal: change(decimal) }
            }
        }
    }

    fn as_decimal(self) -> f64 {
        let (Self::One(value) | Self::Either { decimal: value, .. }) = self;
        value
    }
}

/// A line break is none: it parts two numbers.
fn is_group_mark(c: char) -> bool {
    c.is_whitespace() && !c.is_control() || matches!(c, '\'' | '’')
}

/// The digits of `1 234 567`, if each group after the first has three.
fn ungroup(whole: &str) -> Option<String> {
    let groups: Vec<&str> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    let (first, rest) = groups.split_first()?;
    let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
    (rest.is_empty() || leads && rest.iter().all(|group| group.len() == 3)).then(|| groups.concat())
}

/// Digits and their marks, with no sign and no unit.
fn digits(text: &str) -> Option<Reading> {
    let last_mark = text.rfind(['.', ',']);
    // A mark that repeats separates thousands.
    let point = last_mark.filter(|&at| !text[..at].contains(&text[at..=at]));
    let (whole, fraction) = point.map_or((text, ""), |at| (&text[..at], &text[at + 1..]));
    let mixed_groups = whole.contains('.') && whole.contains(',');
    if mixed_groups || !fraction.bytes().all(|b| b.is_ascii_digit()) {
        return None;
    }
    let plain = ungroup(whole)?;
    let decimal = parse(&format!("{plain}.{fraction}"))?;
    let could_group = point.is_some() && plain == whole;
    Some(match ungroup(text).filter(|_| could_group) {
        Some(all) => Reading::Either { thousands: parse(&all)?, decimal },
        None => Reading::One(decimal),
    })
}

/// A power of ten such as `E+03` at the start of the text, and what follows it.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let rest = signed.trim_start_matches(|c: char| c.is_ascii_digit() || c == '+' || c == '-');
    Some((signed[..signed.len() - rest.len()].parse().ok()?, rest))
}

/// The number at the start of the text, and what follows it.
pub(super) fn leading_number(text: &str, kind: Kind) -> Result<(Reading, &str), ReadError> {
    let fraction = match kind {
        Kind::Speed => None,
        Kind::Length | Kind::Angle => mixed_fraction(text).or_else(|| fraction(text)),
        _ => mixed_fraction(text),
    };
    if let Some((value, rest)) = fraction {
        return Ok((Reading::One(value), rest));
    }
    let (sign, text) = match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let belongs = |c: char| c.is_ascii_digit() || c == '.' || c == ',' || is_group_mark(c);
    let run = &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())];
    // The 1 of the unit "1/min" is not part of the number.
    let run = run.strip_suffix(" 1").filter(|_| text[run.len()..].starts_with('/')).unwrap_or(run);
    // Nor are the dots of "600...1200".
    let run = run.split("..").next().unwrap_or(run).trim_end_matches(is_group_mark);
    let reading = digits(run).ok_or(ReadError::NotANumber)?;
    let rest = &text[run.len()..];
    Ok(match exponent(rest) {
        Some((power, rest)) => {
            (Reading::One(sign * tidy(scaled(reading.as_decimal(), power))), rest)
        }
        None => (reading.map(|value| sign * value), rest),
    })
}

/// `1°30'`, `1° 30′ 15″`, `1°30` or `45'`. `None` where the text has no such form.
fn degrees_and_minutes(text: &str) -> Option<Result<f64, ReadError>> {
    const MINUTE: [char; 4] = ['\'', '′', '’', '´'];
    let part = |text: &str| digits(text.trim()).map(Reading::as_decimal);
    let (degrees, rest) = match text.split_once(DEGREE) {
        Some((degrees, rest)) => (Some(part(degrees)?), rest),
        None if text.contains(MINUTE) => (None, text),
        None => return None,
    };
    // In `1°.5` the sign stands before the decimals of the degrees. `1°.30` may as well be 1°30'.
    if let Some(degrees) = degrees.filter(|_| rest.trim_start().starts_with(MARKS)) {
        let is_clear = |decimals: &f64| rest.trim().len() != 3 || *decimals >= 0.6;
        return Some(Ok(tidy(
            degrees + part(rest).filter(|d| !rest.contains(MINUTE) && is_clear(d))?,
        )));
    }
    let (minutes, rest) = rest.split_once(MINUTE).unwrap_or((rest, ""));
    // `1'30` and `1.30'` are more likely slips for 1°30' than about a minute and a half.
    if degrees.is_none() && (!rest.trim().is_empty() || minutes.contains(MARKS)) {
        return None;
    }
    let minutes = part(minutes)?;
    let rest = rest.trim().trim_end_matches(['"', '″', '”']).trim_end_matches(MINUTE);
    let seconds = if rest.is_empty() { 0.0 } else { part(rest)? };
    Some(if degrees.is_some() && minutes >= 60.0 || seconds >= 60.0 {
        Err(ReadError::Minutes)
    } else {
        Ok(degrees.unwrap_or(0.0) + minutes / 60.0 + seconds / 3600.0)
    })
}

/// Reads a number with an optional unit: `7,5 MW` is 7500 kW, `1°30'` is 1.5° and `7'-6"` is 2286 mm.
pub(crate) fn read(text: &str, kind: Kind) -> Result<Reading, ReadError> {
    // Most of a long list's figures are bare whole numbers.
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return parse(text).map(Reading::One).ok_or(ReadError::NotANumber);
    }
    let text = &plain(text);
    if kind == Kind::Length
        && let Some(inches) = feet_and_inches(text)
    {
        return Ok(Reading::One(tidy(inches * super::units::INCH)));
    }
    if kind == Kind::Angle
        && let Some(angle) = degrees_and_minutes(text)
    {
        return angle.map(Reading::One);
    }
    let (reading, unit) = leading_number(text, kind)?;
    if kind == Kind::Temperature && matches!(unit.trim(), "°F" | "°f" | "F" | "f") {
        return Ok(reading.map(super::us::celsius));
    }
    // A raised digit after 10 is a power, and no footnote.
    let unmarked = if reading == Reading::One(10.0) { unit } else { without_footnote(unit) };
    let size = kind.unit_size(unit).or_else(|| kind.unit_size(unmarked));
    let size = size.ok_or_else(|| ReadError::Unit(unit.trim().to_owned()))?;
    Ok(if size == 1.0 { reading } else { reading.map(|value| tidy(value * size)) })
}

/// Reads a gear ratio. `8`, `8:1`, `1:8` and `1/8` all mean a reduction by 8, and so does a pair
/// of tooth counts such as `96:12`. A step-up is a plain number below 1. `4.25/2.8` is two ratios,
/// and no number.
pub(crate) fn read_ratio(text: &str) -> Result<Reading, ReadError> {
    let text = &plain(text);
    let pair = text.split_once([':', '/']).filter(|_| mixed_fraction(text).is_none());
    let Some((left, right)) = pair else { return read(text, Kind::Factor) };
    match (read(left, Kind::Factor)?, read(right, Kind::Factor)?) {
        // `4.25/1.0` is a change gear with a direct drive, but `4.25:1.0` is one ratio.
        _ if text.contains('/') && [left, right].iter().all(|side| side.contains(['.', ','])) => {
            Err(ReadError::NotANumber)
        }
        (Reading::One(1.0), other) | (other, Reading::One(1.0)) => Ok(other),
        (Reading::One(a), Reading::One(b)) if a > 0.0 && b > 0.0 && !text.contains(['.', ',']) => {
            Ok(Reading::One(a.max(b) / a.min(b)))
        }
        _ => Err(ReadError::NotANumber),
    }
}
