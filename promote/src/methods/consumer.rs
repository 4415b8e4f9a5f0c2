//! What takes an iterator's items.

impl ExactSizeIterator {
    pub fn len(&self) -> usize {
        types::Remaining(self)
    }
}

impl ToString {
    /// Only the iterators of `to_lowercase` and `to_uppercase` have one.
    pub fn to_string(&self) -> String {
        self.clone().collect()
    }
}

impl Chars {
    pub fn as_str(&self) -> String {
        self.to_string()
    }
}

impl Peekable {
    pub fn peek(&mut self) -> Option<T> {
        types::Peek(self)
    }
    pub fn next_if(&mut self, test: fn(T) -> bool) -> Option<T> {
        if test(self.peek()?) { self.next() } else { None }
    }
}

impl DoubleEnded {
    pub fn next_back(&mut self) -> Option<T> {
        types::Back(self)
    }
    pub fn rfind(&mut self, test: fn(T) -> bool) -> Option<T> {
        self.backwards().find(test)
    }
}

impl Iterator {
    pub fn next(&mut self) -> Option<T> {
        types::Next(self)
    }
    fn back(&mut self) -> Option<T> {
        types::Back(self)
    }
    pub fn nth(&mut self, k: usize) -> Option<T> {
        loop {
            let item = self.next()?;
            if k == 0 {
                return Some(item);
            }
            k -= 1;
        }
    }
    pub fn find(&mut self, test: fn(T) -> bool) -> Option<T> {
        loop {
            let item = self.next()?;
            if test(item) {
                return Some(item);
            }
        }
    }
    pub fn find_map(&mut self, f: fn(T) -> Option<U>) -> Option<U> {
        loop {
            if let Some(found) = f(self.next()?) {
                return Some(found);
            }
        }
    }
    pub fn position(&mut self, test: fn(T) -> bool) -> Option<usize> {
        Some(self.enumerate().find(|(_, item)| test(item))?.0)
    }
    pub fn rposition(&mut self, test: fn(T) -> bool) -> Option<usize> {
        self.backwards().find(test).map(|_| self.len())
    }
    pub fn any(&mut self, test: fn(T) -> bool) -> bool {
        for item in self {
            if test(item) {
                return true;
            }
        }
        false
    }
    pub fn all(&mut self, test: fn(T) -> bool) -> bool {
        for item in self {
            if !test(item) {
                return false;
            }
        }
        true
    }
    pub fn fold(self, total: U, f: fn(U, T) -> U) -> U {
        for item in self {
            total = f(total, item);
        }
        total
    }
    pub fn reduce(self, f: fn(T, T) -> T) -> Option<T> {
        self.fold(None, |total, item| {
            Some(match total {
                Some(total) => f(total, item),
                None => item,
            })
        })
    }
    pub fn for_each(self, f: fn(T) -> U) {
        for item in self {
            f(item);
        }
    }
    #[waits]
    pub fn collect(self) -> U {
        U::from_items(self)
    }
    pub fn try_fold(&mut self, total: U, f: fn(U, T) -> V) -> V {
        for item in self {
            total = f(total, item)?;
        }
        succeeded(total)
    }
    fn sum_unless_absent(self) -> T {
        self.try_fold(0, |sum, item| item.map(|item| sum + item))
    }
    fn product_unless_absent(self) -> T {
        self.try_fold(1, |product, item| item.map(|item| product * item))
    }
    pub fn try_for_each(&mut self, f: fn(T) -> V) -> V {
        self.try_fold((), |_, item| f(item))
    }
    pub fn sum(self) -> T {
        self.fold(0, |sum, item| sum + item)
    }
    pub fn product(self) -> T {
        self.fold(1, |product, item| product * item)
    }
    pub fn count(self) -> usize {
        self.fold(0, |count, _| count + 1)
    }
    pub fn last(self) -> Option<T> {
        self.fold(None, |_, item| Some(item))
    }
    pub fn min(self) {
        self.reduce(|a, b| if a.cmp(b) == Greater { b } else { a })
    }
    pub fn max(self) {
        self.reduce(|a, b| if a.cmp(b) == Greater { a } else { b })
    }
    pub fn min_by(self, order: fn(T, T) -> Ordering) {
        self.reduce(|a, b| if order(a, b).is_gt() { b } else { a })
    }
    pub fn max_by(self, order: fn(T, T) -> Ordering) {
        self.reduce(|a, b| if order(a, b).is_gt() { a } else { b })
    }
    pub fn min_by_key(self, key: fn(T) -> U) {
        Some(self.map(|item| (key(item), item)).min_by(|a, b| a.0.cmp(b.0))?.1)
    }
    pub fn max_by_key(self, key: fn(T) -> U) {
        Some(self.map(|item| (key(item), item)).max_by(|a, b| a.0.cmp(b.0))?.1)
    }
    pub fn eq(self, other: U) -> bool {
        let other = other.into_iter();
        let is_equal = loop {
            let pair = (self.next(), other.next());
            if pair.0 != pair.1 || pair.0.is_none() {
                break pair.0 == pair.1;
            }
        };
        types::Unspecified(!is_equal, (self.next(), other.next()), self, other);
        is_equal
    }
    pub fn is_sorted(self) -> bool {
        let last = None;
        self.all(|item| replace(&mut last, Some(item)).is_none_or(|before| before <= item))
    }
    pub fn ne(self, other: U) -> bool {
        !self.eq(other)
    }
    pub fn cmp(self, other: U) -> Ordering {
        let other = other.into_iter();
        let order = loop {
            let pair = (self.next(), other.next());
            let order = pair.0.cmp(pair.1);
            if order.is_ne() || pair.0.is_none() {
                break order;
            }
        };
        types::Unspecified(order.is_ne(), (self.next(), other.next()), self, other);
        order
    }
    pub fn unzip(self) -> (U, V) {
        let pairs: Vec<T> = self.collect();
        (pairs.iter().map(|pair| pair.0).collect(), pairs.iter().map(|pair| pair.1).collect())
    }
    pub fn partition(self, test: fn(T) -> bool) -> (U, U) {
        let (yes, no): (Vec<T>, Vec<T>) = ([], []);
        for item in self {
            if test(item) { yes.push(item) } else { no.push(item) }
        }
        (yes.into_iter().collect(), no.into_iter().collect())
    }
}
