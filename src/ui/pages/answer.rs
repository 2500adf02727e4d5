//! What the first load shows of a page while the full app is on its way.

use leptos::prelude::*;

use crate::browser::route::Route;
use crate::products::sizer_of;
use crate::sizing::REVIEW;
use crate::ui::state::use_app;
use crate::ui::widgets::layout::{Explained, Labelled};
use crate::ui::widgets::status::VerdictBadge;
use crate::ui::words::{at, t};

/// A review's code, verdict and ratings come at once. Any other page waits.
#[component]
pub fn FirstAnswer(route: Route) -> impl IntoView {
    let app = use_app();
    let work = app.work.read_untracked();
    let stand = match route {
        Route::Stand { stand, step, .. } if step == REVIEW => work.present().stand(stand),
        _ => None,
    };
    let answer = stand.map(|stand| {
        let assessment = sizer_of(&stand.fields).assess(&stand.fields);
        let (code, verdict) = (assessment.code_text(), assessment.verdict);
        view! {
            <div class="outcome">
                <h1 class="headline"><span class="code">{code}</span><VerdictBadge verdict /></h1>
                <p>{at(&["review", verdict.name()])}</p>
                <Labelled class="facts" rows=assessment.data_sheet.map(|sheet| sheet.rows).unwrap_or_default() />
                <Explained code=assessment.code />
            </div>
        }
    });
    view! { <main class="page first-answer"><p class="muted">{t("app.loading")}</p>{answer}</main> }
}
