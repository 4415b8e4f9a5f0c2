//! For `#[promote(trace)]`: a second graph of each function, which carries a log.
//!
//! It also takes the depth of the call and the three parts of the log, which `log.rs` in the library
//! describes. It returns its result with the log.
//! A panic would lose the log, so a failed check stops the log instead, and then each caller returns.

use crate::flow::{Block, BlockId, Event, Exit, Graph, Message, Operation, Statement, Var};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use proc_macro2::Span;

/// A place at which a step is noted.
pub enum Site {
    Event(Event),
    /// A check of this function.
    Panic(usize, Message, Span),
}

/// What is counted of each function. The library's `trace` has the same, in the same order.
enum Count {
    Calls,
    Turns,
    TurnsInMethods,
}

const COUNTS: usize = Count::TurnsInMethods as usize + 1;

/// Rewrites each graph, and gives the sites by their numbers. A trace stops after the `most` steps.
pub fn instrument(graphs: &mut [Option<Graph>], most: usize) -> Vec<Site> {
    let mut sites = Vec::new();
    for (id, graph) in graphs.iter_mut().enumerate() {
        let Some(graph) = graph else { continue };
        let tails = Vec::from_iter(
            graph.statements().map(|it| it.0).filter(|&point| graph.tail_call(point).is_some()),
        );
        let (depth, log, count) =
            (graph.vars, [1, 2, 3].map(|k| graph.vars + k), graph.blocks.len());
        graph.vars += 4;
        graph.parameters.extend([depth].into_iter().chain(log));
        let mut tracer = Tracer { graph, sites: &mut sites, id, most, depth, log, current: 0 };
        (0..count).for_each(|block| tracer.block(block, |k| tails.contains(&(block, k))));
        graph.order();
    }
    sites
}

struct Tracer<'a> {
    graph: &'a mut Graph,
    sites: &'a mut Vec<Site>,
    id: usize,
    most: usize,
    depth: Var,
    /// The tally, the window and the latest steps.
    log: [Var; 3],
    current: BlockId,
}

impl Tracer<'_> {
    fn block(&mut self, block: BlockId, is_tail_call: impl Fn(usize) -> bool) {
        self.current = block;
        let Block { statements, exit, .. } = &mut self.graph.blocks[block];
        let (statements, exit) = (std::mem::take(statements), exit.clone());
        for (k, statement) in statements.into_iter().enumerate() {
            match statement {
                Statement::Let(_, Operation::Event(event), values) => self.event(event, values),
                Statement::Call(_, callee, arguments) if is_tail_call(k) => {
                    let both = self.call(callee, arguments);
                    return self.leave(Exit::Return(both));
                }
                Statement::Call(var, callee, arguments) => self.call_into(var, callee, arguments),
                Statement::Attempt(var, has_ended, callee, arguments) => {
                    self.call_into(var, callee, arguments);
                    self.push(Statement::Let(
                        has_ended,
                        Operation::Build(Constructor::Bool(true)),
                        Vec::new(),
                    ));
                }
                Statement::Check(read, message, span) => self.unless(read[0], |tracer| {
                    tracer.note(Site::Panic(tracer.id, message, span), read[1..].into());
                    tracer.change(Primitive::Halted, []);
                }),
                other => self.push(other),
            }
        }
        match exit {
            Exit::Return(result) => self.give(result),
            other => self.leave(other),
        }
    }

    fn event(&mut self, event: Event, values: Vec<Var>) {
        let (function, count) = match (event.keyword, event.function) {
            (None, Some(function)) => (function, Count::Calls),
            (Some(_), Some(function)) => (function, Count::Turns),
            (_, None) => (self.id, Count::TurnsInMethods),
        };
        let kind = COUNTS * function + count as usize;
        let operands = [kind, self.most].map(|n| self.compute(Operation::Natural(n as u128), []));
        self.change(Primitive::Counted, operands);
        self.go_on();
        if event.function.is_some() {
            self.note(Site::Event(event), values);
        }
    }

    fn note(&mut self, site: Site, values: Vec<Var>) {
        let number = self.compute(Operation::Natural(self.sites.len() as u128), []);
        self.sites.push(site);
        let values = self.compute(Operation::Build(Constructor::List), values);
        let rest = self.compute(Operation::Build(Constructor::Tuple), [self.depth, values]);
        let step = self.compute(Operation::Build(Constructor::Tuple), [number, rest]);
        for (part, primitive) in
            [(self.log[1], Primitive::Windowed), (self.log[2], Primitive::Lately)]
        {
            let new = self.compute(Operation::Primitive(primitive), [self.log[0], part, step]);
            self.push(Statement::Let(part, Operation::Copy, vec![new]));
        }
        self.change(Primitive::Noted, []);
    }

    /// It gives the result and the log, as pairs.
    fn call(&mut self, callee: usize, mut arguments: Vec<Var>) -> Var {
        let deeper = self.compute(Operation::Primitive(Primitive::WordNext), [self.depth]);
        arguments.extend([deeper].into_iter().chain(self.log));
        let both = self.var();
        self.push(Statement::Call(both, callee, arguments));
        both
    }

    fn call_into(&mut self, var: Var, callee: usize, arguments: Vec<Var>) {
        let mut rest = self.call(callee, arguments);
        for part in [var, self.log[0], self.log[1]] {
            self.push(Statement::Let(part, Operation::Primitive(Primitive::Head), vec![rest]));
            rest = self.compute(Operation::Primitive(Primitive::Tail), [rest]);
        }
        self.push(Statement::Let(self.log[2], Operation::Copy, vec![rest]));
        self.go_on();
    }

    /// Returns, if the log has been stopped.
    fn go_on(&mut self) {
        let is_running = self.compute(Operation::Primitive(Primitive::Head), [self.log[0]]);
        self.unless(is_running, |_| {});
    }

    /// Unless the condition holds, does that and returns no result.
    fn unless(&mut self, condition: Var, fail: impl FnOnce(&mut Self)) {
        let (next, failed) = (self.new_block(), self.new_block());
        self.leave(Exit::Branch(vec![(condition, next)], failed));
        self.current = failed;
        fail(self);
        let nothing = self.compute(Operation::Build(Constructor::Tuple), []);
        self.give(nothing);
        self.current = next;
    }

    fn give(&mut self, result: Var) {
        let [tally, window, latest] = self.log;
        let pair = |rest, part| self.compute(Operation::Build(Constructor::Tuple), [part, rest]);
        let both = [window, tally, result].into_iter().fold(latest, pair);
        self.leave(Exit::Return(both));
    }

    /// Changes the tally.
    fn change<const N: usize>(&mut self, primitive: Primitive, operands: [Var; N]) {
        let new =
            self.compute(Operation::Primitive(primitive), [&self.log[..1], &operands[..]].concat());
        self.push(Statement::Let(self.log[0], Operation::Copy, vec![new]));
    }

    fn compute(&mut self, operation: Operation, operands: impl Into<Vec<Var>>) -> Var {
        let var = self.var();
        self.push(Statement::Let(var, operation, operands.into()));
        var
    }

    fn var(&mut self) -> Var {
        self.graph.vars += 1;
        self.graph.vars - 1
    }

    fn new_block(&mut self) -> BlockId {
        let id = self.graph.blocks.len();
        self.graph.blocks.push(Block::new(Exit::Jump(id)));
        id
    }

    fn push(&mut self, statement: Statement) {
        self.graph.blocks[self.current].statements.push(statement);
    }

    fn leave(&mut self, exit: Exit) {
        self.graph.blocks[self.current].exit = exit;
    }
}
