//! The parts of the picture as links, for those who cannot see or tap it.

use crate::features::model::Scene;
use crate::sizing::Spot;
use crate::sizing::solid::Finish;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{Fold, StatusBadge};

/// A longer list starts folded.
const FEW: usize = 4;

#[derive(Clone, PartialEq)]
struct Listed {
    name: String,
    choice: Spot,
    fails: bool,
}

#[component]
pub(crate) fn PartList(scene: Memo<Scene>) -> impl IntoView {
    let wizard = use_wizard();
    let parts = Memo::new(move |_| {
        let mut parts = Vec::new();
        for part in scene.read().parts.iter().map(|placed| &placed.part) {
            let listed = Listed { name: say(&part.name), choice: part.choice, fails: part.fails };
            if part.finish != Finish::Reference && !parts.contains(&listed) {
                parts.push(listed);
            }
        }
        parts
    });
    let link = move |Listed { name, choice, fails }| {
        view! {
            <li>
                <a class="button small" href=wizard.route(&choice.path()).href()>
                    {name}{fails.then(|| view! { <StatusBadge status=Status::Fail /> })}
                </a>
            </li>
        }
    };
    let open = parts.read_untracked().len() <= FEW;
    view! {
        <Fold title=t(Phrase::MODEL_PARTS) open><ul class="actions parts">{move || parts.get().into_iter().map(link).collect_view()}</ul></Fold>
    }
}
