//! Colours, and palettes of them.

use core::fmt::{Debug, Display};

/// An enumeration of colours, as [`palette!`](crate::palette) declares one.
pub trait Palette: Copy + Ord + Debug + Display + 'static {
    /// Every colour, in the order of declaration.
    const COLOURS: &'static [Self];
}

/// The run-time half of `palette!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __palette_enum {
    ($(#[$doc:meta])* $vis:vis $palette:ident: $($colour:ident),+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis enum $palette {
            $(#[doc = concat!("The colour ", stringify!($colour), ".")] $colour,)+
        }

        impl $crate::values::Palette for $palette {
            const COLOURS: &'static [Self] = &[$(Self::$colour),+];
        }

        impl ::core::str::FromStr for $palette {
            type Err = $crate::values::ParseError;
            fn from_str(text: &str) -> ::core::result::Result<Self, Self::Err> {
                $crate::__private::colour(text)
            }
        }

        impl ::core::fmt::Display for $palette {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(match self { $(Self::$colour => stringify!($colour),)+ })
            }
        }
    };
}

__palette_enum! {
    /// The colours of the original puzzle: red, green, blue and white.
    pub Classic: R, G, B, W
}
