//! What the teeth carry.

use super::all;
use super::rule::{Id, Part, Reads, Remedy, Rule, Topic};
use crate::base::check::{Check, Explanation, Factors, Recheck, Status, worst};
use crate::base::form::Known;
use crate::base::quantity::Kind::{self, Factor, Percent, Power, Speed, Torque};
use crate::base::quantity::Quantity;
use crate::base::table::Erratum;
use crate::base::text::Msg;
use crate::products::gear::catalogue::{Head, catalogue};
use crate::products::gear::code::Code;
use crate::products::gear::form::FORM;
use crate::products::gear::loads::{Loads, Method};
use crate::products::gear::rating::Rated;
use crate::products::gear::trial::Trial;

pub(super) const RULES: &[Rule] = &[
    teeth("fatigueTorque", Topic::Torque, Remedy::ForFailure, fatigue, explain_fatigue),
    teeth("peakTorque", Topic::Torque, Remedy::ForFailure, peak, explain_peak),
    teeth("speed", Topic::Speed, Remedy::ForFailure, speed, explain_speed),
    teeth("yieldSafety", Topic::Torque, Remedy::ForFailure, yield_safety, explain_yield_safety),
    teeth("factors", Topic::Recheck, Remedy::ForReferral, factors, explain_factors),
    teeth("fullMethod", Topic::Recheck, Remedy::ForReferral, full_method, explain_full_method),
];

const fn teeth(
    id: Id,
    topic: Topic,
    remedy: Remedy,
    check: fn(Id, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
) -> Rule {
    Rule { id, reads: Reads::Teeth, topic, part: Part::Heads, remedy, check, explain }
}

/// A demand against a rating, which is only an indication where the tables do not reach.
fn rated(
    id: Id,
    trial: &Trial,
    demand: Known,
    capacity: impl FnOnce(&Rated) -> Known,
    kind: Kind,
) -> Option<Check> {
    let rated = trial.rated()?;
    if trial.is_outside_leaflet() {
        return Some(Check::rule(id, Status::Refer, "notInLeaflet"));
    }
    let check = Check::at_most(id, demand, capacity(rated), kind);
    Some(rated.caveat.map_or(check, |caveat| check.indicative(caveat)))
}

/// The table that rates a design: that of the weaker head.
pub(super) fn ratings_table(code: &Code) -> &'static str {
    let tk = |head: &&Head| head.rating(code.size, code.material).map_or(0.0, |rating| rating.tk);
    let weaker = code.heads().into_iter().min_by(|a, b| tk(a).total_cmp(&tk(b)));
    weaker.and_then(|head| head.ratings_table).unwrap_or("tab04")
}

/// The correction to the peak torque that a design is rated with, if there is one.
pub(in crate::products::gear) fn erratum(code: &Code) -> Option<&'static Erratum> {
    let column = format!("{}.Tf", code.material);
    catalogue().tables.erratum(ratings_table(code), &code.size.to_string(), &column)
}

fn k2_table(trial: &Trial) -> &'static str {
    if trial.method == Method::Leaflet { "leaflet-k2" } else { "tab02" }
}

/// A rated check's figures and table, with `working` where it compares anything.
fn explain_rated(
    trial: &Trial,
    check: &Check,
    working: impl FnOnce(Explanation) -> Explanation,
) -> Explanation {
    let cited = Explanation::default().row(Some(ratings_table(&trial.code)), trial.code.size);
    let Some(rated) = trial.rated().filter(|_| check.sides.is_some()) else { return cited };
    let (drive, loads, factors) = (&trial.stand.drive, trial.loads, &trial.loads.factors);
    let given = |figure: Option<Known>| figure.unwrap_or(0.0.into());
    let explanation = working(cited.figures(&[
        ("motor", given(drive.power), Power),
        ("share", drive.motor_share(factors), Percent),
        ("rollShare", factors.share, Percent),
        ("rolling", given(drive.rolling_torque), Torque),
        ("N", trial.stand.power, Power),
        ("n", drive.speed, Speed),
        ("Mo", factors.mo, Percent),
        ("Po", factors.po, Percent),
        ("TAF", factors.taf, Percent),
        ("motorTd", given(loads.motor_td), Torque),
        ("rollingTd", given(loads.rolling_td), Torque),
        ("Td", loads.td, Torque),
        ("factored", given(loads.factored_peak), Torque),
        ("known", given(drive.known_peak), Torque),
        ("Tmax", loads.t_max, Torque),
        ("Tk", rated.base.tk.into(), Torque),
        ("Tf", rated.base.tf.into(), Torque),
        ("nk", rated.base.nk.into(), Speed),
        ("K1", factors.k1, Factor),
        ("K2", rated.k2, Factor),
        ("K3", rated.k3, Factor),
        ("Kr", loads.kr, Factor),
    ]));
    if trial.stand.angles.offset.is_some() { explanation.lines(&["atAngle"]) } else { explanation }
}

/// Td ≤ Tk·K2·Kr/K1
fn fatigue(id: Id, trial: &Trial) -> Option<Check> {
    let loads = trial.loads;
    let capacity = |rated: &Rated| rated.k2 * rated.base.tk * loads.kr / loads.factors.k1;
    rated(id, trial, loads.td, capacity, Torque)
}

