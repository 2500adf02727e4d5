//! `window.millSpindle`: turns JavaScript values into the engine's, and back.

use js_sys::{Array, Error, JSON, Object, Promise, Reflect, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::jobs;
use super::shell::announce;
use crate::base::form::Value;
use crate::base::limits::MOST_BYTES;
use crate::base::text::{Locale, Msg};
use crate::entry::api;
use crate::entry::job::Job;

type Call = fn(&JsValue, &JsValue) -> Result<JsValue, Msg>;

fn text(value: &JsValue, name: &str) -> Result<String, Msg> {
    value.as_string().ok_or_else(|| Msg::new("api.notText").with("name", name))
}

/// An object's own keys and values. `null` and `undefined` count as absent.
fn given(value: &JsValue, name: &str) -> Result<Vec<(String, Option<Value>)>, Msg> {
    let refusal = || Msg::new("api.notObject").with("name", name);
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

fn expose(api: &Object, name: &str, call: Call) {
    let function = Closure::<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsValue>>::new(
        move |first: JsValue, second: JsValue| {
            call(&first, &second).map_err(|cause| Error::new(&Locale::default().say(&cause)).into())
        },
    );
    _ = Reflect::set(api, &name.into(), &function.into_js_value());
}

/// The file's content decides how it is read, so its name may be left out.
async fn read_stands(bytes: JsValue, name: JsValue) -> Result<JsValue, String> {
    let say = |cause: Msg| Locale::default().say(&cause);
    // The tag holds for an array from any frame, unlike `instanceof`.
    let tag = Reflect::get(&bytes, &js_sys::Symbol::to_string_tag());
    if !js_sys::ArrayBuffer::is_view(&bytes) || !tag.is_ok_and(|tag| tag == "Uint8Array") {
        return Err(say(Msg::new("api.notBytes")));
    }
    if !name.is_undefined() {
        text(&name, "fileName").map_err(say)?;
    }
    let bytes: Uint8Array = bytes.unchecked_into();
    if bytes.length() as usize > MOST_BYTES {
        return Err(say(Msg::new("file.tooLarge")));
    }
    let reply = jobs::run(Job::ReadStands, &bytes, Box::new(|_| {})).await?;
    JSON::parse(&reply.text).map_err(|_| say(Msg::new("job.broke")))
}

pub fn install() {
    let api = Object::new();
    expose(&api, "decode", |code, _| Ok(plain(&api::decode(&text(code, "code")?)?)));
    expose(&api, "check", |code, input| {
        Ok(plain(&api::check(&text(code, "code")?, &given(input, "input")?, &Locale::default())?))
    });
    expose(&api, "select", |code, stand| {
        Ok(plain(&api::select(&text(code, "code")?, &given(stand, "stand")?)?))
    });
    expose(&api, "recommend", |stand, _| Ok(plain(&api::recommend(&given(stand, "stand")?)?)));
    expose(&api, "readStands", |bytes, name| {
        let (bytes, name) = (bytes.clone(), name.clone());
        let promise = Promise::new(&mut |resolve, reject| {
            let reading = read_stands(bytes.clone(), name.clone());
            wasm_bindgen_futures::spawn_local(async move {
                _ = match reading.await {
                    Ok(result) => resolve.call1(&JsValue::NULL, &result),
                    Err(cause) => reject.call1(&JsValue::NULL, &Error::new(&cause)),
                };
            });
        });
        Ok(promise.into())
    });
    _ = Reflect::set(&gloo::utils::window(), &"millSpindle".into(), &api);
    announce("ready");
}
