//! A made-up third product, whole in this file: a coupling in three sizes, with one check.
//!
//! The library's own unit tests compile it in, through one line of `src/products/registry.rs`. The
//! tests below follow it through the parts of the app, none of which knows of it.

use std::fmt;
use std::sync::Arc;

use crate::base::check::{Check, Explanation, Finding, Verdict, shortfall};
use crate::base::form::{Changes, Entries, Field, FieldList, Fix, Known, Values, fields};
use crate::base::quantity::{Kind, Quantity};
use crate::base::text::{CheckId, CodePart, Locale, Msg, Phrase, Slot, StepId};
use crate::formats::drawing::{Drawing, Layer, On, Plan, Role, State};
use crate::sizing::fields::PRODUCT;
use crate::sizing::fixes::cures;
use crate::sizing::ranking::{Candidate, alternatives, best, margins};
use crate::sizing::service::DUTY;
use crate::sizing::spelling::wrong;
use crate::sizing::{
    Assessment, Block, Cell, DriveFigures, Enquiry, Fact, Facts, Figure, Forms, Given, Item,
    Judged, Line, ListColumns, Measure, Merit, Nameplate, OrderCode, Ordered, Picture, Product,
    Ranked, Section, Segment, Service, SizeMap, Sizer, Step, View, Wording, fields as shared,
    validate,
};

/// A real product has these in `locales/`, in every language.
const PHRASES: &[(&str, &str)] = &[
    ("product.toy", "Toy coupling"),
    ("toy.start", "Size a toy coupling"),
    ("toy.enquiry", "The toy maker's questions"),
    ("field.twistKnm", "Twisting load"),
    ("field.paint", "Paint"),
    ("step.twist", "Twist"),
    ("step.twist.intro", "Enter the twisting load."),
    ("group.toyLoad", "Load"),
    ("check.toyRating", "Toy rating"),
    ("check.toyRating.short", "weak"),
    ("check.toyRating.pass", "{demand} is within {capacity}."),
    ("check.toyRating.fail", "{demand} is over {capacity}."),
    ("map.toy.title", "Every size"),
    ("map.toy.column", "Type {column}"),
    ("map.toy.legend", "Types"),
    ("maker.toy", "Confirm the toy."),
];

pub(crate) fn with_its_phrases(
    mut phrases: Vec<(&'static str, &'static str)>,
) -> Vec<(&'static str, &'static str)> {
    phrases.extend(PHRASES);
    phrases.sort_unstable();
    phrases
}

/// A size carries ten times its number in kNm.
const SIZES: [u8; 3] = [1, 2, 4];
const TWIST: StepId = StepId::unchecked("twist");

fields! {
    const FORM in Link = [NAME, TWIST_KNM = Field::torque("twistKnm"),];
    const CHOICES in Link = [PICKED = Field::unlabelled("toySize"),];
    const EXTRA in Link = [PAINT = Field::text("paint"),];
}

static STEPS: &[Step] = &[
    Step {
        id: TWIST,
        blocks: &[
            Block::Fields(Phrase::unchecked("group.toyLoad"), &[NAME, TWIST_KNM]),
            Block::Map,
        ],
    },
    Step { id: StepId::REVIEW, blocks: &[Block::Review] },
];

/// `TOYS2`
#[derive(Clone, Copy, PartialEq)]
struct Code(u8);

impl Code {
    fn parse(text: &str) -> Result<Self, Msg> {
        let code = SIZES.map(Self).into_iter().find(|code| code.to_string() == text);
        code.ok_or_else(|| wrong(CodePart::SIZE, text, SIZES.to_vec()))
    }

    fn checked(self, values: &Values) -> Candidate<Self> {
        let rating = Known::from(f64::from(self.0) * 10.0);
        let checks = vec![Check::at_most(
            CheckId::unchecked("toyRating"),
            values.number(TWIST_KNM),
            rating,
            Kind::Torque,
        )];
        let merit = Merit { order: [self.0.into(), 0, 0], ..Merit::default() };
        Candidate { code: self, shortfall: shortfall(&checks), checks, merit }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "TOYS{}", self.0)
    }
}

impl Ranked for Code {
    fn cell(&self) -> usize {
        SIZES.iter().position(|size| *size == self.0).unwrap()
    }

    fn effort(&self, to: &Self) -> usize {
        self.cell().abs_diff(to.cell())
    }

    fn identity(&self) -> u64 {
        self.0.into()
    }

