//! A function's graph as impls. Each is the straight run of code from one point to the next
//! branch, with the variables that are live there as its parameters.
//!
//! - A **branch** picks the code of an arm, and runs it one level deeper.
//! - A **loop** or a tail call gives back a *state*, which the function's entry steps on. Steps
//!   stand side by side, so they cost no depth. Code that has nested too deeply does the same.
//! - A **panic** is a value. The first parameter, `G`, is a gate that a failed check closes, and
//!   no code runs behind a closed gate. While it is a mere parameter nothing runs either, so the
//!   compiler does not start the computation when it checks these impls.

use super::run::{Run, parameter};
use super::shared::Shared;
use super::value::{Value, WIDEST};
use crate::flow::{BlockId, Exit, Graph, Statement, Var, Vars};
use crate::primitive::Primitive;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow::{self, Break, Continue};

/// The deepest that branches nest, and that a recursive call may stand.
const DEEPEST: usize = 7;
const DEEPEST_RECURSION: usize = 3;
/// The depth of a state's code: it is inside the function's entry.
const STATE_DEPTH: usize = 2;
/// The levels of the compiler's recursion limit that are left to arithmetic.
const RESERVE: usize = 24;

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
    /// The depth at which each piece of code runs.
    depths: BTreeMap<(Point, Entry), usize>,
    /// The pieces that have been named and not yet written.
    pending: BTreeSet<(Point, Entry)>,
    has_states: bool,
}

/// The code that starts a function.
pub fn entry(id: usize) -> Value {
    Value::constant(format_ident!("__Function{id}"))
}

pub fn write(shared: &mut Shared<'_>, id: usize, graph: &Graph) -> TokenStream {
    let (is_recursive, parameters) = (shared.recurs(id, id), &graph.parameters);
    let (depths, pending) = Default::default();
    let mut machine = Machine { shared, id, graph, depths, pending, has_states: false };
    let mut start = machine.run((0, 0), Run::new(parameters, WIDEST, 1, true));
    let mut impls = Vec::new();
    // A tail call from this function or another comes in by a state.
    if is_recursive {
        let again = machine.run((0, 0), Run::new(parameters, usize::MAX, STATE_DEPTH, false));
        impls.push(state(&format_ident!("__Again{id}"), parameters.len(), &again));
    }
    while let Some((point, entry)) = machine.pending.pop_first() {
        impls.push(machine.piece(point, entry));
    }
    if machine.has_states {
        start = Value::primitive(Primitive::Finish, vec![start]);
    }
    impls.push(code(&format_ident!("__Function{id}"), parameters.len(), &start));
    TokenStream::from_iter(impls)
}

fn code(name: &Ident, count: usize, body: &Value) -> TokenStream {
    let count = count.min(WIDEST);
    let (kind, parameters) = (format_ident!("Code{count}"), (0..count).map(parameter));
    quote! {
        pub struct #name;
        impl __::#kind for #name { type Run<G: __::Gate #(, #parameters: __::Term)*> = #body; }
    }
}

