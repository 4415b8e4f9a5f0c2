//! A function's graph as impls. Each is the straight run of code from one point to the next
//! branch, with the variables that are live there as its parameters.
//!
//! - A **branch** picks the code of an arm, and runs it one level deeper.
//! - A **loop** or a tail call gives back a *state*, which the function's entry steps on. Steps
//!   stand side by side, so they cost no depth. Code that has nested too deeply does the same.
//! - A **panic** is a value. The first parameter, `G`, is a gate that a failed check closes, and
//!   no code runs behind a closed gate. While it is a mere parameter nothing runs either, so the
//!   compiler does not start the computation when it checks these impls.

use super::Shared;
use super::value::Value;
use crate::flow::{BlockId, Exit, Graph, Operation, Statement, Var};
use crate::tree::Constructor;
use std::collections::BTreeMap;
use std::fmt::Write;

/// The most parameters of code, after its gate. More are passed as a list in the last.
const WIDEST: usize = 8;
/// The deepest that branches nest, and that a recursive call may stand.
const DEEPEST: usize = 7;
const DEEPEST_RECURSION: usize = 3;
/// The depth of a state's code: it is inside the function's entry.
const STATE_DEPTH: usize = 2;
/// The levels of the compiler's recursion limit that are left to arithmetic.
const RESERVE: usize = 24;

/// Whether the function itself has a loop, or a check that is not plainly true.
pub fn can_fail(graph: &Graph) -> bool {
    graph.blocks.iter().any(|block| {
        let mut constants = BTreeMap::new();
        block.is_loop
            || block.statements.iter().any(|statement| match statement {
                Statement::Let(var, operation, operands) => {
                    let value = match operation {
                        Operation::Natural(n) => Some(*n > 0),
                        Operation::Copy => constants.get(&operands[0]).copied().flatten(),
                        Operation::Primitive(name) if name == "Integer" || name == "Below" => {
                            constants.get(&operands[0]).copied().flatten()
                        }
                        _ => None,
                    };
                    constants.insert(*var, value);
                    false
                }
                Statement::Check(condition, ..) => constants.get(condition) != Some(&Some(true)),
                Statement::Call(..) => false,
            })
    })
}

/// A statement of a block.
type Point = (BlockId, usize);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Entry {
    /// From the branch that ends this block.
    Arm(BlockId),
    /// From the code before it.
    Nested,
    State,
}

struct Machine<'a, 'p> {
    shared: &'a mut Shared<'p>,
    id: usize,
    graph: &'a Graph,
    /// The depth at which each piece of code runs, and whether it has been written.
    pieces: BTreeMap<(Point, Entry), (usize, bool)>,
    has_states: bool,
}

/// A straight run that is being written.
struct Run {
    values: BTreeMap<Var, Value>,
    gate: Value,
    /// Whether the gate is known to be open.
    is_open: bool,
    /// The result of the last call, if the gate is just that call's.
    verdict: Option<Value>,
    depth: usize,
}

/// The code that starts the function, applied to a gate and these arguments.
pub fn call(id: usize, gate: Value, inner_gate: Value, arguments: Vec<Value>) -> Value {
    enter(Value::name(format!("__Function{id}")), Some(gate), inner_gate, arguments)
}

/// Runs the code, unless a gate is given and is closed.
fn enter(code: Value, gate: Option<Value>, inner_gate: Value, mut arguments: Vec<Value>) -> Value {
    if arguments.len() > WIDEST {
        let more = arguments.split_off(WIDEST - 1);
        arguments.push(Value::list(&more));
    }
    let n = arguments.len();
    let code = gate.map_or(code.clone(), |gate| {
        Value::projection(format!("<$ as __::Enters>::Enter{n}<$>"), vec![gate, code])
    });
    Value::projection(
        format!("<$ as __::Code{n}>::Run<${}>", ", $".repeat(n)),
        [vec![code, inner_gate], arguments].concat(),
    )
}

