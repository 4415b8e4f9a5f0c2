//! The second stage: inferring the type of every expression, which decides what each operator,
//! literal and method means. The compiler checks the function itself, so this need not; but all
//! that it takes a name to mean goes into the `Assumptions`, for the compiler to confirm.

mod apart;
mod call;
mod control;
mod expr;
mod function;
mod index;
mod intrinsic;
mod later;
mod method;
mod name;
mod operator;
mod pattern;
mod place;
mod signature;
mod standard;
#[cfg(test)]
mod tests;
mod text;
mod traits;
mod unordered;
mod variable;
mod written;

pub use signature::Signature;
pub use traits::Abstraction;

use crate::confirm::{Assumptions, Reading, Witness};
use crate::methods::Methods;
use crate::parse::scope::{OUTERMOST, ScopeId};
use crate::parse::tidy::Number;
use crate::parse::{Function, Program};
use crate::refuse;
use crate::tree::{Body, Capture, Closure, Constructor, Expr, Kind, Label, Local};
use crate::ty::{Head, Table, Ty, Word};
use proc_macro2::Span;
use quote::ToTokens;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;
use syn::Result;
use variable::{Change, Variable};
use written::Names;

/// Refuses a field whose type is not in the language.
pub fn check_data(program: &Program, assumed: &mut Assumptions) -> Result<()> {
    (0..program.data.len()).try_for_each(|id| fields(program, id, assumed).map(drop))
}

/// The types of all the fields of an enum or a struct, in terms of its own parameters.
pub fn fields(program: &Program, id: usize, assumed: &mut Assumptions) -> Result<Vec<Ty>> {
    let (mut typer, data) = (Typer::new(program, assumed), &program.data[id]);
    let parameters = data.parameters().into_iter().map(crate::spelling);
    let whole = Head::Data(id).of(parameters.map(|name| Head::Generic(name).into()));
    let mut all = Vec::new();
    for variant in 0..data.variants.len() {
        let (ty, parts) = typer.parts(Constructor::Variant(id, variant), 0)?;
        typer.table.unify(&ty, &whole);
        all.extend(parts.iter().map(|part| typer.table.resolved(part)));
    }
    Ok(all)
}

pub fn body(program: &Program, id: usize, assumed: &mut Assumptions) -> Result<Body> {
    let (mut typer, function) = (Typer::new(program, assumed), &program.functions[id]);
    let closure = typer.whole(id)?;
    typer.record_readings(id);
    let those = |test: fn(&Variable) -> bool| {
        typer.variables.iter().enumerate().filter(|it| test(it.1)).map(|it| it.0).collect()
    };
    let (reassigned, replaced) = (those(|it| it.is_reassigned), those(|it| it.is_replaced));
    let (types, later, is_abstract) = (typer.table, typer.later, typer.is_abstract);
    let (outputs, constants) = (function.outputs(), function.constant_sources());
    let size = typer.size.get();
    Ok(Body { closure, outputs, types, size, later, constants, is_abstract, reassigned, replaced })
}

/// A function that is written out has been read with the types of some call. The compiler reads it
/// with its type parameters, so that is the better reading to confirm, where there is one.
pub fn reread_generically(
    program: &Program,
    assumed: &mut Assumptions,
    is_read: impl Fn(usize) -> bool,
) {
    for (id, function) in program.functions.iter().enumerate() {
        if !is_read(id) && function.is_generic() && assumed.readings.contains_key(&id) {
            drop(body(program, id, assumed));
        }
    }
}

/// The signature in which each type parameter stands for itself.
pub fn signature(program: &Program, function: &Function) -> Result<Signature> {
    let mut unused = Assumptions::default();
    let mut typer = Typer::new(program, &mut unused);
    let Signature { names, parameters, result } = typer.generic_signature(function)?;
    let parameters = parameters.iter().map(|ty| typer.table.resolved(ty)).collect();
    Ok(Signature { names, parameters, result: typer.table.resolved(&result) })
}

struct Typer<'p> {
    program: &'p Program,
    methods: &'p Methods,
    assumed: &'p mut Assumptions,
    table: Table,
    variables: Vec<Variable>,
    labels: Label,
    /// How many expressions have been made.
    size: Cell<usize>,
    /// How many of the user's functions have been written out for the outermost such call.
    copies: usize,
    /// The function that is being read, which may be one that is written out inside another.
    context: Context,
    /// The closures that are open, the innermost last.
    frames: Vec<Frame>,
    /// The user's call, inside a standard method.
    site: Option<Span>,
    /// The message for the standard method that is about to be read.
    message: Option<String>,
    /// The user's functions that are being read, the outermost first.
    open: Vec<usize>,
    /// Each change to a variable so far. `None` is one that cannot be traced to a variable.
    changes: Vec<Option<Change>>,
    /// For each variable, those that may hold a closure which changes it.
    changers: BTreeMap<Local, Vec<Local>>,
    /// The two sides of each `from` or `into`.
    conversions: Vec<(Ty, Ty)>,
    /// The user's functions that have been read, each with its literals that have no suffix.
    finished: Vec<(usize, Reading, Literals)>,
    /// The outermost function, whether it is abstract, and its calls on values of its parameters.
    asked: usize,
    is_abstract: bool,
    abstract_calls: BTreeMap<Number, Option<usize>>,
    waiting: Vec<later::Waiting<'p>>,
    later: Vec<Expr>,
    /// The result of each call of a function that was promoted apart, with its first argument.
    guesses: Vec<(Ty, Ty)>,
    log: unordered::Log,
    /// Whether the expression that is about to be read is a place that is changed.
    is_changing: bool,
}

