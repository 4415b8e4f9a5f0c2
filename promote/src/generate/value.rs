//! Type expressions. Taking apart what was just put together is left out, which is what makes a
//! chain of iterators one loop. Nothing else is simplified: the compiler does all the arithmetic.

use std::fmt;
use std::rc::Rc;

/// The primitives that only build a value, and those that only look at their first operand.
const CONSTRUCTORS: [&str; 3] = ["Integer", "Fraction", "AsCube"];
const VIEWS: [&str; 9] =
    ["Head", "Tail", "Not", "Select", "Both", "Either", "Magnitude", "IsNought", "Joined"];
const SYMMETRIC: [&str; 6] = ["NatAdd", "NatMul", "NatEqual", "Same", "RingAdd", "RingMul"];

#[derive(Clone)]
pub struct Value(Rc<Node>);

struct Node {
    form: Form,
    /// How many projections it is written with.
    cost: usize,
    /// How many names it is written with.
    length: usize,
}

enum Form {
    /// A parameter, or a type with no parts.
    Name(String),
    Natural(u128),
    Bool(bool),
    Nil,
    Cons(Value, Value),
    Just(Value),
    Nothing,
    Tuple(Vec<Value>),
    /// A generic struct.
    Struct(String, Vec<Value>),
    /// Text in which each `$` stands for an operand.
    Projection(String, Vec<Value>),
}

impl Value {
    fn new(form: Form) -> Self {
        let (own, parts) = match &form {
            Form::Cons(head, tail) => (0, vec![head, tail]),
            Form::Just(item) => (0, vec![item]),
            Form::Tuple(parts) | Form::Struct(_, parts) => (0, parts.iter().collect()),
            Form::Projection(_, parts) => (1, parts.iter().collect()),
            _ => (0, Vec::new()),
        };
        let (cost, length) =
            parts.iter().fold((own, 1), |sum, part| (sum.0 + part.0.cost, sum.1 + part.0.length));
        Self(Rc::new(Node { form, cost, length }))
    }

    pub fn name(name: impl Into<String>) -> Self {
        Self::new(Form::Name(name.into()))
    }

    pub fn natural(n: u128) -> Self {
        Self::new(Form::Natural(n))
    }

    pub fn bool(b: bool) -> Self {
        Self::new(Form::Bool(b))
    }

    pub fn option(item: Option<Self>) -> Self {
        Self::new(item.map_or(Form::Nothing, Form::Just))
    }

    pub fn tuple(parts: Vec<Self>) -> Self {
        Self::new(Form::Tuple(parts))
    }

    pub fn structure(name: impl Into<String>, parts: Vec<Self>) -> Self {
        Self::new(Form::Struct(name.into(), parts))
    }

    pub fn list(items: &[Self]) -> Self {
        items
            .iter()
            .rfold(Self::new(Form::Nil), |tail, head| Self::new(Form::Cons(head.clone(), tail)))
    }

    pub fn projection(text: impl Into<String>, operands: Vec<Self>) -> Self {
        Self::new(Form::Projection(text.into(), operands))
    }

    /// Whether it is worth a step to give it a name, rather than to write it at each use.
    pub fn is_large(&self) -> bool {
        self.0.cost > 48 || (self.0.length > 600 && !matches!(self.0.form, Form::Cons(..)))
    }

    /// Whether the compiler can tell nothing of it until the code's parameters are known.
    fn is_opaque(&self) -> bool {
        match &self.0.form {
            Form::Name(name) => !name.starts_with("__"),
            Form::Projection(_, operands) => {
                let is = |names: &[&str]| names.iter().any(|name| self.operands(name).is_some());
                !is(&CONSTRUCTORS) && (!is(&VIEWS) || operands[0].is_opaque())
            }
            _ => false,
        }
    }

    /// An algorithm that waits for the gate. When it checks an impl the compiler runs an algorithm
    /// as far as the first operand is known, on symbols, which can take exponential time.
    pub fn waiting(name: &str, mut operands: Vec<Self>) -> Self {
        let is_plain = CONSTRUCTORS.contains(&name) || VIEWS.contains(&name);
        if !is_plain && Self::shortcut(name, &operands).is_none() && !operands[0].is_opaque() {
            if SYMMETRIC.contains(&name) && operands[1].is_opaque() {
                operands.swap(0, 1);
            } else {
                operands[0] = Self::primitive("Give", vec![Self::name("G"), operands[0].clone()]);
            }
        }
        Self::primitive(name, operands)
    }

    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Whether it is true, present or not zero, if that shows in how it is written.
    pub fn truth(&self) -> Option<bool> {
        match &self.0.form {
            Form::Bool(b) => Some(*b),
            Form::Natural(n) => Some(*n > 0),
            Form::Nil | Form::Nothing => Some(false),
            Form::Cons(..) | Form::Just(_) => Some(true),
            Form::Struct(name, parts) if name == "__::Plus" || name == "__::Minus" => {
                parts[0].truth()
            }
            _ => None,
        }
    }

