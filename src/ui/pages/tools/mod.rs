//! The pages of a stand beside its steps.

mod compare;
mod driveline;
mod enquiry;
mod installed;
mod model;
mod service;
mod share;
mod side_by_side;

use compare::{Compare, Substitutes};
use driveline::Driveline;
use enquiry::EnquiryForm;
use installed::Installed;
use model::Model;
use service::ServicePlan;
use share::Share;

use crate::ui::prelude::*;
use crate::ui::state::Tool;

pub(crate) fn page(tool: Tool) -> AnyView {
    match tool {
        Tool::Model => view! { <Model /> }.into_any(),
        Tool::Installed => view! { <Installed /> }.into_any(),
        Tool::Compare => view! { <Compare /> }.into_any(),
        Tool::Enquiry => view! { <EnquiryForm /> }.into_any(),
        Tool::Share => view! { <Share /> }.into_any(),
        Tool::Service => view! { <ServicePlan /> }.into_any(),
        Tool::Driveline => view! { <Driveline /> }.into_any(),
        Tool::Substitute(kind, offer) => view! { <Substitutes kind offer /> }.into_any(),
    }
}
