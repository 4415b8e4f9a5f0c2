//! Type expressions.

mod shortcut;
mod text;

pub use text::lexed;

use crate::flow::Split;
use crate::primitive::{Primitive, Role};
use std::rc::Rc;

/// The most parameters of code, after its gate. More are passed as a list in the last.
pub const WIDEST: usize = 16;

/// The most items of a list that is written as a chain.
const LONGEST_CHAIN: usize = 30;
/// How often an alias that repeats its operands is taken to.
const COPIES: usize = 3;
/// A value with more projections than this, or more names, is given a name of its own.
const MOST_PROJECTIONS: usize = 48;
const MOST_NAMES: usize = 600;

/// How many parameters the code has that takes so many variables. The library has only some widths.
pub fn width(count: usize) -> usize {
    match count {
        ..=8 => count,
        9..=11 => 11,
        _ => WIDEST,
    }
}

/// The arguments, as many as the code has parameters.
fn fitted(mut arguments: Vec<Value>) -> Vec<Value> {
    if arguments.len() > WIDEST {
        let more = arguments.split_off(WIDEST - 1);
        arguments.push(Value::list(&more));
    }
    arguments.resize(width(arguments.len()), Value::tuple(Vec::new()));
    arguments
}

#[derive(Clone)]
pub struct Value(Rc<Node>);

struct Node {
    form: Form,
    parts: Vec<Value>,
    /// How many projections it is written with.
    cost: usize,
    /// About how many names it has once the compiler has expanded its aliases.
    length: usize,
    /// How many projections stand inside each other in it.
    nesting: usize,
}

enum Form {
    /// A parameter, or something else that is unknown while an impl is checked.
    Symbol(String),
    /// A known type with no parts.
    Constant(String),
    Natural(u128),
    Bool(bool),
    Nil,
    Cons,
    Just,
    Nothing,
    Outcome {
        is_ok: bool,
    },
    Tuple,
    /// An integer of this sign, of its magnitude.
    Signed {
        is_negative: bool,
    },
    /// A generic struct, by its path.
    Struct(String),
    Primitive(Primitive),
    /// A gate and code with so many parameters: the code, unless the gate is closed.
    Enter(usize),
    /// A boolean and two pieces of code with so many parameters: one of those.
    Pick(usize),
    /// Code, a gate and arguments: the result.
    Run,
    /// A gate, a condition and a site: the gate, closed at the site unless that holds.
    Require,
    /// A list, of its two parts.
    Split(Split),
    /// A gate, code with so many parameters, and a later gate: the code, or one that pauses.
    Turn(usize),
}

impl Value {
    fn new(form: Form, parts: Vec<Self>) -> Self {
        let is_projection = matches!(
            form,
            Form::Primitive(_) | Form::Enter(_) | Form::Pick(_) | Form::Run | Form::Require
        );
        let cost = usize::from(is_projection) + parts.iter().map(|part| part.0.cost).sum::<usize>();
        let copies = match form {
            Form::Primitive(primitive) if primitive.repeats_operands() => COPIES,
            Form::Split(_) => 2,
            _ => 1,
        };
        let length = 1 + copies * parts.iter().map(|part| part.0.length).sum::<usize>();
        // These aliases hide several.
        let hidden = match form {
            Form::Primitive(Primitive::Joined | Primitive::Chained) => 2,
            _ => 0,
        };
        let inner = hidden + parts.iter().map(Self::nesting).max().unwrap_or(0);
        Self(Rc::new(Node {
            form,
            parts,
            cost,
            length,
            nesting: usize::from(is_projection) + inner,
        }))
    }

    pub fn symbol(name: impl ToString) -> Self {
        Self::new(Form::Symbol(name.to_string()), Vec::new())
    }

    pub fn constant(name: impl ToString) -> Self {
        Self::new(Form::Constant(name.to_string()), Vec::new())
    }

    pub fn natural(n: u128) -> Self {
        Self::new(Form::Natural(n), Vec::new())
    }

    pub fn bool(b: bool) -> Self {
        Self::new(Form::Bool(b), Vec::new())
    }

    pub fn option(item: Option<Self>) -> Self {
        Self::new(if item.is_some() { Form::Just } else { Form::Nothing }, Vec::from_iter(item))
    }

