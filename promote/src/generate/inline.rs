//! Calls that are written out. A loop over a list whose items are written out has no branch left in
//! it, so such a call is one expression, and the list is never made.

use super::run::Run;
use super::shared::Shared;
use super::value::Value;
use super::widths;
use crate::flow::{Exit, Statement, Var};
use std::collections::BTreeMap;

/// The most blocks that are gone through.
const MOST: usize = 200;

/// The result, if no branch is open on the way to it, and there is no call, no guard, and no check
/// that may fail.
pub fn result(
    shared: &mut Shared<'_>,
    caller: usize,
    callee: usize,
    arguments: &[Var],
    before: &Run,
) -> Option<Value> {
    let (graph, values) = (shared.graph(callee), before.all(arguments));
    values.iter().any(Value::is_written_list).then_some(())?;
    let (mut run, mut block) = (before.with_values(&graph.parameters, values), 0);
    let passed = arguments.iter().map(|&var| shared.guards.widths.digits((caller, var)));
    let mut digits = BTreeMap::from_iter(graph.parameters.iter().copied().zip(passed));
    for _ in 0..MOST {
        for statement in &graph.blocks[block].statements {
            let of = |var| digits.get(&var).copied().unwrap_or(0);
            match statement {
                _ if shared.guards.given(callee, graph, statement, of).is_some() => return None,
                Statement::Let(var, operation, operands) => {
                    digits.insert(*var, widths::once(graph, *var, operation, operands, of));
                    let value = run.operation(shared, operation, run.all(operands));
                    (!shared.costs.is_large(&run.set(*var, value))).then_some(())?;
                }
                Statement::Check(read, ..) if run.get(read[0]).truth() == Some(true) => {}
                _ => return None,
            }
        }
        block = match &graph.blocks[block].exit {
            Exit::Return(result) => return Some(run.get(*result)),
            exit => run.decided(exit)?,
        };
    }
    None
}
