//! Stand lists, in and out. Only the worker runs this.
//!
//! Reading goes bytes → grids of cells → a layout (header, direction, columns) → stands and problems.

mod cell;
mod delimited;
mod encoding;
mod export;
mod grid;
mod kinds;
mod layout;
mod names;
mod number;
mod reply;
mod stands;
mod target;
mod workbook;
mod write;

use grid::Grid;
use layout::Layout;

use crate::job::Output;
use crate::project::{MOST_BYTES, Project};
use crate::text::{Locale, Msg};

/// What the user settled in the preview: lines of `id<tab>value`, of which the last counts.
#[derive(Clone, Copy)]
struct Settings<'a>(&'a str);

impl<'a> Settings<'a> {
    fn get(self, id: &str) -> Option<&'a str> {
        self.0.lines().rev().find_map(|line| line.strip_prefix(id)?.strip_prefix('\t'))
    }
}

/// A file's sheets. Its content decides how it is read, since names often mislead.
fn open(bytes: &[u8], settings: Settings) -> Result<Vec<Grid>, Msg> {
    if bytes.len() > MOST_BYTES {
        return Err(Msg::new("file.tooLarge"));
    }
    let mut grids = match bytes {
        [b'P', b'K', 3 | 5, ..] => workbook::read(bytes)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(Msg::new("sheet.oldWorkbook")),
        [b'%', b'P', b'D', b'F', ..] => return Err(Msg::new("sheet.notAList")),
        _ => vec![delimited::read(&encoding::decode(bytes, settings.get("encoding"))?)?],
    };
    grids.retain(|grid| !grid.cells.is_empty());
    if grids.is_empty() { Err(Msg::new("sheet.empty")) } else { Ok(grids) }
}

/// The sheet to read: the one chosen, else the one that looks most like a stand list.
fn choose(layouts: &[Layout], settings: Settings) -> usize {
    let chosen = settings.get("sheet").and_then(|at| at.parse().ok());
    let rank = |at: &usize| (layouts[*at].holds_stands(), layouts[*at].score);
    let best = || (0..layouts.len()).rev().max_by_key(rank);
    chosen.filter(|at| *at < layouts.len()).or_else(best).unwrap_or(0)
}

/// Runs one of the jobs for stand lists. `docs/import.md` gives what each takes and returns.
pub fn run(
    kind: &str,
    text: &str,
    bytes: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let (table, format) = match kind {
        "preview" => return reply::preview(bytes, text, locale, progress),
        "readStands" => {
            return Ok(Output { text: reply::for_api(bytes, locale)?, bytes: Vec::new() });
        }
        "template" => {
            let (format, product) = text.split_once(' ').unwrap_or((text, ""));
            (export::template(kinds::of_name(product).unwrap_or(kinds::GEAR), locale), format)
        }
        _ => {
            let project = Project::from_file(bytes)?;
            let only =
                serde_json::from_str::<crate::job::Order>(text).ok().and_then(|order| order.stand);
            let stands = project.stands.iter().filter(|stand| only.is_none_or(|id| id == stand.id));
            (
                export::overview(&stands.map(AsRef::as_ref).collect::<Vec<_>>(), locale, progress),
                kind,
            )
        }
    };
    Ok(Output {
        text: String::new(),
        bytes: if format == "csv" { table.csv() } else { table.xlsx() }?,
    })
}
