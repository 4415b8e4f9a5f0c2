//! A copy of a variable that never changes is that variable, and so is its part of a pair.

use crate::flow::{Graph, Operation, Var};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use std::collections::BTreeMap;

pub fn propagate(graph: &mut Graph) {
    let (fixed, mut originals) = (super::fixed(graph), BTreeMap::<Var, Var>::new());
    let original = |originals: &BTreeMap<Var, Var>, var| *originals.get(&var).unwrap_or(&var);
    // A variable is made after those that it is made of, except where paths meet.
    for (&var, value) in &fixed {
        let Some((operation, from)) = value else { continue };
        let first = from.first().map(|&first| original(&originals, first));
        let whole = first.and_then(|first| fixed.get(&first)?.as_ref());
        let source = match (operation, whole) {
            (Operation::Copy, _) => first,
            (Operation::Primitive(view), Some((Operation::Build(Constructor::Tuple), parts))) => {
                part(*view, parts).map(|part| original(&originals, part))
            }
            _ => None,
        };
        originals.extend(source.filter(|it| fixed.contains_key(it)).map(|source| (var, source)));
    }
    for block in &mut graph.blocks {
        block.uses_mut().for_each(|var| *var = original(&originals, *var));
    }
}

fn part(view: Primitive, parts: &[Var]) -> Option<Var> {
    match (view, parts) {
        (Primitive::Head, [first, ..]) | (Primitive::Tail, [_, first]) => Some(*first),
        _ => None,
    }
}
