//! The app's state, and the one way that the open project changes and is saved.

use std::cell::{Cell, RefCell};
use std::ops::Deref;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use super::parts::{Loading, Part, Parts};
use crate::base::text::Msg;
use crate::browser::route::Route;
use crate::browser::shell::after_press;
use crate::browser::storage::{LocalStorage, ask_to_persist, new_id};
use crate::browser::{outbox, rescue};
use crate::project::{Fault, History, Library, Project, SaveError};

/// A project of up to this many stands is saved on every keystroke, a larger one at each pause.
const SAVED_AT_ONCE: usize = 40;
const PAUSE_MS: u32 = 300;
/// How long a worse result waits after a keystroke.
const SETTLE_MS: u32 = 700;
/// Blank projects are not listed. The newest stay, since other tabs may have them open.
const BLANKS_KEPT: usize = 20;

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new(Library::new(Box::new(LocalStorage)));
    static PAUSE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static SETTLE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static SAVE_IS_DUE: Cell<bool> = const { Cell::new(false) };
}

pub fn library<T>(action: impl FnOnce(&mut Library) -> T) -> T {
    LIBRARY.with_borrow_mut(action)
}

/// Two tabs that each open the same link, file or example share one stored project, though each
/// means to start work of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Adopted {
    Created,
    /// An identical project was stored already.
    Found,
}

/// A project that was deleted in this visit, kept for undo.
pub struct Deleted {
    id: String,
    /// Its stored text, readable or not.
    raw: String,
}

/// A handle that is cheap to copy into every closure. The state lasts as long as the page.
#[derive(Clone, Copy)]
pub struct App(&'static State);

pub fn use_app() -> App {
    expect_context()
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        self.0
    }
}

pub struct State {
    pub parts: Parts,
    /// What is on screen. A link that has been opened shows as the stand that it made.
    pub route: RwSignal<Route>,
    /// The open project's id; empty while none is open.
    pub id: RwSignal<String>,
    /// Grows whenever another project is opened, but not when the open one becomes a copy.
    pub openings: RwSignal<u32>,
    pub work: RwSignal<History<Project>>,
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
    /// How the open project came from a link, a file or the example, until it is edited here.
    pub adopted: StoredValue<Option<Adopted>>,
    pub outbox: RwSignal<outbox::Counts>,
    /// The address of the e-mail that was last prepared.
    pub mailto: StoredValue<String>,
    /// Something that the user should know, until it is dismissed.
    pub notice: RwSignal<Option<Msg>>,
    /// What the app itself changed in the last edit, until the next.
    pub last_change: RwSignal<Option<Msg>>,
    /// The share that is done of a document in the making.
    pub busy: RwSignal<Option<f64>>,
    pub deleted: RwSignal<Vec<Deleted>>,
    /// Notified when the list of projects may have changed.
    pub shelf: Trigger,
    /// Notified when the site's settings may have changed.
    pub site_applied: Trigger,
    /// The element to focus on the next screen, in place of its heading.
    pub next_focus: StoredValue<Option<String>>,
}

