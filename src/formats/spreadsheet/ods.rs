//! OpenDocument spreadsheets. Each cell carries the text that it shows, and a row or a cell may
//! stand for a million like it, so they are streamed here and not spread out by calamine.

use std::collections::BTreeMap;

use super::archive::Archive;
use super::grid::{Area, Budget, Cell, Content, Grid};
use super::looks::{Font, Run, of_runs};
use super::number_format::labelled;
use super::refusals::{damaged, limit_sheets};
use super::xml::{Node, Tag, walk};
use crate::base::quantity::decimal::tidy;
use crate::base::quantity::{Kind, Reading, read as read_number};
use crate::base::text::Msg;

/// What a style sets. The rest comes from its parent, or from the text around it.
#[derive(Clone, Copy, Default)]
struct Style {
    struck: Option<bool>,
    raised: Option<bool>,
    hidden: bool,
}

impl Style {
    fn over(self, font: Font) -> Font {
        Font {
            struck: self.struck.unwrap_or(font.struck),
            raised: self.raised.unwrap_or(font.raised),
        }
    }
}

/// A number with the words that its text shows around it. Text that shows another number counts as text.
fn number(value: f64, shown: &str) -> Content {
    let is_figure = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,'’-−+E".contains(c);
    if shown.chars().all(|c| is_figure(c) || c == '/') && shown.contains('/') {
        return Content::Fraction(value);
    }
    let (mut from, mut found) = (0, None);
    while let Some(start) = shown[from..].find(|c: char| c.is_ascii_digit()).map(|at| from + at) {
        let run = shown[start..].split(|c| !is_figure(c)).next().unwrap_or_default();
        let run = run.trim_end_matches(|c: char| !c.is_ascii_digit());
        from = start + run.len();
        let step = run
            .rsplit_once(['.', ','])
            .map_or(1.0_f64, |parts| parts.1.chars().fold(1.0, |step, _| step / 10.0));
        let is_it = match read_number(run, Kind::Factor) {
            Ok(Reading::One(one)) => {
                (one - value.abs()).abs()
                    <= step.max(if run.matches(['.', ',']).count() > 1 { 1.0 } else { 0.0 })
            }
            Ok(Reading::Either { thousands, decimal }) => {
                (thousands - value.abs()).abs() <= 1.0 || (decimal - value.abs()).abs() <= step
            }
            Err(_) => false,
        };
        found = found.or(is_it.then_some((start, from)));
    }
    match found {
        Some((start, end)) => {
            labelled(shown[..start].trim_end_matches(['-', '−']), value, &shown[end..])
        }
        None if shown.chars().all(is_figure) => Content::Number(value),
        None => Content::Text(shown.trim().into()),
    }
}

/// The cell that the walk is in.
#[derive(Default)]
struct OpenCell {
    kind: String,
    value: String,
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

    fn close(&self) -> Option<Cell> {
        let font = self.fonts.first().copied().unwrap_or_default();
        let shown = || self.runs.iter().map(|run| &*run.text).collect::<String>();
        let content =
            match (&*self.kind, self.value.parse::<f64>().ok().filter(|value| value.is_finite())) {
                ("error", _) => Content::Error(shown()),
                ("float" | "currency", Some(value)) => number(value, &shown()),
                ("percentage", Some(value)) => Content::Percent(tidy(value * 100.0)),
                ("date" | "time", _) => Content::Date,
                ("boolean", _) => Content::Flag(self.value == "true"),
                ("", _) if self.has_formula && self.paragraphs == 0 => Content::Unsaved,
                _ => return of_runs(&self.runs, font, (0, 0)),
            };
        Some(Cell { content, struck: font.struck, origin: (0, 0) })
    }
}

#[derive(Default)]
struct Walker {
    styles: BTreeMap<String, Style>,
    open_style: String,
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
    fn style(&self, tag: Tag, attribute: &str) -> Option<Style> {
        self.styles.get(&*tag.get(attribute)?).copied()
    }

