//! The gear spindle as a product.

use super::catalogue::catalogue;
use super::code::{Code, starts_like_a_code};
use super::design::{Design, pin};
use super::drawing::emblem::emblem;
use super::drawing::envelope::envelope;
use super::drawing::stand::sketch;
use super::enquiry::{EXTRA, enquiry};
use super::form::*;
use super::rules::Gear;
use super::steps::STEPS;
use super::{
    Stand, api, assess, cards, departures, drive, headroom, measuring, reference, service, solid,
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
    LogTerms, Nameplate, Offered, OrderCode, Product, Service, Sizer, Step, Tabulated, Wording,
};

pub struct GearSpindle;

impl Nameplate for GearSpindle {
    fn name(&self) -> &'static str {
        "gear"
    }

    fn edition(&self) -> &'static str {
        env!("EDITION_gear")
    }

    fn wording(&self) -> &'static Wording {
        &Wording {
            size: Phrase::START_SIZE_ACTION,
            used_for: Phrase::START_GEAR_USED_FOR,
            add: Phrase::OVERVIEW_ADD,
            example_name: Phrase::START_EXAMPLE_NAME,
            example_about: Phrase::START_EXAMPLE_ABOUT,
            example_action: Phrase::START_EXAMPLE_ACTION,
        }
    }

    fn recognises(&self, text: &str) -> bool {
        starts_like_a_code(text)
    }

    fn emblem(&self) -> Drawing {
        emblem()
    }
}

impl Sizer for GearSpindle {
    fn example(&self) -> Entries {
        example()
    }

    fn form(&self) -> FieldList {
        FORM
    }

    fn values(&self, entries: &Entries) -> Values {
        Stand::read(entries)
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
        Some(LOAD_ANGLE_DEG)
    }

    fn narrowing_fields(&self) -> &'static [&'static Field] {
        &[MIN_ROLL_DIAMETER_MM, ROLL_NECK_DIAMETER_MM, LOAD_ANGLE_DEG]
    }

    fn read_code(&self, text: &str) -> Result<OrderCode, Msg> {
        api::read_code(text)
    }

    fn migrate_format_1(&self, entries: &Entries) -> Changes {
        super::migration::from_format_1(entries)
    }

    fn cell_name(&self, cell: usize) -> Msg {
        let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
        let name = Phrase::MAP_GEAR_CELL.with_size(sizes[cell / materials.len()]);
        name.with_column(materials[cell % materials.len()].letter)
    }

    fn limits_size(&self, check: CheckId) -> bool {
        Gear::is_about(check, &[Topic::Space, Topic::Range])
    }

    fn pick(&self, cell: Option<usize>) -> Changes {
        let (sizes, materials) = (&catalogue().sizes, &catalogue().materials);
        let size = cell.and_then(|cell| sizes.get(cell / materials.len()));
        let material = cell.map(|cell| materials[cell % materials.len()].letter);
        vec![
            (SIZE, size.map(u8::to_string).unwrap_or_default()),
            (MATERIAL, material.map(String::from).unwrap_or_default()),
            (EXACT_HEADS, String::new()),
        ]
    }

    fn hold(&self, code: &str) -> Result<Changes, Msg> {
        let code = Code::parse_with_optional_length(code)?;
        let length = code.dbse.map(|dbse| dbse.to_string()).unwrap_or_default();
        Ok(pin(&code).into_iter().chain([(CODE_DBSE, length)]).collect())
    }

    fn cards(&self, picker: &'static Field, entries: &Entries) -> Vec<Card> {
        cards::cards(picker, entries)
    }

    fn guidance(&self, entries: &Entries) -> Vec<Note> {
        departures::guidance(&Design::new(entries))
    }

    fn sketch(&self, lit: &str, locale: &Locale) -> Option<Drawing> {
        Some(sketch(lit, locale))
    }

    fn pictured_parts(&self) -> &'static [&'static Field] {
        &[ROLL_HEAD, SHAFT, PINION_HEAD]
    }
}

impl Product for GearSpindle {
    fn alternatives(&self, entries: &Entries) -> Vec<String> {
        let design = Design::new(entries);
        alternatives(&design.contenders, design.code())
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
        envelope(&view::spindle_view(&design, &design.checks()), caption, locale)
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

    fn measured_code(&self, design: &Tabulated, entries: &Entries) -> Option<String> {
        Some(measuring::code(design, entries)?.to_string())
    }

    fn in_each_material(&self, code: &str) -> Vec<(String, Msg)> {
        Code::parse_with_optional_length(code).map(measuring::in_each_material).unwrap_or_default()
    }

    fn stand_model(&self, entries: &Entries) -> Option<Model> {
        Some(Stand::new(&Stand::read(entries)).model)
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

    fn check_code(&self, text: &str, given: &Given) -> Result<Judged, Msg> {
        api::check_code(text, given)
    }

    fn select(&self, code: &str, given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        Some(api::select_for(code, given))
    }

    fn recommend(&self, given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        Some(api::recommend_for(given))
    }

    fn subject(&self, code: &str, given: &Given) -> Option<Result<Subject, Msg>> {
        Some(api::subject(code, given))
    }

    fn tabulated(&self, measured: &Values) -> Vec<Tabulated> {
        measuring::tabulated(measured)
    }
}
