//! The table of stands.

use crate::check::Verdict;
use crate::product::product_of;
use crate::project::MOST_STANDS;
use crate::text::Msg;
use leptos::prelude::*;

use super::sizing::{Row, Sizing};
use crate::browser::shell::focus_soon;
use crate::ui::field::memo;
use crate::ui::findings::meter;
use crate::ui::parts::{
    div, icon_button, link, live, nothing, paragraph, pressable, progress, span, table, text,
    verdict_badge,
};
use crate::ui::state::App;
use crate::ui::words::{at, percent, say, t};

/// Enough for a whole mill.
const PAGE: usize = 30;

fn act(app: App, id: u32, name: &str, action: &'static str) {
    if action == "rename" {
        app.next_focus.set_value(Some("name".into()));
        let first =
            app.work.read().present().stand(id).map(|s| product_of(&s.fields).steps()[0].id);
        return app.stand_page(id, first.unwrap_or_default()).visit();
    }
    if action == "duplicate" && app.work.read().present().stands.len() >= MOST_STANDS {
        return app.notice.set(Some(Msg::new("format.tooManyStands").with("most", MOST_STANDS)));
    }
    app.edit(None, &mut |project| match action {
        "up" => project.shift(id, -1),
        "down" => project.shift(id, 1),
        "duplicate" => project.duplicate(id, &say(&Msg::new("copyOf").with("name", name))),
        _ => project.remove(id),
    });
    // The rows are redrawn in place, so the focus has to follow its stand.
    focus_soon(if action == "delete" { "tally".into() } else { format!("{action}-{id}") });
}

fn cells(app: App, Row { stand, summary }: &Row) -> Vec<AnyView> {
    let (id, name) = (stand.id, say(&stand.title()));
    let mut cells = vec![link("", app.stand_page(id, "review").href(), vec![text(name.clone())])];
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
    let actions = ["up", "down", "rename", "duplicate", "delete"].map(|action| {
        let own = name.clone();
        icon_button(action, &id.to_string(), &name, Box::new(move || act(app, id, &own, action)))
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
        let head = ["stand", "code", "verdict", "limit", "used", "actions"]
            .map(|key| text(at(&["overview.column", key])));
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
