//! Unification.

use super::{Head, Ty, Word};

/// What has been inferred about each unknown.
#[derive(Default)]
pub struct Table {
    entries: Vec<Entry>,
    /// Each change so far, with what it replaced.
    trail: Vec<(usize, Entry)>,
}

/// A moment to which the table can go back.
pub struct Moment(usize);

enum Entry {
    Free,
    /// The type of a literal, and what it is if nothing says otherwise.
    Number(Word),
    Is(Ty),
}

impl Table {
    pub fn fresh(&mut self) -> Ty {
        self.entries.push(Entry::Free);
        Ty::Unknown(self.entries.len() - 1)
    }

    pub fn number(&mut self) -> Ty {
        self.entries.push(Entry::Number(Word::I32));
        Ty::Unknown(self.entries.len() - 1)
    }

    fn set(&mut self, k: usize, entry: Entry) {
        self.trail.push((k, std::mem::replace(&mut self.entries[k], entry)));
    }

    pub fn now(&self) -> Moment {
        Moment(self.trail.len())
    }

    /// Forgets all that has been learnt since.
    pub fn undo(&mut self, Moment(count): Moment) {
        self.trail.drain(count..).rev().for_each(|(k, entry)| self.entries[k] = entry);
    }

    /// Makes the two types one if it can, and otherwise changes nothing.
    pub fn try_unify(&mut self, a: &Ty, b: &Ty) -> bool {
        let before = self.now();
        self.unify(a, b) || {
            self.undo(before);
            false
        }
    }

    fn shallow(&self, ty: &Ty) -> Ty {
        match ty {
            &Ty::Unknown(k) => match &self.entries[k] {
                Entry::Is(known) => self.shallow(known),
                _ => ty.clone(),
            },
            known => known.clone(),
        }
    }

    /// What the type points to, if it is a `&mut`.
    pub fn pointee(&self, ty: &Ty) -> Option<Ty> {
        match self.shallow(ty) {
            Ty::Known(Head::Mut, mut inner) => inner.pop(),
            _ => None,
        }
    }

    /// Whether the type is a `&mut`, or has one among its arguments.
    pub fn holds_mut(&self, ty: &Ty) -> bool {
        matches!(self.shallow(ty), Ty::Known(head, parts)
            if matches!(head, Head::Mut | Head::Entry) || (!head.is_code() && parts.iter().any(|it| self.holds_mut(it))))
    }

    /// The type without any `&mut` before it.
    pub fn peeled(&self, ty: &Ty) -> Ty {
        self.pointee(ty).map_or_else(|| self.shallow(ty), |inner| self.peeled(&inner))
    }

    /// What a literal's type will be if nothing more is learnt, unless that is known already.
    pub fn fallback(&self, ty: &Ty) -> Option<Word> {
        match self.peeled(ty) {
            Ty::Unknown(k) => match self.entries[k] {
                Entry::Number(word) => Some(word),
                _ => None,
            },
            Ty::Known(..) => None,
        }
    }

    /// Changes that.
    pub fn prefer(&mut self, ty: &Ty, word: Word) {
        if let (Ty::Unknown(k), Some(_)) = (self.peeled(ty), self.fallback(ty)) {
            self.set(k, Entry::Number(word));
        }
    }

    /// The head and arguments of the type, if anything is known of it.
    pub fn known(&self, ty: &Ty) -> Option<(Head, Vec<Ty>)> {
        match self.peeled(ty) {
            Ty::Known(head, arguments) => Some((head, arguments)),
            Ty::Unknown(_) => self.fallback(ty).map(|word| (Head::Word(word), Vec::new())),
        }
    }

    /// The type without its own hint. A list may be compared with one of another sort.
    pub fn unhinted(&self, ty: &Ty) -> Ty {
        match self.shallow(ty) {
            Ty::Known(Head::List, parts) => Head::List.of([parts[0].clone()]),
            _ => ty.clone(),
        }
    }

    /// Whether it is a list that is not known to be a vector or an array.
    pub fn is_slice(&self, ty: &Ty) -> bool {
        matches!(self.known(ty), Some((Head::List, parts)) if parts.len() == 1)
    }

    /// Whether it is an iterator whose order Rust does not fix.
    pub fn is_unordered(&self, ty: &Ty) -> bool {
        matches!(self.known(ty), Some((Head::Iterator, parts)) if parts.len() > 1)
    }

