//! What a revised stand list would change in a project. Stands are matched by name.

use std::collections::{BTreeMap, VecDeque};

use crate::base::case;
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::products::{ProductKind, sizer_of};
use crate::project::records::Topic;
use crate::project::{Project, Stand, governing};
use crate::sizing::fields::{MOTOR_COUNT, MOTOR_POWER_KW, NAME, PRODUCT};

/// A stand of the project that the list changes, or has something to say about.
pub(crate) struct Update {
    before: Stand,
    after: Stand,
    /// The fields that change, then those that stay although the list gives another figure or none.
    remarks: Vec<Msg>,
}

#[derive(Default)]
pub(crate) struct Revision {
    pub updates: Vec<Update>,
    pub unchanged: usize,
    pub added: Vec<Entries>,
    /// The project's stands that the list does not name.
    pub unlisted: Vec<Stand>,
}

/// "5 h" is "5H".
fn matched_name(entries: &Entries) -> String {
    entries.get(NAME).chars().filter(|c| !c.is_whitespace()).map(case::lower).collect()
}

fn field(entries: &Entries, key: &str) -> Option<&'static Field> {
    sizer_of(entries).form().find(key)
}

fn value(field: &Field, text: &str) -> Option<Value> {
    field.read(text)?.ok()
}

/// Figures that differ only by the rounding of a conversion are the same.
fn are_same(field: &Field, first: &str, second: &str) -> bool {
    match (value(field, first), value(field, second)) {
        (Some(Value::Number(a)), Some(Value::Number(b))) => (a - b).abs() <= a.abs() * 1e-9,
        _ => first == second,
    }
}

fn shown(field: &Field, text: &str) -> Msg {
    value(field, text).map_or(Msg::verbatim(text), |value| field.show(&value))
}

fn about(phrase: Phrase, field: &Field, text: &str) -> Msg {
    phrase.with_label(field.label()).with_value(shown(field, text))
}

impl Update {
    /// `keys` are the fields that the list has a column for.
    fn new(before: &Stand, listed: &Entries, keys: &[String]) -> Self {
        let (old, mut after) = (&before.fields, before.clone());
        let (mut changed, mut kept) = (Vec::new(), Vec::new());
        let is_same_kind = ProductKind::of(old) == ProductKind::of(listed);
        let has_log = old.iter().any(|(key, _)| Topic::of(key) == Topic::LogFigures);
        let is_taken = |key: &str| match Topic::of(key) {
            Topic::Design => key != NAME.key && key != PRODUCT.key,
            topic => topic == Topic::LogFigures && !has_log,
        };
        for (key, text) in listed.iter().filter(|(key, _)| is_taken(key)) {
            match field(listed, key) {
                // The stand stays the kind of spindle that the user made it.
                Some(named) if field(old, key).is_none_or(|own| own.name != named.name) => {
                    kept.push(about(Phrase::REVISION_NOT_TAKEN, named, text));
                }
                Some(named) if are_same(named, old.get_by_key(key), text) => {}
                Some(named) => {
                    changed.push(match old.get_by_key(key) {
                        "" => about(Phrase::REVISION_SET, named, text),
                        was => {
                            about(Phrase::REVISION_CHANGED, named, text).with_was(shown(named, was))
                        }
                    });
                    after.fields.set_by_key(key, text);
                    let source = governing::key_of(key);
                    after.fields.set_by_key(&source, listed.get_by_key(&source));
                }
                None if is_same_kind && old.get_by_key(key) != text => {
                    after.fields.set_by_key(key, text);
                    let other = Phrase::REVISION_OTHERS.msg();
                    changed.extend((!changed.contains(&other)).then_some(other));
                }
                None => {}
            }
        }
        // A new power may be that of all the motors, where the old one was of each.
        let has_new_power = old.get(MOTOR_POWER_KW) != after.fields.get(MOTOR_POWER_KW);
        let columns =
            keys.iter().map(String::as_str).chain(has_new_power.then_some(MOTOR_COUNT.key));
        for own in columns.filter_map(|key| field(old, key)) {
            let remark = about(Phrase::REVISION_KEPT, own, old.get(own));
            let is_dropped = listed.get(own).is_empty() && !old.get(own).is_empty();
            kept.extend((is_dropped && !kept.contains(&remark)).then_some(remark));
        }
        changed.append(&mut kept);
        Self { before: before.clone(), after, remarks: changed }
    }

    pub(crate) fn title(&self) -> Msg {
        self.before.title()
    }

    pub(crate) fn remarks(&self) -> &[Msg] {
        &self.remarks
    }

    /// The stand as it is, and as it would be.
    pub(crate) fn stands(&self) -> [&Stand; 2] {
        [&self.before, &self.after]
    }
}

impl Revision {
    /// `None` where no listed stand has the name of one in the project. Stands of one name match in their order.
    pub(crate) fn new(project: &Project, listed: &[Entries], keys: &[String]) -> Option<Self> {
        let mut by_name = BTreeMap::<_, VecDeque<_>>::new();
        for (place, stand) in project.stands.iter().enumerate() {
            by_name.entry(matched_name(&stand.fields)).or_default().push_back(place);
        }
        by_name.remove("");
        let (mut revision, mut is_listed) = (Self::default(), vec![false; project.stands.len()]);
        for entries in listed {
            let Some(place) = by_name.get_mut(&matched_name(entries)).and_then(VecDeque::pop_front)
            else {
                revision.added.push(entries.clone());
                continue;
            };
            is_listed[place] = true;
            match Update::new(&project.stands[place], entries, keys) {
                update if update.remarks.is_empty() => revision.unchanged += 1,
                update => revision.updates.push(update),
            }
        }
        let unlisted = project.stands.iter().zip(&is_listed).filter(|(_, is_listed)| !**is_listed);
        revision.unlisted = unlisted.map(|(stand, _)| Stand::clone(stand)).collect();
        is_listed.contains(&true).then_some(revision)
    }

    /// New stands go to the end.
    pub(crate) fn apply(&self, project: &mut Project, removes_unlisted: bool) -> Result<(), Msg> {
        let mut updated: BTreeMap<_, _> =
            self.updates.iter().map(|own| (own.after.id, &own.after)).collect();
        for stand in &mut project.stands {
            if let Some(after) = updated.remove(&stand.id) {
                *stand = after.clone().into();
            }
        }
        project.add_all(&self.added)?;
        self.unlisted
            .iter()
            .filter(|_| removes_unlisted)
            .for_each(|stand| project.remove(stand.id));
        Ok(())
    }
}
