//! Vectors, slices and arrays, as they are read.

impl Everything {
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
}

impl IntoIterator {
    pub fn into_iter(self) -> impl Iterator<Item = T> {
        types::Items(self)
    }
}

impl Vector {
    pub fn new() -> Self {
        []
    }
    pub fn with_capacity(_: usize) -> Self {
        []
    }
}

impl Array {
    pub fn map(self, f: fn(T) -> U) -> Vec<U> {
        self.iter().map(f).collect()
    }
}

impl VectorOrArray {
    pub fn as_slice(&self) -> Self {
        self
    }
}

impl VectorOrSlice {
    pub fn len(&self) -> usize {
        types::Len(self)
    }
    pub fn is_empty(&self) -> bool {
        matches!(self, [])
    }
}

impl Slice {
    pub fn to_vec(&self) -> Self {
        self.clone()
    }
    pub fn iter(&self) {
        self.into_iter()
    }
    pub fn first(&self) {
        match self {
            [] => None,
            [first, ..] => Some(first),
        }
    }
    pub fn last(&self) {
        match self {
            [] => None,
            [.., last] => Some(last),
        }
    }
    pub fn split_first(&self) {
        match self {
            [] => None,
            [first, rest @ ..] => Some((first, rest)),
        }
    }
    pub fn split_last(&self) {
        match self {
            [] => None,
            [rest @ .., last] => Some((last, rest)),
        }
    }
    pub fn split_at(&self, middle: usize) {
        (self[..middle], self[middle..])
    }
    pub fn get(&self, k: usize) {
        if k < self.len() { Some(self[k]) } else { None }
    }
    pub fn contains(&self, item: &T) -> bool {
        self.iter().any(|x| x == item)
    }
    pub fn starts_with(&self, start: &Self) -> bool {
        start.len() <= self.len() && self[..start.len()] == start
    }
    pub fn ends_with(&self, end: &Self) -> bool {
        end.len() <= self.len() && self[self.len() - end.len()..] == end
    }
    pub fn is_sorted(&self) -> bool {
        self.windows(2).all(|pair| pair[0] <= pair[1])
    }
    pub fn concat(&self) -> Vec<U> {
        let lists: Vec<Vec<U>> = self.clone();
        lists.joined()
    }
    fn joined(&self) -> T {
        types::Chained(self)
    }
    pub fn repeat(&self, count: usize) -> Self {
        [self; count].joined()
    }
    pub fn windows(&self, size: usize) {
        assert!(size > 0, "a window cannot be empty");
        types::Iterator(
            || {
                if self.len() < size {
                    None
                } else {
                    let window = self[..size];
                    self = self[1..];
                    Some(window)
                }
            },
            || {
                let window = self[self.len().checked_sub(size)?..];
                self = self[..self.len() - 1];
                Some(window)
            },
            || (self.len() + 1).saturating_sub(size),
        )
    }
    pub fn chunks(&self, size: usize) {
        assert!(size > 0, "a chunk cannot be empty");
        types::Iterator(
            || {
                let (chunk, rest) = self.split_at(size.min(self.len()));
                self = rest;
                if chunk.is_empty() { None } else { Some(chunk) }
            },
            || {
                let (rest, chunk) = self.split_at(self.len().checked_sub(1)? / size * size);
                self = rest;
                Some(chunk)
            },
            || self.len().div_ceil(size),
        )
    }
}