impl App {
    pub fn new(loader: fn(Part) -> Loading) -> Self {
        Self(Box::leak(Box::new(State {
            parts: Parts::new(loader),
            route: RwSignal::new(Route::Start),
            id: RwSignal::default(),
            openings: RwSignal::default(),
            work: RwSignal::default(),
            typing: RwSignal::default(),
            settling: RwSignal::default(),
            fault: RwSignal::default(),
            unsaved: RwSignal::default(),
            deleted_elsewhere: RwSignal::default(),
            adopted: StoredValue::default(),
            outbox: RwSignal::new(outbox::counts()),
            mailto: StoredValue::default(),
            notice: RwSignal::default(),
            last_change: RwSignal::default(),
            busy: RwSignal::default(),
            deleted: RwSignal::default(),
            shelf: Trigger::new(),
            site_applied: Trigger::new(),
            next_focus: StoredValue::default(),
        })))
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

    /// Tells the user of the edit that was just made, with Undo beside it. An edit that changed nothing is not told.
    pub fn say_changed(self, what: Msg) {
        if self.work.read_untracked().was_just_changed() {
            self.last_change.set(Some(what));
        }
    }

    pub fn forget_change(self) {
        if self.last_change.read_untracked().is_some() {
            self.last_change.set(None);
        }
    }

    fn changed(self, by_typing: bool) {
        self.forget_change();
        self.set_typing(by_typing);
        self.set_settling(by_typing);
        self.adopted.set_value(None);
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

    fn set_settling(self, settling: bool) {
        SETTLE.set(settling.then(|| Timeout::new(SETTLE_MS, move || self.set_settling(false))));
        if self.settling.get_untracked() != settling {
            self.settling.set(settling);
        }
    }

    /// Ends a run of keystrokes: it is one step of undo, and its result shows.
    pub fn leave_field(self) {
        self.work.write_untracked().pause();
        let left_at = self.work.read_untracked().present().clone();
        after_press(Box::new(move || {
            // Typing may have begun in the next field by now.
            if *self.work.read_untracked().present() == left_at {
                self.set_settling(false);
            }
        }));
    }

    fn set_typing(self, typing: bool) {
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
        if self.fault.get_untracked().is_some() {
            self.retry_unsaved();
        }
    }

    /// Saves the open project.
    pub fn save(self) {
        let json = self.work.read_untracked().present().to_json();
        if self.deleted_elsewhere.get_untracked() {
            self.deleted_elsewhere.set(false);
        }
        match library(|library| library.write(&self.id.read_untracked(), json)) {
            Ok(()) => self.report_unsaved(None),
            Err(SaveError::Fault(fault)) => self.report_unsaved(Some(fault)),
            Err(SaveError::Conflict) => {
                self.continue_as_copy();
                self.notice.set(Some(Msg::new("notice.conflict")));
            }
        }
    }

    /// Tries again what the storage refused.
    pub fn retry_unsaved(self) {
        // The open project goes first, so that this tab follows it if it has to become a copy.
        if library(|library| library.unsaved().contains(&self.id.read_untracked())) {
            self.save();
        }
        self.report_unsaved(library(Library::retry).err());
        library(rescue::keep);
    }

    /// Shows which projects are not saved. `fault` is that of the latest write.
    fn report_unsaved(self, fault: Option<Fault>) {
        let unsaved = library(|library| library.unsaved());
        let fault = fault.or(self.fault.get_untracked()).filter(|_| !unsaved.is_empty());
        if self.fault.get_untracked() != fault {
            self.fault.set(fault);
        }
        if *self.unsaved.read_untracked() != unsaved {
            self.unsaved.set(unsaved);
            library(rescue::keep);
        }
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
        *self.openings.write() += 1;
        self.adopted.set_value(None);
        self.deleted_elsewhere.set(false);
    }

    /// Opens a project beside the stored ones. An identical stored one is used, not doubled,
    /// unless it is blank: that is the start of some other work.
    pub fn adopt(self, project: Project) -> String {
        self.flush();
        if project.is_blank() {
            drop_old_blanks();
            return self.create(project);
        }
        let (id, how) = match library(|library| library.find(&project)) {
            Some(id) if self.open(&id).is_ok() => {
                library(|library| library.mark_reused(&id));
                (id, Adopted::Found)
            }
            _ => (self.create(project), Adopted::Created),
        };
        self.adopted.set_value(Some(how));
        id
    }

    /// Saves a new project, and opens it.
    pub fn create(self, project: Project) -> String {
        self.flush();
        let id = new_id();
        self.report_unsaved(library(|library| library.restore(&id, project.to_json())).err());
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
        self.deleted.write().extend(raw.map(|raw| Deleted { id: id.to_owned(), raw }));
        // There may now be room for what the storage refused.
        self.retry_unsaved();
        self.shelf.notify();
    }

    pub fn undelete(self) {
        let last = self.deleted.write().pop();
        if let Some(Deleted { id, raw }) = last {
            self.report_unsaved(library(|library| library.restore(&id, raw)).err());
            self.shelf.notify();
        }
    }
}

fn drop_old_blanks() {
    let all = library(|library| library.list());
    let blanks = all.iter().filter(|one| one.project.as_ref().is_ok_and(Project::is_blank));
    for old in blanks.skip(BLANKS_KEPT) {
        library(|library| library.remove(&old.id));
    }
}
