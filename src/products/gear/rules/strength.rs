//! What the teeth carry.

use super::rule::{DrawnPart, Gear, Rule};
use crate::base::check::worst;
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Factor, Percent, Power, Speed, Torque};
use crate::base::table::Erratum;
use crate::products::gear::catalogue::{Head, catalogue};
use crate::products::gear::loads::{self, Case, Method};
use crate::products::gear::rating::Rated;
use crate::products::gear::{Code, Trial};
use crate::sizing::rules::{Reads, Remedy, Rules, Topic, Tried, compared, factors};
use crate::sizing::stand::{Governed, Loads};

pub(super) const RULES: &[Rule] = &[
    teeth(CheckId::FATIGUE_TORQUE, Topic::Torque, Remedy::ForFailure, fatigue, explain_fatigue),
    teeth(CheckId::PEAK_TORQUE, Topic::Torque, Remedy::ForFailure, peak, explain_peak),
    teeth(CheckId::SPEED, Topic::Speed, Remedy::ForFailure, speed, explain_speed),
    teeth(
        CheckId::YIELD_SAFETY,
        Topic::Torque,
        Remedy::ForFailure,
        yield_safety,
        explain_yield_safety,
    ),
    factors(DrawnPart::Heads),
    teeth(
        CheckId::FULL_METHOD,
        Topic::Recheck,
        Remedy::ForReferral,
        full_method,
        explain_full_method,
    ),
];

const fn teeth(
    id: CheckId,
    topic: Topic,
    remedy: Remedy<Gear>,
    check: fn(CheckId, &Trial) -> Option<Check>,
    explain: fn(&Trial, &Check) -> Explanation,
) -> Rule {
    Rule { id, reads: Reads::Rating, topic, part: DrawnPart::Heads, remedy, check, explain }
}

/// A demand against a rating, which is only an indication where the tables do not reach.
fn rated(
    id: CheckId,
    trial: &Trial,
    demand: &Governed,
    capacity: impl FnOnce(&Rated) -> Known,
    kind: Kind,
) -> Option<Check> {
    let rated = trial.rated()?;
    if trial.is_outside_leaflet() {
        return Some(Check::untabulated(id, Reason::NOT_IN_LEAFLET));
    }
    let capacity = capacity(rated);
    let check = demand.check(|demand| Check::at_most(id, demand, capacity, kind));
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
    let (torques, loads, factors) = (&trial.model().torques, trial.loads(), &trial.case.factors);
    let worked = |figure: Option<Known>| figure.unwrap_or(0.0.into());
    let given = |figure: Option<Traced>| worked(figure.map(|figure| figure.value));
    let share = trial.stand.drive.motor_share(factors);
    let explanation = working(cited.figures(&[
        (Slot::MOTOR, given(torques.power), Power),
        (Slot::SHARE, share, Percent),
        (Slot::ROLL_SHARE, factors[loads::Factor::Share], Percent),
        (Slot::ROLLING, given(torques.rolling), Torque),
        (Slot::DRIVE_POWER, given(torques.power) * share / 100.0, Power),
        (Slot::N, trial.stand.speed(), Speed),
        (Slot::MO, factors[loads::Factor::Mo], Percent),
        (Slot::PO, factors[loads::Factor::Po], Percent),
        (Slot::TAF, factors[loads::Factor::Taf], Percent),
        (Slot::MOTOR_TD, given(loads.of_power), Torque),
        (Slot::ROLLING_TD, given(loads.stated), Torque),
        (Slot::TD, loads.td.value, Torque),
        (Slot::FACTORED, worked(loads.factored_peak), Torque),
        (Slot::KNOWN, given(loads.known_peak), Torque),
        (Slot::TMAX, loads.t_max.value, Torque),
        (Slot::TK, rated.base.tk.into(), Torque),
        (Slot::TF, rated.base.tf.into(), Torque),
        (Slot::NK, rated.base.nk.into(), Speed),
        (Slot::K1, factors[loads::Factor::K1], Factor),
        (Slot::K2, rated.k2, Factor),
        (Slot::K3, rated.k3, Factor),
        (Slot::KR, trial.case.kr, Factor),
    ]));
    let has_offset = trial.model().geometry.offset(trial.shortest_span()).is_some();
    if has_offset { explanation.lines(&[Working::AT_ANGLE]) } else { explanation }
}

/// Td ≤ Tk·K2·Kr/K1. A torque that fails in a one-way mill need not wait for the mill type.
fn fatigue(id: CheckId, trial: &Trial) -> Option<Check> {
    let at = |trial: &Trial| {
        let limit = trial.fatigue_limit()?;
        rated(id, trial, &trial.loads().td, |_| limit, Torque)
    };
    let one_way = || at(&trial.under(&Case { kr: 1.0.into(), ..*trial.case })).filter(Check::fails);
    trial.case.kr.get().is_none().then(one_way).flatten().or_else(|| at(trial))
}

