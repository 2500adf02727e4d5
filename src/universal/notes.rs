//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::{catalogue, constant};
use super::{Code, Duty};
use crate::check::Note;
use crate::form::Values;
use crate::product::Echo;
use crate::quantity::Quantity;
use crate::text::Msg;

/// Each factor that a guided choice stands in for, with its value.
fn guided(values: &Values, duty: &Duty) -> Vec<(&'static str, Msg)> {
    let factors = [
        ("distributionFactor", duty.z),
        ("overloadFactor", duty.ks),
        ("serviceFactor", duty.sf),
        ("lifeFactor", duty.kl),
    ];
    let chosen = factors.into_iter().filter(|factor| values.is_empty(factor.0));
    let word = |(key, used): (&'static str, crate::form::Known)| {
        Some((
            key,
            Msg::at(&["universal.guided", key]).with("value", Quantity::factor(used.get()?)),
        ))
    };
    chosen.filter_map(word).collect()
}

/// The figures that stand in for empty fields.
pub fn assumptions(values: &Values, duty: &Duty) -> Vec<Msg> {
    let labelled = |(key, text): (&str, Msg)| {
        Msg::new("labelled").with("label", values.field(key).label()).with("text", text)
    };
    let mut all: Vec<_> = guided(values, duty).into_iter().map(labelled).collect();
    let life_applies = duty.angle.get().is_some_and(|angle| angle >= duty.limits.life_from);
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
    errata.map(crate::table::Erratum::message).collect()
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
        ("unusualKs", duty.ks.get().is_some_and(|ks| ks < least || ks > most)),
        ("lowKl", low_kl),
        ("noLifeCheck", duty.angle.get().is_some_and(|angle| angle < duty.limits.life_from)),
        ("noCentres", duty.centres[1].is_none()),
        ("noDrivenCentres", duty.centres[0].is_none() && duty.centres[1].is_some()),
        ("fixed", code.is_some_and(|code| !code.is_telescopic() && code.execution != 'K')),
        ("singleJoint", code.is_some_and(|code| code.execution == 'K')),
        ("vertical", code.is_some_and(|code| code.shaft.family == "vertical")),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        Msg::at(&["universal.note", note.0])
            .with("min", Quantity::factor(least))
            .with("max", Quantity::factor(most))
            .with("angle", Quantity::deg(duty.limits.life_from))
    });
    code.map(|code| doubts(code, duty))
        .unwrap_or_default()
        .into_iter()
        .chain(advice)
        .map(Note::from)
        .collect()
}
