//! Files in and out: reading a chosen file, downloads and the share sheet.

use std::cell::Cell;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Date, Function, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File, FilePropertyBag, HtmlAnchorElement, Url};

use super::shell::later;
use crate::base::limits::MOST_BYTES;
use crate::base::prelude::*;
use crate::formats::file_name;

/// A file's bytes. One that is too large is refused before any of it is read.
pub(crate) async fn read(file: &File) -> Result<Uint8Array, Msg> {
    if u32::try_from(MOST_BYTES).is_ok_and(|most| file.size() > most.into()) {
        return Err(Phrase::FILE_TOO_LARGE.msg());
    }
    whole(file).await
}

/// A file's first bytes, however large it is.
pub(crate) async fn read_start(file: &File, bytes: usize) -> Result<Uint8Array, Msg> {
    let start = file.slice_with_i32_and_i32(0, i32::try_from(bytes).unwrap_or(i32::MAX));
    whole(&start.map_err(|_| Phrase::FILE_UNREADABLE.msg())?).await
}

async fn whole(blob: &Blob) -> Result<Uint8Array, Msg> {
    let buffer = JsFuture::from(blob.array_buffer()).await;
    buffer.map(|buffer| Uint8Array::new(&buffer)).map_err(|_| Phrase::FILE_UNREADABLE.msg())
}

/// A file's name after a title, with what no file system takes left out.
pub(crate) fn name(title: &str, extension: &str) -> String {
    format!("{}.{extension}", file_name::stem(title))
}

pub(crate) fn make(title: &str, extension: &str, bytes: &Uint8Array) -> Option<File> {
    let options = FilePropertyBag::new();
    options.set_type(match extension {
        "pdf" => "application/pdf",
        "csv" => "text/csv",
        "ics" => "text/calendar",
        "json" => "application/json",
        "zip" => "application/zip",
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/octet-stream",
    });
    let name = name(title, extension);
    File::new_with_u8_array_sequence_and_options(&Array::of1(bytes), &name, &options).ok()
}

/// The `target` of a link that leaves the app. A host's policy may refuse any other address in its
/// frame, a `mailto:` too, and the browser then replaces the app with an error page.
pub(crate) fn outside_target() -> &'static str {
    let framed = window().parent().is_ok_and(|parent| parent != Some(window()));
    if framed { "_blank" } else { "" }
}

fn start_download(file: &File) -> Option<()> {
    let address = Url::create_object_url_with_blob(file).ok()?;
    let link: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    link.set_href(&address);
    link.set_download(&file.name());
    link.click();
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&address)).forget();
    Some(())
}

/// Downloads start a second apart, since WebKit cancels one that another follows at once. For the
/// same reason, no caller may follow an address after it.
#[expect(clippy::cast_possible_truncation, reason = "it is a few seconds")]
pub(crate) fn download(file: &File) {
    const APART_MS: f64 = 1000.0;
    thread_local! {
        static NEXT_START: Cell<f64> = const { Cell::new(0.0) };
    }
    let (now, file) = (Date::now(), file.clone());
    let wait = (NEXT_START.get() - now).max(0.0);
    NEXT_START.set(now + wait + APART_MS);
    if wait == 0.0 {
        start_download(&file);
    } else {
        later(wait as i32, Box::new(move || _ = start_download(&file)));
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shared {
    /// The sheet has closed on a target. What that did with the files is not known.
    Passed,
    Cancelled,
    /// The device has no share sheet for files, or refused to open it.
    Unavailable,
}

/// Calls a method that the browser may lack.
fn call(on: &JsValue, name: &str, argument: &JsValue) -> Option<JsValue> {
    Reflect::get(on, &name.into()).ok()?.dyn_into::<Function>().ok()?.call1(on, argument).ok()
}

fn share_data(files: &[File], title: &str, text: &str) -> Object {
    let (data, files) = (Object::new(), files.iter().collect::<Array>());
    for (key, value) in
        [("files", files.into()), ("title", title.into()), ("text", JsValue::from(text))]
    {
        _ = Reflect::set(&data, &key.into(), &value);
    }
    data
}

pub(crate) fn can_share(files: &[File]) -> bool {
    call(&window().navigator(), "canShare", &share_data(files, "", ""))
        .is_some_and(|can| can.is_truthy())
}

pub(crate) async fn share(files: &[File], title: &str, text: &str) -> Shared {
    let open = || call(&window().navigator(), "share", &share_data(files, title, text));
    let Some(sheet) = can_share(files).then(open).flatten() else { return Shared::Unavailable };
    match JsFuture::from(Promise::resolve(&sheet)).await {
        Ok(_) => Shared::Passed,
        Err(e) if Reflect::get(&e, &"name".into()).is_ok_and(|name| name == "AbortError") => {
            Shared::Cancelled
        }
        Err(_) => Shared::Unavailable,
    }
}

/// Whether this is an installed iOS app, where a download that no tap has just asked for does nothing.
pub(crate) fn needs_sharing() -> bool {
    Reflect::get(&window().navigator(), &"standalone".into()).is_ok_and(|is| is.is_truthy())
}

/// Whether the text reached the clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    match call(&window().navigator().clipboard(), "writeText", &text.into()) {
        Some(writing) => JsFuture::from(Promise::resolve(&writing)).await.is_ok(),
        None => false,
    }
}
