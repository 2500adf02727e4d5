//! From the address to the screen.

use leptos::prelude::*;

use super::saving::is_visit;
use super::{App, LazyPart, ProjectPage, StandPage};
use crate::base::prelude::*;
use crate::browser::route::Route;
use crate::browser::shell::{element, focus, later};
use crate::products::{ProductKind, awaits_products, read_code};
use crate::project::{Project, link};
use crate::sizing::Ordered;

impl ProjectPage {
    pub(crate) fn of(self, project: String) -> Route {
        Route::Project { project, page: self.name().into() }
    }
}

/// The step with this id, else the first.
fn step_or_first(step: Option<&'static str>, fields: &Entries) -> &'static str {
    step.unwrap_or(StandPage::first(ProductKind::of(fields)).id())
}

/// Whether two routes are one page, or pages of one stand.
fn is_same_subject(one: &Route, other: &Route) -> bool {
    match (one, other) {
        (Route::Stand { stand, .. }, Route::Stand { stand: other_stand, .. }) => {
            stand == other_stand && one.project() == other.project()
        }
        _ => one == other,
    }
}

impl App {
    /// Opens a project of one stand, and gives the route to a step of it.
    pub(crate) fn begin(self, fields: Entries, step: Option<&'static str>) -> Route {
        let step = step_or_first(step, &fields).into();
        Route::Stand { project: self.visit(Project::with_stand(fields)), stand: 1, step }
    }

    /// Adds a stand to the open project, and goes to it.
    pub(crate) fn add_stand(self, fields: &Entries, step: Option<&'static str>) {
        let mut added = Ok(());
        self.edit(None, &mut |project| added = project.add_all(std::slice::from_ref(fields)));
        let last = self.work.read().present().stands.last().map_or(0, |stand| stand.id);
        match added {
            Ok(()) => self.stand_page(last, step_or_first(step, fields)).visit(),
            Err(cause) => self.notice.set(Some(cause)),
        }
    }

    /// Whether the screen shows the open project.
    pub(crate) fn is_editing(self) -> bool {
        matches!(*self.route.read(), Route::Project { .. } | Route::Stand { .. })
    }

    /// A page of the open project.
    pub(crate) fn page(self, page: ProjectPage) -> Route {
        page.of(self.id.get())
    }

    /// A step or page of one of its stands.
    pub(crate) fn stand_page(self, stand: u32, step: &str) -> Route {
        Route::Stand { project: self.id.get(), stand, step: step.into() }
    }

    /// Opens the stand of a link or a code. Back and a reload return to that stand as it is by then.
    fn open_link(self, link: &Route, fields: Entries) -> Route {
        if let Some(project) = link.remembered().filter(|id| self.open(id).is_ok()) {
            let is_worked_on = !is_visit(&project);
            let route = Route::Stand { project, stand: 1, step: StepId::REVIEW.name().into() };
            if is_worked_on {
                route.replace();
            }
            return route;
        }
        let route = self.begin(fields, Some(StepId::REVIEW.name()));
        link.remember(&self.id.read_untracked());
        route
    }

    /// Once edited, a stand is no longer what its link says, so it gets its own address.
    pub(super) fn leave_link(self) {
        let route = self.route.get_untracked();
        if Route::current().remembered().is_some_and(|id| route.project() == Some(&id)) {
            route.replace();
        }
    }

    fn resolve(self, route: Route) -> Result<Route, Msg> {
        match &route {
            Route::Start | Route::Catalogue(_) => Ok(route),
            Route::Code(code) => Ok(match read_code(code)?.item {
                Ordered::Spindle { stand, .. } => self.open_link(&route, stand),
                Ordered::Part => route,
            }),
            Route::Shared(version, data) => Ok(self.open_link(&route, link::read(version, data)?)),
            Route::Project { project, .. } | Route::Stand { project, .. } => {
                self.open(project).map(|()| route)
            }
            Route::Waiting | Route::Unknown => Err(Phrase::NOTICE_UNKNOWN_ADDRESS.msg()),
        }
    }

    /// Shows what the address names. Where that cannot be opened, the start screen says why.
    pub(crate) fn follow_address(self) {
        self.flush();
        self.stop_waiting();
        if self.notice.with_untracked(|notice| {
            notice.as_ref().is_none_or(|n| !n.is(Phrase::NOTICE_RECHECKED))
        }) {
            self.notice.set(None);
        }
        self.ready.set(Vec::new());
        let route = self.resolve(Route::current()).unwrap_or_else(|cause| {
            if awaits_products(&cause) {
                self.once_loaded(LazyPart::Products, Box::new(move || self.follow_address()));
                return Route::Waiting;
            }
            self.notice.set(Some(Phrase::NOTICE_CANNOT_OPEN.with_cause(cause)));
            Route::Start
        });
        if !is_same_subject(&route, &self.route.read_untracked()) {
            self.forget_change();
        }
        self.route.set(route);
    }

    /// Goes to a page at once, so that the caller can then leave a message on it.
    pub(crate) fn go(self, route: &Route) {
        route.push();
        self.navigate();
    }

    /// Follows a link within the page, and takes the reader to the new screen's start.
    pub(crate) fn navigate(self) {
        self.follow_address();
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        self.next_focus.write_value().get_or_insert("heading".into());
        self.focus_screen();
    }

    /// Once the screen is drawn, focuses what it or its caller asked for. While a part of the app
    /// is loading in its place, the wish is kept.
    pub(crate) fn focus_screen(self) {
        let act = move || {
            let is_drawn = element("heading").is_some();
            self.next_focus.write_value().take_if(|_| is_drawn).inspect(|id| focus(id));
        };
        later(0, Box::new(act));
    }
}
