//! Work that fits the default recursion limit, under either trait solver.

use tyalg::mat;
use tyalg::types::prelude::*;
use tyalg::types::{Dedup, Determinant, Partial, Partitions, Range, Reverse, Sort, func};

type Fifty = Range<nat!(0), nat!(50)>;

#[test]
fn lists_of_fifty() {
    assert_type_eq!(Map<Partial<func::Sum, nat!(1)>, Fifty>, Range<nat!(1), nat!(51)>);
    assert_type_eq!(Filter<Partial<func::IsLess, nat!(9)>, Fifty>, Range<nat!(10), nat!(50)>);
    assert_type_eq!(Fold<func::Sum, nat!(0), Fifty>, nat!(1225));
    assert_type_eq!((Sort<Reverse<Fifty>>, Dedup<Fifty>), (Fifty, Fifty));
    assert_type_eq!(
        (Length<Fifty>, Nth<Fifty, nat!(49)>, Contains<Fifty, nat!(49)>),
        (nat!(50), nat!(49), True)
    );
    assert_eq!(show::<Fifty>(), format!("{:?}", Vec::from_iter(0..50)));
}

#[test]
fn partitions_of_ten() {
    assert_eq!(<Length<Partitions<nat!(10)>>>::USIZE, 42);
}

#[test]
fn products_of_nineteen_digits() {
    assert_type_eq!(
        Prod<nat!(9876543210987654321), nat!(1234567890123456789)>,
        nat!(12193263113702179522374638011112635269)
    );
}

#[test]
fn a_determinant_of_eight_rows() {
    type A = mat![
        [12, -7, 33, 41, -5, 18, 27, -60],
        [-3, 25, 14, -88, 71, 9, -16, 32],
        [54, 11, -29, 6, 13, -47, 80, 2],
        [8, -64, 19, 37, -21, 56, 4, 73],
        [-45, 30, 62, -1, 17, 28, -39, 10],
        [23, 91, -12, 50, -68, 3, 44, -26],
        [67, -15, 5, -34, 82, 20, -9, 48],
        [-31, 42, 76, 22, 7, -53, 61, 15]
    ];
    assert_eq!(Determinant::<A>::I128, -597_308_684_672_038);
}

#[tyalg_promote::promote]
mod recursive {
    pub fn triangle(n: u64) -> u64 {
        if n == 0 { 0 } else { n + triangle(n - 1) }
    }

    /// The rows of digits with no two neighbours alike. Only the last three may be 2, and none is
    /// more.
    pub fn rows(length: u8, last: u8) -> u32 {
        let digits = (0..if length > 3 { 2 } else { 3 }).filter(|&digit| digit != last);
        if length == 0 { 1 } else { digits.map(|digit| rows(length - 1, digit)).sum() }
    }
}

#[test]
fn a_thousand_promoted_calls() {
    assert_type_eq!(recursive::Triangle<nat!(1000)>, nat!(500_500));
}

#[test]
fn promoted_calls_from_inside_a_loop() {
    assert_type_eq!(recursive::Rows<nat!(120), nat!(0)>, nat!(8));
    assert_eq!(recursive::rows(120, 0), 8);
}

#[tyalg_promote::promote]
fn checksummed(body: &str) -> String {
    format!("${body}*{:02X}", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

#[test]
fn a_promoted_format_with_padding() {
    assert_eq!(show::<Checksummed<tyalg::text!("GPGLL,7")>>(), checksummed("GPGLL,7"));
}