type Literals = Vec<(Number, Ty)>;

#[derive(Default)]
struct Context {
    /// None in a standard method.
    function: Option<usize>,
    scope: ScopeId,
    names: Names,
    /// The variables in scope, the innermost last. An item that hides one has no number.
    locals: Vec<(String, Option<Local>)>,
    /// What `{message}` stands for.
    message: Option<String>,
    reading: Reading,
    literals: Literals,
    /// Those that were passed by themselves. Their types matter only to a function from elsewhere.
    passed: Literals,
    /// The `collect` whose result is sorted at once.
    sorted: Option<Number>,
}

struct Frame {
    /// Variables before this one are captured.
    first: Local,
    captures: Vec<Capture>,
    result: Ty,
    has_return: bool,
    loops: Vec<Target>,
}

/// What a `break` can leave.
struct Target {
    name: Option<String>,
    label: Label,
    is_loop: bool,
    result: Ty,
}

impl<'p> Typer<'p> {
    fn new(program: &'p Program, assumed: &'p mut Assumptions) -> Self {
        Self {
            program,
            methods: &program.methods,
            assumed,
            table: Table::default(),
            variables: Vec::new(),
            labels: 0,
            size: Cell::new(0),
            copies: 0,
            context: Context { scope: OUTERMOST, ..Context::default() },
            frames: Vec::new(),
            site: None,
            message: None,
            open: Vec::new(),
            changes: Vec::new(),
            changers: BTreeMap::new(),
            conversions: Vec::new(),
            finished: Vec::new(),
            asked: 0,
            is_abstract: false,
            abstract_calls: BTreeMap::new(),
            waiting: Vec::new(),
            later: Vec::new(),
            guesses: Vec::new(),
            log: unordered::Log::default(),
            is_changing: false,
        }
    }

    /// Reads a function by itself, with each type parameter standing for itself.
    fn whole(&mut self, id: usize) -> Result<Rc<Closure>> {
        let function = &self.program.functions[id];
        self.asked = id;
        let signature = self.generic_signature(function)?;
        let closure = self.function(function, Some(id), signature)?;
        self.settle_conversions();
        self.settle_guesses();
        self.stop_waiting()?;
        self.settle_conversions();
        Ok(closure)
    }

    fn is_standard(&self) -> bool {
        self.context.function.is_none()
    }

    /// Notes what a name of the user's was taken for, here.
    fn assume(&mut self, witness: Witness) {
        if !self.is_standard() {
            self.assumed.add(self.context.scope, witness);
        }
    }

    /// Keeps the first reading of each function, and always that of the one that was asked for.
    fn record_readings(&mut self, asked: usize) {
        for (id, mut reading, literals) in std::mem::take(&mut self.finished) {
            let is_guess = |ty: &Ty| self.table.fallback(ty) == Some(Word::I32);
            let guesses = literals.iter().filter(|literal| is_guess(&literal.1));
            reading.words.extend(guesses.map(|literal| (literal.0, Head::Word(Word::I32))));
            for call in reading.apart.values_mut() {
                call.literals.retain(|ty| self.table.fallback(ty).is_some());
                for ty in call.parameters.iter_mut().chain([&mut call.result]) {
                    *ty = self.table.resolved(ty);
                }
            }
            if id == asked || !self.assumed.readings.contains_key(&id) {
                self.assumed.readings.insert(id, reading);
            }
        }
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("every expression is in a function")
    }

    fn node(&self, kind: Kind, ty: impl Into<Ty>, span: Span) -> Expr {
        self.size.set(self.size.get() + 1);
        Expr { kind, ty: ty.into(), span: self.site.unwrap_or(span) }
    }

    fn unit(&self, span: Span) -> Expr {
        self.node(Kind::Build(Constructor::Tuple, Vec::new()), Head::Tuple, span)
    }

    /// Where this fails the Rust may well be valid, so the message does not call it a mistake.
    fn unify(&mut self, found: &Ty, expected: &Ty, tokens: &dyn ToTokens) -> Result<()> {
        if self.table.unify(found, expected) {
            return Ok(());
        }
        if self.table.is_unordered(found) {
            return refuse(tokens, format!("cannot promote this iterator: {}", unordered::SEEN));
        }
        let (found, expected) = (self.table.head(found), self.table.head(expected));
        let is_alike = found.to_string() == expected.to_string();
        let expected = if is_alike { "one of another type".into() } else { expected.to_string() };
        let message = format!("cannot promote {found} here: only {expected} is understood");
        refuse(tokens, message)
    }

    fn known(&mut self, ty: &Ty, tokens: &dyn ToTokens) -> Result<(Head, Vec<Ty>)> {
        if !self.is_settled(ty) {
            self.catch_up()?;
            self.guess(ty);
        }
        self.table.known(ty).map_or_else(|| refuse(tokens, UNKNOWN), Ok)
    }
}

pub const UNKNOWN: &str = "cannot promote this without its type: write it, as in `let x: u64 = …`";
