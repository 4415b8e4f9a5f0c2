//! A function as blocks of assignments, joined by jumps.

use crate::primitive::Primitive;
use crate::tree::Constructor;
use crate::ty::{Palette, Ty};
use proc_macro2::{Ident, Span};
use std::collections::{BTreeMap, BTreeSet};

pub type Var = usize;
pub type BlockId = usize;
/// A statement of a block.
pub type Point = (BlockId, usize);
pub type Vars = BTreeSet<Var>;

#[derive(Default)]
pub struct Graph {
    /// It starts at the first. Only a jump to the head of a loop goes backwards.
    pub blocks: Vec<Block>,
    pub parameters: Vec<Var>,
    /// Every variable is below this.
    pub vars: Var,
    /// The palettes that it mentions, each with a place where it does.
    pub palettes: Vec<(Palette, Span)>,
    /// Those among them whose values it looks at. Any other need only be a type that can be carried.
    pub colours: Vec<Palette>,
    /// What it assumes of the traits of each type, with a place where it does.
    pub needs: Vec<(Need, Ty, Span)>,
    /// The enums and structs that its expressions' types name.
    pub data: BTreeSet<usize>,
    /// Each call of a function.
    pub instances: Vec<Instance>,
    /// The variables that are passed on as two arguments.
    pub splits: BTreeMap<Var, Split>,
    /// The results of operators on fractions, and of those on what is no number.
    pub fractions: Vars,
    pub compounds: Vars,
}

/// What the two parts of a list are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Split {
    /// The list as it was, and the log of the changes since.
    Edited,
    /// A longer list, and how many of its first items are left out.
    Skipping,
}

/// A trait that the graph does not call, since it takes for granted what the impl does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    /// `Clone` is derived.
    Clone,
    /// `PartialEq` is derived.
    Equality,
    /// `PartialOrd` and `Ord` are derived.
    Order,
    /// `Default` is derived.
    Default,
    /// `*` goes through references and boxes only.
    NoDeref,
    /// The operators are those of a number.
    Arithmetic,
}

/// A function, with what each of its type parameters is.
pub struct Instance {
    pub function: usize,
    pub names: Vec<(String, Ty)>,
    pub span: Span,
}

#[derive(Clone)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub exit: Exit,
    pub is_loop: bool,
    /// Whether it is a later part of a long run of statements, and so begins a piece of code.
    pub is_stretch: bool,
    /// The variables whose values on entry are needed.
    pub live: Vars,
}

#[derive(Clone)]
pub enum Statement {
    Let(Var, Operation, Vec<Var>),
    Call(Var, usize, Vec<Var>),
    /// A call whose panic is not passed on. The second variable is true unless there was one.
    Attempt(Var, Var, usize, Vec<Var>),
    /// A panic with this message, unless the first variable is true. The others fill its holes.
    Check(Vec<Var>, Message, Span),
    /// The panic that the variable is, if it is one.
    Pass(Var),
}

/// The text before, between and after the values that a panic shows, each with what stands for
/// the next value where that cannot be shown in its place.
#[derive(Clone)]
pub struct Message(pub Vec<(String, String)>);

impl Message {
    /// Texts and what stands for values, in turn.
    pub fn of(pieces: &[&str]) -> Self {
        let pairs = pieces.chunks(2).map(|pair| (pair[0].into(), pair[1].into()));
        Self(pairs.chain([Default::default()]).collect())
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        Self(vec![(text.into(), String::new())])
    }
}

#[derive(Clone)]
pub enum Operation {
    Copy,
    Natural(u128),
    Colour(Palette, Ident),
    /// Whether the program is built with `debug_assertions`.
    IsDebug,
    Build(Constructor),
    Primitive(Primitive),
    /// A call of a function that was promoted apart. It gives the list of its result and of the
    /// last values of its parameters.
    Apart((usize, usize)),
    /// A step to be traced, with the values of its names. `trace` takes each away.
    Event(Event),
}

/// The start of a call, or of a turn of a loop.
#[derive(Clone)]
pub struct Event {
    /// The user's function, unless it is within a standard method.
    pub function: Option<usize>,
    /// That of the loop.
    pub keyword: Option<&'static str>,
    pub names: Vec<String>,
    pub span: Span,
}

#[derive(Clone)]
pub enum Exit {
    Return(Var),
    Jump(BlockId),
    /// To the first block whose condition holds, or else to the last.
    Branch(Vec<(Var, BlockId)>, BlockId),
}

impl Statement {
    pub fn operands(&self) -> &[Var] {
        match self {
            Self::Let(.., from) | Self::Call(.., from) | Self::Attempt(.., from) => from,
            Self::Check(read, ..) => read,
            Self::Pass(result) => std::slice::from_ref(result),
        }
    }

    pub fn results(&self) -> impl Iterator<Item = Var> + use<> {
        let results = match *self {
            Self::Let(var, ..) | Self::Call(var, ..) => [Some(var), None],
            Self::Attempt(var, has_ended, ..) => [Some(var), Some(has_ended)],
            Self::Check(..) | Self::Pass(_) => [None; 2],
        };
        results.into_iter().flatten()
    }

