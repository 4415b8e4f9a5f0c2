//! The third stage: from a typed tree to blocks and jumps. Closures, iterators and `&mut`s exist
//! only here: each call of a closure is written out, and a `&mut` is the place that it points to.

mod access;
mod binding;
mod builder;
mod call;
mod control;
mod convert;
mod held;
mod iterator;
mod join;
mod operator;
mod pattern;
mod place;
#[cfg(test)]
mod tests;

use crate::flow::{BlockId, Event, Exit, Graph, Need, Operation, Var, Vars};
use crate::parse::Program;
use crate::primitive::Primitive;
use crate::tree::{Body, Constructor, Expr, Kind, Label, Local, Pattern};
use crate::ty::{Head, Table, Ty};
use held::Value;
use join::{Arrival, Join};
use place::Place;
use proc_macro2::Span;
use std::collections::{BTreeMap, BTreeSet};
use syn::{Error, Result};

/// The most variables of a function, with each call of a closure written out: so many, and so many
/// more for each of its expressions.
const SPARE_VARS: usize = 20_000;
const VARS_AN_EXPRESSION: usize = 10;

pub const TOO_LARGE: &str = "cannot promote a function that is so large once each call of a \
    closure is written out: make a function of a closure that is called often";

pub const ABSTRACT: &str = "cannot promote recursion in a function that calls a trait's method on a \
    type parameter: write it for one type, or use a loop";

pub const UNTRACED: &str = "cannot promote a change through this reference: \
    it has been kept in a list, a struct or a variable that changes; keep an index instead";

/// With `is_traced` it keeps the body's events.
pub fn graph(program: &Program, body: &Body, is_traced: bool) -> Result<Graph> {
    let mut lowerer = Lowerer {
        program,
        is_traced,
        types: &body.types,
        reassigned: &body.reassigned,
        replaced: &body.replaced,
        later: &body.later,
        constants: BTreeMap::new(),
        reached: BTreeSet::from([0]),
        arrivals: BTreeMap::new(),
        graph: Graph::default(),
        current: 0,
        vars: 0,
        most_vars: SPARE_VARS + VARS_AN_EXPRESSION * body.size,
        written: Vars::new(),
        locals: BTreeMap::new(),
        loops: BTreeMap::new(),
        exit: None,
        ahead: None,
        unseen: Vec::new(),
        blind: Vec::new(),
    };
    lowerer.current = lowerer.block();
    lowerer.function(body)?;
    if let Some((_, span)) = lowerer.blind.iter().find(|it| lowerer.unseen.contains(&it.0)) {
        return Err(Error::new(*span, crate::typing::UNKNOWN));
    }
    lowerer.graph.vars = lowerer.vars;
    lowerer.graph.order();
    Ok(lowerer.graph)
}

struct Lowerer<'a> {
    program: &'a Program,
    is_traced: bool,
    types: &'a Table,
    reassigned: &'a BTreeSet<Local>,
    replaced: &'a BTreeSet<Local>,
    later: &'a [Expr],
    /// The value of each of the function's const parameters.
    constants: BTreeMap<String, Var>,
    graph: Graph,
    /// The blocks to which some path leads, and what has come to each join so far.
    reached: BTreeSet<BlockId>,
    arrivals: BTreeMap<BlockId, Vec<Arrival>>,
    current: BlockId,
    vars: usize,
    most_vars: usize,
    /// The variables that have been changed through a place.
    written: Vars,
    locals: BTreeMap<Local, Value>,
    /// The head of each open loop, and where its `break` goes.
    loops: BTreeMap<Label, (BlockId, Join)>,
    /// Where `return` goes.
    exit: Option<Join>,
    /// The iterator whose items are being computed before they are asked for, if one is.
    ahead: Option<Span>,
    /// The unknown types of what functions from elsewhere return. Unlike others, they have values.
    unseen: Vec<Ty>,
    /// Each unknown type of which a trait is taken for granted.
    blind: Vec<(Ty, Span)>,
}

