//! The list that is being imported, and the worker that reads it.

use gloo::timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;

use crate::browser::shell::{focus, later, press_ended};
use crate::browser::storage::WebStorage;
use crate::browser::{files, jobs};
use crate::entry::job::Job;
use crate::features::mill::revision::Revision;
use crate::features::stand_list::preview::Preview;
use crate::project::{History, Project, answers};
use crate::sizing::ListFormat;
use crate::ui::prelude::*;
use crate::ui::state::{ProjectPage, Running};

const OPTIONS_AFTER_MS: u32 = 200;
/// A reading that takes longer than this offers to be cancelled.
const SLOW_AFTER_MS: u32 = 700;
/// The id of the element that says what came of the list.
pub(crate) const STATUS: &str = "read-status";

/// It outlives the screen, so the list and its corrections are there after Back or a change of language.
#[derive(Clone, Copy)]
pub(crate) struct Import {
    app: App,
    /// The import's own page.
    page: StoredValue<Route>,
    reading: StoredValue<Reading, LocalStorage>,
    corrections: RwSignal<History<String, String>>,
    /// The text in the box for pasted cells.
    pub pasted: RwSignal<String>,
    pub preview: RwSignal<Option<Preview>>,
    /// The stands in the preview, as a project's JSON.
    pub stands: RwSignal<Vec<u8>>,
    pub error: RwSignal<String>,
    /// The share that is read, while the worker reads.
    pub done: RwSignal<Option<f64>>,
    pub is_slow: RwSignal<bool>,
    job: StoredValue<jobs::Cancellable, LocalStorage>,
    /// Whether the selects hold all their options. These number thousands, so they follow the
    /// preview, unless the user turns to a select sooner.
    pub all_options: RwSignal<bool>,
}

/// How a list's stands join the project.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Way {
    Add,
    /// Those with the name of one in the project change that one.
    Update {
        removes_unlisted: bool,
    },
}

/// What follows once the preview is that of the latest change.
#[derive(Clone, Copy, Default, PartialEq)]
enum Then {
    #[default]
    Nothing,
    /// Scroll to it: on a phone it lies far below the file's button.
    Reveal,
    /// The user has tapped Import meanwhile.
    Finish(Way),
}

#[derive(Default)]
struct Reading {
    list: Option<Uint8Array>,
    /// By which a reload says that the list was not imported.
    _task: Option<Running>,
    running: bool,
    /// Whether the list or the corrections have changed since the worker was last asked.
    stale: bool,
    then: Then,
    /// Fills the selects of this list's preview.
    filling: Option<Timeout>,
}

fn is_focus_lost() -> bool {
    document().active_element() == document().body().map(Into::into)
}

fn preview(settings: String) -> Job {
    Job::Preview { settings, as_lines: false }
}

impl Import {
    /// The import of the page on screen. While that shows, its preview follows the locale and the corrections.
    pub(crate) fn of(app: App) -> Self {
        let corrections = app.corrections();
        let import = app.in_hand("import", || {
            let import = Self {
                app,
                page: StoredValue::new(app.route.get_untracked()),
                reading: StoredValue::new_local(Reading { running: true, ..Reading::default() }),
                corrections,
                pasted: RwSignal::default(),
                preview: RwSignal::default(),
                stands: RwSignal::default(),
                error: RwSignal::default(),
                done: RwSignal::default(),
                is_slow: RwSignal::default(),
                job: StoredValue::new_local(jobs::Cancellable::default()),
                all_options: RwSignal::default(),
            };
            spawn_local(import.warm_up());
            import
        });
        let settings = screen_memo(move || corrections.read().present().clone());
        Effect::watch(move || settings.get(), move |_, _, _| import.refresh(), true);
        import
    }

