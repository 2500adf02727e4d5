//! A fix is a button only if the design then does not fail.

use super::support::{assessed, edited, mentions, opened, ordinary_stands, say, stand};
use super::universal_support::wizard;
use crate::base::check::{Status, Verdict};
use crate::base::form::Entries;

#[test]
fn every_fix_leaves_a_design_that_does_not_fail() {
    let harder = [
        ["size=22 material=D", "product=universal shaftSize=B18"],
        ["rollHead=A shaft=A shiftingMm=150", "product=universal drivenFlange=hubInner"],
        ["maxOutsideDiameterMm=300", "product=universal shaftSize=C62 shaftType=CC"],
    ];
    let mut tried = 0;
    for (stands, edits) in ordinary_stands().into_iter().zip(harder.iter().cycle()) {
        for entries in stands.into_iter().zip(edits).map(|(own, edits)| edited(own, edits)) {
            for fix in assessed(&entries).findings.into_iter().filter_map(|finding| finding.fix) {
                let after = assessed(&entries.changed(&fix.changes)).verdict;
                assert_ne!(
                    after,
                    Verdict::Fail,
                    "{} for {}",
                    say(&fix.label),
                    entries.get_by_key("name")
                );
                tried += 1;
            }
        }
    }
    assert!(tried > 50, "{tried}");
}

#[test]
fn no_fix_escapes_through_a_part_without_a_table() {
    // No head that takes a Ø220 neck clears a Ø240 roll.
    let assessment =
        assessed(&opened("A2AB1C2802300", "minRollDiameterMm=240 pinionCentresMm=400"));
    assert_eq!(assessment.verdict, Verdict::Fail);
    assert!(assessment.findings.iter().all(|finding| finding.fix.is_none()));
    mentions(&say(&assessment.no_fit[0]), &["No design in the catalogue fits"]);
}

#[test]
fn where_nothing_fits_the_limit_is_one_that_works() {
    for (entries, key) in [
        (stand("motorPowerKw=4000"), "motorPowerKw"),
        (wizard("", "powerKw=9000 lifeConstant="), "powerKw"),
    ] {
        let limit = say(&assessed(&entries).no_fit[1]);
        let power = limit
            .split("works up to ")
            .nth(1)
            .expect(&limit)
            .replace(|c: char| !c.is_ascii_digit(), "");
        assert_ne!(
            assessed(&edited(entries, &format!("{key}={power}"))).verdict,
            Verdict::Fail,
            "{limit}"
        );
    }
    assert_eq!(assessed(&stand("size=22 material=D")).no_fit, []);
}

#[test]
fn a_fix_holds_only_the_parts_that_it_names() {
    let changed = |entries: Entries| {
        let findings = assessed(&entries).findings.into_iter();
        let fix = findings
            .filter(|finding| finding.check.status == Status::Fail)
            .find_map(|own| own.fix)
            .unwrap();
        assert!(!assessed(&entries.changed(&fix.changes)).map.picked);
        fix.changes.into_iter().map(|(field, _)| field.key).collect::<Vec<_>>()
    };
    assert_eq!(changed(stand("rollNeckDiameterMm=255 rollHead=A")), ["rollHead"]);
    let thick = "series=B drivenFlange=hubInner drivenShaftMm=210 lifeConstant=";
    assert_eq!(changed(wizard("", thick)), ["drivenFlange"]);
}
