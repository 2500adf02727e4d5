//! `window.millSpindle`: turns JavaScript values into the engine's, and back.

use js_sys::{Array, Error, JSON, Object, Promise, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::calendar::today;
use super::jobs;
use super::shell::announce;
use crate::base::form::Value;
use crate::base::limits::{MOST_BYTES, MOST_LOG_BYTES};
use crate::base::prelude::*;
use crate::entry::job::{Job, Order};
use crate::entry::{api, installed};

type Arguments<'a> = [&'a JsValue; 3];
type Call = fn(Arguments) -> Result<JsValue, Msg>;

fn text(value: &JsValue, name: &str) -> Result<String, Msg> {
    value.as_string().ok_or_else(|| Phrase::API_NOT_TEXT.with_name(name))
}

/// An object's own keys and values. `null` and `undefined` count as absent.
fn given(value: &JsValue, name: &str) -> Result<Vec<(String, Option<Value>)>, Msg> {
    let refusal = || Phrase::API_NOT_OBJECT.with_name(name);
    // A plain object's prototype is the last in its chain, whichever frame made it.
    let prototype = Reflect::get_prototype_of(value).map_err(|_| refusal())?;
    if Reflect::get_prototype_of(&prototype).is_ok_and(|next| !next.is_null()) {
        return Err(refusal());
    }
    let keys: Array = Reflect::own_keys(value).map_err(|_| refusal())?;
    let mut given = Vec::new();
    for key in keys.iter() {
        let item = Reflect::get(value, &key).map_err(|_| refusal())?;
        if let Some(key) = key.as_string().filter(|_| !item.is_null() && !item.is_undefined()) {
            let typed = (item.as_f64().map(Value::Number))
                .or_else(|| item.as_bool().map(Value::Flag))
                .or_else(|| item.as_string().map(Value::Text));
            given.push((key, typed));
        }
    }
    Ok(given)
}

fn plain(result: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    result.serialize(&serializer).expect("a result is plain data")
}

/// The API speaks English, whatever the page does.
fn error(cause: &Msg) -> JsValue {
    Error::new(&Locale::default().say(cause)).into()
}

fn expose(api: &Object, name: &str, call: Call) {
    let function = Closure::<dyn Fn(_, _, _) -> Result<JsValue, JsValue>>::new(
        move |first: JsValue, second: JsValue, third: JsValue| {
            call([&first, &second, &third]).map_err(|cause| error(&cause))
        },
    );
    _ = Reflect::set(api, &name.into(), &function.into_js_value());
}

/// A promise of a job's result: its text as JSON, else its bytes. A bad argument rejects it too.
fn promise(work: Result<(Job, Uint8Array), Msg>) -> JsValue {
    let (job, bytes) = match work {
        Ok(work) => work,
        Err(cause) => return Promise::reject(&error(&cause)).into(),
    };
    let mut reply = Some(async move {
        let reply = jobs::run_in(Locale::default(), job, &bytes, Box::new(|_| ())).await;
        let reply = reply.map_err(|cause| Error::new(&cause))?;
        if reply.text.is_empty() { Ok(reply.bytes.into()) } else { JSON::parse(&reply.text) }
    });
    let promise = Promise::new(&mut |resolve, reject| {
        let Some(reply) = reply.take() else { return };
        wasm_bindgen_futures::spawn_local(async move {
            _ = match reply.await {
                Ok(result) => resolve.call1(&JsValue::NULL, &result),
                Err(cause) => reject.call1(&JsValue::NULL, &cause),
            };
        });
    });
    promise.into()
}

/// A file's content decides how it is read, so its name may be left out.
fn file(bytes: &JsValue, name: &JsValue) -> Result<Uint8Array, Msg> {
    // The tag holds for an array from any frame, unlike `instanceof`.
    let tag = Reflect::get(bytes, &js_sys::Symbol::to_string_tag());
    if !js_sys::ArrayBuffer::is_view(bytes) || !tag.is_ok_and(|tag| tag == "Uint8Array") {
        return Err(Phrase::API_NOT_BYTES.msg());
    }
    if !name.is_undefined() {
        text(name, "fileName")?;
    }
    Ok(bytes.clone().unchecked_into())
}

/// A plain object as JSON. `null` and `undefined` count as absent.
fn optional_json(value: &JsValue, name: &str) -> Result<Option<String>, Msg> {
    if value.is_null_or_undefined() {
        return Ok(None);
    }
    given(value, name)?;
    let json = JSON::stringify(value).ok().and_then(|json| json.as_string());
    json.map(Some).ok_or_else(|| Phrase::API_NOT_OBJECT.with_name(name))
}

fn read_stands([bytes, name, mapping]: Arguments) -> Result<(Job, Uint8Array), Msg> {
    let bytes = file(bytes, name)?;
    if bytes.length() as usize > MOST_BYTES {
        return Err(Phrase::FILE_TOO_LARGE.msg());
    }
    Ok((Job::ReadStands { mapping: optional_json(mapping, "mapping")? }, bytes))
}

fn read_log([bytes, name, options]: Arguments) -> Result<(Job, Uint8Array), Msg> {
    let bytes = file(bytes, name)?;
    if bytes.length() > MOST_LOG_BYTES {
        return Err(Phrase::LOG_TOO_LARGE.msg());
    }
    let choice = optional_json(options, "options")?.unwrap_or_else(|| "{}".into());
    Ok((Job::ReadLog { choice, is_for_api: true }, bytes))
}

fn export_cad([code, input, format]: Arguments) -> Result<(Job, Uint8Array), Msg> {
    let (document, project) =
        api::cad_order(&text(code, "code")?, &given(input, "input")?, &text(format, "format")?)?;
    let stand = project.stands.first().map(|stand| stand.id);
    let order = Order { stand, date: today(), ..Order::default() };
    Ok((Job::Write(document, order), project.to_json().as_bytes().into()))
}

pub fn install() {
    crate::products::load_products();
    let api = Object::new();
    expose(&api, "decode", |[code, ..]| Ok(plain(&api::decode(&text(code, "code")?)?)));
    expose(&api, "check", |[code, input, _]| {
        Ok(plain(&api::check(&text(code, "code")?, &given(input, "input")?, &Locale::default())?))
    });
    expose(&api, "select", |[code, stand, _]| {
        Ok(plain(&api::select(&text(code, "code")?, &given(stand, "stand")?)?))
    });
    expose(&api, "recommend", |[stand, ..]| Ok(plain(&api::recommend(&given(stand, "stand")?)?)));
    expose(&api, "recommendShaft", |[duty, ..]| {
        Ok(plain(&api::recommend_shaft(&given(duty, "duty")?)?))
    });
    expose(&api, "readStands", |arguments| Ok(promise(read_stands(arguments))));
    expose(&api, "exportCad", |arguments| Ok(promise(export_cad(arguments))));
    expose(&api, "identify", |[measured, ..]| {
        Ok(plain(&installed::identify(&given(measured, "measured")?)?))
    });
    expose(&api, "headroom", |[code, input, _]| {
        Ok(plain(&installed::headroom(&text(code, "code")?, &given(input, "input")?)?))
    });
    expose(&api, "readLog", |arguments| Ok(promise(read_log(arguments))));
    _ = Reflect::set(&gloo::utils::window(), &"millSpindle".into(), &api);
    announce("ready");
}
