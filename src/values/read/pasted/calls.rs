//! What is wrapped round the rows: `array([[1.+2.j]], dtype=complex64)`, `Matrix(1, 1, [[I]])`,
//! `MatrixForm[{{I}}]` and `Float32[1.0f-5]`.

use super::Sheet;
use super::prompts::Program;
use super::spellings::is_whole;
use crate::values::read::token::{is_blank, is_line_break};
use alloc::vec::Vec;

const WRAPPERS: [&str; 8] = [
    "array",
    "Mat",
    "matrix",
    "tensor",
    "Matrix",
    "ImmutableMatrix",
    "MutableDenseMatrix",
    "ImmutableDenseMatrix",
];

/// Whether the bracket that the text begins with is closed within it.
fn is_several(text: &str) -> bool {
    let mut depth = 0;
    text.chars().any(|c| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        depth == 0
    })
}

/// `Int8`, `ComplexF64` or `Rational{BigInt}`.
fn is_julia_type(text: &str) -> bool {
    let stem =
        text.split('{').next().unwrap_or(text).trim_end_matches(|c: char| c.is_ascii_digit());
    let is_plain = ["Any", "Bool", "BigInt", "BigFloat"].contains(&text);
    let is_sized =
        stem != text && ["Int", "UInt", "Float", "Complex", "ComplexF", "Rational"].contains(&stem);
    is_plain || (is_sized && text.ends_with(|c: char| c.is_ascii_digit() || c == '}'))
}

impl Sheet {
    pub(super) fn calls(&mut self) {
        self.matrix_form();
        let (Some(open), Some(close)) = (self.text.find('['), self.text.rfind(']')) else { return };
        let before = self.text[..open].trim_matches(is_blank);
        let (call, arguments) = before.split_once('(').unwrap_or(("", ""));
        // Maple gives the size first.
        let size = arguments.strip_suffix(',').and_then(|both| both.split_once(','));
        let size = size
            .and_then(|(rows, cols)| Some((rows.trim().parse().ok()?, cols.trim().parse().ok()?)));
        let name = call.rsplit('.').next().filter(|name| WRAPPERS.contains(name));
        let name =
            name.filter(|&name| arguments.is_empty() || (name == "Matrix" && size.is_some()));
        let after = self.text[close + 1..].trim_matches(is_blank);
        // Only keywords, such as `dtype`, may follow the rows.
        let is_closed = after == ")"
            || (after.starts_with(',')
                && after.contains('=')
                && after.ends_with(')')
                && !after.contains('['));
        // Maxima's `matrix([1, 2], [3, 4])` is in the grammar.
        let is_call = name.is_some() && is_closed && !is_several(&self.text[open..close]);
        let has_capital_unit = name.is_some_and(|name| name.contains("Mat"));
        let is_julias = after.is_empty() && is_julia_type(before);
        let is_alone = before.is_empty() && after.is_empty();
        if !is_call && !is_julias && !is_alone {
            return;
        }
        self.program = if is_julias { Program::Julia } else { self.program };
        self.size = self.size.or(size.map(|size| (size, open)));
        self.blank(0..open);
        self.blank(close + 1..self.text.len());
        self.unwrap_rows();
        if has_capital_unit {
            self.imaginary_unit("I", is_whole);
        } else if (is_call || self.text.contains('.')) && self.numpy_complex().is_some() {
            self.imaginary_unit("j", |_, _| true);
        }
    }

    /// Mathematica's `MatrixForm[…]` and `… // MatrixForm`.
    fn matrix_form(&mut self) {
        let text = self.text.trim_matches(is_blank);
        let called = text.strip_prefix("MatrixForm[").and_then(|rest| rest.strip_suffix(']'));
        let piped =
            text.strip_suffix("MatrixForm").and_then(|rest| rest.trim_end().strip_suffix("//"));
        if let Some(rows) = called.or(piped).map(|rows| self.place(rows)) {
            self.program = Program::Mathematica;
            self.blank(0..rows.start);
            self.blank(rows.end..self.text.len());
        }
    }

    /// NumPy continues a long row on the next line.
    fn unwrap_rows(&mut self) {
        let mut depth = 0;
        let join = |c: char| {
            depth += i32::from(c == '[') - i32::from(c == ']');
            if depth == 2 && c.is_ascii() && is_line_break(c) { ' ' } else { c }
        };
        if !self.text.contains([',', ';']) {
            self.text = self.text.chars().map(join).collect();
        }
    }

    /// Gives `Some` if every entry is like `1.5+2.j`. Then the spaces that NumPy pads the
    /// real part with are moved before it.
    fn numpy_complex(&mut self) -> Option<()> {
        let is_number = |text: &str| !text.contains(char::is_alphabetic) || text.contains('e');
        let is_float = |text: &str| is_number(text) && text.parse::<f64>().is_ok();
        let (mut moves, mut done) = (Vec::new(), 0);
        let is_separator = |c| is_blank(c) || "[],".contains(c);
        for (place, _) in self.text.match_indices('j') {
            let entry = self.text[done..place].trim_start_matches(is_separator);
            let mut signs = entry.match_indices(['+', '-']).map(|found| found.0);
            let sign = signs.find(|&k| k > 0 && !entry[..k].ends_with('e'))?;
            let (real, imaginary) = (entry[..sign].trim_end(), &entry[sign..]);
            (is_float(real) && is_float(imaginary)).then_some(())?;
            moves.push((self.place(&entry[..sign]), real.len()));
            done = place + 1;
        }
        self.text[done..].chars().all(is_separator).then_some(())?;
        for (range, length) in moves {
            let moved = alloc::format!("{:>1$}", &self.text[range.start..][..length], range.len());
            self.overwrite(range, &moved);
        }
        Some(())
    }
}
