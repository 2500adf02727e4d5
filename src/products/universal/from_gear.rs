//! The universal shafts that answer a gear spindle's stand.

use super::catalogue::catalogue;
use super::design::{Design, pin};
use crate::base::form::{Choice, Entries, Known, Values, YES, unambiguous};
use crate::base::quantity::decimal::tidy;
use crate::products::gear::{self, FullLoads, Stand};
use crate::sizing::ranking::ranked;
use crate::sizing::stand::fields;
use crate::sizing::{PRODUCT, logged};

/// The entries that mean the same in both forms, beside the shared fields and a log's.
const SAME: [&str; 9] = [
    "name",
    "motorBaseRpm",
    "motorMaxRpm",
    "gearRatio",
    "minRollDiameterMm",
    "maxRollDiameterMm",
    "ambientC",
    "requiredLifeH",
    "peakTorqueKnm",
];

/// Those that the duty has under another key.
const RENAMED: [(&str, &str); 5] = [
    ("angleDeg", "loadAngleDeg"),
    ("minCentresMm", "minRollCentresMm"),
    ("driveCentresMm", "pinionCentresMm"),
    ("drivenShaftMm", "rollNeckDiameterMm"),
    ("driveShaftMm", "pinionShaftDiameterMm"),
];

/// Our reading of the mill type, in `mills.csv`.
fn application(stand: &Stand) -> Option<&'static str> {
    Some(catalogue().tables.get("mills").row(stand.mill?.name())?.text(stand.rolled.name()))
}

/// The duty's figures that are worked out. `None` leaves one as it is.
fn worked_out(stand: &Stand, values: &Values) -> [(&'static str, Option<Known>); 9] {
    let FullLoads { multipliers, loads, .. } = stand.full_loads();
    let (torques, dbse) = (&stand.model.torques, values.number("dbseMm"));
    let has_overloads = torques.factors_the_peak() || torques.log.is_some();
    // A shaft's own method does not amplify a motor's logged peak.
    let is_amplified = loads.log.is_some_and(|log| log.at_motor && log.peak.is_some());
    [
        ("powerKw", torques.power.map(|power| power.value * multipliers.continuous)),
        ("torqueKnm", loads.stated.map(|torque| torque.value)),
        ("peakTorqueKnm", is_amplified.then_some(loads.t_max.value)),
        ("speedRpm", Some(stand.speed())),
        ("maxSpeedRpm", Some(stand.max_speed())),
        ("distributionFactor", values.given("torqueSharePct").map(|_| multipliers.motor_share)),
        ("overloadFactor", has_overloads.then_some(multipliers.peak.value)),
        ("minLengthMm", Some(dbse - values.or("shiftingMm", 0.0))),
        ("maxLengthMm", Some(dbse)),
    ]
}

/// The same drive, space and needs as a duty. The factors are those of the mill type's
/// application, and the flanges' faces are taken to sit at the shaft ends.
pub fn from_gear(entries: &Entries) -> Entries {
    let values = Stand::read(entries);
    let (stand, entries) = (Stand::new(&values), values.written_out(entries));
    let mut duty = Entries::of(&[
        (PRODUCT, "universal"),
        ("carriedOver", YES),
        ("applicationType", application(&stand).unwrap_or_default()),
        ("use", if stand.full_loads().is_twin { "single" } else { "twoRolls" }),
        ("drivenBore", "11"),
    ]);
    // A shaft has no grades to prefer.
    let shared = fields::ALL.iter().map(|field| field.key).filter(|key| *key != fields::PREFER.key);
    let same = SAME.into_iter().chain(shared).chain(logged::keys()).map(|key| (key, key));
    for (key, source) in same.chain(RENAMED) {
        duty.set(key, entries.get(source));
    }
    let figures = worked_out(&stand, &values);
    // The rated power would govern a duty whose continuous power is less.
    let [(_, power), ..] = figures;
    if !values.number("motorPowerKw").exceeds(power.unwrap_or(0.0.into())) {
        duty.set("motorPowerKw", entries.get("motorPowerKw"));
    }
    for (key, figure) in figures.into_iter().filter_map(|(key, figure)| Some((key, figure?))) {
        // Four decimals are finer than any mill data, and leave a figure that can be read.
        let text = figure.get().map(|v| unambiguous(tidy((v * 1e4).round() / 1e4)));
        // What could not be read stays unreadable: left empty, a limit would go unchecked.
        let unreadable = figure.needs.fields(gear::FORM).iter().any(|f| !values.is_empty(f.key));
        duty.set(key, text.as_deref().unwrap_or(if unreadable { "?" } else { "" }));
    }
    duty
}

/// The best shafts for that duty, each as a stand of its own: up to `most` that work or, where
/// none does, the nearest misses. Empty while the loads are unknown.
pub fn answers_for(gear_entries: &Entries, most: usize) -> Vec<Entries> {
    let duty = from_gear(gear_entries);
    let design = Design::new(&duty);
    let ranked = ranked(&design.survey);
    let alike = ranked
        .iter()
        .filter(|other| design.can_recommend() && other.works() == design.best.works());
    alike.take(most).map(|candidate| duty.changed(&pin(&candidate.code))).collect()
}
