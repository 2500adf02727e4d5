//! The jobs that make a PDF, a DXF or a QR code.

use super::{Order, Output};
use crate::drawing::dxf::to_dxf;
use crate::drawing::envelope::envelope;
use crate::product::product_of;
use crate::project::{Project, Stand};
use crate::report::qr::Qr;
use crate::report::{pdf, report};
use crate::text::{Locale, Msg};

pub(super) fn read(order: &str, project: &[u8]) -> Result<(Order, Project), Msg> {
    let order = serde_json::from_str(order).map_err(|_| Msg::new("report.badOrder"))?;
    Ok((order, Project::from_json(&String::from_utf8_lossy(project))?))
}

pub(super) fn stand(project: &Project, id: u32) -> Result<&Stand, Msg> {
    project.stand(id).ok_or(Msg::new("report.standGone"))
}

pub fn pdf(
    order: &str,
    project: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let (order, project) = read(order, project)?;
    let only = order.stand.map(|id| stand(&project, id)).transpose()?;
    let report = report(&project, only, &order.address, &order.date, locale);
    Ok(Output { bytes: pdf::write(&report, locale, progress), ..Output::default() })
}

pub fn dxf(order: &str, project: &[u8], locale: &Locale) -> Result<Output, Msg> {
    let (order, project) = read(order, project)?;
    let stand = stand(&project, order.stand.ok_or(Msg::new("report.badOrder"))?)?;
    stand.summary().current.ok_or(Msg::new("dxf.noSize"))?;
    let assessment = product_of(&stand.fields).assess(&stand.fields);
    let labelled = |label, text| {
        locale.say(&Msg::new("labelled").with("label", Msg::new(label)).with("text", text))
    };
    let mut names = vec![locale.say(&project.title()), locale.say(&stand.title())];
    names.dedup();
    let caption = [
        names.join(" / "),
        labelled("report.column.code", Msg::verbatim(assessment.code_text())),
        labelled("report.column.verdict", Msg::at(&["verdict", assessment.verdict.name()])),
        labelled("report.date", Msg::verbatim(locale.date(&order.date))),
        labelled("report.catalogue", Msg::verbatim(Project::new().catalogue)),
        locale.text("dxf.scale"),
        locale.text("app.disclaimer"),
    ];
    let layers = envelope(&assessment.picture, &caption, locale)?;
    Ok(Output { bytes: to_dxf(&layers).into_bytes(), ..Output::default() })
}

pub fn qr(url: &str, locale: &Locale) -> Result<Output, Msg> {
    Ok(Output { text: Qr::new(url)?.to_svg(locale), ..Output::default() })
}
