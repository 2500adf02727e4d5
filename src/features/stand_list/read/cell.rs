//! One cell's figures. The fields' own parser reads them, with the column's unit and notation.

use super::problem::{Fault, Remedy};
use crate::base::form::{self, Input, Notation, Style, Value};
use crate::base::prelude::*;
use crate::base::quantity::notation::{
    MARKS, Written, figures, has_own_unit, normalised, own_size, plain,
};
use crate::base::quantity::{Reading, read};
use crate::features::stand_list::target::Target;
use crate::formats::spreadsheet::grid::{Cell, Content};
use crate::sizing::spread;

/// How a column's cells are read.
pub(crate) struct Scale<'a> {
    /// The unit of a figure that names none. With two, the cell has a figure in each.
    pub units: Vec<&'a str>,
    pub notations: &'a [Notation],
}

/// What a cell says: one figure, so many motors of one power, or the two ends of a range.
pub(crate) enum Said {
    One(Written),
    Motors(u8, Written),
    Range([(&'static Field, Written); 2]),
}

/// Refuses a cell that no field can take. `taken` is whether the user has taken its struck-out line in.
pub(crate) fn usable(cell: &Cell, target: Target, taken: bool) -> Result<(), Fault> {
    let is_free_text = target.field().is_some_and(|field| field.input == Input::Text);
    let (message, choices) = match &cell.content {
        Content::Date => (Phrase::SHEET_DATE.msg(), Vec::new()),
        Content::Unsaved => (Phrase::SHEET_UNSAVED.msg(), Vec::new()),
        Content::Error(error) => (Phrase::SHEET_ERROR_CELL.with_text(excerpt(error)), Vec::new()),
        Content::Revised { struck, kept } if !is_free_text => {
            let message =
                Phrase::SHEET_REVISED.with_struck(excerpt(struck)).with_kept(excerpt(kept));
            (message, vec![kept.clone(), struck.clone()])
        }
        content if cell.struck && !taken => (
            Phrase::SHEET_STRUCK_CELL.with_text(excerpt(&content.shown())),
            vec![content.shown(), String::new()],
        ),
        _ => return Ok(()),
    };
    Err(Fault { message: message.with_label(target.label()), remedy: Remedy::Retype(choices) })
}

fn is_ratio(field: &Field) -> bool {
    matches!(&field.input, Input::Number(range) if range.style == Style::Ratio)
}

fn about(phrase: Phrase, field: &Field, text: &str) -> Msg {
    phrase.with_label(field.label()).with_text(excerpt(text))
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

/// The text with each number such as `1,250` written so that it has one reading.
fn with_mark(text: &str, mark: char) -> String {
    let is_of_number = |c: char| c.is_ascii_digit() || MARKS.contains(&c);
    // Two dots part the ends of a range.
    let pieces =
        text.split_inclusive(|c| !is_of_number(c)).flat_map(|one| one.split_inclusive(".."));
    let settled = pieces.map(|piece| {
        let number = piece.trim_matches(|c: char| !c.is_ascii_digit());
        match read(number, Kind::Factor) {
            Ok(Reading::Either { .. }) if number.contains(mark) => {
                piece.replacen(number, &format!("{number}0"), 1)
            }
            Ok(Reading::Either { .. }) => piece.replacen(number, &number.replace(MARKS, ""), 1),
            _ => piece.into(),
        }
    });
    settled.collect()
}

/// A cell as it would have been typed. `mark` is the table's decimal mark.
pub(crate) fn typed(field: &Field, content: &Content, mark: Option<char>) -> Result<String, Fault> {
    Ok(match (content, mark) {
        (&Content::Fraction(share), _) if is_ratio(field) && share > 0.0 && share < 1.0 => {
            format!("1/{}", unambiguous(decimal::tidy(1.0 / share)))
        }
        (Content::Number(number) | Content::Fraction(number), _) => unambiguous(*number),
        (Content::Percent(number), _) if field.kind() == Some(Kind::Percent) => {
            unambiguous(*number) + " %"
        }
        (Content::Percent(_), _) => {
            return Err(about(Phrase::SHEET_PERCENT, field, &content.shown()).into());
        }
        (Content::Formatted(text), _) => with_mark(text, '.'),
        (Content::Text(text), Some(mark)) if text.contains(MARKS) || !text.is_ascii() => {
            with_mark(&normalised(text), mark)
        }
        (Content::Text(text), _) => text.clone(),
        _ => return Err(field.wrong_type().into()),
    })
}

/// A field's problem as a cell's. A text that is offered must not take the column's unit again.
fn fault(field: &Field, text: &str, problem: form::Problem) -> Fault {
    if let (true, [thousands, decimal]) = (problem.is_of_mark, &problem.meanings[..]) {
        let message =
            about(Phrase::SHEET_AMBIGUOUS_NUMBER, field, text).with_thousands(thousands.0);
        return Fault { message: message.with_decimal(decimal.0), remedy: Remedy::Mark };
    }
    let is_several = problem.message.is(Phrase::PROBLEM_SEVERAL);
    let offered = problem.meanings.into_iter().map(|(figure, text)| {
        if is_several { text } else { format!("{text} {}", figure.kind.symbol()).trim().into() }
    });
    Fault { message: problem.message, remedy: Remedy::Retype(offered.collect()) }
}

fn figure(field: &Field, text: &str, scale: &Scale) -> Result<Written, Fault> {
    let kind = field.kind().unwrap_or(Kind::Factor);
    if !text.bytes().all(|byte| byte.is_ascii_digit())
        && let Some(problem) = field.foreign_symbol(text)
    {
        return Err(fault(field, text, problem));
    }
    let readings = (!scale.notations.is_empty()).then(|| field.readings(text)).flatten();
    let mut readings = readings.into_iter().flat_map(|readings| readings.all);
    if let Some((_, value)) = readings.find(|reading| scale.notations.contains(&reading.0)) {
        return Ok(Written { value, size: 1.0 });
    }
    let several = || figures(text, kind).map(|found| found.texts);
    let whole = match scale.units[..] {
        [unit] if kind.unit_size(unit) == Some(1.0) => text.into(),
        _ if kind == Kind::Factor || has_own_unit(text) => text.into(),
        [] => return Err(about(Phrase::SHEET_NO_UNIT, field, text).into()),
        [unit] if several().is_none() => format!("{} {unit}", plain(text)),
        [_] => text.into(),
        [first, second, ..] => match several().as_deref() {
            Some([one, other]) => format!("{one} {first} ({other} {second})"),
            _ => return Err(about(Phrase::SHEET_WHICH_UNIT, field, text).into()),
        },
    };
    match field.read(&whole).unwrap_or_else(|| Err(field.wrong_type().into())) {
        Ok(Value::Number(value)) if !(is_ratio(field) && is_like_date(text)) => {
            let is_bare = whole.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
            Ok(Written { value, size: if is_bare { 1.0 } else { own_size(&whole, kind) } })
        }
        Err(problem) if !is_like_date(text) => Err(fault(field, text, problem)),
        _ => Err(about(Phrase::SHEET_DATE, field, text).into()),
    }
}

pub(crate) fn read_figures(field: &Field, text: &str, scale: &Scale) -> Result<Said, Fault> {
    let fault = match figure(field, text, scale) {
        Ok(figure) => return Ok(Said::One(figure)),
        Err(fault) if field.foreign_symbol(text).is_some() => return Err(fault),
        Err(fault) => fault,
    };
    if let Some((count, each)) = spread::motors(field, text) {
        return Ok(Said::Motors(count, figure(field, &each, scale)?));
    }
    // Two figures under a maximum's header may both be maxima, so neither becomes a minimum.
    let range = spread::range(field, text)
        .filter(|[low, _]| low.0.key == field.key && scale.units.len() < 2);
    let Some([low, high]) = range else { return Err(fault) };
    Ok(Said::Range([
        (low.0, figure(field, &low.1, scale)?),
        (high.0, figure(field, &high.1, scale)?),
    ]))
}
