//! What a stand already knows of a calculator's fields, and how the fields follow it.

use std::f64::consts::PI;

use super::shaft::{self, Turning};
use super::{Calculator, bearing, press_fit};
use crate::base::prelude::*;
use crate::products::product_of;
use crate::sizing::Echo;

impl Calculator {
    /// The text of each field that the stand's data settles. It is empty where the stand lacks the figure.
    fn figures_of(&self, stand: &Entries) -> Changes {
        let drive = product_of(stand).drive(stand);
        let overload = (drive.peak / drive.torque).map(|ratio| ratio.max(1.0));
        let mut figures = vec![
            (shaft::TORQUE_KNM, drive.torque.get()),
            (shaft::OVERLOAD, overload.get()),
            // The stand's angle is already the resultant of both planes.
            (shaft::VERTICAL_DEG, drive.angle.get()),
            (shaft::HORIZONTAL_DEG, (drive.angle * 0.0).get()),
            (shaft::SPEED_RPM, drive.top_speed.get()),
            (shaft::DIAMETER_MM, drive.solid_shaft),
            (shaft::LENGTH_MM, drive.length.get()),
            (press_fit::TORQUE_KNM, drive.torque.get()),
            (press_fit::OVERLOAD, overload.get()),
            (press_fit::ANGLE_DEG, drive.angle.get()),
            (press_fit::DIAMETER_MM, drive.shaft_end.get()),
        ];
        if let Some(roll) = drive.roll {
            let velocity = roll * drive.top_speed * (PI / 60_000.0);
            figures.extend([(bearing::ROLL_MM, roll.get()), (bearing::VELOCITY, velocity.get())]);
        }
        let text = |(field, figure): (_, Option<f64>)| {
            (
                field,
                figure.map(|figure| unambiguous((figure * 1e4).round() / 1e4)).unwrap_or_default(),
            )
        };
        let mut texts: Changes = figures.into_iter().map(text).collect();
        let direction = |reversing| if reversing { Turning::Reversing } else { Turning::OneWay };
        texts.extend(drive.reversing.map(|both| (shaft::DRIVE, direction(both).name().into())));
        texts.retain(|(field, _)| self.form.has(field));
        texts
    }

    /// The fields that follow the stand, each with its present text: those that nobody has typed over.
    pub(super) fn followed(&self, stand: &Entries) -> Changes {
        if stand.get(self.follows_stand) != YES {
            return Changes::new();
        }
        self.figures_of(stand)
            .into_iter()
            .filter(|(field, _)| stand.get(field).is_empty())
            .collect()
    }

    /// The changes that make the fields follow the stand. None where it has no figure for them.
    /// A typed figure gives way only to one that the stand has.
    pub(crate) fn taken_from(&self, stand: &Entries) -> Changes {
        let known = self.figures_of(stand).into_iter().filter(|(_, text)| !text.is_empty());
        let mut changes: Changes = known.map(|(field, _)| (field, String::new())).collect();
        if !changes.is_empty() {
            changes.push((self.follows_stand, YES.into()));
        }
        changes
    }

    /// Beside each typed figure that differs from the stand's: that figure, and a way to follow it.
    pub(crate) fn differences(&self, stand: &Entries) -> Vec<Echo> {
        let figures = self.figures_of(stand);
        let difference = |field: &'static Field| {
            let typed = Some(stand.get(field)).filter(|typed| !typed.is_empty())?;
            let (_, text) = figures.iter().find(|(key, _)| *key == field)?;
            let value = field.read(text)?.ok()?;
            if field.read(typed).and_then(Result::ok).as_ref() == Some(&value) {
                return None;
            }
            let changes = vec![(field, String::new()), (self.follows_stand, YES.into())];
            let note = Note {
                message: Phrase::DRIVELINE_STAND_HAS.with_value(field.show(&value)),
                fix: Some(Fix { label: Phrase::DRIVELINE_FOLLOW.msg(), changes }),
            };
            Some(Echo { field, note })
        };
        self.form.iter().filter_map(difference).collect()
    }
}
