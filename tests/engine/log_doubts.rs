//! What makes a log doubtful or slow, and what does not. Every log here is synthetic.

use serde_json::{Value, json};

use super::log_files::{figure, read_in_pieces, rows};
use super::support::{api_check, mentions, near};
use super::universal_support::{BC31, duty};

const HEADER: &str = "Time [ms];Torque [kNm]";

/// Noise of up to half a kNm, in tenths.
fn noise(at: u32) -> f64 {
    let mixed = at.wrapping_mul(2_654_435_761);
    f64::from(((mixed ^ (mixed >> 15)).wrapping_mul(2_246_822_519) >> 16) % 11) / 10.0 - 0.5
}

/// Idling at 2 kNm, and from row 500 to 1,500 a bar at 90 kNm with a bite of about 300 at row 510.
fn bar(at: u32) -> f64 {
    let bite = 210.0 * (-((f64::from(at) - 510.0) / 5.0).powi(2)).exp();
    noise(at) + if (500..1500).contains(&at) { 90.0 + bite } else { 2.0 }
}

/// 2,000 rows in steps of 2 ms. `cells` gives what follows the time.
fn log(header: &str, cells: impl Fn(u32) -> String) -> String {
    format!("{header}\n{}", rows(2000, |at| format!("{};{}", 2 * at, cells(at))))
}

fn of_values(value: impl Fn(u32) -> f64) -> String {
    log(HEADER, |at| format!("{:.1}", value(at)))
}

fn under(header: &str) -> String {
    log(header, |at| format!("{:.1}", bar(at)))
}

fn with_cell(row: u32, cell: &str) -> String {
    log(HEADER, |at| if at == row { cell.into() } else { format!("{:.1}", bar(at)) })
}

#[track_caller]
fn read(text: &str, mut options: Value) -> Value {
    options["allowDoubts"] = json!(true);
    read_in_pieces(text.as_bytes(), &options, 4099).unwrap()
}

