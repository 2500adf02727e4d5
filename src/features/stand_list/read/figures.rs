//! The figures of one stand: each brought to its field's basis, and several for one field made one.

use super::cell::{self, Said, Scale};
use super::filled::Filled;
use super::problem::Fault;
use super::usual::more_demanding;
use crate::base::form::{Notation, Value};
use crate::base::prelude::*;
use crate::base::quantity::notation::Written;
use crate::features::stand_list::mapping::{Basis, Rivals};
use crate::features::stand_list::target::own;
use crate::features::stand_list::units;
use crate::formats::spreadsheet::grid::Line;
use crate::products::ProductKind;
use crate::sizing::fields::*;
use crate::sizing::spread::on_one_shaft;

/// kW = kNm · rpm / this
const POWER_CONSTANT: f64 = 30.0 / std::f64::consts::PI;
const EACH_SIDE: [&str; 5] = ["±", "+/-", "+/−", "+ / -", "+-"];

pub(crate) struct Figure<'a> {
    pub field: &'static Field,
    pub written: Written,
    /// The cell that governs.
    pub from: Filled<'a>,
}

pub(crate) struct Figures<'a> {
    pub kind: ProductKind,
    pub mark: Option<char>,
    pub is_twin: bool,
    pub found: Vec<Figure<'a>>,
    /// Of a change gear. It gives the top speed, where the highest gives the torque.
    pub lowest_ratio: Option<f64>,
}

pub(crate) fn twice(label: Msg, first: &str, second: &str) -> Msg {
    Phrase::SHEET_TWICE.with_label(label).with_first(excerpt(first)).with_second(excerpt(second))
}

pub(crate) fn says_each_side(text: &str) -> bool {
    EACH_SIDE.iter().any(|sign| text.contains(sign))
}

/// The units that the mapping and the line give a column.
fn units_of<'a>(filled: Filled<'a>, line: &Line<'a>, kind: Kind) -> Vec<&'a str> {
    let mut all: Vec<_> = filled.column.unit.split_terminator(units::APART).collect();
    let own = filled.column.unit_at.and_then(|at| line.get(at)?.text()).map(units::bare);
    // A mark such as `"` may mean "as above", and so is no unit.
    let is_named = |unit: &&str| unit.contains(|c: char| c.is_alphabetic() && c != 'x' || c == '°');
    all.extend(own.filter(is_named));
    if all.iter().any(|unit| kind.unit_size(unit).is_none()) {
        return Vec::new();
    }
    all.dedup_by_key(|unit| kind.unit_size(unit));
    all
}

