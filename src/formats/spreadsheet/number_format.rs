//! What a number format makes a person see: a unit, a percentage, a fraction, thousands or a date.
//! Its rounding is not applied, since the figure behind it is the better one.

use super::grid::{Content, trimmed};
use crate::base::prelude::*;

/// Excel allows no more.
const MOST_SECTIONS: usize = 4;

/// One of a format's parts between semicolons.
#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "a format may have any of them")]
struct Section {
    /// Such as `>=1000`.
    condition: Option<String>,
    before: String,
    /// Each place for a digit, with the words that follow it.
    digits: Vec<(char, String)>,
    /// How many places stand before the decimal point, if there is one.
    point: Option<usize>,
    percents: i32,
    /// The commas that no digit follows. Each shows the number in thousands.
    thousands: i32,
    is_fraction: bool,
    is_date: bool,
    is_for_text: bool,
    has_inner_words: bool,
}

pub(crate) struct NumberFormat(Vec<Section>);

impl Section {
    fn literal(&mut self, letter: char) {
        self.digits.last_mut().map_or(&mut self.before, |digit| &mut digit.1).push(letter);
    }

    fn after(&self) -> &str {
        self.digits.last().map_or("", |digit| &digit.1)
    }

    /// Reads a section from the start of `code`, up to and with its semicolon.
    fn take(code: &mut std::str::Chars) -> Self {
        let (mut section, mut commas) = (Self::default(), 0);
        loop {
            let rest = code.as_str();
            let starts = |word: &&str| {
                rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
            };
            if let Some(word) = ["General", "Standard"].into_iter().find(starts) {
                code.nth(word.len() - 1);
                section.point = Some(1);
                section.digits.push(('0', String::new()));
                continue;
            }
            let follows_digit = !section.digits.is_empty() && section.after().is_empty();
            let is_next = |letters: &str| rest.chars().nth(1).is_some_and(|c| letters.contains(c));
            match code.next() {
                None | Some(';') => break,
                Some('"') => code.take_while(|c| *c != '"').for_each(|c| section.literal(c)),
                Some('\\') => code.take(1).for_each(|c| section.literal(c)),
                Some('_' | '*') => _ = code.next(),
                Some('[') => section.bracket(code.take_while(|c| *c != ']').collect()),
                Some(c) if "0#?@".contains(c) || section.is_fraction && c.is_ascii_digit() => {
                    section.is_for_text |= c == '@';
                    section.digits.push((c, String::new()));
                    commas = 0;
                }
                Some('E' | 'e') if follows_digit && is_next("+-") => {
                    section.point.get_or_insert(section.digits.len());
                    code.next();
                }
                Some('/') if follows_digit && is_next("?#0123456789") => section.is_fraction = true,
                Some(',') if follows_digit => commas += 1,
                Some('.') if section.point.is_none() && (follows_digit || is_next("0#?")) => {
                    section.point = Some(section.digits.len());
                    section.thousands = std::mem::take(&mut commas);
                }
                Some(c) => {
                    section.percents += i32::from(c == '%');
                    section.is_date |= "dmyhs".contains(c.to_ascii_lowercase());
                    section.literal(c);
                }
            }
        }
        section.thousands += commas;
        section.has_inner_words = section.splits_digits() || section.adds_digits();
        section
    }

    fn bracket(&mut self, inside: String) {
        if let Some(symbol) = inside.strip_prefix('$') {
            symbol.chars().take_while(|c| *c != '-').for_each(|c| self.literal(c));
        } else if inside.starts_with(['<', '>', '=']) {
            self.condition = Some(inside);
        } else {
            self.is_date |= inside.chars().all(|c| "hms".contains(c.to_ascii_lowercase()));
        }
    }

    /// Whether words stand between digits, other than to group them or to set off a fraction.
    fn splits_digits(&self) -> bool {
        let whole = self.point.unwrap_or(self.digits.len());
        let inner = self.digits.iter().zip(1..self.digits.len());
        inner.into_iter().any(|((_, words), place)| match trimmed(words) {
            _ if words.is_empty() => false,
            words if self.is_fraction => !matches!(words, "" | "-"),
            "" | "'" | "’" => place == whole || !whole.abs_diff(place).is_multiple_of(3),
            _ => true,
        })
    }

