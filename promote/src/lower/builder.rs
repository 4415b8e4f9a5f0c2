//! Adding blocks and statements to the graph.

use super::Lowerer;
use crate::flow::{Block, BlockId, Exit, Message, Operation, Statement, Var, Vars};
use crate::primitive::Primitive;
use crate::tree::Constructor;
use proc_macro2::Span;

pub const AHEAD: &str = "cannot promote an iterator that is stored or chosen, if one of its items \
                         panics: its items are computed before they are asked for";

impl Lowerer<'_> {
    pub(super) fn var(&mut self) -> Var {
        self.vars += 1;
        self.vars - 1
    }

    pub(super) fn block(&mut self) -> BlockId {
        let id = self.graph.blocks.len();
        self.graph.blocks.push(Block::new(Exit::Jump(id)));
        id
    }

    pub(super) fn push(&mut self, statement: Statement) {
        self.graph.blocks[self.current].statements.push(statement);
    }

    /// Ends the block. What follows is never reached, until `current` is set.
    pub(super) fn leave(&mut self, exit: Exit) {
        if self.reached.contains(&self.current) {
            self.reached.extend(exit.targets());
        }
        self.graph.blocks[self.current].exit = exit;
        self.current = self.block();
    }

    /// Ends the block, and goes on in that one.
    pub(super) fn go_to(&mut self, block: BlockId) {
        self.leave(Exit::Jump(block));
        self.current = block;
    }

    pub(super) fn compute(&mut self, operation: Operation, operands: Vec<Var>) -> Var {
        let var = self.var();
        self.push(Statement::Let(var, operation, operands));
        var
    }

    pub(super) fn primitive<const N: usize>(&mut self, name: Primitive, operands: [Var; N]) -> Var {
        debug_assert_eq!(name.operands(), N, "{name:?}");
        self.compute(Operation::Primitive(name), operands.into())
    }

    pub(super) fn build(&mut self, constructor: Constructor, parts: Vec<Var>) -> Var {
        self.compute(Operation::Build(constructor), parts)
    }

    /// What a constructor builds from nothing.
    pub(super) fn constant(&mut self, constructor: Constructor) -> Var {
        self.build(constructor, Vec::new())
    }

    pub(super) fn unit(&mut self) -> Var {
        self.constant(Constructor::Tuple)
    }

    pub(super) fn natural(&mut self, n: u128) -> Var {
        self.compute(Operation::Natural(n), Vec::new())
    }

    pub(super) fn not(&mut self, value: Var) -> Var {
        self.primitive(Primitive::Not, [value])
    }

    pub(super) fn is_nonzero(&mut self, value: Var) -> Var {
        let is_zero = self.not(value);
        self.not(is_zero)
    }

    pub(super) fn copy(&mut self, from: Var) -> Var {
        self.compute(Operation::Copy, vec![from])
    }

    pub(super) fn set(&mut self, var: Var, from: Var) {
        self.push(Statement::Let(var, Operation::Copy, vec![from]));
    }

    pub(super) fn check(&mut self, condition: Var, message: &str, span: Span) {
        self.check_showing(condition, message.into(), &[], span);
    }

    /// A panic that Rust might never come to is not reported as one.
    pub(super) fn check_showing(
        &mut self,
        condition: Var,
        message: Message,
        shown: &[Var],
        span: Span,
    ) {
        self.push(match self.ahead {
            Some(span) => Statement::Check(vec![condition], AHEAD.into(), span),
            None => Statement::Check([&[condition], shown].concat(), message, span),
        });
    }

    /// Goes on if the condition holds, and otherwise to that block.
    pub(super) fn require(&mut self, condition: Var, otherwise: BlockId) {
        let next = self.block();
        self.leave(Exit::Branch(vec![(condition, next)], otherwise));
        self.current = next;
    }

    /// Lowers code in a block that nothing leads to. It gives the older variables that it changes.
    pub(super) fn unreached<T>(&mut self, code: impl FnOnce(&mut Self) -> T) -> (T, Vars) {
        let (first, apart) = (self.vars, self.block());
        self.reached.insert(apart);
        let current = std::mem::replace(&mut self.current, apart);
        let outer = (std::mem::take(&mut self.written), self.locals.clone(), self.exit, self.ahead);
        let result = code(self);
        let mut written = std::mem::replace(&mut self.written, outer.0);
        (self.current, self.locals, self.exit, self.ahead) = (current, outer.1, outer.2, outer.3);
        written.retain(|&var| var < first);
        (result, written)
    }
}
