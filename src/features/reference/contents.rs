//! Which tables there are, in which order, and what each is called.

use crate::base::check::Source;
use crate::base::prelude::*;
use crate::products::references;
use crate::sizing::reference::{Entry, Group, Reference};

/// The headings of the index, below the articles.
pub(crate) fn groups() -> impl Iterator<Item = &'static Group> {
    references().flat_map(Reference::groups)
}

/// Every printed table: each catalogue's numbered ones, then its others.
pub(crate) fn entries() -> Vec<Entry> {
    let listed = |reference: &'static dyn Reference| {
        let tables = reference.tables();
        let (numbered, others): (Vec<_>, Vec<_>) =
            tables.all.iter().partition(|table| table.name.starts_with("tab"));
        numbered.into_iter().chain(others).filter_map(move |table| {
            reference.place(table.name).map(|(sort, group)| Entry { table, tables, sort, group })
        })
    };
    references().flat_map(listed).collect()
}

pub(crate) fn find(name: &str) -> Option<Entry> {
    entries().into_iter().find(|entry| entry.table.name == name)
}

impl Entry {
    /// The pages of the catalogue that it is from.
    pub(super) fn reference(&self) -> &'static dyn Reference {
        let own = references().find(|reference| std::ptr::eq(reference.tables(), self.tables));
        own.expect("an entry's tables are a product's")
    }

    /// The catalogue's own number for it, if it has one.
    pub(crate) fn number(&self) -> Option<Msg> {
        let table = self.table.name;
        self.reference().is_numbered(table).then(|| Source { table, row: None }.label())
    }

    pub(crate) fn title(&self) -> Msg {
        self.reference().title(self)
    }

    /// A line that tells it from its neighbours.
    pub(crate) fn detail(&self) -> Option<Msg> {
        self.reference().detail(self)
    }
}
