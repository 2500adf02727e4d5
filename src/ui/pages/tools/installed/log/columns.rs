//! Where the user confirms a log's columns, and says where its torque was measured.

use leptos::prelude::*;

use super::intake::{Intake, Picks};
use crate::base::form::Choice as _;
use crate::base::form::{Field, Known, Values};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::Msg;
use crate::features::torque_log::Record;
use crate::features::torque_log::read::{
    Choice, Guess, Offered, PER_CENT, TIME_UNITS, TORQUE_UNITS,
};
use crate::sizing::logged::Place;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::widgets::controls::Button;
use crate::ui::widgets::field::FormField;
use crate::ui::words::{at, say, t};

static RATED: [Field; 1] = [Field::number("log.ratedKnm", Kind::Torque, 0.001, 1e6)];

/// `blank` words the option of choosing nothing. Each other option is its value and its words.
#[component]
fn Pick(
    id: &'static str,
    label: String,
    blank: String,
    options: Vec<(String, String)>,
    value: RwSignal<Option<String>>,
) -> impl IntoView {
    let option = |(own, words): (String, String)| {
        let is_chosen = value.get_untracked().as_ref() == Some(&own);
        view! { <option value=own selected=is_chosen>{words}</option> }
    };
    view! {
        <div class="field">
            <label for=id>{label}</label>
            <select id=id on:change=move |event| value.set(Some(event_target_value(&event)).filter(|own| !own.is_empty()))>
                <option value="">{blank}</option>
                {options.into_iter().map(option).collect_view()}
            </select>
        </div>
    }
}

fn names(offered: &[Offered]) -> Vec<(String, String)> {
    let words = |one: &Offered| {
        if one.name.contains(&one.unit) {
            one.name.clone()
        } else {
            format!("{} [{}]", one.name, one.unit)
        }
    };
    offered.iter().map(|one| (one.name.clone(), words(one))).collect()
}

fn units(all: &[&str]) -> Vec<(String, String)> {
    all.iter().map(|&unit| (unit.into(), unit.into())).collect()
}

#[component]
pub fn Columns(intake: Intake, guess: Guess) -> impl IntoView {
    let (wizard, Guess { times, signals, .. }) = (use_wizard(), guess);
    let Picks { time, torque, speed, time_unit, torque_unit, place } = intake.picks;
    let (time_names, signal_names) = (names(&times), names(&signals));
    let chosen = |among: &[Offered], name: Option<String>| {
        among.iter().find(|one| Some(&one.name) == name.as_ref()).cloned()
    };
    let is_counted =
        Memo::new(move |_| chosen(&times, time.get()).is_some_and(|one| one.is_number));
    let is_per_cent = Memo::new(move |_| match torque_unit.get() {
        Some(unit) => unit == PER_CENT,
        None => chosen(&signals, torque.get()).is_some_and(|one| one.is_per_cent),
    });
    let measured_at = move || place.read().as_deref().and_then(Place::named);
    let form = wizard.form.reading(&RATED);
    let nameplate = Memo::new(move |_| {
        let terms = wizard.kind.product().log_terms(&form.entries.read())?;
        let share =
            if measured_at()? == Place::Motor { 1.0.into() } else { terms.motor_to_spindle[0] };
        (terms.rated_at_motor * share).get()
    });
    let read = move || {
        let lacks = [
            (time.get().is_none(), "log.choose.time"),
            (torque.get().is_none(), "log.choose.torque"),
        ];
        let (lack, place) = (lacks.into_iter().find(|one| one.0), measured_at());
        let Some(place) = place.filter(|_| lack.is_none()) else {
            return intake.error.set(Some(t(lack.map_or("log.choose.place", |one| one.1))));
        };
        let typed = Values::read(&RATED, &form.entries.read()).optional("log.ratedKnm");
        let choice = Choice {
            torque_column: torque.get(),
            speed_column: speed.get().or(Some(String::new())),
            time_column: time.get(),
            torque_unit: torque_unit.get(),
            time_unit: time_unit.get(),
            rated_torque_knm: typed.map_or(nameplate.get(), Known::get),
        };
        intake.read(choice, place, Record::of(&form.entries.read()));
    };
    let places = [Place::Spindle, Place::Motor]
        .map(|own| (own.name().into(), at(&["field.logPlace", own.name()])));
    let of_nameplate = move || {
        nameplate
            .get()
            .map(|rated| say(&Msg::new("log.rated.nameplate").with("torque", Quantity::knm(rated))))
    };
    view! {
        <div id="log-columns" tabindex="-1">
            <h3>{say(&Msg::new("log.confirm").with("file", intake.file_name()))}</h3>
            <div class="fields">
                <Pick id="log-torque" label=t("log.column.torque") blank=t("log.choose") options=signal_names.clone() value=torque />
                <Pick id="log-unit" label=t("log.column.torqueUnit") blank=t("log.asInFile") options=units(&TORQUE_UNITS) value=torque_unit />
                <Pick id="log-place" label=t("log.place") blank=t("log.choose") options=places.into() value=place />
                <Pick id="log-speed" label=t("log.column.speed") blank=t("log.noColumn") options=signal_names value=speed />
                <Pick id="log-time" label=t("log.column.time") blank=t("log.choose") options=time_names value=time />
                <Show when=move || is_counted.get()>
                    <Pick id="log-time-unit" label=t("log.column.timeUnit") blank=t("log.asInFile") options=units(&TIME_UNITS) value=time_unit />
                </Show>
                <Show when=move || is_per_cent.get()>
                    <div><FormField form field=&RATED[0] /><p class="hint">{of_nameplate}</p></div>
                </Show>
            </div>
            <div class="actions"><Button class="button primary" label=t("log.read") on_press=move || untrack(read) /></div>
        </div>
    }
}