    pub fn outcome(is_ok: bool, content: Vec<Self>) -> Self {
        Self::new(Form::Outcome { is_ok }, content)
    }

    pub fn tuple(parts: Vec<Self>) -> Self {
        Self::new(Form::Tuple, parts)
    }

    pub fn structure(path: impl ToString, parts: Vec<Self>) -> Self {
        Self::new(Form::Struct(path.to_string()), parts)
    }

    fn cons(head: &Self, tail: Self) -> Self {
        Self::new(Form::Cons, vec![head.clone(), tail])
    }

    pub fn list(items: &[Self]) -> Self {
        items.iter().rfold(Self::new(Form::Nil, Vec::new()), |tail, head| Self::cons(head, tail))
    }

    /// The same, unless that would be deep: then it is the library's vector.
    pub fn sequence(items: &[Self]) -> Self {
        if items.len() <= LONGEST_CHAIN {
            return Self::list(items);
        }
        let ends = [0, items.len()].map(|n| Self::natural(n as u128));
        Self::structure("__::Vector", [&[Self::trie(items)], &ends[..]].concat())
    }

    /// The last digit of a position picks a branch, and the others are the position within that.
    fn trie(items: &[Self]) -> Self {
        let nothing = Self::tuple(Vec::new());
        if items.len() <= 1 {
            return Self::structure(
                "__::Leaf",
                vec![items.first().unwrap_or(&nothing).clone(), nothing],
            );
        }
        let branch =
            |digit| Self::trie(&Vec::from_iter(items.iter().skip(digit).step_by(10).cloned()));
        Self::structure("__::Node", (0..10).map(branch).collect())
    }

    /// The item of a list at this position.
    pub fn item(&self, k: usize) -> Self {
        let rest =
            (0..k).fold(self.clone(), |list, _| Self::primitive(Primitive::Tail, vec![list]));
        Self::primitive(Primitive::Head, vec![rest])
    }

    /// This gate, closed at the site unless the condition holds.
    pub fn require(&self, condition: &Self, site: Self) -> Self {
        Self::new(Form::Require, vec![self.clone(), condition.clone(), site])
    }

    /// An algorithm of the library, applied to this alone.
    pub fn view(&self, primitive: Primitive) -> Self {
        Self::primitive(primitive, vec![self.clone()])
    }

    /// This gate, with so much less room.
    pub fn spend(&self, room: usize) -> Self {
        Self::primitive(Primitive::Spend, vec![self.clone(), Self::natural(room as u128)])
    }

    /// Code that only pauses: this code then runs later, with that gate.
    pub fn put_off(&self, later: Self) -> Self {
        Self::structure("__::Pause", vec![self.clone(), later])
    }

    /// The code that this boolean chooses, of two with so many parameters.
    pub fn pick(&self, parameters: usize, [yes, no]: [Self; 2]) -> Self {
        Self::new(Form::Pick(width(parameters)), vec![self.clone(), yes, no])
    }

    /// Runs this code with a gate, unless an outer one is given and is closed.
    pub fn run(self, outer: Option<Self>, gate: Self, arguments: Vec<Self>) -> Self {
        let arguments = fitted(arguments);
        let code = match outer {
            Some(outer) => Self::new(Form::Enter(arguments.len()), vec![outer, self]),
            None => self,
        };
        Self::new(Form::Run, [vec![code, gate], arguments].concat())
    }

    /// The same if the outer gate has a turn left; otherwise the state in which it runs with the
    /// later gate.
    pub fn turn(self, outer: &Self, later: Self, gate: Self, arguments: Vec<Self>) -> Self {
        let code = Self::new(Form::Turn(width(arguments.len())), vec![outer.clone(), self, later]);
        code.run(None, gate, arguments)
    }

    /// The state in which this code runs with a gate, unless the outer one is closed.
    pub fn paused(self, outer: &Self, gate: Self, arguments: Vec<Self>) -> Self {
        let arguments = fitted(arguments);
        let name = format!("__::State{}", arguments.len());
        let code = Self::new(Form::Enter(arguments.len()), vec![outer.clone(), self]);
        Self::structure(name, [vec![code, gate], arguments].concat())
    }

