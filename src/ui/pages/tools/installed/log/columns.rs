//! Where the user confirms how a log is read, and says where its torque was measured.

use super::glance::{FirstLines, Traces};
use super::intake::Intake;
use super::picks::{FACTOR, Picks, RATED, STEP, figure_in};
use super::questions::Questions;
use crate::features::torque_log::read::{Answers, TIME_UNITS, TORQUE_UNITS};
use crate::features::torque_log::{Offered, Preview, Record};
use crate::formats::encoding::ENCODINGS;
use crate::sizing::Place;
use crate::ui::pages::wizard::use_wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, ErrorLine};

/// The option of the most demanding torque. No column's name starts with a space.
const MOST_DEMANDING: &str = " all";

/// Each option's value and its words.
type Options = Vec<(String, String)>;

/// `choice` gives the options, and the value of the chosen one.
#[component]
fn Pick(
    id: &'static str,
    label: String,
    choice: Memo<(Options, String)>,
    on_pick: Callback<String>,
) -> impl IntoView {
    let options = move || {
        let (options, chosen) = choice.get();
        let option = |(own, words): (String, String)| {
            let is_chosen = own == chosen;
            view! { <option value=own prop:selected=is_chosen>{words}</option> }
        };
        options.into_iter().map(option).collect_view()
    };
    view! {
        <div class="field">
            <label for=id>{label}</label>
            <div><select id=id on:change=move |event| on_pick.run(event_target_value(&event))>{options}</select></div>
        </div>
    }
}

/// A figure about the file, which is no part of the project. Its error waits until the box is left.
#[component]
fn FigureBox(
    field: &'static Field,
    text: RwSignal<String>,
    #[prop(into)] hint: Signal<Option<String>>,
) -> impl IntoView {
    let (key, is_typing) = (field.key, RwSignal::new(false));
    let problem =
        screen_memo(move || figure_in(field, &text.read()).err().filter(|_| !is_typing.get()));
    let shown = screen_memo(move || locale().shown(field, &text.read()));
    let typed = move |event| {
        is_typing.set(true);
        text.set(locale().stored(field, &event_target_value(&event)));
    };
    view! {
        <div class="field">
            <label for=key>{say(&field.label())}</label>
            <div>
                <div class="control">
                    <input id=key type="text" inputmode="decimal" autocomplete="off" maxlength="40"
                        aria-describedby=format!("{key}-unit {key}-remarks")
                        aria-invalid=move || problem.read().is_some().then_some("true")
                        prop:value=move || shown.get() on:input=typed on:blur=move |_| _ = is_typing.try_set(false) />
                    <span class="unit" id=format!("{key}-unit")>{field.kind().map(|kind| locale().unit(kind))}</span>
                </div>
                <div class="remarks" id=format!("{key}-remarks")>
                    {move || problem.get().map(|cause| view! { <ErrorLine words=say(&cause) /> })}
                    {move || hint.get().map(|hint| view! { <p>{hint}</p> })}
                </div>
            </div>
        </div>
    }
}

/// The options after one for an empty value, which the phrase `blank` words.
fn after(blank: Phrase, options: impl IntoIterator<Item = (String, String)>) -> Options {
    [(String::new(), t(blank))].into_iter().chain(options).collect()
}

fn signals(preview: &Preview) -> impl Iterator<Item = (String, String)> {
    preview.signals.iter().map(|Offered { name, unit, .. }| {
        (name.clone(), if name.contains(unit) { name.clone() } else { format!("{name} [{unit}]") })
    })
}

fn units(all: &[&str], chosen: Option<&String>) -> (Options, String) {
    (
        after(Phrase::LOG_AS_IN_FILE, all.iter().map(|&unit| (unit.into(), unit.into()))),
        chosen.cloned().unwrap_or_default(),
    )
}

fn torques(preview: &Preview, answers: &Answers) -> (Options, String) {
    let has_rivals = preview.signals.iter().filter(|one| one.is_rival).count() > 1;
    let all = has_rivals.then(|| (MOST_DEMANDING.to_owned(), t(Phrase::LOG_MOST_DEMANDING)));
    let named = answers.torque_column.clone().or(preview.guess.torque_column.clone());
    let chosen = named.or(all.clone().map(|all| all.0));
    let blank = chosen.is_none().then(|| (String::new(), t(Phrase::LOG_CHOOSE)));
    (blank.into_iter().chain(all).chain(signals(preview)).collect(), chosen.unwrap_or_default())
}

