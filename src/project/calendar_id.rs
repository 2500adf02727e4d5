//! What tells one stand's calendar events from every other's, on any device.
//!
//! It is stored with the stand at the first export, so that a later one, after any edit, updates
//! the same events.

use super::{Project, Stand};
use crate::base::prelude::*;
use crate::sizing::enquiry::PROJECT_NAME;
use crate::sizing::fields::NAME;

/// Holds the stand's id, a colon and the identity. A copy of the stand has another id, and so none.
const FIELD: &Field = &Field::unlabelled("calendar.id");

fn stored(stand: &Stand) -> Option<&str> {
    let (id, identity) = stand.fields.get(FIELD).split_once(':')?;
    (id.parse() == Ok(stand.id)).then_some(identity)
}

/// The identity that names give, if the project and the stand both have one.
fn by_names(project: &Project, stand: &Stand) -> Option<String> {
    let names = [project.details.get(PROJECT_NAME), &stand.id.to_string(), stand.fields.get(NAME)];
    names.iter().all(|name| !name.trim().is_empty()).then(|| names.join("/"))
}

/// FNV-1a, which unlike the standard library's hasher is the same in every release.
pub(crate) fn fingerprint(text: &str) -> u64 {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, mix)
}

fn by_content(owner: &str, stand: &Stand) -> String {
    let design = super::link::fragment(&stand.fields);
    format!("{:016x}", fingerprint(&format!("{owner}/{}/{design}", stand.id)))
}

/// The stored identity, else the best that the project's content gives.
pub(crate) fn of(project: &Project, stand: &Stand) -> String {
    let derived = || by_names(project, stand);
    (stored(stand).map(String::from).or_else(derived))
        .unwrap_or_else(|| by_content(project.details.get(PROJECT_NAME), stand))
}

/// Gives a stand an identity, unless it has one. `project_id` is the project's on this device, and
/// `has_namesake` says that another project there has the same name.
pub(crate) fn assign(project: &mut Project, stand_id: u32, project_id: &str, has_namesake: bool) {
    let Some(stand) = project.stand(stand_id).filter(|stand| stored(stand).is_none()) else {
        return;
    };
    let named = by_names(project, stand).filter(|_| !has_namesake);
    let identity = named.unwrap_or_else(|| by_content(project_id, stand));
    if let Some(fields) = project.fields_mut(stand_id) {
        fields.set(FIELD, &format!("{stand_id}:{identity}"));
    }
}

/// For a copy of a project, whose stands are others than the original's.
pub(crate) fn forget(project: &mut Project) {
    for stand in &mut project.stands {
        std::sync::Arc::make_mut(stand).fields.set(FIELD, "");
    }
}
