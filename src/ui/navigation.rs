//! From the address to the screen.

use leptos::prelude::*;
use mill_spindle::form::Entries;
use mill_spindle::product::{open_code, product_of};
use mill_spindle::project::Project;
use mill_spindle::text::Msg;

use super::state::App;
use crate::browser::route::Route;
use crate::browser::shell::focus_soon;

impl App {
    /// Makes a project of one stand, and gives the route to a step of it.
    pub fn begin(self, fields: Entries, step: Option<&str>) -> Route {
        let step = step.unwrap_or(product_of(&fields).steps()[0].id).into();
        Route::Stand { project: self.adopt(Project::with_stand(fields)), stand: 1, step }
    }

    fn resolve(self, route: Route) -> Result<Route, Msg> {
        match &route {
            Route::Start => Ok(route),
            Route::Code(code) => Ok(self.begin(open_code(code)?, Some("review"))),
            Route::Stand { project, .. } => self.open(project).map(|()| route),
            Route::Unknown => Err(Msg::new("notice.unknownAddress")),
        }
    }

    /// Shows what the address names. Where that cannot be opened, the start screen says why.
    pub fn follow_address(self) {
        self.flush();
        self.notice.set(None);
        self.route.set(self.resolve(Route::current()).unwrap_or_else(|cause| {
            self.notice.set(Some(Msg::new("notice.cannotOpen").with("cause", cause)));
            Route::Start
        }));
    }

    /// Follows a link within the page, and takes the reader to the new screen's start.
    pub fn navigate(self) {
        self.follow_address();
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_soon(self.next_focus.write_value().take().unwrap_or("heading".into()));
    }
}
