//! A stand's share link, and its QR code.

use js_sys::Uint8Array;

use crate::browser::{files, jobs, route};
use crate::entry::job::Job;
use crate::project::link::{fragment, fragment_for_qr, opens};
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Group};

#[component]
pub(crate) fn Share() -> impl IntoView {
    let entries = use_wizard().form.entries;
    let address = move || route::address() + &fragment(&entries.read());
    let (qr, said) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    Effect::new(move || {
        let short = fragment_for_qr(&entries.read());
        said.set(match fragment(&entries.read()) {
            whole if !opens(&whole) => t(Phrase::SHARE_TOO_LONG),
            whole if whole != short => t(Phrase::SHARE_SHORTENED),
            _ => String::new(),
        });
        spawn_local(async move {
            let nothing = Uint8Array::new_with_length(0);
            let reply =
                jobs::run(Job::Qr { url: route::address() + &short }, &nothing, Box::new(|_| ()))
                    .await;
            // The stand may have changed meanwhile, and then a later code is on its way.
            if entries.try_with_untracked(fragment_for_qr) == Some(short) {
                qr.set(reply.as_ref().map(|reply| reply.text.clone()).unwrap_or_default());
                if let (Err(cause), true) = (reply, opens(&fragment(&entries.read_untracked()))) {
                    said.set(cause);
                }
            }
        });
    });
    let copy = move || {
        let address = address();
        if !opens(&address) {
            return said.set(t(Phrase::SHARE_TOO_LONG));
        }
        spawn_local(async move {
            said.try_set(t(if files::copy(&address).await {
                Phrase::SHARE_COPIED
            } else {
                Phrase::SHARE_NOT_COPIED
            }));
        });
    };
    view! {
        <Group class="group share" title=t(Phrase::SHARE_TITLE)>
            <span class="qr" inner_html=move || qr.get()></span>
            <div class="actions"><Button class="button primary" label=t(Phrase::SHARE_COPY) on_press=copy /></div>
            <div role="status"><p>{move || said.get()}</p></div>
            <a class="address" href=address>{address}</a>
        </Group>
    }
}
