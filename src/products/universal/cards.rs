//! The picture cards: each option tried against the duty.

use super::catalogue::{Shaft, catalogue};
use super::form::*;
use super::kinds::{Family, FlangeStyle};
use super::part::BORES;
use super::parts_list::bore_design;
use super::rules::{Universal, findings};
use super::{Design, Side, drawing};
use crate::base::prelude::*;
use crate::formats::drawing::Drawing;
use crate::sizing::Card;
use crate::sizing::rules::{Rules, Topic};

pub(super) fn execution_name(shaft: &Shaft, execution: char) -> Msg {
    // Only these two mean something else in one family than in the others.
    let special = shaft.family == Family::Vertical || (shaft.series, execution) == ('S', 'J');
    let family = if special { Prefix::unchecked(shaft.family.name()) } else { Prefix::EXECUTION };
    family.at(&execution.to_string())
}

/// The worst that an option would bring about among the checks that concern it.
fn warning(picker: &Field, tried: &Entries) -> Option<(Status, Msg)> {
    let design = Design::new(tried);
    let concerns = |id: CheckId, status| match picker {
        SERIES => {
            let is_of_series = Universal::is_about(id, &[Topic::Angle, Topic::Range, Topic::Space]);
            status == Status::Fail || is_of_series
        }
        EXECUTION => Universal::is_about(id, &[Topic::Length]),
        _ => id.name() == picker.key,
    };
    let checks = design.checks();
    let first =
        |status| checks.iter().find(|check| check.status == status && concerns(check.id, status));
    let check = first(Status::Fail).or(first(Status::Refer))?;
    let finding = findings(&design.current.code, &design.duty, &[*check]).pop()?;
    Some((check.status, finding.message))
}

pub(super) fn cards(picker: &'static Field, entries: &Entries) -> Vec<Card> {
    let design = Design::new(entries);
    let shaft = design.current.code.shaft;
    let is_bore = Side::BOTH.iter().any(|end| end.fields().bore == picker);
    let card = |symbol: String, name: Msg, picture: Drawing, chosen: bool, changes: Changes| {
        let tried = if chosen { entries.clone() } else { entries.changed(&changes) };
        let warning = if is_bore { None } else { warning(picker, &tried) };
        let detail = (picker == SERIES).then(|| name.clone().then(Suffix::DETAIL));
        Card { symbol, name, detail, picture, chosen, changes, warning }
    };
    let free = (CODE_LENGTHS, String::new());
    let mut cards = Vec::new();
    if picker == SERIES {
        let chosen = if design.picked { Some(shaft.series) } else { design.series };
        let any = vec![(SERIES, String::new()), (SHAFT_SIZE, String::new()), free.clone()];
        cards.push(card(
            "A–J".into(),
            Phrase::SERIES_ANY.msg(),
            drawing::series(shaft.series),
            chosen.is_none(),
            any,
        ));
        for &series in &catalogue().series {
            // A picked size is kept where the series has it.
            let same =
                catalogue().shaft(series, shaft.size).filter(|_| design.picked).map(Shaft::name);
            let changes =
                vec![(SERIES, series.into()), (SHAFT_SIZE, same.unwrap_or_default()), free.clone()];
            let name = Prefix::SERIES.at(&series.to_string());
            cards.push(card(
                series.into(),
                name,
                drawing::series(series),
                chosen == Some(series),
                changes,
            ));
        }
    } else if picker == EXECUTION {
        for execution in shaft.executions.chars() {
            let symbol: String = [shaft.series, execution].iter().collect();
            // The cards are this series', so choosing one keeps to it.
            let changes =
                vec![(SHAFT_TYPE, symbol.clone()), (SERIES, shaft.series.into()), free.clone()];
            let (name, picture) =
                (execution_name(shaft, execution), drawing::execution(shaft.series, execution));
            cards.push(card(
                symbol,
                name,
                picture,
                execution == design.current.code.execution,
                changes,
            ));
        }
    } else if let Some(end) = Side::BOTH.into_iter().find(|end| end.fields().style == picker) {
        for &style in FlangeStyle::ALL {
            let symbol = shaft.flange(style).map_or("–", |flange| flange.kind).into();
            let (name, chosen) =
                (Prefix::FLANGE_STYLE.at(style.name()), style == design.trial().styles[end]);
            cards.push(card(
                symbol,
                name,
                drawing::companion(style),
                chosen,
                vec![(picker, style.name().into())],
            ));
        }
    } else if is_bore {
        for bore in 1..=BORES {
            let symbol = format!("{bore:02}");
            let (name, chosen) =
                (Prefix::BORE_DESIGN.at(&symbol), bore == bore_design(entries, picker));
            cards.push(card(
                symbol.clone(),
                name,
                drawing::bore(bore),
                chosen,
                vec![(picker, symbol)],
            ));
        }
    }
    cards
}
