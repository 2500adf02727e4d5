//! OpenDocument spreadsheets. A row or a cell may stand for a million like it, so they are streamed.

use std::collections::BTreeMap;

use super::archive::Archive;
use super::grid::{Area, Budget, Cell, Content, Grid, trimmed};
use super::looks::{Font, Run, of_runs};
use super::ods_styles::{Style, Styles};
use super::refusals::{damaged, limit_sheets};
use super::xml::{Node, Tag, walk};
use crate::base::prelude::*;

/// The cell that the walk is in.
#[derive(Default)]
struct OpenCell {
    kind: String,
    value: String,
    style: Style,
    has_formula: bool,
    repeats: usize,
    /// The rows and columns that it spans.
    spans: (usize, usize),
    runs: Vec<Run>,
    /// The cell's own, then that of each open span.
    fonts: Vec<Font>,
    paragraphs: usize,
    in_paragraph: bool,
}

impl OpenCell {
    fn write(&mut self, text: &str) {
        self.runs.push(Run { text: text.into(), font: self.fonts.last().copied() });
    }

    fn close(&self, styles: &Styles) -> Option<Cell> {
        let font = self.fonts.first().copied().unwrap_or_default();
        let shown: String = self.runs.iter().map(|run| &*run.text).collect();
        let number = self.value.parse::<f64>().ok().filter(|value| value.is_finite());
        let is_figure = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,'’-−+E".contains(c);
        // Some programs save an error as the number 0.
        let is_named =
            shown.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphabetic));
        let is_error = number.is_some() && (is_named || shown.starts_with("Err:"));
        let content = match (&*self.kind, number, styles.format(self.style)) {
            (kind, ..) if kind == "error" || is_error => Content::Error(shown),
            ("date" | "time", ..) => Content::Date,
            ("boolean", ..) => Content::Flag(self.value == "true"),
            ("float" | "currency" | "percentage", Some(number), Some(format)) => match format {
                Some(format) => format.show(number),
                None if trimmed(&shown).is_empty() => Content::Unsaved,
                None => Content::Text(trimmed(&shown).into()),
            },
            ("percentage", Some(number), _) => Content::Percent(tidy(number * 100.0)),
            ("float" | "currency", Some(number), _) if shown.chars().all(is_figure) => {
                Content::Number(number)
            }
            ("", ..) if self.has_formula && self.paragraphs == 0 => Content::Unsaved,
            ("string", ..) if self.paragraphs == 0 => Content::of_text(&self.value)?,
            _ => return of_runs(&self.runs, font, (0, 0)),
        };
        Some(Cell { content, struck: font.struck, origin: (0, 0) })
    }
}

#[derive(Default)]
struct Walker {
    styles: Styles,
    grids: Vec<Grid>,
    /// The style of each run of columns, by its first.
    column_styles: BTreeMap<usize, Style>,
    columns: usize,
    row: usize,
    row_repeats: usize,
    row_style: Option<Style>,
    /// The row's cells so far: the first column of each, and how often it repeats.
    row_cells: Vec<(usize, usize, Cell)>,
    column: usize,
    cell: Option<OpenCell>,
    /// How deep the walk is in a comment or a drawing, whose text is no cell's.
    aside: usize,
}

fn count(tag: Tag, name: &str) -> usize {
    tag.number(name).unwrap_or(1).max(1)
}

impl Walker {
    fn open_cell(&mut self, tag: Tag) {
        let of_column = self.column_styles.range(..=self.column).next_back().map(|found| *found.1);
        let own = self.styles.named(tag, "style-name");
        let style = own.or(self.row_style).or(of_column).unwrap_or_default();
        let value =
            ["value", "boolean-value", "string-value"].iter().find_map(|name| tag.get(name));
        let kind = tag.get("calcext:value-type").or_else(|| tag.get("value-type"));
        self.cell = Some(OpenCell {
            kind: kind.unwrap_or_default().into(),
            value: value.unwrap_or_default().into(),
            style,
            has_formula: tag.get("formula").is_some(),
            repeats: count(tag, "number-columns-repeated"),
            spans: (count(tag, "number-rows-spanned"), count(tag, "number-columns-spanned")),
            fonts: vec![style.over(Font::default())],
            ..OpenCell::default()
        });
    }

