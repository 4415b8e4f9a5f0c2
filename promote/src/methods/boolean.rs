//! `bool`

impl Bool {
    pub fn then(self, f: fn() -> U) {
        if self { Some(f()) } else { None }
    }
    pub fn then_some(self, value: U) {
        if self { Some(value) } else { None }
    }
}
