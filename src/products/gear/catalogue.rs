//! The tables of `data/gear/`, typed.

use std::sync::LazyLock;

use crate::base::check::Whirl;
use crate::base::prelude::*;
use crate::base::table::{Row, Table, Tables};

pub struct Catalogue {
    pub tables: Tables,
    pub sizes: Vec<u8>,
    /// By a size's number, its place among them.
    places: Vec<Option<usize>>,
    pub heads: Vec<Head>,
    pub shafts: Vec<Shaft>,
    /// Plainest first. The catalogue has no prices, so this order stands in for them.
    pub materials: Vec<Material>,
    pub(super) k3: Vec<(f64, f64)>,
    pub(super) leaflet_k2: Vec<(f64, f64)>,
    /// The roll bores that `d2` limits; `d1` limits the others.
    pub(super) shaped_bores: Vec<u8>,
    /// Each feature, with the letters of the shafts that have it.
    features: [(Feature, Vec<char>); 5],
    /// The roll head, the shaft and the pinion head of the first named arrangement.
    pub(super) standard: [char; 3],
    /// J + E of the two shortest heads, in millimetres.
    pub(super) shortest_heads: f64,
    pub(super) readings: Readings,
}

pub struct Head {
    pub letter: char,
    pub dimensions_table: Option<&'static str>,
    /// `None` for a special head.
    pub ratings_table: Option<&'static str>,
    pub roll_end: bool,
    pub high_angle: bool,
    pub in_leaflet: bool,
    pub ground_teeth: GroundTeeth,
    pub sibling: Option<char>,
    /// The nearest head of the A-G family; its own letter for one of those.
    pub plain: char,
    dimensions: Vec<Dimensions>,
    ratings: Vec<Vec<Rating>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GroundTeeth {
    Taken,
    /// Not taken; this head takes them instead.
    Use(char),
    /// Rated, but excluded on the head's own page.
    Refer,
}

/// In millimetres.
#[derive(Clone, Copy)]
pub struct Dimensions {
    pub m: f64,
    pub c: Option<f64>,
    pub j: f64,
    pub e: f64,
    pub d: f64,
    pub stroke: Option<f64>,
    pub keyed_bore: Option<f64>,
    pub shaped_bore: Option<f64>,
    pub flats: Option<f64>,
    pub pinion_bore: Option<f64>,
    pub least_bore: Option<f64>,
}

/// Tk and Tf in kNm, nk in rpm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rating {
    pub tk: f64,
    pub tf: f64,
    pub nk: f64,
}

pub struct Shaft {
    pub letter: char,
    pub telescopic: bool,
    pub needs_head_u: bool,
}

/// What else a shaft's design gives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Feature {
    Tubular,
    LongSpline,
    ShearPins,
    Stiff,
    CirculatingOil,
}

/// Our readings, looked up once. Angles are in degrees.
pub(super) struct Readings {
    /// The angle and the speed past which sliding velocity matters.
    pub sliding_angle: f64,
    pub sliding_speed: f64,
    pub roll_change_angle: f64,
    /// The share of the yield limit that Tf stands for.
    pub yield_share: f64,
    /// No gear spindle works at more than this.
    pub steepest_angle: f64,
    pub whirl: Whirl,
}

choice! {
    /// Whether a material's teeth are ground.
    enum Grinding {
        Always = "yes",
        Never = "no",
        OnRequest = "optional",
    }
}

pub struct Material {
    pub letter: char,
    pub steel: &'static str,
    pub hardness_hv: &'static str,
    ground: Grinding,
    pub in_leaflet: bool,
    pub(super) k2: Vec<(f64, f64)>,
}

static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(Catalogue::load);

pub fn catalogue() -> &'static Catalogue {
    &CATALOGUE
}

fn letter(row: Row) -> char {
    row.key().parse().expect("the row is named by a letter")
}

impl Catalogue {
    fn load() -> Self {
        let tables = Tables::unpack(include_str!(concat!(env!("OUT_DIR"), "/gear.tables")));
        let mut materials: Vec<_> =
            tables.get("materials").rows().map(|row| Material::load(row, &tables)).collect();
        materials.reverse();
        let shaft = |row: Row| Shaft {
            letter: letter(row),
            telescopic: row.yes("telescopic"),
            needs_head_u: row.yes("needsHeadU"),
        };
        let shaped = tables.get("bores").rows().filter(|row| row.text("limit") == "d2");
        let features = [
            (Feature::Tubular, "tubular"),
            (Feature::LongSpline, "longSpline"),
            (Feature::ShearPins, "shearPins"),
            (Feature::Stiff, "stiff"),
            (Feature::CirculatingOil, "circulatingOil"),
        ];
        let having = |column| tables.get("shafts").rows().filter(move |row| row.yes(column));
        let heads: Vec<_> =
            tables.get("heads").rows().map(|row| Head::load(row, &tables, &materials)).collect();
        let lengths = heads.iter().flat_map(|head| &head.dimensions).map(|size| size.j + size.e);
        let sizes: Vec<u8> =
            tables.get("tab04").rows().filter_map(|row| row.key().parse().ok()).collect();
        Self {
            features: features
                .map(|(feature, column)| (feature, having(column).map(letter).collect())),
            readings: Readings {
                sliding_angle: tables.constant("slidingAngleDeg"),
                sliding_speed: tables.constant("slidingSpeedRpm"),
                roll_change_angle: tables.constant("rollChangeAboveDeg"),
                yield_share: tables.constant("yieldShare"),
                steepest_angle: tables.constant("steepestLoadAngleDeg"),
                whirl: Whirl::new(&tables),
            },
            places: (0..=u8::MAX).map(|size| sizes.binary_search(&size).ok()).collect(),
            sizes,
            standard: ["rollHead", "shaft", "pinionHead"].map(|part| {
                let first = tables.get("arrangements").rows().next();
                first.and_then(|row| row.letter(part)).expect("there is a standard arrangement")
            }),
            shortest_heads: 2.0 * lengths.fold(f64::INFINITY, f64::min),
            heads,
            shafts: tables.get("shafts").rows().map(shaft).collect(),
            k3: tables.get("tab03").curve("deg", "K3"),
            leaflet_k2: tables.get("leaflet-k2").curve("deg", "K2"),
            shaped_bores: shaped.filter_map(|row| row.text("bore").parse().ok()).collect(),
            materials,
            tables,
        }
    }