    /// Makes the variables that are live after it those that are live before it, and says whether it
    /// is needed. Any but a `let` is, since it may panic.
    pub fn revives(&self, live: &mut Vars) -> bool {
        let is_needed = match self {
            Self::Let(var, ..) => live.remove(var),
            _ => {
                self.results().for_each(|var| _ = live.remove(&var));
                true
            }
        };
        if is_needed {
            live.extend(self.operands());
        }
        is_needed
    }
}

impl Exit {
    pub fn operands(&self) -> Vec<Var> {
        match self {
            Self::Return(result) => vec![*result],
            Self::Jump(_) => Vec::new(),
            Self::Branch(arms, _) => arms.iter().map(|arm| arm.0).collect(),
        }
    }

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
    /// Drops the blocks that are never reached, orders the rest, and finds the loops.
    pub fn order(&mut self) {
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
        let mut taken =
            |&old: &usize| std::mem::replace(&mut self.blocks[old], Block::new(Exit::Jump(old)));
        self.blocks = postorder.iter().rev().map(&mut taken).collect();
        for k in 0..self.blocks.len() {
            self.blocks[k].exit.renumber(|old| numbers[old]);
            for target in self.blocks[k].exit.targets().into_iter().filter(|&target| target <= k) {
                self.blocks[target].is_loop = true;
            }
        }
    }

    pub fn find_live(&mut self) {
        self.blocks.iter_mut().for_each(|block| block.live.clear());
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
        live.extend(exit.operands());
        statements[start..].iter().rev().for_each(|statement| _ = statement.revives(&mut live));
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

    pub fn statements(&self) -> impl Iterator<Item = (Point, &Statement)> {
        self.blocks.iter().enumerate().flat_map(|(id, block)| {
            block.statements.iter().enumerate().map(move |(k, statement)| ((id, k), statement))
        })
    }

    /// The function of each call.
    pub fn callees(&self) -> impl Iterator<Item = usize> {
        self.statements().filter_map(|(_, statement)| match *statement {
            Statement::Call(_, callee, _) | Statement::Attempt(_, _, callee, _) => Some(callee),
            _ => None,
        })
    }

    /// The function and the arguments, if the statement is a call whose result is just returned.
    pub fn tail_call(&self, (block, k): Point) -> Option<(usize, &[Var])> {
        match &self.blocks[block].statements[k] {
            Statement::Call(var, callee, arguments) if self.only_returns(block, k + 1, *var) => {
                Some((*callee, arguments))
            }
            _ => None,
        }
    }

    /// The function of each such call.
    pub fn tail_callees(&self) -> impl Iterator<Item = usize> {
        self.statements().filter_map(|(point, _)| Some(self.tail_call(point)?.0))
    }

    /// Whether the way from each block may jump back, or end in a tail call of the function itself.
    pub fn comebacks(&self, id: usize) -> Vec<bool> {
        let mut comes_back = vec![false; self.blocks.len()];
        for (block, Block { statements, exit, .. }) in self.blocks.iter().enumerate().rev() {
            let calls_itself = |k| self.tail_call((block, k)).is_some_and(|call| call.0 == id);
            comes_back[block] = (0..statements.len()).any(calls_itself)
                || exit.targets().into_iter().any(|next| next <= block || comes_back[next]);
        }
        comes_back
    }

    /// Whether the function itself has a loop, or a check that is not plainly true.
    pub fn can_fail(&self) -> bool {
        self.blocks.iter().any(|block| block.is_loop || block.has_check())
    }
}

impl Block {
    pub fn new(exit: Exit) -> Self {
        Self { statements: Vec::new(), exit, is_loop: false, is_stretch: false, live: Vars::new() }
    }

    /// Each place where it reads a variable.
    pub fn uses_mut(&mut self) -> impl Iterator<Item = &mut Var> {
        let read = self.statements.iter_mut().flat_map(|statement| match statement {
            Statement::Let(.., from) | Statement::Call(.., from) | Statement::Attempt(.., from) => {
                &mut from[..]
            }
            Statement::Check(read, ..) => &mut read[..],
            Statement::Pass(result) => std::slice::from_mut(result),
        });
        read.chain(match &mut self.exit {
            Exit::Return(result) => vec![result],
            Exit::Jump(_) => Vec::new(),
            Exit::Branch(arms, _) => arms.iter_mut().map(|arm| &mut arm.0).collect(),
        })
    }

    fn has_check(&self) -> bool {
        let mut true_ones = Vars::new();
        self.statements.iter().any(|statement| match statement {
            Statement::Let(var, operation, operands) => {
                let is_true = match operation {
                    Operation::Natural(n) => *n > 0,
                    Operation::Copy
                    | Operation::Primitive(Primitive::Integer | Primitive::Minus) => {
                        true_ones.contains(&operands[0])
                    }
                    _ => false,
                };
                true_ones.remove(var);
                true_ones.extend(is_true.then_some(var));
                false
            }
            Statement::Check(read, ..) => !true_ones.contains(&read[0]),
            Statement::Pass(_) => true,
            Statement::Call(..) | Statement::Attempt(..) => false,
        })
    }
}
