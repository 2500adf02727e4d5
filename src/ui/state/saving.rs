//! Saving the open project, and what becomes of work that the storage refuses.

use std::cell::{Cell, RefCell};

use gloo::timers::callback::Timeout;

use leptos::prelude::*;

use super::app::App;
use crate::base::prelude::*;
use crate::browser::calendar::now;
use crate::browser::rescue;
use crate::browser::storage::{WebStorage, ask_to_persist};
use crate::project::{Fault, Library, Project, SaveError, Usage, Visits};

/// A project of up to this many stands is saved on every keystroke, a larger one at each pause.
const SAVED_AT_ONCE: usize = 40;
const PAUSE_MS: u32 = 300;

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new(Library::new(Box::new(WebStorage::Device)));
    static VISITS: RefCell<Visits> = RefCell::new(Visits::new(Box::new(WebStorage::Tab)));
    static PAUSE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
    static SAVE_IS_DUE: Cell<bool> = const { Cell::new(false) };
}

/// The page's own script reads this after a crash.
fn set_save_due(is_due: bool) {
    if SAVE_IS_DUE.replace(is_due) != is_due {
        _ = gloo::utils::document_element().toggle_attribute_with_force("data-save-is-due", is_due);
    }
}

pub(crate) fn library<T>(action: impl FnOnce(&mut Library) -> T) -> T {
    LIBRARY.with_borrow_mut(action)
}

pub(super) fn visits<T>(action: impl FnOnce(&mut Visits) -> T) -> T {
    VISITS.with_borrow_mut(action)
}

pub(super) fn is_visit(id: &str) -> bool {
    visits(|visits| visits.get(id).is_some())
}

/// Saves a project. A visit becomes a saved project once it holds anything.
pub(super) fn write(id: &str, project: &Project) -> Result<(), SaveError> {
    if is_visit(id) {
        if project.is_blank() {
            visits(|visits| visits.put(id, project.to_json()));
            return Ok(());
        }
        visits(|visits| visits.remove(id));
        ask_to_persist();
    }
    library(|library| library.write(id, project.to_json()))
}

impl App {
    /// Saves after an edit: now, or at the next pause.
    pub(super) fn save_soon(self) {
        PAUSE.set(Some(Timeout::new(PAUSE_MS, move || self.flush())));
        let (count, highest) = self
            .work
            .with_untracked(|work| (work.present().stands.len(), work.present().highest_id()));
        self.last_id.update_value(|last| *last = highest.max(*last));
        if count <= SAVED_AT_ONCE {
            self.save();
        } else {
            set_save_due(true);
        }
    }

    /// Shows and saves now whatever waits for a pause.
    pub(crate) fn flush(self) {
        PAUSE.take();
        self.set_typing(false);
        if SAVE_IS_DUE.get() {
            self.save();
            set_save_due(false);
        }
        if self.fault.get_untracked().is_some() {
            self.retry_unsaved();
        }
    }

    /// Saves the open project.
    pub(crate) fn save(self) {
        let id = self.id.get_untracked();
        if self.deleted_elsewhere.get_untracked() {
            self.deleted_elsewhere.set(false);
        }
        let written = write(&id, self.work.read_untracked().present());
        match written {
            Ok(()) => {
                if !is_visit(&id) {
                    let usage = Usage { saved: now(), last_id: self.last_id.get_value() };
                    library(|library| library.note_usage(&id, usage));
                }
                self.report_unsaved(None);
            }
            Err(SaveError::Fault(fault)) => self.report_unsaved(Some(fault)),
            Err(SaveError::Conflict) => {
                self.continue_as_copy();
                self.notice.set(Some(Phrase::NOTICE_CONFLICT.msg()));
            }
        }
    }

    /// Tries again what the storage refused.
    pub(crate) fn retry_unsaved(self) {
        // The open project goes first, so that this tab follows it if it has to become a copy.
        if library(|library| library.unsaved().contains(&self.id.read_untracked())) {
            self.save();
        }
        self.report_unsaved(library(Library::retry).err());
    }

    /// Shows which projects are not saved, and gives them their second place. `fault` is that of the latest write.
    pub(super) fn report_unsaved(self, fault: Option<Fault>) {
        if fault.is_some() || library(rescue::is_outdated) {
            library(rescue::keep);
        }
        let unsaved = library(|library| library.unsaved());
        let fault = fault.or(self.fault.get_untracked()).filter(|_| !unsaved.is_empty());
        if self.fault.get_untracked() != fault {
            self.fault.set(fault);
        }
        if *self.unsaved.read_untracked() != unsaved {
            self.unsaved.set(unsaved);
        }
    }
}