    /// Whether the words around the number run on into it, as in `0"000"` or `"0."00`.
    fn adds_digits(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        !self.digits.is_empty()
            && (self.before.trim_end_matches(['.', ',', '°']).ends_with(is_digit)
                || self.after().trim_start_matches(['.', ',']).starts_with(is_digit)
                || trimmed(self.after()).starts_with('0'))
    }

    fn admits(&self, number: f64) -> Option<bool> {
        let condition = self.condition.as_deref()?;
        let limit = condition.trim_start_matches(['<', '>', '=']);
        let order = number.partial_cmp(&limit.trim().parse().ok()?)?;
        let sign = if order.is_lt() {
            '<'
        } else if order.is_gt() {
            '>'
        } else {
            '='
        };
        Some(condition[..condition.len() - limit.len()].contains(sign))
    }

    /// A whole number with its digits in their places: 230 as `2°30'`. `None` where the text could
    /// be read as another figure than a person sees.
    fn spelled(&self, number: f64) -> Option<String> {
        let (mut figure, mut parts) = (decimal::write(number, 0), Vec::new());
        for (place, words) in self.digits.iter().rev() {
            let digit = figure.pop().or((*place == '0').then_some('0'));
            parts.extend([words.clone(), digit.into_iter().collect()]);
        }
        parts.extend([figure, self.before.clone()]);
        let text: String = parts.into_iter().rev().collect();
        let is_plain = number >= 0.0 && self.point.is_none() && !self.is_fraction;
        (is_plain && !text.contains(['.', ','])).then(|| trimmed(&text).into())
    }

    /// `None` where the format hides the number, or shows it in a way that cannot be read.
    fn show(&self, stored: f64) -> Option<Content> {
        if self.is_date {
            return Some(Content::Date);
        }
        let power = 2 * self.percents - 3 * self.thousands;
        let number = if power == 0 { stored } else { tidy(decimal::scaled(stored, power)) };
        if self.has_inner_words {
            return self.spelled(number).map(Content::Formatted);
        }
        let (mut before, mut after) = (self.before.clone(), self.after().to_owned());
        // The number brings its own sign, and a dash for zero is still zero.
        if number <= 0.0 {
            let signs = if before.contains('(') { "-−–()" } else { "-−–" };
            before.retain(|c| !signs.contains(c));
            after = after.trim_end_matches(|c| c == ' ' || signs.contains(c)).into();
        }
        Some(match trimmed(&[&*before, &*after].concat()) {
            "" if self.digits.is_empty() && number != 0.0 => return None,
            "" if self.is_fraction => Content::Fraction(number),
            "" => Content::Number(number),
            words if self.digits.is_empty() => Content::Text(words.into()),
            "%" if self.percents == 1 => Content::Percent(number),
            _ => Content::Formatted(trimmed(&[before, unambiguous(number), after].concat()).into()),
        })
    }
}

impl NumberFormat {
    pub(crate) fn new(code: &str) -> Self {
        let mut code = code.chars();
        let next = || (!code.as_str().is_empty()).then(|| Section::take(&mut code));
        Self(std::iter::from_fn(next).take(MOST_SECTIONS).collect())
    }

    /// A number as it is shown. One that cannot be read from what is shown is an error.
    pub(crate) fn show(&self, number: f64) -> Content {
        // Without conditions, the second section is for negative numbers.
        let section = match &self.0[..] {
            [Section { condition: None, .. }, second, ..]
                if number < 0.0 && !second.is_for_text =>
            {
                Some(second)
            }
            all => all.iter().find(|section| section.admits(number) != Some(false)),
        };
        let shown = section.map_or(Some(Content::Number(number)), |section| section.show(number));
        shown.unwrap_or_else(|| Content::Error("#FORMAT!".into()))
    }

