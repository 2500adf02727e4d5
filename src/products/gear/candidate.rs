//! A gear spindle checked against a stand, and what ranks it among others.

use super::catalogue::{Feature, GroundTeeth, catalogue};
use super::rules::{Gear, Rule};
use super::suitability::is_suited;
use super::{Code, Stand, Trial};
use crate::base::check::shortfall;
use crate::base::prelude::*;
use crate::sizing::rules::{Rules, Topic};
use crate::sizing::stand::readings;
use crate::sizing::{Measure, Merit, Ranked, Standing, ranking};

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

/// What the material adds to a design's standing.
pub(super) fn of_material(trial: &Trial) -> Standing {
    let is_unsuited = trial.stand.model.wishes.prefers_suited() && !is_suited(trial);
    Standing { is_unsuited, ..Standing::default() }
}

/// How many of a code's heads are not the standard ones. With `ground` teeth, a standard head's twin is none.
pub(super) fn head_departures(code: &Code, ground: bool) -> u8 {
    let departs = |head: char, standard: char| {
        let twin = GroundTeeth::Use(head);
        u8::from(head != standard && !(ground && catalogue().head(standard).ground_teeth == twin))
    };
    let standard = code.standard();
    departs(code.roll_head, standard.roll_head) + departs(code.pinion_head, standard.pinion_head)
}

pub(super) fn departures(code: &Code, stand: &Stand) -> u8 {
    let ground = catalogue().material(code.material).is_ground(stand.ground_teeth);
    head_departures(code, ground) + u8::from(code.shaft != code.standard().shaft)
}

/// The plainest material, then stroke in reserve, then the smallest size.
pub(super) fn merit(trial: &Trial, standing: Standing) -> Merit {
    let (code, stand) = (&trial.code, trial.stand);
    let (suited, size) = (stand.model.wishes.prefers_suited(), catalogue().size_place(code.size));
    let travel = stand.travel().filter(|_| suited);
    let is_tight = travel.and_then(|travel| {
        Some((travel + 2.0 * readings().stroke_reserve).exceeds(trial.stroke()?))
    });
    Merit {
        standing,
        departures: departures(code, stand),
        size_step: suited.then_some(size),
        order: [catalogue().material_place(code.material), is_tight.unwrap_or(false).into(), size],
    }
}

impl Candidate {
    pub(crate) fn new(code: Code, stand: &Stand) -> Self {
        let trial = Trial::new(code, stand);
        Self::checked(&trial, Gear::checks(&trial))
    }

    /// Its shortfall counts that of its tabulated twin as well.
    pub(super) fn checked(trial: &Trial, checks: Vec<Check>) -> Self {
        let of_twin: Vec<_> = twin_failures(trial, Gear::all()).collect();
        let standing =
            Standing::of::<Gear>(&checks, &trial.stand.model.wishes) + of_material(trial);
        Self {
            code: trial.code,
            shortfall: shortfall(&checks) + shortfall(&of_twin),
            merit: merit(trial, standing),
            checks,
        }
    }
}

impl Ranked for Code {
    fn cell(&self) -> usize {
        let catalogue = catalogue();
        catalogue.size_place(self.size) * catalogue.materials.len()
            + catalogue.material_place(self.material)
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
        Gear::measure(check)
    }
}
