//! Stand lists, in and out. Only the worker runs this.
//!
//! Reading goes bytes → sheets (`formats`) → sheets as a person sees them (`seen`) → tables
//! (`tables`) → a meaning for each column (`header`, `columns`, `layout`) → stands and problems
//! (`stands`, `list`).

mod cell;
mod columns;
mod concepts;
mod export;
mod formats;
mod grid;
mod header;
mod kinds;
mod layout;
mod lines;
mod list;
mod names;
mod number;
mod omitted;
pub(crate) mod preview;
mod reply;
mod seen;
mod settings;
mod stand;
mod stands;
mod tables;
mod target;
mod usual;
mod write;

use settings::Settings;

use crate::job::Output;
use crate::project::Project;
use crate::text::{Locale, Msg};

/// Runs one of the jobs for stand lists. `docs/import.md` gives what each takes and returns.
pub fn run(
    kind: &str,
    text: &str,
    bytes: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let (table, format) = match kind {
        "preview" | "previewSheets" => {
            let (preview, project) = preview::make(bytes, &Settings::new(text), locale, progress)?;
            let text = if kind == "preview" { preview.to_lines() } else { preview.to_json() };
            return Ok(Output { text, bytes: project.to_json().into_bytes() });
        }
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
        bytes: if format == "csv" { table.csv(locale) } else { table.xlsx() }?,
    })
}
