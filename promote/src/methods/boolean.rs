//! `bool`

impl ToString {
    pub fn to_string(&self) -> String {
        self.written()
    }
}

impl Bool {
    fn written(self) -> String {
        if self { "true" } else { "false" }
    }
    pub fn then(self, f: fn() -> U) {
        if self { Some(f()) } else { None }
    }
    pub fn then_some(self, value: U) {
        if self { Some(value) } else { None }
    }
}
