//! The log that is being opened, and the worker that reads it.

use std::cell::RefCell;
use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::{File, FileList};

use crate::base::form::{Changes, Entries};
use crate::base::limits::MOST_LOG_BYTES;
use crate::base::text::Msg;
use crate::browser::files;
use crate::browser::jobs::Cancellable;
use crate::browser::route::Route;
use crate::browser::shell::focus_soon;
use crate::entry::job::Job;
use crate::features::installed::InstalledSpindle;
use crate::features::torque_log::read::{Choice, Guess, HEAD_BYTES};
use crate::features::torque_log::{Reading, Record, Trace, attach, example};
use crate::products::ProductKind;
use crate::project::Stand;
use crate::sizing::logged::Place;
use crate::ui::pages::wizard::Wizard;
use crate::ui::state::App;
use crate::ui::widgets::form::change_entries;
use crate::ui::words::{say, t};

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

/// What the user has chosen in the form of a log's columns.
#[derive(Clone, Copy, Default)]
pub struct Picks {
    pub time: RwSignal<Option<String>>,
    pub torque: RwSignal<Option<String>>,
    pub speed: RwSignal<Option<String>>,
    pub time_unit: RwSignal<Option<String>>,
    pub torque_unit: RwSignal<Option<String>>,
    pub place: RwSignal<Option<String>>,
}

impl Picks {
    fn start_from(self, guessed: &Choice) {
        self.time.set(guessed.time_column.clone());
        self.torque.set(guessed.torque_column.clone());
        self.speed.set(guessed.speed_column.clone());
        for pick in [self.time_unit, self.torque_unit, self.place] {
            pick.set(None);
        }
    }
}

/// It outlives the screen, so a log is read to its end wherever the user goes.
#[derive(Clone, Copy)]
pub struct Intake {
    app: App,
    stand: u32,
    /// The log's page.
    page: StoredValue<Route>,
    file: StoredValue<Option<File>, LocalStorage>,
    job: StoredValue<Cancellable, LocalStorage>,
    /// The columns to confirm.
    pub guess: RwSignal<Option<Guess>>,
    pub picks: Picks,
    pub error: RwSignal<Option<String>>,
    /// The share that is read, while the worker reads.
    pub done: RwSignal<Option<f64>>,
}

impl Intake {
    pub fn of(Wizard { form, stand, .. }: Wizard) -> Self {
        form.app.in_hand("log", || Self {
            app: form.app,
            stand,
            page: StoredValue::new(form.app.route.get_untracked()),
            file: StoredValue::new_local(None),
            job: StoredValue::new_local(Cancellable::default()),
            guess: RwSignal::default(),
            picks: Picks::default(),
            error: RwSignal::default(),
            done: RwSignal::default(),
        })
    }

    pub fn file_name(self) -> String {
        self.file.read_value().as_ref().map(File::name).unwrap_or_default()
    }

    pub fn cancel(self) {
        self.job.read_value().cancel();
        self.done.set(None);
        self.error.set(None);
    }

    fn is_on_screen(self) -> bool {
        *self.app.route.read_untracked() == *self.page.read_value()
    }

    fn refuse(self, cause: String) {
        if !self.is_on_screen() {
            let refusal = Msg::new("log.notAdded").with("file", self.file_name());
            self.app.notice.set(Some(refusal.with("cause", cause.clone())));
        }
        self.error.set(Some(cause));
    }

    /// A job's result, unless it was refused or cancelled. `on_progress` is told the share that is done.
    async fn ask<T: serde::de::DeserializeOwned>(
        self,
        job: Job,
        bytes: &JsValue,
        on_progress: impl Fn(f64) + 'static,
    ) -> Option<T> {
        self.cancel();
        self.done.set(Some(0.0));
        let progress = move |done| {
            self.done.set(Some(done));
            on_progress(done);
        };
        let reply = self.job.get_value().run(job, bytes, Box::new(progress)).await?;
        self.done.set(None);
        let result =
            reply.and_then(|reply| serde_json::from_str(&reply.text).map_err(|_| t("job.broke")));
        result.map_err(|cause| self.refuse(cause)).ok()
    }

    async fn read_whole(self, name: String, choice: &Choice, bytes: &JsValue) -> Option<Reading> {
        let task = self.app.begin_task(Msg::new("log.readingFile").with("file", name), Some(0.0));
        let choice = serde_json::to_string(choice).ok()?;
        self.ask(Job::ReadLog { choice, is_for_api: false }, bytes, task.progress()).await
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
                    if let Some(guess) = self.ask::<Guess>(Job::GuessLog, &head, |_| {}).await {
                        self.picks.start_from(&guess.choice);
                        self.guess.set(Some(guess));
                        focus_soon("log-columns".into());
                    }
                }
                Err(cause) => self.refuse(say(&cause)),
            }
        });
    }

    /// Reads the whole file, and makes it the stand's duty. `earlier` is the log that it replaces.
    pub fn read(self, choice: Choice, place: Place, earlier: Option<Record>) {
        let Some(file) = self.file.get_value() else { return };
        spawn_local(async move {
            let Some(reading) = self.read_whole(file.name(), &choice, &file).await else { return };
            let changes = attach(&reading, &file.name(), place);
            keep_fine(&Entries::default().changed(&changes), reading);
            let what = match earlier {
                Some(earlier) => Msg::new("change.logReplaced").with("earlier", earlier.file),
                None => Msg::new("change.log"),
            };
            match self.add(what.with("file", file.name()), &changes) {
                Ok(()) => self.guess.set(None),
                Err(cause) => self.refuse(say(&cause)),
            }
        });
    }

    fn add(self, what: Msg, changes: &Changes) -> Result<(), Msg> {
        let mut title = None;
        self.app.act_later(&self.page.get_value(), what.clone(), &mut |project| {
            title = project.stand(self.stand).map(Stand::title);
            change_entries(project, Some(self.stand), changes);
        })?;
        let title = title.ok_or(Msg::new("wizard.gone"))?;
        if self.is_on_screen() {
            focus_soon("log-outcome".into());
        } else {
            self.app
                .notice
                .set(Some(Msg::new("notice.done").with("name", title).with("what", what)));
        }
        Ok(())
    }

    /// The example opens in a project of its own, so that no real stand gets its figures.
    pub fn open_example(self, kind: ProductKind) {
        let (bytes, name) = (example_bytes(kind), t("log.example.name"));
        spawn_local(async move {
            let file = [&name, ".csv"].concat();
            let reading = self.read_whole(file.clone(), &Choice::default(), &bytes).await;
            let Some(reading) = reading.filter(|_| self.is_on_screen()) else { return };
            let mut stand = kind.sizer().example().changed(&vec![("name", name)]);
            let (_, installing) = InstalledSpindle::as_designed(&stand).unwrap_or_default();
            stand.apply(&installing);
            stand.apply(&attach(&reading, &file, Place::Spindle));
            keep_fine(&stand, reading);
            self.app.begin(stand, Some("installed/log")).visit();
        });
    }

    pub fn download_example(self, kind: ProductKind) {
        self.app.deliver(Vec::from_iter(files::make(
            &t("log.example.name"),
            "csv",
            &example_bytes(kind),
        )));
    }
}

fn example_bytes(kind: ProductKind) -> Uint8Array {
    example::log(kind).as_bytes().into()
}
