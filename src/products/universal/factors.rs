//! The factors of a duty: as typed or chosen, and the least that each may be.

use super::catalogue::{catalogue, constant, limits};
use super::form::*;
use super::kinds::{Load, Use};
use crate::base::prelude::*;
use crate::base::table::{Row, interpolate};
use crate::sizing::stand::{Multipliers, Torques};

/// The class of drive with reversals, in table 31.
const REVERSING: &str = "H";

/// A service's column of table 32.
type Curve = &'static [(f64, f64)];

#[derive(Clone, Copy, Debug)]
pub(super) struct LoadFactors {
    pub z: Known,
    pub ks: Traced,
    pub sf: Known,
    pub kl: LifeFactor,
    /// `None` until it is chosen.
    pub load: Option<Load>,
    /// On a motor's own peak, and on a release torque.
    pub trip: f64,
    pub release: f64,
}

/// KL: the largest of a figure and of some services' curves.
#[derive(Clone, Copy, Debug)]
pub(super) struct LifeFactor {
    figure: Known,
    curves: [Option<Curve>; 2],
}

/// The guided choices of a duty, or those that an application stands for.
#[derive(Clone, Copy)]
enum Choices<'a> {
    Own(&'a Values),
    Of(Row<'static>),
}

/// The row of the chosen application.
pub(super) fn application(values: &Values) -> Option<Row<'static>> {
    catalogue().tables.get("applications").row(values.text(APPLICATION_TYPE)?)
}

impl Choices<'_> {
    fn get(self, field: &Field) -> Option<&'static str> {
        match self {
            Self::Own(values) => values.option(field),
            Self::Of(application) => Some(application.text(field.key)),
        }
    }

    fn distribution(self) -> Option<Row<'static>> {
        catalogue().tables.get("distribution").row(self.get(USE)?)
    }

    /// The least SF in table 31 that the shocks and a class of `drive` allow. With both chosen it is their cell.
    fn service_factor(self, drive: Option<&str>) -> f64 {
        let shocks = self.get(SHOCKS);
        let allows = |chosen: Option<&str>, class: &str| chosen.is_none_or(|own| own == class);
        let table = catalogue().tables.get("table31");
        let cells = table.rows().filter(|row| allows(shocks, row.key())).flat_map(|row| {
            let classes = table.columns[1..].iter().filter(|class| allows(drive, class));
            classes.map(move |class| row.figure(class))
        });
        cells.fold(f64::INFINITY, f64::min)
    }

    fn curve(self) -> Option<Curve> {
        let service = self.get(SERVICE)?;
        limits().life_factors.iter().find(|own| own.0 == service).map(|own| own.1.as_slice())
    }

    /// A drive with reversals has an alternating load.
    fn least_load(self) -> Option<Load> {
        let reverses = self.get(DRIVE_CLASS) == Some(REVERSING);
        reverses.then_some(Load::Alternating).or_else(|| Load::named(self.get(LOAD)?))
    }
}

impl LifeFactor {
    pub(crate) fn at(&self, angle: Known) -> Known {
        // Past the last column no series has a rating, and the angle check says so.
        let read = |curve: Curve, angle: f64| {
            interpolate(curve, angle.max(curve.first()?.0).min(curve.last()?.0), |x| x)
        };
        let curves = self.curves.into_iter().flatten();
        let tabulated =
            curves.map(|curve| angle.map(|angle| read(curve, angle).unwrap_or(f64::NAN)));
        tabulated.map(Some).fold(self.figure, Known::at_least)
    }

    pub(crate) fn is_guided(&self) -> bool {
        self.curves.iter().any(Option::is_some)
    }
}

impl LoadFactors {
    /// Each as typed, else as its guided choices give it.
    pub(crate) fn new(values: &Values) -> Self {
        let own = Choices::Own(values);
        let given = |field, chosen: Option<f64>| {
            values.optional(field).or(chosen.map(Known::from)).unwrap_or(values.lacking(field))
        };
        let classes = own.get(SHOCKS).and(own.get(DRIVE_CLASS));
        let curve = own.curve().filter(|_| values.is_empty(LIFE_FACTOR));
        Self {
            z: given(DISTRIBUTION_FACTOR, own.distribution().map(|row| row.figure("max"))),
            ks: Traced {
                value: given(OVERLOAD_FACTOR, own.get(OVERLOADS).map(constant)),
                ..values.required(OVERLOAD_FACTOR)
            },
            sf: given(SERVICE_FACTOR, classes.map(|_| own.service_factor(own.get(DRIVE_CLASS)))),
            kl: LifeFactor {
                figure: given(LIFE_FACTOR, curve.map(|_| 0.0)),
                curves: [curve, None],
            },
            load: values.choice(LOAD),
            trip: 1.0,
            release: 1.0,
        }
    }

