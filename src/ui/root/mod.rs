//! What starts the app and surrounds every page.

mod banners;
mod frame;
mod offline;
mod screens;
mod settings;
mod site;
mod window;

use frame::Root;
use leptos::prelude::*;

use super::state::{App, Loading, Part, library};
use crate::browser::{locale, rescue, shell};

pub use screens::install_screens;

/// Starts the app. `loader` fetches and installs one of its lazy parts.
pub fn start(loader: fn(Part) -> Loading) {
    shell::mount(Box::new(move || {
        locale::follow_page();
        let app = App::new(loader);
        library(rescue::recover);
        app.retry_unsaved();
        app.follow_address();
        provide_context(app);
        view! { <Root /> }.into_any()
    }));
}
