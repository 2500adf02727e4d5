//! The start screen: four ways in, and the work saved on this device.
//!
//! `index.html` has the same ways in, for the time before the wasm arrives. `public/shell/early.js`
//! finds each one's twin here by its `data-way`.

use leptos::prelude::*;

use super::shelf::Shelf;
use crate::base::form::Entries;
use crate::browser::outbox::receiver;
use crate::browser::route::Route;
use crate::browser::shell::later;
use crate::products::{ProductKind, read_code};
use crate::ui::state::{offered, use_app};
use crate::ui::widgets::code_box::CodeBox;
use crate::ui::widgets::layout::{Group, Heading};
use crate::ui::widgets::picture::Picture;
use crate::ui::words::{locale, t};

/// A button that begins work: the stand that it makes, and the page that it opens if not the first.
#[derive(Clone, Copy)]
struct Begin {
    way: &'static str,
    stand: fn(ProductKind) -> Entries,
    page: Option<&'static str>,
}

const SIZE: Begin = Begin { way: "size", stand: ProductKind::new_stand, page: None };
const EXAMPLE: Begin = Begin { way: "example", stand: example, page: None };
const MEASURE: Begin = Begin { way: "measure", page: Some("installed/identify"), ..SIZE };
const LOG: Begin = Begin { way: "log", page: Some("installed/log"), ..SIZE };

impl Begin {
    /// Its `data-way`. There is one button for a log, whatever the product.
    fn name(self, kind: ProductKind) -> String {
        if self.way == LOG.way { self.way.into() } else { [self.way, kind.name()].join(" ") }
    }
}

#[component]
fn Way(title: String, about: String, children: Children) -> impl IntoView {
    view! { <Group class="way" title><p class="muted">{about}</p><div class="stack">{children()}</div></Group> }
}

fn example(kind: ProductKind) -> Entries {
    kind.sizer().example().changed(&vec![("name", t(kind.sizer().wording().example_name))])
}

/// The picture needs the whole catalogue, so the ways in are painted first.
#[component]
fn Hero(featured: ProductKind) -> impl IntoView {
    let is_painted = RwSignal::new(false);
    request_animation_frame(move || later(30, Box::new(move || _ = is_painted.try_set(true))));
    let drawing = move || featured.sizer().assess(&example(featured)).picture.draw(&locale());
    view! {
        <div class="hero">
            <div>
                <Heading text=t("start.title") />
                <p class="lead">{t(if receiver().is_some() { "start.leadPosting" } else { "start.lead" })}</p>
            </div>
            <div class="sheet">
                <div class="canvas">{move || is_painted.get().then(|| view! { <Picture drawing=drawing() /> })}</div>
            </div>
        </div>
    }
}

/// `outbox` is the list of posted enquiries, which only the full app has.
#[component]
pub fn Start(outbox: Option<AnyView>) -> impl IntoView {
    document().set_title(&t("app.name"));
    let (app, featured) = (use_app(), offered().next().unwrap_or_else(ProductKind::usual));
    let button = move |way: Begin, kind: ProductKind, class, label: &str| {
        let begin = move |_| app.begin((way.stand)(kind), way.page).visit();
        view! { <button type="button" class=class data-way=way.name(kind) on:click=begin>{t(label)}</button> }
    };
    let size = move |kind: ProductKind| {
        let class = if kind == featured { "button primary" } else { "button" };
        button(SIZE, kind, class, kind.sizer().wording().size)
    };
    let show = move |kind: ProductKind| {
        button(EXAMPLE, kind, "button", kind.sizer().wording().example_action)
    };
    let measure = move |kind: ProductKind| {
        button(MEASURE, kind, "button", &["start.measure", kind.name()].join("."))
    };
    let open_code = |typed: String| read_code(&typed).map(|code| Route::Code(code.text).visit());
    view! {
        <main class="start">
            <Hero featured />
            <div class="ways">
                <Way title=t("start.size") about=t("start.size.about")>{offered().map(size).collect_view()}</Way>
                <Way title=t("start.code") about=t("start.code.about")><CodeBox label=t("start.codeLabel") action=t("start.open") on_submit=open_code /></Way>
                <Way title=t("start.example") about=t(featured.sizer().wording().example_about)>
                    {offered().map(show).collect_view()}
                </Way>
                <Way title=t("start.installed") about=t("start.installed.about")>
                    {offered().map(measure).collect_view()}
                    {button(LOG, featured, "button", "start.log")}
                </Way>
            </div>
            {outbox}
            <Shelf />
        </main>
    }
}
