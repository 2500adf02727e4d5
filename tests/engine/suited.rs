//! The design that an engineer would order.

use super::support::{
    api_check, assessed, edited, field, given, mentions, opened, ordinary_stands, say, stand,
};
use super::universal_support::{duty, wizard};
use crate::base::check::Verdict;
use crate::base::form::Entries;
use crate::base::text::Msg;
use crate::entry::api::{self, Selected};

/// Plainest first.
const GRADES: &str = "EDCBA";
const COLD: &str = "millType=oneWayCold motorPowerKw=300";

fn grade(code: &str) -> usize {
    GRADES.find(&code[5..6]).unwrap()
}

fn size(code: &str) -> u8 {
    code[6..8].parse().unwrap()
}

fn best(entries: &Entries) -> Selected {
    api::recommend(&given(entries)).unwrap().remove(0)
}

fn shafts(duty: &Entries) -> Vec<Selected> {
    api::recommend_shaft(&given(duty)).unwrap()
}

fn used(id: &str, code: &str, entries: &Entries) -> f64 {
    let check = api_check(code, entries).checks.into_iter().find(|check| check.id == id).unwrap();
    check.demand.unwrap() / check.capacity.unwrap()
}

fn words<'a>(messages: impl IntoIterator<Item = &'a Msg>) -> String {
    messages.into_iter().map(say).collect::<Vec<_>>().join("\n")
}

fn cautions(entries: &Entries) -> String {
    words(assessed(entries).cautions.iter().map(|note| &note.message))
}

fn suits(code: &str, stand: &Entries) -> bool {
    let figure = |key| stand.get(key).parse::<f64>().unwrap();
    let is_hard = figure(field("loadAngleDeg")) > 2.0
        || figure(field("motorMaxRpm")) / figure(field("gearRatio")) > 500.0;
    let wanted = match stand.get_by_key("millType") {
        "reversingHot" => 3,
        "oneWayCold" if !is_hard => 1,
        _ => 2,
    };
    let is_light = || grade(code) > 0 && used("fatigueTorque", code, stand) <= 0.5;
    grade(code) >= wanted || grade(code) + 1 == wanted && is_light()
}

#[test]
fn the_ordinary_stands_get_suited_spindles_without_oversize() {
    let sizes = &crate::products::gear::catalogue::catalogue().sizes;
    let step = |code: &str| sizes.iter().position(|own| *own == size(code)).unwrap();
    let mut passing = 0;
    for [stand, _] in ordinary_stands() {
        let Selected { code, verdict, .. } = best(&stand);
        assert_eq!(assessed(&stand).code_text(), code);
        assert_eq!(
            &code[4..5] == "5",
            stand.get_by_key("millType").starts_with("reversing"),
            "{code}"
        );
        if verdict == "pass" {
            passing += 1;
            assert!(suits(&code, &stand), "{code} for {}", stand.get_by_key("name"));
            let others = api::select(&code, &given(&stand)).unwrap().into_iter();
            let rivals: Vec<_> =
                others.filter(|one| one.verdict == "pass" && suits(&one.code, &stand)).collect();
            let most = rivals.iter().map(|one| step(&one.code)).min().unwrap() + 2;
            let within = rivals.iter().filter(|one| step(&one.code) <= most);
            assert_eq!(
                within.min_by_key(|one| (grade(&one.code), size(&one.code))).unwrap().code,
                code
            );
        }
    }
    assert!(passing >= 48, "{passing}");
}

#[test]
fn the_lowest_grade_stays_a_choice_and_offers_the_suited_design() {
    let cheapest = stand(&format!("{COLD} prefer=lowestGrade"));
    let (own, suited) = (assessed(&cheapest), best(&stand(COLD)).code);
    assert_eq!((grade(&own.code_text()), own.verdict, grade(&suited)), (0, Verdict::Pass, 1));
    mentions(&cautions(&cheapest), &["Material E does not suit", "D or better", &suited]);
    let fix = own.cautions.iter().find_map(|note| note.fix.as_ref()).unwrap();
    assert_eq!(assessed(&cheapest.changed(&fix.changes)).code_text(), suited);
    assert_eq!(cautions(&stand(COLD)), "");
}

#[test]
fn an_unsuited_material_changes_no_verdict() {
    let picked = opened("A2AB1E2802300", COLD);
    assert_eq!(assessed(&picked).verdict, Verdict::Pass);
    mentions(&cautions(&picked), &["Material E does not suit"]);
    mentions(
        &api_check("A2AB1E2802300", &stand(COLD)).notes.join(" "),
        &["Material E does not suit"],
    );
}

#[test]
fn a_reserve_is_left_unused_or_missed_aloud() {
    assert_eq!(best(&stand("")).code, "A2AB1C2802300");
    let code = best(&stand("reservePct=20")).code;
    assert!(used("fatigueTorque", &code, &stand("")) <= 0.8, "{code}");
    // 103.59 of 107.27 kNm.
    mentions(&cautions(&opened("A2AB1C2802300", "reservePct=20")), &["leaves 3 %", "20 %"]);

    let light = "powerKw=2000 minCentresMm=900 angleDeg=1 lifeConstant=";
    let [plain, spare] =
        [0, 30].map(|pct| shafts(&duty(&format!("{light} reservePct={pct}"))).remove(0).code);
    assert!(used("staticTorque", &plain, &duty(light)) > 0.7);
    assert!(used("staticTorque", &spare, &duty(light)) <= 0.7);
}

