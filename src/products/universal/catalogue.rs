//! The tables of `data/universal/`, typed.

use std::f64::consts::PI;
use std::sync::LazyLock;

use super::kinds::{Family, FlangeStyle, Load};
use crate::base::check::Whirl;
use crate::base::prelude::*;
use crate::base::table::{Row, Tables};

/// The execution that is one joint alone.
pub(super) const SINGLE_JOINT: char = 'K';

pub(crate) struct Catalogue {
    pub tables: Tables,
    /// Every series in every one of its sizes; plainest series first.
    pub shafts: Vec<Shaft>,
    pub series: Vec<char>,
    /// The sizes of all series together.
    pub sizes: Vec<u8>,
}

/// The constants that the checks use, looked up once.
pub(super) struct Limits {
    pub life_from: f64,
    pub whirl: Whirl,
    /// The angle and speed from which table 37 matters.
    pub graph_angle: f64,
    pub graph_speed: f64,
    /// n · β · R of the catalogue's Example II, and the least β that counts in it.
    pub accepted_product: f64,
    pub least_angle: f64,
    /// The range of the limit on β1 - β2, below and from `fast_speed`.
    pub difference: [(f64, f64); 2],
    pub fast_speed: f64,
    pub least_ambient: f64,
    pub most_ambient: f64,
    /// Table 32's curve for each service, and table 34's b for each load.
    pub life_factors: Vec<(&'static str, Vec<(f64, f64)>)>,
    pub load_factors: Vec<f64>,
    /// The shortest printed length of any shaft.
    pub shortest: f64,
    /// As shares of a flange's diameter: the largest bore that the tabulated flanges have, and the
    /// longest that one can be.
    pub usual_bore: f64,
    pub longest_flange: f64,
    /// How many times a whole cycle's highest stage the usual torque can be.
    pub usual_over_stage: f64,
}

pub(super) fn limits() -> &'static Limits {
    static LIMITS: LazyLock<Limits> = LazyLock::new(|| {
        let pair = |a, b| (constant(a), constant(b));
        let [services, loads] = ["table32", "table34"].map(|name| catalogue().tables.get(name));
        let curve = |service: &&'static str| (*service, services.curve("deg", service));
        let b = |load: &Load| loads.row(load.name()).map_or(f64::NAN, |row| row.figure("b"));
        let lengths = catalogue().shafts.iter().flat_map(|shaft| &shaft.lengths);
        Limits {
            life_from: constant("lifeFromDeg"),
            whirl: Whirl::new(&catalogue().tables),
            graph_angle: constant("angleSpeedFromDeg"),
            graph_speed: constant("angleSpeedAboveRpm"),
            accepted_product: constant("acceptedRpmDegMm"),
            least_angle: constant("leastAngleDeg"),
            difference: [pair("slowLowDeg", "slowHighDeg"), pair("fastLowDeg", "fastHighDeg")],
            fast_speed: constant("fastRpm"),
            least_ambient: constant("ambientMinC"),
            most_ambient: constant("ambientMaxC"),
            life_factors: services.columns[1..].iter().map(curve).collect(),
            load_factors: Load::ALL.iter().map(b).collect(),
            shortest: lengths.map(|(_, own)| own.least).fold(f64::INFINITY, f64::min),
            usual_over_stage: constant("usualOverStage"),
            usual_bore: constant("untabulatedBoreShare"),
            longest_flange: constant("longestFlangeRatio"),
        }
    });
    &LIMITS
}

/// One series in one size. Torques are in kNm and lengths in millimetres.
#[derive(Debug, PartialEq)]
pub struct Shaft {
    pub series: char,
    pub size: u8,
    pub table: &'static str,
    pub family: Family,
    pub executions: &'static str,
    telescopic: &'static str,
    pub maker_design: bool,
    pub mk: f64,
    pub pulsating: f64,
    pub alternating: f64,
    /// The largest angle, as a range where the table prints one.
    pub angle: Option<(f64, f64)>,
    /// The driven end, then the drive end. By our reading, end Y of series E and H is the drive end.
    pub ends: [End; 2],
    pub tube: f64,
    /// From the tube's weight where that is printed, else zero.
    pub tube_bore: f64,
    /// The outside diameter and the module of a telescope's spline.
    pub(super) spline: Option<(f64, f64)>,
    /// Only where the flange has no key or teeth, so that friction carries the torque.
    pub(super) bolting: Option<Bolting>,
    pub flanges: Vec<Flange>,
    lengths: Vec<(char, Lengths)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct End {
    pub flange: f64,
    pub thickness: f64,
    /// R, the rotation diameter.
    pub swing: f64,
    /// N, from the flange's face to the joint's centre.
    pub joint: f64,
}

/// A flange's bolts (table 27). Lengths are in millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bolting {
    pub count: f64,
    pub thread: f64,
    pub circle: f64,
    /// In Nm.
    pub tightening: f64,
    /// One bolt's F = Ma / (0.2 · d), in kN, and the friction μ between the flanges.
    pub preload: f64,
    pub friction: f64,
}

