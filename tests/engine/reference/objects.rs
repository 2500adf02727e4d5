//! The API's options and results, from the JSON schemas of their Rust types.

use schemars::generate::SchemaSettings;
use serde_json::Value;

use super::{Member, comment, interface, table};
use crate::entry::api::Checked;
use crate::entry::installed::Identified;
use crate::features::stand_list::reply::{ListMapping, StandList};
use crate::features::torque_log::Reply;
use crate::features::torque_log::read::Answers;

const INTRO: &str = "# The API's objects

Look up a key of what a [call](api.md) takes or returns. A key with `?` may be absent. [Fields](fields.md) has the keys of a `Stand` and a `Duty`.

This page is [generated](architecture.md#generated-files) from the types that the calls use.
";

/// Each named type with its schema, by name. A type that a call takes is described as it is read.
fn definitions() -> Vec<(String, Value)> {
    let mut results = SchemaSettings::default().for_serialize().into_generator();
    results.subschema_for::<(Checked, Identified, StandList, Reply)>();
    let mut options = SchemaSettings::default().for_deserialize().into_generator();
    options.subschema_for::<(ListMapping, Answers)>();
    let mut all = results.take_definitions(true);
    // A result leaves a key out, and never gives `null` for it.
    let members =
        all.values_mut().filter_map(|schema| schema.get_mut("properties")?.as_object_mut());
    members.flatten().for_each(|(_, member)| member["isResult"] = true.into());
    all.extend(options.take_definitions(true));
    all.into_iter().collect()
}

fn about(schema: &Value) -> String {
    schema["description"].as_str().unwrap_or_default().replace('\n', " ")
}

/// The types in TypeScript that a schema allows. `ts` is a type that the Rust type cannot express.
fn alternatives(schema: &Value) -> Vec<String> {
    let all = |key: &str| schema[key].as_array().into_iter().flatten();
    if let Some(name) = schema["ts"].as_str().or(schema["$ref"].as_str()) {
        return vec![name.trim_start_matches("#/$defs/").into()];
    }
    let literals = all("enum").chain(schema.get("const")).map(Value::to_string);
    let listed: Vec<_> =
        literals.chain(all("oneOf").chain(all("anyOf")).flat_map(alternatives)).collect();
    let of_type = |name: &Value| match name.as_str().unwrap() {
        "integer" => "number".into(),
        "array" => match &alternatives(&schema["items"])[..] {
            [only] => format!("{only}[]"),
            several => format!("({})[]", several.join(" | ")),
        },
        "object" => {
            format!("Record<string, {}>", alternatives(&schema["additionalProperties"]).join(" | "))
        }
        other => other.into(),
    };
    let types = all("type").chain(schema.get("type").filter(|name| name.is_string()));
    if listed.is_empty() { types.map(of_type).collect() } else { listed }
}

fn members(schema: &Value) -> Option<Vec<Member>> {
    let member = |(key, own): (&String, &Value)| {
        let mut kinds = alternatives(own);
        kinds.retain(|kind| kind != "null" || own.get("isResult").is_none());
        let is_required =
            schema["required"].as_array().is_some_and(|all| all.contains(&key.as_str().into()));
        Member {
            key: key.clone(),
            is_optional: !is_required,
            kind: kinds.join(" | "),
            about: about(own),
        }
    };
    Some(schema["properties"].as_object()?.iter().map(member).collect())
}

pub(crate) fn declarations() -> String {
    let declare = |(name, schema): &(String, Value)| match members(schema) {
        Some(members) => interface(name, &about(schema), &members),
        None => format!(
            "{}export type {name} = {};\n",
            comment("", &about(schema)),
            alternatives(schema).join(" | ")
        ),
    };
    definitions().iter().map(declare).collect::<Vec<_>>().join("\n")
}

pub(crate) fn page() -> String {
    let row = |Member { key, is_optional, kind, about }| {
        [format!("`{key}{}`", if is_optional { "?" } else { "" }), format!("`{kind}`"), about]
    };
    let value = |own: &Value| [format!("`{}`", alternatives(own).join("`, `")), about(own)];
    let section = |(name, schema): &(String, Value)| {
        let rows = match (members(schema), schema["oneOf"].as_array()) {
            (Some(members), _) => table(["Key", "Type", "Meaning"], members.into_iter().map(row)),
            (None, Some(values)) => table(["Value", "Meaning"], values.iter().map(value)),
            (None, None) => format!("`{}`\n", alternatives(schema).join("`, `")),
        };
        let parts = [format!("## {name}"), about(schema), rows];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n\n")
    };
    [INTRO.into()]
        .into_iter()
        .chain(definitions().iter().map(section))
        .collect::<Vec<_>>()
        .join("\n")
}
