//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::catalogue;
use super::form::*;
use super::loads::{Factor, Method};
use super::rating::rated_angles;
use super::rules::{Gear, erratum};
use super::{Code, Stand, Trial};
use crate::base::form::Style;
use crate::base::prelude::*;
use crate::base::table::Erratum;
use crate::sizing::Echo;
use crate::sizing::rules::{Rules, Tried};

/// A factor that has a default, as the stand has it.
struct Assumable {
    field: &'static Field,
    used: Option<Quantity>,
    /// The catalogue's range.
    usual: Option<(f64, f64)>,
}

/// The factors that the stand's drive and method use.
fn factors(stand: &Stand) -> Vec<Assumable> {
    let used = |factor: &Factor| {
        let field = factor.field();
        let used = stand.case().factors[*factor].get().zip(field.kind());
        let used = used.map(|(used, kind)| Quantity::new(used, kind));
        Assumable { field, used, usual: factor.range(stand.mill) }
    };
    let is_used = |factor: &&Factor| stand.drive.uses(**factor, &stand.model.torques, stand.method);
    Factor::ALL.iter().filter(is_used).map(used).collect()
}

impl Assumable {
    fn message(&self, phrase: Phrase) -> Option<Msg> {
        let used = self.used?;
        let message = phrase.with_label(self.field.label()).with_value(used);
        let (min, max) = self.usual.unwrap_or_default();
        Some(
            message
                .with_min(Quantity { value: min, ..used })
                .with_max(Quantity { value: max, ..used }),
        )
    }

    fn is_unusual(&self) -> bool {
        self.used
            .zip(self.usual)
            .is_some_and(|(used, (min, max))| used.value < min || used.value > max)
    }
}

/// The defaults that stand in for empty fields.
pub fn assumptions(values: &Values, stand: &Stand) -> Vec<Msg> {
    let assumed = factors(stand).into_iter().filter(|factor| values.is_empty(factor.field));
    assumed.filter_map(|factor| factor.message(Phrase::ASSUMED)).collect()
}

/// Offers the offset's angle for the field, where that is empty or holds a smaller one.
fn angle_estimate(trial: &Trial) -> Option<Note> {
    let geometry = &trial.model().geometry;
    let exact = geometry.of_offset(trial.shortest_span())?.get().filter(|angle| *angle < 89.0)?;
    let phrase = match geometry.stated_angle.map(Known::get) {
        Some(Some(typed)) if typed >= exact => return None,
        Some(Some(_)) => Phrase::NOTE_ANGLE_SMALLER,
        Some(None) => Phrase::NOTE_ANGLE_ESTIMATE,
        None => Phrase::NOTE_ANGLE_USED,
    };
    let angle = Quantity::deg((exact * 100.0).ceil() / 100.0);
    let changes = vec![(LOAD_ANGLE_DEG, unambiguous(angle.value))];
    let fix = Fix { label: Phrase::FIX_ANGLE.with_angle(angle), changes };
    Some(Note { message: phrase.with_angle(angle), fix: Some(fix) })
}

/// What the fields say back as they are typed.
pub(super) fn echoes(trial: &Trial, values: &Values) -> Vec<Echo> {
    let stand = trial.stand;
    let mut echoes = Vec::new();
    for factor in factors(stand) {
        let phrase = match (values.is_empty(factor.field), factor.usual) {
            (true, Some(_)) => Phrase::ECHO_ASSUMED_IN_RANGE,
            (true, None) => Phrase::ECHO_ASSUMED,
            _ if factor.is_unusual() => Phrase::ECHO_UNUSUAL,
            _ => continue,
        };
        echoes.extend(factor.message(phrase).map(|message| Echo::new(factor.field, message)));
    }
    if let Some((typed, read)) =
        values.number(TAF_PCT).get().zip(stand.case().factors[Factor::Taf].get())
    {
        let phrase = if typed <= Style::LARGEST_FACTOR {
            Phrase::ECHO_TAF_FACTOR
        } else {
            Phrase::ECHO_TAF_PERCENT
        };
        let message = phrase.with_percent(Quantity::percent(read));
        echoes.push(Echo::new(TAF_PCT, message.with_factor(Quantity::factor(read / 100.0))));
    }
    if let Some(speed) = stand.speed().get() {
        let step_up = values.number(GEAR_RATIO).get().is_some_and(|ratio| ratio < 1.0);
        let message =
            Msg::from(if step_up { Phrase::ECHO_STEP_UP } else { Phrase::ECHO_SPINDLE_SPEED });
        echoes.push(Echo::new(GEAR_RATIO, message.with_speed(Quantity::rpm(speed))));
    }
    echoes.extend(angle_estimate(trial).map(|note| Echo { field: LOAD_ANGLE_DEG, note }));
    echoes
}

