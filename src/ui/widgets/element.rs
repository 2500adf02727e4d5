//! A Leptos view of one element which, when it is drawn again, writes only what has changed.
//!
//! A `view!` that is drawn again rewrites every attribute, and a signal for each figure costs an
//! effect. Either way a keystroke, which can change hundreds of figures, would miss its frame.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use gloo::events::{EventListener, EventListenerOptions};
use leptos::attr::Attribute;
use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::*;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::view::any_view::AnyViewState;
use leptos::tachys::view::{Position, PositionState};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, Node};

type Attributes = Vec<(&'static str, Cow<'static, str>)>;
type Handler = Arc<dyn Fn(&Event) + Send + Sync>;

pub struct El {
    tag: &'static str,
    key: &'static str,
    attributes: Attributes,
    handlers: Vec<(&'static str, Handler)>,
    content: Vec<Child>,
}

enum Child {
    Element(El),
    View(AnyView),
    Unchanged,
}

/// An empty `class` is left out.
pub fn el(tag: &'static str, class: impl Into<Cow<'static, str>>) -> El {
    fn bare(tag: &'static str, class: Cow<'static, str>) -> El {
        let attributes = if class.is_empty() { Vec::new() } else { vec![("class", class)] };
        El { tag, key: "", attributes, handlers: Vec::new(), content: Vec::new() }
    }
    bare(tag, class.into())
}

impl El {
    /// Tells it from its siblings, so that it keeps its element when others come and go.
    pub fn key(self, key: &'static str) -> Self {
        Self { key, ..self }
    }

    /// Sets an attribute; with the name `style:…` a style, and with `prop:…` a boolean property.
    pub fn attr(self, name: &'static str, value: impl Into<Cow<'static, str>>) -> Self {
        self.with_attribute(name, value.into())
    }

    pub fn attr_if(self, wanted: bool, name: &'static str, value: &'static str) -> Self {
        if wanted { self.attr(name, value) } else { self }
    }

    #[inline(never)]
    fn with_attribute(mut self, name: &'static str, value: Cow<'static, str>) -> Self {
        self.attributes.push((name, value));
        self
    }

    pub fn on(self, event: &'static str, handle: impl Fn(&Event) + Send + Sync + 'static) -> Self {
        self.with_handler(event, Arc::new(handle))
    }

    #[inline(never)]
    fn with_handler(mut self, event: &'static str, handler: Handler) -> Self {
        self.handlers.push((event, handler));
        self
    }

    pub fn child(mut self, child: Self) -> Self {
        self.content.push(Child::Element(child));
        self
    }

    pub fn children(self, children: impl Iterator<Item = Self>) -> Self {
        children.fold(self, Self::child)
    }

    /// Leaves the child that stands in this place as it is.
    pub fn unchanged_child(mut self) -> Self {
        self.content.push(Child::Unchanged);
        self
    }

    pub fn view(mut self, view: AnyView) -> Self {
        self.content.push(Child::View(view));
        self
    }

    pub fn views(self, views: Vec<AnyView>) -> Self {
        views.into_iter().fold(self, Self::view)
    }

    pub fn text(self, words: String) -> Self {
        self.view(words.into_any())
    }
}

/// An element in the page, with what was last written to it.
pub struct Shown {
    element: Element,
    tag: &'static str,
    key: &'static str,
    attributes: Attributes,
    handlers: Vec<(&'static str, Rc<RefCell<Handler>>, EventListener)>,
    content: Vec<ShownChild>,
}

enum ShownChild {
    Element(Shown),
    View(AnyViewState),
}

impl ShownChild {
    fn part(&mut self) -> &mut dyn Mountable {
        match self {
            Self::Element(shown) => shown,
            Self::View(state) => state,
        }
    }