fn explain_fatigue(trial: &Trial, check: &Check) -> Explanation {
    let [rule, td, capacity] = match trial.method {
        Method::Full => [Working::FATIGUE_RULE, Working::TD, Working::FATIGUE],
        Method::Leaflet => [Working::FATIGUE_RULE_SHORT, Working::TD_SHORT, Working::FATIGUE_SHORT],
    };
    let working = |start: Explanation| {
        let start = start.lines(&[rule]);
        // N·30/(π·n) gives kNm only from kW and rpm.
        let of_motor = |start: Explanation| start.lines(&[Working::POWER]).metric_line(td);
        let Loads { of_power: motor_td, stated: rolling_td, log, td, .. } = *trial.loads();
        if let Some(log) = log.filter(|log| log.torque.is_some()) {
            let start = if motor_td.is_some() { of_motor(start) } else { start };
            return log.working(start, Working::LOGGED_TD, td.value).lines(&[capacity]);
        }
        match (motor_td, rolling_td) {
            (Some(_), Some(_)) => of_motor(start).lines(&[Working::ROLLING_TD, Working::LARGER_TD]),
            (None, Some(_)) => start.lines(&[Working::ROLLING_TD]),
            (_, None) => of_motor(start),
        }
        .lines(&[capacity])
    };
    explain_rated(trial, check, working).table("tab01").table(k2_table(trial))
}

/// Tmax ≤ Tf·K2. A peak that fails at the best angle need not wait for the angle.
fn peak(id: CheckId, trial: &Trial) -> Option<Check> {
    let at = |trial: &Trial| {
        rated(id, trial, &trial.loads().t_max, |rated| rated.k2 * rated.base.tf, Torque)
    };
    let at_best = || at(&trial.at_angle(0.0.into())).filter(Check::fails);
    trial.angle().get().is_none().then(at_best).flatten().or_else(|| at(trial))
}

fn explain_peak(trial: &Trial, check: &Check) -> Explanation {
    let [of_motor, of_torque] = match trial.method {
        Method::Full => [Working::T_MAX, Working::T_MAX_OF_TD],
        Method::Leaflet => [Working::T_MAX_SHORT, Working::T_MAX_OF_TD_SHORT],
    };
    let working = |start: Explanation| {
        let start = start.lines(&[Working::PEAK_RULE]);
        let loads = trial.loads();
        if let Some(log) = loads.log.filter(|log| log.peak.is_some()) {
            return log
                .working(start, Working::LOGGED_PEAK, loads.t_max.value)
                .lines(&[Working::PEAK]);
        }
        let factored = match (loads.factored_peak, loads.stated) {
            (None, _) => return start.lines(&[Working::KNOWN_PEAK, Working::PEAK]),
            (Some(_), Some(_)) => start.lines(&[of_torque]),
            (Some(_), None) => start.metric_line(of_motor),
        };
        factored.lines(if loads.known_peak.is_some() {
            &[Working::LARGER_PEAK, Working::PEAK]
        } else {
            &[Working::PEAK]
        })
    };
    let correction = erratum(&trial.code).map(Erratum::message);
    explain_rated(trial, check, working).table(k2_table(trial)).remark(correction)
}

/// n max ≤ nk·K3
fn speed(id: CheckId, trial: &Trial) -> Option<Check> {
    let top = Some(&trial.model().speeds.top).filter(|_| trial.method == Method::Full)?;
    rated(id, trial, top, |rated| rated.k3 * rated.base.nk, Speed)
}

fn explain_speed(trial: &Trial, check: &Check) -> Explanation {
    explain_rated(trial, check, |start| {
        start.lines(&[Working::SPEED_RULE, Working::N_MAX, Working::SPEED])
    })
    .table("tab03")
}

/// Tf is 90 % of the yield limit, so the safety on yield is Tf·K2/(0.9·Tmax).
fn yield_safety(id: CheckId, trial: &Trial) -> Option<Check> {
    let (required, share) = (trial.model().wishes.yield_safety?, catalogue().readings.yield_share);
    let reached = |rated: &Rated| rated.k2 * rated.base.tf / (trial.loads().t_max.value * share);
    rated(id, trial, &Traced::from(required).into(), reached, Factor)
}

fn explain_yield_safety(trial: &Trial, check: &Check) -> Explanation {
    explain_rated(trial, check, |start| start.lines(&[Working::YIELD_SAFETY]))
        .figures(&[(Slot::YIELD_SHARE, catalogue().readings.yield_share.into(), Factor)])
        .table(k2_table(trial))
}

/// The worst that the full method makes of a design, under the leaflet's.
fn by_full_method(trial: &Trial) -> Option<Check> {
    if trial.method == Method::Full {
        return None;
    }
    let full = trial.by_method(Method::Full);
    let rules = Gear::all()
        .filter(|rule| matches!(rule.topic, Topic::Torque | Topic::Speed | Topic::Recheck));
    // The leaflet does not ask for the top speed, so a check that waits for it is no objection.
    worst(
        rules.filter_map(|rule| rule.apply(&full)).filter(|check| check.status != Status::Missing),
    )
}

/// A pass by the leaflet's short method must not be a failure by the catalogue's.
fn full_method(id: CheckId, trial: &Trial) -> Option<Check> {
    let full = by_full_method(trial)?;
    let objects = full.fails() || (full.id, full.status) == (CheckId::FACTORS, Status::Refer);
    let objection = objects.then(|| Check { id, ..full }.or_referred(Reason::REFER));
    objection.or((!trial.is_outside_leaflet()).then(|| Check::passed(id)))
}

fn explain_full_method(trial: &Trial, check: &Check) -> Explanation {
    let deciding = by_full_method(trial).map_or(check.id, |full| full.id);
    compared(check, Working::FULL_METHOD)
        .with(Slot::CHECK, deciding.title().into())
        .our_reading()
        .row(Some(ratings_table(&trial.code)), trial.code.size)
        .table("tab02")
        .table("tab03")
}
