//! What a list would change in the open project, and the buttons that import it.

use super::reading::{Import, Way};
use crate::features::mill::revision::{Revision, Update};
use crate::project::Stand;
use crate::sizing::fields::NAME;
use crate::ui::prelude::*;
use crate::ui::widgets::VerdictBadge;

/// The changed stands that are sized and listed, and the names in a sentence.
const SHOWN: usize = 100;
const NAMED: usize = 30;

fn update(update: &Update) -> impl IntoView + use<> {
    let [before, after] = update.stands().map(Stand::summary);
    let remarks = update.remarks().iter().map(|remark| view! { <li>{say(remark)}</li> });
    let code = Phrase::REVISION_CODE.with_was(before.code.as_str()).with_code(after.code.as_str());
    let (was, verdict) = (before.outcome.verdict, after.outcome.verdict);
    view! {
        <div>
            <dt>{say(&update.title())}</dt>
            <dd>
                <ul>
                    {remarks.collect_view()}
                    {(before.code != after.code).then(|| view! { <li>{say(&code)}</li> })}
                </ul>
                <span class="verdict-now">
                    {t(if was == verdict { Phrase::REVISION_STILL } else { Phrase::REVISION_NOW })}" "<VerdictBadge verdict />
                </span>
            </dd>
        </div>
    }
}

fn sentences(revision: &Revision) -> Vec<Msg> {
    let added = revision.added.iter().map(|fields| Msg::verbatim(fields.get(NAME)));
    let unlisted = revision.unlisted.iter().map(Stand::title);
    let hidden = revision.updates.len().saturating_sub(SHOWN);
    let all = [
        (hidden, Phrase::SHEET_MORE.msg()),
        (revision.unchanged, Phrase::REVISION_UNCHANGED.msg()),
        (added.len(), Phrase::REVISION_ADDED.with_names(Msg::listing(added, NAMED))),
        (unlisted.len(), Phrase::REVISION_UNLISTED.with_names(Msg::listing(unlisted, NAMED))),
    ];
    all.into_iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, own)| own.with_count(count))
        .collect()
}

#[component]
fn Changes(import: Import, revision: Revision) -> impl IntoView {
    let removes_unlisted = RwSignal::new(false);
    // A stand that a problem keeps out is still listed.
    let is_whole =
        import.preview.read_untracked().as_ref().is_some_and(|own| own.left_out.is_none());
    let can_remove = is_whole && !revision.unlisted.is_empty();
    let sentence = |sentence: &Msg| view! { <p>{say(sentence)}</p> };
    view! {
        <section class="revision">
            <h2>{t(Phrase::REVISION_TITLE)}</h2>
            <p class="muted">{t(Phrase::REVISION_ABOUT)}</p>
            <dl>{revision.updates.iter().take(SHOWN).map(update).collect_view()}</dl>
            {sentences(&revision).iter().map(sentence).collect_view()}
            {can_remove.then(|| view! {
                <label class="removal">
                    <input type="checkbox" on:change=move |event| removes_unlisted.set(event_target_checked(&event)) />
                    {t(Phrase::REVISION_REMOVE)}
                </label>
            })}
            <div class="actions">
                <button type="button" class="button primary" on:click=move |_| import.finish(Way::Update { removes_unlisted: removes_unlisted.get_untracked() })>
                    {t(Phrase::REVISION_UPDATE)}
                </button>
                <button type="button" class="button" on:click=move |_| import.finish(Way::Add)>{t(Phrase::REVISION_ADD_ALL)}</button>
            </div>
        </section>
    }
}

#[component]
pub(crate) fn Finish(import: Import) -> impl IntoView {
    let action = import.part(|preview| &preview.action);
    let stands = screen_memo(move || import.stands.get());
    let add = move || {
        view! {
            <div class="actions">
                <button type="button" class="button primary" on:click=move |_| import.finish(Way::Add)>{move || action.get()}</button>
            </div>
        }
    };
    let changes = move || {
        stands.track();
        match import.revision() {
            Some(revision) => view! { <Changes import revision /> }.into_any(),
            None => add().into_any(),
        }
    };
    view! { <Show when=move || action.read().is_some()>{changes}</Show> }
}
