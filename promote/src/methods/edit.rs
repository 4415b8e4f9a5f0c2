//! Vectors, slices and arrays, as they are changed.

impl Vector {
    pub fn push(&mut self, item: T) {
        *self = types::Pushed(*self, item);
    }
    pub fn pop(&mut self) -> Option<T> {
        let (last, rest) = self.split_last()?;
        *self = rest;
        Some(last)
    }
    pub fn insert(&mut self, k: usize, item: T) {
        *self = [self[..k], [item], self[k..]].joined();
    }
    pub fn remove(&mut self, k: usize) -> T {
        let item = self[k];
        *self = [self[..k], self[k + 1..]].joined();
        item
    }
    pub fn drain(&mut self, positions: Bounds) {
        let (start, end) = positions.within(self.len()).ends();
        let taken = self[start..end];
        *self = [self[..start], self[end..]].joined();
        taken.into_iter()
    }
    pub fn swap_remove(&mut self, k: usize) -> T {
        let item = self[k];
        self[k] = self[self.len() - 1];
        self.pop();
        item
    }
    pub fn resize(&mut self, length: usize, item: T) {
        self.truncate(length);
        *self = [*self, vec![item; length - self.len()]].joined();
    }
    pub fn clear(&mut self) {
        *self = [];
    }
    pub fn truncate(&mut self, length: usize) {
        *self = self[..length.min(self.len())];
    }
    pub fn split_off(&mut self, k: usize) -> Self {
        let rest = self[k..];
        *self = self[..k];
        rest
    }
    pub fn extend(&mut self, items: U) {
        let items: Vec<T> = items.into_iter().collect();
        *self = [*self, items].joined();
    }
    pub fn extend_from_slice(&mut self, items: &[T]) {
        *self = [*self, items.clone()].joined();
    }
    pub fn append(&mut self, other: &mut Self) {
        (*self, *other) = ([*self, *other].joined(), []);
    }
    pub fn retain(&mut self, keep: fn(T) -> bool) {
        *self = self.iter().filter(keep).collect();
    }
    pub fn retain_mut(&mut self, keep: fn(&mut T) -> bool) {
        let kept: Self = [];
        for item in *self {
            if keep(&mut item) {
                kept.push(item);
            }
        }
        *self = kept;
    }
    pub fn reserve(&mut self, _: usize) {}
    pub fn shrink_to_fit(&mut self) {}
    pub fn dedup(&mut self) {
        let last = None;
        self.retain(|x| replace(&mut last, Some(x)) != Some(x));
    }
    pub fn dedup_by_key(&mut self, key: fn(&mut T) -> U) {
        let kept: Self = [];
        for item in *self {
            if kept.is_empty() || key(&mut item) != key(kept.last_mut().unwrap()) {
                kept.push(item);
            }
        }
        *self = kept;
    }
}

impl Slice {
    pub fn swap(&mut self, j: usize, k: usize) {
        (self[j], self[k]) = (self[k], self[j]);
    }
    pub fn copy_from_slice(&mut self, items: &[T]) {
        assert!(self.len() == items.len(), "cannot copy from a slice of another length");
        *self = items;
    }
    pub fn clone_from_slice(&mut self, items: &[T]) {
        self.copy_from_slice(items.clone());
    }
    pub fn copy_within(&mut self, positions: Bounds, to: usize) {
        let (start, end) = positions.within(self.len()).ends();
        let items = self[start..end];
        *self = [self[..to], items, self[to + items.len()..]].joined();
    }
    pub fn fill(&mut self, item: T) {
        *self = vec![item; self.len()];
    }
    pub fn reverse(&mut self) {
        *self = types::Backwards(*self);
    }
    pub fn rotate_left(&mut self, k: usize) {
        *self = [self[k..], self[..k]].joined();
    }
    pub fn rotate_right(&mut self, k: usize) {
        self.rotate_left(self.len() - k);
    }
    pub fn sort(&mut self) {
        *self = types::Ascending(*self);
    }
    pub fn sort_unstable(&mut self) {
        *self = types::AscendingUnstably(*self);
    }
    pub fn sort_unstable_by(&mut self, order: fn(T, T) -> Ordering) {
        self.sort_by(|a, b| order(a, b));
        let is_fixed = self
            .windows(2)
            .all(|pair| order(pair[0], pair[1]).is_lt() || types::Same(pair[0], pair[1]));
        assert!(
            is_fixed,
            "cannot promote an unstable sort of different items that tie: use the stable sort"
        );
    }
    pub fn sort_unstable_by_key(&mut self, key: fn(T) -> U) {
        self.sort_unstable_by(|a, b| key(a).cmp(key(b)));
    }
    pub fn sort_by_cached_key(&mut self, key: fn(T) -> U) {
        self.sort_by_key(key);
    }
    pub fn sort_by_key(&mut self, key: fn(T) -> U) {
        self.sort_by(|a, b| key(a).cmp(key(b)));
    }

    /// As Rust sorts a short slice: each item moves left while it is less than the one before it.
    pub fn sort_by(&mut self, order: fn(T, T) -> Ordering) {
        types::Unspecified(self.len() > 1, order(types::Anything(), types::Anything()));
        let last_first: Self = [];
        for item in *self {
            let k = last_first.iter().take_while(|before| order(item, before).is_lt()).count();
            last_first.insert(k, item);
        }
        *self = types::Backwards(last_first);
    }
}
