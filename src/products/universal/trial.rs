//! One shaft against one duty: what every rule reads.

use super::catalogue::{Flange, limits};
use super::companions::styles;
use super::form::*;
use super::kinds::{FlangeStyle, Load};
use super::loads::Case;
use super::{Code, Duty, Side};
use crate::base::check::Factors;
use crate::base::prelude::*;
use crate::sizing::rules::Tried;
use crate::sizing::stand::{Conflict, Loads, Model, readings};

#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub code: Code,
    pub duty: &'a Duty,
    pub case: &'a Case,
    /// β, the larger of both joints' angles.
    pub angle: Known,
    pub styles: [FlangeStyle; 2],
}

impl<'a> Trial<'a> {
    pub(crate) fn new(code: Code, duty: &'a Duty) -> Self {
        let angle = duty.model.geometry.angle(duty.min_length - code.shaft.joints_length());
        Self { code, duty, case: &duty.cases.typed, angle, styles: styles(code.shaft, duty) }
    }

    /// L: the longest working length less both joints' N.
    pub(crate) fn span(&self) -> Known {
        self.duty.max_length - self.code.shaft.joints_length()
    }

    pub(crate) fn kl(&self) -> Known {
        self.case.factors.kl.at(self.angle)
    }

    pub(crate) fn alternates(&self) -> bool {
        self.case.factors.load == Some(Load::Alternating)
    }

    /// MDw or MDSch, by the type of load.
    pub(crate) fn fatigue_rating(&self) -> Known {
        let shaft = self.code.shaft;
        let rating = if self.alternates() { shaft.alternating } else { shaft.pulsating };
        Known::from(rating).needing(self.duty.load_needs)
    }

    /// K, where the duty gives it for this size.
    pub(crate) fn stiffness(&self) -> Option<Known> {
        let typed = self.duty.stiffness.map(|own| own.value);
        self.duty.graphs.for_size(typed, self.code.shaft.size, f64::eq)
    }

    /// `None` where the shaft has no such flange in the tables.
    pub(crate) fn flange(&self, side: Side) -> Option<&'static Flange> {
        self.code.shaft.flange(self.styles[side])
    }

    /// A flange that is too short to hold its shaft end, or many times longer than it is wide.
    fn impossible_flange(&self, side: Side) -> Option<Conflict> {
        let (length, diameter) =
            (self.duty.flange_lengths[side]?, self.code.shaft.ends[side].flange);
        let bore = self.duty.shaft_ends[side].and_then(Known::get).unwrap_or(diameter / 2.0);
        let most = diameter * limits().longest_flange;
        let too_long = || Conflict::new(Phrase::CONFLICT_LONG, length, most, Kind::Length);
        Conflict::too_short(length, bore * readings().least_share).or_else(|| {
            length.value.exceeds(most).then(|| too_long().suspecting(length, 0.0..=most))
        })
    }
}

impl Tried for Trial<'_> {
    fn model(&self) -> &Model {
        &self.duty.model
    }

    fn loads(&self) -> &Loads {
        &self.case.loads
    }

    fn shortest_span(&self) -> Known {
        self.duty.min_length - self.code.shaft.joints_length()
    }

    fn angle(&self) -> Known {
        self.angle
    }

    fn at_angle(&self, angle: Known) -> Self {
        Self { angle, ..*self }
    }

    fn with(&self, factors: Factors) -> Option<Self> {
        let (cases, is_typed) = (&self.duty.cases, factors == Factors::Typed);
        let case = cases.with(factors)?;
        (is_typed || case.factors.exceeds(&cases.typed.factors, self.angle))
            .then_some(Self { case, ..*self })
    }

    fn factors(&self) -> Vec<(Msg, Option<Msg>)> {
        let (factors, shown) =
            (&self.case.factors, |factor| Msg::verbatim(Quantity::factor(factor)));
        let typed =
            factors.by_field(self.angle).map(|(field, own)| (field.label(), own.get().map(shown)));
        let added = |name: Phrase, factor: f64| (name.msg(), (factor > 1.0).then(|| shown(factor)));
        let others = [
            (LOAD.label(), factors.load.map(|load| Prefix::FIELD_LOAD.at(load.name()))),
            added(Phrase::FACTOR_TRIP, factors.trip),
            added(Phrase::FACTOR_RELEASE, factors.release),
        ];
        typed.into_iter().chain(others).collect()
    }

    fn impossible(&self) -> Option<Conflict> {
        let (shaft, duty) = (self.code.shaft, self.duty);
        let too_stiff =
            |stiffness, diameter| Conflict::too_stiff(stiffness, diameter, self.shortest_span());
        (self.stiffness().and(duty.stiffness).and_then(|own| too_stiff(own, shaft.tube)))
            .or_else(|| too_stiff(duty.model.wishes.stiffness?, shaft.largest_swing()))
            .or_else(|| Side::BOTH.into_iter().find_map(|side| self.impossible_flange(side)))
    }
}
