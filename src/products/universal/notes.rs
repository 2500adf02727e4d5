//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::{catalogue, constant, limits};
use super::code::Code;
use super::duty::Duty;
use super::form::PRESET;
use super::loads::{Drive, Sourced};
use super::side::Side;
use crate::base::check::Note;
use crate::base::form::{Known, Values};
use crate::base::quantity::Quantity;
use crate::base::table::Erratum;
use crate::base::text::Msg;
use crate::sizing::Echo;

/// Each factor that a guided choice stands in for, with its value.
fn guided(values: &Values, duty: &Duty) -> Vec<(&'static str, Msg)> {
    let factors = duty.loads.factors.keyed().into_iter();
    let chosen = factors.filter(|(key, _)| values.is_empty(key) && Drive(values).uses(key));
    let word = |(key, used): (&'static str, Known)| {
        Some((
            key,
            Msg::at(&["universal.guided", key]).with("value", Quantity::factor(used.get()?)),
        ))
    };
    chosen.filter_map(word).collect()
}

/// Each choice that the application presets, with its option.
fn presets(values: &Values) -> impl Iterator<Item = (&'static str, Msg)> {
    let preset = PRESET.into_iter().filter(|key| values.is_preset(key));
    preset.filter_map(|key| Some((key, values.field(key).show(values.value(key)?))))
}

/// The figures that stand in for empty fields.
pub fn assumptions(values: &Values, duty: &Duty) -> Vec<Msg> {
    let labelled = |(key, text): (&str, Msg)| {
        Msg::new("labelled").with("label", values.field(key).label()).with("text", text)
    };
    let preset: Vec<_> = presets(values).map(labelled).collect();
    let preset =
        (!preset.is_empty()).then(|| Msg::new("universal.assumed.preset").with("parts", preset));
    let mut all: Vec<_> =
        preset.into_iter().chain(guided(values, duty).into_iter().map(labelled)).collect();
    let life_applies = duty.angle.get().is_some_and(|angle| angle >= limits().life_from);
    let defaults = [
        ("shortPeaks", !values.flag("longPeaks")),
        ("electric", life_applies && values.is_empty("driver")),
    ];
    all.extend(
        defaults.iter().filter(|default| default.1).map(|d| Msg::at(&["universal.assumed", d.0])),
    );
    all
}

pub(super) fn echoes(values: &Values, duty: &Duty) -> Vec<Echo> {
    let mut echoes: Vec<_> =
        guided(values, duty).into_iter().map(|(key, text)| Echo::new(key, text)).collect();
    if let Some(angle) =
        duty.angle.get().filter(|angle| values.number("angleDeg").get() != Some(*angle))
    {
        echoes.push(Echo::new(
            "angleDeg",
            Msg::new("universal.echo.angle").with("angle", Quantity::deg(angle)),
        ));
    }
    let assumed = |(key, option)| Echo::new(key, Msg::new("echo.assumed").with("value", option));
    echoes.extend(presets(values).map(assumed));
    echoes.extend(Echo::of_conflict(&duty.conflicts));
    echoes
}

/// The remarks on the doubtful cells that a design uses.
fn doubts(code: &Code, duty: &Duty) -> Vec<Msg> {
    let shaft = code.shaft;
    let mut cells = vec![
        (shaft.table, format!("{}.Lt", code.execution)),
        (shaft.table, "A".into()),
        ("table27", format!("{}.Ma", shaft.series)),
        ("table39", code.type_name() + ".J"),
    ];
    cells.extend(
        duty.flange_styles
            .iter()
            .filter_map(|style| Some((shaft.flange(style)?.table, "V".into()))),
    );
    let size = shaft.size.to_string();
    let errata = catalogue().tables.errata.iter().filter(|erratum| {
        erratum.row == size
            && cells.iter().any(|cell| (cell.0, cell.1.as_str()) == (erratum.table, erratum.column))
    });
    errata.map(Erratum::message).collect()
}

/// Which of two figures for one load the checks use.
fn governing(values: &Values, duty: &Duty) -> impl Iterator<Item = Msg> {
    let larger = |worked: Option<Known>, given: Option<Sourced>, keys: [&'static str; 2]| {
        let (figure, given) = (worked?.get()?, given?);
        let message = Msg::at(&["universal.note", keys[usize::from(given.governs(worked))]]);
        let message = message
            .with("source", values.field(given.key).label())
            .with("worked", Quantity::knm(figure));
        Some(message.with("given", Quantity::knm(given.torque.get()?)))
    };
    let loads = &duty.loads;
    // A carried-over motor only repeats the power.
    let other =
        loads.other.filter(|other| other.key == "torqueKnm" || other.governs(loads.of_power));
    let td = larger(loads.of_power, other, ["powerGoverns", "torqueGoverns"]);
    td.into_iter().chain(larger(
        loads.factored_peak,
        loads.known_peak,
        ["ksGoverns", "peakGoverns"],
    ))
}

/// Every note on a design, or with `None` on the duty alone.
pub fn notes(code: Option<&Code>, values: &Values, duty: &Duty) -> Vec<Note> {
    let (least, most) = (constant("ksMin"), constant("ksMax"));
    let low_kl = values.number("lifeFactor").get().zip(values.text("service")).is_some_and(
        |(typed, service)| {
            catalogue()
                .tables
                .get("table32")
                .curve("deg", service)
                .iter()
                .all(|point| typed < point.1)
        },
    );
    let advice = [
        ("carriedOver", values.flag("carriedOver")),
        ("unusualKs", duty.loads.factors.ks.get().is_some_and(|ks| ks < least || ks > most)),
        (
            "reversals",
            values.text("driveClass") == Some("H") && values.text("load") == Some("pulsating"),
        ),
        ("friction", code.is_some_and(|code| code.shaft.bolting.is_some())),
        ("lowKl", low_kl),
        ("noLifeCheck", duty.angle.get().is_some_and(|angle| angle < limits().life_from)),
        ("noCentres", duty.centres.iter().all(Option::is_none)),
        (
            "noDriveCentres",
            duty.centres[Side::Driven].is_some() && duty.centres[Side::Drive].is_none(),
        ),
        (
            "noDrivenCentres",
            duty.centres[Side::Driven].is_none() && duty.centres[Side::Drive].is_some(),
        ),
        ("fixed", code.is_some_and(|code| !code.is_telescopic() && code.execution != 'K')),
        ("singleJoint", code.is_some_and(|code| code.execution == 'K')),
        ("vertical", code.is_some_and(|code| code.shaft.family == "vertical")),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        Msg::at(&["universal.note", note.0])
            .with("min", Quantity::factor(least))
            .with("max", Quantity::factor(most))
            .with("angle", Quantity::deg(limits().life_from))
    });
    code.map(|code| doubts(code, duty))
        .unwrap_or_default()
        .into_iter()
        .chain(governing(values, duty))
        .chain(advice)
        .map(Note::from)
        .collect()
}
