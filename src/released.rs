//! The library as its callers know it: its flat public paths, and a thin wrapper wherever the code
//! behind one has another signature. Nothing else in the crate uses this file.

use serde::{Deserialize, Serialize};

use crate::base::check::Note;
use crate::base::form::{Changes, Entries, Field, Values};
use crate::base::text::{Locale, Msg};
use crate::entry::job::{Document, Job, Order, Output};
use crate::features::service::Plan;
use crate::formats::drawing::Drawing;
use crate::products::{ProductKind, gear, universal};
use crate::sizing::enquiry::Enquiry;
use crate::sizing::list::ListFormat;
use crate::sizing::{self, Assessment, Card, Step, Summary};

pub mod paths {
    pub use crate::base::{check, form, quantity, table, text};
    pub use crate::sizing::enquiry;

    pub mod api {
        pub use crate::entry::api::{
            Checked, Outcome, Selected, check, recommend, recommend_shaft, select,
        };
        pub use crate::entry::installed::{headroom, identify};
        pub use crate::released::{Decoded, decode};
        pub use crate::sizing::Given;
    }

    pub mod browse {
        pub use crate::features::reference::Address;
        pub use crate::sizing::reference::Selection;

        pub mod articles {
            pub use crate::features::reference::articles::article;
            pub use crate::sizing::reference::{Article, Passage};

            pub const EXPLANATIONS: &[&str] =
                &["crowning", "steels", "special-heads", "oil", "variations", "monitoring"];
            pub const REFERENCE: &[&str] = &["roll-change", "faults"];
        }

        pub mod contents {
            pub use crate::features::reference::contents::{entries, find};
            pub use crate::sizing::reference::{Entry, Sort};
        }

        pub mod grid {
            pub use crate::features::reference::grid::{digits, grids};
            pub use crate::sizing::reference::{Cell, Column, Grid, Line};
        }

        pub mod plots {
            pub use crate::features::reference::plot;
            pub use crate::sizing::reference::FactorPlot;
        }
    }

    pub mod drawing {
        pub use crate::features::driveline::sketches as driveline;
        pub use crate::formats::drawing::{Drawing, SvgElement, dxf, model, plot, svg};
        pub use crate::products::gear::drawing::{cards, side as gear, stand};
        pub use crate::products::universal::drawing as universal;

        pub mod explain {
            pub use crate::released::{Sketch, draw};
        }
    }

    pub mod driveline {
        pub use crate::features::driveline::{CALCULATORS, CLEARED, Calculator, Outcome};
    }

    pub mod gear {
        pub use crate::products::gear::{
            Code, Design, FORM, GearSpindle, Stand, assumptions, catalogue, check, enquiry,
            entries_of, example, findings, k2, k3, notes, pin, recommend, select,
        };
    }

    pub mod job {
        pub use crate::entry::job::{LogJob, Order, Output, serve};
        pub use crate::released::{run, run_in};
    }

    pub mod product {
        pub use crate::products::{design_of, open_code};
        pub use crate::released::{AnyCode, PRODUCTS, Product, product_of};
        pub use crate::sizing::{
            Assessment, Block, Card, Cell, Echo, Figure, PRODUCT, Segment, Sheet, SizeMap, Sizer,
            Step, Summary,
        };
    }

    pub mod report {
        pub use crate::features::report::{MOST_IN_FULL, letter, report};
        pub use crate::formats::document::{self as model, Block, Report};
        pub use crate::formats::{pdf, qr};
    }

    pub mod service {
        pub use crate::features::service::{
            FORM, HOURS, Plan, START, calendar, chart, date, installation, lubricant, report,
            schedule,
        };
        pub use crate::sizing::service::{DUTY, LUBRICATION, SPINDLES};

        /// [`Plan::spares`] has the spares.
        pub mod spares {}
    }

    pub mod sheet {
        pub use crate::released::run_list_job as run;
    }

    pub mod universal {
        pub use crate::products::universal::{
            Code, Design, Duty, FORM, Family, FlangeStyle, Masses, Part, PartKind, UniversalShaft,
            answers_for, catalogue, check, enquiry, entries_of, example, findings, from_gear,
            is_part, is_universal, masses, pin,
        };
    }
}

// Products.