pub fn write(shared: &mut Shared<'_>, id: usize, graph: &Graph) -> String {
    let is_recursive = shared.recurs(id, id);
    let mut machine = Machine { shared, id, graph, pieces: BTreeMap::new(), has_states: false };
    let (mut text, parameters) = (String::new(), &graph.parameters);
    let mut start = machine.run((0, 0), machine.begin(parameters, WIDEST, 1, true));
    // A tail call from this function or another comes in by a state.
    if is_recursive {
        let again = machine.run((0, 0), machine.begin(parameters, usize::MAX, STATE_DEPTH, false));
        let _ = write!(text, "{}", state(&format!("__Again{id}"), parameters.len(), &again));
    }
    while let Some((&(point, entry), piece)) = machine.pieces.iter_mut().find(|piece| !piece.1.1) {
        piece.1 = true;
        let (depth, vars, name) =
            (piece.0, machine.parameters(point, entry), machine.name(point, entry));
        text += &if entry == Entry::State {
            state(
                &name,
                vars.len(),
                &machine.run(point, machine.begin(&vars, usize::MAX, depth, false)),
            )
        } else {
            code(&name, vars.len(), &machine.run(point, machine.begin(&vars, WIDEST, depth, true)))
        };
    }
    if machine.has_states {
        start = Value::primitive("Finish", vec![start]);
    }
    text + &code(&format!("__Function{id}"), parameters.len(), &start)
}

fn code(name: &str, count: usize, body: &Value) -> String {
    let count = count.min(WIDEST);
    let parameters = String::from_iter((0..count).map(|k| format!(", A{k}: __::Term")));
    format!(
        "pub struct {name}; impl __::Code{count} for {name} {{ type Run<G: __::Gate{parameters}> = {body}; }}\n"
    )
}

fn state(name: &str, count: usize, body: &Value) -> String {
    format!(
        "::tyalg::__state!({name}<G{}> => {body});\n",
        String::from_iter((0..count).map(|k| format!(", A{k}")))
    )
}

impl Machine<'_, '_> {
    fn name(&self, (block, statement): Point, entry: Entry) -> String {
        match entry {
            Entry::Arm(from) => format!("__Arm{}_{from}_{block}", self.id),
            Entry::Nested => format!("__Rest{}_{block}_{statement}", self.id),
            Entry::State => format!("__State{}_{block}_{statement}", self.id),
        }
    }

    /// All the arms of a branch take the same parameters.
    fn parameters(&self, (block, statement): Point, entry: Entry) -> Vec<Var> {
        let Entry::Arm(from) = entry else {
            return self.graph.live_at(block, statement).into_iter().collect();
        };
        let arms = self.graph.blocks[from].exit.targets();
        crate::flow::Vars::from_iter(
            arms.into_iter().flat_map(|arm| self.graph.blocks[arm].live.iter().copied()),
        )
        .into_iter()
        .collect()
    }

    fn begin(&self, vars: &[Var], widest: usize, depth: usize, is_open: bool) -> Run {
        let parameter = |k: usize| {
            if vars.len() <= widest || k + 1 < widest {
                return Value::name(format!("A{k}"));
            }
            let list = (widest..=k).fold(Value::name(format!("A{}", widest - 1)), |list, _| {
                Value::primitive("Tail", vec![list])
            });
            Value::primitive("Head", vec![list])
        };
        let values = vars.iter().enumerate().map(|(k, &var)| (var, parameter(k))).collect();
        Run { values, gate: Value::name("G"), is_open, verdict: None, depth }
    }

    /// Asks for the code at a point, and gives its name and its arguments.
    fn refer(&mut self, point: Point, entry: Entry, run: &Run) -> (String, Vec<Value>) {
        let depth = if entry == Entry::State { STATE_DEPTH } else { run.depth + 1 };
        let piece = self.pieces.entry((point, entry)).or_default();
        piece.0 = piece.0.max(depth);
        (
            self.name(point, entry),
            self.parameters(point, entry).into_iter().map(|var| run.get(var)).collect(),
        )
    }

