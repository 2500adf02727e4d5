//! The example of a site that offers only universal shafts.

use super::form::*;
use super::kinds::Load;
use crate::base::prelude::*;
use crate::sizing::fields::PRODUCT;

/// The duty of the catalogue's Example II.
pub fn example() -> Entries {
    Entries::of(&[
        (PRODUCT, "universal"),
        (POWER_KW, "2600"),
        (SPEED_RPM, "750"),
        (MAX_SPEED_RPM, "750"),
        (DISTRIBUTION_FACTOR, "0.66"),
        (OVERLOAD_FACTOR, "3"),
        (SERVICE_FACTOR, "5"),
        (LIFE_FACTOR, "1.4"),
        (LOAD, Load::Alternating.name()),
        (ANGLE_DEG, "4"),
        (MIN_CENTRES_MM, "355"),
        (MIN_LENGTH_MM, "2000"),
        (MAX_LENGTH_MM, "2000"),
        (REQUIRED_LIFE_H, "10000"),
    ])
}
