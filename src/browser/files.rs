//! Files in and out: reading a chosen file, downloads and the share sheet.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Function, Object, Promise, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File, FilePropertyBag, HtmlAnchorElement, Url};

use crate::base::limits::MOST_BYTES;
use crate::base::text::Msg;
use crate::formats::file_name;

/// A file's bytes. One that is too large is refused before any of it is read.
pub async fn read(file: &File) -> Result<Uint8Array, Msg> {
    if u32::try_from(MOST_BYTES).is_ok_and(|most| file.size() > most.into()) {
        return Err(Msg::new("file.tooLarge"));
    }
    whole(file).await
}

/// A file's first bytes, however large it is.
pub async fn read_start(file: &File, bytes: usize) -> Result<Uint8Array, Msg> {
    let start = file.slice_with_i32_and_i32(0, i32::try_from(bytes).unwrap_or(i32::MAX));
    whole(&start.map_err(|_| Msg::new("file.unreadable"))?).await
}

async fn whole(blob: &Blob) -> Result<Uint8Array, Msg> {
    let buffer = JsFuture::from(blob.array_buffer()).await;
    buffer.map(|buffer| Uint8Array::new(&buffer)).map_err(|_| Msg::new("file.unreadable"))
}

/// A file named after a title, with what no file system takes left out.
pub fn make(title: &str, extension: &str, bytes: &Uint8Array) -> Option<File> {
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
    let name = format!("{}.{extension}", file_name::stem(title));
    File::new_with_u8_array_sequence_and_options(&Array::of1(bytes), &name, &options).ok()
}

/// The `target` of a link that leaves the app. A host's policy may refuse any other address in its
/// frame, a `mailto:` too, and the browser then replaces the app with an error page.
pub(crate) fn outside_target() -> &'static str {
    let framed = window().parent().is_ok_and(|parent| parent != Some(window()));
    if framed { "_blank" } else { "" }
}

/// Follows an address as a click on a link would.
pub fn follow(address: &str, download_as: Option<&str>) {
    let Ok(link) = document().create_element("a") else { return };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(address);
    if let Some(name) = download_as {
        link.set_download(name);
    } else {
        link.set_target(outside_target());
    }
    link.click();
}

pub fn download(file: &File) {
    if let Ok(address) = Url::create_object_url_with_blob(file) {
        follow(&address, Some(&file.name()));
        Timeout::new(60_000, move || _ = Url::revoke_object_url(&address)).forget();
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shared {
    Sent,
    Cancelled,
    /// The device has no share sheet for files, or refused to open it.
    Unavailable,
}

/// Calls a method that the browser may lack.
fn call(on: &JsValue, name: &str, argument: &JsValue) -> Option<JsValue> {
    Reflect::get(on, &name.into()).ok()?.dyn_into::<Function>().ok()?.call1(on, argument).ok()
}

pub async fn share(file: &File, title: &str, text: &str) -> Shared {
    let (navigator, data) = (window().navigator(), Object::new());
    for (key, value) in
        [("files", Array::of1(file).into()), ("title", title.into()), ("text", JsValue::from(text))]
    {
        _ = Reflect::set(&data, &key.into(), &value);
    }
    let sheet = call(&navigator, "canShare", &data).filter(JsValue::is_truthy);
    let Some(sheet) = sheet.and_then(|_| call(&navigator, "share", &data)) else {
        return Shared::Unavailable;
    };
    match JsFuture::from(Promise::resolve(&sheet)).await {
        Ok(_) => Shared::Sent,
        Err(e) if Reflect::get(&e, &"name".into()).is_ok_and(|name| name == "AbortError") => {
            Shared::Cancelled
        }
        Err(_) => Shared::Unavailable,
    }
}

/// Hands a file to the user. Downloads misbehave in an installed iOS app, so that one shares it.
pub async fn deliver(file: &File) {
    let installed_on_ios =
        Reflect::get(&window().navigator(), &"standalone".into()).is_ok_and(|is| is.is_truthy());
    if !installed_on_ios || share(file, &file.name(), "").await == Shared::Unavailable {
        download(file);
    }
}

/// Whether the text reached the clipboard.
pub async fn copy(text: &str) -> bool {
    match call(&window().navigator().clipboard(), "writeText", &text.into()) {
        Some(writing) => JsFuture::from(Promise::resolve(&writing)).await.is_ok(),
        None => false,
    }
}
