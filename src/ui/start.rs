//! The start screen: three ways in, and the work saved on this device.

use crate::form::Entries;
use crate::product::{AnyCode, PRODUCT, product_of};
use crate::text::Msg;
use crate::{gear, universal};
use leptos::prelude::*;

use super::parts::{button, div, heading, icon, live, nothing, paragraph, picture, section, span};
use super::site::{if_offered, offers};
use super::state::App;
use super::words::{at, locale, say, t};
use crate::browser::outbox;
use crate::browser::route::Route;
use crate::browser::shell::later;

/// The example for the products on offer, and where its phrases are.
fn example() -> (Entries, &'static str) {
    let (entries, name, phrases) = if offers("gear") {
        (gear::example(), "start.exampleName", "start.example")
    } else {
        (universal::example(), "site.exampleName", "site.example")
    };
    (entries.changed(&vec![("name", t(name))]), phrases)
}

fn code_box() -> AnyView {
    let (typed, problem) = (RwSignal::new(String::new()), RwSignal::new(None::<Msg>));
    let open = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        match AnyCode::parse(&typed.get()) {
            Ok(code) => Route::Code(code.to_string()).visit(),
            Err(cause) => problem.set(Some(cause)),
        }
    };
    view! {
        <form class="code-box" on:submit=open>
            <label for="code">{t("start.codeLabel")}</label>
            <div class="control">
                <input
                    id="code"
                    type="text"
                    autocomplete="off"
                    autocapitalize="characters"
                    spellcheck="false"
                    aria-describedby="code-problem"
                    aria-invalid=move || problem.read().is_some().then_some("true")
                    on:input=move |event| {
                        typed.set(event_target_value(&event));
                        problem.set(None);
                    }
                />
            </div>
            <button class="button">{t("start.open")}</button>
            <div id="code-problem" aria-live="polite">
                {live(move || problem.get().map_or_else(nothing, |cause| {
                    div("error", vec![icon("refer"), span("", say(&cause))])
                }))}
            </div>
        </form>
    }
    .into_any()
}

pub fn start(app: App) -> AnyView {
    document().set_title(&t("app.name"));
    let way = |title: &str, phrases: &str, action: AnyView| {
        section("way", t(title), vec![paragraph("muted", at(&[phrases, "about"])), action])
    };
    let size = move || app.begin(Entries::default(), None).visit();
    let show = move || app.begin(example().0, None).visit();
    let size_universal = move || app.begin(Entries::of(&[(PRODUCT, "universal")]), None).visit();
    let second = if offers("gear") { "button" } else { "button primary" };
    let (shown, phrases) = example();
    let ways = vec![
        way(
            "start.size",
            "start.size",
            div(
                "stack",
                vec![
                    if_offered("gear", button("button primary", t("start.size.action"), size)),
                    if_offered(
                        "universal",
                        button(second, t("start.size.universal"), size_universal),
                    ),
                ],
            ),
        ),
        way("start.code", "start.code", code_box()),
        way("start.example", phrases, button("button", at(&[phrases, "action"]), show)),
    ];
    // The picture needs the whole catalogue, so the ways in are painted first.
    let painted = RwSignal::new(false);
    request_animation_frame(move || later(30, Box::new(move || _ = painted.try_set(true))));
    let drawing = live(move || {
        if painted.get() {
            picture("", &product_of(&shown).assess(&shown).picture.draw(&locale()), None)
        } else {
            nothing()
        }
    });
    let lead = if outbox::receiver().is_some() { "start.leadPosting" } else { "start.lead" };
    let words = div("", vec![heading(t("start.title")), paragraph("lead", t(lead))]);
    view! {
        <main class="start">
            {div("hero", vec![words, div("sheet", vec![div("canvas", vec![drawing])])])}
            {div("ways", ways)}
            {app.full.map_or_else(nothing, |full| (full.outbox)(app, "h2"))}
            {super::shelf::shelf(app)}
        </main>
    }
    .into_any()
}
