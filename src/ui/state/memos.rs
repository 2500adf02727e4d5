//! The memos by which a screen follows the app's state.

use leptos::reactive::graph::{Observer, Subscriber};

use leptos::prelude::*;

use super::app::use_app;
use crate::base::prelude::*;

/// A memo of signals that outlive the screen. Leptos never takes a dropped reader off a signal's
/// list, so any other reader would leak, and slow every later change.
pub(crate) fn screen_memo<T: PartialEq + Send + Sync + 'static>(
    read: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    // Boxed, so that the wasm holds one memo for each type.
    fn boxed<T: PartialEq + Send + Sync + 'static>(
        read: Box<dyn Fn() -> T + Send + Sync>,
    ) -> Memo<T> {
        Memo::new(move |_| {
            if let Some(memo) = Observer::get() {
                on_cleanup(move || memo.clear_sources(&memo));
            }
            read()
        })
    }
    boxed(Box::new(read))
}

/// A memo that keeps its value while the user types, and catches up at the next pause. It is for what
/// is slow to work out or to draw.
pub(crate) fn at_pause<T: PartialEq + Send + Sync + 'static>(
    read: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    let app = use_app();
    let typing = screen_memo(move || app.typing.get());
    Memo::new_owning(move |earlier: Option<T>| match (typing.get(), earlier) {
        (true, Some(earlier)) => (earlier, false),
        (_, earlier) => {
            let latest = read();
            let is_new = earlier.as_ref() != Some(&latest);
            (latest, is_new)
        }
    })
}

/// Delays a worse verdict while the user types, since a half-typed number usually fails.
pub(crate) struct Damped<T: Send + Sync + 'static> {
    pub shown: Memo<T>,
    /// While this is true `shown` is out of date, and none of it may look like a pass.
    pub is_checking: Memo<bool>,
}

impl<T: Clone + PartialEq + Send + Sync + 'static> Damped<T> {
    pub(crate) fn new(latest: Memo<T>, verdict: fn(&T) -> Verdict) -> Self {
        let app = use_app();
        let settling = screen_memo(move || app.settling.get());
        let shown = Memo::new(move |shown: Option<&T>| {
            let latest = latest.read();
            shown
                .filter(|shown| verdict(&latest) > verdict(shown) && settling.get())
                .unwrap_or(&latest)
                .clone()
        });
        Self {
            shown,
            is_checking: screen_memo(move || verdict(&latest.read()) > verdict(&shown.read())),
        }
    }
}
