//! The lubricant's specification, and a data sheet's values held against it.

use super::Plan;
use crate::base::check::{Check, Finding, Status};
use crate::base::form::{Field, Input, Value, Values, YES};
use crate::base::quantity::{Kind, Quantity};
use crate::base::table::Row;
use crate::base::text::Msg;
use crate::sizing::service::range;

pub(crate) const NAME: Field = Field::text("lubricant.name");

/// The lubricant's name, and every property.
pub static FORM: &[Field] = &[
    NAME,
    Field::choice("lubricant.grade", &["000", "00", "0", "1", "2", "3"]),
    Field::choice("lubricant.thickener", &["lithium", "complex", "other"]),
    Field::number("lubricant.penetration", Kind::Factor, 1.0, 999.0),
    Field::number("lubricant.flashPoint", Kind::Temperature, 0.0, 999.0),
    Field::number("lubricant.droppingPoint", Kind::Temperature, 0.0, 999.0),
    Field::number("lubricant.viscosity40", Kind::Viscosity, 1.0, 100_000.0),
    Field::number("lubricant.viscosity100", Kind::Viscosity, 1.0, 100_000.0),
    Field::number("lubricant.viscosityIndex", Kind::Factor, 0.0, 999.0),
    Field::number("lubricant.solids", Kind::Percent, 0.0, 100.0),
    Field::number("lubricant.timken", Kind::Mass, 1.0, 999.0),
    Field::number("lubricant.weld", Kind::Mass, 1.0, 9999.0),
    Field::number("lubricant.water", Kind::Percent, 0.0, 100.0),
    Field::flag("lubricant.ep"),
    Field::flag("lubricant.corrosion"),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Property {
    pub field: &'static Field,
    pub required: Msg,
    pub finding: Finding,
}

fn required(field: &Field, row: Row) -> Msg {
    let Some(kind) = field.kind() else {
        let option = |id| match field.input {
            Input::Flag => Msg::at(&[id]),
            _ => Msg::at(&["field", field.key, id]),
        };
        return Msg::verbatim(row.text("accept").split(' ').map(option).collect::<Vec<_>>());
    };
    let main = match (row.number("min"), row.number("max")) {
        (Some(min), None) => Msg::new("service.atLeast").with("min", Quantity::new(min, kind)),
        (Some(min), max) => range(min, max, kind),
        _ => Msg::new("service.below").with("max", Quantity::new(row.figure("below"), kind)),
    };
    let Some(also) = row.number("alsoMin") else { return main };
    let also = range(also, row.number("alsoMax"), kind);
    Msg::new("service.orPossible").with("range", main).with("also", also)
}

fn judge(value: &Value, row: Row) -> Status {
    let of = |holds| if holds { Status::Pass } else { Status::Fail };
    let accepts = |option: &str| of(row.text("accept").split(' ').any(|one| one == option));
    let number = match value {
        Value::Number(number) => *number,
        Value::Flag(ticked) => return accepts(if *ticked { YES } else { "no" }),
        Value::Text(option) => return accepts(option),
    };
    if let Some(limit) = row.number("below") {
        return of(number < limit);
    }
    let within = |min, max| {
        row.number(min).is_some_and(|min| min <= number)
            && row.number(max).is_none_or(|max| number <= max)
    };
    let harmless = row.text("above") == "refer" && number > row.figure("max");
    if within("min", "max") {
        Status::Pass
    } else if harmless || within("alsoMin", "alsoMax") {
        Status::Refer
    } else {
        Status::Fail
    }
}

fn property(row: Row, sheet: &Values) -> Property {
    let field = sheet.field(&format!("lubricant.{}", row.key()));
    let required = required(field, row);
    let (check, message) = match sheet.value(field.key) {
        Some(value) => {
            let status = judge(value, row);
            let message = Msg::at(&["service.lubricant", status.name()])
                .with("label", field.label())
                .with("value", field.show(value))
                .with("required", required.clone());
            (Check::rule(field.key, status, status.name()), message)
        }
        None => (
            Check::missing(field.key, sheet.lacking(field.key).needs),
            Msg::new("reason.missing").with("fields", field.label()),
        ),
    };
    let needs = check.needs.fields(FORM);
    let finding = Finding { check, message, needs, working: vec![], sources: vec![], fix: None };
    Property { field, required, finding }
}

impl Plan {
    /// `sheet` is the stand's entries read as [`FORM`].
    pub fn lubricant(&self, sheet: &Values) -> Vec<Property> {
        self.rows("lubricants").into_iter().map(|row| property(row, sheet)).collect()
    }
}
