//! Reading torque logs. Every log here is synthetic.

use std::fmt::Write;

use serde_json::{Value, json};

use super::support::{mentions, near};
use crate::entry::job::LogJob;

const ASTM: [i32; 9] = [-2, 1, -3, 5, -1, 3, -4, 4, -2];

pub(crate) fn read_in_pieces(bytes: &[u8], options: &Value, piece: usize) -> Result<Value, String> {
    let job = json!({ "ReadLog": { "choice": options.to_string(), "is_for_api": true } });
    let mut job =
        LogJob::open(&json!({ "locale": "en metric ", "job": job }).to_string()).unwrap()?;
    bytes.chunks(piece).try_for_each(|piece| job.push(piece))?;
    Ok(serde_json::from_str(&job.finish()?.text).unwrap())
}

#[track_caller]
fn read(text: &str) -> Value {
    read_in_pieces(text.as_bytes(), &json!({}), 7).unwrap()
}

#[track_caller]
fn read_doubtful(text: &str) -> Value {
    read_in_pieces(text.as_bytes(), &json!({ "allowDoubts": true }), 7).unwrap()
}

#[track_caller]
fn refusal(text: &[u8]) -> String {
    read_in_pieces(text, &json!({}), 4096).unwrap_err()
}

pub(crate) fn rows(count: u32, row: impl Fn(u32) -> String) -> String {
    (0..count).fold(String::new(), |mut all, at| {
        writeln!(all, "{}", row(at)).unwrap();
        all
    })
}

pub(crate) fn figure(log: &Value, key: &str) -> f64 {
    log[key].as_f64().unwrap_or_else(|| panic!("no {key} in {log}"))
}

fn cycles(log: &Value) -> Vec<(f64, f64)> {
    log["rainflow"]
        .as_array()
        .unwrap()
        .iter()
        .map(|one| (figure(one, "rangeKnm"), figure(one, "count")))
        .collect()
}

fn problems(log: &Value) -> String {
    log["problems"].as_array().unwrap().iter().map(|one| one["message"].as_str().unwrap()).collect()
}

#[test]
fn one_spike_does_not_hide_the_reversals() {
    let torque = |at| match at {
        100 => 900,
        ..300 => 100,
        _ => -40,
    };
    let log = rows(500, |at| format!("{},{}", at * 10, torque(at)));
    assert_eq!(read(&format!("Time [ms],Torque [kNm]\n{log}"))["reversing"], json!(true));
}

/// 100, 200 and 400 kNm at 100, 80 and 50 rpm for 50, 30 and 20 % of ten seconds, in steps of 10 ms.
fn duty(row: impl Fn(u32, f64, f64) -> String) -> String {
    rows(1000, |at| match at {
        ..500 => row(at * 10, 100.0, 100.0),
        500..800 => row(at * 10, 200.0, 80.0),
        _ => row(at * 10, 400.0, 50.0),
    })
}

fn seconds(ms: u32) -> String {
    format!("{:02}.{:03}", ms / 1000, ms % 1000)
}

#[track_caller]
fn is_the_duty(log: &Value) {
    assert_eq!(
        (&log["samples"], &log["reversing"], problems(log)),
        (&json!(1000), &json!(false), String::new())
    );
    assert!((figure(log, "stepS") - 0.01).abs() < 1e-6, "{}", log["stepS"]);
    for (key, value) in
        [("peakKnm", 400.0), ("continuousKnm", 400.0), ("cubicMeanKnm", 218.976), ("meanRpm", 84.0)]
    {
        near(figure(log, key), value);
    }
}

#[test]
fn the_standard_s_series_counts_as_it_prints() {
    let log = read(&format!(
        "time [s],torque [kNm]\n{}",
        rows(9, |at| format!("{at},{}", ASTM[at as usize])).trim_end()
    ));
    assert_eq!(cycles(&log), [(3.0, 0.5), (4.0, 1.5), (6.0, 0.5), (8.0, 1.0), (9.0, 0.5)]);
    assert_eq!(
        (&log["reversing"], figure(&log, "peakKnm"), problems(&log)),
        (&json!(true), 5.0, String::new())
    );
    assert_eq!((&log["columns"], log.get("meanRpm")), (&json!(["time [s]", "torque [kNm]"]), None));
}

