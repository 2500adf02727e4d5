//! The schedule's tab.

use super::plan::{Notes, Service, Settings};
use crate::browser::calendar::today;
use crate::features::service::date::{self, Date};
use crate::features::service::schedule::{Event, Schedule};
use crate::sizing::service::{HOURS, START};
use crate::ui::prelude::*;
use crate::ui::widgets::{Fold, Group, Labelled};

#[component]
fn Due(event: Event, today: Date) -> impl IntoView {
    let day = if event.date == today {
        t(Phrase::SERVICE_TODAY)
    } else {
        date::show(event.date, &locale())
    };
    view! {
        <li>
            <div class="due">
                <span class="day">{day}</span>
                <div>
                    <p class="task">{say(&event.title())}</p>
                    <p>{say(&event.how())}</p>
                    <p class="muted">{say(&event.interval())}</p>
                </div>
            </div>
        </li>
    }
}

fn dates(schedule: &Schedule) -> impl IntoView + use<> {
    let show = |day| date::show(day, &locale());
    let rows =
        schedule.days().into_iter().map(|(day, tasks)| (Msg::verbatim(show(day)), tasks)).collect();
    view! { <Fold title=say(&Phrase::SERVICE_DATES.with_date(show(schedule.end)))><Labelled rows /></Fold> }
}

#[component]
pub(crate) fn ScheduleTab(service: Service) -> impl IntoView {
    let today = date::read(&today()).unwrap_or_default();
    let schedule = Memo::new(move |_| service.plan.read().schedule(today));
    let next = move || match &*schedule.read() {
        Ok(schedule) => {
            let events =
                schedule.next().into_iter().map(|event| view! { <Due event=event today /> });
            view! { <ul class="due-next">{events.collect_view()}</ul> }.into_any()
        }
        Err(waits) => view! { <p class="muted">{say(waits)}</p> }.into_any(),
    };
    view! {
        <Settings service fields=vec![START, service.regime_field(), HOURS] />
        <Group title=t(Phrase::SERVICE_NEXT)>{next}</Group>
        {move || schedule.read().as_ref().ok().map(dates)}
        <Group title=t(Phrase::SERVICE_INTERVALS)>{move || view! { <Labelled rows=service.plan.read().intervals() /> }}</Group>
        <Notes service part="schedule" />
    }
}
