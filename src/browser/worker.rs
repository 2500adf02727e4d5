//! Sends jobs to the worker (`crate::job`), so that the page stays responsive.

use std::cell::RefCell;

use crate::text::Locale;
use js_sys::{Array, Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};

thread_local! {
    /// A worker between jobs. Jobs that overlap each get their own.
    static IDLE: RefCell<Option<Worker>> = const { RefCell::new(None) };
}

pub struct Reply {
    pub text: String,
    pub bytes: Uint8Array,
}

fn hire() -> Option<Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    IDLE.take().or_else(|| {
        Worker::new_with_options(&(super::shell::state("assets") + "jobs.js"), &options).ok()
    })
}

/// Runs a job. `progress` is told the share that is done. An error comes back worded.
pub async fn run(
    kind: &str,
    text: &str,
    bytes: &Uint8Array,
    progress: Box<dyn Fn(f64)>,
) -> Result<Reply, String> {
    // The API speaks English, whatever the page does.
    let locale = if kind == "readStands" { Locale::default() } else { crate::ui::words::locale() };
    let broke = || locale.text("job.broke");
    let worker = hire().ok_or_else(broke)?;
    let mut settle = None;
    let answer = Promise::new(&mut |resolve, _| settle = Some(resolve));
    let settle: Function = settle.ok_or_else(broke)?;
    // An error event has no data, and so settles the job as broken.
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        match event.data().as_f64() {
            Some(done) => progress(done),
            None => _ = settle.call1(&JsValue::NULL, &event.data()),
        }
    });
    worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
    worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
    worker
        .post_message(&Array::of4(&locale.settings().into(), &kind.into(), &text.into(), bytes))
        .map_err(|_| broke())?;
    let answer = JsFuture::from(answer).await.unwrap_or(JsValue::NULL);
    worker.set_onmessage(None);
    worker.set_onerror(None);

    let sound = answer.is_string() || answer.is_array();
    if let Some(spare) = if sound { IDLE.replace(Some(worker)) } else { Some(worker) } {
        spare.terminate();
    }
    match answer.dyn_into::<Array>() {
        Ok(parts) => Ok(Reply {
            text: parts.get(0).as_string().unwrap_or_default(),
            bytes: parts.get(1).unchecked_into(),
        }),
        Err(cause) => Err(cause.as_string().unwrap_or_else(broke)),
    }
}
