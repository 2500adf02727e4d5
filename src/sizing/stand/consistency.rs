//! The figures of a stand that cannot all be true.
//!
//! The figures of one kind stand in rising order, and each that is given is held against the last
//! one given before it. So no pair depends on a figure between them.

use super::governed::largest;
use super::readings::readings;
use super::speeds::Speeds;
use super::{Conflict, Loads, Terms, Torques};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Angle, Length, Speed, Torque};
use crate::sizing::fields::*;

/// How far a worked-out figure may exceed a typed one, which is usually rounded.
const ROUNDING: f64 = 1.01;
/// A slip is believable if it leaves a length at most this many times the one before it.
const NEAR: f64 = 4.0;

/// A figure in a rising order, by how it stands to the one before.
#[derive(Clone, Copy)]
enum Then {
    Above(Option<Traced>),
    AtLeast(Option<Traced>),
    /// At least the one before, which is worked out, but for rounding.
    About(Option<Traced>),
}
use Then::{About, Above, AtLeast};

fn rising(kind: Kind, first: Option<Traced>, rest: &[Then], found: &mut Vec<Conflict>) {
    let readable = |figure: Option<Traced>| figure.and_then(|own| Some((own, own.get()?)));
    let (mut before, mut must_differ) = (readable(first), false);
    for &step @ (Above(figure) | AtLeast(figure) | About(figure)) in rest {
        must_differ |= matches!(step, Above(_));
        let Some((greater, high)) = readable(figure) else { continue };
        let allowed = if matches!(step, About(_)) { high * ROUNDING } else { high };
        if let Some((lesser, low)) = before
            && (low > allowed || low == high && must_differ)
            && found.iter().all(|other| other.fields() != lesser.from | greater.from)
        {
            let phrase =
                if must_differ { Phrase::CONFLICT_UNDER } else { Phrase::CONFLICT_AT_MOST };
            let conflict = Conflict::new(phrase, lesser, greater, kind);
            found.push(conflict.suspecting(greater, low..=low * NEAR));
        }
        (before, must_differ) = (Some((greater, high)), false);
    }
}

/// Flats or an engagement under a quarter of their diameter.
fn too_slight(length: Option<Traced>, diameter: Option<Traced>) -> Option<Conflict> {
    let (length, diameter) = (length?, diameter?);
    let least = diameter.get()? * readings().least_share;
    (length.get()? < least).then(|| {
        let believable = least..=diameter.get().unwrap_or_default() * 2.0;
        Conflict::new(Phrase::CONFLICT_SLIGHT, length, diameter, Length)
            .suspecting(length, believable)
    })
}

/// Torques that could stand in either order, but not this far apart. Zero stands for none.
fn out_of_scale(loads: &Loads) -> Option<Conflict> {
    let (limits, of_power) = (readings(), loads.of_power);
    let worked = largest(&[loads.stated, loads.log.and_then(|log| log.torque)]);
    let pairs = [
        (loads.least_known_peak, of_power, limits.motor_over_peak),
        (of_power, worked, limits.load_over_motor),
    ];
    pairs.into_iter().find_map(|(lesser, greater, most)| {
        let (lesser, greater) = (lesser?, greater?);
        let is_out = lesser.value.exceeds(0.0) && greater.value.exceeds(lesser.value * most);
        is_out.then(|| Conflict::new(Phrase::CONFLICT_FAR, lesser, greater, Torque))
    })
}

/// Figures that are not zero, yet too small to be meant.
fn below_their_least(values: &Values) -> impl Iterator<Item = Conflict> {
    readings().least_figures.iter().filter_map(|&(key, least)| {
        let field = values.form.find(key)?;
        let (figure, kind) = (values.given(field)?, field.kind()?);
        let is_below = figure.get().is_some_and(|own| 0.0 < own && own < least);
        is_below.then(|| {
            Conflict::new(Phrase::CONFLICT_LEAST, figure, least, kind)
                .suspecting(figure, least..=1000.0 * least)
        })
    })
}

