//! The universal shafts that answer a gear spindle's stand.

use super::catalogue::catalogue;
use super::design::{Design, pin};
use super::form::*;
use super::kinds::Use;
use crate::base::prelude::*;
use crate::products::gear::{self, FullLoads, Stand, form as gear_form};
use crate::sizing::fields::{COMMON, OF_LOG, PRODUCT};
use crate::sizing::ranking::ranked;

/// The entries that mean the same in both forms, beside the shared fields and a log's.
#[rustfmt::skip]
const SAME: [&Field; 9] = [
    NAME, MOTOR_BASE_RPM, MOTOR_MAX_RPM, GEAR_RATIO, MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM,
    AMBIENT_C, REQUIRED_LIFE_H, PEAK_TORQUE_KNM,
];

/// Those that the duty has under another field.
const RENAMED: [(&Field, &Field); 5] = [
    (ANGLE_DEG, gear_form::LOAD_ANGLE_DEG),
    (MIN_CENTRES_MM, gear_form::MIN_ROLL_CENTRES_MM),
    (DRIVE_CENTRES_MM, gear_form::PINION_CENTRES_MM),
    (DRIVEN_SHAFT_MM, gear_form::ROLL_NECK_DIAMETER_MM),
    (DRIVE_SHAFT_MM, gear_form::PINION_SHAFT_DIAMETER_MM),
];

/// Our reading of the mill type, in `mills.csv`.
fn application(stand: &Stand) -> Option<&'static str> {
    Some(catalogue().tables.get("mills").row(stand.mill?.name())?.text(stand.rolled.name()))
}

/// The duty's figures that are worked out. `None` leaves one as it is.
fn worked_out(stand: &Stand, values: &Values) -> [(&'static Field, Option<Known>); 9] {
    let FullLoads { multipliers, loads, .. } = stand.full_loads();
    let (torques, dbse) = (&stand.model.torques, values.number(gear_form::DBSE_MM));
    let has_overloads = torques.factors_the_peak() || torques.log.is_some();
    // A shaft's own method does not amplify a motor's logged peak.
    let is_amplified = loads.log.is_some_and(|log| log.at_motor && log.peak.is_some());
    [
        (POWER_KW, torques.power.map(|power| power.value * multipliers.continuous)),
        (TORQUE_KNM, loads.stated.map(|torque| torque.value)),
        (PEAK_TORQUE_KNM, is_amplified.then_some(loads.t_max.value)),
        (SPEED_RPM, Some(stand.speed())),
        (MAX_SPEED_RPM, Some(stand.max_speed())),
        (
            DISTRIBUTION_FACTOR,
            values.given(gear_form::TORQUE_SHARE_PCT).map(|_| multipliers.motor_share),
        ),
        (OVERLOAD_FACTOR, has_overloads.then_some(multipliers.peak.value)),
        (MIN_LENGTH_MM, Some(dbse - values.or(gear_form::SHIFTING_MM, 0.0))),
        (MAX_LENGTH_MM, Some(dbse)),
    ]
}

/// The same drive, space and needs as a duty. The factors are those of the mill type's
/// application, and the flanges' faces are taken to sit at the shaft ends.
pub(crate) fn from_gear(entries: &Entries) -> Entries {
    let values = Stand::read(entries);
    let (stand, entries) = (Stand::new(&values), values.written_out(entries));
    let mut duty = Entries::of(&[
        (PRODUCT, "universal"),
        (CARRIED_OVER, YES),
        (APPLICATION_TYPE, application(&stand).unwrap_or_default()),
        (USE, if stand.full_loads().is_twin { Use::Single } else { Use::TwoRolls }.name()),
        (DRIVEN_BORE, "11"),
    ]);
    // A shaft has no grades to prefer.
    let shared = COMMON.iter().filter(|field| *field != PREFER);
    let same = SAME.into_iter().chain(shared).chain(OF_LOG.iter()).map(|field| (field, field));
    for (field, source) in same.chain(RENAMED) {
        duty.set(field, entries.get(source));
    }
    let figures = worked_out(&stand, &values);
    // The rated power would govern a duty whose continuous power is less.
    let power = figures.iter().find(|(field, _)| *field == POWER_KW).and_then(|(_, power)| *power);
    if !values.number(MOTOR_POWER_KW).exceeds(power.unwrap_or(0.0.into())) {
        duty.set(MOTOR_POWER_KW, entries.get(MOTOR_POWER_KW));
    }
    for (field, figure) in figures.into_iter().filter_map(|(field, figure)| Some((field, figure?)))
    {
        // Four decimals are finer than any mill data, and leave a figure that can be read.
        let text = figure.get().map(|v| unambiguous(tidy((v * 1e4).round() / 1e4)));
        // What could not be read stays unreadable: left empty, a limit would go unchecked.
        let unreadable = figure.needs.fields(gear::FORM).iter().any(|f| !values.is_empty(f));
        duty.set(field, text.as_deref().unwrap_or(if unreadable { "?" } else { "" }));
    }
    duty
}

/// The best shafts for that duty, each as a stand of its own: up to `most` that work or, where
/// none does, the nearest misses. Empty while the loads are unknown.
pub(crate) fn answers_for(gear_entries: &Entries, most: usize) -> Vec<Entries> {
    let duty = from_gear(gear_entries);
    let design = Design::new(&duty);
    let ranked = ranked(&design.survey);
    let alike = ranked
        .iter()
        .filter(|other| design.can_recommend() && other.works() == design.best.works());
    alike.take(most).map(|candidate| duty.changed(&pin(&candidate.code))).collect()
}
