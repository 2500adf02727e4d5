//! The banner that offers files, each way by a tap of its own.

use web_sys::File;

use crate::browser::files::{self, Shared, outside_target};
use crate::browser::outbox;
use crate::ui::prelude::*;
use crate::ui::state::{Mail, Ready, Tried};
use crate::ui::widgets::{Banner, Button};

fn words(ready: &Ready) -> String {
    let names: Vec<_> = ready.files.iter().map(File::name).collect();
    let phrase = match (&ready.mail, ready.tried) {
        (None, Tried::Download) => Phrase::READY_SEVERAL,
        (None, _) => Phrase::READY_UNSAVED,
        (Some(_), Tried::Nothing) => Phrase::MAIL_READY,
        (Some(_), Tried::Download) => Phrase::MAIL_ATTACH,
        (Some(_), Tried::Share) => Phrase::MAIL_SHARED,
    };
    let recipient = ready.mail.as_ref().map(|mail| match mail.to.as_str() {
        "" => Phrase::MAIL_NO_RECIPIENT.msg(),
        address => Phrase::MAIL_TO.with_address(address),
    });
    let sentences = [phrase.with_file(names)].into_iter().chain(recipient);
    sentences.map(|sentence| say(&sentence)).collect::<Vec<_>>().join(" ")
}

async fn share(app: App, ready: Ready) {
    match (ready.share().await, &ready.mail) {
        (Shared::Passed, Some(mail)) => outbox::hold(&mail.id),
        (Shared::Passed, None) => app.withdraw(&ready),
        (Shared::Cancelled, _) => {}
        (Shared::Unavailable, _) => app.notice.set(Some(Phrase::READY_NOT_SHARED.msg())),
    }
}

#[component]
pub(crate) fn ReadyBanner(ready: Ready) -> impl IntoView {
    let (app, kept) = (use_app(), StoredValue::new_local(ready.clone()));
    let download = |(place, file): (usize, &File)| {
        let label = say(&Phrase::READY_DOWNLOAD.with_file(file.name()));
        view! { <Button class="button small" label on_press=move || files::download(&kept.read_value().files[place]) /> }
    };
    let downloads = ready.files.iter().enumerate().map(download).collect_view();
    let sharing = files::can_share(&ready.files).then(|| {
        view! { <Button class="button small" label=t(Phrase::READY_SHARE) on_press=move || spawn_local(share(app, kept.get_value())) /> }
    });
    let mail = ready.mail.clone().map(|Mail { id, mailto, .. }| {
        view! { <a class="button small primary" href=mailto target=outside_target() on:click=move |_| outbox::hold(&id)>{t(Phrase::MAIL_OPEN)}</a> }
    });
    view! {
        <Banner words=words(&ready)>
            {mail}
            {sharing}
            {downloads}
            <Button class="button small" label=t(Phrase::APP_DISMISS) on_press=move || app.withdraw(&kept.get_value()) />
        </Banner>
    }
}
