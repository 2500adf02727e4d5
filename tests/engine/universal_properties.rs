//! What holds for any duty and any universal shaft. The cases are generated from a fixed seed.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::properties::{config, status_of};
use super::report::make;
use super::support::{edited, field, fixes_mend};
use super::universal_support::{assess, duty, wizard};
use crate::base::check::{Source, Status, Verdict};
use crate::base::form::Entries;
use crate::base::text::{Locale, Msg, Suffix};
use crate::entry::job::Document;
use crate::products::universal::catalogue::catalogue;
use crate::products::universal::{Code, Design, Duty, FORM, Part, UniversalShaft, check};
use crate::products::{open_code, read_code};
use crate::project::Project;
use crate::sizing::{Assessment, Sizer};

const EDITS: &str = "powerKw= powerKw=50 powerKw=9000 powerKw=900000 speedRpm=20 maxSpeedRpm= \
    maxSpeedRpm=9000 load= load=uniform angleDeg=0 angleDeg=12 angleDeg=40 angleDeg= graphSize= \
    minCentresMm= minCentresMm=200 minCentresMm=1400 driveCentresMm=600 minLengthMm= minLengthMm=200 \
    minLengthMm=1500 maxLengthMm= maxLengthMm=2300 maxLengthMm=9000 lifeConstant= lifeConstant=9 \
    speedLimitRpm=500 secondAngleDeg=5.2 verticalAngleDeg=2 drivenShaftMm=200 driveShaftMm=120 \
    drivenFlange=dowelOuter driveFlange=cylinderOuter longPeaks=yes lifeFactor= service=heavy \
    layout=W bearingSpanMm=400 overhangMm=0 stage1Knm=0 stage2Pct=? frequencyHz=20 drivenWheels=2 \
    torqueKnm=40 peakTorqueKnm=300 cutOutKnm=10 motorKnm=9 gearRatio=8 minRollDiameterMm=300 ambientC=120 \
    serviceFactor=0.5 use=single shocks=VHS graphSize=22";
/// Figures that replace no default and no derived figure.
const FURTHER: [&str; 12] = [
    "torqueKnm=1",
    "peakTorqueKnm=30",
    "normalKnm=1",
    "cutOutKnm=30",
    "motorPowerKw=1",
    "motorCutOutKnm=1",
    "minRollDiameterMm=350",
    "maxRollDiameterMm=9000",
    "minAngleDeg=0",
    "secondAngleDeg=4",
    "speedLimitRpm=90000",
    "drivenShaftMm=100",
];
const GROUPS: [&str; 5] = [
    "",
    "stage1Knm=30 stage1Rpm=100 stage1Pct=10",
    "frequencyHz=10 motorInertia=100 rollInertia=300",
    "wheelLoadKg=40000 wheelFriction=0.2 wheelDiameterMm=900 drivenWheels=2",
    "layout=W bearingSpanMm=400 overhangMm=300",
];
const PICKERS: [&str; 4] = ["series", "execution", "drivenFlange", "driveBore"];

fn code() -> impl Strategy<Value = String> {
    let length = prop_oneof![Just(2000), 1..5000, 1..=99_999];
    let stroke = prop_oneof![Just(0), 0..900];
    (0..catalogue().shafts.len(), 0..99usize, length, stroke).prop_map(|(shaft, nth, lz, la)| {
        let shaft = &catalogue().shafts[shaft];
        let execution = shaft.executions.chars().cycle().nth(nth).unwrap();
        format!("{}{execution}{}.{lz:04}.{la:04}", shaft.series, shaft.size)
    })
}

fn edits() -> impl Strategy<Value = String> {
    (select(&GROUPS[..]), subsequence(EDITS.split(' ').collect::<Vec<_>>(), 0..6))
        .prop_map(|(group, edits)| format!("{group} {}", edits.join(" ")))
}

