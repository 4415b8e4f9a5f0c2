//! Random programs, run and promoted. A result must be the same, and a panic must be a compile
//! error with the same cause. `TYALG_PROMOTE=seed,count` chooses the programs.

use crate::generator::Generator;
use crate::support;
use std::fmt::Write;

const BATCH: u64 = 50;

/// Prints a call's result as its type is written, or the cause of its panic.
const RUNNER: &str = r#"
trait Source { fn source(&self) -> String; }
impl Source for u64 { fn source(&self) -> String { format!("nat!({self})") } }
impl Source for i64 { fn source(&self) -> String { format!("int!({self})") } }
impl Source for bool { fn source(&self) -> String { if *self { "True" } else { "False" }.into() } }
impl Source for (u64, i64) { fn source(&self) -> String { format!("({}, {})", self.0.source(), self.1.source()) } }
impl Source for Option<u64> { fn source(&self) -> String { self.map_or("Nothing".into(), |n| format!("Just<{}>", n.source())) } }
impl Source for Vec<u64> { fn source(&self) -> String { format!("list![{}]", Vec::from_iter(self.iter().map(u64::source)).join(", ")) } }
macro_rules! tree { ($m:ident) => { impl Source for $m::Tree { fn source(&self) -> String {
    format!("{}::tree::{}", stringify!($m), match self {
        Self::Empty => "Empty".into(),
        Self::Leaf(n) => format!("Leaf<{}>", n.source()),
        Self::Fork { left, weight, right } => format!("Fork<{}, {}, {}>", left.source(), weight.source(), right.source()),
    })
} } } }
fn report<T: Source>(call: fn() -> T) {
    match std::panic::catch_unwind(call) {
        Ok(value) => println!("{}", value.source()),
        Err(cause) => println!("panic: {}", cause.downcast_ref::<&str>().copied().unwrap_or_else(|| cause.downcast_ref::<String>().unwrap())),
    }
}
"#;

/// Part of what Rust says of a panic, and part of what the compile error must.
const CAUSES: [(&str, &str); 7] = [
    ("subtract with overflow", "the result would be negative"),
    ("divide by zero", "cannot divide by zero"),
    ("divisor of zero", "cannot divide by zero"),
    ("index out of bounds", "index out of bounds"),
    ("out of range for slice", "index out of bounds"),
    ("on a `None` value", "cannot unwrap `None`"),
    ("an assertion", "an assertion"),
];

/// Returns how many calls gave a value, and how many a panic.
fn compare(seeds: std::ops::Range<u64>) -> [usize; 2] {
    let header = "#![allow(warnings, unconditional_panic, arithmetic_overflow)]\n";
    let (mut plain, mut calls) = (format!("{header}{RUNNER}"), String::new());
    let (mut promoted, mut types) =
        (format!("{header}use tyalg::prelude::*; fn main() {{}}\n"), Vec::new());
    for seed in seeds {
        let mut generator = Generator::new(seed);
        let module = format!("mod p{seed} {{ {} }}\n", generator.program());
        plain += &format!("{module}tree!(p{seed});\n");
        promoted += &format!("#[tyalg_promote::promote] {module}");
        for _ in 0..2 {
            let random = &mut generator.random;
            let (fuel, n, items) = (
                random.u8(..3),
                random.u8(..12),
                Vec::from_iter((0..random.u8(..5)).map(|_| random.u8(..12))),
            );
            writeln!(calls, "report(|| p{seed}::f0({fuel}, {n}, vec!{items:?}));").unwrap();
            let items = String::from_iter(items.iter().map(|item| format!("nat!({item}),")));
            types.push(format!("p{seed}::F0<nat!({fuel}), nat!({n}), list![{items}]>"));
        }
    }
    plain += &format!("fn main() {{ std::panic::set_hook(Box::new(|_| {{}})); {calls} }}");
    let results =
        support::cargo("run --config=profile.dev.panic='unwind'", "plain", "", "main.rs", &plain)
            .unwrap_or_else(|log| panic!("{log}"));
    assert_eq!(results.lines().count(), types.len());

    let (mut expected, mut values) = (Vec::new(), 0);
    for (computed, result) in types.iter().zip(results.lines()) {
        let Some(cause) = result.strip_prefix("panic: ") else {
            writeln!(promoted, "assert_type_eq!({computed}, {result});").unwrap();
            values += 1;
            continue;
        };
        let message = CAUSES
            .iter()
            .find(|known| cause.contains(known.0))
            .unwrap_or_else(|| panic!("{computed}: {cause}"))
            .1;
        writeln!(promoted, "assert_type_eq!({computed}, ());").unwrap();
        expected.push((format!("src/main.rs:{}:", promoted.lines().count()), message));
    }
    let log = support::cargo(
        "check --message-format=short",
        "random",
        &support::dependencies(true),
        "main.rs",
        &promoted,
    );
    let log = log.err().unwrap_or_default();
    let errors =
        Vec::from_iter(log.lines().filter(|line| !line.starts_with("error: could not compile")));
    let is = |error: &str, (line, message): &(String, &str)| {
        error.starts_with(line) && error.contains(message)
    };
    let surprises = Vec::from_iter(
        errors.iter().filter(|error| !expected.iter().any(|panic| is(error, panic))),
    );
    let missed = Vec::from_iter(
        expected.iter().filter(|panic| !errors.iter().any(|error| is(error, panic))),
    );
    assert!(
        surprises.is_empty() && missed.is_empty(),
        "in the scratch crate `random`: {surprises:#?}, but not {missed:#?}"
    );
    [values, expected.len()]
}

#[test]
fn running_and_promoting_agree() {
    let setting = std::env::var("TYALG_PROMOTE").unwrap_or("0,50".into());
    let [first, count] = [0, 1].map(|k| {
        setting
            .split(',')
            .nth(k)
            .and_then(|n| n.parse::<u64>().ok())
            .expect("TYALG_PROMOTE is `seed,count`")
    });
    let batches = (first..first + count)
        .step_by(BATCH as usize)
        .map(|start| compare(start..(start + BATCH).min(first + count)));
    let [values, panics] =
        batches.fold([0, 0], |sum, batch| [sum[0] + batch[0], sum[1] + batch[1]]);
    println!("{count} programs agree: {values} values, {panics} panics");
    assert!(values > panics && panics > 0);
}
