//! A function's graph as impls. Each *piece* is the straight run of code from one point to the next
//! branch, with the variables that are live there as its parameters.
//!
//! - A **branch** picks the code of an arm, and runs it one level deeper.
//! - A **loop** or a tail call goes on to the branch that follows, and then *pauses*: it gives back a
//!   state, which the function's entry steps on. Steps stand side by side, so they cost no depth. An
//!   innermost loop takes a few turns before it pauses. Code that has nested too deeply pauses too.
//! - A **deep call** ends its piece. The next piece is run on its result or, if the call was put off,
//!   becomes a frame.
//! - A **panic** is a value. The first parameter, `G`, is a gate that a failed check closes, and
//!   no code runs behind a closed gate. While it is a mere parameter nothing runs either, so the
//!   compiler does not start the computation when it checks these impls.

use super::room::{STATE_LEVEL, Shape};
use super::run::{Run, parameter};
use super::shared::{Shared, entry};
use super::value::{Value, width};
use crate::flow::{BlockId, Exit, Graph, Point, Statement, Var, Vars};
use crate::primitive::Primitive;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow::{self, Break, Continue};

/// The deepest that branches nest.
const DEEPEST: usize = 7;

/// How a piece is reached.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Entry {
    /// From the branch that ends this block.
    Arm(BlockId),
    /// From the code before it.
    Nested,
    /// Only after a pause or a turn.
    Fresh,
    /// With the result of a deep call for this variable.
    Returned(Var),
}

/// How one piece leads to the next.
#[derive(Clone, Copy, PartialEq)]
enum Way {
    Enter,
    /// It pauses only if the gate has no room.
    Turn,
    Pause,
}

struct Machine<'a, 'p> {
    shared: &'a mut Shared<'p>,
    id: usize,
    graph: &'a Graph,
    is_innermost: bool,
    shape: Shape,
    /// The level at which each piece runs. In an innermost function it counts from the last turn.
    levels: BTreeMap<(Point, Entry), usize>,
    /// The pieces that have been named and not yet written.
    pending: BTreeSet<(Point, Entry)>,
}

pub fn write(shared: &mut Shared<'_>, id: usize, graph: &Graph) -> TokenStream {
    let shape = Shape { is_deep: shared.is_deep(id), ..Shape::default() };
    let is_innermost = !shape.is_deep && shared.calls.is_innermost(id);
    let (levels, pending) = Default::default();
    let mut machine = Machine { shared, id, graph, is_innermost, shape, levels, pending };
    let (parameters, mut impls) = (&graph.parameters, Vec::new());

    let mut first = Run::new(parameters, usize::from(!is_innermost));
    first.is_at_head = graph.tail_callees().any(|callee| callee == id);
    let start = machine.run((0, 0), first);
    if machine.shared.is_tail_called_by_another(id) {
        let again = machine.run((0, 0), Run::new(parameters, machine.level(Way::Pause, None)));
        impls.push(code(&format_ident!("__Again{id}"), parameters.len(), &again));
    }
    while let Some((point, entry)) = machine.pending.pop_first() {
        let (vars, level) = (machine.parameters(point, entry), machine.levels[&(point, entry)]);
        let body = machine.run(point, Run::new(&vars, level));
        impls.push(code(&machine.name(point, entry), vars.len(), &body));
    }
    let start = machine.finished(start);
    impls.push(code(&format_ident!("__Function{id}"), parameters.len(), &start));
    TokenStream::from_iter(impls)
}

fn code(name: &Ident, count: usize, body: &Value) -> TokenStream {
    let (kind, parameters) =
        (format_ident!("Code{}", width(count)), (0..width(count)).map(parameter));
    quote! {
        pub struct #name;
        impl __::#kind for #name { type Run<G: __::Gate #(, #parameters: __::Term)*> = #body; }
    }
}

