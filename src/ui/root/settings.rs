//! The choice of language and units. The page's own script keeps it and fetches the phrases.

use crate::base::text::LANGUAGES;
use crate::browser::locale::follow_page;
use crate::browser::shell::{detail, listen, tell};
use crate::ui::prelude::*;
use crate::ui::widgets::{Glyph, Icon, Options};

/// A count that grows with each change of locale.
pub(crate) fn changes(app: App) -> RwSignal<u32> {
    let count = RwSignal::new(0);
    let changed = move |event: &web_sys::Event| {
        follow_page();
        let choice = detail(event).as_string().unwrap_or_default();
        let is_language = LANGUAGES.iter().any(|language| language.0 == choice);
        if is_language && choice != locale().language() {
            app.notice.set(Some(Phrase::APP_LANGUAGE_NOT_LOADED.msg()));
        }
        *count.write() += 1;
        // With no choice, the change comes from a late `config.json`.
        if !choice.is_empty() {
            focus_soon(if is_language { "language" } else { "unit-system" }.into());
        }
    };
    listen("mill-spindle:locale", Box::new(changed));
    count
}

#[component]
fn Setting(
    id: &'static str,
    label: String,
    chosen: &'static str,
    options: Vec<(&'static str, String)>,
) -> impl IntoView {
    view! {
        <select id=id aria-label=label prop:value=chosen on:change=|event| tell("choose", &event_target_value(&event).into())>
            <Options options />
        </select>
    }
}

/// On a phone both are behind one button, and `is_open` outlives a change of language.
#[component]
pub(crate) fn Settings(is_open: RwSignal<bool>) -> impl IntoView {
    let languages = LANGUAGES.map(|(tag, name)| (tag, name.to_owned())).into();
    let units = vec![("metric", t(Phrase::APP_METRIC)), ("us", t(Phrase::APP_US))];
    let system = if locale().has_us_units() { "us" } else { "metric" };
    view! {
        <button
            type="button"
            class="button quiet menu"
            aria-label=t(Phrase::APP_SETTINGS)
            aria-controls="settings"
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.set(!is_open.get())
        >
            <Glyph icon=Icon::Menu />
        </button>
        <div class="settings" id="settings">
            <Setting id="language" label=t(Phrase::APP_LANGUAGE) chosen=locale().language() options=languages />
            <Setting id="unit-system" label=t(Phrase::APP_UNIT_SYSTEM) chosen=system options=units />
        </div>
    }
}