    fn operands(&self, primitive: &str) -> Option<&[Self]> {
        match &self.0.form {
            Form::Projection(text, operands)
                if text.strip_prefix("__::").and_then(|text| text.split('<').next())
                    == Some(primitive) =>
            {
                Some(operands)
            }
            _ => None,
        }
    }

    /// A type of the kind `Bool`, and whether this is true when that is.
    pub fn as_condition(&self) -> (Self, bool) {
        match self.operands("Not") {
            Some([inner]) => {
                let (condition, agrees) = inner.as_condition();
                (condition, !agrees)
            }
            _ if ["NatLess", "NatEqual", "Same", "Precedes"]
                .iter()
                .any(|test| self.operands(test).is_some()) =>
            {
                (self.clone(), true)
            }
            _ => (Self::projection("__::Not<$>", vec![self.clone()]), false),
        }
    }

    /// An algorithm of the library, applied.
    pub fn primitive(name: &str, operands: Vec<Self>) -> Self {
        Self::shortcut(name, &operands).unwrap_or_else(|| {
            Self::projection(
                format!("__::{name}<{}>", vec!["$"; operands.len()].join(", ")),
                operands,
            )
        })
    }

    fn shortcut(name: &str, operands: &[Self]) -> Option<Self> {
        let (first, rest) = operands.split_first()?;
        let is_zero = |value: &Self| matches!(value.0.form, Form::Natural(0));
        Some(match (name, &first.0.form, rest) {
            ("Head", Form::Cons(head, _) | Form::Just(head), _) => head.clone(),
            ("Head", Form::Tuple(parts), _) => parts.first()?.clone(),
            ("Tail", Form::Cons(_, tail), _) => tail.clone(),
            ("Tail", Form::Tuple(parts), _) if parts.len() == 2 => parts[1].clone(),
            ("Tail", Form::Tuple(parts), _) => Self::list(parts.get(1..)?),
            ("Cons", _, [tail]) => Self::new(Form::Cons(first.clone(), tail.clone())),
            ("Integer", Form::Natural(_), _) => Self::structure("__::Plus", operands.into()),
            ("Below", ..) => Self::structure("__::Minus", operands.into()),
            ("Not", ..) => Self::bool(!first.truth()?),
            ("NatEqual", _, [other]) if is_zero(other) && first.truth().is_none() => {
                Self::primitive("IsNought", vec![first.clone()])
            }
            ("Select", _, [yes, no]) => if first.truth()? { yes } else { no }.clone(),
            ("Both" | "Either", _, [second]) => {
                match (first.truth(), second.truth(), name == "Both") {
                    (Some(known), _, neutral) => {
                        if known == neutral { second } else { first }.clone()
                    }
                    (_, Some(known), neutral) => {
                        if known == neutral { first } else { second }.clone()
                    }
                    _ => return None,
                }
            }
            ("From", _, [start]) if is_zero(start) => first.clone(),
            ("Chained", Form::Nil, _) => first.clone(),
            ("Chained", Form::Cons(head, tail), _) => Self::primitive(
                "Joined",
                vec![head.clone(), Self::primitive("Chained", vec![tail.clone()])],
            ),
            ("Joined", Form::Nil, [second]) => second.clone(),
            ("Joined", _, [second]) if matches!(second.0.form, Form::Nil) => first.clone(),
            ("Joined", Form::Cons(head, tail), [second]) => Self::new(Form::Cons(
                head.clone(),
                Self::primitive("Joined", vec![tail.clone(), second.clone()]),
            )),
            _ => return None,
        })
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.form {
            Form::Name(name) => f.write_str(name),
            Form::Natural(n @ ..10) => write!(f, "__::D{n}"),
            Form::Natural(n) => write!(f, "__::Dec<{}, __::D{}>", Self::natural(n / 10), n % 10),
            Form::Bool(b) => f.write_str(if *b { "__::True" } else { "__::False" }),
            Form::Nil => f.write_str("__::HNil"),
            Form::Cons(head, tail) => write!(f, "__::HCons<{head}, {tail}>"),
            Form::Just(item) => write!(f, "__::Just<{item}>"),
            Form::Nothing => f.write_str("__::Nothing"),
            Form::Tuple(parts) => {
                write!(f, "({})", String::from_iter(parts.iter().map(|part| format!("{part}, "))))
            }
            Form::Struct(name, parts) => write!(
                f,
                "{name}<{}>",
                String::from_iter(parts.iter().map(|part| format!("{part}, ")))
            ),
            Form::Projection(text, operands) => {
                let mut operands = operands.iter();
                text.split('$').try_for_each(|piece| {
                    f.write_str(piece).and(operands.next().map_or(Ok(()), |operand| operand.fmt(f)))
                })
            }
        }
    }
}
