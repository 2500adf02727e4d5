//! The log that is being opened, and the worker that reads it.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::{File, FileList};

use crate::base::form::Entries;
use crate::base::limits::MOST_LOG_BYTES;
use crate::base::text::Msg;
use crate::browser::shell::focus_soon;
use crate::browser::{files, jobs};
use crate::entry::job::Job;
use crate::features::installed::InstalledSpindle;
use crate::features::torque_log::read::{Choice, Guess, HEAD_BYTES};
use crate::features::torque_log::{Reading, Record, Trace, attach, example};
use crate::sizing::logged::Place;
use crate::ui::pages::wizard::Wizard;
use crate::ui::words::{locale, say, t};

thread_local! {
    /// The last log that was read, with its fine trace. A stand keeps only a coarse one.
    static FINE: RefCell<Option<(Record, Arc<Trace>)>> = const { RefCell::new(None) };
}

/// The finest trace that there is of a record.
pub fn finest(record: &Record) -> Arc<Trace> {
    let fine = FINE.with_borrow(|fine| {
        fine.as_ref().filter(|(own, _)| own == record).map(|(_, trace)| trace.clone())
    });
    fine.unwrap_or_else(|| Arc::new(record.trace.clone()))
}

fn keep_fine(stand: &Entries, reading: Reading) {
    FINE.set(Record::of(stand).map(|record| (record, Arc::new(reading.trace))));
}

/// After a wait every use is a `try_` one, since an answer may come after the screen has gone.
#[derive(Clone, Copy)]
pub struct Intake {
    wizard: Wizard,
    file: StoredValue<Option<File>, LocalStorage>,
    /// Grows with each new request and each cancelling, so that an old answer is dropped.
    turn: StoredValue<u32>,
    /// The columns to confirm.
    pub guess: RwSignal<Option<Guess>>,
    pub error: RwSignal<Option<String>>,
    /// The share that is read, while the worker reads.
    pub done: RwSignal<Option<f64>>,
}

impl Intake {
    pub fn new(wizard: Wizard) -> Self {
        Self {
            wizard,
            file: StoredValue::new_local(None),
            turn: StoredValue::new(0),
            guess: RwSignal::default(),
            error: RwSignal::default(),
            done: RwSignal::default(),
        }
    }

    pub fn file_name(self) -> String {
        self.file.read_value().as_ref().map(File::name).unwrap_or_default()
    }

    pub fn cancel(self) {
        *self.turn.write_value() += 1;
        self.done.set(None);
        self.error.set(None);
    }

    /// A job's result, unless it was refused or cancelled.
    async fn ask<T: serde::de::DeserializeOwned>(self, job: Job, bytes: &JsValue) -> Option<T> {
        self.turn.try_get_value()?;
        self.cancel();
        self.done.set(Some(0.0));
        let turn = self.turn.get_value();
        let is_wanted = move || self.turn.try_get_value() == Some(turn);
        let progress = move |done| {
            if !is_wanted() {
                return ControlFlow::Break(());
            }
            self.done.set(Some(done));
            ControlFlow::Continue(())
        };
        let reply = jobs::run_in(locale(), job, bytes, Box::new(progress)).await;
        is_wanted().then_some(())?;
        self.done.set(None);
        let result =
            reply.and_then(|reply| serde_json::from_str(&reply.text).map_err(|_| t("job.broke")));
        result.map_err(|cause| self.error.set(Some(cause))).ok()
    }

    async fn read_whole(self, choice: &Choice, bytes: &JsValue) -> Option<Reading> {
        let choice = serde_json::to_string(choice).ok()?;
        self.ask(Job::ReadLog { choice, is_for_api: false }, bytes).await
    }

    /// Finds a file's columns. One that is too large is refused before any of it is read.
    pub fn open(self, list: Option<FileList>) {
        let Some(file) = list.and_then(|list| list.get(0)) else { return };
        self.cancel();
        self.guess.set(None);
        if file.size() > MOST_LOG_BYTES.into() {
            return self.error.set(Some(say(&Msg::new("log.tooLarge"))));
        }
        self.file.set_value(Some(file.clone()));
        spawn_local(async move {
            match files::read_start(&file, HEAD_BYTES).await {
                Ok(head) => {
                    if let Some(guess) = self.ask(Job::GuessLog, &head).await {
                        self.guess.set(Some(guess));
                        focus_soon("log-columns".into());
                    }
                }
                Err(cause) => _ = self.error.try_set(Some(say(&cause))),
            }
        });
    }

    /// Reads the whole file, and makes it the stand's duty.
    pub fn read(self, choice: Choice, place: Place) {
        let (Some(file), form) = (self.file.get_value(), self.wizard.form) else { return };
        spawn_local(async move {
            let Some(reading) = self.read_whole(&choice, &file).await else { return };
            let stand = form.entries.get_untracked();
            let changes = attach(&reading, &file.name(), place);
            keep_fine(&stand.changed(&changes), reading);
            form.apply_and_say(&changes, Msg::new("change.log"));
            self.guess.set(None);
            focus_soon("log-outcome".into());
        });
    }

    fn example(self) -> Uint8Array {
        example::log(self.wizard.kind).as_bytes().into()
    }

    /// The example opens in a project of its own, so that no real stand gets its figures.
    pub fn open_example(self) {
        let (bytes, Wizard { product, form, .. }) = (self.example(), self.wizard);
        spawn_local(async move {
            let Some(reading) = self.read_whole(&Choice::default(), &bytes).await else { return };
            let mut stand = product.example().changed(&vec![("name", t("log.example.name"))]);
            let (_, installing) = InstalledSpindle::as_designed(&stand).unwrap_or_default();
            stand.apply(&installing);
            stand.apply(&attach(&reading, &(t("log.example.name") + ".csv"), Place::Spindle));
            keep_fine(&stand, reading);
            form.app.begin(stand, Some("installed/log")).visit();
        });
    }

    pub fn download_example(self) {
        if let Some(file) = files::make(&t("log.example.name"), "csv", &self.example()) {
            spawn_local(async move { files::deliver(&file).await });
        }
    }
}
