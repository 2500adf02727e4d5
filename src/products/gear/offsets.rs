//! The angles that a stand's geometry forces on a spindle (our reading).

use crate::base::form::{Known, Values};

/// What is told of the angles. Offsets are in millimetres, from the pinion's axis to its roll's.
#[derive(Clone, Copy, Debug)]
pub(super) struct Angles {
    /// `None` where both offsets stand in for it.
    pub typed: Option<Known>,
    /// The largest offset while rolling, with the field that sets it.
    pub offset: Option<Offset>,
    pub typed_at_roll_change: Option<Known>,
    pub offset_at_roll_change: Option<Known>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Offset {
    pub mm: f64,
    pub key: &'static str,
}

fn largest_offset(values: &Values, twin: bool) -> Option<Offset> {
    let pinions = values.number("pinionCentresMm").get().filter(|_| !twin);
    let each = |keys: &'static [&'static str], offset: fn(f64, Option<f64>) -> Option<f64>| {
        keys.iter().filter_map(move |&key| {
            Some(Offset { mm: offset(values.number(key).get()?, pinions)?, key })
        })
    };
    let typed = &["topOffsetMm", "bottomOffsetMm", "topOffsetMinMm", "bottomOffsetMinMm"];
    each(typed, |offset, _| Some(offset))
        // Wherever a travel lies, one of its ends is at least half of it away.
        .chain(each(&["bendingMm", "crossingMm"], |travel, _| Some(travel / 2.0)))
        .chain(each(&["minRollCentresMm", "maxRollCentresMm"], |rolls, pinions| {
            Some((rolls - pinions?).abs() / 2.0)
        }))
        .chain(each(&["minRollDiameterMm", "maxRollDiameterMm"], |roll, pinions| {
            Some((roll - pinions?) / 2.0)
        }))
        .reduce(|a, b| if b.mm > a.mm { b } else { a })
        .filter(|offset| offset.mm > 0.0)
}

/// atan(offset / span) in degrees. Without any span the spindle would stand on end.
pub(super) fn angle_over(offset: Known, span: Known) -> Known {
    offset.zip(span, |offset, span| offset.atan2(span.max(0.0)).to_degrees())
}

impl Angles {
    pub fn new(values: &Values, twin: bool) -> Self {
        let both = ["topOffsetMm", "bottomOffsetMm"].iter().all(|key| values.value(key).is_some());
        Self {
            typed: (!both || !values.is_empty("loadAngleDeg"))
                .then(|| values.number("loadAngleDeg")),
            offset: largest_offset(values, twin),
            typed_at_roll_change: values.optional("rollChangeAngleDeg"),
            offset_at_roll_change: values.optional("topOffsetChangeMm"),
        }
    }

    pub fn of_offset(&self, span: Known) -> Option<Known> {
        self.offset.map(|offset| angle_over(offset.mm.into(), span))
    }

    /// The angle that every rating uses: the larger of the typed one and the offset's. Until the
    /// span is known, the typed one stands alone; the length is then missing anyway.
    pub fn working(&self, span: Known) -> Known {
        match (self.typed, self.of_offset(span)) {
            (Some(typed), of_offset) => typed.at_least(of_offset.filter(|a| a.get().is_some())),
            (None, of_offset) => of_offset.unwrap_or(0.0.into()),
        }
    }
}
