//! An iterator over a hash map or set. It has only the methods that cannot show its order. No
//! closure may change a variable, and each is called on every item.

impl IntoIterator {
    pub fn into_iter(self) -> Self {
        self
    }
}

impl ExactSizeIterator {
    pub fn len(&self) -> usize {
        types::Remaining(self)
    }
}

impl Iterator {
    pub fn copied(self) -> Self {
        self
    }
    pub fn cloned(self) {
        in_no_order(in_some_order(self).cloned())
    }
    pub fn map(self, f: fn(T) -> U) {
        types::Unspecified(true, f(types::Anything()));
        in_no_order(in_some_order(self).map(f))
    }
    pub fn filter(self, keep: fn(T) -> bool) {
        types::Unspecified(true, keep(types::Anything()));
        in_no_order(in_some_order(self).filter(keep))
    }
    pub fn filter_map(self, f: fn(T) -> Option<U>) {
        self.flat_map(f)
    }
    pub fn flat_map(self, f: fn(T) -> U) {
        self.map(f).flatten()
    }
    pub fn flatten(self) {
        in_no_order(in_some_order(self).flatten())
    }
    pub fn count(self) -> usize {
        in_some_order(self).count()
    }
    pub fn sum(self) -> T {
        in_some_order(self).fold(0, |sum, item| sum + item)
    }
    pub fn product(self) -> T {
        in_some_order(self).fold(1, |product, item| product * item)
    }
    /// Rust's takes `&mut self`, and would leave items that depend on the order. So it is understood
    /// only on an iterator that has just been made.
    pub fn any(&mut self, test: fn(T) -> bool) -> bool {
        types::Unspecified(true, test(types::Anything()));
        let items = from_fn(|| types::Next(self));
        items.filter(test).count() > 0
    }
    pub fn all(&mut self, test: fn(T) -> bool) -> bool {
        !self.any(|item| !test(item))
    }
    pub fn min(self) -> Option<T> {
        self.min_by(|a, b| a.cmp(b))
    }
    pub fn max(self) -> Option<T> {
        self.max_by(|a, b| a.cmp(b))
    }
    pub fn min_by_key(self, key: fn(T) -> U) -> Option<T> {
        self.min_by(|a, b| key(a).cmp(key(b)))
    }
    pub fn max_by_key(self, key: fn(T) -> U) -> Option<T> {
        self.max_by(|a, b| key(a).cmp(key(b)))
    }
    pub fn min_by(self, order: fn(T, T) -> Ordering) -> Option<T> {
        self.max_by(|a, b| order(a, b).reverse())
    }

    /// Which of several that tie is the last depends on the order.
    pub fn max_by(self, order: fn(T, T) -> Ordering) -> Option<T> {
        types::Unspecified(true, order(types::Anything(), types::Anything()));
        let (best, is_tied): (Option<T>, bool) = (None, false);
        for item in in_some_order(self) {
            match best.map_or(Less, |best| order(best, item)) {
                Less => (best, is_tied) = (Some(item), false),
                Equal => is_tied |= !types::Same(best, Some(item)),
                Greater => {}
            }
        }
        assert!(
            !is_tied,
            "cannot promote a tie among the items of a `HashMap` or a `HashSet`: which of them wins is not fixed"
        );
        best
    }
    #[waits]
    pub fn collect(self) -> U {
        U::from_items_in_some_order(in_some_order(self))
    }
}
