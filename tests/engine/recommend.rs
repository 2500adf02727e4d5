//! The whole design: heads, shaft, size and material.

use proptest::prelude::*;
use proptest::sample::subsequence;

use super::properties::config;
use super::support::{assess, mentions, say, stand};
use crate::base::check::{Status, Verdict};
use crate::entry::api;
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::{self, Code, GearSpindle, Stand};
use crate::sizing::Sizer;

fn read(edits: &str) -> Stand {
    Stand::new(&Stand::read(&stand(edits)))
}

fn recommended(edits: &str) -> Vec<String> {
    gear::recommend(&read(edits)).iter().map(|one| one.0.to_string()).collect()
}

fn guidance(edits: &str) -> String {
    let notes = GearSpindle.guidance(&stand(edits));
    notes.iter().map(|note| say(&note.message) + " ").collect()
}

#[test]
fn the_wizard_the_overview_and_the_api_agree_and_say_why() {
    for (edits, code, reason) in [
        ("", "A2AB1C2802300", "standard arrangement is recommended"),
        (
            "rollNeckDiameterMm=255",
            "B2AB1C2802300",
            "Roll head B, because the Ø255 neck needs its bore.",
        ),
        ("shiftingMm=150", "D2CB1B2402300", "Roll head D, because the rolls shift by 150 mm."),
        (
            "shiftingMm=150 prefer=lowestGrade",
            "A2CD1C2802300",
            "Pinion head D, because the rolls shift by 150 mm.",
        ),
        ("overloadProtection=yes", "A2GB1C2802300", "Shaft G, because overload protection"),
        ("highStiffness=yes", "A2BB1C2802300", "Shaft B, because the stand asks"),
        ("highStiffness=yes overloadProtection=yes", "A2HB1C2802300", "Shaft H"),
        ("highStiffness=yes shiftingMm=150", "D2DB1B2402300", "Shaft D"),
        ("circulatingOil=yes", "A2LB1C2802300", "Shaft L, because the stand has circulating oil."),
    ] {
        let assessment = assess(&stand(edits));
        assert_eq!((assessment.code_text().as_str(), assessment.verdict), (code, Verdict::Pass));
        assert_eq!(GearSpindle.line(&stand(edits)).summary.code, code);
        assert_eq!(recommended(edits)[0], code);
        mentions(&guidance(edits), &[reason]);
    }
}

#[test]
fn a_vertical_stand_gets_head_l() {
    assert_eq!(&recommended("vertical=yes")[0][3..4], "L");
    mentions(&guidance("vertical=yes"), &["Pinion head L, because the stand is vertical."]);
}

#[test]
fn a_chosen_arrangement_stays_and_is_told_of_a_better_one() {
    let chosen = "rollNeckDiameterMm=255 rollHead=A";
    assert_eq!(assess(&stand(chosen)).verdict, Verdict::Fail);
    mentions(&guidance(chosen), &["B2AB1C2802300 would work"]);
    let advice = |edits| assess(&stand(edits)).map.advice.iter().map(say).collect::<String>();
    assert!(!advice(chosen).contains("No other arrangement"));
    mentions(&advice("motorPowerKw=9000"), &["No other arrangement"]);
}

#[test]
fn long_products_are_shown_the_makers_heads_too() {
    assert_eq!(assess(&stand("rolled=long")).code_text(), "A2AB1C2802300");
    mentions(&guidance("rolled=long"), &["heads H to K", "The best in those is H"]);
    assert!(recommended("rolled=long").iter().any(|code| code.starts_with('H')));
}

#[test]
fn the_api_needs_a_length() {
    mentions(&say(&api::recommend(&[]).unwrap_err()), &["dbseMm"]);
}

/// The fewest referrals of any design in tabulated heads that does not fail, by trying them all.
fn fewest_referrals(stand: &Stand) -> Option<usize> {
    let heads = || catalogue().heads.iter().filter(|head| !head.is_special());
    // The rolls of these stands take no head above size 32.
    let sizes = || catalogue().sizes.iter().filter(|size| **size <= 32);
    let mut codes = Vec::new();
    for (roll, pinion) in
        heads().flat_map(|roll| heads().map(move |pinion| (roll.letter, pinion.letter)))
    {
        // One shaft of each kind that the rules tell apart, where no need is stated.
        for (material, shaft) in "ABCDE".chars().flat_map(|m| "ABCDEF".chars().map(move |s| (m, s)))
        {
            codes.extend(
                sizes().map(|size| format!("{roll}2{shaft}{pinion}1{material}{size}02300")),
            );
        }
    }
    // Head L is for vertical stands, and these are none.
    let tried =
        codes.iter().filter(|code| !code.starts_with(['J', 'K', 'L']) && &code[3..4] != "L");
    let tried = tried.map(|code| gear::check(&Code::parse(code).unwrap(), stand));
    let working = tried.filter(|checks| Verdict::of(checks) != Verdict::Fail);
    working.map(|checks| checks.iter().filter(|check| check.status == Status::Refer).count()).min()
}

const EDITS: &str = "motorPowerKw=1500 motorPowerKw=2500 loadAngleDeg=2.4 rollNeckDiameterMm=255 \
    rollNeckDiameterMm=290 pinionShaftDiameterMm=290 minRollDiameterMm=330 shiftingMm=150 shiftingMm=400 \
    topOffsetMm=90 groundTeeth=yes serviceFactor=1 maxOutsideDiameterMm=345 spindleMaxRpm=1900 \
    neckEngagementMm=280 yieldSafety=5";

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn pruning_loses_no_design(edits in subsequence(EDITS.split(' ').collect::<Vec<_>>(), 1..5)) {
        let (edits, stand) = (edits.join(" "), read(&edits.join(" ")));
        let found = gear::recommend(&stand);
        prop_assert!(found.len() <= 20);
        let referrals = |code| gear::check(code, &stand).iter().filter(|c| c.status == Status::Refer).count();
        prop_assert!(found.iter().all(|one| Verdict::of(&gear::check(&one.0, &stand)) == one.1 && one.1 != Verdict::Fail));
        prop_assert!(found.is_sorted_by_key(|one| referrals(&one.0)));
        if let Some(fewest) = fewest_referrals(&stand) {
            prop_assert!(found.first().is_some_and(|best| referrals(&best.0) <= fewest), "{}", edits);
        }
        if let Some(best) = found.first() {
            prop_assert_eq!(assess(&super::support::stand(&edits)).code_text(), best.0.to_string());
        }
    }
}