/// What the wizard needs from a gear spindle or a universal shaft.
pub trait Product: Sync {
    fn name(&self) -> &'static str;
    fn form(&self) -> &'static [Field];
    fn values(&self, entries: &Entries) -> Values;
    fn steps(&self) -> &'static [Step];
    fn assess(&self, entries: &Entries) -> Assessment;
    fn summary(&self, entries: &Entries) -> Summary;
    fn alternatives(&self, entries: &Entries) -> Vec<String>;
    fn cell_name(&self, cell: usize) -> Msg;
    fn cards(&self, picker: &'static str, entries: &Entries) -> Vec<Card>;
    fn pick(&self, cell: Option<usize>) -> Changes;

    fn guidance(&self, _picker: &str, _entries: &Entries) -> Vec<Note> {
        Vec::new()
    }

    fn limits_size(&self, _check: &str) -> bool {
        false
    }
}

macro_rules! forward {
    ($($method:ident($($name:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $method(&self, $($name: $type),*) -> $result {
            (self as &dyn sizing::Product).$method($($name),*)
        }
    )*};
}

macro_rules! impl_product {
    ($product:ty) => {
        impl Product for $product {
            forward! {
                name() -> &'static str;
                form() -> &'static [Field];
                values(entries: &Entries) -> Values;
                steps() -> &'static [Step];
                assess(entries: &Entries) -> Assessment;
                alternatives(entries: &Entries) -> Vec<String>;
                cell_name(cell: usize) -> Msg;
                cards(picker: &'static str, entries: &Entries) -> Vec<Card>;
                pick(cell: Option<usize>) -> Changes;
                guidance(picker: &str, entries: &Entries) -> Vec<Note>;
                limits_size(check: &str) -> bool;
            }

            fn summary(&self, entries: &Entries) -> Summary {
                sizing::Sizer::line(self, entries).summary
            }
        }
    };
}

impl_product!(gear::GearSpindle);
impl_product!(universal::UniversalShaft);

impl dyn Product + '_ {
    pub fn enquiry(&self, entries: &Entries) -> Enquiry {
        ProductKind::named(self.name())
            .unwrap_or_else(ProductKind::usual)
            .product()
            .enquiry(entries)
    }
}

pub static PRODUCTS: &[&dyn Product] = &[&gear::GearSpindle, &universal::UniversalShaft];

pub fn product_of(entries: &Entries) -> &'static dyn Product {
    let named = PRODUCTS.iter().find(|product| product.name() == entries.get(sizing::PRODUCT));
    named.copied().unwrap_or(&gear::GearSpindle)
}

impl Plan {
    pub fn new(entries: &Entries, _assessment: &Assessment) -> Self {
        Self::of(entries)
    }
}

// Codes.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnyCode {
    Gear(gear::Code),
    Universal(universal::Code),
    Part(universal::Part),
}

impl AnyCode {
    pub fn parse(text: &str) -> Result<Self, Msg> {
        if !universal::is_universal(text) {
            gear::Code::parse(text).map(Self::Gear)
        } else if universal::is_part(text) {
            universal::Part::parse(text).map(Self::Part)
        } else {
            universal::Code::parse(text).map(Self::Universal)
        }
    }
}

impl std::fmt::Display for AnyCode {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Gear(code) => code.fmt(out),
            Self::Universal(code) => code.fmt(out),
            Self::Part(part) => part.fmt(out),
        }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Decoded {
    GearSpindle {
        code: String,
        roll_head: char,
        roll_bore: u8,
        shaft: char,
        pinion_head: char,
        pinion_bore: u8,
        material: char,
        size: u8,
        dbse_mm: Option<u32>,
    },
    UniversalShaft {
        code: String,
        series: char,
        execution: char,
        size: u8,
        telescopic: bool,
        length_mm: Option<u32>,
        compensation_mm: u32,
    },
    CompanionFlange {
        code: String,
        flange_type: String,
        series: char,
        size: u8,
        bore_design: u8,
        length_mm: Option<u32>,
    },
    Spare {
        code: String,
        part: String,
        series: char,
        size: u8,
        design: u8,
        #[serde(skip_serializing_if = "Option::is_none")]
        flange_diameter_mm: Option<u32>,
    },
}

pub fn decode(text: &str) -> Result<Decoded, Msg> {
    let facts = serde_json::to_value(crate::entry::api::decode(text)?);
    facts.and_then(serde_json::from_value).map_err(|_| Msg::new("code.otherKind"))
}

// Pictures.

#[derive(Clone, Copy)]
pub enum Sketch {
    Flank,
    Tip,
    Chamfer,
    ThinCase,
    DeepCase,
    Oil,
    Bearing,
    Limiter,
    ShearPin,
    Detent,
    Carrier,
    Monitoring,
}

pub fn draw(sketch: Sketch) -> Drawing {
    use {gear::reference::sketches as teeth, universal::reference::sketches as joints};
    match sketch {
        Sketch::Flank => teeth::flank(),
        Sketch::Tip => teeth::tip(),
        Sketch::Chamfer => teeth::chamfer(),
        Sketch::ThinCase => teeth::thin_case(),
        Sketch::DeepCase => teeth::deep_case(),
        Sketch::Oil => teeth::oil(),
        Sketch::Bearing => joints::bearing(),
        Sketch::Limiter => joints::limiter(),
        Sketch::ShearPin => joints::shear_pin(),
        Sketch::Detent => joints::detent(),
        Sketch::Carrier => joints::carrier(),
        Sketch::Monitoring => joints::monitoring(),
    }
}

// Projects.

pub mod overview {
    pub use crate::project::sharing::Group;
    use crate::project::sharing::{Choices, share};
    use crate::sizing::Summary;

