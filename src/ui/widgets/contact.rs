//! The customer's details, which every stand's enquiry shares.

use super::{Form, FormField};
use crate::sizing::enquiry::{CONTACT, CONTACT_NAME, EMAIL_OR_PHONE, MAKER_EMAIL, MESSAGE};
use crate::ui::prelude::*;

const SENDER: [&Field; 2] = [CONTACT_NAME, EMAIL_OR_PHONE];

/// The three fields of an enquiry: a name, a way to answer, and a message.
#[component]
pub(crate) fn Sender() -> impl IntoView {
    let (form, key) = (Form::new(None), MESSAGE.key);
    let message = Memo::new(move |_| form.text(MESSAGE));
    view! {
        <div class="fields sender">
            {SENDER.into_iter().map(|field| view! { <FormField form field /> }).collect_view()}
            <div class="field message">
                <label for=key>{say(&MESSAGE.label())}</label>
                <textarea
                    id=key
                    rows="3"
                    data-undo=""
                    maxlength="5000"
                    prop:value=move || message.get()
                    on:input=move |event| form.write(Some(key), &vec![(MESSAGE, event_target_value(&event))])
                    on:blur=move |_| form.app.leave_field()
                ></textarea>
            </div>
        </div>
    }
}

/// The rest of the maker's contact block.
#[component]
pub(crate) fn FurtherContact() -> impl IntoView {
    let form = Form::new(None).reading(CONTACT);
    let further = CONTACT.iter().filter(|field| SENDER.iter().all(|own| own.key != field.key));
    let address = screen_memo(move || form.app.site("enquiry"));
    let usual = move || {
        let address = Some(address.get()).filter(|address| !address.is_empty())?;
        Some(say(&Phrase::SITE_RECIPIENT.with_address(address)))
    };
    view! {
        <div class="fields">
            {further.chain([MAKER_EMAIL]).map(|field| view! { <FormField form field /> }).collect_view()}
            {move || usual().map(|words| view! { <p class="muted recipient">{words}</p> })}
        </div>
    }
}