impl Machine<'_, '_> {
    /// The function's result, from that of its first piece. This also records its shape.
    fn finished(&mut self, mut start: Value) -> Value {
        let costs = self.shared.costs;
        if self.shape.has_states {
            let first_steps = if self.shape.is_deep { costs.first_steps } else { 0 };
            let step = |state, _| Value::primitive(Primitive::After0, vec![state]);
            start = (0..first_steps).fold(start, step);
            start = Value::primitive(Primitive::Finish, vec![start, self.shared.limit(self.id)]);
        }
        if self.shape.has_states && !self.shape.is_deep {
            self.shape.height += costs.stepping(self.shape.turn);
        }
        self.shared.shapes[self.id] = self.shape;
        start
    }

    fn name(&self, (block, statement): Point, entry: Entry) -> Ident {
        let id = self.id;
        match entry {
            Entry::Arm(from) => format_ident!("__Arm{id}_{from}_{block}"),
            Entry::Nested => format_ident!("__Rest{id}_{block}_{statement}"),
            Entry::Fresh => format_ident!("__Fresh{id}_{block}_{statement}"),
            Entry::Returned(_) => format_ident!("__Returned{id}_{block}_{statement}"),
        }
    }

    /// All the arms of a branch take the same parameters. A result comes first.
    fn parameters(&self, (block, statement): Point, entry: Entry) -> Vec<Var> {
        let live = match entry {
            Entry::Arm(from) => {
                let arms = self.graph.blocks[from].exit.targets().into_iter();
                Vars::from_iter(arms.flat_map(|arm| self.graph.blocks[arm].live.iter().copied()))
            }
            _ => self.graph.live_at(block, statement),
        };
        let result = if let Entry::Returned(var) = entry { Some(var) } else { None };
        result.into_iter().chain(live.into_iter().filter(|&var| Some(var) != result)).collect()
    }

    fn way(&self, run: &Run) -> Way {
        match run.is_turning {
            true if self.is_innermost => Way::Turn,
            false if run.level < DEEPEST => Way::Enter,
            _ => Way::Pause,
        }
    }

    /// The level of the next piece. What follows the head of a loop is also reached after a pause.
    fn level(&self, way: Way, run: Option<&Run>) -> usize {
        let fresh = if self.is_innermost { 1 } else { STATE_LEVEL };
        match run.filter(|_| way == Way::Enter) {
            Some(run) if run.is_at_head => fresh.max(run.level + 1),
            Some(run) => run.level + 1,
            None => fresh,
        }
    }

    /// Asks for the piece at a point, and gives its code.
    fn refer(&mut self, point: Point, entry: Entry, way: Way, run: &Run) -> Value {
        let level = self.level(way, Some(run));
        let known = self.levels.entry((point, entry)).or_insert_with(|| {
            self.pending.insert((point, entry));
            level
        });
        *known = level.max(*known);
        Value::constant(self.name(point, entry))
    }

    /// Goes on to that code, with these variables.
    fn transfer(&mut self, way: Way, code: Value, vars: &[Var], run: &Run) -> Value {
        self.shape.has_states |= way != Way::Enter;
        let later = match self.is_innermost {
            true => self.shared.fuel(self.id),
            false => run.own_gate.clone(),
        };
        match way {
            Way::Enter => run.enter(code, run.all(vars)),
            Way::Pause => code.paused(&run.gate, later, run.all(vars)),
            Way::Turn => {
                self.shape.turn = self.shape.turn.max(run.level);
                code.turn(&run.gate, later, run.own_gate.spend(1), run.all(vars))
            }
        }
    }

