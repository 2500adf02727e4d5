//! Dates as people type them.

use crate::base::prelude::*;

pub(crate) use chrono::NaiveDate as Date;

/// A year outside these is a slip of the finger.
const YEARS: [u32; 2] = [1950, 2199];

/// Reads `2027-01-31` or `31.01.2027`. `01/02/2027` means two different days, so it is refused.
pub(crate) fn read(text: &str) -> Result<Date, Phrase> {
    let parts: Vec<_> = text.split(['-', '.', '/']).map(str::trim).collect();
    let written = match parts[..] {
        [year, month, day] if year.len() == 4 => [year, month, day],
        [day, month, year] if year.len() == 4 && !text.contains(['-', '/']) => [year, month, day],
        _ => return Err(Phrase::PROBLEM_DATE_FORM),
    };
    let [Ok(year), Ok(month), Ok(day)] = written.map(str::parse::<u32>) else {
        return Err(Phrase::PROBLEM_DATE_FORM);
    };
    if !(YEARS[0]..=YEARS[1]).contains(&year) {
        return Err(Phrase::PROBLEM_DATE_YEAR);
    }
    Date::from_ymd_opt(year.cast_signed(), month, day).ok_or(Phrase::PROBLEM_NO_SUCH_DAY)
}

fn problem(field: &Field, text: &str) -> Option<Msg> {
    let message = field.problem(read(text).err()?).with_text(excerpt(text));
    Some(message.with_min(YEARS[0]).with_max(YEARS[1]))
}

/// Refuses a text field's value unless it is a date.
pub(super) fn require_date(values: &mut Values, field: &Field) {
    if let Some(message) = values.text(field).and_then(|text| problem(field, text)) {
        values.refuse(field, message);
    }
}

pub(crate) fn show(date: Date, locale: &Locale) -> String {
    locale.date(&date.to_string())
}
