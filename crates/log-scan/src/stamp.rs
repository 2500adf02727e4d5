//! Dates and times of day.

const DAY: f64 = 86_400.0;
const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// Turns one stamp after another into seconds from the first day's midnight.
#[derive(Default)]
pub struct Stamps {
    date: Vec<u8>,
    /// What that date may mean.
    meanings: [Option<i64>; 2],
    days: f64,
    last_clock: Option<f64>,
}

/// Days from 30 December 1899, as Windows and spreadsheets count them.
fn days(year: i64, month: i64, day: i64) -> Option<i64> {
    let year = if year < 100 { year + 2000 } else { year } - i64::from(month < 3);
    let of_year = (153 * ((month + 9) % 12) + 2) / 5 + day;
    ((1..=12).contains(&month) && (1..=31).contains(&day))
        .then(|| year * 365 + year / 4 - year / 100 + year / 400 + of_year - 693_900)
}

/// A date's day number when the day comes before the month, and when it comes after.
pub fn day_number(date: &[u8]) -> [Option<i64>; 2] {
    let part = |text: &str| {
        let start = text.get(..3).unwrap_or_default();
        let month = MONTHS.iter().zip(1..).find(|(name, _)| start.eq_ignore_ascii_case(name));
        month.map(|(_, number)| number).or_else(|| text.parse::<u16>().ok().map(i64::from))
    };
    let text = std::str::from_utf8(date).unwrap_or_default();
    let parts = text.split(['.', '/', '-', ' ', ',']).filter(|part| !part.is_empty());
    match parts.take(4).map(part).collect::<Vec<_>>()[..] {
        [Some(year @ 1000..), Some(month), Some(day)] => [days(year, month, day); 2],
        [Some(first), Some(second), Some(year)] => {
            [days(year, second, first), days(year, first, second)]
        }
        _ => [None; 2],
    }
}

/// The number that the text starts with, its digits, and the rest.
fn leading(text: &[u8]) -> Option<(f64, i32, &[u8])> {
    let count = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let value =
        text[..count].iter().fold(0.0, |value, digit| value * 10.0 + f64::from(digit - b'0'));
    (1..=18).contains(&count).then(|| (value, i32::from(count as u8), &text[count..]))
}

/// The seconds by which `Z`, `+01:00` or `-0500` is ahead of universal time.
fn zone(text: &[u8]) -> Option<f64> {
    let (sign, rest) = match text {
        [] | [b'Z'] | b"UTC" => return Some(0.0),
        [b'+', rest @ ..] => (1.0, rest),
        [b'-', rest @ ..] => (-1.0, rest),
        _ => return None,
    };
    let minutes = match leading(rest)? {
        (both, 4, []) => (both / 100.0).floor() * 60.0 + both % 100.0,
        (hours, _, []) => hours * 60.0,
        (hours, _, [_, rest @ ..]) => {
            hours * 60.0 + leading(rest).filter(|own| own.2.is_empty())?.0
        }
    };
    Some(sign * minutes * 60.0)
}

/// The seconds in `10:00`, `10:00:00,125`, `10.00.00`, `59:59.5` or `1:00:00 PM`.
fn clock(text: &[u8]) -> Option<f64> {
    let (first, _, [between @ (b':' | b'.'), rest @ ..]) = leading(text)? else { return None };
    let (second, 2, mut rest) = leading(rest)? else { return None };
    let mut seconds = first * 60.0 + second;
    match rest {
        [next, after @ ..] if next == between => {
            let (third, 2, after) = leading(after)? else { return None };
            (seconds, rest) = (seconds * 60.0 + third, after);
        }
        _ if *between == b'.' => return None,
        [b'.' | b',', ..] => {}
        _ => seconds *= 60.0,
    }
    if let [b'.' | b',' | b':' | b';', after @ ..] = rest {
        let (fraction, digits, after) = leading(after)?;
        (seconds, rest) = (seconds + fraction / 10f64.powi(digits), after);
    }
    match rest.trim_ascii_start() {
        [b'A' | b'a', b'M' | b'm'] => Some(seconds % (DAY / 2.0)),
        [b'P' | b'p', b'M' | b'm'] => Some(seconds % (DAY / 2.0) + DAY / 2.0),
        rest => Some(seconds - zone(rest)?),
    }
}

impl Stamps {
    /// A stamp's date, which may be empty, and its time of day.
    pub fn split(stamp: &[u8]) -> (&[u8], &[u8]) {
        let colon = stamp.iter().position(|byte| *byte == b':').unwrap_or(stamp.len());
        let parting = stamp[..colon].iter().rposition(|byte| matches!(byte, b' ' | b'T'));
        parting.map_or((&[], stamp), |at| (&stamp[..at], &stamp[at + 1..]))
    }

    /// `01/02` may be January or February: the reading that moves on least counts.
    fn move_to(&mut self, date: &[u8]) -> Option<()> {
        let meanings = day_number(date);
        meanings[0].or(meanings[1])?;
        let steps = [0, 1].map(|at| Some(meanings[at]? - self.meanings[at]?));
        let least = steps.into_iter().flatten().min_by_key(|step| step.abs());
        self.days += if self.date.is_empty() { 0.0 } else { least? as f64 };
        (self.date, self.meanings) = (date.to_vec(), meanings);
        Some(())
    }

    pub fn seconds(&mut self, (date, time): (&[u8], &[u8])) -> Option<f64> {
        let clock = clock(time)?;
        let back = self.last_clock.replace(clock).map_or(0.0, |last| last - clock);
        if date != self.date {
            self.move_to(date)?;
        } else if date.is_empty() && back.abs() > DAY * 0.75 {
            self.days += back.signum();
        }
        Some(self.days * DAY + clock)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn apart(first: &str, second: &str) -> Option<f64> {
        let mut stamps = Stamps::default();
        let first = stamps.seconds(Stamps::split(first.as_bytes()))?;
        Some(stamps.seconds(Stamps::split(second.as_bytes()))? - first)
    }

    #[test]
    fn stamps_run_on_across_midnight_months_and_summer_time() {
        let pairs = [
            ("2026-12-31T23:59:59.5Z", "2027-01-01T00:00:00.5Z"),
            ("2026-10-25T02:59:59+02:00", "2026-10-25T02:00:00+01:00"),
            ("28.02.2028 23:59:59,25", "29.02.2028 00:00:00,25"),
            ("01/02/2026 23.59.59", "02/02/2026 00.00.00"),
            ("1/2/2026 11:59:59 PM", "1/3/2026 12:00:00 AM"),
            ("31-Jan-26 23:59:59", "01-Feb-26 00:00:00"),
            ("31 Jan 2026 23:59:59;000", "1 Feb 2026 00:00:00;000"),
            ("23:59:59", "00:00:00"),
            ("00:59.5", "01:00.5"),
        ];
        for (first, second) in pairs {
            assert_eq!(apart(first, second), Some(1.0), "{first}");
        }
        assert_eq!(apart("10.5", "11.5").or(apart("21.12.2026", "22.12.2026")), None);
    }

    #[test]
    fn days_count_as_a_spreadsheet_does() {
        assert_eq!(day_number(b"2000-01-01"), [Some(36_526); 2]);
    }
}
