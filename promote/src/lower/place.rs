//! Places, and references to them.

use super::{Lowerer, Value};
use crate::flow::{Message, Need, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Kind, Operator};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use std::rc::Rc;
use syn::{Error, Result};

const ELSEWHERE: &str = "cannot promote making a `&mut` point elsewhere: bind a new one with `let`";

/// A variable, and the way to a part of it. Its indices have been evaluated and checked.
#[derive(Clone, PartialEq)]
pub enum Place {
    Whole(Var),
    /// A part of what a constructor of so many parts built.
    Field(Box<Place>, Constructor, usize, usize),
    Item(Box<Place>, Var),
    Items(Box<Place>, Var, Option<Var>),
    /// The first if the variable is true, and else the second.
    Chosen(Var, Box<[Place; 2]>),
    /// A copy of what a `&mut` points to, when it is not known where that is. It can only be read.
    Untraced(Box<Place>),
}

impl Place {
    pub fn root(&self) -> Var {
        self.variables()[0]
    }

    /// The variable, and then the indices.
    pub fn variables(&self) -> Vec<Var> {
        let (base, own) = match *self {
            Self::Whole(var) => return vec![var],
            Self::Chosen(test, ref both) => {
                return [both[0].variables(), both[1].variables(), vec![test]].concat();
            }
            Self::Field(ref base, ..) | Self::Untraced(ref base) => (base, Vec::new()),
            Self::Item(ref base, index) => (base, vec![index]),
            Self::Items(ref base, start, end) => (base, [start].into_iter().chain(end).collect()),
        };
        [base.variables(), own].concat()
    }

    /// The same place, by other variables for its indices.
    pub fn with_indices(&self, new: &mut impl FnMut(Var) -> Var) -> Self {
        let mut within = |base: &Self| Box::new(base.with_indices(new));
        match *self {
            Self::Whole(var) => Self::Whole(var),
            Self::Field(ref base, of, count, k) => Self::Field(within(base), of, count, k),
            Self::Untraced(ref base) => Self::Untraced(within(base)),
            Self::Item(ref base, index) => Self::Item(within(base), new(index)),
            Self::Items(ref base, start, end) => {
                Self::Items(within(base), new(start), end.map(new))
            }
            Self::Chosen(test, ref both) => {
                let both = Box::new([*within(&both[0]), *within(&both[1])]);
                Self::Chosen(new(test), both)
            }
        }
    }
}

/// What an expression stands for, before it is read.
enum Spot {
    Term(Place),
    /// Code, or a reference.
    Other(Value),
}

