//! A duty, and the loads that follow from it.

use std::f64::consts::TAU;

use super::catalogue::{catalogue, constant};
use super::form::{ENDS, FORM, STAGES, STYLES};
use crate::form::{Entries, Known, Needs, Value, Values};
use crate::table::interpolate;
use crate::text::Msg;

/// Everything that the checks read. Torques are in kNm, speeds in rpm, lengths in millimetres.
#[derive(Clone, Copy, Debug)]
pub struct Duty {
    pub(super) power: Known,
    pub speed: Known,
    pub max_speed: Known,
    pub(super) z: Known,
    pub(super) ks: Known,
    pub(super) sf: Known,
    pub(super) kl: Known,
    /// Td = N/n · Z · 9.6
    pub td: Known,
    /// The type of load, which picks the fatigue rating.
    pub(super) load_needs: Needs,
    pub(super) alternating: bool,
    /// The share of Mk that a peak may reach.
    pub(super) peak_factor: f64,
    /// β, the larger of both joints' angles.
    pub angle: Known,
    pub(super) angle_difference: Option<Known>,
    /// At the driven end and at the drive end.
    pub(super) centres: [Option<Known>; 2],
    pub(super) min_length: Known,
    pub(super) max_length: Known,
    pub(super) required_life: Known,
    /// TdA and nA.
    pub(super) mean: (Known, Known),
    /// Positive where a stage of the duty cycle is beyond Td or the top speed; `None` without a cycle.
    pub(super) cycle_excess: Option<Known>,
    /// a · b
    pub(super) life_reduction: Known,
    /// What the user read from the lost graphs, and the size that it holds for.
    pub(super) life_constant: Option<Known>,
    pub(super) speed_limit: Option<Known>,
    pub(super) graph_size: Option<Known>,
    pub(super) slip_torque: Option<Known>,
    /// Ku and K, in kNm/rad.
    pub(super) stiffness: Option<(Known, Option<Known>)>,
    pub(super) flange_styles: [&'static str; 2],
    pub(super) shaft_ends: [Option<Known>; 2],
    pub(super) limits: Limits,
    pub(super) unreadable: Needs,
}

/// The constants that the checks use, looked up once for a whole map.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    pub life_from: f64,
    pub critical_constant: f64,
    /// The shares of the critical speed that pass, and that do not fail.
    pub critical: (f64, f64),
    /// The angle and speed from which table 37 matters.
    pub angle_speed: (f64, f64),
    /// The range of the limit on β1 - β2 at this speed.
    pub difference: (f64, f64),
}

/// Fields that are optional together: `None` while all are empty.
fn together<const N: usize>(values: &Values, keys: [&str; N]) -> Option<[Known; N]> {
    keys.iter().any(|key| !values.is_empty(key)).then(|| keys.map(|key| values.number(key)))
}

/// The typed angle, or tan β = √(tan²h + tan²v) if that is larger.
fn first_angle(values: &Values) -> Known {
    let tan = |angle: f64| angle.to_radians().tan();
    let resultant = together(values, ["horizontalAngleDeg", "verticalAngleDeg"]).map(|[h, v]| {
        h.zip(v, |h, v| crate::quantity::decimal::tidy(tan(h).hypot(tan(v)).atan().to_degrees()))
    });
    match (resultant, values.optional("angleDeg")) {
        (Some(resultant), Some(typed)) => resultant.zip(typed, f64::max),
        (resultant, _) => resultant.unwrap_or(values.number("angleDeg")),
    }
}

/// TdA, the cubic mean weighted by n·t, and nA; and the most by which a stage exceeds Td or the top speed.
fn cycle(values: &Values, td: Known) -> Option<((Known, Known), Known)> {
    let (mut cubes, mut turns, mut time) = (Known::from(0.0), Known::from(0.0), Known::from(0.0));
    let mut excess: Option<Known> = None;
    for [torque, speed, share] in STAGES.into_iter().filter_map(|keys| together(values, keys)) {
        cubes = cubes + torque * torque * torque * speed * share;
        (turns, time) = (turns + speed * share, time + share);
        let own = (torque - td).zip(speed - values.number("maxSpeedRpm"), f64::max);
        excess = Some(excess.unwrap_or(own).zip(own, f64::max).needing(share.needs));
    }
    Some((((cubes / turns).map(|mean| mean.powf(1.0 / 3.0)), turns / time), excess?))
}

/// A factor as typed, else as its guided choices give it.
fn guided(values: &Values, key: &str, angle: Known) -> Known {
    let tables = &catalogue().tables;
    let chosen = || match key {
        "distributionFactor" => {
            Some(tables.get("distribution").row(values.text("use")?)?.figure("max").into())
        }
        "overloadFactor" => Some(constant(values.text("overloads")?).into()),
        "serviceFactor" => Some(
            tables
                .get("table31")
                .row(values.text("shocks")?)?
                .figure(values.text("driveClass")?)
                .into(),
        ),
        _ => {
            let curve = tables.get("table32").curve("deg", values.text("service")?);
            let (first, last) = (curve.first()?.0, curve.last()?.0);
            // Past the last column no series has a rating, and the angle check says so.
            Some(angle.map(|angle| {
                interpolate(&curve, angle.max(first).min(last), |x| x).unwrap_or(f64::NAN)
            }))
        }
    };
    values.optional(key).or_else(chosen).unwrap_or(values.lacking(key))
}

