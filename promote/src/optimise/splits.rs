//! Lists that a loop keeps in two parts. The compiler goes through the whole of each new long
//! vector, so a loop should not make one at each turn.

use crate::flow::{Graph, Operation, Split, Statement, Var, Vars};
use crate::primitive::Primitive;
use std::collections::BTreeMap;

/// Whether it may make a vector of a chain.
pub fn grows(graph: &Graph) -> bool {
    use Primitive::{Inserted, Pushed, Repeated, WithItem};
    graph.statements().any(|(_, statement)| {
        matches!(
            statement,
            Statement::Let(
                _,
                Operation::Primitive(Inserted | Pushed | Repeated | WithItem) | Operation::Apart(_),
                _
            )
        )
    })
}

/// Finds the variables whose new value is made from their old one, in one of the two ways.
pub fn find(graph: &mut Graph) {
    if !graph.blocks.iter().any(|block| block.is_loop) {
        return;
    }
    let mut sources = BTreeMap::<Var, Vec<(Var, Option<Split>)>>::new();
    for (_, statement) in graph.statements() {
        let Statement::Let(var, operation, from) = statement else { continue };
        let split = match operation {
            Operation::Copy => None,
            Operation::Primitive(Primitive::Pushed | Primitive::WithItem) => Some(Split::Edited),
            Operation::Primitive(Primitive::Others) => Some(Split::Skipping),
            _ => continue,
        };
        sources.entry(*var).or_default().push((from[0], split));
    }
    let fixed = super::fixed(graph);
    let changing = sources.keys().filter(|var| !fixed.contains_key(var));
    graph.splits = changing.filter_map(|&var| Some((var, cycle(&sources, var)?))).collect();
}

/// What is done on a way from the variable back to itself.
fn cycle(sources: &BTreeMap<Var, Vec<(Var, Option<Split>)>>, start: Var) -> Option<Split> {
    let (mut seen, mut pending) = (Vars::new(), vec![(start, None)]);
    while let Some((var, done)) = pending.pop() {
        for &(from, split) in sources.get(&var).into_iter().flatten() {
            match split.or(done) {
                Some(split) if from == start => return Some(split),
                done => pending.extend(seen.insert(from).then_some((from, done))),
            }
        }
    }
    None
}
