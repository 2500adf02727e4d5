//! The universal shaft as a product.

use super::catalogue::{Shaft, catalogue};
use super::code::{Code, is_universal};
use super::design::{Design, pin};
use super::drawing::emblem::emblem;
use super::drawing::envelope;
use super::enquiry::{EXTRA, enquiry};
use super::example::example;
use super::form::*;
use super::from_gear::answers_for;
use super::part::{Part, is_part};
use super::rules::Universal;
use super::steps::STEPS;
use super::{
    Duty, api, assess, cards, drive, filled_in, headroom, measuring, reference, service, solid,
    stand_list, view,
};
use crate::base::prelude::*;
use crate::formats::drawing::{Drawing, Layer};
use crate::sizing::headroom::Subject;
use crate::sizing::ranking::alternatives;
use crate::sizing::reference::Reference;
use crate::sizing::rules::{Rules, Topic};
use crate::sizing::solid::Solid;
use crate::sizing::stand::Model;
use crate::sizing::{
    Assessment, Card, DriveFigures, Enquiry, Forms, Given, Installed, Judged, Line, ListColumns,
    LogTerms, Nameplate, Offered, OrderCode, PartPage, Product, Service, Sizer, Step, Substitute,
    Tabulated, Wording,
};

pub(crate) struct UniversalShaft;

impl Nameplate for UniversalShaft {
    fn name(&self) -> &'static str {
        "universal"
    }

    fn edition(&self) -> &'static str {
        env!("EDITION_universal")
    }

    fn wording(&self) -> &'static Wording {
        &Wording {
            size: Phrase::START_SIZE_UNIVERSAL,
            used_for: Phrase::START_UNIVERSAL_USED_FOR,
            add: Phrase::OVERVIEW_ADD_UNIVERSAL,
            example_name: Phrase::SITE_EXAMPLE_NAME,
            example_about: Phrase::SITE_EXAMPLE_ABOUT,
            example_action: Phrase::SITE_EXAMPLE_ACTION,
        }
    }

    fn recognises(&self, text: &str) -> bool {
        is_universal(text)
    }

    fn substitute(&self) -> Option<&'static Substitute> {
        Some(&Substitute {
            replaces: "gear",
            asks: &[REQUIRED_LIFE_H],
            link: Phrase::COMPARE_SHOW_UNIVERSAL,
            stand_name: Phrase::COMPARE_UNIVERSAL_NAME,
            none_fits: Phrase::COMPARE_NONE_FITS,
            assumed: Phrase::COMPARE_ASSUMED,
        })
    }

    fn emblem(&self) -> Drawing {
        emblem()
    }
}

impl Sizer for UniversalShaft {
    fn example(&self) -> Entries {
        example()
    }

    fn form(&self) -> FieldList {
        FORM
    }

    fn values(&self, entries: &Entries) -> Values {
        Duty::read(entries)
    }

    fn steps(&self) -> &'static [Step] {
        &*STEPS
    }

    fn assess(&self, entries: &Entries) -> Assessment {
        assess::assess(entries)
    }

    fn line(&self, entries: &Entries) -> Line {
        assess::line(entries)
    }

    fn angle_field(&self) -> Option<&'static Field> {
        Some(ANGLE_DEG)
    }

    fn narrowing_fields(&self) -> &'static [&'static Field] {
        &[MIN_CENTRES_MM, ANGLE_DEG, REQUIRED_LIFE_H]
    }

    fn read_code(&self, text: &str) -> Result<OrderCode, Msg> {
        api::read_code(text)
    }

    fn follow_up(&self, changes: &Changes, entries: &Entries) -> Changes {
        filled_in::follow_up(changes, entries)
    }

    fn migrate_format_1(&self, entries: &Entries) -> Changes {
        filled_in::from_format_1(entries)
    }

    fn cell_name(&self, cell: usize) -> Msg {
        let (size, series) =
            catalogue().at_cell(cell).map_or((0, ' '), |shaft| (shaft.size, shaft.series));
        Phrase::MAP_UNIVERSAL_CELL.with_size(size).with_column(series)
    }

    fn limits_size(&self, check: CheckId) -> bool {
        Universal::is_about(check, &[Topic::Space])
    }

    fn pick(&self, cell: Option<usize>) -> Changes {
        let shaft = cell.and_then(|cell| catalogue().at_cell(cell));
        vec![
            (SHAFT_SIZE, shaft.map(Shaft::name).unwrap_or_default()),
            (CODE_LENGTHS, String::new()),
        ]
    }

    fn hold(&self, code: &str) -> Result<Changes, Msg> {
        if is_part(code) {
            return Err(Phrase::CODE_ONLY_APART.msg());
        }
        let code = Code::parse_with_optional_length(code)?;
        let lengths =
            code.length.map(|length| (CODE_LENGTHS, format!("{length}.{}", code.compensation)));
        Ok(pin(&code).into_iter().chain(lengths).collect())
    }

    fn cards(&self, picker: &'static Field, entries: &Entries) -> Vec<Card> {
        cards::cards(picker, entries)
    }
}

