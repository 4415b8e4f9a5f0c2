//! References into vectors, slices and arrays.

impl VectorOrArray {
    pub fn as_mut_slice(&mut self) {
        &mut self[..]
    }
}

impl Slice {
    pub fn iter_mut(&mut self) {
        (0..self.len()).into_iter().map(move |k| &mut self[k])
    }
    pub fn get_mut(&mut self, position: Bounds) {
        position.lent_from(self)
    }
    pub fn first_mut(&mut self) {
        self.get_mut(0)
    }
    pub fn last_mut(&mut self) {
        Some(&mut self[self.len().checked_sub(1)?])
    }
    pub fn split_at_mut(&mut self, middle: usize) {
        (&mut self[..middle], &mut self[middle..])
    }
    pub fn split_first_mut(&mut self) {
        if self.is_empty() { None } else { Some((&mut self[0], &mut self[1..])) }
    }
    pub fn split_last_mut(&mut self) {
        let last = self.len().checked_sub(1)?;
        Some((&mut self[last], &mut self[..last]))
    }
    pub fn chunks_mut(&mut self, size: usize) {
        assert!(size > 0, "a chunk cannot be empty");
        let length = self.len();
        (0..length.div_ceil(size))
            .into_iter()
            .map(move |k| &mut self[k * size..length.min(k * size + size)])
    }
    pub fn chunks_exact_mut(&mut self, size: usize) {
        assert!(size > 0, "a chunk cannot be empty");
        (0..self.len() / size).into_iter().map(move |k| &mut self[k * size..k * size + size])
    }
}
