//! The start screen: three ways in, and the work saved on this device.

use leptos::prelude::*;

use super::shelf::shelf;
use crate::base::text::Msg;
use crate::browser::outbox::receiver;
use crate::browser::route::Route;
use crate::browser::shell::later;
use crate::products::{ProductKind, read_code};
use crate::ui::state::{App, offered};
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{
    button, div, heading, live, nothing, paragraph, picture, section, span,
};
use crate::ui::words::{locale, say, t};

fn code_box() -> AnyView {
    let (typed, problem) = (RwSignal::new(String::new()), RwSignal::new(None::<Msg>));
    let open = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        match read_code(&typed.get()) {
            Ok(code) => Route::Code(code.text).visit(),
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
                    div("error", vec![icon(Icon::Refer), span("", say(&cause))])
                }))}
            </div>
        </form>
    }
    .into_any()
}

/// `outbox` is the list of posted enquiries.
pub fn start(app: App, outbox: AnyView) -> AnyView {
    document().set_title(&t("app.name"));
    let way =
        |title, about, action| section("way", t(title), vec![paragraph("muted", t(about)), action]);
    let featured = offered().next().unwrap_or_else(ProductKind::usual);
    let size = |kind: ProductKind| {
        let class = if kind == featured { "button primary" } else { "button" };
        button(class, t(kind.sizer().wording().size), move || {
            app.begin(kind.new_stand(), None).visit();
        })
    };
    let (product, wording) = (featured.sizer(), featured.sizer().wording());
    let example = move || product.example().changed(&vec![("name", t(wording.example_name))]);
    let show = move || app.begin(example(), None).visit();
    let ways = vec![
        way("start.size", "start.size.about", div("stack", offered().map(size).collect())),
        way("start.code", "start.code.about", code_box()),
        way(
            "start.example",
            wording.example_about,
            button("button", t(wording.example_action), show),
        ),
    ];
    // The picture needs the whole catalogue, so the ways in are painted first.
    let painted = RwSignal::new(false);
    request_animation_frame(move || later(30, Box::new(move || _ = painted.try_set(true))));
    let drawing = live(move || {
        if painted.get() {
            picture("", &product.assess(&example()).picture.draw(&locale()), None)
        } else {
            nothing()
        }
    });
    let lead = if receiver().is_some() { "start.leadPosting" } else { "start.lead" };
    let words = div("", vec![heading(t("start.title")), paragraph("lead", t(lead))]);
    view! {
        <main class="start">
            {div("hero", vec![words, div("sheet", vec![div("canvas", vec![drawing])])])}
            {div("ways", ways)}
            {outbox}
            {shelf(app)}
        </main>
    }
    .into_any()
}
