//! The banner that offers files, each way by a tap of its own.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use crate::base::text::Msg;
use crate::browser::files::{self, Shared, outside_target};
use crate::browser::outbox;
use crate::ui::state::{App, Mail, Ready, Tried, use_app};
use crate::ui::widgets::controls::Button;
use crate::ui::widgets::layout::Banner;
use crate::ui::words::{say, t};

fn words(ready: &Ready) -> String {
    let names: Vec<_> = ready.files.iter().map(File::name).collect();
    let key = match (&ready.mail, ready.tried) {
        (None, Tried::Download) => "ready.several",
        (None, _) => "ready.unsaved",
        (Some(_), Tried::Nothing) => "mail.ready",
        (Some(_), Tried::Download) => "mail.attach",
        (Some(_), Tried::Share) => "mail.shared",
    };
    let recipient = ready.mail.as_ref().map(|mail| match mail.to.as_str() {
        "" => Msg::new("mail.noRecipient"),
        address => Msg::new("mail.to").with("address", address),
    });
    let sentences = [Msg::new(key).with("file", names)].into_iter().chain(recipient);
    sentences.map(|sentence| say(&sentence)).collect::<Vec<_>>().join(" ")
}

async fn share(app: App, ready: Ready) {
    match (ready.share().await, &ready.mail) {
        (Shared::Passed, Some(mail)) => outbox::hold(&mail.id),
        (Shared::Passed, None) => app.withdraw(&ready),
        (Shared::Cancelled, _) => {}
        (Shared::Unavailable, _) => app.notice.set(Some(Msg::new("ready.notShared"))),
    }
}

#[component]
pub fn ReadyBanner(ready: Ready) -> impl IntoView {
    let (app, kept) = (use_app(), StoredValue::new_local(ready.clone()));
    let download = |(place, file): (usize, &File)| {
        let label = say(&Msg::new("ready.download").with("file", file.name()));
        view! { <Button class="button small" label on_press=move || files::download(&kept.read_value().files[place]) /> }
    };
    let downloads = ready.files.iter().enumerate().map(download).collect_view();
    let sharing = files::can_share(&ready.files).then(|| {
        view! { <Button class="button small" label=t("ready.share") on_press=move || spawn_local(share(app, kept.get_value())) /> }
    });
    let mail = ready.mail.clone().map(|Mail { id, mailto, .. }| {
        view! { <a class="button small primary" href=mailto target=outside_target() on:click=move |_| outbox::hold(&id)>{t("mail.open")}</a> }
    });
    view! {
        <Banner words=words(&ready)>
            {mail}
            {sharing}
            {downloads}
            <Button class="button small" label=t("app.dismiss") on_press=move || app.withdraw(&kept.get_value()) />
        </Banner>
    }
}