    /// The bore designs of the `roll` or the `pinion` end.
    pub fn bores(&self, end: &str) -> Vec<char> {
        let rows = self.tables.get("bores").rows().filter(|row| row.key() == end);
        rows.filter_map(|row| row.letter("bore")).collect()
    }

    pub(super) fn head(&self, letter: char) -> &Head {
        self.heads.iter().find(|head| head.letter == letter).expect("a code's head exists")
    }

    pub(super) fn shaft(&self, letter: char) -> &Shaft {
        self.shafts.iter().find(|shaft| shaft.letter == letter).expect("a code's shaft exists")
    }

    pub(super) fn shaft_has(&self, letter: char, feature: Feature) -> bool {
        self.features.iter().any(|(own, shafts)| *own == feature && shafts.contains(&letter))
    }

    pub(super) fn material(&self, letter: char) -> &Material {
        &self.materials[self.material_place(letter)]
    }

    pub(super) fn material_place(&self, letter: char) -> usize {
        self.materials.iter().position(|m| m.letter == letter).expect("a code's material exists")
    }

    pub(super) fn size_place(&self, size: u8) -> usize {
        self.places[usize::from(size)].expect("a code's size exists")
    }
}

impl Head {
    fn load(row: Row, tables: &Tables, materials: &[Material]) -> Self {
        let named = |column| Some(row.text(column)).filter(|name| !name.is_empty());
        let dimensions = named("dimensions").map(|name| tables.get(name));
        // A special head has no table, and takes that of heads A-G as an indication.
        let ratings = tables.get(named("ratings").unwrap_or("tab04"));
        let rating = |row: Row, material: &Material| {
            let figure = |name| row.figure(&format!("{}.{name}", material.letter));
            Rating { tk: figure("Tk"), tf: figure("Tf"), nk: figure("nk") }
        };
        Self {
            letter: letter(row),
            dimensions_table: named("dimensions"),
            ratings_table: named("ratings"),
            roll_end: row.yes("rollEnd"),
            high_angle: row.yes("highAngle"),
            in_leaflet: row.yes("leaflet"),
            ground_teeth: match row.letter("groundTeeth") {
                Some(other) => GroundTeeth::Use(other),
                None if row.yes("groundTeeth") => GroundTeeth::Taken,
                None => GroundTeeth::Refer,
            },
            sibling: row.letter("sibling"),
            plain: row.letter("plain").unwrap_or_else(|| letter(row)),
            dimensions: dimensions
                .into_iter()
                .flat_map(Table::rows)
                .map(Dimensions::load)
                .collect(),
            ratings: ratings
                .rows()
                .map(|r| materials.iter().map(|m| rating(r, m)).collect())
                .collect(),
        }
    }

    pub fn is_special(&self) -> bool {
        self.ratings_table.is_none()
    }

    /// Heads H-L and U-X.
    pub fn is_makers_design(&self) -> bool {
        self.plain != self.letter
    }

    /// `None` for a special head, and beyond the head's table.
    pub(super) fn dimensions(&self, size: u8) -> Option<&Dimensions> {
        self.dimensions.get(catalogue().size_place(size))
    }

    /// `None` beyond the head's table.
    pub(super) fn rating(&self, size: u8, material: char) -> Option<Rating> {
        let row = self.ratings.get(catalogue().size_place(size))?;
        Some(row[catalogue().material_place(material)])
    }

    /// Whether it takes roll shifting on its own spline.
    pub(super) fn slides(&self) -> bool {
        self.dimensions.first().is_some_and(|size| size.stroke.is_some())
    }

    pub(super) fn largest_size(&self) -> u8 {
        catalogue().sizes[self.ratings.len() - 1]
    }
}

impl Dimensions {
    fn load(row: Row) -> Self {
        Self {
            m: row.figure("M"),
            c: row.number("C"),
            j: row.figure("J"),
            e: row.figure("E"),
            d: row.figure("D"),
            stroke: row.number("S"),
            keyed_bore: row.number("d1"),
            shaped_bore: row.number("d2"),
            flats: row.number("f"),
            pinion_bore: row.number("d3"),
            least_bore: row.number("dMin"),
        }
    }
}

impl Material {
    fn load(row: Row, tables: &Tables) -> Self {
        let in_leaflet = |r: Row| r.key() == "leaflet" && r.text("material") == row.key();
        Self {
            letter: letter(row),
            steel: row.text("steel"),
            hardness_hv: row.text("hardnessHv"),
            ground: Grinding::named(row.text("ground")).expect("it is yes, no or optional"),
            in_leaflet: tables.get("suitability").rows().any(in_leaflet),
            k2: tables.get("tab02").curve("deg", row.key()),
        }
    }

    /// Whether its teeth are ground, given whether the user asks for that.
    pub fn is_ground(&self, on_request: bool) -> bool {
        self.ground == Grinding::Always || self.ground == Grinding::OnRequest && on_request
    }
}
