//! What need not be left to the compiler. Taking apart what was just put together is left out,
//! which is what makes a chain of iterators one loop, and an operation with a small literal becomes
//! a cheaper one. No number is ever computed here.

use super::{Form, LONGEST_CHAIN, Value};
use crate::flow::Split;
use crate::primitive::Primitive;

/// The most lists that are joined one by one. Each alias repeats the ones inside it.
const MOST_JOINED: usize = 4;

impl Value {
    /// An algorithm of the library, applied.
    pub fn primitive(primitive: Primitive, operands: Vec<Self>) -> Self {
        let shortcut = Self::shortcut(primitive, &operands);
        shortcut.unwrap_or_else(|| Self::new(Form::Primitive(primitive), operands))
    }

    pub(super) fn shortcut(primitive: Primitive, operands: &[Self]) -> Option<Self> {
        use Primitive::*;
        let (first, rest) = operands.split_first()?;
        let (parts, is_zero) =
            (&first.0.parts, |value: &Self| matches!(value.0.form, Form::Natural(0)));
        let signed = |is_negative| Self::new(Form::Signed { is_negative }, operands.into());
        Some(match (primitive, &first.0.form, rest) {
            (_, Form::Split(split), _) => return Self::on_parts(primitive, *split, parts, rest),
            (Others, ..) => Self::primitive(Tail, operands.into()),
            (Head, Form::Cons | Form::Just | Form::Outcome { .. } | Form::Tuple, _) => {
                parts.first()?.clone()
            }
            (Tail, Form::Cons | Form::Tuple, _) if parts.len() == 2 => parts[1].clone(),
            (Tail, Form::Just | Form::Tuple, _) => Self::list(parts.get(1..)?),
            (Integer, Form::Natural(_), _) => signed(false),
            (Minus, ..) => signed(true),
            (Not, ..) => Self::bool(!first.truth()?),
            (NatEqual, _, [other]) if is_zero(other) && first.truth().is_none() => {
                Self::primitive(IsNought, vec![first.clone()])
            }
            (Len, ..) => Self::natural(first.items()?.len() as u128),
            (Item, _, [k]) => (*first.items()?.get(usize::try_from(k.literal()?).ok()?)?).clone(),
            (Select, _, [yes, no]) => if first.truth()? { yes } else { no }.clone(),
            (Both | Either, _, [second]) => Self::connect(primitive == Both, first, second)?,
            (From, _, [start]) if is_zero(start) => first.clone(),
            (Chained, Form::Nil, _) => first.clone(),
            (Chained, Form::Cons, _) if first.links() <= MOST_JOINED => {
                let later = Self::primitive(Chained, vec![parts[1].clone()]);
                Self::primitive(Joined, vec![parts[0].clone(), later])
            }
            (Joined, Form::Nil, [second]) => second.clone(),
            (Joined, _, [second]) if matches!(second.0.form, Form::Nil) => first.clone(),
            (Joined, Form::Cons, [second]) if first.links() + second.links() <= LONGEST_CHAIN => {
                Self::cons(
                    &parts[0],
                    Self::primitive(Joined, vec![parts[1].clone(), second.clone()]),
                )
            }
            (.., [second]) => return Self::by_digits(primitive, first, second),
            _ => return None,
        })
    }

