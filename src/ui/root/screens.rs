//! The screens of the lazy part. Nothing that the first load reaches refers to them.

use crate::products::load_products;
use crate::ui::pages::catalogue::Catalogue;
use crate::ui::pages::import::ImportPage;
use crate::ui::pages::overview::Overview;
use crate::ui::pages::part::PartScreen;
use crate::ui::pages::tools;
use crate::ui::prelude::*;
use crate::ui::state::ProjectPage;
use crate::ui::widgets::lazy::SCREENS;
use crate::ui::widgets::{Outbox, Screens};

fn page(route: Route) -> AnyView {
    match route {
        Route::Project { page, .. } => match ProjectPage::at(&page) {
            ProjectPage::Overview => view! { <Overview /> }.into_any(),
            ProjectPage::Import => view! { <ImportPage /> }.into_any(),
        },
        Route::Catalogue(path) => view! { <Catalogue path /> }.into_any(),
        Route::Code(code) => view! { <PartScreen code /> }.into_any(),
        _ => ().into_any(),
    }
}

pub fn install_screens() {
    load_products();
    _ = SCREENS.set(Screens {
        page,
        tool: tools::page,
        outbox: || view! { <Outbox /> }.into_any(),
    });
}
