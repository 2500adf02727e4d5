//! The shear stress in the machines' shaft ends, which betrays a wrong unit or digit.

use std::f64::consts::PI;

use super::readings::readings;
use super::torques::Loads;
use crate::base::prelude::*;

/// What the diameter is multiplied by where a radius was typed for it, or inches for millimetres.
const RADIUS: f64 = 2.0;
const INCHES: f64 = 25.4;

/// The shaft end and the torque whose stress is least believable.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShaftEnds {
    field: &'static Field,
    diameter: f64,
    torque: f64,
    /// The least and the most that a real shaft sees at this torque, in MPa.
    least: f64,
    most: f64,
    /// The diameter, and the fields that the torque comes from.
    suspects: Needs,
}

impl ShaftEnds {
    /// `None` until a torque and a diameter are known. `speed` holds the fields behind the base speed.
    pub(super) fn of(
        values: &Values,
        ends: [&'static Field; 2],
        loads: &Loads,
        speed: Needs,
    ) -> Option<Self> {
        let limits = readings();
        let td = loads.td.traced();
        let is_of_power = loads.of_power.is_some_and(|own| own.value == td.value);
        let working = td.from | if is_of_power { speed } else { Needs::default() };
        let peak = loads.t_max.so_far().map(|peak| {
            let is_factored = loads.factored_peak == Some(peak.value);
            Traced { from: if is_factored { working } else { peak.from }, ..peak }
        });
        let torques = [
            Some((Traced { from: working, ..td }, limits.least_shear, limits.most_shear)),
            peak.map(|peak| (peak, 0.0, limits.most_peak_shear)),
        ];
        let stressed = |key: &'static Field, (torque, least, most): (Traced, f64, f64)| {
            let diameter = values.given(key)?;
            Some(Self {
                field: key,
                diameter: diameter.get()?,
                torque: torque.get()?,
                least,
                most,
                suspects: torque.from | diameter.from,
            })
        };
        let all =
            torques.into_iter().flatten().flat_map(|load| ends.map(|key| stressed(key, load)));
        // Tmax is named only where it is the cause.
        let all = all.flatten().filter(|end| end.least > 0.0 || end.doubt() > 1.0);
        // A stress that is too high matters more than one that is too low.
        let order = |end: &Self| (end.stress() > end.most, end.doubt());
        all.reduce(|a, b| if order(&b) > order(&a) { b } else { a })
    }

    /// τ = 16·T/(π·d³), in MPa from kNm and mm.
    fn stress(&self) -> f64 {
        16e6 * self.torque / (PI * self.diameter.powi(3))
    }

    /// Above 1 outside the usual range.
    fn doubt(&self) -> f64 {
        (self.least / self.stress()).max(self.stress() / self.most)
    }

    pub(super) fn is_doubtful(&self) -> bool {
        self.doubt() > 1.0
    }

    pub(crate) fn check(&self, id: CheckId) -> Check {
        if !self.is_doubtful() {
            return Check::passed(id);
        }
        let reason = if self.stress() < self.least { Reason::TOO_LOW } else { Reason::TOO_HIGH };
        Check { needs: self.suspects, ..Check::rule(id, Status::Refer, reason) }
    }

    pub(crate) fn explanation(&self, form: FieldList) -> Explanation {
        let suspects: Vec<_> = self.suspects.fields(form).iter().map(|f| f.label()).collect();
        let decimals = if self.stress() < 1.0 { 3 } else { 0 };
        Explanation::default()
            .with(Slot::END, self.field.label().into())
            .with(Slot::SUSPECTS, suspects.into())
            .with(
                Slot::STRESS,
                Quantity::new(self.stress(), Kind::Stress).to_decimals(decimals).into(),
            )
            .with(Slot::T, Quantity::knm(self.torque).to_decimals(decimals.max(1)).into())
            .figures(&[
                (Slot::D, self.diameter.into(), Kind::Length),
                (Slot::LEAST, self.least.into(), Kind::Stress),
                (Slot::MOST, self.most.into(), Kind::Stress),
            ])
            .lines(&[Working::SHEAR])
            .our_reading()
    }

    /// The slips that would explain the stress: MW typed as kW, inches as millimetres, or a radius
    /// as a diameter. None lowers a load, since a wrong guess would then pass a weak spindle.
    pub(crate) fn corrections(&self, values: &Values) -> Vec<Fix> {
        let scaled = |field: &'static Field, by: f64| {
            let typed = values.quantity(field)?;
            let meant = Quantity { value: typed.value * by, ..typed };
            Some(Fix {
                label: Phrase::FIX_FIGURE.with_label(field.label()).with_value(meant),
                changes: vec![(field, unambiguous(meant.value))],
            })
        };
        if self.stress() > self.most {
            return [INCHES, RADIUS].into_iter().filter_map(|by| scaled(self.field, by)).collect();
        }
        let loads = self.suspects.fields(values.form).into_iter();
        let loads = loads.filter(|field| matches!(field.kind(), Some(Kind::Power | Kind::Torque)));
        loads.filter_map(|field| scaled(field, 1000.0)).collect()
    }
}
