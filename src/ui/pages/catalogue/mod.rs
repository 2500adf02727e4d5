//! The catalogue's screens: its index, its tables and its explanations.

mod article;
mod index;
mod table;
mod visit;

use leptos::prelude::*;
use visit::{Content, Visit};

use crate::base::text::Msg;
use crate::features::reference::{Address, articles, contents};
use crate::sizing::REVIEW;
use crate::sizing::reference::Selection;
use crate::ui::state::App;
use crate::ui::widgets::icon::{Icon, icon};
use crate::ui::widgets::markup::{div, heading, link, main, paragraph, screen, screen_memo, span};
use crate::ui::words::{locale, say, t};

fn content(visit: &Visit) -> Content {
    let topic = visit.address.topic.as_str();
    if let Some(entry) = contents::find(topic) {
        table::page(visit, &entry)
    } else if let Some(found) = articles::article(topic, &locale()) {
        article::page(visit, found)
    } else {
        let lead = if topic.is_empty() { "catalogue.lead" } else { "catalogue.unknown" };
        Content { title: t("app.catalogue"), lead: t(lead), body: vec![index::groups(visit)] }
    }
}

fn draw(app: App, address: Address) -> AnyView {
    let work = app.work.read_untracked();
    let named = address.stand.clone();
    let open = named.as_ref().filter(|(project, _)| *app.id.read_untracked() == *project);
    let stand = open.and_then(|(_, stand)| work.present().stand(*stand));
    let selection = stand.map(|stand| Selection::of(&stand.fields)).unwrap_or_default();
    let visit = Visit { address, selection };
    let (mut trail, mut marking) = (Vec::new(), None);
    if let Some(stand) = stand {
        let label = say(&Msg::new("catalogue.back").with("name", stand.title()));
        let review = app.stand_page(stand.id, REVIEW).href();
        trail.push(link("", review, vec![icon(Icon::Back), span("", label)]));
        let code = Msg::new("catalogue.marked").with("code", visit.selection.code.as_str());
        if visit.address.topic.is_empty() || visit.selection.touches(&visit.address.topic) {
            marking = Some(say(&code));
        }
    } else if named.is_some() {
        marking = Some(t("catalogue.noStand"));
    }
    if !visit.address.topic.is_empty() {
        trail.push(link("", visit.href(""), vec![span("", t("catalogue.index"))]));
    }
    let Content { title, lead, body } = content(&visit);
    let mut page = vec![div("trail", trail), heading(title), paragraph("lead", lead)];
    page.extend(marking.map(|words| paragraph("marking", words)));
    page.extend(body);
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
    let fields = screen_memo(move || app.work.read().present().stand(stand?).cloned());
    let changes = Memo::new(move |count: Option<&u32>| {
        fields.track();
        count.map_or(0, |count| count + 1)
    });
    screen(move || changes.get().to_string(), move || draw(app, address.clone()))
}
