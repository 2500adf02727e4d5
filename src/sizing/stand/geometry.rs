//! The angles that a stand's geometry forces on a spindle (our reading). Lengths are in
//! millimetres and angles in degrees. An offset runs from a drive shaft's axis to its roll's.

use super::governed::{Governed, largest};
use super::terms::Terms;
use crate::base::form::{Known, Needs, Traced, Values};
use crate::base::quantity::decimal::tidy;

#[derive(Clone, Copy, Debug)]
pub struct Geometry {
    /// The largest angle that is typed. `None` where both offsets stand in for it.
    pub stated_angle: Option<Known>,
    /// Those of the two joints, where the second is given.
    pub joint_angles: Option<[Known; 2]>,
    /// The largest offset while rolling.
    pub offset: Option<Traced>,
    /// The offset if the smallest rolls touch, where that is larger and the closest centres are
    /// not given; and the field for those.
    pub offset_if_touching: Option<(Traced, Needs)>,
    pub angle_at_roll_change: Option<Known>,
    pub offset_at_roll_change: Option<Known>,
}

/// atan(offset / span). Without any span the spindle would stand on end.
pub fn angle_over(offset: Known, span: Known) -> Known {
    offset.zip(span, |offset, span| offset.atan2(span.max(0.0)).to_degrees())
}

/// The typed angle, or tan β = √(tan²h + tan²v) if that is larger. `None` where neither is given.
fn first_angle(values: &Values, key: &str) -> Option<Traced> {
    let planes = ["horizontalAngleDeg", "verticalAngleDeg"];
    let tan = |angle: f64| angle.to_radians().tan();
    let resultant = planes.iter().any(|key| values.is_filled(key)).then(|| {
        let [h, v] = planes.map(|key| values.required(key));
        h.zip(v, |h, v| tidy(tan(h).hypot(tan(v)).atan().to_degrees()))
    });
    largest(&[values.given(key), resultant])
}

/// The readable figures that bear on the offsets. An unreadable one holds the verdict back anyway.
struct Layout<'a> {
    values: &'a Values,
    drive_centres: Option<Traced>,
}

impl Layout<'_> {
    fn figure(&self, key: &str) -> Option<Traced> {
        self.values.given(key).filter(|figure| figure.get().is_some())
    }

    /// The largest sum of both spindles' vertical offsets, with the rolls as close as `closest`.
    fn both_offsets(&self, closest: Option<Traced>) -> Option<Traced> {
        let (widest, roll) = (self.figure("maxRollCentresMm"), self.figure("minRollDiameterMm"));
        // The rolls' centres are never closer than their diameter.
        let opened = largest(&[widest, closest, self.figure("maxRollDiameterMm"), roll]);
        let (closed, less) = (closest.or(widest), |a: f64, b: f64| a - b);
        match self.drive_centres {
            Some(drive) => largest(&[
                opened.map(|rolls| rolls.zip(drive, less)),
                closed.map(|rolls| drive.zip(rolls, less)),
            ]),
            // Wherever the drive lies, one end of the rolls' travel is at least half of it away.
            None => Some(opened?.zip(closed?, less) / 2.0),
        }
    }

    /// The vertical and the horizontal offset together, of the spindle that has more.
    fn offset(&self, closest: Option<Traced>) -> Option<Traced> {
        let [top, bottom] = ["topOffsetMm", "bottomOffsetMm"].map(|key| self.figure(key));
        let half = |key| self.figure(key).map(|travel| travel / 2.0);
        let both = self.both_offsets(closest);
        let smaller = Governed::smallest(&[top, bottom]).map(|smaller| smaller.traced());
        let vertical = largest(&[
            top,
            bottom,
            self.figure("topOffsetMinMm"),
            self.figure("bottomOffsetMinMm"),
            half("bendingMm"),
            both.map(|both| both / 2.0),
            both.zip(smaller).map(|(both, own)| both.zip(own, |both, own| both - own)),
        ]);
        let parts = [vertical, half("crossingMm")].into_iter().flatten();
        parts.filter(|part| part.value.exceeds(0.0)).reduce(|a, b| a.zip(b, f64::hypot))
    }
}

impl Geometry {
    pub(super) fn new(values: &Values, terms: &Terms) -> Self {
        let keys = terms.keys;
        let mut layout = Layout { values, drive_centres: None };
        let closest = layout.figure(keys.closest_centres);
        layout.drive_centres =
            layout.figure(keys.drive_centres).or(closest.filter(|_| terms.centres_are_alike));
        let offset = layout.offset(closest);
        let worn = layout.figure("minRollDiameterMm");
        let worn = worn.filter(|_| !values.is_filled(keys.closest_centres));
        let is_larger = |own: &Traced| offset.is_none_or(|offset| own.value.exceeds(offset.value));
        layout.drive_centres = layout.drive_centres.or(worn.filter(|_| terms.centres_are_alike));
        let touching = worn.and_then(|roll| layout.offset(Some(roll))).filter(is_larger);

        let has_offsets =
            layout.figure("topOffsetMm").and(layout.figure("bottomOffsetMm")).is_some();
        let first = first_angle(values, keys.angle);
        let first = first.or((!has_offsets).then(|| values.required(keys.angle)));
        let second = values.given("secondAngleDeg");
        Self {
            stated_angle: largest(&[first, second, values.given("minAngleDeg")]).map(|a| a.value),
            joint_angles: second
                .map(|second| [first.unwrap_or(values.required(keys.angle)).value, second.value]),
            offset,
            offset_if_touching: touching
                .map(|offset| (offset, values.lacking(keys.closest_centres).needs)),
            angle_at_roll_change: values.optional("rollChangeAngleDeg"),
            offset_at_roll_change: values.optional("topOffsetChangeMm"),
        }
    }

    pub fn of_offset(&self, span: Known) -> Option<Known> {
        self.offset.map(|offset| angle_over(offset.value, span))
    }

    /// The angle that every rating uses: the larger of the typed one and the offset's. Until the
    /// span is known, the typed one stands alone; the length is then missing anyway.
    pub fn angle(&self, span: Known) -> Known {
        match (self.stated_angle, self.of_offset(span)) {
            (Some(typed), of_offset) => typed.at_least(of_offset.filter(|a| a.get().is_some())),
            (None, of_offset) => of_offset.unwrap_or(0.0.into()),
        }
    }

    /// The larger of the typed angle at roll change and its offset's; `None` without either.
    pub fn at_roll_change(&self, span: Known) -> Option<Known> {
        let of_offset = self.offset_at_roll_change.map(|offset| angle_over(offset, span));
        Some(self.angle_at_roll_change.or(of_offset)?.at_least(of_offset))
    }
}