fn explain_fatigue(trial: &Trial, check: &Check) -> Explanation {
    let [rule, td, capacity] = match trial.method {
        Method::Full => ["fatigueRule", "td", "fatigue"],
        Method::Leaflet => ["fatigueRuleShort", "tdShort", "fatigueShort"],
    };
    let working = |start: Explanation| {
        let start = start.lines(&[rule]);
        // N·30/(π·n) gives kNm only from kW and rpm.
        let of_motor = |start: Explanation| start.lines(&["power"]).metric_line(td);
        let Loads { motor_td, rolling_td, log, td, .. } = *trial.loads;
        if let Some(log) = log {
            let start = if motor_td.is_some() { of_motor(start) } else { start };
            return log.working(start, "loggedTd", td).lines(&[capacity]);
        }
        match (motor_td, rolling_td) {
            (Some(_), Some(_)) => of_motor(start).lines(&["rollingTd", "largerTd"]),
            (None, Some(_)) => start.lines(&["rollingTd"]),
            (_, None) => of_motor(start),
        }
        .lines(&[capacity])
    };
    explain_rated(trial, check, working).table("tab01").table(k2_table(trial))
}

/// Tmax ≤ Tf·K2
fn peak(id: Id, trial: &Trial) -> Option<Check> {
    rated(id, trial, trial.loads.t_max, |rated| rated.k2 * rated.base.tf, Torque)
}

fn explain_peak(trial: &Trial, check: &Check) -> Explanation {
    let [of_motor, of_torque] = match trial.method {
        Method::Full => ["tMax", "tMaxOfTd"],
        Method::Leaflet => ["tMaxShort", "tMaxOfTdShort"],
    };
    let working = |start: Explanation| {
        let start = start.lines(&["peakRule"]);
        if let Some(log) = trial.loads.log {
            return log.working(start, "loggedPeak", trial.loads.t_max).lines(&["peak"]);
        }
        let factored = match (trial.loads.factored_peak, trial.loads.rolling_td) {
            (None, _) => return start.lines(&["knownPeak", "peak"]),
            (Some(_), Some(_)) => start.lines(&[of_torque]),
            (Some(_), None) => start.metric_line(of_motor),
        };
        factored.lines(if trial.stand.drive.known_peak.is_some() {
            &["largerPeak", "peak"]
        } else {
            &["peak"]
        })
    };
    let correction = erratum(&trial.code).map(Erratum::message);
    explain_rated(trial, check, working).table(k2_table(trial)).remark(correction)
}

/// n max ≤ nk·K3
fn speed(id: Id, trial: &Trial) -> Option<Check> {
    let check = rated(id, trial, trial.stand.max_speed, |rated| rated.k3 * rated.base.nk, Speed);
    check.filter(|_| trial.method == Method::Full)
}

fn explain_speed(trial: &Trial, check: &Check) -> Explanation {
    explain_rated(trial, check, |start| start.lines(&["speedRule", "nMax", "speed"])).table("tab03")
}

/// Tf is 90 % of the yield limit, so the safety on yield is Tf·K2/(0.9·Tmax).
fn yield_safety(id: Id, trial: &Trial) -> Option<Check> {
    let (required, share) = (trial.stand.yield_safety?, catalogue().readings.yield_share);
    let reached = |rated: &Rated| rated.k2 * rated.base.tf / (trial.loads.t_max * share);
    rated(id, trial, required, reached, Factor)
}

fn explain_yield_safety(trial: &Trial, check: &Check) -> Explanation {
    explain_rated(trial, check, |start| start.lines(&["yieldSafety"]))
        .figures(&[("yieldShare", catalogue().readings.yield_share.into(), Factor)])
        .table(k2_table(trial))
}

fn with_higher_factors(trial: &Trial) -> Option<Recheck> {
    Recheck::of(|factors| {
        let again = trial.with(factors)?;
        Some(
            all()
                .filter(|rule| rule.topic == Topic::Torque)
                .filter_map(move |rule| rule.apply(&again)),
        )
    })
}

/// The torques again, where a factor is typed below the catalogue's least or below what can be.
fn factors(id: Id, trial: &Trial) -> Option<Check> {
    Some(with_higher_factors(trial)?.check(id))
}

fn explain_factors(trial: &Trial, _: &Check) -> Explanation {
    let Some(recheck) = with_higher_factors(trial) else { return Explanation::default() };
    let again = trial.with(recheck.factors).map_or(trial.loads, |again| again.loads);
    let pairs = trial.loads.factors.keyed().into_iter().zip(again.factors.keyed());
    let pairs = pairs.filter_map(|((key, typed), (_, again))| {
        let field = FORM.iter().find(|field| field.key == key)?;
        Some((field.label(), Some(Quantity::new(typed.get()?, field.kind()?)), again))
    });
    let explanation = recheck.explanation(&pairs.collect::<Vec<_>>()).table("tab01");
    if recheck.factors == Factors::Floor { explanation.our_reading() } else { explanation }
}

/// The worst that the full method makes of a design that the leaflet rates.
fn by_full_method(trial: &Trial) -> Option<Check> {
    if trial.method == Method::Full || trial.is_outside_leaflet() {
        return None;
    }
    let full = Trial::by(Method::Full, trial.code, trial.stand);
    let rules =
        all().filter(|rule| matches!(rule.topic, Topic::Torque | Topic::Speed | Topic::Recheck));
    // The leaflet does not ask for the top speed, so a check that waits for it is no objection.
    worst(
        rules.filter_map(|rule| rule.apply(&full)).filter(|check| check.status != Status::Missing),
    )
}

/// A pass by the leaflet's short method must not be a failure by the catalogue's.
fn full_method(id: Id, trial: &Trial) -> Option<Check> {
    let full = by_full_method(trial)?;
    Some(if full.fails() { Check { id, ..full }.or_referred("refer") } else { Check::passed(id) })
}

fn explain_full_method(trial: &Trial, check: &Check) -> Explanation {
    let deciding = by_full_method(trial).map_or(check.id, |full| full.id);
    super::rule::compared(check, "fullMethod")
        .with("check", Msg::at(&["check", deciding]).into())
        .our_reading()
        .row(Some(ratings_table(&trial.code)), trial.code.size)
        .table("tab02")
        .table("tab03")
}
