//! The mill overview: a project's details, its stands and what they could share.

mod sizing;
mod spares;
mod stands;

use crate::enquiry::CONTACT;
use crate::form::{Entries, Field};
use crate::product::{PRODUCT, product_of};
use leptos::prelude::*;

use super::documents::{download_button, export_stored};
use super::field::{Form, field, memo};
use super::parts::{button, div, fold, heading, link, live, main, paragraph, section, text};
use super::sending::sending;
use super::site::if_offered;
use super::state::App;
use super::words::{say, t};
use crate::browser::shell;
use crate::text::Msg;
use sizing::Sizing;

static NAME: Field = Field::text("projectName");
static MAKER: Field = Field::text("makerEmail");

/// The contact block, which every stand's enquiry shares.
pub fn contact(app: App) -> AnyView {
    let form = Form::new(app, None).reading(CONTACT);
    let fields = CONTACT.iter().chain([&MAKER]).map(|one| field(form, one));
    let usual =
        Some(shell::state("enquiry")).filter(|address| !address.is_empty()).map(|address| {
            paragraph("muted recipient", say(&Msg::new("site.recipient").with("address", address)))
        });
    div("fields", fields.chain(usual).collect())
}

/// Adds a stand and goes to it.
pub fn add_stand(app: App, fields: &Entries, step: Option<&str>) {
    let mut added = Ok(());
    app.edit(None, &mut |project| added = project.add_all(std::slice::from_ref(fields)));
    let last = app.work.read().present().stands.last().map_or(0, |stand| stand.id);
    match added {
        Ok(()) => app.stand_page(last, step.unwrap_or(product_of(fields).steps()[0].id)).visit(),
        Err(cause) => app.notice.set(Some(cause)),
    }
}

pub fn overview(app: App) -> AnyView {
    document().set_title(&format!("{} · {}", t("overview.title"), t("app.name")));
    let sizing = Sizing::new(app);
    let title = memo(Box::new(move || say(&app.work.read().present().title())));
    let add = move || {
        let import = link("button", app.page("import").href(), vec![text(t("overview.import"))]);
        let gear = button("button", t("overview.add"), move || {
            add_stand(app, &Entries::default(), None);
        });
        let universal = button("button", t("overview.addUniversal"), move || {
            add_stand(app, &Entries::of(&[(PRODUCT, "universal")]), None);
        });
        div("actions", vec![if_offered("gear", gear), if_offered("universal", universal), import])
    };
    let mut documents =
        Vec::from(["pdf", "xlsx", "csv"].map(|kind| download_button(app, kind, None)));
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
