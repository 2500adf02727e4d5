//! The page around the app: mounting, crashes, window events and focus.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element, window};
use js_sys::{Array, Promise};
use leptos::prelude::AnyView;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CustomEvent, CustomEventInit, Event, HtmlElement};

/// Tells the page's own script, or a host page, that something happened.
pub(crate) fn announce(name: &str) {
    if let Ok(event) = Event::new(&format!("mill-spindle:{name}")) {
        _ = window().dispatch_event(&event);
    }
}

/// The same, with a detail.
pub(crate) fn tell(name: &str, detail: &JsValue) {
    let init = CustomEventInit::new();
    init.set_detail(detail);
    if let Ok(event) = CustomEvent::new_with_event_init_dict(&format!("mill-spindle:{name}"), &init)
    {
        _ = window().dispatch_event(&event);
    }
}

/// Asks the page's own script for rows of three texts, which it adds to the event's detail at once.
pub(crate) fn ask_for_rows(name: &str) -> Vec<[String; 3]> {
    let rows = Array::new();
    tell(name, &rows);
    let texts = |row: Array| [0, 1, 2].map(|at| row.get(at).as_string().unwrap_or_default());
    rows.iter().map(|row| texts(Array::from(&row))).collect()
}

/// The detail of an event from the page's own script.
pub(crate) fn detail(event: &Event) -> JsValue {
    event.unchecked_ref::<CustomEvent>().detail()
}

/// Asks the page's own script to do something at once. The future says whether it succeeded.
pub(crate) fn request(name: &str) -> impl Future<Output = bool> + use<> {
    let answer = JsFuture::from(Promise::new(&mut |resolve, _| tell(name, &resolve)));
    async { answer.await.is_ok_and(|answer| answer.is_truthy()) }
}

/// After a panic the page shows a plain message in place of results that may be stale.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        announce("crash");
    }));
}

pub(crate) fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

/// Shows an app in place of whatever the page showed.
pub(crate) fn mount(app: Box<dyn FnOnce() -> AnyView>) {
    let Some(root) = element("app") else { return };
    root.set_text_content(None);
    leptos::mount::mount_to(root, app).forget();
    if let Some(loading) = element("loading") {
        loading.remove();
    }
}

/// Listens on the window for as long as the page lasts.
pub(crate) fn listen(event: &'static str, handle: Box<dyn FnMut(&Event)>) {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), event, options, handle).forget();
}

/// A `data-` attribute that the page's own script keeps on the root element.
pub(crate) fn state(name: &str) -> String {
    document_element().get_attribute(&format!("data-{name}")).unwrap_or_default()
}

/// Unlike a forgotten `Timeout`, this frees its closure as soon as it has run.
pub(crate) fn later(milliseconds: i32, action: Box<dyn FnOnce()>) {
    let action = Closure::once_into_js(action);
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        action.unchecked_ref(),
        milliseconds,
    );
}

/// Moves the focus, opening every fold around the element.
pub(crate) fn focus(id: &str) {
    let Some(element) = element(id) else { return };
    while let Ok(Some(fold)) = element.closest("details:not([open])") {
        _ = fold.set_attribute("open", "");
    }
    _ = element.focus();
}

/// The same, once the view has been updated.
pub(crate) fn focus_soon(id: String) {
    later(0, Box::new(move || focus(&id)));
}

pub(crate) fn has_focus(id: &str) -> bool {
    document().active_element().is_some_and(|element| element.id() == id)
}

/// Acts once no click or tap is under way. A change of layout in the middle of one would move
/// its target from under the pointer.
pub(crate) fn after_press(action: Box<dyn FnOnce()>) {
    later(
        30,
        Box::new(move || {
            if document_element().matches(":active") == Ok(true) {
                after_press(action);
            } else {
                action();
            }
        }),
    );
}

/// The same as a future. It is ready at once if there is none.
pub(crate) async fn press_ended() {
    if document_element().matches(":active") == Ok(true) {
        let end = &mut |resolve: js_sys::Function, _| {
            after_press(Box::new(move || _ = resolve.call0(&JsValue::NULL)));
        };
        _ = JsFuture::from(Promise::new(end)).await;
    }
}
