//! The one way that the open project changes, and how a change is told and undone.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;

use leptos::prelude::*;

use super::news::{Step, Told, Turn};
use super::{App, ProjectPage};
use crate::base::prelude::*;
use crate::browser::locale::locale;
use crate::browser::route::Route;
use crate::browser::shell::{after_press, focus_soon};
use crate::project::{Difference, History, Project};

/// How long a worse result waits after a keystroke.
const SETTLE_MS: u32 = 700;

thread_local! {
    static SETTLE: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

impl App {
    /// A change that its own control shows. Keystrokes in one field, named by `typing_in`, undo together.
    pub(crate) fn edit(
        self,
        typing_in: Option<&'static str>,
        change: &mut dyn FnMut(&mut Project),
    ) {
        let step = Step { place: Some(self.route.get_untracked()), what: None };
        self.take_step(typing_in, step, change);
    }

    /// Any other change. It is told as `what`, with the stands that it overwrites and with Undo.
    pub(crate) fn act(self, what: Msg, change: &mut dyn FnMut(&mut Project)) {
        self.act_at(self.route.get_untracked(), what, change);
    }

    /// The same for a change that was asked for on the page `place`.
    pub(super) fn act_at(self, place: Route, what: Msg, change: &mut dyn FnMut(&mut Project)) {
        let is_of_many = matches!(place, Route::Project { .. });
        let has_changed =
            self.take_step(None, Step { place: Some(place), what: Some(what.clone()) }, change);
        if has_changed {
            let work = self.work.read_untracked();
            let before = work.previous().filter(|_| is_of_many);
            let overwritten =
                before.and_then(|before| Difference::between(before, work.present()).overwritten());
            self.last_change.set(Some(Told { turn: Turn::Made, what, overwritten }));
        }
    }

    fn take_step(
        self,
        typing_in: Option<&'static str>,
        step: Step,
        change: &mut dyn FnMut(&mut Project),
    ) -> bool {
        let has_changed = self.work.write().edit(typing_in, step, &mut |project| {
            project.spend_ids(self.last_id.get_value());
            change(project);
        });
        if has_changed {
            self.changed(typing_in.is_some());
        }
        has_changed
    }

    /// A copy of the open project, on which a change that may be refused is tried first.
    pub(crate) fn draft(self) -> Project {
        let mut project = self.work.read_untracked().present().clone();
        project.spend_ids(self.last_id.get_value());
        project
    }

    /// The user's corrections to the stand list on screen, as lines of `id<tab>value`. Each step's note is its control's id.
    pub(crate) fn corrections(self) -> RwSignal<History<String, String>> {
        self.in_hand("corrections", || RwSignal::new(History::new(String::new())))
    }

    /// On the import page, undo and redo act on the corrections. The project is out of sight there.
    fn is_importing(self) -> bool {
        *self.route.read() == self.page(ProjectPage::Import)
    }

    pub(crate) fn can_undo(self) -> bool {
        if self.is_importing() {
            self.corrections().read().can_undo()
        } else {
            self.work.read().can_undo()
        }
    }

    pub(crate) fn can_redo(self) -> bool {
        if self.is_importing() {
            self.corrections().read().can_redo()
        } else {
            self.work.read().can_redo()
        }
    }

    pub(crate) fn undo(self) {
        untrack(|| self.turn_back(Turn::Undone));
    }

    pub(crate) fn redo(self) {
        untrack(|| self.turn_back(Turn::Redone));
    }

    /// Undoes or redoes a step, on the page that shows it, and names it. The overview shows every stand.
    fn turn_back(self, turn: Turn) {
        let is_undo = turn == Turn::Undone;
        if self.is_importing() {
            let corrections = self.corrections();
            let control =
                if is_undo { corrections.write().undo() } else { corrections.write().redo() };
            return control.into_iter().for_each(focus_soon);
        }
        let shown = self.work.read().present().clone();
        let step = if is_undo { self.work.write().undo() } else { self.work.write().redo() };
        let Some(Step { place, what }) = step else { return };
        self.changed(false);
        let what = what.unwrap_or_else(|| {
            let work = self.work.read();
            let [before, after] =
                if is_undo { [work.present(), &shown] } else { [&shown, work.present()] };
            Difference::between(before, after).summary(&locale())
        });
        let (here, place) = (self.route.get(), place.map(|place| place.within(&self.id.read())));
        if let Some(place) =
            place.filter(|place| *place != here && matches!(here, Route::Stand { .. }))
        {
            self.go(&place);
        }
        self.last_change.set(Some(Told { turn, what, overwritten: None }));
    }

    pub(super) fn forget_change(self) {
        if self.last_change.read_untracked().is_some() {
            self.last_change.set(None);
        }
    }

    fn changed(self, by_typing: bool) {
        self.forget_change();
        self.set_typing(by_typing);
        self.set_settling(by_typing);
        self.leave_link();
        self.save_soon();
    }

    fn set_settling(self, settling: bool) {
        SETTLE.set(settling.then(|| Timeout::new(SETTLE_MS, move || self.set_settling(false))));
        if self.settling.get_untracked() != settling {
            self.settling.set(settling);
        }
    }

    /// Ends a run of keystrokes: it is one step of undo, and its result shows.
    pub(crate) fn leave_field(self) {
        self.work.write_untracked().pause();
        let left_at = self.work.read_untracked().present().clone();
        after_press(Box::new(move || {
            // Typing may have begun in the next field by now.
            if *self.work.read_untracked().present() == left_at {
                self.set_settling(false);
            }
        }));
    }

    pub(super) fn set_typing(self, typing: bool) {
        if self.typing.get_untracked() != typing {
            self.typing.set(typing);
        }
    }
}
