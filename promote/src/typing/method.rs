//! Which method a call finds.

use super::Typer;
use super::call::{Argument, turbofish};
use super::expr::bare;
use super::name::elsewhere;
use super::traits::Dispatch;
use super::written::standard;
use crate::confirm::{Lookup, Owner, Step, Takes, Witness};
use crate::methods::{self, File, Method, Origin};
use crate::parse::scope::{Entity, Space, prefix};
use crate::parse::tidy;
use crate::tree::Expr;
use crate::ty::{Head, Palette, Ty};
use crate::{last, refuse, spelling};
use proc_macro2::Ident;
use syn::{Expr as Syntax, Path, Result};

impl<'p> Typer<'p> {
    fn find(&self, files: &[File], name: &str) -> Option<&'p Method> {
        self.methods.find(files, name).filter(|method| method.is_public || self.is_standard())
    }

    pub(super) fn free_function(&self, real: &Path) -> Option<&'p Method> {
        let module = real.segments.iter().rev().nth(1).map(|it| spelling(&it.ident));
        match (module.as_deref(), spelling(&last(real).ident)) {
            (Some(module @ ("array" | "char")), name) => {
                self.find(methods::FREE, &format!("{module}_{name}"))
            }
            (Some(module), name) if name == "take" && module != "mem" => None,
            (_, name) => self.find(methods::FREE, &name),
        }
    }

    /// The method of this name that the type has.
    fn method_of(&self, ty: &Ty, name: &str) -> Option<&'p Method> {
        let (head, parts) = self.table.known(ty)?;
        let is_wrapped = parts
            .first()
            .is_some_and(|it| matches!(self.table.head(it), Head::Option | Head::Result));
        match name {
            _ if self.table.is_unordered(ty) => self.find(&[File::Unordered], name),
            "concat" if parts.first().is_some_and(|it| self.table.head(it) == Head::Text) => {
                self.methods.find(methods::files(&head), "concat_of_texts")
            }
            "sum" | "product" if is_wrapped => {
                self.methods.find(methods::files(&head), &format!("{name}_unless_absent"))
            }
            _ => self.find(methods::files(&head), name),
        }
    }

    /// A call of the free function that says what some notation means.
    pub(super) fn notation(
        &mut self,
        name: &Ident,
        with: Vec<Argument<'_>>,
        ty: &Ty,
    ) -> Result<Expr> {
        let function = self.methods.find(methods::FREE, &name.to_string());
        self.standard_call(function.expect("the notation is defined"), name, None, with, ty)
    }

    pub(super) fn free_call(
        &mut self,
        path: &Path,
        real: &Path,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let Some(function) = self.free_function(real) else { return refuse(path, elsewhere(path)) };
        if let Origin::Path(standard) = &function.origin {
            self.assume(Witness::Function(path.clone(), standard.clone()));
        }
        // Its first type parameter is that of its item.
        let given = turbofish(path).map(|given| self.here().arguments(given)).transpose()?;
        let owner = given.map(|given| Head::Tuple.of(given));
        self.standard_call(function, &last(path).ident, owner, arguments, expected)
    }

    /// A call such as `Vec::new()` or `u8::max(a, b)`.
    pub(super) fn member_call(
        &mut self,
        path: &Path,
        ty: Ty,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let (name, head) = (&last(path).ident, self.known(&ty, path)?.0);
        let method = match (self.method_of(&ty, &spelling(name)), &head) {
            (Some(method), _) => method,
            (None, Head::Colour(Palette::Named(real))) => return refuse(path, elsewhere(real)),
            (None, _) => return refuse(name, unknown(name, &head)),
        };
        let (owner, lookup) =
            (prefix(path).expect("a member has an owner"), self.lookup(method, &ty));
        if let Some(count) = self.parameter_count(&owner).filter(|_| !self.is_standard()) {
            self.context.reading.steps.push(Step::Member(owner, count, name.clone(), lookup));
        }
        self.assume_uninherited(method, name, &ty);
        self.standard_call(method, name, Some(ty), arguments, expected)
    }

    /// A call such as `Ord::max(a, b)` or `Default::default()`.
    pub(super) fn standard_trait_call(
        &mut self,
        path: &Path,
        of_trait: &str,
        ty: Ty,
        arguments: Vec<Argument<'_>>,
        expected: &Ty,
    ) -> Result<Expr> {
        let name = &last(path).ident;
        self.assume(Witness::Trait(prefix(path).expect("it names a trait"), of_trait.into()));
        let files = if of_trait == "ToString" {
            methods::files(&self.known(&ty, name)?.0)
        } else {
            &[File::Any]
        };
        let Some(method) = self.find(files, &spelling(name)) else {
            return refuse(path, elsewhere(path));
        };
        self.standard_call(method, name, Some(ty), arguments, expected)
    }

    /// How many arguments a type takes, unless it is one that a witness cannot always spell.
    fn parameter_count(&self, path: &Path) -> Option<usize> {
        match (self.outside_type(path), self.entity(path, Space::Types)) {
            (Some(name), _) => Some(standard(&name, false).map_or(0, |found| found.1)),
            (_, Entity::Alias(id)) => {
                let generics = &self.program.aliases[id].0.generics;
                (generics.const_params().count() == 0).then(|| generics.type_params().count())
            }
            (_, Entity::Data(id)) => self.program.data[id].parameters().is_empty().then_some(0),
            _ => Some(0),
        }
    }

    pub(super) fn method_call(
        &mut self,
        call: &syn::ExprMethodCall,
        expected: &Ty,
    ) -> Result<Expr> {
        let (name, mut receiver) = (&call.method, self.infer(&call.receiver)?);
        self.forget_literal(&receiver);
        let is_sorted =
            self.context.sorted.is_some() && self.context.sorted == tidy::number(&call.attrs);
        if is_sorted
            && self.table.is_unordered(&receiver.ty)
            && !self.has_impl(&receiver.ty, &|name| name == "PartialOrd")
        {
            receiver = self.in_some_order(receiver)?;
        }
        let (head, ty) =
            (self.known(&receiver.ty, &call.receiver)?.0, self.table.peeled(&receiver.ty));
        let rest = call.args.iter().map(Argument::from);
        if let Some((id, takes)) = self.users_method(call, &ty)? {
            let receiver = self.adjusted(receiver, takes, &call.receiver)?;
            let arguments = [receiver.into()].into_iter().chain(rest).collect();
            return self.user_call(id, Some(ty), call.turbofish.as_ref(), arguments, name.span());
        }
        let own = self.method_of(&ty, &spelling(name));
        let items = self
            .table
            .known(&ty)
            .filter(|it| it.0 == Head::Range)
            .map(|it| Head::Iterator.of(it.1));
        let Some(method) = own.or_else(|| self.method_of(&items?, &spelling(name))) else {
            let seen = format!("cannot promote `{name}` here: {}", super::unordered::SEEN);
            return refuse(
                name,
                if self.table.is_unordered(&ty) { seen } else { unknown(name, &head) },
            );
        };
        let lookup = self.lookup(method, &ty);
        if lookup.takes == Takes::Mut
            && self.table.is_unordered(&ty)
            && receiver.root().is_some()
            && !self.is_standard()
        {
            return refuse(
                name,
                format!("cannot promote `{name}` here: {}", super::unordered::SEEN),
            );
        }
        // No method comes before one that takes an iterator just as it is.
        let is_made_here = matches!(bare(&call.receiver), Syntax::MethodCall(_) | Syntax::Range(_));
        if !(is_made_here && head == Head::Iterator && lookup.takes == Takes::Value) {
            self.record(call, lookup.clone());
        }
        self.assume_uninherited(method, name, &ty);
        self.give_result(call, expected)?;
        if name == "into_iter" {
            return self.iterator(receiver, &call.receiver, expected);
        }
        let receiver = match own {
            Some(_) => receiver,
            None => self.range_as_iterator(receiver, lookup.takes, &call.receiver)?,
        };
        // `Ord` and `Iterator` take a `&mut` as it is, and the rest take what it points to.
        let as_it_is =
            ["Ord", "Iterator", "Everything"].iter().any(|it| lookup.owner.is_family(it));
        let (owner, receiver) = match lookup.takes {
            Takes::Value if as_it_is && head != Head::Range => (receiver.ty.clone(), receiver),
            takes => {
                (self.table.peeled(&receiver.ty), self.adjusted(receiver, takes, &call.receiver)?)
            }
        };
        let arguments = [receiver.into()].into_iter().chain(rest).collect();
        self.standard_call(method, name, Some(owner), arguments, expected)
    }

    /// The function of the user's that a method call finds, and how it takes its receiver. In a
    /// function that is written out, a value of a type parameter has only the methods of its bounds.
    fn users_method(
        &mut self,
        call: &syn::ExprMethodCall,
        ty: &Ty,
    ) -> Result<Option<(usize, Takes)>> {
        let (name, head) = (&call.method, self.table.head(ty));
        let Some((function, number)) = self.context.function.zip(tidy::number(&call.attrs)) else {
            return Ok(None);
        };
        let is_outermost = self.open.len() == 1;
        let as_read = if is_outermost {
            None
        } else {
            self.abstraction(function).calls.get(&number).copied()
        };
        let own = match head {
            Head::Data(data) if as_read.is_none() => {
                self.own_method(data, name)?.map(|id| (data, id))
            }
            _ => None,
        };
        let takes =
            |id: usize| self.program.functions[id].signature.receiver().map(|it| Takes::of(&it.ty));
        if let Some((data, id)) = own
            && let Some((takes, target)) = takes(id)
        {
            self.record(call, Lookup { owner: Owner::Own(data, Box::new(target.clone())), takes });
            return Ok(Some((id, takes)));
        }
        let is_inherent = !matches!(head, Head::Data(_) | Head::Generic(_))
            && self.method_of(ty, &spelling(name)).is_some();
        let of_trait = match as_read {
            Some(of_trait) => of_trait,
            None if is_inherent => None,
            None => self.trait_with(ty, name)?,
        };
        if is_outermost && self.is_parameter(ty) {
            self.abstract_calls.insert(number, of_trait);
        }
        let Some(of_trait) = of_trait else { return Ok(None) };
        let (id, block) = self.dispatched(
            &Dispatch { of_trait, ty: ty.clone(), is_inferred: as_read.is_some() },
            name,
        )?;
        let Some(takes) =
            self.program.functions[id].signature.receiver().map(|it| Takes::of(&it.ty).0)
        else {
            return Ok(None);
        };
        let owner = match (block, head) {
            (Some(block), _) if as_read.is_none() => {
                self.assumed.add(0, Witness::NoOwnFunction(block, name.clone()));
                Some(Owner::Impl(block))
            }
            (None, Head::Generic(parameter)) if is_outermost => {
                syn::parse_str(&parameter).ok().map(Owner::Parameter)
            }
            _ => None,
        };
        owner.into_iter().for_each(|owner| self.record(call, Lookup { owner, takes }));
        Ok(Some((id, takes)))
    }

    /// The items of a hash map or set, where their order has been shown not to matter.
    pub(super) fn in_some_order(&mut self, items: Expr) -> Result<Expr> {
        let (name, ty) = (Ident::new("in_some_order", items.span), self.table.fresh());
        self.notation(&name, vec![items.into()], &ty)
    }

    /// The type after `collect::<…>` and the like is that of the result.
    fn give_result(&mut self, call: &syn::ExprMethodCall, expected: &Ty) -> Result<()> {
        let Some(given) = &call.turbofish else { return Ok(()) };
        let result = match (&*spelling(&call.method), &self.here().arguments(given)?[..]) {
            ("collect" | "sum" | "product" | "fold", [result, ..]) => result.clone(),
            ("parse", [value]) => Head::Result.of([value.clone(), self.table.fresh()]),
            ("partition", [part, ..]) => Head::Tuple.of([part.clone(), part.clone()]),
            ("unzip", [_, _, a, b]) => Head::Tuple.of([a.clone(), b.clone()]),
            _ => return Ok(()),
        };
        self.unify(&result, expected, given)
    }

    fn adjusted(&mut self, receiver: Expr, takes: Takes, tokens: &Syntax) -> Result<Expr> {
        let place = self.peel(receiver);
        if takes == Takes::Mut { self.lend(place, tokens) } else { Ok(place) }
    }

    /// A range that is only lent keeps what the method does not take.
    fn range_as_iterator(&mut self, range: Expr, takes: Takes, tokens: &Syntax) -> Result<Expr> {
        let is_lent = takes == Takes::Mut && range.root().is_some();
        let (range, ty) = (
            if is_lent { self.adjusted(range, takes, tokens)? } else { range },
            self.table.fresh(),
        );
        self.iterator(range, tokens, &ty)
    }

    /// `into_iter`, which on a `&mut` goes through the items in place.
    pub(super) fn iterator(
        &mut self,
        source: Expr,
        tokens: &dyn quote::ToTokens,
        expected: &Ty,
    ) -> Result<Expr> {
        let (head, owner) = (self.known(&source.ty, tokens)?.0, self.table.peeled(&source.ty));
        let is_lent = self.table.pointee(&source.ty).is_some();
        let is_of_letters = self
            .table
            .known(&owner)
            .is_some_and(|it| it.0 == Head::Range && self.table.head(&it.1[0]) == Head::Char);
        let files = if self.table.is_unordered(&owner) {
            &[File::Unordered]
        } else {
            methods::files(&head)
        };
        let find = |name| {
            self.methods.find(files, if is_of_letters && !is_lent { "letters" } else { name })
        };
        let in_place = self.table.pointee(&source.ty).and_then(|_| find("iter_mut"));
        let name = Ident::new("into_iter", source.span);
        let Some(method) = in_place.or_else(|| find("into_iter")) else {
            return refuse(tokens, unknown(&name, &head));
        };
        self.standard_call(method, &name, Some(owner), vec![source.into()], expected)
    }

    fn lookup(&self, method: &Method, owner: &Ty) -> Lookup {
        let Origin::Family(family, is_scoped) = method.origin.clone() else {
            unreachable!("a method has a family")
        };
        let is_bounded = matches!(self.table.head(owner), Head::Generic(_));
        let takes = method.signature.receiver().map_or(Takes::Value, |own| Takes::of(&own.ty).0);
        Lookup { owner: Owner::Standard { family, is_scoped, is_bounded }, takes }
    }

    fn record(&mut self, call: &syn::ExprMethodCall, lookup: Lookup) {
        let is_variable = self.is_variable(crate::confirm::root(&call.receiver));
        let number = tidy::number(&call.attrs).filter(|_| !self.is_standard());
        self.context.reading.calls.extend(number.map(|number| (number, (lookup, is_variable))));
    }

    /// A method of the user's own type wins over a trait's, and may be defined anywhere.
    fn assume_uninherited(&mut self, method: &Method, name: &Ident, owner: &Ty) {
        let (Origin::Family(family, _), false) = (&method.origin, self.is_standard()) else {
            return;
        };
        let owner = self.table.resolved(owner);
        match self.table.head(&owner) {
            Head::Data(_) | Head::Colour(Palette::Named(_)) => {
                let inherited = (owner, family.clone(), name.clone());
                if !self.assumed.inherited.contains(&inherited) {
                    self.assumed.inherited.push(inherited);
                }
            }
            Head::Generic(parameter) if name == "to_owned" => {
                self.context.reading.steps.push(Step::ToOwned(parameter, name.clone()));
            }
            _ => {}
        }
    }
}

pub const LISTED: &str =
    "write it with a loop or a `match`; `tyalg::manual::promote` lists what is understood";

pub fn unknown(name: &Ident, head: &Head) -> String {
    let advice = match head {
        Head::Data(_) => "define it in a plain `impl` of the promoted module",
        _ => LISTED,
    };
    format!("cannot promote `{name}` on {head}: {advice}")
}
