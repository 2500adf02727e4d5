//! How the trade writes figures: symbols, fractions, feet, and several figures in one text.

use super::read::{leading_number, read};
use super::{Kind, Reading};
use crate::base::case;

/// Ø, and the letters and signs that keyboards offer in its place.
const DIAMETER: [char; 10] = ['Ø', 'ø', '⌀', '∅', 'Φ', 'φ', 'ϕ', 'Ф', 'ф', '⏀'];
pub(crate) const DEGREE: [char; 3] = ['°', 'º', '˚'];
const TIMES: [char; 6] = ['x', 'X', '×', '*', 'х', 'Х'];
const FOOT: [char; 3] = ['\'', '′', '’'];
/// What may stand between the two ends of a range.
const BETWEEN: [&str; 13] =
    ["/", "-", "–", "—", "~", "÷", "…", "...", "..", "to", "bis", "до", "a"];
/// More motors than this on one stand would be a misreading.
const MOST_MOTORS: u8 = 8;

/// Whether a character only sets the direction of the text, or where it may break.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// The text in plain digits and spaces: no full-width forms, no `½` and nothing invisible.
pub(crate) fn normalised(text: &str) -> String {
    const FRACTIONS: [(char, &str); 7] = [
        ('½', " 1/2"),
        ('¼', " 1/4"),
        ('¾', " 3/4"),
        ('⅛', " 1/8"),
        ('⅜', " 3/8"),
        ('⅝', " 5/8"),
        ('⅞', " 7/8"),
    ];
    let mut plain = String::with_capacity(text.len());
    for c in text.chars().filter(|c| !is_invisible(*c)) {
        match (c, FRACTIONS.iter().find(|fraction| fraction.0 == c)) {
            (_, Some(fraction)) => {
                plain.truncate(plain.trim_end_matches([' ', '-']).len());
                plain += fraction.1;
            }
            ('！'..='～', _) => plain.extend(char::from_u32(u32::from(c) - 0xfee0)),
            ('⁄' | '∕', _) => plain.push('/'),
            ('∶', _) => plain.push(':'),
            _ if c.is_whitespace() && !c.is_control() => plain.push(' '),
            _ => plain.push(c),
        }
    }
    plain
}

/// The name before an `=`, and what follows it.
fn equation(text: &str) -> Option<(&str, &str)> {
    text.split_once('=').filter(|(name, _)| {
        (1..=5).contains(&name.trim().chars().count())
            && !name.contains(|c: char| c.is_ascii_digit())
    })
}

/// The [normalised] text without its [symbol].
pub(crate) fn plain(text: &str) -> String {
    let text = normalised(text);
    let number = equation(&text).map_or(&*text, |parts| parts.1);
    number.trim_matches(|c: char| c.is_whitespace() || DIAMETER.contains(&c)).into()
}

/// The symbol that stands beside a figure, in lower case: the `i` of `i = 4`, or a diameter's `ø`.
pub(crate) fn symbol(text: &str) -> Option<String> {
    let text = normalised(text);
    let Some((name, _)) = equation(&text) else {
        let text = text.trim();
        return (text.starts_with(DIAMETER) || text.ends_with(DIAMETER)).then(|| "ø".into());
    };
    let letters = name.chars().filter(|c| !" ._".contains(*c));
    Some(letters.map(|c| if DIAMETER.contains(&c) { 'ø' } else { case::lower(c) }).collect())
}

/// The text without the raised digits and signs that point to a footnote.
pub(super) fn without_footnote(text: &str) -> &str {
    let is_mark = |c: char| c.is_whitespace() || "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾†‡*)".contains(c);
    if text.contains(|c: char| is_mark(c) && c != ')' && !c.is_whitespace()) {
        text.trim_matches(is_mark)
    } else {
        text
    }
}

