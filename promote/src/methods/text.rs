//! `String` and `str`. Lengths and positions count UTF-8 bytes.

impl Everything {
    pub fn from(value: U) -> Self {
        value.written()
    }
    pub fn from_iter(items: U) -> Self {
        items.into_iter().collect()
    }
    fn from_items(items: impl Iterator<Item = U>) -> Self {
        let all: Vec<u8> = [];
        for item in items {
            for byte in bytes_of(displayed(item)) {
                all.push(byte);
            }
        }
        text_of(all)
    }
    fn joined_from(texts: [Self]) -> Self {
        text_of(texts.map(bytes_of).joined())
    }
    fn written(self) -> Self {
        self
    }
    fn debugged(self, _: U) -> Self {
        quoted(bytes_of(self), b'"')
    }
    fn styled(self, style: U) -> Self {
        padded(bytes_of(self), self.chars().count(), '<', style)
    }
}

impl ToString {
    pub fn to_string(&self) -> Self {
        self
    }
}

impl OwnedText {
    pub fn new() -> Self {
        ""
    }
    pub fn with_capacity(_: usize) -> Self {
        ""
    }
    pub fn from_utf8(bytes: [u8]) -> Result<Self, OtherError> {
        assert!(
            bytes.is_ascii(),
            "cannot promote `from_utf8` past ASCII: collect characters instead"
        );
        Ok(text_of(bytes))
    }
    pub fn as_str(&self) -> Self {
        self
    }
    pub fn into_bytes(self) -> Vec<u8> {
        bytes_of(self)
    }
    pub fn push(&mut self, letter: char) {
        self.push_str(letter.written());
    }
    pub fn push_str(&mut self, more: &Self) {
        *self += more;
    }
    pub fn extend(&mut self, items: U) {
        self.push_str(items.into_iter().collect());
    }
    pub fn insert(&mut self, k: usize, letter: char) {
        self.insert_str(k, letter.written());
    }
    pub fn insert_str(&mut self, k: usize, more: &Self) {
        *self = self[..k] + more + self[k..];
    }
    pub fn pop(&mut self) -> Option<char> {
        let last = self.chars().back()?;
        *self = self[..self.len() - last.len_utf8()];
        Some(last)
    }
    pub fn remove(&mut self, k: usize) -> char {
        let letter =
            self[k..].chars().next().expect("index out of bounds: there is no character there");
        *self = self[..k] + self[k + letter.len_utf8()..];
        letter
    }
    pub fn retain(&mut self, keep: fn(char) -> bool) {
        *self = self.chars().filter(keep).collect();
    }
    pub fn truncate(&mut self, length: usize) {
        *self = self[..length.min(self.len())];
    }
    pub fn clear(&mut self) {
        *self = "";
    }
}

impl AnyText {
    pub fn len(&self) -> usize {
        bytes_of(self).len()
    }
    pub fn is_empty(&self) -> bool {
        bytes_of(self).is_empty()
    }
    pub fn as_bytes(&self) -> [u8] {
        types::Head(self)
    }
}

impl Str {
    pub fn bytes(&self) {
        bytes_of(self).into_iter()
    }
    pub fn chars(&self) {
        let bytes = self.bytes();
        types::Iterator(
            || {
                let first = u32::from(bytes.next()?);
                let (n, more) = match first {
                    ..128 => return Some(char::from(first)),
                    ..224 => (first % 32, 1_u8),
                    ..240 => (first % 16, 2),
                    _ => (first % 8, 3),
                };
                for _ in 0..more {
                    n = n * 64 % 0x20_0000 + u32::from(bytes.next()?) % 64;
                }
                Some(char::from(n))
            },
            || {
                let (n, weight, room) = (0_u32, 1_u32, 64_u32);
                loop {
                    match u32::from(bytes.back()?) {
                        byte @ ..128 => return Some(char::from(byte)),
                        byte @ ..192 => {
                            (n, weight, room) =
                                (n + byte % 64 * weight, weight * 64 % 0x20_0000, room / 2)
                        }
                        first => return Some(char::from(n + first % room * weight)),
                    }
                }
            },
        )
    }
    pub fn char_indices(&self) {
        let (letters, start, end) = (self.chars(), 0_usize, self.len());
        types::Iterator(
            || {
                let letter = letters.next()?;
                start += letter.len_utf8();
                Some((start - letter.len_utf8(), letter))
            },
            || {
                let letter = letters.back()?;
                end -= letter.len_utf8();
                Some((end, letter))
            },
        )
    }
    pub fn get(&self, positions: Bounds) -> Option<Self> {
        let (start, end) = positions.within(self.len()).ends();
        (start <= end && self.is_char_boundary(start) && self.is_char_boundary(end))
            .then(|| self.between(start, end))
    }
    pub fn make_ascii_lowercase(&mut self) {
        *self = self.to_ascii_lowercase();
    }
    pub fn make_ascii_uppercase(&mut self) {
        *self = self.to_ascii_uppercase();
    }
    pub fn is_char_boundary(&self, k: usize) -> bool {
        is_boundary(bytes_of(self), k)
    }
    pub fn split_at(&self, k: usize) -> (Self, Self) {
        (self[..k], self[k..])
    }
    pub fn repeat(&self, count: usize) -> Self {
        text_of(bytes_of(self).repeat(count))
    }
    #[waits]
    pub fn parse(&self) -> Result<U, ParseIntError> {
        U::parsed(self)
    }
    pub fn is_ascii(&self) -> bool {
        bytes_of(self).is_ascii()
    }
    pub fn to_ascii_lowercase(&self) -> Self {
        text_of(bytes_of(self).map(|byte| byte.to_ascii_lowercase()))
    }
    pub fn to_ascii_uppercase(&self) -> Self {
        text_of(bytes_of(self).map(|byte| byte.to_ascii_uppercase()))
    }
    pub fn eq_ignore_ascii_case(&self, other: &Self) -> bool {
        self.to_ascii_lowercase() == other.to_ascii_lowercase()
    }
    pub fn to_lowercase(&self) -> Self {
        text_of(bytes_of(self).map(|byte| u8::from(char::from(byte).ascii().to_ascii_lowercase())))
    }
    pub fn to_uppercase(&self) -> Self {
        text_of(bytes_of(self).map(|byte| u8::from(char::from(byte).ascii().to_ascii_uppercase())))
    }
}
