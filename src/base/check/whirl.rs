//! Our estimate of a shaft's critical speed: a steel beam on two supports.

use super::{Check, Explanation};
use crate::base::form::Known;
use crate::base::quantity::Kind::{Percent, Speed};
use crate::base::table::Tables;
use crate::base::text::{CheckId, Reason, Slot};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Whirl {
    constant: f64,
    /// The share of the critical speed up to which a shaft passes.
    pub passing_share: f64,
    /// The share from which it fails.
    pub failing_share: f64,
}

impl Whirl {
    pub(crate) fn new(tables: &Tables) -> Self {
        Self {
            constant: tables.constant("criticalConstant"),
            passing_share: tables.constant("criticalPassShare"),
            failing_share: tables.constant("criticalShare"),
        }
    }

    /// nc = 1.21·10⁸·D/L², in rpm from millimetres. For a tube, D is √(outside² + bore²).
    pub(crate) fn critical_speed(&self, diameter: Known, span: Known) -> Known {
        diameter * self.constant / (span * span)
    }

    /// Whether a speed is known to be beyond the share that passes.
    pub(crate) fn is_near(&self, speed: Known, critical: Known) -> bool {
        speed.exceeds(critical * self.passing_share)
    }

    pub(crate) fn check(&self, id: CheckId, speed: Known, critical: Known) -> Check {
        let check = Check::below(id, speed, critical * self.failing_share, Speed);
        if self.is_near(speed, critical) { check.indicative(Reason::NEAR) } else { check }
    }

    pub(crate) fn explanation(&self, critical: Known) -> Explanation {
        Explanation::default().figures(&[
            (Slot::NC, critical.map(f64::round), Speed),
            (Slot::SAFE, (self.passing_share * 100.0).into(), Percent),
            (Slot::MOST, (self.failing_share * 100.0).into(), Percent),
        ])
    }
}
