//! Why the command stops, and what it writes.

use std::io::{self, Write};
use std::process::ExitCode;
use tyalg::values::{Error, ParseError};
use unicode_width::UnicodeWidthStr;

pub type Outcome<T> = Result<T, Failure>;

#[derive(Clone, Debug)]
pub enum Failure {
    /// The mathematics has no answer.
    NoAnswer(String),
    /// The input cannot be read, or is past a limit. It may have a place in the text.
    Input(String, Option<usize>),
    /// The type level cannot do this, though the mirror may.
    Beyond(String),
    /// The levels disagree, or the compiler cannot be run.
    Tool(String),
    /// Nobody is reading standard output any more.
    ClosedPipe,
}

impl Failure {
    pub fn input(message: impl Into<String>) -> Self {
        Self::Input(message.into(), None)
    }

    pub fn beyond(what: impl Into<String>) -> Self {
        Self::Beyond(what.into())
    }

    /// Gives an error about the input a place, unless it has one.
    pub fn at(self, position: usize) -> Self {
        match self {
            Self::Input(message, place) => Self::Input(message, place.or(Some(position))),
            other => other,
        }
    }

    /// Writes the place out, as the line of `text` with a caret under it.
    pub fn within(self, text: &str) -> Self {
        let Self::Input(message, Some(position)) = self else { return self };
        let (before, after) = text.split_at_checked(position).unwrap_or((text, ""));
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let left: Vec<char> = before
            .chars()
            .rev()
            .take_while(|c| !"\r\n".contains(*c))
            .take(60)
            .map(visible)
            .collect();
        let left: String = left.into_iter().rev().collect();
        let right: String =
            after.chars().take_while(|c| !"\r\n".contains(*c)).take(30).map(visible).collect();
        let line = if text.trim_end().contains('\n') {
            format!("line {}: ", before.matches('\n').count() + 1)
        } else {
            String::new()
        };
        Self::input(format!("{line}{message}\n  {left}{right}\n  {}^", " ".repeat(left.width())))
    }

    pub fn report(self) -> ExitCode {
        let (status, message) = match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::NoAnswer(message) => (1, message),
            Self::Input(message, _) => (2, message),
            Self::Beyond(what) => {
                (2, format!("this is beyond the type level: {what}; try `--on values`"))
            }
            Self::Tool(message) => (3, message),
        };
        remark(&format!("error: {message}"));
        status.into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::TooLarge { .. } | Error::Ragged { .. } | Error::Undecided => {
                Self::input(error.to_string())
            }
            _ => Self::NoAnswer(error.to_string()),
        }
    }
}

impl From<ParseError> for Failure {
    fn from(error: ParseError) -> Self {
        error
            .cause()
            .map_or_else(|| Self::input(error.message()), |cause| cause.clone().into())
            .at(error.position())
    }
}

/// Writes to standard output.
pub fn print(bytes: impl AsRef<[u8]>) -> Outcome<()> {
    let mut out = io::stdout().lock();
    out.write_all(bytes.as_ref()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Tool(format!("cannot write the result: {error}")),
    })
}

/// Writes a line to standard error. If that is closed there is nobody to tell.
pub fn remark(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
