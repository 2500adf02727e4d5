//! What else follows from a design: weight, inertia, grease, bearing loads and flange faces.

use super::catalogue::{catalogue, constant};
use super::form::*;
use super::kinds::{Family, Layout};
use super::{Code, Side, Trial};
use crate::base::prelude::*;
use crate::base::quantity::Kind::{Force, Inertia, Length, Mass};
use crate::sizing::Sheet;

/// `None` where the catalogue does not tabulate the type. Masses are in kg.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Masses {
    pub weight: Option<f64>,
    /// kg·m²
    pub inertia: Option<f64>,
    pub spline_grease: Option<f64>,
    pub bearing_grease: Option<f64>,
}

/// Table 38 (symbol G) or 39 (J): the least value, plus so much per 100 mm of tube and of stroke.
fn grown(code: &Code, table: &str, symbol: &str) -> Option<f64> {
    let (row, printed) = (code.shaft.row(table)?, code.shaft.lengths(code.execution)?);
    let cell = |part: &str| row.number(&[&code.type_name(), ".", symbol, part].concat());
    let tube = f64::from(code.length?) - printed.least;
    let stroke = f64::from(code.compensation) - printed.stroke;
    match cell("min") {
        Some(least) if tube >= 0.0 && stroke >= 0.0 => Some(
            least
                + (cell("Lz").or(cell("Lf"))? * tube + cell("La").unwrap_or(0.0) * stroke) / 100.0,
        ),
        // A short design has one value, for its printed length alone.
        _ => cell("").filter(|_| tube == 0.0 && stroke == 0.0),
    }
}

/// ```
/// use mill_spindle::universal::{Code, masses};
/// let example = masses(&Code::parse("BA25.1300.0250").unwrap());
/// assert!((example.weight.unwrap() - 218.7).abs() < 0.05);
/// ```
pub fn masses(code: &Code) -> Masses {
    let grease = code.shaft.row("grease").filter(|_| code.shaft.family == Family::Medium);
    let spline = grease.filter(|_| code.execution == 'A' && code.length.is_some()).map(|row| {
        let stroke = (f64::from(code.compensation) - row.figure("La")).max(0.0);
        row.figure("Qmin") + row.figure("QLa") * stroke / 100.0
    });
    Masses {
        weight: grown(code, "table38", "G"),
        inertia: grown(code, "table39", "J"),
        spline_grease: spline,
        bearing_grease: grease.map(|row| row.figure("Qbearing")),
    }
}

fn tabulated(value: Option<Quantity>) -> Msg {
    value.map_or(Phrase::RESULT_NOT_TABULATED.msg(), Msg::verbatim)
}

/// A result with its formula, or the fields that it waits for.
fn worked(phrase: Phrase, figures: &[(Slot, Known, Kind)]) -> Msg {
    let needs = figures.iter().fold(Known::from(0.0), |all, figure| all + figure.1).needs;
    if needs.is_empty() {
        return phrase.msg().with_known_figures(figures);
    }
    let labels: Vec<_> =
        needs.fields(super::form::FORM).iter().map(|field| field.label()).collect();
    Phrase::REASON_MISSING.with_fields(labels)
}

/// Fa = Td · μ/rm · cos β. By our reading rm is half the spline's diameter less its module.
fn axial(Trial { code, duty, angle, .. }: &Trial) -> Option<Msg> {
    let (diameter, module) = code.shaft.spline?;
    let radius = (diameter - module) / 2.0;
    let friction = constant("splineFriction");
    let force =
        duty.td() * (friction * 1000.0 / radius) * angle.map(|angle| angle.to_radians().cos());
    Some(worked(
        Phrase::RESULT_AXIAL_VALUE,
        &[
            (Slot::FORCE, force, Force),
            (Slot::MU, friction.into(), Kind::Factor),
            (Slot::RM, radius.into(), Length),
        ],
    ))
}

/// The largest loads in a turn on the connected machine's bearings, a apart and b from the joint.
fn radial(trial: &Trial, values: &Values) -> Msg {
    let duty = trial.duty;
    let (a, radians) = (values.number(BEARING_SPAN_MM), trial.angle.map(f64::to_radians));
    let couple = duty.td() * radians.map(f64::tan) * 1000.0 / a;
    if values.choice(LAYOUT) != Some(Layout::W) {
        return worked(Phrase::RESULT_RADIAL_Z, &[(Slot::BOTH, couple, Force)]);
    }
    if trial.span().get().is_some_and(|span| span <= 0.0) {
        return Phrase::RESULT_NOT_TABULATED.msg();
    }
    let b = values.number(OVERHANG_MM);
    let side = duty.td() * radians.map(f64::sin) * 2000.0 / (trial.span() * a);
    let [far, near] = [side * b, side * (a + b)].map(|load| load.zip(couple, f64::max));
    worked(Phrase::RESULT_RADIAL_W, &[(Slot::FAR, far, Force), (Slot::NEAR, near, Force)])
}

/// A toothed face for the shaft's flange, from whichever of two tables has its diameter.
fn face(code: &Code, tables: [&str; 2]) -> Msg {
    let diameter = decimal::write(code.shaft.ends[Side::Driven].flange, 0);
    let row = tables.iter().find_map(|table| catalogue().tables.get(table).row(&diameter));
    row.map_or(Phrase::RESULT_NOT_TABULATED.msg(), |row| {
        Phrase::RESULT_FACE
            .with_teeth(row.text("z"))
            .with_outer_diameter(Quantity::mm(row.figure("D")))
            .with_cells(row, &[Slot::D, Slot::B, Slot::H])
    })
}

pub(super) fn results(trial: &Trial, values: &Values) -> Sheet {
    let code = &trial.code;
    let masses = masses(code);
    let kg = |mass: Option<f64>, decimals| {
        tabulated(mass.map(|kg| Quantity::new(kg, Mass).to_decimals(decimals)))
    };
    let own = code.shaft.row(code.shaft.table);
    let total = own.and_then(|row| row.number(&format!("{}.Lt", code.execution)));
    let large = code.shaft.row("table22").filter(|_| code.shaft.family == Family::Medium);
    let rows = [
        (Phrase::RESULT_WEIGHT, Some(kg(masses.weight, 1))),
        (
            Phrase::RESULT_INERTIA,
            Some(tabulated(masses.inertia.map(|j| Quantity::new(j, Inertia)))),
        ),
        (Phrase::RESULT_SPLINE_GREASE, code.is_telescopic().then(|| kg(masses.spline_grease, 2))),
        (Phrase::RESULT_BEARING_GREASE, Some(kg(masses.bearing_grease, 2))),
        (Phrase::RESULT_TOTAL_LENGTH, total.map(|mm| Msg::verbatim(Quantity::mm(mm)))),
        (Phrase::RESULT_AXIAL, axial(trial).filter(|_| code.is_telescopic())),
        (Phrase::RESULT_RADIAL, Some(radial(trial, values))),
        (Phrase::RESULT_HIRTH, Some(face(code, ["table23", "table24"]))),
        (Phrase::RESULT_DOG_TEETH, Some(face(code, ["table25", "table26"]))),
        (
            Phrase::RESULT_EXTRA_LARGE,
            large.map(|row| {
                Phrase::RESULT_EXTRA_LARGE_VALUE
                    .with_holes(row.text("i"))
                    .with_cells(row, &[Slot::A, Slot::B, Slot::H])
            }),
        ),
    ];
    let rows = rows.into_iter().filter_map(|(name, value)| Some((name.msg(), value?)));
    Sheet { title: Phrase::RESULT_TITLE.msg(), rows: rows.collect() }
}
