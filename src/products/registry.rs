//! The list of products, and the ways to find one.

use std::ops::{Index, IndexMut};
use std::sync::OnceLock;

use super::gear::GearSpindle;
use super::universal::UniversalShaft;
use crate::base::form::Reach;
use crate::base::prelude::*;
use crate::sizing::fields::{BESIDE_FORM, PRODUCT};
use crate::sizing::reference::Reference;
use crate::sizing::{Nameplate, OrderCode, Ordered, Product, Sizer, Substitute};

/// Lists the products once for each trait, so that a download holds only the trait that it uses.
macro_rules! register {
    ($($(#[$condition:meta])* $product:path,)*) => {
        static NAMEPLATES: &[&dyn Nameplate] = &[$($(#[$condition])* &$product),*];
        static SIZERS: &[&dyn Sizer] = &[$($(#[$condition])* &$product),*];
        static PRODUCTS: &[&dyn Product] = &[$($(#[$condition])* &$product),*];
    };
}

// In the order in which they are offered. The first is the usual one, which the first load holds.
register! {
    GearSpindle,
    UniversalShaft,
    #[cfg(test)]
    super::toy::ToyCoupling,
}

/// In a browser, the other products are a lazy part of the app. This holds them once it has come.
static LOADED: OnceLock<&[&dyn Sizer]> = OnceLock::new();

/// Makes every product usable. Only a wasm module needs to call it.
pub fn load_products() {
    _ = LOADED.set(SIZERS);
}

/// Whether the same call can succeed after [`load_products`].
pub(crate) fn awaits_products(refusal: &Msg) -> bool {
    refusal.is(Phrase::APP_NOT_LOADED)
}

/// Which product something is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ProductKind(usize);

impl ProductKind {
    pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
        (0..NAMEPLATES.len()).map(Self)
    }

    /// The product of a stand that names none, as the saved format has it.
    pub(crate) fn usual() -> Self {
        Self(0)
    }

    pub(crate) fn is_usual(self) -> bool {
        self == Self::usual()
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }

    pub(crate) fn of(entries: &Entries) -> Self {
        Self::named(entries.get(PRODUCT)).unwrap_or_else(Self::usual)
    }

    /// The usual product says what is wrong with a text that none recognises.
    pub(crate) fn of_code(text: &str) -> Self {
        Self::all().find(|kind| kind.nameplate().recognises(text)).unwrap_or_else(Self::usual)
    }

    pub(crate) fn name(self) -> &'static str {
        self.nameplate().name()
    }

    pub(crate) fn title(self) -> Msg {
        Prefix::PRODUCT.at(self.name())
    }

    pub(crate) fn nameplate(self) -> &'static dyn Nameplate {
        NAMEPLATES[self.0]
    }

    /// Its sizer, unless that is not loaded yet. Whatever reads a stand or a code asks this first.
    pub(crate) fn loaded(self) -> Result<&'static dyn Sizer, Msg> {
        if self.is_usual() {
            return Ok(&GearSpindle);
        }
        let all = if cfg!(target_arch = "wasm32") { LOADED.get().copied() } else { Some(SIZERS) };
        all.map(|all| all[self.0]).ok_or_else(|| Phrase::APP_NOT_LOADED.msg())
    }

    /// # Panics
    /// Where it is not [`Self::loaded`]. No stand of such a product is ever read.
    pub(crate) fn sizer(self) -> &'static dyn Sizer {
        self.loaded().expect("a stand's product is loaded")
    }

    /// The whole product. Calling this from the first load would link all of every product into it.
    pub(crate) fn product(self) -> &'static dyn Product {
        PRODUCTS[self.0]
    }

    /// A stand with nothing typed.
    pub(crate) fn new_stand(self) -> Entries {
        Entries::of(&[(PRODUCT, if self.is_usual() { "" } else { self.name() })])
    }

    /// The products that can stand in for this one.
    pub(crate) fn substitutes(self) -> impl Iterator<Item = (Self, &'static Substitute)> {
        let all = Self::all().filter_map(|other| Some((other, other.nameplate().substitute()?)));
        all.filter(move |(_, offer)| offer.replaces == self.name())
    }
}

/// One value for each product.
pub(crate) struct PerKind<T>(Vec<T>);

impl<T> PerKind<T> {
    pub(crate) fn new(value: impl FnMut(ProductKind) -> T) -> Self {
        Self(ProductKind::all().map(value).collect())
    }
}

impl<T> Index<ProductKind> for PerKind<T> {
    type Output = T;

    fn index(&self, kind: ProductKind) -> &T {
        &self.0[kind.0]
    }
}

impl<T> IndexMut<ProductKind> for PerKind<T> {
    fn index_mut(&mut self, kind: ProductKind) -> &mut T {
        &mut self.0[kind.0]
    }
}

pub(crate) fn sizer_of(entries: &Entries) -> &'static dyn Sizer {
    ProductKind::of(entries).sizer()
}

/// See [`ProductKind::product`].
pub(crate) fn product_of(entries: &Entries) -> &'static dyn Product {
    ProductKind::of(entries).product()
}

/// The field of a stand's entry, if a link may carry it. An entry that no form names stays in the project.
pub(crate) fn linked_field(key: &str) -> Option<&'static Field> {
    let mut fields =
        PRODUCTS.iter().flat_map(|product| product.forms().fields()).chain(BESIDE_FORM);
    fields.find(|field| field.key == key && field.reach == Reach::Link)
}

/// Every catalogue that can be read.
pub(crate) fn references() -> impl Iterator<Item = &'static dyn Reference> {
    PRODUCTS.iter().filter_map(|product| product.reference())
}

/// Reads a code of any product.
pub(crate) fn read_code(text: &str) -> Result<OrderCode, Msg> {
    ProductKind::of_code(text).loaded()?.read_code(text)
}

/// A new stand that holds exactly what a spindle's code says.
pub(crate) fn open_code(text: &str) -> Result<Entries, Msg> {
    match read_code(text)?.item {
        Ordered::Spindle { stand, .. } => Ok(stand),
        Ordered::Part => Err(Phrase::CODE_ONLY_APART.msg()),
    }
}

/// The changes that give a stand the design in a code. The stand keeps its own length.
pub(crate) fn design_of(code: &str, stand: &Entries) -> Result<Changes, Msg> {
    let is_same_kind = ProductKind::of_code(code) == ProductKind::of(stand);
    match read_code(code)?.item {
        Ordered::Spindle { design, .. } if is_same_kind => Ok(design),
        Ordered::Spindle { .. } | Ordered::Part => Err(Phrase::CODE_OTHER_KIND.msg()),
    }
}

/// The changes that give a stand exactly a code, its length included. See [`Sizer::hold`].
pub(crate) fn exact_design_of(code: &str, stand: &Entries) -> Result<Changes, Msg> {
    let kind = ProductKind::of_code(code);
    let changes = kind.loaded()?.hold(code)?;
    (kind == ProductKind::of(stand)).then_some(changes).ok_or(Phrase::CODE_OTHER_KIND.msg())
}
