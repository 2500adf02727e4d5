//! The stand that the wizard shows, and the ways to its other pages.

use std::sync::Arc;

use crate::features::installed::InstalledSpindle;
use crate::sizing::provisional::{at_assumed_angle, outlook};
use crate::sizing::{Assessment, Likely, Sizer, Step};
use crate::ui::prelude::*;
use crate::ui::state::{Damped, ProjectPage, StandPage, Tool};
use crate::ui::widgets::{Form, Remarks};

/// One stand, and all that follows from its entries. It lives for one visit to a page.
#[derive(Clone, Copy)]
pub(crate) struct Wizard {
    pub form: Form,
    pub stand: u32,
    pub kind: ProductKind,
    pub product: &'static dyn Sizer,
    pub page: StandPage,
    /// The end of the address: a tool's tab, or the picker that is open.
    pub tab: StoredValue<String>,
    pub installed: Memo<Option<InstalledSpindle>>,
    /// What the entries come to at this moment: for the installed spindle on its own pages, once it
    /// is known, and otherwise for the proposed design.
    pub latest: Memo<Arc<Assessment>>,
    /// What is on screen. It lags behind `latest` while `is_checking`.
    pub assessment: Memo<Arc<Assessment>>,
    pub is_checking: Memo<bool>,
    /// The stand at an assumed angle, while it has no size without one.
    pub provisional: Memo<Option<Arc<Assessment>>>,
    pub likely: Memo<Option<Likely>>,
    project: Memo<String>,
}

pub(crate) fn use_wizard() -> Wizard {
    expect_context()
}

impl Wizard {
    pub(super) fn new(stand: u32, kind: ProductKind, path: &str) -> Self {
        let (form, product) = (Form::new(Some(stand)), kind.sizer());
        let (page, tab) = StandPage::at(path, kind);
        let installed = Memo::new(move |_| InstalledSpindle::of(&form.entries.read()));
        let latest = screen_memo(move || {
            Arc::new(match &*installed.read() {
                Some(spindle) if page == StandPage::Tool(Tool::Installed) => spindle.assess(),
                _ => product.assess(&form.entries.read()),
            })
        });
        let is_of_installed =
            move || page == StandPage::Tool(Tool::Installed) && installed.read().is_some();
        let Damped { shown, is_checking } = Damped::new(latest, |assessment| assessment.verdict);
        Self {
            form: form.remarking(move || {
                let latest = latest.read();
                // A half-typed figure usually cannot be, so a doubt waits for a pause.
                let is_held = !latest.doubts.is_empty() && form.app.settling.get();
                let doubts = if is_held { &[][..] } else { &latest.doubts };
                Remarks::new(&latest.values, &[&latest.echoes, doubts].concat())
            }),
            stand,
            kind,
            product,
            page,
            tab: StoredValue::new(tab.into()),
            installed,
            latest,
            assessment: shown,
            is_checking,
            provisional: Memo::new(move |_| {
                at_assumed_angle(product, &form.entries.read(), &latest.read()).map(Arc::new)
            }),
            likely: Memo::new(move |_| {
                let entries = form.entries.read();
                let is_incomplete =
                    latest.read().verdict == Verdict::Incomplete && !is_of_installed();
                is_incomplete.then(|| Likely::of(product, &entries, &product.line(&entries)))?
            }),
            project: screen_memo(move || form.app.id.get()),
        }
    }

    /// Whether the assessment on screen is the installed spindle's.
    pub(crate) fn shows_installed(self) -> bool {
        self.page == StandPage::Tool(Tool::Installed) && self.installed.read().is_some()
    }

    /// Whether the page is one on which the design is worked on, with its drawing and checks in view.
    pub(super) fn is_designing(self) -> bool {
        matches!(self.page, StandPage::Step(step) if step.id != StepId::REVIEW)
    }

    /// Which sizes could do, while the verdict is not yet earned.
    pub(crate) fn outlook(self) -> Option<Msg> {
        outlook(&self.assessment.read(), self.provisional.read().as_deref())
    }

    /// The steps before the page on screen. A tool comes after them all.
    pub(super) fn earlier_steps(self) -> impl Iterator<Item = &'static Step> {
        self.product.steps().iter().take_while(move |step| StandPage::Step(step) != self.page)
    }

    /// The route to a page, by its id. A tab may follow after a slash.
    pub(crate) fn route(self, path: &str) -> Route {
        Route::Stand { project: self.project.get(), stand: self.stand, step: path.into() }
    }

    pub(crate) fn tab_href(self, tab: &str) -> String {
        self.route(&[self.page.id(), tab].join("/")).href()
    }

    pub(crate) fn page_href(self, page: StandPage) -> String {
        self.route(page.id()).href()
    }

    pub(super) fn overview_href(self) -> String {
        ProjectPage::Overview.of(self.project.get()).href()
    }

    /// Goes to a field, on whichever step holds it.
    pub(crate) fn go_to_field(self, field: &'static Field) {
        match self.product.steps().iter().find(|step| step.holds(field)) {
            Some(step) if StandPage::Step(step) != self.page => {
                self.form.app.next_focus.set_value(Some(field.key.into()));
                self.route(step.id.name()).visit();
            }
            _ => focus_soon(field.key.into()),
        }
    }

    /// The first field, in the order of the steps, that a check waits for.
    pub(super) fn next_needed(self) -> Option<&'static Field> {
        let assessment = self.assessment.read();
        let is_needed = |field: &&'static Field| {
            assessment.with_status(Status::Missing).any(|finding| finding.needs.contains(field))
        };
        self.product.steps().iter().flat_map(Step::fields).find(is_needed)
    }

    pub(crate) fn title(self) -> String {
        let work = self.form.app.work.read();
        work.present().stand(self.stand).map(|stand| say(&stand.title())).unwrap_or_default()
    }
}
