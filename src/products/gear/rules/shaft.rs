//! What lies between the heads: its length, its travel, its whirl and its stiffness.

use std::f64::consts::SQRT_2;

use super::rule::{DrawnPart, Rule, untabulated, with_both_heads};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Length, Stiffness, Stress};
use crate::products::gear::catalogue::{Feature, catalogue};
use crate::products::gear::loads::Method;
use crate::products::gear::trial::Trial;
use crate::sizing::rules::{Reads, Remedy, Topic, compared};
use crate::sizing::stand::{readings, solid_bar};

pub(super) const RULES: &[Rule] = &[
    Rule {
        id: CheckId::STROKE,
        reads: Reads::Shaft,
        topic: Topic::Travel,
        part: DrawnPart::Shaft,
        remedy: Remedy::ForFailure,
        check: stroke,
        explain: |trial, check| with_both_heads(compared(check, Working::STROKE), trial),
    },
    Rule {
        id: CheckId::LONG_SPLINE,
        reads: Reads::Arrangement,
        topic: Topic::Travel,
        part: DrawnPart::Shaft,
        remedy: Remedy::ForReferral,
        check: |id, trial| {
            travel_of_head(trial)?;
            let long = catalogue().shaft_has(trial.code.shaft, Feature::LongSpline);
            Some(Check::unless(id, !long, Status::Refer))
        },
        explain: |_, _| Explanation::default().our_reading(),
    },
    Rule {
        id: CheckId::LENGTH,
        reads: Reads::Ends,
        topic: Topic::Length,
        part: DrawnPart::Length,
        remedy: Remedy::ForFailure,
        check: length,
        explain: |trial, check| {
            with_both_heads(compared(check, Working::LENGTH), trial).our_reading().figures(&[
                (Slot::CODE_DBSE, trial.dbse(), Length),
                (Slot::STAND_DBSE, trial.stand.dbse.value, Length),
            ])
        },
    },
    Rule {
        id: CheckId::FREE_LENGTH,
        reads: Reads::Shaft,
        topic: Topic::Length,
        part: DrawnPart::Length,
        remedy: Remedy::ForReferral,
        check: free_length,
        explain: |trial, _| {
            let line = if is_telescopic(trial) {
                Working::FREE_FOR_TELESCOPE
            } else {
                Working::FREE_FOR_HEAD
            };
            with_both_heads(Explanation::of(&[Working::FREE_LENGTH, line]), trial)
                .our_reading()
                .figures(&[
                    (Slot::DBSE, trial.dbse(), Length),
                    (Slot::HEADS, trial.heads_length().into(), Length),
                    (Slot::OUTER_DIAMETER, trial.shaft_diameter().into(), Length),
                ])
        },
    },
    Rule {
        id: CheckId::CRITICAL_SPEED,
        reads: Reads::Shaft,
        topic: Topic::Whirl,
        part: DrawnPart::Shaft,
        remedy: Remedy::ForReferral,
        check: critical_speed,
        explain: |trial, _| {
            let estimate = catalogue().readings.whirl.explanation(whirls_at(trial));
            with_both_heads(
                estimate.lines(&[Working::WHIRL_RULE]).metric_line(Working::WHIRL),
                trial,
            )
            .our_reading()
            .figures(&[
                (Slot::OUTER_DIAMETER, trial.shaft_diameter().into(), Length),
                (Slot::SPAN, trial.span(), Length),
            ])
        },
    },
    Rule {
        id: CheckId::STIFFNESS,
        reads: Reads::Ends,
        topic: Topic::Other,
        part: DrawnPart::Shaft,
        remedy: Remedy::ForFailure,
        check: stiffness,
        explain: |trial, _| {
            with_both_heads(Explanation::of(&[Working::TWIST]), trial).our_reading().figures(&[
                (Slot::G, readings().shear_modulus.into(), Stress),
                (Slot::OUTER_DIAMETER, trial.shaft_diameter().into(), Length),
                (Slot::SPAN, trial.span(), Length),
            ])
        },
    },
];

fn is_telescopic(trial: &Trial) -> bool {
    catalogue().shaft(trial.code.shaft).telescopic
}

/// The roll shifting, where there is any and a sliding head to take it.
fn travel_of_head(trial: &Trial) -> Option<Known> {
    trial.stand.travel().filter(|_| trial.roll.slides() || trial.pinion.slides())
}