    fn pause(&mut self, point: Point, run: &Run) -> Value {
        self.has_states = true;
        let (name, arguments) = self.refer(point, Entry::State, run);
        Value::structure(name, [vec![run.gate.clone()], arguments].concat())
    }

    /// Goes on in code of its own, where every value so far has a name.
    fn cut(&mut self, point: Point, run: &Run) -> Value {
        if run.depth >= DEEPEST {
            return self.pause(point, run);
        }
        let (name, arguments) = self.refer(point, Entry::Nested, run);
        run.enter(Value::name(name), arguments)
    }

    /// Whether the loop's head leads straight to that of another, which will take the step.
    fn is_passage(&self, mut block: BlockId) -> bool {
        while let Exit::Jump(next) = self.graph.blocks[block].exit
            && next > block
        {
            if self.graph.blocks[next].is_loop {
                return true;
            }
            block = next;
        }
        false
    }

    /// The type that the code from this point on gives.
    fn run(&mut self, (mut block, mut first): Point, mut run: Run) -> Value {
        let graph = self.graph;
        loop {
            let statements = &graph.blocks[block].statements;
            for (k, statement) in statements.iter().enumerate().skip(first) {
                let made = match statement {
                    Statement::Let(var, operation, operands) => {
                        let value = self.operation(
                            operation,
                            operands.iter().map(|&var| run.get(var)).collect(),
                            &run,
                        );
                        run.values.insert(*var, value.clone());
                        value
                    }
                    Statement::Check(condition, message, span) => {
                        let condition = run.get(*condition);
                        if condition.truth() == Some(true) {
                            continue;
                        }
                        let name = &self.shared.program.functions[self.id].signature.ident;
                        self.shared.sites.push((format!("`{name}` panics: {message}"), *span));
                        run.require(&condition, self.shared.sites.len() - 1);
                        if condition.truth() == Some(false) {
                            return run.gate;
                        }
                        run.gate.clone()
                    }
                    &Statement::Call(var, callee, ref arguments) => {
                        let (arguments, recurs) = (
                            arguments.iter().map(|&var| run.get(var)),
                            self.shared.recurs(self.id, callee),
                        );
                        if recurs && graph.only_returns(block, k + 1, var) {
                            self.has_states = true;
                            return Value::structure(
                                format!("__Again{callee}"),
                                [run.gate.clone()].into_iter().chain(arguments).collect(),
                            );
                        } else if recurs && run.depth > DEEPEST_RECURSION {
                            return self.pause((block, k), &run);
                        }
                        let result = self.call(callee, arguments.collect(), &mut run);
                        run.values.insert(var, result.clone());
                        result
                    }
                };
                if made.is_large() {
                    return self.cut((block, k + 1), &run);
                }
            }
            let next = match &graph.blocks[block].exit {
                Exit::Return(var) => return run.give(run.get(*var)),
                Exit::Jump(next) => *next,
                Exit::Branch(arms, otherwise) => {
                    match arms.iter().find(|arm| run.get(arm.0).truth() != Some(false)) {
                        None => *otherwise,
                        Some(&(condition, arm)) if run.get(condition).truth() == Some(true) => arm,
                        _ if run.depth >= DEEPEST => {
                            return self.pause((block, statements.len()), &run);
                        }
                        _ => return self.branch(block, arms, *otherwise, &run),
                    }
                }
            };
            if graph.blocks[next].is_loop && !self.is_passage(next) {
                return self.pause((next, 0), &run);
            }
            (block, first) = (next, 0);
        }
    }

