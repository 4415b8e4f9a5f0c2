//! What only `BTreeMap` and `BTreeSet` have.

impl Ordered {
    fn arranged(&self, items: U) -> U {
        items
    }
    fn is_hashed(&self) -> bool {
        false
    }
    pub fn first(&self) {
        self.into_iter().next()
    }
    pub fn last(&self) {
        self.into_iter().back()
    }
    pub fn first_key_value(&self) {
        self.first()
    }
    pub fn last_key_value(&self) {
        self.last()
    }
    pub fn pop_first(&mut self) {
        let first = self.first()?;
        *self = types::Removed(*self, 0_usize);
        Some(first)
    }
    pub fn pop_last(&mut self) {
        let last = self.last()?;
        *self = types::Removed(*self, self.len() - 1);
        Some(last)
    }
    pub fn range(&self, keys: Bounds) {
        let (first, last, is_included): (Option<T>, Option<T>, bool) = keys;
        assert!(
            first.zip(last).is_none_or(|(a, b)| a <= b),
            "cannot promote a range of keys that starts after its end"
        );
        let start = first.map_or(0, |key| self.position(key).0);
        let end = last
            .map(|key| self.position(key))
            .map_or(self.len(), |(k, is_there)| k + usize::from(is_there & is_included));
        let part: Self = types::From(types::UpTo(self, end), start);
        part.into_iter()
    }
}
