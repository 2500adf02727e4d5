//! A size from partial figures, in the letter and on paper.

use super::support::{edited, entries_of, ordinary_stands, stand};
use crate::base::check::Verdict;
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::features::report::letter::Letter;
use crate::features::report::report;
use crate::formats::document::Block;
use crate::products::product_of;
use crate::project::Project;

const DRIVE: [&str; 6] =
    ["millType", "drive", "motorPowerKw", "motorBaseRpm", "motorMaxRpm", "gearRatio"];
/// With the choices that an application presets.
const SHAFT_DRIVE: [&str; 10] = [
    "applicationType",
    "powerKw",
    "speedRpm",
    "maxSpeedRpm",
    "load",
    "use",
    "overloads",
    "shocks",
    "driveClass",
    "service",
];

fn only(stand: &Entries, keys: &[&str]) -> Entries {
    entries_of(&stand.iter().filter(|(key, _)| keys.contains(key)).collect::<Vec<_>>())
}

fn letter(stand: Entries) -> String {
    Letter::write(&Project::with_stand(stand), Some(1), "", "", &Locale::complete()).body
}

fn headline(stand: Entries) -> String {
    let project = Project::with_stand(stand);
    let blocks = report(&project, project.stand(1), "", "2027-01-01", &Locale::complete()).blocks;
    let text = |block| if let Block::Outcome { text, .. } = block { Some(text) } else { None };
    blocks.into_iter().find_map(text).unwrap()
}

#[test]
fn with_the_drive_the_roll_and_the_neck_it_is_the_size_that_the_whole_stand_gets() {
    // Td · K1 = 284.9 kNm needs size 28 in material C, and the Ø220 neck needs size 28 in any.
    let partial =
        || stand("loadAngleDeg= pinionCentresMm= rollNeckFlatsMm= pinionShaftDiameterMm= dbseMm=");
    let expected = "Provisional: size 28, material C. Assumed angle: 1.5°. The figure that would narrow it most: load angle.";
    assert!(letter(partial()).contains(&format!("A2AB1········\r\n{expected}")));
    assert!(headline(partial()).starts_with(expected));
}

#[test]
fn a_size_that_the_code_shows_is_provisional_too_until_every_check_is_made() {
    let said = letter(stand("minRollDiameterMm="));
    assert!(said.contains("Provisional: size 28, material C. The figure that would narrow it most: min roll diameter."), "{said}");
}

#[test]
fn nothing_else_is_called_provisional() {
    // A whole stand, a failing one, a size that was picked, no load, and a text that cannot be read.
    for edits in [
        "",
        "minRollDiameterMm=200",
        "size=31 material=C dbseMm=",
        "gearRatio=",
        "loadAngleDeg= dbseMm=far",
    ] {
        assert!(!letter(stand(edits)).contains("Provisional"), "{edits}");
        assert!(!headline(stand(edits)).contains("Provisional"), "{edits}");
    }
}

#[test]
fn the_drive_of_an_ordinary_stand_gives_one_and_never_a_verdict() {
    let mut sized = 0;
    for [gear, duty] in ordinary_stands() {
        let duty = edited(duty, "product=universal");
        let drives = [only(&gear, &DRIVE), edited(only(&duty, &SHAFT_DRIVE), "product=universal")];
        for (whole, drive) in [gear, duty].iter().zip(drives) {
            assert_eq!(product_of(&drive).assess(&drive).verdict, Verdict::Incomplete);
            // The heaviest drives are beyond the catalogue.
            if product_of(whole).assess(whole).verdict != Verdict::Fail {
                assert!(letter(drive.clone()).contains("Provisional: size "), "{drive:?}");
                sized += 1;
            }
        }
    }
    assert!(sized >= 90, "{sized}");
}

#[test]
fn of_all_figures_the_one_that_is_asked_for_rules_out_the_most_designs() {
    let figures = [
        "minRollDiameterMm",
        "rollNeckDiameterMm",
        "loadAngleDeg",
        "pinionShaftDiameterMm",
        "dbseMm",
    ];
    let left_by = |key| -> usize {
        let left = |[whole, _]: [Entries; 2]| {
            let mut entries = edited(only(&whole, &DRIVE), "loadAngleDeg=1.5");
            entries.set_by_key(key, whole.get_by_key(key));
            let cells = product_of(&entries).assess(&entries).map.cells;
            cells.iter().flatten().filter(|cell| cell.verdict != Verdict::Fail).count()
        };
        ordinary_stands().into_iter().map(left).sum()
    };
    assert_eq!(figures.into_iter().min_by_key(|key| left_by(key)), Some("minRollDiameterMm"));
    assert!(letter(only(&stand(""), &DRIVE)).contains("narrow it most: min roll diameter."));
}
