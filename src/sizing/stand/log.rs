//! A torque log's figures in the model. Each counts by itself. Torques are in kNm and speeds in rpm.

use super::governed::largest;
use super::readings::readings;
use super::speeds::Ratio;
use crate::base::prelude::*;
use crate::sizing::fields::*;
use crate::sizing::logged::{self, Logged};

#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a separate fact about the log")]
pub(crate) struct Log {
    pub at_motor: bool,
    /// The largest one-second mean and the peak. They are given together.
    pub torque: Option<Traced>,
    pub peak: Option<Traced>,
    /// The cubic mean, and the torque that is reached too often or for too long.
    pub mean: Option<Traced>,
    pub sustained: Option<Traced>,
    pub mean_speed: Option<Traced>,
    pub top_speed: Option<Traced>,
    /// Whether its steps are short enough to catch a peak.
    pub shows_peaks: bool,
    pub reverses: bool,
    /// Whether the user lets it stand in for the catalogue's loads.
    pub may_lower: bool,
    /// Whether its reading left a doubt.
    pub is_doubtful: bool,
}

/// What a log is judged against.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub t_max: Known,
    /// The stand's own working torque, without the log.
    pub own_torque: Option<f64>,
    /// Whether the log is all that is known of the torque.
    pub is_alone: bool,
    pub is_one_way: bool,
    /// Whether the log's peak is the spindle's.
    pub sees_peak: bool,
}

impl Log {
    /// Brought through the ratio where it is a motor's. `None` without any figure of a log.
    pub(super) fn new(values: &Values, ratio: &Ratio) -> Option<Self> {
        let (pair, at_motor) = (Logged::read(values), logged::is_at_motor(values));
        let place = logged::place_needs(values);
        let through = |by: Traced| if at_motor { by.value } else { 1.0.into() };
        let torque = |figure: Traced| figure.needing(place) * through(ratio.of_torques);
        let speed = |field| Some(values.given(field)?.needing(place) / through(ratio.of_speeds));
        let log = Self {
            at_motor,
            torque: pair.map(|_| torque(values.required(LOG_TORQUE_KNM))),
            peak: pair.map(|_| torque(values.required(LOG_PEAK_KNM))),
            mean: values.given(LOG_MEAN_KNM).map(torque),
            sustained: values.given(LOG_SUSTAINED_KNM).map(torque),
            mean_speed: speed(LOG_MEAN_RPM),
            top_speed: largest(&[speed(LOG_MAX_RPM), speed(LOG_MEAN_RPM)]),
            shows_peaks: pair.is_some_and(|pair| pair.shows_peaks),
            reverses: values.flag(LOG_REVERSES),
            may_lower: pair.is_some_and(|pair| pair.may_lower),
            is_doubtful: values.flag(LOG_DOUBTFUL),
        };
        (log.reverses || log.is_doubtful || log.figures().next().is_some()).then_some(log)
    }

    fn figures(&self) -> impl Iterator<Item = Traced> {
        [self.torque, self.peak, self.mean, self.sustained, self.top_speed].into_iter().flatten()
    }

    /// One spindle takes its share of a motor's torque, and the peak is amplified on the way.
    pub(super) fn shared(self, share: Known, amplification: Known) -> Self {
        if !self.at_motor {
            return self;
        }
        let [torque, peak, mean, sustained] = [self.torque, self.peak, self.mean, self.sustained]
            .map(|torque| torque.map(|torque| torque * share));
        let peak = peak.map(|peak| peak * amplification);
        Self { torque, peak, mean, sustained, ..self }
    }

    /// A log is referred where it is doubtful, slow or all that is known, and where it understates the peak.
    pub(crate) fn check(&self, id: CheckId, stand: Setting) -> Check {
        let Setting { t_max, own_torque, is_alone, is_one_way, sees_peak } = stand;
        let needs = self.figures().fold(Needs::default(), |all, figure| all | figure.value.needs);
        let sets_peak = self.peak.is_some_and(|peak| peak.value == t_max);
        let logged = self.torque.and_then(|torque| torque.value.get());
        let is_small = logged
            .zip(own_torque)
            .is_some_and(|(logged, own)| logged * readings().own_over_logged < own);
        let (status, reason) = match self {
            _ if !needs.is_empty() => return Check::missing(id, needs),
            Self { is_doubtful: true, .. } => (Status::Refer, Reason::DOUBTFUL),
            _ if is_small => (Status::Refer, Reason::SMALL),
            Self { reverses: true, .. } if is_one_way => (Status::Refer, Reason::REVERSES),
            Self { may_lower: true, .. } => (Status::Refer, Reason::LOWERS),
            _ if is_alone => (Status::Refer, Reason::ALONE),
            _ if sets_peak && !sees_peak => (Status::Refer, Reason::UNDERSTATED),
            Self { shows_peaks: false, peak: Some(_), .. } => (Status::Refer, Reason::SLOW),
            _ => (Status::Pass, Reason::PASS),
        };
        Check::rule(id, status, reason)
    }

    /// Adds a line of working that sets the log's figure beside the load that counts.
    pub(crate) fn working(&self, start: Explanation, line: Working, load: Known) -> Explanation {
        let shown = |torque: Option<Traced>| torque.map_or(load, |torque| torque.value);
        start.lines(&[line]).figures(&[
            (Slot::LOAD, load, Kind::Torque),
            (Slot::LOG_TORQUE, shown(self.torque), Kind::Torque),
            (Slot::LOG_PEAK, shown(self.peak), Kind::Torque),
        ])
    }
}
