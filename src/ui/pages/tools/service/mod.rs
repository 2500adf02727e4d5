//! A stand's service plan, in tabs.

mod chart;
mod plan;
mod schedule;
mod sheets;

use leptos::prelude::*;
use plan::Service;

use crate::base::text::Msg;
use crate::entry::job::Document;
use crate::features::service::Plan;
use crate::sizing::Echo;
use crate::ui::pages::wizard::Wizard;
use crate::ui::widgets::documents::{calendar_button, download_button};
use crate::ui::widgets::form::Remarks;
use crate::ui::widgets::markup::div;
use crate::ui::words::t;

#[derive(Clone, Copy)]
struct Tab {
    /// Its name in the address.
    id: &'static str,
    title: &'static str,
    draw: fn(Service) -> Vec<AnyView>,
}

const SCHEDULE: Tab =
    Tab { id: "schedule", title: "service.tab.schedule", draw: schedule::schedule };

const TABS: [Tab; 5] = [
    SCHEDULE,
    Tab { id: "installation", title: "service.tab.installation", draw: sheets::installation },
    Tab { id: "lubricant", title: "service.tab.lubricant", draw: sheets::lubricant },
    Tab { id: "spares", title: "service.tab.spares", draw: sheets::spares },
    Tab { id: "chart", title: "service.tab.chart", draw: chart::chart },
];

pub fn service(wizard: Wizard, tab: &str) -> AnyView {
    let Wizard { form, stand, .. } = wizard;
    let plan = Memo::new(move |_| Plan::of(&form.entries.read()));
    let form = form.remarking(Box::new(move || {
        let plan = plan.read();
        let echo = |(key, value): (_, Msg)| Echo {
            key,
            note: Msg::new("echo.assumed").with("value", value).into(),
        };
        Remarks::new(&plan.values, &plan.defaults().into_iter().map(echo).collect::<Vec<_>>())
    }));
    let Tab { id: current, draw, .. } =
        TABS.into_iter().find(|one| one.id == tab).unwrap_or(SCHEDULE);
    let names = TABS.map(|tab| (tab.id, t(tab.title)));
    let mut parts = vec![wizard.tabs(t("service.tabs"), current, names.into())];
    parts.extend(draw(Service { form, stand, plan }));
    let files = vec![
        download_button(form.app, Document::ServicePlan, Some(stand)),
        calendar_button(form.app, stand),
    ];
    parts.push(div("actions", files));
    div("service", parts)
}
