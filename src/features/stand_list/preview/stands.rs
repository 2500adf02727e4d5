//! The first stands as they were read, each with the torque and the speed that a wrong unit would distort.

use super::model::Stands;
use super::more;
use crate::base::prelude::*;
use crate::features::stand_list::export::header;
use crate::features::stand_list::read::Row;
use crate::features::stand_list::target::{Target, all_fields};
use crate::products::{ProductKind, product_of};
use crate::sizing::fields::NAME;

const SHOWN: usize = 30;

/// A stand's continuous torque in one spindle, and its roll's speeds.
fn loads(row: &Row, locale: &Locale) -> [String; 2] {
    let product = product_of(&row.entries);
    let number = |figure: Known, kind| {
        figure.get().map(|value| locale.number(Quantity::new(value, kind).to_decimals(1)))
    };
    let base = product.stand_model(&row.entries).map(|model| model.speeds.base.value);
    let drive = product.drive(&row.entries);
    let mut speeds: Vec<_> = base
        .into_iter()
        .chain([drive.top_speed])
        .filter_map(|own| number(own, Kind::Speed))
        .collect();
    speeds.dedup();
    [number(drive.torque, Kind::Torque).unwrap_or_default(), speeds.join(" – ")]
}

pub(crate) fn first(rows: &[Row], locale: &Locale) -> Stands {
    let shown = &rows[..rows.len().min(SHOWN)];
    let mut fields = all_fields();
    fields.retain(|field| field.key == NAME.key || shown.iter().any(|row| row.gives(field)));
    let coded = shown.iter().any(|row| row.code.is_some());
    let mixed = shown.iter().any(|row| !ProductKind::of(&row.entries).is_usual());
    let others =
        [(mixed, Target::Product), (coded, Target::Code)].into_iter().filter(|other| other.0);
    let head = fields.iter().map(|field| header(field, locale));
    let mut head: Vec<_> = head.chain(others.map(|other| locale.say(&other.1.label()))).collect();
    let of_loads = [(Phrase::SHEET_TORQUE, Kind::Torque), (Phrase::SHEET_ROLL_SPEED, Kind::Speed)];
    head.splice(1..1, of_loads.map(|(key, kind)| locale.say(&key.with_unit(locale.unit(kind)))));
    let cells = |row: &Row| {
        let cells = fields.iter().map(|field| {
            let text = if row.gives(field) { row.entries.get(field) } else { "" };
            match (field.quantity(text), field.read(text)) {
                (Some(quantity), _) => locale.number(quantity),
                (_, Some(Ok(value))) => excerpt(&locale.say(&field.show(&value))),
                _ => String::new(),
            }
        });
        let cells = cells.chain(mixed.then(|| locale.say(&ProductKind::of(&row.entries).title())));
        let mut cells: Vec<_> =
            cells.chain(coded.then(|| row.code.clone().unwrap_or_default())).collect();
        cells.splice(1..1, loads(row, locale));
        cells
    };
    Stands {
        head,
        rows: shown.iter().map(cells).collect(),
        more: more(rows.len() - shown.len(), locale),
    }
}
