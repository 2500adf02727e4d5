//! The products and contexts of STEP files. `tests/browser/step.spec.js` reads their solids.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, read_to_string};

use serde_json::{Value, json};

use super::support::{SIZE_28, opened};
use crate::base::form::Entries;
use crate::entry::job;
use crate::project::Project;

const SHAFT_DUTY: &str = "angleDeg=6 minCentresMm=546 driveCentresMm=900 drivenShaftMm=150";

/// A file's records, by number.
struct File(BTreeMap<usize, String>);

fn references(record: &str) -> Vec<usize> {
    let outside_strings: String = record.split('\'').step_by(2).collect();
    let number = |text: &str| text.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok();
    outside_strings.split('#').skip(1).filter_map(number).collect()
}

impl File {
    fn read(text: &str) -> Self {
        let record = |line: &str| {
            let (number, record) = line.strip_prefix('#')?.split_once('=')?;
            Some((number.parse().ok()?, record.to_owned()))
        };
        Self(text.lines().filter_map(record).collect())
    }

    fn all(&self, start: &'static str) -> impl Iterator<Item = usize> {
        self.0.iter().filter(move |(_, record)| record.starts_with(start)).map(|(id, _)| *id)
    }

    fn links(&self, id: usize) -> Vec<usize> {
        references(&self.0[&id])
    }

    /// A record and all that it refers to, without names and record numbers.
    fn spelled_out(&self, id: usize) -> String {
        let outside_strings: String = self.0[&id].split('\'').step_by(2).collect();
        let mut pieces = outside_strings.split('#');
        let start = pieces.next().unwrap().to_owned();
        pieces.zip(self.links(id)).fold(start, |text, (piece, link)| {
            text + &self.spelled_out(link) + piece.trim_start_matches(|c: char| c.is_ascii_digit())
        })
    }

    /// Each placement as `[child, parent, frame in the child, frame in the parent]`.
    fn placements(&self) -> Vec<[usize; 4]> {
        let placement = |relation| {
            let [child, parent, moved] = self.links(relation)[..] else { panic!("#{relation}") };
            [child, parent, self.links(moved)[0], self.links(moved)[1]]
        };
        self.all("(REPRESENTATION_RELATIONSHIP(").map(placement).collect()
    }

    /// A representation's items, and those of every part placed in it.
    fn geometry(&self, shape: usize) -> String {
        let placed = self.placements().into_iter().filter(|placement| placement[1] == shape);
        placed.fold(self.spelled_out(shape), |text, [child, _, _, frame]| {
            text + &self.spelled_out(frame) + &self.geometry(child)
        })
    }

    /// Each product's id, name and representation, the assembly first.
    fn products(&self) -> Vec<(String, String, usize)> {
        let product = |definition| {
            let [property, shape] = self.links(definition)[..] else { panic!("#{definition}") };
            let product = (0..3).fold(property, |id, _| self.links(id)[0]);
            let strings: Vec<_> = self.0[&product].split('\'').collect();
            assert_eq!(strings[0], "PRODUCT(");
            (strings[1].to_owned(), strings[3].to_owned(), shape)
        };
        self.all("SHAPE_DEFINITION_REPRESENTATION(").map(product).collect()
    }

    fn ids(&self) -> Vec<String> {
        self.products().into_iter().map(|(id, ..)| id).collect()
    }
}

fn write(document: &Value, project: &Project, date: &str) -> Vec<u8> {
    let order = json!({ "stand": 1, "address": "", "date": date });
    let request = json!({ "locale": "en metric", "job": { "Write": [document, order] } });
    job::serve(&request.to_string(), project.to_json().as_bytes(), &mut |_| {}).unwrap().bytes
}

fn model(entries: &Entries, arranged: &Value, date: &str) -> File {
    let bytes = write(&json!({ "Model": arranged }), &Project::with_stand(entries.clone()), date);
    File::read(&String::from_utf8(bytes).unwrap())
}

fn straight(code: &str, edits: &str) -> File {
    model(&opened(code, edits), &json!("Straight"), "2026-12-21")
}

fn installed(entries: &Entries, wear: f64) -> File {
    model(entries, &json!({ "Installed": { "wear": wear, "shift": null } }), "2026-12-21")
}

