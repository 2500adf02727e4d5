//! Sends jobs to the worker, `public/jobs.js`, so that the page stays responsive.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Function, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};

use super::locale::locale;
use super::shell;
use crate::base::prelude::*;
use crate::entry::job::{Job, Request};

thread_local! {
    /// A worker between jobs. Jobs that overlap each get their own.
    static IDLE: RefCell<Option<Worker>> = const { RefCell::new(None) };
}

/// Is told the share that is done.
pub(crate) type Progress = Box<dyn Fn(f64)>;

/// Runs one job at a time, and can stop it at once. It holds the function that ends the wait for that job.
#[derive(Clone, Default)]
pub(crate) struct Cancellable(Rc<RefCell<Option<Function>>>);

impl Cancellable {
    /// Stops the running job, if there is one, by ending its worker.
    pub(crate) fn cancel(&self) {
        if let Some(settle) = self.0.take() {
            _ = settle.call1(&JsValue::NULL, &JsValue::FALSE);
        }
    }

    /// Cancels the running job and runs this one. `None` if it is cancelled in turn. An error comes back worded.
    pub(crate) async fn run(
        &self,
        job: Job,
        bytes: &JsValue,
        progress: Progress,
    ) -> Option<Result<Reply, String>> {
        self.cancel();
        let request = Request { locale: locale().settings(), job };
        match exchange(&request, bytes, progress, self).await {
            Answer::Done(reply) => Some(Ok(reply)),
            Answer::Refused(cause) => Some(Err(cause)),
            Answer::Cancelled => None,
            Answer::Broke | Answer::Progress(_) => Some(Err(locale().text(Phrase::JOB_BROKE))),
        }
    }
}

pub(crate) struct Reply {
    pub text: String,
    pub bytes: Uint8Array,
}

/// A message from the worker.
enum Answer {
    /// The share that is done.
    Progress(f64),
    Done(Reply),
    Refused(String),
    Broke,
    Cancelled,
}

impl Answer {
    fn read(data: &JsValue) -> Self {
        let get = |name: &str| Reflect::get(data, &name.into()).unwrap_or_default();
        if data.as_bool() == Some(false) {
            Self::Cancelled
        } else if let Some(done) = get("done").as_f64() {
            Self::Progress(done)
        } else if let Some(text) = get("text").as_string() {
            Self::Done(Reply { text, bytes: get("bytes").unchecked_into() })
        } else {
            get("refusal").as_string().map_or(Self::Broke, Self::Refused)
        }
    }
}

fn spawn_worker() -> Option<Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    Worker::new_with_options(&(shell::state("assets") + "jobs.js"), &options).ok()
}

/// Posts a request, and waits for the first answer that is no progress.
async fn ask(
    worker: &Worker,
    request: &Request,
    bytes: &JsValue,
    progress: Progress,
    running: &Cancellable,
) -> Option<Answer> {
    let mut settle = None;
    let answer = Promise::new(&mut |resolve, _| settle = Some(resolve));
    let settle: Function = settle?;
    running.0.replace(Some(settle.clone()));
    let message = Object::new();
    Reflect::set(&message, &"request".into(), &serde_json::to_string(request).ok()?.into()).ok()?;
    Reflect::set(&message, &"bytes".into(), bytes).ok()?;
    worker.post_message(&message).ok()?;
    // An error event has no data, and so reads as broken.
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        match Answer::read(&event.data()) {
            Answer::Progress(done) => progress(done),
            _ => _ = settle.call1(&JsValue::NULL, &event.data()),
        }
    });
    worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
    worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
    let data = JsFuture::from(answer).await.unwrap_or(JsValue::NULL);
    worker.set_onmessage(None);
    worker.set_onerror(None);
    Some(Answer::read(&data))
}

/// Has a worker load its code, so that the first real job starts sooner.
pub(crate) fn warm_up() {
    if IDLE.with_borrow(Option::is_none) {
        wasm_bindgen_futures::spawn_local(async {
            let (job, nothing) = (Job::Qr { url: String::new() }, Uint8Array::new_with_length(0));
            _ = run(job, &nothing, Box::new(|_| ())).await;
        });
    }
}

/// Runs a job. `progress` is told the share that is done. An error comes back worded.
pub(crate) async fn run(job: Job, bytes: &Uint8Array, progress: Progress) -> Result<Reply, String> {
    run_in(locale(), job, bytes, progress).await
}

/// The same in any locale. A torque log's `bytes` may be a file.
pub(crate) async fn run_in(
    locale: Locale,
    job: Job,
    bytes: &JsValue,
    progress: Progress,
) -> Result<Reply, String> {
    let outcome = serve(&Request { locale: locale.settings(), job }, bytes, progress).await;
    outcome.unwrap_or_else(|| Err(locale.text(Phrase::JOB_BROKE)))
}

/// Runs a request. `None` if the worker broke.
pub(crate) async fn serve(
    request: &Request,
    bytes: &JsValue,
    progress: Progress,
) -> Option<Result<Reply, String>> {
    match exchange(request, bytes, progress, &Cancellable::default()).await {
        Answer::Done(reply) => Some(Ok(reply)),
        Answer::Refused(cause) => Some(Err(cause)),
        _ => None,
    }
}

/// Gives a request to a worker, which is kept for the next one only if it has finished this one.
async fn exchange(
    request: &Request,
    bytes: &JsValue,
    progress: Progress,
    running: &Cancellable,
) -> Answer {
    let Some(worker) = IDLE.take().or_else(spawn_worker) else { return Answer::Broke };
    let answer = ask(&worker, request, bytes, progress, running).await.unwrap_or(Answer::Broke);
    let has_finished = matches!(answer, Answer::Done(_) | Answer::Refused(_));
    let spare = if has_finished { IDLE.replace(Some(worker)) } else { Some(worker) };
    if let Some(spare) = spare {
        spare.terminate();
    }
    answer
}