fn of_lengths(values: &Values, terms: &Terms, found: &mut Vec<Conflict>) {
    let given = |field| values.given(field);
    let fields = terms.fields;
    let [neck, drive_end] = fields.shaft_ends.map(given);
    let [flats, pilot, worn, new] =
        [ROLL_NECK_FLATS_MM, PILOT_DIAMETER_MM, MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM]
            .map(given);
    let [closest, widest] = [fields.closest_centres, MAX_ROLL_CENTRES_MM].map(given);
    let drive_centres = given(fields.drive_centres).or(closest.filter(|_| terms.centres_are_alike));
    let [neck_length, in_head, pilot_in_head] =
        [NECK_LENGTH_MM, NECK_ENGAGEMENT_MM, PILOT_ENGAGEMENT_MM].map(given);
    let limit = given(MAX_OUTSIDE_DIAMETER_MM);
    let orders: [(_, &[_]); 10] = [
        (flats, &[Above(neck), Above(worn), AtLeast(closest), AtLeast(widest)]),
        (pilot, &[Above(neck), Above(worn), AtLeast(new), AtLeast(widest)]),
        (neck, &[Above(limit)]),
        (drive_end, &[Above(limit)]),
        (drive_end, &[Above(drive_centres)]),
        (given(TOP_OFFSET_MIN_MM), &[AtLeast(given(TOP_OFFSET_MM))]),
        (given(BOTTOM_OFFSET_MIN_MM), &[AtLeast(given(BOTTOM_OFFSET_MM))]),
        (in_head, &[AtLeast(neck_length)]),
        (pilot_in_head, &[AtLeast(neck_length)]),
        (given(SHIFTING_MM), &[Above(given(DBSE_MM))]),
    ];
    let (shortest, length) = terms.shortest;
    found.extend(given(length).and_then(|length| Conflict::too_short(length, shortest)));
    for (first, rest) in orders {
        rising(Length, first, rest, found);
    }
    let slight = [
        (flats, neck),
        (in_head.or(neck_length), neck),
        (pilot_in_head, pilot),
        (given(PINION_ENGAGEMENT_MM), drive_end),
    ];
    found.extend(slight.into_iter().filter_map(|(length, diameter)| too_slight(length, diameter)));
}

pub(super) fn conflicts(
    values: &Values,
    terms: &Terms,
    speeds: &Speeds,
    (torques, loads): (&Torques, &Loads),
) -> Vec<Conflict> {
    let (given, mut found) = (|field| values.given(field), Vec::new());
    of_lengths(values, terms, &mut found);
    let angle = given(terms.fields.angle);
    found.extend(angle.zip(terms.steepest).and_then(|(own, most)| Conflict::too_steep(own, most)));
    let trip = given(MOTOR_CUT_OUT_KNM);
    let orders = [
        (Angle, given(MIN_ANGLE_DEG), AtLeast(angle)),
        (Speed, given(MOTOR_BASE_RPM), AtLeast(given(MOTOR_MAX_RPM))),
        (Speed, Some(speeds.base.traced()), About(given(terms.fields.top_speed))),
        (Torque, loads.stated, About(torques.peak)),
        (Torque, loads.stated, About(torques.release)),
        (Torque, given(LOG_TORQUE_KNM), About(given(LOG_PEAK_KNM))),
        (Torque, given(LOG_MEAN_KNM), About(given(LOG_PEAK_KNM))),
        (Torque, given(MOTOR_KNM), AtLeast(trip)),
        (Torque, given(MOTOR_CONTINUOUS_KNM), AtLeast(trip)),
    ];
    for (kind, first, then) in orders {
        rising(kind, first, &[then], &mut found);
    }
    if found.is_empty() {
        found.extend(out_of_scale(loads));
    }
    found.extend(below_their_least(values));
    found
}
