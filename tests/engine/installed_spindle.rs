//! The spindle that is installed, beside the one that is proposed.

use super::support::edited;
use crate::base::prelude::*;
use crate::features::installed::Identified;
use crate::features::installed::InstalledSpindle;
use crate::products::open_code;
use crate::products::{ProductKind, exact_design_of, sizer_of};
use crate::project::link;

/// The spindle that suits stand 5. Its peak limit is 737 kNm.
const SIZE_28: &str = "A2AB1C2802300";
const SPIKE: &str = "logPlace=spindle logStepS=0.002 logTorqueKnm=90 logPeakKnm=780";
const MEASURED: &str = "shaftDiameterMm=211 rollHeadDiameterMm=340 pinionHeadDiameterMm=365";

fn stand_5(edits: &str) -> Entries {
    edited(ProductKind::usual().sizer().example(), edits)
}

fn outcome(stand: &Entries) -> (String, Verdict) {
    let assessment = sizer_of(stand).assess(stand);
    (assessment.code_text(), assessment.verdict)
}

fn installed(stand: &Entries) -> InstalledSpindle {
    InstalledSpindle::of(stand).unwrap()
}

fn typing(code: &str, stand: &Entries) -> Entries {
    stand.changed(&InstalledSpindle::typed(code, stand).unwrap())
}

fn measuring(stand: &Entries) -> Entries {
    stand.changed(&InstalledSpindle::measured(&Identified::of(stand).found[0].designs[0], stand))
}

#[test]
fn a_spike_fails_the_installed_spindle_whatever_is_proposed() {
    let logged = stand_5(SPIKE);
    assert_eq!(InstalledSpindle::of(&logged), None);
    let (code, changes) = InstalledSpindle::as_designed(&logged).unwrap();
    assert_eq!(code, SIZE_28);
    let both = logged.changed(&changes);
    assert_eq!(outcome(&installed(&both).stand), (SIZE_28.into(), Verdict::Fail));
    assert_eq!(outcome(&both), outcome(&logged));
    assert_ne!(outcome(&both).0, SIZE_28);
}

#[test]
fn measuring_leaves_a_chosen_design_alone_and_assumes_the_weakest_material() {
    let chosen = edited(open_code("A1FB1C3102300").unwrap(), MEASURED);
    let both = measuring(&chosen);
    assert_eq!(outcome(&both).0, "A1FB1C3102300");
    let spindle = installed(&both);
    assert_eq!((spindle.code.as_str(), spindle.is_material_assumed), ("A2AB1E2802300", true));
    assert_eq!(typing("A2AB1E2802300", &both), both);
    assert!(spindle.materials().iter().all(|(_, is_named)| !is_named));
}

#[test]
fn a_measured_spindle_s_material_can_be_named() {
    let stand = measuring(&stand_5(MEASURED));
    assert_eq!(installed(&stand).assess().verdict, Verdict::Fail);
    let is_c = |changes: &Changes| changes[0].1 == SIZE_28;
    let materials = installed(&stand).materials();
    let (fix, _) = materials.iter().find(|(fix, _)| is_c(&fix.changes)).unwrap();
    let named = installed(&stand.changed(&fix.changes));
    assert_eq!(named.assess().verdict, Verdict::Pass);
    let said: Vec<_> = named.assumptions().iter().map(|one| Locale::complete().say(one)).collect();
    assert_eq!(
        said,
        ["It was identified by measuring: its bores and its type of shaft are assumed."]
    );
}

#[test]
fn without_a_length_it_takes_the_stand_s_when_that_comes() {
    let stand = measuring(&edited(Entries::default(), MEASURED));
    assert_eq!(installed(&stand).code, "A2AB1E28");
    assert_eq!(outcome(&installed(&edited(stand, "dbseMm=1900")).stand).0, "A2AB1E2801900");

    let flange = "product=universal flangeDiameterMm=315 boltCircleMm=280 boltHoles=8";
    let shaft = installed(&measuring(&edited(Entries::default(), flange)));
    assert_eq!((shaft.code.as_str(), shaft.is_material_assumed), ("AA28", false));
    assert_eq!(shaft.assumptions().len(), 1);
    assert!(!Locale::complete().say(&shaft.assumptions()[0]).is_empty());
}

#[test]
fn no_fix_offers_another_design_and_the_proposed_one_s_leave_it_alone() {
    // Size 22 is too weak, and takes no neck of 220 mm.
    let stand = typing("a2ab1c22-2300", &stand_5("size=22 material=C"));
    let assessment = installed(&stand).assess();
    assert_eq!(assessment.verdict, Verdict::Fail);
    assert!(assessment.findings.iter().all(|finding| finding.fix.is_none()));
    let proposed = sizer_of(&stand).assess(&stand).findings;
    let mended = stand.changed(&proposed.into_iter().find_map(|one| one.fix).unwrap().changes);
    assert_ne!(outcome(&mended).0, "A2AB1C2202300");
    assert_eq!(outcome(&installed(&mended).stand), ("A2AB1C2202300".into(), Verdict::Fail));
}

#[test]
fn only_a_stand_without_data_takes_a_code_of_another_product() {
    let stand = typing("bc31 2000 0", &edited(Entries::default(), SPIKE));
    assert_eq!(outcome(&installed(&stand).stand).0, "BC31.2000.0000");
    for (code, cause) in
        [("BC31.2000.0000", Phrase::CODE_OTHER_KIND), ("A2AB1C", Phrase::CODE_SHORT)]
    {
        assert!(InstalledSpindle::typed(code, &stand_5("")).unwrap_err().is(cause));
    }
}

#[test]
fn a_share_link_carries_it() {
    let stand = measuring(&stand_5(MEASURED));
    let fragment = link::fragment(&stand);
    let parts: Vec<_> = fragment.split('/').collect();
    let shared = installed(&link::read(parts[2], parts[3]).unwrap());
    assert_eq!((shared.code.as_str(), shared.is_material_assumed), ("A2AB1E2802300", true));
}

#[test]
fn a_code_is_held_with_its_own_length() {
    let universal = ProductKind::named("universal").unwrap().sizer().example();
    // The stands have 2300 and 2000 mm.
    for (code, stand) in [("A2FB1C2802500", stand_5("")), ("BC31.2200.0000", universal)] {
        let held = stand.changed(&exact_design_of(code, &stand).unwrap());
        assert_eq!(outcome(&held), (code.into(), Verdict::Fail));
    }
}
