//! A stand's mill data, read and ready to be checked against.

use std::f64::consts::PI;

use super::catalogue::catalogue;
use super::form::*;
use super::loads::{Case, Drive, LoadFactors, Method};
use crate::base::check::Cases;
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::sizing::stand::{Loads, Model, Multipliers, Roles, Terms, settle_marks};
use crate::sizing::{DriveType, MillType, Rolled};

static ROLES: Roles = Roles {
    power: MOTOR_POWER_KW,
    base_speed: None,
    top_speed: SPINDLE_MAX_RPM,
    angle: LOAD_ANGLE_DEG,
    closest_centres: MIN_ROLL_CENTRES_MM,
    drive_centres: PINION_CENTRES_MM,
    shaft_ends: [ROLL_NECK_DIAMETER_MM, PINION_SHAFT_DIAMETER_MM],
};

/// Everything that the checks read, with the defaults put in. Lengths are in millimetres.
#[derive(Clone, Debug)]
pub struct Stand {
    pub(crate) model: Model,
    pub(crate) mill: Option<MillType>,
    pub(crate) rolled: Rolled,
    pub(super) method: Method,
    pub(super) drive: Drive,
    full: Cases<Case>,
    leaflet: Cases<Case>,
    pub(super) roll_diameter: Known,
    /// `None` where a twin drive gives none.
    pub(super) pinion_centres: Option<Known>,
    pub(super) neck: Known,
    pub(super) pinion_shaft: Known,
    pub(super) dbse: Traced,
    pub(super) dbse_is_empty: bool,
    pub(super) flats: Option<Known>,
    pub(super) shifting: Option<Known>,
    /// The closest that the rolls' centres are known to come.
    pub(super) roll_centres: Option<Known>,
    pub(super) outside_limit: Option<Known>,
    pub(super) engagements: Engagements,
    pub(super) ground_teeth: bool,
}

/// How far each shaft end reaches into its head.
#[derive(Clone, Copy, Debug)]
pub(super) struct Engagements {
    pub neck: Option<Known>,
    pub pilot: Option<Known>,
    pub pinion: Option<Known>,
}

/// A stand's loads in the terms that another product takes.
pub(crate) struct FullLoads {
    pub is_twin: bool,
    pub multipliers: Multipliers,
    pub loads: Loads,
}

fn terms(mill: Option<MillType>) -> Terms {
    let catalogue = catalogue();
    Terms {
        fields: &ROLES,
        torque_constant: 30.0 / PI,
        centres_are_alike: false,
        has_middle_roll: false,
        steepest: Some(catalogue.readings.steepest_angle),
        shortest: (catalogue.shortest_heads, DBSE_MM),
        is_hot: mill.is_some_and(MillType::is_hot),
        is_one_way: mill.is_some_and(|mill| !mill.reverses()),
    }
}

impl Stand {
    /// Reads the text of a stand's fields.
    pub fn read(entries: &Entries) -> Values {
        let model = |values: &Values| Self::new(values).model;
        Self::cross_checked(settle_marks(Values::read(FORM, entries), model))
    }

    /// Reads a program's values.
    pub fn accept(given: &[(String, Option<Value>)]) -> Result<Values, Msg> {
        Values::accept(FORM, given).map(Self::cross_checked)
    }

    /// Swapped speeds would understate the torque, so they are an error and not a note.
    fn cross_checked(mut values: Values) -> Values {
        values.require_at_least(MOTOR_MAX_RPM, MOTOR_BASE_RPM);
        values
    }

