//! The ways between a stand's pages.

use super::stand::{Wizard, use_wizard};
use crate::browser::shell::focus;
use crate::ui::prelude::*;
use crate::ui::state::{StandPage, Tool, offered};
use crate::ui::widgets::{Glyph, Icon, Offered};

const ENQUIRY: StandPage = StandPage::Tool(Tool::Enquiry);

/// The product's steps, and the enquiry after them.
fn steps(wizard: Wizard) -> impl Iterator<Item = StandPage> {
    wizard.product.steps().iter().map(StandPage::Step).chain([ENQUIRY])
}

#[component]
fn StepLink(page: StandPage, place: usize) -> impl IntoView {
    let wizard = use_wizard();
    let mark = if page == ENQUIRY {
        view! { <Glyph icon=Icon::Mail /> }.into_any()
    } else {
        place.to_string().into_any()
    };
    view! {
        <li>
            <a href=move || wizard.page_href(page) aria-current=(wizard.page == page).then_some("step")>
                <span class="number">{mark}</span>
                <span class="name">{say(&page.title())}</span>
            </a>
        </li>
    }
}

/// The one menu: the project's overview, and the stand's tools.
#[component]
fn Tools() -> impl IntoView {
    let (wizard, menu) = (use_wizard(), NodeRef::<leptos::html::Details>::new());
    let is_listed = |tool: &Tool| match tool {
        Tool::Substitute(kind, _) => offered().any(|offered| offered == *kind),
        Tool::Enquiry => false,
        _ => true,
    };
    let link = move |tool| {
        let page = StandPage::Tool(tool);
        view! { <li><a href=move || wizard.page_href(page) aria-current=(wizard.page == page).then_some("page")>{say(&page.title())}</a></li> }
    };
    let close = move || _ = menu.get_untracked().map(|menu| menu.set_open(false));
    let pressed = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Escape" {
            focus("tools");
            close();
        }
    };
    view! {
        <details class="tools" class:current=steps(wizard).all(|step| step != wizard.page) node_ref=menu on:keydown=pressed>
            <summary id="tools"><Glyph icon=Icon::More /><span class="name">{t(Phrase::WIZARD_TOOLS)}</span></summary>
            <ul on:click=move |_| close()>
                <li><a href=move || wizard.overview_href()><Glyph icon=Icon::Back />{t(Phrase::OVERVIEW_BACK)}</a></li>
                <Offered>{Tool::all(wizard.kind).filter(is_listed).map(link).collect_view()}</Offered>
            </ul>
        </details>
    }
}

#[component]
pub(crate) fn Navigation() -> impl IntoView {
    let links = steps(use_wizard()).zip(1..).map(|(page, place)| view! { <StepLink page place /> });
    view! { <nav class="stepper" aria-label=t(Phrase::WIZARD_PAGES)><ol>{links.collect_view()}</ol><Tools /></nav> }
}

/// Back and on. Once there is a provisional size, the enquiry is one tap away.
#[component]
pub(crate) fn TurnPage() -> impl IntoView {
    let wizard = use_wizard();
    let words = |phrase: Phrase, page: StandPage| say(&phrase.with_step(page.title()));
    let href = move |page| move || wizard.page_href(page);
    let back = wizard.earlier_steps().last().map(StandPage::Step);
    let next = steps(wizard).skip_while(|page| *page != wizard.page).nth(1);
    let offers_enquiry = Memo::new(move |_| {
        next.is_some_and(|page| page != ENQUIRY) && wizard.likely.read().is_some()
    });
    view! {
        <div class="turn-page">
            {back.map(|page| view! { <a class="button" href=href(page)><Glyph icon=Icon::Back />{words(Phrase::WIZARD_BACK, page)}</a> })}
            {next.map(|page| view! { <a class="button primary next" href=href(page)>{words(Phrase::WIZARD_NEXT, page)}<Glyph icon=Icon::Next /></a> })}
            {move || offers_enquiry.get().then(|| view! { <a class="button link shortcut" href=href(ENQUIRY)>{t(Phrase::WIZARD_ASK_NOW)}</a> })}
        </div>
    }
}

/// Links to the parts of the tool on screen, each given as its id and its name.
#[component]
pub(crate) fn Tabs(
    label: String,
    current: &'static str,
    parts: Vec<(&'static str, String)>,
) -> impl IntoView {
    let wizard = use_wizard();
    let tab = |(id, name)| view! { <a href=move || wizard.tab_href(id) aria-current=(id == current).then_some("page")>{name}</a> };
    view! { <nav class="tabs" aria-label=label>{parts.into_iter().map(tab).collect_view()}</nav> }
}
