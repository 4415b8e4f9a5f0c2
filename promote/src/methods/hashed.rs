//! What only `HashMap` and `HashSet` have.

impl Everything {
    fn arranged(&self, items: U) {
        in_no_order(items)
    }
    fn is_hashed(&self) -> bool {
        true
    }
    pub fn with_capacity(_: usize) -> Self {
        default_value()
    }
}
