//! The fewest designs that cover the mill, and so share their spares.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::either::Either;
use leptos::prelude::*;

use super::sizing::{Row, lines};
use crate::base::form::Changes;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::features::mill::order::names;
use crate::products::sizer_of;
use crate::project::sharing::{self, Choices, share};
use crate::ui::state::use_app;
use crate::ui::widgets::controls::Button;
use crate::ui::widgets::layout::Group;
use crate::ui::words::{say, t};

/// Stands, by their ids, and the changes that give them one design.
type Adoption = (Vec<u32>, Changes);

#[component]
fn AdoptButton(class: &'static str, label: String, adoptions: Vec<Adoption>) -> impl IntoView {
    let app = use_app();
    let adopt = move || {
        let changes: BTreeMap<_, _> = adoptions
            .iter()
            .flat_map(|(ids, changes)| ids.iter().map(move |id| (*id, changes)))
            .collect();
        app.edit(None, &mut |project| {
            for stand in &mut project.stands {
                if let Some(changes) = changes.get(&stand.id) {
                    Arc::make_mut(stand).fields.apply(changes);
                }
            }
        });
        focus_soon("tally".into());
    };
    view! { <Button class label on_press=adopt /> }
}

/// A group in words, and how to adopt its design unless it is in use.
fn describe(rows: &[Row], group: &sharing::Group) -> (Msg, Option<Adoption>) {
    let members = || group.members.iter().map(|member| &*rows[*member].stand);
    let product = sizer_of(&rows[group.members[0]].stand.fields);
    let about = Msg::new("labelled")
        .with("label", product.cell_name(group.cell))
        .with("text", names(members()));
    (
        about,
        (!group.in_use)
            .then(|| (members().map(|stand| stand.id).collect(), product.pick(Some(group.cell)))),
    )
}

#[component]
fn Spare(about: Msg, adoption: Option<Adoption>) -> impl IntoView {
    let action = match adoption {
        Some(adoption) => Either::Left(
            view! { <AdoptButton class="button small" label=t("spares.use") adoptions=vec![adoption] /> },
        ),
        None => Either::Right(view! { <span class="muted">{t("spares.inUse")}</span> }),
    };
    view! { <li><div class="spare"><p>{say(&about)}</p>{action}</div></li> }
}

#[component]
pub fn SharedSpares(mill: Memo<Vec<Row>>) -> impl IntoView {
    move || {
        let rows = mill.read();
        let sharing = share(&lines(&rows).map(|(_, line)| Choices::from(line)).collect::<Vec<_>>());
        let groups: Vec<_> = sharing.shared().map(|group| describe(&rows, group)).collect();
        let adoptions: Vec<_> =
            groups.iter().filter_map(|(_, adoption)| adoption.clone()).collect();
        let about = if groups.is_empty() {
            t("spares.none")
        } else {
            [say(&sharing.sentence()), t("spares.about")].join(" ")
        };
        (rows.len() > 1).then(|| view! {
            <Group class="group spares" title=t("spares.title")>
                <p class="muted">{about}</p>
                <ul>{groups.into_iter().map(|(about, adoption)| view! { <Spare about adoption /> }).collect_view()}</ul>
                {(adoptions.len() > 1).then(|| view! { <AdoptButton class="button primary" label=t("spares.useAll") adoptions /> })}
            </Group>
        })
    }
}
