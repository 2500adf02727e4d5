//! The table of stands.

use leptos::prelude::*;

use super::sizing::{Row, Sizing};
use crate::base::check::Verdict;
use crate::base::limits::MOST_STANDS;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::products::ProductKind;
use crate::sizing::REVIEW;
use crate::ui::state::{App, StandPage};
use crate::ui::widgets::action::{Action, action_button};
use crate::ui::widgets::findings::meter;
use crate::ui::widgets::form::memo;
use crate::ui::widgets::markup::{
    div, link, live, nothing, paragraph, pressable, progress, span, table, text, verdict_badge,
};
use crate::ui::words::{at, percent, say, t};

/// Enough for a whole mill.
const PAGE: usize = 30;

/// Takes a stand's id and name.
type Act = fn(App, u32, &str);

fn rename(app: App, id: u32, _: &str) {
    let kind = app.work.read().present().stand(id).map(|stand| ProductKind::of(&stand.fields));
    if let Some(kind) = kind {
        app.next_focus.set_value(Some("name".into()));
        app.stand_page(id, StandPage::first(kind).id()).visit();
    }
}

/// The rows are redrawn in place, so the focus has to follow its stand.
fn refocus(action: Action, id: u32) {
    focus_soon(action.button_id(&id.to_string()));
}

fn shift(app: App, id: u32, by: isize, action: Action) {
    app.edit(None, &mut |project| project.shift(id, by));
    refocus(action, id);
}

fn duplicate(app: App, id: u32, name: &str) {
    if app.work.read().present().stands.len() >= MOST_STANDS {
        return app.notice.set(Some(Msg::new("format.tooManyStands").with("most", MOST_STANDS)));
    }
    app.edit(None, &mut |project| {
        project.duplicate(id, &say(&Msg::new("copyOf").with("name", name)));
    });
    refocus(Action::Duplicate, id);
}

fn delete(app: App, id: u32, _: &str) {
    app.edit(None, &mut |project| project.remove(id));
    focus_soon("tally".into());
}

const ACTIONS: [(Action, Act); 5] = [
    (Action::Up, |app, id, _| shift(app, id, -1, Action::Up)),
    (Action::Down, |app, id, _| shift(app, id, 1, Action::Down)),
    (Action::Rename, rename),
    (Action::Duplicate, duplicate),
    (Action::Delete, delete),
];

fn cells(app: App, Row { stand, summary }: &Row) -> Vec<AnyView> {
    let (id, name) = (stand.id, say(&stand.title()));
    let mut cells = vec![link("", app.stand_page(id, REVIEW).href(), vec![text(name.clone())])];
    match summary.as_deref() {
        Some(summary) => {
            let outcome = summary.outcome;
            let decided = outcome.verdict != Verdict::Incomplete;
            let used = outcome.utilisation.filter(|_| decided);
            let used = used
                .map_or_else(Vec::new, |used| vec![meter(Some(used)), span("used", percent(used))]);
            cells.extend([
                span("code", summary.code.clone()),
                verdict_badge(outcome.verdict),
                text(
                    outcome
                        .limit
                        .filter(|_| decided)
                        .map(|id| at(&["check", id]))
                        .unwrap_or_default(),
                ),
                div(outcome.verdict.status().name(), vec![div("usage", used)]),
            ]);
        }
        None => cells.extend([(); 4].map(|()| span("muted", "…".into()))),
    }
    let actions = ACTIONS.map(|(action, act)| {
        let own = name.clone();
        action_button(action, &id.to_string(), &name, Box::new(move || act(app, id, &own)))
    });
    cells.push(div("actions", actions.into()));
    cells
}

/// How far the sizing has come and, once it is done, how the stands came out.
fn tally(rows: &[Row]) -> AnyView {
    let summaries = || rows.iter().filter_map(|row| row.summary.as_deref());
    if rows.is_empty() {
        return paragraph("muted", t("overview.empty"));
    }
    if summaries().count() < rows.len() {
        let [done, all] =
            [summaries().count(), rows.len()].map(|n| f64::from(u32::try_from(n).unwrap_or(0)));
        return div(
            "actions",
            vec![span("", t("overview.sizing")), progress(t("overview.sizing"), done / all)],
        );
    }
    let count = |verdict| {
        let count = summaries().filter(|summary| summary.outcome.verdict == verdict).count();
        (count > 0).then(|| div("count", vec![verdict_badge(verdict), span("", count.to_string())]))
    };
    let all = [Verdict::Pass, Verdict::Refer, Verdict::Incomplete, Verdict::Fail];
    div("actions sized", all.into_iter().filter_map(count).collect())
}

pub fn stands(app: App, sizing: Sizing) -> AnyView {
    let wanted = RwSignal::new(0_usize);
    let count = memo(Box::new(move || app.work.read().present().stands.len()));
    let first =
        memo(Box::new(move || wanted.get().min(count.get().saturating_sub(1) / PAGE) * PAGE));
    let shown = Memo::new(move |_| {
        sizing.rows().into_iter().skip(first.get()).take(PAGE).collect::<Vec<_>>()
    });
    let rows = move || {
        if shown.read().is_empty() {
            return nothing();
        }
        let head = [
            "overview.column.stand",
            "overview.column.code",
            "overview.column.verdict",
            "overview.column.limit",
            "overview.column.used",
            "overview.column.actions",
        ]
        .map(|key| text(t(key)));
        table(
            "stands",
            t("overview.stands"),
            head.into(),
            shown.read().iter().map(|row| cells(app, row)).collect(),
        )
    };
    let pages = move || {
        let (first, count) = (first.get(), count.get());
        if count <= PAGE {
            return nothing();
        }
        let turn = |key, to: usize| {
            // Not `disabled`, which would drop the focus on reaching the last page.
            let turn = pressable("button small", Box::new(move || wanted.set(to)));
            turn.attr_if(to == first / PAGE, "aria-disabled", "true").text(t(key)).into_any()
        };
        let range = Msg::new("overview.range")
            .with("first", first + 1)
            .with("last", count.min(first + PAGE));
        div(
            "actions pages",
            vec![
                turn("overview.earlier", (first / PAGE).saturating_sub(1)),
                span("", say(&range.with("count", count))),
                turn("overview.later", (first / PAGE + 1).min((count - 1) / PAGE)),
            ],
        )
    };
    let tally = view! { <div id="tally" tabindex="-1">{live(move || tally(&sizing.rows()))}</div> };
    div("", vec![tally.into_any(), live(rows), live(pages)])
}
