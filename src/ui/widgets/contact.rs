//! The customer's details.

use leptos::prelude::*;

use super::field::field;
use super::form::Form;
use super::markup::{div, paragraph};
use crate::base::form::Field;
use crate::base::text::Msg;
use crate::browser::shell;
use crate::sizing::enquiry::CONTACT;
use crate::ui::state::App;
use crate::ui::words::say;

static MAKER: Field = Field::text("makerEmail");

/// The contact block, which every stand's enquiry shares.
pub fn contact(app: App) -> AnyView {
    let form = Form::new(app, None).reading(CONTACT);
    let fields = CONTACT.iter().chain([&MAKER]).map(|one| field(form, one));
    let usual =
        Some(shell::state("enquiry")).filter(|address| !address.is_empty()).map(|address| {
            paragraph("muted recipient", say(&Msg::new("site.recipient").with("address", address)))
        });
    div("fields", fields.chain(usual).collect())
}
