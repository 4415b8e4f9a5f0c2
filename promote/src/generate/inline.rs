//! Calls that are written out. A loop over a list whose items are written out has no branch left in
//! it, so such a call is one expression, and the list is never made.

use super::run::Run;
use super::shared::Shared;
use super::value::Value;
use crate::flow::{Exit, Graph, Statement};

/// The most blocks that are gone through.
const MOST: usize = 200;

/// The result, if no branch is open on the way to it, and there is no call and no check that may
/// fail.
pub fn result(
    shared: &mut Shared<'_>,
    graph: &Graph,
    arguments: Vec<Value>,
    caller: &Run,
) -> Option<Value> {
    arguments.iter().any(Value::is_written_list).then_some(())?;
    let (mut run, mut block) = (caller.with_values(&graph.parameters, arguments), 0);
    for _ in 0..MOST {
        for statement in &graph.blocks[block].statements {
            match statement {
                Statement::Let(var, operation, operands) => {
                    let value = run.operation(shared, operation, operands);
                    (!shared.costs.is_large(&run.set(*var, value))).then_some(())?;
                }
                Statement::Check(test, ..) if run.get(*test).truth() == Some(true) => {}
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
