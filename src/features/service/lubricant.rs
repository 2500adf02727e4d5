//! The lubricant's specification, and a data sheet's values held against it.

use super::Plan;
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::base::table::Row;
use crate::sizing::service::range;

fields! {
    /// The lubricant's name, and every property.
    pub(crate) const FORM in Project = [
        NAME = Field::text("lubricant.name"),
        GRADE = Field::choice("lubricant.grade", &["000", "00", "0", "1", "2", "3"]),
        THICKENER = Field::choice("lubricant.thickener", &["lithium", "complex", "other"]),
        PENETRATION = Field::number("lubricant.penetration", Kind::Factor, 1.0, 999.0),
        FLASH_POINT = Field::number("lubricant.flashPoint", Kind::Temperature, 0.0, 999.0),
        DROPPING_POINT = Field::number("lubricant.droppingPoint", Kind::Temperature, 0.0, 999.0),
        VISCOSITY40 = Field::number("lubricant.viscosity40", Kind::Viscosity, 1.0, 100_000.0),
        VISCOSITY100 = Field::number("lubricant.viscosity100", Kind::Viscosity, 1.0, 100_000.0),
        VISCOSITY_INDEX = Field::number("lubricant.viscosityIndex", Kind::Factor, 0.0, 999.0),
        SOLIDS = Field::number("lubricant.solids", Kind::Percent, 0.0, 100.0),
        TIMKEN = Field::number("lubricant.timken", Kind::Mass, 1.0, 999.0),
        WELD = Field::number("lubricant.weld", Kind::Mass, 1.0, 9999.0),
        WATER = Field::number("lubricant.water", Kind::Percent, 0.0, 100.0),
        EP = Field::flag("lubricant.ep"),
        CORROSION = Field::flag("lubricant.corrosion"),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Property {
    pub field: &'static Field,
    pub required: Msg,
    pub finding: Finding,
}

fn required(field: &Field, row: Row) -> Msg {
    let Some(kind) = field.kind() else {
        let option = |id| field.option(id);
        return Msg::verbatim(row.text("accept").split(' ').map(option).collect::<Vec<_>>());
    };
    let main = match (row.number("min"), row.number("max")) {
        (Some(min), None) => Phrase::SERVICE_AT_LEAST.with_min(Quantity::new(min, kind)),
        (Some(min), max) => range(min, max, kind),
        _ => Phrase::SERVICE_BELOW.with_max(Quantity::new(row.figure("below"), kind)),
    };
    let Some(also) = row.number("alsoMin") else { return main };
    let also = range(also, row.number("alsoMax"), kind);
    Phrase::SERVICE_OR_POSSIBLE.with_range(main).with_also(also)
}

fn judge(value: &Value, row: Row) -> Status {
    let of = |holds| if holds { Status::Pass } else { Status::Fail };
    let accepts = |option: &str| of(row.text("accept").split(' ').any(|one| one == option));
    let number = match value {
        Value::Number(number) => *number,
        Value::Flag(ticked) => return accepts(if *ticked { YES } else { NO }),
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
    let field = FORM.find(&format!("lubricant.{}", row.key())).expect("each row has its field");
    let id = CheckId::unchecked(field.key);
    let required = required(field, row);
    let (check, message) = match sheet.value(field) {
        Some(value) => {
            let status = judge(value, row);
            let message = Prefix::SERVICE_LUBRICANT
                .at(status.name())
                .with_label(field.label())
                .with_value(field.show(value))
                .with_required(required.clone());
            (Check::rule(id, status, status.reason()), message)
        }
        None => (
            Check::missing(id, sheet.lacking(field).needs),
            Phrase::REASON_MISSING.with_fields(field.label()),
        ),
    };
    let needs = check.needs.fields(FORM);
    let finding = Finding { check, message, needs, working: vec![], sources: vec![], fix: None };
    Property { field, required, finding }
}

impl Plan {
    /// `sheet` is the stand's entries read as [`FORM`].
    pub(crate) fn lubricant(&self, sheet: &Values) -> Vec<Property> {
        self.rows("lubricants").into_iter().map(|row| property(row, sheet)).collect()
    }
}