fn header_rows(preview: &Preview) -> (Options, String) {
    let numbers = preview.lines.iter().map(|(number, _)| (number.to_string(), number.to_string()));
    let options = [("0".into(), t(Phrase::LOG_NO_COLUMN))].into_iter().chain(numbers);
    (options.collect(), preview.guess.header_row.unwrap_or(0).to_string())
}

/// The choices that change which columns there are, and so take back the other answers.
#[component]
fn FileFields(picks: Picks, preview: Memo<Preview>) -> impl IntoView {
    let rows = screen_memo(move || header_rows(&preview.read()));
    let encodings = screen_memo(move || {
        let all = ENCODINGS.map(|label| (label.into(), say(&Prefix::SHEET_ENCODING.at(label))));
        (
            after(Phrase::LOG_AS_IN_FILE, all),
            picks.answers.read().encoding.clone().unwrap_or_default(),
        )
    });
    let row = Callback::new(move |row: String| {
        let encoding = picks.answers.get_untracked().encoding;
        picks.start_from(&Answers { header_row: row.parse().ok(), encoding, ..Answers::default() });
    });
    let encoding = Callback::new(move |label: String| {
        picks.start_from(&Answers {
            encoding: Some(label).filter(|own| !own.is_empty()),
            ..Answers::default()
        });
    });
    view! {
        <div class="fields">
            <Show when=move || !preview.read().lines.is_empty()>
                <Pick id="log-header" label=t(Phrase::LOG_HEADER_ROW) choice=rows on_pick=row />
            </Show>
            <Pick id="log-encoding" label=t(Phrase::SHEET_ENCODING) choice=encodings on_pick=encoding />
        </div>
    }
}

#[component]
fn SignalFields(
    picks: Picks,
    preview: Memo<Preview>,
    nameplate: Memo<Option<f64>>,
) -> impl IntoView {
    let choice = move |of: fn(&Preview, &Answers) -> (Options, String)| {
        screen_memo(move || of(&preview.read(), &picks.answers.read()))
    };
    // An empty value takes a unit back, and says that there is no such column.
    let sets = move |part: fn(&mut Answers) -> &mut Option<String>, keeps_empty: bool| {
        Callback::new(move |value: String| {
            *part(&mut picks.answers.write()) =
                Some(value).filter(|own| keeps_empty || !own.is_empty());
        })
    };
    let torque = Callback::new(move |name: String| {
        picks.choose_torque(Some(name).filter(|own| own != MOST_DEMANDING));
    });
    let time = Callback::new(move |name| {
        picks.answers.update(|all| (all.time_column, all.time_unit) = (Some(name), None));
    });
    let speeds = choice(|preview, own| {
        let chosen = own.speed_column.clone().or(preview.guess.speed_column.clone());
        (after(Phrase::LOG_NO_COLUMN, signals(preview)), chosen.unwrap_or_default())
    });
    let times = choice(|preview, own| {
        let names = preview.times.iter().map(|(name, _)| (name.clone(), name.clone()));
        (
            after(Phrase::LOG_NO_COLUMN, names),
            own.time_column.clone().or(preview.guess.time_column.clone()).unwrap_or_default(),
        )
    });
    let time_units = choice(|_, own| units(&TIME_UNITS, own.time_unit.as_ref()));
    let places = screen_memo(move || {
        let all =
            Place::NAMES.iter().map(|&name| (name.into(), say(&Prefix::FIELD_LOG_PLACE.at(name))));
        (after(Phrase::LOG_CHOOSE, all), picks.place.get())
    });
    let is_counted = move || preview.read().times.contains(&(times.read().1.clone(), true));
    let of_nameplate = Signal::derive(move || {
        Some(say(&Phrase::LOG_RATED_NAMEPLATE.with_torque(Quantity::knm(nameplate.get()?))))
    });
    let of_file = Signal::derive(move || {
        let step = Quantity::new(
            preview.read().guess.step_s.filter(|_| picks.step.read().is_empty())?,
            Kind::Time,
        );
        Some(say(&Phrase::LOG_STEP_STATED.with_time(step.to_decimals(6))))
    });
    view! {
        <div class="fields">
            <Pick id="log-torque" label=t(Phrase::LOG_COLUMN_TORQUE) choice=choice(torques) on_pick=torque />
            <Pick id="log-unit" label=t(Phrase::LOG_COLUMN_TORQUE_UNIT) choice=choice(|_, own| units(&TORQUE_UNITS, own.torque_unit.as_ref())) on_pick=sets(|all| &mut all.torque_unit, false) />
            <FigureBox field=FACTOR text=picks.factor hint=Signal::stored(Some(t(Phrase::LOG_FACTOR_ABOUT))) />
            <Pick id="log-time" label=t(Phrase::LOG_COLUMN_TIME) choice=times on_pick=time />
            <Show when=is_counted>
                <Pick id="log-time-unit" label=t(Phrase::LOG_COLUMN_TIME_UNIT) choice=time_units on_pick=sets(|all| &mut all.time_unit, false) />
            </Show>
            <Show when=move || times.read().1.is_empty()><FigureBox field=STEP text=picks.step hint=of_file /></Show>
            <Pick id="log-speed" label=t(Phrase::LOG_COLUMN_SPEED) choice=speeds on_pick=sets(|all| &mut all.speed_column, true) />
            <Pick id="log-place" label=t(Phrase::LOG_PLACE) choice=places on_pick=Callback::new(move |place| picks.place.set(place)) />
            <Show when=move || preview.read().is_per_cent><FigureBox field=RATED text=picks.rated hint=of_nameplate /></Show>
        </div>
    }
}

