//! A duty, read and ready to be checked against.

use std::f64::consts::TAU;

use super::catalogue::{Shaft, catalogue, constant, limits};
use super::factors::{LoadFactors, application};
use super::form::*;
use super::graphs::Graphs;
use super::kinds::{Family, FlangeStyle, InertiaAt, Load, Mill, Use};
use super::loads::{Case, Cycle};
use super::side::Side;
use crate::base::check::Cases;
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::sizing::stand::{Governed, Model, Roles, Terms, settle_marks};

static ROLES: Roles = Roles {
    power: POWER_KW,
    base_speed: Some(SPEED_RPM),
    top_speed: MAX_SPEED_RPM,
    angle: ANGLE_DEG,
    closest_centres: MIN_CENTRES_MM,
    drive_centres: DRIVE_CENTRES_MM,
    shaft_ends: [Side::Driven.fields().shaft, Side::Drive.fields().shaft],
};

/// Everything that the checks read. Torques are in kNm, speeds in rpm, lengths in millimetres.
#[derive(Clone, Debug)]
pub struct Duty {
    pub(super) model: Model,
    pub(super) cases: Cases<Case>,
    /// The type of load, which picks the fatigue rating.
    pub(super) load_needs: Needs,
    /// The share of Mk that a peak may reach.
    pub(super) peak_factor: f64,
    /// The room for the joint, at the driven end and at the drive end.
    pub(super) room: [Option<Known>; 2],
    /// What a mill drive still needs for its room at the rolls to be known.
    pub(super) room_needs: Needs,
    pub(super) outside_limit: Option<Known>,
    pub(super) min_length: Known,
    pub(super) max_length: Known,
    pub(super) required_life: Known,
    pub(super) cycle: Option<Cycle>,
    /// a, of table 33.
    pub(super) driver_factor: f64,
    pub(super) graphs: Graphs,
    pub(super) slip_torque: Option<Known>,
    /// Ku and K, in kNm/rad.
    pub(super) needed_stiffness: Option<Governed>,
    pub(super) stiffness: Option<Traced>,
    /// `None` where the style is to be searched.
    pub(super) flange_styles: [Option<FlangeStyle>; 2],
    pub(super) flange_lengths: [Option<Traced>; 2],
    pub(super) shaft_ends: [Option<Known>; 2],
    pub(super) ambient: Option<Known>,
    /// Whether the vertical series may be recommended.
    pub(super) takes_vertical_series: bool,
}

/// Fields that are optional together: `None` while all are empty.
fn together<const N: usize>(values: &Values, fields: [&Field; N]) -> Option<[Known; N]> {
    fields
        .iter()
        .any(|field| !values.is_empty(field))
        .then(|| fields.map(|field| values.number(field)))
}

fn room(values: &Values) -> [Option<Known>; 2] {
    let tightest = |fields: &[&Field]| {
        let limits = fields.iter().chain(&[MAX_OUTSIDE_DIAMETER_MM]);
        limits.filter_map(|field| values.optional(field)).reduce(|a, b| a.zip(b, f64::min))
    };
    let drive = if values.is_empty(DRIVE_CENTRES_MM) { MIN_CENTRES_MM } else { DRIVE_CENTRES_MM };
    let rolls = [MIN_CENTRES_MM, MIN_ROLL_DIAMETER_MM, MAX_ROLL_DIAMETER_MM, MAX_ROLL_CENTRES_MM];
    [tightest(&rolls), tightest(&[drive])]
}

fn room_needs(values: &Values, mill: Option<Mill>) -> Needs {
    let drives_rolls = matches!(values.choice(USE), Some(Use::TwoRolls | Use::ThreeRolls));
    let is_mill = mill.is_some() || drives_rolls || values.flag(CARRIED_OVER);
    let is_unknown = values.is_empty(MIN_CENTRES_MM) && values.is_empty(MIN_ROLL_DIAMETER_MM);
    if is_mill && is_unknown { values.lacking(MIN_CENTRES_MM).needs } else { Needs::default() }
}

/// Ku = (2π·fn)² · J1·J2 / (J1 + J2). A rotor's own inertia counts times the ratio squared.
fn needed_stiffness(values: &Values, model: &Model) -> Option<Governed> {
    let [hz, typed, j2, _] =
        together(values, [FREQUENCY_HZ, MOTOR_INERTIA, ROLL_INERTIA, SHAFT_STIFFNESS])?;
    let needed = |j1: Known| Traced::from(hz * hz * (TAU * TAU / 1000.0) * j1 * j2 / (j1 + j2));
    let ratio = model.ratio.of_torques.value;
    let [at_shaft, at_motor] = [typed, typed * ratio * ratio].map(needed);
    match values.choice(MOTOR_INERTIA_AT) {
        Some(InertiaAt::Motor) => Some(at_motor.into()),
        None if model.ratio.is_given && ratio.get() != Some(1.0) => {
            let at_least = at_shaft.zip(at_motor, f64::min);
            let asked = values.required(MOTOR_INERTIA_AT);
            Governed::largest(&[Some(at_least), Some(asked)])
        }
        _ => Some(at_shaft.into()),
    }
}

