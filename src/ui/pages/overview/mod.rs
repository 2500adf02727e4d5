//! The mill overview: a project's stands as a grid, what they could share and what to order.

mod actions;
mod cells;
mod cursor;
mod order;
mod row;
mod setting;
mod sizing;
mod spares;
mod stands;
mod tally;

use cursor::Cursor;
use order::Order;
use setting::{Lacks, SetForAll};
use sizing::Sizing;
use spares::SharedSpares;
use stands::Stands;
use tally::Tally;

use crate::entry::job::Document;
use crate::sizing::ListFormat;
use crate::sizing::enquiry::PROJECT_NAME;
use crate::ui::prelude::*;
use crate::ui::state::{Damped, ProjectPage, offered};
use crate::ui::widgets::export::export;
use crate::ui::widgets::{
    Button, DownloadButton, Fold, Form, FormField, FurtherContact, Group, Heading, LastChange,
    Offered, Sender, Sending,
};

#[component]
fn AddStands() -> impl IntoView {
    let app = use_app();
    let add = move |kind: ProductKind| view! { <Button label=t(kind.nameplate().wording().add) on_press=move || app.add_stand(&kind.new_stand(), None) /> };
    let import = screen_memo(move || app.page(ProjectPage::Import).href());
    view! {
        <div class="actions">
            <Offered>{offered().map(add).collect_view()}</Offered>
            <a class="button" href=move || import.get()>{t(Phrase::OVERVIEW_IMPORT)}</a>
        </div>
    }
}

#[component]
fn Documents() -> impl IntoView {
    let app = use_app();
    let documents = [
        Document::Report,
        Document::StandList(ListFormat::Xlsx),
        Document::StandList(ListFormat::Csv),
        Document::CadArchive,
    ];
    view! {
        <Group title=t(Phrase::OVERVIEW_DOCUMENTS)>
            <Sending stand=None>
                {documents.map(|document| view! { <DownloadButton document stand=None /> }).collect_view()}
                <Button label=t(Phrase::OVERVIEW_EXPORT) on_press=move || export(app, &[app.id.get()]) />
            </Sending>
        </Group>
    }
}

#[component]
pub(crate) fn Overview() -> impl IntoView {
    document().set_title(&format!("{} · {}", t(Phrase::OVERVIEW_TITLE), t(Phrase::APP_NAME)));
    let (app, sizing, cursor) = (use_app(), Sizing::new(), Cursor::new());
    let Damped { shown: mill, is_checking } = sizing.mill();
    let has_rows = Memo::new(move |_| cursor.count.get() > 0 || !cursor.gaps.is_empty());
    let title = screen_memo(move || say(&app.work.read().present().title()));
    view! {
        <main class="page overview">
            <header>
                <div><p class="eyebrow">{move || title.get()}</p><Heading text=t(Phrase::OVERVIEW_TITLE) /></div>
                <FormField form=Form::new(None) field=PROJECT_NAME />
            </header>
            <Group title=t(Phrase::OVERVIEW_STANDS)>
                <Tally sizing mill is_checking />
                <Lacks mill />
                <Show when=move || has_rows.get()>
                    <Stands sizing cursor />
                    <SetForAll cursor />
                </Show>
                <AddStands />
            </Group>
            // What is out of date can be neither read as a result nor adopted.
            <div class="of-mill" inert=move || is_checking.get()>
                <SharedSpares mill />
                <Order mill />
            </div>
            <Fold title=t(Phrase::OVERVIEW_CUSTOMER)><Sender /><FurtherContact /></Fold>
            <Documents />
            <LastChange focus="tally" />
        </main>
    }
}
