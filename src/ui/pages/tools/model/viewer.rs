//! The canvas with its controls. It is painted only when something changes.

use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::html::Canvas;
use raster::{Camera, Projection};
use wasm_bindgen::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, ResizeObserver, WheelEvent};

use super::camera::{Gesture, HOME, VIEWS, ZOOM_STEP, after_key, zoomed};
use super::painter::{Painter, Shapes};
use crate::features::model::Scene;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Glyph, Icon};

/// A picture is painted again finely once it has stood still for this long.
const REST_MS: u32 = 160;

type Bounds = [[f64; 3]; 2];

/// Stops observing when it is dropped.
struct Observer {
    observer: ResizeObserver,
    _listener: Closure<dyn Fn()>,
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// The canvas's width and height on the page.
fn watch_size(canvas: NodeRef<Canvas>) -> RwSignal<[f64; 2]> {
    let (size, kept) = (RwSignal::new([0.0; 2]), StoredValue::new_local(None));
    canvas.on_load(move |element| {
        let observed = element.clone();
        let listener = Closure::<dyn Fn()>::new(move || {
            _ = size.try_set([observed.client_width(), observed.client_height()].map(f64::from));
        });
        if let Ok(observer) = ResizeObserver::new(listener.as_ref().unchecked_ref()) {
            observer.observe(&element);
            kept.set_value(Some(Observer { observer, _listener: listener }));
        }
    });
    size
}

#[derive(Clone, Copy)]
struct View {
    canvas: NodeRef<Canvas>,
    size: RwSignal<[f64; 2]>,
    camera: RwSignal<Camera>,
    bounds: Memo<Bounds>,
    shapes: Memo<Arc<Shapes>>,
    painter: StoredValue<Painter, LocalStorage>,
}

impl View {
    /// Does nothing once the page has gone.
    fn paint(self, fine: bool) -> Option<()> {
        let (canvas, shapes) =
            (self.canvas.try_get_untracked()??, self.shapes.try_get_untracked()?);
        let (camera, bounds) = (self.camera.get_untracked(), self.bounds.get_untracked());
        let fit = |size| Projection::new(camera, bounds, size);
        self.painter.write_value().paint(&canvas, &shapes, fit, fine)
    }

    /// Paints once in the next frame, however much changes before it, and finely at rest.
    fn keep_painted(self) {
        let (is_due, rest) = (StoredValue::new(false), StoredValue::new_local(None));
        Effect::new(move || {
            _ = (self.size.read(), self.camera.read(), self.bounds.read(), self.shapes.read());
            if !std::mem::replace(&mut *is_due.write_value(), true) {
                request_animation_frame(move || {
                    _ = is_due.try_set_value(false);
                    self.paint(false);
                    _ = rest
                        .try_set_value(Some(Timeout::new(REST_MS, move || _ = self.paint(true))));
                });
            }
        });
    }

    /// Where an event is, in pixels from the middle.
    fn position(self, event: &MouseEvent) -> [f64; 2] {
        let [width, height] = self.size.get_untracked();
        [f64::from(event.offset_x()) - width / 2.0, f64::from(event.offset_y()) - height / 2.0]
    }

    /// The part under an event, by its place in the scene.
    fn part_at(self, event: &MouseEvent) -> Option<usize> {
        let (at, size) = (self.position(event), self.size.get_untracked());
        let face =
            self.painter.read_value().frame.face_at([0, 1].map(|i| 0.5 + at[i] / size[i]))?;
        Some(self.shapes.read_untracked().mesh.faces.get(usize::from(face))?.body)
    }

