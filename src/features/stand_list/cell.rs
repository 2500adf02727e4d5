//! One cell, as the text that each of its fields would hold had it been typed.

use super::columns::Column;
use super::names;
use super::number::{self, Scale};
use crate::base::form::{Field, Input, Value, YES, excerpt, on_one_shaft, unambiguous};
use crate::base::quantity::notation::Written;
use crate::base::text::Msg;
use crate::formats::spreadsheet::CodePage;
use crate::formats::spreadsheet::grid::{Cell, Content};
use crate::sizing::Sizer;

/// What is wrong with a cell, and the texts that would each mend it.
pub struct Fault {
    pub message: Msg,
    pub choices: Vec<String>,
}

/// What a cell gives a field.
pub struct Entry {
    pub field: &'static Field,
    pub text: String,
    pub figure: Option<Written>,
}

/// All that a cell's reading depends on, besides its column.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub product: &'static dyn Sizer,
    pub scale: Scale<'a>,
    pub twin: bool,
}

impl From<Msg> for Fault {
    fn from(message: Msg) -> Self {
        Self { message, choices: Vec::new() }
    }
}

/// Refuses a cell that no field can take. `taken` is whether the user has taken its struck-out line in.
pub fn usable(
    cell: &Cell,
    column: &Column,
    code_page: Option<CodePage>,
    taken: bool,
) -> Result<(), Fault> {
    let is_free_text = column.target.field().is_some_and(|field| field.input == Input::Text);
    let (message, choices) = match &cell.content {
        Content::Date => (Msg::new("sheet.date"), Vec::new()),
        Content::Unsaved => (Msg::new("sheet.unsaved"), Vec::new()),
        Content::Error(error) => {
            (Msg::new("sheet.errorCell").with("text", excerpt(error)), Vec::new())
        }
        Content::Revised { struck, kept } if !is_free_text => {
            let message = Msg::new("sheet.revised")
                .with("struck", excerpt(struck))
                .with("kept", excerpt(kept));
            (message, vec![kept.clone(), struck.clone()])
        }
        content if cell.struck && !taken => (
            Msg::new("sheet.struckCell").with("text", excerpt(&content.shown())),
            vec![content.shown(), String::new()],
        ),
        content => {
            let text = content.text().unwrap_or_default();
            let Some((page, other)) = code_page.and_then(|page| page.other_reading(text)) else {
                return Ok(());
            };
            let message = Msg::new("sheet.ambiguousText").with("western", excerpt(text));
            (message.with("other", excerpt(&other)).with("page", page), Vec::new())
        }
    };
    Err(Fault { message: message.with("label", column.target.label()), choices })
}

fn of_figure(field: &'static Field, figure: Written) -> Result<Entry, Fault> {
    field.accept(Value::Number(figure.value)).map_err(|problem| problem.message)?;
    Ok(Entry { field, text: unambiguous(figure.value), figure: Some(figure) })
}

fn motors(field: &'static Field, of_stand: f64, twin: bool) -> Result<Entry, Fault> {
    let whole = of_figure(field, Written { value: of_stand, size: 1.0 })?.text.parse().unwrap_or(1);
    let count = on_one_shaft(whole, twin)
        .ok_or_else(|| Msg::new("sheet.oddMotors").with("count", whole))?;
    of_figure(field, Written { value: count.into(), size: 1.0 })
}

/// Half of a travel that its cell or its header gives to each side, as in `±150`.
fn to_each_side(field: &Field, content: &Content, column: &Column) -> Option<Content> {
    const SIGNS: [&str; 5] = ["±", "+/-", "+/−", "+ / -", "+-"];
    if field.key != "shiftingMm" {
        return None;
    }
    let text = content.shown();
    let of_cell = SIGNS.iter().find_map(|sign| text.strip_prefix(sign));
    let of_header = SIGNS.iter().any(|sign| column.header.contains(sign)).then(|| content.clone());
    of_cell.map(|half| Content::Text(half.trim().into())).or(of_header)
}

fn figures(
    field: &'static Field,
    content: &Content,
    column: &Column,
    line: Context,
) -> Result<Vec<Entry>, Fault> {
    let Context { product, scale, twin } = line;
    if let Some(half) = to_each_side(field, content, column) {
        let half = number::figure(field, &half, scale)?;
        return Ok(vec![of_figure(field, Written { value: 2.0 * half.value, ..half })?]);
    }
    let named = |key| product.form().iter().find(|field| field.key == key);
    let part = |field, text: String| number::figure(field, &Content::Text(text), scale);
    let fault = match number::figure(field, content, scale) {
        Ok(count) if field.key == "motorCount" && !column.counts_one_shaft() => {
            return Ok(vec![motors(field, count.value, twin)?]);
        }
        Ok(figure) => return Ok(vec![of_figure(field, figure)?]),
        Err(fault) => fault,
    };
    let text = content.shown();
    if let Some((count, each)) = field.motors(&text) {
        let each = part(field, each)?;
        return match named("motorCount") {
            Some(counted) => {
                Ok(vec![of_figure(field, each)?, motors(counted, count.into(), twin)?])
            }
            None => Ok(vec![of_figure(
                field,
                Written { value: each.value * f64::from(count), ..each },
            )?]),
        };
    }
    // Two figures under a maximum's header may both be maxima, so neither becomes a minimum.
    match field.range(&text).filter(|[low, _]| low.0 == field.key && scale.sizes.len() == 1) {
        Some(ends) => ends
            .into_iter()
            .filter_map(|(key, text)| Some((named(key)?, text)))
            .map(|(end, text)| of_figure(end, part(end, text)?))
            .collect(),
        None => Err(fault),
    }
}

/// What a cell gives: its own field, and any other that it speaks of.
pub fn entries(
    field: &'static Field,
    content: &Content,
    column: &Column,
    line: Context,
) -> Result<Vec<Entry>, Fault> {
    let option = |options: &[&'static str], label: &dyn Fn(&'static str) -> Msg| {
        let text = content.shown();
        names::option(&text, options).map(String::from).ok_or_else(|| {
            let labels: Vec<_> = options.iter().copied().map(label).collect();
            field.problem("choice").with("text", excerpt(&text)).with("options", labels)
        })
    };
    let text = match &field.input {
        Input::Text => content.shown(),
        Input::Flag => option(&[YES, "no"], &Msg::new)?,
        Input::Choice(options) => {
            option(options, &|option| Msg::at(&["field", field.key, option]))?
        }
        Input::Number(_) => return figures(field, content, column, line),
    };
    Ok(vec![Entry { field, text, figure: None }])
}
