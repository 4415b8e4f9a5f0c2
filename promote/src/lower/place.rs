//! Places, and references to them. To change a part of a value is to build the whole again.

use super::{Lowerer, UNTRACED, Value};
use crate::flow::{Need, Var};
use crate::primitive::Primitive;
use crate::tree::{Constructor, Expr, Kind, Operator};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use std::rc::Rc;
use syn::{Error, Result};

const OUTSIDE: &str = "index out of bounds: the slice starts after its end, or ends after the list";

/// A variable, and the way to a part of it. Its indices have been evaluated and checked.
#[derive(Clone)]
pub enum Place {
    Whole(Var),
    /// A part of what a constructor of so many parts built.
    Field(Box<Place>, Constructor, usize, usize),
    Item(Box<Place>, Var),
    Items(Box<Place>, Var, Option<Var>),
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
            Self::Field(ref base, ..) | Self::Untraced(ref base) => (base, Vec::new()),
            Self::Item(ref base, index) => (base, vec![index]),
            Self::Items(ref base, start, end) => (base, [start].into_iter().chain(end).collect()),
        };
        [base.variables(), own].concat()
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
            Kind::Field(base, k) => {
                let (constructor, count) = self.only_constructor(&base.ty);
                Spot::Term(Place::Field(Box::new(self.place(base)?), constructor, count, *k))
            }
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
        match self.locate(expr)? {
            Spot::Term(place) => Ok(place),
            Spot::Other(value) => {
                let copy = Place::Whole(self.settle(value, expr.span)?);
                Ok(Place::Untraced(Box::new(copy)))
            }
        }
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
            Spot::Term(place) => Value::Ref(place),
            Spot::Other(value) => Value::Lent(Rc::new(value)),
        })
    }

    /// A `&mut` that has become a shared reference is what it points to, which cannot change now.
    pub(super) fn coerced(&mut self, value: Value, ty: &Ty) -> Value {
        match value.target() {
            Value::Ref(place) if !self.is_mut(ty) => Value::Var(self.read(place)),
            _ => value,
        }
    }

    fn item(&mut self, list: &Expr, index: &Expr, span: Span) -> Result<Place> {
        let (list, index) = (self.place(list)?, self.value(index)?);
        let length = self.length(&list);
        let is_inside = self.primitive(Primitive::WordLess, [index, length]);
        self.check(is_inside, "index out of bounds", span);
        Ok(Place::Item(Box::new(list), index))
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
        for pair in limits.windows(2) {
            let is_past = self.primitive(Primitive::WordLess, [pair[1], pair[0]]);
            let is_within = self.not(is_past);
            self.check(is_within, OUTSIDE, span);
        }
        Ok(Place::Items(Box::new(list), start, end))
    }

    fn only_constructor(&self, ty: &Ty) -> (Constructor, usize) {
        match self.types.known(ty) {
            Some((Head::Data(id), _)) => {
                (Constructor::Variant(id, 0), self.program.data[id].variants[0].fields.len())
            }
            Some((Head::Cube, _)) => (Constructor::Cube, 1),
            known => (Constructor::Tuple, known.map_or(0, |known| known.1.len())),
        }
    }

    fn length(&mut self, list: &Place) -> Var {
        let list = self.read(list);
        self.primitive(Primitive::Len, [list])
    }

    /// The first items of anything that has the views of a list.
    pub(super) fn items(&mut self, mut list: Var, count: usize) -> Vec<Var> {
        let next = |_| {
            let item = self.primitive(Primitive::Head, [list]);
            list = self.primitive(Primitive::Tail, [list]);
            item
        };
        (0..count).map(next).collect()
    }

    /// The last item of a list, and those before it.
    pub(super) fn split_last(&mut self, list: Var) -> [Var; 2] {
        let operands = [self.primitive(Primitive::Len, [list]), self.natural(1)];
        let last = self.primitive(Primitive::NatSub, operands);
        [Primitive::Item, Primitive::UpTo].map(|view| self.primitive(view, [list, last]))
    }

    /// What the constructor was given.
    pub(super) fn parts(&mut self, whole: Var, constructor: Constructor, count: usize) -> Vec<Var> {
        match (constructor, count) {
            (Constructor::Tuple, 2) => {
                [Primitive::Head, Primitive::Tail].map(|view| self.primitive(view, [whole])).into()
            }
            (Constructor::Cube, _) => vec![self.primitive(Primitive::FacesOf, [whole])],
            (Constructor::Variant(..), _) => {
                let fields = self.primitive(Primitive::Head, [whole]);
                self.items(fields, count)
            }
            _ => self.items(whole, count),
        }
    }

    pub(super) fn read(&mut self, place: &Place) -> Var {
        match *place {
            Place::Whole(var) => self.copy(var),
            Place::Untraced(ref copy) => self.read(copy),
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                self.parts(whole, constructor, count)[k]
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                self.primitive(Primitive::Item, [list, index])
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let list = end.map_or(list, |end| self.primitive(Primitive::UpTo, [list, end]));
                self.primitive(Primitive::From, [list, start])
            }
        }
    }

    pub(super) fn write(&mut self, place: &Place, value: Var, span: Span) -> Result<()> {
        let (base, whole) = match *place {
            Place::Untraced(_) => return Err(Error::new(span, UNTRACED)),
            Place::Whole(var) => {
                self.written.insert(var);
                self.set(var, value);
                return Ok(());
            }
            Place::Field(ref base, constructor, count, k) => {
                let whole = self.read(base);
                let mut parts = self.parts(whole, constructor, count);
                parts[k] = value;
                (base, self.build(constructor, parts))
            }
            Place::Item(ref base, index) => {
                let list = self.read(base);
                (base, self.primitive(Primitive::WithItem, [list, index, value]))
            }
            Place::Items(ref base, start, end) => {
                let list = self.read(base);
                let mut runs = vec![self.primitive(Primitive::UpTo, [list, start]), value];
                runs.extend(end.map(|end| self.primitive(Primitive::From, [list, end])));
                let runs = self.build(Constructor::List, runs);
                (base, self.primitive(Primitive::Chained, [runs]))
            }
        };
        self.write(base, whole, span)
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
        let early =
            (operator.is_none() || head.is_scalar()).then(|| self.value(right)).transpose()?;
        let Spot::Term(place) = self.locate(target)? else {
            let message =
                "cannot promote making a `&mut` point elsewhere: bind a new one with `let`";
            return Err(Error::new(span, message));
        };
        let mut value = early.map_or_else(|| self.value(right), Ok)?;
        if let Some(operator) = operator {
            let old = self.read(&place);
            value = self.binary(operator, [old, value], [&target.ty, &right.ty], span)?;
        }
        self.write(&place, value, span)
    }
}
