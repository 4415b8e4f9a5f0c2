//! `Option`

impl IntoIterator {
    pub fn into_iter(self) -> impl Iterator<Item = T> {
        types::Items(self)
    }
}

impl OptionOfOutcome {
    pub fn transpose(self) {
        self.map_or(Ok(None), |outcome| outcome.map(Some))
    }
}

impl OptionOfRef {
    pub fn copied(self) -> Self {
        types::Retype(self)
    }
    pub fn cloned(self) -> Self {
        self.clone()
    }
}

impl Option {
    pub fn is_some(&self) -> bool {
        matches!(self, Some(_))
    }
    pub fn is_none(&self) -> bool {
        matches!(self, None)
    }
    pub fn as_deref(&self) -> Self {
        self.map(|pointer| *pointer)
    }
    pub fn as_mut(&mut self) {
        match self {
            Some(x) => Some(x),
            None => None,
        }
    }
    pub fn as_deref_mut(&mut self) {
        self.as_mut().map(|pointer| &mut **pointer)
    }
    pub fn iter_mut(&mut self) {
        (0..usize::from(self.is_some())).into_iter().map(move |_| self.as_mut().content())
    }
    pub fn insert(&mut self, value: T) {
        *self = Some(value);
        self.as_mut().content()
    }
    pub fn get_or_insert(&mut self, value: T) {
        self.get_or_insert_with(move || value)
    }
    pub fn get_or_insert_with(&mut self, f: fn() -> T) {
        if self.is_none() {
            *self = Some(f());
        }
        self.as_mut().content()
    }
    pub fn replace(&mut self, value: T) -> Self {
        replace(self, Some(value))
    }

    /// What it holds, which must be something.
    fn content(self) -> T {
        let Some(x) = self;
        x
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn unwrap(self) -> T {
        assert!(self.is_some(), "cannot unwrap `None`");
        self.content()
    }
    pub fn expect(self, _: Message) -> T {
        assert!(self.is_some(), "{{message}}");
        self.content()
    }
    pub fn unwrap_or(self, default: T) -> T {
        match self {
            Some(x) => x,
            None => default,
        }
    }
    pub fn unwrap_or_else(self, f: fn() -> T) -> T {
        match self {
            Some(x) => x,
            None => f(),
        }
    }
    pub fn unwrap_or_default(self) -> T {
        self.unwrap_or_else(|| default_value())
    }
    pub fn ok_or(self, error: U) -> Result<T, U> {
        match self {
            Some(x) => Ok(x),
            None => Err(error),
        }
    }
    pub fn ok_or_else(self, f: fn() -> U) -> Result<T, U> {
        self.map_or_else(|| Err(f()), Ok)
    }
    pub fn xor(self, other: Self) -> Self {
        if self.is_some() == other.is_some() { None } else { self.or(other) }
    }
    fn holding(value: T) -> Self {
        Some(value)
    }

    /// It stops at the first that is absent, as Rust does.
    fn from_items(items: impl Iterator<Item = Option<U>>) -> Self {
        let all: Vec<U> = [];
        for item in items {
            all.push(item?);
        }
        Some(all.into_iter().collect())
    }
    pub fn map(self, f: fn(T) -> U) {
        Some(f(self?))
    }
    pub fn map_or(self, default: U, f: fn(T) -> U) -> U {
        match self {
            Some(x) => f(x),
            None => default,
        }
    }
    pub fn map_or_else(self, default: fn() -> U, f: fn(T) -> U) -> U {
        match self {
            Some(x) => f(x),
            None => default(),
        }
    }
    pub fn and_then(self, f: fn(T) -> Option<U>) -> Option<U> {
        f(self?)
    }
    pub fn and(self, other: Option<U>) -> Option<U> {
        if self.is_some() { other } else { None }
    }
    pub fn or(self, other: Self) -> Self {
        if self.is_some() { self } else { other }
    }
    pub fn or_else(self, f: fn() -> Self) -> Self {
        if self.is_some() { self } else { f() }
    }
    pub fn filter(self, f: fn(T) -> bool) -> Self {
        if f(self?) { self } else { None }
    }
    pub fn flatten(self) -> Option<U> {
        self?
    }
    pub fn zip(self, other: Option<U>) {
        Some((self?, other?))
    }
    pub fn is_some_and(self, f: fn(T) -> bool) -> bool {
        self.map_or(false, f)
    }
    pub fn is_none_or(self, f: fn(T) -> bool) -> bool {
        self.map_or(true, f)
    }
    pub fn take(&mut self) -> Self {
        replace(self, None)
    }
}
