//! Each check's sentence, its working and the tables that it reads.

use std::sync::Arc;

use super::catalogue::{Head, catalogue};
use super::checks::bore_head;
use super::rating::{Rated, rated_angles};
use super::{Code, FORM, Stand};
use crate::check::{Check, Finding, Source};
use crate::form::Known;
use crate::quantity::{Kind, Quantity};
use crate::table::Erratum;
use crate::text::{Arg, Msg};

/// The arguments that any check's sentence may use.
pub(super) fn context(code: &Code, stand: &Stand) -> Arc<Msg> {
    let largest = code.heads().iter().map(|head| head.largest_size()).min().unwrap_or_default();
    let named =
        code.segments().into_iter().fold(Msg::new("gear"), |m, (name, text)| m.with(name, text));
    Arc::new(named.with("largestSize", largest).with_figures(&[
        ("codeDbse", f64::from(code.dbse.unwrap_or_default()).into(), Kind::Length),
        ("standDbse", stand.dbse, Kind::Length),
        ("shifting", stand.shifting.unwrap_or(0.0.into()), Kind::Length),
        ("angle", stand.angle, Kind::Angle),
        ("lastAngle", rated_angles().1.into(), Kind::Angle),
        ("nMax", stand.max_speed, Kind::Speed),
        ("slidingAngle", stand.sliding_limits.0.into(), Kind::Angle),
        ("slidingSpeed", stand.sliding_limits.1.into(), Kind::Speed),
    ]))
}

/// The table that rates a design: that of the weaker head.
fn ratings_table(code: &Code) -> &'static str {
    let tk = |head: &&Head| head.rating(code.size, code.material).map_or(0.0, |rating| rating.tk);
    let weaker = code.heads().into_iter().min_by(|a, b| tk(a).total_cmp(&tk(b)));
    weaker.and_then(|head| head.ratings_table).unwrap_or("tab04")
}

/// The correction to the peak torque that a design is rated with, if there is one.
pub(super) fn erratum(code: &Code) -> Option<&'static Erratum> {
    let column = format!("{}.Tf", code.material);
    catalogue().tables.erratum(ratings_table(code), &code.size.to_string(), &column)
}

fn rated_working(id: &str, stand: &Stand, rated: &Rated, motor: Known) -> Vec<Msg> {
    use Kind::{Factor, Percent, Power, Speed, Torque};
    let figures = [
        ("motor", motor, Power),
        ("share", stand.share, Percent),
        ("N", stand.power, Power),
        ("n", stand.speed, Speed),
        ("nMax", stand.max_speed, Speed),
        ("Mo", stand.mo, Percent),
        ("Po", stand.po, Percent),
        ("TAF", stand.taf, Percent),
        ("Td", stand.td(), Torque),
        ("Tmax", stand.t_max(), Torque),
        ("Tk", rated.base.tk.into(), Torque),
        ("Tf", rated.base.tf.into(), Torque),
        ("nk", rated.base.nk.into(), Speed),
        ("K1", stand.k1, Factor),
        ("K2", rated.k2, Factor),
        ("K3", rated.k3, Factor),
        ("Kr", stand.kr(), Factor),
        ("fatigue", rated.fatigue(stand), Torque),
        ("peak", rated.peak(), Torque),
        ("speed", rated.speed(), Speed),
    ];
    let args = Arc::new(Msg::new("gear").with_figures(&figures));
    let lines: &[&str] = match (id, stand.leaflet) {
        ("fatigueTorque", false) => &["fatigueRule", "power", "td", "fatigue"],
        ("fatigueTorque", true) => &["fatigueRuleShort", "power", "tdShort", "fatigueShort"],
        ("peakTorque", false) => &["peakRule", "tMax", "peak"],
        ("peakTorque", true) => &["peakRule", "tMaxShort", "peak"],
        _ => &["speedRule", "nMax", "speed"],
    };
    let line = |name: &&str| {
        let line = Msg::at(&["working", name]).within(&args);
        // N·30/(π·n) gives kNm only from kW and rpm.
        if name.starts_with("td") || name.starts_with("tMax") { line.always_metric() } else { line }
    };
    lines.iter().map(line).collect()
}

fn sources(id: &str, code: &Code, stand: &Stand) -> Vec<Source> {
    let [roll, pinion] = code.heads();
    let ratings = Some(ratings_table(code));
    let k2 = if stand.leaflet { "leaflet-k2" } else { "tab02" };
    let (by_size, whole): ([Option<&'static str>; 2], &[&'static str]) = match id {
        "fatigueTorque" => ([ratings, None], &["tab01", k2]),
        "peakTorque" => ([ratings, None], &[k2]),
        "speed" => ([ratings, None], &["tab03"]),
        "rollDiameter" | "rollCentres" => ([roll.dimensions_table, None], &[]),
        "pinionCentres" => ([pinion.dimensions_table, None], &[]),
        "rollBore" | "rollFlats" => ([bore_head(roll, stand).dimensions_table, None], &[]),
        "pinionBore" => ([bore_head(pinion, stand).dimensions_table, None], &[]),
        "outsideDiameter" | "stroke" | "length" => {
            let other = pinion.dimensions_table.filter(|_| pinion.letter != roll.letter);
            ([roll.dimensions_table, other], &[])
        }
        "headSize" if Rated::of(code, stand).is_some() => ([ratings, None], &[]),
        "headSize" => ([None; 2], &[ratings_table(code)]),
        "headMaterial" | "slidingVelocity" => ([None; 2], &["materials"]),
        _ => return Vec::new(),
    };
    let rows = by_size.into_iter().flatten();
    let rows = rows.map(|table| Source { table, row: Some(code.size.to_string()) });
    rows.chain(whole.iter().map(|&table| Source { table, row: None })).collect()
}

fn working(finding: &Finding, code: &Code, stand: &Stand) -> Vec<Msg> {
    let Check { id, reason, sides, .. } = finding.check;
    let Some(sides) = sides else { return Vec::new() };
    if sides.kind != Kind::Length {
        let motor = stand.power * 100.0 / stand.share;
        let rated = Rated::of(code, stand);
        return rated.map(|rated| rated_working(id, stand, &rated, motor)).unwrap_or_default();
    }
    let rule = match id {
        "rollBore" if catalogue().shaped_bores.contains(&code.roll_bore) => "shapedBore",
        "pinionBore" if matches!(reason, "hollow" | "belowLeast") => "leastBore",
        _ => id,
    };
    let side = |value: Option<f64>| value.map_or("?".into(), |mm| Arg::from(Quantity::mm(mm)));
    let mut line = Msg::at(&["working", rule]);
    if let Some((demand, capacity)) = finding.figures() {
        line = line.with("demand", demand).with("capacity", capacity);
    }
    vec![line.with("demand", side(sides.demand)).with("capacity", side(sides.capacity))]
}

/// Words the checks of a design.
pub fn findings(code: &Code, stand: &Stand, checks: &[Check]) -> Vec<Finding> {
    let context = context(code, stand);
    let explain = |check: &Check| {
        let mut finding = Finding::new(*check, FORM, &context);
        finding.working = working(&finding, code, stand);
        finding.sources = sources(check.id, code, stand);
        if let Some(erratum) = erratum(code).filter(|_| check.id == "peakTorque") {
            let both = Msg::new("both").with("first", finding.message);
            finding.message = both.with("second", erratum.message());
        }
        finding
    };
    checks.iter().map(explain).collect()
}
