//! A range that is written as an argument: its start if it has one, its end likewise, and whether
//! it includes that.

impl Everything {
    /// The first position and the first past it, in a list of this length.
    fn within(self, length: usize) -> Range<usize> {
        let (start, end, is_included): (Option<usize>, Option<usize>, bool) = self;
        start.unwrap_or(0)..end.map_or(length, |end| end + usize::from(is_included))
    }
    fn picked_from(self, list: [U]) {
        self.within(list.len()).picked_from(list)
    }
    fn lent_from(self, list: &mut [U]) {
        let (start, end) = self.within(list.len()).ends();
        if start <= end && end <= list.len() { Some(&mut list[start..end]) } else { None }
    }
}