/// What an execution's rows print.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lengths {
    /// Lz min, or Lf.
    pub least: f64,
    /// La std; zero for a fixed length.
    pub stroke: f64,
    /// Lz max, or Lf max.
    pub longest: Option<f64>,
    pub most_stroke: Option<f64>,
    /// Lz lim, or Lf lim.
    pub limit: Option<f64>,
}

/// A companion flange that bolts to a shaft.
#[derive(Debug, PartialEq)]
pub struct Flange {
    /// EA to EP.
    pub kind: &'static str,
    pub style: FlangeStyle,
    pub table: &'static str,
    pub diameter: f64,
    pub hub: f64,
    pub bore: f64,
    pub length: f64,
    pub weight: f64,
}

static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(Catalogue::load);

pub(crate) fn catalogue() -> &'static Catalogue {
    &CATALOGUE
}

pub(super) fn constant(name: &str) -> f64 {
    catalogue().tables.constant(name)
}

impl Catalogue {
    fn load() -> Self {
        let tables = Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/universal.tables")));
        let mut shafts = Vec::new();
        for series in tables.get("series").rows() {
            let rows = tables.get(series.text("table")).rows();
            shafts.extend(rows.map(|row| Shaft::load(series, row, &tables)));
        }
        Self {
            series: tables.get("series").rows().filter_map(|row| row.letter("series")).collect(),
            sizes: (0..=u8::MAX).filter(|size| shafts.iter().any(|s| s.size == *size)).collect(),
            shafts,
            tables,
        }
    }

    pub(crate) fn shaft(&self, series: char, size: u8) -> Option<&Shaft> {
        self.shafts.iter().find(|shaft| (shaft.series, shaft.size) == (series, size))
    }

    pub(crate) fn of_series(&self, series: char) -> impl Iterator<Item = &Shaft> {
        self.shafts.iter().filter(move |shaft| shaft.series == series)
    }

    /// The shaft at a cell of the map: sizes down, series across.
    pub(super) fn at_cell(&self, cell: usize) -> Option<&Shaft> {
        self.shaft(
            self.series[cell % self.series.len()],
            *self.sizes.get(cell / self.series.len())?,
        )
    }
}

impl Shaft {
    fn load(series: Row, row: Row, tables: &Tables) -> Self {
        let either = |a, b| row.number(a).unwrap_or_else(|| row.figure(b));
        let flange = series.text("flange");
        let larger = if flange.starts_with("larger.") { "larger." } else { "" };
        let thickness = |name| row.number(&[larger, name].concat());
        let driven = End {
            flange: row.figure(flange),
            thickness: thickness("E").or(thickness("Ex")).unwrap_or_default(),
            swing: either("R", "Rx"),
            joint: either("N", "Nx"),
        };
        let drive = row.number("Ry").map_or(driven, |swing| End {
            flange: row.figure("Ay"),
            thickness: row.figure("Ey"),
            swing,
            joint: row.figure("Ny"),
        });
        let (low, high) = row.text("b").split_once('-').unwrap_or((row.text("b"), row.text("b")));
        let tube = row.figure("T");
        // The weight of 100 mm of tube, in kg, is ρ · π/4 · (D² - d²) · 100 mm.
        let weight = tables.get("table38").row(row.key());
        let weight = weight.and_then(|row| row.number(&[series.key(), "A.GLz"].concat()));
        let wall = |kg: f64| kg * 4e7 / (PI * tables.constant("steelDensity"));
        let flanges =
            tables.get("flanges").rows().filter(|f| f.text("group") == series.text("flanges"));
        let executions = series.text("executions");
        Self {
            series: series.letter("series").unwrap_or_default(),
            size: row.key().parse().expect("a size is a whole number"),
            table: series.text("table"),
            family: Family::named(series.text("family")).expect("a series has a known family"),
            executions,
            telescopic: tables
                .get("families")
                .row(series.text("family"))
                .map_or("", |r| r.text("telescopic")),
            maker_design: series.yes("makerDesign"),
            mk: row.figure("Mk"),
            pulsating: row.figure("MDSch"),
            alternating: row.figure("MDw"),
            angle: decimal::parse(low).zip(decimal::parse(high)),
            ends: [driven, drive],
            tube,
            tube_bore: weight.map_or(0.0, |kg| (tube * tube - wall(kg)).sqrt()),
            spline: (row.text("S").split_once('x')).and_then(|(diameter, module)| {
                decimal::parse(diameter).zip(decimal::parse(module))
            }),
            bolting: Bolting::load(series, row.key(), tables),
            flanges: flanges.filter_map(|kind| Flange::load(kind, row.key(), tables)).collect(),
            lengths: executions.chars().filter_map(|e| Some((e, Lengths::load(e, row)?))).collect(),
        }
    }

