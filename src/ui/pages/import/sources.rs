//! The three ways to a list: a file, the clipboard and a template.

use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, Event, HtmlInputElement, HtmlTextAreaElement, MouseEvent};

use super::reading::Import;
use crate::browser::clipboard::pasted_bytes;
use crate::formats::spreadsheet::block::is_page;
use crate::sizing::Template;
use crate::ui::prelude::*;
use crate::ui::state::offered;
use crate::ui::widgets::Offered;

#[component]
pub(crate) fn Sources(import: Import) -> impl IntoView {
    let input_of = |event: &Event| event_target::<HtmlInputElement>(event);
    // So that a corrected file of the same name counts as a change.
    let forget = move |event: MouseEvent| input_of(&event).set_value("");
    let pasted = move |event| {
        let cells = event_target_value(&event);
        import.start((!cells.trim().is_empty()).then(|| cells.as_bytes().into()), String::new());
        import.pasted.set(cells);
    };
    // The clipboard's table has what its plain text lacks: merged cells, and what is hidden or struck out.
    let pasted_table = move |event: ClipboardEvent| {
        let (bytes, area) = (pasted_bytes(&event), event_target::<HtmlTextAreaElement>(&event));
        if is_page(&String::from_utf8_lossy(&bytes)) {
            event.prevent_default();
            let cells = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
            import.start(Some(bytes[..].into()), String::new());
            import.pasted.set(cells.unwrap_or_default());
            area.set_value(&import.pasted.read_untracked());
        }
    };
    let templates_of = |kind: ProductKind| {
        kind.product().list_columns().templates.iter().map(move |one| (kind, one))
    };
    let button = move |(kind, &Template { format, label })| {
        view! {
            <button type="button" class="button" on:click=move |_| spawn_local(import.deliver_template(kind, format))>
                {t(label)}
            </button>
        }
    };
    view! {
        <div class="sources-of-list">
            <section class="drop">
                <h2>{t(Phrase::IMPORT_FROM_FILE)}</h2>
                <label for="list-file">{t(Phrase::IMPORT_FILE)}</label>
                <input
                    id="list-file"
                    class="visually-hidden"
                    type="file"
                    accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.htm,.html,text/csv"
                    on:click=forget
                    on:change=move |event| import.open(input_of(&event).files())
                />
                // The browser's own button would speak the browser's language.
                <label for="list-file" class="button" aria-hidden="true">{t(Phrase::IMPORT_FILE_CHOOSE)}</label>
                <p class="muted">{t(Phrase::IMPORT_FILE_ABOUT)}</p>
            </section>
            <section>
                <h2>{t(Phrase::IMPORT_FROM_CELLS)}</h2>
                <label for="list-cells">{t(Phrase::IMPORT_PASTE)}</label>
                <textarea id="list-cells" rows="3" spellcheck="false" prop:value=import.pasted.get_untracked() on:input=pasted on:paste=pasted_table></textarea>
            </section>
            <section>
                <h2>{t(Phrase::IMPORT_TEMPLATE)}</h2>
                <p class="muted">{t(Phrase::IMPORT_TEMPLATE_ABOUT)}</p>
                <div class="actions"><Offered>{offered().flat_map(templates_of).map(button).collect_view()}</Offered></div>
            </section>
        </div>
    }
}
