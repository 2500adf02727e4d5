//! A synthetic log for a product's example stand, in iba's form. No mill recorded it.

use std::f64::consts::TAU;
use std::fmt::Write;

use crate::base::quantity::decimal::write;
use crate::features::installed::Headroom;
use crate::products::ProductKind;
use crate::sizing::headroom::Figure;

const STEP: f64 = 0.002;
const ROWS: u32 = 24_000;
/// A bar comes every so many seconds, bites at the second figure and leaves at the third.
const BAR: (f64, f64, f64) = (8.0, 1.0, 6.0);
/// Each bar's steady torque as a share of the stand's Td, and its peak over that.
const BARS: [(f64, f64); 6] =
    [(0.8, 1.5), (0.84, 1.6), (0.78, 1.45), (0.82, 1.7), (0.82, 1.55), (0.8, 1.5)];
/// The fourth bar is cold: its bite has a spike, about as high as the design's limit. Its time and its width are in seconds.
const SPIKE: (f64, f64) = (25.036, 0.006);
/// The drive line's natural frequency in Hz, and how fast its swing dies away in 1/s.
const RINGING: (f64, f64) = (14.0, 9.0);

/// As CSV.
pub(crate) fn log(kind: ProductKind) -> String {
    let stand = kind.sizer().example();
    let drive = kind.product().drive(&stand);
    let (td, rpm) = (drive.torque.get().unwrap_or(1.0), drive.top_speed.get().unwrap_or(1.0));
    let limit = Headroom::of(&stand).ok().and_then(|headroom| headroom.limit(Figure::Peak));
    let mut text = String::from(
        "Time;[0:0];[0:1]\ntime;Spindle torque;Spindle speed\nsec;kNm;rpm\n\nSynthetic example: no mill recorded this\n",
    );
    for time in (0..ROWS).map(|row| f64::from(row) * STEP) {
        let bar = BARS.iter().zip(1..).find(|(_, number)| time < f64::from(*number) * BAR.0);
        let (share, ratio) = bar.map_or(BARS[0], |(bar, _)| *bar);
        let steady = share * td;
        let spike = limit.unwrap_or(4.0 * td) * (-((time - SPIKE.0) / SPIKE.1).powi(2)).exp();
        let since = time % BAR.0 - BAR.1;
        let is_rolling = since >= 0.0 && time % BAR.0 < BAR.2;
        let swing = (TAU / 2.0 * RINGING.0 * since).sin().powi(2)
            * (RINGING.1 * (0.5 / RINGING.0 - since)).exp();
        let rolling = steady * (1.0 - (-150.0 * since).exp()) + (ratio - 1.0) * steady * swing;
        let ripple = td * (0.012 * (TAU * 3.3 * time).sin() + 0.006 * (TAU * 41.0 * time).sin());
        let torque =
            ripple + 0.9 * spike + if is_rolling { rolling.max(0.03 * td) } else { 0.03 * td };
        let speed = rpm * if is_rolling { 0.8 - 0.02 * (-3.0 * since).exp() } else { 0.8 };
        _ = writeln!(text, "{};{};{}", write(time, 3), write(torque, 2), write(speed, 2));
    }
    text
}
