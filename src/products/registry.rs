//! The list of products, and the ways to find one.

use std::ops::{Index, IndexMut};

use super::gear::GearSpindle;
use super::universal::UniversalShaft;
use crate::base::form::{Changes, Entries};
use crate::base::text::Msg;
use crate::sizing::code::{OrderCode, Ordered};
use crate::sizing::reference::Reference;
use crate::sizing::{PRODUCT, Product, Sizer, Substitute};

/// Lists the products twice, so that the first load links only their [`Sizer`] halves.
macro_rules! register {
    ($($(#[$condition:meta])* $product:path,)*) => {
        static SIZERS: &[&dyn Sizer] = &[$($(#[$condition])* &$product),*];
        static PRODUCTS: &[&dyn Product] = &[$($(#[$condition])* &$product),*];
    };
}

// In the order in which they are offered.
register! {
    GearSpindle,
    UniversalShaft,
    #[cfg(test)]
    super::toy::ToyCoupling,
}

/// Which product something is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ProductKind(usize);

impl ProductKind {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..SIZERS.len()).map(Self)
    }

    /// The product of a stand that names none, as the saved format has it.
    pub fn usual() -> Self {
        Self::named(GearSpindle.name()).expect("it is registered")
    }

    pub fn is_usual(self) -> bool {
        self == Self::usual()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }

    pub fn of(entries: &Entries) -> Self {
        Self::named(entries.get(PRODUCT)).unwrap_or_else(Self::usual)
    }

    /// The usual product says what is wrong with a text that none recognises.
    pub fn of_code(text: &str) -> Self {
        Self::all().find(|kind| kind.sizer().recognises(text)).unwrap_or_else(Self::usual)
    }

    pub fn name(self) -> &'static str {
        self.sizer().name()
    }

    pub fn title(self) -> Msg {
        Msg::at(&["product", self.name()])
    }

    pub fn sizer(self) -> &'static dyn Sizer {
        SIZERS[self.0]
    }

    /// The whole product. Calling this from the first load would link all of every product into it.
    pub fn product(self) -> &'static dyn Product {
        PRODUCTS[self.0]
    }

    /// A stand with nothing typed.
    pub fn new_stand(self) -> Entries {
        Entries::of(&[(PRODUCT, if self.is_usual() { "" } else { self.name() })])
    }

    /// The products that can stand in for this one.
    pub fn substitutes(self) -> impl Iterator<Item = (Self, &'static Substitute)> {
        let all = Self::all().filter_map(|other| Some((other, other.sizer().substitute()?)));
        all.filter(move |(_, offer)| offer.replaces == self.name())
    }
}

/// One value for each product.
pub struct PerKind<T>(Vec<T>);

impl<T> PerKind<T> {
    pub fn new(value: impl FnMut(ProductKind) -> T) -> Self {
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

pub fn sizer_of(entries: &Entries) -> &'static dyn Sizer {
    ProductKind::of(entries).sizer()
}

/// See [`ProductKind::product`].
pub fn product_of(entries: &Entries) -> &'static dyn Product {
    ProductKind::of(entries).product()
}

/// Every catalogue that can be read.
pub fn references() -> impl Iterator<Item = &'static dyn Reference> {
    PRODUCTS.iter().filter_map(|product| product.reference())
}

/// Reads a code of any product.
pub fn read_code(text: &str) -> Result<OrderCode, Msg> {
    ProductKind::of_code(text).sizer().read_code(text)
}

/// A new stand that holds exactly what a spindle's code says.
pub fn open_code(text: &str) -> Result<Entries, Msg> {
    match read_code(text)?.item {
        Ordered::Spindle { stand, .. } => Ok(stand),
        Ordered::Part => Err(Msg::new("code.onlyAPart")),
    }
}

/// The changes that give a stand the design in a code. The stand keeps its own length.
pub fn design_of(code: &str, stand: &Entries) -> Result<Changes, Msg> {
    let is_same_kind = ProductKind::of_code(code) == ProductKind::of(stand);
    match read_code(code)?.item {
        Ordered::Spindle { design, .. } if is_same_kind => Ok(design),
        Ordered::Spindle { .. } | Ordered::Part => Err(Msg::new("code.otherKind")),
    }
}

/// The changes that give a stand exactly a code, its length included. See [`Product::hold`].
pub fn exact_design_of(code: &str, stand: &Entries) -> Result<Changes, Msg> {
    let kind = ProductKind::of_code(code);
    let changes = kind.product().hold(code)?;
    (kind == ProductKind::of(stand)).then_some(changes).ok_or(Msg::new("code.otherKind"))
}
