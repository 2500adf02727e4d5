//! How far the sizing has come and, once it is done, how the stands came out.

use super::sizing::{Row, Sizing};
use crate::ui::prelude::*;
use crate::ui::widgets::controls::share;
use crate::ui::widgets::{Progress, VerdictBadge};

const VERDICTS: [Verdict; 4] = [Verdict::Pass, Verdict::Refer, Verdict::Incomplete, Verdict::Fail];

#[component]
fn Counts(mill: Memo<Vec<Row>>) -> impl IntoView {
    let count = move |verdict| {
        let count = mill.read().iter().filter(|row| row.verdict() == Some(verdict)).count();
        (count > 0).then(|| view! { <div class="count"><VerdictBadge verdict /><span>{count.to_string()}</span></div> })
    };
    view! { <div class="actions sized">{move || VERDICTS.map(count).collect_view()}</div> }
}

#[component]
pub(crate) fn Tally(
    sizing: Sizing,
    mill: Memo<Vec<Row>>,
    is_checking: Memo<bool>,
) -> impl IntoView {
    let progress = Memo::new(move |_| {
        sizing.with_rows(|rows| (rows.iter().filter(|row| row.line.is_some()).count(), rows.len()))
    });
    let state = move || {
        match progress.get() {
        (_, 0) => view! { <p class="muted">{t(Phrase::OVERVIEW_EMPTY)}</p> }.into_any(),
        (done, all) if done < all => view! {
            <div class="actions"><span>{t(Phrase::OVERVIEW_SIZING)}</span><Progress label=t(Phrase::OVERVIEW_SIZING) done=share(done, all) /></div>
        }
        .into_any(),
        _ if is_checking.get() => view! { <div class="actions"><VerdictBadge verdict=Verdict::Incomplete is_checking=true /></div> }.into_any(),
        _ => view! { <Counts mill /> }.into_any(),
    }
    };
    view! { <div id="tally" tabindex="-1">{state}</div> }
}
