//! Finds which checks read each field, by changing the field.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::super::support::{checks, edited, stand};
use super::super::universal_support::duty;
use crate::base::check::Check;
use crate::base::form::{Entries, Field, Input, YES};
use crate::features::driveline::CALCULATORS;
use crate::products::{gear, universal};
use crate::sizing::Product;

/// The ids of the checks, by the field's key.
pub(crate) type Readers = BTreeMap<&'static str, BTreeSet<&'static str>>;

pub(crate) static OF_GEAR: LazyLock<Readers> = LazyLock::new(of_gear);
pub(crate) static OF_UNIVERSAL: LazyLock<Readers> = LazyLock::new(of_universal);
pub(crate) static OF_CALCULATORS: LazyLock<Readers> = LazyLock::new(of_calculators);

const LOG: &str = "logPlace=spindle logTorqueKnm=9 logPeakKnm=20 logStepS=0.001";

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

fn readers(
    fields: impl Iterator<Item = &'static Field>,
    bases: &[Entries],
    run: &dyn Fn(&Entries) -> Vec<Check>,
) -> Readers {
    let of_field = |field: &'static Field| {
        let mut moved = BTreeSet::new();
        for base in bases {
            let before = run(base);
            for text in texts(field).into_iter().filter(|text| field.read(text).unwrap().is_ok()) {
                let after = run(&base.changed(&vec![(field, text.to_owned())]));
                let changed = after.iter().filter(|check| !before.contains(check));
                moved.extend(changed.map(|check| check.id.name()));
            }
        }
        (field.key, moved)
    };
    fields.map(of_field).collect()
}

fn of_gear() -> Readers {
    let fields = gear::FORM.iter().chain(gear::GearSpindle.forms().enquiry);
    let bases =
        ["", "neckEngagementMm=200 topOffsetMm=20 bottomOffsetMm=20 shiftingMm=50", LOG].map(stand);
    readers(fields, &bases, &|entries| {
        let edits: Vec<_> = entries.iter().map(|(key, text)| format!("{key}={text}")).collect();
        checks("A2AD1C2802300", &edits.join(" "))
    })
}

fn of_universal() -> Readers {
    let fields = universal::FORM.iter().chain(universal::UniversalShaft.forms().enquiry);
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
    readers(fields, &bases, &|entries| {
        universal::check(&code, &universal::Duty::new(&universal::Duty::read(entries)))
    })
}

fn of_calculators() -> Readers {
    let fields = CALCULATORS.iter().flat_map(|calculator| calculator.form);
    let bases =
        ["", "bearing.ratingKn=80 bearing.lifeH=1"].map(|own| edited(Entries::default(), own));
    readers(fields, &bases, &|entries| {
        let findings = CALCULATORS.iter().flat_map(|own| own.assess(entries).findings);
        findings.map(|finding| finding.check).collect()
    })
}

#[test]
fn a_check_reads_every_field_but_these() {
    let unread = |readers: &Readers| -> BTreeSet<_> {
        readers.iter().filter(|(_, ids)| ids.is_empty()).map(|(key, _)| *key).collect()
    };
    let gear =
        "name prefer reservePct rolled standCount cycleTimeS cycleEveryS yearlyTonnes drivenRolls
        ambientC rollChange contaminants insertRing insertRingAlignment aligningDevice";
    let universal = "name prefer reservePct layout bearingSpanMm overhangMm drivenShaftLengthMm
        driveShaftLengthMm gearInputs gearOutputs gearInputRoomMm intermittent verticalChange quickRelease
        hubConnection overhaul installation operation ambient motorType powerRange motorShaft coupling
        gearInputShaft torqueSplit rollEndShape position";
    for (readers, keys) in [(&OF_GEAR, gear), (&OF_UNIVERSAL, universal), (&OF_CALCULATORS, "")] {
        assert_eq!(unread(readers), keys.split_whitespace().collect());
    }
}
