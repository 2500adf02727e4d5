//! The fewest designs that cover the mill, and so share their spares.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::either::Either;

use super::sizing::{Row, lines};
use crate::features::mill::order::names;
use crate::project::sharing::{self, Choices, share};
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Group};

/// Stands, by their ids, and the cell of their map that holds the design for them all.
type Adoption = (Vec<u32>, usize);

#[component]
fn AdoptButton(class: &'static str, label: String, adoptions: Vec<Adoption>) -> impl IntoView {
    let app = use_app();
    let adopt = move || {
        let cells: BTreeMap<_, _> = adoptions
            .iter()
            .flat_map(|(ids, cell)| ids.iter().map(move |id| (*id, *cell)))
            .collect();
        app.act(Phrase::CHANGE_DESIGNS.with_count(cells.len()), &mut |project| {
            for stand in &mut project.stands {
                if let Some(changes) = cells.get(&stand.id).map(|cell| stand.choosing(*cell)) {
                    Arc::make_mut(stand).fields.apply(&changes);
                }
            }
        });
        focus_soon("tally".into());
    };
    view! { <Button class label on_press=adopt /> }
}

fn adoption(rows: &[Row], group: &sharing::Group) -> Adoption {
    (group.members.iter().map(|member| rows[*member].stand.id).collect(), group.cell)
}

/// A group in words, and how to adopt its design unless it is in use.
fn describe(rows: &[Row], group: &sharing::Group) -> (Msg, Option<Adoption>) {
    let members = group.members.iter().map(|member| &*rows[*member].stand);
    let product = sizer_of(&rows[group.members[0]].stand.fields);
    let about = Msg::labelled(product.cell_name(group.cell), names(members));
    (about, (!group.in_use).then(|| adoption(rows, group)))
}

#[component]
fn Spare(about: Msg, adoption: Option<Adoption>) -> impl IntoView {
    let action = match adoption {
        Some(adoption) => Either::Left(
            view! { <AdoptButton class="button small" label=t(Phrase::SPARES_USE) adoptions=vec![adoption] /> },
        ),
        None => Either::Right(view! { <span class="muted">{t(Phrase::SPARES_IN_USE)}</span> }),
    };
    view! { <li><div class="spare"><p>{say(&about)}</p>{action}</div></li> }
}

#[component]
pub(crate) fn SharedSpares(mill: Memo<Vec<Row>>) -> impl IntoView {
    move || {
        let rows = mill.read();
        let sharing = share(&lines(&rows).map(|(_, line)| Choices::from(line)).collect::<Vec<_>>());
        let groups: Vec<_> = sharing.shared().map(|group| describe(&rows, group)).collect();
        // A design that is in use may be only recommended, so "all" chooses that one too.
        let adoptions: Vec<_> = sharing.shared().map(|group| adoption(&rows, group)).collect();
        let offers_all = adoptions.len() > 1 && sharing.shared().any(|group| !group.in_use);
        let about = if groups.is_empty() {
            t(Phrase::SPARES_NONE)
        } else {
            [say(&sharing.sentence()), t(Phrase::SPARES_ABOUT), t(Phrase::SPARES_HOLDS)].join(" ")
        };
        (rows.len() > 1).then(|| view! {
            <Group class="group spares" title=t(Phrase::SPARES_TITLE)>
                <p class="muted">{about}</p>
                <ul>{groups.into_iter().map(|(about, adoption)| view! { <Spare about adoption /> }).collect_view()}</ul>
                {offers_all.then(|| view! { <AdoptButton class="button primary" label=t(Phrase::SPARES_USE_ALL) adoptions /> })}
            </Group>
        })
    }
}
