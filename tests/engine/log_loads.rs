//! What a log's figures may do to the loads. Stand 5 has Td = 103.59 and Tmax = 352.22 kNm, and
//! example II has Td = 21.96 and Tmax = 65.89 kNm.

use super::report::make;
use super::sheet_support::imported;
use super::support::{SIZE_28, assess, given, near, opened, stand};
use super::universal_support::{self, BC31, duty};
use crate::base::check::Verdict;
use crate::base::form::Entries;
use crate::base::text::{Locale, Phrase};
use crate::entry::api::check;
use crate::entry::job::Document;
use crate::products::universal::from_gear;
use crate::project::{Project, link};
use crate::sizing::ListFormat;

const FAST: &str = "logPlace=spindle logStepS=0.005";
const SLOW: &str = "logPlace=spindle logStepS=0.006";
const MOTOR: &str = "logPlace=motor logStepS=0.001";

/// `sf` is the factor on Td in the demand of the check `of_td`.
#[track_caller]
fn gives(code: &str, entries: &Entries, (of_td, sf): (&str, f64), expected: (f64, f64, &str)) {
    let result = check(code, &given(entries), &Locale::default()).unwrap();
    let demand = |id| result.checks.iter().find(|one| one.id == id).unwrap().demand.unwrap();
    near(demand(of_td) / sf, expected.0);
    near(demand("peakTorque"), expected.1);
    assert_eq!(result.verdict, expected.2);
}

#[track_caller]
fn gear(place: &str, edits: &str, expected: (f64, f64, &str)) {
    gives(SIZE_28, &stand(&format!("{place} {edits}")), ("fatigueTorque", 1.0), expected);
}

#[track_caller]
fn universal(place: &str, edits: &str, expected: (f64, f64, &str)) {
    gives(
        BC31,
        &duty(&format!("speedLimitRpm=900 {place} {edits}")),
        ("staticTorque", 5.0),
        expected,
    );
}

#[test]
fn a_log_raises_the_loads_and_by_itself_lowers_none() {
    gear(FAST, "logTorqueKnm=50 logPeakKnm=90", (103.59, 352.22, "pass"));
    gear(FAST, "logTorqueKnm=50 logPeakKnm=740", (103.59, 740.0, "fail"));
    gear(SLOW, "logTorqueKnm=110 logPeakKnm=400", (110.0, 400.0, "fail"));
    universal(FAST, "logTorqueKnm=10 logPeakKnm=20 logMeanKnm=8", (21.96, 65.89, "pass"));
    universal(SLOW, "logTorqueKnm=10 logPeakKnm=220 logMeanKnm=8", (21.96, 220.0, "fail"));
}

#[test]
fn on_the_user_s_say_it_lowers_them_and_is_referred() {
    let low = "logTorqueKnm=10 logPeakKnm=18 logLowers=true";
    gear(FAST, low, (10.0, 18.0, "refer"));
    gear(FAST, &format!("{low} peakTorqueKnm=500 rollingTorqueKnm=100"), (60.0, 500.0, "refer"));
    universal(FAST, low, (10.0, 18.0, "refer"));
}

#[test]
fn a_slow_log_or_one_of_unknown_step_never_lowers_the_peak() {
    for place in [SLOW, "logPlace=spindle"] {
        gear(place, "logTorqueKnm=50 logPeakKnm=90 logLowers=true", (50.0, 352.22, "refer"));
        universal(place, "logTorqueKnm=10 logPeakKnm=18 logLowers=true", (10.0, 65.89, "refer"));
    }
}

#[test]
fn a_motor_s_log_gives_mo_and_po_and_keeps_taf() {
    // 27 × 0.6 brings it to the spindle, and TAF is 1.7.
    gear(MOTOR, "logTorqueKnm=5 logPeakKnm=30", (103.59, 826.2, "fail"));
    gear(MOTOR, "logTorqueKnm=5 logPeakKnm=8 logLowers=true", (81.0, 220.32, "refer"));
    universal(
        MOTOR,
        "gearRatio=2 logTorqueKnm=10 logPeakKnm=12 logLowers=true",
        (13.2, 65.89, "refer"),
    );
}

#[test]
fn a_log_alone_or_one_that_contradicts_the_stand_is_no_pass() {
    gear(FAST, "motorPowerKw= logTorqueKnm=100 logPeakKnm=150", (100.0, 340.0, "refer"));
    gear(FAST, "logTorqueKnm=50 logPeakKnm=90 logReverses=true", (103.59, 352.22, "refer"));
    universal(FAST, "powerKw= logTorqueKnm=20 logPeakKnm=30", (20.0, 60.0, "refer"));
    let verdict =
        |edits| check(SIZE_28, &given(&stand(edits)), &Locale::default()).unwrap().verdict;
    assert_eq!(verdict("logTorqueKnm=50 logPeakKnm=90"), "incomplete");
    assert_eq!(verdict("logPlace=spindle logTorqueKnm=50 logPeakKnm=90 logMaxRpm=1400"), "fail");
}

