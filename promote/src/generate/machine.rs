//! A function's graph as impls. Each *piece* is the straight run of code from one point to the next
//! branch, with the variables that are live there as its parameters.
//!
//! - A **branch** picks the code of an arm, and runs it one level deeper.
//! - A **loop** or a tail call goes on to the branch that follows, and so takes a *turn*. After a
//!   few turns it *pauses*: it gives back a state, which the function's entry steps on. Steps stand
//!   side by side, so they cost no depth. Code that has nested too deeply pauses too.
//! - A **deep call** ends its piece. The next piece is run on its result or, if the call was put
//!   off, becomes a frame.
//! - A **panic** is a value. The first parameter, `G`, is a gate that a failed check closes, and
//!   no code runs behind a closed gate. While it is a mere parameter nothing runs either, so the
//!   compiler does not start the computation when it checks these impls.

use super::fork::Fork;
use super::inline;
use super::room::{Level, Shape};
use super::run::{Run, arguments, count, parameter};
use super::shared::{Shared, entry};
use super::value::{Value, lexed, width};
use crate::flow::{BlockId, Exit, Graph, Point, Statement, Var};
use crate::primitive::Primitive;
use proc_macro2::TokenStream;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow::{self, Break, Continue};

/// The deepest that branches nest.
const DEEPEST: usize = 7;

/// The code from a point on, with these variables as its parameters.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    point: Point,
    /// Whether it is reached only by a pause that was made for the sake of depth.
    is_fresh: bool,
    vars: Vec<Var>,
}

/// How one piece leads to the next.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Enter,
    /// It pauses only if the gate has no turn left.
    Turn,
    Pause,
}

struct Machine<'a, 'p> {
    shared: &'a mut Shared<'p>,
    id: usize,
    graph: &'a Graph,
    shape: Shape,
    /// The name of each piece, and the level at which it runs.
    pieces: BTreeMap<Piece, (String, Level)>,
    /// The pieces that have been named, and not yet written at that level.
    pending: BTreeSet<Piece>,
    /// The blocks whose branches waste a turn.
    wasteful: BTreeSet<BlockId>,
}

pub fn write(shared: &mut Shared<'_>, id: usize, graph: &Graph) -> TokenStream {
    let shape = Shape { is_deep: shared.is_deep(id), ..Shape::default() };
    let (pieces, pending, wasteful) = Default::default();
    let mut machine = Machine { shared, id, graph, shape, pieces, pending, wasteful };
    let (parameters, mut impls) = (&graph.parameters, BTreeMap::new());
    let mut add = |name: String, count, body| impls.insert(name, (count, body));

    let start = machine.run((0, 0), Run::new(parameters, &BTreeMap::new(), Level::ENTRY));
    if machine.shared.is_tail_called_by_another(id) {
        let again = machine.run((0, 0), Run::new(parameters, &BTreeMap::new(), Level::TURN));
        add(format!("__Again{id}"), parameters.len(), again);
    }
    while let Some(piece) = machine.pending.pop_first() {
        let (name, level) = machine.pieces[&piece].clone();
        let body = machine.run(piece.point, Run::new(&piece.vars, &graph.splits, level));
        add(name, count(&piece.vars, &graph.splits), body);
    }
    add(format!("__Function{id}"), parameters.len(), machine.finished(start));
    lexed(&String::from_iter(impls.iter().map(|(name, (count, body))| code(name, *count, body))))
}

fn code(name: &str, count: usize, body: &Value) -> String {
    let count = width(count);
    let parameters = String::from_iter((0..count).map(|k| format!(", {}: __::Term", parameter(k))));
    format!(
        "pub struct {name}; impl __::Code{count} for {name} {{ type Run<G: __::Gate{parameters}> = {body}; }}"
    )
}

impl Machine<'_, '_> {
    /// The function's result, from that of its first piece. This also records its shape.
    fn finished(&mut self, mut start: Value) -> Value {
        let costs = self.shared.costs;
        if self.shape.has_states {
            start = match self.steps_on_stack() {
                true => costs.first_burst(start),
                false => costs.finish(start, &self.shared.limit(self.id), self.shape.is_deep),
            };
            self.shape.height += costs.stepping(self.shape);
        }
        self.shared.shapes[self.id] = Shape { wasteful: self.wasteful.len(), ..self.shape };
        start
    }

    fn steps_on_stack(&self) -> bool {
        self.shape.is_deep && self.shared.costs.is_flat
    }

    fn may_pause(&self) -> bool {
        self.shared.calls.turns(self.id) || self.shape.has_states
    }

    /// Whether a deep call must wait for a pause, so that it stands no deeper than is counted.
    fn is_too_deep_to_call(&self, run: &Run) -> bool {
        run.is_turning || !(run.level.is_shallow() || self.steps_on_stack())
    }

    fn way(run: &Run) -> Way {
        match run.is_turning {
            true => Way::Turn,
            false if run.level.count < DEEPEST => Way::Enter,
            false => Way::Pause,
        }
    }

