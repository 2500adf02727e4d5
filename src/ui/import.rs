//! The screen that imports a stand list. The worker reads and words the list; this lays it out.

use crate::project::Project;
use gloo::timers::callback::Timeout;
use js_sys::Uint8Array;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DragEvent, Event, FileList, HtmlInputElement};

use super::element::el;
use super::parts::{
    button, div, heading, icon, live, nothing, pairs, paragraph, progress, section, span, table,
    text,
};
use super::site::if_offered;
use super::state::App;
use super::words::{at, say, t};
use crate::browser::{files, worker};

const OPTIONS_AFTER_MS: u32 = 200;

/// Every use is a `try_` one, since an answer may come after the screen has gone.
#[derive(Clone, Copy)]
struct Import {
    app: App,
    job: StoredValue<Job, LocalStorage>,
    /// Lines of tab-separated parts, of which the first is the line's kind.
    preview: RwSignal<String>,
    error: RwSignal<String>,
    /// The share that is read, while the worker reads.
    done: RwSignal<Option<f64>>,
    /// Whether the selects hold all their options. These number thousands, so they follow the
    /// preview, unless the user turns to a select sooner.
    all_options: RwSignal<bool>,
}

#[derive(Default)]
struct Job {
    list: Option<Uint8Array>,
    /// The user's corrections, as lines of `id<tab>value`.
    settings: String,
    /// The stands in the preview, as a project's JSON.
    stands: Vec<u8>,
    running: bool,
    /// Whether the list or the settings have changed since the worker was last asked.
    stale: bool,
    /// Fills the selects of this list's preview.
    filling: Option<Timeout>,
}

impl Import {
    fn job<T>(self, action: impl FnOnce(&mut Job) -> T) -> Option<T> {
        self.job.try_update_value(action)
    }

    fn show(self, preview: String, error: String) {
        self.preview.try_set(preview);
        self.error.try_set(error);
    }

    fn fill_selects(self) {
        if self.all_options.try_get_untracked() == Some(false) {
            self.all_options.set(true);
        }
    }

    /// Reads the list, one job at a time, until the preview is that of the latest change.
    async fn read(self) {
        while let Some(Some((list, settings))) = self.job(|job| {
            let list = job.list.clone().filter(|_| std::mem::take(&mut job.stale));
            job.running = list.is_some();
            Some((list?, job.settings.clone()))
        }) {
            self.done.try_set(Some(0.0));
            let report = Box::new(move |done| _ = self.done.try_set(Some(done)));
            match worker::run("preview", &settings, &list, report).await {
                _ if self.job(|job| job.stale) != Some(false) => {}
                Ok(reply) => {
                    self.job(|job| {
                        job.stands = reply.bytes.to_vec();
                        let fill = move || self.fill_selects();
                        job.filling.get_or_insert_with(|| Timeout::new(OPTIONS_AFTER_MS, fill));
                    });
                    self.show(reply.text, String::new());
                }
                Err(cause) => self.show(String::new(), cause),
            }
        }
        self.done.try_set(None);
    }

    /// Has the worker read a trifle, so that it starts while the user looks for a file. A list
    /// that comes meanwhile is read next.
    async fn warm_up(self) {
        let trifle = Uint8Array::from(&b"Stand,Mill type,Power\nA,One-way hot,600"[..]);
        _ = worker::run("preview", "", &trifle, Box::new(|_| {})).await;
        self.read().await;
    }

    fn refresh(self) {
        let idle = self.job(|job| {
            job.stale = true;
            !std::mem::replace(&mut job.running, true)
        });
        if idle == Some(true) {
            spawn_local(self.read());
        }
    }

    fn start(self, list: Option<Uint8Array>, error: String) {
        self.all_options.try_set(false);
        self.done.try_set(list.is_some().then_some(0.0));
        self.job(|job| *job = Job { list, running: job.running, ..Job::default() });
        self.show(String::new(), error);
        self.refresh();
    }

    fn open(self, chosen: Option<FileList>) {
        let Some(file) = chosen.and_then(|chosen| chosen.get(0)) else { return };
        spawn_local(async move {
            match files::read(&file).await {
                Ok(list) => self.start(Some(list), String::new()),
                Err(cause) => self.start(None, say(&cause)),
            }
        });
    }

    fn template(self, name: &'static str, order: &'static str, format: &'static str) -> AnyView {
        button("button", at(&["import.template", name]), move || {
            spawn_local(async move {
                let none = Uint8Array::new_with_length(0);
                match worker::run("template", order, &none, Box::new(|_| {})).await {
                    Ok(reply) => {
                        if let Some(file) =
                            files::make(&t("import.template.name"), format, &reply.bytes)
                        {
                            files::deliver(&file).await;
                        }
                    }
                    Err(cause) => _ = self.error.try_set(cause),
                }
            });
        })
    }

