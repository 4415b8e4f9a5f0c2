//! Vectors, slices and arrays, as they are read.

impl Everything {
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
    fn from_items(items: impl Iterator<Item = T>) -> Self {
        items.fold([], |all, item| types::Pushed(all, item))
    }
    pub fn try_from(items: [T]) -> Result<Self, OtherError> {
        let array: Self = types::Retype(items);
        outcome((items.len() == types::Length(array)).then_some(array))
    }
    pub fn try_into(self) -> Result<U, OtherError> {
        as_array(self)
    }

    fn debugged(self, style: ([u8], char, char, bool, bool, bool, usize)) -> String {
        assert!(!style.4, "cannot promote `{{:#?}}` of a list");
        let items: Vec<String> = self.iter().map(|item| debugged(item, style)).collect();
        "[" + items.join(", ") + "]"
    }

    /// An array of characters is a pattern for any of them.
    fn matched_at(&self, bytes: [u8], k: usize) -> Option<usize> {
        let (letter, end) = letter_at(bytes, k)?;
        self.contains(letter).then_some(end)
    }
}

impl AsRef {
    pub fn as_ref(&self) -> [T] {
        self[..]
    }
}

impl ByteSlice {
    pub fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        text_of(self).eq_ignore_ascii_case(text_of(other))
    }
    pub fn is_ascii(&self) -> bool {
        self.iter().all(|byte| byte.is_ascii())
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
    pub fn map(self, f: fn(T) -> U) -> [U] {
        let items: Vec<U> = self.iter().map(f).collect();
        types::Retype(items)
    }
}

impl VectorOrArray {
    pub fn as_slice(&self) -> [T] {
        self[..]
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
    pub fn to_vec(&self) -> Vec<T> {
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
    pub fn get(&self, position: Bounds) {
        position.picked_from(self)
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
    pub fn strip_prefix(&self, start: &[T]) {
        self.starts_with(start).then(|| self[start.len()..])
    }
    pub fn strip_suffix(&self, end: &[T]) {
        self.ends_with(end).then(|| self[..self.len() - end.len()])
    }
    pub fn is_sorted(&self) -> bool {
        self.windows(2).all(|pair| pair[0] <= pair[1])
    }
    pub fn binary_search(&self, item: &T) -> Result<usize, usize> {
        self.binary_search_by(|x| x.cmp(item))
    }
    pub fn binary_search_by_key(&self, key: &U, f: fn(T) -> U) -> Result<usize, usize> {
        self.binary_search_by(|x| f(x).cmp(key))
    }
    pub fn binary_search_by(&self, order: fn(T) -> Ordering) -> Result<usize, usize> {
        let k = self.partition_point(|x| order(x).is_lt());
        let end = self.partition_point(|x| order(x).is_le());
        assert!(
            end <= k + 1,
            "cannot promote a search for an item that is there twice: which is found is not fixed"
        );
        if k < end { Ok(k) } else { Err(k) }
    }
    pub fn partition_point(&self, test: fn(T) -> bool) -> usize {
        types::Unspecified(true, test(types::Anything()));
        let k = self.iter().take_while(|x| test(x)).count();
        assert!(
            !self[k..].iter().any(|x| test(x)),
            "cannot promote a search of a list that is out of order"
        );
        k
    }
    pub fn concat(&self) -> Vec<U> {
        let lists: Vec<Vec<U>> = self.clone();
        lists.joined()
    }
    fn concat_of_texts(&self) -> String {
        String::joined_from(self)
    }
    pub fn join(&self, between: &str) -> String {
        String::joined_from(self.iter().flat_map(|text| [between, text]).skip(1).collect())
    }
    fn joined(&self) -> T {
        types::Chained(self)
    }
    pub fn repeat(&self, count: usize) -> Vec<T> {
        [self; count].joined()
    }
    pub fn split(&self, is_gap: fn(T) -> bool) {
        let is_done = false;
        types::Iterator(|| {
            let gap = if is_done { return None } else { self.iter().position(|x| is_gap(x)) };
            let part = self[..gap.unwrap_or(self.len())];
            (self, is_done) = (self[gap.map_or(0, |k| k + 1)..], gap.is_none());
            Some(part)
        })
    }
    pub fn chunk_by(&self, is_joined: fn(T, T) -> bool) {
        types::Iterator(|| {
            self.first()?;
            let joins = self.windows(2).take_while(|pair| is_joined(pair[0], pair[1])).count();
            let (chunk, rest) = self.split_at(joins + 1);
            self = rest;
            Some(chunk)
        })
    }
    pub fn rchunks(&self, size: usize) {
        let turned: Vec<T> = types::Backwards(self);
        turned.chunks(size).map(|chunk| {
            chunk.reverse();
            chunk
        })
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
    pub fn chunks_exact(&self, size: usize) {
        assert!(size > 0, "a chunk cannot be empty");
        self[..self.len() / size * size].chunks(size)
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
