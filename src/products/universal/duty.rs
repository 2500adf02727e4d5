//! A duty, read and ready to be checked against.

use std::f64::consts::TAU;

use super::catalogue::{catalogue, constant};
use super::factors::LoadFactors;
use super::form::{FORM, PRESET, STAGES, Stage, USUAL_STYLE};
use super::loads::{Drive, Loads};
use super::side::Side;
use crate::base::check::{Conflicts, Factors, ShaftEnds};
use crate::base::form::{Entries, Known, Needs, Value, Values};
use crate::base::quantity::decimal::tidy;
use crate::base::text::Msg;

/// Everything that the checks read. Torques are in kNm, speeds in rpm, lengths in millimetres.
#[derive(Clone, Copy, Debug)]
pub struct Duty {
    pub(super) power: Known,
    pub speed: Known,
    /// The highest speed given anywhere.
    pub max_speed: Known,
    /// Td = N/n · Z · 9.6, or a larger working torque given anywhere.
    pub td: Known,
    pub(super) loads: Loads,
    pub(super) least: Option<Loads>,
    pub(super) floor: Option<Loads>,
    /// What a motor's torque still needs to be brought to the shaft.
    pub(super) ratio_needs: Option<Needs>,
    /// The type of load, which picks the fatigue rating.
    pub(super) load_needs: Needs,
    pub(super) alternating: bool,
    /// Whether KL comes from table 32.
    pub(super) is_kl_guided: bool,
    /// The share of Mk that a peak may reach.
    pub(super) peak_factor: f64,
    /// β, the larger of both joints' angles.
    pub angle: Known,
    pub(super) angle_difference: Option<Known>,
    /// The room for the joint, at the driven end and at the drive end.
    pub(super) centres: [Option<Known>; 2],
    pub(super) min_length: Known,
    pub(super) max_length: Known,
    pub(super) required_life: Known,
    pub(super) cycle: Option<Cycle>,
    /// a · b
    pub(super) life_reduction: Known,
    /// What the user read from the lost graphs, and the size that it holds for.
    pub(super) life_constant: Option<Known>,
    pub(super) speed_limit: Option<Known>,
    pub(super) graph_size: Option<Known>,
    pub(super) slip_torque: Option<Known>,
    pub(super) stiffness: Option<Torsion>,
    pub(super) flange_styles: [&'static str; 2],
    pub(super) shaft_ends: [Option<Known>; 2],
    pub(super) ambient: Option<Known>,
    pub(super) shear: Option<ShaftEnds>,
    pub(super) conflicts: Conflicts,
    pub(super) unreadable: Needs,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cycle {
    /// Positive where a stage is beyond the duty's own torque or top speed.
    pub excess: Known,
    /// The stages' shares of the time together, in percent, and their fields.
    pub time: Known,
    pub shares: Needs,
}

/// Ku and K, in kNm/rad.
#[derive(Clone, Copy, Debug)]
pub(super) struct Torsion {
    pub needed: Known,
    pub offered: Option<Known>,
}

/// Fields that are optional together: `None` while all are empty.
fn together<const N: usize>(values: &Values, keys: [&str; N]) -> Option<[Known; N]> {
    keys.iter().any(|key| !values.is_empty(key)).then(|| keys.map(|key| values.number(key)))
}

/// The typed angle, or tan β = √(tan²h + tan²v) if that is larger.
fn first_angle(values: &Values) -> Known {
    let tan = |angle: f64| angle.to_radians().tan();
    let resultant = together(values, ["horizontalAngleDeg", "verticalAngleDeg"])
        .map(|[h, v]| h.zip(v, |h, v| tidy(tan(h).hypot(tan(v)).atan().to_degrees())));
    resultant.map_or(values.number("angleDeg"), |resultant| {
        resultant.at_least(values.optional("angleDeg"))
    })
}

fn cycle(drive: &Drive, loads: &Loads) -> Option<Cycle> {
    let beyond = |Stage { torque, speed, share }: Stage<Known>| {
        (torque - loads.nominal).at_least(Some(speed - drive.top_speed())).needing(share.needs)
    };
    let given = STAGES.iter().map(|keys| keys.share).filter(|key| !drive.0.is_empty(key));
    Some(Cycle {
        excess: drive.stages().map(beyond).reduce(|a, b| a.at_least(Some(b)))?,
        time: drive.stages().map(|stage| stage.share).reduce(|a, b| a + b)?,
        shares: given.fold(Needs::default(), |all, key| all | drive.0.lacking(key).needs),
    })
}

fn conflicts(values: &Values) -> Conflicts {
    let under = [
        ["drivenShaftMm", "minRollDiameterMm"],
        ["drivenShaftMm", "maxRollDiameterMm"],
        ["drivenShaftMm", "minCentresMm"],
        ["driveShaftMm", "driveCentresMm"],
    ];
    let at_most = [
        ["minRollDiameterMm", "maxRollDiameterMm"],
        ["minAngleDeg", "angleDeg"],
        ["motorBaseRpm", "motorMaxRpm"],
        ["torqueKnm", "peakTorqueKnm"],
        ["normalKnm", "peakTorqueKnm"],
        ["torqueKnm", "cutOutKnm"],
        ["normalKnm", "cutOutKnm"],
        ["motorKnm", "motorCutOutKnm"],
        ["motorContinuousKnm", "motorCutOutKnm"],
    ];
    let conflicts = Conflicts::default().under(values, &under).at_most(values, &at_most);
    // A carried-over duty holds a limit on the outside diameter as its centres.
    if values.flag("carriedOver") {
        return conflicts;
    }
    conflicts.at_most(values, &[["minRollDiameterMm", "minCentresMm"]])
}

/// At the driven end the roll limits the joint as well.
fn centres(values: &Values) -> [Option<Known>; 2] {
    let limits = ["minCentresMm", "minRollDiameterMm", "maxRollDiameterMm"].into_iter();
    let driven = limits.filter_map(|key| values.optional(key)).reduce(|a, b| a.zip(b, f64::min));
    [driven, values.optional("driveCentresMm").or(values.optional("minCentresMm"))]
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
        let presets = catalogue().tables.get("applications");
        if let Some(row) = values.text("applicationType").and_then(|id| presets.row(id)) {
            for key in PRESET {
                values.preset(key, row.text(key));
            }
        }
        values.require_at_least("maxSpeedRpm", "speedRpm");
        values.require_at_least("maxLengthMm", "minLengthMm");
        values
    }

    /// For one given shaft: a figure from a graph is that shaft's unless `graphSize` names another.
    pub fn new(values: &Values) -> Self {
        let (tables, drive) = (&catalogue().tables, Drive(values));
        let (first, second) = (first_angle(values), values.optional("secondAngleDeg"));
        let angle = first.at_least(second).at_least(values.optional("minAngleDeg"));
        let stage_speeds = STAGES.iter().map(|keys| values.optional(keys.speed));
        let max_speed = stage_speeds.fold(drive.top_speed(), Known::at_least);
        let factors = LoadFactors::new(values, angle);
        let loads = drive.loads(factors);
        let max_speed = max_speed.at_least(loads.log.and_then(|log| log.top_speed));
        let b = values.text("load").and_then(|load| tables.get("table34").row(load));
        let b = b.map_or(values.lacking("load"), |row| row.figure("b").into());
        let a = tables.get("table33").row(values.text("driver").unwrap_or("electric"));
        let wheels =
            together(values, ["wheelLoadKg", "wheelFriction", "wheelDiameterMm", "drivenWheels"]);
        let twist =
            together(values, ["frequencyHz", "motorInertia", "rollInertia", "shaftStiffness"]);
        let ends = Side::BOTH.map(|side| side.keys().shaft);
        let load_keys = ["powerKw", "speedRpm", loads.other.map_or("torqueKnm", |other| other.key)];
        Self {
            power: values.number("powerKw"),
            speed: values.number("speedRpm"),
            max_speed,
            td: loads.td,
            loads,
            least: drive.raised(&factors, &LoadFactors::least(values, angle)),
            floor: drive.raised(&factors, &LoadFactors::floor(values)),
            ratio_needs: drive.ratio_needs(),
            load_needs: b.needs,
            is_kl_guided: values.is_empty("lifeFactor") && !values.is_empty("service"),
            alternating: values.text("load") == Some("alternating"),
            peak_factor: if values.flag("longPeaks") { 1.0 } else { constant("limitTorqueFactor") },
            angle,
            angle_difference: second
                .map(|second| (first - second).map(|by| tidy(by.abs())).needing(max_speed.needs)),
            centres: centres(values),
            min_length: values.number("minLengthMm"),
            max_length: values.number("maxLengthMm"),
            required_life: values.number("requiredLifeH"),
            cycle: cycle(&drive, &loads),
            life_reduction: b * a.map_or(f64::NAN, |row| row.figure("a")),
            life_constant: values.optional("lifeConstant"),
            speed_limit: values.optional("speedLimitRpm"),
            graph_size: values.optional("graphSize"),
            // G · 9.81 · μ · D · N / 2000, with D in metres.
            slip_torque: wheels
                .map(|[load, grip, diameter, count]| load * 9.81 * grip * diameter * count / 2e6),
            // (2π·fn)² · J1·J2 / (J1 + J2)
            stiffness: twist.map(|[hz, j1, j2, _]| Torsion {
                needed: hz * hz * (TAU * TAU / 1000.0) * j1 * j2 / (j1 + j2),
                offered: values.optional("shaftStiffness"),
            }),
            flange_styles: Side::BOTH
                .map(|side| values.option(side.keys().style).unwrap_or(USUAL_STYLE)),
            shaft_ends: ends.map(|key| values.optional(key)),
            ambient: values.optional("ambientC"),
            shear: ShaftEnds::of(values, ends, loads.td, &load_keys, tables),
            conflicts: conflicts(values),
            unreadable: values.unreadable(),
        }
    }

    /// For a whole map: a figure from a graph must say which size it was read for.
    pub(super) fn for_every_size(values: &Values) -> Self {
        Self { graph_size: Some(values.number("graphSize")), ..Self::new(values) }
    }

    /// `None` where the typed factors are high enough.
    pub(super) fn loads_with(&self, factors: Factors) -> Option<&Loads> {
        match factors {
            Factors::Typed => Some(&self.loads),
            Factors::Least => self.least.as_ref(),
            Factors::Floor => self.floor.as_ref(),
        }
    }

    /// Tmax = Td · Ks, or a larger peak given anywhere.
    pub fn t_max(&self) -> Known {
        self.loads.t_max
    }
}