    /// Adds the stands. A project's one untouched stand makes way for them.
    fn finish(self) {
        let Some(Some(read)) =
            self.job(|job| (!job.running).then(|| Project::from_file(&job.stands)))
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
                self.job(|job| job.running = true);
                self.app.page("overview").visit();
            }
            Err(cause) => self.error.set(say(&cause)),
        }
    }

    /// From its id, label, remark and value, then the value and label of each option.
    fn select(self, parts: &[&str]) -> AnyView {
        let &[id, label, remark, chosen, ref options @ ..] = parts else { return nothing() };
        let option = |pair: &[&str]| {
            view! { <option value=pair[0].to_owned() prop:selected={pair[0] == chosen}>{pair[1].to_owned()}</option> }
        };
        let all = self.all_options.get();
        let due = options.chunks_exact(2).filter(|pair| all || pair[0] == chosen);
        let (options, line): (Vec<_>, _) = (due.map(option).collect(), [id, "\t"].concat());
        let change = move |event| {
            self.job(|job| job.settings += &[&line, &event_target_value(&event), "\n"].concat());
            self.refresh();
        };
        let control = view! {
            <label for=id.to_owned()>{label.to_owned()}</label>
            <select id=id.to_owned() on:change=change>{options}</select>
        };
        div(
            if chosen == "ignored" { "ignored" } else { "" },
            vec![control.into_any(), span("muted", remark.into())],
        )
    }

    fn outcome(self) -> AnyView {
        let preview = self.preview.get();
        if preview.is_empty() {
            return nothing();
        }
        let each = |kind, draw: &dyn Fn(&[&str]) -> AnyView| -> Vec<AnyView> {
            lines(&preview, kind).iter().map(|parts| draw(parts)).collect()
        };
        let cells =
            |parts: &Vec<&str>| -> Vec<_> { parts.iter().map(|&cell| text(cell.into())).collect() };
        let more = |kind| div("", each(kind, &|parts| paragraph("muted", parts.concat())));
        let action = each("action", &|parts| {
            button("button primary", parts.concat(), move || self.finish())
        });
        let stands = each("head", &|head| {
            let rows = lines(&preview, "row").iter().map(cells).collect();
            table("read", t("import.stands"), cells(&head.to_vec()), rows)
        });
        let problems = lines(&preview, "problem");
        let problems: Vec<_> =
            problems.iter().map(|p| (p[0].to_owned(), text(p[1].into()))).collect();
        let problems = if problems.is_empty() {
            nothing()
        } else {
            section(
                "problems",
                t("import.problems"),
                vec![pairs("", problems), more("moreProblems")],
            )
        };
        let selects = |kind| {
            let all = el("div", "selects").views(each(kind, &|parts| self.select(parts)));
            let fill = move |_: &Event| self.fill_selects();
            all.on("pointerdown", fill).on("focusin", fill).into_any()
        };
        let stands = vec![div("", stands), more("moreRows"), div("actions", action)];
        div(
            "outcome-of-import",
            vec![
                section("", t("import.preview"), stands),
                problems,
                section("", t("import.columns"), vec![selects("column"), selects("setting")]),
            ],
        )
    }

    fn status(self) -> AnyView {
        let (preview, error) = (self.preview.get(), self.error.get());
        let mut said: Vec<_> =
            lines(&preview, "summary").iter().map(|parts| paragraph("", parts.concat())).collect();
        if !error.is_empty() {
            said.push(div("error", vec![icon("refer"), span("", error)]));
        }
        div("", said)
    }
}

/// The parts of each line of one kind.
fn lines<'a>(preview: &'a str, kind: &str) -> Vec<Vec<&'a str>> {
    let of_kind =
        preview.split('\n').filter_map(|line| line.strip_prefix(kind)?.strip_prefix('\t'));
    of_kind.map(|line| line.split('\t').collect()).collect()
}

pub fn page(app: App) -> AnyView {
    let import = Import {
        app,
        job: StoredValue::new_local(Job { running: true, ..Job::default() }),
        preview: RwSignal::default(),
        error: RwSignal::default(),
        done: RwSignal::default(),
        all_options: RwSignal::default(),
    };
    spawn_local(import.warm_up());
    let input_of = |event: &Event| event_target::<HtmlInputElement>(event);
    // So that a corrected file of the same name counts as a change.
    let forget = move |event: web_sys::MouseEvent| input_of(&event).set_value("");
    let file = view! {
        <label for="list-file">{t("import.file")}</label>
        <input
            id="list-file"
            class="visually-hidden"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,.xlsm,text/csv"
            on:click=forget
            on:change=move |event| import.open(input_of(&event).files())
        />
        // The browser's own button would speak the browser's language.
        <label for="list-file" class="button" aria-hidden="true">{t("import.file.choose")}</label>
    };
    let pasted = move |event| {
        let cells = event_target_value(&event);
        import.start((!cells.trim().is_empty()).then(|| cells.as_bytes().into()), String::new());
    };
    let paste = view! {
        <label for="list-cells">{t("import.paste")}</label>
        <textarea id="list-cells" rows="3" spellcheck="false" on:input=pasted></textarea>
    };
    let templates = div(
        "actions",
        vec![
            if_offered("gear", import.template("xlsx", "xlsx", "xlsx")),
            if_offered("gear", import.template("csv", "csv", "csv")),
            if_offered("universal", import.template("universal", "xlsx universal", "xlsx")),
        ],
    );
    let ways = vec![
        section(
            "drop",
            t("import.fromFile"),
            vec![file.into_any(), paragraph("muted", t("import.file.about"))],
        ),
        section("", t("import.fromCells"), vec![paste.into_any()]),
        section(
            "",
            t("import.template"),
            vec![paragraph("muted", t("import.template.about")), templates],
        ),
    ];
    let dropped = move |event: DragEvent| {
        let files = event.data_transfer().and_then(|data| data.files());
        if files.as_ref().is_some_and(|files| files.length() > 0) {
            event.prevent_default();
            import.open(files);
        }
    };
    let reading =
        move || import.done.get().map_or_else(nothing, |done| progress(t("import.reading"), done));
    view! {
        <div class="import" on:dragover=|event: DragEvent| event.prevent_default() on:drop=dropped>
            {vec![
                heading(t("import.title")),
                paragraph("muted", t("import.lead")),
                div("sources-of-list", ways),
                div("reading", vec![live(reading)]),
            ]}
            <div class="read-status" role="status">{live(move || import.status())}</div>
            {live(move || import.outcome())}
        </div>
    }
    .into_any()
}