    /// Asks for a piece, and gives its code.
    fn refer(&mut self, point: Point, vars: &[Var], way: Way, run: &Run) -> Value {
        let level = match way {
            Way::Enter => run.level.next(),
            Way::Turn => Level::TURN,
            Way::Pause => Level::STATE,
        };
        let piece = Piece { point, is_fresh: way == Way::Pause, vars: vars.into() };
        let name = format!("__Piece{}_{}", self.id, self.pieces.len());
        let old = self.pieces.get(&piece).cloned();
        let (name, new) = old.clone().map_or((name, level), |old| (old.0, old.1.max(level)));
        if old.is_none_or(|old| old.1 != new) {
            self.pending.insert(piece.clone());
        }
        self.pieces.insert(piece, (name.clone(), new));
        Value::constant(name)
    }

    /// Goes on to that code, with these arguments.
    fn transfer(&mut self, way: Way, code: Value, arguments: Vec<Value>, run: &Run) -> Value {
        self.shape.has_states |= way != Way::Enter;
        let later = self.shared.gate_within(self.id, run.own_gate.view(Primitive::Base));
        match way {
            Way::Enter => run.enter(code, arguments),
            Way::Pause => {
                self.shape.is_interrupted |= run.level.is_looping;
                code.paused(&run.gate, later, arguments)
            }
            Way::Turn => {
                self.shape.turn = self.shape.turn.max(run.level.count.max(1));
                code.turn(&run.gate, later, run.own_gate.view(Primitive::Turned), arguments)
            }
        }
    }

    /// Goes on in a piece of its own, where every value so far has a name.
    fn cut(&mut self, (block, k): Point, way: Way, run: &Run) -> Value {
        let vars = Vec::from_iter(self.graph.live_at(block, k));
        let code = self.refer((block, k), &vars, way, run);
        self.transfer(way, code, arguments(&vars, &self.graph.splits, run.all(&vars)), run)
    }

    /// The type that the code from this point on gives.
    fn run(&mut self, mut point: Point, mut run: Run) -> Value {
        self.note_height(&run, 0);
        loop {
            let next = match self.block(point, &mut run) {
                Break(result) => return result,
                Continue(next) => next,
            };
            if next <= point.0 && run.is_turning {
                return self.cut((next, 0), Way::Turn, &run);
            }
            run.is_turning |= next <= point.0;
            if self.graph.blocks[next].is_stretch {
                return self.cut((next, 0), Self::way(&run), &run);
            }
            point = (next, 0);
        }
    }

    fn note_height(&mut self, run: &Run, callee: usize) {
        let own = self.shared.costs.levels(run.level.count);
        self.shape.height = self.shape.height.max(own + callee);
    }

    /// Goes to the end of a block. It gives the result, or else the block that is known to follow.
    fn block(&mut self, (block, first): Point, run: &mut Run) -> ControlFlow<Value, BlockId> {
        let (graph, end) = (self.graph, self.graph.blocks[block].statements.len());
        for k in first..end {
            if let Some((callee, arguments)) = graph.tail_call((block, k))
                && self.shared.calls.recurs(self.id, callee)
            {
                return self.tail_call(callee, arguments, run);
            }
            let made = self.statement((block, k), run)?;
            if self.shared.costs.is_large(&made) {
                return Break(self.cut((block, k + 1), Self::way(run), run));
            }
        }
        match &graph.blocks[block].exit {
            Exit::Return(var) => Break(run.give(run.get(*var))),
            exit => match run.decided(exit) {
                Some(next) => Continue(next),
                None => Break(self.branch(block, run)),
            },
        }
    }

    /// A function that calls itself jumps back to its start.
    fn tail_call(
        &mut self,
        callee: usize,
        vars: &[Var],
        run: &mut Run,
    ) -> ControlFlow<Value, BlockId> {
        if callee == self.id {
            run.assign(&self.graph.parameters, vars);
            return Continue(0);
        }
        let code = Value::constant(format!("__Again{callee}"));
        Break(self.transfer(Way::Turn, code, run.all(vars), run))
    }