#[test]
fn the_review_says_what_a_pass_rests_on() {
    let assumed = words(&assessed(&stand("")).assumptions);
    // Mo may rise to 107.27 / 103.59. Po and TAF hold to the top of their ranges.
    mentions(
        &assumed,
        &["From 104 % this design would fail", "Roll-end bore: 2", "Pinion-end bore: 1"],
    );
    assert_eq!(assumed.matches("would fail").count(), 1);
    let chosen =
        words(&assessed(&stand("continuousOverloadPct=100 rollBore=2 pinionBore=1")).assumptions);
    assert!(!chosen.contains("would fail") && !chosen.contains("bore"), "{chosen}");
}

#[test]
fn a_spindle_has_an_estimated_weight_and_a_long_one_a_question() {
    let weight = |edits| {
        let rows = assessed(&opened("A2AB1C2802300", edits)).data_sheet.unwrap().rows;
        let (_, kg) = rows.iter().find(|(_, value)| say(value).contains("estimated")).unwrap();
        say(kg)
            .split("kg")
            .next()
            .unwrap()
            .replace(|c: char| !c.is_ascii_digit(), "")
            .parse::<f64>()
            .unwrap()
    };
    // A metre of the Ø211 shaft is 274.5 kg, and the whole lies between that shaft and a Ø365 bar.
    let [short, long] = ["codeDbse=", "codeDbse= dbseMm=3300"].map(weight);
    assert!(
        (long - short - 274.5).abs() <= 10.0 && (631.0..2300.0).contains(&short),
        "{short} {long}"
    );
    let asks = |edits| words(&assessed(&stand(edits)).for_the_maker()).contains("support");
    assert!(asks("dbseMm=6000") && !asks(""));
}

#[test]
fn the_ordinary_duties_get_shafts_with_their_flanges() {
    let mut passing = 0;
    for [_, duty] in ordinary_stands() {
        let all = shafts(&duty);
        assert!(all.len() <= 20);
        for one in &all {
            let flanges =
                one.choices.iter().map(|(key, style)| (field(key), (*style).to_owned())).collect();
            assert_eq!(api_check(&one.code, &duty.changed(&flanges)).verdict, one.verdict);
            assert!(one.verdict != "fail" && !one.code.starts_with(['E', 'H']), "{}", one.code);
        }
        let in_wizard = assessed(&edited(duty, "product=universal"));
        match all.first() {
            Some(first) => assert_eq!(in_wizard.code_text(), first.code),
            None => mentions(&words(&in_wizard.no_fit), &["No design in the catalogue fits"]),
        }
        passing += usize::from(in_wizard.verdict == Verdict::Pass);
    }
    assert!(passing >= 30, "{passing}");
}

const SLOW: &str = "angleDeg=1 lifeConstant= minCentresMm=900";

#[test]
fn each_end_gets_the_plainest_flange_that_takes_its_shaft() {
    // Size 28 of series B bores its hub up to Ø150, and its cylinder further.
    let ends = format!("{SLOW} drivenShaftMm=180 driveShaftMm=120");
    let first = shafts(&duty(&ends)).remove(0);
    assert_eq!(
        Vec::from_iter(first.choices),
        [("driveFlange", "hubInner"), ("drivenFlange", "cylinderInner")]
    );
    mentions(
        &words(&assessed(&wizard("", &ends)).assumptions),
        &["Flange at the driven end: Cylind"],
    );
    let named = shafts(&duty(&format!("{ends} drivenFlange=hubInner")));
    assert!(named.iter().all(|one| one.choices["drivenFlange"] == "hubInner"));
}

#[test]
fn the_vertical_series_are_for_vertical_stands() {
    let first = |edits: &str| {
        shafts(&duty(&format!("{SLOW} maxLengthMm=2100 {edits}")))
            .first()
            .map(|one| one.code.clone())
    };
    assert!(first("vertical=true").unwrap().starts_with(['E', 'H']));
    // No other series is rated for 20°.
    assert_eq!(first("angleDeg=20"), None);
}

#[test]
fn a_telescope_keeps_stroke_at_both_ends() {
    let code = shafts(&duty(&format!("{SLOW} minLengthMm=1500 maxLengthMm=1700"))).remove(0).code;
    let [length, stroke] = [5..9, 10..14].map(|digits| code[digits].parse::<u32>().unwrap());
    assert!(length <= 1490 && length + stroke >= 1710, "{code}");
}

#[test]
fn no_shaft_is_offered_without_loads_or_lengths() {
    for lacking in ["powerKw=", "minLengthMm=", "load="] {
        assert_eq!(shafts(&duty(lacking)).len(), 0);
    }
}
