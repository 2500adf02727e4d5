//! What the words and the unit in a header say.

use std::sync::LazyLock;

use log_scan::{number, split_unit};

use crate::base::prelude::*;
use crate::base::table::Tables;

pub(crate) const PER_CENT: &str = "%";
/// The units that the user is offered, the likeliest first.
pub(crate) const TORQUE_UNITS: [&str; 10] =
    ["kNm", "Nm", "MNm", PER_CENT, "daNm", "tf·m", "kgf·m", "lbf·ft", "lbf·in", "kip·ft"];
pub(crate) const TIME_UNITS: [&str; 7] = ["s", "ms", "min", "d", "h", "µs", "ns"];
/// Only this many characters of a name or a remark are looked at.
pub(crate) const LONGEST_NAME: usize = 200;
pub(crate) const DAY: f64 = 86_400.0;

static TABLES: LazyLock<Tables> =
    LazyLock::new(|| Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/log.tables"))));

/// A figure of `data/log/readings.csv`.
pub(crate) fn limit(name: &str) -> f64 {
    TABLES.constant(name)
}

/// The rows of `data/log/words.csv`, in their order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    Time,
    Torque,
    Speed,
    SetPoint,
    Maximum,
    Smoothed,
    Series,
    Value,
    Validity,
    Unit,
    Scale,
    Offset,
    Step,
    Rated,
    /// Changes nothing in how a column is read.
    Plain,
}

impl Meaning {
    fn spellings(self) -> impl Iterator<Item = &'static str> {
        static ALL: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| {
            TABLES.get("words").rows().map(|row| row.text("words").split(' ').collect()).collect()
        });
        ALL[self as usize].iter().copied()
    }
}

/// The words of a text, in lower case. `TorqueAct_1` has two.
#[derive(Clone, Default)]
pub(crate) struct Words(Vec<String>);

/// Whether a word is made of these meanings' words alone, apart from a single letter or an ending of two.
fn is_made_of(word: &str, meanings: &[Meaning]) -> bool {
    let is_ending = |rest: &str| rest.chars().count() <= 2 || is_made_of(rest, meanings);
    let fits = |known: &str| match known.strip_prefix('*') {
        Some(part) => word
            .split_once(part)
            .is_some_and(|(before, after)| is_made_of(before, meanings) && is_ending(after)),
        None => word == known,
    };
    word.chars().count() <= 1
        || word.len() < 48 && meanings.iter().flat_map(|meaning| meaning.spellings()).any(fits)
}

impl Words {
    pub(crate) fn of(text: &str) -> Self {
        let letters: Vec<_> = text.chars().take(LONGEST_NAME).collect();
        let is_joined = |a: &char, b: &char| {
            a.is_alphabetic() && b.is_alphabetic() && !(a.is_lowercase() && b.is_uppercase())
        };
        let word = |run: &[char]| run.iter().collect::<String>().to_lowercase();
        Self(letters.chunk_by(is_joined).filter(|run| run[0].is_alphabetic()).map(word).collect())
    }

    pub(crate) fn has(&self, meaning: Meaning) -> bool {
        meaning.spellings().any(|known| match known.strip_prefix('*') {
            Some(part) => self.0.iter().any(|word| word.contains(part)),
            None => self.includes(known),
        })
    }

    pub(crate) fn includes(&self, word: &str) -> bool {
        self.0.iter().any(|own| own == word)
    }

    pub(crate) fn has_only(&self, meanings: &[Meaning]) -> bool {
        self.0.iter().all(|word| is_made_of(word, meanings))
    }
}

/// The size of a unit, or of a power of ten of one, such as `0.1 %`.
fn multiple(unit: &str, size: impl Fn(&str) -> Option<f64>) -> Option<f64> {
    let (figure, rest) = split_unit(unit.as_bytes());
    let times = number(figure, None).filter(|times| *times != 1.0 && times.log10().fract() == 0.0);
    let (times, unit) =
        times.map_or((1.0, unit), |times| (times, str::from_utf8(rest).unwrap_or("")));
    // An `x` only joins the parts of a unit.
    unit.contains(|c: char| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'x') || "%‰".contains(c))
        .then(|| Some(times * size(unit)?))?
}

/// The kNm in a unit of torque. A millinewton metre is not taken for `MNm`.
pub(crate) fn torque_size(unit: &str) -> Option<f64> {
    multiple(unit, |unit| {
        Kind::Torque.unit_size(&unit.replace('_', "")).filter(|_| !unit.starts_with("mN"))
    })
}

/// The share of the rated torque in a unit.
pub(crate) fn share_size(unit: &str) -> Option<f64> {
    multiple(unit, |unit| match unit {
        "‰" => Some(0.001),
        unit => Some(Kind::Percent.unit_size(unit)? / 100.0),
    })
}

