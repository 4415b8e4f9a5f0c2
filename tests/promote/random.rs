//! Random programs, run and promoted. A result must be the same, and a panic must be a compile
//! error with the same cause. `TYALG_PROMOTE=seed,count` chooses the programs.

use crate::forms::APART;
use crate::generator::Generator;
use crate::support;
use std::fmt::Write;
use std::ops::Range;

const BATCH: u64 = 25;
const HEADER: &str = "#![allow(warnings, unconditional_panic, arithmetic_overflow)]\n";

/// Part of what Rust says of a panic, and part of what the compile error must.
const CAUSES: [(&str, &str); 20] = [
    ("range end", "index out of bounds"),
    ("no entry found", "no such key"),
    ("char boundary", "boundary of a character"),
    ("is out of bounds of", "index out of bounds"),
    ("Out of bounds access", "index out of bounds"),
    ("new_len", "boundary of a character"),
    ("starts at", "index out of bounds"),
    ("subtract with overflow", "the result would be negative"),
    ("divide by zero", "cannot divide by zero"),
    ("divisor of zero", "cannot divide by zero"),
    ("index out of bounds", "index out of bounds"),
    ("out of range for slice", "index out of bounds"),
    ("should be <= len", "index out of bounds"),
    ("chunk size must be non-zero", "a chunk cannot be empty"),
    ("dest is out of bounds", "index out of bounds"),
    ("mid > len", "index out of bounds"),
    ("should be < len", "index out of bounds"),
    ("on a `None` value", "cannot unwrap `None`"),
    ("on an `Err` value", "cannot unwrap an error"),
    ("an assertion", "an assertion"),
];

/// Some programs, twice over, and the calls that are made of them.
#[derive(Default)]
struct Batch {
    plain: String,
    promoted: String,
    calls: String,
    types: Vec<String>,
}

impl Batch {
    fn add(&mut self, seed: u64) {
        let mut generator = Generator::new(seed);
        let module = format!("mod p{seed} {{ {} }}\n", generator.program());
        self.plain += &format!("{module}data!(p{seed});\n");
        // With no room, every recursive call goes through the stack of frames. A call of a
        // function that was promoted apart needs some.
        let calls_apart = ["apart::halves(", "apart::take("].iter().any(|it| module.contains(it));
        let is_cramped = seed.is_multiple_of(3) && !calls_apart;
        let options = if is_cramped { "(recursion_limit = 1)" } else { "" };
        self.promoted += &format!("#[tyalg_promote::promote{options}] {module}");
        for _ in 0..2 {
            let random = &mut generator.random;
            let (fuel, n) = (random.u8(..3), random.u8(..12));
            let items = Vec::from_iter((0..random.u8(..5)).map(|_| random.u8(..12)));
            writeln!(self.calls, "report(|| p{seed}::f0({fuel}, {n}, vec!{items:?}));").unwrap();
            let items = String::from_iter(items.iter().map(|item| format!("nat!({item}),")));
            self.types.push(format!("p{seed}::F0<nat!({fuel}), nat!({n}), list![{items}]>"));
        }
    }

    /// A line for each call.
    fn run(&self) -> String {
        let (Self { plain, calls, .. }, runner) = (self, include_str!("runner.rs.in"));
        let main = format!("fn main() {{ std::panic::set_hook(Box::new(|_| {{}})); {calls} }}");
        let (command, source) = (
            "run --config=profile.dev.panic='unwind'",
            [HEADER, runner, APART, plain, &main].concat(),
        );
        support::cargo(command, "plain", &support::dependencies(true), "main.rs", &source)
            .unwrap_or_else(|log| panic!("{log}"))
    }
}

/// Returns how many calls gave a value, and how many a panic.
fn compare(seeds: Range<u64>) -> [usize; 2] {
    let mut batch = Batch::default();
    seeds.clone().for_each(|seed| batch.add(seed));
    let results = batch.run();
    assert_eq!(results.lines().count(), batch.types.len());

    let mut source = format!(
        "{HEADER}use tyalg::prelude::*; fn main() {{}}\n#[tyalg_promote::promote] {APART}{}",
        batch.promoted
    );
    let mut expected = Vec::new();
    for (computed, result) in batch.types.iter().zip(results.lines()) {
        let Some(cause) = result.strip_prefix("panic: ") else {
            writeln!(source, "assert_type_eq!({computed}, {result});").unwrap();
            continue;
        };
        let known = CAUSES.iter().find(|known| cause.contains(known.0));
        let message = known.unwrap_or_else(|| panic!("{computed}: {cause}")).1;
        writeln!(source, "assert_type_eq!({computed}, ());").unwrap();
        expected.push((format!("src/main.rs:{}:", source.lines().count()), message));
    }
    let (command, manifest) = ("check --message-format=short", support::dependencies(true));
    let log = support::cargo(command, "random", &manifest, "main.rs", &source);
    let log = log.err().unwrap_or_default();
    let is_other = |line: &str| {
        ["could not compile", ": warning: ", "in that message"].iter().any(|it| line.contains(it))
    };
    let errors = Vec::from_iter(log.lines().filter(|line| !is_other(line)));
    let is = |error: &str, (line, cause): &(String, &str)| {
        error.starts_with(line) && error.contains(cause)
    };
    let surprises = errors.iter().filter(|error| !expected.iter().any(|panic| is(error, panic)));
    let missed = expected.iter().filter(|panic| !errors.iter().any(|error| is(error, panic)));
    let (surprises, missed) = (Vec::from_iter(surprises), Vec::from_iter(missed));
    assert!(
        surprises.is_empty() && missed.is_empty(),
        "seeds {seeds:?}, in the scratch crate `random`: {surprises:#?}, but not {missed:#?}"
    );
    [batch.types.len() - expected.len(), expected.len()]
}

#[test]
fn running_and_promoting_agree() {
    let setting = std::env::var("TYALG_PROMOTE").unwrap_or("0,50".into());
    let numbers = Vec::from_iter(setting.split(',').flat_map(str::parse::<u64>));
    let [first, count] = numbers.try_into().expect("TYALG_PROMOTE is `seed,count`");
    let starts = (first..first + count).step_by(BATCH as usize);
    let batches = starts.map(|start| compare(start..(start + BATCH).min(first + count)));
    let [values, panics] = batches.fold([0, 0], |sum, new| [sum[0] + new[0], sum[1] + new[1]]);
    println!("{count} programs agree: {values} values, {panics} panics");
    assert!(values > panics && (panics > 0 || count < 50));
}
