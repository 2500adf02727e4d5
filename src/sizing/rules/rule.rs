//! What a rule is made of, and what the engine needs of a product.

use crate::base::check::Factors;
use crate::base::prelude::*;
use crate::sizing::stand::{Conflict, Loads, Model};

/// A product's rules.
pub(crate) trait Engine: Sized + 'static {
    type Trial<'a>: Tried;
    /// The part of the drawing that a failure is shown on.
    type Part: Copy;
    const NO_PART: Self::Part;

    /// In the order in which they are reported.
    fn lists() -> &'static [&'static [Rule<Self>]];

    /// The product's name, with the arguments that any of its sentences may use.
    fn context(trial: &Self::Trial<'_>) -> Msg;

    /// Adds the line of working for the span, and cites its tables.
    fn explain_span(start: Explanation, trial: &Self::Trial<'_>) -> Explanation;
}

/// One design against one stand.
pub(crate) trait Tried: Sized {
    fn model(&self) -> &Model;

    fn loads(&self) -> &Loads;

    /// From joint to joint at its shortest, in millimetres.
    fn shortest_span(&self) -> Known;

    /// The angle that every rating uses, in degrees.
    fn angle(&self) -> Known;

    /// The same at another working angle.
    fn at_angle(&self, angle: Known) -> Self;

    /// The same with higher factors; `None` where the typed ones are high enough.
    fn with(&self, factors: Factors) -> Option<Self>;

    /// Each factor's label and its value here, in the same order for any factors.
    fn factors(&self) -> Vec<(Msg, Option<Msg>)>;

    /// A figure of the stand that this design's parts cannot have.
    fn impossible(&self) -> Option<Conflict>;
}

pub(crate) struct Rule<E: Engine> {
    pub id: CheckId,
    pub reads: Reads,
    pub topic: Topic,
    pub part: E::Part,
    pub remedy: Remedy<E>,
    /// `None` where it does not apply: for an empty optional input, or a size that is not made.
    pub check: fn(CheckId, &E::Trial<'_>) -> Option<Check>,
    pub explain: fn(&E::Trial<'_>, &Check) -> Explanation,
}

/// The parts of the code that a rule may read. A search prunes by this, and a survey shares checks by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reads {
    /// None of them.
    Stand,
    /// The kinds of both ends and of the shaft between them, but no size.
    Arrangement,
    /// That end with its bore, and the size.
    RollEnd,
    DriveEnd,
    /// Both ends and the size.
    Ends,
    /// Both ends, the size and the material or series: all that is rated at the working angle.
    Rating,
    /// Both ends, the size and the shaft between them.
    Shaft,
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Topic {
    /// A torque against a rating.
    Torque,
    /// Something else that the torque wears or strains.
    Load,
    /// Other rules, made again under other assumptions.
    Recheck,
    Speed,
    Whirl,
    Angle,
    /// The room for a head, a joint or a flange.
    Space,
    Bore,
    /// The sizes that a part is made in, and who designs it.
    Range,
    Length,
    /// Roll shifting.
    Travel,
    /// Something that the stand asks of the design.
    Need,
    Other,
}

/// When a fix is sought, and among what.
pub(crate) enum Remedy<E: Engine> {
    /// Another design, where it fails.
    ForFailure,
    /// Another design, also where it goes to the maker.
    ForReferral,
    /// One of these corrections to the stand's figures.
    Figures(fn(&E::Trial<'_>, &Values) -> Vec<Fix>),
}

impl Reads {
    /// Whether the outcome is the same in every size and material.
    pub(crate) fn holds_for_any_size(self) -> bool {
        matches!(self, Self::Stand | Self::Arrangement)
    }
}

impl<E: Engine> Rule<E> {
    /// A rule about the stand's own figures, whatever the design.
    pub(crate) const fn of_stand(
        id: CheckId,
        check: fn(CheckId, &E::Trial<'_>) -> Option<Check>,
        explain: fn(&E::Trial<'_>, &Check) -> Explanation,
    ) -> Self {
        let (reads, topic, remedy) = (Reads::Stand, Topic::Other, Remedy::ForFailure);
        Self { id, reads, topic, part: E::NO_PART, remedy, check, explain }
    }

    pub(crate) fn apply(&self, trial: &E::Trial<'_>) -> Option<Check> {
        (self.check)(self.id, trial)
    }
}

/// A line of working that shows only once both sides of a comparison are known.
pub(crate) fn compared(check: &Check, line: Working) -> Explanation {
    let is_known = check.sides.is_some_and(|sides| sides.demand.and(sides.capacity).is_some());
    if is_known { Explanation::of(&[line]) } else { Explanation::default() }
}
