//! One cell, as the text that its field would hold had it been typed.

use super::grid::Content;
use super::{encoding, names, number};
use crate::form::{Field, Input, Value, YES, excerpt, unambiguous};
use crate::text::Msg;

/// Refuses a cell that no field can take. `doubtful` is whether the file's code page is in doubt.
pub fn usable(content: &Content, label: Msg, doubtful: bool) -> Result<(), Msg> {
    let cause = match content {
        Content::Date => Msg::new("sheet.date"),
        Content::Error(error) => Msg::new("sheet.errorCell").with("text", error.as_str()),
        Content::Text(text) if doubtful => match encoding::as_cyrillic(text) {
            Some(other) => Msg::new("sheet.ambiguousText")
                .with("western", excerpt(text))
                .with("cyrillic", excerpt(&other)),
            None => return Ok(()),
        },
        _ => return Ok(()),
    };
    Err(cause.with("label", label))
}

/// `size` is that of the header's unit, and `mark` the file's decimal mark.
pub fn entry(
    field: &Field,
    content: &Content,
    size: f64,
    mark: Option<char>,
) -> Result<String, Msg> {
    let option = |options: &[&'static str], label: &dyn Fn(&'static str) -> Msg| {
        let text = content.shown();
        names::option(&text, options).map(String::from).ok_or_else(|| {
            let labels: Vec<_> = options.iter().copied().map(label).collect();
            field.problem("choice").with("text", excerpt(&text)).with("options", labels)
        })
    };
    match &field.input {
        Input::Text => Ok(content.shown()),
        Input::Flag => option(&[YES, "no"], &Msg::new),
        Input::Choice(options) => option(options, &|option| Msg::at(&["field", field.key, option])),
        Input::Number(_) => {
            let figure = number::figure(field, content, size, mark)?;
            field.accept(Value::Number(figure)).map_err(|problem| problem.message)?;
            Ok(unambiguous(figure))
        }
    }
}
