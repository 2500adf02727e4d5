//! The stand in 3D, its sliders, and its files for CAD.

mod camera;
mod painter;
mod parts;
mod viewer;

use std::sync::Arc;

use leptos::prelude::*;
use parts::PartList;
use viewer::Viewer;

use crate::base::quantity::{Quantity, decimal};
use crate::base::text::Msg;
use crate::entry::job::Document;
use crate::features::model::{Arranged, Layout, Scene};
use crate::sizing::solid::Solid;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::widgets::documents::DownloadButton;
use crate::ui::widgets::field::Fields;
use crate::ui::widgets::layout::{Fold, Group, Labelled, Points};
use crate::ui::widgets::slider::Slider;
use crate::ui::words::{figure, say, t};

/// A design's solids with its stand.
struct Built {
    solid: Solid,
    layout: Layout,
}

/// Both sliders run from 0 to 1.
#[derive(Clone, Copy)]
struct Sliders {
    wear: RwSignal<f64>,
    /// `None` until it is moved: the spindle then has the length that it is ordered with.
    shift: RwSignal<Option<f64>>,
}

impl Built {
    fn travel(&self) -> f64 {
        self.solid.surroundings.travel[1] - self.solid.surroundings.travel[0]
    }

    fn longer(&self, shift: Option<f64>) -> f64 {
        let least = self.solid.surroundings.travel[0];
        shift.map_or(self.layout.new.longer, |share| least + share * self.travel())
    }

    fn scene(&self, wear: f64, shift: Option<f64>) -> Scene {
        Scene::installed(&self.solid, &self.layout, self.layout.pose(wear, self.longer(shift)))
    }

    /// What the picture shows, in figures.
    fn readings(&self, scene: &Scene, wear: f64) -> Vec<(Msg, Msg)> {
        let centres = self.layout.roll_centres(self.layout.pose(wear, 0.0));
        let gap = |mm: f64| match Quantity::mm(mm.abs()) {
            length if mm > 0.0 => Msg::verbatim(length),
            length => Msg::new("model.overlap").with("length", length),
        };
        let readings = [
            ("model.angle", Some(Msg::verbatim(Quantity::deg(scene.angle).to_decimals(2)))),
            ("model.rollCentres", centres.map(|mm| Msg::verbatim(Quantity::mm(mm)))),
            ("model.rollGap", scene.gaps[0].map(gap)),
            ("model.driveGap", scene.gaps[1].map(gap)),
        ];
        readings.into_iter().filter_map(|(label, value)| Some((Msg::new(label), value?))).collect()
    }

    fn remarks(&self) -> Vec<Msg> {
        let angle = self.solid.surroundings.angle.filter(|_| self.layout.working.is_some());
        let angle =
            angle.map(|angle| Msg::new("model.checkedAt").with("angle", Quantity::deg(angle)));
        let is_assumed = self.layout.has_wear() && !self.layout.knows_new;
        let opened = is_assumed.then(|| Msg::new("model.assumedNew"));
        angle.into_iter().chain(opened).chain(self.layout.assumptions.clone()).collect()
    }
}

#[component]
fn Moves(built: Signal<Arc<Built>>, sliders: Sliders) -> impl IntoView {
    let Sliders { wear, shift } = sliders;
    let has_wear = Memo::new(move |_| built.read().layout.has_wear());
    let has_travel = Memo::new(move |_| built.read().travel() > 0.0);
    let shifted = Signal::derive(move || {
        let built = built.read();
        (built.longer(shift.get()) - built.solid.surroundings.travel[0]) / built.travel().max(1e-9)
    });
    let roll = Signal::derive(move || {
        let diameter = built.read().layout.pose(wear.get(), 0.0).roll_diameter;
        say(&Msg::new("model.wear.reading").with("length", Quantity::mm(diameter)))
    });
    let longer = Signal::derive(move || {
        figure(Quantity::mm(decimal::tidy(built.read().longer(shift.get()))))
    });
    view! {
        <div class="sliders">
            <Show when=move || has_wear.get()>
                <Slider id="wear" label=t("model.wear") value=wear.into() reading=roll on_change=move |to| wear.set(to) />
            </Show>
            <Show when=move || has_travel.get()>
                <Slider id="shift" label=t("model.shift") value=shifted reading=longer on_change=move |to| shift.set(Some(to)) />
            </Show>
        </div>
    }
}

#[component]
fn Stand(built: Signal<Arc<Built>>, sliders: Sliders) -> impl IntoView {
    let (wizard, Sliders { wear, shift }) = (use_wizard(), sliders);
    let scene = Memo::new(move |_| built.read().scene(wear.get(), shift.get()));
    // The picture is fitted to every position of the sliders, so that it stands still as they move.
    let bounds = Memo::new(move |_| {
        Scene::bounds(&[0.0, 1.0].map(|wear| built.read().scene(wear, Some(1.0))))
    });
    let readings = Memo::new(move |_| built.read().readings(&scene.read(), wear.get()));
    let label = Signal::derive(move || {
        let readings = readings.get().into_iter();
        let readings = readings
            .map(|(label, text)| Msg::new("labelled").with("label", label).with("text", text));
        let code = wizard.latest.read().code_text();
        say(&Msg::new("model.picture")
            .with("code", code)
            .with("figures", readings.collect::<Vec<_>>()))
    });
    view! {
        <Viewer scene bounds label />
        <Moves built sliders />
        {move || view! { <Labelled class="figures" rows=readings.get() /> }}
        <div class="small-print muted">{move || view! { <Points sentences=built.read().remarks() /> }}</div>
        <PartList scene />
        <Group title=t("model.files")>
            <p class="muted">{t("model.envelope")}</p>
            <div class="actions">
                <DownloadButton document=Document::Model(Arranged::Straight) stand=Some(wizard.stand) />
                <DownloadButton document=Document::Model(Arranged::Installed) stand=Some(wizard.stand) />
                <DownloadButton document=Document::Envelope stand=Some(wizard.stand) />
            </div>
        </Group>
        <Fold title=t("model.notes")>{move || view! { <Points sentences=built.read().solid.notes.clone() /> }}</Fold>
    }
}

#[component]
pub fn Model() -> impl IntoView {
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
    let keys = Memo::new(move |_| last.get().map(|built| built.solid.surroundings.keys));
    let lack = Memo::new(move |_| outcome.get().err());
    let sliders = Sliders { wear: RwSignal::new(0.0), shift: RwSignal::new(None) };
    let page = move |keys| {
        let built = Signal::derive(move || last.get().expect("it is drawn once there is a model"));
        view! {
            <div hidden=move || lack.read().is_some()><Stand built sliders /></div>
            <Group title=t("model.stand")><Fields form=wizard.form among=wizard.product.form() keys /></Group>
        }
    };
    view! {
        <div class="model">
            <div role="status">{move || lack.get().map(|cause| view! { <p class="provisional">{say(&cause)}</p> })}</div>
            {move || keys.get().map(page)}
        </div>
    }
}
