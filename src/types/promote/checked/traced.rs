//! From the log of a traced call, which is a type, to text.

use super::Reports;
use crate::types::kernel::datum::Datum;
use crate::types::kernel::reify::{Show, show};
use crate::types::kernel::step::Panic;
use crate::types::kernel::term::Term;
use alloc::{string::String, vec::Vec};
use frunk_core::hlist::{HCons, HNil};

/// A place in the user's code at which a step is noted.
pub enum Site {
    /// A function, and the names of its parameters.
    Call(&'static str, &'static [&'static str]),
    /// The keyword of a loop, its line, and the names of the variables that it uses.
    Turn(&'static str, u32, &'static [&'static str]),
    /// A function, a line, and the text before, between and after the values of a message.
    Panic(&'static str, u32, &'static [&'static str]),
}

/// A step that was noted.
pub struct Note {
    /// Its position among the sites.
    pub site: usize,
    /// How many calls it is inside.
    pub depth: usize,
    pub values: Vec<String>,
}

/// A log, with its values as text.
pub struct Record {
    pub sites: &'static [Site],
    /// Each has three counts, in this order: its calls, the turns of its loops, and those within methods.
    pub functions: &'static [&'static str],
    /// Unless the call was stopped.
    pub result: Option<String>,
    pub counts: Datum,
    /// How many steps were noted, and how many came before the window.
    pub noted: usize,
    pub start: usize,
    pub window: Vec<Note>,
    pub latest: Vec<Note>,
}

/// A list of values.
pub trait Values {
    fn each(texts: &mut Vec<String>);
}

impl Values for HNil {
    fn each(_: &mut Vec<String>) {}
}

impl<H: Show, T: Values> Values for HCons<H, T> {
    fn each(texts: &mut Vec<String>) {
        let mut text = String::new();
        H::__show_within(&mut text);
        texts.push(text);
        T::each(texts);
    }
}

/// A list of steps, the last first.
pub trait Notes {
    fn each(notes: &mut Vec<Note>);
}

impl Notes for HNil {
    fn each(_: &mut Vec<Note>) {}
}

fn number<N: Term>() -> usize {
    N::__DATUM.magnitude.map_or(usize::MAX, |n| n.try_into().unwrap_or(usize::MAX))
}

impl<At: Term, Depth: Term, V: Values, Earlier: Notes> Notes for HCons<(At, (Depth, V)), Earlier> {
    fn each(notes: &mut Vec<Note>) {
        Earlier::each(notes);
        let mut values = Vec::new();
        V::each(&mut values);
        notes.push(Note { site: number::<At>(), depth: number::<Depth>(), values });
    }
}

/// A result with its log.
pub trait Logged {
    fn record(sites: &'static [Site], functions: &'static [&'static str]) -> Record;
}

/// A limit has been met, and its site has the error.
impl<At: Reports> Logged for Panic<At> {
    fn record(_: &'static [Site], _: &'static [&'static str]) -> Record {
        unreachable!("no site reports without an error")
    }
}

impl<Result, IsRunning, Steps, Counts, N, Start, Window, Latest, Earlier> Logged
    for (Result, ((IsRunning, (Steps, (Counts, (N, Start)))), (Window, (Latest, Earlier))))
where
    Result: Show,
    IsRunning: Term,
    Counts: Term,
    N: Term,
    Start: Term,
    Window: Notes,
    Latest: Notes,
    Earlier: Notes,
{
    fn record(sites: &'static [Site], functions: &'static [&'static str]) -> Record {
        let (mut window, mut latest) = (Vec::new(), Vec::new());
        Window::each(&mut window);
        Earlier::each(&mut latest);
        Latest::each(&mut latest);
        let result = (!IsRunning::__DATUM.is_zero).then(show::<Result>);
        let (counts, noted, start) = (Counts::__DATUM, number::<N>(), number::<Start>());
        Record { sites, functions, result, counts, noted, start, window, latest }
    }
}

/// A promoted function that can be traced on these arguments, which are a tuple unless there is exactly one.
/// It is the bound for [`trace`](crate::trace::trace), and is not for implementing.
#[diagnostic::on_unimplemented(
    message = "cannot trace `{Self}` on `{Arguments}`",
    note = "write `#[promote(trace)]` on the function or its module, and give several arguments as a tuple"
)]
pub trait Traces<Arguments, Start = crate::types::kernel::numeral::tables::D0> {
    #[doc(hidden)]
    fn __record() -> Record;
}