/// Shifting ≤ the larger S. More goes to the maker where the design's stroke is made to order.
fn stroke(id: CheckId, trial: &Trial) -> Option<Check> {
    let shifting = trial.stand.shifting?;
    let stroke = trial.stroke();
    let check = Check::at_most(id, shifting, stroke.unwrap_or(0.0).into(), Length);
    let to_order = is_telescopic(trial) || trial.has_head('L') || trial.has_head('X');
    Some(match check.status {
        Status::Fail if to_order => Check { sides: None, ..check }.or_referred(Reason::TO_ORDER),
        Status::Fail if !trial.is_made() => return None,
        Status::Fail if stroke.is_none() => Check { reason: Reason::NOTHING_SLIDES, ..check },
        Status::Pass if stroke.is_none() => Check { reason: Reason::NO_SHIFTING, ..check },
        _ => check,
    })
}

/// The code's DBSE is the stand's, and more than J + E of both heads.
fn length(id: CheckId, trial: &Trial) -> Option<Check> {
    let stand = trial.stand;
    // The stand's own figure is optional, since a code states one; an unreadable one is not.
    match trial.code.dbse {
        Some(dbse) if stand.dbse_is_empty || stand.whole_dbse() == Some(dbse) => {}
        Some(_) if stand.dbse.get().is_some() => {
            return Some(Check::rule(id, Status::Fail, Reason::DIFFERS));
        }
        _ => return Some(Check::missing(id, stand.dbse.value.needs)),
    }
    if trial.has_special_head() {
        return Some(untabulated(id));
    }
    let check = Check::below(id, trial.heads_length().into(), trial.dbse(), Length);
    trial.is_made().then(|| check.or_referred(Reason::TOO_SHORT))
}

/// An estimate from the heads' dimensions, which a special head only borrows.
fn estimated(trial: &Trial, check: Check) -> Option<Check> {
    trial.is_made().then(|| if trial.has_special_head() { untabulated(check.id) } else { check })
}

/// DBSE − (J + E of both heads) > the shifting, and for a telescope > D + the shifting.
fn free_length(id: CheckId, trial: &Trial) -> Option<Check> {
    let needed = if is_telescopic(trial) {
        trial.stand.shifting.unwrap_or(0.0.into()) + trial.shaft_diameter()
    } else {
        travel_of_head(trial)?
    };
    let check = Check::below(id, needed, trial.dbse() - trial.heads_length(), Length);
    estimated(trial, check.or_referred(Reason::REFER))
}

fn whirls_at(trial: &Trial) -> Known {
    catalogue().readings.whirl.critical_speed(trial.shaft_diameter().into(), trial.span())
}

/// n max against nc = 1.21·10⁸·D/span². A tube's diameter is not printed, so it fails only where a
/// thin tube as thick as the heads would.
fn critical_speed(id: CheckId, trial: &Trial) -> Option<Check> {
    // Heads that touch have no shaft to whirl, and `length` refers them.
    if trial.span().get().is_some_and(|span| span <= 0.0) {
        return None;
    }
    let compare = |speed| catalogue().readings.whirl.check(id, speed, whirls_at(trial));
    let top = &trial.stand.model.speeds.top;
    let check = match trial.method {
        Method::Full => top.check(compare),
        Method::Leaflet => compare(top.so_far()?.value),
    };
    let tubular = catalogue().shaft_has(trial.code.shaft, Feature::Tubular);
    let could_hold = || {
        let (whirl, best) = (catalogue().readings.whirl, trial.thickest() * SQRT_2);
        let critical = whirl.critical_speed(best.into(), trial.span());
        !top.so_far().is_some_and(|top| whirl.check(id, top.value, critical).fails())
    };
    estimated(trial, if tubular && could_hold() { check.or_referred(Reason::TUBE) } else { check })
}

/// Only the maker has a spindle's stiffness. The bare solid shaft's G·Ip/span is an upper estimate.
fn stiffness(id: CheckId, trial: &Trial) -> Option<Check> {
    let required = trial.stand.model.wishes.stiffness?;
    if trial.span().get().is_some_and(|span| span <= 0.0) {
        return Some(Check::rule(id, Status::Refer, Reason::NO_SPAN));
    }
    let estimate = solid_bar(trial.shaft_diameter(), trial.span());
    let check = Check::at_most(id, required.value, estimate, Stiffness);
    estimated(trial, check.indicative(Reason::WITHIN).or_referred(Reason::BEYOND))
}
