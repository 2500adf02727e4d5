//! Dates as people type them.

pub use chrono::NaiveDate as Date;

use crate::base::form::{Field, Values, excerpt};
use crate::base::text::{Locale, Msg};

/// A year outside these is a slip of the finger.
const YEARS: [u32; 2] = [1950, 2199];

/// Reads `2027-01-31` or `31.01.2027`. `01/02/2027` means two different days, so it is refused.
/// The error names a phrase under `problem.`.
pub fn read(text: &str) -> Result<Date, &'static str> {
    let parts: Vec<_> = text.split(['-', '.', '/']).map(str::trim).collect();
    let written = match parts[..] {
        [year, month, day] if year.len() == 4 => [year, month, day],
        [day, month, year] if year.len() == 4 && !text.contains(['-', '/']) => [year, month, day],
        _ => return Err("dateForm"),
    };
    let [Ok(year), Ok(month), Ok(day)] = written.map(str::parse::<u32>) else {
        return Err("dateForm");
    };
    if !(YEARS[0]..=YEARS[1]).contains(&year) {
        return Err("dateYear");
    }
    Date::from_ymd_opt(year.cast_signed(), month, day).ok_or("noSuchDay")
}

fn problem(field: &Field, text: &str) -> Option<Msg> {
    let message = field.problem(read(text).err()?).with("text", excerpt(text));
    Some(message.with("min", YEARS[0]).with("max", YEARS[1]))
}

/// Refuses a text field's value unless it is a date.
pub(super) fn require_date(values: &mut Values, key: &str) {
    if let Some(message) = values.text(key).and_then(|text| problem(values.field(key), text)) {
        values.refuse(key, message);
    }
}

pub fn show(date: Date, locale: &Locale) -> String {
    locale.date(&date.to_string())
}
