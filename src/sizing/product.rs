//! What a product must supply. `docs/adding-a-product.md` goes through it.

use super::headroom::Subject;
use super::reference::Reference;
use super::solid::Solid;
use super::stand::Model;
use super::{
    Assessment, Card, DriveFigures, Enquiry, Installed, Line, ListColumns, LogTerms, OrderCode,
    Ordered, PartPage, Service, Step, Tabulated,
};
use crate::base::form::Value;
use crate::base::prelude::*;
use crate::formats::drawing::{Drawing, Layer};

/// A whole product. A method has a default only where that adds nothing to a screen or a file.
pub(crate) trait Product: Sizer {
    /// The codes of the best other designs for a stand, best first.
    fn alternatives(&self, entries: &Entries) -> Vec<String>;

    /// The page of a code that [`Sizer::read_code`] takes for a part's.
    fn part_page(&self, _code: &str) -> Option<PartPage> {
        None
    }

    fn forms(&self) -> Forms;

    /// The maker's enquiry form, filled in.
    fn enquiry(&self, entries: &Entries) -> Enquiry;

    /// The design at full size, for CAD, with the lines of `caption` below it.
    fn envelope(
        &self,
        entries: &Entries,
        caption: &[String],
        locale: &Locale,
    ) -> Result<Vec<Layer>, Msg>;

    /// The design as solids, for STEP and the 3D view; or what it lacks for that.
    fn solid(&self, _entries: &Entries) -> Result<Solid, Msg> {
        Err(Phrase::MODEL_NONE.msg())
    }

    /// The stand's design for its headroom; `None` until it has a size.
    fn installed(&self, _entries: &Entries) -> Option<Installed> {
        None
    }

    /// What a torque log is read against; `None` where the checks take no log.
    fn log_terms(&self, _entries: &Entries) -> Option<LogTerms> {
        None
    }

    /// Where to take the [`Forms::measured`], with the one at this place lit.
    fn measuring_sketch(&self, _lit: Option<usize>) -> Drawing {
        Drawing::default()
    }

    /// The measurements that decide whether it bolts in place of another maker's.
    fn interface(&self) -> &'static [&'static Field] {
        &[]
    }

    /// The code of a design that matches a stand's measurements, with a guess for what cannot be measured.
    fn measured_code(&self, _design: &Tabulated, _entries: &Entries) -> Option<String> {
        None
    }

    /// A code in each material, with that material's name. Empty where the code names none.
    fn in_each_material(&self, _code: &str) -> Vec<(String, Msg)> {
        Vec::new()
    }

    /// What the drive-line calculators take from a stand.
    fn drive(&self, entries: &Entries) -> DriveFigures;

    /// A stand's speeds, torques and conflicts, without any design; `None` where the product has no such model.
    fn stand_model(&self, _entries: &Entries) -> Option<Model> {
        None
    }

    /// What a stand's design means for its service. `settings` are the service plan's own fields.
    fn service(&self, entries: &Entries, settings: &Values) -> Service;

    fn list_columns(&self) -> &'static ListColumns;

    /// Its catalogue as pages to read.
    fn reference(&self) -> Option<&'static dyn Reference> {
        None
    }

    /// The best designs for a stand of the product that [`Nameplate::substitute`] names, each as a
    /// stand of its own.
    fn substitutes_for(&self, _stand: &Entries, _most: usize) -> Vec<Entries> {
        Vec::new()
    }

    /// The API's `check`.
    fn check_code(&self, text: &str, given: &Given) -> Result<Judged, Msg>;

    /// The API's `select`; `None` where the product has no such call.
    fn select(&self, _code: &str, _given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        None
    }

    /// The API's `recommend`; `None` where the product has no such call.
    fn recommend(&self, _given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        None
    }

    /// The API's `recommendShaft`; `None` where the product has no such call.
    fn recommend_shaft(&self, _given: &Given) -> Option<Result<Vec<Offered>, Msg>> {
        None
    }

    /// The API's `headroom`; `None` for a code that has none.
    fn subject(&self, _code: &str, _given: &Given) -> Option<Result<Subject, Msg>> {
        None
    }

    /// Every design that has dimensions, in the terms of [`Forms::measured`].
    fn tabulated(&self, _measured: &Values) -> Vec<Tabulated> {
        Vec::new()
    }
}

/// The part of a [`Product`] that the wizard needs. It is a trait of its own because a trait object
/// brings every one of its methods into the download that uses it.
pub(crate) trait Sizer: Nameplate {
    /// The stand that the start screen offers as an example.
    fn example(&self) -> Entries;

    /// The fields that the checks read.
    fn form(&self) -> FieldList;

    /// Those fields, read and checked against each other.
    fn values(&self, entries: &Entries) -> Values;

    /// In the order of the wizard. One is [`StepId::REVIEW`].
    fn steps(&self) -> &'static [Step];

    /// Everything there is to show about a stand and its design.
    fn assess(&self, entries: &Entries) -> Assessment;

    /// The little that the mill grid shows, worked out quickly.
    fn line(&self, entries: &Entries) -> Line;

    /// The working angle, which is assumed for a provisional size.
    fn angle_field(&self) -> Option<&'static Field>;

