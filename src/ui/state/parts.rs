//! The app's lazy parts: which have come, and what waits for one.

use std::cell::RefCell;
use std::pin::Pin;

use leptos::task::spawn_local;

use leptos::prelude::*;

use super::app::App;
use crate::browser::locale::follow_page;
use crate::browser::shell::{announce, request};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LazyPart {
    /// The wizards of the products other than the usual one.
    Products,
    /// Every screen but the start screen and the steps. It brings the products too.
    Screens,
    /// `window.millSpindle`
    Api,
}

/// Ends once a part's code has been fetched and installed, and says whether it was.
pub type Loading = Pin<Box<dyn Future<Output = bool>>>;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Arrival {
    #[default]
    NotAsked,
    Loading,
    Failed,
    Ready,
}

const ALL: [LazyPart; 3] = [LazyPart::Products, LazyPart::Screens, LazyPart::Api];

pub(crate) struct Parts {
    loader: fn(LazyPart) -> Loading,
    arrivals: [RwSignal<Arrival>; ALL.len()],
    /// The part that the user's last action waits for.
    pub awaited: RwSignal<Option<LazyPart>>,
}

thread_local! {
    /// That action.
    static ACTION: RefCell<Option<Box<dyn FnOnce()>>> = const { RefCell::new(None) };
}

impl Parts {
    pub(super) fn new(loader: fn(LazyPart) -> Loading) -> Self {
        Self { loader, arrivals: Default::default(), awaited: RwSignal::default() }
    }

    pub(crate) fn arrival(&self, part: LazyPart) -> RwSignal<Arrival> {
        self.arrivals[part as usize]
    }

    fn is(&self, part: LazyPart, arrival: Arrival) -> bool {
        self.arrival(part).get_untracked() == arrival
    }
}

impl App {
    /// Starts to load a part, unless it is there or on its way.
    pub(crate) fn load(self, part: LazyPart) {
        let parts = &self.parts;
        if parts.is(part, Arrival::Loading) || parts.is(part, Arrival::Ready) {
            return;
        }
        parts.arrival(part).set(Arrival::Loading);
        let code = (parts.loader)(part);
        let words_and_styles = (part == LazyPart::Screens).then(|| request("need-screens"));
        spawn_local(async move {
            let mut has_come = code.await;
            if let Some(fetched) = words_and_styles {
                has_come &= fetched.await;
                follow_page();
            }
            self.settle(part, has_come);
        });
    }

    fn settle(self, part: LazyPart, has_come: bool) {
        let parts = &self.parts;
        parts.arrival(part).set(if has_come { Arrival::Ready } else { Arrival::Failed });
        if has_come && part == LazyPart::Products {
            // Saved work that needs them can be read now.
            self.follow_other_tab();
        }
        if has_come && parts.awaited.get_untracked() == Some(part) {
            parts.awaited.set(None);
            ACTION.take().into_iter().for_each(|action| action());
        }
        self.announce_if_settled();
    }

    fn announce_if_settled(self) {
        let is_settled =
            |part| self.parts.is(part, Arrival::Ready) || self.parts.is(part, Arrival::Failed);
        if ALL.into_iter().all(is_settled) {
            announce("parts-settled");
        }
    }

    /// Acts at once if the part is there, and otherwise when it has come. Only the last action waits.
    pub(crate) fn once_loaded(self, part: LazyPart, action: Box<dyn FnOnce()>) {
        if self.parts.is(part, Arrival::Ready) {
            return action();
        }
        ACTION.set(Some(action));
        self.parts.awaited.set(Some(part));
        self.load(part);
    }

    /// Drops the action that waits, since the user has gone on to something else.
    pub(crate) fn stop_waiting(self) {
        ACTION.take();
        self.parts.awaited.set(None);
    }

    pub(crate) fn load_every_part(self) {
        for part in ALL {
            self.load(part);
        }
        self.announce_if_settled();
    }

    pub(crate) fn retry_failed_parts(self) {
        ALL.into_iter()
            .filter(|part| self.parts.is(*part, Arrival::Failed))
            .for_each(|part| self.load(part));
    }
}