    /// One part of the preview, which changes only when that part does.
    pub(crate) fn part<T: Clone + Default + PartialEq + Send + Sync + 'static>(
        self,
        of: fn(&Preview) -> &T,
    ) -> Memo<T> {
        screen_memo(move || self.preview.read().as_ref().map(of).cloned().unwrap_or_default())
    }

    fn show(self, preview: Option<Preview>, error: String) {
        // A control whose options have changed is built afresh, and gets the focus back.
        let focused =
            document().active_element().map(|element| element.id()).filter(|id| !id.is_empty());
        self.preview.set(preview);
        self.error.set(error);
        later(
            0,
            Box::new(move || focused.iter().filter(|_| is_focus_lost()).for_each(|id| focus(id))),
        );
    }

    pub(crate) fn fill_selects(self) {
        if !self.all_options.get_untracked() {
            self.all_options.set(true);
        }
    }

    /// The list, if it has to be read again.
    fn next_to_read(self) -> Option<Uint8Array> {
        let mut reading = self.reading.write_value();
        let list = reading.list.clone().filter(|_| std::mem::take(&mut reading.stale));
        reading.running = list.is_some();
        list
    }

    /// Reads the list, one job at a time, until the preview is that of the latest change.
    async fn read(self) {
        while let Some(list) = self.next_to_read() {
            self.done.set(Some(0.0));
            let settings = answers::remembered(&WebStorage::Device)
                + self.corrections.read_untracked().present();
            let slow = Timeout::new(SLOW_AFTER_MS, move || self.is_slow.set(true));
            let progress = Box::new(move |done| self.done.set(Some(done)));
            let reply = self.job.get_value().run(preview(settings), &list, progress).await;
            drop(slow);
            self.is_slow.set(false);
            // Leaving a cell by a tap on a button must not move that button.
            press_ended().await;
            match reply {
                _ if self.reading.read_value().stale => {}
                None => {}
                Some(Ok(reply)) => {
                    self.stands.set(reply.bytes.to_vec());
                    self.reading.update_value(|reading| {
                        let fill = move || self.fill_selects();
                        reading.filling.get_or_insert_with(|| Timeout::new(OPTIONS_AFTER_MS, fill));
                    });
                    self.show(serde_json::from_str(&reply.text).ok(), String::new());
                }
                Some(Err(cause)) => self.show(None, cause),
            }
        }
        self.done.set(None);
        let then = std::mem::take(&mut self.reading.write_value().then);
        match then {
            Then::Nothing => {}
            Then::Reveal => focus_soon(STATUS.into()),
            Then::Finish(way) => self.finish(way),
        }
    }

    /// Has the worker read a tiny list, so that it starts while the user looks for a file. A list
    /// that comes meanwhile is read next.
    async fn warm_up(self) {
        let tiny = Uint8Array::from(&b"Stand,Mill type,Power\nA,One-way hot,600"[..]);
        _ = jobs::run(preview(String::new()), &tiny, Box::new(|_| {})).await;
        self.read().await;
    }

    fn refresh(self) {
        let mut reading = self.reading.write_value();
        reading.stale = true;
        if !std::mem::replace(&mut reading.running, true) {
            spawn_local(self.read());
        }
    }

    /// Drops the list on screen for this one, or for none.
    pub(crate) fn start(self, list: Option<Uint8Array>, error: String) {
        self.all_options.set(false);
        self.done.set(list.is_some().then_some(0.0));
        let task = list.is_some().then(|| self.app.begin_task(Phrase::IMPORT_TITLE.msg(), None));
        self.reading.update_value(|reading| {
            *reading =
                Reading { list, _task: task, running: reading.running, ..Reading::default() };
        });
        self.corrections.set(History::new(String::new()));
        self.show(None, error);
        self.refresh();
    }

    /// Stops the reading, and drops its list.
    pub(crate) fn cancel(self) {
        self.start(None, t(Phrase::IMPORT_CANCELLED));
        self.job.get_value().cancel();
        focus_soon(STATUS.into());
    }

    pub(crate) fn open(self, chosen: Option<FileList>) {
        let Some(file) = chosen.and_then(|chosen| chosen.get(0)) else { return };
        spawn_local(async move {
            match files::read(&file).await {
                Ok(list) => {
                    self.start(Some(list), String::new());
                    self.reading.write_value().then = Then::Reveal;
                }
                Err(cause) => {
                    self.start(None, say(&cause));
                    focus_soon(STATUS.into());
                }
            }
        });
    }

    /// Settles something about the list, as a step of undo.
    pub(crate) fn set(self, id: &str, value: &str) {
        let line = [id, "\t", &value.replace(char::is_control, " "), "\n"].concat();
        self.corrections.write().edit(None, id.into(), &mut |settings| *settings += &line);
    }

    pub(crate) async fn deliver_template(self, kind: ProductKind, format: ListFormat) {
        let none = Uint8Array::new_with_length(0);
        match jobs::run(
            Job::Template { product: kind.name().into(), format },
            &none,
            Box::new(|_| {}),
        )
        .await
        {
            Ok(reply) => {
                let file =
                    files::make(&t(Phrase::IMPORT_TEMPLATE_NAME), format.name(), &reply.bytes);
                self.app.deliver(Vec::from_iter(file));
            }
            Err(cause) => self.error.set(cause),
        }
    }

    /// Imports the stands once the latest correction is read, and names the lines that are left out.
    pub(crate) fn finish(self, way: Way) {
        if self.reading.read_value().running {
            self.reading.write_value().then = Then::Finish(way);
            return;
        }
        let is_on_screen = *self.app.route.read_untracked() == *self.page.read_value();
        let preview = self.preview.get_untracked().filter(|preview| preview.action.is_some());
        let Some(preview) = preview.filter(|_| is_on_screen) else { return };
        let (mill, what) = match self.with_stands(way) {
            Ok(both) => both,
            Err(cause) => return self.error.set(say(&cause)),
        };
        answers::remember(&WebStorage::Device, &preview.to_remember);
        self.app.go(&untrack(|| self.app.page(ProjectPage::Overview)));
        self.app.act(what, &mut |project| *project = mill.clone());
        self.app.notice.set(preview.left_out.map(Msg::verbatim));
        self.pasted.set(String::new());
        self.start(None, String::new());
    }

    fn listed(self) -> Result<Vec<Entries>, Msg> {
        let read = Project::from_file(&self.stands.read_untracked())?;
        Ok(read.stands.iter().map(|stand| stand.fields.clone()).collect())
    }

    /// `None` where the list names no stand of the open project. It follows the project.
    pub(crate) fn revision(self) -> Option<Revision> {
        let work = self.app.work.read();
        let project = Some(work.present()).filter(|project| !project.is_blank())?;
        Revision::new(project, &self.listed().ok()?, &self.preview.read_untracked().as_ref()?.keys)
    }

    /// The open project with the list's stands, and what that step is called. Its one untouched stand makes way for them.
    fn with_stands(self, way: Way) -> Result<(Project, Msg), Msg> {
        let mut mill = self.app.draft();
        if let Way::Update { removes_unlisted } = way
            && let Some(revision) = untrack(|| self.revision())
        {
            revision.apply(&mut mill, removes_unlisted)?;
            return Ok((mill, Phrase::REVISION_MADE.msg()));
        }
        if matches!(&mill.stands[..], [only] if only.fields.is_empty()) {
            mill.stands.clear();
        }
        let stands = self.listed()?;
        mill.add_all(&stands)?;
        Ok((mill, Phrase::IMPORT_MADE.with_count(stands.len())))
    }
}