    /// Groups of two or more stands that one cell of their map suits, largest first.
    pub fn groups(summaries: &[&Summary]) -> Vec<Group> {
        let cells = |summary: &&Summary| summary.fits.iter().map(|cell| *cell as u64).collect();
        let cells: Vec<Vec<u64>> = summaries.iter().map(cells).collect();
        let stands = summaries
            .iter()
            .zip(&cells)
            .map(|(summary, identities)| Choices { summary, identities });
        share(&stands.collect::<Vec<_>>()).shared().cloned().collect()
    }
}

// Jobs by name. `docs/import.md` says what those for stand lists take.

fn job_named(kind: &str, text: &str) -> Result<Job, Msg> {
    let order = || serde_json::from_str::<Order>(text).map_err(|_| Msg::new("report.badOrder"));
    let list = |format| Job::Write(Document::StandList(format), order().unwrap_or_default());
    Ok(match kind {
        "pdf" => Job::Write(Document::Report, order()?),
        "dxf" => Job::Write(Document::Envelope, order()?),
        "service.pdf" => Job::Write(Document::ServicePlan, order()?),
        "service.ics" => Job::Write(Document::ServiceCalendar, order()?),
        "xlsx" => list(ListFormat::Xlsx),
        "csv" => list(ListFormat::Csv),
        "qr" => Job::Qr { url: text.into() },
        "preview" | "previewSheets" => {
            Job::Preview { settings: text.into(), as_lines: kind == "preview" }
        }
        "readStands" => Job::ReadStands { mapping: (!text.is_empty()).then(|| text.into()) },
        "template" => {
            let (format, product) = text.split_once(' ').unwrap_or((text, ""));
            Job::Template {
                product: ProductKind::named(product)
                    .unwrap_or_else(ProductKind::usual)
                    .name()
                    .into(),
                format: if format == "csv" { ListFormat::Csv } else { ListFormat::Xlsx },
            }
        }
        _ => return Err(Msg::new("job.unknown").with("kind", kind)),
    })
}

/// Runs a job in English, with metric units.
pub fn run(
    kind: &str,
    text: &str,
    bytes: &[u8],
    progress: &mut dyn FnMut(f64),
) -> Result<Output, String> {
    run_in(&Locale::complete(), kind, text, bytes, progress)
}

/// Runs a job, reporting the share that is done. An error comes back worded.
pub fn run_in(
    locale: &Locale,
    kind: &str,
    text: &str,
    bytes: &[u8],
    progress: &mut dyn FnMut(f64),
) -> Result<Output, String> {
    let output =
        job_named(kind, text).and_then(|job| crate::entry::job::run(&job, bytes, locale, progress));
    output.map_err(|cause| locale.say(&cause))
}

/// Runs one of the jobs for stand lists. Any other name writes the project as XLSX.
pub fn run_list_job(
    kind: &str,
    text: &str,
    bytes: &[u8],
    locale: &Locale,
    progress: &mut dyn FnMut(f64),
) -> Result<Output, Msg> {
    let is_known = ["preview", "previewSheets", "readStands", "template", "csv"].contains(&kind);
    let job = job_named(if is_known { kind } else { "xlsx" }, text)?;
    crate::entry::job::run(&job, bytes, locale, progress)
}

#[cfg(target_arch = "wasm32")]
pub mod web {
    pub mod worker {
        pub use crate::browser::jobs::Reply;

        /// Runs a job in the worker. An error comes back worded.
        pub async fn run(
            kind: &str,
            text: &str,
            bytes: &js_sys::Uint8Array,
            progress: Box<dyn Fn(f64)>,
        ) -> Result<Reply, String> {
            let language = crate::browser::locale::locale().language();
            let job = crate::released::job_named(kind, text)
                .map_err(|cause| crate::base::text::Locale::of(language).say(&cause))?;
            crate::browser::jobs::run(job, bytes, progress).await
        }
    }
}
