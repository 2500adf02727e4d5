//! The list that is being imported, and the worker that reads it.

use gloo::timers::callback::Timeout;
use js_sys::Uint8Array;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;

use crate::browser::shell::focus_soon;
use crate::browser::{files, jobs};
use crate::entry::job::Job;
use crate::features::stand_list::preview::Preview;
use crate::products::ProductKind;
use crate::project::Project;
use crate::sizing::list::ListFormat;
use crate::ui::state::{App, ProjectPage};
use crate::ui::words::{say, t};

const OPTIONS_AFTER_MS: u32 = 200;
/// The id of the element that says what came of the list.
pub const STATUS: &str = "read-status";

/// Every use is a `try_` one, since an answer may come after the screen has gone.
#[derive(Clone, Copy)]
pub struct Import {
    app: App,
    reading: StoredValue<Reading, LocalStorage>,
    pub preview: RwSignal<Option<Preview>>,
    pub error: RwSignal<String>,
    /// The share that is read, while the worker reads.
    pub done: RwSignal<Option<f64>>,
    /// Whether the selects hold all their options. These number thousands, so they follow the
    /// preview, unless the user turns to a select sooner.
    pub all_options: RwSignal<bool>,
}

#[derive(Default)]
struct Reading {
    list: Option<Uint8Array>,
    /// The user's corrections, as lines of `id<tab>value`.
    settings: String,
    /// The stands in the preview, as a project's JSON.
    stands: Vec<u8>,
    running: bool,
    /// Whether the list or the settings have changed since the worker was last asked.
    stale: bool,
    /// Whether the next answer is scrolled to: on a phone it lies far below the file's button.
    reveals: bool,
    /// Fills the selects of this list's preview.
    filling: Option<Timeout>,
}

fn preview(settings: String) -> Job {
    Job::Preview { settings, as_lines: false }
}

impl Import {
    pub fn new(app: App) -> Self {
        let import = Self {
            app,
            reading: StoredValue::new_local(Reading { running: true, ..Reading::default() }),
            preview: RwSignal::default(),
            error: RwSignal::default(),
            done: RwSignal::default(),
            all_options: RwSignal::default(),
        };
        spawn_local(import.warm_up());
        import
    }

    /// One part of the preview, which changes only when that part does.
    pub fn part<T: Clone + Default + PartialEq + Send + Sync + 'static>(
        self,
        of: fn(&Preview) -> &T,
    ) -> Memo<T> {
        Memo::new(move |_| self.preview.read().as_ref().map(of).cloned().unwrap_or_default())
    }

    fn reading<T>(self, action: impl FnOnce(&mut Reading) -> T) -> Option<T> {
        self.reading.try_update_value(action)
    }

    fn show(self, preview: Option<Preview>, error: String) {
        // A control whose line has changed is built afresh, and gets the focus back.
        let focused =
            document().active_element().map(|element| element.id()).filter(|id| !id.is_empty());
        if self.preview.try_set(preview).is_none() {
            focused.into_iter().for_each(focus_soon);
        }
        self.error.try_set(error);
        if self.reading(|reading| std::mem::take(&mut reading.reveals)) == Some(true) {
            focus_soon(STATUS.into());
        }
    }

    pub fn fill_selects(self) {
        if self.all_options.try_get_untracked() == Some(false) {
            self.all_options.set(true);
        }
    }

    /// Reads the list, one job at a time, until the preview is that of the latest change.
    async fn read(self) {
        while let Some(Some((list, settings))) = self.reading(|reading| {
            let list = reading.list.clone().filter(|_| std::mem::take(&mut reading.stale));
            reading.running = list.is_some();
            Some((list?, reading.settings.clone()))
        }) {
            self.done.try_set(Some(0.0));
            let report = Box::new(move |done| _ = self.done.try_set(Some(done)));
            match jobs::run(preview(settings), &list, report).await {
                _ if self.reading(|reading| reading.stale) != Some(false) => {}
                Ok(reply) => {
                    self.reading(|reading| {
                        reading.stands = reply.bytes.to_vec();
                        let fill = move || self.fill_selects();
                        reading.filling.get_or_insert_with(|| Timeout::new(OPTIONS_AFTER_MS, fill));
                    });
                    self.show(serde_json::from_str(&reply.text).ok(), String::new());
                }
                Err(cause) => self.show(None, cause),
            }
        }
        self.done.try_set(None);
    }

    /// Has the worker read a tiny list, so that it starts while the user looks for a file. A list
    /// that comes meanwhile is read next.
    async fn warm_up(self) {
        let tiny = Uint8Array::from(&b"Stand,Mill type,Power\nA,One-way hot,600"[..]);
        _ = jobs::run(preview(String::new()), &tiny, Box::new(|_| {})).await;
        self.read().await;
    }

    fn refresh(self) {
        let idle = self.reading(|reading| {
            reading.stale = true;
            !std::mem::replace(&mut reading.running, true)
        });
        if idle == Some(true) {
            spawn_local(self.read());
        }
    }

    pub fn start(self, list: Option<Uint8Array>, error: String) {
        self.all_options.try_set(false);
        self.done.try_set(list.is_some().then_some(0.0));
        self.reading(|reading| {
            *reading = Reading { list, running: reading.running, ..Reading::default() }
        });
        self.show(None, error);
        self.refresh();
    }

    pub fn open(self, chosen: Option<FileList>) {
        let Some(file) = chosen.and_then(|chosen| chosen.get(0)) else { return };
        spawn_local(async move {
            match files::read(&file).await {
                Ok(list) => {
                    self.start(Some(list), String::new());
                    self.reading(|reading| reading.reveals = true);
                }
                Err(cause) => {
                    self.start(None, say(&cause));
                    focus_soon(STATUS.into());
                }
            }
        });
    }

    /// Settles something about the list, and reads it again.
    pub fn set(self, id: &str, value: &str) {
        self.reading(|reading| {
            reading.settings += &[id, "\t", &value.replace(char::is_control, " "), "\n"].concat();
        });
        self.refresh();
    }

    pub async fn deliver_template(self, kind: ProductKind, format: ListFormat) {
        let none = Uint8Array::new_with_length(0);
        match jobs::run(
            Job::Template { product: kind.name().into(), format },
            &none,
            Box::new(|_| {}),
        )
        .await
        {
            Ok(reply) => {
                if let Some(file) =
                    files::make(&t("import.template.name"), format.extension(), &reply.bytes)
                {
                    files::deliver(&file).await;
                }
            }
            Err(cause) => _ = self.error.try_set(cause),
        }
    }

    /// Adds the stands. A project's one untouched stand makes way for them.
    pub fn finish(self) {
        let Some(Some(read)) =
            self.reading(|reading| (!reading.running).then(|| Project::from_file(&reading.stands)))
        else {
            return;
        };
        let added = read.and_then(|read| {
            let stands: Vec<_> = read.stands.iter().map(|stand| stand.fields.clone()).collect();
            let mut added = Ok(());
            self.app.edit(None, &mut |project| {
                if matches!(&project.stands[..], [only] if only.fields.is_empty()) {
                    project.stands.clear();
                }
                added = project.add_all(&stands);
            });
            added
        });
        match added {
            Ok(()) => {
                self.reading(|reading| reading.running = true);
                self.app.page(ProjectPage::Overview).visit();
            }
            Err(cause) => self.error.set(say(&cause)),
        }
    }
}