    fn branch(
        &mut self,
        block: BlockId,
        arms: &[(Var, BlockId)],
        otherwise: BlockId,
        run: &Run,
    ) -> Value {
        let (name, arguments) = self.refer((otherwise, 0), Entry::Arm(block), run);
        let mut code = Value::name(name);
        for &(condition, arm) in arms.iter().rev() {
            let (condition, agrees) = run.get(condition).as_condition();
            let chosen = Value::name(self.refer((arm, 0), Entry::Arm(block), run).0);
            let choices = if agrees { [chosen, code] } else { [code, chosen] };
            code = Value::projection(
                format!("<$ as __::Picks>::Pick{}<$, $>", arguments.len().min(WIDEST)),
                [vec![condition], choices.into()].concat(),
            );
        }
        run.enter(code, arguments)
    }

    fn call(&mut self, callee: usize, arguments: Vec<Value>, run: &mut Run) -> Value {
        let result = if self.shared.recurs(self.id, callee) {
            let limit = self.shared.program.recursion_limit.saturating_sub(RESERVE);
            let deeper = |gate| {
                Value::primitive(
                    "Deeper",
                    vec![gate, Value::natural(run.depth as u128), Value::natural(limit as u128)],
                )
            };
            call(callee, deeper(run.gate.clone()), deeper(Value::name("G")), arguments)
        } else {
            // Without its depth the gate is always the same, so the compiler's cache serves every caller.
            call(callee, run.gate.clone(), Value::name("<G as __::Gate>::Outermost"), arguments)
        };
        if self.shared.facts[callee].can_fail {
            run.gate = Value::primitive("After", vec![Value::name("G"), result.clone()]);
            (run.is_open, run.verdict) = (false, Some(result.clone()));
        }
        result
    }

    fn operation(&mut self, operation: &Operation, mut operands: Vec<Value>, run: &Run) -> Value {
        match operation {
            Operation::Copy => operands.remove(0),
            Operation::Natural(n) => Value::natural(*n),
            Operation::Colour(palette, name) => {
                self.shared.colours.push((palette.clone(), name.clone()));
                Value::name(format!("__Colour{}", self.shared.colours.len() - 1))
            }
            Operation::Primitive(name) => {
                // After a failed check a count is meaningless, and may be large.
                if name == "Raise" || name == "Repeated" {
                    operands[1] =
                        Value::primitive("Give", vec![run.gate.clone(), operands[1].clone()]);
                }
                Value::waiting(name, operands)
            }
            Operation::Build(constructor) => match *constructor {
                Constructor::Bool(b) => Value::bool(b),
                Constructor::Ordering(ordering) => Value::name(format!("__::{ordering:?}")),
                Constructor::Tuple => Value::tuple(operands),
                Constructor::List => Value::list(&operands),
                Constructor::Some | Constructor::None => Value::option(operands.pop()),
                Constructor::Cube => Value::primitive("AsCube", operands),
                Constructor::Variant(id, k) => {
                    let data = &self.shared.program.data[id];
                    Value::structure(
                        format!("{}::{}", data.module(), data.variants[k].name),
                        operands,
                    )
                }
            },
        }
    }
}

impl Run {
    /// A variable that has no value yet is not read before it gets one.
    fn get(&self, var: Var) -> Value {
        self.values.get(&var).cloned().unwrap_or_else(|| Value::list(&[]))
    }

    fn require(&mut self, condition: &Value, site: usize) {
        let text = format!("<$ as __::Gate>::Require<$, __Site{site}>");
        self.gate = Value::projection(text, vec![self.gate.clone(), condition.clone()]);
        (self.is_open, self.verdict) = (false, None);
    }

    fn enter(&self, code: Value, arguments: Vec<Value>) -> Value {
        enter(code, (!self.is_open).then(|| self.gate.clone()), Value::name("G"), arguments)
    }

    /// The value, or the panic that came before it.
    fn give(&self, value: Value) -> Value {
        if self.is_open || self.verdict.as_ref().is_some_and(|verdict| verdict.is(&value)) {
            return value;
        }
        Value::primitive("Give", vec![self.gate.clone(), value])
    }
}