impl<'a> Figures<'a> {
    fn field(&self, field: &Field) -> Option<&'static Field> {
        own(self.kind, field)
    }

    fn value(&self, field: &Field) -> Option<f64> {
        self.found.iter().find(|own| own.field == field).map(|own| own.written.value)
    }

    fn add(
        &mut self,
        field: &'static Field,
        written: Written,
        from: Filled<'a>,
    ) -> Result<(), Fault> {
        field.accept(Value::Number(written.value)).map_err(|problem| problem.message)?;
        let Some(earlier) = self.found.iter_mut().find(|own| own.field == field) else {
            self.found.push(Figure { field, written, from });
            return Ok(());
        };
        let (first, second) = (earlier.written, written);
        let governs = match from.column.rivals {
            Rivals::Product => {
                earlier.written.value = tidy(first.value * second.value);
                return Ok(());
            }
            Rivals::MostDemanding => more_demanding(field, first.value, second.value),
            Rivals::MustAgree => first.agreed(second).map(|agreed| agreed.value),
        };
        let texts = [earlier.from, from].map(|filled| filled.cell.content.shown());
        if governs.ok_or_else(|| twice(field.label(), &texts[0], &texts[1]))? != first.value {
            *earlier = Figure { field, written, from };
        }
        if field == GEAR_RATIO && from.column.rivals == Rivals::MostDemanding {
            self.note_ratio(first.value.min(second.value));
        }
        Ok(())
    }

    fn note_ratio(&mut self, ratio: f64) {
        self.lowest_ratio = Some(self.lowest_ratio.map_or(ratio, |lowest| lowest.min(ratio)));
    }

    fn per_shaft(&self, motors: f64) -> Result<f64, Msg> {
        let whole = (1..=100).find(|count| f64::from(*count) == motors);
        let odd = |count| Phrase::SHEET_ODD_MOTORS.with_count(count);
        whole.map_or(Ok(motors), |all| Ok(on_one_shaft(all, self.is_twin).ok_or(odd(all))?.into()))
    }

    /// A figure on a basis, as its field holds it.
    fn converted(&self, field: &Field, value: f64, basis: Basis) -> Result<f64, Msg> {
        let needed = |other: &Field| {
            let message = Phrase::SHEET_NEEDS.with_label(field.label());
            self.value(other).ok_or_else(|| message.with_other(other.label()))
        };
        let shafts = if self.is_twin { 2.0 } else { 1.0 };
        Ok(tidy(match basis {
            Basis::Own => return Ok(value),
            Basis::AllMotors => value / shafts / self.value(MOTOR_COUNT).unwrap_or(1.0),
            Basis::WholeStand => self.per_shaft(value)?,
            Basis::OneRoll | Basis::EachSide => 2.0 * value,
            Basis::Motor => {
                let at_shaft = value * needed(GEAR_RATIO)? * self.value(MOTOR_COUNT).unwrap_or(1.0);
                if field == ROLLING_TORQUE_KNM { at_shaft * shafts } else { at_shaft }
            }
            Basis::RatedTorque => value * needed(MOTOR_BASE_RPM)? / POWER_CONSTANT,
            Basis::Factor => 100.0 * value,
            Basis::Reciprocal => 1.0 / value,
        }))
    }

    /// Adds what a cell says. One on a basis that needs other figures must come after them.
    pub(crate) fn read(
        &mut self,
        field: &'static Field,
        from: Filled<'a>,
        line: &Line<'a>,
    ) -> Result<(), Fault> {
        let column = from.column;
        let mut basis = if from.target == column.field { column.basis } else { Basis::Own };
        let kind = basis.kind(field).unwrap_or(Kind::Factor);
        let in_other_kind = Field::number(field.key, kind, 0.001, 1e6).named(field.name);
        let written_as = if field.kind() == Some(kind) { field } else { &in_other_kind };
        let typed = cell::typed(written_as, &from.cell.content, self.mark)?;
        let half = EACH_SIDE.iter().find_map(|sign| typed.strip_prefix(sign));
        let half = half.filter(|_| field == SHIFTING_MM).inspect(|_| basis = Basis::EachSide);
        let scale = Scale { units: units_of(from, line, kind), notations: &column.notations };
        let text = half.map_or(&*typed, str::trim);
        let count = |value| Written { value, size: 1.0 };
        match cell::read_figures(written_as, text, &scale)? {
            Said::One(figure) => {
                if column.notations.contains(&Notation::HigherRatio) {
                    let all = field.readings(text).into_iter().flat_map(|readings| readings.all);
                    all.filter(|own| own.0 == Notation::LowerRatio)
                        .for_each(|own| self.note_ratio(own.1));
                }
                let value = self.converted(field, figure.value, basis)?;
                self.add(field, Written { value, ..figure }, from)
            }
            Said::Motors(motors, each) => match self.field(MOTOR_COUNT) {
                // Of rivals, one motor's power and the count could each come from another column.
                Some(counted) if column.rivals == Rivals::MustAgree => {
                    self.add(field, each, from)?;
                    self.add(counted, count(self.per_shaft(motors.into())?), from)
                }
                _ => {
                    let value = each.value * self.per_shaft(motors.into())?;
                    self.add(field, Written { value, ..each }, from)
                }
            },
            Said::Range(ends) => ends.into_iter().try_for_each(|(end, figure)| {
                self.field(end).map_or(Ok(()), |end| self.add(end, figure, from))
            }),
        }
    }

    /// Raises the spindle's top speed to that in a change gear's lowest ratio.
    pub(crate) fn finish(mut self) -> Vec<Figure<'a>> {
        let field = self.field(SPINDLE_MAX_RPM).or(self.field(MAX_SPEED_RPM));
        let ratio = self.found.iter().find(|own| own.field == GEAR_RATIO);
        if let (Some(field), Some(ratio), Some(lowest), Some(top)) =
            (field, ratio, self.lowest_ratio, self.value(MOTOR_MAX_RPM))
            && lowest < ratio.written.value
            && self.value(field).is_none_or(|own| own < top / lowest)
        {
            let written = Written { value: (top / lowest * 100.0).ceil() / 100.0, size: 1.0 };
            let from = ratio.from;
            self.found.retain(|own| own.field != field);
            self.found.push(Figure { field, written, from });
        }
        self.found
    }
}