    /// `B31`
    pub fn name(&self) -> String {
        format!("{}{}", self.series, self.size)
    }

    pub(super) fn largest_swing(&self) -> f64 {
        self.ends.iter().map(|end| end.swing).fold(0.0, f64::max)
    }

    /// N + N
    pub(super) fn joints_length(&self) -> f64 {
        self.ends.iter().map(|end| end.joint).sum()
    }

    /// The executions with printed lengths that could stand in for one another. A single joint is
    /// no substitute for a shaft.
    pub(super) fn whole_executions(&self) -> impl Iterator<Item = char> {
        self.lengths.iter().map(|own| own.0).filter(|own| *own != SINGLE_JOINT)
    }

    pub fn is_telescopic(&self, execution: char) -> bool {
        self.telescopic.contains(execution)
    }

    /// `None` for an execution that the series has but its table does not print.
    pub fn lengths(&self, execution: char) -> Option<Lengths> {
        self.lengths.iter().find(|lengths| lengths.0 == execution).map(|lengths| lengths.1)
    }

    /// The execution of this series that is nearest to a wanted one.
    pub(super) fn nearest(&self, execution: Option<char>, telescopic: bool) -> char {
        let alike =
            || self.lengths.iter().map(|l| l.0).filter(|e| self.is_telescopic(*e) == telescopic);
        let same = alike().find(|own| Some(*own) == execution);
        same.or(alike().next()).unwrap_or(self.lengths[0].0)
    }

    pub fn flange(&self, style: FlangeStyle) -> Option<&Flange> {
        self.flanges.iter().find(|flange| flange.style == style)
    }

    /// This size's row of a table.
    pub fn row(&self, table: &str) -> Option<Row<'static>> {
        catalogue().tables.find(table)?.row(&self.size.to_string())
    }

    /// A cell of the series' row in `series.csv`.
    pub fn series_text(&self, column: &str) -> &'static str {
        catalogue()
            .tables
            .get("series")
            .row(&self.series.to_string())
            .map_or("", |r| r.text(column))
    }

    pub(super) fn column(&self) -> usize {
        catalogue().series.iter().position(|series| *series == self.series).unwrap_or(0)
    }

    pub(super) fn cell(&self) -> usize {
        let row = catalogue().sizes.iter().position(|size| *size == self.size).unwrap_or(0);
        row * catalogue().series.len() + self.column()
    }
}

impl Lengths {
    fn load(execution: char, row: Row) -> Option<Self> {
        let cell = |name: &str| row.number(&format!("{execution}.{name}"));
        Some(Self {
            least: cell("Lz").or(cell("Lf"))?,
            stroke: cell("La").unwrap_or(0.0),
            longest: cell("LzMax").or(cell("LfMax")),
            most_stroke: cell("LaMax"),
            limit: cell("LzLim").or(cell("LfLim")),
        })
    }

    /// Lz min + (La - La std)
    pub fn least_with(&self, compensation: f64) -> f64 {
        self.least + (compensation - self.stroke)
    }

    /// The longest length that the table vouches for.
    pub fn printed_up_to(&self) -> f64 {
        self.limit.or(self.longest).unwrap_or(self.least)
    }
}

impl Bolting {
    fn load(series: Row, size: &str, tables: &Tables) -> Option<Self> {
        let row = tables.get("table27").row(size).filter(|_| series.text("flanges") == "plain")?;
        let column = |name| [series.key(), name].join(".");
        let thread = decimal::parse(row.text(&column("d")).strip_prefix('M')?)?;
        let tightening = row.number(&column("Ma"))?;
        Some(Self {
            count: row.number(&column("i"))?,
            thread,
            circle: row.number(&column("B"))?,
            tightening,
            preload: tightening / (tables.constant("boltTorqueFactor") * thread),
            friction: tables.constant("flangeFriction"),
        })
    }

    /// μ · i · F · B/2, in kNm.
    pub(crate) fn holds(&self) -> f64 {
        self.friction * self.count * self.preload * self.circle / 2000.0
    }
}

impl Flange {
    fn load(kind: Row, size: &str, tables: &Tables) -> Option<Self> {
        let row = tables.get(kind.text("table")).row(size)?;
        Some(Self {
            kind: kind.key(),
            style: FlangeStyle::named(kind.text("style"))?,
            table: kind.text("table"),
            diameter: row.figure("A"),
            hub: row.number("V").unwrap_or(row.figure("A")),
            bore: row.figure("D"),
            length: row.figure("L"),
            weight: row.figure("G"),
        })
    }
}
