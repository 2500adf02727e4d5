//! Numbers in cells, and the decimal mark that a file uses.

use super::cell::Fault;
use super::layout::Layout;
use crate::base::form::{Field, Input, Style, Value, excerpt};
use crate::base::quantity::decimal::tidy;
use crate::base::quantity::notation::{
    MARKS, Written, figures, has_own_unit, other_mark, own_size, shown_mark,
};
use crate::base::quantity::{Kind, Quantity, ReadError, Reading, read, read_ratio};
use crate::base::text::Msg;
use crate::formats::spreadsheet::grid::Content;

fn is_ratio(field: &Field) -> bool {
    matches!(&field.input, Input::Number(range) if range.style == Style::Ratio)
}

fn reading(field: &Field, text: &str) -> Result<Reading, ReadError> {
    if is_ratio(field) {
        read_ratio(text)
    } else {
        read(text, field.kind().unwrap_or(Kind::Factor))
    }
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
        [a, b, ..] => digits(a) && digits(b) && (a.len() < 3 || b.len() < 3),
        _ => false,
    }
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
    (fits(decimal) != fits(thousands)).then(|| if fits(decimal) { mark } else { other_mark(mark) })
}

/// The decimal mark of a file whose own numbers all agree on one.
pub fn decimal_mark(layout: &Layout) -> Option<char> {
    let (mut by_form, mut by_range) = (Vec::new(), Vec::new());
    for column in &layout.columns {
        let Some(field) = column.target.field().filter(|f| f.kind().is_some()) else { continue };
        let size = column.sizes(field).map(|sizes| sizes[0]);
        for text in layout.table.lines.iter().filter_map(|line| line.get(column.position)?.text()) {
            if text.contains(MARKS) && reading(field, text).is_ok() {
                by_form.extend(shown_mark(text));
                by_range.extend(size.and_then(|size| mark_by_range(field, text, size)));
            }
        }
    }
    let marks = if by_form.is_empty() { by_range } else { by_form };
    marks.first().copied().filter(|first| marks.iter().all(|mark| mark == first))
}

/// How a column's cells are read.
#[derive(Clone, Copy)]
pub struct Scale<'a> {
    /// The size of the header's unit, or of each of its two.
    pub sizes: &'a [f64],
    /// The file's decimal mark.
    pub mark: Option<char>,
}

/// `724 mm (28.5 in)`, or `724 (28.5)` under a header with both units.
fn in_two_units(field: &Field, text: &str, scale: Scale) -> Option<Written> {
    let texts = figures(text, field.kind()?)?.texts;
    let [first, second] = &texts[..] else { return None };
    let of = |text, size: &f64| of_text(field, text, Scale { sizes: &[*size], ..scale }).ok();
    let (first, second) = (of(first, scale.sizes.first()?)?, of(second, scale.sizes.last()?)?);
    first.agreed(second).filter(|_| first.size != second.size)
}

fn of_text(field: &Field, text: &str, scale: Scale) -> Result<Written, Fault> {
    let about = |key| Msg::new(key).with("label", field.label()).with("text", excerpt(text));
    let (kind, reading) = (field.kind().unwrap_or(Kind::Factor), reading(field, text));
    if is_like_date(text) && (reading.is_err() || is_ratio(field)) {
        return Err(about("sheet.date").into());
    }
    let Ok(reading) = reading else {
        return in_two_units(field, text, scale).ok_or_else(|| match field.read(text) {
            Some(Err(problem)) => Fault {
                message: problem.message,
                choices: problem.meanings.into_iter().map(|one| one.1).collect(),
            },
            _ => field.wrong_type().into(),
        });
    };
    let (size, written) = match scale.sizes {
        _ if has_own_unit(text) => (1.0, own_size(text, kind)),
        [size] => (*size, *size),
        _ => return Err(about("sheet.whichUnit").into()),
    };
    let value = match reading {
        Reading::One(value) => in_base_unit(value, size),
        Reading::Either { thousands, decimal } => {
            let [thousands, decimal] = [thousands, decimal].map(|value| in_base_unit(value, size));
            let show = |value| Quantity::new(value, kind).to_decimals(3);
            match scale.mark.or_else(|| mark_by_range(field, text, size)) {
                Some(mark) if text.trim_end_matches(|c: char| !c.is_numeric()).contains(mark) => {
                    decimal
                }
                Some(_) => thousands,
                // Out of range either way: the range is then the thing to say.
                None if field.accept(Value::Number(decimal)).is_err() => decimal,
                None => {
                    let message = about("sheet.ambiguousNumber").with("thousands", show(thousands));
                    return Err(message.with("decimal", show(decimal)).into());
                }
            }
        }
    };
    Ok(Written { value, size: written })
}

/// A cell's figure in the field's own unit.
pub fn figure(field: &Field, content: &Content, scale: Scale) -> Result<Written, Fault> {
    let problem =
        |key| Err(Msg::new(key).with("label", field.label()).with("text", content.shown()).into());
    match (content, scale.sizes) {
        // Shown as 1/8, it is a reduction by 8.
        (&Content::Fraction(share), _) if is_ratio(field) && share > 0.0 && share < 1.0 => {
            Ok(Written { value: tidy(1.0 / share), size: 1.0 })
        }
        (Content::Number(number) | Content::Fraction(number), &[size]) => {
            Ok(Written { value: in_base_unit(*number, size), size })
        }
        (Content::Number(_) | Content::Fraction(_), _) => problem("sheet.whichUnit"),
        (&Content::Percent(value), _) if field.kind() == Some(Kind::Percent) => {
            Ok(Written { value, size: 1.0 })
        }
        (Content::Percent(_), _) => problem("sheet.percent"),
        (Content::Text(text) | Content::Formatted(text), _) => of_text(field, text, scale),
        _ => Err(field.wrong_type().into()),
    }
}
