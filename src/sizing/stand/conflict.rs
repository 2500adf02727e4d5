//! A figure that cannot be true, and the slip that would explain it.

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use super::readings::readings;
use crate::base::prelude::*;

/// The usual slips of unit and of digit, likeliest first: the kind of figure, the factor that
/// undoes the slip, and its phrase.
const SLIPS: [(Kind, f64, Phrase); 7] = [
    (Kind::Length, 1000.0, Phrase::SLIP_METRES),
    (Kind::Length, 25.4, Phrase::SLIP_INCHES),
    (Kind::Length, 10.0, Phrase::SLIP_DIGIT),
    (Kind::Length, 0.1, Phrase::SLIP_DIGIT),
    (Kind::Angle, 0.1, Phrase::SLIP_DIGIT),
    (Kind::Angle, 1.0 / 60.0, Phrase::SLIP_MINUTES),
    (Kind::Stiffness, 0.001, Phrase::SLIP_NEWTON_METRES),
];

#[derive(Clone, Debug)]
pub(crate) struct Conflict {
    /// It sets `figure` against `limit`.
    phrase: Phrase,
    figure: Traced,
    limit: Traced,
    kind: Kind,
    /// The one of the two that may be a slip, and where it would be believable.
    suspect: Option<(Traced, RangeInclusive<f64>)>,
}

impl Conflict {
    pub(crate) fn new(
        phrase: Phrase,
        figure: Traced,
        limit: impl Into<Traced>,
        kind: Kind,
    ) -> Self {
        Self { phrase, figure, limit: limit.into(), kind, suspect: None }
    }

    pub(crate) fn suspecting(self, suspect: Traced, believable: RangeInclusive<f64>) -> Self {
        Self { suspect: Some((suspect, believable)), ..self }
    }

    /// A length under the `least` which the parts themselves take.
    pub(crate) fn too_short(length: Traced, least: f64) -> Option<Self> {
        (length.get()? < least).then(|| {
            let conflict = Self::new(Phrase::CONFLICT_SHORT, length, least, Kind::Length);
            conflict.suspecting(length, 2.0 * least..=50.0 * least)
        })
    }

    /// An angle beyond the `most` that the parts can have.
    pub(crate) fn too_steep(angle: Traced, most: f64) -> Option<Self> {
        angle.value.exceeds(most).then(|| {
            Self::new(Phrase::CONFLICT_STEEP, angle, most, Kind::Angle)
                .suspecting(angle, 0.0..=most / 3.0)
        })
    }

    /// A stiffness above that of a solid steel bar of this diameter and span.
    pub(crate) fn too_stiff(stiffness: Traced, diameter: f64, span: Known) -> Option<Self> {
        let most = solid_bar(diameter, span).get().filter(|most| *most > 0.0)?;
        stiffness.value.exceeds(most).then(|| {
            let conflict = Self::new(Phrase::CONFLICT_STIFF, stiffness, most, Kind::Stiffness);
            conflict.suspecting(stiffness, 0.0..=most)
        })
    }

    pub(crate) fn fields(&self) -> Needs {
        self.figure.from | self.limit.from
    }

    /// The field that was probably mistyped, what it should hold, and the question that says so.
    fn slip(&self, form: FieldList) -> Option<(&'static Field, Quantity, Msg)> {
        let (suspect, believable) = self.suspect.as_ref()?;
        let ([field], typed) =
            (<[_; 1]>::try_from(suspect.from.fields(form)).ok()?, suspect.get()?);
        let undoes = |(kind, by, _): &&(Kind, f64, Phrase)| {
            field.kind() == Some(*kind) && *kind == self.kind && believable.contains(&(typed * by))
        };
        let (kind, by, phrase) = SLIPS.iter().find(undoes)?;
        let meant = Quantity::new(tidy(typed * by), *kind).in_full();
        let question = phrase.with_typed(Quantity::factor(typed).in_full());
        Some((field, meant, question.with_value(meant)))
    }

    pub(crate) fn sentence(&self, form: FieldList) -> Msg {
        let [figure, limit] = [self.figure, self.limit].map(|side| side.get().unwrap_or_default());
        let (first, second) = Quantity::told_apart(figure, limit, self.kind);
        let name = |side: Traced| match &side.labels(form)[..] {
            [only] if side.from.fields(form)[0].kind() == Some(self.kind) => only.clone(),
            several => Phrase::CONFLICT_DERIVED.with_fields(several.to_vec()),
        };
        let sentence = (self.phrase.with_first(first).with_second(second))
            .with_lesser(name(self.figure))
            .with_greater(name(self.limit));
        match self.slip(form) {
            Some((.., question)) => Msg::both(sentence, question),
            None => sentence,
        }
    }

    /// The change that undoes the likely slip. It has not been checked yet.
    pub(crate) fn correction(&self, form: FieldList) -> Option<Fix> {
        let (field, meant, _) = self.slip(form)?;
        Some(Fix {
            label: Phrase::FIX_FIGURE.with_label(field.label()).with_value(meant),
            changes: vec![(field, unambiguous(meant.value))],
        })
    }

    /// One check for some conflicts; `None` without any.
    pub(crate) fn check(all: &[Self], id: CheckId) -> Option<Check> {
        let fields = all.iter().map(Self::fields).reduce(|a, b| a | b)?;
        Some(Check::question(
            id,
            if all.len() > 1 { Reason::CONFLICTS } else { Reason::CONFLICT },
            fields,
        ))
    }

    pub(crate) fn explanation(all: &[Self], form: FieldList) -> Explanation {
        let sentence = all.first().map_or("".into(), |first| first.sentence(form).into());
        Explanation::default().with(Slot::CONFLICT, sentence).our_reading()
    }
}

/// G·π·d⁴/32 over the span: a solid steel bar's torsional stiffness, in kNm/rad from millimetres.
pub(crate) fn solid_bar(diameter: f64, span: Known) -> Known {
    Known::from(readings().shear_modulus * PI * diameter.powi(4) / 32.0 / 1e6) / span
}
