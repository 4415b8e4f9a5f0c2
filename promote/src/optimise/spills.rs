//! Each live variable is an argument of each piece of code. So where very many are alive at once,
//! those that live longest are *spilled*: they are kept in one vector, and read from it at each use.

use crate::flow::{Exit, Graph, Operation, Statement, Var, Vars};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use std::collections::{BTreeMap, BTreeSet};

/// The most variables that are kept as they are.
const MOST: usize = 32;

/// A constant is never spilled, since it is written again where it is used.
pub fn spill(graph: &mut Graph, is_constant: impl Fn(Var) -> bool) {
    let slots = chosen(graph, is_constant);
    if slots.is_empty() {
        return;
    }
    let [store, slot, item] = [0, 1, 2].map(|k| graph.vars + k);
    graph.vars += 3;
    let number = |n: usize| Statement::Let(slot, Operation::Natural(n as u128), Vec::new());
    let apply =
        |var, primitive, operands| Statement::Let(var, Operation::Primitive(primitive), operands);
    let read = |var: Var| {
        let copy = Statement::Let(var, Operation::Copy, vec![item]);
        slots.get(&var).map(|&k| [number(k), apply(item, Primitive::Item, vec![store, slot]), copy])
    };
    let write = |var: Var| {
        slots
            .get(&var)
            .map(|&k| [number(k), apply(store, Primitive::WithItem, vec![store, slot, var])])
    };
    for block in &mut graph.blocks {
        for statement in std::mem::take(&mut block.statements) {
            block
                .statements
                .extend(statement.operands().iter().copied().filter_map(read).flatten());
            let writes = Vec::from_iter(statement.results().filter_map(write).flatten());
            block.statements.extend([statement].into_iter().chain(writes));
        }
        block.statements.extend(block.exit.operands().into_iter().filter_map(read).flatten());
    }
    let blank = Statement::Let(item, Operation::Build(Constructor::Tuple), Vec::new());
    let start = [blank, number(slots.len()), apply(store, Primitive::Repeated, vec![item, slot])];
    graph.blocks[0].statements.splice(..0, start);
}

/// The place in the vector of each variable to spill. Any choice is right, so a variable is taken to
/// live from its first mention to its last.
fn chosen(graph: &Graph, is_constant: impl Fn(Var) -> bool) -> BTreeMap<Var, usize> {
    let (mut lives, mut mentions) = (vec![None; graph.vars], 0);
    for block in &graph.blocks {
        let named = block
            .statements
            .iter()
            .flat_map(|it| it.operands().iter().copied().chain(it.results()));
        for var in named.chain(block.exit.operands()) {
            lives[var].get_or_insert((mentions, mentions)).1 = mentions;
            mentions += 1;
        }
    }
    let kept = kept(graph);
    let may_go = |var: &Var| !is_constant(*var) && !kept.contains(var);
    let mut lives =
        Vec::from_iter((0..graph.vars).filter(may_go).filter_map(|var| Some((lives[var]?, var))));
    lives.sort_unstable();

    let (mut alive, mut slots) = (BTreeSet::<(usize, Var)>::new(), BTreeMap::new());
    for ((start, end), var) in lives {
        while alive.first().is_some_and(|&(end, _)| end < start) {
            alive.pop_first();
        }
        alive.insert((end, var));
        if let Some((_, longest)) = (alive.len() > MOST).then(|| alive.pop_last()).flatten() {
            slots.insert(longest, slots.len());
        }
    }
    slots
}

/// The parameters, and the variables by which the result of a tail call is returned.
fn kept(graph: &Graph) -> Vars {
    let mut kept = Vars::new();
    for block in graph.blocks.iter().rev() {
        kept.extend(if let Exit::Return(result) = block.exit { Some(result) } else { None });
        // Only the copies that end a block can follow a tail call.
        let lets = block.statements.iter().rev().map_while(|statement| match statement {
            Statement::Let(var, operation, from) => Some((var, operation, from)),
            _ => None,
        });
        for (var, operation, from) in lets {
            kept.extend(
                (matches!(operation, Operation::Copy) && kept.contains(var)).then(|| from[0]),
            );
        }
    }
    kept.into_iter().chain(graph.parameters.iter().copied()).collect()
}
