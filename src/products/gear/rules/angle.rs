//! The angles that the stand's offsets give.

use super::rule::{Id, Part, Reads, Remedy, Rule, Topic, with_both_heads};
use crate::base::check::{Check, Explanation, Status};
use crate::base::form::Field;
use crate::base::quantity::Kind::{Angle, Length};
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::form::FORM;
use crate::products::gear::offsets::angle_over;
use crate::products::gear::trial::Trial;

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: "workingAngle",
        reads: Reads::Heads,
        topic: Topic::Other,
        part: Part::None,
        remedy: Remedy::ForFailure,
        check: working_angle,
        explain: explain_working_angle,
    },
    Rule {
        id: "rollChangeAngle",
        reads: Reads::Heads,
        topic: Topic::Other,
        part: Part::None,
        remedy: Remedy::ForReferral,
        check: roll_change_angle,
        explain: |trial, _| {
            let rule = Explanation::of(&["rollChangeAngle"]);
            let Some(offset) = trial.stand.angles.offset_at_roll_change else {
                return rule.our_reading();
            };
            with_both_heads(rule.lines(&["span", "offsetAngle"]), trial).our_reading().figures(&[
                ("dbse", trial.dbse(), Length),
                ("span", trial.span(), Length),
                ("offset", offset, Length),
                ("ofOffset", angle_over(offset, trial.span()), Angle),
            ])
        },
    },
];

/// Says which angle the ratings use. They, and not this rule, refer one that is too steep.
fn working_angle(id: Id, trial: &Trial) -> Option<Check> {
    let angles = &trial.stand.angles;
    let of_offset = angles.of_offset(trial.span())?;
    let needs = of_offset.needs | trial.angle().needs;
    Some(match angles.typed {
        _ if !needs.is_empty() => Check::missing(id, needs),
        Some(typed) if !of_offset.exceeds(typed) => Check::rule(id, Status::Pass, "typed"),
        _ => Check::rule(id, Status::Pass, "fromOffset"),
    })
}

fn explain_working_angle(trial: &Trial, _: &Check) -> Explanation {
    let Some(offset) = trial.stand.angles.offset else { return Explanation::default() };
    let source = FORM.iter().filter(|field| field.key == offset.key).map(Field::label);
    with_both_heads(Explanation::of(&["span", "offsetAngle"]), trial)
        .our_reading()
        .with("source", source.collect::<Vec<_>>().into())
        .figures(&[
            ("dbse", trial.dbse(), Length),
            ("span", trial.span(), Length),
            ("offset", offset.mm.into(), Length),
            ("ofOffset", angle_over(offset.mm.into(), trial.span()), Angle),
        ])
}

/// The larger of the typed angle at roll change and its offset's ≤ 6°.
fn roll_change_angle(id: Id, trial: &Trial) -> Option<Check> {
    let angles = &trial.stand.angles;
    let of_offset = angles.offset_at_roll_change.map(|offset| angle_over(offset, trial.span()));
    let angle = angles.typed_at_roll_change.or(of_offset)?.at_least(of_offset);
    let check = Check::at_most(id, angle, catalogue().readings.roll_change_angle.into(), Angle);
    Some(check.or_referred("refer"))
}
