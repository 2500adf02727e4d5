//! What a paste brings.

use web_sys::ClipboardEvent;

/// A paste as a file: its HTML if that holds a table, else its plain text. The bytes are UTF-8 after
/// a byte order mark, which overrules any encoding that the HTML declares.
pub(crate) fn pasted_bytes(event: &ClipboardEvent) -> Vec<u8> {
    let text = |kind| event.clipboard_data().and_then(|data| data.get_data(kind).ok());
    let table = text("text/html").filter(|html| html.to_ascii_lowercase().contains("<table"));
    let page = table.map(|html| ["<html>", &html].concat());
    ["\u{feff}", &page.or_else(|| text("text/plain")).unwrap_or_default()].concat().into_bytes()
}
