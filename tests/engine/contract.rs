//! What the screens rely on, tried for every registered product.

use crate::base::form::Input;
use crate::base::text::{Locale, Phrase, Prefix, StepId, Suffix};
use crate::products::{ProductKind, open_code, read_code, references};
use crate::sizing::{Block, Step};

#[test]
fn steps_hold_only_the_form_s_fields_and_end_in_the_review() {
    for product in ProductKind::all().map(ProductKind::sizer) {
        let columns = ProductKind::named(product.name()).unwrap().product().list_columns();
        let fields = (product.steps().iter().flat_map(Step::fields))
            .chain(product.substitute().into_iter().flat_map(|offer| offer.asks).copied())
            .chain(columns.essential.iter().chain(columns.typical_of_usual).copied())
            .chain(columns.stand_in.iter().flat_map(|one| [one.column, one.read_as]));
        for field in fields {
            assert!(
                product.form().iter().any(|own| own == field),
                "{}: {}",
                product.name(),
                field.key
            );
        }
        assert_eq!(product.steps().last().map(|step| step.id), Some(StepId::REVIEW));
    }
}

#[test]
fn the_first_load_has_every_phrase_that_the_wizard_derives_from_a_product() {
    for product in ProductKind::all().map(ProductKind::sizer) {
        let (wording, assessment) = (product.wording(), product.assess(&product.example()));
        let map = || Prefix::MAP.at(assessment.map.name);
        let mut wanted =
            vec![Prefix::PRODUCT.at(product.name()), Prefix::MAKER.at(assessment.map.name)];
        let start = [
            wording.size,
            wording.used_for,
            wording.example_name,
            wording.example_about,
            wording.example_action,
        ];
        wanted.extend(
            start.into_iter().chain(product.substitute().map(|offer| offer.link)).map(Phrase::msg),
        );
        wanted.extend([Suffix::TITLE, Suffix::COLUMN, Suffix::LEGEND].map(|part| map().then(part)));
        wanted.extend(assessment.figures.iter().map(|figure| figure.name.msg()));
        wanted.extend(assessment.code.iter().map(|segment| segment.name.title()));
        wanted.extend(assessment.findings.iter().map(|finding| finding.check.id.title()));
        let limits = assessment.map.cells.iter().flatten().filter_map(|cell| cell.limit);
        wanted.extend(limits.map(|id| id.title().then(Suffix::SHORT)));
        for step in product.steps() {
            let title = Prefix::STEP.at(step.id.name());
            wanted.extend([title.clone(), title.then(Suffix::INTRO)]);
            wanted.extend(step.pickers().map(|picker| Prefix::GROUP.at(picker.key)));
            for block in step.blocks {
                if let Block::Fields(heading, _) | Block::Folded(heading, _) = block {
                    wanted.push(heading.msg());
                }
            }
        }
        for field in product.form() {
            wanted.push(field.label());
            if let Input::Choice(options) = field.input {
                wanted.extend(options.iter().map(|option| field.option(option)));
            }
        }
        let first_load = Locale::default().phrases();
        wanted.retain(|message| first_load.iter().all(|(key, _)| *key != message.key));
        assert_eq!(wanted, [], "{}", product.name());
    }
}

#[test]
fn every_picker_has_cards_and_every_segment_a_step() {
    for product in ProductKind::all().map(ProductKind::product) {
        let example = product.example();
        for picker in product.steps().iter().flat_map(Step::pickers) {
            assert!(
                product.cards(picker, &example).iter().any(|card| card.chosen),
                "{}",
                picker.key
            );
        }
        for segment in product.assess(&example).code {
            assert!(
                product.steps().iter().any(|step| step.id == segment.step),
                "{:?}",
                segment.name
            );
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
            assert!(reference.groups().iter().any(|group| group.id == heading), "{heading:?}");
        }
        let unlisted = |name: &&str| reference.is_numbered(name) && reference.place(name).is_none();
        assert_eq!(reference.tables().all.iter().map(|table| table.name).find(unlisted), None);
        for topic in reference.topics() {
            assert!(reference.article(topic.id, &Locale::complete()).is_some(), "{}", topic.id);
        }
    }
}
