//! A closure, as what a text is searched for.

impl Everything {
    /// Where a match that starts at this byte ends.
    fn matched_at(&self, bytes: [u8], k: usize) -> Option<usize> {
        types::Unspecified(true, self(' '));
        let (letter, end) = letter_at(bytes, k)?;
        self(letter).then_some(end)
    }
}
