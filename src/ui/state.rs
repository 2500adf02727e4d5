//! The app's state, and the one way that the open project changes and is saved.

use std::cell::{Cell, RefCell};

use crate::project::{Fault, History, Library, Project, SaveError};
use crate::text::Msg;
use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::full::Screens;
use crate::browser::route::Route;
use crate::browser::storage::{LocalStorage, ask_to_persist, new_id};

/// A project of up to this many stands is saved on every keystroke, a larger one at each pause.
const SAVED_AT_ONCE: usize = 40;
const PAUSE_MS: u32 = 300;

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new(Library::new(Box::new(LocalStorage)));
    static PAUSE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static SAVE_IS_DUE: Cell<bool> = const { Cell::new(false) };
}

pub fn library<T>(action: impl FnOnce(&mut Library) -> T) -> T {
    LIBRARY.with_borrow_mut(action)
}

#[derive(Clone, Copy)]
pub struct App {
    /// The screens that the first load lacks.
    pub full: Option<&'static Screens>,
    /// What is on screen. A link that has been opened shows as the stand that it made.
    pub route: RwSignal<Route>,
    /// The open project's id; empty while none is open.
    pub id: RwSignal<String>,
    pub work: RwSignal<History<Project>>,
    /// True from a keystroke until the next pause.
    pub typing: RwSignal<bool>,
    /// Why the work is not on the device, while it is not.
    pub fault: RwSignal<Option<Fault>>,
    /// Something that the user should know, until it is dismissed.
    pub notice: RwSignal<Option<Msg>>,
    /// The share that is done of a document in the making.
    pub busy: RwSignal<Option<f64>>,
    /// The id and text of each project deleted in this visit, for undo.
    pub deleted: RwSignal<Vec<(String, String)>>,
    /// Notified when the list of projects may have changed.
    pub shelf: Trigger,
    /// The element to focus on the next screen, in place of its heading.
    pub next_focus: StoredValue<Option<String>>,
}

impl App {
    pub fn new(full: Option<&'static Screens>) -> Self {
        Self {
            full,
            route: RwSignal::new(Route::Start),
            id: RwSignal::default(),
            work: RwSignal::default(),
            typing: RwSignal::default(),
            fault: RwSignal::default(),
            notice: RwSignal::default(),
            busy: RwSignal::default(),
            deleted: RwSignal::default(),
            shelf: Trigger::new(),
            next_focus: StoredValue::default(),
        }
    }

    /// Changes the open project. Keystrokes in one field, named by `typing_in`, undo together.
    pub fn edit(self, typing_in: Option<&'static str>, change: &mut dyn FnMut(&mut Project)) {
        self.work.write().edit(typing_in, change);
        self.changed(typing_in.is_some());
    }

    pub fn undo(self) {
        self.work.write().undo();
        self.changed(false);
    }

    pub fn redo(self) {
        self.work.write().redo();
        self.changed(false);
    }

    fn changed(self, by_typing: bool) {
        self.set_typing(by_typing);
        PAUSE.set(Some(Timeout::new(PAUSE_MS, move || self.flush())));
        // Once edited, the work is no longer what its link says, and a reload must find the work.
        let route = self.route.get_untracked();
        if route != Route::current() {
            route.replace();
        }
        if self.work.read_untracked().present().stands.len() <= SAVED_AT_ONCE {
            self.save();
        } else {
            SAVE_IS_DUE.set(true);
        }
    }

    pub fn set_typing(self, typing: bool) {
        if self.typing.get_untracked() != typing {
            self.typing.set(typing);
        }
    }

    /// Shows and saves now whatever waits for a pause.
    pub fn flush(self) {
        PAUSE.take();
        self.set_typing(false);
        if SAVE_IS_DUE.take() {
            self.save();
        }
    }

    fn save(self) {
        let (id, work) = (self.id.get_untracked(), self.work.read_untracked());
        let saved = library(|library| library.save(&id, work.present()));
        drop(work);
        match saved {
            Ok(()) => self.set_fault(None),
            Err(SaveError::Fault(fault)) => self.set_fault(Some(fault)),
            Err(SaveError::Conflict) => self.continue_as_copy(),
        }
    }

    pub fn set_fault(self, fault: Option<Fault>) {
        if self.fault.get_untracked() != fault {
            self.fault.set(fault);
        }
    }

    /// Leaves the other tab's version as it is, and keeps this one beside it.
    fn continue_as_copy(self) {
        let id = new_id();
        self.id.set(id.clone());
        if let Route::Project { project, .. } | Route::Stand { project, .. } =
            &mut *self.route.write()
        {
            *project = id;
        }
        self.route.get_untracked().replace();
        self.notice.set(Some(Msg::new("notice.conflict")));
        self.save();
    }

    /// Opens a stored project, unless it is open already.
    pub fn open(self, id: &str) -> Result<(), Msg> {
        if *self.id.read_untracked() != id {
            self.flush();
            self.show(id, library(|library| library.open(id))?);
        }
        Ok(())
    }

    fn show(self, id: &str, mut project: Project) {
        if let Some(rechecked) = project.recheck() {
            self.notice.set(Some(rechecked));
        }
        self.work.set(History::new(project));
        self.id.set(id.into());
    }

    /// Opens a project beside the stored ones. An identical stored one is used, not doubled.
    pub fn adopt(self, project: Project) -> String {
        self.flush();
        match library(|library| library.find(&project)) {
            Some(id) if self.open(&id).is_ok() => id,
            _ => self.create(project),
        }
    }

    /// Saves a new project, and opens it.
    pub fn create(self, project: Project) -> String {
        self.flush();
        let id = new_id();
        self.set_fault(library(|library| library.restore(&id, project.to_json())).err());
        _ = library(|library| library.open(&id));
        self.show(&id, project);
        self.shelf.notify();
        ask_to_persist();
        id
    }

    pub fn delete(self, id: &str) {
        self.flush();
        if *self.id.read_untracked() == id {
            self.id.set(String::new());
        }
        let raw = library(|library| library.remove(id));
        self.deleted.write().extend(raw.map(|raw| (id.to_owned(), raw)));
        // There may now be room for what the storage refused.
        self.set_fault(library(Library::retry).err());
        self.shelf.notify();
    }

    pub fn undelete(self) {
        let last = self.deleted.write().pop();
        if let Some((id, raw)) = last {
            self.set_fault(library(|library| library.restore(&id, raw)).err());
            self.shelf.notify();
        }
    }

    /// Follows what another tab saved. Work that this tab could not yet save becomes a copy.
    pub fn follow_other_tab(self) {
        self.shelf.notify();
        self.flush();
        let id = self.id.get_untracked();
        if !library(|library| library.changed_elsewhere(&id)) {
            return;
        }
        if library(|library| library.unsaved().contains(&id)) {
            return self.save();
        }
        // What cannot be read stays untouched: the next save then makes a copy.
        if let Ok(project) = library(|library| library.open(&id)) {
            self.work.set(History::new(project));
            self.notice.set(Some(Msg::new("notice.otherTab")));
        }
    }
}
