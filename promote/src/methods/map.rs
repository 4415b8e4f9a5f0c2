//! What `BTreeMap` and `HashMap` share. Either is the list of its pairs, in the order of their keys.

impl Everything {
    pub fn from(items: U) -> Self {
        items.into_iter().collect()
    }
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
    fn from_items(items: impl Iterator<Item = (T, X)>) -> Self {
        let map = Self::new();
        for (key, value) in items {
            map.insert(key, value);
        }
        map
    }
    fn from_items_in_some_order(items: impl Iterator<Item = (T, X)>) -> Self {
        let map = Self::new();
        for (key, value) in items {
            let is_alike = map.insert(key, value).is_none_or(|old| types::Same(old, value));
            assert!(
                is_alike,
                "cannot promote collecting two values for one key, in an order that Rust does not fix"
            );
        }
        map
    }
}

impl IntoIterator {
    pub fn into_iter(self) {
        self.arranged(self.pairs().into_iter())
    }
}

impl Map {
    fn pairs(&self) -> Vec<(T, X)> {
        types::Retype(self)
    }
    fn pairs_mut(&mut self) -> &mut Vec<(T, X)> {
        types::Recast(self)
    }

    /// Where a key is or would be, and whether it is there.
    fn position(&self, key: &T) -> (usize, bool) {
        let k: usize = types::Rank(self, key, true);
        let pair: (T, X) = types::Item(self, k);
        (k, (k < self.len()) & types::Same(pair.0, key))
    }
    pub fn new() -> Self {
        default_value()
    }
    pub fn len(&self) -> usize {
        types::Len(self)
    }
    pub fn is_empty(&self) -> bool {
        self.pairs().is_empty()
    }
    pub fn clear(&mut self) {
        *self = default_value();
    }
    pub fn contains_key(&self, key: &T) -> bool {
        self.position(key).1
    }
    pub fn get(&self, key: &T) -> Option<X> {
        let (k, is_there) = self.position(key);
        let pair: (T, X) = types::Item(self, k);
        is_there.then_some(pair.1)
    }
    pub fn get_mut(&mut self, key: &T) {
        let (k, is_there) = self.position(key);
        if is_there { Some(&mut self.pairs_mut()[k].1) } else { None }
    }
    pub fn insert(&mut self, key: T, value: X) -> Option<X> {
        let (k, is_there) = self.position(key);
        if is_there {
            return Some(replace(&mut self.pairs_mut()[k].1, value));
        }
        *self = types::Inserted(*self, k, (key, value));
        None
    }
    pub fn remove(&mut self, key: &T) -> Option<X> {
        let value = self.get(key)?;
        *self = types::Removed(*self, self.position(key).0);
        Some(value)
    }
    pub fn entry(&mut self, key: T) -> Entry<T, X> {
        types::Recast((self, key))
    }
    pub fn extend(&mut self, items: U) {
        let more: Self = items.into_iter().collect();
        for (key, value) in more.pairs() {
            self.insert(key, value);
        }
    }
    pub fn retain(&mut self, keep: fn(T, &mut X) -> bool) {
        let (key, value): (T, X) = types::Anything();
        types::Unspecified(self.is_hashed(), keep(key, &mut value), value);
        let kept: Vec<(T, X)> = [];
        for (key, value) in self.pairs() {
            if keep(key, &mut value) {
                kept.push((key, value));
            }
        }
        *self = types::Retype(kept);
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn iter_mut(&mut self) {
        self.arranged(self.pairs_mut().iter_mut().map(|pair| (pair.0, &mut pair.1)))
    }
    pub fn keys(&self) {
        self.into_keys()
    }
    pub fn values(&self) {
        self.into_values()
    }
    pub fn values_mut(&mut self) {
        self.arranged(self.pairs_mut().iter_mut().map(|pair| &mut pair.1))
    }
    pub fn into_keys(self) {
        self.into_iter().map(|pair| pair.0)
    }
    pub fn into_values(self) {
        self.into_iter().map(|pair| pair.1)
    }
}
