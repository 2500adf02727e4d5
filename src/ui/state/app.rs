//! The app's state.

use std::ops::Deref;

use leptos::prelude::*;

use super::news::{Ready, Step, Task, Told};
use super::parts::{LazyPart, Loading, Parts};
use crate::base::prelude::*;
use crate::browser::outbox;
use crate::browser::route::Route;
use crate::project::{Fault, History, Project};

/// A handle that is cheap to copy into every closure. The state lasts as long as the page.
#[derive(Clone, Copy)]
pub(crate) struct App(&'static State);

pub(crate) fn use_app() -> App {
    expect_context()
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        self.0
    }
}

pub(crate) struct State {
    pub parts: Parts,
    /// What is on screen. A link that has been opened shows as the stand that it made.
    pub route: RwSignal<Route>,
    /// The open project's id; empty while none is open.
    pub id: RwSignal<String>,
    /// Grows whenever another project is opened, but not when the open one becomes a copy.
    pub openings: RwSignal<u32>,
    pub work: RwSignal<History<Project, Step>>,
    /// The highest id that any of its stands has had.
    pub(super) last_id: StoredValue<u32>,
    /// True from a keystroke until the next pause.
    pub typing: RwSignal<bool>,
    /// The same for a longer pause, or until the field is left.
    pub settling: RwSignal<bool>,
    /// Why the work is not on the device, while it is not.
    pub fault: RwSignal<Option<Fault>>,
    /// The ids of the projects that the fault concerns.
    pub unsaved: RwSignal<Vec<String>>,
    /// True while the open project is one that another tab has deleted.
    pub deleted_elsewhere: RwSignal<bool>,
    pub outbox: RwSignal<outbox::Counts>,
    /// Files that wait for a tap to be saved or sent.
    pub ready: RwSignal<Vec<Ready>, LocalStorage>,
    /// Something that the user should know, until it is dismissed.
    pub notice: RwSignal<Option<Msg>>,
    /// What the app itself changed in the last edit, until the next.
    pub last_change: RwSignal<Option<Told>>,
    pub tasks: RwSignal<Vec<Task>>,
    /// Owns what outlives a screen.
    pub(super) owner: Owner,
    /// Notified when the list of projects may have changed.
    pub shelf: Trigger,
    /// Notified when the site's settings may have changed.
    pub site_applied: Trigger,
    /// The element to focus on the next screen, in place of its heading.
    pub next_focus: StoredValue<Option<String>>,
}

impl App {
    pub(crate) fn new(loader: fn(LazyPart) -> Loading) -> Self {
        Self(Box::leak(Box::new(State {
            parts: Parts::new(loader),
            route: RwSignal::new(Route::Start),
            id: RwSignal::default(),
            openings: RwSignal::default(),
            work: RwSignal::new(History::new(Project::default())),
            last_id: StoredValue::default(),
            typing: RwSignal::default(),
            settling: RwSignal::default(),
            fault: RwSignal::default(),
            unsaved: RwSignal::default(),
            deleted_elsewhere: RwSignal::default(),
            outbox: RwSignal::new(outbox::counts()),
            ready: RwSignal::new_local(Vec::new()),
            notice: RwSignal::default(),
            last_change: RwSignal::default(),
            tasks: RwSignal::default(),
            owner: Owner::new(),
            shelf: Trigger::new(),
            site_applied: Trigger::new(),
            next_focus: StoredValue::default(),
        })))
    }
}
