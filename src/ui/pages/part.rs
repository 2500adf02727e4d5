//! The page for the code of a part that is ordered on its own.

use crate::sizing::PartPage;
use crate::sizing::assessment::code_text;
use crate::ui::prelude::*;
use crate::ui::widgets::{Button, Explained, Group, Heading, Labelled, Picture, VerdictBadge};

#[component]
pub(crate) fn PartScreen(code: String) -> impl IntoView {
    let app = use_app();
    let PartPage { title, segments, findings, figures, pictures, stand } =
        ProductKind::of_code(&code).product().part_page(&code)?;
    document().set_title(&format!("{} · {}", say(&title), t(Phrase::APP_NAME)));
    let verdict = Verdict::of(&findings.iter().map(|finding| finding.check).collect::<Vec<_>>());
    let code = code_text(&segments);
    Some(view! {
        <main class="page part">
            <Heading text=say(&title) />
            <div class="outcome">
                <div class="headline">
                    <strong id="order-code" data-verdict=verdict.name()>{code}</strong>
                    <VerdictBadge verdict />
                </div>
                {findings.iter().map(|finding| view! { <p>{say(&finding.message)}</p> }).collect_view()}
                <div class="actions">
                    <Button class="button primary" label=t(Phrase::PART_SIZE_SHAFT) on_press=move || app.begin(stand.clone(), None).visit() />
                </div>
            </div>
            <Group title=t(Phrase::REVIEW_CODE)>
                <div class="pictures">{pictures.into_iter().map(|drawing| view! { <Picture drawing /> }).collect_view()}</div>
                <Explained code=segments />
            </Group>
            {(!figures.is_empty()).then(|| view! { <Group title=t(Phrase::PART_FIGURES)><Labelled rows=figures /></Group> })}
        </main>
    })
}