fn state(name: &Ident, count: usize, body: &Value) -> TokenStream {
    let parameters = (0..count).map(parameter);
    quote!(__::state!(#name<G #(, #parameters)*> => #body);)
}

impl Machine<'_, '_> {
    fn piece(&mut self, point: Point, entry: Entry) -> TokenStream {
        let (depth, name) = (self.depths[&(point, entry)], self.name(point, entry));
        let vars = self.parameters(point, entry);
        if entry == Entry::State {
            state(&name, vars.len(), &self.run(point, Run::new(&vars, usize::MAX, depth, false)))
        } else {
            code(&name, vars.len(), &self.run(point, Run::new(&vars, WIDEST, depth, true)))
        }
    }

    fn name(&self, (block, statement): Point, entry: Entry) -> Ident {
        match entry {
            Entry::Arm(from) => format_ident!("__Arm{}_{from}_{block}", self.id),
            Entry::Nested => format_ident!("__Rest{}_{block}_{statement}", self.id),
            Entry::State => format_ident!("__State{}_{block}_{statement}", self.id),
        }
    }

    /// All the arms of a branch take the same parameters.
    fn parameters(&self, (block, statement): Point, entry: Entry) -> Vec<Var> {
        let Entry::Arm(from) = entry else {
            return self.graph.live_at(block, statement).into_iter().collect();
        };
        let arms = self.graph.blocks[from].exit.targets().into_iter();
        let live =
            Vars::from_iter(arms.flat_map(|arm| self.graph.blocks[arm].live.iter().copied()));
        live.into_iter().collect()
    }

    /// Asks for the code at a point, and gives its name.
    fn refer(&mut self, point: Point, entry: Entry, run: &Run) -> Ident {
        let depth = if entry == Entry::State { STATE_DEPTH } else { run.depth + 1 };
        let known = self.depths.entry((point, entry)).or_insert_with(|| {
            self.pending.insert((point, entry));
            depth
        });
        *known = depth.max(*known);
        self.name(point, entry)
    }

    fn pause(&mut self, point: Point, run: &Run) -> Value {
        let name = self.refer(point, Entry::State, run);
        self.state(&name, &self.parameters(point, Entry::State), run)
    }

    fn state(&mut self, name: &Ident, vars: &[Var], run: &Run) -> Value {
        self.has_states = true;
        run.hand_on(Value::structure(name, [vec![run.gate.clone()], run.all(vars)].concat()))
    }

    /// Goes on in code of its own, where every value so far has a name.
    fn cut(&mut self, point: Point, run: &Run) -> Value {
        if run.depth >= DEEPEST {
            return self.pause(point, run);
        }
        let code = Value::constant(self.refer(point, Entry::Nested, run));
        run.enter(code, run.all(&self.parameters(point, Entry::Nested)))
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
    fn run(&mut self, mut point: Point, mut run: Run) -> Value {
        loop {
            point = match self.block(point, &mut run) {
                Break(result) => return result,
                Continue(next) if self.graph.blocks[next].is_loop && !self.is_passage(next) => {
                    return self.pause((next, 0), &run);
                }
                Continue(next) => (next, 0),
            };
        }
    }

    /// Goes to the end of a block. It gives the result, or else the block that is known to follow.
    fn block(&mut self, (block, first): Point, run: &mut Run) -> ControlFlow<Value, BlockId> {
        let (graph, end) = (self.graph, self.graph.blocks[block].statements.len());
        for k in first..end {
            if self.statement((block, k), run)?.is_large() {
                return Break(self.cut((block, k + 1), run));
            }
        }
        match &graph.blocks[block].exit {
            Exit::Return(var) => Break(run.give(run.get(*var))),
            Exit::Jump(next) => Continue(*next),
            Exit::Branch(arms, otherwise) => {
                match arms.iter().find(|arm| run.get(arm.0).truth() != Some(false)) {
                    None => Continue(*otherwise),
                    Some(&(condition, arm)) if run.get(condition).truth() == Some(true) => {
                        Continue(arm)
                    }
                    _ if run.depth >= DEEPEST => Break(self.pause((block, end), run)),
                    _ => Break(self.branch(block, arms, *otherwise, run)),
                }
            }
        }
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
                    run.require(&condition, self.shared.site(self.id, message, span));
                }
                let gate = run.gate.clone();
                if condition.truth() == Some(false) { Break(gate) } else { Continue(gate) }
            }
            Statement::Call(var, callee, ref arguments)
                if self.shared.recurs(self.id, callee) && graph.only_returns(block, k + 1, var) =>
            {
                Break(self.state(&format_ident!("__Again{callee}"), arguments, run))
            }
            Statement::Call(_, callee, _) | Statement::Attempt(_, _, callee, _)
                if self.shared.recurs(self.id, callee) && run.depth > DEEPEST_RECURSION =>
            {
                Break(self.pause((block, k), run))
            }
            Statement::Call(var, callee, ref arguments) => {
                let result = self.call(callee, arguments, run);
                if self.shared.can_fail[callee] {
                    run.pass(&result);
                }
                Continue(run.set(var, result))
            }
            Statement::Attempt(var, has_ended, callee, ref arguments) => {
                let result = self.call(callee, arguments, run);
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
        let entry = Entry::Arm(block);
        let arguments = run.all(&self.parameters((last, 0), entry));
        let mut code = Value::constant(self.refer((last, 0), entry, run));
        for &(condition, arm) in arms.iter().rev() {
            let (condition, agrees) = run.get(condition).as_condition();
            let chosen = Value::constant(self.refer((arm, 0), entry, run));
            code = condition
                .pick(arguments.len(), if agrees { [chosen, code] } else { [code, chosen] });
        }
        run.enter(code, arguments)
    }

    fn call(&self, callee: usize, arguments: &[Var], run: &Run) -> Value {
        let limit = self.shared.program.options.recursion_limit.saturating_sub(RESERVE);
        let deeper = |gate: &Value| {
            let [levels, limit] = [run.depth, limit].map(|n| Value::natural(n as u128));
            Value::primitive(Primitive::Deeper, vec![gate.clone(), levels, limit])
        };
        // Without its depth the gate is always the same, so the compiler's cache serves every caller.
        let (outer, inner) = match self.shared.recurs(self.id, callee) {
            true => (deeper(&run.gate), deeper(&run.own_gate)),
            false => (run.gate.clone(), run.own_gate.outermost()),
        };
        entry(callee).run(Some(outer), inner, run.all(arguments))
    }
}
