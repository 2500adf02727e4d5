//! The wizard for one stand. It shows whatever steps the stand's product describes.

mod blocks;
mod cards;
mod map;
mod panel;
mod review;

use leptos::prelude::*;
use mill_spindle::product::{Assessment, Product, Step, product_of};
use mill_spindle::text::Msg;

use super::field::{Form, Remarks};
use super::parts::{div, heading, icon, link, live, nothing, paragraph, relay, screen, span, text};
use super::state::App;
use super::words::{at, say, t};
use crate::browser::route::Route;

/// One stand, and all that follows from its entries. It lives for one visit to a step.
#[derive(Clone, Copy)]
struct Wizard {
    form: Form,
    stand: u32,
    product: &'static dyn Product,
    assessment: Memo<Assessment>,
    /// The place of the step on screen.
    step: usize,
    project: Memo<String>,
}

impl Wizard {
    fn new(app: App, stand: u32) -> Self {
        let entries = relay(move || {
            app.work.read().present().stand(stand).map(|s| s.fields.clone()).unwrap_or_default()
        });
        let product = product_of(&entries.read_untracked());
        let assessment = Memo::new(move |_| product.assess(&entries.read()));
        let remarks = Memo::new(move |_| {
            let assessment = assessment.read();
            let problems =
                assessment.values.problems().map(|(f, problem)| (f.key, problem.clone()));
            Remarks { problems: problems.collect(), echoes: assessment.echoes.clone() }
        });
        let step = match &*app.route.read() {
            Route::Stand { step, .. } => {
                product.steps().iter().position(|s| s.id == step).unwrap_or(0)
            }
            _ => 0,
        };
        let form = Form { app, stand: Some(stand), entries, remarks, focused: RwSignal::new("") };
        Self { form, stand, product, assessment, step, project: relay(move || app.id.get()) }
    }

    fn current(self) -> &'static Step {
        &self.product.steps()[self.step]
    }

    fn route(self, step: &str) -> Route {
        Route::Stand { project: self.project.get(), stand: self.stand, step: step.into() }
    }

    /// Goes to a field, on whichever step holds it.
    fn go_to_field(self, key: &'static str) {
        match self.product.steps().iter().find(|step| step.holds(key)) {
            Some(step) if step != self.current() => {
                self.form.app.next_focus.set_value(Some(key.into()));
                self.route(step.id).visit();
            }
            _ => crate::browser::shell::focus_soon(key.into()),
        }
    }

    fn title(self) -> String {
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

fn turn_page(wizard: Wizard) -> AnyView {
    let (steps, place) = (wizard.product.steps(), wizard.step);
    let words =
        |key, step: &Step| text(say(&Msg::new(key).with("step", Msg::at(&["step", step.id]))));
    let back = place.checked_sub(1).map(|place| &steps[place]).map_or_else(nothing, |step| {
        link("button", wizard.route(step.id).href(), vec![icon("back"), words("wizard.back", step)])
    });
    let next = steps.get(place + 1).map_or_else(nothing, |step| {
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
        live(move || paragraph("eyebrow", stand.get())),
        heading(title),
        paragraph("lead", at(&["step", step.id, "intro"])),
    ];
    content.extend(step.blocks.iter().map(|block| blocks::block(wizard, block)));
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
    let exists = move || app.work.read().present().stand(stand).is_some();
    let draw = move || {
        if exists() {
            return stand_view(app, stand);
        }
        let home = link("button", Route::Start.href(), vec![text(t("wizard.toStart"))]);
        view! { <main class="page">{heading(t("wizard.gone"))}{home}</main> }.into_any()
    };
    let key = move || match &*app.route.read() {
        Route::Stand { step, .. } if exists() => format!("/{step}"),
        _ => String::new(),
    };
    screen(key, draw)
}