impl Lowerer<'_> {
    fn locate(&mut self, expr: &Expr) -> Result<Spot> {
        let spot = match &expr.kind {
            Kind::Local(local) => Spot::Other(self.local(*local, expr.span)?),
            Kind::Deref(inner) => self.follow(inner, expr.span)?,
            Kind::Field(base, k) => match self.locate(base)? {
                Spot::Other(Value::Tuple(parts)) => Spot::Other(parts[*k].clone()),
                whole => {
                    let (constructor, count) = self.only_constructor(&base.ty);
                    let whole = Box::new(self.place_at(whole, base.span)?);
                    Spot::Term(Place::Field(whole, constructor, count, *k))
                }
            },
            Kind::Index(base, index) => Spot::Term(self.item(base, index, expr.span)?),
            Kind::Slice(base, start, end) => {
                Spot::Term(self.slice(base, start, end.as_deref(), expr.span)?)
            }
            _ => Spot::Other(self.lower(expr)?),
        };
        let Spot::Other(value) = spot else { return Ok(spot) };
        Ok(match (&value, value.target()) {
            (Value::Var(var), _) => Spot::Term(Place::Whole(*var)),
            (_, Value::Ref(place)) if !self.is_mut(&expr.ty) => Spot::Term(place.clone()),
            _ => Spot::Other(value),
        })
    }

    /// What a reference or a box points to.
    fn follow(&mut self, pointer: &Expr, span: Span) -> Result<Spot> {
        let spot = self.locate(pointer)?;
        if !self.is_mut(&pointer.ty) {
            self.need(Need::NoDeref, &pointer.ty, span);
            return Ok(spot);
        }
        Ok(match spot {
            Spot::Other(Value::Ref(place)) => Spot::Term(place),
            Spot::Other(Value::Lent(inner)) => Spot::Other((*inner).clone()),
            Spot::Term(place) => Spot::Term(Place::Untraced(Box::new(place))),
            other => other,
        })
    }

    fn place(&mut self, expr: &Expr) -> Result<Place> {
        self.locate(expr).and_then(|spot| self.place_at(spot, expr.span))
    }

    fn place_at(&mut self, spot: Spot, span: Span) -> Result<Place> {
        Ok(match spot {
            Spot::Term(place) => place,
            Spot::Other(value) => {
                Place::Untraced(Box::new(Place::Whole(self.settle(value, span)?)))
            }
        })
    }

    /// Code where it is, so that to use it changes its state.
    pub(super) fn held(&mut self, expr: &Expr) -> Result<Value> {
        match self.locate(expr)? {
            Spot::Other(value) => Ok(value),
            Spot::Term(place) if self.head(&expr.ty) == Head::Iterator => {
                let is_own = matches!(place, Place::Whole(_)) && !self.is_mut(&expr.ty);
                let message = "cannot promote taking items from an iterator that is stored: \
                               bind it with `let` first";
                let items = Value::Items { list: place.root(), is_turned: false };
                if is_own { Ok(items) } else { Err(Error::new(expr.span, message)) }
            }
            Spot::Term(place) => Ok(Value::Var(self.read(&place))),
        }
    }

    /// The value in a place.
    pub(super) fn fetch(&mut self, expr: &Expr) -> Result<Value> {
        Ok(match self.locate(expr)? {
            Spot::Term(place) => {
                let var = self.read(&place);
                self.of_type(var, &expr.ty)
            }
            Spot::Other(value) => self.moved(&value),
        })
    }

    /// `&mut`
    pub(super) fn borrow(&mut self, expr: &Expr) -> Result<Value> {
        if self.head(&expr.ty).is_code() {
            return self.held(expr).map(|code| Value::Lent(Rc::new(code)));
        }
        Ok(match self.locate(expr)? {
            // This reference is to a copy of another, which may yet be followed.
            Spot::Term(place) if self.is_mut(&expr.ty) => {
                Value::Ref(Place::Untraced(Box::new(place)))
            }
            Spot::Term(place) => Value::Ref(self.with_own_ends(&place)),
            Spot::Other(value) => Value::Lent(Rc::new(value)),
        })
    }

    /// A `&mut` that has become a shared reference is what it points to, which cannot change now.
    pub(super) fn coerced(&mut self, value: Value, ty: &Ty) -> Value {
        match value.target() {
            Value::Ref(place) if !self.is_mut(ty) => Value::Var(self.read(place)),
            Value::Tuple(_) | Value::Wrapped(..) if !self.holds_mut(ty) => {
                self.settle(value.clone(), Span::call_site()).map_or(value, Value::Var)
            }
            _ => value,
        }
    }

    fn item(&mut self, list: &Expr, index: &Expr, span: Span) -> Result<Place> {
        let (list, index) = (self.place(list)?, self.value(index)?);
        let length = self.length(&list);
        let is_inside = self.primitive(Primitive::WordLess, [index, length]);
        let message = Message::of(&[
            "index out of bounds: the index is ",
            "{index}",
            " but the length is ",
            "{length}",
        ]);
        self.check_showing(is_inside, message, &[index, length], span);
        Ok(self.item_of(list, index))
    }

    /// An item of a slice is one of the whole list, so that to change it rebuilds no slice.
    pub(super) fn item_of(&mut self, list: Place, index: Var) -> Place {
        match list {
            Place::Items(whole, start, _) => {
                Place::Item(whole, self.primitive(Primitive::WordAdd, [start, index]))
            }
            _ => Place::Item(Box::new(list), index),
        }
    }

    pub(super) fn items_of(&mut self, list: Place, start: Var, end: Option<Var>) -> Place {
        let Place::Items(whole, offset, last) = list else {
            return Place::Items(Box::new(list), start, end);
        };
        let mut moved = |index| self.primitive(Primitive::WordAdd, [offset, index]);
        let (start, end) = (moved(start), end.map(moved));
        Place::Items(whole, start, end.or_else(|| last.map(|last| self.copy(last))))
    }

    fn slice(
        &mut self,
        list: &Expr,
        start: &Expr,
        end: Option<&Expr>,
        span: Span,
    ) -> Result<Place> {
        let (list, start) = (self.place(list)?, self.value(start)?);
        let end = end.map(|end| self.value(end)).transpose()?;
        let limits = Vec::from_iter([start].into_iter().chain(end).chain([self.length(&list)]));
        for (k, pair) in limits.windows(2).enumerate() {
            let is_past = self.primitive(Primitive::WordLess, [pair[1], pair[0]]);
            let is_within = self.not(is_past);
            let [own, limit] = match (k, end) {
                (0, Some(_)) => ["starts", "its end is"],
                (0, None) => ["starts", "the length is"],
                _ => ["ends", "the length is"],
            };
            let before = format!("index out of bounds: the slice {own} at ");
            let message = Message::of(&[&before, "{index}", &format!(" but {limit} "), "{limit}"]);
            self.check_showing(is_within, message, pair, span);
        }
        Ok(self.items_of(list, start, end))
    }

    fn only_constructor(&self, ty: &Ty) -> (Constructor, usize) {
        match self.types.known(ty) {
            Some((Head::Data(id), _)) => {
                (Constructor::Variant(id, 0), self.program.data[id].variants[0].fields.len())
            }
            Some((Head::Reverse, _)) => (Constructor::Reverse, 1),
            Some((Head::Cube, _)) => (Constructor::Cube, 1),
            known => (Constructor::Tuple, known.map_or(0, |known| known.1.len())),
        }
    }

    pub(super) fn length(&mut self, list: &Place) -> Var {
        if let Place::Items(ref whole, start, end) = *list {
            let end = end.unwrap_or_else(|| self.length(whole));
            return self.primitive(Primitive::NatSub, [end, start]);
        }
        let list = self.read(list);
        self.primitive(Primitive::Len, [list])
    }

    /// The right side is evaluated first, unless an operator's trait is called.
    pub(super) fn assign(
        &mut self,
        target: &Expr,
        operator: Option<Operator>,
        right: &Expr,
        span: Span,
    ) -> Result<()> {
        let head = self.head(&target.ty);
        if head.is_code() {
            let message = "cannot promote assigning an iterator or a closure: bind it with `let`";
            return Err(Error::new(target.span, message));
        }
        if let (Kind::Local(local), None, true) =
            (&target.kind, operator, self.types.is_slice(&target.ty))
            && let old @ Value::Ref(_) = self.local(*local, span)?
        {
            let new = self.lower(right)?;
            return if self.slide(&old, &new) { Ok(()) } else { Err(Error::new(span, ELSEWHERE)) };
        }
        let early =
            (operator.is_none() || head.is_scalar()).then(|| self.value(right)).transpose()?;
        let Spot::Term(place) = self.locate(target)? else {
            return Err(Error::new(span, ELSEWHERE));
        };
        let mut value = early.map_or_else(|| self.value(right), Ok)?;
        if let Some(operator) = operator {
            let old = self.read(&place);
            value = self.binary(operator, [old, value], [&target.ty, &right.ty], span)?;
        }
        self.write(&place, value, span)
    }
}
