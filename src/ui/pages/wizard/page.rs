//! What surrounds every step and tool of a stand.

use super::blocks::block;
use super::navigation::{Navigation, TurnPage};
use super::panel::Panel;
use super::stand::Wizard;
use crate::ui::prelude::*;
use crate::ui::state::{ProjectPage, StandPage};
use crate::ui::widgets::{Fresh, Heading, LazyScreen, Screens};

#[component]
fn StandView(wizard: Wizard) -> impl IntoView {
    provide_context(wizard);
    let title = say(&wizard.page.title());
    document().set_title(&format!("{title} · {}", t(Phrase::APP_NAME)));
    let stand = screen_memo(move || wizard.title());
    let content = match wizard.page {
        StandPage::Step(step) => step.blocks.iter().map(block).collect(),
        StandPage::Tool(tool) => {
            let draw = Callback::new(move |screens: &Screens| (screens.tool)(tool));
            vec![view! { <LazyScreen draw /> }.into_any()]
        }
    };
    view! {
        <Navigation />
        <main class="wizard" class:designing=wizard.is_designing() class:checking=wizard.is_checking data-step=wizard.page.id()>
            <div class="step">
                <p class="eyebrow">{move || stand.get()}</p>
                <Heading text=title />
                <p class="lead">{say(&wizard.page.intro())}</p>
                {content}
                <TurnPage />
            </div>
            <Panel />
        </main>
    }
}

#[component]
fn Gone() -> impl IntoView {
    view! {
        <main class="page">
            <Heading text=t(Phrase::WIZARD_GONE) />
            <div class="turn-page"><a class="button" href=use_app().page(ProjectPage::Overview).href()>{t(Phrase::OVERVIEW_BACK)}</a></div>
        </main>
    }
}

#[component]
pub(crate) fn StandScreen(stand: u32) -> impl IntoView {
    let app = use_app();
    // A stand can go while it is on screen: by undo, or in another tab.
    let kind =
        move || app.work.read().present().stand(stand).map(|one| ProductKind::of(&one.fields));
    let path = move || match &*app.route.read() {
        Route::Stand { step, .. } => step.clone(),
        _ => String::new(),
    };
    let key = screen_memo(move || format!("{}/{}", kind().map_or("", ProductKind::name), path()));
    let draw = move || match kind() {
        Some(kind) => view! { <StandView wizard=Wizard::new(stand, kind, &path()) /> }.into_any(),
        None => view! { <Gone /> }.into_any(),
    };
    view! { <Fresh key>{draw()}</Fresh> }
}
