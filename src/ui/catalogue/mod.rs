//! The catalogue's screens: its index, its tables and its explanations.

mod article;
mod index;
mod table;

use leptos::prelude::*;

use super::parts::{div, heading, icon, link, main, paragraph, relay, screen, span};
use super::state::App;
use super::words::{locale, say, t};
use crate::browse::{Address, Selection, articles, contents};
use crate::browser::route::Route;
use crate::text::Msg;

/// Where the reader is, and what their stand has selected.
struct Visit {
    address: Address,
    selection: Selection,
}

impl Visit {
    fn href(&self, topic: &str) -> String {
        Route::Catalogue(self.address.to(topic).to_string()).href()
    }
}

fn content(visit: &Visit) -> Vec<AnyView> {
    let topic = visit.address.topic.as_str();
    if let Some(entry) = contents::find(topic) {
        table::page(visit, &entry)
    } else if let Some(found) = articles::article(topic, &locale()) {
        article::page(visit, found)
    } else {
        let lead = if topic.is_empty() { "catalogue.lead" } else { "catalogue.unknown" };
        vec![heading(t("app.catalogue")), paragraph("lead", t(lead)), index::groups(visit)]
    }
}

fn draw(app: App, address: Address) -> AnyView {
    let work = app.work.read_untracked();
    let named = address.stand.clone();
    let open = named.as_ref().filter(|(project, _)| *app.id.read_untracked() == *project);
    let stand = open.and_then(|(_, stand)| work.present().stand(*stand));
    let selection = stand.map(|stand| Selection::of(&stand.fields)).unwrap_or_default();
    let visit = Visit { address, selection };
    let mut trail = Vec::new();
    let mut page = content(&visit);
    if let Some(stand) = stand {
        let label = say(&Msg::new("catalogue.back").with("name", stand.title()));
        let review = app.stand_page(stand.id, "review").href();
        trail.push(link("", review, vec![icon("back"), span("", label)]));
        let code = Msg::new("catalogue.marked").with("code", visit.selection.code.as_str());
        if visit.address.topic.is_empty() || visit.selection.touches(&visit.address.topic) {
            page.insert(2, paragraph("marking", say(&code)));
        }
    } else if named.is_some() {
        page.insert(2, paragraph("marking", t("catalogue.noStand")));
    }
    if !visit.address.topic.is_empty() {
        trail.push(link("", visit.href(""), vec![span("", t("catalogue.index"))]));
    }
    page.insert(0, div("trail", trail));
    main("page catalogue", page)
}

pub fn page(app: App, path: &str) -> AnyView {
    let address = Address::parse(path);
    if let Some((project, _)) = &address.stand {
        // The tables are worth reading without the stand, and `draw` says that it is missing.
        _ = app.open(project);
    }
    // Another tab may change the stand meanwhile.
    let stand = address.stand.as_ref().map(|stand| stand.1);
    let fields = relay(move || app.work.read().present().stand(stand?).cloned());
    let changes = Memo::new(move |count: Option<&u32>| {
        fields.track();
        count.map_or(0, |count| count + 1)
    });
    screen(move || changes.get().to_string(), move || draw(app, address.clone()))
}
