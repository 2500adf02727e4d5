//! From a job to the code that does it.

use super::{Job, Output, Request, documents};
use crate::base::prelude::*;
use crate::features::stand_list::{export, preview, reply};
use crate::formats::qr::Qr;
use crate::formats::spreadsheet::block;
use crate::products::ProductKind;

/// Runs a job for stand lists, in English and with metric units. `docs/import.md` lists the names.
/// `progress` is told the share that is done. An error comes back worded.
///
/// ```
/// let template = mill_spindle::job::run("template", "csv", &[], &mut |_| ()).unwrap();
/// assert!(String::from_utf8_lossy(&template.bytes).contains("Motor power"));
/// ```
pub fn run(
    name: &str,
    text: &str,
    bytes: &[u8],
    progress: &mut dyn FnMut(f64),
) -> Result<Output, String> {
    let locale = Locale::complete();
    let output = Job::named(name, text).and_then(|job| perform(&job, bytes, &locale, progress));
    output.map_err(|cause| locale.say(&cause))
}

pub(crate) fn perform(
    job: &Job,
    bytes: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let text = |text| Output { text, bytes: Vec::new() };
    let file = |bytes| Output { text: String::new(), bytes };
    match job {
        Job::Write(document, order) => {
            documents::write(*document, order, bytes, locale, progress).map(file)
        }
        Job::Qr { url } => Ok(text(Qr::new(url)?.to_svg(locale))),
        Job::PastedTable => {
            let rows = block::of_page(&String::from_utf8_lossy(bytes))?;
            Ok(text(serde_json::to_string(&rows).expect("rows are plain data")))
        }
        Job::Preview { settings, as_lines } => {
            let (preview, project) = preview::make(bytes, settings, locale, progress)?;
            let text = if *as_lines { preview.to_lines() } else { preview.to_json() };
            Ok(Output { text, bytes: project.to_json().into_bytes() })
        }
        Job::ReadStands { mapping } => reply::for_api(bytes, mapping.as_deref(), locale).map(text),
        Job::PreviewLog { choice } => super::log::preview(bytes, choice, locale).map(text),
        Job::ReadLog { .. } => Err(Phrase::REPORT_BAD_ORDER.msg()),
        Job::Template { product, format } => {
            let kind = ProductKind::named(product).ok_or(Phrase::REPORT_BAD_ORDER.msg())?;
            documents::list(&export::template(kind, locale), *format, locale).map(file)
        }
    }
}

/// The worker's entry point: runs a request that the page has posted. An error comes back worded.
pub fn serve(request: &str, bytes: &[u8], progress: &mut dyn FnMut(f64)) -> Result<Output, String> {
    let Request { locale, job } = serde_json::from_str(request)
        .map_err(|_| Locale::complete().text(Phrase::REPORT_BAD_ORDER))?;
    let locale = Locale::from_settings(&locale);
    perform(&job, bytes, &locale, progress).map_err(|cause| locale.say(&cause))
}
