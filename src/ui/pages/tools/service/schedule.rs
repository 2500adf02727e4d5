//! The schedule's tab.

use leptos::prelude::*;

use super::plan::Service;
use crate::base::text::Msg;
use crate::features::service::date::{self, Date};
use crate::features::service::schedule::{Event, Schedule};
use crate::features::service::{HOURS, START};
use crate::ui::widgets::documents::today;
use crate::ui::widgets::markup::{
    div, fold, labelled, list, live, pairs, paragraph, section, span, text,
};
use crate::ui::words::{locale, say, t};

fn due(event: &Event, today: Date) -> AnyView {
    let day =
        if event.date == today { t("service.today") } else { date::show(event.date, &locale()) };
    let about = vec![
        paragraph("task", say(&event.title())),
        paragraph("", say(&event.how())),
        paragraph("muted", say(&event.interval())),
    ];
    div("due", vec![span("day", day), div("", about)])
}

fn dates(schedule: &Schedule) -> AnyView {
    let show = |day| date::show(day, &locale());
    let days = schedule.days().iter().map(|day| (show(day.0), text(say(&day.1)))).collect();
    let title = Msg::new("service.dates").with("date", show(schedule.end));
    fold(say(&title), false, vec![pairs("labelled", days)])
}

pub(super) fn schedule(service: Service) -> Vec<AnyView> {
    let today = date::read(&today()).unwrap_or_default();
    let schedule = Memo::new(move |_| service.plan.read().schedule(today));
    let next = move || match &*schedule.read() {
        Ok(schedule) => list("due-next", schedule.next().iter().map(|e| due(e, today)).collect()),
        Err(waits) => paragraph("muted", say(waits)),
    };
    let intervals = live(move || labelled(&service.plan.read().intervals()));
    vec![
        service.settings(&[START, service.regime_key(), HOURS]),
        section("group", t("service.next"), vec![live(next)]),
        live(move || div("", schedule.read().iter().map(dates).collect())),
        section("group", t("service.intervals"), vec![intervals]),
        service.notes("schedule"),
    ]
}
