//! What every page of the catalogue is given, and what it gives back.

use leptos::prelude::AnyView;

use crate::browser::route::Route;
use crate::features::reference::Address;
use crate::sizing::reference::Selection;

/// Where the reader is, and what their stand has selected.
#[derive(Clone)]
pub(crate) struct Visit {
    pub address: Address,
    pub selection: Selection,
}

impl Visit {
    pub(crate) fn href(&self, topic: &str) -> String {
        Route::Catalogue(self.address.to(topic).to_string()).href()
    }
}

pub(crate) struct Content {
    pub title: String,
    pub lead: String,
    pub body: AnyView,
}
