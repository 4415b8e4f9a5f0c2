//! `Ordering`

impl Ordering {
    pub fn reverse(self) -> Self {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }
    pub fn then(self, other: Self) -> Self {
        if self.is_eq() { other } else { self }
    }
    pub fn then_with(self, f: fn() -> Self) -> Self {
        if self.is_eq() { f() } else { self }
    }
    pub fn is_eq(self) -> bool {
        self == Equal
    }
    pub fn is_ne(self) -> bool {
        self != Equal
    }
    pub fn is_lt(self) -> bool {
        self == Less
    }
    pub fn is_le(self) -> bool {
        self != Greater
    }
    pub fn is_gt(self) -> bool {
        self == Greater
    }
    pub fn is_ge(self) -> bool {
        self != Less
    }
}