/// The seconds in a unit of time.
pub(crate) fn time_size(unit: &str) -> Option<f64> {
    multiple(unit, |unit| match unit.to_lowercase().as_str() {
        "ms" | "msec" | "millis" | "milliseconds" | "мс" => Some(1e-3),
        "us" | "µs" | "μs" | "мкс" => Some(1e-6),
        "ns" => Some(1e-9),
        "secs" | "seconds" | "sek" | "сек" => Some(1.0),
        "d" | "days" => Some(DAY),
        unit => Kind::Time.unit_size(unit),
    })
}

/// The rpm in a unit of speed.
pub(crate) fn speed_size(unit: &str) -> Option<f64> {
    multiple(unit, |unit| match unit.to_lowercase().as_str() {
        "rad/s" => Some(60.0 / std::f64::consts::TAU),
        "1/s" | "rps" | "rev/s" => Some(60.0),
        unit => Kind::Speed.unit_size(unit),
    })
}

pub(crate) fn is_unit(text: &str) -> bool {
    text.len() < 24
        && [torque_size, share_size, time_size, speed_size].iter().any(|size| size(text).is_some())
}

/// The unit at the end of `torque_kNm`, `Момент, кН·м` or `TorqueKnm`. The longest ending counts, so that
/// `kN m` is not read as `m`. `Mt` is the torque's symbol, and `Torque min` has no unit of time.
fn unit_at_end(name: &str) -> Option<&str> {
    let letters: Vec<_> = name.char_indices().collect();
    let starts = letters.windows(2).filter(|pair| {
        let (before, first) = (pair[0].1, pair[1].1);
        !before.is_alphanumeric() || before.is_lowercase() && first.is_uppercase()
    });
    let words = Words::of(name);
    let is_torque = words.has(Meaning::Torque) && !words.has(Meaning::Time);
    let whole = Some(name).filter(|name| name.len() > 1);
    whole.into_iter().chain(starts.map(|pair| &name[pair[1].0..])).find(|text| {
        let is_multiple = text.starts_with(|c: char| c.is_ascii_digit()) && !text.starts_with("1/");
        let is_timed = time_size(text).or(speed_size(text)).is_some();
        let is_no_unit = text.eq_ignore_ascii_case("mt") || is_multiple || is_torque && is_timed;
        is_unit(text) && !is_no_unit
    })
}

/// A name without its unit, and that unit. What square brackets hold is a unit even if it is not known, such as `V`.
/// A controller's address, as in `[%MD100]`, is neither.
pub(crate) fn split_name(name: &str) -> (String, String) {
    let name: String = name.chars().take(LONGEST_NAME).collect();
    let is_address =
        |text: &&str| text.starts_with('%') && text.ends_with(|c: char| c.is_ascii_digit());
    let parts: Vec<_> =
        name.split(['[', ']', '(', ')']).map(str::trim).filter(|part| !is_address(part)).collect();
    let bracketed =
        parts.iter().skip(1).map(|part| part.trim_start_matches("in ")).find(|part| is_unit(part));
    let is_square =
        |part: &&str| name.contains(&format!("[{part}]")) && part.contains(char::is_alphabetic);
    let unit = (bracketed.or_else(|| unit_at_end(parts.first()?)))
        .or_else(|| parts.iter().copied().find(is_square))
        .unwrap_or_default();
    let mut rest: Vec<_> = parts.clone();
    if let Some(part) = rest.iter_mut().rfind(|part| part.ends_with(unit)) {
        *part = &part[..part.len() - unit.len()];
    }
    (rest.join(" "), unit.trim().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_its_unit() {
        let cases = [
            ("Torque [kN m]", "kN m"),
            ("torque_kNm", "kNm"),
            ("TorqueKnm", "Knm"),
            ("Torque kN·m", "kN·m"),
            ("Момент, кН·м", "кН·м"),
            ("Torque (top) in Nm", "Nm"),
            ("Torque (top)", ""),
            ("Torque [V]", "V"),
            ("Torque [0.1 %]", "0.1 %"),
            ("Torque stand 10 kNm", "kNm"),
            ("Torque[1] (in %)", "%"),
            ("Torque_kNm[%MD100]", "kNm"),
            ("Torque min", ""),
            ("Time_ms", "ms"),
            ("[0:1]", ""),
            ("Mt", ""),
        ];
        for (name, unit) in cases {
            assert_eq!(split_name(name).1, unit, "{name}");
        }
    }

    #[test]
    fn the_meanings_are_in_the_order_of_their_table() {
        let keys: Vec<_> = TABLES.get("words").rows().map(crate::base::table::Row::key).collect();
        let expected = "time torque speed setPoint maximum smoothed series value validity unit scale offset step rated plain";
        assert_eq!((keys.join(" "), keys.len()), (expected.into(), Meaning::Plain as usize + 1));
    }
}
