//! XLSX workbooks, read in one pass within the caps.

use super::archive::Archive;
use super::grid::{Budget, Content, Grid, MOST_CELLS, Place, too_many_cells};
use super::looks::{Font, Run};
use super::number_format::NumberFormat;
use super::refusals::{damaged, limit_sheets};
use super::workbook::{Stored, Workbook};
use super::xml::{Node, Tag, walk};
use crate::base::prelude::*;

/// `C7` is row 6, column 2.
fn place(address: &str) -> Option<Place> {
    let (letters, digits) = address.split_at(address.find(|c: char| c.is_ascii_digit())?);
    let column = letters.bytes().try_fold(0_usize, |sum, letter| {
        sum.checked_mul(26)?
            .checked_add(usize::from(letter.to_ascii_uppercase().checked_sub(b'@')?))
    })?;
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// Takes in an element of a font's or a run's properties.
fn set_font(font: &mut Font, name: &str, tag: Tag) {
    match name {
        "strike" => font.struck = !tag.is("val", &["0", "false"]),
        "vertAlign" => font.raised = tag.is("val", &["superscript"]),
        _ => {}
    }
}

fn add_styles(part: &[u8], book: &mut Workbook) -> Result<(), Msg> {
    let mut list = String::new();
    walk(part, |node| {
        let Node::Open(name, tag) = node else { return Ok(()) };
        let number = |name| tag.number(name).unwrap_or(0);
        match (&*list, name) {
            (
                _,
                "numFmts" | "fonts" | "fills" | "cellStyleXfs" | "cellXfs" | "cellStyles" | "dxfs",
            ) => list = name.into(),
            ("numFmts", "numFmt") => {
                let code = tag.get("formatCode").unwrap_or_default();
                book.formats.insert(number("numFmtId"), NumberFormat::new(&code));
            }
            ("fonts", "font") => book.fonts.push(Font::default()),
            ("fonts", _) => {
                book.fonts.last_mut().into_iter().for_each(|font| set_font(font, name, tag));
            }
            ("cellXfs", "xf") => book.styles.push((number("fontId"), number("numFmtId"))),
            _ => {}
        }
        Ok(())
    })
}

/// Text with each `_x000A_` as the character that it stands for, and line feeds as its line ends.
fn unescaped(mut rest: &str) -> String {
    let mut text = String::new();
    while let Some((before, after)) = rest.split_once("_x") {
        let code = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let letter = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
        text += before;
        text += letter.map_or("_x".into(), String::from).as_str();
        rest = &after[letter.map_or(0, |_| 5)..];
    }
    (text + rest).replace("\r\n", "\n")
}

/// Gathers the runs of a shared or an inline string. Text outside a run is one in the cell's font.
#[derive(Default)]
struct RichText {
    runs: Vec<Run>,
    open: Run,
    in_run: bool,
    in_text: bool,
    in_phonetics: bool,
}

impl RichText {
    fn visit(&mut self, node: &Node) {
        match *node {
            Node::Open("r", _) => self.in_run = true,
            Node::Close("r") => (self.in_run, self.open.font) = (false, None),
            Node::Open("rPh", _) => self.in_phonetics = true,
            Node::Close("rPh") => self.in_phonetics = false,
            Node::Open("t", _) => self.in_text = !self.in_phonetics,
            Node::Close("t") if self.in_text => {
                let text = unescaped(&std::mem::take(&mut self.open.text));
                self.runs.push(Run { text, font: self.open.font });
                self.in_text = false;
            }
            Node::Open(name, tag) if self.in_run => {
                set_font(self.open.font.get_or_insert_default(), name, tag);
            }
            Node::Text(text) if self.in_text => self.open.text += text,
            _ => {}
        }
    }
}

fn add_strings(part: &[u8], book: &mut Workbook) -> Result<(), Msg> {
    let mut text = RichText::default();
    walk(part, |node| {
        text.visit(&node);
        match node {
            Node::Open("sst", tag) if tag.number("uniqueCount") > Some(MOST_CELLS) => {
                Err(too_many_cells())
            }
            Node::Close("si") => book.share(std::mem::take(&mut text).runs),
            _ => Ok(()),
        }
    })
}

/// The cell that a walk through a sheet is in.
#[derive(Default)]
struct OpenCell {
    place: Place,
    style: usize,
    kind: String,
    has_formula: bool,
    in_value: bool,
    value: String,
    inline: RichText,
}

impl OpenCell {
    /// In an `uncalculated` workbook, a program has saved a zero for each formula.
    fn stored(self, uncalculated: bool) -> Result<Stored, Msg> {
        let plain = Stored::Plain;
        Ok(match (&*self.kind, self.value.trim()) {
            _ if !self.inline.runs.is_empty() => Stored::Text(self.inline.runs),
            (_, "0") if self.has_formula && uncalculated => plain(Content::Unsaved),
            // A formula that gives empty text has been worked out.
            ("str", text) => Stored::text(unescaped(text)),
            (_, "") if self.has_formula => plain(Content::Unsaved),
            (_, "") => Stored::Text(Vec::new()),
            ("s", index) => Stored::Shared(index.parse().map_err(damaged)?),
            ("e", name) => plain(Content::Error(name.into())),
            ("b", flag) => plain(Content::Flag(flag == "1" || flag.eq_ignore_ascii_case("true"))),
            ("d", _) => plain(Content::Date),
            (_, text) => text.parse().map_or_else(|_| Stored::text(text.into()), Stored::Number),
        })
    }
}

fn add_cells(
    part: &[u8],
    (book, uncalculated): (&Workbook, bool),
    grid: &mut Grid,
    budget: &mut Budget,
) -> Result<(), Msg> {
    let (mut cell, mut rows, mut next) = (OpenCell::default(), 0_usize, (0, 0));
    walk(part, |node| {
        cell.inline.visit(&node);
        match node {
            Node::Open("col", tag) if tag.is_true("hidden") || tag.is("width", &["0"]) => {
                let end = |name| tag.number(name).unwrap_or(1).saturating_sub(1);
                grid.hidden_columns.add(end("min")..=end("max"));
            }
            Node::Open("row", tag) => {
                rows = tag.number("r").unwrap_or(rows.saturating_add(1));
                next = (rows.saturating_sub(1), 0);
                if tag.is_true("hidden") || tag.is("ht", &["0"]) {
                    grid.hidden_rows.add(next.0..=next.0);
                }
            }
            Node::Open("c", tag) => {
                let place = tag.get("r").and_then(|address| place(&address)).unwrap_or(next);
                let (style, kind) =
                    (tag.number("s").unwrap_or(0), tag.get("t").unwrap_or_default());
                cell = OpenCell { place, style, kind: kind.into(), ..OpenCell::default() };
                next = (place.0, place.1.saturating_add(1));
            }
            Node::Open("f", _) => cell.has_formula = true,
            Node::Open("v", _) => cell.in_value = true,
            Node::Close("v") => cell.in_value = false,
            Node::Text(text) if cell.in_value => cell.value += text,
            Node::Close("c") => {
                let styled = (cell.place, cell.style);
                book.show(std::mem::take(&mut cell).stored(uncalculated)?, styled, grid, budget)?;
            }
            Node::Open("mergeCell", tag) => {
                let area = tag.get("ref").unwrap_or_default();
                if let Some((first, last)) =
                    area.split_once(':').and_then(|(a, b)| place(a).zip(place(b)))
                {
                    grid.merge(first, last, budget)?;
                }
            }
            _ => {}
        }
        Ok(())
    })
}

/// `main` is the name of the part that lists the sheets.
pub(crate) fn read(
    main: &str,
    archive: &mut Archive,
    budget: &mut Budget,
) -> Result<Vec<Grid>, Msg> {
    let (links, mut book) = (archive.relationships(main)?, Workbook::new());
    add_strings(&archive.part(&links.of_kind("sharedStrings", "sharedStrings.xml"))?, &mut book)?;
    add_styles(&archive.part(&links.of_kind("styles", "styles.xml"))?, &mut book)?;
    let (mut sheets, mut uncalculated) = (Vec::new(), false);
    walk(&archive.part(main)?, |node| {
        match node {
            // A module of macros is listed as a sheet without a part.
            Node::Open("sheet", tag) if !tag.is("id", &[""]) => {
                let text = |name| tag.get(name).unwrap_or_default().into_owned();
                let hidden = tag.is("state", &["hidden", "veryHidden"]);
                sheets.push((text("id"), Grid { name: text("name"), hidden, ..Grid::default() }));
            }
            Node::Open("calcPr", tag) => uncalculated = tag.is_true("fullCalcOnLoad"),
            _ => {}
        }
        limit_sheets(sheets.len())
    })?;
    if sheets.is_empty() {
        return Err(damaged(()));
    }
    let read = |(id, mut grid): (String, Grid)| {
        add_cells(&archive.related(&links, &id)?, (&book, uncalculated), &mut grid, budget)?;
        Ok(grid)
    };
    sheets.into_iter().map(read).collect()
}