#[track_caller]
fn kinds(text: &str, options: Value) -> String {
    let log = read(text, options);
    let all = log["doubts"].as_array().unwrap().iter().map(|one| one["kind"].as_str().unwrap());
    all.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn have(cases: &[(String, &str)]) {
    let found: Vec<_> = cases.iter().map(|(text, _)| kinds(text, json!({}))).collect();
    assert_eq!(found, cases.iter().map(|case| case.1).collect::<Vec<_>>());
}

#[test]
fn a_header_is_certain_only_if_all_of_it_is_known() {
    have(&[
        (under("Zeit [ms];Drehmoment Spindel oben Istwert [kNm]"), ""),
        (under("Время, мс;Крутящий момент на шпинделе, кН·м"), ""),
        (under("Stand 5, exported 17.03.2026\n\nTIME_MS;F3_TORQUE_KNM"), ""),
        (under("Time [ms];Torque filtered [kNm]"), "torqueColumn"),
        (under("Time [ms];Torque /10 [kNm]"), "torqueColumn"),
        (under("Time [ms];Sollmoment [kNm]"), "torqueColumn"),
        (under("Time [ms];Torque"), "torqueUnit"),
        (under("Time [ms];Torque [kNm]\nms;Nm"), "torqueUnit"),
        (under("Time;Torque [kNm]"), "timeUnit"),
        (under("Takt;Torque [kNm]"), "timeColumn timeUnit"),
        (under(&format!("All values in 10 kNm\n{HEADER}")), "scale"),
        (under(&format!("Gain = 2,5\n{HEADER}")), "scale"),
        (under(&format!("Zero offset;0\nGain;1\n{HEADER}")), ""),
        (under(&format!("Offset;-12\n{HEADER}")), "offset"),
    ]);
    let per_cent = under("100 % = 80 kNm\nTime [ms];Torque [%]");
    assert_eq!(
        [80, 5].map(|rated| kinds(&per_cent, json!({ "ratedTorqueKnm": rated }))),
        ["", "rated"]
    );
}

#[test]
fn a_loss_is_a_doubt_next_to_a_load_and_a_marker_anywhere() {
    have(&[
        (with_cell(100, "NaN"), ""),
        (with_cell(900, "NaN"), "gap"),
        (with_cell(100, "-9999"), "dropOut"),
        (with_cell(100, "0"), ""),
        (with_cell(900, "0"), "dropOut"),
        (with_cell(100, "3276.7"), "dropOut"),
        (with_cell(900, ">500"), "dropOut gap"),
        (with_cell(900, "90;5"), "gap"),
        (under(HEADER) + "End of export\n", ""),
        (under(HEADER) + "Max;780\n", "gap"),
        (under(HEADER) + &under(HEADER), "secondHeader"),
    ]);
}

#[test]
fn only_a_peak_that_is_cut_off_is_a_flat_top() {
    let clean = |at| bar(at) - noise(at);
    have(&[
        (of_values(|at| bar(at).min(240.0)), "flatTop"),
        (of_values(|at| -bar(at).min(80.0)), "flatTop"),
        (of_values(|at| clean(at).min(240.0)), "flatTop"),
        (of_values(|at| bar(at).min(180.0 + f64::from(at % 2) / 5.0)), "flatTop"),
        (of_values(|at| if (600..620).contains(&at) { 400.0 + noise(at) } else { bar(at) }), ""),
        (of_values(bar), ""),
        (of_values(clean), ""),
        (of_values(|at| clean(at).min(90.0)), ""),
        (of_values(|at| if at < 500 { 0.0 } else { bar(at) }), ""),
        (of_values(|at| (90.0 + noise(at) * 1.2).round()), ""),
        (of_values(|at| 90.0 + noise(at)), ""),
        (of_values(|at| f64::from(at.min(100))), ""),
    ]);
}

#[test]
fn a_fast_step_that_repeats_or_interpolates_is_slow() {
    let step = |text: String| figure(&read(&text, json!({})), "stepS");
    let knot = |at: u32| 90.0 + 40.0 * noise(at / 50) + f64::from(at / 50) / 7.0;
    near(step(of_values(knot)), 0.1);
    let between = |at: u32| knot(at) + (knot(at + 50) - knot(at)) * f64::from(at % 50) / 50.0;
    near(step(log(HEADER, |at| format!("{:.3}", between(at)))), 0.1);
    near(step(of_values(bar)), 0.002);
    near(step(of_values(|at| if at % 200 < 100 { 90.0 } else { 2.0 })), 0.002);
}

#[test]
fn a_mark_that_could_group_thousands_is_never_read_in_silence() {
    let log = |torques: [&str; 3], mark: &str| {
        format!(
            "Zeit [s];Moment [Nm]\n{}",
            rows(3, |at| format!("{at}{mark}5;{}", torques[at as usize]))
        )
    };
    have(&[
        (log(["103.000", "300.000", "99.500"], ","), "decimalMark"),
        (log(["103,000", "300,000", "99,500"], "."), "decimalMark"),
        (log(["950", "300.000", "99.500"], ","), "decimalMark"),
        (log(["103,000", "300,000", "99,500"], ","), ""),
        (log(["103.25", "300.000", "99.500"], ","), ""),
    ]);
}

#[test]
fn of_rivals_the_most_demanding_of_each_figure_counts() {
    // The top spindle has the higher peak, and the bottom one, turning the other way, the higher steady torque.
    let cells = |at| format!("{};-150000", if at == 700 { 400 } else { 100 });
    let text = log("Time [ms];Torque top [kNm];Torque bottom [Nm]", cells);
    let refusal = read_in_pieces(text.as_bytes(), &json!({}), 99).unwrap_err();
    mentions(&refusal, &["doubtful", "Torque top [kNm], Torque bottom [Nm]", "allowDoubts"]);
    let both = read(&text, json!({ "mostDemanding": true }));
    near(figure(&both, "continuousKnm"), 150.0);
    assert_eq!(
        (figure(&both, "peakKnm"), &both["reversing"], &both["doubts"]),
        (400.0, &json!(false), &json!([]))
    );
    assert_eq!(kinds(&text, json!({ "torqueColumn": "Torque bottom" })), "");
    let means = log("Time [ms];Torque avg [kNm];Torque max [kNm]", |_| "90;130".into());
    assert_eq!(kinds(&means, json!({ "torqueColumn": "Torque avg" })), "maximum");
}

#[test]
fn series_are_told_apart_wherever_they_are() {
    let turns = rows(4000, |at| {
        format!("{};{};{:.1}", at / 2 * 2, ["F1", "F2"][at as usize % 2], bar(at / 2))
    });
    assert_eq!(kinds(&format!("Time [ms];Stand;Torque [kNm]\n{turns}"), json!({})), "rival");
    // The second series starts beyond the first megabyte.
    let series = |name: &str| rows(50_000, |at| format!("{name};{at};{:.1}", bar(at)));
    let late =
        format!("Tag;Time [ms];Value\n{}{}", series("Torque_top_kNm"), series("Torque_bottom_kNm"));
    assert_eq!(kinds(&late, json!({})), "rival");
}

#[test]
fn any_recorder_can_be_mapped_by_hand() {
    let text = format!(
        "XR-7 dump\nalpha;beta\n{}",
        rows(2000, |at| format!("7;{}", if at == 9 { 3.9 } else { 0.45 }))
    );
    let options = json!({ "headerRow": 2, "torqueColumn": "beta", "torqueUnit": "Nm", "factor": 200_000, "timeColumn": "", "stepS": 0.002 });
    let log = read_in_pieces(text.as_bytes(), &options, 99).unwrap();
    for (key, value) in
        [("peakKnm", 780.0), ("continuousKnm", 90.0 + 690.0 / 500.0), ("stepS", 0.002)]
    {
        near(figure(&log, key), value);
    }
    let lone = read("Torque [kNm]\n1,5\n7,25\n2,5\n", json!({ "stepS": 0.001 }));
    assert_eq!((figure(&lone, "peakKnm"), &lone["doubts"]), (7.25, &json!([])));
}

#[test]
fn a_table_beyond_the_limit_of_columns_is_refused() {
    let text = format!("time{}\n0{}\n", ",x".repeat(40_000), ",1".repeat(40_000));
    mentions(
        &read_in_pieces(text.as_bytes(), &json!({}), 4099).unwrap_err(),
        &["Line 1", "4096 columns"],
    );
}

#[test]
fn a_program_can_make_the_wizard_s_checks() {
    // BC31 has Mk = 167 kNm, which a log may pass five times an hour.
    let verdict = |peaks: u32, top_speed: u32| {
        let torque = |at: u32| if at % 2000 >= 1900 && at < peaks * 2000 { 180 } else { 20 };
        let body = rows(14_000, |at| {
            format!("{},{},{}", at * 5, torque(at), if at == 9 { top_speed } else { 700 })
        });
        let log = read(&format!("time ms,torque kNm,speed rpm\n{body}"), json!({}));
        let keys = [
            ("logTorqueKnm", "continuousKnm"),
            ("logPeakKnm", "peakKnm"),
            ("logStepS", "stepS"),
            ("logMaxRpm", "maxRpm"),
            ("logSustainedKnm", "sustainedKnm"),
        ];
        let figures =
            keys.map(|(field, key)| format!("{field}={:.4}", figure(&log, key))).join(" ");
        let checked =
            api_check(BC31, &duty(&format!("speedLimitRpm=900 logPlace=spindle {figures}")));
        ["loggedOverloads", "criticalSpeed"]
            .map(|id| checked.checks.iter().find(|one| one.id == id).unwrap().status != "pass")
    };
    assert_eq!(
        [verdict(5, 700), verdict(6, 700), verdict(5, 60_000)],
        [[false, false], [true, false], [false, true]]
    );
}
