//! What a workbook shows besides its values. calamine reads the values of XLSX, XLSB and XLS, but
//! not these, so each format's module gathers them here.

use std::collections::BTreeMap;
use std::rc::Rc;

use calamine::DataRef;

use super::grid::{Area, Budget, Cell, Content, Grid, Place, too_many_cells, trimmed};
use super::number_format;
use super::refusals::MOST_CELLS_SEEN;
use crate::base::text::Msg;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Font {
    pub struck: bool,
    pub raised: bool,
}

/// A stretch of a cell's text in one font. Without a font it has the cell's.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub text: String,
    pub font: Option<Font>,
}

/// A workbook's tables of styles.
#[derive(Default)]
pub struct Styles {
    pub fonts: Vec<Font>,
    /// The number formats that the workbook defines, by id.
    pub formats: BTreeMap<usize, String>,
    /// For each style of a cell: its font's place and its format's id.
    pub cells: Vec<(usize, usize)>,
}

/// One sheet's looks.
#[derive(Default)]
pub struct Looks {
    /// Without its cells.
    pub grid: Grid,
    styles: BTreeMap<Place, usize>,
    /// Only the cells whose text has several fonts.
    runs: BTreeMap<Place, Rc<[Run]>>,
    unsaved: Vec<Place>,
    seen: usize,
}

/// What a raised run stands for. `None` is a footnote's mark.
fn raised(before: &str, run: &str, after: &str) -> Option<String> {
    let ends_in_digit = before.ends_with(|c: char| c.is_ascii_digit());
    match run.trim() {
        "-1" | "−1" | "–1" if !ends_in_digit => Some("-1".into()),
        "o" | "O" | "0" | "°" | "о" if ends_in_digit => Some("°".into()),
        "2" if before.ends_with(['m', 'м']) && (before.contains("kg") || before.contains("кг")) => {
            Some("²".into())
        }
        // The upper half of a fraction, and a power of ten.
        digits if ends_in_digit && after.starts_with(['/', '⁄']) => Some(format!(" {digits}")),
        digits
            if ["·10", "×10", "x10", "*10"]
                .iter()
                .any(|ten| before.replace(' ', "").ends_with(ten)) =>
        {
            Some(format!("^{digits}"))
        }
        _ => None,
    }
}

/// The cell that some runs of text make; `None` where they are blank.
pub fn of_runs(runs: &[Run], font: Font, origin: Place) -> Option<Cell> {
    let (mut struck, mut kept) = (String::new(), String::new());
    let is_all_raised = runs.iter().all(|run| run.font.unwrap_or(font).raised);
    for (at, run) in runs.iter().enumerate() {
        let font = run.font.unwrap_or(font);
        let text = if font.struck { &mut struck } else { &mut kept };
        if font.raised && !is_all_raised {
            let after = runs.get(at + 1).map_or("", |next| &next.text);
            let meant = raised(text, &run.text, after);
            text.extend(meant);
        } else {
            *text += &run.text;
        }
    }
    let (content, struck) = match (trimmed(&struck), trimmed(&kept)) {
        ("", kept) => (Content::of_text(kept)?, false),
        (struck, "") => (Content::Text(struck.into()), true),
        (struck, kept) => (Content::Revised { struck: struck.into(), kept: kept.into() }, false),
    };
    Some(Cell { content, struck, origin })
}

/// Cuts text into runs. Each start is a place in its UTF-16 units, with the font from there on.
pub fn runs_of(units: &[u16], starts: impl Iterator<Item = (usize, Font)>) -> Rc<[Run]> {
    let (mut runs, mut from, mut font) = (Vec::new(), 0, None);
    for (start, next) in starts.chain([(units.len(), Font::default())]) {
        let until = start.clamp(from, units.len());
        runs.extend(
            (until > from)
                .then(|| Run { text: String::from_utf16_lossy(&units[from..until]), font }),
        );
        (from, font) = (until, Some(next));
    }
    runs.into()
}

impl Styles {
    pub fn font(&self, place: usize) -> Font {
        self.fonts.get(place).copied().unwrap_or_default()
    }

    fn of_cell(&self, style: usize) -> (Font, Option<&str>) {
        let Some(&(font, format)) = self.cells.get(style) else { return (Font::default(), None) };
        let own = self.formats.get(&format).map(String::as_str);
        (self.font(font), own.or(number_format::built_in(format)))
    }
}