    /// Whether it is worth a step to give it a name, rather than to write it at each use.
    pub fn is_large(&self) -> bool {
        self.0.cost > MOST_PROJECTIONS || self.0.length > MOST_NAMES
    }

    pub fn nesting(&self) -> usize {
        self.0.nesting
    }

    /// Whether the compiler can tell nothing of it until the code's parameters are known.
    pub fn is_opaque(&self) -> bool {
        let parts = &self.0.parts;
        match self.0.form {
            Form::Symbol(_) | Form::Run | Form::Require => true,
            // A product with zero is known, whatever the other factor is.
            Form::Primitive(Primitive::NatMul) => {
                parts[1].is_opaque() || parts[1].truth() == Some(true)
            }
            Form::Primitive(primitive) => match primitive.role() {
                Role::Builds => false,
                Role::Looks | Role::Commutes => parts[0].is_opaque(),
                Role::Runs(k) => parts[k].is_opaque(),
            },
            Form::Split(_) | Form::Pick(_) => parts[0].is_opaque(),
            _ => false,
        }
    }

    /// An algorithm that waits for the gate. When it checks an impl the compiler runs an algorithm
    /// as far as its operands are known, on symbols, which can take exponential time.
    pub fn waiting(primitive: Primitive, mut operands: Vec<Self>, gate: &Self) -> Self {
        let driver = match primitive.role() {
            _ if Self::shortcut(primitive, &operands).is_some() => None,
            Role::Builds | Role::Looks => None,
            Role::Commutes if !operands[0].is_opaque() && operands[1].is_opaque() => {
                operands.swap(0, 1);
                None
            }
            Role::Commutes => Some(0),
            Role::Runs(k) => Some(k),
        };
        if let Some(k) = driver.filter(|&k| !operands[k].is_opaque()) {
            operands[k] = gate.give(&operands[k]);
        }
        Self::primitive(primitive, operands)
    }

    /// The value, unless this gate is closed.
    pub fn give(&self, value: &Self) -> Self {
        Self::primitive(Primitive::Give, vec![self.clone(), value.clone()])
    }

    /// Whether to compute it needlessly costs less than a piece of code would, given those that
    /// are computed anyway.
    pub fn is_cheap(&self, known: &[Self]) -> bool {
        let is_quick = match self.0.form {
            _ if self.0.parts.is_empty() || known.iter().any(|other| other.is(self)) => {
                return true;
            }
            Form::Primitive(primitive) => primitive.is_quick() || primitive == Primitive::Give,
            Form::Signed { .. }
            | Form::Outcome { .. }
            | Form::Just
            | Form::Tuple
            | Form::Split(_) => true,
            _ => false,
        };
        is_quick && self.0.length <= 40 && self.0.parts.iter().all(|part| part.is_cheap(known))
    }

    pub fn is(&self, other: &Self) -> bool {
        let is_same_number = || self.literal().is_some() && self.literal() == other.literal();
        Rc::ptr_eq(&self.0, &other.0) || is_same_number()
    }

    /// Whether it is true, present or not zero, if that shows in how it is written.
    pub fn truth(&self) -> Option<bool> {
        match self.0.form {
            Form::Bool(b) | Form::Outcome { is_ok: b } => Some(b),
            Form::Natural(n) => Some(n > 0),
            Form::Nil | Form::Nothing => Some(false),
            Form::Cons | Form::Just => Some(true),
            Form::Signed { .. } => self.0.parts[0].truth(),
            _ => None,
        }
    }

    /// A type of the kind `Bool`, and whether this is true when that is.
    pub fn as_condition(&self) -> (Self, bool) {
        use Primitive::{NatEqual, NatLess, Not, Precedes, Same, WordEqual, WordLess};
        match self.0.form {
            Form::Primitive(Not) => {
                let (condition, agrees) = self.0.parts[0].as_condition();
                (condition, !agrees)
            }
            Form::Primitive(NatLess | NatEqual | Same | Precedes | WordLess | WordEqual) => {
                (self.clone(), true)
            }
            _ => (Self::new(Form::Primitive(Not), vec![self.clone()]), false),
        }
    }
}
