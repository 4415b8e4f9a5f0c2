//! The second stage: inferring the type of every expression, which decides what each operator,
//! literal and method means. The compiler checks the function itself, so this need not.

mod call;
mod control;
mod expr;
mod name;
mod pattern;

use crate::parse::types::{Names, Reader};
use crate::parse::{Function, Program};
use crate::refuse;
use crate::tree::{Body, Closure, Constructor, Expr, Kind, Label, Local, Pattern};
use crate::ty::{Head, Table, Ty, Word};
use proc_macro2::Span;
use quote::ToTokens;
use std::rc::Rc;
use syn::Result;
use syn::spanned::Spanned;

/// Refuses a field whose type is not in the language.
pub fn check_data(program: &Program) -> Result<()> {
    for data in &program.data {
        if let Some(lifetime) = data.generics.lifetimes().next() {
            return refuse(lifetime, "cannot promote a type that borrows: let it own its fields");
        } else if let Some(constant) = data.generics.const_params().next() {
            return refuse(constant, "cannot promote a type with a const parameter: use a `Vec`");
        }
    }
    let mut typer = Typer::new(program);
    for (id, data) in program.data.iter().enumerate() {
        for variant in 0..data.variants.len() {
            typer.parts(Constructor::Variant(id, variant), 0)?;
        }
    }
    Ok(())
}

pub fn body(program: &Program, id: usize) -> Result<Body> {
    let mut typer = Typer::new(program);
    let signature =
        typer.signature(&program.functions[id], |_, name| Head::Generic(name.into()).into())?;
    let closure = typer.function(&program.functions[id], Some(id), signature)?;
    Ok(Body { closure, types: typer.table })
}

/// A function's parameters and result, with its type parameters chosen.
pub struct Signature {
    pub names: Names,
    pub parameters: Vec<Ty>,
    pub result: Ty,
}

/// The signature in which each type parameter stands for itself.
pub fn signature(program: &Program, function: &Function) -> Result<Signature> {
    Typer::new(program).signature(function, |_, name| Head::Generic(name.into()).into())
}

struct Typer<'p> {
    program: &'p Program,
    table: Table,
    locals: Vec<Variable>,
    labels: usize,
    /// The function that is being read, which may be one that is written out inside another.
    context: Context,
    /// The closures that are open, the innermost last.
    frames: Vec<Frame>,
    /// The user's call, inside a standard method.
    site: Option<Span>,
    /// The user's functions that are being written out.
    inlining: Vec<usize>,
}

#[derive(Default)]
struct Context {
    function: Option<usize>,
    names: Names,
    scope: Vec<(String, Local)>,
}

struct Variable {
    ty: Ty,
    access: Access,
}

#[derive(Clone, Copy, PartialEq)]
enum Access {
    Read,
    Write,
    /// A `&mut` parameter.
    Borrowed,
}

struct Frame {
    /// Variables before this one are captured.
    first: Local,
    captures: Vec<Local>,
    result: Ty,
    has_return: bool,
    loops: Vec<Target>,
}

/// What a `break` can leave.
struct Target {
    name: Option<syn::Label>,
    label: Label,
    is_loop: bool,
    result: Ty,
}

impl<'p> Typer<'p> {
    fn new(program: &'p Program) -> Self {
        let (table, context) = Default::default();
        Self {
            program,
            table,
            context,
            locals: Vec::new(),
            labels: 0,
            frames: Vec::new(),
            site: None,
            inlining: Vec::new(),
        }
    }

