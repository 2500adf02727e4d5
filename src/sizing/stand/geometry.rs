//! The angles that a stand's geometry forces on a spindle (our reading). Lengths are in
//! millimetres and angles in degrees. An offset runs from a drive shaft's axis to its roll's.

use super::governed::{Governed, largest};
use super::terms::Terms;
use crate::base::prelude::*;
use crate::sizing::fields::*;

type Offsets = [Option<Traced>; 2];

/// An end of the rolls' travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Travel {
    /// The smallest rolls touch.
    Closed,
    /// The largest rolls stand at the gap that the smallest have at their closest.
    Opened,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Geometry {
    /// The largest angle that is typed. `None` where both offsets stand in for it.
    pub stated_angle: Option<Known>,
    /// Those of the two joints, where the second is given.
    pub joint_angles: Option<[Known; 2]>,
    /// The tangents of the typed vertical and horizontal angle, or zero.
    slopes: [f64; 2],
    /// The largest vertical and horizontal offset while rolling.
    offsets: Offsets,
    /// Larger ones that the rolls would force, where an end of their travel is not given.
    unstated: Option<(Offsets, Travel, Needs)>,
    pub angle_at_roll_change: Option<Known>,
    offset_at_roll_change: Option<Traced>,
}

/// atan(offset / span). Without any span the spindle would stand on end.
pub(crate) fn angle_over(offset: Known, span: Known) -> Known {
    offset.zip(span, |offset, span| offset.atan2(span.max(0.0)).to_degrees())
}

/// The typed angle, or tan β = √(tan²h + tan²v) if that is larger. `None` where neither is given.
fn first_angle(values: &Values, field: &Field) -> Option<Traced> {
    let planes = [HORIZONTAL_ANGLE_DEG, VERTICAL_ANGLE_DEG];
    let tan = |angle: f64| angle.to_radians().tan();
    let resultant = planes.iter().any(|field| values.is_filled(field)).then(|| {
        let [h, v] = planes.map(|field| values.required(field));
        h.zip(v, |h, v| tidy(tan(h).hypot(tan(v)).atan().to_degrees()))
    });
    largest(&[values.given(field), resultant])
}

/// The readable figures that bear on the offsets. An unreadable one holds the verdict back anyway.
#[derive(Clone, Copy)]
struct Layout<'a> {
    values: &'a Values,
    closest: Option<Traced>,
    widest: Option<Traced>,
    drive_centres: Option<Traced>,
    terms: &'a Terms,
}

impl<'a> Layout<'a> {
    fn new(values: &'a Values, terms: &'a Terms) -> Self {
        let [closest, widest, drive_centres] =
            [terms.fields.closest_centres, MAX_ROLL_CENTRES_MM, terms.fields.drive_centres]
                .map(|field| readable(values, field));
        Self { values, closest, widest, drive_centres, terms }
    }

    fn figure(&self, field: &Field) -> Option<Traced> {
        readable(self.values, field)
    }

    /// The largest sum of both spindles' vertical offsets.
    fn both_offsets(&self) -> Option<Traced> {
        let [worn, new] =
            [MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM].map(|field| self.figure(field));
        // The rolls' centres are never closer than their diameter.
        let opened = largest(&[self.widest, self.closest, new, worn]);
        let (closed, less) = (self.closest.or(self.widest), |a: f64, b: f64| a - b);
        match self.drive_centres.or(self.closest.filter(|_| self.terms.centres_are_alike)) {
            Some(drive) => largest(&[
                opened.map(|rolls| rolls.zip(drive, less)),
                closed.map(|rolls| drive.zip(rolls, less)),
            ]),
            // Wherever the drive lies, one end of the rolls' travel is at least half of it away.
            None => Some(opened?.zip(closed?, less) / 2.0),
        }
    }

    /// Those of the spindle that has more.
    fn offsets(&self) -> Offsets {
        let [top, bottom] = [TOP_OFFSET_MM, BOTTOM_OFFSET_MM].map(|field| self.figure(field));
        let half = |field| self.figure(field).map(|travel| travel / 2.0);
        let both = self.both_offsets();
        let smaller = Governed::smallest(&[top, bottom]).map(|smaller| smaller.traced());
        let vertical = largest(&[
            top,
            bottom,
            self.figure(TOP_OFFSET_MIN_MM),
            self.figure(BOTTOM_OFFSET_MIN_MM),
            half(BENDING_MM),
            both.map(|both| if self.terms.has_middle_roll { both } else { both / 2.0 }),
            both.zip(smaller).map(|(both, own)| both.zip(own, |both, own| both - own)),
        ]);
        [vertical, half(CROSSING_MM)].map(|part| part.filter(|part| part.value.exceeds(0.0)))
    }

