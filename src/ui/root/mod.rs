//! What starts the app and surrounds every page.

mod banners;
mod frame;
mod full;
mod handover;
mod offline;
mod settings;
mod site;
mod window;

use frame::Root;
use leptos::prelude::*;

use super::state::{App, library};
use crate::browser::{rescue, shell};

pub use full::start_full;

/// Starts the first load's app.
pub fn start_core() {
    shell::mount(Box::new(|| {
        let app = App::new(false);
        library(rescue::recover);
        app.retry_unsaved();
        app.follow_address();
        handover::offer(app);
        provide_context(app);
        view! { <Root full=None /> }.into_any()
    }));
}