    fn measure(_: &Check) -> Option<Measure> {
        Some(Measure::Strength)
    }

    fn has_length(&self) -> bool {
        true
    }
}

impl View for Code {
    fn draw(&self, _: &Locale) -> Drawing {
        let mut sheet = Drawing::new(200.0, 100.0);
        sheet.circle(Role::Steel, State::Normal, [100.0, 50.0], f64::from(self.0) * 10.0);
        sheet
    }
}

struct Design {
    values: Values,
    survey: [Candidate<Code>; 3],
    current: Candidate<Code>,
}

impl Design {
    fn new(entries: &Entries) -> Self {
        let values = Values::read(FORM, entries);
        let survey = SIZES.map(|size| Code(size).checked(&values));
        let picked = survey.iter().find(|one| one.code.to_string() == entries.get(PICKED));
        Self { current: picked.unwrap_or(best(&survey)).clone(), values, survey }
    }
}

fn finding(check: Check) -> Finding {
    Explanation::default().finding(check, FORM, &Arc::new(Msg::context("toy")))
}

pub(crate) struct ToyCoupling;

impl Nameplate for ToyCoupling {
    fn name(&self) -> &'static str {
        "toy"
    }

    fn edition(&self) -> &'static str {
        "Toy 1"
    }

    fn wording(&self) -> &'static Wording {
        const KEY: Phrase = Phrase::unchecked("toy.start");
        &Wording {
            size: KEY,
            add: KEY,
            example_name: KEY,
            example_about: KEY,
            used_for: KEY,
            example_action: KEY,
        }
    }

    fn recognises(&self, text: &str) -> bool {
        text.starts_with("TOYS")
    }

    fn emblem(&self) -> Drawing {
        Code(1).draw(&Locale::default())
    }
}

impl Sizer for ToyCoupling {
    fn example(&self) -> Entries {
        Entries::of(&[(PRODUCT, "toy"), (TWIST_KNM, "15")])
    }

    fn form(&self) -> FieldList {
        FORM
    }

    fn values(&self, entries: &Entries) -> Values {
        Values::read(FORM, entries)
    }

    fn steps(&self) -> &'static [Step] {
        STEPS
    }

    fn assess(&self, entries: &Entries) -> Assessment {
        let Design { values, survey, current } = Design::new(entries);
        let with_fix = |check: &Check| {
            let to = cures(check, &current, survey.iter()).next().filter(|_| check.fails());
            let fix = to.map(|to| Fix {
                label: Phrase::FIX_USE.with_parts(to.code.to_string()),
                changes: self.pick(Some(to.code.cell())),
            });
            Finding { fix, ..finding(*check) }
        };
        let (code, cell) = (current.code, current.code.cell());
        Assessment {
            code: vec![Segment {
                name: CodePart::SIZE,
                text: code.to_string(),
                meaning: self.cell_name(cell),
                step: TWIST,
            }],
            verdict: Verdict::of(&current.checks),
            findings: current.checks.iter().map(with_fix).collect(),
            figures: vec![Figure::new(Phrase::FIGURE_TD, values.number(TWIST_KNM), Kind::Torque)],
            echoes: Vec::new(),
            doubts: Vec::new(),
            no_fit: Vec::new(),
            cautions: Vec::new(),
            questions: Vec::new(),
            assumptions: Vec::new(),
            notes: Vec::new(),
            sheets: Vec::new(),
            diameter: Some(Quantity::mm(f64::from(code.0) * 100.0)),
            rated_angle: None,
            suggests_substitute: false,
            margins: margins(&survey, SIZES.len()),
            data_sheet: None,
            map: SizeMap {
                name: "toy",
                sizes: SIZES.into(),
                columns: vec![('T', Phrase::unchecked("product.toy").msg())],
                cells: survey.iter().map(|one| Some(Cell::of(&one.checks))).collect(),
                current: Some(cell),
                recommended: Some(best(&survey))
                    .filter(|one| one.works())
                    .map(|one| one.code.cell()),
                picked: !entries.get(PICKED).is_empty(),
                advice: Vec::new(),
            },
            picture: Picture::new(code),
            values,
        }
    }

    fn line(&self, entries: &Entries) -> Line {
        let Design { values, survey, current } = Design::new(entries);
        Line::new(
            "toy",
            current.code.to_string(),
            Some(current.code),
            &values,
            &current.checks,
            &survey,
        )
    }

    fn angle_field(&self) -> Option<&'static Field> {
        None
    }

    fn cell_name(&self, cell: usize) -> Msg {
        Phrase::MEANING_SIZE.with_size(SIZES[cell])
    }

    fn pick(&self, cell: Option<usize>) -> Changes {
        vec![(PICKED, cell.map(|cell| Code(SIZES[cell]).to_string()).unwrap_or_default())]
    }

    fn read_code(&self, text: &str) -> Result<OrderCode, Msg> {
        let code = Code::parse(text)?;
        let design = self.pick(Some(code.cell()));
        Ok(OrderCode {
            text: code.to_string(),
            facts: Facts(vec![("kind", Fact::Text("toy".into())), ("size", Fact::whole(code.0))]),
            item: Ordered::Spindle {
                stand: Entries::of(&[(PRODUCT, "toy")]).changed(&design),
                design,
            },
        })
    }
}

