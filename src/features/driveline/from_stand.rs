//! What a stand already knows of a calculator's fields, and how the fields follow it.

use std::f64::consts::PI;

use super::calculator::Calculator;
use crate::base::check::{Fix, Note};
use crate::base::form::{Changes, Entries, Field, YES, unambiguous};
use crate::base::text::Msg;
use crate::products::product_of;
use crate::sizing::Echo;

impl Calculator {
    /// The text of each field that the stand's data settles. It is empty where the stand lacks the figure.
    fn figures_of(&self, stand: &Entries) -> Changes {
        let drive = product_of(stand).drive(stand);
        let overload = (drive.peak / drive.torque).map(|ratio| ratio.max(1.0));
        let mut figures = vec![
            ("shaft.torqueKnm", drive.torque.get()),
            ("shaft.overload", overload.get()),
            // The stand's angle is already the resultant of both planes.
            ("shaft.verticalDeg", drive.angle.get()),
            ("shaft.horizontalDeg", (drive.angle * 0.0).get()),
            ("shaft.speedRpm", drive.top_speed.get()),
            ("shaft.diameterMm", drive.solid_shaft),
            ("shaft.lengthMm", drive.length.get()),
            ("pressFit.torqueKnm", drive.torque.get()),
            ("pressFit.overload", overload.get()),
            ("pressFit.angleDeg", drive.angle.get()),
            ("pressFit.diameterMm", drive.shaft_end.get()),
        ];
        if let Some(roll) = drive.roll {
            let velocity = roll * drive.top_speed * (PI / 60_000.0);
            figures.extend([("bearing.rollMm", roll.get()), ("bearing.velocity", velocity.get())]);
        }
        let text = |(key, figure): (_, Option<f64>)| {
            (
                key,
                figure.map(|figure| unambiguous((figure * 1e4).round() / 1e4)).unwrap_or_default(),
            )
        };
        let mut texts: Changes = figures.into_iter().map(text).collect();
        let direction = |reversing| if reversing { "reversing" } else { "oneWay" };
        texts.extend(drive.reversing.map(|both| ("shaft.drive", direction(both).into())));
        texts.retain(|(key, _)| self.form.iter().any(|field| field.key == *key));
        texts
    }

    /// The fields that follow the stand, each with its present text: those that nobody has typed over.
    pub(super) fn followed(&self, stand: &Entries) -> Changes {
        if stand.get(self.follows_stand.key) != YES {
            return Changes::new();
        }
        self.figures_of(stand).into_iter().filter(|(key, _)| stand.get(key).is_empty()).collect()
    }

    /// The changes that make the fields follow the stand. None where it has no figure for them.
    /// A typed figure gives way only to one that the stand has.
    pub fn taken_from(&self, stand: &Entries) -> Changes {
        let known = self.figures_of(stand).into_iter().filter(|(_, text)| !text.is_empty());
        let mut changes: Changes = known.map(|(key, _)| (key, String::new())).collect();
        if !changes.is_empty() {
            changes.push((self.follows_stand.key, YES.into()));
        }
        changes
    }

    /// Beside each typed figure that differs from the stand's: that figure, and a way to follow it.
    pub fn differences(&self, stand: &Entries) -> Vec<Echo> {
        let figures = self.figures_of(stand);
        let difference = |field: &Field| {
            let typed = Some(stand.get(field.key)).filter(|typed| !typed.is_empty())?;
            let (_, text) = figures.iter().find(|(key, _)| *key == field.key)?;
            let value = field.read(text)?.ok()?;
            if field.read(typed).and_then(Result::ok).as_ref() == Some(&value) {
                return None;
            }
            let changes = vec![(field.key, String::new()), (self.follows_stand.key, YES.into())];
            let note = Note {
                message: Msg::new("driveline.standHas").with("value", field.show(&value)),
                fix: Some(Fix { label: Msg::new("driveline.follow"), changes }),
            };
            Some(Echo { key: field.key, note })
        };
        self.form.iter().filter_map(difference).collect()
    }
}
