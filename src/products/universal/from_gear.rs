//! The universal shafts that answer a gear spindle's stand.

use super::catalogue::catalogue;
use super::design::{Design, pin};
use crate::base::form::{Entries, Known, YES, unambiguous};
use crate::base::quantity::decimal::tidy;
use crate::products::gear;
use crate::sizing::ranking::ranked;
use crate::sizing::{PRODUCT, logged};

/// The same drive and space as a duty. Td and Tmax carry over; the factors are our reading of the
/// mill type (`mills.csv`), and the flanges' faces are taken to sit at the shaft ends.
pub fn from_gear(entries: &Entries) -> Entries {
    let design = gear::Design::new(entries);
    let (values, stand, loads) = (&design.values, &design.stand, design.stand.full_loads());
    let mut duty = Entries::of(&[(PRODUCT, "universal"), ("carriedOver", YES)]);
    for key in [
        "name",
        "motorBaseRpm",
        "motorMaxRpm",
        "gearRatio",
        "minRollDiameterMm",
        "maxRollDiameterMm",
        "ambientC",
        "requiredLifeH",
        "peakTorqueKnm",
    ]
    .into_iter()
    .chain(logged::keys())
    {
        duty.set(key, entries.get(key));
    }
    // The rated power would govern a duty whose continuous power is less.
    if !values.number("motorPowerKw").exceeds(loads.power.unwrap_or(0.0.into())) {
        duty.set("motorPowerKw", entries.get("motorPowerKw"));
    }
    if let Some(mill) =
        values.text("millType").and_then(|mill| catalogue().tables.get("mills").row(mill))
    {
        for key in ["shocks", "driveClass", "service", "load"] {
            duty.set(key, mill.text(key));
        }
    }
    let tightest = |keys: &[&str]| {
        let given = keys.iter().filter_map(|key| values.optional(key));
        given.reduce(|a, b| a.zip(b, f64::min)).unwrap_or(values.lacking(keys[0]))
    };
    let dbse = values.number("dbseMm");
    let optional = [
        ("powerKw", loads.power),
        ("torqueKnm", loads.rolling_td),
        ("peakTorqueKnm", loads.logged_peak),
    ];
    let optional = optional.into_iter().filter_map(|(key, figure)| Some((key, figure?)));
    let figures: [(&str, Known); 11] = [
        ("speedRpm", stand.speed),
        ("maxSpeedRpm", stand.max_speed),
        ("distributionFactor", loads.motor_share),
        ("overloadFactor", loads.peak_ratio),
        ("angleDeg", design.angle()),
        ("minLengthMm", dbse),
        ("maxLengthMm", dbse + values.or("shiftingMm", 0.0)),
        (
            "minCentresMm",
            tightest(&["minRollDiameterMm", "minRollCentresMm", "maxOutsideDiameterMm"]),
        ),
        ("driveCentresMm", tightest(&["pinionCentresMm", "maxOutsideDiameterMm"])),
        ("drivenShaftMm", values.number("rollNeckDiameterMm")),
        ("driveShaftMm", values.number("pinionShaftDiameterMm")),
    ];
    for (key, figure) in optional.chain(figures) {
        // Four decimals are finer than any mill data, and leave a figure that can be read.
        let text = figure.get().map(|v| unambiguous(tidy((v * 1e4).round() / 1e4)));
        // What could not be read stays unreadable: left empty, a limit would go unchecked.
        let unreadable = figure.needs.fields(gear::FORM).iter().any(|f| !values.is_empty(f.key));
        duty.set(key, text.as_deref().unwrap_or(if unreadable { "?" } else { "" }));
    }
    // Mill shafts are thick for their torque, and cylindrical flanges take the largest bores.
    for (key, text) in
        [("drivenFlange", "cylinderInner"), ("driveFlange", "cylinderInner"), ("drivenBore", "11")]
    {
        duty.set(key, text);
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
