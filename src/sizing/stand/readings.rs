//! Our own limits for any stand, from `data/stand/readings.csv`.

use std::sync::LazyLock;

use crate::base::table::Table;

pub struct Readings {
    /// The shear stress in a real shaft end, in MPa: its range at Td, and the most at Tmax.
    pub least_shear: f64,
    pub most_shear: f64,
    pub most_peak_shear: f64,
    /// The fastest surface of a roll, in m/s.
    pub fastest_hot: f64,
    pub fastest_cold: f64,
    /// The least that flats or an engagement can be, as a share of their diameter.
    pub least_share: f64,
    /// G, in MPa.
    pub shear_modulus: f64,
    /// In kg/m³.
    pub steel_density: f64,
    /// The stroke to leave unused at each end of the travel, in millimetres.
    pub stroke_reserve: f64,
}

pub fn readings() -> &'static Readings {
    static READINGS: LazyLock<Readings> = LazyLock::new(|| {
        let packed = include_str!(concat!(env!("OUT_DIR"), "/stand.tables"));
        let table = Table::unpack(packed.trim_end()).expect("the folder has its one table");
        let figure = |name| table.row(name).expect("a reading has its row").figure("value");
        Readings {
            least_shear: figure("leastShearMpa"),
            most_shear: figure("mostShearMpa"),
            most_peak_shear: figure("mostPeakShearMpa"),
            fastest_hot: figure("fastestHotRollMs"),
            fastest_cold: figure("fastestColdRollMs"),
            least_share: figure("leastShareOfDiameter"),
            shear_modulus: figure("shearModulusMpa"),
            steel_density: figure("steelDensity"),
            stroke_reserve: figure("strokeReserveMm"),
        }
    });
    &READINGS
}