    pub fn new(values: &Values) -> Self {
        let (mill, method) = (values.choice(MILL_TYPE), values.choice(METHOD));
        let method = method.unwrap_or(Method::Full);
        let drive = Drive::new(values, mill, values.choice(DRIVE) == Some(DriveType::Twin));
        let (factors, least) =
            (LoadFactors::new(values, mill), LoadFactors::least(mill, drive.twin));
        // The full method's loads judge the stand's own figures, whichever method rates the spindle.
        let model = Model::new(values, &terms(mill), &drive.multipliers(&factors, Method::Full));
        let [full, leaflet] = [Method::Full, Method::Leaflet]
            .map(|method| drive.cases(&model.torques, factors, &least, method));
        let asks_centres = !drive.twin || !values.is_empty(PINION_CENTRES_MM);
        Self {
            model,
            mill,
            rolled: values.choice(ROLLED).unwrap_or(Rolled::Flat),
            method,
            drive,
            full,
            leaflet,
            roll_diameter: values.number(MIN_ROLL_DIAMETER_MM),
            pinion_centres: asks_centres.then(|| values.number(PINION_CENTRES_MM)),
            neck: values.number(ROLL_NECK_DIAMETER_MM),
            pinion_shaft: values.number(PINION_SHAFT_DIAMETER_MM),
            dbse: values.required(DBSE_MM),
            dbse_is_empty: values.is_empty(DBSE_MM),
            flats: values.optional(ROLL_NECK_FLATS_MM),
            shifting: values.optional(SHIFTING_MM),
            roll_centres: values.optional(MIN_ROLL_CENTRES_MM),
            outside_limit: values.optional(MAX_OUTSIDE_DIAMETER_MM),
            engagements: Engagements {
                neck: values.optional(NECK_ENGAGEMENT_MM),
                pilot: values.optional(PILOT_ENGAGEMENT_MM),
                pinion: values.optional(PINION_ENGAGEMENT_MM),
            },
            ground_teeth: values.flag(GROUND_TEETH),
        }
    }

    pub(super) fn cases(&self, method: Method) -> &Cases<Case> {
        match method {
            Method::Full => &self.full,
            Method::Leaflet => &self.leaflet,
        }
    }

    /// By the stand's own method, with the factors as typed.
    pub(super) fn case(&self) -> &Case {
        &self.cases(self.method).typed
    }

    /// Td = N·30/(π·n) · Mo/100, or the spindle's share of the rolling torque if that is larger, kNm.
    ///
    /// ```
    /// use mill_spindle::gear::{Stand, example};
    /// let td = Stand::new(&Stand::read(&example())).td().get().unwrap();
    /// assert!((td - 103.59).abs() < 0.005);
    /// ```
    pub fn td(&self) -> Known {
        self.case().loads.td.value
    }

    /// Tmax = Td · Po/Mo · TAF/100, or a known peak if that is larger, kNm.
    pub fn t_max(&self) -> Known {
        self.case().loads.t_max.value
    }

    /// n, rpm.
    pub fn speed(&self) -> Known {
        self.model.speeds.base.value
    }

    /// n max, rpm.
    pub fn max_speed(&self) -> Known {
        self.model.speeds.top.value
    }

    /// The highest speed that is known, which is at least the base speed. The leaflet asks for no more.
    pub(super) fn known_top_speed(&self) -> Known {
        self.model.speeds.top.so_far().map_or(self.max_speed(), |top| top.value)
    }

    /// The loads of the full method whatever the stand's own, with no factor below the catalogue's least.
    pub(crate) fn full_loads(&self) -> FullLoads {
        let Case { factors, loads, .. } = *self.full.least.as_ref().unwrap_or(&self.full.typed);
        let multipliers = self.drive.multipliers(&factors, Method::Full);
        FullLoads { is_twin: self.drive.twin, multipliers, loads }
    }

    /// The roll shifting, unless that is known to be none.
    pub(super) fn travel(&self) -> Option<Known> {
        self.shifting.filter(|shifting| shifting.get() != Some(0.0))
    }

    /// The distance between shaft ends as a code holds it.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is 1-99999")]
    pub(super) fn whole_dbse(&self) -> Option<u32> {
        self.dbse.get().map(|dbse| dbse.round() as u32)
    }
}
