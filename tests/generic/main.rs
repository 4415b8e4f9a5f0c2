//! What a library author writes: generic code, and types and rings of their own.

#[path = "../support/mod.rs"]
mod support;

mod bounds;
mod kinds;
mod own;
mod shapes;

#[test]
fn the_given_programs_run() {
    for path in support::rust_files("tests/generic/programs") {
        let source = std::fs::read_to_string(&path).unwrap();
        let outcome =
            support::cargo("run", "generic", &support::dependencies(true), "main.rs", &source);
        outcome.unwrap_or_else(|log| panic!("{}:\n{log}", path.display()));
    }
}

#[test]
fn a_dimension_past_the_limit_does_not_build() {
    let twice = "fn twice<N: Nat>(v: &Vector<u8, N>) -> Vector<u8, Sum<N, N>> { v.above(v) }";
    for body in [
        "Vector::<i8, nat!(1025)>::zero()",
        "Matrix::<i8, nat!(0), nat!(70000)>::zero()",
        "twice(&Vector::<u8, nat!(513)>::from_fn(|_, _| 0))",
    ] {
        let source = format!(
            "#![allow(unused)] use tyalg::shaped::prelude::*; {twice} fn main() {{ {body}; }}"
        );
        let log = support::cargo(
            "build",
            "generic_limit",
            &support::dependencies(true),
            "main.rs",
            &source,
        )
        .unwrap_err();
        assert!(support::headline(&log).contains("a dimension is at most 1024"), "{log}");
    }
}

mod preludes {
    use std::cmp::*;
    use std::ops::*;
    use tyalg::shaped::prelude::*;
    use tyalg::types::prelude::*;

    #[test]
    fn the_small_ones_leave_the_primitives_and_std_alone() {
        let (n, range): (&i64, Range<u32>) = (&2, 0..3);
        assert_eq!(n.pow(range.end), Rem::rem(17_i64, 9));
        assert_eq!(Reverse(Not::not(true)).cmp(&Reverse(true)), Ordering::Greater);
        assert_eq!(Vector::<i8, Length<list![u8]>>::zero(), vector![0]);
    }
}
