//! The wizard for one stand. It shows whatever steps the stand's product describes.

mod blocks;
mod cards;
pub mod compare;
pub mod enquiry;
mod map;
mod panel;
mod review;
pub mod share;

use crate::product::{Assessment, Product, Step, product_of};
use crate::text::Msg;
use leptos::prelude::*;

use super::field::{Form, Remarks};
use super::parts::{
    div, heading, icon, link, live, main, nothing, paragraph, relay, screen, span, text,
};
use super::state::App;
use super::words::{at, say, t};
use crate::browser::route::Route;

/// The pages of a stand beside its steps, which the full app shows. Every page links to the first three.
static TOOLS: &[Step] = &[
    Step { id: "compare", blocks: &[] },
    Step { id: "enquiry", blocks: &[] },
    Step { id: "share", blocks: &[] },
    Step { id: "service", blocks: &[] },
    Step { id: "driveline", blocks: &[] },
    Step { id: "universal", blocks: &[] },
];

/// `service` of `service/chart`
fn page_id(step: &str) -> &str {
    step.split('/').next().unwrap_or_default()
}

pub fn is_tool(step: &str) -> bool {
    TOOLS.iter().any(|tool| tool.id == page_id(step))
}

fn pages(product: &dyn Product) -> impl Iterator<Item = &'static Step> + use<> {
    // Only a gear spindle's stand has universal shafts to show beside it.
    product.steps().iter().chain(&TOOLS[..TOOLS.len() - usize::from(product.name() != "gear")])
}

/// One stand, and all that follows from its entries. It lives for one visit to a step.
#[derive(Clone, Copy)]
pub struct Wizard {
    pub form: Form,
    pub stand: u32,
    pub product: &'static dyn Product,
    pub assessment: Memo<Assessment>,
    /// The place of the page on screen, among the steps and then the tools.
    step: usize,
    project: Memo<String>,
}

impl Wizard {
    fn new(app: App, stand: u32) -> Self {
        let form = Form::new(app, Some(stand));
        let product = product_of(&form.entries.read_untracked());
        let assessment = Memo::new(move |_| product.assess(&form.entries.read()));
        let form = form.remarking(Box::new(move || {
            assessment.with(|assessment| Remarks::new(&assessment.values, &assessment.echoes))
        }));
        let step = match &*app.route.read() {
            Route::Stand { step, .. } => {
                pages(product).position(|s| s.id == page_id(step)).unwrap_or(0)
            }
            _ => 0,
        };
        Self { form, stand, product, assessment, step, project: relay(move || app.id.get()) }
    }

    fn current(self) -> &'static Step {
        pages(self.product).nth(self.step).unwrap_or(&self.product.steps()[0])
    }

    pub fn route(self, step: &str) -> Route {
        Route::Stand { project: self.project.get(), stand: self.stand, step: step.into() }
    }

    /// Links to the parts of the tool on screen, each given as its id and its name.
    pub fn tabs(self, label: String, current: &str, parts: Vec<(&'static str, String)>) -> AnyView {
        let tab = |(id, name)| {
            let href = move || self.route(&format!("{}/{id}", self.current().id)).href();
            view! { <a href=href aria-current=(id == current).then_some("page")>{name}</a> }
        };
        view! { <nav class="tabs" aria-label=label>{parts.into_iter().map(tab).collect::<Vec<_>>()}</nav> }.into_any()
    }

    /// Goes to a field, on whichever step holds it.
    pub fn go_to_field(self, key: &'static str) {
        match self.product.steps().iter().find(|step| step.holds(key)) {
            Some(step) if step != self.current() => {
                self.form.app.next_focus.set_value(Some(key.into()));
                self.route(step.id).visit();
            }
            _ => crate::browser::shell::focus_soon(key.into()),
        }
    }

    pub fn title(self) -> String {
        let work = self.form.app.work.read();
        work.present().stand(self.stand).map(|stand| say(&stand.title())).unwrap_or_default()
    }
}

fn stepper(wizard: Wizard) -> AnyView {
    let item = |(place, step): (usize, &'static Step)| {
        view! {
            <li>
                <a
                    href=move || wizard.route(step.id).href()
                    aria-current=(wizard.step == place).then_some("step")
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

/// The way back to the project, and the stand's other pages.
fn trail(wizard: Wizard) -> AnyView {
    let overview = Route::Project { project: wizard.project.get(), page: "overview".into() };
    let mut links = vec![link("", overview.href(), vec![icon("back"), text(t("overview.back"))])];
    links.extend(TOOLS[..3].iter().map(|tool| {
        let class = if tool.id == wizard.current().id { "tool current" } else { "tool" };
        link(class, wizard.route(tool.id).href(), vec![text(at(&["step", tool.id]))])
    }));
    div("trail", links)
}

fn turn_page(wizard: Wizard) -> AnyView {
    let (steps, place) = (wizard.product.steps(), wizard.step.min(wizard.product.steps().len()));
    let words =
        |key, step: &Step| text(say(&Msg::new(key).with("step", Msg::at(&["step", step.id]))));
    let back = place.checked_sub(1).map(|place| &steps[place]).map_or_else(nothing, |step| {
        link("button", wizard.route(step.id).href(), vec![icon("back"), words("wizard.back", step)])
    });
    let next = steps
        .get(place + 1)
        .or(TOOLS.get(1).filter(|_| place + 1 == steps.len()))
        .map_or_else(nothing, |step| {
            let content = vec![words("wizard.next", step), icon("next")];
            link("button primary next", wizard.route(step.id).href(), content)
        });
    div("turn-page", vec![back, next])
}

fn step_view(wizard: Wizard) -> AnyView {
    let step = wizard.current();
    let title = at(&["step", step.id]);
    document().set_title(&format!("{title} · {}", t("app.name")));
    let stand = relay(move || wizard.title());
    let mut content = vec![
        live(move || trail(wizard)),
        live(move || paragraph("eyebrow", stand.get())),
        heading(title),
        paragraph("lead", at(&["step", step.id, "intro"])),
    ];
    content.extend(step.blocks.iter().map(|block| blocks::block(wizard, block)));
    let app = wizard.form.app;
    if let (Some(full), Route::Stand { step, .. }) = (app.full, app.route.get()) {
        content.push((full.tool)(
            wizard,
            page_id(&step),
            step.split_once('/').map_or("", |parts| parts.1),
        ));
    }
    content.push(live(move || turn_page(wizard)));
    div("step", content)
}

fn stand_view(app: App, stand: u32) -> AnyView {
    let wizard = Wizard::new(app, stand);
    view! {
        {stepper(wizard)}
        <main class="wizard" data-step=wizard.current().id>
            {step_view(wizard)}
            {panel::panel(wizard)}
        </main>
    }
    .into_any()
}

pub fn wizard(app: App, stand: u32) -> AnyView {
    // A stand can go while it is on screen: by undo, or in another tab.
    let product =
        move || app.work.read().present().stand(stand).map(|s| product_of(&s.fields).name());
    let draw = move || {
        if product().is_some() {
            return stand_view(app, stand);
        }
        let home = link("button", app.page("overview").href(), vec![text(t("overview.back"))]);
        main("page", vec![heading(t("wizard.gone")), div("turn-page", vec![home])])
    };
    let key = move || match &*app.route.read() {
        Route::Stand { step, .. } => format!("{}/{step}", product().unwrap_or_default()),
        _ => String::new(),
    };
    screen(key, draw)
}
