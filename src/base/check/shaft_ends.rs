//! The shear stress in the machines' shaft ends, which betrays a wrong unit or digit.

use std::f64::consts::PI;

use super::{Check, Explanation, Fix, Status};
use crate::base::form::{Field, Known, Needs, Values, unambiguous};
use crate::base::quantity::{Kind, Quantity};
use crate::base::table::Tables;
use crate::base::text::Msg;

const MM_PER_INCH: f64 = 25.4;

/// The shaft end whose stress is least believable.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShaftEnds {
    field: &'static Field,
    diameter: f64,
    torque: f64,
    /// The least and the most that a real shaft sees, in MPa.
    least: f64,
    most: f64,
    /// The diameter, and the fields that the torque comes from.
    suspects: Needs,
}

impl ShaftEnds {
    /// `None` until the torque and a diameter are known.
    pub fn of(
        values: &Values,
        diameters: [&str; 2],
        torque: Known,
        load_keys: &[&str],
        tables: &Tables,
    ) -> Option<Self> {
        let (least, most) = (tables.constant("leastShearMpa"), tables.constant("mostShearMpa"));
        let given = load_keys.iter().filter(|key| !values.is_empty(key));
        let loads = given.fold(Needs::default(), |all, key| all | values.lacking(key).needs);
        let end = |key| {
            Some(Self {
                field: values.field(key),
                diameter: values.number(key).get()?,
                torque: torque.get()?,
                least,
                most,
                suspects: loads | values.lacking(key).needs,
            })
        };
        diameters
            .into_iter()
            .filter_map(end)
            .reduce(|a, b| if b.doubt() > a.doubt() { b } else { a })
    }

    /// τ = 16·Td/(π·d³), in MPa from kNm and mm.
    fn stress(&self) -> f64 {
        16e6 * self.torque / (PI * self.diameter * self.diameter * self.diameter)
    }

    /// Above 1 outside the usual range.
    fn doubt(&self) -> f64 {
        (self.least / self.stress()).max(self.stress() / self.most)
    }

    pub fn check(&self, id: &'static str) -> Check {
        if self.doubt() <= 1.0 {
            return Check::passed(id);
        }
        let reason = if self.stress() < self.least { "tooLow" } else { "tooHigh" };
        Check { needs: self.suspects, ..Check::rule(id, Status::Refer, reason) }
    }

    pub fn explanation(&self, form: &'static [Field]) -> Explanation {
        let suspects: Vec<_> = self.suspects.fields(form).iter().map(|f| f.label()).collect();
        let decimals = if self.stress() < 1.0 { 3 } else { 0 };
        Explanation::default()
            .with("end", self.field.label().into())
            .with("suspects", suspects.into())
            .with("stress", Quantity::new(self.stress(), Kind::Stress).to_decimals(decimals).into())
            .with("Td", Quantity::knm(self.torque).to_decimals(decimals.max(1)).into())
            .figures(&[
                ("d", self.diameter.into(), Kind::Length),
                ("least", self.least.into(), Kind::Stress),
                ("most", self.most.into(), Kind::Stress),
            ])
            .lines(&["shear"])
            .our_reading()
    }

    /// The slips of unit that would explain the stress: MW typed as kW, or inches as millimetres.
    /// None lowers a load, since a wrong guess would then pass a weak spindle.
    pub fn corrections(&self, values: &Values) -> Vec<Fix> {
        let scaled = |field: &'static Field, by: f64| {
            let typed = values.quantity(field.key)?;
            let meant = Quantity { value: typed.value * by, ..typed };
            Some(Fix {
                label: Msg::new("fix.figure").with("label", field.label()).with("value", meant),
                changes: vec![(field.key, unambiguous(meant.value))],
            })
        };
        if self.stress() > self.most {
            return scaled(self.field, MM_PER_INCH).into_iter().collect();
        }
        let loads = self.suspects.fields(values.form).into_iter();
        let loads = loads.filter(|field| matches!(field.kind(), Some(Kind::Power | Kind::Torque)));
        loads.filter_map(|field| scaled(field, 1000.0)).collect()
    }
}
