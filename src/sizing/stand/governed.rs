//! One quantity that several figures imply. The most demanding of them governs.

use crate::base::prelude::*;

/// Figures within this ratio say the same thing, one of them rounded.
pub(crate) const SAME_WITHIN: f64 = 1.001;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Governed {
    /// It waits while any of its figures does.
    pub value: Known,
    /// The most demanding of the figures that are known, and the next.
    by: Option<Traced>,
    rival: Option<Traced>,
}

impl Governed {
    fn among(figures: &[Option<Traced>], beats: fn(&f64, &f64) -> bool) -> Option<Self> {
        let (mut by, mut rival) = (None::<Traced>, None::<Traced>);
        let mut needs = figures.iter().flatten().next().map(|_| Needs::default())?;
        for figure in figures.iter().flatten() {
            needs = needs | figure.value.needs;
            let Some(value) = figure.get() else { continue };
            let leads = |other: Option<Traced>| {
                other.and_then(Traced::get).is_none_or(|other| beats(&value, &other))
            };
            if leads(by) {
                (by, rival) = (Some(*figure), by);
            } else if leads(rival) {
                rival = Some(*figure);
            }
        }
        Some(Self { value: by.map_or(0.0.into(), |by| by.value).needing(needs), by, rival })
    }

    /// `None` where none of the figures is given.
    pub(crate) fn largest(figures: &[Option<Traced>]) -> Option<Self> {
        Self::among(figures, f64::gt)
    }

    pub(crate) fn smallest(figures: &[Option<Traced>]) -> Option<Self> {
        Self::among(figures, f64::lt)
    }

    /// The figure that governs among those that are known.
    pub(crate) fn so_far(&self) -> Option<Traced> {
        self.by
    }

    pub(crate) fn traced(&self) -> Traced {
        Traced { value: self.value, from: self.by.map_or(self.value.needs, |by| by.from) }
    }

    /// A comparison with this quantity. It need not wait where a figure that is known fails already.
    pub(crate) fn check(&self, compare: impl Fn(Known) -> Check) -> Check {
        let check = compare(self.value);
        let early = self.by.filter(|_| check.status == Status::Missing);
        early.map(|known| compare(known.value)).filter(Check::fails).unwrap_or(check)
    }

    /// Says which figure governs, where two disagree. `name` is the phrase of the quantity.
    pub(crate) fn sentence(&self, name: Phrase, kind: Kind, form: FieldList) -> Option<Msg> {
        let (by, rival) = (self.by?, self.rival?);
        let (first, second) = (self.value.get()?, rival.get()?);
        let differs = by.from != rival.from && first.max(second) > first.min(second) * SAME_WITHIN;
        let (first, second) = Quantity::told_apart(first, second, kind);
        differs.then(|| {
            (Phrase::NOTE_GOVERNS.with_name(name.msg()))
                .with_first(first)
                .with_source(by.labels(form))
                .with_second(second)
                .with_rival(rival.labels(form))
        })
    }
}

impl From<Traced> for Governed {
    fn from(only: Traced) -> Self {
        Self { value: only.value, by: only.get().map(|_| only), rival: None }
    }
}

/// The largest of some figures as one figure; `None` where none is given.
pub(super) fn largest(figures: &[Option<Traced>]) -> Option<Traced> {
    Governed::largest(figures).map(|all| all.traced())
}