    fn can_become(&self, child: &Child) -> bool {
        match (self, child) {
            (Self::Element(old), Child::Element(new)) => (old.tag, old.key) == (new.tag, new.key),
            (Self::View(_), Child::View(_)) | (_, Child::Unchanged) => true,
            _ => false,
        }
    }
}

fn write(element: &Element, name: &str, value: Option<&str>) {
    if let Some(style) = name.strip_prefix("style:") {
        // The content security policy forbids the attribute, but not this.
        let styles = HtmlElement::style(element.unchecked_ref());
        _ = styles.set_property(style, value.unwrap_or_default());
    } else if let Some(property) = name.strip_prefix("prop:") {
        _ = js_sys::Reflect::set(element, &property.into(), &value.is_some().into());
    } else if let Some(value) = value {
        _ = element.set_attribute(name, value);
    } else {
        _ = element.remove_attribute(name);
    }
}

impl Shown {
    fn set_attributes(&mut self, new: Attributes) {
        for (name, _) in &self.attributes {
            if new.iter().all(|attribute| attribute.0 != *name) {
                write(&self.element, name, None);
            }
        }
        for attribute in new.iter().filter(|attribute| !self.attributes.contains(attribute)) {
            write(&self.element, attribute.0, Some(&attribute.1));
        }
        self.attributes = new;
    }

    fn set_handlers(&mut self, new: Vec<(&'static str, Handler)>) {
        self.handlers.retain(|old| new.iter().any(|handler| handler.0 == old.0));
        for (event, handler) in new {
            if let Some(old) = self.handlers.iter().find(|old| old.0 == event) {
                old.1.replace(handler);
                continue;
            }
            let current = Rc::new(RefCell::new(handler));
            let own = current.clone();
            let handle = move |event: &Event| {
                let handler = own.borrow().clone();
                untrack(|| handler(event));
            };
            let options = EventListenerOptions::enable_prevent_default();
            let listener = EventListener::new_with_options(&self.element, event, options, handle);
            self.handlers.push((event, current, listener));
        }
    }

    /// Goes through both lists in step. Where they differ, the longer one has a child too many.
    fn set_content(&mut self, new: Vec<Child>) {
        let (count, old) = (new.len(), &mut self.content);
        for (place, child) in new.into_iter().enumerate() {
            while old.len() >= count && old.get(place).is_some_and(|old| !old.can_become(&child)) {
                old.remove(place).part().unmount();
            }
            let mut built = match (old.get_mut(place).filter(|old| old.can_become(&child)), child) {
                (Some(ShownChild::Element(shown)), Child::Element(el)) => {
                    el.rebuild(shown);
                    continue;
                }
                (Some(ShownChild::View(state)), Child::View(view)) => {
                    view.rebuild(state);
                    continue;
                }
                (Some(_), Child::Unchanged) => continue,
                (_, Child::Element(el)) => ShownChild::Element(el.build()),
                (_, Child::View(view)) => ShownChild::View(view.build()),
                (None, Child::Unchanged) => ShownChild::View(().into_any().build()),
            };
            if !old[place..].iter_mut().any(|next| next.part().insert_before_this(built.part())) {
                built.part().mount(&self.element, None);
            }
            old.insert(place, built);
        }
        for mut gone in old.drain(count..) {
            gone.part().unmount();
        }
    }
}

impl Render for El {
    type State = Shown;

    fn build(self) -> Shown {
        let Self { tag, key, .. } = self;
        let element = if matches!(tag, "svg" | "path" | "polygon" | "polyline" | "circle" | "text")
        {
            document().create_element_ns(Some("http://www.w3.org/2000/svg"), tag)
        } else {
            document().create_element(tag)
        };
        let mut shown = Shown {
            element: element.expect("the tag is a valid name"),
            tag,
            key,
            attributes: Vec::new(),
            handlers: Vec::new(),
            content: Vec::new(),
        };
        self.rebuild(&mut shown);
        shown
    }

    fn rebuild(self, shown: &mut Shown) {
        if (self.tag, self.key) == (shown.tag, shown.key) {
            shown.set_attributes(self.attributes);
            shown.set_handlers(self.handlers);
            shown.set_content(self.content);
        } else {
            let mut other = self.build();
            shown.insert_before_this(&mut other);
            std::mem::replace(shown, other).unmount();
        }
    }
}

impl Mountable for Shown {
    fn unmount(&mut self) {
        self.element.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.element.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.element.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.element.elements()
    }
}

// Leptos asks these of every view. They serve spread attributes and rendering on a server, and
// this app uses neither.
impl AddAnyAttr for El {
    type Output<A: Attribute> = Self;

    fn add_any_attr<A: Attribute>(self, _: A) -> Self {
        self
    }
}

impl RenderHtml for El {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(
        self,
        _: &mut String,
        _: &mut Position,
        _: bool,
        _: bool,
        _: Vec<AnyAttribute>,
    ) {
    }

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Shown {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}
