//! The figures that the user reads from the maker's graphs, and what each holds for.

use super::catalogue::catalogue;
use super::form::*;
use crate::base::prelude::*;

/// The wizard fills the angle in to this many degrees, rounded up.
pub(super) const STEP: f64 = 0.01;

#[derive(Clone, Copy, Debug)]
pub(super) struct Graphs {
    pub life_constant: Option<Known>,
    pub speed_limit: Option<Known>,
    /// What they were read for. `None` stands for the checked design's own.
    pub size: Option<Known>,
    pub angle: Option<Known>,
}

impl Graphs {
    /// At the stated angle, unless the duty names another.
    pub(crate) fn new(values: &Values, stated_angle: Option<Known>) -> Self {
        Self {
            life_constant: values.optional(LIFE_CONSTANT),
            speed_limit: values.optional(SPEED_LIMIT_RPM),
            size: values.is_filled(GRAPH_SIZE).then(|| Self::named_size(values)),
            angle: values
                .is_filled(GRAPH_ANGLE_DEG)
                .then(|| Self::named_angle(values))
                .or(stated_angle),
        }
    }

    /// It waits while the field is empty, or names no size of the catalogue.
    pub(crate) fn named_size(values: &Values) -> Known {
        let is_made = |size: &f64| catalogue().sizes.iter().any(|own| f64::from(*own) == *size);
        values
            .number(GRAPH_SIZE)
            .get()
            .filter(is_made)
            .map_or(values.lacking(GRAPH_SIZE), Known::from)
    }

    /// It waits while the field is empty, or names an angle that no series is rated for.
    pub(crate) fn named_angle(values: &Values) -> Known {
        let limits = || catalogue().shafts.iter().filter_map(|shaft| shaft.angle);
        let is_rated = |angle: &f64| limits().any(|(_, most)| *angle <= most);
        values
            .number(GRAPH_ANGLE_DEG)
            .get()
            .filter(is_rated)
            .map_or(values.lacking(GRAPH_ANGLE_DEG), Known::from)
    }

    /// A figure, if the size that it was read for `suits` this one.
    pub(crate) fn for_size(
        &self,
        figure: Option<Known>,
        own: u8,
        suits: fn(&f64, &f64) -> bool,
    ) -> Option<Known> {
        let size = self.size.unwrap_or(f64::from(own).into());
        let applies = size.get().is_none_or(|size| suits(&size, &own.into()));
        figure.filter(|_| applies).map(|figure| figure.needing(size.needs))
    }

    /// A comparison with a graph's figure, if it stands at this angle. Both figures fall as the
    /// angle grows, so a pass stands at a gentler angle and a failure at a steeper one.
    pub(crate) fn at_angle(&self, check: Check, own: Known) -> Option<Check> {
        let steeper_by = own - self.angle.unwrap_or(own);
        match (check.status, steeper_by.get()) {
            (_, None) => Some(Check::missing(check.id, steeper_by.needs | check.needs)),
            (Status::Pass, Some(by)) => (by <= 1e-9).then_some(check),
            (Status::Fail, Some(by)) => (by >= -STEP).then_some(check),
            _ => Some(check),
        }
    }
}