    /// It gives the result, or else what the statement has made.
    fn statement(&mut self, (block, k): Point, run: &mut Run) -> ControlFlow<Value, Value> {
        let graph = self.graph;
        let statement = &graph.blocks[block].statements[k];
        match *statement {
            Statement::Let(var, ref operation, ref operands) => {
                let mut operands = run.all(operands);
                if let Some(guard) = self.shared.guards.of(self.id, graph, statement) {
                    let fits = guard.check(self.shared.costs, &run.own_gate, &mut operands);
                    run.require(&fits, Value::constant(self.shared.too_wide(self.id)));
                }
                let value = run.operation(self.shared, operation, operands);
                Continue(run.set(var, value))
            }
            Statement::Pass(result) => {
                run.pass(&run.get(result));
                self.note_height(run, self.shared.costs.levels(2));
                Continue(run.gate.clone())
            }
            Statement::Check(ref read, ref message, span) => {
                let (condition, shown) = (run.get(read[0]), run.all(&read[1..]));
                if condition.truth() != Some(true) {
                    let site =
                        Value::constant(self.shared.panic(self.id, (block, k), message, span));
                    let showing =
                        Value::structure("__::Showing", vec![site.clone(), Value::list(&shown)]);
                    run.require(&condition, if shown.is_empty() { site } else { showing });
                }
                let gate = run.gate.clone();
                if condition.truth() == Some(false) { Break(gate) } else { Continue(gate) }
            }
            Statement::Call(_, callee, _) | Statement::Attempt(_, _, callee, _)
                if self.shared.is_deep(callee) && self.is_too_deep_to_call(run) =>
            {
                Break(self.cut((block, k), Way::Pause, run))
            }
            Statement::Call(var, callee, ref arguments) if self.shared.is_deep(callee) => {
                let result = self.call(callee, arguments, run);
                Break(self.returned((block, k + 1), var, result, run))
            }
            Statement::Call(var, callee, ref arguments) => {
                if let Some(result) = inline::result(self.shared, self.id, callee, arguments, run) {
                    return Continue(run.set(var, result));
                }
                let result = self.call(callee, arguments, run);
                if self.shared.may_fail(callee) {
                    run.pass(&result);
                }
                Continue(run.set(var, result))
            }
            Statement::Attempt(var, has_ended, callee, ref arguments) => {
                let result = self.call(callee, arguments, run);
                let result = self.shared.completed(callee, result);
                run.set(has_ended, Value::primitive(Primitive::GateOf, vec![result.clone()]));
                Continue(run.set(var, result))
            }
        }
    }

    /// The code after a deep call is a piece, so that it can be a frame. If it has another such
    /// call it is also written out here, where that call stands no deeper than the first.
    fn returned(&mut self, (block, k): Point, var: Var, result: Value, run: &mut Run) -> Value {
        run.pass(&result);
        run.set(var, result.clone());
        let others = self.graph.live_at(block, k).into_iter().filter(|&other| other != var);
        let vars = Vec::from_iter([var].into_iter().chain(others));
        let code = self.refer((block, k), &vars, Way::Enter, run);
        let mut values = arguments(&vars, &self.graph.splits, run.all(&vars));
        let is_deep =
            |it: &Statement| matches!(*it, Statement::Call(_, f, _) if self.shared.is_deep(f));
        let has_another = self.graph.blocks[block].statements[k..].iter().any(is_deep);
        if !has_another || self.steps_on_stack() || result.is_large() {
            return self.transfer(Way::Enter, code, values, run);
        }
        values[0] = Value::tuple(Vec::new());
        let frame = code.paused(&run.own_gate, Value::constant("__::Start"), values);
        Value::primitive(
            Primitive::UnlessWaiting,
            vec![result, frame, self.run((block, k), run.clone())],
        )
    }

    fn branch(&mut self, block: BlockId, run: &Run) -> Value {
        let may_waste = self.wasteful.contains(&block) || self.wasteful.is_empty();
        let fork = Fork::at(self.shared, self.id, self.graph, block, run, may_waste);
        self.wasteful.extend(fork.is_wasteful.then_some(block));
        let way = if fork.is_turning { Way::Turn } else { Self::way(run) };
        let (vars, values): (Vec<_>, Vec<_>) = fork.values.into_iter().unzip();
        let arguments = arguments(&vars, &self.graph.splits, values);
        let code =
            fork.choice.code(arguments.len(), &mut |arm| self.refer((arm, 0), &vars, way, run));
        self.transfer(way, code, arguments, run)
    }

    /// A function that need not know its room always has the same gate, so the compiler's cache
    /// serves every caller.
    fn call(&mut self, callee: usize, arguments: &[Var], run: &Run) -> Value {
        if !self.shared.is_deep(callee) {
            self.note_height(run, self.shared.shapes[callee].height);
            let gate = self.shared.gate_within(callee, run.own_gate.view(Primitive::Base));
            // Only arguments can be meaningless after a failed check, and only a failure must wait
            // its turn.
            let is_free = arguments.is_empty() && !self.shared.may_fail(callee);
            let outer = if is_free { &run.own_gate } else { &run.gate };
            return entry(callee).run(Some(outer.clone()), gate, run.all(arguments));
        }
        let gate = run.own_gate.spend(self.shared.costs.call(run.level.count, self.may_pause()));
        let later = entry(callee).put_off(run.own_gate.view(Primitive::Resumed));
        let operands = vec![gate.clone(), Value::constant("__Reserve")];
        let code = Value::primitive(Primitive::IsSpent, operands)
            .pick(arguments.len(), [later, entry(callee)]);
        run.enter_with(code, self.shared.fuelled(callee, gate), run.all(arguments))
    }
}
