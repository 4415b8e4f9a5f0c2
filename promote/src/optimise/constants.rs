//! A literal is written again in each block that uses it, rather than carried there.

use crate::flow::{Graph, Operation, Statement, Var, Vars};
use crate::primitive::Primitive;
use std::collections::BTreeMap;

pub fn sink(graph: &mut Graph) {
    let mut constants = BTreeMap::<Var, (Operation, Vec<Var>)>::new();
    for (var, value) in super::fixed(graph) {
        let is_constant = |(operation, from): &(Operation, Vec<Var>)| match operation {
            Operation::Primitive(Primitive::Integer | Primitive::Minus) => {
                constants.contains_key(&from[0])
            }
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
        let definition = |var| Statement::Let(var, constants[&var].0.clone(), constants[&var].1.clone());
        block.statements.splice(..0, used.into_iter().map(definition));
    }
}