    /// The catalogue's least for the choices made, or for any choice where none is, and no less
    /// than the application's.
    pub(crate) fn least(values: &Values) -> Self {
        let (own, of_application) = (Choices::Own(values), application(values).map(Choices::Of));
        let both = || [own].into_iter().chain(of_application);
        let uses = catalogue().tables.get("distribution").rows();
        let of_any_use = uses.map(|row| row.figure("min")).fold(f64::INFINITY, f64::min);
        let of_uses = both().filter_map(Choices::distribution).map(|row| row.figure("min"));
        // An application that is given an alternating load has reversals.
        let reversing = (values.choice(LOAD) == Some(Load::Alternating)).then_some(REVERSING);
        let of_its_class =
            of_application.map(|of| of.service_factor(reversing.or(of.get(DRIVE_CLASS))));
        let overloads = both().filter_map(|choices| choices.get(OVERLOADS)).map(constant);
        Self {
            z: of_uses.fold(of_any_use, f64::max).into(),
            ks: overloads.fold(constant("ksMin"), f64::max).into(),
            sf: own.service_factor(own.get(DRIVE_CLASS)).max(of_its_class.unwrap_or(0.0)).into(),
            kl: LifeFactor {
                figure: 1.0.into(),
                curves: [own.curve(), of_application.and_then(Choices::curve)],
            },
            load: both().filter_map(Choices::least_load).reduce(Load::at_least),
            trip: constant("tripFactor"),
            release: constant("releaseFactor"),
        }
    }

    /// The lowest that each can be: no factor lessens a load, and a single shaft takes all of it.
    pub(crate) fn floor(values: &Values) -> Self {
        Self {
            z: Known::from(if values.choice(USE) == Some(Use::Single) { 1.0 } else { 0.0 }),
            ks: 1.0.into(),
            sf: 1.0.into(),
            kl: LifeFactor { figure: 1.0.into(), curves: [None; 2] },
            load: None,
            trip: 1.0,
            release: 1.0,
        }
    }

    /// Each that has a part in the loads at least at its limit.
    pub(crate) fn raised(&self, limits: &Self, torques: &Torques) -> Self {
        let raise = |typed: Known, limit: Known, field| {
            if uses(field, torques) && limit.exceeds(typed) { limit } else { typed }
        };
        let logs_motor = torques.log.is_some_and(|log| log.at_motor && log.peak.is_some());
        let has_motor_peak = torques.trip.is_some() || logs_motor;
        let ks = raise(self.ks.value, limits.ks.value, OVERLOAD_FACTOR);
        Self {
            z: raise(self.z, limits.z, DISTRIBUTION_FACTOR),
            ks: Traced { value: ks, ..self.ks },
            sf: raise(self.sf, limits.sf, SERVICE_FACTOR),
            kl: LifeFactor {
                figure: self.kl.figure.at_least(Some(limits.kl.figure)),
                curves: [self.kl.curves[0].or(limits.kl.curves[0]), limits.kl.curves[1]],
            },
            load: self.load.map(|own| limits.load.map_or(own, |least| own.at_least(least))),
            trip: if has_motor_peak { limits.trip } else { self.trip },
            release: torques.release.map_or(self.release, |_| limits.release),
        }
    }

    /// Whether any is higher than the other's, at this angle.
    pub(crate) fn exceeds(&self, other: &Self, angle: Known) -> bool {
        let mut pairs = self.by_field(angle).into_iter().zip(other.by_field(angle));
        (self.load, self.trip, self.release) != (other.load, other.trip, other.release)
            || pairs.any(|((_, own), (_, other))| own.exceeds(other))
    }

    /// Td = N/n · Z · 9.6 and Tmax = Td · Ks.
    pub(crate) fn multipliers(&self) -> Multipliers {
        Multipliers {
            motor_share: self.z,
            roll_share: 1.0.into(),
            continuous: 1.0.into(),
            peak: self.ks,
            amplification: None,
            trip: self.trip,
            release: self.release,
        }
    }

    /// Those that can be typed, each with its field.
    pub(crate) fn by_field(&self, angle: Known) -> [(&'static Field, Known); 4] {
        [
            (DISTRIBUTION_FACTOR, self.z),
            (OVERLOAD_FACTOR, self.ks.value),
            (SERVICE_FACTOR, self.sf),
            (LIFE_FACTOR, self.kl.at(angle)),
        ]
    }
}

/// Whether the factor in a field has a part in the loads.
pub(super) fn uses(field: &Field, torques: &Torques) -> bool {
    match field {
        DISTRIBUTION_FACTOR => torques.shares_motor(),
        OVERLOAD_FACTOR => torques.factors_the_peak() || torques.log.is_some(),
        _ => true,
    }
}