    /// The same with the end of the rolls' travel that is not given, and its field.
    fn completed(self) -> Option<(Self, Travel, &'static Field)> {
        let (worn, closest_key) =
            (self.figure(MIN_ROLL_DIAMETER_MM)?, self.terms.fields.closest_centres);
        if !self.values.is_filled(closest_key) {
            return Some((Self { closest: Some(worn), ..self }, Travel::Closed, closest_key));
        }
        let wear = self.figure(MAX_ROLL_DIAMETER_MM)?.zip(worn, |new, worn| new - worn);
        let widest = self.widest.unwrap_or(self.closest?.zip(wear, |closest, wear| closest + wear));
        Some((Self { widest: Some(widest), ..self }, Travel::Opened, MAX_ROLL_CENTRES_MM))
    }
}

fn readable(values: &Values, field: &Field) -> Option<Traced> {
    values.given(field).filter(|figure| figure.get().is_some())
}

impl Geometry {
    pub(super) fn new(values: &Values, terms: &Terms) -> Self {
        let (fields, layout) = (terms.fields, Layout::new(values, terms));
        let offsets = layout.offsets();
        let vertical = |[own, _]: &Offsets| own.and_then(Traced::get);
        let unstated = (layout.completed())
            .map(|(whole, end, field)| (whole.offsets(), end, values.lacking(field).needs))
            .filter(|(own, ..)| vertical(own) > vertical(&offsets));
        let slope =
            |field| layout.figure(field).and_then(Traced::get).unwrap_or(0.0).to_radians().tan();

        let has_offsets =
            layout.figure(TOP_OFFSET_MM).and(layout.figure(BOTTOM_OFFSET_MM)).is_some();
        let first = first_angle(values, fields.angle);
        let first = first.or((!has_offsets).then(|| values.required(fields.angle)));
        let second = values.given(SECOND_ANGLE_DEG);
        Self {
            stated_angle: largest(&[first, second, values.given(MIN_ANGLE_DEG)]).map(|a| a.value),
            joint_angles: second
                .map(|second| [first.unwrap_or(values.required(fields.angle)).value, second.value]),
            slopes: [VERTICAL_ANGLE_DEG, HORIZONTAL_ANGLE_DEG].map(slope),
            offsets,
            unstated,
            angle_at_roll_change: values.optional(ROLL_CHANGE_ANGLE_DEG),
            offset_at_roll_change: values.given(TOP_OFFSET_CHANGE_MM),
        }
    }

    /// Both planes as a vector. A typed angle counts in its plane where the other's offset is
    /// more than its own typed angle gives.
    fn combined(&self, offsets: Offsets, span: Known) -> Option<Traced> {
        let plain = match offsets {
            [Some(vertical), Some(horizontal)] => vertical.zip(horizontal, f64::hypot),
            [vertical, horizontal] => vertical.or(horizontal)?,
        };
        if self.slopes == [0.0; 2] {
            return Some(plain);
        }
        let typed = self.slopes.map(|slope| span.get().map_or(0.0, |span| slope * span.max(0.0)));
        let parts = || offsets.into_iter().zip(typed);
        if parts().any(|(own, typed)| own.is_some_and(|own| own.value.exceeds(typed))) {
            let larger = |(own, typed): (Option<Traced>, f64)| {
                own.unwrap_or(0.0.into()).map(|own| own.max(typed))
            };
            return parts().map(larger).reduce(|a, b| a.zip(b, f64::hypot));
        }
        Some(plain)
    }

    /// The largest offset while rolling.
    pub(crate) fn offset(&self, span: Known) -> Option<Traced> {
        self.combined(self.offsets, span)
    }

    /// A larger one at an end of the rolls' travel that is not given, and the field for that end.
    pub(crate) fn unstated_offset(&self, span: Known) -> Option<(Traced, Travel, Needs)> {
        let (offsets, end, field) = self.unstated?;
        Some((self.combined(offsets, span)?, end, field))
    }

    pub(crate) fn of_offset(&self, span: Known) -> Option<Known> {
        self.offset(span).map(|offset| angle_over(offset.value, span))
    }

    /// The angle that every rating uses: the larger of the typed one and the offset's. Until the
    /// span is known, the typed one stands alone; the length is then missing anyway.
    pub(crate) fn angle(&self, span: Known) -> Known {
        match (self.stated_angle, self.of_offset(span)) {
            (Some(typed), of_offset) => typed.at_least(of_offset.filter(|a| a.get().is_some())),
            (None, of_offset) => of_offset.unwrap_or(0.0.into()),
        }
    }

    /// The typed one, with whatever the spindle has in the horizontal plane.
    pub(crate) fn offset_at_roll_change(&self, span: Known) -> Option<Known> {
        let [_, horizontal] = self.offsets;
        Some(self.combined([Some(self.offset_at_roll_change?), horizontal], span)?.value)
    }

    /// The larger of the typed angle at roll change and its offset's; `None` without either.
    pub(crate) fn at_roll_change(&self, span: Known) -> Option<Known> {
        let of_offset = self.offset_at_roll_change(span).map(|offset| angle_over(offset, span));
        Some(self.angle_at_roll_change.or(of_offset)?.at_least(of_offset))
    }
}
