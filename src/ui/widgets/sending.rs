//! Sending an enquiry: to the site's receiver if it has one, else by the share sheet or e-mail.

use js_sys::{Array, Date};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;

use super::controls::Button;
use super::documents::{hand_over, make, title};
use super::outbox::Outbox;
use crate::base::text::Msg;
use crate::browser::calendar::today;
use crate::browser::outbox::{self, About};
use crate::browser::route;
use crate::browser::shell::{self, focus_soon};
use crate::browser::storage::ask_to_persist;
use crate::entry::job::Document;
use crate::features::report::letter::Letter;
use crate::project::Project;
use crate::sizing::enquiry::{sorted_contact, unreachable};
use crate::ui::state::{App, use_app};
use crate::ui::words::{locale, say, t};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Post,
    ByHand,
}

fn about(project: &Project, stand: Option<u32>) -> About {
    let typed = project.details.get("makerEmail").trim();
    let to = if typed.is_empty() { shell::state("enquiry") } else { typed.to_owned() };
    let letter = Letter::write(project, stand, &to, &route::address(), &locale());
    let now = Date::new_0();
    About {
        title: title(project, stand),
        made: format!("{} {:02}:{:02}", today(), now.get_hours(), now.get_minutes()),
        mailto: letter.mailto(),
        subject: letter.subject,
        body: letter.body,
    }
}

async fn send(app: App, stand: Option<u32>, way: Way) {
    // The PDF, the codes and the file must agree, whatever is typed while the PDF is being made.
    let mut project = app.work.read_untracked().present().clone();
    project.details = sorted_contact(&project.details);
    if let Some((field, cause)) = unreachable(&project.details).filter(|_| way == Way::Post) {
        app.notice.set(Some(cause));
        return focus_soon(field.into());
    }
    let Some(pdf) = make(app, &project, Document::Report, stand).await else { return };
    let about = about(&project, stand);
    project.stands.retain(|one| stand.is_none_or(|id| id == one.id));
    let codes: Array = project.stands.iter().map(|one| JsValue::from(one.summary().code)).collect();
    let json = project.to_json();
    // For a host page.
    shell::tell("enquiry", &Array::of3(&codes, &json.as_str().into(), &pdf));
    match way {
        Way::Post => {
            ask_to_persist();
            outbox::post(&codes, &json, &pdf, &about);
        }
        Way::ByHand => hand_over(app, &pdf, &about).await,
    }
}

/// The button that sends, with its children beside it. Where it posts, it says what leaves the
/// device, and what has become of each enquiry.
#[component]
pub fn Sending(stand: Option<u32>, children: Children) -> impl IntoView {
    let app = use_app();
    let action = move |way| move || spawn_local(send(app, stand, way));
    let receiver = outbox::receiver();
    let first_way = if receiver.is_some() { Way::Post } else { Way::ByHand };
    let key = if stand.is_some() { "send.leavesStand" } else { "send.leavesProject" };
    view! {
        <div class="sending">
            {receiver.map(|host| view! { <p class="leaves">{say(&Msg::new(key).with("host", host))}</p> })}
            <div class="actions">
                <Button class="button primary" label=t("documents.send") on_press=action(first_way) />
                {(first_way == Way::Post).then(|| view! { <Button label=t("send.byHand") on_press=action(Way::ByHand) /> })}
                {children()}
            </div>
            <Outbox is_nested=stand.is_none() />
        </div>
    }
}