    /// Text with the words that a section such as `@" kW"` adds.
    pub(crate) fn show_text(&self, text: &str) -> String {
        let section = self.0.iter().find(|section| section.is_for_text);
        let (before, after) =
            section.map_or(("", ""), |section| (&section.before, section.after()));
        trimmed(&[before, text, after].concat()).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(number: f64, code: &str) -> Content {
        NumberFormat::new(code).show(number)
    }

    #[test]
    fn words_between_digits_are_shown_in_their_places() {
        for (number, code, expected) in [
            (230.0, r#"0"°"00"'""#, "2°30'"),
            (5.0, r"0\°00\'", "0°05'"),
            (1230.0, "0°00′", "12°30′"),
            (13015.0, r#"0"°"00"'"00\""#, "1°30'15\""),
            (706.0, r#"0"'-"00\""#, "7'-06\""),
            (7_501_500.0, r#"0"/"0000"#, "750/1500"),
            (5.0, r#""1°"00"'""#, "1°05'"),
            (12.0, r#"0"000""#, "12000"),
        ] {
            assert_eq!(shown(number, code), Content::Formatted(expected.into()), "{code}");
        }
    }

    #[test]
    fn what_is_hidden_or_could_be_another_figure_is_an_error() {
        for code in
            [r#"0"."000"#, r"0\,0", r#"0"°".00"#, r#"0.0"x"0"#, r#""0."00"#, r#"0"' "?/12"#, ";;;"]
        {
            assert!(matches!(shown(7500.0, code), Content::Error(_)), "{code}");
        }
    }

    #[test]
    fn each_sign_has_its_section_and_text_has_the_last() {
        let accounts = r#"_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)"#;
        for number in [-5.0, 0.0, 5.0] {
            assert_eq!(shown(number, accounts), Content::Number(number));
        }
        assert_eq!(shown(-5000.0, "0;-0,"), Content::Number(-5.0));
        assert_eq!(shown(12500.0, "0,.0"), Content::Number(12.5));
        assert_eq!(shown(0.25, "+0%;-0%"), Content::Formatted("+25%".into()));
        assert_eq!(NumberFormat::new(r#"0;0;0;@" MW""#).show_text("7,5"), "7,5 MW");
        assert_eq!(NumberFormat::new(accounts).show_text("F1"), "F1");
    }

    #[test]
    fn dates_and_times_are_no_numbers() {
        for code in ["dd.mm.yyyy", r#"[h]"°"mm"'""#, "[$-409]h:mm AM/PM", "[ss]", "mm:ss.0"] {
            assert_eq!(shown(2.5, code), Content::Date, "{code}");
        }
        assert_eq!(shown(2.5, "[Red][$-409]0.0"), Content::Number(2.5));
    }

    #[test]
    fn a_format_gives_its_unit_and_its_scale() {
        for (number, code, expected) in [
            (7.5, r#"0.0" MW""#, "7.5 MW"),
            (7.5, r"#,##0.00\ \M\W;[Red]\-0", "7.5 MW"),
            (7500.0, r#"0.0," MW""#, "7.5 MW"),
            (7500.0, r#"[>=1000]0.0," MW";0" kW""#, "7.5 MW"),
            (750.0, r#"[>=1000]0.0," MW";0" kW""#, "750 kW"),
            (750.5, r#"0.0" 1/min""#, "750.5 1/min"),
            (520.0, r#""Ø"General"#, "Ø520"),
            (1.125, r#"0.00":1""#, "1.1250:1"),
            (16.5, r#"# ?/?\""#, "16.5\""),
            (6300.0, r#""2 x "0 [$кВт-419]"#, "2 x 6300 кВт"),
        ] {
            assert_eq!(shown(number, code), Content::Formatted(expected.into()), "{code}");
        }
    }

    #[test]
    fn other_formats_leave_the_number() {
        for code in [
            "General",
            "0.00",
            r"#\ ##0",
            "#,##0_);(#,##0)",
            "0.00E+00",
            r#"_-* #,##0\ _€_-;"-"??"#,
            "@",
        ] {
            assert_eq!(shown(4.253, code), Content::Number(4.253), "{code}");
        }
        assert_eq!(shown(0.6, "0.0%"), Content::Percent(60.0));
        assert_eq!(shown(0.125, "# ??/16"), Content::Fraction(0.125));
    }
}
