//! What was stored in format 1 keeps its meaning.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::{Value as Json, json};

use super::support::{assessed, edited, opened, ordinary_stands, stand};
use super::universal_support::{BC31, wizard};
use crate::base::check::Verdict;
use crate::base::form::Entries;
use crate::project::{Project, link};

const VERSION_1: &str = include_str!("../fixtures/project-v1.json");
const VERSION_2: &str = include_str!("../fixtures/project-v2.json");

/// A stand after it was saved in format 1. A link of version 1 gives the same.
fn reopened(fields: &Entries) -> Entries {
    let project = json!({ "catalogue": "197C + 2009", "details": {}, "stands": [{ "id": 1, "fields": fields }] });
    let file = json!({ "format": "mill-spindle-project", "version": 1, "project": project });
    let saved = Project::from_json(&file.to_string()).unwrap().stand(1).unwrap().fields.clone();
    assert_eq!(link::read("1", &URL_SAFE_NO_PAD.encode(json!(fields).to_string())).unwrap(), saved);
    saved
}

#[test]
fn each_version_opens_whole_and_saves_as_the_latest() {
    for version in [VERSION_1, VERSION_2] {
        let project = Project::from_json(version).unwrap();
        assert_eq!(assessed(&project.stand(5).unwrap().fields).code_text(), "A2FB1C2802300");
        assert_eq!(project.to_json(), VERSION_2.trim_end());
    }
}

/// The expected codes are those that the release of format 1 shows.
#[test]
fn no_ordinary_stand_changes_its_code() {
    let all: Vec<Json> =
        serde_json::from_str(include_str!("../fixtures/ordinary-stands.json")).unwrap();
    for ([stand, duty], case) in ordinary_stands().into_iter().zip(all) {
        let codes = [stand, edited(duty, "product=universal")]
            .map(|own| assessed(&reopened(&own)).code_text());
        assert_eq!(json!(codes), case["codesInFormat1"]);
    }
}

#[test]
fn a_stand_of_the_latest_format_and_a_blank_one_are_left_alone() {
    let data = URL_SAFE_NO_PAD.encode(json!(stand("")).to_string());
    assert_eq!(link::read("2", &data).unwrap(), stand(""));
    assert_eq!(reopened(&Entries::default()), Entries::default());
}

#[test]
fn one_chosen_part_kept_the_others_standard() {
    assert_eq!(assessed(&reopened(&stand("shaft=A shiftingMm=150"))).code_text(), "A2AB1C2802300");
}

#[test]
fn a_measured_spindle_becomes_the_installed_one() {
    let stored = reopened(&opened("A2AB1E2802300", "unknownMaterial=E"));
    let keys =
        ["installedCode", "installedMeasured", "installedMaterialAssumed", "unknownMaterial"];
    assert_eq!(keys.map(|key| stored.get_by_key(key)), ["A2AB1E2802300", "yes", "yes", ""]);
    assert_eq!(assessed(&stored).code_text(), "A2AB1E2802300");
}

#[test]
fn a_graphs_figure_keeps_its_pass_at_its_angle() {
    let stored = reopened(&wizard(BC31, "speedLimitRpm=900 graphAngleDeg="));
    assert_eq!(
        (stored.get_by_key("graphAngleDeg"), assessed(&stored).verdict),
        ("4", Verdict::Pass)
    );
}

#[test]
fn a_carried_over_diameter_limit_is_no_centre_distance() {
    let limited = "carriedOver=yes minRollDiameterMm=385 minCentresMm=340 driveCentresMm=340 speedLimitRpm=900";
    let stored = reopened(&wizard(BC31, limited));
    assert_eq!(
        ["maxOutsideDiameterMm", "minCentresMm", "driveCentresMm"]
            .map(|key| stored.get_by_key(key)),
        ["340", "", ""]
    );
    assert_eq!(assessed(&stored).verdict, Verdict::Pass);
}
