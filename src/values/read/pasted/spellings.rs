//! A program's own ways to write a number. They are taken only where its prompt or its wrapper
//! shows which program it is. Elsewhere the grammar refuses them.

use super::Sheet;
use super::prompts::Program;
use crate::values::read::token::{continues_name, is_blank};
use alloc::{format, vec::Vec};

impl Sheet {
    pub(super) fn spellings(&mut self) {
        let is_digit = |c: char| c.is_ascii_digit();
        let is_exponent = |after: &str| after.trim_start_matches(['+', '-']).starts_with(is_digit);
        let ends_number = |before: &str| {
            let stem = before.trim_end_matches(|c| is_digit(c) || c == '.');
            stem.len() < before.len() && !stem.ends_with(continues_name)
        };
        match self.program {
            Program::Julia => {
                self.respell("f", "e", |before, after| ends_number(before) && is_exponent(after));
                self.imaginary_unit("im", |before, after| {
                    (ends_number(before) || !before.ends_with(continues_name))
                        && !after.starts_with(continues_name)
                });
                self.respell("//", "/", |_, _| true);
                // A zero that the matrix's type implies.
                self.respell("⋅", "0", |before, _| before.ends_with(is_blank));
            }
            Program::Pari => {
                self.respell(" E", "e", |before, after| {
                    before.trim_end_matches(is_digit).ends_with('.') && is_exponent(after)
                });
                self.imaginary_unit("I", is_whole);
            }
            Program::Mathematica => {
                self.respell("*^", "e", |before, after| ends_number(before) && is_exponent(after));
                // Commas separate the entries, so a space between operands is a product.
                if self.text.contains('{') {
                    self.respell(" ", "*", |before, after| {
                        before.ends_with(|c| continues_name(c) || ".)".contains(c))
                            && after.starts_with(|c| continues_name(c) || c == '(')
                    });
                }
                self.imaginary_unit("I", is_whole);
            }
            Program::Maxima => self.imaginary_unit("%i", is_whole),
            Program::Maple => self.imaginary_unit("I", is_whole),
            Program::Other => {}
        }
    }

    /// Replaces the text wherever what is before it and after it pass the test, and says whether it did.
    /// The rest of the word moves up, so that no space comes into it.
    fn respell(&mut self, theirs: &str, ours: &str, test: impl Fn(&str, &str) -> bool) -> bool {
        let found = self.text.match_indices(theirs).map(|found| found.0);
        let places = Vec::from_iter(
            found.filter(|&k| test(&self.text[..k], &self.text[k + theirs.len()..])),
        );
        for &place in places.iter().rev() {
            let rest = &self.text[place + theirs.len()..];
            let word = rest.split(|c| is_blank(c) || ",;[]{}".contains(c)).next().unwrap_or(rest);
            self.overwrite(place..place + theirs.len() + word.len(), &format!("{ours}{word}"));
        }
        !places.is_empty()
    }

    pub(super) fn imaginary_unit(&mut self, theirs: &str, test: impl Fn(&str, &str) -> bool) {
        if self.respell(theirs, "i", test) {
            self.notes.push(format!("read `{theirs}` as the imaginary unit"));
        }
    }
}

/// Whether what stands between these is no part of a longer name.
pub fn is_whole(before: &str, after: &str) -> bool {
    !before.ends_with(continues_name) && !after.starts_with(continues_name)
}
