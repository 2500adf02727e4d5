//! The stand that the wizard shows, and the ways to its other pages.

use leptos::prelude::*;

use crate::browser::route::Route;
use crate::browser::shell::focus_soon;
use crate::products::ProductKind;
use crate::sizing::{Assessment, Sizer, Step};
use crate::ui::state::{App, ProjectPage, StandPage, Tool};
use crate::ui::widgets::form::{Form, Remarks};
use crate::ui::widgets::markup::screen_memo;
use crate::ui::words::say;

/// One stand, and all that follows from its entries. It lives for one visit to a page.
#[derive(Clone, Copy)]
pub struct Wizard {
    pub form: Form,
    pub stand: u32,
    pub kind: ProductKind,
    pub product: &'static dyn Sizer,
    pub assessment: Memo<Assessment>,
    pub page: StandPage,
    project: Memo<String>,
}

impl Wizard {
    pub(super) fn new(app: App, stand: u32, kind: ProductKind, page: StandPage) -> Self {
        let (form, product) = (Form::new(app, Some(stand)), kind.sizer());
        let assessment = Memo::new(move |_| product.assess(&form.entries.read()));
        let form = form.remarking(Box::new(move || {
            assessment.with(|assessment| Remarks::new(&assessment.values, &assessment.echoes))
        }));
        Self {
            form,
            stand,
            kind,
            product,
            assessment,
            page,
            project: screen_memo(move || app.id.get()),
        }
    }

    /// The steps before the page on screen. A tool comes after them all.
    pub(super) fn earlier_steps(self) -> impl Iterator<Item = &'static Step> {
        self.product.steps().iter().take_while(move |step| StandPage::Step(step) != self.page)
    }

    /// The route to a step, by its id.
    pub fn route(self, step: &str) -> Route {
        Route::Stand { project: self.project.get(), stand: self.stand, step: step.into() }
    }

    pub fn tool_route(self, tool: Tool) -> Route {
        self.route(StandPage::Tool(tool).id())
    }

    pub(super) fn overview_route(self) -> Route {
        ProjectPage::Overview.of(self.project.get())
    }

    /// Links to the parts of the tool on screen, each given as its id and its name.
    pub fn tabs(self, label: String, current: &str, parts: Vec<(&'static str, String)>) -> AnyView {
        let tab = |(id, name)| {
            let href = move || self.route(&format!("{}/{id}", self.page.id())).href();
            view! { <a href=href aria-current=(id == current).then_some("page")>{name}</a> }
        };
        view! { <nav class="tabs" aria-label=label>{parts.into_iter().map(tab).collect::<Vec<_>>()}</nav> }.into_any()
    }

    /// Goes to a field, on whichever step holds it.
    pub fn go_to_field(self, key: &'static str) {
        match self.product.steps().iter().find(|step| step.holds(key)) {
            Some(step) if StandPage::Step(step) != self.page => {
                self.form.app.next_focus.set_value(Some(key.into()));
                self.route(step.id).visit();
            }
            _ => focus_soon(key.into()),
        }
    }

    pub fn title(self) -> String {
        let work = self.form.app.work.read();
        work.present().stand(self.stand).map(|stand| say(&stand.title())).unwrap_or_default()
    }
}
