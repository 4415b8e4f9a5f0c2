//! The mirror test: seeded random cases for every type-level operation, compiled at test time
//! and held to the mirror's answer by type identity.
//!
//! `TYALG_MIRROR=seed,count` sets the seed and the number of rounds for each topic.

#[path = "../support/mod.rs"]
mod support;
#[path = "../support/trees.rs"]
mod trees;

mod cubes;
mod expressions;
mod ideals;
mod lists;
mod matrices;
mod numbers;
mod partitions;
mod rings;
mod sample;
mod source;

use source::Source;
use std::fmt::Write;

/// A program under construction.
struct Cases {
    random: fastrand::Rng,
    program: String,
}

impl Cases {
    /// Asserts that `operation` of the arguments is the type that spells `answer`.
    fn expect(&mut self, operation: &str, arguments: &[&dyn Source], answer: impl Source) {
        let arguments: Vec<_> = arguments.iter().map(|argument| argument.source()).collect();
        self.same(&format!("{operation}<{}>", arguments.join(", ")), answer);
    }

    fn same(&mut self, computed: &str, answer: impl Source) {
        writeln!(self.program, "assert_type_eq!({computed}, {});", answer.source()).unwrap();
    }

    /// Up to `most` random items.
    fn list<T>(&mut self, most: usize, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.random.usize(..=most)).map(|_| item(self)).collect()
    }
}

/// Generates the rounds of one topic and compiles them, after the items in `preamble`.
fn run(topic: &str, preamble: &str, round: impl Fn(&mut Cases)) {
    let setting = std::env::var("TYALG_MIRROR").unwrap_or("1,6".into());
    let parsed = setting
        .split_once(',')
        .and_then(|(seed, count)| Some((seed.parse().ok()?, count.parse().ok()?)));
    let (seed, count): (u64, usize) = parsed.expect("TYALG_MIRROR is `seed,count`, as in `7,20`");
    let program = format!(
        "#![allow(unused)]\nuse tyalg::prelude::*;\nuse tyalg::types::{{*, forms::*}};\nfn main() {{}}\n{preamble}\n"
    );
    // The next solver counts about twice the depth, and random cases are sized for today's.
    static IS_NEXT: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| {
        let probe = include_str!("../../promote/probe.rs");
        support::cargo("check", "probe", "", "lib.rs", probe).is_err()
    });
    let program =
        if *IS_NEXT { format!("#![recursion_limit = \"256\"]\n{program}") } else { program };
    let mut cases = Cases { random: fastrand::Rng::with_seed(seed), program };
    (0..count).for_each(|_| round(&mut cases));
    assert!(cases.program.contains("assert_type_eq!"), "no case was generated");
    if let Err(output) = support::check(topic, &cases.program) {
        panic!("the levels disagree with TYALG_MIRROR={setting}:\n{output}");
    }
}

#[test]
fn a_wrong_answer_is_noticed() {
    let program =
        "use tyalg::prelude::*; assert_type_eq!(Sum<nat!(1), nat!(1)>, nat!(3)); fn main() {}";
    assert!(support::check("wrong", program).unwrap_err().contains("the types are not equal"));
}
