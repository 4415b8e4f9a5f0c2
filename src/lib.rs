#![cfg_attr(any(doc, doctest), doc = include_str!("manual_links.md"))]
#![doc = include_str!("../README.md")]
#![no_std]
#![deny(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
pub mod values;
pub mod types;

pub mod array;
pub mod proof;
pub mod shaped;

#[cfg(feature = "laws")]
pub mod laws;
pub mod prelude;
pub mod promoted;
#[cfg(feature = "serde")]
mod serial;
pub mod trace;

#[cfg(any(doc, doctest))]
pub mod manual;

/// What the exported macros expand to, and what the command shares with the library. Not part of the interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::shaped::literal::{even, from_entries};
    pub use crate::types::expr::checked::name::{Named, letter};
    pub use crate::types::kernel::checked::assert::SameType;
    pub use crate::types::kernel::checked::reveal::{Probe, Unspelled, message, reveal};
    pub use crate::types::kernel::datum::{Datum, Parts};
    pub use crate::types::kernel::integer::Signed;
    pub use crate::types::kernel::marker::{Marker, Markers, identity};
    pub use crate::types::kernel::numeral::school::{Digits, NatAdd, NatMul};
    pub use crate::types::kernel::numeral::{quick::Counts, tables::Digit};
    pub use crate::types::kernel::order::{ByPosition, Is};
    pub use crate::types::kernel::pause::{Burst, Limit, Step};
    pub use crate::types::kernel::results::Elements;
    pub use crate::types::kernel::spell::{Spell, Text};
    pub use crate::types::kernel::step::{Gate, Start};
    pub use crate::types::kernel::store::{form::Chain, trie::Filled};
    pub use crate::types::kernel::term::{Magnitude, Term, Thunk};
    pub use crate::types::matrix::checked::literal::RingOfRows;
    pub use crate::types::numbers::checked::decimal::{Checked, is_decimal, is_whole, parts};
    pub use crate::types::numbers::checked::lift::RingFor;
    pub use crate::types::numbers::checked::literal::*;
    pub use crate::values::numbers::meter::try_pow;
    pub use crate::values::read::colour;

    #[cfg(feature = "cli")]
    pub use crate::values::{expr::functions::Functions, kernel::hints::Facts};

    /// What `#[promote]` expands to.
    pub mod promote {
        pub use crate::types::promote::*;
    }

    /// What `prove!` expands to.
    pub mod law {
        pub use crate::proof::grant::granted;
        pub use crate::types::law::checked::expansion::*;
    }

    /// What `remember!` expands to.
    pub mod remember {
        pub use crate::types::remember::write::{Past, Ruler, Token, token};
        pub use crate::types::remember::{checked::End, read::Recalled};
    }

    /// What `ring!` expands to.
    pub mod ring {
        pub use crate::types::rings::checked::defined::expansion::*;
    }

    /// The grammar, for the command.
    #[cfg(feature = "cli")]
    pub mod read {
        pub use crate::values::read::{
            Form, Operator, Syntax, expression, expression_within, pasted, read_matrix, rows_from,
        };
    }
    pub use crate::types::expr::checked::tree::trees;
    pub use crate::types::numbers::checked::infix::numbers;
    pub use crate::values::rings::prime::is_prime;
    pub use alloc::string::String;
}
