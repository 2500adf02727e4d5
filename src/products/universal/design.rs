//! The user's choices, and the shaft that they come to for a duty.

use super::candidate::Candidate;
use super::catalogue::{Shaft, catalogue};
use super::code::Code;
use super::duty::Duty;
use super::length::fitted;
use super::rules::{Topic, is_about};
use crate::base::check::Check;
use crate::base::form::{Changes, Entries, Needs, Values};
use crate::sizing::PRODUCT;
use crate::sizing::ranking::best;

/// The series and size that the user picked, such as `B31`.
pub(super) const PICKED: &str = "shaftSize";
/// The chosen execution with the series that it was chosen in, such as `BC`.
pub(super) const EXECUTION: &str = "shaftType";
/// The lengths in a pasted code, such as `795.140`. Without them the code follows the duty.
pub(super) const LENGTHS: &str = "codeLengths";

pub struct Design {
    pub values: Values,
    pub duty: Duty,
    pub(super) series: Option<char>,
    pub(super) picked: bool,
    /// Every series and size, in the execution nearest to the chosen one.
    pub(super) survey: Vec<Candidate>,
    /// The best of the survey, within the chosen series if there is one.
    pub(super) best: Candidate,
    pub(super) current: Candidate,
}

fn any_size(series: char) -> Option<&'static Shaft> {
    catalogue().of_series(series).next()
}

fn best_of(survey: &[Candidate], series: Option<char>) -> &Candidate {
    let eligible =
        survey.iter().filter(|one| series.is_none_or(|series| series == one.code.shaft.series));
    best(eligible)
}

/// A shaft in each execution that could stand in for another. A single joint is no substitute for
/// a shaft, and an unprinted length settles nothing.
pub(super) fn executions(shaft: &'static Shaft, duty: &Duty) -> impl Iterator<Item = Candidate> {
    let printed =
        shaft.executions.chars().filter(|own| *own != 'K' && shaft.lengths(*own).is_some());
    printed.map(move |execution| Candidate::new(fitted(shaft, execution, duty), duty))
}

/// The same size in an execution that works, where only its length stands against the usual one.
fn in_any_execution(usual: &Candidate, duty: &Duty) -> Candidate {
    let mut failures = usual.checks.iter().filter(|check| check.fails());
    if usual.works() || !failures.all(|check| is_about(check.id, &[Topic::Length])) {
        return usual.clone();
    }
    let working = executions(usual.code.shaft, duty).filter(Candidate::works);
    working.min_by_key(Candidate::referrals).unwrap_or_else(|| usual.clone())
}

impl Design {
    /// # Panics
    /// Where the catalogue has no shaft at all.
    pub fn new(entries: &Entries) -> Self {
        let values = Duty::read(entries);
        let duty = Duty::for_every_size(&values);
        let series =
            entries.get("series").parse().ok().filter(|series| any_size(*series).is_some());
        let mut letters = entries.get(EXECUTION).chars();
        let chosen = letters.next().and_then(any_size).zip(letters.next());
        let chosen = chosen.filter(|(shaft, execution)| shaft.executions.contains(*execution));
        let telescopic = chosen.map_or_else(
            || (duty.max_length - duty.min_length).get().is_none_or(|travel| travel > 0.0),
            |(shaft, execution)| shaft.is_telescopic(execution),
        );
        let fit = |shaft: &'static Shaft| {
            let execution = match chosen {
                Some((own, execution)) if own.series == shaft.series => execution,
                _ => shaft.nearest(chosen.map(|chosen| chosen.1), telescopic),
            };
            Candidate::new(fitted(shaft, execution, &duty), &duty)
        };
        let mut survey: Vec<_> = catalogue().shafts.iter().map(fit).collect();
        if chosen.is_none() && !best_of(&survey, series).works() {
            let others: Vec<_> =
                survey.iter().map(|usual| in_any_execution(usual, &duty)).collect();
            if best_of(&others, series).works() {
                survey = others;
            }
        }
        let best = best_of(&survey, series).clone();

        let (letter, size) = entries.get(PICKED).split_at_checked(1).unwrap_or_default();
        let picked =
            letter.parse().ok().zip(size.parse().ok()).and_then(|(l, s)| catalogue().shaft(l, s));
        let pasted = |code: Code| {
            Code::parse(&format!(
                "{}{}.{}",
                code.type_name(),
                code.shaft.size,
                entries.get(LENGTHS)
            ))
            .unwrap_or(code)
        };
        let picked = survey
            .iter()
            .find(|one| picked.is_some_and(|shaft| std::ptr::eq(shaft, one.code.shaft)));
        let current =
            picked.map_or_else(|| best.clone(), |one| Candidate::new(pasted(one.code), &duty));
        let picked = picked.is_some();
        Self { values, duty, series, picked, survey, best, current }
    }

    /// The fields without which no size can be recommended.
    fn sizing_needs(&self) -> Needs {
        let duty = &self.duty;
        (duty.t_max() * duty.loads.factors.sf * duty.loads.factors.kl).needs | duty.load_needs
    }

    pub(super) fn can_recommend(&self) -> bool {
        self.sizing_needs().is_empty()
    }

    pub(super) fn is_sized(&self) -> bool {
        self.picked || self.can_recommend()
    }

    /// The current design's checks. Until it has a size, they wait.
    pub(super) fn checks(&self) -> Vec<Check> {
        let held = |check: &Check| {
            let stands = self.is_sized() || is_about(check.id, &[Topic::Inputs]);
            if stands { *check } else { check.held_back(self.sizing_needs()) }
        };
        self.current.checks.iter().map(held).collect()
    }

    /// The code, once it has a size.
    pub fn code(&self) -> Option<Code> {
        self.is_sized().then_some(self.current.code)
    }
}

/// The changes that pick a code's series, size and execution. Its lengths follow the duty.
pub fn pin(code: &Code) -> Changes {
    vec![(PICKED, code.shaft.name()), (EXECUTION, code.type_name()), (LENGTHS, String::new())]
}

/// A new stand that holds a code.
pub fn entries_of(code: &Code) -> Entries {
    let lengths = format!("{}.{}", code.length.unwrap_or(0), code.compensation);
    Entries::of(&[(PRODUCT, "universal")]).changed(&pin(code)).changed(&vec![(LENGTHS, lengths)])
}
