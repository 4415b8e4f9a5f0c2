//! The structs that results are made of, as compiler messages spell them.
//!
//! Match on them in your own impls, but build with the literal macros, which give the canonical
//! form. Operations assume it.

pub use super::expr::name::{Letter, Var};
pub use super::expr::tree::{Added, Divided, Imag, Multiplied, Negated, Num, Raised, Subtracted};
pub use super::ideal::checked::Span;
pub use super::kernel::numeral::school::Dec;
pub use super::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9};
pub use super::kernel::whole::{Minus, Plus};
pub use super::matrix::square::Mat;
pub use super::rings::complex::Cplx;
pub use super::rings::defined::Member;
pub use super::rings::fraction::Ratio;
pub use super::rings::modular::Residue;
pub use super::rings::polynomial::Poly;
pub use super::rings::quaternion::Quat;
