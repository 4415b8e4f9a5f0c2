//! A straight run of code, while it is being written.

use super::room::Level;
use super::shared::Shared;
use super::value::{Value, WIDEST};
use crate::flow::{BlockId, Exit, Operation, Split, Var};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use std::collections::BTreeMap;

#[derive(Clone)]
pub struct Run {
    values: BTreeMap<Var, Value>,
    /// The gate that it was given, and the one that its checks and calls have made of that.
    pub own_gate: Value,
    pub gate: Value,
    /// Whether the gate is known to be open.
    is_open: bool,
    /// The result of the last call, if the gate is just that call's.
    verdict: Option<Value>,
    pub level: Level,
    /// Whether it has jumped back to the head of a loop.
    pub is_turning: bool,
}

/// The name of code's parameter at this position.
pub fn parameter(k: usize) -> String {
    format!("A{k}")
}

type Splits = BTreeMap<Var, Split>;

/// How many parameters these variables take.
pub fn count(vars: &[Var], splits: &Splits) -> usize {
    vars.len() + vars.iter().filter(|var| splits.contains_key(var)).count()
}

/// The arguments that pass these values for those variables.
pub fn arguments(vars: &[Var], splits: &Splits, values: Vec<Value>) -> Vec<Value> {
    let each = |(var, value): (&Var, Value)| match splits.get(var) {
        Some(&split) => value.parts(split).into(),
        None => vec![value],
    };
    vars.iter().zip(values).flat_map(each).collect()
}

impl Run {
    /// The variables are its parameters, or two for each that is split. Those that there is no room
    /// for are a list in the last.
    pub fn new(vars: &[Var], splits: &Splits, level: Level) -> Self {
        let count = count(vars, splits);
        let mut symbols = (0..count).map(|k| match count <= WIDEST || k + 1 < WIDEST {
            true => Value::symbol(parameter(k)),
            false => Value::symbol(parameter(WIDEST - 1)).item(k + 1 - WIDEST),
        });
        let mut next = || symbols.next().expect("they have been counted");
        let mut value = |var| match splits.get(&var) {
            Some(&split) => Value::joined(split, [next(), next()]),
            None => next(),
        };
        let gate = Value::symbol("G");
        Self {
            values: vars.iter().map(|&var| (var, value(var))).collect(),
            own_gate: gate.clone(),
            gate,
            is_open: true,
            verdict: None,
            level,
            is_turning: false,
        }
    }

    /// A run behind the same gate, with only these variables.
    pub fn with_values(&self, vars: &[Var], values: Vec<Value>) -> Self {
        Self { values: vars.iter().copied().zip(values).collect(), ..self.clone() }
    }

    /// A variable that has no value yet is not read before it gets one.
    pub fn get(&self, var: Var) -> Value {
        self.values.get(&var).cloned().unwrap_or_else(|| Value::list(&[]))
    }

    pub fn value(&self, var: Var) -> Option<&Value> {
        self.values.get(&var)
    }

    pub fn all(&self, vars: &[Var]) -> Vec<Value> {
        vars.iter().map(|&var| self.get(var)).collect()
    }

    pub fn set(&mut self, var: Var, value: Value) -> Value {
        self.values.insert(var, value.clone());
        value
    }

    pub fn require(&mut self, condition: &Value, site: Value) {
        (self.gate, self.is_open, self.verdict) = (self.gate.require(condition, site), false, None);
    }

    /// Goes on only if the call, which has been made behind the gate, did not fail.
    pub fn pass(&mut self, result: &Value) {
        self.gate = Value::primitive(Primitive::After, vec![self.own_gate.clone(), result.clone()]);
        (self.is_open, self.verdict) = (false, Some(result.clone()));
    }

    /// Gives each of some variables the value of another, all at once.
    pub fn assign(&mut self, vars: &[Var], from: &[Var]) {
        let values = self.all(from);
        self.values.extend(vars.iter().copied().zip(values));
    }

    /// The block that follows, if that shows in how the conditions are written.
    pub fn decided(&self, exit: &Exit) -> Option<BlockId> {
        match exit {
            Exit::Return(_) => None,
            Exit::Jump(next) => Some(*next),
            Exit::Branch(arms, otherwise) => {
                match arms.iter().find(|arm| self.get(arm.0).truth() != Some(false)) {
                    None => Some(*otherwise),
                    Some(&(test, arm)) => self.get(test).truth().map(|_| arm),
                }
            }
        }
    }

    pub fn enter(&self, code: Value, arguments: Vec<Value>) -> Value {
        self.enter_with(code, self.own_gate.clone(), arguments)
    }

    /// Code that is known goes through the gate, even if nothing can have closed that. Otherwise the
    /// compiler would write it out here when it checks this impl, and so on with the code after it.
    pub fn enter_with(&self, code: Value, gate: Value, arguments: Vec<Value>) -> Value {
        let waits = !self.is_open || !code.is_opaque();
        code.run(waits.then(|| self.gate.clone()), gate, arguments)
    }

    /// The value, or the panic that came before it.
    pub fn give(&self, value: Value) -> Value {
        if self.is_open || self.verdict.as_ref().is_some_and(|verdict| verdict.is(&value)) {
            return value;
        }
        self.gate.give(&value)
    }

    pub fn operation(
        &self,
        shared: &mut Shared<'_>,
        operation: &Operation,
        mut operands: Vec<Value>,
    ) -> Value {
        match operation {
            Operation::Copy => operands.remove(0),
            Operation::Natural(n) => Value::natural(*n),
            Operation::Colour(palette, name) => shared.colour(palette, name),
            Operation::IsDebug => {
                shared.asks_debug = true;
                Value::constant("__IsDebug")
            }
            Operation::Primitive(primitive) => {
                // After a failed check a count is meaningless, and may be large.
                use Primitive::{Raise, Repeated, ShiftedLeft, ShiftedRight};
                if matches!(primitive, Raise | Repeated | ShiftedLeft | ShiftedRight) {
                    operands[1] = self.gate.give(&operands[1]);
                }
                Value::waiting(*primitive, operands, &self.own_gate)
            }
            Operation::Apart(call) => {
                let code = Value::constant(crate::confirm::apart::code(*call));
                code.run(Some(self.gate.clone()), self.own_gate.view(Primitive::Base), operands)
            }
            Operation::Event(_) => unreachable!("tracing has taken each event away"),
            Operation::Build(constructor) => built(shared, *constructor, operands),
        }
    }
}

fn built(shared: &Shared<'_>, constructor: Constructor, mut parts: Vec<Value>) -> Value {
    match constructor {
        Constructor::Bool(b) => Value::bool(b),
        Constructor::Ordering(ordering) => Value::constant(format!("__::{ordering:?}")),
        Constructor::Tuple => Value::tuple(parts),
        Constructor::List => Value::sequence(&parts),
        Constructor::Some | Constructor::None => Value::option(parts.pop()),
        Constructor::Ok | Constructor::Err => Value::outcome(constructor == Constructor::Ok, parts),
        Constructor::Reverse => Value::structure("__::Reversed", parts),
        Constructor::Cube => Value::primitive(Primitive::AsCube, parts),
        Constructor::Variant(id, k) => {
            let data = &shared.program.data[id];
            let (module, name) = (data.module(), &data.variants[k].name);
            Value::structure(format!("{module}::{name}"), parts)
        }
    }
}
