//! What the page's own script knows about offline use and new releases.

use crate::browser::frame::is_foreign;
use crate::browser::shell::{listen, state};
use crate::ui::prelude::*;

#[derive(Clone)]
pub(crate) struct Offline {
    ready: bool,
    /// A newer release is installed, and waits.
    pub update: bool,
    /// Why the last release could not be stored.
    fault: Option<Msg>,
}

impl Offline {
    fn read() -> Self {
        let reason = Some(state("offline-fault")).filter(|reason| !reason.is_empty());
        let fault =
            |reason: String| Prefix::OFFLINE_FAULT.at(&reason).with_file(state("offline-file"));
        Self {
            ready: state("offline") == "ready",
            update: state("update") == "ready",
            fault: reason.map(fault),
        }
    }

    pub(crate) fn sentence(&self) -> String {
        let phrase =
            if self.ready { Phrase::OFFLINE_NOT_UPDATED } else { Phrase::OFFLINE_NOT_READY };
        match &self.fault {
            Some(fault) => say(&phrase.with_cause(fault.clone())),
            None if self.ready && !is_foreign() => t(Phrase::APP_OFFLINE_READY),
            None => String::new(),
        }
    }
}

pub(crate) fn watch() -> ReadSignal<Offline> {
    let (offline, set) = signal(Offline::read());
    for event in ["mill-spindle:offline-changed", "mill-spindle:update"] {
        listen(event, Box::new(move |_| set.set(Offline::read())));
    }
    offline
}
