//! The pages of a stand beside its steps. Only the full app has them.

mod compare;
mod driveline;
mod enquiry;
mod service;
mod share;

use leptos::prelude::AnyView;

use super::wizard::Wizard;
use crate::ui::state::Tool;

/// `tab` is the rest of the address: `chart` of `service/chart`.
pub fn page(wizard: Wizard, tool: Tool, tab: &str) -> AnyView {
    match tool {
        Tool::Compare => compare::compare(wizard),
        Tool::Enquiry => enquiry::enquiry(wizard),
        Tool::Share => share::share(wizard),
        Tool::Service => service::service(wizard, tab),
        Tool::Driveline => driveline::driveline(wizard, tab),
        Tool::Substitute(kind, offer) => compare::substitutes(wizard, kind, offer),
    }
}
