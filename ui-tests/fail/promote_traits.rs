//! error: cannot promote this, since two impls may apply
#![allow(warnings)]
use tyalg::{assert_type_eq, nat};
use tyalg_promote::promote;

#[promote]
mod both {
    trait Size { fn size(&self) -> u8; }
    impl Size for Vec<u8> { fn size(&self) -> u8 { 1 } }
    impl Size for [u8; 2] { fn size(&self) -> u8 { 2 } }
    fn two() -> u8 { [0_u8, 0].size() }
}

#[promote]
mod recursive {
    trait Size { fn size(&self) -> u8; }
    impl Size for u8 { fn size(&self) -> u8 { 1 } }
    fn total<T: Size>(all: &[T]) -> u8 { if let [x, rest @ ..] = all { x.size() + total(rest) } else { 0 } }
    fn two() -> u8 { total(&[0_u8, 0]) }
}

#[promote]
mod of_lists {
    trait Size { fn size(&self) -> u8; }
    impl Size for Vec<u8> { fn size(&self) -> u8 { 1 } }
    fn of(it: impl Size) -> u8 { it.size() }
    fn one() -> u8 { of(vec![0_u8]) }
}

#[promote]
mod missing {
    pub trait Size { fn size(&self) -> u8; }
    pub struct Row(pub u8);
    fn of(it: impl Size) -> u8 { it.size() }
    fn one() -> u8 { of(Row(0)) }
}
impl missing::Size for missing::Row { fn size(&self) -> u8 { 1 } }

#[promote]
mod indexed {
    pub struct Row(pub u8);
    fn one() -> u8 { Row(0)[0] }
}
impl std::ops::Index<u8> for indexed::Row { type Output = u8; fn index(&self, _: u8) -> &u8 { &1 } }

#[promote]
mod unmentioned {
    fn blank<const N: usize>(_: &[[u8; N]]) -> [u8; N] { std::array::from_fn(|_| 0) }
}

#[promote]
fn unsized_array() -> bool { std::array::from_fn(|k| k) == [1, 2] }

// The rest are found out by the compiler.

#[promote]
mod hidden {
    pub trait Size { fn size(&self) -> u8; }
    pub struct Row(pub u8);
    impl Size for Row { fn size(&self) -> u8 { 1 } }
    pub fn of<T: Size>(it: T) -> u8 { it.size() }
    pub fn by_reference() -> u8 { of(&Row(0)) }
    pub fn by_its_own() -> u8 { Row(0).size() }
}
impl hidden::Size for &hidden::Row { fn size(&self) -> u8 { 2 } }
impl hidden::Row { fn size(&self) -> u8 { 3 } }

assert_type_eq!(hidden::Of<nat!(1)>, nat!(1));

fn main() {}