/// What a material suits, by the matrix of the catalogue or of the leaflet.
fn suitability(material: char, source: &str) -> Option<Msg> {
    let rows = catalogue().tables.get("suitability").rows();
    let rows = rows.filter(|row| row.key() == source && row.letter("material") == Some(material));
    let classes: Vec<_> = rows
        .map(|row| {
            Prefix::SUITS.at(row.text("criterion")).with_class(Prefix::CLASS.at(row.text("class")))
        })
        .collect();
    let message = Prefix::NOTE_SUITS.at(source).with_material(material);
    (!classes.is_empty()).then(|| message.with_classes(classes))
}

/// Where the leaflet would fail a design that the full method does not. The reverse is a check.
fn by_leaflet(trial: &Trial) -> Option<Msg> {
    let short = trial.by_method(Method::Leaflet);
    if short.is_outside_leaflet() || Gear::checks(trial).iter().any(Check::fails) {
        return None;
    }
    let failing = Gear::checks(&short).into_iter().filter(Check::fails);
    let titles: Vec<_> = failing.map(|check| check.id.title()).collect();
    (!titles.is_empty()).then(|| Phrase::NOTE_LEAFLET_FAILS.with_checks(titles))
}

/// Advice on the stand and on the arrangement, whatever the size.
pub(super) fn stand_notes(code: &Code, values: &Values, stand: &Stand) -> Vec<Note> {
    let trial = Trial::new(*code, stand);
    let is_unmet = |id| {
        Gear::named(id)
            .and_then(|rule| rule.apply(&trial))
            .is_some_and(|c| c.status != Status::Pass)
    };
    let high_angle = catalogue().tables.constant("highAngleAboveDeg");
    let share_is_used = stand.drive.uses(Factor::Share, &stand.model.torques, stand.method);
    let advice = [
        (Phrase::NOTE_TOO_STEEP, trial.angle().exceeds(rated_angles().1)),
        (
            Phrase::NOTE_HIGH_ANGLE,
            trial.angle().exceeds(high_angle) && !code.heads().iter().all(|h| h.high_angle),
        ),
        (Phrase::NOTE_ROLL_CHANGE, !values.is_empty(ROLL_CHANGE_ANGLE_DEG)),
        (Phrase::NOTE_OVERLOAD, is_unmet(CheckId::SHEAR_PINS)),
        (Phrase::NOTE_STIFFNESS, is_unmet(CheckId::STIFF_SHAFT)),
        (Phrase::NOTE_VERTICAL, is_unmet(CheckId::VERTICAL_STAND)),
        (Phrase::NOTE_OIL, is_unmet(CheckId::OIL_FEED)),
        (Phrase::NOTE_TWIN_SHARE, !share_is_used && !values.is_empty(TORQUE_SHARE_PCT)),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        note.0
            .with_high_angle(Quantity::deg(high_angle))
            .with_last_angle(Quantity::deg(rated_angles().1))
    });
    let unusual = factors(stand).into_iter().filter(Assumable::is_unusual);
    let unusual = unusual.filter_map(|factor| factor.message(Phrase::NOTE_UNUSUAL));
    stand.model.governing(trial.loads()).chain(advice).chain(unusual).map(Note::from).collect()
}

/// Every note on a design.
pub fn notes(code: &Code, values: &Values, stand: &Stand) -> Vec<Note> {
    let trial = Trial::new(*code, stand);
    let sized = [
        erratum(code).map(Erratum::message),
        by_leaflet(&trial),
        suitability(code.material, "catalogue"),
        suitability(code.material, "leaflet"),
    ];
    let mut notes = stand_notes(code, values, stand);
    notes.extend(angle_estimate(&trial));
    notes.extend(sized.into_iter().flatten().map(Note::from));
    notes
}
