//! The example of a site that offers only universal shafts.

use crate::base::form::Entries;
use crate::sizing::PRODUCT;

/// The duty of the catalogue's Example II.
pub fn example() -> Entries {
    Entries::of(&[
        (PRODUCT, "universal"),
        ("powerKw", "2600"),
        ("speedRpm", "750"),
        ("maxSpeedRpm", "750"),
        ("distributionFactor", "0.66"),
        ("overloadFactor", "3"),
        ("serviceFactor", "5"),
        ("lifeFactor", "1.4"),
        ("load", "alternating"),
        ("angleDeg", "4"),
        ("minCentresMm", "355"),
        ("minLengthMm", "2000"),
        ("maxLengthMm", "2000"),
        ("requiredLifeH", "10000"),
    ])
}
