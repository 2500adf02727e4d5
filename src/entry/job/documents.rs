//! The files that are made of a project or one of its stands.

use super::cad::Cad;
use super::request::{Document, Order};
use crate::base::prelude::*;
use crate::features::report::report;
use crate::features::service::{self, Plan, calendar, date};
use crate::features::stand_list::export;
use crate::formats::pdf;
use crate::formats::spreadsheet::write::Table;
use crate::project::{Project, Stand, calendar_id};
use crate::sizing::ListFormat;

pub(crate) fn list(table: &Table, format: ListFormat, locale: &Locale) -> Result<Vec<u8>, Msg> {
    match format {
        ListFormat::Xlsx => table.xlsx(),
        ListFormat::Csv => table.csv(locale),
    }
}

pub(crate) fn write(
    document: Document,
    order: &Order,
    project: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Vec<u8>, Msg> {
    let project = match document {
        Document::StandList(_) => Project::from_file(project)?,
        // What is open may be larger than a file that would be opened.
        _ => Project::from_json(&String::from_utf8_lossy(project))?,
    };
    let locale = &locale.clone().rounding();
    let find = |id| project.stand(id).ok_or(Phrase::REPORT_STAND_GONE.msg());
    let stand = || find(order.stand.ok_or(Phrase::REPORT_BAD_ORDER.msg())?);
    let today = || date::read(&order.date).map_err(|_| Phrase::REPORT_BAD_ORDER.msg());
    let cad = Cad { project: &project, date: &order.date, locale: &locale.metric() };
    match document {
        Document::Report => {
            let only = order.stand.map(find).transpose()?;
            Ok(pdf::write(
                &report(&project, only, &order.address, &order.date, locale),
                locale,
                progress,
            ))
        }
        Document::Envelope => cad.dxf(stand()?),
        Document::Model(arranged) => cad.step(stand()?, arranged),
        Document::CadArchive => cad.archive(progress),
        Document::StandList(format) => {
            let stands = project.stands.iter().map(AsRef::as_ref);
            let wanted: Vec<&Stand> =
                stands.filter(|one: &&Stand| order.stand.is_none_or(|id| id == one.id)).collect();
            list(&export::overview(&wanted, locale, progress), format, locale)
        }
        Document::ServicePlan => {
            let today = today()?;
            Ok(pdf::write(&service::report::report(stand()?, today, locale), locale, progress))
        }
        Document::ServiceCalendar => {
            let (today, stand) = (today()?, stand()?);
            let schedule = Plan::of(&stand.fields).schedule(today)?;
            let identity = calendar_id::of(&project, stand);
            Ok(calendar::write(&schedule, &stand.title(), &identity, today, locale).into_bytes())
        }
    }
}
