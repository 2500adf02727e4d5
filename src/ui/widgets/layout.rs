//! Headings, groups, lists and tables.

use crate::sizing::Segment;
use crate::ui::prelude::*;

/// A screen's own heading, which takes the focus when the screen opens.
#[component]
pub(crate) fn Heading(text: String) -> impl IntoView {
    view! { <h1 id="heading" tabindex="-1">{text}</h1> }
}

#[component]
pub(crate) fn Group(
    title: String,
    #[prop(default = "group")] class: &'static str,
    children: Children,
) -> impl IntoView {
    view! { <section class=class><h2>{title}</h2>{children()}</section> }
}

/// `note` stands beside the title, and says what a closed fold holds.
#[component]
pub(crate) fn Fold(
    title: String,
    #[prop(optional)] open: bool,
    #[prop(optional)] note: Option<Memo<String>>,
    children: Children,
) -> impl IntoView {
    view! {
        <details class="fold" open=open>
            <summary><span>{title}</span><small>{move || note.map(|note| note.get())}</small></summary>
            {children()}
        </details>
    }
}

#[component]
pub(crate) fn Banner(
    words: String,
    #[prop(optional)] warning: bool,
    children: Children,
) -> impl IntoView {
    view! {
        <div class={if warning { "banner warning" } else { "banner" }}>
            <p>{words}</p>
            <div class="actions">{children()}</div>
        </div>
    }
}

/// It scrolls sideways where it must. Its children are its rows.
#[component]
pub(crate) fn Table(
    #[prop(optional)] class: &'static str,
    label: String,
    head: Vec<String>,
    children: Children,
) -> impl IntoView {
    let head = head.into_iter().map(|title| view! { <th scope="col">{title}</th> });
    view! {
        <div class=format!("table {class}") role="group" aria-label=label tabindex="0">
            <table><thead><tr>{head.collect_view()}</tr></thead><tbody>{children()}</tbody></table>
        </div>
    }
}

/// Values, each beside its label.
#[component]
pub(crate) fn Labelled(
    #[prop(default = "labelled")] class: &'static str,
    rows: Vec<(Msg, Msg)>,
) -> impl IntoView {
    let row = |(label, value): (Msg, Msg)| view! { <div><dt>{say(&label)}</dt><dd>{say(&value)}</dd></div> };
    view! { <dl class=class>{rows.into_iter().map(row).collect_view()}</dl> }
}

#[component]
pub(crate) fn Points(sentences: Vec<Msg>) -> impl IntoView {
    view! { <ul class="points">{sentences.iter().map(|one| view! { <li>{say(one)}</li> }).collect_view()}</ul> }
}

/// What each segment of a code means.
#[component]
pub(crate) fn Explained(code: Vec<Segment>) -> impl IntoView {
    let row = |segment: Segment| {
        view! {
            <div>
                <dt>{say(&segment.name.title())}</dt>
                <dd>
                    <div class="meaning">
                        <span class="code">{segment.text.replace('.', "")}</span>
                        <span>{say(&segment.meaning)}</span>
                    </div>
                </dd>
            </div>
        }
    };
    view! { <dl class="explained">{code.into_iter().map(row).collect_view()}</dl> }
}

/// Builds its children afresh whenever the key changes, so that they share no element, and so no
/// focus or open fold, with what stood there before.
#[component]
pub(crate) fn Fresh(key: Memo<String>, children: ChildrenFn) -> impl IntoView {
    view! { <For each=move || [key.get()] key=String::clone children=move |_| untrack(|| children()) /> }
}
