//! The start screen: three ways in, and the work saved on this device.

use crate::form::Entries;
use crate::gear;
use crate::product::{AnyCode, PRODUCT, product_of};
use crate::text::Msg;
use leptos::prelude::*;

use super::parts::{button, div, heading, icon, live, nothing, paragraph, picture, section, span};
use super::state::App;
use super::words::{locale, say, t};
use crate::browser::route::Route;

fn example() -> Entries {
    gear::example().changed(&vec![("name", t("start.exampleName"))])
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
    let way = |name: &str, action: AnyView| {
        let about = paragraph("muted", t(&format!("start.{name}.about")));
        section("way", t(&format!("start.{name}")), vec![about, action])
    };
    let size = move || app.begin(Entries::default(), None).visit();
    let show = move || app.begin(example(), None).visit();
    let ways = vec![
        way(
            "size",
            div(
                "stack",
                vec![
                    button("button primary", t("start.size.action"), size),
                    button("button", t("start.size.universal"), move || {
                        app.begin(Entries::of(&[(PRODUCT, "universal")]), None).visit();
                    }),
                ],
            ),
        ),
        way("code", code_box()),
        way("example", button("button", t("start.example.action"), show)),
    ];
    let drawing = product_of(&example()).assess(&example()).picture.draw(&locale());
    let words = div("", vec![heading(t("start.title")), paragraph("lead", t("start.lead"))]);
    view! {
        <main class="start">
            {div("hero", vec![words, picture("sheet", &drawing, None)])}
            {div("ways", ways)}
            {super::shelf::shelf(app)}
        </main>
    }
    .into_any()
}
