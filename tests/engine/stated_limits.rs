//! Each limit on a data sheet holds when it is typed as shown, in either system of units.

use super::support::{edited, field};
use crate::base::check::Status;
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::features::report::report;
use crate::formats::document::{Block, Cell};
use crate::products::{open_code, product_of};
use crate::project::Project;

/// A row's label, the field that it limits, and the check that reads that field.
const LIMITS: [(&str, &str, &str); 9] = [
    ("Largest roll-end bore", "rollNeckDiameterMm", "rollBore"),
    ("Largest width across flats", "rollNeckFlatsMm", "rollFlats"),
    ("Largest pinion-end bore", "pinionShaftDiameterMm", "pinionBore"),
    ("Least roll diameter", "minRollDiameterMm", "rollDiameter"),
    ("Least pinion centres", "pinionCentresMm", "pinionCentres"),
    ("Stroke", "shiftingMm", "stroke"),
    ("Largest angle", "angleDeg", "angle"),
    ("Least room across", "minCentresMm", "swing"),
    ("Largest flange bore", "drivenShaftMm", "drivenFlange"),
];

fn stated(stand: &Entries, locale: &Locale) -> Vec<(String, String)> {
    let blocks = report(&Project::with_stand(stand.clone()), None, "", "2026-12-21", locale).blocks;
    let mut sheet =
        blocks.into_iter().skip_while(|block| *block != Block::Heading("Ratings".into()));
    let Some(Block::Facts(rows)) = sheet.nth(1) else { panic!("no ratings") };
    let text = |(label, cell)| match cell {
        Cell::Text(text) => (label, text.replace('\u{a0}', " ")),
        other => panic!("{other:?}"),
    };
    rows.into_iter().map(text).collect()
}

fn status(stand: &Entries, key: &'static str, text: &str, id: &str) -> Option<Status> {
    let typed = stand.changed(&vec![(field(key), text.into())]);
    let findings = product_of(&typed).assess(&typed).findings;
    findings.iter().find(|finding| finding.check.id == id).map(|finding| finding.check.status)
}

/// The stand with the style of flange that is named after a figure.
fn in_style(stand: &Entries, name: &str) -> Entries {
    let styles =
        ["hubInner", "hubOuter", "cylinderInner", "cylinderOuter", "dowelInner", "dowelOuter"];
    let is_named = |style: &&str| {
        let words = Locale::default().say(&field("drivenFlange").option(style));
        words.eq_ignore_ascii_case(name.trim_end_matches(')'))
    };
    let style = styles.into_iter().find(is_named).unwrap_or_default();
    stand.changed(&vec![(field("drivenFlange"), style.into())])
}

#[test]
fn a_stated_limit_holds_when_typed_or_says_over() {
    let codes = [
        ("A2FB1C4602300", ""),
        ("A1CD1C2802300", ""),
        ("E2AF1C3402300", "method=leaflet"),
        ("BC31.2000.0000", ""),
        ("AA28.1524.0140", ""),
    ];
    for ((code, edits), us) in codes.into_iter().flat_map(|code| [(code, false), (code, true)]) {
        let stand = edited(open_code(code).unwrap(), edits);
        let mut tried = 0;
        for (label, text) in stated(&stand, &Locale::complete().with_us_units(us)) {
            let Some(&(_, key, id)) = LIMITS.iter().find(|limit| limit.0 == label) else {
                continue;
            };
            if product_of(&stand).form().iter().all(|field| field.key != key) {
                continue;
            }
            let (text, style) = text.split_once(" (").unwrap_or((&text, ""));
            // A further digit makes a figure a little larger.
            let (figure, unit) =
                text.trim_start_matches("over ").split_once(' ').unwrap_or((text, ""));
            let more = match (text.starts_with("over "), figure.contains('.')) {
                (true, true) => "0001",
                (true, false) => ".0001",
                (false, _) => "",
            };
            let typed = format!("{figure}{more} {unit}");
            let found = status(&in_style(&stand, style), key, &typed, id);
            assert_eq!(found, Some(Status::Pass), "{code}: {label} {text}");
            tried += 1;
        }
        assert!(tried >= 3, "{code}");
    }
}

#[test]
fn a_head_s_diameter_is_stated_as_printed_and_is_no_roll() {
    // Size 46 has M = 555 mm.
    let stand = open_code("A2FB1C4602300").unwrap();
    let row = ("Least roll diameter".into(), "over 555 mm".into());
    assert!(stated(&stand, &Locale::complete()).contains(&row));
    assert_eq!(status(&stand, "minRollDiameterMm", "555", "rollDiameter"), Some(Status::Fail));
}