/// A code as opened, as picked on the map, or left to the recommendation.
fn entries() -> impl Strategy<Value = Entries> {
    let mode = select(vec!["", "codeLengths=", "shaftSize=", "shaftSize= shaftType="]);
    (code(), edits(), mode).prop_map(|(code, edits, mode)| edited(wizard(&code, &edits), mode))
}

fn text() -> impl Strategy<Value = String> {
    let pieces = select("0123456789 .,°-eABDEСß{}".chars().collect::<Vec<_>>());
    let chars = prop_oneof![9 => pieces, 1 => any::<char>()];
    prop::collection::vec(chars, 0..10).prop_map(|chars| chars.into_iter().collect())
}

fn messages(assessment: Assessment) -> Vec<Msg> {
    let mut all = assessment.for_the_maker();
    all.extend(assessment.inputs().into_iter().flat_map(<[Msg; 2]>::from));
    all.extend([assessment.assumptions, assessment.map.advice].concat());
    for finding in assessment.findings {
        all.extend([finding.title(), finding.check.id.title().then(Suffix::SHORT)]);
        all.extend(finding.sources.iter().map(Source::label));
        all.extend(finding.working);
        all.extend(finding.fix.map(|fix| fix.label).into_iter().chain([finding.message]));
    }
    let echoes = assessment.echoes.into_iter().map(|echo| echo.note);
    all.extend(assessment.notes.into_iter().chain(echoes).map(|note| note.message));
    all.extend(assessment.code.into_iter().flat_map(|s| [s.meaning, s.name.title()]));
    all.extend(assessment.sheets.into_iter().flat_map(|s| s.rows).flat_map(<[Msg; 2]>::from));
    all
}

#[track_caller]
fn worded(messages: impl IntoIterator<Item = Msg>) {
    worded_in(&Locale::default(), messages);
}

#[track_caller]
fn worded_in(locale: &Locale, messages: impl IntoIterator<Item = Msg>) {
    for said in messages.into_iter().map(|message| locale.say(&message)) {
        assert!(!said.is_empty() && !said.contains("NaN") && !said.contains("inf"), "{said}");
    }
}

