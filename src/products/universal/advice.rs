//! Why a shaft is recommended or, where none works, what would have to give.

use super::candidate::Candidate;
use super::fixes::short_name;
use super::rules::Universal;
use super::{Design, Trial};
use crate::base::prelude::*;
use crate::sizing::Advice;
use crate::sizing::ranking::ranked;
use crate::sizing::rules::{Rules, Topic};

fn failures(candidate: &Candidate) -> impl Iterator<Item = &Check> {
    candidate.checks.iter().filter(|check| check.fails())
}

fn about(phrase: Phrase, candidate: &Candidate) -> Msg {
    let titles: Vec<_> = failures(candidate).map(|check| check.id.title()).collect();
    phrase.with_shaft(short_name(&candidate.code)).with_checks(titles)
}

pub(super) fn advice(design: &Design) -> Advice {
    if !design.can_recommend() {
        return vec![Phrase::UNIVERSAL_ADVICE_NEEDS_LOADS.msg()].into();
    }
    let best = &design.best;
    let same_series = |other: &&Candidate| other.code.shaft.series == best.code.shaft.series;
    if best.works() {
        let field = if design.series.is_some() {
            Phrase::UNIVERSAL_ADVICE_IN_SERIES
        } else {
            Phrase::UNIVERSAL_ADVICE_RECOMMENDED
        };
        let smaller = design
            .survey
            .iter()
            .filter(same_series)
            .rfind(|c| c.code.shaft.size < best.code.shaft.size);
        let smaller = smaller
            .filter(|smaller| !smaller.works())
            .map(|c| about(Phrase::UNIVERSAL_ADVICE_SMALLER, c));
        let referred = (best.referrals() > 0).then(|| Phrase::UNIVERSAL_ADVICE_REFER.msg());
        return [Some(about(field, best)), smaller, referred]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .into();
    }
    let ranked = ranked(design.survey.iter().filter(|one| design.duty.takes(one.code.shaft)));
    let other = ranked
        .first()
        .filter(|c| c.works())
        .map(|c| about(Phrase::UNIVERSAL_ADVICE_OTHER_SERIES, c));
    let limit = |topic| {
        let is_only = |check: &Check| Universal::is_about(check.id, &[topic]);
        let only = |c: &&&Candidate| failures(c).next().is_some() && failures(c).all(is_only);
        give_way(design, ranked.iter().find(only)?)
    };
    let topics = [Topic::Torque, Topic::Space, Topic::Length, Topic::Angle, Topic::Whirl];
    let nothing_fits = other.is_none();
    let sentences =
        [about(Phrase::UNIVERSAL_ADVICE_NOTHING, best)].into_iter().chain(other).collect();
    Advice::with_limits(sentences, topics.into_iter().filter_map(limit).collect(), nothing_fits)
}

/// What the duty would have to be for a shaft that fails on one limit alone.
fn give_way(design: &Design, candidate: &Candidate) -> Option<Msg> {
    let check = failures(candidate).next()?;
    let sides = check.sides?;
    let (field, limit) = match Universal::named(check.id)?.topic {
        Topic::Space => (Phrase::UNIVERSAL_ADVICE_SWING, Quantity::mm(sides.demand?)),
        Topic::Length if check.reason == Reason::TOO_LONG => {
            (Phrase::UNIVERSAL_ADVICE_LENGTH, Quantity::mm(sides.demand?))
        }
        // A difference between the joints is the layout's, and no shaft's.
        Topic::Angle
            if sides.demand == Trial::new(candidate.code, &design.duty).angle.get()
                && failures(candidate).count() == 1 =>
        {
            (Phrase::UNIVERSAL_ADVICE_ANGLE, Quantity::deg(sides.capacity?))
        }
        Topic::Whirl => {
            (Phrase::UNIVERSAL_ADVICE_SPEED, Quantity::rpm(sides.capacity?.ceil() - 1.0).in_full())
        }
        Topic::Torque => {
            let overload = failures(candidate).filter_map(Check::utilisation).fold(1.0, f64::max);
            let loads = &design.duty.cases.typed.loads;
            let (field, whole, kind) =
                if loads.other.or(loads.known_peak).is_some() || loads.log.is_some() {
                    (Phrase::UNIVERSAL_ADVICE_LOAD, 100.0, Kind::Percent)
                } else {
                    (
                        Phrase::UNIVERSAL_ADVICE_POWER,
                        design.duty.model.torques.power?.get()?,
                        Kind::Power,
                    )
                };
            let most = Some((whole / overload).ceil() - 1.0).filter(|most| *most > 0.0)?;
            (field, Quantity::new(most, kind).in_full())
        }
        _ => return None,
    };
    Some(about(field, candidate).with_limit(limit))
}
