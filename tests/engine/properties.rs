//! What holds for any input. The cases are generated from a fixed seed.

use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};
use proptest::test_runner::{Config, RngSeed};

use super::support::{assess, checks, edited, field, fixes_mend, opened, say, stand, verdict};
use crate::base::check::{Check, Note, Status, Verdict};
use crate::base::form::Entries;
use crate::base::text::{CheckId, Locale, Msg, Suffix};
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::{Code, FORM, GearSpindle};
use crate::products::open_code;
use crate::sizing::{Assessment, Cell, Sizer};

const EDITS: &str = "method=leaflet drive=twin groundTeeth=yes millType=reversingHot millType= \
    motorPowerKw= motorPowerKw=50 motorPowerKw=1500 motorPowerKw=90000 gearRatio=2 gearRatio=0.5 \
    motorMaxRpm= motorMaxRpm=20000 loadAngleDeg=0 loadAngleDeg=2.4 loadAngleDeg=4 loadAngleDeg= \
    minRollDiameterMm=200 minRollDiameterMm=900 pinionCentresMm=1000 pinionCentresMm=330 \
    rollNeckDiameterMm=280 rollNeckFlatsMm= pinionShaftDiameterMm=150 pinionShaftDiameterMm=290 \
    dbseMm= dbseMm=300 shiftingMm=0 shiftingMm=260 minRollCentresMm=350 maxOutsideDiameterMm=360 \
    topOffsetMm=90 bottomOffsetMm=? rollChangeAngleDeg=5 tafPct=3 serviceFactor=1 vertical=yes \
    torqueSharePct=40 overloadProtection=yes highStiffness=yes circulatingOil=yes \
    serviceFactor=0.3 motorCount=2 rollingTorqueKnm=300 peakTorqueKnm=900 spindleMaxRpm=900 rolled=long \
    yieldSafety=3 minStiffness=5000 neckEngagementMm=300 topOffsetChangeMm=300 disengaging=yes";
/// Figures that replace no default and no derived figure.
const FURTHER: &str = "rollingTorqueKnm=20 peakTorqueKnm=100 spindleMaxRpm=70 shiftingMm=0 shiftingMm=100 \
    minRollCentresMm=430 maxRollCentresMm=430 maxRollDiameterMm=430 maxOutsideDiameterMm=2000 topOffsetMm=0 \
    bottomOffsetMm=0 topOffsetMinMm=0 bendingMm=2 rollChangeAngleDeg=1 yieldSafety=1 minStiffness=1 \
    neckEngagementMm=10 vertical=yes highStiffness=yes rolled=long groundTeeth=yes";
const PICKERS: [&str; 6] =
    ["arrangement", "rollHead", "shaft", "pinionHead", "rollBore", "pinionBore"];

pub(crate) fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(197), failure_persistence: None, ..Config::default() }
}

/// A check that is left out has no complaint.
pub(crate) fn status_of(id: CheckId, checks: &[Check]) -> Status {
    checks.iter().find(|check| check.id == id).map_or(Status::Pass, |check| check.status)
}

