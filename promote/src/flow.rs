//! A function as blocks of assignments, joined by jumps.

use crate::tree::Constructor;
use proc_macro2::Span;
use std::collections::BTreeSet;

pub type Var = usize;
pub type BlockId = usize;
pub type Vars = BTreeSet<Var>;

pub struct Graph {
    /// It starts at the first. Only a jump to the head of a loop goes backwards.
    pub blocks: Vec<Block>,
    pub parameters: Vec<Var>,
    /// The palettes that it mentions, each with a place where it does.
    pub palettes: Vec<(String, Span)>,
}

#[derive(Clone)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub exit: Exit,
    pub is_loop: bool,
    /// The variables whose values on entry are needed.
    pub live: Vars,
}

#[derive(Clone)]
pub enum Statement {
    Let(Var, Operation, Vec<Var>),
    Call(Var, usize, Vec<Var>),
    /// A panic with this message, unless the variable is true.
    Check(Var, String, Span),
}

#[derive(Clone)]
pub enum Operation {
    Copy,
    Natural(u128),
    /// A palette, and one of its colours.
    Colour(String, String),
    Build(Constructor),
    /// An algorithm of the library, by name.
    Primitive(String),
}

#[derive(Clone)]
pub enum Exit {
    Return(Var),
    Jump(BlockId),
    /// To the first block whose condition holds, or else to the last.
    Branch(Vec<(Var, BlockId)>, BlockId),
}

impl Exit {
    pub fn targets(&self) -> Vec<BlockId> {
        match self {
            Self::Return(_) => Vec::new(),
            Self::Jump(target) => vec![*target],
            Self::Branch(arms, otherwise) => {
                arms.iter().map(|arm| arm.1).chain([*otherwise]).collect()
            }
        }
    }

    fn renumber(&mut self, new: impl Fn(BlockId) -> BlockId) {
        match self {
            Self::Return(_) => {}
            Self::Jump(target) => *target = new(*target),
            Self::Branch(arms, otherwise) => {
                arms.iter_mut()
                    .map(|arm| &mut arm.1)
                    .chain([otherwise])
                    .for_each(|target| *target = new(*target));
            }
        }
    }
}

impl Graph {
    /// Drops the blocks that are never reached, orders the rest, and finds loops and live variables.
    pub fn finish(&mut self) {
        let (mut postorder, mut seen) = (Vec::new(), vec![false; self.blocks.len()]);
        let mut path = vec![(0, self.blocks[0].exit.targets())];
        seen[0] = true;
        while let Some((block, targets)) = path.last_mut() {
            match targets.pop() {
                Some(next) if std::mem::replace(&mut seen[next], true) => {}
                Some(next) => path.push((next, self.blocks[next].exit.targets())),
                None => {
                    postorder.push(*block);
                    path.pop();
                }
            }
        }
        let mut numbers = vec![0; self.blocks.len()];
        postorder.iter().rev().enumerate().for_each(|(new, &old)| numbers[old] = new);
        self.blocks = postorder.iter().rev().map(|&old| self.blocks[old].clone()).collect();
        for k in 0..self.blocks.len() {
            self.blocks[k].exit.renumber(|old| numbers[old]);
            for target in self.blocks[k].exit.targets().into_iter().filter(|&target| target <= k) {
                self.blocks[target].is_loop = true;
            }
        }
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for k in (0..self.blocks.len()).rev() {
                let live = self.live_at(k, 0);
                has_grown |= self.blocks[k].is_loop && live.len() > self.blocks[k].live.len();
                self.blocks[k].live = live;
            }
        }
    }

    /// The variables that are needed from this statement of a block on.
    pub fn live_at(&self, block: BlockId, start: usize) -> Vars {
        let Block { statements, exit, .. } = &self.blocks[block];
        let mut live = Vars::from_iter(
            exit.targets().into_iter().flat_map(|next| self.blocks[next].live.iter().copied()),
        );
        match exit {
            Exit::Return(result) => live.extend([*result]),
            Exit::Branch(arms, _) => live.extend(arms.iter().map(|arm| arm.0)),
            Exit::Jump(_) => {}
        }
        for statement in statements[start..].iter().rev() {
            match statement {
                Statement::Let(var, _, operands) if live.remove(var) => live.extend(operands),
                Statement::Let(..) => {}
                // It may panic, though its result is not needed.
                Statement::Call(var, _, arguments) => {
                    live.remove(var);
                    live.extend(arguments);
                }
                Statement::Check(condition, ..) => live.extend([*condition]),
            }
        }
        live
    }

    /// Whether, from this statement on, the function does nothing but return `var`.
    pub fn only_returns(&self, mut block: BlockId, mut start: usize, var: Var) -> bool {
        let mut copies = Vars::from([var]);
        loop {
            for statement in &self.blocks[block].statements[start..] {
                match statement {
                    Statement::Let(copy, Operation::Copy, from) if copies.contains(&from[0]) => {
                        copies.insert(*copy)
                    }
                    Statement::Let(other, ..) => copies.remove(other),
                    _ => return false,
                };
            }
            match self.blocks[block].exit {
                Exit::Return(result) => return copies.contains(&result),
                Exit::Jump(next) if next > block => (block, start) = (next, 0),
                _ => return false,
            }
        }
    }

    /// Each call: its function, and whether it is the last thing done.
    pub fn calls(&self) -> impl Iterator<Item = (usize, bool)> {
        self.blocks.iter().enumerate().flat_map(move |(id, block)| {
            block.statements.iter().enumerate().filter_map(move |(k, statement)| match statement {
                &Statement::Call(var, function, _) => {
                    Some((function, self.only_returns(id, k + 1, var)))
                }
                _ => None,
            })
        })
    }
}
