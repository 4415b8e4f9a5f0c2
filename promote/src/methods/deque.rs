//! `VecDeque`. It is a list, which becomes a rope once it is changed anywhere but at its ends.

impl Everything {
    pub fn from(items: U) -> Self {
        items.into_iter().collect()
    }
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
    fn from_items(items: impl Iterator<Item = T>) -> Self {
        types::Retype(Vec::from_items(items))
    }
}

impl IntoIterator {
    pub fn into_iter(self) -> impl Iterator<Item = T> {
        types::Items(self)
    }
}

impl Deque {
    fn items(&self) -> Vec<T> {
        types::Retype(self)
    }
    fn items_mut(&mut self) -> &mut Vec<T> {
        types::Recast(self)
    }
    pub fn new() -> Self {
        default_value()
    }
    pub fn with_capacity(_: usize) -> Self {
        default_value()
    }
    pub fn len(&self) -> usize {
        types::Len(self)
    }
    pub fn is_empty(&self) -> bool {
        self.items().is_empty()
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn iter_mut(&mut self) {
        self.items_mut().iter_mut()
    }
    pub fn contains(&self, item: &T) -> bool {
        self.items().contains(item)
    }
    pub fn get(&self, k: usize) {
        self.items().get(k)
    }
    pub fn get_mut(&mut self, k: usize) {
        self.items_mut().get_mut(k)
    }
    pub fn front(&self) {
        self.items().first()
    }
    pub fn front_mut(&mut self) {
        self.items_mut().first_mut()
    }
    pub fn back(&self) {
        self.items().last()
    }
    pub fn back_mut(&mut self) {
        self.items_mut().last_mut()
    }
    pub fn push_back(&mut self, item: T) {
        self.items_mut().push(item);
    }
    pub fn push_front(&mut self, item: T) {
        self.insert(0, item);
    }
    pub fn pop_back(&mut self) -> Option<T> {
        self.items_mut().pop()
    }
    pub fn pop_front(&mut self) -> Option<T> {
        let (first, rest) = self.items().split_first()?;
        *self = types::Retype(rest);
        Some(first)
    }
    pub fn insert(&mut self, k: usize, item: T) {
        let length = self.len();
        assert!(k <= length, "index out of bounds: the index is {k} but the length is {length}");
        *self = types::Inserted(*self, k, item);
    }
    pub fn remove(&mut self, k: usize) -> Option<T> {
        let item = self.get(k)?;
        *self = types::Removed(*self, k);
        Some(item)
    }
    pub fn extend(&mut self, items: U) {
        for item in items {
            self.push_back(item);
        }
    }
    pub fn retain(&mut self, keep: fn(T) -> bool) {
        self.items_mut().retain(keep);
    }
    pub fn swap(&mut self, j: usize, k: usize) {
        self.items_mut().swap(j, k);
    }
    pub fn truncate(&mut self, length: usize) {
        self.items_mut().truncate(length);
    }
    pub fn rotate_left(&mut self, k: usize) {
        self.items_mut().rotate_left(k);
    }
    pub fn rotate_right(&mut self, k: usize) {
        self.items_mut().rotate_right(k);
    }
    pub fn clear(&mut self) {
        *self = default_value();
    }
}
