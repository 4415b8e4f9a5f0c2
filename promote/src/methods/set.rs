//! What `BTreeSet` and `HashSet` share. Either is the list of its members, in their order.

impl Everything {
    pub fn from(items: U) -> Self {
        items.into_iter().collect()
    }
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
    fn from_items(items: impl Iterator<Item = T>) -> Self {
        let set = Self::new();
        for item in items {
            set.insert(item);
        }
        set
    }
    fn from_items_in_some_order(items: impl Iterator<Item = T>) -> Self {
        Self::from_items(items)
    }
}

impl IntoIterator {
    pub fn into_iter(self) {
        self.arranged(self.members())
    }
}

impl Set {
    fn members(&self) -> impl Iterator<Item = T> {
        types::Items(self)
    }

    /// Where an item is or would be, and whether it is there.
    fn position(&self, item: &T) -> (usize, bool) {
        let k: usize = types::Rank(self, item, false);
        let member: T = types::Item(self, k);
        (k, (k < self.len()) & types::Same(member, item))
    }
    pub fn new() -> Self {
        default_value()
    }
    pub fn len(&self) -> usize {
        types::Len(self)
    }
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
    pub fn clear(&mut self) {
        *self = default_value();
    }
    pub fn contains(&self, item: &T) -> bool {
        self.position(item).1
    }
    pub fn insert(&mut self, item: T) -> bool {
        let (k, is_there) = self.position(item);
        if !is_there {
            *self = types::Inserted(*self, k, item);
        }
        !is_there
    }
    pub fn remove(&mut self, item: &T) -> bool {
        let (k, is_there) = self.position(item);
        if is_there {
            *self = types::Removed(*self, k);
        }
        is_there
    }
    pub fn extend(&mut self, items: U) {
        let more: Self = items.into_iter().collect();
        for item in more.members() {
            self.insert(item);
        }
    }
    pub fn retain(&mut self, keep: fn(T) -> bool) {
        types::Unspecified(self.is_hashed(), keep(types::Anything()));
        *self = types::Retype(Vec::from_items(self.members().filter(keep)));
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn is_subset(&self, other: &Self) -> bool {
        self.members().all(|item| other.contains(item))
    }
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.members().all(|item| !other.contains(item))
    }
    pub fn union(&self, other: &Self) {
        self.extend(other);
        self.into_iter()
    }
    pub fn intersection(&self, other: &Self) {
        self.into_iter().filter(move |item| other.contains(item))
    }
    pub fn difference(&self, other: &Self) {
        self.into_iter().filter(move |item| !other.contains(item))
    }
    pub fn symmetric_difference(&self, other: &Self) {
        self.union(other).filter(move |item| self.contains(item) != other.contains(item))
    }
}
