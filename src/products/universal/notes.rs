//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::{SINGLE_JOINT, catalogue, constant, limits};
use super::factors::uses;
use super::form::PRESET;
use super::kinds::Family;
use super::side::Side;
use super::trial::Trial;
use crate::base::check::Note;
use crate::base::form::{Known, Values};
use crate::base::quantity::Quantity;
use crate::base::table::Erratum;
use crate::base::text::Msg;
use crate::sizing::Echo;

/// Each factor that a guided choice stands in for, with its value.
fn guided(trial: &Trial, values: &Values) -> Vec<(&'static str, Msg)> {
    let factors = trial.case.factors.keyed(trial.angle).into_iter();
    let chosen =
        factors.filter(|(key, _)| values.is_empty(key) && uses(key, &trial.duty.model.torques));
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
pub(super) fn assumptions(trial: &Trial, values: &Values) -> Vec<Msg> {
    let labelled = |(key, text): (&str, Msg)| {
        Msg::new("labelled").with("label", values.field(key).label()).with("text", text)
    };
    let preset: Vec<_> = presets(values).map(labelled).collect();
    let preset =
        (!preset.is_empty()).then(|| Msg::new("universal.assumed.preset").with("parts", preset));
    let mut all: Vec<_> =
        preset.into_iter().chain(guided(trial, values).into_iter().map(labelled)).collect();
    let life_applies = trial.angle.get().is_some_and(|angle| angle >= limits().life_from);
    let defaults = [
        ("shortPeaks", !values.flag("longPeaks")),
        ("electric", life_applies && values.is_empty("driver")),
    ];
    all.extend(
        defaults.iter().filter(|default| default.1).map(|d| Msg::at(&["universal.assumed", d.0])),
    );
    all
}

pub(super) fn echoes(trial: &Trial, values: &Values) -> Vec<Echo> {
    let mut echoes: Vec<_> =
        guided(trial, values).into_iter().map(|(key, text)| Echo::new(key, text)).collect();
    if let Some(angle) =
        trial.angle.get().filter(|angle| values.number("angleDeg").get() != Some(*angle))
    {
        echoes.push(Echo::new(
            "angleDeg",
            Msg::new("universal.echo.angle").with("angle", Quantity::deg(angle)),
        ));
    }
    let assumed = |(key, option)| Echo::new(key, Msg::new("echo.assumed").with("value", option));
    echoes.extend(presets(values).map(assumed));
    echoes
}

/// The remarks on the doubtful cells that a design uses.
fn doubts(trial: &Trial) -> Vec<Msg> {
    let (code, shaft) = (trial.code, trial.code.shaft);
    let mut cells = vec![
        (shaft.table, format!("{}.Lt", code.execution)),
        (shaft.table, "A".into()),
        ("table27", format!("{}.Ma", shaft.series)),
        ("table39", code.type_name() + ".J"),
    ];
    cells.extend(
        Side::BOTH.into_iter().filter_map(|end| Some((trial.flange(end)?.table, "V".into()))),
    );
    let size = shaft.size.to_string();
    let errata = catalogue().tables.errata.iter().filter(|erratum| {
        erratum.row == size
            && cells.iter().any(|cell| (cell.0, cell.1.as_str()) == (erratum.table, erratum.column))
    });
    errata.map(Erratum::message).collect()
}

/// Every note on a design, or while it is not sized on the duty alone.
pub(super) fn notes(trial: &Trial, is_sized: bool, values: &Values) -> Vec<Note> {
    let (duty, code) = (trial.duty, is_sized.then_some(&trial.code));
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
        ("unusualKs", trial.case.factors.ks.get().is_some_and(|ks| ks < least || ks > most)),
        ("friction", code.is_some_and(|code| code.shaft.bolting.is_some())),
        ("lowKl", low_kl),
        ("noLifeCheck", trial.angle.get().is_some_and(|angle| angle < limits().life_from)),
        ("noCentres", duty.room_needs.is_empty() && duty.room.iter().all(Option::is_none)),
        ("noDriveCentres", duty.room[Side::Driven].is_some() && duty.room[Side::Drive].is_none()),
        (
            "noDrivenCentres",
            duty.room_needs.is_empty()
                && duty.room[Side::Driven].is_none()
                && duty.room[Side::Drive].is_some(),
        ),
        ("fixed", code.is_some_and(|code| !code.is_telescopic() && code.execution != SINGLE_JOINT)),
        ("singleJoint", code.is_some_and(|code| code.execution == SINGLE_JOINT)),
        ("vertical", code.is_some_and(|code| code.shaft.family == Family::Vertical)),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        Msg::at(&["universal.note", note.0])
            .with("min", Quantity::factor(least))
            .with("max", Quantity::factor(most))
            .with("angle", Quantity::deg(limits().life_from))
    });
    code.map(|_| doubts(trial))
        .unwrap_or_default()
        .into_iter()
        .chain(duty.model.governing(&trial.case.loads))
        .chain(advice)
        .map(Note::from)
        .collect()
}
