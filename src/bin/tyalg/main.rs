//! The `tyalg` command: ask the compiler a question from the shell.
#![forbid(unsafe_code)]

mod compiler;
mod cubes;
mod eval;
mod explain;
mod failure;
mod input;
mod levels;
mod picture;

use clap::{Parser, Subcommand};
use failure::{Failure, Outcome};
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  tyalg eval 'inv([[1, 2], [3, 4]])'
  tyalg eval --emit 'diff(x^3 + 2x, x)'
  tyalg cubes BGWGBR WGBWRR GWRBRR BRGGWW
  cargo check 2>&1 | tyalg explain

Exit status:
  0  an answer
  1  the mathematics has no answer
  2  the input cannot be read, or is past a limit
  3  the two levels disagree, or the compiler cannot be run";

/// Ask the Rust compiler a question in algebra, and check it against the run-time mirror.
#[derive(Parser)]
#[command(name = "tyalg", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Evaluate an expression in numbers, polynomials or matrices
    Eval(eval::Arguments),
    /// Solve an Instant Insanity puzzle
    Cubes(cubes::Arguments),
    /// Rewrite numerals and lists in compiler output so that they can be read
    #[command(after_help = "Example:\n  cargo check --color=always 2>&1 | tyalg explain")]
    Explain,
}

fn main() -> ExitCode {
    if let Some(status) = compiler::supervise_if_asked() {
        return status;
    }
    let outcome: Outcome<()> = match Arguments::parse().command {
        Command::Eval(arguments) => eval::run(&arguments),
        Command::Cubes(arguments) => cubes::run(&arguments),
        Command::Explain => explain::run(),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
