//! Decimal text to numbers and back, to fifteen digits. The standard library's conversions carry
//! some 20 kB of tables into the wasm for a range that no mill needs.

/// Digits that a double holds exactly, whatever they are.
const EXACT: u64 = 1_000_000_000_000_000;

/// `value` · 10^`power`. Correctly rounded for a whole `value` and a power within ±22, since both
/// operands are then exact.
pub(crate) fn scaled(value: f64, power: i32) -> f64 {
    let scale = (0..power.unsigned_abs().min(400)).fold(1.0, |scale, _| scale * 10.0);
    if power < 0 { value / scale } else { value * scale }
}

/// Reads digits with at most one decimal point, and nothing else.
#[expect(clippy::cast_precision_loss, reason = "the digits are kept below 2^53")]
pub(crate) fn parse(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let (mut digits, mut power) = (0_u64, -i32::try_from(fraction.len()).ok()?);
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = digit.to_digit(10)?;
        if digits < EXACT / 10 {
            digits = digits * 10 + u64::from(digit);
        } else {
            power = power.saturating_add(1);
        }
    }
    (whole.len() + fraction.len() > 0).then(|| scaled(digits as f64, power))
}

/// A value as whole digits and the power of ten that goes with them, to at most `decimals`
/// decimals and `significant` digits.
fn rounded(value: f64, decimals: i32, significant: i32) -> (f64, i32) {
    let mut power = -decimals;
    while power < 310 && scaled(value.abs(), -power) >= scaled(1.0, significant) {
        power += 1;
    }
    (scaled(value, -power).round(), power)
}

/// Drops the binary noise of a conversion, so that 0.385 m is exactly 385 mm.
pub(crate) fn tidy(value: f64) -> f64 {
    let (digits, power) = rounded(value, 15, 12);
    scaled(digits, power)
}

/// Writes a finite value with at most this many decimals, and no trailing zeros.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is below 10^15")]
pub(crate) fn write(value: f64, decimals: usize) -> String {
    let (digits, power) = rounded(value, i32::try_from(decimals).unwrap_or(15), 15);
    let (zeros, decimals) = (power.max(0) as usize, (-power).max(0) as usize);
    let all = format!("{:01$}", digits.abs() as u64, decimals + 1) + &"0".repeat(zeros);
    let (whole, fraction) = all.split_at(all.len() - decimals);
    let fraction = fraction.trim_end_matches('0');
    let sign = if digits < 0.0 { "-" } else { "" };
    [sign, whole, if fraction.is_empty() { "" } else { "." }, fraction].concat()
}
