//! The user's choices, and the shaft that they come to for a duty.

use super::candidate::Candidate;
use super::catalogue::{Shaft, catalogue};
use super::form::*;
use super::kinds::Family;
use super::length::{best_made, fitted};
use super::rules::Universal;
use super::{Code, Duty, Trial};
use crate::base::prelude::*;
use crate::sizing::fields::PRODUCT;
use crate::sizing::ranking::best;
use crate::sizing::rules::{Rules, Topic};

pub(crate) struct Design {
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

/// What the user has chosen of the code.
#[derive(Clone, Copy, Default)]
pub(super) struct Chosen {
    series: Option<char>,
    /// With a shaft of the series that it was chosen in.
    execution: Option<(&'static Shaft, char)>,
    shaft: Option<&'static Shaft>,
}

fn any_size(series: char) -> Option<&'static Shaft> {
    catalogue().of_series(series).next()
}

fn best_of(survey: &[Candidate], series: Option<char>) -> &Candidate {
    let eligible =
        survey.iter().filter(|one| series.is_none_or(|series| series == one.code.shaft.series));
    best(eligible)
}

/// A shaft in each execution that could stand in for another.
pub(super) fn executions(shaft: &'static Shaft, duty: &Duty) -> impl Iterator<Item = Candidate> {
    shaft.whole_executions().map(move |own| Candidate::new(fitted(shaft, own, duty), duty))
}

/// The same size in an execution that works, where only its length stands against the usual one.
fn in_any_execution(usual: &Candidate, duty: &Duty) -> Candidate {
    let mut failures = usual.checks.iter().filter(|check| check.fails());
    if usual.works() || !failures.all(|check| Universal::is_about(check.id, &[Topic::Length])) {
        return usual.clone();
    }
    let working = executions(usual.code.shaft, duty).filter(Candidate::works);
    working.min_by_key(Candidate::referrals).unwrap_or_else(|| usual.clone())
}

/// The code with the lengths that were pasted, if any.
fn pasted(code: Code, entries: &Entries) -> Code {
    let text = format!("{}{}.{}", code.type_name(), code.shaft.size, entries.get(CODE_LENGTHS));
    Code::parse(&text).unwrap_or(code)
}

impl Chosen {
    fn new(entries: &Entries) -> Self {
        let mut letters = entries.get(SHAFT_TYPE).chars();
        let execution = letters.next().and_then(any_size).zip(letters.next());
        let (letter, size) = entries.get(SHAFT_SIZE).split_at_checked(1).unwrap_or_default();
        let shaft = letter.parse().ok().zip(size.parse().ok());
        Self {
            series: entries.get(SERIES).parse().ok().filter(|series| any_size(*series).is_some()),
            execution: execution.filter(|(shaft, execution)| shaft.executions.contains(*execution)),
            shaft: shaft.and_then(|(series, size)| catalogue().shaft(series, size)),
        }
    }

    /// The wizard's duty. Whoever chooses a vertical series means it.
    fn duty(&self, values: &Values) -> Duty {
        let mut duty = Duty::for_wizard(values);
        let chosen = self.shaft.or(self.series.and_then(any_size));
        duty.takes_vertical_series |= chosen.is_some_and(|shaft| shaft.family == Family::Vertical);
        duty
    }

    /// A shaft in the execution that is nearest to the chosen one, at the duty's lengths.
    fn code(&self, shaft: &'static Shaft, duty: &Duty) -> Code {
        if let Some((own, execution)) = self.execution {
            let nearest = || shaft.nearest(Some(execution), own.is_telescopic(execution));
            return fitted(
                shaft,
                if own.series == shaft.series { execution } else { nearest() },
                duty,
            );
        }
        let travels = (duty.max_length - duty.min_length).get().is_none_or(|travel| travel > 0.0);
        let fit = if duty.model.wishes.prefers_suited() { best_made } else { fitted };
        fit(shaft, shaft.nearest(None, travels), duty)
    }

    /// Every series and size. Where none works and no execution is chosen, all are tried.
    pub(crate) fn survey(&self, duty: &Duty) -> Vec<Candidate> {
        let shafts = catalogue().shafts.iter();
        let survey: Vec<_> =
            shafts.map(|shaft| Candidate::new(self.code(shaft, duty), duty)).collect();
        if self.execution.is_some() || best_of(&survey, self.series).works() {
            return survey;
        }
        let others: Vec<_> = survey.iter().map(|usual| in_any_execution(usual, duty)).collect();
        if best_of(&others, self.series).works() { others } else { survey }
    }
}

/// The fields without which no size can be recommended.
pub(super) fn sizing_needs(trial: &Trial) -> Needs {
    (trial.duty.t_max() * trial.case.factors.sf * trial.kl()).needs | trial.duty.load_needs
}

impl Design {
    /// # Panics
    /// Where the catalogue has no shaft at all.
    pub(crate) fn new(entries: &Entries) -> Self {
        let (values, chosen) = (Duty::read(entries), Chosen::new(entries));
        let duty = chosen.duty(&values);
        let survey = chosen.survey(&duty);
        let best = best_of(&survey, chosen.series).clone();
        let picked = chosen
            .shaft
            .and_then(|own| survey.iter().find(|one| std::ptr::eq(own, one.code.shaft)));
        let current = picked
            .map_or_else(|| best.clone(), |one| Candidate::new(pasted(one.code, entries), &duty));
        Self {
            values,
            duty,
            series: chosen.series,
            picked: chosen.shaft.is_some(),
            survey,
            best,
            current,
        }
    }

    /// The checks of the design that some entries come to. One that is chosen whole needs no survey.
    pub(super) fn checks_of(entries: &Entries) -> Vec<Check> {
        let chosen = Chosen::new(entries);
        let Some(shaft) = chosen.execution.and(chosen.shaft) else {
            return Self::new(entries).checks();
        };
        let duty = chosen.duty(&Duty::read(entries));
        Universal::checks(&Trial::new(pasted(chosen.code(shaft, &duty), entries), &duty))
    }

    pub(super) fn trial(&self) -> Trial<'_> {
        Trial::new(self.current.code, &self.duty)
    }

    /// β, the angle that the current design is rated at.
    pub(crate) fn angle(&self) -> Known {
        self.trial().angle
    }

    pub(super) fn can_recommend(&self) -> bool {
        sizing_needs(&self.trial()).is_empty()
    }

    pub(super) fn is_sized(&self) -> bool {
        self.picked || self.can_recommend()
    }

    /// The current design's checks. Until it has a size, they wait.
    pub(super) fn checks(&self) -> Vec<Check> {
        if self.is_sized() {
            return self.current.checks.clone();
        }
        Universal::without_size(&self.current.checks, sizing_needs(&self.trial()))
    }

    /// The code, once it has a size.
    pub(crate) fn code(&self) -> Option<Code> {
        self.is_sized().then_some(self.current.code)
    }
}

/// The changes that pick a code's series, size and execution. Its lengths follow the duty.
pub(crate) fn pin(code: &Code) -> Changes {
    vec![
        (SHAFT_SIZE, code.shaft.name()),
        (SHAFT_TYPE, code.type_name()),
        (CODE_LENGTHS, String::new()),
    ]
}

/// A new stand that holds a code.
pub(crate) fn entries_of(code: &Code) -> Entries {
    let lengths = format!("{}.{}", code.length.unwrap_or(0), code.compensation);
    Entries::of(&[(PRODUCT, "universal")])
        .changed(&pin(code))
        .changed(&vec![(CODE_LENGTHS, lengths)])
}
