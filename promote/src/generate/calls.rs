//! Which functions call which, and what follows from that.

use crate::flow::{Graph, Operation, Statement};
use crate::primitive::Primitive;
use std::collections::BTreeSet;

pub struct Calls<'a> {
    graphs: &'a [Option<Graph>],
    /// The functions that each calls, directly or not.
    reaches: Vec<BTreeSet<usize>>,
    facts: Vec<Facts>,
}

/// What is often asked of a function, and takes a pass over its graph.
#[derive(Default)]
struct Facts {
    comebacks: Vec<bool>,
    /// Whether it has a loop or a tail call.
    turns: bool,
    /// Whether it has a loop or a check, and whether it has a recursion that is no tail call.
    can_fail: bool,
    nests: bool,
}

impl<'a> Calls<'a> {
    pub fn new(graphs: &'a [Option<Graph>]) -> Self {
        let callees = Vec::from_iter(
            graphs.iter().map(|it| BTreeSet::from_iter(it.iter().flat_map(Graph::callees))),
        );
        let direct = |id: usize| callees[id].iter().copied();
        let reached = |id| {
            let (mut reached, mut pending) = (BTreeSet::new(), Vec::from_iter(direct(id)));
            while let Some(next) = pending.pop() {
                pending.extend(reached.insert(next).then(|| direct(next)).into_iter().flatten());
            }
            reached
        };
        let calls =
            Self { graphs, reaches: (0..graphs.len()).map(reached).collect(), facts: Vec::new() };
        let facts = |id: usize| graphs[id].as_ref().map(|graph| calls.facts_of(id, graph));
        Self { facts: calls.ids().map(|id| facts(id).unwrap_or_default()).collect(), ..calls }
    }

    fn facts_of(&self, id: usize, graph: &Graph) -> Facts {
        let nests = graph.statements().any(|((block, k), statement)| match *statement {
            Statement::Call(var, callee, _) => {
                self.recurs(id, callee) && !graph.only_returns(block, k + 1, var)
            }
            Statement::Attempt(_, _, callee, _) => self.recurs(id, callee),
            _ => false,
        });
        let turns =
            graph.blocks.iter().any(|it| it.is_loop) || graph.tail_callees().next().is_some();
        Facts { comebacks: graph.comebacks(id), turns, can_fail: graph.can_fail(), nests }
    }

    /// See [`Graph::comebacks`].
    pub fn comebacks(&self, id: usize) -> &[bool] {
        &self.facts[id].comebacks
    }

    /// Whether the function itself has a loop or a tail call.
    pub fn turns(&self, id: usize) -> bool {
        self.facts[id].turns
    }

    pub fn ids(&self) -> std::ops::Range<usize> {
        0..self.graphs.len()
    }

    /// Whether the callee may call the caller again.
    pub fn recurs(&self, caller: usize, callee: usize) -> bool {
        self.reaches[callee].contains(&caller)
    }

    /// The function, and all that it reaches.
    pub fn with_callees(&self, id: usize) -> BTreeSet<usize> {
        self.reaches[id].iter().copied().chain([id]).collect()
    }

    /// The first of the functions that this one reaches and that reach it, or itself.
    pub fn leader(&self, id: usize) -> usize {
        self.reaches[id].iter().copied().find(|&other| self.recurs(id, other)).unwrap_or(id)
    }

    /// Every function that has a graph, after all that it calls and that do not call it.
    pub fn callees_first(&self) -> Vec<(usize, &'a Graph)> {
        let graphs = self.graphs.iter().enumerate();
        let mut all = Vec::from_iter(graphs.filter_map(|(id, it)| Some((id, it.as_ref()?))));
        all.sort_by_cached_key(|&(id, _)| self.with_callees(id).len());
        all
    }

    /// Whether the test holds of the function, or of any that it reaches.
    pub fn any(&self, id: usize, test: impl Fn(usize, &Graph) -> bool) -> bool {
        let holds = |id: usize| self.graphs[id].as_ref().is_some_and(|graph| test(id, graph));
        self.reaches[id].iter().copied().chain([id]).any(holds)
    }

    /// Whether it may panic, or meet a limit.
    pub fn can_fail(&self, id: usize) -> bool {
        self.any(id, |id, _| self.recurs(id, id) || self.facts[id].can_fail)
    }

    /// Whether it reaches a recursion that is no tail call.
    pub fn nests(&self, id: usize) -> bool {
        self.any(id, |id, _| self.facts[id].nests)
    }

    /// Whether it reaches a function that may recur more than once in a call, and so may meet the
    /// same arguments again.
    pub fn branches(&self, id: usize) -> bool {
        self.any(id, |id, graph| {
            let calls = graph.statements().filter(|(point, statement)| {
                matches!(**statement, Statement::Call(_, callee, _) if self.recurs(id, callee))
                    && graph.tail_call(*point).is_none()
            });
            let blocks = Vec::from_iter(calls.map(|((block, _), _)| block));
            blocks.len() > 1 || blocks.iter().any(|&block| self.comebacks(id)[block])
        })
    }

    /// Whether it reaches a function that was promoted apart.
    pub fn leaves(&self, id: usize) -> bool {
        self.any(id, |_, graph| {
            graph.statements().any(|it| matches!(it.1, Statement::Let(_, Operation::Apart(_), _)))
        })
    }

    /// Whether it reaches an algorithm of which the test holds.
    pub fn uses(&self, id: usize, test: impl Fn(Primitive) -> bool) -> bool {
        self.any(id, |_, graph| {
            graph.statements().any(|(_, statement)| {
                matches!(*statement, Statement::Let(_, Operation::Primitive(it), _) if test(it))
            })
        })
    }
}
