//! Numbers as they are written, their limits, and conversions between them.

use super::{Lowerer, Value};
use crate::flow::{Need, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Kind, Limit};
use crate::ty::{Head, Ty, Word};
use proc_macro2::Span;
use syn::{Error, Result};

impl Lowerer<'_> {
    /// A literal. One that does not fit its type wraps, where the compiler has been told to allow
    /// it.
    pub(super) fn literal(&mut self, head: &Head, is_negative: bool, magnitude: u128) -> Var {
        match head {
            Head::Word(word) if !word.holds(is_negative, magnitude) => {
                let exact = self.number(&Head::Integer, is_negative, magnitude);
                self.wrap(exact, *word)
            }
            _ => self.number(head, is_negative, magnitude),
        }
    }

    pub(super) fn number(&mut self, head: &Head, is_negative: bool, magnitude: u128) -> Var {
        let natural = self.natural(magnitude);
        self.signed(head, is_negative && magnitude > 0, natural)
    }

    /// A natural number, or its negative, as a number of this kind.
    fn signed(&mut self, head: &Head, is_negative: bool, natural: Var) -> Var {
        if head.is_unsigned() {
            return natural;
        }
        let sign = if is_negative { Primitive::Minus } else { Primitive::Integer };
        let integer = self.primitive(sign, [natural]);
        if *head == Head::Rational {
            self.primitive(Primitive::Fraction, [integer])
        } else {
            integer
        }
    }

    /// A constant of a word. That of a size is the library's to give.
    fn sized(&mut self, word: Word, of_size: Primitive, of_others: u128) -> Var {
        if word.is_size { self.primitive(of_size, []) } else { self.natural(of_others) }
    }

    fn half(&mut self, word: Word) -> Var {
        self.sized(word, Primitive::SizeHalf, 1 << (word.bits - 1))
    }

    /// A limit of a word, as a number of this kind.
    pub(super) fn limit(&mut self, limit: Limit, word: Word, head: &Head) -> Var {
        let magnitude = match (limit, word.is_signed) {
            (Limit::Bits, _) => self.sized(word, Primitive::SizeBits, word.bits.into()),
            (Limit::Most, false) => self.sized(word, Primitive::SizeMax, word.max()),
            (Limit::Most, true) => self.sized(word, Primitive::SignedSizeMax, word.max()),
            (Limit::Least, false) => self.natural(0),
            (Limit::Least, true) => self.half(word),
        };
        self.signed(head, limit == Limit::Least && word.is_signed, magnitude)
    }

    /// An integer's last bits, as a number of that word.
    pub(super) fn wrap(&mut self, value: Var, word: Word) -> Var {
        let half = self.half(word);
        let wrap = if word.is_signed { Primitive::WrapSigned } else { Primitive::WrapUnsigned };
        self.primitive(wrap, [value, half])
    }

    /// `as`. A number in types may be wider than its Rust type, so even a widening cast wraps.
    pub(super) fn cast(&mut self, inner: &Expr, to: &Head, span: Span) -> Result<Var> {
        let (value, from) = (self.value(inner)?, self.head(&inner.ty));
        let (whole, kind) = match &from {
            Head::Data(id) if self.program.data[*id].is_enum => {
                (self.primitive(Primitive::Magnitude, [value]), Head::Word(Word::USIZE))
            }
            Head::Colour(_) | Head::Char => {
                self.use_colours(&from.clone().into());
                (self.primitive(Primitive::Magnitude, [value]), Head::Word(Word::USIZE))
            }
            Head::Ordering => {
                let operands = [
                    self.primitive(Primitive::Integer, [value]),
                    self.number(&Head::Integer, false, 1),
                ];
                (self.primitive(Primitive::RingSub, operands), Head::Integer)
            }
            _ => (value, from.clone()),
        };
        if self.unseen.contains(&self.types.peeled(&inner.ty)) {
            return Err(Error::new(span, crate::typing::UNKNOWN));
        }
        let is_literal = matches!(inner.kind, Kind::Number { .. }) && from == *to;
        match to {
            _ if from == *to && !from.is_number() => Ok(value),
            Head::Word(word) if !word.is_signed && kind.is_unsigned() && !is_literal => {
                let half = self.half(*word);
                Ok(self.primitive(Primitive::WrapWord, [whole, half]))
            }
            Head::Word(word) if matches!(kind, Head::Word(_) | Head::Integer) && !is_literal => {
                Ok(self.wrap(whole, *word))
            }
            _ => self.exactly(whole, &kind, to).ok_or_else(|| unconvertible(&from, to, span)),
        }
    }

    /// `from` or `into`. Between a type of the user's and any other, that is an impl of theirs.
    pub(super) fn conversion(&mut self, inner: &Expr, whole: &Expr) -> Result<Value> {
        if self.types.known(&whole.ty).is_none() {
            return Err(Error::new(whole.span, crate::typing::UNKNOWN));
        }
        let [from, to] = [&inner.ty, &whole.ty].map(|ty| self.types.resolved(ty));
        if from == to {
            if self.head(&from) == Head::List {
                self.need(Need::Clone, &from, whole.span);
            }
            return self.lower(inner);
        }
        let (value, source, target) = (self.value(inner)?, self.head(&from), self.head(&to));
        let converted = match &to {
            Ty::Known(Head::Option, item) if item[0] == from => {
                Some(self.build(Constructor::Some, vec![value]))
            }
            Ty::Known(Head::List | Head::Deque, _)
                if matches!(source, Head::List | Head::Deque) && source != target =>
            {
                Some(value)
            }
            Ty::Known(Head::List, _) if source == Head::Text => {
                Some(self.primitive(Primitive::Head, [value]))
            }
            _ => self.exactly(value, &source, &target),
        };
        converted.map(Value::Var).ok_or_else(|| unconvertible(&source, &target, whole.span))
    }

    /// The same number as one of another kind, which has it.
    fn exactly(&mut self, value: Var, from: &Head, to: &Head) -> Option<Var> {
        Some(match (from, to) {
            (Head::Word(_), Head::Char) => self.primitive(Primitive::AsChar, [value]),
            _ if !to.is_number() => return None,
            (Head::Char, _) => {
                let natural = self.primitive(Primitive::Magnitude, [value]);
                self.signed(to, false, natural)
            }
            (Head::Rational, Head::Rational) => value,
            (Head::Bool, _) => {
                let operands = [value, self.natural(1), self.natural(0)];
                let natural = self.primitive(Primitive::Select, operands);
                self.signed(to, false, natural)
            }
            _ if from.is_unsigned() => self.signed(to, false, value),
            (Head::Word(_) | Head::Integer, Head::Rational) => {
                self.primitive(Primitive::Fraction, [value])
            }
            (Head::Word(_) | Head::Integer, _) if to.is_unsigned() => {
                self.primitive(Primitive::Magnitude, [value])
            }
            (Head::Word(_) | Head::Integer, _) => value,
            _ => return None,
        })
    }
}

fn unconvertible(from: &Head, to: &Head, span: Span) -> Error {
    let advice = "write a function that does it";
    Error::new(span, format!("cannot promote a conversion from {from} to {to}: {advice}"))
}
