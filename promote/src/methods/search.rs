//! Searching a text for a *pattern*: a character, a text, an array of characters, or a closure.

impl Str {
    /// Where a match of this text that starts at that byte ends.
    fn matched_at(&self, bytes: [u8], k: usize) -> Option<usize> {
        let (own, end) = (bytes_of(self), k + self.len());
        let is_there = match own {
            [] => is_boundary(bytes, k),
            [first, ..] => end <= bytes.len() && bytes[k] == first && bytes[k..end] == own,
        };
        is_there.then_some(end)
    }

    /// The start and the end of the first match from a byte on.
    fn first_match(&self, pattern: &mut U, from: usize) -> Option<(usize, usize)> {
        (from..self.len() + 1)
            .into_iter()
            .find_map(|k| Some((k, pattern.matched_at(bytes_of(self), k)?)))
    }
    fn last_match(&self, pattern: &mut U) -> Option<(usize, usize)> {
        (0..self.len() + 1)
            .into_iter()
            .rev()
            .find_map(|k| Some((k, pattern.matched_at(bytes_of(self), k)?)))
    }

    /// A part between two matches, which is known to be whole characters.
    fn between(&self, start: usize, end: usize) -> Self {
        text_of(bytes_of(self)[start..end])
    }

    pub fn find(&self, pattern: Pattern) -> Option<usize> {
        Some(self.first_match(&mut pattern, 0)?.0)
    }
    pub fn rfind(&self, pattern: Pattern) -> Option<usize> {
        Some(self.last_match(&mut pattern)?.0)
    }
    pub fn contains(&self, pattern: Pattern) -> bool {
        self.find(pattern).is_some()
    }
    pub fn starts_with(&self, pattern: Pattern) -> bool {
        pattern.matched_at(bytes_of(self), 0).is_some()
    }
    pub fn ends_with(&self, pattern: Pattern) -> bool {
        self.strip_suffix(pattern).is_some()
    }
    pub fn strip_prefix(&self, pattern: Pattern) -> Option<Self> {
        Some(self.between(pattern.matched_at(bytes_of(self), 0)?, self.len()))
    }
    pub fn strip_suffix(&self, pattern: Pattern) -> Option<Self> {
        let start = self.len().checked_sub(pattern.length_in(self)?)?;
        (pattern.matched_at(bytes_of(self), start)? == self.len()).then(|| self.between(0, start))
    }

    /// How long a match of this text at the end of another would be.
    fn length_in(&self, _: &Self) -> Option<usize> {
        Some(self.len())
    }
    pub fn split_once(&self, pattern: Pattern) -> Option<(Self, Self)> {
        let (start, end) = self.first_match(&mut pattern, 0)?;
        Some((self.between(0, start), self.between(end, self.len())))
    }
    pub fn rsplit_once(&self, pattern: Pattern) -> Option<(Self, Self)> {
        let (start, end) = self.last_match(&mut pattern)?;
        Some((self.between(0, start), self.between(end, self.len())))
    }

    /// The parts between the first so many matches. Nothing can see when they are found.
    fn parts(&self, pattern: Pattern, most: usize) -> Vec<Self> {
        let (parts, start, from): (Vec<Self>, usize, usize) = ([], 0, 0);
        while parts.len() < most
            && let Some((k, end)) = self.first_match(&mut pattern, from)
        {
            parts.push(self.between(start, k));
            (start, from) = (end, end.max(k + 1));
        }
        parts.push(self.between(start, self.len()));
        parts
    }
    pub fn split(&self, pattern: Pattern) {
        self.parts(pattern, self.len() + 1).into_iter()
    }
    pub fn split_terminator(&self, pattern: Pattern) {
        let parts = self.parts(pattern, self.len() + 1);
        let last = parts.pop().filter(|last| !last.is_empty());
        parts.into_iter().chain(last)
    }
    pub fn rsplit(&self, pattern: Pattern) {
        assert!(
            pattern.length_in(" ") == Some(1),
            "cannot promote `rsplit` at several characters: use `rsplit_once`"
        );
        self.split(pattern).rev()
    }
    pub fn matches(&self, pattern: Pattern) {
        let (found, from): (Vec<Self>, usize) = ([], 0);
        while let Some((start, end)) = self.first_match(&mut pattern, from) {
            found.push(self.between(start, end));
            from = end.max(start + 1);
        }
        found.into_iter()
    }
    pub fn splitn(&self, count: usize, pattern: Pattern) {
        self.parts(pattern, count.saturating_sub(1)).into_iter().take(count)
    }
    pub fn split_whitespace(&self) {
        self.split(|letter| letter.is_whitespace()).filter(|word| !word.is_empty())
    }
    pub fn split_ascii_whitespace(&self) {
        self.split(|letter| letter.is_ascii_whitespace()).filter(|word| !word.is_empty())
    }
    pub fn lines(&self) {
        let parts = self.parts('\n', self.len());
        let last = parts.pop().filter(|last| !last.is_empty());
        parts.into_iter().map(|line| line.strip_suffix("\r").unwrap_or(line)).chain(last)
    }
    pub fn replace(&self, pattern: Pattern, with: &Self) -> Self {
        self.parts(pattern, self.len() + 1).join(with)
    }
    pub fn replacen(&self, pattern: Pattern, with: &Self, count: usize) -> Self {
        self.parts(pattern, count).join(with)
    }
    pub fn trim_start_matches(&self, pattern: Pattern) -> Self {
        let start = 0;
        while let Some(end) = pattern.matched_at(bytes_of(self), start)
            && end > start
        {
            start = end;
        }
        self.between(start, self.len())
    }
    pub fn trim_end_matches(&self, pattern: Pattern) -> Self {
        while let Some(rest) = self.strip_suffix(pattern)
            && rest.len() < self.len()
        {
            self = rest;
        }
        self
    }
    pub fn trim_matches(&self, pattern: Pattern) -> Self {
        self.trim_start_matches(pattern).trim_end_matches(pattern)
    }
    pub fn trim_start(&self) -> Self {
        self.trim_start_matches(|letter| letter.is_whitespace())
    }
    pub fn trim_end(&self) -> Self {
        self.trim_end_matches(|letter| letter.is_whitespace())
    }
    pub fn trim(&self) -> Self {
        self.trim_start().trim_end()
    }
}