fn one_of(options: &'static str) -> impl Strategy<Value = &'static str> {
    select(options.split(' ').collect::<Vec<_>>())
}

fn code() -> impl Strategy<Value = String> {
    let head = || one_of("A A A B B B C D E F G H J K L U V W X");
    let size = one_of("22 23 27 28 29 31 32 46 48 80");
    let dbse = prop_oneof![3 => Just(2300), 1 => 1..=99_999];
    let shaft = one_of("A B C D E F G H J K L");
    (head(), 1..=5, shaft, head(), 1..=7, one_of("A B C D E"), size, dbse)
        .prop_map(|(a, b, c, d, e, f, g, h)| format!("{a}{b}{c}{d}{e}{f}{g}{h:05}"))
}

fn edits() -> impl Strategy<Value = String> {
    subsequence(EDITS.split(' ').collect::<Vec<_>>(), 0..6).prop_map(|edits| edits.join(" "))
}

/// A code as opened, as picked on the map, or left to the recommendation.
fn entries() -> impl Strategy<Value = Entries> {
    let free = "exactHeads= size= material= codeDbse= rollHead= shaft= pinionHead= rollBore=";
    let mode = select(vec!["", "exactHeads=", "exactHeads= size= material= codeDbse=", free]);
    (code(), edits(), mode).prop_map(|(code, edits, mode)| edited(opened(&code, &edits), mode))
}

fn text() -> impl Strategy<Value = String> {
    let pieces = select("0123456789 .,'°\"′:/-+eEkWmAСß{}\u{a0}".chars().collect::<Vec<_>>());
    let text = |chars: Vec<char>| chars.into_iter().collect();
    let chars = prop_oneof![9 => pieces, 1 => any::<char>()];
    prop::collection::vec(chars, 0..9).prop_map(text)
}

fn messages(assessment: Assessment) -> Vec<Msg> {
    let note = |note: Note| std::iter::once(note.message).chain(note.fix.map(|fix| fix.label));
    let mut all = [assessment.assumptions, assessment.map.advice].concat();
    for finding in assessment.findings {
        all.extend([finding.title(), finding.check.id.title().then(Suffix::SHORT)]);
        all.extend(finding.sources.iter().map(crate::base::check::Source::label));
        all.extend(finding.working);
        all.extend(note(Note { message: finding.message, fix: finding.fix }));
    }
    let echoes = assessment.echoes.into_iter().map(|echo| echo.note);
    all.extend(assessment.notes.into_iter().chain(echoes).flat_map(note));
    all.extend(assessment.code.into_iter().flat_map(|s| [s.meaning, s.name.title()]));
    all.extend(assessment.map.columns.into_iter().map(|column| column.1));
    all.extend(assessment.values.problems().map(|(_, problem)| problem.message.clone()));
    all
}

fn is_worded(message: &Msg) -> bool {
    let said = say(message);
    !said.is_empty() && !said.contains("NaN") && !said.contains("inf")
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn a_code_survives_print_and_parse(code in code()) {
        prop_assert_eq!(&Code::parse(&code.to_lowercase()).unwrap().to_string(), &code);
        prop_assert_eq!(assess(&open_code(&code).unwrap()).code_text(), code);
    }

    #[test]
    fn more_power_never_improves_a_check(
        code in code(), edits in edits(), power in 1..3000, more in 1..3000,
    ) {
        let at = |power| checks(&code, &format!("{edits} motorPowerKw={power}"));
        let (before, after) = (at(power), at(power + more));
        // Too little power for its shaft ends or its torques is doubted, and a design that fails need not ask for the roll gap.
        let may_improve = |check: &Check| check.reason == "tooLow" || check.id == "figures" || check.id == "rollGap" && Verdict::of(&after) == Verdict::Fail;
        prop_assert!(before.iter().all(|b| status_of(b.id, &after) >= b.status || may_improve(b)));
    }

    #[test]
    fn a_further_figure_never_mends_a_failure(code in code(), edits in edits(), further in one_of(FURTHER)) {
        let is_new = stand(&edits).get_by_key(further.split('=').next().unwrap()).is_empty();
        if is_new && verdict(&code, &edits) == Verdict::Fail {
            let after = verdict(&code, &format!("{edits} {further}"));
            prop_assert!(after >= Verdict::Incomplete);
        }
    }

    #[test]
    fn no_passing_design_carries_more_than_its_peak_rating(
        size in one_of("22 25 28 31"), material in one_of("B C D E"), power in 50..30_000,
        k1 in 0.1..3.0, taf in 0.1..2.0, po in 10..200,
    ) {
        let edits = format!("motorPowerKw={power} serviceFactor={k1:.4} tafPct={taf:.4} peakOverloadPct={po}
            rollNeckDiameterMm=200 rollNeckFlatsMm= pinionShaftDiameterMm=200 minRollDiameterMm=420");
        let td = f64::from(power) * 0.6 * 30.0 / (std::f64::consts::PI * 896.0 / 27.0);
        let tf = catalogue().tables.get("tab04").row(size).unwrap().figure(&format!("{material}.Tf"));
        let passes = verdict(&format!("B2AB1{material}{size}02300"), &edits) == Verdict::Pass;
        prop_assert!(td <= tf || !passes);
    }

    #[test]
    fn the_wizard_agrees_with_a_plain_check(code in code(), edits in edits()) {
        prop_assert_eq!(assess(&opened(&code, &edits)).verdict, verdict(&code, &edits));
    }

    #[test]
    fn a_cell_of_the_map_shows_what_its_design_gets_by_itself(entries in entries(), at: Index) {
        let cells = assess(&entries).map.cells;
        let at = at.index(cells.len());
        let picked = assess(&entries.changed(&GearSpindle.pick(Some(at))));
        let checks: Vec<_> = picked.findings.iter().map(|finding| finding.check).collect();
        prop_assert_eq!(cells[at], Some(Cell::of(&checks)));
    }

    #[test]
    fn a_fix_removes_its_failure_and_adds_none(entries in entries()) {
        fixes_mend(&entries);
    }

    #[test]
    fn no_text_breaks_a_parser(text in text(), start in 0..13usize) {
        let code = format!("{}{text}", &"A2FB1C4602300"[..start]);
        prop_assert!(Code::parse(&code).err().iter().all(is_worded));
        let problems = FORM.iter().filter_map(|field| field.read(&text)?.err());
        prop_assert!(problems.into_iter().all(|problem| is_worded(&problem.message)));
    }

    #[test]
    fn no_text_breaks_an_assessment(text in text(), typed_in in select(Vec::from_iter(FORM))) {
        let mut entries = stand("");
        entries.set(typed_in, &text);
        let assessment = assess(&entries);
        let readable = assessment.values.problems().next().is_none();
        prop_assert!(readable || assessment.verdict >= Verdict::Incomplete);
        prop_assert!(messages(assessment).iter().all(is_worded));
    }

    #[test]
    fn every_check_names_its_source(code in code(), edits in edits()) {
        // These restate the heads' and shafts' own pages, which have no table.
        let of_pages = ["headEnd", "headShaft", "makerDesign", "inputs"];
        for finding in assess(&opened(&code, &edits)).findings {
            let says_so = |line: String| line.contains("our estimate") || line.contains("we assume");
            let is_ours = finding.working.iter().map(say).any(says_so);
            let is_decided = finding.check.status != Status::Missing && finding.check.reason != "specialSize";
            let is_sourced = is_ours || !finding.sources.is_empty() || of_pages.contains(&finding.check.id.name());
            prop_assert!(is_sourced || !is_decided || finding.check.id == "stroke", "{:?}", finding.check.id);
        }
    }

    #[test]
    fn every_assessment_can_be_worded_and_drawn(entries in entries()) {
        let assessment = assess(&entries);
        let drawing = assessment.picture.draw(&Locale::default());
        let drawn = format!("{drawing:?}");
        prop_assert!(!drawn.contains("NaN"));
        for message in messages(assessment) {
            prop_assert!(is_worded(&message), "{}", say(&message));
        }
    }
}

proptest! {
    #![proptest_config(config(20))]

    #[test]
    fn every_card_can_be_worded(entries in entries()) {
        for card in PICKERS.iter().flat_map(|picker| GearSpindle.cards(field(picker), &entries)) {
            let messages = [Some(card.name), card.detail, card.warning.map(|warning| warning.1)];
            prop_assert!(messages.iter().flatten().all(is_worded));
        }
    }
}
