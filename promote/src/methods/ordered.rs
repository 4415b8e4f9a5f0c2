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
    pub fn range(&self, keys: Range<T>) {
        let (start, end) = keys.ends();
        assert!(
            start < end,
            "cannot promote an empty or backward range of keys: test for it first"
        );
        let (start, end) = (self.position(start).0, self.position(end).0);
        let part: Self = types::From(types::UpTo(self, end), start);
        part.into_iter()
    }
}
