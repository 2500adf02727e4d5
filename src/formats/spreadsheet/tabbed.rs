//! Tab-separated text. It is not CSV: a spreadsheet's clipboard quotes only a cell with a tab or a line
//! break, and leaves every other `"` as typed. A saved file may quote more cells, or all.

use std::borrow::Cow;

const LINE_ENDS: [char; 2] = ['\r', '\n'];
const CELL_ENDS: [char; 3] = ['\t', '\r', '\n'];

/// What stands between the quotes, if `text` starts with a whole cell in quotes whose own are doubled.
fn between_quotes(text: &str) -> Option<&str> {
    let (inner, mut end) = (text.strip_prefix('"')?, 0);
    loop {
        end += inner[end..].find('"')?;
        match inner[end + 1..].chars().next() {
            Some('"') => end += 2,
            next => return next.is_none_or(|c| CELL_ENDS.contains(&c)).then_some(&inner[..end]),
        }
    }
}

/// Whether the quotes around `inner` were typed: as ditto marks, for inches or around a word.
/// `is_whole_row` says that the line has as many cells as the row above if its quotes are characters.
fn are_typed(inner: &str, is_whole_row: bool, quotes_all: bool) -> bool {
    let inner = inner.trim_matches(' ');
    if inner.contains('\t') || inner.starts_with(LINE_ENDS) {
        let opens_alone = inner.starts_with(CELL_ENDS) && inner.contains('\t');
        is_whole_row || opens_alone || inner.ends_with(CELL_ENDS)
    } else {
        !quotes_all && inner.chars().all(char::is_alphanumeric)
    }
}

/// Each row's cells, empty ones included.
pub(crate) fn rows(mut rest: &str) -> impl Iterator<Item = Vec<Cow<'_, str>>> {
    let is_quoted = |line: &str| between_quotes(line).is_some_and(|inner| !inner.contains('\t'));
    let quotes_all = is_quoted(rest.trim_start())
        || rest.split(LINE_ENDS).any(|line| line.contains('\t') && line.split('\t').all(is_quoted));
    let mut width = 0;
    std::iter::from_fn(move || {
        let line = rest.split(LINE_ENDS).next().filter(|_| !rest.is_empty())?;
        let (is_whole_row, mut cells) = (line.split('\t').count() == width, Vec::new());
        loop {
            let quoted =
                between_quotes(rest).filter(|inner| !are_typed(inner, is_whole_row, quotes_all));
            let end = quoted.map_or_else(
                || rest.find(CELL_ENDS).unwrap_or(rest.len()),
                |inner| inner.len() + 2,
            );
            cells.push(
                quoted.map_or(rest[..end].into(), |inner| inner.replace("\"\"", "\"").into()),
            );
            let after = &rest[end..];
            rest = after.strip_prefix("\r\n").or(after.get(1..)).unwrap_or_default();
            if !after.starts_with('\t') {
                width = cells.len();
                return Some(cells);
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// With bars between the cells, and `¶` between the rows.
    fn split(text: &str) -> String {
        rows(text).map(|cells| cells.join("|")).collect::<Vec<_>>().join("¶")
    }

    #[test]
    fn a_typed_quote_is_a_character() {
        for text in [
            "2V\t\"\t\"\t48",
            "F1\tA\t600\nF2\t\"\t1800\nF3\t\"\t500\nF4\tB\t700",
            "F1\t600\nF2\t\"\nF3\t\"\nF4\t16\"",
            "450\n\"\n\"\n500\n\"\n16\"",
            "F2\t\"\t16\"",
            "F1\t16\"\t\"A\" line\t\"North\"\t\"\"",
            "F1\tA\t1\nF2\t\"Big\t2\nF3\t16\"\t3",
            "F1\t\" \t \"\t\"open",
        ] {
            assert_eq!(split(text), text.replace('\t', "|").replace('\n', "¶"));
        }
    }

    #[test]
    fn a_cell_with_a_tab_or_a_line_break_is_quoted() {
        assert_eq!(split("Stand\t\"Power\nkW\"\r\nF1\t\"a\tb\"\r\n"), "Stand|Power\nkW¶F1|a\tb");
        assert_eq!(split("a\tb\tc\r\"16\"\"\nroll\"\t\"\nx\"\t\"\r"), "a|b|c¶16\"\nroll|\nx|\"");
    }

    #[test]
    fn a_saved_file_may_quote_other_cells() {
        assert_eq!(
            split("Stand\t\"Power, kW\"\nF1\t\"16 1/2\"\"\"\n\"\"\"\"\t\n"),
            "Stand|Power, kW¶F1|16 1/2\"¶\"|"
        );
        assert_eq!(split("Mill\n\n\"Stand\"\t\"kW\"\n\"F1\"\t\"\""), "Mill¶¶Stand|kW¶F1|");
    }

    proptest! {
        #[test]
        fn what_a_csv_writer_saves_reads_back(
            table in prop::collection::vec(prop::collection::vec("([a1\",]([a1 \",\n]{0,4}[a1\"])?)?", 3), 1..5),
            quotes_all: bool,
        ) {
            let style = if quotes_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
            let mut writer = csv::WriterBuilder::new().delimiter(b'\t').quote_style(style).from_writer(Vec::new());
            for row in &table {
                writer.write_record(row).unwrap();
            }
            let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            prop_assert_eq!(rows(&text).collect::<Vec<_>>(), table);
        }
    }
}