#[test]
fn a_peak_that_the_log_understates_is_referred() {
    gear(SLOW, "logTorqueKnm=50 logPeakKnm=300", (103.59, 352.22, "refer"));
    gear(SLOW, "logTorqueKnm=50 logPeakKnm=400", (103.59, 400.0, "refer"));
    gear(MOTOR, "logTorqueKnm=5 logPeakKnm=20", (103.59, 550.8, "pass"));
    let of_motor = "gearRatio=2 logTorqueKnm=10 logMeanKnm=8 logPeakKnm=100";
    universal(MOTOR, of_motor, (21.96, 132.0, "refer"));
}

#[test]
fn peaks_above_mk_must_be_few_and_short() {
    let peaks = "logTorqueKnm=10 logMeanKnm=8 logPeakKnm=200";
    universal(FAST, &format!("{peaks} logSustainedKnm=166"), (21.96, 200.0, "pass"));
    universal(FAST, &format!("{peaks} logSustainedKnm=168"), (21.96, 200.0, "fail"));
}

#[test]
fn a_link_and_another_product_s_duty_carry_the_spike() {
    let entries = opened(SIZE_28, &format!("{FAST} logTorqueKnm=50 logPeakKnm=740"));
    let fragment = link::fragment(&entries);
    let shared = link::read("2", fragment.rsplit('/').next().unwrap()).unwrap();
    assert_eq!(assess(&shared).verdict, Verdict::Fail);
    let of_motor = opened(SIZE_28, &format!("{MOTOR} logTorqueKnm=5 logPeakKnm=30"));
    for (entries, expected) in [(entries, 740.0), (of_motor, 826.2)] {
        let carried = universal_support::assess(&from_gear(&entries));
        let peak =
            carried.figures.iter().find(|figure| figure.name == Phrase::FIGURE_T_MAX).unwrap();
        near(peak.value.unwrap().value, expected);
    }
}

#[test]
fn a_doubtful_log_or_one_far_below_the_stand_is_referred() {
    gear(FAST, "logTorqueKnm=50 logPeakKnm=90 logDoubtful=true", (103.59, 352.22, "refer"));
    gear(FAST, "logTorqueKnm=50 logPeakKnm=740 logDoubtful=true", (103.59, 740.0, "fail"));
    universal(FAST, "logTorqueKnm=10 logPeakKnm=20 logDoubtful=true", (21.96, 65.89, "refer"));
    // A twentieth of 103.59 is 5.18, and of 21.96 it is 1.098.
    gear(FAST, "logTorqueKnm=5.2 logPeakKnm=9", (103.59, 352.22, "pass"));
    gear(FAST, "logTorqueKnm=5.1 logPeakKnm=9", (103.59, 352.22, "refer"));
    universal(FAST, "logTorqueKnm=1.09 logPeakKnm=2", (21.96, 65.89, "refer"));
}

#[test]
fn a_doubt_travels_with_a_link_a_list_a_file_and_another_product() {
    let entries = stand(&format!("{FAST} logTorqueKnm=50 logPeakKnm=90 logDoubtful=yes"));
    let project = Project::with_stand(entries.clone());
    let fragment = link::fragment(&entries);
    let carried = [
        link::read("2", fragment.rsplit('/').next().unwrap()).unwrap(),
        imported(make(Document::StandList(ListFormat::Csv), &project, None).unwrap(), "").stands[0]
            .fields
            .clone(),
        Project::from_json(&project.to_json()).unwrap().stands[0].fields.clone(),
    ];
    for stand in carried {
        assert_eq!(
            (stand.get_by_key("logDoubtful"), assess(&stand).verdict),
            ("yes", Verdict::Refer)
        );
    }
    assert_eq!(from_gear(&entries).get_by_key("logDoubtful"), "yes");
}

#[test]
fn a_log_stored_with_a_note_that_is_now_a_doubt_is_doubtful() {
    let project = Project::from_json(include_str!("../fixtures/project-v1-logs.json")).unwrap();
    assert_eq!(project.stands.len(), 8);
    for stand in &project.stands {
        let name = stand.fields.get_by_key("name");
        let expected =
            if ["Clean", "CutOff"].contains(&name) { Verdict::Pass } else { Verdict::Refer };
        let fragment = link::fragment(&stand.fields);
        let shared = link::read("2", fragment.rsplit('/').next().unwrap()).unwrap();
        assert_eq!(
            [&stand.fields, &shared].map(|own| assess(own).verdict),
            [expected; 2],
            "{name}"
        );
    }
    // The record still opens whole, and its note is named as the doubt.
    let report = crate::features::report::report(
        &project,
        project.stand(1),
        "",
        "2026-12-21",
        &Locale::complete(),
    );
    let words = serde_json::to_string(&report).unwrap();
    super::support::mentions(
        &words,
        &["night.csv: Torque", "This log is doubtful", "a thousand times too small"],
    );
}
