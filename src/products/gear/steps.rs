//! The wizard's steps for a gear spindle.

use std::sync::LazyLock;

use super::rules::Gear;
use crate::sizing::Block::{Cards, Failures, Fields, Figures, Folded, Map, Review, Sketch};
use crate::sizing::rules::{Rules, Topic};
use crate::sizing::{REVIEW, Step};

/// The checks that the geometry step can break.
fn about_geometry() -> &'static [&'static str] {
    Gear::ids_about(&[Topic::Space, Topic::Bore, Topic::Length, Topic::Travel]).leak()
}

#[rustfmt::skip]
pub(super) static STEPS: LazyLock<[Step; 6]> = LazyLock::new(|| [
    Step { id: "drive", blocks: &[
        Fields("mill", &["name", "millType", "drive", "rolled"]),
        Fields("motor", &["motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio"]),
        Folded("knownLoads", &["motorCount", "rollingTorqueKnm", "peakTorqueKnm", "spindleMaxRpm"]),
        Figures,
        Folded("factors", &["torqueSharePct", "serviceFactor", "continuousOverloadPct",
            "peakOverloadPct", "tafPct", "method"]),
        Folded("logged", &["logPlace", "logTorqueKnm", "logPeakKnm", "logStepS", "logMaxRpm",
            "logReverses", "logLowers", "logDoubtful"]),
    ] },
    Step { id: "geometry", blocks: vec![
        Sketch,
        Fields("rolls", &["minRollDiameterMm", "rollNeckDiameterMm", "rollNeckFlatsMm"]),
        Fields("pinions", &["pinionCentresMm", "pinionShaftDiameterMm"]),
        Fields("span", &["dbseMm", "loadAngleDeg"]),
        Folded("moreGeometry", &["topOffsetMm", "bottomOffsetMm", "shiftingMm",
            "rollChangeAngleDeg", "minRollCentresMm", "maxOutsideDiameterMm"]),
        Folded("rollTravel", &["maxRollDiameterMm", "maxRollCentresMm", "topOffsetMinMm",
            "bottomOffsetMinMm", "topOffsetChangeMm", "bendingMm", "crossingMm"]),
        Folded("engagements", &["neckLengthMm", "neckEngagementMm", "pilotDiameterMm",
            "pilotEngagementMm", "pinionEngagementMm"]),
        Failures(about_geometry()),
    ].leak() },
    Step { id: "arrangement", blocks: &[
        Cards("arrangement"),
        Fields("wishes", &["overloadProtection", "highStiffness", "vertical", "circulatingOil",
            "disengaging", "minStiffness", "yieldSafety"]),
        Cards("rollHead"),
        Cards("shaft"),
        Cards("pinionHead"),
    ] },
    Step { id: "bores", blocks: &[Cards("rollBore"), Cards("pinionBore")] },
    Step { id: "size", blocks: &[
        Folded("whatIf", &["motorPowerKw", "loadAngleDeg", "minRollDiameterMm", "groundTeeth"]),
        Map,
        Fields("choosing", &["prefer", "reservePct"]),
    ] },
    Step { id: REVIEW, blocks: &[Review] },
]);