impl Product for UniversalShaft {
    fn alternatives(&self, entries: &Entries) -> Vec<String> {
        let design = Design::new(entries);
        alternatives(&design.survey, design.code())
    }

    fn part_page(&self, code: &str) -> Option<PartPage> {
        Part::parse(code).ok().map(|part| part.page())
    }

    fn forms(&self) -> Forms {
        Forms { checked: FORM, chosen: CHOICES, enquiry: EXTRA, measured: measuring::MEASUREMENTS }
    }

    fn enquiry(&self, entries: &Entries) -> Enquiry {
        enquiry(entries)
    }

    fn envelope(
        &self,
        entries: &Entries,
        caption: &[String],
        locale: &Locale,
    ) -> Result<Vec<Layer>, Msg> {
        let design = Design::new(entries);
        envelope(&view::shaft_view(&design, &design.checks()), caption, locale)
    }

    fn solid(&self, entries: &Entries) -> Result<Solid, Msg> {
        solid::solid(&Design::new(entries))
    }

    fn installed(&self, entries: &Entries) -> Option<Installed> {
        headroom::installed(&Design::new(entries))
    }

    fn log_terms(&self, entries: &Entries) -> Option<LogTerms> {
        Some(headroom::log_terms(&Design::new(entries)))
    }

    fn measuring_sketch(&self, lit: Option<usize>) -> Drawing {
        super::drawing::measuring::sketch(lit)
    }

    fn interface(&self) -> &'static [&'static Field] {
        measuring::INTERFACE
    }

    fn measured_code(&self, design: &Tabulated, entries: &Entries) -> Option<String> {
        Some(measuring::code(design, entries)?.to_string())
    }

    fn stand_model(&self, entries: &Entries) -> Option<Model> {
        Some(Duty::new(&Duty::read(entries)).model)
    }

    fn drive(&self, entries: &Entries) -> DriveFigures {
        drive::figures(entries)
    }

    fn service(&self, entries: &Entries, settings: &Values) -> Service {
        service::service(entries, settings)
    }

    fn list_columns(&self) -> &'static ListColumns {
        &stand_list::COLUMNS
    }

    fn reference(&self) -> Option<&'static dyn Reference> {
        Some(&reference::Pages)
    }

    fn substitutes_for(&self, stand: &Entries, most: usize) -> Vec<Entries> {
        answers_for(stand, most)
    }

    fn check_code(&self, text: &str, given: &Given) -> Result<Judged, Msg> {
        api::check_code(text, given)
    }

    fn recommend_shaft(&self, given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        Some(api::recommend(given))
    }

    fn subject(&self, code: &str, given: &Given) -> Option<Result<Subject, Msg>> {
        (!is_part(code)).then(|| api::subject(code, given))
    }

    fn tabulated(&self, measured: &Values) -> Vec<Tabulated> {
        measuring::tabulated(measured)
    }
}
