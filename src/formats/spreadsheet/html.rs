//! The tables of a web page, which many programs save under the name of a workbook.

use std::collections::BTreeMap;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::grid::{Area, Budget, Grid, Place, trimmed};
use super::looks::{Font, Run, of_runs};
use super::refusals::damaged;
use crate::base::prelude::*;

/// How far into a file its encoding and its maker are looked for.
const HEAD: usize = 4096;
/// Browsers take no wider span either.
const WIDEST_SPAN: usize = 1000;
const DEEPEST: usize = 512;
/// The elements whose content is on lines of its own.
const BLOCKS: [&str; 9] = ["p", "div", "li", "h1", "h2", "h3", "h4", "h5", "h6"];
/// The elements that have no end tag.
const EMPTY: [&str; 9] = ["br", "col", "img", "meta", "link", "input", "hr", "wbr", "area"];

fn head(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&bytes[..bytes.len().min(HEAD)]).to_ascii_lowercase()
}

/// How often a page has a tag that starts with `start`, such as `<td`.
pub(crate) fn count_tags(text: &str, start: &str) -> usize {
    let windows = text.as_bytes().windows(start.len());
    windows.filter(|window| window.eq_ignore_ascii_case(start.as_bytes())).count()
}

/// Whether text is a page, or a fragment of one as a clipboard holds it.
pub(crate) fn is_page(text: &str) -> bool {
    let tags = ["<html", "<table", "<td", "<!doctype", "<meta", "<?xml"];
    trimmed(text).starts_with('<') && tags.iter().any(|tag| count_tags(text, tag) > 0)
}

/// How an element shows its content.
#[derive(Clone, Copy, Default)]
struct Look {
    font: Font,
    hidden: bool,
}

impl Look {
    fn with(self, other: Self) -> Self {
        let font = Font {
            struck: self.font.struck || other.font.struck,
            raised: self.font.raised || other.font.raised,
        };
        Self { font, hidden: self.hidden || other.hidden }
    }

    fn of_css(css: &str) -> Self {
        let css = css.to_ascii_lowercase().replace(char::is_whitespace, "");
        let font = Font {
            struck: css.replace("line-through:none", "").contains("line-through"),
            raised: css.contains("vertical-align:super"),
        };
        Self { font, hidden: css.contains("display:none") || css.contains("visibility:collapse") }
    }
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value).into())
}

fn span(tag: &StartTag<()>, name: &str) -> usize {
    attribute(tag, name).and_then(|text| text.trim().parse().ok()).unwrap_or(1).max(1)
}

#[derive(Default)]
struct Page {
    grid: Grid,
    /// Excel hides the end of a text that its column is too narrow for. It is still the cell's.
    is_from_excel: bool,
    classes: BTreeMap<String, Look>,
    /// The open elements, each with its look and that of those around it.
    open: Vec<(String, Look)>,
    /// The rows so far, and the next column of the last.
    rows: usize,
    column: usize,
    /// The columns of the widest row.
    width: usize,
    declared_columns: usize,
    /// The cells of earlier rows that reach down, by their first column.
    reaching: BTreeMap<usize, Area>,
    cell: Option<(Place, Vec<Run>)>,
}

impl Page {
    fn look(&self) -> Look {
        self.open.last().map(|open| open.1).unwrap_or_default()
    }

    fn add_classes(&mut self, sheet: &str) {
        for (selectors, css) in sheet.split('}').filter_map(|rule| rule.split_once('{')) {
            let look = Look::of_css(css);
            for (_, name) in selectors.split(',').filter_map(|selector| selector.rsplit_once('.')) {
                let class = self.classes.entry(name.trim().into()).or_default();
                *class = class.with(look);
            }
        }
    }

    fn own_look(&self, name: &str, tag: &StartTag<()>) -> Look {
        let font = Font { struck: matches!(name, "s" | "strike" | "del"), raised: name == "sup" };
        let own = Look {
            font,
            hidden: attribute(tag, "hidden").is_some() || matches!(name, "script" | "comment"),
        };
        let classes = attribute(tag, "class").unwrap_or_default();
        let classes =
            classes.split_whitespace().filter_map(|class| self.classes.get(class).copied());
        classes
            .fold(own.with(Look::of_css(&attribute(tag, "style").unwrap_or_default())), Look::with)
    }

    /// Closes the last open element of these names within its table, and all that it holds.
    fn close(&mut self, names: &[&str], budget: &mut Budget) -> Result<(), Msg> {
        let last =
            self.open.iter().rposition(|open| names.contains(&&*open.0) || open.0 == "table");
        if let Some(at) = last.filter(|at| names.contains(&&*self.open[*at].0)) {
            self.open.truncate(at);
        }
        if names.iter().any(|name| matches!(*name, "td" | "th" | "tr" | "table"))
            && let Some((place, runs)) = self.cell.take()
            && let Some(cell) = of_runs(&runs, Font::default(), place)
        {
            self.grid.put(place, cell, budget)?;
        }
        Ok(())
    }

