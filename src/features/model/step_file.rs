//! A stand's design as a STEP file.

use serde::{Deserialize, Serialize};

use super::layout::{Layout, Position};
use super::scene::{Placed, Scene};
use crate::base::prelude::*;
use crate::formats::solid::step::{self, Assembly, Component};
use crate::products::product_of;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Arranged {
    Straight,
    /// As the 3D view shows it in this position: with its twin, the rolls and the pinions.
    Installed(Position),
}

/// The lines of `caption` go into the file's description. `date` is as `2026-12-21`.
pub(crate) fn step_file(
    entries: &Entries,
    arranged: Arranged,
    caption: &[String],
    date: &str,
    locale: &Locale,
) -> Result<String, Msg> {
    let product = product_of(entries);
    let solid = product.solid(entries)?;
    let mut notes = solid.notes.clone();
    let scene = match arranged {
        Arranged::Straight => Scene::straight(&solid),
        Arranged::Installed(position) => {
            let layout = Layout::of(&solid);
            if layout.working.is_none() && layout.drive_centres.is_none() {
                let has_angle = solid.surroundings.angle.is_some();
                return Err(Msg::from(if has_angle {
                    Phrase::MODEL_SINGLE
                } else {
                    Phrase::MODEL_NO_ANGLE
                }));
            }
            let scene = Scene::installed(&solid, &layout, layout.pose(&solid, position));
            notes.push(Phrase::MODEL_INSTALLED.with_angle(Quantity::deg(scene.angle)));
            notes.extend(layout.remarks(&solid));
            scene
        }
    };
    let mut components = Vec::new();
    for placed @ Placed { part, placement, .. } in &scene.parts {
        let (name, placement) =
            (locale.say(&placed.name()), placement.moved(scene.origin.map(|at| -at)));
        components.push(Component { name, body: &part.body, placement });
    }
    let notes = notes.iter().map(|note| locale.say(note));
    let mut name = product.line(entries).summary.code;
    if arranged != Arranged::Straight {
        name = [name, locale.text(Phrase::MODEL_AS_INSTALLED)].join(" ");
    }
    Ok(step::write(&Assembly {
        name,
        notes: [locale.text(Phrase::MODEL_ENVELOPE)]
            .into_iter()
            .chain(caption.to_vec())
            .chain(notes)
            .collect(),
        writer: locale.text(Phrase::APP_NAME),
        date: date.into(),
        components,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::products::ProductKind;
    use crate::sizing::fields::MAX_ROLL_DIAMETER_MM;

    #[test]
    fn as_installed_it_has_the_angle_of_the_view_and_not_of_the_checks() {
        let example = ProductKind::usual().sizer().example();
        let stand = example.changed(&vec![(MAX_ROLL_DIAMETER_MM, "450".into())]);
        // The meshes are 2150 apart, and the pinions 430: atan(10 / 2150), and atan(22.5 / 2150).
        for (wear, angle) in [(0.0, "installed, at 0.266"), (1.0, "installed, at 0.6")] {
            let arranged = Arranged::Installed(Position { wear, shift: None });
            let file = step_file(&stand, arranged, &[], "2026-12-21", &Locale::complete());
            assert!(file.unwrap().contains(angle), "{angle}");
        }
    }
}