impl Product for ToyCoupling {
    fn alternatives(&self, entries: &Entries) -> Vec<String> {
        let design = Design::new(entries);
        alternatives(&design.survey, Some(design.current.code))
    }

    fn forms(&self) -> Forms {
        Forms { checked: FORM, chosen: CHOICES, enquiry: EXTRA, measured: FieldList::EMPTY }
    }

    fn enquiry(&self, entries: &Entries) -> Enquiry {
        let (values, extra) = (self.values(entries), Values::read(EXTRA, entries));
        let item = |field: &'static Field| {
            Item::answered(field.label(), &[field], [&values, &extra], entries)
        };
        let items = [TWIST_KNM, PAINT].map(item).into();
        Enquiry {
            sections: vec![Section { title: Phrase::unchecked("toy.enquiry").msg(), items }],
            extra,
        }
    }

    fn envelope(
        &self,
        entries: &Entries,
        caption: &[String],
        locale: &Locale,
    ) -> Result<Vec<Layer>, Msg> {
        let body = On { name: "TOY_BODY", role: Role::Outline };
        let diameter = f64::from(Design::new(entries).current.code.0) * 100.0;
        let mut plan = Plan::new(diameter, &[body], locale);
        plan.cylinder(body, [0.0, 300.0], diameter);
        Ok(plan.finish(caption))
    }

    fn drive(&self, entries: &Entries) -> DriveFigures {
        let values = self.values(entries);
        let (torque, unknown) = (values.number(TWIST_KNM), values.lacking(TWIST_KNM));
        DriveFigures {
            torque,
            peak: torque * 2.0,
            angle: unknown,
            top_speed: unknown,
            length: unknown,
            shaft_end: unknown,
            solid_shaft: None,
            roll: None,
            reversing: None,
        }
    }

    fn service(&self, _: &Entries, _: &Values) -> Service {
        Service {
            tags: vec!["toy"],
            regime_field: DUTY,
            regime: "normal",
            spares: Vec::new(),
            bolting: None,
        }
    }

    fn list_columns(&self) -> &'static ListColumns {
        &ListColumns {
            headers: "key,en\ntwistKnm,Wrench",
            essential: &[NAME, TWIST_KNM],
            typical_of_usual: &[],
            stand_in: None,
            is_like_code: |_| false,
            templates: &[],
            own_field: None,
        }
    }

    fn check_code(&self, text: &str, given: &Given) -> Result<Judged, Msg> {
        let checks = Code::parse(text)?.checked(&validate(Values::accept(FORM, given)?)?).checks;
        let findings = checks.into_iter().map(finding).collect();
        Ok(Judged { findings, notes: Vec::new(), assumptions: Vec::new() })
    }
}

mod tests {
    use serde_json::json;

    use super::{NAME, PAINT, PRODUCT, TWIST_KNM};
    use crate::base::check::Verdict;
    use crate::base::form::{Entries, Value};
    use crate::base::text::Locale;
    use crate::entry::api;
    use crate::entry::job::{Document, Job, Order, Output, perform};
    use crate::features::driveline::Calculator;
    use crate::features::report::report;
    use crate::features::service::Plan;
    use crate::products::{open_code, product_of};
    use crate::project::Project;
    use crate::sizing::list::ListFormat;

    fn stand(twist: &str) -> Entries {
        Entries::of(&[(PRODUCT, "toy"), (NAME, "T1"), (TWIST_KNM, twist), (PAINT, "teal")])
    }

