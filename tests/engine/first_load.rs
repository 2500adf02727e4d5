//! The wizard is worded from the phrases of the first load alone.

use super::support::{ordinary_stands, stand};
use crate::base::form::Entries;
use crate::base::text::{Locale, Msg};
use crate::products::{open_code, product_of};
use crate::sizing::Step;

/// Every sentence that a step or the review can show for a stand.
fn sentences(entries: &Entries) -> Vec<Msg> {
    let product = product_of(entries);
    let own = product.assess(entries);
    own.picture.draw(&Locale::default());
    let mut all =
        [own.for_the_maker(), own.no_fit.clone(), own.assumptions.clone(), own.map.advice.clone()]
            .concat();
    let sheets = own
        .sheets
        .iter()
        .map(|sheet| &sheet.rows)
        .chain(own.data_sheet.as_ref().map(|sheet| &sheet.rows));
    all.extend(
        sheets.flatten().cloned().chain(own.inputs()).flat_map(|(label, value)| [label, value]),
    );
    all.extend(own.code.iter().map(|segment| segment.meaning.clone()));
    all.extend(own.map.columns.iter().map(|(_, meaning)| meaning.clone()));
    let mut notes = [own.notes, own.cautions].concat();
    notes.extend(own.echoes.into_iter().chain(own.doubts).map(|echo| echo.note));
    for finding in own.findings {
        all.extend(finding.sources.iter().map(crate::base::check::Source::citation));
        all.extend(
            [finding.message]
                .into_iter()
                .chain(finding.working)
                .chain(finding.fix.map(|fix| fix.label)),
        );
    }
    notes.extend(product.guidance(entries));
    for picker in product.steps().iter().flat_map(Step::pickers) {
        for card in product.cards(picker, entries) {
            all.extend(
                [card.name].into_iter().chain(card.detail).chain(card.warning.map(|(_, why)| why)),
            );
        }
    }
    all.extend(
        notes
            .into_iter()
            .flat_map(|note| [note.message].into_iter().chain(note.fix.map(|fix| fix.label))),
    );
    all
}

#[test]
fn no_sentence_of_a_wizard_waits_for_the_other_screens() {
    let edits = [
        "minRollDiameterMm=200",
        "dbseMm=2.1",
        "loadAngleDeg=8",
        "method=leaflet",
        "shiftingMm=80 vertical=yes",
        "logPlace=spindle logPeakKnm=900",
    ];
    let stands = ordinary_stands().into_iter().step_by(6).flatten().chain(edits.map(stand));
    let bare = ["A2FB1C4602300", "BC31.2000.0000"].map(|code| open_code(code).unwrap());
    for entries in stands.chain(bare).chain([Entries::default()]) {
        for sentence in sentences(&entries) {
            assert_eq!(Locale::default().say(&sentence), Locale::complete().say(&sentence));
        }
    }
}
