//! Colours, and palettes of them.

use crate::types::kernel::order::Comparable;
use crate::types::kernel::term::Thunk;
use crate::values::{Classic, Palette};

/// The kind of colours: [`R`], [`G`], [`B`], [`W`], and those of a [`palette!`](crate::palette).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a colour",
    note = "the classic colours are `R`, `G`, `B` and `W`; declare others with `palette!`"
)]
pub trait Colour: Comparable {
    /// The enumeration that mirrors this colour's palette.
    type Palette: Palette;
    /// The mirror's value.
    const COLOUR: Self::Palette;
    /// The computation. What is no colour has none, so its error is the only one.
    #[doc(hidden)]
    type Painted<T: Thunk>: Thunk;
}

/// Declares a palette of up to ten colours: a type for each, and an enum that mirrors them.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::palette;
/// palette!(pub Metal: Gold, Silver, Bronze);
/// assert_eq!(Silver::reify(), Metal::Silver);
/// assert_type_eq!(IsLess<Gold, Bronze>, True);
/// ```
#[macro_export]
macro_rules! palette {
    ($(#[$doc:meta])* $vis:vis $palette:ident: $($colour:ident),+ $(,)?) => {
        $crate::__palette_enum!($(#[$doc])* #[doc = "A palette of colours."] $vis $palette: $($colour),+);
        $crate::__colours!($vis $palette [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9] $($colour)+);
        $crate::__colours!(@decode $palette);
    };
}

/// The type-level half of `palette!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __colours {
    (@decode $palette:ident) => {
        #[doc(hidden)]
        impl $crate::__private::promote::Decode for $palette {
            fn decode(datum: $crate::__private::Datum) -> Self {
                <Self as $crate::values::Palette>::COLOURS[datum.small() as usize]
            }
        }
    };
    ($vis:vis $palette:ident $positions:tt) => {};
    ($vis:vis $palette:ident [] $($colour:ident)+) => {
        ::core::compile_error!("a palette has at most ten colours");
    };
    ($vis:vis $palette:ident [$position:ident $($positions:ident)*] $colour:ident $($rest:ident)*) => {
        #[doc = concat!("The colour ", stringify!($colour), ", as a type.")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $colour;

        $crate::__term!([] $colour, Digits = $crate::types::forms::$position);

        impl $crate::__private::promote::Shade<{ $palette::$colour as usize }> for $palette {
            type Colour = $colour;
        }

        impl $crate::__private::promote::Native<$colour> for $palette {
            fn native() -> Self {
                Self::$colour
            }
        }

        impl $crate::types::Comparable for $colour {
            type Kind = $crate::__private::Is<$crate::__private::ByPosition<$palette>>;
        }

        #[diagnostic::do_not_recommend]
        impl $crate::types::Colour for $colour {
            type Palette = $palette;
            const COLOUR: $palette = $palette::$colour;
            type Painted<Later: $crate::__private::Thunk> = Later;
        }

        impl $crate::types::Reify<$palette> for $colour {
            fn reify() -> $palette {
                $palette::$colour
            }
        }

        impl $crate::types::Show for $colour {
            fn show(text: &mut $crate::__private::String) {
                text.push_str(stringify!($colour));
            }
        }

        impl $crate::__private::Spell for $colour {
            const TEXT: $crate::__private::Text = $crate::__private::Text::Word(stringify!($colour));
        }

        $crate::__colours!($vis $palette [$($positions)*] $($rest)*);
    };
}

__colours!(pub Classic [D0 D1 D2 D3] R G B W);
__colours!(@decode Classic);
