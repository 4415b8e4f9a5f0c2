//! Calls. The standard methods are written in the language itself, in `src/methods`, and each is
//! typed afresh where it is called, as a closure.

use super::name::{Meaning, outside};
use super::{Signature, Typer};
use crate::parse::Function;
use crate::parse::types::Names;
use crate::refuse;
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use quote::ToTokens;
use syn::{Expr as Syntax, Ident, Result, parse_quote};

macro_rules! methods {
    ($($name:ident: $file:literal,)+) => {$(
        const $name: &str = include_str!(concat!("../methods/", $file, ".in"));
    )+};
}

methods! {
    ANY: "any", BOOL: "bool", CUBE: "cube", EXACT: "exact", FREE: "free", ITERATOR: "iterator", LIST: "list",
    NUMBER: "number", OPTION: "option", ORDERING: "ordering", RANGE: "range", RATIONAL: "rational", WORD: "word",
}

/// Where a type's methods are, the most special first.
fn libraries(head: &Head) -> &'static [&'static str] {
    match head {
        Head::Word(_) => &[WORD, NUMBER, ANY],
        Head::Integer => &[EXACT, NUMBER, ANY],
        Head::Rational => &[RATIONAL, NUMBER, ANY],
        Head::Generic(_) => &[ANY, NUMBER],
        Head::Bool => &[BOOL, ANY],
        Head::Ordering => &[ORDERING, ANY],
        Head::Option => &[OPTION, ANY],
        Head::List => &[LIST, ANY],
        Head::Iterator => &[ITERATOR],
        Head::Range => &[RANGE],
        Head::Cube => &[CUBE, ANY],
        Head::Tuple | Head::Data(_) | Head::Colour(_) | Head::Function => &[ANY],
    }
}

/// The standard function of this name. Only that one is parsed.
fn find(libraries: &[&str], name: &Ident) -> Option<Function> {
    let start = format!("\nfn {name}(");
    let text =
        libraries.iter().find_map(|library| library.find(&start).map(|at| &library[at + 1..]))?;
    let end =
        ["\nfn ", "\n\n"].iter().filter_map(|next| text.find(next)).min().unwrap_or(text.len());
    let item: syn::ItemFn = syn::parse_str(&text[..end]).expect("the standard methods parse");
    Function::new(&item.sig, &item.block).ok()
}

/// A first argument that has been typed already, with its tokens.
type Receiver<'s> = Option<(Expr, &'s dyn ToTokens)>;

