use crate::testing::{program, refusal, typed};
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Word};

/// The type of each variable that a `let` of the function's own block gives a value.
fn lets(source: &str) -> Vec<Head> {
    let (body, _) = typed(&program(source));
    let Kind::Block(_, block) = &body.closure.body.kind else { panic!("a body is a block") };
    let Kind::Block(steps, _) = &block.kind else { panic!("a body is a block") };
    let head = |step: &Expr| match &step.kind {
        Kind::Let(_, Some(value)) => Some(body.types.head(&value.ty)),
        _ => None,
    };
    steps.iter().filter_map(head).collect()
}

fn word(name: &str) -> Head {
    Head::Word(Word::named(name).unwrap())
}

#[test]
fn a_literal_takes_its_type_from_a_later_use() {
    let source = "fn f(v: &[u8]) -> u8 { let k = 0; let x = 1; let y = 2; v[k] + x }";
    assert_eq!(lets(source), ["usize", "u8", "i32"].map(word));
}

#[test]
fn the_innermost_alias_decides() {
    let source = "mod m { type W = u32; fn f() { type W = u8; let x = 1 as W; } }";
    assert_eq!(lets(source), [word("u8")]);
}

#[test]
fn a_closure_learns_its_parameters_from_the_method() {
    let source =
        "fn f(v: Vec<i8>) { let it = v.iter().map(|x| x * 2); let n = it.fold(0, |a, b| a + b); }";
    assert_eq!(lets(source), [Head::Iterator, word("i8")]);
}

#[test]
fn each_guess_is_noted_for_the_compiler() {
    let (_, assumed) = typed(&program("fn f(a: u8) -> bool { let n = 1; a.max(2) > 3 }"));
    let reading = &assumed.readings[&0];
    assert_eq!(Vec::from_iter(reading.words.values()), [&word("i32")]);
    assert!(reading.calls.values().map(|call| call.0.owner.is_family("Ord")).eq([true]));
}

#[test]
fn a_refusal_says_what_is_true() {
    for (source, reason) in [
        ("mod m { static mut N: u8 = 1; fn f() -> u8 { N } }", "make it a `const`"),
        ("fn f(v: &[u8]) -> usize { v.rchunks_exact(2).count() }", "`rchunks_exact`"),
        ("fn f(a: u8) -> u8 { a + LIMIT }", "`LIMIT`, which is defined elsewhere"),
    ] {
        assert!(refusal(source).contains(reason), "{}", refusal(source));
    }
}
