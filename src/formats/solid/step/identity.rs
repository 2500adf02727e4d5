//! The id of a product, which is also its name.
//!
//! A CAD program may reuse an open part that has the same name, so each id ends in a digest of the
//! geometry as the file has it.

use super::records::Records;
use super::{Component, frame, shell};
use crate::base::prelude::*;
use crate::formats::solid::model::{Body, Placement};

/// A component whose body starts at x = 0, so that a part is the same product wherever it lies.
pub(crate) struct StepPart<'a> {
    /// As `Roll head A 340x440 5C1E09AB`, with its diameter and its length.
    pub id: String,
    /// The name of its place in the assembly.
    pub occurrence: &'a str,
    pub body: Body,
    pub placement: Placement,
}

fn digest(geometry: &str) -> String {
    format!("{:08X}", crc32fast::hash(geometry.as_bytes()))
}

/// The body moved along x by `-start`. Rounding removes the binary noise of the subtraction.
fn moved_to_zero(body: &Body, start: f64) -> Body {
    let moved = |x: f64| ((x - start) * 1e7).round() / 1e7;
    let mut body = body.clone();
    body.outline.iter_mut().for_each(|station| station.x = moved(station.x));
    body.holes.iter_mut().for_each(|hole| hole.ends = hole.ends.map(moved));
    body
}

impl<'a> StepPart<'a> {
    pub(crate) fn of(Component { name, body, placement }: &'a Component) -> Self {
        let [start, _] = body.ends();
        let [x, y, _] = placement.direction([start, 0.0, 0.0]);
        let (body, mut geometry) = (moved_to_zero(body, start), Records::default());
        shell::closed_shell(&mut geometry, &body);
        let [diameter, length] =
            [2.0 * body.largest_radius(), body.ends()[1]].map(|mm| decimal::write(mm, 0));
        let id = format!("{name} {diameter}x{length} {}", digest(&geometry.text));
        Self { id, occurrence: name, body, placement: placement.moved([x, y]) }
    }
}

/// The name, and a digest of each part's id and place.
pub(crate) fn assembly_id(name: &str, parts: &[StepPart]) -> String {
    let mut geometry = Records::default();
    for part in parts {
        geometry.add(&part.id);
        frame(&mut geometry, part.placement);
    }
    format!("{name} {}", digest(&geometry.text))
}
