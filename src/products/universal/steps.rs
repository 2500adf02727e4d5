//! The wizard's steps for a universal shaft.

use std::sync::LazyLock;

use super::rules::Universal;
use crate::sizing::Block::{Cards, Failures, Fields, Figures, Folded, Map, Review, Sheets};
use crate::sizing::rules::{Rules, Topic};
use crate::sizing::{REVIEW, Step};

/// The checks that the step of angles and lengths can break.
fn about_geometry() -> &'static [&'static str] {
    Universal::ids_about(&[Topic::Angle, Topic::Space, Topic::Length, Topic::Whirl]).leak()
}

#[rustfmt::skip]
pub(super) static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: "duty", blocks: &[
        Fields("shaftDrive", &["name", "applicationType", "powerKw", "speedRpm", "maxSpeedRpm"]),
        Figures,
        Folded("dutyFactors", &["load", "use", "distributionFactor", "overloads", "overloadFactor",
            "longPeaks", "shocks", "driveClass", "serviceFactor", "service", "lifeFactor"]),
        Folded("knownTorques", &["torqueKnm", "peakTorqueKnm", "normalKnm", "cutOutKnm"]),
        Folded("cycle", &["stage1Knm", "stage1Rpm", "stage1Pct", "stage2Knm", "stage2Rpm", "stage2Pct",
            "stage3Knm", "stage3Rpm", "stage3Pct", "stage4Knm", "stage4Rpm", "stage4Pct", "driver"]),
        Folded("motor", &["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio", "motorKnm",
            "motorContinuousKnm", "motorCutOutKnm"]),
        Folded("logged", &["logPlace", "logTorqueKnm", "logPeakKnm", "logStepS", "logMaxRpm",
            "logMeanKnm", "logMeanRpm", "logSustainedKnm", "logReverses", "logLowers", "logDoubtful"]),
        Folded("wheels", &["wheelLoadKg", "wheelFriction", "wheelDiameterMm", "drivenWheels"]),
        Folded("twist", &["frequencyHz", "motorInertia", "motorInertiaAt", "rollInertia",
            "shaftStiffness", "graphSize"]),
    ] },
    Step { id: "angles", blocks: vec![
        Fields("angle", &["angleDeg", "requiredLifeH"]),
        Folded("planes", &["horizontalAngleDeg", "verticalAngleDeg", "secondAngleDeg", "minAngleDeg"]),
        Fields("lengths", &["minLengthMm", "maxLengthMm"]),
        Fields("room", &["minCentresMm", "driveCentresMm"]),
        Folded("surroundings", &["minRollDiameterMm", "maxRollDiameterMm", "maxRollCentresMm",
            "maxOutsideDiameterMm", "ambientC"]),
        Folded("offsets", &["topOffsetMm", "bottomOffsetMm", "topOffsetMinMm", "bottomOffsetMinMm",
            "bendingMm", "crossingMm", "rollChangeAngleDeg", "topOffsetChangeMm"]),
        Folded("wishes", &["vertical", "overloadProtection", "highStiffness", "minStiffness",
            "yieldSafety", "circulatingOil", "disengaging"]),
        Folded("bearings", &["layout", "bearingSpanMm", "overhangMm"]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: "series", blocks: &[Cards("series"), Cards("execution")] },
    Step { id: "shaftSize", blocks: &[
        Folded("whatIf", &["powerKw", "angleDeg", "minCentresMm"]),
        Folded("graphs", &["graphSize", "lifeConstant", "speedLimitRpm", "graphAngleDeg"]),
        Map,
        Fields("choosing", &["prefer", "reservePct"]),
    ] },
    Step { id: "flanges", blocks: &[
        Fields("shaftEnds", &["drivenShaftMm", "driveShaftMm", "drivenFlangeLengthMm", "driveFlangeLengthMm"]),
        Cards("drivenFlange"),
        Cards("drivenBore"),
        Cards("driveFlange"),
        Cards("driveBore"),
        Sheets,
    ] },
    Step { id: REVIEW, blocks: &[Review] },
]);