    /// The figures that narrow a provisional size, from the one that usually narrows it most.
    fn narrowing_fields(&self) -> &'static [&'static Field] {
        &[]
    }

    /// "Size 28, material C"
    fn cell_name(&self, cell: usize) -> Msg;

    /// The changes that pick a cell of the map, or with `None` return to the recommendation.
    fn pick(&self, cell: Option<usize>) -> Changes;

    fn read_code(&self, text: &str) -> Result<OrderCode, Msg>;

    /// What the wizard fills in by itself once these changes have given a stand its entries.
    fn follow_up(&self, _changes: &Changes, _entries: &Entries) -> Changes {
        Changes::new()
    }

    /// The changes with which a stand of saved format 1 keeps its meaning, beside its order of designs.
    fn migrate_format_1(&self, _entries: &Entries) -> Changes {
        Changes::new()
    }

    /// Whether a design fails this check by being too large.
    fn limits_size(&self, _check: CheckId) -> bool {
        false
    }

    /// The changes that give a stand exactly a code's design, with the code's length. Where the
    /// text ends after the size, the length follows the stand.
    fn hold(&self, code: &str) -> Result<Changes, Msg> {
        match self.read_code(code)?.item {
            Ordered::Spindle { design, .. } => Ok(design),
            Ordered::Part => Err(Phrase::CODE_ONLY_APART.msg()),
        }
    }

    /// The options of a [`crate::sizing::Block::Cards`], each tried against the stand.
    fn cards(&self, _picker: &'static Field, _entries: &Entries) -> Vec<Card> {
        Vec::new()
    }

    /// The text of a [`crate::sizing::Block::Guidance`]: why a design is recommended, or how to return to that.
    fn guidance(&self, _entries: &Entries) -> Vec<Note> {
        Vec::new()
    }

    /// The picture of a [`crate::sizing::Block::Sketch`], with one field's dimension lit.
    fn sketch(&self, _lit: &str, _locale: &Locale) -> Option<Drawing> {
        None
    }

    /// The pickers of the parts that its picture shows, from left to right in equal shares.
    fn pictured_parts(&self) -> &'static [&'static Field] {
        &[]
    }
}

/// What the start screen and a saved project need to know of a product that is not loaded yet.
pub(crate) trait Nameplate: Sync {
    /// Its name in saved work, in `config.json` and in the phrase `product.<name>`.
    fn name(&self) -> &'static str;

    /// The edition of its catalogue.
    fn edition(&self) -> &'static str;

    fn wording(&self) -> &'static Wording;

    /// Whether a text starts as its codes do, even if it is wrong further on.
    fn recognises(&self, text: &str) -> bool;

    /// The product that this one can stand in for.
    fn substitute(&self) -> Option<&'static Substitute> {
        None
    }

    /// A small picture by which a visitor tells it from the other products.
    fn emblem(&self) -> Drawing;
}

/// Every field that a stand of a product can hold.
#[derive(Clone, Copy)]
pub(crate) struct Forms {
    /// [`Sizer::form`]
    pub checked: FieldList,
    /// The parts of the design that the user has chosen.
    pub chosen: FieldList,
    /// What only the maker's enquiry form asks for.
    pub enquiry: FieldList,
    /// What can be measured on an installed spindle.
    pub measured: FieldList,
}

impl Forms {
    pub(crate) fn fields(self) -> impl Iterator<Item = &'static Field> {
        [self.checked, self.chosen, self.enquiry, self.measured].into_iter().flatten()
    }
}

/// The phrases of the buttons that start work with a product.
pub(crate) struct Wording {
    /// On the start screen.
    pub size: Phrase,
    /// One sentence on when it is used.
    pub used_for: Phrase,
    /// In a project's overview.
    pub add: Phrase,
    pub example_name: Phrase,
    pub example_about: Phrase,
    pub example_action: Phrase,
}

/// The page that shows a product's designs beside a stand of another. Its title is the phrase
/// `step.<name>`, by the name of the product that stands in.
pub(crate) struct Substitute {
    /// The name of the other product.
    pub replaces: &'static str,
    /// Its own fields that such a stand lacks.
    pub asks: &'static [&'static Field],
    // The phrases of the link to the page, of a new stand's name, and of its two remarks.
    pub link: Phrase,
    pub stand_name: Phrase,
    pub none_fits: Phrase,
    pub assumed: Phrase,
}

/// An object's keys and values. `None` is a value of a type that no key takes.
pub(crate) type Given = [(String, Option<Value>)];

/// A code, checked against a program's values.
pub(crate) struct Judged {
    pub findings: Vec<Finding>,
    pub notes: Vec<Note>,
    pub assumptions: Vec<Msg>,
}

/// A design that does not fail.
pub(crate) struct Offered {
    pub code: String,
    pub verdict: Verdict,
    /// The choices that it was checked with and that its code does not hold.
    pub choices: Vec<(&'static Field, &'static str)>,
}

/// Refuses a program's values if any has a problem, naming its key.
pub(crate) fn validate(values: Values) -> Result<Values, Msg> {
    let problem = values.problems().next().map(|(field, problem)| {
        Phrase::API_FIELD.with_key(field.key).with_problem(problem.message.clone())
    });
    problem.map_or(Ok(values), Err)
}
