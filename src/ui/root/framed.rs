//! What the app says in a frame of another origin, where it cannot promise to keep anything.

use crate::browser::frame;
use crate::ui::prelude::*;
use crate::ui::widgets::{Banner, Button};

pub(crate) fn offer_work(app: App) {
    frame::offer_projects(move || app.all_work());
}

/// It is there from the start, so that it moves nothing when the work begins.
#[component]
pub(crate) fn FrameNotice() -> impl IntoView {
    let app = use_app();
    let go_on = move || {
        if !frame::open_tab(&app.route.get_untracked()) {
            app.notice.set(Some(Phrase::FRAME_NO_TAB.msg()));
        }
    };
    frame::is_foreign().then(|| {
        view! {
            <aside class="framed" aria-label=t(Phrase::FRAME_TITLE)>
                <Banner words=t(Phrase::FRAME_NOT_KEPT)><Button class="button small" label=t(Phrase::FRAME_GO_ON) on_press=go_on /></Banner>
            </aside>
        }
    })
}
