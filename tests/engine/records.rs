//! What a copy of a stand and an enquiry hold, and how a change is named. All cases are made up.

use super::support::{edited, say};
use crate::base::form::Entries;
use crate::base::text::Locale;
use crate::project::records::Topic;
use crate::project::{Difference, Project, Stand, submission};

fn stand(fields: &str) -> Entries {
    edited(Entries::default(), fields)
}

fn mill() -> Project {
    Project::with_stand(stand(
        "name=F1 motorPowerKw=600 service.spindles=4 service.startDate=2027-01-01 installed.keys=yes \
         calendar.id=1:x chart.1.incidents=cobble chart.draft.incidents=draft chart.aside.hours=5 \
         logPeakKnm=200 log.record=trace nut.inReport=yes nut.majorMm=90 screw.majorMm=80 later.note=x",
    ))
}

fn keys(stand: &Stand) -> String {
    stand.fields.iter().map(|(key, _)| key).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_copy_has_the_design_and_none_of_the_history() {
    let mut project = mill();
    project.spend_ids(7);
    project.duplicate(1, "F2");
    let copy = project.stand(8).unwrap();
    assert_eq!(
        keys(copy),
        "later.note motorPowerKw name nut.inReport nut.majorMm screw.majorMm service.spindles service.startDate"
    );
}

#[test]
fn an_enquiry_holds_only_the_records_that_are_ticked() {
    let sent = |ticked| keys(&submission::of(&mill(), None, ticked).stands[0]);
    let always = "logPeakKnm motorPowerKw name nut.inReport nut.majorMm service.spindles";
    assert_eq!(sent(&[]), always);
    assert_eq!(sent(&[Topic::Log]), format!("log.record {always}"));
    assert_eq!(sent(&submission::OPTIONAL), format!("chart.1.incidents log.record {always}"));
}

#[test]
fn an_enquiry_s_id_is_the_published_hash_of_its_day_and_text() {
    // The 128-bit FNV-1a test vector for "foobar".
    assert_eq!(submission::id("bar", "foo"), "343e1662793c64bf6f0d3597ba446f18");
}

#[test]
fn a_change_is_named_by_its_stands_and_fields() {
    let mut before = Project::new();
    before
        .add_all(&["A", "B", "C", "D", "E"].map(|name| stand(&format!("name={name} gearRatio=4"))))
        .unwrap();
    let locale = Locale::complete();
    let named = |change: &dyn Fn(&mut Project)| {
        let mut after = before.clone();
        change(&mut after);
        let difference = Difference::between(&before, &after);
        (locale.say(&difference.summary(&locale)), difference.overwritten().as_ref().map(say))
    };
    let set_all = |key: &'static str| {
        move |project: &mut Project| {
            (1..=5).for_each(|id| project.fields_mut(id).unwrap().set_by_key(key, "9"));
        }
    };
    assert_eq!(
        named(&set_all("gearRatio")),
        ("Gear ratio in A, B, C, and 2 more".into(), Some("A, B, C, and 2 more".into()))
    );
    assert_eq!(named(&set_all("motorPowerKw")).1, None);
    assert_eq!(named(&|project| project.remove(2)).0, "Delete B");
    assert_eq!(named(&|project| project.duplicate(2, "F")).0, "Add F");
    assert_eq!(named(&|project| project.shift(2, 1)).0, "The order of the stands");
    assert_eq!(
        named(&|project| project.details.set_by_key("projectName", "Mill")).0,
        "Project name"
    );
}
