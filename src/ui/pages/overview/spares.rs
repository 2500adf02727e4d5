//! Which stands could share one size and material.

use leptos::prelude::*;

use super::sizing::{Row, Sizing};
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::products::sizer_of;
use crate::project::overview::{Group, groups};
use crate::ui::state::App;
use crate::ui::widgets::markup::{button, div, list, nothing, paragraph, section, span};
use crate::ui::words::{say, t};

/// The most stands that a group names.
const NAMED: usize = 12;

fn group(app: App, rows: &[Row], group: &Group) -> AnyView {
    let members = || group.members.iter().map(|member| &rows[*member].stand);
    let product = sizer_of(&rows[group.members[0]].stand.fields);
    let mut names: Vec<_> = members().take(NAMED).map(|stand| stand.title()).collect();
    if group.members.len() > NAMED {
        names.push(Msg::new("spares.more").with("count", group.members.len() - NAMED));
    }
    let about =
        Msg::new("labelled").with("label", product.cell_name(group.cell)).with("text", names);
    let (ids, changes): (Vec<_>, _) =
        (members().map(|stand| stand.id).collect(), product.pick(Some(group.cell)));
    let unify = move || {
        app.edit(None, &mut |project| {
            for id in &ids {
                if let Some(fields) = project.fields_mut(*id) {
                    fields.apply(&changes);
                }
            }
        });
        focus_soon("tally".into());
    };
    let action = if group.in_use {
        span("muted", t("spares.inUse"))
    } else {
        button("button small", t("spares.use"), unify)
    };
    div("spare", vec![paragraph("", say(&about)), action])
}

pub fn spares(app: App, sizing: Sizing) -> AnyView {
    let rows = sizing.rows();
    let summaries: Option<Vec<_>> = rows.iter().map(|row| row.summary.as_deref()).collect();
    let Some(summaries) = summaries.filter(|all| all.len() > 1) else { return nothing() };
    let found: Vec<_> = groups(&summaries).iter().map(|one| group(app, &rows, one)).collect();
    let about =
        paragraph("muted", t(if found.is_empty() { "spares.none" } else { "spares.about" }));
    section("group spares", t("spares.title"), vec![about, list("", found)])
}
