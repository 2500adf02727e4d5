//! A field's options as a type, so that no decision rests on how one is spelt.

pub trait Choice: Copy + 'static {
    const ALL: &'static [Self];
    /// As saved work, the API and the tables of `data/` spell them.
    const NAMES: &'static [&'static str];

    fn name(self) -> &'static str;

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|option| option.name() == name)
    }
}

/// Declares an enum and its [`Choice`], with each variant as `Variant = "name"`.
macro_rules! choice {
    ($(#[$about:meta])* $visibility:vis enum $type:ident {
        $($(#[$remark:meta])* $variant:ident = $name:literal,)*
    }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $type {
            $($(#[$remark])* $variant,)*
        }

        impl $crate::base::form::Choice for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),*];
            const NAMES: &'static [&'static str] = &[$($name),*];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}
pub(crate) use choice;
