//! The fields, as `docs/fields.md` and as the API's input types.

use super::readers::{self, Readers};
use super::{Member, interface, table};
use crate::base::form::{Choice, Field, FieldList, Input, Reach, Style};
use crate::base::quantity::Quantity;
use crate::base::text::Locale;
use crate::features::driveline::CALCULATORS;
use crate::features::service::{chart, lubricant};
use crate::products::universal::FlangeStyle;
use crate::products::{ProductKind, gear, universal};
use crate::sizing::Forms;
use crate::sizing::enquiry::{CONTACT, DETAILS};
use crate::sizing::fields::{BESIDE_FORM, COMMON, OF_LOG, OF_STAND};
use crate::sizing::service::SETTINGS;

const INTRO: &str = "# Fields

Look up a key of the [API](api.md), a [stand list](import.md) or a [project file](projects.md): what it takes, and which checks read it.
For example, `motorPowerKw: 600` is a motor of 600 kW.

Any key may be left out. A check that needs a key marked \"Required\" is then `missing`. An empty box counts as not ticked, and a figure
without a note is simply not checked. A figure within its range can still be [doubted](stand-model.md#doubtful-figures).

\"Checks\" lists those that change when the field does, in a few sample stands. They are described for [gear spindles](method.md#checks),
[universal shafts](universal-shafts.md#checks) and the [drive line](drive-line.md). Nothing that the user enters may contradict a pass,
so a field that no check reads is free text for the maker, or its note says why.

This page is [generated](architecture.md#generated-files) from the fields' definitions.
";

/// The doc comment at a field's place in this list, or else at its definition.
fn note(field: &Field, list: FieldList) -> &'static str {
    let notes =
        [list, COMMON, OF_LOG, OF_STAND].into_iter().flat_map(|own| own.iter().zip(own.notes));
    let mut notes = notes.filter(|(own, _)| *own == field).map(|(_, note)| note.trim());
    notes.find(|note| !note.is_empty()).unwrap_or_default()
}

fn label(field: &Field) -> String {
    Locale::complete().maybe(&field.label()).unwrap_or_default()
}

fn quoted<'a>(words: impl IntoIterator<Item = &'a &'a str>) -> String {
    words.into_iter().map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ")
}

fn value(field: &Field) -> String {
    let locale = Locale::complete();
    match &field.input {
        Input::Number(range) => {
            let [min, max] =
                [range.min, range.max].map(|end| Quantity::new(end, range.kind).to_decimals(6));
            let whole = if range.style == Style::Count { ", whole" } else { "" };
            format!("{} to {}{whole}", locale.number(min), locale.quantity(max))
        }
        Input::Choice(options) => quoted(*options),
        Input::Flag => "box".into(),
        Input::Text => "text".into(),
    }
}

fn section(title: &str, list: FieldList, readers: Option<&Readers>) -> String {
    let is_linked = list.iter().map(|field| field.reach == Reach::Link);
    let reach = match is_linked.filter(|is_linked| *is_linked).count() {
        0 => "No link carries these.",
        count if count == list.iter().len() => "A share link carries these.",
        _ => panic!("{title}: a link carries only some of its fields"),
    };
    let cells = |field: &Field| {
        [format!("`{}`", field.key), label(field), value(field), note(field, list).into()]
    };
    let rows = if let Some(readers) = readers {
        let row = |field: &Field| {
            let ([key, label, value, note], checks) = (cells(field), &readers[field.key]);
            let is_explained = !checks.is_empty() || !note.is_empty() || field.input == Input::Text;
            assert!(is_explained, "no check reads {key}, and its doc comment does not say why");
            [key, label, value, note, quoted(checks)]
        };
        table(["Key", "Label", "Value", "Note", "Checks"], list.iter().map(row))
    } else {
        table(["Key", "Label", "Value", "Note"], list.iter().map(cells))
    };
    format!("## {title}\n\n{reach}\n\n{rows}")
}

fn forms_of(name: &str) -> Forms {
    ProductKind::named(name).unwrap().product().forms()
}

pub(crate) fn page() -> String {
    let mut parts = vec![INTRO.to_owned()];
    for (title, product, name, readers) in [
        ("Stand", "gear spindle", "gear", &*readers::OF_GEAR),
        ("Duty", "universal shaft", "universal", &*readers::OF_UNIVERSAL),
    ] {
        let Forms { checked, chosen, enquiry, measured } = forms_of(name);
        parts.extend([
            section(title, checked, Some(readers)),
            section(&format!("Enquiry for a {product}"), enquiry, Some(readers)),
            section(&format!("Choices of a {product}"), chosen, None),
            section(&format!("Measurements of a {product}"), measured, None),
        ]);
    }
    parts.push(section("Any stand", BESIDE_FORM, None));
    parts.extend(CALCULATORS.iter().map(|calculator| {
        let title =
            format!("Drive line: {}", Locale::complete().say(&calculator.title()).to_lowercase());
        section(&title, calculator.form, Some(&readers::OF_CALCULATORS))
    }));
    let records = [
        ("Service plan", SETTINGS),
        ("Lubricant", lubricant::FORM),
        ("Inspection", chart::FORM),
        ("Contact", CONTACT),
        ("Other details of a project", DETAILS),
    ];
    parts.extend(records.map(|(title, list)| section(title, list, None)));
    parts.join("\n")
}

fn union(options: &[&str]) -> String {
    options.iter().map(|option| format!("{option:?}")).collect::<Vec<_>>().join(" | ")
}

fn member(field: &Field, list: FieldList) -> Member {
    let (kind, range) = match field.input {
        Input::Number(_) => ("number".into(), format!(": {}", value(field))),
        Input::Choice(options) => (union(options), String::new()),
        Input::Flag => ("boolean".into(), String::new()),
        Input::Text => ("string".into(), String::new()),
    };
    let about = format!("{}{range}. {}", label(field), note(field, list)).trim().into();
    Member { key: field.key.into(), is_optional: true, kind: kind + " | null", about }
}

pub(crate) fn declarations() -> String {
    let is_logged = |field: &Field| OF_LOG.has(field) && gear::FORM.has(field);
    let is_own = |field: &Field| !is_logged(field) && !COMMON.has(field);
    let of = |head, about, list: FieldList, wanted: &dyn Fn(&Field) -> bool| {
        let fields = list.iter().filter(|field| wanted(field));
        interface(head, about, &fields.map(|field| member(field, list)).collect::<Vec<_>>())
    };
    let mut details: Vec<_> = CONTACT.iter().collect();
    details.extend(DETAILS.iter().filter(|field| !CONTACT.has(field)));
    let as_typed = |field: &Field| Member {
        kind: "string".into(),
        about: label(field),
        ..member(field, CONTACT)
    };
    [
        of("Logged", "The figures of a torque log, as measured.", OF_LOG, &is_logged),
        of("Shared extends Logged", "What means the same for both products.", COMMON, &|_| true),
        of(
            "Stand extends Shared",
            "What a gear spindle is checked against. `null` counts as left out.",
            gear::FORM,
            &is_own,
        ),
        of(
            "Duty extends Shared",
            "What a universal shaft is checked against. `null` counts as left out.",
            universal::FORM,
            &is_own,
        ),
        of("MeasuredSpindle", "", forms_of("gear").measured, &|_| true),
        of("MeasuredShaft", "", forms_of("universal").measured, &|_| true),
        interface(
            "Contact",
            "As typed, and so unchecked.",
            &details.into_iter().map(as_typed).collect::<Vec<_>>(),
        ),
        format!("export type FlangeStyle = {};\n", union(FlangeStyle::NAMES)),
    ]
    .join("\n")
}