    fn open_cell(
        &mut self,
        tag: &StartTag<()>,
        hidden: bool,
        budget: &mut Budget,
    ) -> Result<(), Msg> {
        let row = self.rows.saturating_sub(1);
        while let Some(area) = self.reaching.get(&self.column).filter(|area| area.last.0 >= row) {
            self.column = area.last.1 + 1;
            budget.spend(0)?;
        }
        let first = (row, self.column);
        self.column += span(tag, "colspan").min(WIDEST_SPAN);
        let area =
            Area { first, last: (row.saturating_add(span(tag, "rowspan") - 1), self.column - 1) };
        self.width = self.width.max(self.column);
        if area.last != first {
            // Excel also spans the empty cells that a long text runs over, and marks those spans.
            if !attribute(tag, "style").is_some_and(|css| css.contains("mso-ignore:colspan")) {
                self.grid.merge(first, area.last, budget)?;
            }
            self.reaching.insert(first.1, area);
        }
        if hidden {
            self.grid.hidden_columns.add(first.1..=area.last.1);
        }
        self.cell = Some((first, Vec::new()));
        Ok(())
    }

    fn start(&mut self, tag: &StartTag<()>, budget: &mut Budget) -> Result<(), Msg> {
        let name = String::from_utf8_lossy(&tag.name).into_owned();
        let mut own = self.own_look(&name, tag);
        match &*name {
            "table" => {
                self.close(&["td", "th"], budget)?;
                // A table that only frames this one takes no rows.
                if self.grid.cells.is_empty() {
                    (self.grid, self.rows, self.width) = (Grid::default(), 0, 0);
                }
                // An empty row parts it from the table before.
                self.rows += usize::from(self.rows > 0);
                (self.reaching, self.declared_columns) = (BTreeMap::new(), 0);
            }
            "tr" => {
                self.close(&["tr"], budget)?;
                if std::mem::take(&mut own.hidden) {
                    self.grid.hidden_rows.add(self.rows..=self.rows);
                }
                (self.rows, self.column) = (self.rows + 1, 0);
            }
            "td" | "th" => {
                self.close(&["td", "th"], budget)?;
                self.open_cell(tag, std::mem::take(&mut own.hidden), budget)?;
            }
            "col" => {
                let first = self.declared_columns;
                self.declared_columns += span(tag, "span").min(WIDEST_SPAN);
                if own.hidden {
                    self.grid.hidden_columns.add(first..=self.declared_columns - 1);
                }
            }
            "span" if self.is_from_excel => own.hidden = false,
            "br" => self.write("\n".into()),
            "p" | "li" => self.end(&name, budget)?,
            _ => self.part_blocks(&name),
        }
        if !EMPTY.contains(&&*name) {
            self.open.push((name, self.look().with(own)));
        }
        if self.open.len() > DEEPEST { Err(damaged(())) } else { Ok(()) }
    }

    fn end(&mut self, name: &str, budget: &mut Budget) -> Result<(), Msg> {
        self.part_blocks(name);
        self.close(&[name], budget)
    }

    fn cell_ends_with(&self, letters: &[char]) -> bool {
        let last = self.cell.as_ref().and_then(|(_, runs)| runs.last());
        last.is_none_or(|run| run.text.ends_with(letters))
    }

    /// Starts a new line at either end of a block.
    fn part_blocks(&mut self, name: &str) {
        if BLOCKS.contains(&name) && !self.cell_ends_with(&['\n']) {
            self.write("\n".into());
        }
    }

    fn write(&mut self, text: String) {
        let Look { font, hidden } = self.look();
        if let Some((_, runs)) = self.cell.as_mut().filter(|_| !hidden && !text.is_empty()) {
            // A raised line break is no footnote's mark.
            let font = Font { raised: font.raised && text != "\n", ..font };
            runs.push(Run { text, font: Some(font) });
        }
    }

    fn text(&mut self, text: &str) {
        if self.open.last().is_some_and(|open| open.0 == "style") {
            return self.add_classes(text);
        }
        // In a page, any run of spaces and line ends shows as one space.
        let mut spaced: Vec<_> =
            text.chars().map(|c| if c.is_ascii_whitespace() { ' ' } else { c }).collect();
        spaced.dedup_by(|a, b| (*a, *b) == (' ', ' '));
        let is_spare = spaced.first() == Some(&' ') && self.cell_ends_with(&['\n']);
        self.write(spaced.into_iter().skip(is_spare.into()).collect());
    }
}

/// All its tables, one below the other, and how many rows and columns they take.
pub(crate) fn tables(text: &str, budget: &mut Budget) -> Result<(Grid, (usize, usize)), Msg> {
    let is_from_excel = head(text.as_bytes()).contains("excel.sheet");
    let (mut page, mut emitter) =
        (Page { is_from_excel, ..Page::default() }, DefaultEmitter::default());
    emitter.naively_switch_states(true);
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        match token {
            Token::StartTag(tag) => page.start(&tag, budget)?,
            Token::EndTag(tag) => page.end(&String::from_utf8_lossy(&tag.name), budget)?,
            Token::String(text) => page.text(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    page.close(&["table"], budget)?;
    Ok((page.grid, (page.rows, page.width)))
}

pub(crate) fn read(text: &str, budget: &mut Budget) -> Result<Grid, Msg> {
    let (grid, _) = tables(text, budget)?;
    if grid.cells.is_empty() { Err(Phrase::SHEET_NO_TABLE.msg()) } else { Ok(grid) }
}
