//! What Python prints: `array([[1.+2.j]], dtype=complex64)` and `Matrix([[I]])`.

use super::Sheet;
use crate::values::read::token::{continues_name, is_blank, is_line_break};
use alloc::vec::Vec;

const WRAPPERS: [&str; 7] = [
    "array",
    "matrix",
    "tensor",
    "Matrix",
    "ImmutableMatrix",
    "MutableDenseMatrix",
    "ImmutableDenseMatrix",
];

impl Sheet {
    pub(super) fn calls(&mut self) {
        let (Some(open), Some(close)) = (self.text.find('['), self.text.rfind(']')) else { return };
        let before = self.text[..open].trim_matches(is_blank);
        let name = before
            .strip_suffix('(')
            .map(|call| call.rsplit('.').next().unwrap_or(call))
            .filter(|name| WRAPPERS.contains(name));
        let after = self.text[close + 1..].trim_matches(is_blank);
        // Only keywords, such as `dtype`, may follow the rows.
        let is_closed = after == ")"
            || (after.starts_with(',')
                && after.contains('=')
                && after.ends_with(')')
                && !after.contains('['));
        let is_sympy = name.is_some_and(|name| name.contains("Matrix"));
        let is_call = name.is_some() && is_closed;
        let is_alone = before.is_empty() && after.is_empty();
        if !is_call && !is_alone {
            return;
        }
        self.blank(0..open);
        self.blank(close + 1..self.text.len());
        self.unwrap_rows();
        if is_sympy {
            self.imaginary_unit('I', &self.lone('I'));
        } else if (is_call || self.text.contains('.'))
            && let Some(places) = self.numpy_complex()
        {
            self.imaginary_unit('j', &places);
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

    /// Where the letter is a whole name.
    fn lone(&self, letter: char) -> Vec<usize> {
        let words = self.text.split(|c| !continues_name(c));
        words.filter(|word| word.chars().eq([letter])).map(|word| self.place(word).start).collect()
    }

    fn imaginary_unit(&mut self, letter: char, places: &[usize]) {
        places.iter().for_each(|&place| self.overwrite(place..place + 1, "i"));
        if !places.is_empty() {
            self.notes.push(alloc::format!("read `{letter}` as the imaginary unit"));
        }
    }

    /// The place of each `j`, if every entry is like `1.5+2.j`. The spaces that NumPy pads the
    /// real part with are moved before it.
    fn numpy_complex(&mut self) -> Option<Vec<usize>> {
        let is_number = |text: &str| !text.contains(char::is_alphabetic) || text.contains('e');
        let is_float = |text: &str| is_number(text) && text.parse::<f64>().is_ok();
        let (mut places, mut moves, mut done) = (Vec::new(), Vec::new(), 0);
        let is_separator = |c| is_blank(c) || "[],".contains(c);
        for (place, _) in self.text.match_indices('j') {
            let entry = self.text[done..place].trim_start_matches(is_separator);
            let mut signs = entry.match_indices(['+', '-']).map(|found| found.0);
            let sign = signs.find(|&k| k > 0 && !entry[..k].ends_with('e'))?;
            let (real, imaginary) = (entry[..sign].trim_end(), &entry[sign..]);
            (is_float(real) && is_float(imaginary)).then_some(())?;
            moves.push((self.place(&entry[..sign]), real.len()));
            places.push(place);
            done = place + 1;
        }
        self.text[done..].chars().all(is_separator).then_some(())?;
        for (range, length) in moves {
            let moved = alloc::format!("{:>1$}", &self.text[range.start..][..length], range.len());
            self.overwrite(range, &moved);
        }
        Some(places)
    }
}
