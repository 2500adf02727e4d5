//! Handing an enquiry over by the share sheet or by e-mail.

use web_sys::File;

use crate::browser::files::Shared;
use crate::browser::outbox::{self, About};
use crate::browser::shell;
use crate::features::report::letter::Letter;
use crate::ui::state::{App, Mail};

/// An enquiry that was made before the site's settings came gets its recipient now.
fn recipient(about: &About) -> String {
    let address = about.mailto.trim_start_matches("mailto:").split('?').next().unwrap_or_default();
    let own = js_sys::decode_uri_component(address).map(String::from).unwrap_or_default();
    if own.is_empty() { shell::state("enquiry") } else { own }
}

/// The e-mail ends with the id, by which the maker knows a posted copy for the same enquiry.
fn mail(id: &str, about: &About) -> Mail {
    let letter = Letter {
        to: recipient(about),
        subject: about.subject.clone(),
        body: format!("{}\r\nID: {id}", about.body),
    };
    Mail {
        id: id.into(),
        mailto: letter.mailto(),
        to: letter.to,
        subject: letter.subject,
        body: letter.body,
    }
}

/// One that `is_waiting` in the outbox is no longer posted, unless the user closes the share sheet.
pub(crate) async fn hand_over(app: App, id: &str, about: &About, pdf: File, is_waiting: bool) {
    if is_waiting {
        outbox::hold(id);
    }
    if app.hand_over(vec![pdf], Some(mail(id, about))).await == Shared::Cancelled && is_waiting {
        outbox::retry(id);
    }
}