    fn zoom(self, factor: f64, about: [f64; 2]) {
        self.camera.set(zoomed(self.camera.get_untracked(), factor, about));
    }
}

/// A sign on each part that fails, which reads without colour.
#[component]
fn FailureMarks(view: View, scene: Memo<Scene>) -> impl IntoView {
    let marks = move || {
        let scene = scene.read();
        let failing = scene.parts.iter().filter(|placed| placed.part.fails);
        let places = failing.map(|placed| {
            Projection::new(view.camera.get(), view.bounds.get(), view.size.get())
                .place(placed.centre())
        });
        let mark = |[x, y, _]: [f64; 3]| {
            let translate = format!("{}px {}px", decimal::write(x, 1), decimal::write(y, 1));
            view! { <span style:translate=translate><Glyph icon=Icon::Fail /></span> }
        };
        places.map(mark).collect_view()
    };
    view! { <div class="failure-marks" aria-hidden="true">{marks}</div> }
}

#[component]
fn Controls(view: View, in_section: RwSignal<bool>) -> impl IntoView {
    let named = move |(label, camera)| view! { <Button class="button small" label=t(label) on_press=move || view.camera.set(camera) /> };
    let zoom = move |sign, label, factor| {
        view! { <button type="button" class="button small" data-repeats="" aria-label=t(label) on:click=move |_| view.zoom(factor, [0.0; 2])>{sign}</button> }
    };
    view! {
        <div class="actions">
            <button type="button" class="button small" aria-pressed=move || in_section.get().to_string() on:click=move |_| in_section.set(!in_section.get())>
                {t(Phrase::MODEL_SECTION)}
            </button>
            {VIEWS.map(named).collect_view()}
            <span class="actions">{zoom("+", Phrase::ZOOM_IN, ZOOM_STEP)}{zoom("−", Phrase::ZOOM_OUT, ZOOM_STEP.recip())}</span>
        </div>
    }
}

/// `label` is the picture in words.
#[component]
pub(crate) fn Viewer(
    scene: Memo<Scene>,
    bounds: Memo<Bounds>,
    label: Signal<String>,
) -> impl IntoView {
    let (wizard, canvas, in_section) = (use_wizard(), NodeRef::new(), RwSignal::new(false));
    let shapes = move |_: Option<&_>| Arc::new(Shapes::of(&scene.read(), in_section.get()));
    let view @ View { camera, size, .. } = View {
        canvas,
        size: watch_size(canvas),
        camera: RwSignal::new(HOME),
        bounds,
        shapes: Memo::new_with_compare(shapes, |_, _| true),
        painter: StoredValue::new_local(Painter::default()),
    };
    view.keep_painted();
    let gesture = StoredValue::new(Gesture::default());
    let press = move |event: PointerEvent| {
        // The other button opens a menu, after which no release comes.
        if event.button() != 0 {
            return;
        }
        _ = canvas.get_untracked().map(|canvas| canvas.set_pointer_capture(event.pointer_id()));
        gesture.write_value().press(event.pointer_id(), view.position(&event));
    };
    let drag = move |event: PointerEvent| {
        let (pointer, width) =
            ((event.pointer_id(), view.position(&event)), size.get_untracked()[0]);
        let moved =
            gesture.write_value().drag(camera.get_untracked(), pointer, width, event.shift_key());
        if let Some(moved) = moved {
            camera.set(moved);
        }
    };
    let release = move |event: PointerEvent| gesture.write_value().release(event.pointer_id());
    // Leaving on the finger's release would let the click that follows land on the next page.
    let click = move |event: MouseEvent| {
        let tapped = view.part_at(&event).filter(|_| gesture.read_value().was_tap());
        if let Some(choice) =
            tapped.and_then(|at| Some(scene.read_untracked().parts.get(at)?.part.choice))
        {
            untrack(|| wizard.route(&choice.path())).visit();
        }
    };
    let wheel = move |event: WheelEvent| {
        event.prevent_default();
        let about = view.position(&event).map(|pixels| pixels / size.get_untracked()[0]);
        view.zoom(ZOOM_STEP.powf((-event.delta_y() / 100.0).clamp(-1.0, 1.0)), about);
    };
    let key = move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let moved = after_key(camera.get_untracked(), &event.key(), event.shift_key());
        if let Some(moved) = moved.filter(|_| is_plain) {
            event.prevent_default();
            camera.set(moved);
        }
    };
    view! {
        <div class="viewer">
            <div class="stage">
                <canvas
                    node_ref=canvas
                    role="img"
                    tabindex="0"
                    aria-label=move || label.get()
                    aria-describedby="viewer-help"
                    on:pointerdown=press
                    on:pointermove=drag
                    on:pointerup=release
                    on:pointercancel=release
                    on:click=click
                    on:wheel=wheel
                    on:keydown=key
                />
                <FailureMarks view scene />
            </div>
            <Controls view in_section />
            <p id="viewer-help" class="small-print muted">{t(Phrase::MODEL_HELP)}</p>
        </div>
    }
}
