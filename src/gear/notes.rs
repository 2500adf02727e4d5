//! Advice and assumptions. Neither changes a verdict.

use super::catalogue::catalogue;
use super::explain::erratum;
use super::rating::{in_leaflet, rated_angles};
use super::stand::{LARGEST_TAF_FACTOR, k1_range};
use super::{Code, Stand, check};
use crate::check::{Check, Fix, Note};
use crate::form::{Known, Values, unambiguous};
use crate::product::Echo;
use crate::quantity::Quantity;
use crate::text::Msg;

/// A factor that has a default.
struct Factor {
    key: &'static str,
    used: Option<Quantity>,
    /// The catalogue's range.
    usual: Option<(f64, f64)>,
}

/// The factors that the stand's drive and method use.
fn factors(values: &Values, stand: &Stand) -> Vec<Factor> {
    let constant = |name| catalogue().tables.constant(name);
    let percent =
        |key, used: Known, usual| Factor { key, used: used.get().map(Quantity::percent), usual };
    let range = |min, max| Some((constant(min), constant(max)));
    let mut factors = Vec::new();
    if values.text("drive") != Some("twin") {
        factors.push(percent("torqueSharePct", stand.share, None));
    }
    if !stand.leaflet {
        factors.push(percent("continuousOverloadPct", stand.mo, range("moMinPct", "moMaxPct")));
        factors.push(percent("peakOverloadPct", stand.po, range("poMinPct", "poMaxPct")));
    }
    factors.push(percent("tafPct", stand.taf, range("tafMinPct", "tafMaxPct")));
    let k1 = stand.k1.get().map(Quantity::factor);
    factors.push(Factor { key: "serviceFactor", used: k1, usual: k1_range(values) });
    factors
}

impl Factor {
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

/// atan(offset / (DBSE - J - J)) for the larger roll offset, in degrees.
fn angle_from_offsets(code: &Code, values: &Values) -> Option<f64> {
    let offsets = ["topOffsetMm", "bottomOffsetMm"].map(|key| values.number(key).get());
    let offset = offsets.into_iter().flatten().reduce(f64::max)?;
    let [roll, pinion] = code.heads().map(|head| head.dimensions(code.size).map(|size| size.j));
    let span = f64::from(code.dbse?) - roll? - pinion?;
    (span > 0.0).then(|| (offset / span).atan().to_degrees())
}

/// Offers the estimated angle where none is typed or the typed one is smaller.
fn angle_estimate(code: &Code, values: &Values, stand: &Stand) -> Option<Note> {
    let exact = angle_from_offsets(code, values)?;
    let key = match stand.angle.get() {
        Some(typed) if typed >= exact => return None,
        Some(_) => "note.angleSmaller",
        None => "note.angleEstimate",
    };
    let angle = Quantity::deg((exact * 100.0).ceil() / 100.0);
    let changes = vec![("loadAngleDeg", unambiguous(angle.value))];
    let fix = Fix { label: Msg::new("fix.angle").with("angle", angle), changes };
    Some(Note { message: Msg::new(key).with("angle", angle), fix: Some(fix) })
}

/// What the fields say back as they are typed.
pub(super) fn echoes(code: &Code, values: &Values, stand: &Stand) -> Vec<Echo> {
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
    if let Some((typed, read)) = values.number("tafPct").get().zip(stand.taf.get()) {
        let key = if typed <= LARGEST_TAF_FACTOR { "echo.tafFactor" } else { "echo.tafPercent" };
        let message = Msg::new(key).with("percent", Quantity::percent(read));
        echoes.push(Echo::new("tafPct", message.with("factor", Quantity::factor(read / 100.0))));
    }
    if let Some(speed) = stand.speed.get() {
        let step_up = values.number("gearRatio").get().is_some_and(|ratio| ratio < 1.0);
        let message = Msg::new(if step_up { "echo.stepUp" } else { "echo.spindleSpeed" });
        echoes.push(Echo::new("gearRatio", message.with("speed", Quantity::rpm(speed))));
    }
    echoes
        .extend(angle_estimate(code, values, stand).map(|note| Echo { key: "loadAngleDeg", note }));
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

/// Where the two methods disagree about a design.
fn other_method(code: &Code, stand: &Stand) -> Option<Msg> {
    let other = Stand { leaflet: !stand.leaflet, ..*stand };
    if other.leaflet && !in_leaflet(code) || check(code, stand).iter().any(Check::fails) {
        return None;
    }
    let failing = check(code, &other).into_iter().filter(Check::fails);
    let titles: Vec<_> = failing.map(|check| Msg::at(&["check", check.id])).collect();
    let message = Msg::new(if other.leaflet { "note.leafletFails" } else { "note.fullFails" });
    (!titles.is_empty()).then(|| message.with("checks", titles))
}

/// Advice on the stand and on the arrangement, whatever the size.
pub(super) fn stand_notes(code: &Code, values: &Values, stand: &Stand) -> Vec<Note> {
    let tables = &catalogue().tables;
    let shaft = tables.get("shafts").row(&code.shaft.to_string());
    let shaft_is = |feature| shaft.is_some_and(|row| row.yes(feature));
    let has_head = |letter| code.roll_head == letter || code.pinion_head == letter;
    let above = |key, limit: f64| values.number(key).get().is_some_and(|value| value > limit);
    let high_angle = tables.constant("highAngleAboveDeg");
    let twin = values.text("drive") == Some("twin");
    let neck = stand.neck.get().unwrap_or(f64::INFINITY);
    let advice = [
        ("tooSteep", above("loadAngleDeg", rated_angles().1)),
        (
            "highAngle",
            above("loadAngleDeg", high_angle) && !code.heads().iter().all(|h| h.high_angle),
        ),
        ("rollChange", !values.is_empty("rollChangeAngleDeg")),
        ("overload", values.flag("overloadProtection") && !shaft_is("shearPins")),
        ("stiffness", values.flag("highStiffness") && !shaft_is("stiff")),
        ("vertical", values.flag("vertical") && !has_head('L')),
        ("oil", values.flag("circulatingOil") && !shaft_is("circulatingOil") && !has_head('V')),
        ("twinShare", twin && !values.is_empty("torqueSharePct")),
        ("lowShare", stand.share.get().is_some_and(|share| share < 50.0)),
        ("flats", above("rollNeckFlatsMm", neck)),
    ];
    let advice = advice.iter().filter(|note| note.1).map(|note| {
        Msg::at(&["note", note.0])
            .with("highAngle", Quantity::deg(high_angle))
            .with("lastAngle", Quantity::deg(rated_angles().1))
    });
    let unusual = factors(values, stand).into_iter().filter(Factor::is_unusual);
    let unusual = unusual.filter_map(|factor| factor.message("note.unusual", values));
    advice.chain(unusual).map(Note::from).collect()
}

/// Every note on a design.
pub fn notes(code: &Code, values: &Values, stand: &Stand) -> Vec<Note> {
    let sized = [
        erratum(code).map(crate::table::Erratum::message),
        other_method(code, stand),
        suitability(code.material, "catalogue"),
        suitability(code.material, "leaflet"),
    ];
    let mut notes = stand_notes(code, values, stand);
    notes.extend(angle_estimate(code, values, stand));
    notes.extend(sized.into_iter().flatten().map(Note::from));
    notes
}
