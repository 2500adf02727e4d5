//! The whole model of one stand.

use std::f64::consts::PI;

use super::consistency::conflicts;
use super::geometry::Geometry;
use super::governed::largest;
use super::log::Log;
use super::readings::readings;
use super::shaft_ends::ShaftEnds;
use super::speeds::{Ratio, Speeds};
use super::{Conflict, Loads, Multipliers, Terms, Torques, Wishes};
use crate::base::prelude::*;
use crate::sizing::fields::{MAX_ROLL_DIAMETER_MM, MIN_ROLL_DIAMETER_MM};

#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub form: FieldList,
    pub ratio: Ratio,
    pub speeds: Speeds,
    pub torques: Torques,
    pub geometry: Geometry,
    pub wishes: Wishes,
    pub is_one_way: bool,
    pub shaft_ends: Option<ShaftEnds>,
    /// The surface speed of the largest roll at the top speed, and the most that a mill runs at, in m/s.
    pub roll_surface: Option<(Traced, f64)>,
    pub conflicts: Vec<Conflict>,
    /// The fields whose text cannot be used.
    pub unreadable: Needs,
}

impl Model {
    /// `factors` are the product's own, as typed.
    pub(crate) fn new(values: &Values, terms: &Terms, factors: &Multipliers) -> Self {
        let fields = terms.fields;
        let ratio = Ratio::new(values, fields);
        let log = Log::new(values, &ratio);
        let speeds = Speeds::new(values, fields, &ratio, log.as_ref());
        let base = speeds.base.traced();
        let torques = Torques::new(values, terms, (base.value, &ratio), log.as_ref());
        let loads = torques.loads(factors);
        let roll =
            largest(&[MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM].map(|field| values.given(field)));
        let fastest = if terms.is_hot { readings().fastest_hot } else { readings().fastest_cold };
        Self {
            form: values.form,
            ratio,
            speeds,
            torques,
            geometry: Geometry::new(values, terms),
            wishes: Wishes::new(values),
            is_one_way: terms.is_one_way,
            shaft_ends: ShaftEnds::of(values, fields.shaft_ends, &loads, base.from),
            roll_surface: (speeds.top.so_far().zip(roll))
                .map(|(speed, roll)| (speed * roll * (PI / 60_000.0), fastest)),
            conflicts: conflicts(values, terms, &speeds, (&torques, &loads)),
            unreadable: values.unreadable(),
        }
    }

    /// Whether its figures contradict each other, or give a speed or a stress that no mill has.
    pub(crate) fn is_implausible(&self) -> bool {
        !self.conflicts.is_empty()
            || self.shaft_ends.is_some_and(|ends| ends.is_doubtful())
            || self.roll_surface.is_some_and(|(speed, fastest)| speed.value.exceeds(fastest))
    }

    /// Which figure governs each quantity for which the stand gives several.
    pub(crate) fn governing(&self, loads: &Loads) -> impl Iterator<Item = Msg> {
        let quantities = [
            (Phrase::FIGURE_SPEED, self.speeds.base, Kind::Speed),
            (Phrase::FIGURE_MAX_SPEED, self.speeds.top, Kind::Speed),
            (Phrase::FIGURE_TD, loads.td, Kind::Torque),
            (Phrase::FIGURE_T_MAX, loads.t_max, Kind::Torque),
        ];
        quantities.into_iter().filter_map(|(name, own, kind)| own.sentence(name, kind, self.form))
    }
}