impl Duty {
    /// Reads the text of a duty's fields.
    pub fn read(entries: &Entries) -> Values {
        let model = |values: &Values| Self::new(values).model;
        Self::cross_checked(settle_marks(Values::read(FORM, entries), model))
    }

    /// Reads a program's values.
    pub fn accept(given: &[(String, Option<Value>)]) -> Result<Values, Msg> {
        Values::accept(FORM, given).map(Self::cross_checked)
    }

    fn cross_checked(mut values: Values) -> Values {
        if let Some(row) = application(&values) {
            for field in PRESET {
                values.preset(field, row.text(field.key));
            }
        }
        values.require_at_least(MAX_SPEED_RPM, SPEED_RPM);
        values.require_at_least(MAX_LENGTH_MM, MIN_LENGTH_MM);
        values
    }

    /// For one given shaft: it has the usual flanges unless others are named, and a figure from a
    /// graph is its own.
    pub fn new(values: &Values) -> Self {
        let mill = application(values).and_then(|row| Mill::named(row.text("mill")));
        let (factors, cycle) = (LoadFactors::new(values), Cycle::new(values));
        let terms = Terms {
            fields: &ROLES,
            torque_constant: constant("torqueConstant"),
            centres_are_alike: true,
            has_middle_roll: values.choice(USE) == Some(Use::ThreeRolls),
            steepest: None,
            shortest: (limits().shortest, MIN_LENGTH_MM),
            is_hot: mill == Some(Mill::Hot),
            is_one_way: factors.load.is_some_and(|load| load != Load::Alternating),
        };
        let model = Model::new(values, &terms, &factors.multipliers());
        let case = |factors| Case::new(&model, factors, cycle.as_ref());
        let raised = |limits| Some(case(factors.raised(&limits, &model.torques)));
        let driver =
            catalogue().tables.get("table33").row(values.text(DRIVER).unwrap_or("electric"));
        let wheels =
            together(values, [WHEEL_LOAD_KG, WHEEL_FRICTION, WHEEL_DIAMETER_MM, DRIVEN_WHEELS]);
        let style = |side: Side| values.choice(side.fields().style).or(Some(FlangeStyle::USUAL));
        Self {
            cases: Cases {
                typed: case(factors),
                least: raised(LoadFactors::least(values)),
                floor: raised(LoadFactors::floor(values)),
            },
            load_needs: factors.load.map_or(values.lacking(LOAD).needs, |_| Needs::default()),
            peak_factor: if values.flag(LONG_PEAKS) { 1.0 } else { constant("limitTorqueFactor") },
            room: room(values),
            room_needs: room_needs(values, mill),
            outside_limit: values.optional(MAX_OUTSIDE_DIAMETER_MM),
            min_length: values.number(MIN_LENGTH_MM),
            max_length: values.number(MAX_LENGTH_MM),
            required_life: values.number(REQUIRED_LIFE_H),
            driver_factor: driver.map_or(f64::NAN, |row| row.figure("a")),
            graphs: Graphs::new(values, model.geometry.stated_angle),
            // G · 9.81 · μ · D · N / 2000, with D in metres.
            slip_torque: wheels
                .map(|[load, grip, diameter, count]| load * 9.81 * grip * diameter * count / 2e6),
            needed_stiffness: needed_stiffness(values, &model),
            stiffness: values.given(SHAFT_STIFFNESS),
            flange_styles: Side::BOTH.map(style),
            flange_lengths: Side::BOTH.map(|side| values.given(side.fields().length)),
            shaft_ends: ROLES.shaft_ends.map(|field| values.optional(field)),
            ambient: values.optional(AMBIENT_C),
            takes_vertical_series: model.wishes.vertical || !model.wishes.prefers_suited(),
            cycle,
            model,
        }
    }

    /// For a program that chooses a shaft: a figure from a graph must say which size it was read
    /// for, and under `suited` a flange that is not named is searched.
    pub(super) fn for_choosing(values: &Values) -> Self {
        let mut duty = Self::new(values);
        duty.graphs.size = Some(Graphs::named_size(values));
        if duty.model.wishes.prefers_suited() {
            duty.flange_styles = Side::BOTH.map(|side| values.choice(side.fields().style));
        }
        duty
    }

    /// For the wizard, where the angle changes as the user types: a graph's figure must say that too.
    pub(super) fn for_wizard(values: &Values) -> Self {
        let mut duty = Self::for_choosing(values);
        duty.graphs.angle = Some(Graphs::named_angle(values));
        duty
    }

    /// Whether a shaft's series may be recommended.
    pub(super) fn takes(&self, shaft: &Shaft) -> bool {
        shaft.family != Family::Vertical || self.takes_vertical_series
    }

    /// Td = N/n · Z · 9.6, or a larger working torque given anywhere.
    pub fn td(&self) -> Known {
        self.cases.typed.loads.td.value
    }

    /// Tmax = Td · Ks, or a larger peak given anywhere.
    pub fn t_max(&self) -> Known {
        self.cases.typed.loads.t_max.value
    }

    /// n: the lowest speed at full power.
    pub fn speed(&self) -> Known {
        self.model.speeds.base.value
    }

    /// The highest speed given anywhere.
    pub fn max_speed(&self) -> Known {
        self.model.speeds.top.value
    }
}