#[test]
fn the_duty_reads_the_same_in_every_form() {
    let comma = |text: String| text.replace('.', ",");
    let preamble = rows(300, |at| format!("Setting {at};torque time speed"));
    let forms = [
        format!(
            "time_s,torque_kNm,speed_rpm\n{}",
            duty(|ms, t, n| format!("{},{t},{n}", seconds(ms)))
        ),
        format!(
            "Time [ms]\tSpeed [rpm]\tTorque [Nm]\r\n{}",
            duty(|ms, t, n| format!("{ms}\t{n}\t{}\r", t * 1000.0))
        ),
        format!(
            "\u{feff}Zeit;Drehmoment;Drehzahl;\ns;Nm;1/min;\n{}",
            duty(|ms, t, n| format!("{};{t}.000,0;{n};", comma(seconds(ms))))
        ),
        format!(
            "Time;[0:0];[0:1]\ntime;Stand 5 top;Roll\nsec;kNm;rpm\n\nModule;Torque and time;Speed\n\n{}",
            duty(|ms, t, n| format!("21.12.2026 10:00:{};{t};{n}", seconds(ms)))
        ),
        format!(
            "{preamble}Channels;2\n\nTimestamp;Torque (kN·m);n\n{}",
            duty(|ms, t, n| format!("2026-12-21T10:00:{}+01:00;{t};{n}", seconds(ms)))
        ),
        format!(
            "Date,Time,Torque lbf-ft,RPM\n{}",
            duty(|ms, t, n| format!(
                "12/21/2026,1:00:{} PM,{:.2},{n}",
                seconds(ms),
                t * 737.562_149
            ))
        ),
        format!(
            "\"t\",\"Coppia [kNm]\",\"Giri\"\n{}",
            duty(|ms, t, n| format!("\"{}\",\"{t},0\",\"{n}\"", comma(seconds(ms))))
        ),
        format!(
            "# time [s]   torque [kNm]  speed [rpm]\n{}",
            duty(|ms, t, n| format!("  {}  {t:e}  {n}", seconds(ms)))
        ),
        format!(
            "timestamp,Torque setpoint kNm,Torque kNm,rpm\n{}",
            duty(|ms, t, n| format!("{},900,{t},{n}", 1_797_840_000_000 + u64::from(ms)))
        ),
        format!(
            "time,torque kNm,speed\r{}",
            duty(|ms, t, n| format!("{},-{t},-{n}", seconds(ms))).replace('\n', "\r")
        ),
    ];
    for form in forms {
        println!("{}", &form[..60]);
        is_the_duty(&read(&form));
    }
}

#[test]
fn wincc_s_tags_are_read_in_either_order_by_its_finer_clock() {
    for is_speed_first in [false, true] {
        let body = duty(|ms, t, n| {
            // Millionths of a day from 30 December 1899.
            let clock = format!("{:.6}", 46_377e6 + (36_000.0 + f64::from(ms) / 1000.0) / 0.0864)
                .replace('.', ",");
            let row = |tag, value| {
                format!("\"{tag}\";\"21.12.2026 10:00:{:02}\";{value};1;{clock}", ms / 1000)
            };
            let mut both = [row("Torque_kNm", t), row("Speed", n)];
            both.rotate_left(is_speed_first.into());
            both.join("\n")
        });
        let header = "\"VarName\";\"TimeString\";\"VarValue\";\"Validity\";\"Time_ms\"";
        let log = read(&format!("{header}\n{body}\"$RT_COUNT$\";2001;;;;\n"));
        is_the_duty(&log);
        assert_eq!(log["columns"].as_array().unwrap().len(), 2);
    }
}

#[test]
fn any_encoding_and_any_split_into_pieces_give_the_same() {
    let text = format!(
        "Время, с;Момент, кН·м;Обороты\n{}",
        duty(|ms, t, n| format!("{};{t};{n}", seconds(ms)))
    );
    let wide: Vec<_> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &wide, &encoding_rs::WINDOWS_1251.encode(&text).0] {
        is_the_duty(&read_in_pieces(bytes, &json!({}), 3).unwrap());
    }
    // Longer than the head from which the form is learnt.
    let long = format!("time s;torque kNm\n{}", rows(150_000, |at| format!("{at};{}", at % 7)));
    let [whole, pieces] =
        [usize::MAX, 4099].map(|piece| read_in_pieces(long.as_bytes(), &json!({}), piece).unwrap());
    assert_eq!((&whole, &whole["samples"]), (&pieces, &json!(150_000)));
}

#[test]
fn the_continuous_torque_is_the_largest_mean_of_any_second() {
    // 0.4 s at 300 in a second that is otherwise at 100, and astride two whole seconds.
    let log = read(&format!(
        "time ms,torque kNm\n{}",
        rows(5000, |ms| format!("{ms},{}", if (1800..2200).contains(&ms) { -300 } else { -100 }))
    ));
    near(figure(&log, "continuousKnm"), 180.0);
    assert_eq!((figure(&log, "peakKnm"), &log["reversing"]), (300.0, &json!(false)));
}

#[test]
fn a_gap_is_reported_and_never_bridged() {
    // 0.6 s at 100 on each side of a minute without rows, or of half a second of NA.
    let torque = |at| if (140..260).contains(&at) { 100 } else { 0 };
    let jump =
        rows(400, |at| format!("{},{}", at * 10 + if at < 200 { 0 } else { 60_000 }, torque(at)));
    let empty = rows(450, |at| match at {
        ..200 => format!("{},{}", at * 10, torque(at)),
        200..250 => format!("{},NA", at * 10),
        _ => format!("{},{}", at * 10, torque(at - 50)),
    });
    for (body, time) in [(jump, "60"), (empty, "0.5")] {
        let log = read_doubtful(&format!("time ms,torque kNm\n{body}"));
        assert_eq!(log["doubts"][0]["kind"], "gap");
        near(figure(&log, "continuousKnm"), 60.0);
        near(figure(&log, "cubicMeanKnm"), 100.0 * 0.3_f64.cbrt());
        assert_eq!((&log["samples"], cycles(&log)), (&json!(400), vec![(100.0, 1.0)]));
        mentions(&problems(&log), &["Gaps: 1", "line 202", &format!("{time}\u{a0}s")]);
    }
}

