//! Which parts go together. The rules are published; the codes are made up.

use super::support::{is, left_out};
use crate::base::check::Status;
use crate::base::check::Status::{Fail, Missing, Pass, Refer};

/// Each design is a code's first six characters, tried in size 28.
#[track_caller]
fn all(expected: Status, id: &str, designs: &str, edits: &str) {
    designs.split(' ').for_each(|design| is(expected, id, &format!("{design}2802300"), edits));
}

#[test]
fn head_and_material() {
    all(Pass, "headMaterial", "A2AE1C A2AE1D A2AE1E C2AG1A B2AF1B D2AD1A H2AJ1C", "");
    all(Fail, "headMaterial", "A2AB1A A2AB1B B2AE1A E2AJ1B", "");
    all(Refer, "headMaterial", "H2AB1A B2AJ1B B2AK1A B2AL1A", "");
    all(Fail, "headMaterial", "A2AB1C B2AE1C", "groundTeeth=yes");
    all(Refer, "headMaterial", "H2AB1C", "groundTeeth=yes");
    all(Pass, "headMaterial", "A2AB1D C2AB1C", "groundTeeth=yes");
}

#[test]
fn head_and_end() {
    all(Fail, "headEnd", "J2AB1C K2AB1C L2AB1C", "");
    all(Pass, "headEnd", "H2AJ1C D2AK1C X2AL1C", "");
}

#[test]
fn heads_h_to_l_end_at_size_46() {
    is(Pass, "headSize", "H2AJ1C4602300", "");
    is(Fail, "headSize", "H2AB1C4802300", "");
    is(Fail, "headSize", "A2AL1C4802300", "");
    for id in ["fatigueTorque", "peakTorque", "speed", "rollDiameter", "rollBore", "length"] {
        left_out(id, "H2AB1C4802300", "");
    }
}

#[test]
fn head_and_shaft() {
    all(Pass, "headShaft", "U2JU1C U2KU1C A2LB1C", "");
    all(Fail, "headShaft", "A2JB1C U2KB1C A2KU1C", "");
    all(Refer, "headShaft", "U2AU1C A2FU1C", "");
}

#[test]
fn the_maker_designs_heads_h_to_x() {
    all(Pass, "makerDesign", "A2AB1C C2AD1C E2AF1C G2AG1C", "");
    all(Refer, "makerDesign", "H2AB1C A2AJ1C A2AK1C A2AL1C U2AB1C V2AB1C W2AB1C A2AX1C", "");
}

#[test]
fn special_heads_never_pass_on_figures() {
    let edits = "minRollCentresMm=400 maxOutsideDiameterMm=500";
    let ids = "fatigueTorque peakTorque speed rollDiameter pinionCentres rollBore rollFlats \
        pinionBore rollCentres outsideDiameter length";
    ids.split(' ').for_each(|id| all(Refer, id, "W2AX1C V2LV1C U2JU1C", edits));
    all(Fail, "fatigueTorque", "W2AX1D", "");
    all(Fail, "outsideDiameter", "A2AX1C", "maxOutsideDiameterMm=339");
}

#[test]
fn sliding_velocity() {
    // 12150 rpm is 450 rpm at the spindle.
    all(Refer, "slidingVelocity", "B2AB1B B2AB1E", "loadAngleDeg=1.51 motorMaxRpm=12150");
    all(Pass, "slidingVelocity", "B2AB1A B2AB1C B2AB1D", "loadAngleDeg=1.51 motorMaxRpm=12150");
    all(Pass, "slidingVelocity", "B2AB1B", "loadAngleDeg=1.5 motorMaxRpm=12150");
    all(Pass, "slidingVelocity", "B2AB1B", "loadAngleDeg=1.51 motorMaxRpm=12149");
    all(Missing, "slidingVelocity", "B2AB1B", "loadAngleDeg=1.51 motorMaxRpm=");
}
