//! `FromStr` for each type.

use super::token::is_blank;
use super::{Form, ParseError, Parsed, Readable, Syntax, expression, pasted, read, rows_from};
use crate::values::numbers::meter::Meter;
use crate::values::{
    CommutativeRing, Complex, Cube, Error, Fraction, Ideal, Integer, Matrix, Mod, Palette, Peano,
    PeanoInteger, Polynomial, Quaternion, Size, Square,
};
use alloc::string::ToString;
use alloc::{format, vec::Vec};
use core::str::FromStr;

macro_rules! from_str {
    ($([$($generics:tt)*] $type:ty;)+) => {$(
        impl<$($generics)*> FromStr for $type where Self: Readable {
            type Err = ParseError;
            fn from_str(text: &str) -> Parsed<Self> {
                read(&expression(text)?, &Meter::default())
            }
        }
    )+};
}

from_str! {
    [] Integer;
    [] Peano;
    [] PeanoInteger;
    [M] Mod<M>;
    [R] Fraction<R>;
    [R] Complex<R>;
    [R] Quaternion<R>;
    [R] Polynomial<R>;
}

/// The matrix that a list denotes. A list of anything but lists is one row.
pub fn read_matrix<T>(
    syntax: &Syntax,
    mut entry: impl FnMut(&Syntax) -> Parsed<T>,
) -> Parsed<Matrix<T>> {
    fn items(syntax: &Syntax) -> Option<&[Syntax]> {
        if let Form::List(items) = &syntax.form { Some(items) } else { None }
    }
    let outer = items(syntax).ok_or_else(|| syntax.unexpected("a matrix"))?;
    let rows = if outer.first().is_none_or(|first| items(first).is_some()) {
        outer
    } else {
        core::slice::from_ref(syntax)
    };
    let mut read_row = |row: &Syntax| {
        items(row).ok_or_else(|| row.unexpected("a row"))?.iter().map(&mut entry).collect()
    };
    Matrix::from_rows(rows.iter().map(&mut read_row).collect::<Parsed<Vec<Vec<T>>>>()?).map_err(
        |error| {
            let culprit = if let Error::Ragged { row, .. } = error { &rows[row] } else { syntax };
            ParseError::new(culprit.position, error.to_string())
        },
    )
}

/// Rows in brackets, bare rows as a spreadsheet gives them, or what another program prints. A
/// heading is skipped only if it cannot be read as entries.
impl<T: Readable> FromStr for Matrix<T> {
    type Err = ParseError;
    fn from_str(text: &str) -> Parsed<Self> {
        let meter = Meter::default();
        let matrix = |syntax: &Syntax| read_matrix(syntax, |entry| read(entry, &meter));
        let as_written = rows_from(text, 0, usize::MAX).and_then(|syntax| matrix(&syntax));
        as_written.or_else(|error| matrix(&pasted(text, usize::MAX).ok_or(error)??.syntax))
    }
}

impl<T: Readable, N: Size> FromStr for Square<T, N> {
    type Err = ParseError;
    fn from_str(text: &str) -> Parsed<Self> {
        text.parse::<Matrix<T>>()?.try_into().map_err(|error| ParseError::because(0, error))
    }
}

/// `<2, 3>` or `⟨2, 3⟩`.
impl<R: Readable + CommutativeRing> FromStr for Ideal<R> {
    type Err = ParseError;
    fn from_str(text: &str) -> Parsed<Self> {
        let (syntax, meter) = (expression(text)?, Meter::default());
        let Form::Ideal(generators) = &syntax.form else {
            return Err(syntax.unexpected("an ideal, such as `<2, 3>`"));
        };
        generators.iter().map(|a| read(a, &meter)).collect::<Parsed<Vec<R>>>().map(Self::new)
    }
}

/// The colour with this name, in any letter case if that leaves no doubt.
pub fn colour<P: Palette>(text: &str) -> Parsed<P> {
    let (text, names) =
        (text.trim_matches(is_blank), Vec::from_iter(P::COLOURS.iter().map(P::to_string)));
    let alike = Vec::from_iter((0..names.len()).filter(|&k| names[k].eq_ignore_ascii_case(text)));
    let found = names
        .iter()
        .position(|name| name == text)
        .or(alike.first().copied().filter(|_| alike.len() == 1));
    let expected = || format!("one of the colours {}", names.join(", "));
    found
        .map(|k| P::COLOURS[k])
        .ok_or_else(|| ParseError::expected(0, &expected(), &format!("`{text}`")))
}

/// Six characters, or six names with `-`, commas or spaces between them.
impl<C: FromStr> FromStr for Cube<C> {
    type Err = ParseError;
    fn from_str(text: &str) -> Parsed<Self> {
        let mut names: Vec<&str> = text
            .split(|c| is_blank(c) || c == '-' || c == ',')
            .filter(|name| !name.is_empty())
            .collect();
        if let [word] = names[..] {
            names = word.split_inclusive(|_| true).collect();
        }
        let position = |name: &str| name.as_ptr().addr() - text.as_ptr().addr();
        let face = |&name: &&str| {
            let colour =
                name.parse().ok().filter(|_| name.chars().all(|c| c.is_alphanumeric() || c == '_'));
            colour.ok_or_else(|| {
                ParseError::expected(position(name), "a colour", &format!("`{name}`"))
            })
        };
        let faces = names.iter().map(face).collect::<Parsed<Vec<C>>>()?;
        let end = names.get(6).map_or(text.len(), |name| position(name));
        faces
            .try_into()
            .map(Self)
            .map_err(|_| ParseError::expected(end, "six faces", &names.len().to_string()))
    }
}
