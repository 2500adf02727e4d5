//! What a number format makes a person see: a unit, a percentage, a fraction or thousands.
//! Its rounding is not applied, since the figure behind it is the better one.

use super::grid::{Content, trimmed};
use crate::base::form::unambiguous;
use crate::base::quantity::decimal::tidy;

/// The built-in formats that change what a number means, by their ids.
pub fn built_in(id: usize) -> Option<&'static str> {
    match id {
        9 | 10 => Some("0%"),
        12 | 13 => Some("# ?/?"),
        _ => None,
    }
}

/// One of a format's parts between semicolons.
#[derive(Default)]
struct Section {
    /// Such as `>=1000`.
    condition: Option<String>,
    before: String,
    after: String,
    has_digits: bool,
    percent: bool,
    fraction: bool,
    /// The commas that follow the last digit. Each shows the number in thousands.
    thousands: i32,
}

impl Section {
    fn literal(&mut self, text: char) {
        if self.has_digits { self.after.push(text) } else { self.before.push(text) }
    }

    fn digit(&mut self) {
        // Words between digits are only spacing, as in `#\ ##0`.
        self.after.clear();
        (self.has_digits, self.thousands) = (true, 0);
    }

    fn admits(&self, number: f64) -> Option<bool> {
        let condition = self.condition.as_deref()?;
        let limit = condition.trim_start_matches(['<', '>', '=']);
        let order = number.partial_cmp(&limit.trim().parse().ok()?)?;
        let signs = &condition[..condition.len() - limit.len()];
        Some(signs.contains(if order.is_lt() {
            '<'
        } else if order.is_gt() {
            '>'
        } else {
            '='
        }))
    }
}

fn sections(code: &str) -> Vec<Section> {
    let code = code.replace("General", "0").replace("GENERAL", "0").replace("Standard", "0");
    let (mut all, mut own, mut letters) = (Vec::new(), Section::default(), code.chars().peekable());
    while let Some(c) = letters.next() {
        match c {
            ';' => all.push(std::mem::take(&mut own)),
            '"' => letters.by_ref().take_while(|c| *c != '"').for_each(|c| own.literal(c)),
            '\\' => letters.next().into_iter().for_each(|c| own.literal(c)),
            '_' | '*' => _ = letters.next(),
            '[' => {
                let inside: String = letters.by_ref().take_while(|c| *c != ']').collect();
                if let Some(symbol) = inside.strip_prefix('$') {
                    symbol.chars().take_while(|c| *c != '-').for_each(|c| own.literal(c));
                } else if inside.starts_with(['<', '>', '=']) {
                    own.condition = Some(inside);
                }
            }
            '0' | '#' | '?' | '@' => own.digit(),
            '1'..='9' if own.fraction => own.digit(),
            'E' | 'e'
                if own.has_digits && letters.next_if(|c| matches!(c, '+' | '-')).is_some() => {}
            '/' if own.has_digits
                && letters.peek().is_some_and(|c| "?#".contains(*c) || c.is_ascii_digit()) =>
            {
                own.fraction = true;
            }
            ',' if own.has_digits && own.after.is_empty() => own.thousands += 1,
            '.' if own.after.is_empty() => {}
            '%' => own.percent = true,
            _ => own.literal(c),
        }
    }
    all.push(own);
    all
}

/// A number between the words that are shown with it.
pub fn labelled(before: &str, number: f64, after: &str) -> Content {
    if trimmed(before).is_empty() && trimmed(after).is_empty() {
        return Content::Number(number);
    }
    Content::Formatted(trimmed(&[before, &unambiguous(number), after].concat()).into())
}

/// A number as a format shows it.
pub fn shown(number: f64, code: &str) -> Content {
    let all = sections(code);
    // The other sections only format a negative number or a zero.
    let Some(own) = all.iter().find(|section| section.admits(number) != Some(false)) else {
        return Content::Number(number);
    };
    if own.percent {
        return Content::Percent(tidy(number * 100.0));
    }
    let number =
        if own.thousands > 0 { tidy(number / 1000_f64.powi(own.thousands)) } else { number };
    match labelled(&own.before, number, &own.after) {
        _ if !own.has_digits => Content::of_text(&own.before).unwrap_or(Content::Number(number)),
        Content::Number(number) if own.fraction => Content::Fraction(number),
        content => content,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_gives_its_unit_and_its_scale() {
        for (number, code, expected) in [
            (7.5, r#"0.0" MW""#, "7.5 MW"),
            (7.5, r"#,##0.00\ \M\W;[Red]\-0", "7.5 MW"),
            (7500.0, r#"0.0," MW""#, "7.5 MW"),
            (7500.0, r#"[>=1000]0.0," MW";0" kW""#, "7.5 MW"),
            (750.0, r#"[>=1000]0.0," MW";0" kW""#, "750 kW"),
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
