//! What starts the app and surrounds every page.

mod banners;
mod frame;
mod framed;
mod offline;
mod ready;
mod screens;
mod settings;
mod site;
mod window;

use frame::Root;

use super::state::{App, LazyPart, Loading};
use crate::browser::{locale, shell};
use crate::ui::prelude::*;

pub use screens::install_screens;

/// Starts the app. `loader` fetches and installs one of its lazy parts.
pub fn start(loader: fn(LazyPart) -> Loading) {
    shell::mount(Box::new(move || {
        locale::follow_page();
        let app = App::new(loader);
        app.gather_projects();
        app.follow_address();
        app.report_stopped_tasks();
        provide_context(app);
        view! { <Root /> }.into_any()
    }));
}
