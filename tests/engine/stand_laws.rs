//! Two laws of the stand model, for both products, on the ordinary stands. The cases come from a fixed seed.

use std::f64::consts::PI;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, subsequence};

use super::properties::config;
use super::support::{api_check, edited, field, given, open_points, ordinary_stands};
use crate::base::form::Entries;
use crate::entry::api;

/// Each stand or duty that has a design, with its best ones.
static DESIGNS: LazyLock<Vec<(String, Entries)>> = LazyLock::new(|| {
    let mut all = Vec::new();
    for [stand, duty] in ordinary_stands() {
        let spindles = api::recommend(&given(&stand)).unwrap().into_iter().take(2);
        all.extend(spindles.map(|one| (one.code, stand.clone())));
        for one in api::recommend_shaft(&given(&duty)).unwrap().into_iter().take(2) {
            let flanges =
                one.choices.iter().map(|(key, style)| (field(key), (*style).to_owned())).collect();
            all.push((one.code, duty.changed(&flanges)));
        }
    }
    all
});

fn figure(entries: &Entries, key: &str) -> f64 {
    entries.get_by_key(key).parse().unwrap()
}

fn with(entries: &Entries, figures: &[(&str, f64)]) -> Entries {
    let mut changed = entries.clone();
    for (key, value) in figures {
        changed.set_by_key(key, &value.to_string());
    }
    changed
}

fn is_gear(entries: &Entries) -> bool {
    !entries.get_by_key("millType").is_empty()
}

/// Groups of figures that the stand already implies, each rounded to its mild side.
fn implied(entries: &Entries) -> Vec<Vec<(&'static str, f64)>> {
    let (of, mild) = (|key| figure(entries, key), |value: f64| (value * 1000.0).floor() / 1000.0);
    let is_twin = entries.get_by_key("drive") == "twin";
    let mut all = if is_gear(entries) {
        let share = if is_twin { 1.0 } else { 0.6 };
        let td = of("motorPowerKw") * 30.0 * of("gearRatio") / (PI * of("motorBaseRpm")) * share;
        let po = entries.get_by_key("peakOverloadPct").parse().unwrap_or(200.0);
        vec![
            vec![("spindleMaxRpm", mild(of("motorMaxRpm") / of("gearRatio")))],
            vec![("rollingTorqueKnm", mild(td / 0.6))],
            vec![("peakTorqueKnm", mild(td * po / 100.0 * 1.7))],
            vec![("tafPct", 170.0), ("peakOverloadPct", po), ("continuousOverloadPct", 100.0)],
            vec![("torqueSharePct", 60.0), ("motorCount", 1.0)],
        ]
    } else {
        let is_mill = ["Mill", "ougher"]
            .iter()
            .any(|end| entries.get_by_key("applicationType").ends_with(end));
        let drives_two = entries.get_by_key("use") == "twoRolls"
            || entries.get_by_key("use").is_empty() && is_mill;
        let td = mild(of("powerKw") / of("speedRpm") * 9.6 * if drives_two { 0.66 } else { 1.0 });
        vec![
            vec![
                ("motorBaseRpm", of("speedRpm") * 4.0),
                ("motorMaxRpm", of("maxSpeedRpm") * 4.0),
                ("gearRatio", 4.0),
            ],
            vec![("motorPowerKw", of("powerKw"))],
            vec![("torqueKnm", td)],
            vec![("peakTorqueKnm", 2.0 * td), ("overloadFactor", 2.0)],
            vec![("horizontalAngleDeg", 0.0), ("verticalAngleDeg", of("angleDeg"))],
            vec![("secondAngleDeg", of("angleDeg")), ("minAngleDeg", of("angleDeg"))],
        ]
    };
    let [closest, drive] = if is_gear(entries) {
        ["minRollCentresMm", "pinionCentresMm"]
    } else {
        ["minCentresMm", "driveCentresMm"]
    };
    let [closest, drive, widest] =
        [closest, drive, "maxRollCentresMm"].map(|key| entries.get_by_key(key).parse::<f64>().ok());
    if let Some((closest, drive)) = closest.zip(drive) {
        let widest = widest.unwrap_or(closest.max(of("maxRollDiameterMm")));
        let offset = (drive - closest).max(widest - drive) / 2.0;
        all.push(vec![("topOffsetMm", offset), ("bottomOffsetMm", offset)]);
        all.push(vec![("maxRollCentresMm", widest)]);
    }
    all.push(vec![("crossingMm", 0.0), ("bendingMm", 0.0)]);
    all
}

/// Figures beside the power that say something of the loads or the angle.
const FURTHER: [&str; 2] = [
    "rollingTorqueKnm=90 peakTorqueKnm=900 tafPct=130 method=leaflet topOffsetMm=40 minRollCentresMm= serviceFactor=1.1 \
     logPlace=spindle logTorqueKnm=50 logPeakKnm=150 logStepS=0.001 motorPowerKw= crossingMm=80",
    "torqueKnm=40 peakTorqueKnm=400 cutOutKnm=500 secondAngleDeg=2 topOffsetMm=40 minCentresMm= serviceFactor=1.1 \
     lifeConstant=9000 speedLimitRpm=200 graphAngleDeg=4 logPlace=spindle logTorqueKnm=50 logPeakKnm=150 powerKw=",
];
const RAISED: [&str; 10] = [
    "motorPowerKw",
    "powerKw",
    "rollingTorqueKnm",
    "torqueKnm",
    "peakTorqueKnm",
    "cutOutKnm",
    "loadAngleDeg",
    "angleDeg",
    "topOffsetMm",
    "logPeakKnm",
];

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn writing_out_an_implied_figure_never_spoils_a_pass(design: Index, written: [bool; 9]) {
        let (code, entries) = design.get(&DESIGNS);
        let groups = implied(entries).into_iter().zip(written).filter(|(_, is_written)| *is_written);
        let figures: Vec<_> = groups.flat_map(|(group, _)| group).collect();
        let before = open_points(&api_check(code, entries));
        prop_assert_eq!(open_points(&api_check(code, &with(entries, &figures))), before, "{} {:?}", code, figures);
    }

    #[test]
    fn more_power_torque_or_angle_never_lifts_a_failure(
        design: Index,
        further in subsequence((0..13_usize).collect::<Vec<_>>(), 0..7),
        raised in subsequence(RAISED.to_vec(), 1..6),
    ) {
        let (code, entries) = design.get(&DESIGNS);
        let edits: Vec<_> = FURTHER[usize::from(!is_gear(entries))].split_whitespace().collect();
        let entries = further.iter().fold(entries.clone(), |so_far, place| edited(so_far, edits[*place]));
        // A gentler first joint differs more from the second.
        let raised = raised.iter().filter(|key| **key != "angleDeg" || entries.get_by_key("secondAngleDeg").is_empty());
        let raised: Vec<_> = raised.filter(|key| !entries.get_by_key(key).is_empty()).collect();
        let fails = [0.5, 1.0, 1.1, 1.4, 2.0, 3.0, 6.0, 9.0].map(|by| {
            let figures: Vec<_> = raised.iter().map(|key| (**key, figure(&entries, key) * by)).collect();
            api_check(code, &with(&entries, &figures)).verdict == "fail"
        });
        prop_assert!(fails.is_sorted(), "{} {:?} {:?} {:?}", code, entries, raised, fails);
    }
}
