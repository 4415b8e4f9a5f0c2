//! Iterators made from others. They are as lazy as Rust's, and a whole chain becomes one loop.

impl IntoIterator {
    pub fn into_iter(self) -> Self {
        self
    }
}

impl Clone {
    pub fn clone(&self) -> Self {
        types::Clone(self)
    }
}

impl Iterator {
    pub fn by_ref(&mut self) {
        self
    }
    pub fn copied(self) -> Self {
        self
    }
    pub fn cloned(self) -> Self {
        let item: T = types::Anything();
        item.clone();
        self
    }
    pub fn rev(self) {
        let turned: Self = types::Turned(self);
        types::Iterator(|| turned.back(), || turned.next(), || turned.len())
    }
    pub fn map(self, f: fn(T) -> U) {
        types::Iterator(|| Some(f(self.next()?)), || Some(f(self.back()?)), || self.len())
    }
    pub fn inspect(self, look: fn(T)) {
        self.map(|item| {
            look(item);
            item
        })
    }
    pub fn filter(self, keep: fn(T) -> bool) {
        types::Iterator(|| self.find(&mut keep), || self.backwards().find(&mut keep))
    }
    pub fn filter_map(self, f: fn(T) -> Option<U>) {
        types::Iterator(|| self.find_map(&mut f), || self.backwards().find_map(&mut f))
    }
    pub fn enumerate(self) {
        let count: usize = 0;
        types::Iterator(
            || {
                let pair = (count, self.next()?);
                count += 1;
                Some(pair)
            },
            || {
                let item = self.back()?;
                Some((count + self.len(), item))
            },
            || self.len(),
        )
    }
    pub fn zip(self, other: U) {
        let other = other.into_iter();
        types::Iterator(
            || {
                let (item, partner) = (self.next()?, other.next());
                types::Unspecified(partner.is_none(), self.next(), self);
                Some((item, partner?))
            },
            || {
                let length = self.len().min(other.len());
                self.shorten(length);
                other.shorten(length);
                Some((self.back()?, other.back()?))
            },
            || self.len().min(other.len()),
        )
    }
    pub fn chain(self, other: U) {
        let (other, is_first) = (other.into_iter(), true);
        types::Iterator(
            || {
                if is_first && let Some(item) = self.next() {
                    return Some(item);
                }
                is_first = false;
                other.next()
            },
            || other.back().or_else(|| if is_first { self.back() } else { None }),
        )
    }
    pub fn take(self, count: usize) {
        types::Iterator(
            || {
                if count == 0 {
                    None
                } else {
                    count -= 1;
                    self.next()
                }
            },
            || {
                if count == 0 {
                    return None;
                } else if types::IsExact(self) {
                    self.shorten(count);
                }
                count -= 1;
                self.back()
            },
            || if types::IsExact(self) { self.len().min(count) } else { count },
        )
    }
    pub fn skip(self, count: usize) {
        types::Iterator(
            || {
                let (skips, item) = (count > 0, self.nth(replace(&mut count, 0)));
                types::Unspecified(skips && item.is_none(), self.next(), self);
                item
            },
            || if self.len() > count { self.back() } else { None },
            || self.len().saturating_sub(count),
        )
    }
    pub fn step_by(self, step: usize) {
        assert!(step > 0, "a step cannot be zero");
        let wait: usize = 0;
        types::Iterator(
            || self.nth(replace(&mut wait, step - 1)),
            || {
                let extra = (self.len() + step - 1 - wait) % step;
                self.backwards().nth(extra)
            },
            || (self.len() + step - 1 - wait) / step,
        )
    }
    pub fn take_while(self, test: fn(T) -> bool) {
        let is_over = false;
        types::Iterator(|| {
            let item = if is_over { return None } else { self.next()? };
            if test(item) {
                Some(item)
            } else {
                is_over = true;
                None
            }
        })
    }
    pub fn skip_while(self, test: fn(T) -> bool) {
        let has_begun = false;
        self.filter(move |item| {
            has_begun = has_begun || !test(item);
            has_begun
        })
    }
    pub fn map_while(self, f: fn(T) -> Option<U>) {
        types::Iterator(|| f(self.next()?))
    }
    pub fn scan(self, state: V, f: fn(&mut V, T) -> Option<U>) {
        types::Iterator(|| {
            let item = self.next()?;
            f(&mut state, item)
        })
    }
    pub fn peekable(self) {
        let kept: Option<Option<T>> = None;
        types::Iterator(
            || kept.take().unwrap_or_else(|| self.next()),
            || match kept {
                Some(None) => None,
                Some(first) => self.back().or_else(|| replace(&mut kept, Some(None))?),
                None => self.back(),
            },
            || self.len() + kept.flatten().map_or(0, |_| 1),
            || {
                let item = kept.unwrap_or_else(|| self.next());
                kept = Some(item);
                item
            },
        )
    }
    pub fn cycle(self) {
        let current: Self = self.clone();
        types::Iterator(|| {
            current.next().or_else(|| {
                types::Overwrite(current, self.clone());
                current.next()
            })
        })
    }
    pub fn flatten(self) {
        self.flat_map(|items| items)
    }

    /// An iterator that has never been turned has nothing in `rear`, and so need not look there.
    pub fn flat_map(self, f: fn(T) -> U) {
        let outer: Self = if types::MayResume(self) { self.fuse() } else { self };
        let front = types::Unreached(f(types::Sample(outer)).into_iter());
        let rear = types::Unreached(types::Turned(f(types::Sample(outer)).into_iter()));
        let (has_front, has_rear) = (false, false);
        let was_turned: bool = types::WasTurned();
        types::Iterator(
            || loop {
                if !has_front {
                    let Some(item) = outer.next() else {
                        return if was_turned {
                            if has_rear { rear.next() } else { None }
                        } else {
                            None
                        };
                    };
                    types::Overwrite(front, f(item).into_iter());
                }
                has_front = false;
                if let Some(item) = front.next() {
                    has_front = true;
                    return Some(item);
                }
            },
            || loop {
                assert!(
                    was_turned,
                    "cannot promote `rev` of a borrowed `flat_map`: collect it first"
                );
                if !has_rear {
                    let Some(item) = outer.back() else {
                        return if has_front { front.back() } else { None };
                    };
                    types::Overwrite(rear, types::Turned(f(item).into_iter()));
                }
                has_rear = false;
                if let Some(item) = rear.back() {
                    has_rear = true;
                    return Some(item);
                }
            },
        )
    }

    fn fuse(self) {
        let is_over = false;
        types::Iterator(|| {
            let item = if is_over { None } else { self.next() };
            is_over = item.is_none();
            item
        })
    }

    /// Its items from the end, for as long as they are asked for.
    fn backwards(&mut self) {
        types::Iterator(|| self.back())
    }

    /// Passes over its last items, until no more than so many are left.
    fn shorten(&mut self, length: usize) {
        while self.len() > length {
            self.back();
        }
    }
}
