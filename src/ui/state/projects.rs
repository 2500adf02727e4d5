//! Opening, making, deleting and restoring projects.

use leptos::prelude::*;

use super::app::App;
use super::saving::{library, visits, write};
use crate::base::prelude::*;
use crate::browser::calendar::now;
use crate::browser::route::Route;
use crate::browser::storage::{ask_to_persist, new_id};
use crate::browser::{frame, rescue};
use crate::project::{Deleted, History, Project, SaveError};

fn read(id: &str) -> Result<Project, Msg> {
    let visit = visits(|visits| visits.get(id).map(Project::from_json));
    visit.unwrap_or_else(|| library(|library| library.open(id)))
}

impl App {
    /// At the start: takes back what earlier visits could not save, and takes over a frame's projects.
    pub(crate) fn gather_projects(self) {
        library(rescue::recover);
        library(|library| library.discard_expired(now()));
        for (wanted, json) in frame::handed_over() {
            let id = library(|library| library.id_for(&wanted, &json));
            // A browser may have given this tab a copy of the frame's visits.
            visits(|visits| visits.remove(&id));
            _ = library(|library| library.restore(&id, json));
            if Route::current().project() == Some(&wanted) {
                Route::current().within(&id).replace();
            }
        }
        self.retry_unsaved();
    }

    /// Every saved project and the open one, each as its id and text.
    pub(crate) fn all_work(self) -> Vec<[String; 2]> {
        self.flush();
        let mut ids = library(|library| library.ids());
        ids.push(self.id.get_untracked());
        let text = |id: &str| {
            visits(|visits| visits.get(id).map(String::from))
                .or_else(|| library(|library| library.raw(id)))
        };
        ids.into_iter().filter_map(|id| text(&id).map(|json| [id, json])).collect()
    }

    /// Opens a saved project or a visit, unless it is open already.
    pub(crate) fn open(self, id: &str) -> Result<(), Msg> {
        if *self.id.read_untracked() != id {
            self.flush();
            self.show(id, read(id)?);
        }
        Ok(())
    }

    fn show(self, id: &str, mut project: Project) {
        if let Some(rechecked) = project.recheck() {
            self.notice.set(Some(rechecked));
        }
        self.id.set(id.into());
        self.last_id.set_value(0);
        self.count_ids_of(&project);
        self.work.set(History::new(project));
        *self.openings.write() += 1;
        self.deleted_elsewhere.set(false);
    }

    /// Counts as used the ids that the open project has in this version, or has had on this device.
    pub(super) fn count_ids_of(self, project: &Project) {
        let usage = library(|library| library.usage(&self.id.read_untracked())).unwrap_or_default();
        self.last_id
            .update_value(|last| *last = project.highest_id().max(usage.last_id).max(*last));
    }

    /// Opens a project of this tab's own, which is saved only once it is worked on.
    pub(crate) fn visit(self, project: Project) -> String {
        self.flush();
        let id = new_id();
        visits(|visits| visits.put(&id, project.to_json()));
        self.show(&id, project);
        id
    }

    /// Saves a new project, and opens it.
    pub(crate) fn create(self, project: Project) -> String {
        self.flush();
        let id = new_id();
        self.report_unsaved(library(|library| library.restore(&id, project.to_json())).err());
        self.show(&id, project);
        self.shelf.notify();
        ask_to_persist();
        id
    }

    /// Makes a change that was asked for on the page `place`, wherever the user is by now.
    pub(crate) fn act_later(
        self,
        place: &Route,
        what: Msg,
        change: &mut dyn FnMut(&mut Project),
    ) -> Result<(), Msg> {
        let id = place.project().unwrap_or_default();
        if *self.id.read_untracked() == id {
            self.act_at(place.clone(), what, change);
            return Ok(());
        }
        let mut project = read(id)?;
        change(&mut project);
        // It was read a moment ago, so no other tab's version is in the way.
        let fault =
            if let Err(SaveError::Fault(fault)) = write(id, &project) { Some(fault) } else { None };
        self.report_unsaved(fault);
        Ok(())
    }

    pub(crate) fn delete(self, id: &str) {
        self.flush();
        if *self.id.read_untracked() == id {
            self.id.set(String::new());
        }
        library(|library| library.delete(id, now()));
        // There may now be room for what the storage refused.
        self.retry_unsaved();
        self.shelf.notify();
    }

    pub(crate) fn undelete(self, deleted: &Deleted) {
        self.report_unsaved(library(|library| library.undelete(deleted)).err());
        self.shelf.notify();
    }
}
