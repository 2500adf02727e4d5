//! Why a size is recommended or, where none works, which limits collide and what would have to give.

use super::candidate::Candidate;
use super::form::*;
use super::rating::rated_angles;
use super::rules::Gear;
use super::{Design, Trial, departures};
use crate::base::prelude::*;
use crate::sizing::rules::{Rules, Topic, Tried};
use crate::sizing::{Advice, Margins};

const RATED: &[Topic] = &[Topic::Torque, Topic::Recheck, Topic::Speed];
const TORQUE: &[Topic] = &[Topic::Torque, Topic::Recheck];
const SPACE: &[Topic] = &[Topic::Space];
const BORES: &[Topic] = &[Topic::Bore];

fn about(phrase: Phrase, candidate: &Candidate) -> Msg {
    phrase.with_size(candidate.code.size).with_material(candidate.code.material)
}

fn is_about(check: &Check, topics: &[Topic]) -> bool {
    Gear::is_about(check.id, topics)
}

fn failures(candidate: &Candidate) -> impl Iterator<Item = &Check> {
    candidate.checks.iter().filter(|check| check.fails())
}

fn titles<'a>(checks: impl Iterator<Item = &'a Check>) -> Vec<Msg> {
    checks.map(|check| check.id.title()).collect()
}

/// The designs that would work but for these checks.
fn failing_only<'a>(
    design: &'a Design,
    topics: &'a [Topic],
) -> impl Iterator<Item = &'a Candidate> {
    design.survey().iter().filter(|candidate| {
        failures(candidate).next().is_some() && failures(candidate).all(|c| is_about(c, topics))
    })
}

pub(super) fn advice(design: &Design) -> Advice {
    if !design.can_recommend() {
        return vec![Phrase::ADVICE_NEEDS_LOADS.msg()].into();
    }
    let best = &design.best;
    if best.works() {
        return reasons(design, best).into();
    }
    let others = departures::other_arrangement(design)
        .map_or(Phrase::ADVICE_NO_ARRANGEMENT.msg(), |n| n.message);
    let (sentences, limits) = if failures(best).next().is_none() {
        (vec![about(Phrase::ADVICE_DOUBTFUL, best), others], Vec::new())
    } else {
        let nearest = about(Phrase::ADVICE_NOTHING, best).with_checks(titles(failures(best)));
        let limits =
            [power(design), space(design), bores(design), angle(design), collision(design)];
        (vec![nearest, others], limits.into_iter().flatten().collect())
    };
    Advice::with_limits(sentences, limits, design.whole().is_none())
}

fn reasons(design: &Design, best: &Candidate) -> Vec<Msg> {
    let is_suited = design.stand.model.wishes.prefers_suited() && !best.merit.standing.is_unsuited;
    let mut reasons = vec![about(
        if is_suited { Phrase::ADVICE_SUITED } else { Phrase::ADVICE_RECOMMENDED },
        best,
    )];
    reasons.extend((best.referrals() > 0).then(|| Phrase::ADVICE_REFER.msg()));
    reasons.extend(departures::reasons(design));
    let smaller = design.survey().iter().rfind(|other| {
        other.code.material == best.code.material && other.code.size < best.code.size
    });
    if let Some(smaller) = smaller.filter(|smaller| failures(smaller).next().is_some()) {
        reasons.push(about(Phrase::ADVICE_SMALLER, smaller).with_checks(titles(failures(smaller))));
    }
    let margins = Margins::of(&best.checks, Gear::measure);
    if let Some((used, room)) = margins.torque_used().zip(margins.room_left())
        && best.referrals() == 0
    {
        reasons.push(Phrase::ADVICE_MARGINS.with_used(used).with_room(room));
    }
    reasons.extend(departures::for_long_products(design).map(|note| note.message));
    reasons
}