    fn open_style(&mut self, name: &str, tag: Tag) {
        if name == "style" {
            self.open_style = tag.get("name").unwrap_or_default().into();
            self.styles.insert(
                self.open_style.clone(),
                self.style(tag, "parent-style-name").unwrap_or_default(),
            );
        }
        let Some(style) = self.styles.get_mut(&self.open_style) else { return };
        let is_up =
            |position: &str| !position.starts_with(['-', '0']) && !position.starts_with("sub");
        let line = tag.get("text-line-through-type").or_else(|| tag.get("text-line-through-style"));
        style.struck = line.map(|line| line != "none").or(style.struck);
        style.raised = tag.get("text-position").map(|position| is_up(&position)).or(style.raised);
        style.hidden |= name == "table-properties" && tag.is("display", &["false"]);
    }

    fn open_cell(&mut self, tag: Tag) {
        let of_column = self.column_styles.range(..=self.column).next_back().map(|found| *found.1);
        let style =
            self.style(tag, "style-name").or(self.row_style).or(of_column).unwrap_or_default();
        let kind = tag.get("calcext:value-type").or_else(|| tag.get("value-type"));
        self.cell = Some(OpenCell {
            kind: kind.unwrap_or_default().into(),
            value: tag.get("value").or_else(|| tag.get("boolean-value")).unwrap_or_default().into(),
            has_formula: tag.get("formula").is_some(),
            repeats: count(tag, "number-columns-repeated"),
            spans: (count(tag, "number-rows-spanned"), count(tag, "number-columns-spanned")),
            fonts: vec![style.over(Font::default())],
            ..OpenCell::default()
        });
    }

    fn open(&mut self, name: &str, tag: Tag) -> Result<(), Msg> {
        let is_hidden = || tag.is("visibility", &["collapse", "filter"]);
        let span = self.style(tag, "text:style-name").unwrap_or_default();
        match (name, self.grids.last_mut(), &mut self.cell) {
            ("style" | "text-properties" | "table-properties", ..) => self.open_style(name, tag),
            ("table", ..) => {
                let hidden = self.style(tag, "style-name").is_some_and(|style| style.hidden);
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
                self.column_styles
                    .insert(first, self.style(tag, "default-cell-style-name").unwrap_or_default());
            }
            ("table-row", Some(grid), _) => {
                (self.column, self.row_repeats) = (0, count(tag, "number-rows-repeated"));
                if is_hidden() {
                    grid.hidden_rows.add(self.row..=self.row.saturating_add(self.row_repeats - 1));
                }
                self.row_style = self.style(tag, "default-cell-style-name");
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
            ("style", ..) => self.open_style.clear(),
            ("p", _, Some(cell)) => cell.in_paragraph = false,
            ("span", _, Some(cell)) => _ = cell.fonts.pop(),
            ("table-cell", Some(grid), Some(open)) => {
                if let Some(cell) = open.close() {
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

pub fn read(archive: &mut Archive, budget: &mut Budget) -> Result<Vec<Grid>, Msg> {
    if String::from_utf8_lossy(&archive.part("META-INF/manifest.xml")?).contains("encryption-data")
    {
        return Err(Msg::new("sheet.password"));
    }
    let mut walker = Walker::default();
    for part in ["styles.xml", "content.xml"] {
        walker.grids.clear();
        walk(&archive.part(part)?, |node| walker.visit(&node, budget))?;
    }
    if walker.grids.is_empty() { Err(damaged(())) } else { Ok(walker.grids) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_keeps_its_digits_and_takes_the_words_shown() {
        let formatted = |text: &str| Content::Formatted(text.into());
        assert_eq!(number(0.625, "0,6 MW"), formatted("0.625 MW"));
        assert_eq!(number(6300.0, "2 x 6.300"), formatted("2 x 6300"));
        assert_eq!(number(7500.0, "7,5 MW"), Content::Text("7,5 MW".into()));
        assert_eq!(number(1250.4, "1 250"), Content::Number(1250.4));
        assert_eq!(number(0.125, " 1/8"), Content::Fraction(0.125));
    }
}
