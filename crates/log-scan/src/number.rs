//! Numbers as recorders write them.

/// The powers of ten that a double holds exactly.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/// Further digits change nothing in a double.
const MOST: u64 = 100_000_000_000_000_000;

/// Whether a group of exactly three digits comes next.
fn is_group(rest: &[u8]) -> bool {
    rest.iter().take(4).take_while(|byte| byte.is_ascii_digit()).count() == 3
}

/// What a number shows of its column's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Decimal(u8),
    /// As in `1,234`, where it may also group thousands.
    Either(u8),
}

pub fn shown_mark(figure: &[u8]) -> Option<Mark> {
    let at = figure.iter().rposition(|byte| b".,".contains(byte))?;
    let (whole, mark, rest) = (&figure[..at], figure[at], &figure[at + 1..]);
    let digits = &whole[whole.iter().position(u8::is_ascii_digit).unwrap_or(at)..];
    Some(match digits {
        _ if whole.contains(&mark) => Mark::Decimal(if mark == b'.' { b',' } else { b'.' }),
        [b'1'..=b'9', ..] if digits.len() <= 3 && rest.len() == 3 && is_group(rest) => {
            Mark::Either(mark)
        }
        _ => Mark::Decimal(mark),
    })
}

/// `2.6` and `kNm` of `2.6 kNm`.
pub fn split_unit(cell: &[u8]) -> (&[u8], &[u8]) {
    let end = cell.iter().rposition(u8::is_ascii_digit).map_or(cell.len(), |last| last + 1);
    (&cell[..end], cell[end..].trim_ascii())
}

fn scaled(digits: u64, power: i32) -> f64 {
    let size = power.unsigned_abs() as usize;
    // The conversion from a signed integer is the faster one.
    let digits = digits.cast_signed();
    let scale = POWERS.get(size).copied().unwrap_or_else(|| 10f64.powf(size as f64));
    if power < 0 { digits as f64 / scale } else { digits as f64 * scale }
}

/// Reads `-12.5`, `1 234,5`, `1.234,5` or `1.2E+3`. `mark` is the column's decimal mark, which
/// settles `1,234`; without it that is a decimal.
pub fn number(text: &[u8], mark: Option<u8>) -> Option<f64> {
    let (sign, mut rest) = match text {
        [b'-', rest @ ..] | [0xe2, 0x88, 0x92, rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] | rest => (1.0, rest),
    };
    let (mut digits, mut power, mut has_digit, mut in_fraction) = (0_u64, 0_i32, false, false);
    while let [byte, after @ ..] = rest {
        rest = after;
        match *byte {
            b'0'..=b'9' if digits < MOST => {
                digits = digits * 10 + u64::from(byte - b'0');
                power -= i32::from(in_fraction);
                has_digit = true;
            }
            b'0'..=b'9' => power += i32::from(!in_fraction),
            b'e' | b'E' if has_digit => {
                power = power.checked_add(std::str::from_utf8(rest).ok()?.parse().ok()?)?;
                break;
            }
            _ if in_fraction => return None,
            own @ (b'.' | b',') => {
                let may_group = mark != Some(own) && digits > 0 && is_group(rest);
                in_fraction =
                    !(may_group && (mark.is_some() || matches!(rest.get(3), Some(b'.' | b','))));
            }
            b' ' | b'\'' if has_digit && is_group(rest) => {}
            // A no-break space, and a narrow one.
            0xc2 if has_digit => rest = rest.strip_prefix(&[0xa0]).filter(|rest| is_group(rest))?,
            0xe2 if has_digit => {
                rest = rest.strip_prefix(&[0x80, 0xaf]).filter(|rest| is_group(rest))?;
            }
            _ => return None,
        }
    }
    Some(sign * scaled(digits, power)).filter(|value| has_digit && value.is_finite())
}

#[cfg(test)]
mod tests {
    use super::number;

    #[test]
    fn every_usual_form_is_read() {
        let cases = [
            ("-12.5", None, -12.5),
            ("12,5", Some(b'.'), 12.5),
            ("1,234", None, 1.234),
            ("1,234", Some(b'.'), 1234.0),
            ("0,001", Some(b'.'), 0.001),
            ("1.234,5", None, 1234.5),
            ("1\u{a0}234,5", Some(b','), 1234.5),
            ("−1,25E+03", None, -1250.0),
            (".5e-1", None, 0.05),
        ];
        for (text, mark, value) in cases {
            assert_eq!(number(text.as_bytes(), mark), Some(value), "{text}");
        }
    }

    #[test]
    fn nothing_else_is() {
        for text in ["", "-", ".", "1e", "1e999", "12 kNm", "1.2.3", "21.12.2026", "10:00", "1 2"] {
            assert_eq!(number(text.as_bytes(), None), None, "{text}");
        }
    }
}
