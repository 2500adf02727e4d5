//! The customer's details.

use leptos::prelude::*;

use super::field::FormField;
use super::form::Form;
use crate::base::form::Field;
use crate::base::text::Msg;
use crate::browser::shell;
use crate::sizing::enquiry::CONTACT;
use crate::ui::words::say;

static MAKER: Field = Field::text("makerEmail");

/// The contact block, which every stand's enquiry shares.
#[component]
pub fn Contact() -> impl IntoView {
    let form = Form::new(None).reading(CONTACT);
    let usual = Some(shell::state("enquiry")).filter(|address| !address.is_empty());
    let usual = usual.map(|address| say(&Msg::new("site.recipient").with("address", address)));
    view! {
        <div class="fields">
            {CONTACT.iter().chain([&MAKER]).map(|field| view! { <FormField form field /> }).collect_view()}
            {usual.map(|words| view! { <p class="muted recipient">{words}</p> })}
        </div>
    }
}