#[component]
pub(crate) fn Columns(intake: Intake) -> impl IntoView {
    let (wizard, picks) = (use_wizard(), intake.picks);
    let preview = screen_memo(move || picks.preview.get().unwrap_or_default());
    let measured_at = move || Place::named(&picks.place.read());
    let rated_here = move || {
        let terms = wizard.kind.product().log_terms(&wizard.form.entries.read())?;
        let share =
            if measured_at()? == Place::Motor { 1.0.into() } else { terms.steady_to_spindle };
        (terms.rated_at_motor * share).get().filter(|_| !preview.read().states_rated)
    };
    let nameplate = screen_memo(move || rated_here().filter(|_| preview.read().is_per_cent));
    let answers = screen_memo(move || picks.all(nameplate.get()).ok());
    Effect::new(move || answers.get().into_iter().for_each(|answers| picks.refresh(answers)));
    let read = move || match (picks.all(rated_here()), measured_at()) {
        (Ok(answers), Some(place)) => {
            intake.read(answers, place, Record::of(&wizard.form.entries.read()));
        }
        (Err(cause), _) => intake.error.set(Some(say(&cause))),
        (_, None) => intake.error.set(Some(t(Phrase::LOG_CHOOSE_PLACE))),
    };
    let has_table = Memo::new(move |_| !preview.read().lines.is_empty());
    let is_remembered = screen_memo(move || picks.is_remembered.get());
    let forget = move || {
        picks.start_from(&Answers::default());
        picks.is_remembered.set(false);
    };
    view! {
        <div id="log-columns" tabindex="-1">
            <h3>{move || { preview.track(); say(&Phrase::LOG_CONFIRM.with_file(picks.file_name())) }}</h3>
            {move || has_table.get().then(|| view! { <FirstLines preview=preview.get() /> })}
            <FileFields picks preview />
            {move || has_table.get().then(|| view! { <Traces preview=preview.get() /> })}
            <Show when=move || is_remembered.get()>
                <div class="actions remembered">
                    <p>{t(Phrase::LOG_REMEMBERED)}</p>
                    <Button class="button small" label=t(Phrase::LOG_REMEMBERED_FORGET) on_press=forget />
                </div>
            </Show>
            <div id="log-questions" tabindex="-1" aria-live="polite">{move || view! { <Questions picks preview=preview.get() /> }}</div>
            <Show when=move || has_table.get()>
                <SignalFields picks preview nameplate />
                <div class="actions"><Button class="button primary" label=t(Phrase::LOG_READ) on_press=move || untrack(read) /></div>
            </Show>
        </div>
    }
}
