//! The list of everything that there is to read.

use super::visit::Visit;
use crate::features::reference::articles::{MANUAL, explanations};
use crate::features::reference::contents::{self, entries};
use crate::sizing::reference::{self, Entry, Topic};
use crate::ui::prelude::*;
use crate::ui::widgets::Group;

#[component]
pub(crate) fn TableLink(entry: Entry) -> impl IntoView {
    let visit: Visit = expect_context();
    view! {
        <li>
            <a href=visit.href(entry.table.name)>
                <div>
                    <span>{say(&entry.title())}</span>
                    {entry.detail().map(|detail| view! { <span class="muted">{say(&detail)}</span> })}
                    {visit.selection.touches(entry.table.name).then(|| view! { <span class="chosen-word">{t(Phrase::CATALOGUE_SELECTED)}</span> })}
                </div>
                <span class="muted">{entry.number().as_ref().map(say)}</span>
            </a>
        </li>
    }
}

#[component]
fn Articles(title: String, topics: Vec<&'static Topic>) -> impl IntoView {
    let visit: Visit = expect_context();
    let link = move |topic: &Topic| view! { <li><a href=visit.href(topic.id)><span>{say(&Prefix::ARTICLE.at(topic.id))}</span></a></li> };
    view! { <Group title><ul class="topics">{topics.into_iter().map(link).collect_view()}</ul></Group> }
}

#[component]
pub(crate) fn Index() -> impl IntoView {
    let all = entries();
    let tables = |group: &'static reference::Group| {
        let own = all.iter().filter(|entry| entry.group == group.id);
        let links = own.map(|entry| view! { <TableLink entry=*entry /> }).collect_view();
        view! {
            <Group title=t(group.id)>
                <ul class="topics">{links}</ul>
                {group.remark.map(|remark| view! { <p class="muted">{t(remark)}</p> })}
            </Group>
        }
    };
    view! {
        <div class="contents">
            <Articles title=t(Phrase::CATALOGUE_GROUP_EXPLANATIONS) topics=explanations().collect() />
            <Articles title=t(Phrase::CATALOGUE_GROUP_REFERENCE) topics=MANUAL.iter().collect() />
            {contents::groups().map(tables).collect_view()}
        </div>
    }
}