fn collision(design: &Design) -> Option<Msg> {
    let meets = |candidate: &&Candidate, topics: &[Topic]| {
        !Trial::new(candidate.code, &design.stand).is_outside_leaflet()
            && !failures(candidate)
                .any(|check| is_about(check, topics) || is_about(check, &[Topic::Range]))
    };
    let Some(strong) = design.survey().iter().find(|c| meets(c, TORQUE) && meets(c, BORES)) else {
        return Some(Phrase::ADVICE_NONE_STRONG.msg());
    };
    let Some(slim) = design.survey().iter().rfind(|c| meets(c, SPACE)) else {
        return Some(Phrase::ADVICE_NONE_SLIM.msg());
    };
    (strong.code.size > slim.code.size)
        .then(|| about(Phrase::ADVICE_COLLISION, strong).with_largest(slim.code.size))
}

/// The largest angle, to a whole minute, at which some design stops failing.
fn angle(design: &Design) -> Option<Msg> {
    let steepest = |candidate: &Candidate| {
        let holds = |minutes: f64| {
            let trial = Trial::new(candidate.code, &design.stand).at_angle((minutes / 60.0).into());
            !Gear::checks(&trial).iter().any(Check::fails)
        };
        // The ratings fall as the angle grows, and the last row is known to fail.
        let (mut low, mut high) = (rated_angles().0 * 60.0, rated_angles().1 * 60.0);
        holds(low).then_some(())?;
        while high - low > 1.0 {
            let middle = f64::midpoint(low, high).floor();
            *(if holds(middle) { &mut low } else { &mut high }) = middle;
        }
        Some(low / 60.0)
    };
    // No angle that is typed can be less than the stand's offsets give.
    let can_be = |angle: &f64, candidate: &Candidate| {
        let span = Trial::new(candidate.code, &design.stand).shortest_span();
        !design.stand.model.geometry.of_offset(span).is_some_and(|forced| forced.exceeds(*angle))
    };
    let steepest =
        |candidate: &Candidate| steepest(candidate).filter(|angle| can_be(angle, candidate));
    let found = failing_only(design, RATED).filter_map(|c| Some((steepest(c)?, c)));
    let (angle, candidate) = found.max_by(|a, b| a.0.total_cmp(&b.0))?;
    // Rounded down, so that the decimal figure works as well as the one in minutes.
    let shown = Quantity::deg((angle * 1000.0).floor() / 1000.0);
    Some(about(Phrase::ADVICE_ANGLE, candidate).with_angle(shown))
}

fn power(design: &Design) -> Option<Msg> {
    let overload = |c: &Candidate| failures(c).filter_map(Check::utilisation).fold(1.0, f64::max);
    let candidate =
        failing_only(design, TORQUE).min_by(|a, b| overload(a).total_cmp(&overload(b)))?;
    let torques = &design.stand.model.torques;
    if torques.rolling.or(torques.peak).is_some() || torques.log.is_some() {
        let share = Quantity::new((100.0 / overload(candidate)).floor(), Kind::Percent);
        return (share.value > 0.0)
            .then(|| about(Phrase::ADVICE_LOAD, candidate).with_share(share));
    }
    let power = (design.values.number(MOTOR_POWER_KW).get()? / overload(candidate)).floor();
    (power > 0.0)
        .then(|| about(Phrase::ADVICE_POWER, candidate).with_power(Quantity::kw(power).in_full()))
}

/// What each failing dimension would have to be.
fn given_way(candidate: &Candidate) -> Msg {
    let parts = failures(candidate).filter_map(|check| {
        let limit =
            if is_about(check, SPACE) { check.sides?.demand } else { check.sides?.capacity };
        Some(Prefix::ADVICE.at(check.id.name()).with_limit(Quantity::mm(limit?)))
    });
    about(Phrase::ADVICE_DIMENSIONS, candidate).with_parts(parts.collect::<Vec<_>>())
}

fn space(design: &Design) -> Option<Msg> {
    failing_only(design, SPACE).next().map(given_way)
}

fn bores(design: &Design) -> Option<Msg> {
    // Head L fails a shaft that is too thin.
    let too_thick = |candidate: &&Candidate| {
        let [_, pinion] = Trial::new(candidate.code, &design.stand).sizes;
        pinion.is_none_or(|head| head.least_bore.is_none())
            || failures(candidate).all(|check| check.id != CheckId::PINION_BORE)
    };
    failing_only(design, BORES)
        .filter(too_thick)
        .max_by_key(|c| (c.code.size, c.code.material))
        .map(given_way)
}