impl Typer<'_> {
    pub(super) fn call(&mut self, call: &syn::ExprCall, expected: &Ty) -> Result<Expr> {
        let (arguments, span) = (Vec::from_iter(&call.args), call.paren_token.span.join());
        let path = match &*call.func {
            Syntax::Path(path) if path.qself.is_none() => &path.path,
            callee => return self.apply(callee, &arguments, span),
        };
        if self.context.function.is_none() && path.segments[0].ident == "types" {
            return self.primitive(&path.segments[1].ident, &arguments, expected);
        }
        match self.resolve(path)? {
            Meaning::Local(_) => self.apply(&call.func, &arguments, span),
            Meaning::Constructor(..) => {
                let (constructor, parts) = self.constructor(path, expected)?;
                let parts = self.arguments(None, &arguments, &parts, &[], span)?;
                Ok(self.node(Kind::Build(constructor, parts), expected.clone(), span))
            }
            Meaning::Function(id) => {
                self.user_call(id, None, &arguments, path.segments.last(), span)
            }
            Meaning::Free(name) => self.free_call(&name, &arguments, expected),
            Meaning::Member(ty, name) => {
                let head = self.known(&ty, path)?.0;
                match (find(libraries(&head), &name), &head) {
                    (Some(function), _) => {
                        self.standard_call(&function, &name, Some(ty), None, &arguments, expected)
                    }
                    (None, Head::Colour(_)) => {
                        refuse(path, outside(&path.segments[path.segments.len() - 2].ident))
                    }
                    (None, _) => refuse(&name, unknown(&name, &head)),
                }
            }
        }
    }

    pub(super) fn free_call(
        &mut self,
        name: &Ident,
        arguments: &[&Syntax],
        expected: &Ty,
    ) -> Result<Expr> {
        match find(&[FREE], name) {
            Some(function) => self.standard_call(&function, name, None, None, arguments, expected),
            None => refuse(name, outside(name)),
        }
    }

    /// What a standard method cannot say in Rust: `types::Name(…)`.
    fn primitive(&mut self, name: &Ident, arguments: &[&Syntax], expected: &Ty) -> Result<Expr> {
        let mut arguments =
            arguments.iter().map(|argument| self.infer(argument)).collect::<Result<Vec<_>>>()?;
        let kind = match &*name.to_string() {
            "Retype" => Kind::Block(Vec::new(), Box::new(arguments.remove(0))),
            "Clone" => Kind::Copy(Box::new(arguments.remove(0))),
            "Next" => Kind::Apply(Box::new(arguments.remove(0)), Vec::new()),
            other => Kind::Primitive(other.into(), arguments),
        };
        Ok(self.node(kind, expected.clone(), name.span()))
    }

    /// A call of a closure.
    fn apply(&mut self, callee: &Syntax, arguments: &[&Syntax], span: Span) -> Result<Expr> {
        let (parameters, result) =
            (Vec::from_iter(arguments.iter().map(|_| self.table.fresh())), self.table.fresh());
        let callee =
            self.boxed(callee, Head::Function.of(parameters.iter().chain([&result]).cloned()))?;
        let arguments = self.arguments(None, arguments, &parameters, &[], span)?;
        Ok(self.node(Kind::Apply(callee, arguments), result, span))
    }

    fn arguments(
        &mut self,
        receiver: Receiver<'_>,
        written: &[&Syntax],
        parameters: &[Ty],
        outputs: &[usize],
        span: Span,
    ) -> Result<Vec<Expr>> {
        if written.len() + usize::from(receiver.is_some()) != parameters.len() {
            return Err(syn::Error::new(
                span,
                format!(
                    "cannot promote this call: it should have {} arguments in all",
                    parameters.len()
                ),
            ));
        }
        let (mut receiver, mut written, mut arguments) = (receiver, written.iter(), Vec::new());
        for (k, ty) in parameters.iter().enumerate() {
            let (argument, tokens): (Expr, &dyn ToTokens) = match receiver.take() {
                Some((receiver, tokens)) => {
                    self.unify(&receiver.ty, ty, tokens).map(|()| (receiver, tokens))?
                }
                None => match written.next().expect("they have been counted") {
                    Syntax::Reference(reference) if outputs.contains(&k) => {
                        (self.check(&reference.expr, ty)?, reference)
                    }
                    syntax => (self.check(syntax, ty)?, syntax),
                },
            };
            if outputs.contains(&k) && argument.root().is_some() {
                self.require_place(&argument, tokens)?;
            }
            arguments.push(argument);
        }
        Ok(arguments)
    }

    pub(super) fn user_call(
        &mut self,
        id: usize,
        receiver: Receiver<'_>,
        written: &[&Syntax],
        segment: Option<&syn::PathSegment>,
        span: Span,
    ) -> Result<Expr> {
        let function = &self.program.functions[id];
        let signature = self.signature(function, |table, _| table.fresh())?;
        let given = segment.map(|segment| self.reader().arguments(segment)).transpose()?;
        for (given, (_, ty)) in given.iter().flatten().zip(&signature.names) {
            self.table.unify(given, ty);
        }
        let outputs = Vec::from_iter(function.outputs());
        let arguments = self.arguments(receiver, written, &signature.parameters, &outputs, span)?;
        if !function.is_inlined {
            let mut lent = written.iter().filter(|argument| {
                crate::parse::words(quote::quote!(#argument)).contains(&"by_ref".into())
            });
            if let Some(argument) = lent.next() {
                return refuse(
                    argument,
                    "cannot promote lending an iterator to a function: pass a slice",
                );
            }
            return Ok(self.node(Kind::Call(id, arguments), signature.result, span));
        } else if self.inlining.contains(&id) {
            return Err(syn::Error::new(
                span,
                "cannot promote recursion in a function that takes a closure: use a loop",
            ));
        }
        self.inlining.push(id);
        let call = self.written_out(function, Some(id), signature, arguments, span);
        self.inlining.pop();
        call
    }

    fn written_out(
        &mut self,
        function: &Function,
        id: Option<usize>,
        signature: Signature,
        arguments: Vec<Expr>,
        span: Span,
    ) -> Result<Expr> {
        let result = signature.result.clone();
        let closure = self.function(function, id, signature)?;
        let callee = self.node(Kind::Closure(closure), Head::Function, span);
        Ok(self.node(Kind::Apply(Box::new(callee), arguments), result, span))
    }

    /// In a standard function `T` is the item of `Self`, and `U`, `V` and `W` are any types.
    fn standard_call(
        &mut self,
        function: &Function,
        name: &Ident,
        owner: Option<Ty>,
        receiver: Receiver<'_>,
        written: &[&Syntax],
        expected: &Ty,
    ) -> Result<Expr> {
        let mut names: Names =
            ["T", "U", "V", "W"].map(|name| (name.to_string(), self.table.fresh())).into();
        if let Some(owner) = owner {
            if let Some(item) =
                self.table.known(&owner).and_then(|known| known.1.into_iter().next())
            {
                names[0].1 = item;
            }
            if let Head::Word(word) = self.table.head(&owner) {
                names.push(("Unsigned".into(), Head::Word(word.unsigned()).into()));
            }
            names.push(("Self".into(), owner));
        }
        let mut signature = self.instantiate(function, names)?;
        if let syn::ReturnType::Default = function.signature.output {
            signature.result = self.table.fresh();
        }
        let (mut function, mut written) = (function, written);
        // `expect` has the user's message.
        let with_message;
        if let ("expect", [message]) = (&*name.to_string(), written) {
            with_message = Function::new(
                &function.signature,
                &parse_quote!({
                    assert!(self.is_some(), #message);
                    types::Head(self)
                }),
            )?;
            (function, written) = (&with_message, &[]);
        }
        self.unify(&signature.result, expected, name)?;
        let outputs = Vec::from_iter(function.outputs());
        let arguments =
            self.arguments(receiver, written, &signature.parameters, &outputs, name.span())?;
        let outer = self.site;
        self.site = outer.or(Some(name.span()));
        let call = self.written_out(function, None, signature, arguments, name.span());
        self.site = outer;
        call.or_else(|error| {
            let cause = error.to_string();
            refuse(
                name,
                format!(
                    "cannot promote `{name}` on these types: {}",
                    cause.trim_start_matches("cannot promote this: ")
                ),
            )
        })
    }

    pub(super) fn method_call(
        &mut self,
        call: &syn::ExprMethodCall,
        expected: &Ty,
    ) -> Result<Expr> {
        if let Some(sooner) = reversed_sooner(call) {
            return self.check(&sooner, expected);
        }
        let receiver = self.infer(&call.receiver)?;
        if let Some(syn::GenericArgument::Type(written)) =
            call.turbofish.as_ref().and_then(|given| given.args.first())
            && ["collect", "sum", "product"].iter().any(|name| call.method == name)
        {
            let ty = self.reader().read(written)?;
            self.unify(&ty, expected, written)?;
        }
        self.method(receiver, &call.receiver, &call.method, &Vec::from_iter(&call.args), expected)
    }

    pub(super) fn method(
        &mut self,
        receiver: Expr,
        tokens: &dyn ToTokens,
        name: &Ident,
        written: &[&Syntax],
        expected: &Ty,
    ) -> Result<Expr> {
        let (head, _) = self.known(&receiver.ty, tokens)?;
        if let Head::Data(data) = head
            && let Some(id) = self.method_of(data, name).filter(|_| self.context.function.is_some())
        {
            return self.user_call(id, Some((receiver, tokens)), written, None, name.span());
        }
        match find(libraries(&head), name) {
            Some(function) => self.standard_call(
                &function,
                name,
                Some(receiver.ty.clone()),
                Some((receiver, tokens)),
                written,
                expected,
            ),
            None if head == Head::Range
                && !["next", "nth", "by_ref"].iter().any(|stateful| name == stateful) =>
            {
                let ty = self.table.fresh();
                let iterator =
                    self.method(receiver, tokens, &Ident::new("into_iter", name.span()), &[], &ty)?;
                self.method(iterator, tokens, name, written, expected)
            }
            None => refuse(name, unknown(name, &head)),
        }
    }
}

/// `a.map(f).rev()` as `a.rev().map(f)`, and the like: then `f` is still called lazily, and a
/// range is never listed.
fn reversed_sooner(call: &syn::ExprMethodCall) -> Option<Syntax> {
    let Syntax::MethodCall(inner) = &*call.receiver else { return None };
    let commutes =
        ["map", "filter", "filter_map", "copied", "cloned"].iter().any(|name| inner.method == name);
    (call.method == "rev" && commutes).then(|| {
        let reversed = syn::ExprMethodCall { receiver: inner.receiver.clone(), ..call.clone() };
        syn::ExprMethodCall { receiver: Box::new(reversed.into()), ..inner.clone() }.into()
    })
}

fn unknown(name: &Ident, head: &Head) -> String {
    let advice = match head {
        _ if name.to_string().ends_with("_mut") => "assign by index instead",
        Head::Data(_) => "define it in a plain `impl` of the promoted module",
        _ => {
            "write it with a loop or a `match`; `tyalg::manual::promote` lists the methods that are understood"
        }
    };
    format!("cannot promote `{name}` on {head}: {advice}")
}
