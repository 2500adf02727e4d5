//! Why a shaft is recommended or, where none works, what would have to give.

use super::candidate::Candidate;
use super::design::Design;
use super::fixes::short_name;
use super::rules::Universal;
use super::trial::Trial;
use crate::base::check::Check;
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::sizing::assessment::Advice;
use crate::sizing::ranking::ranked;
use crate::sizing::rules::{Rules, Topic};

fn failures(candidate: &Candidate) -> impl Iterator<Item = &Check> {
    candidate.checks.iter().filter(|check| check.fails())
}

fn about(key: &'static str, candidate: &Candidate) -> Msg {
    let titles: Vec<_> = failures(candidate).map(|check| Msg::at(&["check", check.id])).collect();
    Msg::new(key).with("shaft", short_name(&candidate.code)).with("checks", titles)
}

pub(super) fn advice(design: &Design) -> Advice {
    if !design.can_recommend() {
        return vec![Msg::new("universal.advice.needsLoads")].into();
    }
    let best = &design.best;
    let same_series = |other: &&Candidate| other.code.shaft.series == best.code.shaft.series;
    if best.works() {
        let key = if design.series.is_some() {
            "universal.advice.inSeries"
        } else {
            "universal.advice.recommended"
        };
        let smaller = design
            .survey
            .iter()
            .filter(same_series)
            .rfind(|c| c.code.shaft.size < best.code.shaft.size);
        let smaller = smaller
            .filter(|smaller| !smaller.works())
            .map(|c| about("universal.advice.smaller", c));
        let referred = (best.referrals() > 0).then(|| Msg::new("universal.advice.refer"));
        return [Some(about(key, best)), smaller, referred]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .into();
    }
    let ranked = ranked(design.survey.iter().filter(|one| design.duty.takes(one.code.shaft)));
    let other =
        ranked.first().filter(|c| c.works()).map(|c| about("universal.advice.otherSeries", c));
    let limit = |topic| {
        let is_only = |check: &Check| Universal::is_about(check.id, &[topic]);
        let only = |c: &&&Candidate| failures(c).next().is_some() && failures(c).all(is_only);
        give_way(design, ranked.iter().find(only)?)
    };
    let topics = [Topic::Torque, Topic::Space, Topic::Length, Topic::Angle, Topic::Whirl];
    let nothing_fits = other.is_none();
    let sentences = [about("universal.advice.nothing", best)].into_iter().chain(other).collect();
    Advice::with_limits(sentences, topics.into_iter().filter_map(limit).collect(), nothing_fits)
}

/// What the duty would have to be for a shaft that fails on one limit alone.
fn give_way(design: &Design, candidate: &Candidate) -> Option<Msg> {
    let check = failures(candidate).next()?;
    let sides = check.sides?;
    let (key, limit) = match Universal::named(check.id)?.topic {
        Topic::Space => ("universal.advice.swing", Quantity::mm(sides.demand?)),
        Topic::Length if check.reason == "tooLong" => {
            ("universal.advice.length", Quantity::mm(sides.demand?))
        }
        // A difference between the joints is the layout's, and no shaft's.
        Topic::Angle
            if sides.demand == Trial::new(candidate.code, &design.duty).angle.get()
                && failures(candidate).count() == 1 =>
        {
            ("universal.advice.angle", Quantity::deg(sides.capacity?))
        }
        Topic::Whirl => {
            ("universal.advice.speed", Quantity::rpm(sides.capacity?.ceil() - 1.0).in_full())
        }
        Topic::Torque => {
            let overload = failures(candidate).filter_map(Check::utilisation).fold(1.0, f64::max);
            let loads = &design.duty.cases.typed.loads;
            let (key, whole, kind) =
                if loads.other.or(loads.known_peak).is_some() || loads.log.is_some() {
                    ("universal.advice.load", 100.0, Kind::Percent)
                } else {
                    ("universal.advice.power", design.duty.model.torques.power?.get()?, Kind::Power)
                };
            let most = Some((whole / overload).ceil() - 1.0).filter(|most| *most > 0.0)?;
            (key, Quantity::new(most, kind).in_full())
        }
        _ => return None,
    };
    Some(about(key, candidate).with("limit", limit))
}
