//! `docs/fields.md` names, for every field, the checks that read it or the reason why none does.
//! Each claim is tried by changing the field.

use std::collections::{BTreeMap, BTreeSet};

use super::support::{checks, edited, stand};
use super::universal_support::duty;
use crate::base::check::Check;
use crate::base::form::{Entries, Field, Input, YES};
use crate::features::driveline::CALCULATORS;
use crate::products::{gear, universal};

const LOG: &str = "logPlace=spindle logTorqueKnm=9 logPeakKnm=20 logStepS=0.001";

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}

/// Each field under a heading, with its checks. A row without any must give a reason.
fn documented(heading: &str) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
    let section =
        include_str!("../../docs/fields.md").split("\n## ").find(|part| part.starts_with(heading));
    let rows = section.unwrap().lines().filter(|line| line.starts_with("| `"));
    let cells = rows.map(|row| row.split('|').collect::<Vec<_>>());
    let fields = cells.flat_map(|cells| {
        let ids: BTreeSet<_> = quoted(cells[2]).collect();
        assert!(!ids.is_empty() || cells[2].trim().len() > "None: ".len(), "{}", cells[1]);
        quoted(cells[1]).map(move |key| (key, ids.clone()))
    });
    fields.collect()
}

fn texts(field: &Field) -> Vec<&'static str> {
    match field.input {
        Input::Number(_) => {
            vec!["0.3", "1", "2", "7", "22", "31", "55", "200", "420", "1900", "40000"]
        }
        Input::Choice(options) => options.to_vec(),
        Input::Flag => vec![YES],
        Input::Text => vec!["text"],
    }
}

/// Holds a section of the page against what changing each field does to the checks.
fn audit(
    heading: &str,
    fields: &[&Field],
    bases: &[Entries],
    run: &dyn Fn(&Entries) -> Vec<Check>,
) {
    let documented = documented(heading);
    let keys: BTreeSet<_> = fields.iter().map(|field| field.key).collect();
    let listed: BTreeSet<_> = documented.keys().copied().collect();
    assert!(
        keys == listed,
        "{heading}: {:?}",
        keys.symmetric_difference(&listed).collect::<Vec<_>>()
    );
    let mut wrong = Vec::new();
    for field in fields {
        let mut moved = BTreeSet::new();
        for base in bases {
            let before = run(base);
            for text in texts(field).into_iter().filter(|text| field.read(text).unwrap().is_ok()) {
                let after = run(&base.changed(&vec![(field.key, text.to_owned())]));
                moved.extend(
                    after.iter().filter(|check| !before.contains(check)).map(|check| check.id),
                );
            }
        }
        let claimed = &documented[field.key];
        if !claimed.is_subset(&moved) || claimed.is_empty() && !moved.is_empty() {
            wrong.push(format!("{} moves {moved:?}", field.key));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_field_of_a_gear_spindle() {
    let extra = gear::enquiry(&Entries::default()).extra.form;
    let fields: Vec<_> = gear::FORM.iter().chain(extra).collect();
    let bases =
        ["", "neckEngagementMm=200 topOffsetMm=20 bottomOffsetMm=20 shiftingMm=50", LOG].map(stand);
    audit("Gear", &fields, &bases, &|entries| {
        let edits: Vec<_> = entries.iter().map(|(key, text)| format!("{key}={text}")).collect();
        checks("A2AD1C2802300", &edits.join(" "))
    });
}

#[test]
fn every_field_of_a_universal_shaft() {
    let extra = universal::enquiry(&Entries::default()).extra.form;
    let fields: Vec<_> = universal::FORM.iter().chain(extra).collect();
    let full = "motorKnm=9 gearRatio=1 motorCutOutKnm=20 minRollDiameterMm=400 speedLimitRpm=900 drivenShaftMm=150
        driveShaftMm=150 wheelLoadKg=900 wheelFriction=0.2 wheelDiameterMm=900 drivenWheels=2 frequencyHz=10
        motorInertia=9 rollInertia=9 horizontalAngleDeg=1 verticalAngleDeg=1";
    let stages = (1..=4)
        .map(|n| format!("stage{n}Knm=9 stage{n}Rpm=90 stage{n}Pct=9 "))
        .collect::<Vec<_>>()
        .concat();
    let guided = "distributionFactor= overloadFactor= serviceFactor= lifeFactor= shocks=CT driveClass=U motorKnm=90";
    let code = universal::Code::parse("AC39.2000").unwrap();
    let bases = [
        duty(""),
        duty(full),
        duty(&stages),
        duty(
            "minCentresMm= gearRatio=2 frequencyHz=10 motorInertia=9 rollInertia=9 shaftStiffness=900",
        ),
        duty(&format!("{LOG} logMeanKnm=15 load=pulsating")),
        edited(duty(guided), "use=single overloads=ksMin service=light"),
        edited(duty(guided), "shocks= driveClass="),
    ];
    audit("Universal", &fields, &bases, &|entries| {
        universal::check(&code, &universal::Duty::new(&universal::Duty::read(entries)))
    });
}

#[test]
fn every_field_of_a_calculator() {
    let fields: Vec<_> = CALCULATORS.iter().flat_map(|calculator| calculator.form).collect();
    audit(
        "Drive-line",
        &fields,
        &[Entries::default(), Entries::of(&[("bearing.ratingKn", "80"), ("bearing.lifeH", "1")])],
        &|entries| {
            let findings =
                CALCULATORS.iter().flat_map(|calculator| calculator.assess(entries).findings);
            findings.map(|finding| finding.check).collect()
        },
    );
}
