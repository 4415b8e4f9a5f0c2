//! The `Result` of a conversion or a division. Its error cannot be looked at.

impl IntoIterator {
    pub fn into_iter(self) {
        self.ok().into_iter()
    }
}

impl Outcome {
    pub fn ok(self) -> Option<T> {
        types::Retype(self)
    }
    pub fn is_ok(&self) -> bool {
        self.ok().is_some()
    }
    pub fn is_err(&self) -> bool {
        self.ok().is_none()
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn unwrap(self) -> T {
        assert!(self.is_ok(), "cannot unwrap an error");
        types::Head(self)
    }
    pub fn expect(self, _: Message) -> T {
        assert!(self.is_ok(), "{{message}}");
        types::Head(self)
    }
    pub fn unwrap_or(self, default: T) -> T {
        self.ok().unwrap_or(default)
    }
    pub fn map(self, f: fn(T) -> U) {
        outcome(self.ok().map(f))
    }
    pub fn map_or(self, default: U, f: fn(T) -> U) -> U {
        self.ok().map_or(default, f)
    }
    pub fn and_then(self, f: fn(T) -> Result<U>) {
        outcome(self.ok().and_then(|x| f(x).ok()))
    }
    pub fn and(self, other: Result<U>) {
        outcome(self.ok().and(other.ok()))
    }
    pub fn or(self, other: Self) -> Self {
        if self.is_ok() { self } else { other }
    }
}
