//! A stand's service plan, in tabs.

mod chart;
mod plan;
mod schedule;
mod sheets;

use chart::Chart;
use plan::Service;
use schedule::ScheduleTab;
use sheets::{Installation, Lubricant, Spares};

use crate::entry::job::Document;
use crate::features::service::Plan;
use crate::sizing::Echo;
use crate::ui::pages::wizard::{Tabs, Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{CalendarButton, DownloadButton, Remarks};

#[derive(Clone, Copy)]
struct Tab {
    /// Its name in the address.
    id: &'static str,
    title: Phrase,
    draw: fn(Service) -> AnyView,
}

const SCHEDULE: Tab = Tab {
    id: "schedule",
    title: Phrase::SERVICE_TAB_SCHEDULE,
    draw: |service| view! { <ScheduleTab service /> }.into_any(),
};

const TABS: [Tab; 5] = [
    SCHEDULE,
    Tab {
        id: "installation",
        title: Phrase::SERVICE_TAB_INSTALLATION,
        draw: |service| view! { <Installation service /> }.into_any(),
    },
    Tab {
        id: "lubricant",
        title: Phrase::SERVICE_TAB_LUBRICANT,
        draw: |service| view! { <Lubricant service /> }.into_any(),
    },
    Tab {
        id: "spares",
        title: Phrase::SERVICE_TAB_SPARES,
        draw: |service| view! { <Spares service /> }.into_any(),
    },
    Tab {
        id: "chart",
        title: Phrase::SERVICE_TAB_CHART,
        draw: |service| view! { <Chart service /> }.into_any(),
    },
];

#[component]
pub(crate) fn ServicePlan() -> impl IntoView {
    let Wizard { form, stand, tab, .. } = use_wizard();
    let plan = Memo::new(move |_| Plan::of(&form.entries.read()));
    let form = form.remarking(move || {
        let plan = plan.read();
        let echo = |(field, value): (_, Msg)| Echo {
            field,
            note: Phrase::ECHO_ASSUMED.with_value(value).into(),
        };
        Remarks::new(&plan.values, &plan.defaults().into_iter().map(echo).collect::<Vec<_>>())
    });
    let current = TABS.into_iter().find(|one| one.id == *tab.read_value()).unwrap_or(SCHEDULE);
    view! {
        <div class="service">
            <Tabs label=t(Phrase::SERVICE_TABS) current=current.id parts=TABS.map(|tab| (tab.id, t(tab.title))).into() />
            {(current.draw)(Service { form, stand, plan })}
            <div class="actions">
                <DownloadButton document=Document::ServicePlan stand=Some(stand) />
                <CalendarButton stand />
            </div>
        </div>
    }
}
