//! What surrounds every step and tool of a stand.

use leptos::prelude::*;

use super::stand::Wizard;
use super::{blocks, panel};
use crate::base::text::Msg;
use crate::browser::route::Route;
use crate::products::ProductKind;
use crate::sizing::Step;
use crate::ui::state::{App, ProjectPage, StandPage, Tool};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{
    div, heading, link, live, main, nothing, paragraph, screen, screen_memo, span, text,
};
use crate::ui::words::{at, say, t};

/// Draws a tool at one of its tabs. The first load has none.
pub type DrawTool = fn(Wizard, Tool, &str) -> AnyView;

fn stepper(wizard: Wizard) -> AnyView {
    let item = |(place, step): (usize, &'static Step)| {
        view! {
            <li>
                <a
                    href=move || wizard.route(step.id).href()
                    aria-current=(wizard.page == StandPage::Step(step)).then_some("step")
                >
                    {span("number", (place + 1).to_string())}
                    {span("name", at(&["step", step.id]))}
                </a>
            </li>
        }
    };
    let items: Vec<_> = wizard.product.steps().iter().enumerate().map(item).collect();
    view! { <nav class="stepper" aria-label=t("wizard.steps")><ol>{items}</ol></nav> }.into_any()
}

/// The way back to the project, and to the tools that every page links to.
fn trail(wizard: Wizard) -> AnyView {
    let mut links = vec![link(
        "",
        wizard.overview_route().href(),
        vec![icon(Icon::Back), text(t("overview.back"))],
    )];
    links.extend([Tool::Compare, Tool::Enquiry, Tool::Share].map(StandPage::Tool).map(|page| {
        let class = if page == wizard.page { "tool current" } else { "tool" };
        link(class, wizard.route(page.id()).href(), vec![text(say(&page.title()))])
    }));
    div("trail", links)
}

/// The enquiry follows the last step.
fn turn_page(wizard: Wizard) -> AnyView {
    let words = |key, page: StandPage| text(say(&Msg::new(key).with("step", page.title())));
    let back = wizard.earlier_steps().last().map(StandPage::Step).map_or_else(nothing, |page| {
        link(
            "button",
            wizard.route(page.id()).href(),
            vec![icon(Icon::Back), words("wizard.back", page)],
        )
    });
    let steps = wizard.product.steps().iter().map(StandPage::Step);
    let mut onward =
        steps.chain([StandPage::Tool(Tool::Enquiry)]).skip_while(|page| *page != wizard.page);
    let next = onward.nth(1).map_or_else(nothing, |page| {
        let content = vec![words("wizard.next", page), icon(Icon::Next)];
        link("button primary next", wizard.route(page.id()).href(), content)
    });
    div("turn-page", vec![back, next])
}

fn step_view(wizard: Wizard, tab: &str, draw_tool: Option<DrawTool>) -> AnyView {
    let title = say(&wizard.page.title());
    document().set_title(&format!("{title} · {}", t("app.name")));
    let stand = screen_memo(move || wizard.title());
    let mut content = vec![
        live(move || trail(wizard)),
        live(move || paragraph("eyebrow", stand.get())),
        heading(title),
        paragraph("lead", say(&wizard.page.intro())),
    ];
    match wizard.page {
        StandPage::Step(step) => {
            content.extend(step.blocks.iter().map(|block| blocks::block(wizard, block)));
        }
        StandPage::Tool(tool) => content.extend(draw_tool.map(|draw| draw(wizard, tool, tab))),
    }
    content.push(live(move || turn_page(wizard)));
    div("step", content)
}

pub fn wizard(app: App, stand: u32, draw_tool: Option<DrawTool>) -> AnyView {
    // A stand can go while it is on screen: by undo, or in another tab.
    let kind =
        move || app.work.read().present().stand(stand).map(|one| ProductKind::of(&one.fields));
    let path = move || match &*app.route.read() {
        Route::Stand { step, .. } => step.clone(),
        _ => String::new(),
    };
    let draw = move || {
        let (Some(kind), path) = (kind(), path()) else {
            let home = link(
                "button",
                app.page(ProjectPage::Overview).href(),
                vec![text(t("overview.back"))],
            );
            return main("page", vec![heading(t("wizard.gone")), div("turn-page", vec![home])]);
        };
        let (page, tab) = StandPage::at(&path, kind);
        let wizard = Wizard::new(app, stand, kind, page);
        view! {
            {stepper(wizard)}
            <main class="wizard" data-step=page.id()>
                {step_view(wizard, tab, draw_tool)}
                {panel::panel(wizard)}
            </main>
        }
        .into_any()
    };
    screen(move || format!("{}/{}", kind().map_or("", ProductKind::name), path()), draw)
}
