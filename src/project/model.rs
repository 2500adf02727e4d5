//! A project and its stands.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::records::{Topic, kept};
use crate::base::limits::MOST_STANDS;
use crate::base::prelude::*;
use crate::products::ProductKind;
use crate::sizing::enquiry::PROJECT_NAME;
use crate::sizing::fields::{NAME, PRODUCT};

/// The largest stand id that a file may hold.
pub(super) const LAST_ID: u32 = u32::MAX / 2;

/// Only what the user typed and chose. Only a torque log's results are stored, so they cannot go stale.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Project {
    /// The editions of the catalogues that it was last checked with.
    pub catalogue: String,
    /// Its name and the customer's details.
    pub details: Entries,
    /// Shared, so that a step of undo copies only the stand that changed.
    pub stands: Vec<Arc<Stand>>,
    #[serde(skip)]
    pub(super) spent: SpentIds,
}

/// The ids up to this one are given to no new stand. That is the device's knowledge and no part of
/// the project, so it makes no two projects differ.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(super) struct SpentIds(u32);

impl PartialEq for SpentIds {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stand {
    /// Unique within the project, and kept when stands are reordered.
    pub id: u32,
    pub fields: Entries,
}

impl Project {
    pub(crate) fn new() -> Self {
        let editions: Vec<_> = ProductKind::all().map(|kind| kind.nameplate().edition()).collect();
        Self { catalogue: editions.join(" + "), ..Self::default() }
    }

    pub(crate) fn with_stand(fields: Entries) -> Self {
        let mut project = Self::new();
        project.add(fields);
        project
    }

    /// Appends a stand and returns its id.
    pub(crate) fn add(&mut self, fields: Entries) -> u32 {
        let id = self.first_free_id(1);
        self.stands.push(Arc::new(Stand { id, fields }));
        id
    }

    pub(crate) fn highest_id(&self) -> u32 {
        self.stands.iter().map(|stand| stand.id).max().unwrap_or(0)
    }

    /// Keeps new stands from the ids up to `last`, which a tick, a tab or a bookmark may still name.
    pub(crate) fn spend_ids(&mut self, last: u32) {
        self.spent = SpentIds(last.min(LAST_ID));
    }

    /// The first of `count` unused ids in a row: after the highest, or else in the first gap.
    fn first_free_id(&self, count: usize) -> u32 {
        let count = u32::try_from(count).unwrap_or(LAST_ID);
        let highest_within = |first: u32, last: u32| {
            self.stands.iter().map(|stand| stand.id).filter(|id| (first..=last).contains(id)).max()
        };
        let mut first = self.highest_id().max(self.spent.0) + 1;
        if first + count > LAST_ID + 1 {
            first = 1;
            while let Some(used) = highest_within(first, first + count) {
                first = used + 1;
            }
        }
        first
    }

    pub(crate) fn stand(&self, id: u32) -> Option<&Stand> {
        self.stands.iter().find(|stand| stand.id == id).map(Arc::as_ref)
    }

    pub(crate) fn fields_mut(&mut self, id: u32) -> Option<&mut Entries> {
        let stand = self.stands.iter_mut().find(|stand| stand.id == id)?;
        Some(&mut Arc::make_mut(stand).fields)
    }

    fn place(&self, id: u32) -> Option<usize> {
        self.stands.iter().position(|stand| stand.id == id)
    }

    /// Puts a renamed copy of a stand right after it, without its inspections, service ticks and log.
    pub(crate) fn duplicate(&mut self, id: u32, name: &str) {
        let Some(place) = self.place(id) else { return };
        let fields = kept(&self.stands[place].fields, &|key| !Topic::of(key).is_history());
        self.add(fields.changed(&vec![(NAME, name.into())]));
        if let Some(copy) = self.stands.pop() {
            self.stands.insert(place + 1, copy);
        }
    }

    /// Swaps a stand with the one before (-1) or after (1) it.
    pub(crate) fn shift(&mut self, id: u32, by: isize) {
        let Some(place) = self.place(id) else { return };
        if let Some(other) = place.checked_add_signed(by).filter(|at| *at < self.stands.len()) {
            self.stands.swap(place, other);
        }
    }

    pub(crate) fn remove(&mut self, id: u32) {
        self.stands.retain(|stand| stand.id != id);
    }

    /// Appends many stands, or none if that would pass [`MOST_STANDS`].
    pub(crate) fn add_all(&mut self, stands: &[Entries]) -> Result<(), Msg> {
        if self.stands.len() + stands.len() > MOST_STANDS {
            return Err(Phrase::FORMAT_TOO_MANY_STANDS.with_most(MOST_STANDS));
        }
        let numbered = stands.iter().cloned().zip(self.first_free_id(stands.len())..);
        self.stands.extend(numbered.map(|(fields, id)| Arc::new(Stand { id, fields })));
        Ok(())
    }

    /// Records the current catalogue edition, and says so if the project had another.
    pub(crate) fn recheck(&mut self) -> Option<Msg> {
        let current = Self::new().catalogue;
        let earlier = std::mem::replace(&mut self.catalogue, current.clone());
        let notice = Phrase::NOTICE_RECHECKED.with_earlier(excerpt(&earlier));
        (earlier != current).then(|| notice.with_current(current))
    }

    /// Its own name, else that of its only stand.
    pub(crate) fn title(&self) -> Msg {
        match (self.details.get(PROJECT_NAME).trim(), &self.stands[..]) {
            ("", [only]) if !only.fields.get(NAME).trim().is_empty() => only.title(),
            ("", _) => Phrase::PROJECT_UNTITLED.msg(),
            (name, _) => Msg::verbatim(name),
        }
    }

    /// Whether nothing has been typed into it. Choosing a product is not typing.
    pub(crate) fn is_blank(&self) -> bool {
        let blank = |stand: &Arc<Stand>| stand.fields.iter().all(|(key, _)| key == PRODUCT.key);
        self.details.is_empty() && self.stands.iter().all(blank)
    }
}

impl Stand {
    pub(crate) fn title(&self) -> Msg {
        match self.fields.get(NAME).trim() {
            "" => Phrase::STAND_UNTITLED.with_number(self.id),
            name => Msg::verbatim(name),
        }
    }
}
