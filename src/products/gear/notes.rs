//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::catalogue;
use super::code::Code;
use super::loads::{Factor, LARGEST_TAF_FACTOR, Method};
use super::rating::rated_angles;
use super::rules::{Gear, erratum};
use super::stand::Stand;
use super::trial::Trial;
use crate::base::check::{Check, Fix, Note, Status};
use crate::base::form::{Choice, Known, Values, unambiguous};
use crate::base::quantity::Quantity;
use crate::base::table::Erratum;
use crate::base::text::Msg;
use crate::sizing::Echo;
use crate::sizing::rules::{Rules, Tried};

/// A factor that has a default, as the stand has it.
struct Assumable {
    key: &'static str,
    used: Option<Quantity>,
    /// The catalogue's range.
    usual: Option<(f64, f64)>,
}

/// The factors that the stand's drive and method use.
fn factors(values: &Values, stand: &Stand) -> Vec<Assumable> {
    let used = |factor: &Factor| {
        let key = factor.name();
        let used = stand.case().factors[*factor].get().zip(values.field(key).kind());
        let used = used.map(|(used, kind)| Quantity::new(used, kind));
        Assumable { key, used, usual: factor.range(stand.mill) }
    };
    let is_used = |factor: &&Factor| stand.drive.uses(**factor, &stand.model.torques, stand.method);
    Factor::ALL.iter().filter(is_used).map(used).collect()
}

impl Assumable {
    fn message(&self, key: &'static str, values: &Values) -> Option<Msg> {
        let used = self.used?;
        let message =
            Msg::new(key).with("label", values.field(self.key).label()).with("value", used);
        let (min, max) = self.usual.unwrap_or_default();
        Some(
            message
                .with("min", Quantity { value: min, ..used })
                .with("max", Quantity { value: max, ..used }),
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
    let assumed = factors(values, stand).into_iter().filter(|factor| values.is_empty(factor.key));
    assumed.filter_map(|factor| factor.message("assumed", values)).collect()
}

/// Offers the offset's angle for the field, where that is empty or holds a smaller one.
fn angle_estimate(trial: &Trial) -> Option<Note> {
    let geometry = &trial.model().geometry;
    let exact = geometry.of_offset(trial.shortest_span())?.get().filter(|angle| *angle < 89.0)?;
    let key = match geometry.stated_angle.map(Known::get) {
        Some(Some(typed)) if typed >= exact => return None,
        Some(Some(_)) => "note.angleSmaller",
        Some(None) => "note.angleEstimate",
        None => "note.angleUsed",
    };
    let angle = Quantity::deg((exact * 100.0).ceil() / 100.0);
    let changes = vec![("loadAngleDeg", unambiguous(angle.value))];
    let fix = Fix { label: Msg::new("fix.angle").with("angle", angle), changes };
    Some(Note { message: Msg::new(key).with("angle", angle), fix: Some(fix) })
}

/// What the fields say back as they are typed.
pub(super) fn echoes(trial: &Trial, values: &Values) -> Vec<Echo> {
    let stand = trial.stand;
    let mut echoes = Vec::new();
    for factor in factors(values, stand) {
        let key = match (values.is_empty(factor.key), factor.usual) {
            (true, Some(_)) => "echo.assumedInRange",
            (true, None) => "echo.assumed",
            _ if factor.is_unusual() => "echo.unusual",
            _ => continue,
        };
        echoes.extend(factor.message(key, values).map(|message| Echo::new(factor.key, message)));
    }
    if let Some((typed, read)) =
        values.number("tafPct").get().zip(stand.case().factors[Factor::Taf].get())
    {
        let key = if typed <= LARGEST_TAF_FACTOR { "echo.tafFactor" } else { "echo.tafPercent" };
        let message = Msg::new(key).with("percent", Quantity::percent(read));
        echoes.push(Echo::new("tafPct", message.with("factor", Quantity::factor(read / 100.0))));
    }
    if let Some(speed) = stand.speed().get() {
        let step_up = values.number("gearRatio").get().is_some_and(|ratio| ratio < 1.0);
        let message = Msg::new(if step_up { "echo.stepUp" } else { "echo.spindleSpeed" });
        echoes.push(Echo::new("gearRatio", message.with("speed", Quantity::rpm(speed))));
    }
    echoes.extend(angle_estimate(trial).map(|note| Echo { key: "loadAngleDeg", note }));
    echoes
}

/// What a material suits, by the matrix of the catalogue or of the leaflet.
fn suitability(material: char, source: &str) -> Option<Msg> {
    let rows = catalogue().tables.get("suitability").rows();
    let rows = rows.filter(|row| row.key() == source && row.letter("material") == Some(material));
    let classes: Vec<_> = rows
        .map(|row| {
            Msg::at(&["suits", row.text("criterion")])
                .with("class", Msg::at(&["class", row.text("class")]))
        })
        .collect();
    let message = Msg::at(&["note.suits", source]).with("material", material);
    (!classes.is_empty()).then(|| message.with("classes", classes))
}

/// Where the leaflet would fail a design that the full method does not. The reverse is a check.
fn by_leaflet(trial: &Trial) -> Option<Msg> {
    let short = trial.by_method(Method::Leaflet);
    if short.is_outside_leaflet() || Gear::checks(trial).iter().any(Check::fails) {
        return None;
    }
    let failing = Gear::checks(&short).into_iter().filter(Check::fails);
    let titles: Vec<_> = failing.map(|check| Msg::at(&["check", check.id])).collect();
    (!titles.is_empty()).then(|| Msg::new("note.leafletFails").with("checks", titles))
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
        ("tooSteep", trial.angle().exceeds(rated_angles().1)),
        (
            "highAngle",
            trial.angle().exceeds(high_angle) && !code.heads().iter().all(|h| h.high_angle),
        ),
        ("rollChange", !values.is_empty("rollChangeAngleDeg")),
        ("overload", is_unmet("shearPins")),
        ("stiffness", is_unmet("stiffShaft")),
        ("vertical", is_unmet("verticalStand")),
        ("oil", is_unmet("oilFeed")),
        ("twinShare", !share_is_used && !values.is_empty("torqueSharePct")),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        Msg::at(&["note", note.0])
            .with("highAngle", Quantity::deg(high_angle))
            .with("lastAngle", Quantity::deg(rated_angles().1))
    });
    let unusual = factors(values, stand).into_iter().filter(Assumable::is_unusual);
    let unusual = unusual.filter_map(|factor| factor.message("note.unusual", values));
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
