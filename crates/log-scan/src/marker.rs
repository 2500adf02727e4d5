//! Values such as -9999, which a recorder writes when it has no measurement.

/// No torque, speed or time is as large.
pub(crate) const BEYOND_BELIEF: f64 = 1e15;
/// The digits of the ends of 16-bit and 32-bit integers, and of -999.25.
const DIGITS: [&str; 7] =
    ["32767", "32768", "65535", "2147483647", "2147483648", "4294967295", "99925"];

/// A signal's last value, and its range so far.
#[derive(Default)]
pub(crate) struct Markers {
    last: f64,
    range: [f64; 2],
}

#[cold]
fn has_marker_digits(cell: &[u8]) -> bool {
    let figure = cell.split(|byte| byte.eq_ignore_ascii_case(&b'e')).next().unwrap_or_default();
    let digits: String =
        figure.iter().map(|byte| char::from(*byte)).filter(char::is_ascii_digit).collect();
    let digits = digits.trim_matches('0');
    let nines = if cell.starts_with(b"-999") { 3 } else { 4 };
    DIGITS.contains(&digits) || digits.len() >= nines && digits.bytes().all(|digit| digit == b'9')
}

impl Markers {
    /// A marker has such digits, lies outside the range so far, and is reached by a jump.
    pub(crate) fn is_marker(&mut self, value: f64, cell: &[u8]) -> bool {
        if value < self.range[0] || value > self.range[1] {
            let is_jump = (value - self.last).abs() > value.abs() / 2.0;
            if value.abs() > BEYOND_BELIEF || is_jump && has_marker_digits(cell) {
                return true;
            }
            self.range = [self.range[0].min(value), self.range[1].max(value)];
        }
        self.last = value;
        false
    }
}
