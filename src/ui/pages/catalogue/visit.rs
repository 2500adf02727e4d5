//! What every page of the catalogue is given, and what it gives back.

use leptos::prelude::AnyView;

use crate::browser::route::Route;
use crate::features::reference::Address;
use crate::sizing::reference::Selection;

/// Where the reader is, and what their stand has selected.
#[derive(Clone)]
pub struct Visit {
    pub address: Address,
    pub selection: Selection,
}

impl Visit {
    pub fn href(&self, topic: &str) -> String {
        Route::Catalogue(self.address.to(topic).to_string()).href()
    }
}

pub struct Content {
    pub title: String,
    pub lead: String,
    pub body: AnyView,
}
