//! What an edit did to a project, by name.

use std::collections::BTreeMap;

use super::records::Topic;
use super::{Project, Stand};
use crate::base::form::Entries;
use crate::base::text::{Locale, Msg};
use crate::products::sizer_of;

/// The most stands or fields that a sentence names.
const NAMED: usize = 3;

fn titles(stands: &[&Stand]) -> Msg {
    Msg::listing(stands.iter().map(|stand| stand.title()), NAMED)
}

fn differing_keys<'a>(before: &'a Entries, after: &'a Entries) -> impl Iterator<Item = &'a str> {
    let keys = before.iter().chain(after.iter()).map(|(key, _)| key);
    keys.filter(|key| before.get(key) != after.get(key))
}

fn label(fields: &Entries, key: &str) -> Msg {
    match sizer_of(fields).form().iter().find(|field| field.key == key) {
        Some(field) => field.label(),
        None if Topic::of(key) == Topic::Inspections => Msg::new("change.inspections"),
        None => Msg::at(&["field", key]),
    }
}

pub struct Difference<'a> {
    title: Msg,
    details: [&'a Entries; 2],
    added: Vec<&'a Stand>,
    removed: Vec<&'a Stand>,
    /// Each as it was, and as it is.
    edited: Vec<[&'a Stand; 2]>,
}

impl<'a> Difference<'a> {
    pub fn between(before: &'a Project, after: &'a Project) -> Self {
        let mut earlier: BTreeMap<_, _> = BTreeMap::new();
        for stand in &before.stands {
            earlier.insert(stand.id, stand);
        }
        let (mut added, mut edited) = (Vec::new(), Vec::new());
        for stand in &after.stands {
            match earlier.remove(&stand.id) {
                None => added.push(&**stand),
                Some(was) if was != stand => edited.push([&**was, &**stand]),
                Some(_) => {}
            }
        }
        let removed = earlier.into_values().map(|stand| &**stand).collect();
        Self {
            title: after.title(),
            details: [&before.details, &after.details],
            added,
            removed,
            edited,
        }
    }

    /// The stands that lost some text, because it was replaced or cleared.
    pub fn overwritten(&self) -> Option<Msg> {
        let lost = |[was, is]: &&[&Stand; 2]| {
            was.fields.iter().any(|(key, text)| is.fields.get(key) != text)
        };
        let stands: Vec<_> = self.edited.iter().filter(lost).map(|[was, _]| *was).collect();
        (!stands.is_empty()).then(|| titles(&stands))
    }

    /// The stands that came or went, and the fields that changed. A field that `locale` has no words for is left out.
    pub fn summary(&self, locale: &Locale) -> Msg {
        let mut labels = Vec::new();
        let pairs = self.edited.iter().map(|pair| pair.map(|stand| &stand.fields));
        for [was, is] in pairs.chain([self.details]) {
            for label in differing_keys(was, is).map(|key| label(is, key)) {
                if locale.find(&label.key).is_some() && !labels.contains(&label) {
                    labels.push(label);
                }
            }
        }
        let edited: Vec<_> = self.edited.iter().map(|[_, is]| *is).collect();
        let of_stands = |key, stands: &[&Stand]| {
            (!stands.is_empty()).then(|| Msg::new(key).with("names", titles(stands)))
        };
        let fields = match (labels.is_empty(), of_stands("change.fieldsIn", &edited)) {
            (true, _) => of_stands("change.entriesOf", &edited),
            (false, Some(within)) => {
                Some(within.with("fields", Msg::listing(labels.into_iter(), NAMED)))
            }
            (false, None) => Some(Msg::listing(labels.into_iter(), NAMED)),
        };
        let parts = [
            of_stands("change.added", &self.added),
            of_stands("change.removed", &self.removed),
            fields,
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        match (parts.is_empty(), self.details[0] == self.details[1]) {
            (false, _) => Msg::verbatim(parts),
            (true, true) => Msg::new("change.order"),
            (true, false) => Msg::new("change.entriesOf").with("names", self.title.clone()),
        }
    }
}
