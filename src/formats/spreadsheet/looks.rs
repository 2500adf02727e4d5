//! Text in several fonts: what is struck out, and what is raised.

use super::grid::{Cell, Content, Place, trimmed};

/// How many characters before a raised run decide what it stands for.
const CONTEXT: usize = 24;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Font {
    pub struck: bool,
    pub raised: bool,
}

/// A stretch of a cell's text in one font. Without a font it has the cell's.
#[derive(Clone, Debug, Default)]
pub(crate) struct Run {
    pub text: String,
    pub font: Option<Font>,
}

/// What a raised run stands for. `None` is a footnote's mark.
fn raised(before: &str, run: &str, after: &str) -> Option<String> {
    let from = before.char_indices().nth_back(CONTEXT).map_or(0, |(at, _)| at);
    let before = &before[from..];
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
pub(crate) fn of_runs(runs: &[Run], font: Font, origin: Place) -> Option<Cell> {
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
pub(crate) fn runs_of(units: &[u16], starts: impl Iterator<Item = (usize, Font)>) -> Vec<Run> {
    let (mut runs, mut from, mut font) = (Vec::new(), 0, None);
    for (start, next) in starts.chain([(units.len(), Font::default())]) {
        let until = start.clamp(from, units.len());
        runs.extend(
            (until > from)
                .then(|| Run { text: String::from_utf16_lossy(&units[from..until]), font }),
        );
        (from, font) = (until, Some(next));
    }
    runs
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
