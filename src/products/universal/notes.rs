//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::{SINGLE_JOINT, catalogue, constant, limits};
use super::factors::uses;
use super::form::*;
use super::kinds::Family;
use super::{Side, Trial};
use crate::base::prelude::*;
use crate::base::table::Erratum;
use crate::sizing::Echo;

/// Each factor that a guided choice stands in for, with its value.
fn guided(trial: &Trial, values: &Values) -> Vec<(&'static Field, Msg)> {
    let factors = trial.case.factors.by_field(trial.angle).into_iter();
    let chosen = factors
        .filter(|(field, _)| values.is_empty(field) && uses(field, &trial.duty.model.torques));
    let word = |(field, used): (&'static Field, Known)| {
        Some((
            field,
            Prefix::UNIVERSAL_GUIDED.at(field.key).with_value(Quantity::factor(used.get()?)),
        ))
    };
    chosen.filter_map(word).collect()
}

/// Each choice that the application presets, with its option.
fn presets(values: &Values) -> impl Iterator<Item = (&'static Field, Msg)> {
    let preset = PRESET.into_iter().filter(|field| values.is_preset(field));
    preset.filter_map(|field| Some((field, field.show(values.value(field)?))))
}

/// The figures that stand in for empty fields.
pub(super) fn assumptions(trial: &Trial, values: &Values) -> Vec<Msg> {
    let labelled = |(field, text): (&Field, Msg)| Msg::labelled(field.label(), text);
    let preset: Vec<_> = presets(values).map(labelled).collect();
    let preset = (!preset.is_empty()).then(|| Phrase::UNIVERSAL_ASSUMED_PRESET.with_parts(preset));
    let mut all: Vec<_> =
        preset.into_iter().chain(guided(trial, values).into_iter().map(labelled)).collect();
    let life_applies = trial.angle.get().is_some_and(|angle| angle >= limits().life_from);
    let defaults = [
        (Phrase::UNIVERSAL_ASSUMED_SHORT_PEAKS, !values.flag(LONG_PEAKS)),
        (Phrase::UNIVERSAL_ASSUMED_ELECTRIC, life_applies && values.is_empty(DRIVER)),
    ];
    all.extend(defaults.iter().filter(|default| default.1).map(|d| d.0.msg()));
    all
}

pub(super) fn echoes(trial: &Trial, values: &Values) -> Vec<Echo> {
    let mut echoes: Vec<_> =
        guided(trial, values).into_iter().map(|(field, text)| Echo::new(field, text)).collect();
    if let Some(angle) =
        trial.angle.get().filter(|angle| values.number(ANGLE_DEG).get() != Some(*angle))
    {
        echoes.push(Echo::new(
            ANGLE_DEG,
            Phrase::UNIVERSAL_ECHO_ANGLE.with_angle(Quantity::deg(angle)),
        ));
    }
    let assumed = |(field, option)| Echo::new(field, Phrase::ECHO_ASSUMED.with_value(option));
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
    let low_kl = values.number(LIFE_FACTOR).get().zip(values.text(SERVICE)).is_some_and(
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
        (Phrase::UNIVERSAL_NOTE_CARRIED_OVER, values.flag(CARRIED_OVER)),
        (
            Phrase::UNIVERSAL_NOTE_UNUSUAL_KS,
            trial.case.factors.ks.get().is_some_and(|ks| ks < least || ks > most),
        ),
        (Phrase::UNIVERSAL_NOTE_FRICTION, code.is_some_and(|code| code.shaft.bolting.is_some())),
        (Phrase::UNIVERSAL_NOTE_LOW_KL, low_kl),
        (
            Phrase::UNIVERSAL_NOTE_NO_LIFE_CHECK,
            trial.angle.get().is_some_and(|angle| angle < limits().life_from),
        ),
        (
            Phrase::UNIVERSAL_NOTE_NO_CENTRES,
            duty.room_needs.is_empty() && duty.room.iter().all(Option::is_none),
        ),
        (
            Phrase::UNIVERSAL_NOTE_NO_DRIVE_CENTRES,
            duty.room[Side::Driven].is_some() && duty.room[Side::Drive].is_none(),
        ),
        (
            Phrase::UNIVERSAL_NOTE_NO_DRIVEN_CENTRES,
            duty.room_needs.is_empty()
                && duty.room[Side::Driven].is_none()
                && duty.room[Side::Drive].is_some(),
        ),
        (
            Phrase::UNIVERSAL_NOTE_FIXED,
            code.is_some_and(|code| !code.is_telescopic() && code.execution != SINGLE_JOINT),
        ),
        (
            Phrase::UNIVERSAL_NOTE_SINGLE_JOINT,
            code.is_some_and(|code| code.execution == SINGLE_JOINT),
        ),
        (
            Phrase::UNIVERSAL_NOTE_VERTICAL,
            code.is_some_and(|code| code.shaft.family == Family::Vertical),
        ),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        note.0
            .with_min(Quantity::factor(least))
            .with_max(Quantity::factor(most))
            .with_angle(Quantity::deg(limits().life_from))
    });
    code.map(|_| doubts(trial))
        .unwrap_or_default()
        .into_iter()
        .chain(duty.model.governing(&trial.case.loads))
        .chain(advice)
        .map(Note::from)
        .collect()
}
