//! What a product tells the model, beside the values of its form.

use crate::base::prelude::*;

/// The fields of the quantities that products name differently. Any other field is the same in every
/// form, and the model reads it wherever a form has it.
pub(crate) struct Roles {
    /// Of one motor. It is asked for unless a torque stands in for it.
    pub power: &'static Field,
    /// The shaft's own speeds. Without a field for the first, it is the motor's over the ratio.
    pub base_speed: Option<&'static Field>,
    pub top_speed: &'static Field,
    pub angle: &'static Field,
    /// The least distance between the two rolls, and that between the two drive shafts.
    pub closest_centres: &'static Field,
    pub drive_centres: &'static Field,
    /// The diameters of the roll's shaft end and of the drive's.
    pub shaft_ends: [&'static Field; 2],
}

#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "each is a separate fact about the stand")]
pub(crate) struct Terms {
    pub fields: &'static Roles,
    /// The catalogue's factor from kW per rpm to kNm.
    pub torque_constant: f64,
    /// Whether empty drive centres are the same as the rolls' closest.
    pub centres_are_alike: bool,
    /// Whether a middle roll faces its drive shaft, which leaves the whole offset to the outer ones.
    pub has_middle_roll: bool,
    /// The largest angle that this kind of spindle can have at all, in degrees.
    pub steepest: Option<f64>,
    /// The shortest spindle of the catalogue in millimetres, and the length that must hold it.
    pub shortest: (f64, &'static Field),
    pub is_hot: bool,
    /// Whether the stand is entered as turning one way only.
    pub is_one_way: bool,
}