impl Looks {
    /// Counts a record of the file, which may stand for an empty cell.
    pub fn count(&mut self) -> Result<(), Msg> {
        self.seen += 1;
        if self.seen > MOST_CELLS_SEEN { Err(too_many_cells()) } else { Ok(()) }
    }

    /// Notes the style of a cell that holds something.
    pub fn style(&mut self, place: Place, style: usize) -> Result<(), Msg> {
        self.styles.insert(place, style);
        self.count()
    }

    pub fn runs(&mut self, place: Place, runs: &Rc<[Run]>) {
        if runs.iter().any(|run| run.font.is_some()) {
            self.runs.insert(place, runs.clone());
        }
    }

    pub fn unsaved(&mut self, place: Place) {
        self.unsaved.push(place);
    }

    pub fn merge(&mut self, first: Place, last: Place) -> Result<(), Msg> {
        self.grid.merges.push(Area { first, last });
        self.count()
    }

    fn style_at<'a>(&self, place: Place, styles: &'a Styles) -> (Font, Option<&'a str>) {
        self.styles.get(&place).map_or((Font::default(), None), |style| styles.of_cell(*style))
    }

    /// Adds a value, as it is shown.
    pub fn add(
        &mut self,
        (row, column): (u32, u32),
        value: &DataRef,
        styles: &Styles,
        budget: &mut Budget,
    ) -> Result<(), Msg> {
        let place = (row as usize, column as usize);
        let (font, format) = self.style_at(place, styles);
        let number = |number: f64| match format {
            _ if !number.is_finite() => Content::Error(number.to_string()),
            Some(code) => number_format::shown(number, code),
            None => Content::Number(number),
        };
        let content = match value {
            DataRef::Empty => None,
            _ if self.runs.contains_key(&place) => None,
            DataRef::String(text) => Content::of_text(text),
            DataRef::SharedString(text) => Content::of_text(text),
            #[expect(clippy::cast_precision_loss, reason = "a workbook holds it in 30 bits")]
            DataRef::Int(whole) => Some(number(*whole as f64)),
            DataRef::Float(value) => Some(number(*value)),
            DataRef::Bool(flag) => Some(Content::Flag(*flag)),
            DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => {
                Some(Content::Date)
            }
            DataRef::Error(error) => Some(Content::Error(error.to_string())),
        };
        content.map_or(Ok(()), |content| {
            self.grid.put(place, Cell { content, struck: font.struck, origin: place }, budget)
        })
    }

    /// The sheet, with the cells that only its looks tell of.
    pub fn finish(mut self, styles: &Styles, budget: &mut Budget) -> Result<Grid, Msg> {
        for (place, runs) in std::mem::take(&mut self.runs) {
            budget.spend(runs.len())?;
            if let Some(cell) = of_runs(&runs, self.style_at(place, styles).0, place) {
                self.grid.put(place, cell, budget)?;
            }
        }
        for place in self.unsaved {
            self.grid.push(place, Content::Unsaved, budget)?;
        }
        Ok(self.grid)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs between bars: `^` starts a raised one, and `~` a struck one.
    fn cell(runs: &str) -> Cell {
        let run = |text: &str| Run {
            text: text.trim_start_matches(['^', '~']).into(),
            font: Some(Font { raised: text.starts_with('^'), struck: text.starts_with('~') }),
        };
        of_runs(&runs.split('|').map(run).collect::<Vec<_>>(), Font::default(), (0, 0)).unwrap()
    }

    #[test]
    fn a_raised_run_is_a_footnote_unless_it_belongs_to_the_figure() {
        for (runs, text) in [
            ("385|^1", "385"),
            ("600|^2)| kW", "600 kW"),
            ("750 min|^-1", "750 min-1"),
            ("1|^o|30'", "1°30'"),
            ("16|^1|/2", "16 1/2"),
            ("7.5·10|^3", "7.5·10^3"),
        ] {
            assert_eq!(cell(runs).content, Content::Text(text.into()));
        }
    }

    #[test]
    fn struck_runs_revise_or_strike_the_cell() {
        assert_eq!(
            cell("~500| 630").content,
            Content::Revised { struck: "500".into(), kept: "630".into() }
        );
        assert!(cell("~500| ").struck);
    }
}
