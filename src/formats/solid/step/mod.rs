//! An assembly of bodies as a STEP file: AP214, in millimetres, without colours.

mod identity;
mod records;
mod shell;

use identity::{StepPart, assembly_id};
use records::{Id, Records, list, string};

use super::model::{Body, Placement};

pub(crate) struct Assembly<'a> {
    pub name: String,
    /// What the reader should know, a sentence each.
    pub notes: Vec<String>,
    /// The program that wrote it.
    pub writer: String,
    /// As `2026-12-21`.
    pub date: String,
    pub components: Vec<Component<'a>>,
}

pub(crate) struct Component<'a> {
    pub name: String,
    pub body: &'a Body,
    pub placement: Placement,
}

/// The records that every product refers to.
#[derive(Clone, Copy)]
struct Contexts {
    product: Id,
    design: Id,
    units: [Id; 3],
    accuracy: Id,
}

fn contexts(records: &mut Records) -> Contexts {
    let application = records.add("APPLICATION_CONTEXT('automotive design')");
    records.add(format_args!(
        "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})"
    ));
    let units = [
        "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))",
        "(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))",
        "(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())",
    ]
    .map(|unit| records.add(unit));
    let accuracy = records.add(format_args!(
        "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.000001),{},'distance_accuracy_value','')",
        units[0]
    ));
    Contexts {
        product: records.add(format_args!("PRODUCT_CONTEXT('',{application},'mechanical')")),
        design: records.add(format_args!(
            "PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')"
        )),
        units,
        accuracy,
    }
}

/// A new coordinate space. ISO 10303-43 allows a placement only between two different ones.
fn space(records: &mut Records, Contexts { units, accuracy, .. }: Contexts, name: &str) -> Id {
    records.add(format_args!(
        "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy}))\
         GLOBAL_UNIT_ASSIGNED_CONTEXT({})REPRESENTATION_CONTEXT({name},'3D'))",
        list(units)
    ))
}

fn frame(records: &mut Records, placement: Placement) -> Id {
    records.frame(placement.point([0.0; 3]), [0.0, 0.0, 1.0], placement.direction([1.0, 0.0, 0.0]))
}

/// Defines a product that has this shape. `name` and `about` are strings as the file has them.
fn product(records: &mut Records, contexts: Contexts, [name, about]: [&str; 2], shape: Id) -> Id {
    let Contexts { product, design, .. } = contexts;
    let product = records.add(format_args!("PRODUCT({name},{name},{about},({product}))"));
    records.add(format_args!("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))"));
    let version = records.add(format_args!("PRODUCT_DEFINITION_FORMATION('','',{product})"));
    let defined = records.add(format_args!("PRODUCT_DEFINITION('design','',{version},{design})"));
    let property = records.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{defined})"));
    records.add(format_args!("SHAPE_DEFINITION_REPRESENTATION({property},{shape})"));
    defined
}

/// `name` and `about` are the assembly's, as the file has them.
fn data(parts: &[StepPart], [name, about]: [&str; 2]) -> String {
    let records = &mut Records::default();
    let contexts = contexts(records);
    let origin = frame(records, Placement::default());
    let places: Vec<_> = parts.iter().map(|part| frame(records, part.placement)).collect();
    let (items, geometry) = (list([origin].iter().chain(&places)), space(records, contexts, name));
    let whole = records.add(format_args!("SHAPE_REPRESENTATION({name},{items},{geometry})"));
    let parent = product(records, contexts, [name, about], whole);
    for ((part, place), number) in parts.iter().zip(places).zip(1..) {
        let (name, shell) = (string(&part.id), shell::closed_shell(records, &part.body));
        let solid = records.add(format_args!("MANIFOLD_SOLID_BREP({name},{shell})"));
        let own = frame(records, Placement::default());
        let geometry = space(records, contexts, &name);
        let shape = records.add(format_args!(
            "ADVANCED_BREP_SHAPE_REPRESENTATION({name},({own},{solid}),{geometry})"
        ));
        let child = product(records, contexts, [&name, "''"], shape);
        let usage = records.add(format_args!(
            "NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{},'',{parent},{child},$)",
            string(part.occurrence)
        ));
        let usage = records.add(format_args!("PRODUCT_DEFINITION_SHAPE('','',{usage})"));
        let moved = records.add(format_args!("ITEM_DEFINED_TRANSFORMATION('','',{own},{place})"));
        let relation = records.add(format_args!(
            "(REPRESENTATION_RELATIONSHIP('','',{shape},{whole})\
             REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({moved})SHAPE_REPRESENTATION_RELATIONSHIP())"
        ));
        records.add(format_args!("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{usage})"));
    }
    std::mem::take(&mut records.text)
}

pub(crate) fn write(assembly: &Assembly) -> String {
    let notes: Vec<_> = assembly.notes.iter().map(|note| string(note)).collect();
    let parts: Vec<_> = assembly.components.iter().map(StepPart::of).collect();
    let (name, writer) = (string(&assembly_id(&assembly.name, &parts)), string(&assembly.writer));
    let time = string(&format!("{}T00:00:00", assembly.date));
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((\n{}),'2;1');\n\
         FILE_NAME({name},{time},(''),(''),{writer},{writer},'');\n\
         FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));\n\
         ENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
        notes.join(",\n"),
        data(&parts, [&name, notes.first().map_or("''", String::as_str)])
    )
}