/// Designs that differ in size, head, length, product, and in figures that no code holds.
fn designs() -> Vec<Entries> {
    let mut designs = Vec::new();
    for code in [SIZE_28, "A2AB1C2802300", "A2AB1C2902300", "A2AB1C4602300", "B1AB1C2802300"] {
        let edits = [
            "",
            "codeDbse= dbseMm=2300.5",
            "codeDbse= dbseMm=3000",
            "rollNeckDiameterMm=219.99",
            "rollNeckFlatsMm=170",
            "pinionShaftDiameterMm=",
            "pinionCentresMm=440",
        ];
        designs.extend(edits.map(|edit| opened(code, &format!("maxRollDiameterMm=450 {edit}"))));
    }
    for code in ["BA31.2000.0160", "BA31.2100.0160", "BA35.2000.0160", "CB18.0795.0140"] {
        let edits = ["", "drivenShaftMm=100", "angleDeg=5"];
        designs.extend(edits.map(|edit| opened(code, &format!("{SHAFT_DUTY} {edit}"))));
    }
    designs
}

#[test]
fn products_with_one_id_or_one_name_have_one_geometry() {
    let (designs, mut project) = (designs(), Project::new());
    project.add_all(&designs).unwrap();
    let archive = write(&json!("CadArchive"), &project, "2026-12-21");
    let mut archive = zip::ZipArchive::new(Cursor::new(archive)).unwrap();
    let texts = (0..archive.len()).map(|at| read_to_string(archive.by_index(at).unwrap()).unwrap());
    let mut files: Vec<_> =
        texts.filter(|text| text.starts_with("ISO-10303")).map(|text| File::read(&text)).collect();
    assert_eq!(files.len(), 2 * designs.len());
    files.extend(designs.iter().step_by(3).map(|entries| installed(entries, 0.5)));

    let (mut known, mut repeats) = (BTreeMap::new(), 0);
    for file in &files {
        assert_eq!(BTreeSet::from_iter(file.ids()).len(), file.ids().len());
        for (id, name, shape) in file.products() {
            let geometry = file.geometry(shape);
            for key in [("id", id), ("name", name)] {
                if let Some(earlier) = known.insert(key.clone(), geometry.clone()) {
                    assert!(earlier == geometry, "two geometries have the {key:?}");
                    repeats += 1;
                }
            }
        }
    }
    assert!(repeats > 100, "only {repeats} products were compared");
}

#[test]
fn a_part_keeps_its_id_on_another_day_and_in_a_longer_spindle() {
    let first = straight(SIZE_28, "").ids();
    assert_eq!(model(&opened(SIZE_28, "name=F1"), &json!("Straight"), "2031-01-05").ids(), first);
    let longer = straight(SIZE_28, "codeDbse= dbseMm=2712.3").ids();
    let is_kept: Vec<_> = first.iter().zip(&longer).map(|(a, b)| a == b).collect();
    // The assembly, the roll head, the shaft and the pinion head.
    assert_eq!(is_kept, [false, true, false, true]);
}

#[test]
fn a_name_says_what_the_part_is_and_how_large() {
    let without_digest = |id: &String| id.rsplit_once(' ').unwrap_or_default().0.to_owned();
    let names: Vec<_> = straight(SIZE_28, "").ids().iter().map(without_digest).collect();
    // Size 28 in TAB.06 and TAB.07: M 340 and 365, C + J + E = 260 + 75 + 105, and D 211.
    assert_eq!(
        names,
        [SIZE_28, "Roll head A 340x440", "Shaft F 211x1940", "Pinion head B 365x440"]
    );
    let whole = without_digest(&installed(&opened(SIZE_28, ""), 0.0).ids()[0]);
    assert_eq!(whole, "A2FB1C2802300 (as installed)");
}

/// WR1 and WR2 of `representation_relationship_with_transformation` in ISO 10303-43.
#[test]
fn a_placement_relates_two_contexts_and_a_frame_of_each() {
    let shaft = opened("BA31.2000.0160", SHAFT_DUTY);
    for file in [straight(SIZE_28, ""), installed(&shaft, 0.0)] {
        let products = file.products();
        let context = |(_, _, shape): &(_, _, usize)| file.links(*shape).pop().unwrap();
        let contexts: BTreeSet<_> = products.iter().map(context).collect();
        assert_eq!(contexts.len(), products.len());
        for context in contexts.into_iter().map(|id| file.spelled_out(id)) {
            for part in [".MILLI.,.METRE.", ".RADIAN.", ".STERADIAN.", "UNCERTAINTY_MEASURE"] {
                assert!(context.contains(part), "{context} lacks {part}");
            }
        }
        assert_eq!(file.placements().len(), products.len() - 1);
        for [child, parent, in_child, in_parent] in file.placements() {
            assert_eq!(parent, products[0].2);
            assert!(file.links(child).contains(&in_child));
            assert!(file.links(parent).contains(&in_parent));
        }
    }
}
