//! Handing files to the user. Where the app cannot know that they arrived, they stay on offer.

use leptos::task::spawn_local;
use web_sys::File;

use leptos::prelude::*;

use super::{App, Mail, Ready, Tried};
use crate::browser::files::{self, Shared};

impl Ready {
    pub(crate) async fn share(&self) -> Shared {
        let Mail { subject, body, .. } = self.mail.clone().unwrap_or_default();
        files::share(&self.files, &subject, &body).await
    }
}

impl App {
    /// Downloads files, or in an installed iOS app shares them.
    pub(crate) fn deliver(self, files: Vec<File>) {
        if !files.is_empty() {
            spawn_local(async move { _ = self.hand_over(files, None).await });
        }
    }

    /// The same, but with an e-mail the share sheet comes first on any device. The e-mail itself
    /// waits for a tap: in WebKit, opening it would cancel the download.
    pub(crate) async fn hand_over(self, files: Vec<File>, mail: Option<Mail>) -> Shared {
        let mut ready = Ready { files, mail, tried: Tried::Nothing };
        let tries_sheet = ready.mail.is_some() || files::needs_sharing();
        let shared = if tries_sheet { ready.share().await } else { Shared::Unavailable };
        if shared == Shared::Passed {
            ready.tried = Tried::Share;
        } else if shared == Shared::Unavailable && !files::needs_sharing() {
            ready.files.iter().for_each(files::download);
            ready.tried = Tried::Download;
        }
        let needs_no_more = match ready.tried {
            Tried::Nothing => false,
            Tried::Download => ready.files.len() == 1,
            Tried::Share => true,
        };
        self.withdraw(&ready);
        if ready.mail.is_some() || !needs_no_more {
            self.ready.write().push(ready);
        }
        shared
    }

    /// Ends the offer of these files, and of earlier ones of their names.
    pub(crate) fn withdraw(self, ready: &Ready) {
        let name = |ready: &Ready| ready.files.first().map(File::name);
        self.ready.write().retain(|other| name(other) != name(ready));
    }
}
