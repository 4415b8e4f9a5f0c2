//! Branches that are taken together. An arm that only does a little, and then branches again, needs
//! no piece of its own: its little is done beforehand, and one choice is made among all the arms.

use super::run::Run;
use super::shared::Shared;
use super::value::Value;
use crate::flow::{BlockId, Exit, Graph, Statement, Var};
use std::collections::BTreeMap;

/// The most branches that are taken together.
const MOST: usize = 4;

pub struct Fork {
    pub choice: Choice,
    /// The variables that some arm needs. Every arm is given them all.
    pub values: BTreeMap<Var, Value>,
    /// Whether the way to some arm jumps back, and whether another arm will do so only later.
    pub is_turning: bool,
    pub is_wasteful: bool,
}

#[derive(Clone)]
pub enum Choice {
    Arm(BlockId),
    /// The first whose condition holds, or else the last.
    Among(Vec<(Value, Choice)>, Box<Choice>),
}

impl Choice {
    /// The code that is chosen, among that of each arm, with so many parameters.
    pub fn code(&self, count: usize, of_arm: &mut impl FnMut(BlockId) -> Value) -> Value {
        let (tested, last) = match self {
            Self::Arm(arm) => return of_arm(*arm),
            Self::Among(tested, last) => (tested, last),
        };
        tested.iter().rfold(last.code(count, of_arm), |otherwise, (condition, choice)| {
            let ((condition, agrees), chosen) =
                (condition.as_condition(), choice.code(count, of_arm));
            condition.pick(count, if agrees { [chosen, otherwise] } else { [otherwise, chosen] })
        })
    }

    /// Puts another choice in the place of the arm at this position, counting down.
    fn replace(&mut self, position: &mut usize, new: &Self) {
        match self {
            Self::Among(tested, last) => {
                tested.iter_mut().for_each(|(_, choice)| choice.replace(position, new));
                last.replace(position, new);
            }
            Self::Arm(_) => {
                if *position == 0 {
                    *self = new.clone();
                }
                *position = position.wrapping_sub(1);
            }
        }
    }
}

/// A block that may be chosen, with the run that leads to it.
type Arm = (BlockId, Run);

impl Fork {
    /// The branch that ends a block, with as many of those that follow it as can be taken with it.
    pub fn at(
        shared: &mut Shared<'_>,
        id: usize,
        graph: &Graph,
        block: BlockId,
        run: &Run,
        may_waste: bool,
    ) -> Self {
        let (choice, mut arms) = branch(graph, block, run);
        let mut fork = Self::of(shared.calls.comebacks(id), graph, choice, &arms, run)
            .expect("one run gives one value");
        let (mut position, mut taken) = (0, 1);
        while position < arms.len() && taken < MOST {
            let known = Vec::from_iter(fork.values.values().cloned());
            let wider = ahead(shared, id, graph, arms[position].clone(), &known).and_then(|next| {
                let (inner, more) = branch(graph, next.0, &next.1);
                let (mut choice, mut arms) = (fork.choice.clone(), arms.clone());
                choice.replace(&mut position.clone(), &inner);
                arms.splice(position..=position, more);
                let wider = Self::of(shared.calls.comebacks(id), graph, choice, &arms, run)?;
                let is_cheap = wider.values.values().all(|value| value.is_cheap(&known));
                (is_cheap && (may_waste || !wider.is_wasteful)).then_some((wider, arms))
            });
            match wider {
                Some(wider) => ((fork, arms), taken) = (wider, taken + 1),
                None => position += 1,
            }
        }
        fork
    }

    /// There is none if two arms need different values of one variable.
    fn of(
        comes_back: &[bool],
        graph: &Graph,
        choice: Choice,
        arms: &[Arm],
        first: &Run,
    ) -> Option<Self> {
        let mut values = BTreeMap::<Var, Value>::new();
        for (arm, run) in arms {
            for &var in &graph.blocks[*arm].live {
                let Some(value) = run.value(var) else { continue };
                values.entry(var).or_insert_with(|| value.clone()).is(value).then_some(())?;
            }
        }
        let is_turning = arms.iter().any(|arm| arm.1.is_turning);
        let is_early = |(arm, run): &Arm| !run.is_turning && comes_back[*arm];
        let is_wasteful = is_turning && !first.is_turning && arms.iter().any(is_early);
        Some(Self { choice, values, is_turning, is_wasteful })
    }
}

fn branch(graph: &Graph, block: BlockId, run: &Run) -> (Choice, Vec<Arm>) {
    let exit = &graph.blocks[block].exit;
    let Exit::Branch(arms, last) = exit else { unreachable!("the block ends in a branch") };
    let tested = arms.iter().map(|&(test, arm)| (run.get(test), Choice::Arm(arm))).collect();
    let arms = exit.targets().into_iter().map(|arm| (arm, run.clone()));
    (Choice::Among(tested, Box::new(Choice::Arm(*last))), arms.collect())
}

/// The block with the next branch that is not decided, if there is no check or call on the way to
/// it and its conditions are cheap.
fn ahead(
    shared: &mut Shared<'_>,
    id: usize,
    graph: &Graph,
    arm: Arm,
    known: &[Value],
) -> Option<Arm> {
    let (mut block, mut run) = arm;
    loop {
        let mut next = None;
        for (k, statement) in graph.blocks[block].statements.iter().enumerate() {
            match (statement, graph.tail_call((block, k))) {
                _ if shared.guards.of(id, graph, statement).is_some() => return None,
                (Statement::Let(var, operation, operands), _) => {
                    let value = run.operation(shared, operation, run.all(operands));
                    (!shared.costs.is_large(&run.set(*var, value))).then_some(())?;
                }
                (Statement::Check(read, ..), _) if run.get(read[0]).truth() == Some(true) => {}
                (_, Some((callee, arguments))) if callee == id => {
                    run.assign(&graph.parameters, arguments);
                    next = Some(0);
                    break;
                }
                _ => return None,
            }
        }
        let exit = &graph.blocks[block].exit;
        let Some(next) = next.or_else(|| run.decided(exit)) else {
            let Exit::Branch(arms, _) = exit else { return None };
            return arms.iter().all(|arm| run.get(arm.0).is_cheap(known)).then_some((block, run));
        };
        if next <= block && std::mem::replace(&mut run.is_turning, true) {
            return None;
        }
        block = next;
    }
}
