//! A range is the pair of its first number and the first past it. Its other methods are its
//! iterator's.

impl Clone {
    pub fn clone(&self) -> Self {
        types::Clone(self)
    }
}

impl Ranges {
    fn ends(&self) -> (T, T) {
        types::Retype(self)
    }
    pub fn contains(&self, n: &T) -> bool {
        let (start, end) = self.ends();
        start <= n && n < end
    }
    fn within(self, _: usize) -> Self {
        self
    }
    fn picked_from(self, list: [U]) -> Option<[U]> {
        let (start, end): (usize, usize) = self.ends();
        (start <= end && end <= list.len()).then(|| list[start..end])
    }

    /// The numbers between the two halves of Unicode are no characters.
    fn letters(self) {
        let (start, end) = self.ends();
        (u32::from(start)..u32::from(end)).into_iter().filter_map(char::from_u32)
    }
    pub fn is_empty(&self) -> bool {
        let (start, end) = self.ends();
        start >= end
    }
}

impl ExactSizeIterator {
    pub fn len(&self) -> usize {
        let (start, end) = self.ends();
        if start < end { types::Magnitude(end - start) } else { 0 }
    }
}

impl IntoIterator {
    pub fn into_iter(self) {
        let (start, end) = self.ends();
        types::Iterator(
            || {
                if start < end {
                    let n = start;
                    start += 1;
                    Some(n)
                } else {
                    None
                }
            },
            || {
                if start < end {
                    end -= 1;
                    Some(end)
                } else {
                    None
                }
            },
            || range(start, end).len(),
        )
    }

    /// The iterator that leaves in the range what it has not taken.
    fn iter_mut(&mut self) {
        types::Iterator(
            || {
                let (start, end) = self.ends();
                (start < end).then(|| {
                    *self = range(start + 1, end);
                    start
                })
            },
            || {
                let (start, end) = self.ends();
                (start < end).then(|| {
                    *self = range(start, end - 1);
                    end - 1
                })
            },
            || self.len(),
        )
    }
}
