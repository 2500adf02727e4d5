//! A line's cells.

use std::ops::Range;

/// What recorders and spreadsheets write in place of a value.
const MISSING: [&[u8]; 12] =
    [b"", b"bad", b"#nv", b"-", b"--", b"?", b"na", b"n/a", b"#n/a", b"nan", b"null", b"none"];

pub fn is_missing(cell: &[u8]) -> bool {
    MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// A cell without the spaces and quotes around it.
pub(crate) fn bare(mut cell: &[u8]) -> &[u8] {
    while let [b' ' | b'"' | b'\t' | b'\r' | b'\n', rest @ ..] = cell {
        cell = rest;
    }
    while let [rest @ .., b' ' | b'"' | b'\t' | b'\r' | b'\n'] = cell {
        cell = rest;
    }
    cell
}

/// Puts the place of each cell into `found`.
pub(crate) fn split(line: &[u8], delimiter: u8, found: &mut Vec<Range<usize>>) {
    found.clear();
    let (mut start, mut is_quoted) = (0, false);
    for (at, &byte) in line.iter().enumerate() {
        if byte == delimiter && !is_quoted {
            found.push(start..at);
            start = at + 1;
        } else if byte == b'"' {
            is_quoted = !is_quoted;
        }
    }
    found.push(start..line.len());
    if delimiter == b' ' {
        found.retain(|cell| !line[cell.clone()].trim_ascii().is_empty());
    }
}

/// A line's cells, as the scanner sees them.
pub fn cells(line: &str, delimiter: u8) -> Vec<&str> {
    let mut found = Vec::new();
    split(line.as_bytes(), delimiter, &mut found);
    let text = |cell| std::str::from_utf8(bare(&line.as_bytes()[cell])).unwrap_or_default();
    found.into_iter().map(text).collect()
}
