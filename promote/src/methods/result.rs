//! `Result`

impl IntoIterator {
    pub fn into_iter(self) {
        self.ok().into_iter()
    }
}

impl Outcome {
    pub fn ok(self) -> Option<T> {
        self.map_or(None, Some)
    }
    pub fn err(self) -> Option<X> {
        self.map_or_else(Some, |_| None)
    }
    pub fn is_ok(&self) -> bool {
        matches!(self, Ok(_))
    }
    pub fn is_err(&self) -> bool {
        matches!(self, Err(_))
    }
    pub fn is_ok_and(self, test: fn(T) -> bool) -> bool {
        self.map_or(false, test)
    }
    pub fn is_err_and(self, test: fn(X) -> bool) -> bool {
        self.map_or_else(test, |_| false)
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn unwrap(self) -> T {
        assert!(self.is_ok(), "cannot unwrap an error");
        let Ok(x) = self;
        x
    }
    pub fn expect(self, _: Message) -> T {
        assert!(self.is_ok(), "{{message}}");
        let Ok(x) = self;
        x
    }
    pub fn unwrap_err(self) -> X {
        assert!(self.is_err(), "cannot take the error of an `Ok`");
        types::Head(self)
    }
    pub fn unwrap_or(self, default: T) -> T {
        self.map_or(default, |x| x)
    }
    pub fn unwrap_or_else(self, f: fn(X) -> T) -> T {
        self.map_or_else(f, |x| x)
    }
    pub fn unwrap_or_default(self) -> T {
        self.unwrap_or_else(|_| default_value())
    }
    pub fn map(self, f: fn(T) -> U) -> Result<U, X> {
        Ok(f(self?))
    }
    pub fn map_err(self, f: fn(X) -> U) -> Result<T, U> {
        self.or_else(|error| Err(f(error)))
    }
    pub fn map_or(self, default: U, f: fn(T) -> U) -> U {
        match self {
            Ok(x) => f(x),
            Err(_) => default,
        }
    }
    pub fn map_or_else(self, default: fn(X) -> U, f: fn(T) -> U) -> U {
        match self {
            Ok(x) => f(x),
            Err(error) => default(error),
        }
    }
    pub fn and_then(self, f: fn(T) -> Result<U, X>) -> Result<U, X> {
        f(self?)
    }
    pub fn and(self, other: Result<U, X>) -> Result<U, X> {
        self.and_then(|_| other)
    }
    pub fn or_else(self, f: fn(X) -> Result<T, U>) -> Result<T, U> {
        self.map_or_else(f, Ok)
    }
    pub fn or(self, other: Result<T, U>) -> Result<T, U> {
        self.or_else(|_| other)
    }

    fn holding(value: T) -> Self {
        Ok(value)
    }

    /// It stops at the first error, as Rust does.
    fn from_items(items: impl Iterator<Item = Result<U, X>>) -> Self {
        let all: Vec<U> = [];
        for item in items {
            all.push(item?);
        }
        Ok(all.into_iter().collect())
    }
}
