//! Notes, assumptions and the erratum, as the user reads them. The stands are made up.

use super::support::{SIZE_28, assess, capacity, mentions, near, opened, say};

fn notes(code: &str, edits: &str) -> String {
    assess(&opened(code, edits)).notes.iter().map(|note| say(&note.message)).collect()
}

#[track_caller]
fn noted(words: &str, with: &str, without: &str) {
    mentions(&notes(SIZE_28, with), &[words]);
    assert!(!notes(SIZE_28, &format!("{with} {without}")).contains(words), "{words} {without}");
}

#[test]
fn advice_is_given_only_where_it_applies() {
    noted("high-angle", "loadAngleDeg=1.51", "loadAngleDeg=1.5");
    noted("high-angle", "loadAngleDeg=2", "rollHead=E pinionHead=F");
    noted("G or H", "overloadProtection=yes", "shaft=G");
    noted("tubular", "highStiffness=yes shaft=A", "shaft=B");
    noted("head L", "vertical=yes", "pinionHead=L");
    noted("shaft L or head V", "circulatingOil=yes", "shaft=L");
    noted("roll change", "rollChangeAngleDeg=5", "rollChangeAngleDeg=");
    noted("short method, possibly", "rollHead=B rollNeckDiameterMm=226", "rollNeckDiameterMm=225");
}

#[test]
fn a_factor_is_noted_only_outside_the_catalogues_range() {
    noted("outside", "continuousOverloadPct=136", "continuousOverloadPct=135");
    noted("outside", "peakOverloadPct=149", "peakOverloadPct=150");
    noted("outside", "serviceFactor=2.24", "serviceFactor=2.25");
    noted("outside", "tafPct=119", "tafPct=1.2");
    noted("outside", "tafPct=2.21", "tafPct=2.2");
}

#[test]
fn offsets_estimate_the_angle() {
    // atan(75 / (2300 - 75 - 75)) = 1.998°
    noted("angle of 2°", "topOffsetMm=20 bottomOffsetMm=75", "loadAngleDeg=2");
}

#[test]
fn both_suitability_matrices_are_shown() {
    mentions(&notes(SIZE_28, ""), &["catalogue suits", "medium speed", "high speed"]);
}

#[test]
fn defaults_are_shown_as_assumed() {
    let assumed =
        |edits| assess(&opened(SIZE_28, edits)).assumptions.iter().map(say).collect::<String>();
    mentions(&assumed(""), &["60 %", "Mo: 100 %", "Po: 200 %", "TAF: 170 %", "K1: 2.75"]);
    assert!(!assumed("tafPct=170").contains("TAF"));
}

#[test]
fn fields_say_how_they_were_read() {
    let echoes = assess(&opened(SIZE_28, "tafPct=1.5")).echoes;
    let said: String = echoes.iter().map(|echo| say(&echo.note.message)).collect();
    mentions(&said, &["factor: 1.5 = 150 %", "33.19 rpm"]);
}

#[test]
fn the_erratum_is_used_and_told() {
    let code = "A2FB1C2302300";
    near(capacity("peakTorque", code, ""), 427.0);
    near(capacity("peakTorque", code, "method=leaflet"), 427.0);
    mentions(&notes(code, ""), &["962", "427"]);
    let findings = assess(&opened(code, "")).findings;
    let peak = findings.iter().find(|finding| finding.check.id == "peakTorque").unwrap();
    mentions(&say(&peak.message), &["962", "427"]);
    assert!(!notes("H2FB1C2302300", "").contains("962"));
}
