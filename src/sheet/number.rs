//! Numbers in cells, and the decimal mark that a file uses.

use super::grid::Content;
use super::layout::Layout;
use super::names::unit_size;
use crate::form::{Field, Input, Style, Value, excerpt};
use crate::quantity::decimal::tidy;
use crate::quantity::{Kind, Quantity, ReadError, Reading, read, read_ratio};
use crate::text::Msg;

const MARKS: [char; 2] = ['.', ','];

fn other(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

fn reading(field: &Field, text: &str) -> Result<Reading, ReadError> {
    match &field.input {
        Input::Number(range) if range.style == Style::Ratio => read_ratio(text),
        _ => read(text, field.kind().unwrap_or(Kind::Factor)),
    }
}

/// Whether a number is followed by a unit, which then overrules the header's.
pub fn has_own_unit(text: &str) -> bool {
    let number = text.trim_start_matches(['Ø', 'ø', '⌀']);
    !number.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || ".,'’+-−eE:/".contains(c))
        || number.ends_with(['\'', '’'])
}

/// `1/8/2026`, `27:01:00`, `08:01` or `1-May`: what a spreadsheet makes of a ratio or a decimal.
fn is_like_date(text: &str) -> bool {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let padded = |part: &str| digits(part) && part.len() == 2 && part.starts_with('0');
    match text.split([':', '/', '-']).collect::<Vec<_>>()[..] {
        [a, b] if text.contains('-') => {
            digits(a) && b.len() == 3 && b.chars().all(char::is_alphabetic)
        }
        [a, b] => padded(a) || padded(b),
        [a, b, ..] => digits(a) && digits(b),
        _ => false,
    }
}

/// The decimal mark that a number shows by its form alone.
fn shown_mark(text: &str) -> Option<char> {
    text.split(|c: char| !c.is_ascii_digit() && !MARKS.contains(&c)).find_map(|run| {
        let run = run.trim_end_matches(MARKS);
        let last = run.chars().rfind(|c| MARKS.contains(c))?;
        let Ok(Reading::One(_)) = read(run, Kind::Factor) else { return None };
        Some(if run.matches(last).count() > 1 { other(last) } else { last })
    })
}

fn in_base_unit(value: f64, size: f64) -> f64 {
    if size == 1.0 { value } else { tidy(value * size) }
}

/// The decimal mark under which `1,250` is in its field's range, if there is only one.
fn mark_by_range(field: &Field, text: &str, size: f64) -> Option<char> {
    let Ok(Reading::Either { thousands, decimal }) = reading(field, text) else { return None };
    let size = if has_own_unit(text) { 1.0 } else { size };
    let fits = |value| field.accept(Value::Number(in_base_unit(value, size))).is_ok();
    let mark = text.chars().find(|c| MARKS.contains(c))?;
    (fits(decimal) != fits(thousands)).then(|| if fits(decimal) { mark } else { other(mark) })
}

/// The decimal mark of a file whose own numbers all agree on one.
pub fn decimal_mark(layout: &Layout) -> Option<char> {
    let (mut by_form, mut by_range) = (Vec::new(), Vec::new());
    for column in &layout.columns {
        let Some(field) = column.target.field().filter(|f| f.kind().is_some()) else { continue };
        let size = unit_size(field, &column.unit);
        for text in layout.lines.iter().filter_map(|line| line.get(column.position)?.text()) {
            if text.contains(MARKS) && reading(field, text).is_ok() {
                by_form.extend(shown_mark(text));
                by_range.extend(size.and_then(|size| mark_by_range(field, text, size)));
            }
        }
    }
    let marks = if by_form.is_empty() { by_range } else { by_form };
    marks.first().copied().filter(|first| marks.iter().all(|mark| mark == first))
}

fn of_text(field: &Field, text: &str, size: f64, mark: Option<char>) -> Result<f64, Msg> {
    let about = |key| Msg::new(key).with("label", field.label()).with("text", excerpt(text));
    if is_like_date(text) {
        return Err(about("sheet.date"));
    }
    let size = if has_own_unit(text) { 1.0 } else { size };
    match reading(field, text) {
        Ok(Reading::One(value)) => Ok(in_base_unit(value, size)),
        Ok(Reading::Either { thousands, decimal }) => {
            let [thousands, decimal] = [thousands, decimal].map(|value| in_base_unit(value, size));
            let show = |v| Quantity::new(v, field.kind().unwrap_or(Kind::Factor)).to_decimals(3);
            match mark.or_else(|| mark_by_range(field, text, size)) {
                Some(mark)
                    if text.trim_end_matches(|c: char| !c.is_ascii_digit()).contains(mark) =>
                {
                    Ok(decimal)
                }
                Some(_) => Ok(thousands),
                // Out of range either way: the range is then the thing to say.
                None if field.accept(Value::Number(decimal)).is_err() => Ok(decimal),
                None => Err(about("sheet.ambiguousNumber")
                    .with("thousands", show(thousands))
                    .with("decimal", show(decimal))),
            }
        }
        Err(_) => Err(match field.read(text) {
            Some(Err(problem)) => problem.message,
            _ => field.wrong_type(),
        }),
    }
}

/// A cell's figure in the field's own unit. `size` is that of the header's unit.
pub fn figure(field: &Field, content: &Content, size: f64, mark: Option<char>) -> Result<f64, Msg> {
    match content {
        Content::Number(number) => Ok(in_base_unit(*number, size)),
        Content::Percent(percent) if field.kind() == Some(Kind::Percent) => Ok(*percent),
        Content::Percent(_) => Err(Msg::new("sheet.percent")
            .with("label", field.label())
            .with("text", content.shown())),
        Content::Text(text) => of_text(field, text, size, mark),
        _ => Err(field.wrong_type()),
    }
}
