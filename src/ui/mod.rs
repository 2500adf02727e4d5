//! The screens.

mod banners;
mod catalogue;
mod documents;
mod driveline;
mod element;
mod field;
mod findings;
mod frame;
mod full;
mod handover;
mod import;
mod navigation;
mod offline;
mod outbox;
mod overview;
mod part;
mod parts;
mod sending;
mod service;
mod settings;
mod shelf;
mod site;
mod start;
mod state;
mod tabs;
mod wizard;
pub(crate) mod words;

pub use full::start_full;

/// Starts the first load's app.
pub fn start_core() {
    crate::browser::shell::mount(Box::new(|| {
        let app = state::App::new(None);
        state::library(crate::browser::rescue::recover);
        app.retry_unsaved();
        handover::offer(app);
        frame::app(app)
    }));
}
