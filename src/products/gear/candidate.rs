//! A gear spindle checked against a stand, and what ranks it among others.

use super::catalogue::{Feature, catalogue};
use super::code::Code;
use super::rules::{self, Rule, Topic};
use super::stand::Stand;
use super::trial::Trial;
use crate::base::check::{Check, shortfall};
use crate::sizing::margins::Measure;
use crate::sizing::ranking::{self, Ranked};

pub(super) type Candidate = ranking::Candidate<Code>;

/// What a design's tabulated twin fails on. That never changes the design's verdict, but keeps a
/// hopeless one from being recommended just because nothing rates it.
pub(super) fn twin_failures(
    trial: &Trial,
    rules: impl Iterator<Item = &'static Rule>,
) -> impl Iterator<Item = Check> {
    let twin = trial.tabulated_twin();
    // The special heads are chosen for their travel, which the plain ones lack.
    let rules = rules.filter(|rule| rule.topic != Topic::Travel);
    let checks = rules.map_while(move |rule| Some(rule.apply(twin.as_ref()?))).flatten();
    checks.filter(|check| check.fails() && check.sides.is_some())
}

impl Candidate {
    pub fn new(code: Code, stand: &Stand) -> Self {
        let trial = Trial::new(code, stand);
        Self::checked(&trial, rules::checks(&trial))
    }

    /// Its shortfall counts that of its tabulated twin as well.
    pub(super) fn checked(trial: &Trial, checks: Vec<Check>) -> Self {
        let of_twin: Vec<_> = twin_failures(trial, rules::all()).collect();
        Self { code: trial.code, shortfall: shortfall(&checks) + shortfall(&of_twin), checks }
    }
}

impl Ranked for Code {
    fn cell(&self) -> usize {
        let catalogue = catalogue();
        catalogue.size_place(self.size) * catalogue.materials.len()
            + catalogue.material_place(self.material)
    }

    /// The plainest material, then the smallest size.
    fn preference(&self) -> [usize; 2] {
        [catalogue().material_place(self.material), self.size.into()]
    }

    /// A step in size costs least; a bore costs most, since the rolls must match.
    fn effort(&self, to: &Self) -> usize {
        let catalogue = catalogue();
        let sizes = catalogue.size_place(self.size).abs_diff(catalogue.size_place(to.size));
        let materials =
            catalogue.material_place(self.material).abs_diff(catalogue.material_place(to.material));
        let keeps_telescope =
            catalogue.shaft(self.shaft).telescopic == catalogue.shaft(to.shaft).telescopic;
        let is_tube = |code: &Self| catalogue.shaft_has(code.shaft, Feature::Tubular);
        2 * sizes
            + 7 * materials
            + 5 * usize::from(self.roll_head != to.roll_head)
            + 5 * usize::from(self.pinion_head != to.pinion_head)
            + 6 * usize::from(self.shaft != to.shaft)
            + usize::from(!keeps_telescope)
            + usize::from(is_tube(self) != is_tube(to))
            + 20 * usize::from(self.roll_bore != to.roll_bore)
    }

    fn has_length(&self) -> bool {
        self.dbse.is_some()
    }

    fn identity(&self) -> u64 {
        let letter = |letter| u8::try_from(letter).unwrap_or_default();
        let [roll, shaft, pinion, material] =
            [self.roll_head, self.shaft, self.pinion_head, self.material].map(letter);
        u64::from_be_bytes([
            0,
            roll,
            self.roll_bore,
            shaft,
            pinion,
            self.pinion_bore,
            material,
            self.size,
        ])
    }

    fn measure(check: &Check) -> Option<Measure> {
        match rules::named(check.id)?.topic {
            Topic::Torque => Some(Measure::Strength),
            Topic::Space | Topic::Bore => Some(Measure::Fit),
            _ => None,
        }
    }

    fn is_need(check: &Check) -> bool {
        rules::is_about(check, &[Topic::Need])
    }
}
