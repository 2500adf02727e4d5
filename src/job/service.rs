//! The jobs that export a stand's service plan.

use super::Output;
use super::documents::{read, stand};
use crate::project::calendar_id;
use crate::report::pdf;
use crate::service::report::report;
use crate::service::{Plan, calendar, date};
use crate::text::{Locale, Msg};

pub fn run(
    kind: &str,
    order: &str,
    project: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let (order, project) = read(order, project)?;
    let (Some(id), Ok(today)) = (order.stand, date::read(&order.date)) else {
        return Err(Msg::new("report.badOrder"));
    };
    let stand = stand(&project, id)?;
    let bytes = if kind == "service.pdf" {
        pdf::write(&report(stand, today, locale), locale, progress)
    } else {
        let schedule = Plan::of(&stand.fields).schedule(today)?;
        let identity = calendar_id::of(&project, stand);
        calendar::write(&schedule, &stand.title(), &identity, today, locale).into_bytes()
    };
    Ok(Output { bytes, ..Output::default() })
}