    /// An operation on a list that is in two parts, if it need not join them.
    fn on_parts(primitive: Primitive, split: Split, parts: &[Self], rest: &[Self]) -> Option<Self> {
        use Primitive::*;
        let on = |primitive, before: &[Self], after: &[Self]| {
            Self::new(Form::Primitive(primitive), [before, parts, after].concat())
        };
        let edit = |how, operands: &[Self]| {
            let halves =
                [ListAfter, LogAfter].map(|half| on(half, &[Self::constant(how)], operands));
            Self::joined(split, halves)
        };
        Some(match (split, primitive) {
            (Split::Edited, Len) => on(EditedLen, &[], &[]),
            (Split::Edited, Not) => on(EditedLen, &[], &[]).view(Not),
            (Split::Edited, Item) => on(EditedItem, &[], rest),
            (Split::Edited, WithItem) => edit("__::Assigning", rest),
            (Split::Edited, Pushed) => edit("__::Pushing", &[Self::list(&[]), rest[0].clone()]),
            (Split::Skipping, Head) => on(Item, &[], &[]),
            (Split::Skipping, Others) => {
                Self::joined(split, [parts[0].clone(), parts[1].view(WordNext)])
            }
            (Split::Skipping, Not) => {
                Self::primitive(WordLess, vec![parts[1].clone(), parts[0].view(Len)]).view(Not)
            }
            _ => return None,
        })
    }

    /// The list that has these two parts.
    pub fn joined(split: Split, parts: [Self; 2]) -> Self {
        Self::new(Form::Split(split), parts.into())
    }

    /// The two parts of this list.
    pub fn parts(&self, split: Split) -> [Self; 2] {
        match (&self.0.form, split) {
            (Form::Split(own), _) if *own == split => [0, 1].map(|k| self.0.parts[k].clone()),
            (_, Split::Edited) => [self.clone(), Self::list(&[])],
            (_, Split::Skipping) => [self.clone(), Self::natural(0)],
        }
    }

    /// An operation with a literal that a view of the other operand's digits can do.
    fn by_digits(primitive: Primitive, a: &Self, b: &Self) -> Option<Self> {
        use Primitive::*;
        let (view, number) = match (primitive, a.literal(), b.literal()) {
            (_, Some(_), Some(_)) => return None,
            (WordAdd | NatMul | WordEqual | BitsOfBoth, Some(_), _) => {
                return Self::by_digits(primitive, b, a);
            }
            (WordAdd | NatSub, _, Some(0)) | (NatMul | NatQuot, _, Some(1)) => {
                return Some(a.clone());
            }
            (WordLess, _, Some(0)) => return Some(Self::bool(false)),
            (WordLess, Some(0), _) => (Not, Self::primitive(Not, vec![b.clone()])),
            (WordEqual, _, Some(0)) | (WordLess, _, Some(1)) => (Not, a.clone()),
            (WordAdd, _, Some(1)) => (WordNext, a.clone()),
            (NatMul, _, Some(10)) => (Tenfold, a.clone()),
            (NatQuot, _, Some(10)) => (Tenth, a.clone()),
            (NatRem, _, Some(10)) => (LastDigit, a.clone()),
            (NatQuot, _, Some(2)) => (Half, a.clone()),
            (NatRem, _, Some(2)) | (BitsOfBoth, _, Some(1)) => (LastBit, a.clone()),
            _ => return None,
        };
        Some(Self::primitive(view, vec![number]))
    }

    pub fn literal(&self) -> Option<u128> {
        if let Form::Natural(n) = self.0.form { Some(n) } else { None }
    }

    pub fn is_written_list(&self) -> bool {
        self.items().is_some_and(|items| !items.is_empty())
    }

    /// How many first items of a list are written out.
    fn links(&self) -> usize {
        if let Form::Cons = self.0.form { 1 + self.0.parts[1].links() } else { 0 }
    }

    /// The items of a list that is written out.
    fn items(&self) -> Option<Vec<&Self>> {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Form::Cons = rest.0.form {
            items.push(&rest.0.parts[0]);
            rest = &rest.0.parts[1];
        }
        matches!(rest.0.form, Form::Nil).then_some(items)
    }

    /// `&` or `|` of two conditions, if one is known. `neutral` is the value that changes nothing.
    fn connect(neutral: bool, first: &Self, second: &Self) -> Option<Self> {
        let (known, other) =
            if first.truth().is_some() { (first, second) } else { (second, first) };
        Some(if known.truth()? == neutral { other } else { known }.clone())
    }
}