impl Duty {
    /// Reads the text of a duty's fields.
    pub fn read(entries: &Entries) -> Values {
        Self::cross_checked(Values::read(FORM, entries))
    }

    /// Reads a program's values.
    pub fn accept(given: &[(String, Option<Value>)]) -> Result<Values, Msg> {
        Values::accept(FORM, given).map(Self::cross_checked)
    }

    fn cross_checked(mut values: Values) -> Values {
        values.require_at_least("maxSpeedRpm", "speedRpm");
        values.require_at_least("maxLengthMm", "minLengthMm");
        values
    }

    /// For one given shaft: a figure from a graph is that shaft's unless `graphSize` names another.
    pub fn new(values: &Values) -> Self {
        let tables = &catalogue().tables;
        let (first, second) = (first_angle(values), values.optional("secondAngleDeg"));
        let angle = second.map_or(first, |second| first.zip(second, f64::max));
        let (power, speed) = (values.number("powerKw"), values.number("speedRpm"));
        let (max_speed, z) =
            (values.number("maxSpeedRpm"), guided(values, "distributionFactor", angle));
        let td =
            (power / speed * z * constant("torqueConstant")).needing(values.unreadable_choices());
        let b = values.text("load").and_then(|load| tables.get("table34").row(load));
        let b = b.map_or(values.lacking("load"), |row| row.figure("b").into());
        let a = tables.get("table33").row(values.text("driver").unwrap_or("electric"));
        let cycle = cycle(values, td);
        let wheels =
            together(values, ["wheelLoadKg", "wheelFriction", "wheelDiameterMm", "drivenWheels"]);
        let twist =
            together(values, ["frequencyHz", "motorInertia", "rollInertia", "shaftStiffness"]);
        let fast = max_speed.get().is_none_or(|speed| speed >= constant("fastRpm"));
        let pair = |a, b| (constant(a), constant(b));
        let centres = values.optional("minCentresMm");
        Self {
            power,
            speed,
            max_speed,
            z,
            ks: guided(values, "overloadFactor", angle),
            sf: guided(values, "serviceFactor", angle),
            kl: guided(values, "lifeFactor", angle),
            td,
            load_needs: b.needs,
            alternating: values.text("load") == Some("alternating"),
            peak_factor: if values.flag("longPeaks") { 1.0 } else { constant("limitTorqueFactor") },
            angle,
            angle_difference: second.map(|second| {
                (first - second)
                    .map(|d| crate::quantity::decimal::tidy(d.abs()))
                    .needing(max_speed.needs)
            }),
            centres: [centres, values.optional("driveCentresMm").or(centres)],
            min_length: values.number("minLengthMm"),
            max_length: values.number("maxLengthMm"),
            required_life: values.number("requiredLifeH"),
            mean: cycle.map_or((td, speed), |cycle| cycle.0),
            cycle_excess: cycle.map(|cycle| cycle.1),
            life_reduction: b * a.map_or(f64::NAN, |row| row.figure("a")),
            life_constant: values.optional("lifeConstant"),
            speed_limit: values.optional("speedLimitRpm"),
            graph_size: values.optional("graphSize"),
            // G · 9.81 · μ · D · N / 2000, with D in metres.
            slip_torque: wheels
                .map(|[load, grip, diameter, count]| load * 9.81 * grip * diameter * count / 2e6),
            // (2π·fn)² · J1·J2 / (J1 + J2)
            stiffness: twist.map(|[hz, j1, j2, _]| {
                (
                    hz * hz * (TAU * TAU / 1000.0) * j1 * j2 / (j1 + j2),
                    values.optional("shaftStiffness"),
                )
            }),
            flange_styles: ENDS.map(|end| {
                STYLES
                    .iter()
                    .find(|s| values.text(end[0]) == Some(s))
                    .unwrap_or(&STYLES[0])
                    .to_owned()
            }),
            shaft_ends: ENDS.map(|end| values.optional(end[1])),
            limits: Limits {
                life_from: constant("lifeFromDeg"),
                critical_constant: constant("criticalConstant"),
                critical: pair("criticalPassShare", "criticalShare"),
                angle_speed: pair("angleSpeedFromDeg", "angleSpeedAboveRpm"),
                difference: if fast {
                    pair("fastLowDeg", "fastHighDeg")
                } else {
                    pair("slowLowDeg", "slowHighDeg")
                },
            },
            unreadable: values.unreadable(),
        }
    }

    /// For a whole map: a figure from a graph must say which size it was read for.
    pub(super) fn for_every_size(values: &Values) -> Self {
        Self { graph_size: Some(values.number("graphSize")), ..Self::new(values) }
    }

    /// Tmax = Td · Ks
    pub fn t_max(&self) -> Known {
        self.td * self.ks
    }

    /// Lh / C = 1.5·10⁷ · a·b / (nA · TdA^(10/3)), in hours.
    pub(super) fn life_per_constant(&self) -> Known {
        let (torque, speed) = self.mean;
        // A cycle without any torque would last for ever; a token torque keeps the figure finite.
        self.life_reduction * 1.5e7
            / (speed * torque.map(|torque| torque.max(1e-3).powf(10.0 / 3.0)))
    }
}
