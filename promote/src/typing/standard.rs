//! A call of a standard method or function. Each is typed afresh where it is called, as a closure.

use super::call::Argument;
use super::expr::bare;
use super::method::LISTED;
use super::written::{Names, Place};
use super::{Signature, Typer};
use crate::methods::Method;
use crate::parse::{macros, written_type};
use crate::tree::{Expr, Kind};
use crate::ty::{Head, Ty, Word};
use crate::{last, refuse};
use proc_macro2::Ident;
use syn::{Expr as Syntax, Result};

impl<'p> Typer<'p> {
    /// What the names in a standard function stand for.
    pub(super) fn standard_names(&mut self, owner: Option<Ty>) -> Names {
        let free = ["T", "U", "V", "W", "Exponent", "Message", "Pattern", "Bounds"];
        let mut names: Names = free.map(|name| (name.to_string(), self.table.fresh())).into();
        if let Some((head, parts)) = owner.as_ref().and_then(|owner| self.table.known(owner)) {
            names.extend(["T", "X"].map(String::from).into_iter().zip(parts));
            if let Head::Word(word) = head {
                names.push(("Unsigned".into(), Head::Word(word.unsigned()).into()));
                names.push(("Signed".into(), Head::Word(Word { is_signed: true, ..word }).into()));
            }
        }
        names.extend(owner.map(|owner| ("Self".into(), owner)));
        names
    }

    pub(super) fn standard_call(
        &mut self,
        method: &'p Method,
        name: &Ident,
        owner: Option<Ty>,
        mut arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let (written, names) = (&method.signature, self.standard_names(owner));
        let mut signature = self.instantiate(written, Place::STANDARD, names)?;
        if let syn::ReturnType::Default = written.output {
            signature.result = self.table.fresh();
        }
        let ends_with =
            |name| written.inputs.last().is_some_and(|input| is_named(written_type(input), name));
        let message =
            ends_with("Message").then(|| self.take_message(&mut arguments, name)).transpose()?;
        self.unify(&signature.result, expected, name)?;
        if let Some(k) =
            written.inputs.iter().position(|input| is_named(written_type(input), "Pattern"))
        {
            self.expect_pattern(arguments.get(k), &signature.parameters[k]);
        }
        if ends_with("Bounds")
            && let Some(last) = arguments.last_mut()
            && let Argument::Written(syntax) = last
            && let Syntax::Range(range) = bare(syntax)
        {
            *last = self.bounds(range)?.into();
        }
        let arguments =
            self.arguments(arguments, &signature.parameters, Some(written), name.span())?;
        if ends_with("Exponent") {
            self.table.prefer(&arguments[arguments.len() - 1].ty, Word::U32);
        }
        let (result, awaited) =
            (signature.result.clone(), signature.names.iter().find(|it| it.0 == "U"));
        self.message = message;
        let callee = match awaited
            .map(|it| it.1.clone())
            .filter(|ty| method.waits && !self.is_settled(ty))
        {
            Some(awaited) => self.method_later(method, signature, awaited, name),
            None => self.method_closure(method, signature, name)?,
        };
        Ok(self.node(Kind::Apply(Box::new(callee), arguments), result, name.span()))
    }

    /// A fault within a standard method is reported as one of the user's call.
    pub(super) fn method_closure(
        &mut self,
        method: &Method,
        signature: Signature,
        name: &Ident,
    ) -> Result<Expr> {
        let outer = self.site;
        self.site = outer.or(Some(name.span()));
        let closure = self.as_closure(method.function(), None, signature, name.span());
        self.site = outer;
        closure.or_else(|error| match (outer, error.to_string()) {
            (None, text)
                if text.contains(super::unordered::SEEN) || text.contains("in_some_order") =>
            {
                refuse(name, format!("cannot promote `{name}` here: {}", super::unordered::SEEN))
            }
            (None, text) if text != crate::lower::TOO_LARGE => refuse(name, on_these_types(name)),
            _ => Err(error),
        })
    }

    /// A function that is passed as a pattern takes a character.
    fn expect_pattern(&mut self, argument: Option<&Argument<'_>>, ty: &Ty) {
        let is_function = match argument {
            Some(Argument::Written(syntax)) => match bare(syntax) {
                Syntax::Path(it) => {
                    !self.is_variable(syntax)
                        && !last(&it.path).ident.to_string().starts_with(char::is_uppercase)
                }
                other => matches!(other, Syntax::Closure(_)),
            },
            _ => false,
        };
        if is_function {
            self.table.unify(ty, &Head::Function.of([Head::Char.into(), Head::Bool.into()]));
        }
    }

    /// Puts `()` in the place of the last argument, and gives its text.
    fn take_message(&mut self, arguments: &mut [Argument<'_>], name: &Ident) -> Result<String> {
        if let Some(argument) = arguments.last_mut()
            && let Argument::Written(syntax) = argument
            && let Some(text) = macros::text(syntax)
        {
            *argument = self.unit(name.span()).into();
            return Ok(text);
        }
        refuse(name, "cannot promote this message: write a string literal")
    }
}

fn is_named(ty: &syn::Type, name: &str) -> bool {
    matches!(ty, syn::Type::Path(ty) if ty.path.is_ident(name))
}

fn on_these_types(name: &Ident) -> String {
    if ["displayed", "displayed_in_style", "debugged", "in_radix"].iter().any(|it| name == it) {
        return "cannot promote the formatting of this value: format its numbers and texts one by one".into();
    }
    format!("cannot promote `{name}` on these types: {LISTED}")
}