    fn open(&mut self, name: &str, tag: Tag) -> Result<(), Msg> {
        let is_hidden = || tag.is("visibility", &["collapse", "filter"]);
        let span = self.styles.named(tag, "text:style-name").unwrap_or_default();
        match (name, self.grids.last_mut(), &mut self.cell) {
            ("table", ..) => {
                let hidden = self.styles.named(tag, "style-name").is_some_and(|style| style.hidden);
                self.grids.push(Grid {
                    name: tag.get("name").unwrap_or_default().into(),
                    hidden,
                    ..Grid::default()
                });
                (self.row, self.columns, self.column_styles) = (0, 0, BTreeMap::new());
                limit_sheets(self.grids.len())?;
            }
            ("table-column", Some(grid), _) => {
                let first = self.columns;
                self.columns = first.saturating_add(count(tag, "number-columns-repeated"));
                if is_hidden() {
                    grid.hidden_columns.add(first..=self.columns - 1);
                }
                self.column_styles.insert(
                    first,
                    self.styles.named(tag, "default-cell-style-name").unwrap_or_default(),
                );
            }
            ("table-row", Some(grid), _) => {
                (self.column, self.row_repeats) = (0, count(tag, "number-rows-repeated"));
                if is_hidden() {
                    grid.hidden_rows.add(self.row..=self.row.saturating_add(self.row_repeats - 1));
                }
                self.row_style = self.styles.named(tag, "default-cell-style-name");
            }
            ("table-cell", ..) => self.open_cell(tag),
            ("covered-table-cell", ..) => {
                self.column = self.column.saturating_add(count(tag, "number-columns-repeated"));
            }
            ("p", _, Some(cell)) => {
                if cell.paragraphs > 0 {
                    cell.write("\n");
                }
                (cell.paragraphs, cell.in_paragraph) = (cell.paragraphs + 1, true);
            }
            ("span", _, Some(cell)) => {
                cell.fonts.push(span.over(cell.fonts.last().copied().unwrap_or_default()));
            }
            ("s", _, Some(cell)) => cell.write(&" ".repeat(count(tag, "c").min(4))),
            ("line-break" | "tab", _, Some(cell)) => cell.write("\n"),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, budget: &mut Budget) -> Result<(), Msg> {
        match (name, self.grids.last_mut(), &mut self.cell) {
            ("p", _, Some(cell)) => cell.in_paragraph = false,
            ("span", _, Some(cell)) => _ = cell.fonts.pop(),
            ("table-cell", Some(grid), Some(open)) => {
                if let Some(cell) = open.close(&self.styles) {
                    self.row_cells.push((self.column, open.repeats, cell));
                    let last = (
                        self.row.saturating_add(open.spans.0 - 1),
                        self.column.saturating_add(open.spans.1 - 1),
                    );
                    grid.merges.extend(
                        (open.spans != (1, 1))
                            .then_some(Area { first: (self.row, self.column), last }),
                    );
                }
                self.column = self.column.saturating_add(open.repeats);
                self.cell = None;
            }
            ("table-row", Some(grid), _) => {
                let rows = self.row..self.row.saturating_add(self.row_repeats);
                for (first, repeats, cell) in self.row_cells.drain(..) {
                    for origin in rows.clone().flat_map(|row| {
                        (first..first.saturating_add(repeats)).map(move |at| (row, at))
                    }) {
                        grid.put(origin, Cell { origin, ..cell.clone() }, budget)?;
                    }
                }
                self.row = rows.end;
            }
            _ => {}
        }
        Ok(())
    }

    fn visit(&mut self, node: &Node, budget: &mut Budget) -> Result<(), Msg> {
        match *node {
            Node::Open(name, _)
                if self.aside > 0
                    || matches!(
                        name,
                        "annotation" | "frame" | "custom-shape" | "shapes" | "tracked-changes"
                    ) =>
            {
                self.aside += 1;
            }
            Node::Close(_) if self.aside > 0 => self.aside -= 1,
            Node::Open(name, tag) => self.open(name, tag)?,
            Node::Close(name) => self.close(name, budget)?,
            Node::Text(text) => {
                self.cell
                    .iter_mut()
                    .filter(|cell| cell.in_paragraph && self.aside == 0)
                    .for_each(|cell| cell.write(text));
            }
        }
        Ok(())
    }
}

pub(crate) fn read(archive: &mut Archive, budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    if String::from_utf8_lossy(&archive.part("META-INF/manifest.xml")?).contains("encryption-data")
    {
        return Err(Phrase::SHEET_PASSWORD.msg());
    }
    let mut walker = Walker::default();
    for part in ["styles.xml", "content.xml"] {
        walker.grids.clear();
        walk(&archive.part(part)?, |node| {
            walker.styles.visit(&node);
            walker.visit(&node, budget)
        })?;
    }
    if walker.grids.is_empty() { Err(damaged(())) } else { Ok(walker.grids) }
}
