//! The stand in 3D, its sliders, and its files for CAD.

mod camera;
mod painter;
mod parts;
mod viewer;

use std::sync::Arc;

use parts::PartList;
use viewer::Viewer;

use crate::entry::job::Document;
use crate::features::model::{Arranged, Layout, Pose, Position, Scene};
use crate::sizing::solid::Solid;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{DownloadButton, Fields, Fold, Group, Labelled, Points, Slider};

/// A design's solids with its stand.
struct Built {
    solid: Solid,
    layout: Layout,
}

impl Built {
    fn travel(&self) -> f64 {
        self.solid.surroundings.travel[1] - self.solid.surroundings.travel[0]
    }

    fn pose(&self, position: Position) -> Pose {
        self.layout.pose(&self.solid, position)
    }

    fn scene(&self, position: Position) -> Scene {
        Scene::installed(&self.solid, &self.layout, self.pose(position))
    }

    /// What the picture shows, in figures.
    fn readings(&self, scene: &Scene, position: Position) -> Vec<(Msg, Msg)> {
        let centres = self.layout.roll_centres(self.pose(position));
        let gap = |mm: f64| match Quantity::mm(mm.abs()) {
            length if mm > 0.0 => Msg::verbatim(length),
            length => Phrase::MODEL_OVERLAP.with_length(length),
        };
        let readings = [
            (Phrase::MODEL_ANGLE, Some(Msg::verbatim(Quantity::deg(scene.angle).to_decimals(2)))),
            (Phrase::MODEL_ROLL_CENTRES, centres.map(|mm| Msg::verbatim(Quantity::mm(mm)))),
            (Phrase::MODEL_ROLL_GAP, scene.gaps[0].map(gap)),
            (Phrase::MODEL_DRIVE_GAP, scene.gaps[1].map(gap)),
        ];
        readings.into_iter().filter_map(|(label, value)| Some((label.msg(), value?))).collect()
    }
}

#[component]
fn Moves(built: Signal<Arc<Built>>, position: RwSignal<Position>) -> impl IntoView {
    let has_wear = Memo::new(move |_| built.read().layout.has_wear());
    let has_travel = Memo::new(move |_| built.read().travel() > 0.0);
    let pose = move || built.read().pose(position.get());
    let worn = Signal::derive(move || position.get().wear);
    let shifted = Signal::derive(move || {
        let built = built.read();
        (pose().longer - built.solid.surroundings.travel[0]) / built.travel().max(1e-9)
    });
    let roll = Signal::derive(move || {
        say(&Phrase::MODEL_WEAR_READING.with_length(Quantity::mm(pose().roll_diameter)))
    });
    let longer = Signal::derive(move || figure(Quantity::mm(decimal::tidy(pose().longer))));
    view! {
        <div class="sliders">
            <Show when=move || has_wear.get()>
                <Slider id="wear" label=t(Phrase::MODEL_WEAR) value=worn reading=roll on_change=move |to| position.write().wear = to />
            </Show>
            <Show when=move || has_travel.get()>
                <Slider id="shift" label=t(Phrase::MODEL_SHIFT) value=shifted reading=longer on_change=move |to| position.write().shift = Some(to) />
            </Show>
        </div>
    }
}

#[component]
fn Stand(built: Signal<Arc<Built>>, position: RwSignal<Position>) -> impl IntoView {
    let wizard = use_wizard();
    let scene = Memo::new(move |_| built.read().scene(position.get()));
    // The picture is fitted to every position of the sliders, so that it stands still as they move.
    let bounds = Memo::new(move |_| {
        Scene::bounds(
            &[0.0, 1.0].map(|wear| built.read().scene(Position { wear, shift: Some(1.0) })),
        )
    });
    let readings = Memo::new(move |_| built.read().readings(&scene.read(), position.get()));
    let remarks = move || built.with(|built| built.layout.remarks(&built.solid));
    let label = Signal::derive(move || {
        let readings = readings.get().into_iter();
        let readings = readings.map(|(label, text)| Msg::labelled(label, text));
        let code = wizard.latest.read().code_text();
        say(&Phrase::MODEL_PICTURE.with_code(code).with_figures(readings.collect::<Vec<_>>()))
    });
    view! {
        <Viewer scene bounds label />
        <Moves built position />
        {move || view! { <Labelled class="figures" rows=readings.get() /> }}
        <div class="small-print muted">{move || view! { <Points sentences=remarks() /> }}</div>
        <PartList scene />
        <Group title=t(Phrase::MODEL_FILES)>
            <p class="muted">{t(Phrase::MODEL_ENVELOPE)}</p>
            <div class="actions">
                <DownloadButton document=Document::Model(Arranged::Straight) stand=Some(wizard.stand) />
                {move || view! { <DownloadButton document=Document::Model(Arranged::Installed(position.get())) stand=Some(wizard.stand) /> }}
                <DownloadButton document=Document::Envelope stand=Some(wizard.stand) />
            </div>
        </Group>
        <Fold title=t(Phrase::MODEL_NOTES)>{move || view! { <Points sentences=built.read().solid.notes.clone() /> }}</Fold>
    }
}

#[component]
pub(crate) fn Model() -> impl IntoView {
    let wizard = use_wizard();
    let make = move |_: Option<&_>| {
        let solid = wizard.kind.product().solid(&wizard.form.entries.read())?;
        Ok::<_, Msg>(Arc::new(Built { layout: Layout::of(&solid), solid }))
    };
    let outcome = Memo::new_with_compare(make, |_, _| true);
    // A half-typed figure may leave no model for a moment. The last one then waits out of sight.
    let last = Memo::new_with_compare(
        move |last: Option<&Option<Arc<Built>>>| outcome.get().ok().or(last.cloned().flatten()),
        |_, _| true,
    );
    let keys = Memo::new(move |_| last.get().map(|built| built.solid.surroundings.fields));
    let lack = Memo::new(move |_| outcome.get().err());
    let position = RwSignal::new(Position::default());
    let page = move |keys| {
        let built = Signal::derive(move || last.get().expect("it is drawn once there is a model"));
        view! {
            <div hidden=move || lack.read().is_some()><Stand built position /></div>
            <Group title=t(Phrase::MODEL_STAND)><Fields form=wizard.form fields=keys /></Group>
        }
    };
    view! {
        <div class="model">
            <div role="status">{move || lack.get().map(|cause| view! { <p class="provisional">{say(&cause)}</p> })}</div>
            {move || keys.get().map(page)}
        </div>
    }
}
