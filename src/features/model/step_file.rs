//! A stand's design as a STEP file.

use serde::{Deserialize, Serialize};

use super::layout::Layout;
use super::scene::{Placed, Scene};
use crate::base::form::Entries;
use crate::base::quantity::Quantity;
use crate::base::text::{Locale, Msg};
use crate::formats::solid::step::{self, Assembly, Component};
use crate::products::product_of;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Arranged {
    Straight,
    /// At its angle, with its twin, the rolls and the pinions.
    Installed,
}

/// The lines of `caption` go into the file's description. `date` is as `2026-12-21`.
pub fn step_file(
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
        Arranged::Installed => {
            let layout = Layout::of(&solid);
            let lack =
                if solid.surroundings.angle.is_none() { "model.noAngle" } else { "model.single" };
            let scene = Scene::installed(&solid, &layout, layout.working.ok_or(Msg::new(lack))?);
            notes.push(Msg::new("model.installed").with("angle", Quantity::deg(scene.angle)));
            notes.extend(layout.assumptions);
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
    Ok(step::write(&Assembly {
        name: product.line(entries).summary.code,
        notes: [locale.text("model.envelope")]
            .into_iter()
            .chain(caption.to_vec())
            .chain(notes)
            .collect(),
        writer: locale.text("app.name"),
        date: date.into(),
        components,
    }))
}
