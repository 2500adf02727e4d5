//! The factors K2 and K3 against the angle, with a stand's working point.

use crate::base::prelude::*;
use crate::base::table::interpolate;
use crate::formats::drawing::{Axis, Plot, Series, State};
use crate::products::gear::catalogue::catalogue;
use crate::products::gear::rating::{k2, k3};
use crate::sizing::reference::{FactorPlot, Selection};

/// The curve through a column's rows, as the checks read it.
fn series(table: &str, column: &str, factor: &dyn Fn(f64) -> Option<f64>) -> Series {
    let rows = catalogue().tables.get(table).curve("deg", column);
    let steps = rows.windows(2).flat_map(|pair| {
        (0..8).map(|step| pair[0].0 + (pair[1].0 - pair[0].0) * f64::from(step) / 8.0)
    });
    let angles = steps.chain(rows.last().map(|row| row.0));
    Series {
        line: angles.filter_map(|angle| Some([angle, factor(angle)?])).collect(),
        dots: rows.iter().map(|&(angle, value)| [angle, value]).collect(),
        ..Series::default()
    }
}

fn leaflet_k2(angle: f64) -> Option<f64> {
    let rows = catalogue().tables.get("leaflet-k2").curve("deg", "K2");
    interpolate(&rows, angle.max(rows.first()?.0), |angle| angle)
}

fn materials(chosen: Option<char>) -> Vec<Series> {
    let curve = |letter: char| Series {
        name: letter.into(),
        state: if chosen == Some(letter) { State::Lit } else { State::Normal },
        ..series("tab02", &letter.to_string(), &|angle| k2(letter, angle))
    };
    catalogue().materials.iter().map(|material| curve(material.letter)).collect()
}

/// The plot of a table, if it has one.
pub(crate) fn plot(table: &str, selection: &Selection, locale: &Locale) -> Option<FactorPlot> {
    let Selection { material, angle, .. } = *selection;
    let angle = angle.filter(|_| table == "tab03" || selection.touches(table));
    let (symbol, series, value) = match table {
        "tab02" => ("K2", materials(material), material.zip(angle).and_then(|(m, a)| k2(m, a))),
        "leaflet-k2" => ("K2", vec![series(table, "K2", &leaflet_k2)], angle.and_then(leaflet_k2)),
        "tab03" => ("K3", vec![series(table, "K3", &k3)], angle.and_then(k3)),
        _ => return None,
    };
    let point = angle.zip(value).map(<[f64; 2]>::from);
    let said = |phrase: Phrase| phrase.with_symbol(symbol);
    let with_value =
        |phrase, value| said(phrase).with_value(Quantity::factor(value).to_decimals(3));
    let mut caption = vec![Prefix::CATALOGUE_PLOT.at(symbol)];
    caption.extend(angle.map(|angle| {
        let line = value.map(|value| with_value(Phrase::CATALOGUE_PLOT_POINT, value));
        line.unwrap_or(said(Phrase::CATALOGUE_PLOT_BEYOND)).with_angle(Quantity::deg(angle))
    }));
    let degrees = |value| locale.quantity(Quantity::deg(value));
    let factor = |value| locale.number(Quantity::factor(value));
    let plot = Plot {
        x: Axis {
            title: locale.text(Phrase::CATALOGUE_COLUMN_DEG),
            from_zero: true,
            figure: &degrees,
        },
        y: Axis { title: symbol.into(), from_zero: symbol == "K3", figure: &factor },
        series,
        mark: point
            .map(|point| (point, locale.say(&with_value(Phrase::CATALOGUE_PLOT_MARK, point[1])))),
    };
    Some(FactorPlot {
        drawing: plot.draw(),
        #[cfg(test)]
        point,
        caption,
    })
}
