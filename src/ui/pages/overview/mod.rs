//! The mill overview: a project's details, its stands and what they could share.

mod sizing;
mod spares;
mod stands;

use leptos::prelude::*;
use sizing::Sizing;

use crate::base::form::Field;
use crate::entry::job::Document;
use crate::sizing::list::ListFormat;
use crate::ui::state::{App, ProjectPage, offered};
use crate::ui::widgets::contact::contact;
use crate::ui::widgets::documents::{download_button, export_stored};
use crate::ui::widgets::field::field;
use crate::ui::widgets::form::{Form, memo};
use crate::ui::widgets::markup::{
    button, div, fold, heading, link, live, main, paragraph, section, text,
};
use crate::ui::widgets::sending::sending;
use crate::ui::words::{say, t};

static NAME: Field = Field::text("projectName");

pub fn overview(app: App) -> AnyView {
    document().set_title(&format!("{} · {}", t("overview.title"), t("app.name")));
    let sizing = Sizing::new(app);
    let title = memo(Box::new(move || say(&app.work.read().present().title())));
    let add = move || {
        let import =
            link("button", app.page(ProjectPage::Import).href(), vec![text(t("overview.import"))]);
        let adders = offered().map(|kind| {
            button("button", t(kind.sizer().wording().add), move || {
                app.add_stand(&kind.new_stand(), None);
            })
        });
        div("actions", adders.chain([import]).collect())
    };
    let documents = [
        Document::Report,
        Document::StandList(ListFormat::Xlsx),
        Document::StandList(ListFormat::Csv),
    ];
    let mut documents = Vec::from(documents.map(|document| download_button(app, document, None)));
    documents
        .push(button("button", t("overview.export"), move || export_stored(app, &app.id.get())));
    main(
        "page overview",
        vec![
            live(move || paragraph("eyebrow", title.get())),
            heading(t("overview.title")),
            div("group", vec![div("fields", vec![field(Form::new(app, None), &NAME)])]),
            fold(t("overview.customer"), false, vec![contact(app)]),
            section("group", t("overview.stands"), vec![stands::stands(app, sizing), live(add)]),
            live(move || spares::spares(app, sizing)),
            section("group", t("overview.documents"), vec![sending(app, None, documents)]),
        ],
    )
}
