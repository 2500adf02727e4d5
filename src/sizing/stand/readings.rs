//! Our own limits for any stand, from `data/stand/`.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use crate::base::table::Tables;

pub(crate) struct Readings {
    /// The shear stress in a real shaft end, in MPa: its range at Td, and the most at Tmax.
    pub least_shear: f64,
    pub most_shear: f64,
    pub most_peak_shear: f64,
    /// The fastest surface of a roll, in m/s.
    pub fastest_hot: f64,
    pub fastest_cold: f64,
    /// The least that flats or an engagement can be, as a share of their diameter.
    pub least_share: f64,
    /// How many times the motor's torque can be a known peak, and a working torque the motor's.
    pub motor_over_peak: f64,
    pub load_over_motor: f64,
    /// How many times a log's continuous torque the stand's own can be.
    pub own_over_logged: f64,
    /// The least that a field can mean, by its key.
    pub least_figures: Vec<(&'static str, f64)>,
    /// The believable range of a field by its key, or else by its unit.
    pub believable: Vec<(&'static str, RangeInclusive<f64>)>,
    /// How many times its base speed a drive's top speed can believably be.
    pub widest_speed_range: f64,
    /// G, in MPa.
    pub shear_modulus: f64,
    /// In kg/m³.
    pub steel_density: f64,
    /// The stroke to leave unused at each end of the travel, in millimetres.
    pub stroke_reserve: f64,
}

pub(crate) fn readings() -> &'static Readings {
    static READINGS: LazyLock<Readings> = LazyLock::new(|| {
        let tables = Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/stand.tables")));
        let figure = |name| tables.constant(name);
        Readings {
            least_shear: figure("leastShearMpa"),
            most_shear: figure("mostShearMpa"),
            most_peak_shear: figure("mostPeakShearMpa"),
            fastest_hot: figure("fastestHotRollMs"),
            fastest_cold: figure("fastestColdRollMs"),
            least_share: figure("leastShareOfDiameter"),
            motor_over_peak: figure("motorOverPeak"),
            load_over_motor: figure("loadOverMotor"),
            own_over_logged: figure("ownOverLoggedTorque"),
            least_figures: tables
                .get("least")
                .rows()
                .map(|row| (row.key(), row.figure("least")))
                .collect(),
            believable: (tables.get("believable").rows())
                .map(|row| (row.key(), row.figure("least")..=row.figure("most")))
                .collect(),
            widest_speed_range: figure("widestSpeedRange"),
            shear_modulus: figure("shearModulusMpa"),
            steel_density: figure("steelDensity"),
            stroke_reserve: figure("strokeReserveMm"),
        }
    });
    &READINGS
}
