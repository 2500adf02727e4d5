//! What of a project leaves the device in an enquiry, and the enquiry's id.

use std::sync::Arc;

use super::records::{Topic, kept};
use super::{Project, Stand};
use crate::base::prelude::*;
use crate::sizing::enquiry::sorted_contact;

/// The records that go with an enquiry only where the user ticks them.
pub(crate) const OPTIONAL: [Topic; 2] = [Topic::Inspections, Topic::Log];

fn asked(project: &Project, stand: Option<u32>) -> impl Iterator<Item = &Arc<Stand>> {
    project.stands.iter().filter(move |one| stand.is_none_or(|id| id == one.id))
}

/// Whether the stand, or with `None` any stand, has such records.
pub(crate) fn has(project: &Project, stand: Option<u32>, topic: Topic) -> bool {
    asked(project, stand).any(|one| one.fields.iter().any(|(key, _)| Topic::of(key) == topic))
}

fn leaving(fields: &Entries, ticked: &[Topic]) -> Entries {
    // A drive-line check has a box of its own, which adds it to the PDF.
    let is_in_report = |key: &str| {
        key.split_once('.')
            .is_some_and(|(check, _)| fields.get_by_key(&format!("{check}.inReport")) == YES)
    };
    kept(fields, &|key| match Topic::of(key) {
        Topic::Design | Topic::LogFigures => true,
        Topic::Other => is_in_report(key),
        topic => ticked.contains(&topic),
    })
}

/// The project as an enquiry about one stand, or about all, holds it. The PDF is made from this too.
pub(crate) fn of(project: &Project, stand: Option<u32>, ticked: &[Topic]) -> Project {
    let sent =
        |one: &Arc<Stand>| Arc::new(Stand { id: one.id, fields: leaving(&one.fields, ticked) });
    Project {
        details: sorted_contact(&project.details),
        stands: asked(project, stand).map(sent).collect(),
        ..project.clone()
    }
}

/// The same for the same text on the same day, in any language, tab or way of sending. A receiver
/// can so drop a repeat that the device did not notice. It is the 128-bit FNV-1a hash.
pub(crate) fn id(json: &str, day: &str) -> String {
    const START: u128 = 0x6c62_272e_07bb_0142_62b8_2175_6295_c58d;
    const PRIME: u128 = (1 << 88) + 0x13b;
    let mix = |hash: u128, byte: u8| (hash ^ u128::from(byte)).wrapping_mul(PRIME);
    format!("{:032x}", day.bytes().chain(json.bytes()).fold(START, mix))
}
