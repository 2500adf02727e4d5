//! What an edit did to a project, by name.

use std::collections::BTreeMap;

use super::records::Topic;
use super::{Project, Stand};
use crate::base::prelude::*;
use crate::products::sizer_of;

/// The most stands or fields that a sentence names.
const NAMED: usize = 3;

fn titles(stands: &[&Stand]) -> Msg {
    Msg::listing(stands.iter().map(|stand| stand.title()), NAMED)
}

fn differing_keys<'a>(before: &'a Entries, after: &'a Entries) -> impl Iterator<Item = &'a str> {
    let keys = before.iter().chain(after.iter()).map(|(key, _)| key);
    keys.filter(|key| before.get_by_key(key) != after.get_by_key(key))
}

fn label(fields: &Entries, key: &str) -> Msg {
    match sizer_of(fields).form().find(key) {
        Some(field) => field.label(),
        None if Topic::of(key) == Topic::Inspections => Phrase::CHANGE_INSPECTIONS.msg(),
        None => Prefix::FIELD.at(key),
    }
}

pub(crate) struct Difference<'a> {
    title: Msg,
    details: [&'a Entries; 2],
    added: Vec<&'a Stand>,
    removed: Vec<&'a Stand>,
    /// Each as it was, and as it is.
    edited: Vec<[&'a Stand; 2]>,
}

impl<'a> Difference<'a> {
    pub(crate) fn between(before: &'a Project, after: &'a Project) -> Self {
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
    pub(crate) fn overwritten(&self) -> Option<Msg> {
        let lost = |[was, is]: &&[&Stand; 2]| {
            was.fields.iter().any(|(key, text)| is.fields.get_by_key(key) != text)
        };
        let stands: Vec<_> = self.edited.iter().filter(lost).map(|[was, _]| *was).collect();
        (!stands.is_empty()).then(|| titles(&stands))
    }

    /// The stands that came or went, and the fields that changed. A field that `locale` has no words for is left out.
    pub(crate) fn summary(&self, locale: &Locale) -> Msg {
        let mut labels = Vec::new();
        let pairs = self.edited.iter().map(|pair| pair.map(|stand| &stand.fields));
        for [was, is] in pairs.chain([self.details]) {
            for label in differing_keys(was, is).map(|phrase| label(is, phrase)) {
                if locale.maybe(&label).is_some() && !labels.contains(&label) {
                    labels.push(label);
                }
            }
        }
        let edited: Vec<_> = self.edited.iter().map(|[_, is]| *is).collect();
        let of_stands = |phrase: Phrase, stands: &[&Stand]| {
            (!stands.is_empty()).then(|| phrase.with_names(titles(stands)))
        };
        let fields = match (labels.is_empty(), of_stands(Phrase::CHANGE_FIELDS_IN, &edited)) {
            (true, _) => of_stands(Phrase::CHANGE_ENTRIES_OF, &edited),
            (false, Some(within)) => {
                Some(within.with_fields(Msg::listing(labels.into_iter(), NAMED)))
            }
            (false, None) => Some(Msg::listing(labels.into_iter(), NAMED)),
        };
        let parts = [
            of_stands(Phrase::CHANGE_ADDED, &self.added),
            of_stands(Phrase::CHANGE_REMOVED, &self.removed),
            fields,
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        match (parts.is_empty(), self.details[0] == self.details[1]) {
            (false, _) => Msg::verbatim(parts),
            (true, true) => Phrase::CHANGE_ORDER.msg(),
            (true, false) => Phrase::CHANGE_ENTRIES_OF.with_names(self.title.clone()),
        }
    }
}
