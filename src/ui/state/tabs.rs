//! What this tab does when another one changes or deletes the open project.

use leptos::prelude::*;

use super::news::Step;
use super::saving::{is_visit, library};
use super::{App, LazyPart};
use crate::base::prelude::*;
use crate::browser::storage::new_id;
use crate::products::awaits_products;

impl App {
    /// Leaves the other tab's version as it is, and keeps this one beside it.
    pub(crate) fn continue_as_copy(self) {
        let id = new_id();
        self.id.set(id.clone());
        let route = self.route.get_untracked().within(&id);
        route.replace();
        self.route.set(route);
        self.save();
    }

    /// Follows what another tab saved. Work that this tab could not yet save becomes a copy.
    pub(crate) fn follow_other_tab(self) {
        self.shelf.notify();
        self.flush();
        let id = self.id.get_untracked();
        let deleted = library(|library| library.deleted_elsewhere(&id));
        self.deleted_elsewhere.set(deleted && !self.work.read_untracked().present().is_blank());
        if is_visit(&id) || !library(|library| library.changed_elsewhere(&id)) {
            return;
        }
        match library(|library| library.open(&id)) {
            Ok(theirs) => {
                // One undo takes back all that the other tab did since the last edit here.
                self.count_ids_of(&theirs);
                self.work
                    .write()
                    .edit(Some("another tab"), Step::default(), &mut |ours| *ours = theirs.clone());
                self.forget_change();
                self.notice.set(Some(Phrase::NOTICE_OTHER_TAB.msg()));
            }
            Err(cause) if awaits_products(&cause) => self.load(LazyPart::Products),
            // What cannot be read stays untouched: the next save then makes a copy.
            Err(_) => {}
        }
    }
}
