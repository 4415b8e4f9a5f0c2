//! The fourth stage: passes that make a graph cheaper, by its structure alone. None does
//! arithmetic.
//!
//! Each live variable is an argument of each piece of code, so these passes leave fewer alive. What
//! depends on the path that is taken is done as the code is written: see `generate`.

mod constants;
mod copies;
mod spills;
mod splits;
mod stretches;

use crate::flow::{Graph, Operation, Statement, Var};
use std::collections::BTreeMap;

pub fn all(graphs: &mut [Option<Graph>]) {
    let has_vectors = graphs.iter().flatten().any(splits::grows);
    let literals = Vec::from_iter(graphs.iter().map(|graph| constants::literal(graph.as_ref()?)));
    for graph in graphs.iter_mut().flatten() {
        constants::inline(graph, &literals);
        simplify(graph);
        if has_vectors {
            splits::find(graph);
        }
    }
}

fn simplify(graph: &mut Graph) {
    copies::propagate(graph);
    let constants = constants::find(graph);
    spills::spill(graph, |var| constants.contains_key(&var));
    stretches::divide(graph);
    constants::sink(graph, &constants);
    graph.find_live();
    stretches::drop_unused(graph);
}

/// The variables that get a value in one place only, each with what it is given, if a `let` does
/// that.
fn fixed(graph: &Graph) -> BTreeMap<Var, Option<(&Operation, &[Var])>> {
    let mut all = vec![(0, None); graph.vars];
    graph.parameters.iter().for_each(|&var| all[var].0 += 1);
    for (_, statement) in graph.statements() {
        let value =
            if let Statement::Let(_, it, from) = statement { Some((it, &from[..])) } else { None };
        statement.results().for_each(|var| all[var] = (all[var].0 + 1, value));
    }
    all.into_iter()
        .enumerate()
        .filter_map(|(var, (count, value))| (count == 1).then_some((var, value)))
        .collect()
}

#[cfg(test)]
mod tests {
    /// How many variables are alive at the head of each loop, before and after.
    fn alive(source: &str) -> [Vec<usize>; 2] {
        let mut graph = crate::testing::graph(source);
        let count = |graph: &crate::flow::Graph| {
            graph.blocks.iter().filter(|it| it.is_loop).map(|it| it.live.len()).collect()
        };
        graph.find_live();
        let before = count(&graph);
        super::simplify(&mut graph);
        [before, count(&graph)]
    }

    #[test]
    fn the_end_of_a_range_is_the_variable_that_it_came_from() {
        let source = "fn f(n: u8) -> u8 { let mut s = 0; for k in 0..n { s += k * n; } s }";
        assert_eq!(alive(source), [[4], [3]]);
    }

    #[test]
    fn a_constant_is_not_carried() {
        let source = "fn f() -> u8 { let (mut s, m) = (0, 3); for _ in 0..9 { s += m; } s }";
        assert_eq!(alive(source), [[4], [2]]);
    }

    #[test]
    fn a_vector_is_split_where_it_is_grown_and_where_it_is_gone_through() {
        use crate::flow::Split::{Edited, Skipping};
        let source = "fn f(v: &[u8], mut w: Vec<u8>) -> Vec<u8> { for x in v { w.push(*x); } w }";
        let mut graphs = [Some(crate::testing::graph(source))];
        super::all(&mut graphs);
        let splits = graphs.iter().flatten().flat_map(|graph| graph.splits.values().copied());
        assert_eq!(Vec::from_iter(splits), [Edited, Skipping]);
    }

    #[test]
    fn a_copy_of_what_changes_stays() {
        let source = "fn f(mut n: u8) -> u8 { let old = n; while n > 0 { n -= 1; } old }";
        assert_eq!(alive(source), [[2], [2]]);
    }
}
