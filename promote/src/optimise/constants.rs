//! A literal is written again in each block that uses it, rather than carried there or called for.

use crate::flow::{Exit, Graph, Operation, Statement, Var, Vars};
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

pub fn sink(graph: &mut Graph) {
    let mut constants = BTreeMap::<Var, (Operation, Vec<Var>)>::new();
    for (var, value) in super::fixed(graph) {
        let is_constant = |(operation, from): &(Operation, Vec<Var>)| match operation {
            Operation::Primitive(Primitive::Integer | Primitive::Minus) => {
                constants.contains_key(&from[0])
            }
            Operation::Apart(_) => false,
            _ => from.is_empty(),
        };
        let constant = value.filter(is_constant);
        constants.extend(constant.map(|constant| (var, constant)));
    }
    for block in &mut graph.blocks {
        let is_constant = |var: &Var| constants.contains_key(var);
        let mut used = Vars::from_iter(block.uses_mut().map(|var| *var).filter(is_constant));
        used.extend(used.clone().iter().flat_map(|var| &constants[var].1));
        block.statements.retain(|it| !matches!(it, Statement::Let(var, ..) if is_constant(var)));
        let definition =
            |var| Statement::Let(var, constants[&var].0.clone(), constants[&var].1.clone());
        block.statements.splice(..0, used.into_iter().map(definition));
    }
}
