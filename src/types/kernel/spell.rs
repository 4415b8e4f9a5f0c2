//! Text that a constant can build, which is how `reveal!` prints a type.

/// Text that constants can build without allocating.
#[derive(Clone, Copy)]
pub enum Text {
    /// A piece.
    Word(&'static str),
    /// Pieces, one after another.
    Words(&'static [Text]),
    /// A list of UTF-8 bytes, between quotes.
    Quoted(&'static super::datum::Datum),
    /// A character, between quotes.
    Letter(char),
}

/// A type with a spelling.
pub trait Spell {
    /// The type by itself.
    const TEXT: Text;
    /// The type as the tail of a list.
    const CONTINUED: Text = Self::TEXT;
}

/// Implements [`Spell`], from literal pieces and the spellings of types.
macro_rules! spell {
    ($([$($generics:tt)*] $type:ty => $($piece:tt)|+;)+) => {$(
        impl<$($generics)*> $crate::types::kernel::spell::Spell for $type {
            const TEXT: $crate::types::kernel::spell::Text = $crate::types::kernel::spell::Text::Words(&[$(spell!(@ $piece)),+]);
        }
    )+};
    (@ $word:literal) => { $crate::types::kernel::spell::Text::Word($word) };
    (@ {$type:ty}) => { <$type as $crate::types::kernel::spell::Spell>::TEXT };
    (@ $type:ident) => { spell!(@ {$type}) };
}
