//! A gear spindle's stand as a universal shaft's duty.

use super::support::{assessed, edited, near, stand};
use crate::base::check::Status;
use crate::base::text::Phrase;
use crate::products::universal::{Duty, from_gear};

#[test]
fn every_need_stays_a_check() {
    for (need, id) in [
        ("vertical=yes", "verticalStand"),
        ("rollChangeAngleDeg=20", "rollChangeAngle"),
        ("topOffsetChangeMm=900", "rollChangeAngle"),
        ("overloadProtection=yes", "shearPins"),
        ("highStiffness=yes", "stiffShaft"),
        ("minStiffness=900", "stiffShaft"),
        ("yieldSafety=30", "yieldSafety"),
        ("circulatingOil=yes", "oilFeed"),
        ("disengaging=yes", "disengages"),
        ("maxOutsideDiameterMm=300", "swing"),
    ] {
        let duty = edited(from_gear(&stand(&format!("motorPowerKw=200 {need}"))), "shaftSize=B35");
        let found = assessed(&duty).findings.into_iter().find(|finding| finding.check.id == id);
        assert!(matches!(found.expect(need).check.status, Status::Refer | Status::Fail), "{need}");
    }
}

#[test]
fn it_gets_the_factors_of_its_application() {
    // Td = 600 × 27 / 896 × 9.6 = 173.57 kNm before Z, and SF is table 31's.
    for (edits, application, z, sf) in [
        ("", "rougher", 0.66, 4.0),
        ("rolled=long", "longMill", 0.66, 2.5),
        ("millType=reversingHot drive=twin", "reversingRougher", 1.0, 10.0),
        ("millType=oneWayCold torqueSharePct=75", "coldMill", 0.75, 2.5),
        ("millType=reversingCold", "reversingColdMill", 0.66, 5.0),
    ] {
        let duty = from_gear(&stand(edits));
        assert_eq!(duty.get_by_key("applicationType"), application);
        let figures = assessed(&duty).figures;
        let demand = figures.iter().find(|figure| figure.name == Phrase::FIGURE_STATIC).unwrap();
        near(demand.value.unwrap().value / sf, 173.5714 * z);
    }
}

#[test]
fn the_dbse_is_the_longest_length_and_a_twin_drive_keeps_its_peak() {
    let duty = from_gear(&stand("shiftingMm=150 drive=twin"));
    assert_eq!([duty.get_by_key("minLengthMm"), duty.get_by_key("maxLengthMm")], ["2150", "2300"]);
    near(Duty::new(&Duty::read(&duty)).t_max().get().unwrap(), 173.5714 * 3.4);
}
