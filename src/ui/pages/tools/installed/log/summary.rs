//! The log that a stand has: its verdict, its trace and its figures.

use super::intake::finest;
use crate::entry::job::Document;
use crate::features::torque_log::plots::{self, Level, NARROW, WIDE};
use crate::features::torque_log::{LogView, Record, detach};
use crate::formats::drawing::Point;
use crate::sizing::fields::LOG_LOWERS;
use crate::ui::pages::wizard::{Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{
    Button, CheckLine, DownloadButton, EachFinding, Figure, FormField, Group, Labelled, Points,
    Slider, Table,
};

/// The fewest bands that the trace is zoomed in to.
const FEWEST_BANDS: f64 = 24.0;

/// A plot's sheet, by the room for it.
fn sheet() -> Point {
    let width = window().inner_width().ok().and_then(|width| width.as_f64());
    if width.is_some_and(|width| width < 640.0) { NARROW } else { WIDE }
}

#[component]
fn TraceView(record: Record, levels: Memo<Vec<Level>>) -> impl IntoView {
    let trace = finest(&record);
    let bands = f64::from(u32::try_from(trace.bands.len()).unwrap_or(0));
    let (most, duration) = ((bands / FEWEST_BANDS).max(1.0), record.duration);
    // Zooming in leads to the peak, until the position is moved.
    let (zoom, middle) = (RwSignal::new(0.0), RwSignal::new(record.peak_time / duration.max(1e-9)));
    let times = move || most.powf(zoom.get());
    let shares = move || {
        let start = (middle.get() - 0.5 / times()).min(1.0 - times().recip()).max(0.0);
        [start, start + times().recip()]
    };
    let drawing =
        Signal::derive(move || plots::trace(&trace, shares(), &levels.read(), sheet(), &locale()));
    let seconds = move |share: f64| Quantity::new(share * duration, Kind::Time);
    let magnified =
        Signal::derive(move || format!("× {}", figure(Quantity::factor(times()).to_decimals(1))));
    let shown = Signal::derive(move || shares().map(|share| figure(seconds(share))).join(" – "));
    view! {
        <Figure drawing label=t(Phrase::LOG_TRACE) />
        <div class="sliders">
            <Slider id="log-zoom" label=t(Phrase::LOG_ZOOM) value=zoom.into() reading=magnified on_change=move |to| zoom.set(to) />
            <Slider id="log-position" label=t(Phrase::LOG_POSITION) value=middle.into() reading=shown on_change=move |to| middle.set(to) />
        </div>
    }
}

#[component]
fn Details(record: Record) -> impl IntoView {
    let row = |row: [Msg; 4]| view! { <tr>{row.map(|cell| view! { <td>{say(&cell)}</td> }).collect_view()}</tr> };
    let rows = Some(record.bite_rows()).filter(|rows| !rows.is_empty());
    let histogram = plots::histogram(&record, [sheet()[0], 220.0], &locale());
    view! {
        {rows.map(|rows| view! {
            <Group title=t(Phrase::LOG_BITES)>
                <p class="muted">{t(Phrase::LOG_BITES_ABOUT)}</p>
                <Table label=t(Phrase::LOG_BITES) head=Record::BITE_COLUMNS.map(t).into()>{rows.into_iter().map(row).collect_view()}</Table>
            </Group>
        })}
        <Group title=t(Phrase::LOG_RAINFLOW)>
            <p class="muted">{t(Phrase::LOG_RAINFLOW_ABOUT)}</p>
            <Figure drawing=Signal::stored(histogram) label=t(Phrase::LOG_RAINFLOW) />
        </Group>
    }
}

#[component]
pub(crate) fn Summary(log: Memo<Option<LogView>>) -> impl IntoView {
    let wizard @ Wizard { form, assessment, stand, .. } = use_wizard();
    let record = Memo::new(move |_| log.read().as_ref().and_then(|log| log.record.clone()));
    let levels =
        Memo::new(move |_| log.read().as_ref().map(|log| log.levels.clone()).unwrap_or_default());
    let findings = Memo::new(move |_| {
        let assessment = assessment.read();
        let of_torque = [
            CheckId::PEAK_TORQUE,
            CheckId::FATIGUE_TORQUE,
            CheckId::STATIC_TORQUE,
            CheckId::LOGGED_OVERLOADS,
            CheckId::TORQUE_LOG,
        ];
        assessment
            .worst_first()
            .into_iter()
            .filter(|one| wizard.shows_installed() && of_torque.contains(&one.check.id))
            .cloned()
            .collect()
    });
    let draw = Callback::new(move |finding: Finding| {
        let open = finding.check.status != Status::Pass;
        view! { <CheckLine form finding open /> }.into_any()
    });
    let remove = move || {
        let named =
            record.get_untracked().map(|record| Phrase::CHANGE_LOG_REMOVED.with_file(record.file));
        form.apply_and_say(&detach(), named.unwrap_or(Phrase::LOG_REMOVE.msg()));
    };
    let figures = move || {
        log.get().map(|LogView { facts, remarks, .. }| view! { <Labelled class="facts" rows=facts /><Points sentences=remarks /> })
    };
    let doubts = move || {
        let doubts =
            log.read().as_ref().map(|log| log.doubts.clone()).filter(|all| !all.is_empty())?;
        Some(
            view! { <div class="doubts"><h3>{t(Phrase::LOG_DOUBTS)}</h3><Points sentences=doubts /></div> },
        )
    };
    view! {
        <section class="group">
            <div id="log-outcome" tabindex="-1">
                <h2>{move || record.read().as_ref().map_or_else(|| t(Phrase::LOG_TITLE), |record| say(&record.title()))}</h2>
                {doubts}
            </div>
            {move || record.get().map(|record| view! { <TraceView record levels /> })}
            <EachFinding findings draw />
            <FormField form field=LOG_LOWERS />
            <div class="actions">
                <DownloadButton document=Document::Report stand=Some(stand) />
                <Button label=t(Phrase::LOG_REMOVE) on_press=remove />
            </div>
        </section>
        <Group title=t(Phrase::LOG_FIGURES)>{figures}<p class="small-print muted">{t(Phrase::LOG_METHOD)}</p></Group>
        {move || record.get().map(|record| view! { <Details record /> })}
    }
}