    /// The type with all that is known filled in, and no `&mut` or hint.
    pub fn resolved(&self, ty: &Ty) -> Ty {
        let (head, mut arguments) = self.known(ty).unwrap_or((Head::Tuple, Vec::new()));
        arguments.truncate(if head == Head::List { 1 } else { arguments.len() });
        head.of(arguments.iter().map(|inner| self.resolved(inner)))
    }

    /// The parts of the type that nothing constrains.
    pub fn unknowns(&self, ty: &Ty) -> Vec<Ty> {
        let Some((head, parts)) = self.known(ty) else { return vec![self.peeled(ty)] };
        let count = if head == Head::List { 1 } else { parts.len() };
        parts.iter().take(count).flat_map(|part| self.unknowns(part)).collect()
    }

    /// The head of the type. What nothing constrains has no values, and counts as `()`.
    pub fn head(&self, ty: &Ty) -> Head {
        self.known(ty).map_or(Head::Tuple, |known| known.0)
    }

    fn occurs(&self, k: usize, ty: &Ty) -> bool {
        match self.shallow(ty) {
            Ty::Unknown(other) => other == k,
            Ty::Known(_, arguments) => arguments.iter().any(|inner| self.occurs(k, inner)),
        }
    }

    /// Makes the two types one, and returns whether it could.
    pub fn unify(&mut self, a: &Ty, b: &Ty) -> bool {
        let (k, other) = match (self.shallow(a), self.shallow(b)) {
            (a, b) if self.peeled(&a) == self.peeled(&b) => return true,
            (other, Ty::Unknown(k)) | (Ty::Unknown(k), other)
                if matches!(self.entries[k], Entry::Free) =>
            {
                (k, other)
            }
            // The compiler has checked that two constants in one place are equal.
            (
                Ty::Known(Head::Constant(_), _),
                Ty::Known(Head::Constant(_) | Head::Generic(_), _),
            )
            | (Ty::Known(Head::Generic(_), _), Ty::Known(Head::Constant(_), _)) => return true,
            (Ty::Known(Head::List, parts), Ty::Known(Head::List, others)) => {
                if let ([_, a], [_, b]) = (&parts[..], &others[..])
                    && ![a, b].map(|hint| self.head(hint)).contains(&Head::Growing)
                {
                    self.unify(a, b);
                }
                return self.unify(&parts[0], &others[0]);
            }
            (Ty::Known(a, parts), Ty::Known(b, others)) if a == b => {
                return parts.len() == others.len()
                    && parts.iter().zip(&others).all(|(a, b)| self.unify(a, b));
            }
            (Ty::Known(Head::Mut, inner), other) | (other, Ty::Known(Head::Mut, inner)) => {
                return self.unify(&inner[0], &other);
            }
            (Ty::Known(..), Ty::Known(..)) => return false,
            // Of two literals' types, one that has been told what to prefer stays.
            (other @ Ty::Unknown(_), Ty::Unknown(k)) if self.fallback(b) == Some(Word::I32) => {
                (k, other)
            }
            (Ty::Unknown(k), other) | (other, Ty::Unknown(k)) => (k, other),
        };
        let is_misfit = matches!(self.entries[k], Entry::Number(_))
            && matches!(&other, Ty::Known(head, _) if !head.is_number());
        if is_misfit || self.occurs(k, &other) {
            return false;
        }
        self.set(k, Entry::Is(other));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_is_any_number_and_nothing_else() {
        let mut table = Table::default();
        let (a, b) = (table.number(), table.number());
        assert!(!table.unify(&a, &Head::Bool.into()));
        assert_eq!(table.head(&a), Head::Word(Word::I32));
        table.prefer(&a, Word::U32);
        assert!(table.unify(&a, &b));
        assert_eq!(table.head(&b), Head::Word(Word::U32));
        assert!(table.unify(&b, &Head::Integer.into()));
        assert_eq!(table.head(&a), Head::Integer);
    }

    #[test]
    fn a_mutable_reference_is_remembered_and_fits_its_target() {
        let mut table = Table::default();
        let (free, list) = (table.fresh(), Head::List.of([Head::Bool.into()]));
        assert!(table.unify(&free, &Head::Mut.of([list.clone()])));
        assert!(table.unify(&free, &list));
        assert_eq!((table.pointee(&free), table.head(&free)), (Some(list), Head::List));
    }

    #[test]
    fn no_type_holds_itself() {
        let mut table = Table::default();
        let free = table.fresh();
        assert!(!table.unify(&free, &Head::List.of([free.clone()])));
    }
}