    /// Goes on in a piece of its own, where every value so far has a name.
    fn cut(&mut self, point: Point, way: Way, run: &Run) -> Value {
        let entry = if way == Way::Enter { Entry::Nested } else { Entry::Fresh };
        let code = self.refer(point, entry, way, run);
        self.transfer(way, code, &self.parameters(point, entry), run)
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
                return self.cut((next, 0), self.way(&run), &run);
            }
            run.is_turning |= next <= point.0;
            run.is_at_head |= self.graph.blocks[next].is_loop;
            point = (next, 0);
        }
    }

    fn note_height(&mut self, run: &Run, callee: usize) {
        let own = self.shared.costs.levels(run.level + if self.is_innermost { 2 } else { 0 });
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
            } else if self.statement((block, k), run)?.is_large() {
                return Break(self.cut((block, k + 1), self.way(run), run));
            }
        }
        match &graph.blocks[block].exit {
            Exit::Return(var) => Break(run.give(run.get(*var))),
            Exit::Jump(next) => Continue(*next),
            Exit::Branch(arms, otherwise) => {
                match arms.iter().find(|arm| run.get(arm.0).truth() != Some(false)) {
                    None => Continue(*otherwise),
                    Some(&(test, arm)) if run.get(test).truth() == Some(true) => Continue(arm),
                    _ => Break(self.branch(block, arms, *otherwise, run)),
                }
            }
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
            let values = run.all(vars);
            for (&var, value) in self.graph.parameters.iter().zip(values) {
                run.set(var, value);
            }
            return Continue(0);
        }
        run.is_turning = true;
        let code = Value::constant(format_ident!("__Again{callee}"));
        Break(self.transfer(self.way(run), code, vars, run))
    }

    /// It gives the result, or else what the statement has made.
    fn statement(&mut self, (block, k): Point, run: &mut Run) -> ControlFlow<Value, Value> {
        let graph = self.graph;
        match graph.blocks[block].statements[k] {
            Statement::Let(var, ref operation, ref operands) => {
                let value = run.operation(self.shared, operation, operands);
                Continue(run.set(var, value))
            }
            Statement::Check(condition, ref message, span) => {
                let condition = run.get(condition);
                if condition.truth() != Some(true) {
                    run.require(&condition, self.shared.panic(self.id, (block, k), message, span));
                }
                let gate = run.gate.clone();
                if condition.truth() == Some(false) { Break(gate) } else { Continue(gate) }
            }
            Statement::Call(_, callee, _) | Statement::Attempt(_, _, callee, _)
                if self.shared.is_deep(callee) && (run.is_turning || run.level > STATE_LEVEL) =>
            {
                Break(self.cut((block, k), Way::Pause, run))
            }
            Statement::Call(var, callee, ref arguments) if self.shared.is_deep(callee) => {
                let result = self.call(callee, arguments, run);
                run.pass(&result);
                run.set(var, result);
                let (next, entry) = ((block, k + 1), Entry::Returned(var));
                let code = self.refer(next, entry, Way::Enter, run);
                Break(self.transfer(Way::Enter, code, &self.parameters(next, entry), run))
            }
            Statement::Call(var, callee, ref arguments) => {
                let result = self.call(callee, arguments, run);
                if self.shared.calls.can_fail(callee) {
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

    fn branch(
        &mut self,
        block: BlockId,
        arms: &[(Var, BlockId)],
        last: BlockId,
        run: &Run,
    ) -> Value {
        let (entry, way) = (Entry::Arm(block), self.way(run));
        let vars = self.parameters((last, 0), entry);
        let mut code = self.refer((last, 0), entry, way, run);
        for &(condition, arm) in arms.iter().rev() {
            let (condition, agrees) = run.get(condition).as_condition();
            let chosen = self.refer((arm, 0), entry, way, run);
            code = condition.pick(vars.len(), if agrees { [chosen, code] } else { [code, chosen] });
        }
        self.transfer(way, code, &vars, run)
    }

    /// A function that is not deep always has the same gate, so the compiler's cache serves every caller.
    fn call(&mut self, callee: usize, arguments: &[Var], run: &Run) -> Value {
        if !self.shared.is_deep(callee) {
            self.note_height(run, self.shared.shapes[callee].height);
            let gate = self.shared.first_gate(callee);
            return entry(callee).run(Some(run.gate.clone()), gate, run.all(arguments));
        }
        let gate = run.own_gate.spend(self.shared.costs.call(run.level));
        entry(callee).turn(&run.gate, Value::constant(quote!(__Resumed)), gate, run.all(arguments))
    }
}
