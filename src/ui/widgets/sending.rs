//! Sending an enquiry: to the site's receiver if it has one, else by the share sheet or e-mail.

use js_sys::Array;
use wasm_bindgen::JsValue;

use super::by_hand::hand_over;
use super::documents::{make, order, title};
use super::{Button, Outbox};
use crate::browser::calendar::{moment, now, today};
use crate::browser::outbox::{self, About, Enquiry, PdfOrder};
use crate::browser::shell;
use crate::browser::storage::ask_to_persist;
use crate::browser::{files, route};
use crate::entry::job::Document;
use crate::features::report::letter::Letter;
use crate::project::records::Topic;
use crate::project::{Project, submission};
use crate::sizing::enquiry::{MAKER_EMAIL, unreachable};
use crate::ui::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Post,
    ByHand,
}

fn about(project: &Project, stand: Option<u32>) -> About {
    let typed = project.details.get(MAKER_EMAIL).trim();
    let to = if typed.is_empty() { shell::state("enquiry") } else { typed.to_owned() };
    let letter = Letter::write(project, stand, &to, &route::address(), &locale());
    About {
        title: title(project, stand),
        made: moment(now()),
        mailto: letter.mailto(),
        subject: letter.subject,
        body: letter.body,
    }
}

fn enquiry(project: &Project, stand: Option<u32>) -> Enquiry {
    let json = project.to_json();
    Enquiry {
        id: submission::id(&json, &today()),
        codes: project.stands.iter().map(|one| one.summary().code).collect(),
        project: json,
        file_name: files::name(&title(project, stand), Document::Report.extension()),
        about: about(project, stand),
        pdf: PdfOrder { locale: locale().settings(), order: order(stand) },
    }
}

async fn send_by_hand(app: App, project: Project, stand: Option<u32>) {
    let Enquiry { id, codes, project: json, about, .. } = enquiry(&project, stand);
    let Some(pdf) = make(app, &project, Document::Report, stand).await else { return };
    let (id, is_waiting) = outbox::find(&json).unwrap_or((id, false));
    // For a host page.
    let codes: Array = codes.into_iter().map(JsValue::from).collect();
    shell::tell("enquiry", &Array::of4(&codes, &json.into(), &pdf, &id.as_str().into()));
    hand_over(app, &id, &about, pdf, is_waiting).await;
}

fn send(app: App, stand: Option<u32>, ticked: &[Topic], way: Way) {
    let project = submission::of(app.work.read_untracked().present(), stand, ticked);
    if project.stands.is_empty() {
        return app.notice.set(Some(Phrase::SEND_NO_STANDS.msg()));
    }
    if let Some((field, cause)) = unreachable(&project.details).filter(|_| way == Way::Post) {
        app.notice.set(Some(cause));
        return focus_soon(field.key.into());
    }
    app.notice.set(None);
    // What was asked about is worked on, even if it came from a link and was not edited.
    app.save();
    match way {
        Way::Post => {
            ask_to_persist();
            outbox::post(&enquiry(&project, stand));
        }
        Way::ByHand => spawn_local(send_by_hand(app, project, stand)),
    }
}

/// The host that enquiries are posted to. While the site's settings are on their way it may have
/// one, and the outbox holds an enquiry until that is known.
fn receiver(app: App) -> Option<String> {
    let is_awaited = app.site("config") == "pending" && window().navigator().on_line();
    (is_awaited || !app.site("receiver").is_empty()).then(|| window().location().host().ok())?
}

/// A box for records that stay on the device unless it is ticked. It shows only where there are any.
#[component]
fn RecordsBox(stand: Option<u32>, topic: Topic, ticked: RwSignal<Vec<Topic>>) -> impl IntoView {
    let app = use_app();
    let is_there = screen_memo(move || submission::has(app.work.read().present(), stand, topic));
    let (id, label) = if topic == Topic::Log {
        ("send-log", Phrase::SEND_WITH_LOG)
    } else {
        ("send-inspections", Phrase::SEND_WITH_INSPECTIONS)
    };
    let tick = move |event| {
        let mut ticked = ticked.write();
        ticked.retain(|other| *other != topic);
        ticked.extend(event_target_checked(&event).then_some(topic));
    };
    view! {
        <Show when=move || is_there.get()>
            <div class="field flag">
                <label for=id>{t(label)}</label>
                <div><input id=id type="checkbox" checked=ticked.read_untracked().contains(&topic) on:change=tick /></div>
            </div>
        </Show>
    }
}

/// The button that sends, with its children beside it. Where it posts, it says what leaves the
/// device, and what has become of each enquiry.
#[component]
pub(crate) fn Sending(stand: Option<u32>, children: Children) -> impl IntoView {
    let app = use_app();
    let ticked = app.in_hand("records", RwSignal::<Vec<Topic>>::default);
    let host = screen_memo(move || receiver(app));
    let send_by = move |way| send(app, stand, &ticked.get_untracked(), way);
    let first_way = move || if host.read_untracked().is_some() { Way::Post } else { Way::ByHand };
    let phrase =
        if stand.is_some() { Phrase::SEND_LEAVES_STAND } else { Phrase::SEND_LEAVES_PROJECT };
    view! {
        <div class="sending">
            {move || host.get().map(|host| view! { <p class="leaves">{say(&phrase.with_host(host))}</p> })}
            {submission::OPTIONAL.map(|topic| view! { <RecordsBox stand topic ticked /> }).collect_view()}
            <div class="actions">
                <Button class="button primary" label=t(Phrase::DOCUMENTS_SEND) on_press=move || send_by(first_way()) />
                <Show when=move || host.read().is_some()><Button label=t(Phrase::SEND_BY_HAND) on_press=move || send_by(Way::ByHand) /></Show>
                {children()}
            </div>
            <Outbox is_nested=stand.is_none() />
        </div>
    }
}
