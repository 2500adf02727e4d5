//! The ways between a stand's pages.

use leptos::html::Ul;
use leptos::prelude::*;
use web_sys::Element;

use super::stand::use_wizard;
use crate::base::text::Msg;
use crate::ui::state::{StandPage, Tool, offered};
use crate::ui::widgets::icon::{Glyph, Icon};
use crate::ui::words::{say, t};

/// `place` is a step's number.
#[component]
fn PageLink(page: StandPage, #[prop(optional)] place: Option<usize>) -> impl IntoView {
    let wizard = use_wizard();
    let current = (wizard.page == page).then_some(if place.is_some() { "step" } else { "page" });
    let name = match page {
        StandPage::Tool(Tool::Substitute(kind, _)) => kind.title(),
        _ => page.title(),
    };
    view! {
        <li>
            <a href=move || wizard.page_href(page) aria-current=current>
                {place.map(|place| view! { <span class="number">{place.to_string()}</span> })}
                <span class="name">{say(&name)}</span>
            </a>
        </li>
    }
}

/// Where the row of tools is wider than the screen, scrolls the current one to its middle.
fn centre_current(row: &Element) {
    let middle = |element: &Element| {
        let edges = element.get_bounding_client_rect();
        edges.left().midpoint(edges.right())
    };
    if let Ok(Some(link)) = row.query_selector("[aria-current]") {
        row.scroll_by_with_x_and_y(middle(&link) - middle(row), 0.0);
    }
}

/// Every page of the stand: its steps in order, then its tools.
#[component]
pub fn Navigation() -> impl IntoView {
    let wizard = use_wizard();
    let steps = wizard
        .product
        .steps()
        .iter()
        .zip(1..)
        .map(|(step, place)| view! { <PageLink page=StandPage::Step(step) place /> });
    let is_offered = |tool: &Tool| match tool {
        Tool::Substitute(kind, _) => offered().any(|offered| offered == *kind),
        _ => true,
    };
    let tools = Tool::all(wizard.kind)
        .filter(is_offered)
        .map(|tool| view! { <PageLink page=StandPage::Tool(tool) /> });
    let row = NodeRef::<Ul>::new();
    row.on_load(|row| request_animation_frame(move || centre_current(&row)));
    view! {
        <nav class="stepper" aria-label=t("wizard.pages")>
            <ol>{steps.collect_view()}</ol>
            <ul node_ref=row>
                <li><a href=move || wizard.overview_href()><Glyph icon=Icon::Back />{t("overview.back")}</a></li>
                {tools.collect_view()}
            </ul>
        </nav>
    }
}

/// Back and on. The enquiry follows the last step.
#[component]
pub fn TurnPage() -> impl IntoView {
    let wizard = use_wizard();
    let words = |key, page: StandPage| say(&Msg::new(key).with("step", page.title()));
    let href = move |page| move || wizard.page_href(page);
    let back = wizard.earlier_steps().last().map(StandPage::Step);
    let steps = wizard.product.steps().iter().map(StandPage::Step);
    let next = steps
        .chain([StandPage::Tool(Tool::Enquiry)])
        .skip_while(|page| *page != wizard.page)
        .nth(1);
    view! {
        <div class="turn-page">
            {back.map(|page| view! { <a class="button" href=href(page)><Glyph icon=Icon::Back />{words("wizard.back", page)}</a> })}
            {next.map(|page| view! { <a class="button primary next" href=href(page)>{words("wizard.next", page)}<Glyph icon=Icon::Next /></a> })}
        </div>
    }
}

/// Links to the parts of the tool on screen, each given as its id and its name.
#[component]
pub fn Tabs(
    label: String,
    current: &'static str,
    parts: Vec<(&'static str, String)>,
) -> impl IntoView {
    let wizard = use_wizard();
    let tab = |(id, name)| view! { <a href=move || wizard.tab_href(id) aria-current=(id == current).then_some("page")>{name}</a> };
    view! { <nav class="tabs" aria-label=label>{parts.into_iter().map(tab).collect_view()}</nav> }
}
