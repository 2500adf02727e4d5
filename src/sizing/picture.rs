//! A design's picture, whatever its product.

use std::any::Any;
use std::sync::Arc;

use crate::base::prelude::*;
use crate::formats::drawing::Drawing;

/// The figures that a product's picture shows.
pub(crate) trait View: Any + PartialEq + Send + Sync {
    fn draw(&self, locale: &Locale) -> Drawing;
}

/// [`View`] in a form that can be a trait object.
trait AnyView: Any + Send + Sync {
    fn draw(&self, locale: &Locale) -> Drawing;
    fn equals(&self, other: &Picture) -> bool;
}

impl<V: View> AnyView for V {
    fn draw(&self, locale: &Locale) -> Drawing {
        View::draw(self, locale)
    }

    fn equals(&self, other: &Picture) -> bool {
        other.view() == Some(self)
    }
}

/// Cheap to compare, so that a screen draws it again only when it has changed.
#[derive(Clone)]
pub(crate) struct Picture(Arc<dyn AnyView>);

impl Picture {
    pub(crate) fn new(view: impl View) -> Self {
        Self(Arc::new(view))
    }

    pub(crate) fn draw(&self, locale: &Locale) -> Drawing {
        self.0.draw(locale)
    }

    pub(crate) fn view<V: View>(&self) -> Option<&V> {
        (&*self.0 as &dyn Any).downcast_ref()
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(other)
    }
}
