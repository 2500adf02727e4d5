//! From the address to the screen.

use crate::form::Entries;
use crate::product::{AnyCode, open_code, product_of};
use crate::project::{Project, link};
use crate::text::Msg;
use leptos::prelude::*;

use super::state::App;
use crate::browser::route::Route;
use crate::browser::shell::focus_soon;

impl App {
    /// Makes a project of one stand, and gives the route to a step of it.
    pub fn begin(self, fields: Entries, step: Option<&str>) -> Route {
        let step = step.unwrap_or(product_of(&fields).steps()[0].id).into();
        Route::Stand { project: self.adopt(Project::with_stand(fields)), stand: 1, step }
    }

    /// Whether the screen shows the open project.
    pub fn is_editing(self) -> bool {
        matches!(*self.route.read(), Route::Project { .. } | Route::Stand { .. })
    }

    /// A page of the open project.
    pub fn page(self, page: &str) -> Route {
        Route::Project { project: self.id.get(), page: page.into() }
    }

    /// A step or page of one of its stands.
    pub fn stand_page(self, stand: u32, step: &str) -> Route {
        Route::Stand { project: self.id.get(), stand, step: step.into() }
    }

    fn resolve(self, route: Route) -> Result<Route, Msg> {
        match &route {
            Route::Start | Route::Catalogue(_) => Ok(route),
            Route::Code(code) if matches!(AnyCode::parse(code)?, AnyCode::Part(_)) => Ok(route),
            Route::Code(code) => Ok(self.begin(open_code(code)?, Some("review"))),
            Route::Shared(version, data) => {
                Ok(self.begin(link::read(version, data)?, Some("review")))
            }
            Route::Project { project, .. } | Route::Stand { project, .. } => {
                self.open(project).map(|()| route)
            }
            Route::Unknown => Err(Msg::new("notice.unknownAddress")),
        }
    }

    /// Shows what the address names. Where that cannot be opened, the start screen says why.
    pub fn follow_address(self) {
        self.flush();
        if self
            .notice
            .with_untracked(|notice| notice.as_ref().is_none_or(|n| n.key != "notice.rechecked"))
        {
            self.notice.set(None);
        }
        self.route.set(self.resolve(Route::current()).unwrap_or_else(|cause| {
            self.notice.set(Some(Msg::new("notice.cannotOpen").with("cause", cause)));
            Route::Start
        }));
    }

    /// Follows a link within the page, and takes the reader to the new screen's start.
    pub fn navigate(self) {
        self.follow_address();
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        if !self.awaits_full(&self.route.read_untracked()) {
            focus_soon(self.next_focus.write_value().take().unwrap_or("heading".into()));
        }
    }
}
