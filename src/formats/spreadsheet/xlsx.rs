//! XLSX workbooks, streamed cell by cell within the caps.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::rc::Rc;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::archive::Archive;
use super::grid::{Budget, Grid, Place};
use super::looks::{Font, Looks, Run, Styles};
use super::refusals::{damaged, limit_sheets};
use super::xml::{Node, Tag, walk};
use crate::base::text::Msg;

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

fn styles(part: &[u8]) -> Result<Styles, Msg> {
    let (mut styles, mut list) = (Styles::default(), String::new());
    walk(part, |node| {
        let Node::Open(name, tag) = node else { return Ok(()) };
        let number = |name| tag.number(name).unwrap_or(0);
        match (&*list, name) {
            (
                _,
                "numFmts" | "fonts" | "fills" | "cellStyleXfs" | "cellXfs" | "cellStyles" | "dxfs",
            ) => list = name.into(),
            ("numFmts", "numFmt") => {
                _ = styles
                    .formats
                    .insert(number("numFmtId"), tag.get("formatCode").unwrap_or_default().into());
            }
            ("fonts", "font") => styles.fonts.push(Font::default()),
            ("fonts", _) => {
                styles.fonts.last_mut().into_iter().for_each(|font| set_font(font, name, tag));
            }
            ("cellXfs", "xf") => styles.cells.push((number("fontId"), number("numFmtId"))),
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// Gathers the runs of a shared or an inline string.
#[derive(Default)]
struct RichText {
    runs: Vec<Run>,
    in_run: bool,
    in_text: bool,
}

impl RichText {
    fn visit(&mut self, node: &Node) {
        match (node, self.runs.last_mut().filter(|_| self.in_run)) {
            (Node::Open("r", _), _) => {
                self.runs.push(Run::default());
                self.in_run = true;
            }
            (Node::Close("r"), _) => self.in_run = false,
            (Node::Open("t", _), _) => self.in_text = true,
            (Node::Close("t"), _) => self.in_text = false,
            (Node::Open(name, tag), Some(run)) => {
                set_font(run.font.get_or_insert_default(), name, *tag);
            }
            (Node::Text(text), Some(run)) if self.in_text => {
                run.text += &text.replace("_x000D_", "");
            }
            _ => {}
        }
    }

    fn take(&mut self) -> Option<Rc<[Run]>> {
        Some(std::mem::take(&mut self.runs)).filter(|runs| !runs.is_empty()).map(Rc::from)
    }
}

/// The shared strings that have runs, by their index.
fn rich_strings(part: &[u8]) -> Result<BTreeMap<usize, Rc<[Run]>>, Msg> {
    let (mut all, mut index, mut text) = (BTreeMap::new(), 0, RichText::default());
    walk(part, |node| {
        text.visit(&node);
        if let Node::Close("si") = node {
            all.extend(text.take().map(|runs| (index, runs)));
            index += 1;
        }
        Ok(())
    })?;
    Ok(all)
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
}

/// What every sheet of a workbook shares.
struct Book {
    strings: BTreeMap<usize, Rc<[Run]>>,
    /// Each sheet's relationship, by the sheet's name.
    sheets: BTreeMap<String, String>,
    /// Whether a program wrote it without working out its formulas. Their values are then zeros.
    uncalculated: bool,
}

impl Book {
    fn open(archive: &mut Archive) -> Result<Self, Msg> {
        let strings = rich_strings(&archive.part("xl/sharedStrings.xml")?)?;
        let mut book = Self { strings, sheets: BTreeMap::new(), uncalculated: false };
        walk(&archive.part("xl/workbook.xml")?, |node| {
            match node {
                Node::Open("sheet", tag) => book
                    .sheets
                    .extend(tag.get("name").zip(tag.get("id")).map(|(a, b)| (a.into(), b.into()))),
                Node::Open("calcPr", tag) => book.uncalculated = tag.is_true("fullCalcOnLoad"),
                _ => {}
            }
            Ok(())
        })?;
        Ok(book)
    }

    fn close(
        &self,
        cell: &OpenCell,
        inline: Option<&Rc<[Run]>>,
        looks: &mut Looks,
    ) -> Result<(), Msg> {
        let value = cell.value.trim();
        let shared =
            value.parse().ok().filter(|_| cell.kind == "s").and_then(|at| self.strings.get(&at));
        if let Some(runs) = inline.or(shared) {
            looks.runs(cell.place, runs);
        }
        // A formula that gives empty text has been worked out.
        if cell.has_formula
            && (value.is_empty() && cell.kind != "str" || value == "0" && self.uncalculated)
        {
            looks.unsaved(cell.place);
        }
        if value.is_empty() && cell.kind != "inlineStr" {
            looks.count()
        } else {
            looks.style(cell.place, cell.style)
        }
    }

    fn looks(&self, part: &[u8]) -> Result<Looks, Msg> {
        let (mut looks, mut cell, mut inline) =
            (Looks::default(), OpenCell::default(), RichText::default());
        let (mut rows, mut next) = (0_usize, (0, 0));
        walk(part, |node| {
            inline.visit(&node);
            match node {
                Node::Open("col", tag) if tag.is_true("hidden") || tag.is("width", &["0"]) => {
                    let end = |name| tag.number(name).unwrap_or(1).saturating_sub(1);
                    looks.grid.hidden_columns.add(end("min")..=end("max"));
                }
                Node::Open("row", tag) => {
                    rows = tag.number("r").unwrap_or(rows.saturating_add(1));
                    next = (rows.saturating_sub(1), 0);
                    if tag.is_true("hidden") || tag.is("ht", &["0"]) {
                        looks.grid.hidden_rows.add(next.0..=next.0);
                    }
                    looks.count()?;
                }
                Node::Open("c", tag) => {
                    let place = tag.get("r").and_then(|address| place(&address)).unwrap_or(next);
                    let (style, kind) =
                        (tag.number("s").unwrap_or(0), tag.get("t").unwrap_or_default().into());
                    (cell, next) = (
                        OpenCell { place, style, kind, ..OpenCell::default() },
                        (place.0, place.1.saturating_add(1)),
                    );
                }
                Node::Open("f", _) => cell.has_formula = true,
                Node::Open("v", _) => cell.in_value = true,
                Node::Close("v") => cell.in_value = false,
                Node::Text(text) if cell.in_value => cell.value += text,
                Node::Close("c") => self.close(&cell, inline.take().as_ref(), &mut looks)?,
                Node::Open("mergeCell", tag) => {
                    let area = tag.get("ref").unwrap_or_default();
                    if let Some((first, last)) =
                        area.split_once(':').and_then(|(a, b)| place(a).zip(place(b)))
                    {
                        looks.merge(first, last)?;
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(looks)
    }
}

pub fn read(bytes: &[u8], archive: &mut Archive, budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    let mut values = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = values.sheets_metadata().to_vec();
    if sheets.is_empty() {
        return Err(damaged(()));
    }
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    limit_sheets(sheets.len())?;
    let (book, parts) = (Book::open(archive)?, archive.relationships("workbook.xml")?);
    let styles = styles(&archive.part("xl/styles.xml")?)?;
    let read = |sheet: calamine::Sheet| {
        let part =
            book.sheets.get(&sheet.name).and_then(|id| parts.get(id)).ok_or_else(|| damaged(()))?;
        let mut looks = book.looks(&archive.part(part)?)?;
        let mut cells = values.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            looks.add(cell.get_position(), cell.get_value(), &styles, budget)?;
        }
        let hidden = sheet.visible != SheetVisible::Visible;
        Ok(Grid { name: sheet.name, hidden, ..looks.finish(&styles, budget)? })
    };
    sheets.into_iter().map(read).collect()
}
