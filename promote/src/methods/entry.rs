//! The entry of a key in a map.

impl Entry {
    fn parts(self) -> (&mut BTreeMap<T, X>, T) {
        types::Recast(self)
    }
    pub fn or_insert_with(self, f: fn() -> X) {
        let (map, key) = self.parts();
        let (k, is_there) = map.position(key);
        if !is_there {
            let pair = (key, f());
            *map = types::Inserted(*map, k, pair);
        }
        &mut map.pairs_mut()[k].1
    }
    pub fn or_insert(self, value: X) {
        self.or_insert_with(move || value)
    }
    pub fn or_default(self) {
        self.or_insert_with(|| default_value())
    }
    pub fn and_modify(self, f: fn(&mut X) -> U) -> Self {
        let (map, key) = self.parts();
        if let Some(value) = map.get_mut(key) {
            f(value);
        }
        self
    }
}
