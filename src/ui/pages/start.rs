//! The start screen: saved work, three ways in, and quieter links to the rest.

use super::shelf::{OpenFile, Shelf};
use crate::products::read_code;
use crate::project::Project;
use crate::project::pasted::{code_in, fragment_in};
use crate::sizing::fields::NAME;
use crate::ui::prelude::*;
use crate::ui::state::{LazyPart, ProjectPage, offered};
use crate::ui::widgets::{Button, CodeBox, Group, Heading, LazyScreen, Offered, Picture, Screens};

fn example(kind: ProductKind) -> Entries {
    kind.sizer().example().changed(&vec![(NAME, t(kind.nameplate().wording().example_name))])
}

/// Makes a stand once its product is loaded, and opens it at `page` or else at its first step.
fn begin(
    app: App,
    kind: ProductKind,
    stand: fn(ProductKind) -> Entries,
    page: Option<&'static str>,
) {
    let open = move || app.begin(stand(kind), page).visit();
    if kind.loaded().is_ok() { open() } else { app.once_loaded(LazyPart::Products, Box::new(open)) }
}

fn new_project(app: App, page: ProjectPage) {
    page.of(app.visit(Project::new())).visit();
}

/// A product's picture, when it is used, and the button that starts its wizard.
#[component]
fn ProductChoice(kind: ProductKind, is_first: bool) -> impl IntoView {
    let (app, plate) = (use_app(), kind.nameplate());
    let class = if is_first { "button primary" } else { "button" };
    let about = ["used-for", kind.name()].join("-");
    view! {
        <div class="product">
            <Picture drawing=plate.emblem() />
            <p id=about.clone()>{t(plate.wording().used_for)}</p>
            <Button class label=t(plate.wording().size) on_press=move || begin(app, kind, ProductKind::new_stand, None) attr:aria-describedby=about />
        </div>
    }
}

#[component]
fn Ways() -> impl IntoView {
    let app = use_app();
    let choice = |(kind, place)| view! { <ProductChoice kind is_first={place == 0} /> };
    let open_code = |typed: String| {
        let route = match fragment_in(&typed) {
            Some(fragment) => Route::of(fragment),
            None => Route::Code(read_code(code_in(&typed))?.text),
        };
        if route == Route::Unknown {
            return Err(Phrase::NOTICE_UNKNOWN_ADDRESS.msg());
        }
        route.visit();
        Ok(())
    };
    view! {
        <div class="ways">
            <Group class="way sizing" title=t(Phrase::START_SIZE)><div class="products"><Offered>{offered().zip(0..).map(choice).collect_view()}</Offered></div></Group>
            <Group class="way" title=t(Phrase::START_LIST)>
                <p class="muted">{t(Phrase::START_LIST_ABOUT)}</p>
                <Button label=t(Phrase::OVERVIEW_IMPORT) on_press=move || new_project(app, ProjectPage::Import) />
            </Group>
            <Group class="way" title=t(Phrase::START_CODE)>
                <p class="muted">{t(Phrase::START_CODE_ABOUT)}</p>
                <CodeBox label=t(Phrase::START_CODE_LABEL) action=t(Phrase::START_OPEN) on_submit=Callback::new(open_code) />
            </Group>
        </div>
    }
}

#[component]
fn Links() -> impl IntoView {
    const LINK: &str = "button link";
    let (app, first) = (use_app(), offered().next().unwrap_or_else(ProductKind::usual));
    let link = move |label, kind, stand, page| view! { <Button class=LINK label on_press=move || begin(app, kind, stand, page) /> };
    let blank: fn(ProductKind) -> Entries = ProductKind::new_stand;
    let show =
        |kind: ProductKind| link(t(kind.nameplate().wording().example_action), kind, example, None);
    let measure = |kind: ProductKind| {
        link(say(&Prefix::START_MEASURE.at(kind.name())), kind, blank, Some("installed/identify"))
    };
    let examples = offered().map(show).collect_view();
    let (measures, log) = (
        offered().map(measure).collect_view(),
        link(t(Phrase::START_LOG), first, blank, Some("installed/log")),
    );
    view! {
        <div class="links">
            <Group class="" title=t(Phrase::START_EXAMPLE)>{examples}<p class="muted small-print">{t(first.nameplate().wording().example_about)}</p></Group>
            <Group class="" title=t(Phrase::START_INSTALLED)>{measures}{log}</Group>
            <Group class="" title=t(Phrase::START_PROJECTS)>
                <Button class=LINK label=t(Phrase::SHELF_NEW) on_press=move || new_project(app, ProjectPage::Overview) />
                <OpenFile class=LINK />
            </Group>
        </div>
    }
}

#[component]
pub(crate) fn Start() -> impl IntoView {
    document().set_title(&t(Phrase::APP_NAME));
    let app = use_app();
    let has_posted =
        screen_memo(move || app.outbox.with(|outbox| outbox.posted > 0 || outbox.is_unreadable));
    let posts = screen_memo(move || !app.site("receiver").is_empty());
    // Once shown, the list stays, since it takes the focus when its last enquiry is removed.
    let shows_outbox =
        Memo::new(move |shown: Option<&bool>| shown == Some(&true) || has_posted.get());
    let draw = Callback::new(|screens: &Screens| (screens.outbox)());
    view! {
        <main class="start">
            <div class="hero">
                <Heading text=t(Phrase::START_TITLE) />
                <p class="lead">{move || t(if posts.get() { Phrase::START_LEAD_POSTING } else { Phrase::START_LEAD })}</p>
            </div>
            <Shelf />
            <Ways />
            {move || shows_outbox.get().then(|| view! { <LazyScreen draw /> })}
            <Offered><Links /></Offered>
        </main>
    }
}
