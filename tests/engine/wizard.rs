//! The wizard's model, on stand 5 and made-up edits to it.

use super::support::{assess, edited, field, mentions, opened, say, stand};
use crate::base::check::{Status, Verdict};
use crate::base::form::{Entries, Fix};
use crate::base::text::CheckId;
use crate::products::gear::{FORM, GearSpindle};
use crate::products::open_code;
use crate::sizing::{Card, Sizer};

#[track_caller]
fn shows(entries: &Entries, code: &str, verdict: Verdict) {
    let assessment = assess(entries);
    assert_eq!((assessment.code_text().as_str(), assessment.verdict), (code, verdict));
}

/// A failure's sentence and its fix.
fn failure(entries: &Entries, id: &str) -> (String, Fix) {
    let finding = assess(entries).findings.into_iter().find(|f| f.check.id == id).unwrap();
    (say(&finding.message), finding.fix.unwrap())
}

fn card(picker: &'static str, symbol: &str, entries: &Entries) -> Card {
    GearSpindle
        .cards(field(picker), entries)
        .into_iter()
        .find(|card| card.symbol == symbol)
        .unwrap()
}

#[test]
fn an_empty_wizard_recommends_nothing() {
    shows(&Entries::default(), "A2AB1········", Verdict::Incomplete);
    assert_eq!(assess(&Entries::default()).map.recommended, None);
}

#[test]
fn every_field_is_on_a_step() {
    for field in FORM {
        assert!(GearSpindle.steps().iter().any(|step| step.holds(field)), "{}", field.key);
    }
}

#[test]
fn the_recommendation_follows_the_inputs() {
    shows(&stand(""), "A2AB1C2802300", Verdict::Pass);
    shows(&stand("motorPowerKw=200"), "A2AB1D2802300", Verdict::Pass);
    shows(&stand("motorPowerKw=500"), "A2AB1C2802300", Verdict::Pass);
    shows(&stand("motorPowerKw=200 prefer=lowestGrade"), "A2AB1E2802300", Verdict::Pass);
    shows(&stand("motorPowerKw=500 prefer=lowestGrade"), "A2AB1D3102300", Verdict::Pass);
    shows(&stand("motorPowerKw=900"), "C2AB1B2802300", Verdict::Pass);
    shows(&stand("groundTeeth=yes"), "C2AB1C2802300", Verdict::Pass);
}

#[test]
fn the_map_shows_the_window_between_too_weak_and_too_big() {
    let map = assess(&stand("")).map;
    let cells = map.cells.iter().flatten();
    assert_eq!(cells.filter(|cell| cell.verdict == Verdict::Pass).count(), 9);
    // Material C is the third column; sizes 27, 28 and 32 are rows 4, 5 and 8.
    let limit = |row: usize| map.cells[row * 5 + 2].unwrap().limit;
    assert_eq!([limit(4), limit(8)], [Some(CheckId::FATIGUE_TORQUE), Some(CheckId::ROLL_DIAMETER)]);
    assert_eq!((map.cells.len(), map.recommended), (140, Some(5 * 5 + 2)));
}

#[test]
fn a_picked_cell_stays_until_the_user_returns() {
    let picked = stand("").changed(&GearSpindle.pick(Some(8 * 5 + 2)));
    shows(&edited(picked.clone(), "motorPowerKw=200"), "A2AB1C3202300", Verdict::Fail);
    shows(&picked.changed(&GearSpindle.pick(None)), "A2AB1C2802300", Verdict::Pass);
}

#[test]
fn a_head_too_big_for_the_roll_offers_the_next_size_down() {
    let entries = stand("size=32 material=C");
    let (message, fix) = failure(&entries, "rollDiameter");
    assert_eq!(message, "Head Ø390 does not clear the Ø385 roll.");
    assert_eq!(say(&fix.label), "Use size 31");
    shows(&entries.changed(&fix.changes), "A2AB1C3102300", Verdict::Pass);
}

#[test]
fn an_opened_code_is_kept_as_written_until_it_is_fixed() {
    shows(&open_code("a2fb1c462300").unwrap(), "A2FB1C4602300", Verdict::Incomplete);
    for (code, id, fixed) in [
        ("A2FB1B2802300", "headMaterial", "C2FB1B2802300"),
        ("E2FF1A2802300", "headMaterial", "G2FF1A2802300"),
        ("A2FB1C2802000", "length", "A2FB1C2802300"),
    ] {
        let entries = opened(code, "");
        shows(&entries, code, Verdict::Fail);
        shows(&entries.changed(&failure(&entries, id).1.changes), fixed, Verdict::Pass);
    }
}

#[test]
fn a_fix_holds_the_size_where_the_recommendation_would_move_into_a_new_failure() {
    let entries = stand("rollHead=J rollBore=1 shaft=G pinionHead=A shiftingMm=260");
    let before = assess(&entries).with_status(Status::Fail).count();
    let after = assess(&entries.changed(&failure(&entries, "headEnd").1.changes));
    assert!(after.with_status(Status::Fail).count() < before);
}

#[test]
fn when_nothing_fits_the_advice_quotes_limits_that_work() {
    // Size 31 in material A carries 915 / 2.75 = 332.7 kNm, which is 1927 kW; 2000 kW needs
    // K2 = 1.038, which is 1.31°.
    let map = assess(&stand("motorPowerKw=2000")).map;
    let advice: String = map.advice.iter().map(say).collect();
    assert_eq!(map.recommended, None);
    mentions(&advice, &["at least size 32", "at most size 31", "1°18′", "1927 kW", "than Ø390"]);
    for (edit, verdict) in [
        ("loadAngleDeg=1°18′", Verdict::Pass),
        ("loadAngleDeg=1°19′", Verdict::Fail),
        ("motorPowerKw=1927", Verdict::Pass),
        ("motorPowerKw=1928", Verdict::Fail),
        ("minRollDiameterMm=391", Verdict::Pass),
        ("minRollDiameterMm=390", Verdict::Fail),
    ] {
        assert_eq!(assess(&stand(&format!("motorPowerKw=2000 {edit}"))).verdict, verdict, "{edit}");
    }
}

#[test]
fn every_option_has_a_card_and_one_is_chosen() {
    let heads = [("rollHead", 15), ("pinionHead", 15)];
    let others = [("arrangement", 7), ("shaft", 11), ("rollBore", 5), ("pinionBore", 7)];
    for (picker, count) in heads.into_iter().chain(others) {
        let cards = GearSpindle.cards(field(picker), &stand(""));
        assert_eq!((cards.len(), cards.iter().filter(|c| c.chosen).count()), (count, 1));
    }
}

#[test]
fn a_card_warns_before_it_is_chosen() {
    let entries = stand("");
    let warning = |picker, symbol| card(picker, symbol, &entries).warning.map(|w| w.0);
    assert_eq!(warning("rollHead", "J"), Some(Status::Fail));
    assert_eq!(warning("shaft", "K"), Some(Status::Fail));
    assert_eq!(warning("arrangement", "W/A/X"), Some(Status::Refer));
    assert_eq!(warning("arrangement", "A/C/D"), None);
    let sliding = entries.changed(&card("arrangement", "A/C/D", &entries).changes);
    shows(&sliding, "A2CD1C2802300", Verdict::Pass);
}
