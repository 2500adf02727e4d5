//! What a column's name says: the signal, and its unit.

use crate::base::quantity::Kind;

pub const PER_CENT: &str = "%";
/// The units that the user is offered.
pub const TORQUE_UNITS: [&str; 9] =
    ["kNm", "Nm", "MNm", "daNm", "tf·m", "kgf·m", "lbf·ft", "kip·ft", PER_CENT];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Time,
    Torque,
    Speed,
    /// A set point or a limit, and so no measurement.
    Wish,
    /// The three columns of a log with one tag in each row.
    Tag,
    Value,
    Validity,
}

impl Meaning {
    /// Whole words and, with a star, parts of words.
    fn words(self) -> &'static str {
        match self {
            Self::Time => {
                "t ts time timestamp *timestring *datetime date *zeit tempo ora datum *врем дата elapsed sec seconds ms"
            }
            Self::Torque => "*torq trq tq *moment *coppia *момент md mt",
            Self::Speed => "*speed spd rpm n *drehzahl *velocit giri *скорост *оборот *частота",
            Self::Wish => "ref reference set setpoint sp *soll *limit lim max *rif *задан *уставк",
            Self::Tag => "*name tag variable signal channel item kanal *variabile *имя тег",
            Self::Value => "*value *wert *valore *значен",
            Self::Validity => "validity valid",
        }
    }

    pub fn is_in(self, name: &str) -> bool {
        let own = words(name);
        self.words().split(' ').any(|known| match known.strip_prefix('*') {
            Some(part) => own.iter().any(|word| word.contains(part)),
            None => own.iter().any(|word| word == known),
        })
    }
}

/// In lower case. `TorqueAct_1` has two.
fn words(name: &str) -> Vec<String> {
    let letters: Vec<_> = name.chars().collect();
    let is_joined = |a: &char, b: &char| {
        a.is_alphabetic() && b.is_alphabetic() && !(a.is_lowercase() && b.is_uppercase())
    };
    let word = |run: &[char]| run.iter().collect::<String>().to_lowercase();
    letters.chunk_by(is_joined).filter(|run| run[0].is_alphabetic()).map(word).collect()
}

pub fn is_known_word(word: &str) -> bool {
    [Meaning::Time, Meaning::Torque, Meaning::Speed].iter().any(|meaning| meaning.is_in(word))
}

/// The kNm in a unit of torque. Those beyond the forms' own are only met in logs.
pub fn torque_size(unit: &str) -> Option<f64> {
    let plain: String = unit.to_lowercase().chars().filter(|c| c.is_alphanumeric()).collect();
    let foot_pound = Kind::Torque.unit_size("lbfft")?;
    match plain.as_str() {
        "" => None,
        "nmm" => Some(1e-6),
        "lbfin" | "lbin" | "inlb" | "inlbf" | "inlbs" => Some(foot_pound / 12.0),
        "kipft" | "ftkip" | "klbfft" | "klbft" | "kftlb" | "kftlbf" => Some(foot_pound * 1000.0),
        "kipin" | "inkip" | "klbfin" => Some(foot_pound * 1000.0 / 12.0),
        plain => Kind::Torque.unit_size(plain),
    }
}

pub fn is_per_cent(unit: &str) -> bool {
    unit.contains('%') || !unit.is_empty() && Kind::Percent.unit_size(unit).is_some()
}

/// The seconds in a unit of time.
pub fn time_size(unit: &str) -> Option<f64> {
    match unit.to_lowercase().as_str() {
        "" => None,
        "ms" | "msec" | "millis" | "millisecond" | "milliseconds" | "мс" => Some(1e-3),
        "us" | "µs" | "μs" | "мкс" => Some(1e-6),
        "secs" | "second" | "seconds" | "sek" | "сек" => Some(1.0),
        unit => Kind::Time.unit_size(unit),
    }
}

/// The rpm in a unit of speed.
pub fn speed_size(unit: &str) -> Option<f64> {
    match unit.to_lowercase().as_str() {
        "" => None,
        "rad/s" => Some(60.0 / std::f64::consts::TAU),
        "1/s" | "rps" | "rev/s" => Some(60.0),
        unit => Kind::Speed.unit_size(unit),
    }
}

pub fn is_unit(text: &str) -> bool {
    is_per_cent(text)
        || [torque_size, time_size, speed_size].iter().any(|size| size(text).is_some())
}

/// `kNm` of `[kNm]`.
pub fn unbracketed(unit: &str) -> &str {
    unit.trim_matches(['[', ']', '(', ')', ' '])
}

/// The unit at the end of `torque_kNm`, `Момент, кН·м` or `TorqueKnm`. The longest ending counts, so that
/// `kN m` is not read as `m`. `Mt` is the torque's symbol, and no unit.
fn unit_at_end(name: &str) -> Option<&str> {
    let letters: Vec<_> = name.char_indices().collect();
    let starts = letters.windows(2).filter(|pair| {
        let (before, first) = (pair[0].1, pair[1].1);
        !before.is_alphanumeric() || before.is_lowercase() && first.is_uppercase()
    });
    let whole = Some(name).filter(|name| name.len() > 1);
    let mut endings = whole.into_iter().chain(starts.map(|pair| name[pair[1].0..].trim()));
    endings.find(|text| *text != "Mt" && is_unit(text))
}

/// The unit that a name gives. What brackets hold may be a unit that is not known, such as `V` or `10 Nm`,
/// which must not be passed over.
pub fn unit_in(name: &str) -> &str {
    let between = |open, close| {
        let inside = name.rsplit_once(open)?.1.split_once(close)?.0;
        Some(inside.trim().trim_start_matches("in "))
            .filter(|text| text.contains(|c: char| c.is_alphabetic() || c == '%'))
    };
    let (square, round) = (between('[', ']'), between('(', ')'));
    let is_like_unit = |text: &&str| {
        text.chars().count() <= 2 || text.contains('/') || unit_at_end(text).is_some()
    };
    let known = square.into_iter().chain(round).find(|text| is_unit(text));
    let after = name.rsplit([']', ')']).next().and_then(unit_at_end);
    known.or(after).or(square).or(round.filter(is_like_unit)).unwrap_or_default()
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
            ("Torque (x10 Nm)", "x10 Nm"),
            ("Torque[1] (in %)", "%"),
            ("Time_ms", "ms"),
            ("[0:1]", ""),
            ("Mt", ""),
        ];
        for (name, unit) in cases {
            assert_eq!(unit_in(name), unit, "{name}");
        }
    }
}