impl Lowerer<'_> {
    /// A function with `&mut` parameters returns their last values after its result.
    fn function(&mut self, Body { closure, outputs, constants, .. }: &Body) -> Result<()> {
        let parameters = Vec::from_iter(closure.parameters.iter().map(|_| self.var()));
        for (name, k, is_length) in constants {
            let source = parameters[*k];
            let value = if *is_length {
                self.primitive(Primitive::Len, [source])
            } else {
                self.copy(source)
            };
            self.constants.insert(name.clone(), value);
        }
        let argument = |(k, &var): (usize, &Var)| match outputs.contains(&k) {
            true => Value::Ref(Place::Whole(var)),
            false => Value::Var(var),
        };
        let arguments = parameters.iter().enumerate().map(argument).collect();
        let mut result = match self.enter(closure, BTreeMap::new(), arguments)? {
            iterator @ Value::Iterator(..) => self.collect(&iterator, closure.body.span)?,
            other => self.settle(other, closure.body.span)?,
        };
        if !outputs.is_empty() {
            let all = [result].into_iter().chain(outputs.iter().map(|&k| parameters[k]));
            result = self.build(Constructor::List, all.collect());
        }
        self.leave(Exit::Return(result));
        self.graph.parameters = parameters;
        Ok(())
    }

    fn head(&self, ty: &Ty) -> Head {
        self.types.head(ty)
    }

    fn is_mut(&self, ty: &Ty) -> bool {
        self.types.pointee(ty).is_some()
    }

    fn holds_mut(&self, ty: &Ty) -> bool {
        self.types.holds_mut(ty)
    }

    fn need(&mut self, need: Need, ty: &Ty, span: Span) {
        if need != Need::NoDeref {
            self.use_colours(&self.types.resolved(ty));
            self.blind.extend(self.types.unknowns(ty).into_iter().map(|ty| (ty, span)));
        }
        if !self.head(ty).is_scalar() || need == Need::NoDeref {
            self.graph.needs.push((need, self.types.resolved(ty), span));
        }
    }

    /// Notes that each type from elsewhere in this one is used as a palette, and not merely carried.
    fn use_colours(&mut self, ty: &Ty) {
        let Ty::Known(head, parts) = ty else { return };
        if let Head::Colour(palette) = head
            && !self.graph.colours.contains(palette)
        {
            self.graph.colours.push(palette.clone());
        }
        parts.iter().for_each(|part| self.use_colours(part));
    }

    fn note_data(&mut self, ty: &Ty) {
        let Some((head, parts)) = self.types.known(ty) else { return };
        self.graph.data.extend(if let Head::Data(id) = head { Some(id) } else { None });
        parts.iter().for_each(|part| self.note_data(part));
    }

    /// The expression's value, in a variable that nothing else changes.
    fn value(&mut self, expr: &Expr) -> Result<Var> {
        let value = self.lower(expr)?;
        self.settle(value, expr.span)
    }

    fn values(&mut self, exprs: &[Expr]) -> Result<Vec<Var>> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn lower(&mut self, expr: &Expr) -> Result<Value> {
        if self.vars > self.most_vars {
            return Err(Error::new(expr.span, TOO_LARGE));
        } else if let Head::Colour(palette) = self.head(&expr.ty)
            && self.graph.palettes.iter().all(|seen| seen.0 != palette)
        {
            self.graph.palettes.push((palette, expr.span));
        }
        if !self.program.data.is_empty() {
            self.note_data(&expr.ty);
        }
        let var = match &expr.kind {
            Kind::Local(local) => {
                return self.local(*local, expr.span).map(|held| self.moved(&held));
            }
            Kind::Deref(_) | Kind::Field(..) | Kind::Index(..) | Kind::Slice(..) => {
                return self.fetch(expr);
            }
            Kind::Later(slot) => return self.lower(&self.later[*slot]),
            Kind::Parameter(name) => match self.constants.get(name) {
                Some(&value) => self.copy(value),
                None => {
                    let message = format!(
                        "cannot promote this, which needs `{name}`: use that const parameter in this function's body"
                    );
                    return Err(Error::new(expr.span, message));
                }
            },
            Kind::Apart(call, arguments) => {
                self.unseen.extend(self.types.unknowns(&expr.ty));
                self.apart(*call, arguments, expr.span)?
            }
            Kind::Borrow(place) => return self.borrow(place),
            Kind::Closure(closure) => return Ok(self.closure(closure)),
            Kind::Iterator(closures) => return Ok(self.iterator(closures)),
            Kind::Apply(callee, arguments) => return self.apply(callee, arguments),
            Kind::Intrinsic(intrinsic, operands) => {
                return self.intrinsic(*intrinsic, operands, expr);
            }
            Kind::If(condition, yes, no) => return self.branch(condition, yes, no, &expr.ty),
            Kind::Block(steps, value) => {
                steps.iter().try_for_each(|step| self.lower(step).map(drop))?;
                return self.lower(value);
            }
            Kind::Call(function, arguments, names) => {
                self.call(*function, arguments, names, expr)?
            }
            Kind::Let(..) | Kind::Assign(..) | Kind::Check(..) | Kind::Event(..) => {
                self.statement(expr)?
            }
            Kind::Match(value, arms) => return self.choose(value, arms, &expr.ty),
            Kind::Loop(label, body) => return self.repeat(*label, body, &expr.ty),
            Kind::Build(constructor, parts) if self.holds_mut(&expr.ty) => {
                return self.lending(*constructor, parts);
            }
            Kind::Break(..) | Kind::Continue(_) | Kind::Return(_) => self.jump(expr)?,
            _ => self.operation(expr)?,
        };
        Ok(self.of_type(var, &expr.ty))
    }

    fn statement(&mut self, expr: &Expr) -> Result<Var> {
        match &expr.kind {
            Kind::Let(pattern, Some(value)) => self.define(pattern, value)?,
            Kind::Let(pattern, None) => {
                let nothing = Value::Var(self.unit());
                self.bind(pattern, nothing, expr.span)?;
            }
            Kind::Assign(place, operator, value) => {
                self.assign(place, *operator, value, expr.span)?
            }
            Kind::Check(condition, message, shown) => {
                let (holds, shown) = (self.value(condition)?, self.values(shown)?);
                self.check_showing(holds, message.clone(), &shown, expr.span);
                if matches!(condition.kind, Kind::Build(Constructor::Bool(false), _)) {
                    self.leave(Exit::Return(holds));
                }
            }
            Kind::Event(event, locals) if self.is_traced => self.event(event, locals),
            Kind::Event(..) => {}
            _ => unreachable!("this is no statement"),
        }
        Ok(self.unit())
    }

    /// A closure or an iterator has no value to show.
    fn event(&mut self, event: &Event, locals: &[Local]) {
        let value = |(name, local): (&String, _)| match self.locals.get(local).cloned()? {
            Value::Var(var) => Some((name.clone(), var)),
            Value::Ref(place) => Some((name.clone(), self.read(&place))),
            _ => None,
        };
        let (names, values) = event.names.iter().zip(locals).filter_map(value).unzip();
        self.compute(Operation::Event(Event { names, ..event.clone() }), values);
    }

    /// The parts of a tuple that is taken apart at once need not be terms.
    fn define(&mut self, pattern: &Pattern, value: &Expr) -> Result<()> {
        let (patterns, parts) = match (pattern, &value.kind) {
            (Pattern::Take(Constructor::Tuple, patterns), Kind::Build(_, parts)) => {
                (&patterns[..], &parts[..])
            }
            _ => (std::slice::from_ref(pattern), std::slice::from_ref(value)),
        };
        let each = |(part, pattern)| self.subject(part, [pattern].into_iter());
        let values = parts.iter().zip(patterns).map(each).collect::<Result<Vec<_>>>()?;
        let mut pairs = patterns.iter().zip(values);
        pairs.try_for_each(|(pattern, part)| self.bind(pattern, part, value.span))
    }

    fn local(&self, local: Local, span: Span) -> Result<Value> {
        let value = self.locals.get(&local).cloned();
        value.ok_or_else(|| Error::new(span, "this variable has no value yet"))
    }
}
