//! The angles that the stand's offsets give.

use super::rule::{DrawnPart, Gear, Rule};
use crate::base::prelude::*;
use crate::base::quantity::Kind::Angle;
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{
    Reads, Remedy, Topic, Tried, roll_gap, with_offset_angle, working_angle,
};

pub(super) const RULES: &[Rule] = &[
    working_angle(),
    roll_gap(),
    Rule {
        id: CheckId::ROLL_CHANGE_ANGLE,
        reads: Reads::Ends,
        topic: Topic::Other,
        part: DrawnPart::None,
        remedy: Remedy::ForReferral,
        check: roll_change_angle,
        explain: |trial, _| {
            let rule = Explanation::of(&[Working::ROLL_CHANGE_ANGLE]);
            match trial.model().geometry.offset_at_roll_change(trial.shortest_span()) {
                Some(offset) => with_offset_angle::<Gear>(rule, trial, offset),
                None => rule.our_reading(),
            }
        },
    },
];

/// The larger of the typed angle at roll change and its offset's ≤ 6°.
fn roll_change_angle(id: CheckId, trial: &Trial) -> Option<Check> {
    let angle = trial.model().geometry.at_roll_change(trial.shortest_span())?;
    let check = Check::at_most(id, angle, catalogue().readings.roll_change_angle.into(), Angle);
    Some(check.or_referred(Reason::REFER))
}
