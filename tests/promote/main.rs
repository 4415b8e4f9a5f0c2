//! `#[promote]`: each function is run, and its type must have the same value.

#[path = "../support/mod.rs"]
mod support;

mod agreement;
mod apart;
mod deep;
mod dependency;
mod edge;
mod everyday;
mod forms;
mod generator;
mod language;
mod length;
mod lints;
mod long;
mod methods;
mod random;
mod statements;
mod traces;
mod values;
mod wide;

/// A value as `show` writes its type.
fn shown(value: impl std::fmt::Debug) -> String {
    format!("{value:?}").replace("Some(", "Just(").replace("None", "Nothing")
}

/// Asserts that each type shows as the call's result.
macro_rules! same {
    ($($type:ty => $call:expr;)+) => {
        $(assert_eq!(tyalg::types::show::<$type>(), $crate::shown($call), "{}", stringify!($call));)+
    };
}
use same;

/// Asserts that each function's type gives the Rust value that the call does.
macro_rules! agree {
    ($($function:ident($($argument:ty),*) => $call:expr;)+) => {$(
        #[allow(unused_parens)]
        let value = tyalg::promoted::value::<$function, ($($argument),*)>();
        assert_eq!(value, $call, "{}", stringify!($call));
    )+};
}
use agree;

/// A list of natural numbers.
macro_rules! nats {
    ($($n:tt),*) => { tyalg::list![$(tyalg::nat!($n)),*] };
}
use nats;

#[test]
fn the_given_programs_run() {
    for path in support::rust_files("tests/promote/programs") {
        let source = std::fs::read_to_string(&path).unwrap();
        let outcome =
            support::cargo("run", "promoted", &support::dependencies(true), "main.rs", &source);
        outcome.unwrap_or_else(|log| panic!("{}:\n{log}", path.display()));
    }
}

#[test]
fn the_output_passes_clippy_without_std() {
    let source = include_str!("no_std.rs.in");
    let command = "clippy -- -D warnings -D missing_docs -D clippy::pedantic";
    support::cargo(command, "bare", &support::dependencies(false), "lib.rs", source)
        .unwrap_or_else(|log| panic!("{log}"));
}