    fn reader(&mut self) -> Reader<'_> {
        Reader { program: self.program, names: &self.context.names, table: &mut self.table }
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("every expression is in a function")
    }

    fn node(&self, kind: Kind, ty: impl Into<Ty>, span: Span) -> Expr {
        Expr { kind, ty: ty.into(), span: self.site.unwrap_or(span) }
    }

    fn unit(&self, span: Span) -> Expr {
        self.node(Kind::Build(Constructor::Tuple, Vec::new()), Head::Tuple, span)
    }

    fn unify(&mut self, found: &Ty, expected: &Ty, tokens: &dyn ToTokens) -> Result<()> {
        if self.table.unify(found, expected) {
            return Ok(());
        }
        let (found, expected) = (self.table.head(found), self.table.head(expected));
        let contents = if found == expected { " of another type" } else { "" };
        refuse(tokens, format!("cannot promote this: expected {expected}, found {found}{contents}"))
    }

    fn known(&self, ty: &Ty, tokens: &dyn ToTokens) -> Result<(Head, Vec<Ty>)> {
        self.table.known(ty).map_or_else(
            || refuse(tokens, "cannot tell the type of this: write it, as in `let x: u64 = …`"),
            Ok,
        )
    }

    fn declare(&mut self, name: String, ty: Ty, access: Access) -> Local {
        self.locals.push(Variable { ty, access });
        self.context.scope.push((name, self.locals.len() - 1));
        self.locals.len() - 1
    }

    fn variable(&mut self, local: Local, span: Span) -> Expr {
        for frame in self
            .frames
            .iter_mut()
            .filter(|frame| local < frame.first && !frame.captures.contains(&local))
        {
            frame.captures.push(local);
        }
        self.node(Kind::Local(local), self.locals[local].ty.clone(), span)
    }

    /// Runs `inner`, and then forgets the names that it declared.
    fn scoped<T>(&mut self, inner: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.context.scope.len();
        let result = inner(self);
        self.context.scope.truncate(outer);
        result
    }

    /// The signature, with `choose` of each type parameter that is no closure or iterator.
    fn signature(
        &mut self,
        function: &Function,
        choose: impl Fn(&mut Table, &str) -> Ty,
    ) -> Result<Signature> {
        let (generics, program) = (&function.signature.generics, self.program);
        let mut names: Names =
            generics.type_params().map(|p| (p.ident.to_string(), self.table.fresh())).collect();
        for (parameter, (name, ty)) in generics.type_params().zip(&names) {
            let clauses =
                generics.where_clause.iter().flat_map(|clause| &clause.predicates).filter_map(
                    |clause| match clause {
                        syn::WherePredicate::Type(clause)
                            if clause.bounded_ty.to_token_stream().to_string() == *name =>
                        {
                            Some(&clause.bounds)
                        }
                        _ => None,
                    },
                );
            let bounds = parameter.bounds.iter().chain(clauses.flatten());
            let described =
                Reader { program, names: &names, table: &mut self.table }.bounded(bounds)?;
            let chosen = described.unwrap_or_else(|| choose(&mut self.table, name));
            self.table.unify(ty, &chosen);
        }
        names.iter_mut().for_each(|entry| {
            entry.1 =
                self.table.known(&entry.1).map_or(entry.1.clone(), |(head, parts)| head.of(parts))
        });
        if let Some(owner) = &function.owner {
            let owner = Reader { program, names: &names, table: &mut self.table }.read(owner)?;
            names.push(("Self".into(), owner));
        }
        self.instantiate(function, names)
    }

    fn instantiate(&mut self, function: &Function, names: Names) -> Result<Signature> {
        let mut reader = Reader { program: self.program, names: &names, table: &mut self.table };
        let parameters = function
            .signature
            .inputs
            .iter()
            .map(|input| reader.parameter(written_type(input)))
            .collect::<Result<_>>()?;
        Ok(Signature { parameters, result: reader.output(&function.signature.output)?, names })
    }

    /// A function as a closure that captures nothing.
    fn function(
        &mut self,
        function: &Function,
        id: Option<usize>,
        signature: Signature,
    ) -> Result<Rc<Closure>> {
        let context = Context { function: id, names: signature.names, scope: Vec::new() };
        let outer = std::mem::replace(&mut self.context, context);
        let closure = self.in_frame(signature.result.clone(), false, |typer| {
            let (mut parameters, mut outputs) = (Vec::new(), Vec::new());
            for (k, (input, ty)) in
                function.signature.inputs.iter().zip(&signature.parameters).enumerate()
            {
                let pattern = match input {
                    syn::FnArg::Typed(input) => typer.pattern(&input.pat, ty)?,
                    syn::FnArg::Receiver(receiver) => {
                        let access = if receiver.mutability.is_some() {
                            Access::Write
                        } else {
                            Access::Read
                        };
                        Pattern::Bind(
                            typer.declare("self".into(), ty.clone(), access),
                            ty.clone(),
                            Box::new(Pattern::Any),
                        )
                    }
                };
                if function.outputs().any(|output| output == k) {
                    let Pattern::Bind(local, ..) = pattern else {
                        return refuse(
                            input,
                            "cannot promote this pattern: give a `&mut` parameter a name",
                        );
                    };
                    typer.locals[local].access = Access::Borrowed;
                    outputs.push((k, local));
                }
                parameters.push(pattern);
            }
            let lengths = typer.const_parameters(function, &parameters);
            let body = typer.block(&function.body, &signature.result)?;
            let (ty, span) = (body.ty.clone(), body.span);
            Ok((parameters, outputs, typer.node(Kind::Block(lengths, Box::new(body)), ty, span)))
        });
        self.context = outer;
        closure
    }

    /// A const parameter is the length of the array whose type names it.
    fn const_parameters(&mut self, function: &Function, parameters: &[Pattern]) -> Vec<Expr> {
        let mut lengths = Vec::new();
        for name in function.signature.generics.const_params().map(|parameter| &parameter.ident) {
            let names_it = |ty: &syn::Type| {
                let ty =
                    if let syn::Type::Reference(reference) = ty { &*reference.elem } else { ty };
                matches!(ty, syn::Type::Array(array) if *name == array.len.to_token_stream().to_string())
            };
            let found = function
                .signature
                .inputs
                .iter()
                .zip(parameters)
                .find(|pair| names_it(written_type(pair.0)));
            if let Some((_, &Pattern::Bind(array, ..))) = found {
                let (ty, span) = (Ty::from(Head::Word(Word::USIZE)), name.span());
                let array = self.variable(array, span);
                let length =
                    self.node(Kind::Primitive("Len".into(), vec![array]), ty.clone(), span);
                let pattern = Pattern::Bind(
                    self.declare(name.to_string(), ty.clone(), Access::Read),
                    ty,
                    Box::new(Pattern::Any),
                );
                lengths.push(self.node(
                    Kind::Let(pattern, Some(Box::new(length))),
                    Head::Tuple,
                    span,
                ));
            }
        }
        lengths
    }

    /// The closure whose parameters, outputs and body `inner` gives.
    fn in_frame(
        &mut self,
        result: Ty,
        is_move: bool,
        inner: impl FnOnce(&mut Self) -> Result<(Vec<Pattern>, Vec<(usize, Local)>, Expr)>,
    ) -> Result<Rc<Closure>> {
        self.frames.push(Frame {
            first: self.locals.len(),
            captures: Vec::new(),
            result,
            has_return: false,
            loops: Vec::new(),
        });
        let (parameters, outputs, body) = self.scoped(inner)?;
        let Frame { captures, has_return, .. } = self.frames.pop().expect("it was pushed above");
        Ok(Rc::new(Closure { parameters, outputs, body, captures, is_move, has_return }))
    }

    fn closure(&mut self, closure: &syn::ExprClosure, expected: &Ty) -> Result<Expr> {
        let parts = Vec::from_iter((0..=closure.inputs.len()).map(|_| self.table.fresh()));
        let (ty, result) = (Head::Function.of(parts.clone()), parts[closure.inputs.len()].clone());
        self.unify(&ty, expected, &closure.or1_token)?;
        if let syn::ReturnType::Type(_, written) = &closure.output {
            let stated = self.reader().read(written)?;
            self.unify(&stated, &result, written)?;
        }
        let typed = self.in_frame(result.clone(), closure.capture.is_some(), |typer| {
            let parameters = closure
                .inputs
                .iter()
                .zip(&parts)
                .map(|(input, ty)| typer.pattern(input, ty))
                .collect::<Result<_>>()?;
            Ok((parameters, Vec::new(), typer.check(&closure.body, &result)?))
        })?;
        Ok(self.node(Kind::Closure(typed), ty, closure.or1_token.span()))
    }
}

pub fn written_type(input: &syn::FnArg) -> &syn::Type {
    let (syn::FnArg::Receiver(syn::Receiver { ty, .. })
    | syn::FnArg::Typed(syn::PatType { ty, .. })) = input;
    ty
}
