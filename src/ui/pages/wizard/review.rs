//! The review: the verdict and what bears on it first, and the detail on request.

use super::checks::CheckList;
use super::results::{Loads, Outlook, Sheets, SideView};
use super::saved_stands::SavedStands;
use super::stand::{Wizard, use_wizard};
use super::substitute::Offer;
use crate::entry::job::Document;
use crate::features::model::Arranged;
use crate::sizing::{Assessment, Curve, DataSheet};
use crate::ui::prelude::*;
use crate::ui::widgets::{
    Alerts, Button, DownloadButton, Explained, Figure, Fold, Fresh, Group, Labelled, NoteView,
    Points, VerdictBadge,
};

#[component]
fn Outcome() -> impl IntoView {
    let wizard @ Wizard { form, assessment, .. } = use_wizard();
    let headline = move || {
        let assessment = assessment.read();
        let verdict = assessment.verdict;
        // A failure stands below with its fix, and a referral among the points to ask.
        let limit = assessment.limit().filter(|_| verdict == Verdict::Pass);
        let limit = limit.map(|one| {
            say(&Phrase::REVIEW_LIMIT.with_check(one.title()).with_text(one.message.clone()))
        });
        view! {
            <div class="headline"><span class="code">{assessment.code_text()}</span><VerdictBadge verdict /></div>
            {wizard.likely.read().as_ref().map(|likely| view! { <p class="print-only">{likely.in_words(&locale())}</p> })}
            <p>{say(&Prefix::REVIEW.at(verdict.name()))}" "{limit}</p>
        }
    };
    let enter_data = move || {
        let first =
            wizard.next_needed().filter(|_| assessment.read().verdict == Verdict::Incomplete)?;
        Some(
            view! { <Button class="button primary" label=t(Phrase::REVIEW_ENTER_DATA) on_press=move || wizard.go_to_field(first) /> },
        )
    };
    view! {
        <div class="outcome">
            {headline}
            <Alerts form assessment />
            <Outlook />
            <Offer />
            <div class="actions">
                {enter_data}
                <DownloadButton document=Document::Report stand=Some(wizard.stand) />
                <DownloadButton document=Document::Envelope stand=Some(wizard.stand) />
                <DownloadButton document=Document::Model(Arranged::Straight) stand=Some(wizard.stand) />
                <Button label=t(Phrase::REVIEW_PRINT) on_press=|| _ = window().print() />
            </div>
        </div>
    }
}

/// A heading over some sentences, or nothing without any.
#[component]
fn Sentences(title: Phrase, of: fn(&Assessment) -> Vec<Msg>) -> impl IntoView {
    let assessment = use_wizard().assessment;
    move || {
        let sentences = of(&assessment.read());
        (!sentences.is_empty()).then(
            || view! { <Group class="group brief" title=t(title)><Points sentences /></Group> },
        )
    }
}

#[component]
fn Ratings(open: bool) -> impl IntoView {
    let wizard @ Wizard { assessment, .. } = use_wizard();
    let sheet = Memo::new(move |_| assessment.read().data_sheet.clone());
    let plot = |curve: Curve| {
        view! {
            <div>
                <p class="small-print muted">{say(&curve.caption)}</p>
                <Figure drawing=Signal::derive(move || curve.draw(&locale())) label=t(Phrase::RATING_PLOT) />
            </div>
        }
    };
    move || {
        sheet.get().map(|DataSheet { rows, curve }| {
            view! {
                <Fold title=t(Phrase::RATING_TITLE) open>
                    <div class="data-sheet"><Labelled class="facts" rows />{curve.map(plot)}</div>
                    <div class="actions"><a class="button" href=move || wizard.route("installed/headroom").href()>{t(Phrase::HEADROOM_TITLE)}</a></div>
                </Fold>
            }
        })
    }
}

#[component]
pub(crate) fn Review() -> impl IntoView {
    let assessment = use_wizard().assessment;
    let is_bare = Memo::new(move |_| assessment.read().has_no_loads());
    let key = Memo::new(move |_| is_bare.get().to_string());
    view! { <Fresh key><Sections is_bare=is_bare.get() /></Fresh> }
}

/// A code with no stand behind it `is_bare`, and is read as a data sheet.
#[component]
fn Sections(is_bare: bool) -> impl IntoView {
    let Wizard { form, assessment, .. } = use_wizard();
    let meaning = move || view! { <Explained code=assessment.read().code.clone() /> };
    let facts = move || view! { <Labelled class="facts" rows=assessment.read().inputs() /> };
    let notes = move || {
        assessment
            .read()
            .notes
            .iter()
            .cloned()
            .map(|note| view! { <li><NoteView form note /></li> })
            .collect_view()
    };
    let note_count = screen_memo(move || assessment.read().notes.len().to_string());
    let about_code = move || {
        view! { <Ratings open=is_bare /><Fold title=t(Phrase::REVIEW_CODE) open=is_bare>{meaning}</Fold> }
            .into_any()
    };
    view! {
        <div class="review">
            <Outcome />
            <SavedStands />
            {is_bare.then(about_code)}
            <Sentences title=Phrase::REVIEW_NOTHING_FITS of=|assessment| assessment.way_out().into() />
            <Sentences title=Phrase::REVIEW_MAKER of=Assessment::for_the_maker />
            {(!is_bare).then(|| view! { <Sentences title=Phrase::REVIEW_ASSUMPTIONS of=|assessment| assessment.assumptions.clone() /> })}
            <div class="evidence"><SideView class="sheet" /><CheckList /></div>
            {(!is_bare).then(about_code)}
            <Fold title=t(Phrase::REVIEW_STAND)>{facts}<Loads /></Fold>
            <Sheets />
            <div hidden=move || assessment.read().notes.is_empty()>
                <Fold title=t(Phrase::REVIEW_NOTES) note=note_count><ul class="points">{notes}</ul></Fold>
            </div>
        </div>
    }
}
