//! Asks which spindle is installed, and shows the answer with what is assumed of it.

use crate::features::installed::InstalledSpindle;
use crate::project::pasted::code_in;
use crate::ui::pages::wizard::{Wizard, use_wizard};
use crate::ui::prelude::*;
use crate::ui::widgets::{Alerts, Button, CodeBox, Fold, Group};

/// Names the installed spindle. One that was named before is told as replaced.
pub(super) fn install(wizard: Wizard, changes: &Changes) {
    match wizard.installed.get_untracked() {
        Some(earlier) => {
            wizard.form.apply_and_say(changes, Phrase::CHANGE_INSTALLED.with_code(earlier.code));
        }
        None => wizard.form.apply(changes),
    }
}

/// The control that was used goes with the question, so the focus moves on to the verdict.
fn answer(wizard: Wizard, changes: &Changes) {
    install(wizard, changes);
    focus_soon("verdict".into());
}

/// The three ways to say which it is: its code, its measurements, or the stand's own design.
#[component]
fn Answers() -> impl IntoView {
    let wizard @ Wizard { form, installed, .. } = use_wizard();
    let code = Memo::new(move |_| installed.read().as_ref().map(|spindle| spindle.code.clone()));
    let on_submit = Callback::new(move |typed: String| {
        let changes = InstalledSpindle::typed(code_in(&typed), &form.entries.get_untracked())?;
        answer(wizard, &changes);
        Ok(())
    });
    let designed = Memo::new(move |_| {
        InstalledSpindle::as_designed(&form.entries.read())
            .filter(|(own, _)| code.read().as_ref() != Some(own))
    });
    let offer = move |(code, changes): (String, Changes)| {
        let label = say(&Phrase::INSTALLED_AS_DESIGNED.with_code(code));
        view! { <Button label on_press=move || answer(wizard, &changes) /> }
    };
    let code_box = move |text: String| view! { <CodeBox label=t(Phrase::INSTALLED_CODE) action=t(Phrase::INSTALLED_SET) text on_submit /> };
    view! {
        <For each=move || [code.get().unwrap_or_default()] key=String::clone children=code_box />
        <div class="actions">
            {move || designed.get().map(offer)}
            <a class="button" href=move || wizard.tab_href("identify")>{t(Phrase::INSTALLED_MEASURE)}</a>
        </div>
    }
}

/// The material of a measured spindle.
#[component]
fn Material() -> impl IntoView {
    let Wizard { form, installed, .. } = use_wizard();
    let materials = Memo::new(move |_| {
        installed.read().as_ref().map(InstalledSpindle::materials).unwrap_or_default()
    });
    let named = move || materials.read().iter().position(|(_, is_named)| *is_named);
    let choose = move |event| {
        let place = event_target_value(&event).parse::<usize>().ok();
        if let Some((fix, _)) =
            place.and_then(|place| materials.get_untracked().into_iter().nth(place))
        {
            form.apply(&fix.changes);
        }
    };
    let options = move || {
        let all = materials.get_untracked().into_iter().enumerate();
        all.map(|(place, (fix, _))| view! { <option value=place prop:selected=move || named() == Some(place)>{say(&fix.label)}</option> }).collect_view()
    };
    view! {
        <Show when=move || !materials.read().is_empty()>
            <div class="field">
                <label for="installed-material">{t(Phrase::INSTALLED_MATERIAL)}</label>
                <select id="installed-material" on:change=choose>
                    <option value="" disabled prop:selected=move || named().is_none()>{t(Phrase::INSTALLED_MATERIAL_UNKNOWN)}</option>
                    {options()}
                </select>
            </div>
        </Show>
    }
}

/// Says which spindle a page is about. `sentence` takes the `{code}` of the assessment on screen.
#[component]
pub(crate) fn Subject(sentence: Signal<Phrase>) -> impl IntoView {
    let Wizard { form, installed, latest, assessment, .. } = use_wizard();
    let words = move || {
        let subject = sentence.get().with_code(latest.read().code_text());
        let assumptions = installed.read().as_ref().map(InstalledSpindle::assumptions);
        let all = [subject].into_iter().chain(assumptions.into_iter().flatten());
        all.map(|sentence| say(&sentence)).collect::<Vec<_>>().join(" ")
    };
    view! {
        <section class="group which">
            <p>{words}</p>
            <Alerts form assessment />
            <Material />
            <Fold title=t(Phrase::INSTALLED_ANOTHER)><Answers /></Fold>
        </section>
    }
}

/// Stands in for [`Subject`] on a page that has no spindle to be about. It hides the panel.
#[component]
pub(crate) fn Question(why: String) -> impl IntoView {
    view! { <Group class="group which unanswered" title=t(Phrase::INSTALLED_WHICH)><p class="muted">{why}</p><Answers /></Group> }
}