#[test]
fn every_part_can_be_worded() {
    for shaft in &catalogue().shafts {
        let flanges = "ABCDEFGHJKLMNP".chars().zip(1..).map(|(letter, bore)| ('E', letter, bore));
        let spares = "ABC".chars().zip(1..).map(|(letter, design)| ('D', letter, design));
        for (group, letter, design) in flanges.chain(spares.filter(|_| shaft.series != 'S')) {
            let code = format!("{group}{letter}.{}{design:02}.1000", shaft.name());
            let part = Part::parse(&code).unwrap();
            assert_eq!(part.to_string(), code);
            worded(part.segments().into_iter().flat_map(|s| [s.meaning, s.name.title()]));
            worded(part.facts().into_iter().flat_map(<[Msg; 2]>::from));
            worded(
                part.findings().into_iter().flat_map(|finding| [finding.title(), finding.message]),
            );
        }
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn a_further_figure_never_mends_a_failure(code in code(), edits in edits(), further in select(&FURTHER[..])) {
        let verdict = |edits: &str| Verdict::of(&check(&Code::parse(&code).unwrap(), &Duty::new(&Duty::read(&duty(edits)))));
        let is_new = duty(&edits).get_by_key(further.split('=').next().unwrap()).is_empty();
        if is_new && verdict(&edits) == Verdict::Fail {
            let after = verdict(&format!("{edits} {further}"));
            prop_assert!(after >= Verdict::Incomplete);
        }
    }

    #[test]
    fn no_passing_shaft_carries_more_than_its_rating(power in 1000..80_000, factors in [0.1..1.5, 0.1..1.5, 0.1..1.5]) {
        let [sf, kl, ks]: [f64; 3] = factors;
        let edits = format!("angleDeg=1 powerKw={power} serviceFactor={sf:.4} lifeFactor={kl:.4} overloadFactor={ks:.4}");
        let checks = check(&Code::parse("BC31.2000").unwrap(), &Duty::new(&Duty::read(&duty(&edits))));
        prop_assert!(f64::from(power) / 750.0 * 0.66 * 9.6 <= 167.0 || Verdict::of(&checks) == Verdict::Fail);
    }

    #[test]
    fn a_code_survives_print_and_parse(code in code()) {
        for typed in [code.to_lowercase(), code.replace('.', "")] {
            prop_assert_eq!(&read_code(&typed).unwrap().text, &code);
        }
        prop_assert_eq!(assess(&open_code(&code).unwrap()).code_text(), code);
    }

    #[test]
    fn more_power_never_mends_a_failure(
        code in code(), edits in edits(), power in 1..20_000, more in 1..20_000,
    ) {
        let code = Code::parse(&code).unwrap();
        let at = |kw| check(&code, &Duty::new(&Duty::read(&duty(&format!("{edits} powerKw={kw}")))));
        let (before, after) = (at(power), at(power + more));
        prop_assert!(before.iter().all(|b| status_of(b.id, &after) == Status::Fail || !b.fails()));
    }

    #[test]
    fn a_fix_removes_its_failure_and_adds_none(entries in entries()) {
        fixes_mend(&entries);
    }

    #[test]
    fn no_length_does_better_than_the_one_offered(
        code in code(), shortest in 400..4500u32, travel in prop_oneof![Just(0), 0..700u32],
    ) {
        let edits = format!("codeLengths= minLengthMm={shortest} maxLengthMm={}", shortest + travel);
        let design = Design::new(&wizard(&code, &edits));
        let offered = design.code().unwrap();
        let status = |code| check(&code, &design.duty).iter().find(|c| c.id == "length").unwrap().status;
        let printed = offered.shaft.lengths(offered.execution);
        let mut lengths: Vec<_> = (1..=shortest).rev().step_by(50).collect();
        lengths.extend((1..shortest).filter(|mm| printed.is_some_and(|p| [p.least, p.printed_up_to()].contains(&f64::from(*mm)))));
        for length in lengths {
            let other = Code { length: Some(length), compensation: shortest + travel - length, ..offered };
            prop_assert!(status(other) != Status::Pass || status(offered) == Status::Pass, "{other} beats {offered}");
        }
    }

    #[test]
    fn no_text_breaks_a_parser_or_an_assessment(
        text in text(), start in 0..13usize, typed_in in select(Vec::from_iter(FORM)),
        choice in select(vec!["series", "shaftSize", "shaftType", "codeLengths", "drivenBore"]),
    ) {
        for code in ["DA100.3810.0500", "EH.C2201.0295", "DB.C2201.2850"] {
            worded(read_code(&format!("{}{text}", &code[..start])).err());
        }
        let mut entries = wizard("BC31.2000", "");
        entries.set(typed_in, &text);
        entries.set_by_key(choice, &text);
        let assessment = assess(&entries);
        let readable = assessment.values.problems().next().is_none();
        prop_assert!(readable || assessment.verdict >= Verdict::Incomplete);
        worded(messages(assessment));
    }

    #[test]
    fn every_assessment_can_be_worded_and_drawn(entries in entries()) {
        let assessment = assess(&entries);
        let drawn = format!("{:?}", assessment.picture.draw(&Locale::complete()));
        prop_assert!(!drawn.contains("NaN"));
        worded(messages(assessment));
    }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn every_card_and_document_can_be_made(entries in entries()) {
        for card in PICKERS.iter().flat_map(|picker| UniversalShaft.cards(field(picker), &entries)) {
            worded([Some(card.name), card.detail, card.warning.map(|w| w.1)].into_iter().flatten());
        }
        for section in crate::products::universal::enquiry(&entries).sections {
            let items = section.items.into_iter().flat_map(|item| [Some(item.label), item.value]);
            worded_in(&Locale::complete(), items.flatten().chain([section.title]));
        }
        let mut project = Project::new();
        project.add(entries);
        prop_assert!(make(Document::Report, &project, None).unwrap().starts_with(b"%PDF"));
    }
}
