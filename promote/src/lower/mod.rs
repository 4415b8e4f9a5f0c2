//! The third stage: from a typed tree to blocks and jumps. Closures and iterators exist only
//! here: each call of one is written out.

mod closure;
mod operator;
mod pattern;
mod place;

use crate::flow::{Block, BlockId, Exit, Graph, Operation, Statement, Var};
use crate::parse::Program;
use crate::tree::{Body, Constructor, Expr, Kind, Label, Local, Operator};
use crate::ty::{Head, Table, Ty};
use closure::Value;
use proc_macro2::Span;
use std::collections::BTreeMap;
use syn::{Error, Result};

pub fn graph(program: &Program, body: &Body) -> Result<Graph> {
    let graph = Graph { blocks: Vec::new(), parameters: Vec::new(), palettes: Vec::new() };
    let (locals, loops) = Default::default();
    let mut lowerer = Lowerer {
        program,
        types: &body.types,
        graph,
        current: 0,
        vars: 0,
        locals,
        loops,
        exit: None,
    };
    lowerer.current = lowerer.block();
    lowerer.graph.parameters = body.closure.parameters.iter().map(|_| lowerer.var()).collect();
    let arguments = lowerer.graph.parameters.iter().map(|&var| Value::Var(var)).collect();
    let (result, outputs) = lowerer.enter(&body.closure, BTreeMap::new(), arguments)?;
    let mut result = lowerer.settle(result, &body.closure.body)?;
    // A function with `&mut` parameters returns their last values after its result.
    if !outputs.is_empty() {
        result = lowerer.build(Constructor::List, [result].into_iter().chain(outputs).collect());
    }
    lowerer.leave(Exit::Return(result));
    lowerer.graph.finish();
    Ok(lowerer.graph)
}

struct Lowerer<'a> {
    program: &'a Program,
    types: &'a Table,
    graph: Graph,
    current: BlockId,
    vars: usize,
    locals: BTreeMap<Local, Value>,
    /// The head of each open loop, and where its `break` goes.
    loops: BTreeMap<Label, (BlockId, Join)>,
    /// Where `return` goes.
    exit: Option<Join>,
}

/// A block at which paths meet, and the variable in which each leaves its value.
#[derive(Clone, Copy)]
struct Join(BlockId, Var);

