//! A literal is written again before each statement that uses it, rather than carried there or called for.

use crate::flow::{Exit, Graph, Operation, Statement, Var};
use crate::primitive::Primitive;
use std::collections::BTreeMap;

/// The natural number that a function of nothing is, if it is only a literal.
pub fn literal(graph: &Graph) -> Option<u128> {
    let ([block], []) = (&graph.blocks[..], &graph.parameters[..]) else { return None };
    let is_plain = block.statements.iter().all(|statement| matches!(statement, Statement::Let(..)));
    block.statements.iter().filter(|_| is_plain).find_map(|statement| {
        match (statement, &block.exit) {
            (&Statement::Let(var, Operation::Natural(n), _), &Exit::Return(it)) if it == var => {
                Some(n)
            }
            _ => None,
        }
    })
}

/// Puts its literal in the place of each call of such a function.
pub fn inline(graph: &mut Graph, literals: &[Option<u128>]) {
    for statement in graph.blocks.iter_mut().flat_map(|block| &mut block.statements) {
        if let Statement::Call(var, callee, _) = *statement
            && let Some(n) = literals[callee]
        {
            *statement = Statement::Let(var, Operation::Natural(n), Vec::new());
        }
    }
}

/// The statements that make each variable which is a literal.
pub fn find(graph: &Graph) -> BTreeMap<Var, Vec<Statement>> {
    let mut constants = BTreeMap::<Var, Vec<Statement>>::new();
    for (var, value) in super::fixed(graph) {
        let Some((operation, from)) = value else { continue };
        let before = match (operation, from) {
            (Operation::Primitive(Primitive::Integer | Primitive::Minus), [magnitude]) => {
                constants.get(magnitude).cloned()
            }
            _ => from.is_empty().then(Vec::new),
        };
        let own = Statement::Let(var, operation.clone(), from.into());
        constants.extend(before.map(|before| (var, [before, vec![own]].concat())));
    }
    constants
}

pub fn sink(graph: &mut Graph, constants: &BTreeMap<Var, Vec<Statement>>) {
    let made = |vars: &[Var]| {
        Vec::from_iter(vars.iter().filter_map(|it| constants.get(it)).flatten().cloned())
    };
    for block in &mut graph.blocks {
        for statement in std::mem::take(&mut block.statements) {
            if !matches!(&statement, Statement::Let(var, ..) if constants.contains_key(var)) {
                block.statements.extend(made(statement.operands()));
                block.statements.push(statement);
            }
        }
        block.statements.extend(made(&block.exit.operands()));
    }
}