fn leading_digits(text: &str) -> Option<(u32, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

/// A workshop fraction such as `3/8` at the start of the text. `610/520` is none.
pub(super) fn fraction(text: &str) -> Option<(f64, &str)> {
    let (above, rest) = leading_digits(text)?;
    let (below, rest) = leading_digits(rest.strip_prefix('/')?)?;
    let is_usual = below.is_power_of_two() && below <= 64 && above % 2 == 1 || below == 3;
    (is_usual && above < below).then(|| (f64::from(above) / f64::from(below), rest))
}

/// `16 1/2` or `16-1/2` at the start of the text.
pub(super) fn mixed_fraction(text: &str) -> Option<(f64, &str)> {
    let (whole, rest) = leading_digits(text)?;
    let (part, rest) = fraction(rest.strip_prefix([' ', '-'])?.trim_start())?;
    Some((f64::from(whole) + part, rest))
}

/// `7'-6"`, `7 ft 6 in` or `7'`, in inches. `2'300` is a number with a Swiss group mark.
pub(super) fn feet_and_inches(text: &str) -> Option<f64> {
    let (feet, rest) = leading_digits(text)?;
    let rest = rest.trim_start().strip_prefix(FOOT).or(rest.trim_start().strip_prefix("ft"))?;
    let rest = rest.trim_start_matches([' ', '-', '–']);
    let number = rest.trim_end_matches(|c: char| FOOT.contains(&c) || "\"″”in. ".contains(c));
    let inches = match mixed_fraction(number).or_else(|| fraction(number)) {
        Some((inches, "")) => inches,
        _ if rest.is_empty() => 0.0,
        _ if number.bytes().take_while(u8::is_ascii_digit).count() > 2 => return None,
        _ => super::decimal::parse(number)?,
    };
    (inches < 12.0).then(|| f64::from(feet) * 12.0 + inches)
}

/// The two decimal marks.
pub(crate) const MARKS: [char; 2] = ['.', ','];

pub(crate) fn other_mark(mark: char) -> char {
    if mark == '.' { ',' } else { '.' }
}

/// The decimal mark that a number shows by its form alone.
pub(crate) fn shown_mark(text: &str) -> Option<char> {
    text.split(|c: char| !c.is_ascii_digit() && !MARKS.contains(&c)).find_map(|run| {
        let run = run.trim_end_matches(MARKS);
        let last = run.chars().rfind(|c| MARKS.contains(c))?;
        let Ok(Reading::One(_)) = read(run, Kind::Factor) else { return None };
        Some(if run.matches(last).count() > 1 { other_mark(last) } else { last })
    })
}

/// Whether a figure names its unit, which then overrules a header's or the page's.
pub(crate) fn has_own_unit(text: &str) -> bool {
    let text = plain(text);
    let of_a_number = |c: char| {
        c.is_ascii_digit()
            || c.is_whitespace()
            || ".,'’+-±−–—~÷…eE:/()".contains(c)
            || TIMES.contains(&c)
            || DIAMETER.contains(&c)
    };
    !without_footnote(&text).chars().all(of_a_number) || text.ends_with(FOOT)
}

/// The size of the unit that a figure names.
pub(crate) fn own_size(text: &str, kind: Kind) -> f64 {
    let text = plain(text);
    if kind == Kind::Length && feet_and_inches(&text).is_some() {
        return super::units::INCH;
    }
    leading_number(&text, kind).ok().and_then(|(_, unit)| kind.unit_size(unit)).unwrap_or(1.0)
}

/// Several figures in one text.
pub(crate) struct Figures {
    /// Each reads by itself. A unit that only the last one names is put on all.
    pub texts: Vec<String>,
    /// Whether they are written as a range, and not merely side by side.
    pub is_range: bool,
}

/// The first figure of a text with any unit of its own, what follows it, and whether that is a range.
fn first_figure(text: &str, kind: Kind) -> Option<(&str, &str, bool)> {
    let beside = ["\n", "(", "[", ";", "+", "|", "=", "\\", " "].map(|sign| (sign, false));
    let signs = || BETWEEN.iter().map(|sign| (*sign, true)).chain(beside);
    let reads = |head: &&str| !head.ends_with('.') && read(head, kind).is_ok();
    let cuts = text.char_indices().skip(1).filter_map(|(at, _)| {
        let (head, rest) = text.split_at(at);
        let (rest, is_range) =
            signs().find_map(|(sign, is_range)| Some((rest.strip_prefix(sign)?, is_range)))?;
        let rest = rest.trim_start_matches(|c: char| c.is_whitespace() || DIAMETER.contains(&c));
        let is_cut = rest.starts_with(|c: char| c.is_ascii_digit()) && reads(&head);
        is_cut.then_some((head.trim_end(), rest, is_range))
    });
    // The last cut, since `16 1/2` and `1 200` read as one figure.
    cuts.last()
}

/// `None` where the text is one figure, or no figure at all.
pub(crate) fn figures(text: &str, kind: Kind) -> Option<Figures> {
    const LONGEST: usize = 80;
    let text = Some(plain(text)).filter(|text| text.len() <= LONGEST)?;
    let (mut rest, mut found) =
        (text.trim_end_matches([')', ']']), Figures { texts: Vec::new(), is_range: true });
    while read(rest, kind).is_err() {
        let (first, next, is_range) = first_figure(rest, kind)?;
        found.texts.push(first.into());
        (rest, found.is_range) = (next, found.is_range && is_range);
    }
    let unit = leading_number(rest, kind).map_or("", |(_, unit)| unit.trim());
    for text in found.texts.iter_mut().filter(|text| has_own_unit(rest) && !has_own_unit(text)) {
        *text = [text, " ", unit].concat();
    }
    found.texts.push(rest.into());
    (found.texts.len() > 1).then_some(found)
}

/// `2 x 6300 kW` or `6300 kW × 2`: the count, and the text of one.
pub(crate) fn counted(text: &str, kind: Kind) -> Option<(u8, String)> {
    let text = plain(text);
    let (left, right) = text.split_once(TIMES)?;
    let as_count = |count: &str, each: &str| {
        let count = count.trim().parse().ok().filter(|count| (1..=MOST_MOTORS).contains(count))?;
        read(each, kind).is_ok().then(|| (count, each.trim().into()))
    };
    as_count(left, right).or_else(|| as_count(right, left))
}

/// Half a step of a figure's last digit, as a share of the figure. Zeros at its end count as rounding.
fn rounding(number: f64) -> f64 {
    let digits = super::decimal::write(super::decimal::tidy(number), 12).replace('.', "");
    super::decimal::parse(digits.trim_matches('0')).map_or(0.0, |digits| 0.5 / digits)
}

/// A figure in its base unit, with the size of the unit that it was written in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Written {
    pub value: f64,
    pub size: f64,
}

impl Written {
    fn is_metric(self) -> bool {
        super::decimal::write(self.size, 12).trim_matches(['0', '.']) == "1"
    }

    /// The metric one of two figures in different units, if one rounds to the other.
    pub(crate) fn agreed(self, other: Self) -> Option<Self> {
        /// No rounding excuses more than this share.
        const WIDEST: f64 = 0.025;
        let [own, others] = [self, other].map(|one| rounding(one.value / one.size));
        let apart = (self.value - other.value).abs() / self.value.abs().max(other.value.abs());
        let agree = self.value == other.value
            || self.size != other.size && apart <= own.max(others).min(WIDEST);
        let is_better = (self.is_metric(), others) >= (other.is_metric(), own);
        agree.then_some(if is_better { self } else { other })
    }

    /// A figure that names its unit.
    pub(crate) fn of(text: &str, kind: Kind) -> Option<Self> {
        match read(text, kind) {
            Ok(Reading::One(value)) => Some(Self { value, size: own_size(text, kind) }),
            _ => None,
        }
    }
}
