//! Applies a product's rules, and words their checks.

use std::sync::Arc;

use super::rule::{Engine, Rule, Topic, Tried};
use crate::base::prelude::*;
use crate::sizing::margins::Measure;

/// What every [`Engine`] can do.
pub(crate) trait Rules: Engine {
    fn all() -> impl Iterator<Item = &'static Rule<Self>> + Clone {
        Self::lists().iter().flat_map(|rules| rules.iter())
    }

    /// `None` for `inputs`, which is no rule's.
    fn named(id: CheckId) -> Option<&'static Rule<Self>> {
        Self::all().find(|rule| rule.id == id)
    }

    fn is_about(id: CheckId, topics: &[Topic]) -> bool {
        Self::named(id).is_some_and(|rule| topics.contains(&rule.topic))
    }

    fn ids_about(topics: &[Topic]) -> Vec<CheckId> {
        Self::all().filter(|rule| topics.contains(&rule.topic)).map(|rule| rule.id).collect()
    }

    fn holds_for_any_size(id: CheckId) -> bool {
        Self::named(id).is_some_and(|rule| rule.reads.holds_for_any_size())
    }

    fn measure(check: &Check) -> Option<Measure> {
        match Self::named(check.id)?.topic {
            Topic::Torque => Some(Measure::Strength),
            Topic::Space | Topic::Bore => Some(Measure::Fit),
            _ => None,
        }
    }

    /// Every check that applies. One of an optional input is left out while that input is empty.
    fn checks(trial: &Self::Trial<'_>) -> Vec<Check> {
        Check::guarded(Self::all().filter_map(|rule| rule.apply(trial)), trial.model().unreadable)
    }

    /// The checks while these fields keep a design from having a size: those that depend on one wait.
    fn without_size(checks: &[Check], needs: Needs) -> Vec<Check> {
        let held = |check: &Check| {
            if Self::holds_for_any_size(check.id) { *check } else { check.held_back(needs) }
        };
        checks.iter().map(held).collect()
    }

    /// A check that waits for a size has no working yet, and no row of a table.
    fn findings(trial: &Self::Trial<'_>, checks: &[Check]) -> Vec<Finding> {
        let context = Arc::new(Self::context(trial));
        let explain = |check: &Check| {
            let rule = Self::named(check.id).filter(|_| check.waiting != Some(Waiting::Size));
            let explanation = rule.map_or_else(Explanation::default, |r| (r.explain)(trial, check));
            explanation.finding(*check, trial.model().form, &context)
        };
        checks.iter().map(explain).collect()
    }
}

impl<E: Engine> Rules for E {}
