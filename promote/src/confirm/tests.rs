//! That each guess gets a witness. `tests/promote/agreement.rs` has the compiler judge them.

use crate::testing::{output, refusal};

#[test]
fn a_standard_function_is_compared_with_the_real_one() {
    let output = output("fn f(a: u8) -> u8 { min(a, 1) }");
    assert!(output.contains("((__::standard::min::<()>,min))"), "{output}");
}

#[test]
fn a_function_of_the_module_needs_no_witness() {
    let output = output("mod m { fn min(a: u8) -> u8 { a } fn f(a: u8) -> u8 { min(a) } }");
    assert!(!output.contains("standard::min"));
}

#[test]
fn only_the_traits_that_are_used_must_be_derived() {
    let output = output("mod m { struct S; fn f(a: S) -> bool { a == a } }");
    let is_asked = |name| output.contains(&format!("thehandwritten`{name}`of`S`"));
    assert_eq!(["PartialEq", "Drop", "Ord", "Clone"].map(is_asked), [true, true, false, false]);
}

#[test]
fn a_generic_function_passes_its_needs_to_its_callers() {
    let source = "mod m {
        struct Key; struct Outer(Key);
        fn less<T: Ord>(a: T, b: T) -> bool { a < b }
        fn f(a: Outer, b: Outer) -> bool { less(a, b) }
    }";
    assert!(output(source).contains("thehandwritten`Ord`of`Key`"));
    let sum = "mod m { struct S; fn sum<T: Add>(a: T) -> T { a + a } fn f() -> S { sum(S) } }";
    assert!(refusal(sum).contains("generic arithmetic"));
}

#[test]
fn a_cfg_is_taken_to_hold_and_checked() {
    let output = output("fn f() -> [u8; 2] { [1, #[cfg(unix)] 2] }");
    assert!(output.contains("#[cfg(not(unix))]::core::compile_error!"));
}