    fn job(job: &Job, bytes: &[u8]) -> Output {
        perform(job, bytes, &Locale::complete(), &mut |_| {}).unwrap()
    }

    fn file(document: Document, project: &Project) -> Vec<u8> {
        let order = Order { stand: Some(1), address: String::new(), date: "2026-12-21".into() };
        job(&Job::Write(document, order), project.to_json().as_bytes()).bytes
    }

    fn read_list(list: &[u8]) -> serde_json::Value {
        serde_json::from_str(&job(&Job::ReadStands { mapping: None }, list).text).unwrap()
    }

    #[test]
    fn it_has_its_own_steps_and_is_ranked_and_mended_as_any_product() {
        let (entries, product) = (stand("15"), product_of(&stand("")));
        assert_eq!(
            product.steps().iter().map(|step| step.id).collect::<Vec<_>>(),
            ["twist", "review"]
        );
        let assessment = product.assess(&entries);
        assert_eq!((assessment.code_text().as_str(), assessment.verdict), ("TOYS2", Verdict::Pass));
        assert_eq!(product.alternatives(&entries), ["TOYS4"]);

        let too_weak = open_code("TOYS1").unwrap().changed(&vec![(TWIST_KNM, "15".into())]);
        let fix = product.assess(&too_weak).findings[0].fix.clone().unwrap();
        assert_eq!(Locale::default().say(&fix.label), "Use TOYS2");
        assert_eq!(product.assess(&too_weak.changed(&fix.changes)).verdict, Verdict::Pass);
    }

    #[test]
    fn a_stand_list_is_known_for_its_kind_by_its_own_headers() {
        let read = read_list(b"Stand;Wrench [Nm]\nT1;15000\nT2;35000");
        assert_eq!(read["products"], json!(["toy", "toy"]));
        assert_eq!(
            read["stands"],
            json!([{"name": "T1", "twistKnm": 15.0}, {"name": "T2", "twistKnm": 35.0}])
        );
    }

    #[test]
    fn it_shares_a_stand_list_with_other_products_and_is_exported_whole() {
        let read = read_list(b"Stand;Kind of spindle;Motor power [kW];Twisting load [kNm]\nG1;Gear spindle;600;\nT1;Toy coupling;;15");
        assert_eq!((&read["products"], &read["problems"]), (&json!(["gear", "toy"]), &json!([])));

        let list = file(Document::StandList(ListFormat::Xlsx), &Project::with_stand(stand("15")));
        let again = job(&Job::Preview { settings: String::new(), as_lines: false }, &list).bytes;
        assert_eq!(Project::from_file(&again).unwrap().stands[0].fields, stand("15"));
    }

    #[test]
    fn its_pdf_holds_its_own_check_and_enquiry_form() {
        let project = Project::with_stand(stand("15"));
        let words =
            serde_json::to_string(&report(&project, None, "", "2026-12-21", &Locale::complete()));
        let words = words.unwrap().replace('\u{a0}', " ");
        for own in ["TOYS2", "15 kNm is within 20 kNm.", "The toy maker's questions", "teal"] {
            assert!(words.contains(own), "{own}");
        }
        assert!(!words.contains("Motor power"));
        assert!(file(Document::Report, &project).starts_with(b"%PDF"));
        assert!(
            String::from_utf8(file(Document::Envelope, &project)).unwrap().contains("TOY_BODY")
        );
    }

    #[test]
    fn it_gets_no_other_product_s_service_plan_or_drive_figures() {
        let plan = Plan::of(&stand("15"));
        assert!(plan.intervals().is_empty() && plan.steps().is_empty() && plan.spares().is_empty());
        let shaft = Calculator::named("shaft");
        let shown = shaft.shown(&stand("15").changed(&shaft.taken_from(&stand("15"))));
        let keys = ["shaft.torqueKnm", "shaft.overload", "shaft.speedRpm"];
        assert_eq!(keys.map(|key| shown.get_by_key(key)), ["15", "2", ""]);
    }

    #[test]
    fn the_api_decodes_and_checks_its_codes() {
        let facts = serde_json::to_value(api::decode("TOYS4").unwrap()).unwrap();
        assert_eq!(facts, json!({"kind": "toy", "size": 4}));
        let given = [("twistKnm".to_owned(), Some(Value::Number(41.0)))];
        assert_eq!(api::check("TOYS4", &given, &Locale::default()).unwrap().verdict, "fail");
    }
}
