//! What the screens rely on, tried for every registered product.

use crate::base::form::Input;
use crate::base::text::Locale;
use crate::products::{ProductKind, open_code, read_code, references};
use crate::sizing::{Block, REVIEW, Step};

/// The phrases that the first load lacks, among those named by their parts.
fn lacking(keys: &[Vec<&str>]) -> Vec<String> {
    let keys = keys.iter().map(|parts| parts.join("."));
    keys.filter(|key| Locale::default().find(key).is_none()).collect()
}

#[test]
fn steps_hold_only_the_form_s_fields_and_end_in_the_review() {
    for product in ProductKind::all().map(ProductKind::sizer) {
        let columns = ProductKind::named(product.name()).unwrap().product().list_columns();
        let keys = (product.steps().iter().flat_map(Step::keys))
            .chain(product.substitute().into_iter().flat_map(|offer| offer.asks).copied())
            .chain(columns.essential.iter().chain(columns.typical_of_usual).copied())
            .chain(columns.stand_in.iter().flat_map(|one| [one.column, one.read_as]));
        for key in keys {
            assert!(
                product.form().iter().any(|field| field.key == key),
                "{}: {key}",
                product.name()
            );
        }
        assert_eq!(product.steps().last().map(|step| step.id), Some(REVIEW));
    }
}

#[test]
fn the_first_load_has_every_phrase_that_the_wizard_derives_from_a_product() {
    for product in ProductKind::all().map(ProductKind::sizer) {
        let (wording, assessment) = (product.wording(), product.assess(&product.example()));
        let mut keys = vec![vec!["product", product.name()], vec!["maker", assessment.map.name]];
        let start = [
            wording.size,
            wording.used_for,
            wording.example_name,
            wording.example_about,
            wording.example_action,
        ];
        keys.extend(
            start
                .into_iter()
                .chain(product.substitute().map(|offer| offer.link))
                .map(|key| vec![key]),
        );
        keys.extend(
            ["title", "column", "legend"].map(|part| vec!["map", assessment.map.name, part]),
        );
        keys.extend(assessment.figures.iter().map(|figure| vec!["figure", figure.name]));
        keys.extend(assessment.code.iter().map(|segment| vec!["segment", segment.name]));
        keys.extend(assessment.findings.iter().map(|finding| vec!["check", finding.check.id]));
        let limits = assessment.map.cells.iter().flatten().filter_map(|cell| cell.limit);
        keys.extend(limits.map(|id| vec!["check", id, "short"]));
        for step in product.steps() {
            keys.extend([vec!["step", step.id], vec!["step", step.id, "intro"]]);
            for block in step.blocks {
                if let Block::Fields(name, _) | Block::Folded(name, _) | Block::Cards(name) = block
                {
                    keys.push(vec!["group", name]);
                }
            }
        }
        for field in product.form() {
            keys.push(vec!["field", field.name]);
            if let Input::Choice(options) = field.input {
                keys.extend(options.iter().map(|option| vec!["field", field.key, option]));
            }
        }
        assert_eq!(lacking(&keys), [""; 0], "{}", product.name());
    }
}

#[test]
fn every_picker_has_cards_and_every_segment_a_step() {
    for product in ProductKind::all().map(ProductKind::product) {
        let example = product.example();
        for block in product.steps().iter().flat_map(|step| step.blocks) {
            if let Block::Cards(picker) = block {
                assert!(product.cards(picker, &example).iter().any(|card| card.chosen), "{picker}");
            }
        }
        for segment in product.assess(&example).code {
            assert!(product.steps().iter().any(|step| step.id == segment.step), "{}", segment.name);
        }
    }
}

#[test]
fn a_product_s_example_and_its_code_lead_back_to_it_alone() {
    for kind in ProductKind::all() {
        let example = kind.sizer().example();
        let code = kind.sizer().line(&example).summary.code;
        let claims: Vec<_> =
            ProductKind::all().filter(|one| one.sizer().recognises(&code)).collect();
        assert_eq!(claims, [kind], "{code}");
        assert_eq!(read_code(&code).ok().map(|read| read.text), Some(code.clone()));
        for entries in [example, kind.new_stand(), open_code(&code).unwrap()] {
            assert_eq!(ProductKind::of(&entries), kind);
        }
    }
}

#[test]
fn every_printed_table_is_under_one_of_its_product_s_headings() {
    for reference in references() {
        let places = reference.tables().all.iter().filter_map(|table| reference.place(table.name));
        for (_, heading) in places {
            assert!(reference.groups().iter().any(|group| group.id == heading), "{heading}");
            assert!(Locale::complete().find(&format!("catalogue.group.{heading}")).is_some());
        }
        let unlisted = |name: &&str| reference.is_numbered(name) && reference.place(name).is_none();
        assert_eq!(reference.tables().all.iter().map(|table| table.name).find(unlisted), None);
        for topic in reference.topics() {
            assert!(reference.article(topic.id, &Locale::complete()).is_some(), "{}", topic.id);
        }
    }
}
