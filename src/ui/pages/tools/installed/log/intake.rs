//! The log that is being opened, and the worker that reads it.

use std::cell::RefCell;
use std::sync::Arc;

use js_sys::Uint8Array;
use wasm_bindgen::JsValue;
use web_sys::FileList;

use super::picks::Picks;
use crate::base::limits::MOST_LOG_BYTES;
use crate::browser::files;
use crate::browser::jobs::Cancellable;
use crate::entry::job::Job;
use crate::features::installed::InstalledSpindle;
use crate::features::torque_log::read::Answers;
use crate::features::torque_log::{Reading, Record, Trace, attach, example};
use crate::project::Stand;
use crate::sizing::Place;
use crate::sizing::fields::NAME;
use crate::ui::pages::wizard::Wizard;
use crate::ui::prelude::*;
use crate::ui::widgets::change_entries;

thread_local! {
    /// The last log that was read, with its fine trace. A stand keeps only a coarse one.
    static FINE: RefCell<Option<(Record, Arc<Trace>)>> = const { RefCell::new(None) };
}

/// The finest trace that there is of a record.
pub(crate) fn finest(record: &Record) -> Arc<Trace> {
    let fine = FINE.with_borrow(|fine| {
        fine.as_ref().filter(|(own, _)| own == record).map(|(_, trace)| trace.clone())
    });
    fine.unwrap_or_else(|| Arc::new(record.trace.clone()))
}

fn keep_fine(stand: &Entries, reading: Reading) {
    FINE.set(Record::of(stand).map(|record| (record, Arc::new(reading.trace))));
}

/// It outlives the screen, so a log is read to its end wherever the user goes.
#[derive(Clone, Copy)]
pub(crate) struct Intake {
    app: App,
    stand: u32,
    /// The log's page.
    page: StoredValue<Route>,
    job: StoredValue<Cancellable, LocalStorage>,
    pub picks: Picks,
    pub error: RwSignal<Option<String>>,
    /// The share that is read, while the worker reads.
    pub done: RwSignal<Option<f64>>,
}

impl Intake {
    pub(crate) fn of(Wizard { form, stand, .. }: Wizard) -> Self {
        form.app.in_hand("log", || Self {
            app: form.app,
            stand,
            page: StoredValue::new(form.app.route.get_untracked()),
            job: StoredValue::new_local(Cancellable::default()),
            picks: Picks::new(),
            error: RwSignal::default(),
            done: RwSignal::default(),
        })
    }

    pub(crate) fn cancel(self) {
        self.job.read_value().cancel();
        self.done.set(None);
        self.error.set(None);
    }

    fn is_on_screen(self) -> bool {
        *self.app.route.read_untracked() == *self.page.read_value()
    }

    fn refuse(self, cause: String) {
        if !self.is_on_screen() {
            let refusal = Phrase::LOG_NOT_ADDED.with_file(self.picks.file_name());
            self.app.notice.set(Some(refusal.with_cause(cause.clone())));
        }
        self.error.set(Some(cause));
    }

    /// `None` if the log was refused or the reading cancelled.
    async fn read_whole(self, name: String, answers: &Answers, bytes: &JsValue) -> Option<Reading> {
        self.cancel();
        self.done.set(Some(0.0));
        let task = self.app.begin_task(Phrase::LOG_READING_FILE.with_file(name), Some(0.0));
        let on_progress = task.progress();
        let progress = move |done| {
            self.done.set(Some(done));
            on_progress(done);
        };
        let job = Job::ReadLog { choice: serde_json::to_string(answers).ok()?, is_for_api: false };
        let reply = self.job.get_value().run(job, bytes, Box::new(progress)).await?;
        self.done.set(None);
        let result = reply
            .and_then(|reply| serde_json::from_str(&reply.text).map_err(|_| t(Phrase::JOB_BROKE)));
        result.map_err(|cause| self.refuse(cause)).ok()
    }

    /// Shows a file's columns. One that is too large is refused before any of it is read. `earlier` is the stand's log.
    pub(crate) fn open(self, list: Option<FileList>, earlier: Option<Record>) {
        let Some(file) = list.and_then(|list| list.get(0)) else { return };
        self.cancel();
        self.picks.preview.set(None);
        self.picks.file.set_value(None);
        if file.size() > MOST_LOG_BYTES.into() {
            return self.error.set(Some(say(&Phrase::LOG_TOO_LARGE.msg())));
        }
        spawn_local(async move {
            if let Err(cause) = self
                .picks
                .open(file, earlier.filter(|log| log.is_column_chosen).map(|log| log.column))
                .await
            {
                self.refuse(cause);
            }
        });
    }

    /// Reads the whole file, and makes it the stand's duty. An open question becomes a doubt. `earlier` is the log that it replaces.
    pub(crate) fn read(self, answers: Answers, place: Place, earlier: Option<Record>) {
        let Some(file) = self.picks.file.get_value() else { return };
        let answers = Answers { allow_doubts: Some(true), ..answers };
        spawn_local(async move {
            let Some(reading) = self.read_whole(file.name(), &answers, &file).await else { return };
            let changes = attach(&reading, &file.name(), place);
            keep_fine(&Entries::default().changed(&changes), reading);
            let what = match earlier {
                Some(earlier) => Phrase::CHANGE_LOG_REPLACED.with_earlier(earlier.file),
                None => Phrase::CHANGE_LOG.msg(),
            };
            match self.add(what.with_file(file.name()), &changes) {
                Ok(()) => self.picks.finish(&answers),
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
        let title = title.ok_or(Phrase::WIZARD_GONE.msg())?;
        if self.is_on_screen() {
            focus_soon("log-outcome".into());
        } else {
            self.app.notice.set(Some(Phrase::NOTICE_DONE.with_name(title).with_what(what)));
        }
        Ok(())
    }

    /// The example opens in a project of its own, so that no real stand gets its figures.
    pub(crate) fn open_example(self, kind: ProductKind) {
        let (bytes, name) = (example_bytes(kind), t(Phrase::LOG_EXAMPLE_NAME));
        spawn_local(async move {
            let file = [&name, ".csv"].concat();
            let reading = self.read_whole(file.clone(), &Answers::default(), &bytes).await;
            let Some(reading) = reading.filter(|_| self.is_on_screen()) else { return };
            let mut stand = kind.sizer().example().changed(&vec![(NAME, name)]);
            let (_, installing) = InstalledSpindle::as_designed(&stand).unwrap_or_default();
            stand.apply(&installing);
            stand.apply(&attach(&reading, &file, Place::Spindle));
            keep_fine(&stand, reading);
            self.app.begin(stand, Some("installed/log")).visit();
        });
    }

    pub(crate) fn download_example(self, kind: ProductKind) {
        self.app.deliver(Vec::from_iter(files::make(
            &t(Phrase::LOG_EXAMPLE_NAME),
            "csv",
            &example_bytes(kind),
        )));
    }
}

fn example_bytes(kind: ProductKind) -> Uint8Array {
    example::log(kind).as_bytes().into()
}