#[test]
fn a_preamble_of_numbers_is_not_taken_for_a_short_table() {
    let log = read(&format!(
        "{}time s;torque kNm\n0;1\n1;7\n2;3\n",
        rows(60, |at| format!("{at};0;100;5"))
    ));
    assert_eq!((&log["samples"], figure(&log, "peakKnm")), (&json!(3), 7.0));
}

#[test]
fn a_rate_that_slows_counts_as_slow() {
    let log = read_doubtful(&format!(
        "time ms,torque kNm\n{}",
        rows(6000, |at| format!("{},5", if at < 5000 { at } else { at * 100 - 495_000 }))
    ));
    near(figure(&log, "stepS"), 0.1);
}

#[test]
fn a_cut_off_last_line_is_named_and_left_out() {
    let start = format!("time s,speed,torque kNm\n{}", rows(9, |at| format!("{at},50,{at}.25")));
    for last in ["9", "9,50", "9,50,", "9,50,91", "9,50,91.2", "9,50,-"] {
        let log = read_doubtful(&format!("{start}{last}"));
        assert_eq!(log["doubts"] != json!([]), last.starts_with("9,50,91"), "{last}");
        assert_eq!(figure(&log, "peakKnm"), 8.25, "{last}");
        mentions(&problems(&log), &["line 11", "cut off"]);
    }
    assert_eq!(figure(&read(&format!("{start}9,50,91.25")), "peakKnm"), 91.25);
}

#[test]
fn a_log_that_cannot_be_used_names_the_cause_and_the_line() {
    let cases: [(&[u8], &[&str]); 10] = [
        (b"Stand 5\ntorque,speed\n1,2\n3,4\n", &["no time column", "line 2"]),
        (b"time,temperature\n0,20\n1,21\n", &["no torque column", "line 1", "temperature"]),
        (b"torque\n1.5\n2.5\n", &["time column", "line 1"]),
        (b"time,torque\n0,1\n2,1\n1,1\n", &["backwards", "line 4"]),
        (b"time,torque\n0,0,12,5\n0,1,13,5\n", &["more cells", "Line 2"]),
        (b"time,torque [V]\n0,1\n1,1\n", &["“torque [V]”", "no known unit of torque"]),
        (b"time,torque [%]\n0,1\n1,1\n", &["per cent", "ratedTorqueKnm"]),
        (b"time,torque\n0,NA\n1,NA\n", &["no number", "line 2"]),
        (b"PK\x03\x04\x14\0\0\0", &["binary", "Line 1"]),
        (b"", &["no row", "line 1"]),
    ];
    for (bytes, parts) in cases {
        mentions(&refusal(bytes), parts);
    }
}

#[test]
fn the_caller_may_name_the_columns_and_the_rated_torque() {
    let text = b"time s,A,B [%],C\n0,1,50,30\n1,2,150,30\n";
    let with = |options| read_in_pieces(text, &options, 9);
    let log =
        with(json!({ "torqueColumn": "B [%]", "speedColumn": "C", "ratedTorqueKnm": 80 })).unwrap();
    assert_eq!((figure(&log, "peakKnm"), figure(&log, "meanRpm")), (120.0, 30.0));
    assert_eq!(
        with(json!({ "torqueColumn": "b", "speedColumn": "c", "ratedTorqueKnm": 80 })),
        Ok(log)
    );
    mentions(&with(json!({ "torqueColumn": "D" })).unwrap_err(), &["“D”", "A, B [%], C"]);
    mentions(&with(json!({ "torque": "A" })).unwrap_err(), &["options", "torqueColumn"]);
}

#[test]
fn rainflow_is_exact_to_a_thousand_ranges_and_binned_beyond() {
    // Swings that grow by one each time are half cycles of every range from 1 up.
    let growing = |ranges: u32| {
        let swing = |at: u32| {
            if at.is_multiple_of(2) { -f64::from(at / 2) } else { f64::from(at.div_ceil(2)) }
        };
        cycles(&read(&format!(
            "time s,torque kNm\n{}",
            rows(ranges + 1, |at| format!("{at},{}", swing(at) / 10.0))
        )))
    };
    assert_eq!(
        growing(1000),
        (1..=1000).map(|range| (f64::from(range) / 10.0, 0.5)).collect::<Vec<_>>()
    );
    for ranges in [1001, 9000] {
        let binned = growing(ranges);
        assert!(binned.len() <= 512);
        assert_eq!(binned.iter().map(|(_, count)| count).sum::<f64>(), f64::from(ranges) / 2.0);
        near(binned[binned.len() - 1].0, f64::from(ranges) / 10.0);
    }
}
