//! From a scene to the canvas.

use raster::{Colour, Frame, Look, Projection, Ramp};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::features::model::Scene;
use crate::formats::solid::mesh::Mesh;
use crate::sizing::solid::{Finish, SolidPart};

/// In shadow, in even light and in a highlight: paint, bright steel, a reference body and a failure.
/// They stand out from the light page and from the dark one.
const COLOURS: [[Colour; 3]; 4] = [
    [[12, 40, 68], [52, 116, 170], [206, 232, 252]],
    [[44, 52, 62], [164, 174, 185], [255, 255, 255]],
    [[62, 62, 62], [150, 148, 143], [226, 224, 218]],
    [[84, 14, 10], [208, 58, 44], [255, 214, 204]],
];

/// The most pixels in a picture that moves, and in one at rest.
const MOST_PIXELS: (f64, f64) = (600_000.0, 5_000_000.0);

/// A scene cut into facets, with the look of each face.
#[derive(Default)]
pub(crate) struct Shapes {
    pub mesh: Mesh,
    looks: Vec<Look>,
}

fn ramp(part: &SolidPart) -> usize {
    match part.finish {
        _ if part.fails => 3,
        Finish::Painted => 0,
        Finish::Bright => 1,
        Finish::Reference => 2,
    }
}

impl Shapes {
    pub(crate) fn of(scene: &Scene, in_section: bool) -> Self {
        let mut mesh = Mesh::default();
        for (number, placed) in scene.parts.iter().enumerate() {
            let is_cut = in_section && placed.part.finish != Finish::Reference;
            mesh.add(number, &placed.part.body, placed.placement, is_cut);
        }
        let looks = (mesh.faces.iter())
            .map(|face| Look { ramp: ramp(&scene.parts[face.body].part), hatched: face.is_cut })
            .collect();
        Self { mesh, looks }
    }
}

pub(crate) struct Painter {
    pub frame: Frame,
    ramps: [Ramp; 4],
}

impl Default for Painter {
    fn default() -> Self {
        Self { frame: Frame::default(), ramps: COLOURS.map(Ramp::new) }
    }
}

impl Painter {
    /// A `fine` picture has more pixels than the screen, which the browser's scaling smooths.
    /// `fit` gives the projection for a width and a height.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "they are pixels")]
    pub(crate) fn paint(
        &mut self,
        canvas: &HtmlCanvasElement,
        shapes: &Shapes,
        fit: impl Fn([f64; 2]) -> Projection,
        fine: bool,
    ) -> Option<()> {
        let shown = [canvas.client_width(), canvas.client_height()].map(f64::from);
        let dense = gloo::utils::window().device_pixel_ratio() > 1.25;
        let (wanted, most) = if fine { (2.0, MOST_PIXELS.1) } else { (1.0, MOST_PIXELS.0) };
        let wanted = if dense { 1.5 * wanted } else { wanted };
        let scale = (most / (shown[0] * shown[1])).sqrt().min(wanted);
        let size @ [width, height] = shown.map(|length| (length * scale).round() as u32);
        (width * height > 0).then_some(())?;
        if size != [canvas.width(), canvas.height()] {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        self.frame.draw(&shapes.mesh.facets, &fit(size.map(f64::from)), size.map(|n| n as usize));
        let pixels = self.frame.paint(&shapes.looks, &self.ramps, if fine { 2 } else { 1 });
        let image = ImageData::new_with_u8_clamped_array(Clamped(pixels), width).ok()?;
        let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        context.put_image_data(&image, 0.0, 0.0).ok()
    }
}