impl Lowerer<'_> {
    fn var(&mut self) -> Var {
        self.vars += 1;
        self.vars - 1
    }

    fn block(&mut self) -> BlockId {
        let id = self.graph.blocks.len();
        self.graph.blocks.push(Block {
            statements: Vec::new(),
            exit: Exit::Jump(id),
            is_loop: false,
            live: Default::default(),
        });
        id
    }

    fn push(&mut self, statement: Statement) {
        self.graph.blocks[self.current].statements.push(statement);
    }

    /// Ends the block. What follows is never reached, until `current` is set.
    fn leave(&mut self, exit: Exit) {
        self.graph.blocks[self.current].exit = exit;
        self.current = self.block();
    }

    fn compute(&mut self, operation: Operation, operands: Vec<Var>) -> Var {
        let var = self.var();
        self.push(Statement::Let(var, operation, operands));
        var
    }

    fn primitive<const N: usize>(&mut self, name: &str, operands: [Var; N]) -> Var {
        self.compute(Operation::Primitive(name.into()), operands.into())
    }

    fn build(&mut self, constructor: Constructor, parts: Vec<Var>) -> Var {
        self.compute(Operation::Build(constructor), parts)
    }

    fn natural(&mut self, n: u128) -> Var {
        self.compute(Operation::Natural(n), Vec::new())
    }

    fn copy(&mut self, from: Var) -> Var {
        self.compute(Operation::Copy, vec![from])
    }

    fn set(&mut self, var: Var, from: Var) {
        self.push(Statement::Let(var, Operation::Copy, vec![from]));
    }

    fn check(&mut self, condition: Var, message: &str, span: Span) {
        self.push(Statement::Check(condition, message.into(), span));
    }

    fn join(&mut self) -> Join {
        Join(self.block(), self.var())
    }

    fn arrive(&mut self, Join(block, var): Join, value: Var) {
        self.set(var, value);
        self.leave(Exit::Jump(block));
    }

    fn resume(&mut self, Join(block, var): Join) -> Var {
        self.current = block;
        var
    }

    /// Goes on if the condition holds, and otherwise to that block.
    fn require(&mut self, condition: Var, otherwise: BlockId) {
        let next = self.block();
        self.leave(Exit::Branch(vec![(condition, next)], otherwise));
        self.current = next;
    }

    fn head(&self, ty: &Ty) -> Head {
        self.types.head(ty)
    }

    /// The expression's value, in a variable that nothing else changes.
    fn value(&mut self, expr: &Expr) -> Result<Var> {
        let value = self.lower(expr)?;
        self.settle(value, expr)
    }

    fn values(&mut self, exprs: &[Expr]) -> Result<Vec<Var>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn lower(&mut self, expr: &Expr) -> Result<Value> {
        if let Head::Colour(palette) = self.head(&expr.ty)
            && self.graph.palettes.iter().all(|seen| seen.0 != palette)
        {
            self.graph.palettes.push((palette, expr.span));
        }
        let var = match &expr.kind {
            Kind::Local(local) => match self.local(*local, expr.span)? {
                Value::Var(var) => self.copy(var),
                other => return Ok(other),
            },
            Kind::Closure(closure) => return Ok(self.capture(closure)),
            Kind::Copy(iterator) => {
                return self.lower(iterator).map(|original| self.duplicate(&original));
            }
            Kind::Apply(callee, arguments) => match self.apply(callee, arguments)? {
                Value::Var(var) => var,
                other => return Ok(other),
            },
            Kind::Block(steps, value) => {
                steps.iter().try_for_each(|step| self.lower(step).map(drop))?;
                return self.lower(value);
            }
            Kind::Let(pattern, value) => {
                let value = value.as_ref().map(|value| self.lower(value)).transpose()?;
                self.bind(pattern, value)?;
                self.unit()
            }
            Kind::Assign(place, operator, value) => {
                self.assignment(place, *operator, value, expr.span).map(|()| self.unit())?
            }
            Kind::Call(function, arguments) => self.call(*function, arguments)?,
            Kind::Check(condition, message) => {
                let condition = self.value(condition)?;
                self.check(condition, message, expr.span);
                self.unit()
            }
            Kind::If(..)
            | Kind::Match(..)
            | Kind::Loop(..)
            | Kind::Break(..)
            | Kind::Continue(_)
            | Kind::Return(_) => self.control(expr)?,
            _ => self.operation(expr)?,
        };
        Ok(self.of_type(var, &expr.ty))
    }

    fn unit(&mut self) -> Var {
        self.build(Constructor::Tuple, Vec::new())
    }

    fn local(&self, local: Local, span: Span) -> Result<Value> {
        let unset = || Error::new(span, "this variable has no value yet");
        match self.locals.get(&local).ok_or_else(unset)? {
            Value::Slot(slot) => slot.borrow().clone().ok_or_else(unset),
            value => Ok(value.clone()),
        }
    }

    fn control(&mut self, expr: &Expr) -> Result<Var> {
        let end = match &expr.kind {
            Kind::If(condition, yes, no)
                if [condition, yes, no].iter().all(|part| self.is_cheap(part)) =>
            {
                let operands = [self.value(condition)?, self.value(yes)?, self.value(no)?];
                return Ok(self.primitive("Select", operands));
            }
            Kind::If(condition, yes, no) => {
                let (otherwise, end) = (self.block(), self.join());
                self.condition(condition, otherwise)?;
                self.arm(yes, end)?;
                self.current = otherwise;
                self.arm(no, end).map(|()| end)?
            }
            Kind::Match(value, arms) => self.choose(value, arms)?,
            Kind::Loop(label, body) => {
                let (head, end) = (self.block(), self.join());
                self.leave(Exit::Jump(head));
                self.current = head;
                let outer = self.loops.insert(*label, (head, end));
                self.lower(body)?;
                self.loops.extend(outer.map(|outer| (*label, outer)));
                self.leave(Exit::Jump(head));
                end
            }
            Kind::Break(label, value) => {
                return self.arm(value, self.loops[label].1).map(|()| self.unit());
            }
            Kind::Return(value) => {
                return self
                    .arm(value, self.exit.expect("the closure knows that it returns"))
                    .map(|()| self.unit());
            }
            Kind::Continue(label) => {
                self.leave(Exit::Jump(self.loops[label].0));
                return Ok(self.unit());
            }
            _ => return self.value(expr),
        };
        Ok(self.resume(end))
    }

    fn arm(&mut self, expr: &Expr, end: Join) -> Result<()> {
        self.value(expr).map(|value| self.arrive(end, value))
    }

    /// Goes on if the expression is true, and otherwise to that block.
    fn condition(&mut self, expr: &Expr, otherwise: BlockId) -> Result<()> {
        match &expr.kind {
            Kind::Binary(Operator::And, a, b) if !self.is_cheap(a) || !self.is_cheap(b) => {
                self.condition(a, otherwise).and_then(|()| self.condition(b, otherwise))
            }
            Kind::Binary(Operator::Or, a, b) if !self.is_cheap(b) => {
                let (second, next) = (self.block(), self.block());
                for (part, otherwise, then) in [(a, second, second), (b, otherwise, next)] {
                    self.condition(part, otherwise)?;
                    self.leave(Exit::Jump(next));
                    self.current = then;
                }
                Ok(())
            }
            Kind::Matches(value, pattern) => {
                let value = self.value(value)?;
                let test = self.test(pattern, value)?;
                self.require(test, otherwise);
                self.bind(pattern, Some(Value::Var(value)))
            }
            _ => self.value(expr).map(|value| self.require(value, otherwise)),
        }
    }

    /// Whether evaluating it needlessly costs less than a branch. It can have no effect.
    fn is_cheap(&self, expr: &Expr) -> bool {
        !matches!(self.head(&expr.ty), Head::Iterator | Head::Function)
            && match &expr.kind {
                Kind::Number { .. } | Kind::Colour(_) | Kind::Local(_) => true,
                Kind::Build(_, parts) => parts.iter().all(|part| self.is_cheap(part)),
                Kind::Field(inner, _) | Kind::Not(inner) => self.is_cheap(inner),
                Kind::Block(steps, value) => steps.is_empty() && self.is_cheap(value),
                Kind::If(condition, yes, no) => {
                    [condition, yes, no].iter().all(|part| self.is_cheap(part))
                }
                Kind::Binary(operator, a, b) => {
                    let is_test =
                        operator.compares() || matches!(operator, Operator::And | Operator::Or);
                    is_test && self.is_cheap(a) && self.is_cheap(b)
                }
                _ => false,
            }
    }
}
