//! The pages that an address can name within a project.

use crate::base::prelude::*;
use crate::products::ProductKind;
use crate::sizing::{Step, Substitute};

choice! {
    /// Each is named as in the address.
    pub(crate) enum ProjectPage {
        Overview = "overview",
        Import = "import",
    }
}

impl ProjectPage {
    /// An address that names no page leads to the overview.
    pub(crate) fn at(id: &str) -> Self {
        Self::named(id).unwrap_or(Self::Overview)
    }
}

/// A page of a stand beside its steps.
#[derive(Clone, Copy)]
pub(crate) enum Tool {
    Model,
    Installed,
    Compare,
    Enquiry,
    Share,
    Service,
    Driveline,
    /// Another product's designs for the same stand.
    Substitute(ProductKind, &'static Substitute),
}

impl Tool {
    /// Every tool of a stand of this kind.
    pub(crate) fn all(kind: ProductKind) -> impl Iterator<Item = Self> {
        let substitutes = kind.substitutes().map(|(other, offer)| Self::Substitute(other, offer));
        [
            Self::Model,
            Self::Installed,
            Self::Compare,
            Self::Enquiry,
            Self::Share,
            Self::Service,
            Self::Driveline,
        ]
        .into_iter()
        .chain(substitutes)
    }

    fn id(self) -> &'static str {
        match self {
            Self::Model => StepId::MODEL.name(),
            Self::Installed => StepId::INSTALLED.name(),
            Self::Compare => StepId::COMPARE.name(),
            Self::Enquiry => StepId::ENQUIRY.name(),
            Self::Share => StepId::SHARE.name(),
            Self::Service => StepId::SERVICE.name(),
            Self::Driveline => StepId::DRIVELINE.name(),
            Self::Substitute(kind, _) => kind.name(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum StandPage {
    Step(&'static Step),
    Tool(Tool),
}

impl StandPage {
    /// The page that the end of an address names, and its tab: `chart` of `service/chart`. One
    /// that names no page leads to the first step.
    pub(crate) fn at(path: &str, kind: ProductKind) -> (Self, &str) {
        let (id, tab) = path.split_once('/').unwrap_or((path, ""));
        let mut all =
            kind.sizer().steps().iter().map(Self::Step).chain(Tool::all(kind).map(Self::Tool));
        (all.find(|page| page.id() == id).unwrap_or(Self::first(kind)), tab)
    }

    pub(crate) fn first(kind: ProductKind) -> Self {
        Self::Step(kind.sizer().steps().first().expect("a product has a review"))
    }

    /// Its name in the address.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Step(step) => step.id.name(),
            Self::Tool(tool) => tool.id(),
        }
    }

    pub(crate) fn title(self) -> Msg {
        Prefix::STEP.at(self.id())
    }

    pub(crate) fn intro(self) -> Msg {
        Prefix::STEP.at(self.id()).then(Suffix::INTRO)
    }
}

impl PartialEq for StandPage {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}
