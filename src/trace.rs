//! Watching the compiler run a promoted function.
//!
//! Write `#[promote(trace)]` on a function or a module, and [`trace`] shows each call and each turn of a
//! loop. The compiler takes those steps, and leaves a record of them in a type. The function is not run.
//!
//! ```
//! use tyalg::{nat, trace::trace};
//!
//! #[tyalg_promote::promote(trace)]
//! fn gcd(a: u32, b: u32) -> u32 {
//!     if b == 0 { a } else { gcd(b, a % b) }
//! }
//!
//! let steps = trace::<GcdFn, (nat!(12), nat!(18))>();
//! assert_eq!(steps.calls("gcd"), 4);
//! println!("{steps}");
//! ```
//!
//! Without `trace` in the attribute nothing is added. With it, the function's own type is computed as before,
//! and only a call of [`trace`] pays for the record.

use crate::types::Nat;
use crate::types::kernel::datum::Datum;
use crate::types::promote::{Note, Record, Site};
use alloc::{format, string::String, vec::Vec};
use core::fmt;

pub use crate::types::promote::Traces;

/// The steps of the promoted function `F` on the arguments, which are a tuple unless there is exactly one.
pub fn trace<F: Traces<Arguments>, Arguments>() -> Trace {
    Trace(F::__record())
}

/// The same, showing the steps that come after the first `Start`.
pub fn trace_after<Start: Nat, F: Traces<Arguments, Start>, Arguments>() -> Trace {
    Trace(F::__record())
}

/// What the compiler did for one call. Print it to see twenty steps, the last five, and a count for each function.
///
/// A call that the compiler would have remembered is counted each time that it is made.
pub struct Trace(Record);

/// What is counted of each function. The macro has the same, in the same order.
#[derive(Clone, Copy)]
enum Count {
    Calls,
    Turns,
    TurnsInMethods,
}

const COUNTS: [Count; 3] = [Count::Calls, Count::Turns, Count::TurnsInMethods];

/// How many of the last steps are shown.
const LAST: usize = 5;
/// Calls that are deeper than this are indented no further.
const DEEPEST: usize = 12;
/// The most characters that are shown of a value.
const WIDEST: usize = 60;

impl Trace {
    /// The result as [`show`](crate::types::show) prints it, unless the function panicked or took too many steps.
    pub fn result(&self) -> Option<&str> {
        self.0.result.as_deref()
    }

    /// How often the function of this name was called.
    pub fn calls(&self, function: &str) -> usize {
        self.of(function, Count::Calls)
    }

    /// How many turns were taken by the loops that are written in the function of this name.
    pub fn turns(&self, function: &str) -> usize {
        self.of(function, Count::Turns)
    }

    /// All calls and turns together, with the turns that methods such as `sum` take.
    pub fn steps(&self) -> usize {
        (0..self.0.functions.len()).flat_map(|function| self.counts(function)).sum()
    }

    fn of(&self, function: &str, kind: Count) -> usize {
        let found = self.0.functions.iter().enumerate().filter(|it| *it.1 == function);
        found.map(|(k, _)| self.counts(k)[kind as usize]).sum()
    }

    /// Those of the function at this position.
    fn counts(&self, function: usize) -> [usize; COUNTS.len()] {
        COUNTS.map(|kind| count(self.0.counts, COUNTS.len() * function + kind as usize))
    }

    /// The steps to show, each with its position.
    fn shown(&self) -> impl Iterator<Item = (usize, &Note)> {
        let Record { noted, start, window, latest, .. } = &self.0;
        let end = if window.is_empty() { 0 } else { start + window.len() };
        let last = (noted - latest.len()..).zip(latest);
        (*start..).zip(window).chain(last.filter(move |&(k, _)| k >= end && k + LAST >= *noted))
    }

    fn line(&self, note: &Note) -> String {
        let named = |names: &[&str]| {
            let pairs = names.iter().zip(&note.values);
            Vec::from_iter(pairs.map(|(name, value)| format!("{name} = {}", brief(value))))
                .join(", ")
        };
        match self.0.sites[note.site] {
            Site::Call(function, names) => format!("{function}({})", named(names)),
            Site::Turn(keyword, line, []) => format!("  {keyword}, line {line}"),
            Site::Turn(keyword, line, names) => {
                format!("  {keyword}, line {line}: {}", named(names))
            }
            Site::Panic(function, line, texts) => {
                let values = note.values.iter().map(|value| brief(value)).chain([String::new()]);
                let message = String::from_iter(
                    texts.iter().zip(values).map(|(text, value)| format!("{text}{value}")),
                );
                format!("  `{function}` panics at line {line}: {message}")
            }
        }
    }

    fn table(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows = self.0.functions.iter().enumerate().map(|(k, name)| (name, self.counts(k)));
        let rows = Vec::from_iter(rows.filter(|row| row.1 != [0; COUNTS.len()]));
        let width = rows.iter().map(|row| row.0.chars().count()).fold("function".len(), usize::max);
        write!(f, "{:width$}  calls  turns  turns in methods", "function")?;
        rows.iter().try_for_each(|(name, [calls, turns, hidden])| {
            write!(f, "\n{name:width$}  {calls:5}  {turns:5}  {hidden:16}")
        })
    }
}

/// The count at this position of the heap.
fn count(heap: Datum, k: usize) -> usize {
    match k {
        0 => heap.head().small() as usize,
        _ if k % 2 == 1 => count(heap.tail().head(), (k - 1) / 2),
        _ => count(heap.tail().tail(), (k - 1) / 2),
    }
}

fn brief(value: &str) -> String {
    match value.char_indices().nth(WIDEST) {
        Some((end, _)) => format!("{}…", &value[..end]),
        None => value.into(),
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (width, mut next) = (format!("{}", self.0.noted).len(), 0);
        for (k, note) in self.shown() {
            if k > next {
                writeln!(f, "{:width$}  … {} more", "", k - next)?;
            }
            let indent = 2 * note.depth.min(DEEPEST);
            writeln!(f, "{:width$}  {:indent$}{}", k + 1, "", self.line(note))?;
            next = k + 1;
        }
        let has_panicked = self
            .0
            .latest
            .last()
            .is_some_and(|note| matches!(self.0.sites[note.site], Site::Panic(..)));
        match self.result() {
            Some(result) => writeln!(f, "= {}", brief(result))?,
            None if has_panicked => {}
            None => writeln!(f, "stopped, unfinished, after {} steps", self.steps())?,
        }
        writeln!(f)?;
        self.table(f)
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
