//! Answering a question in types, in values, or in both.

use crate::compiler;
use crate::failure::{Failure, Outcome, print, remark};
use clap::{Args, ValueEnum};
use std::time::{Duration, Instant};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Level {
    /// The compiler computes the answer
    Types,
    /// The run-time mirror does; no compiler is needed
    Values,
    /// Both do, and are compared
    Both,
}

#[derive(Args)]
pub struct Options {
    /// Where to compute
    #[arg(long, value_enum, default_value = "both", ignore_case = true)]
    on: Level,
    /// Print the Rust program, and do not run it
    #[arg(long)]
    emit: bool,
    /// How long the compiler may take over the question [default: 20 with `--on types`, else 6]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

/// Unless it is asked for, the compiler is not started on more than this, and is stopped at twice it.
const PATIENCE: Duration = Duration::from_secs(3);
const TIMEOUT: Duration = Duration::from_secs(20);

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

/// Something that both levels can be asked.
pub trait Question {
    type Answer: PartialEq;
    /// What it takes to read a program's output.
    type Key;
    /// The mirror's answer.
    fn by_values(&self) -> Outcome<Self::Answer>;
    /// About how long the compiler would take.
    fn seconds_in_types(&self) -> f64;
    /// A program that has the compiler find the answer, and prints it.
    fn program(&self) -> Outcome<(String, Self::Key)>;
    /// The answer in that program's output.
    fn read_output(&self, output: &str, key: &Self::Key) -> Outcome<Self::Answer>;
    fn format(answer: &Self::Answer) -> String;
}

impl Options {
    /// The answer, or `None` if only the program was wanted.
    pub fn ask<Q: Question>(&self, question: &Q) -> Outcome<Option<Q::Answer>> {
        if self.emit {
            return print(question.program()?.0).map(|()| None);
        }
        let by_types = || {
            let (program, key) = question.program()?;
            let limit = match self.timeout {
                Some(limit) => limit,
                None if self.on == Level::Types => TIMEOUT,
                None if question.seconds_in_types() < PATIENCE.as_secs_f64() => 2 * PATIENCE,
                None => {
                    return Err(Failure::beyond(
                        "the compiler was skipped, since it would need more than a few seconds (`--timeout` makes it try)",
                    ));
                }
            };
            let (output, time) = compiler::run(&program, limit)?;
            Ok((question.read_output(&output, &key)?, time))
        };
        match self.on {
            Level::Values => question.by_values(),
            Level::Types => by_types().map(|(answer, time)| {
                remark(&format!("computed in types in {time:.1?}"));
                answer
            }),
            Level::Both => compare(question, by_types),
        }
        .map(Some)
    }
}

fn compare<Q: Question>(
    question: &Q,
    by_types: impl Fn() -> Outcome<(Q::Answer, Duration)>,
) -> Outcome<Q::Answer> {
    let start = Instant::now();
    let values = question.by_values();
    let elapsed = start.elapsed();
    if !matches!(values, Ok(_) | Err(Failure::NoAnswer(_))) {
        return values;
    }
    let describe = |outcome: &Outcome<Q::Answer>| match outcome {
        Ok(answer) => Q::format(answer),
        Err(Failure::NoAnswer(reason)) => format!("no answer: {reason}"),
        Err(other) => format!("{other:?}"),
    };
    match (by_types(), &values) {
        (Ok((types, time)), Ok(answer)) if types == *answer => {
            remark(&format!("types and values agree (types {time:.1?}, values {elapsed:.1?})"));
        }
        (Err(Failure::NoAnswer(_)), Err(Failure::NoAnswer(_))) => {
            remark("types and values agree that there is no answer")
        }
        (Err(Failure::Beyond(what) | Failure::Input(what, _)), _) => {
            remark(&format!("answered from values only; beyond the type level: {what}"));
        }
        (Err(failure @ Failure::Tool(_)), _) => return Err(failure),
        (types, _) => {
            let (types, values) = (describe(&types.map(|found| found.0)), describe(&values));
            return Err(Failure::Tool(format!(
                "the levels disagree, which is a bug in tyalg\ntypes:  {types}\nvalues: {values}"
            )));
        }
    }
    values
}
