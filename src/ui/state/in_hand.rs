//! Work in hand. It outlives its screen, and after a reload the app says that it stopped.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use leptos::prelude::*;

use super::{App, Task};
use crate::base::prelude::*;
use crate::browser::locale::locale;
use crate::browser::storage::WebStorage;
use crate::project::Storage;

/// Holds the names of this tab's tasks, for the next load to find.
const UNFINISHED: &str = "mill-spindle:unfinished";

thread_local! {
    static KEPT: RefCell<BTreeMap<String, Box<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
    static LAST_TASK: Cell<u32> = const { Cell::new(0) };
}

/// Its task ends when it is dropped.
pub(crate) struct Running {
    app: App,
    id: u32,
}

impl Running {
    /// A function that is told the share that is done.
    pub(crate) fn progress(&self) -> impl Fn(f64) + use<> {
        let (app, id) = (self.app, self.id);
        move |done| {
            app.tasks
                .write()
                .iter_mut()
                .filter(|task| task.id == id)
                .for_each(|task| task.done = Some(done));
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.app.tasks.write().retain(|task| task.id != self.id);
        self.app.note_tasks();
    }
}

impl App {
    /// Signals of the page on screen that are made once. The page finds them again after a change of
    /// language or units, and after Back or Forward.
    pub(crate) fn in_hand<T: Copy + 'static>(self, name: &str, make: impl FnOnce() -> T) -> T {
        let key = self.route.read_untracked().href() + " " + name;
        let kept = KEPT.with_borrow(|kept| kept.get(&key)?.downcast_ref().copied());
        kept.unwrap_or_else(|| {
            let signals = self.owner.with(make);
            KEPT.with_borrow_mut(|kept| kept.insert(key, Box::new(signals)));
            signals
        })
    }

    /// Such a signal for the text of a box that is no part of the project.
    pub(crate) fn text_in_hand(self, name: &str, at_first: &str) -> RwSignal<String> {
        self.in_hand(name, || RwSignal::new(at_first.into()))
    }

    pub(crate) fn begin_task(self, what: Msg, done: Option<f64>) -> Running {
        let id = LAST_TASK.get() + 1;
        LAST_TASK.set(id);
        self.tasks.write().push(Task { id, what, done });
        self.note_tasks();
        Running { app: self, id }
    }

    fn note_tasks(self) {
        let names: Vec<_> =
            self.tasks.read_untracked().iter().map(|task| locale().say(&task.what)).collect();
        if names.is_empty() {
            WebStorage::Tab.remove(UNFINISHED);
        } else {
            _ = WebStorage::Tab.set(UNFINISHED, &names.join("; "));
        }
    }

    /// At the start: names what the page was doing when it was last left.
    pub(crate) fn report_stopped_tasks(self) {
        if let Some(names) = WebStorage::Tab.get(UNFINISHED) {
            self.notice.set(Some(Phrase::NOTICE_STOPPED.with_what(names)));
            self.note_tasks();
        }
    }
}
