//! Witnesses: code by which the compiler confirms what each name was taken to mean.
//!
//! A macro sees tokens, and not what they name. So the earlier stages guess, and note each guess in
//! the `Assumptions`. For each this stage writes code that compiles only if it is right, and that
//! fails with our own message if it is not. None of that code runs.
//!
//! - `names` confirms types, functions, constructors and macros, in the scope where each is used.
//! - `skeleton` confirms variables and labels, in a copy of a function that has only its scopes.
//! - `twin` confirms methods and the types of literals, in a whole copy of the function.
//! - `inherent` confirms that a type of the user's has no method that hides a trait's.
//! - `impls` confirms that no other impl or function comes before the one that was chosen.
//! - `apart` confirms that a function from elsewhere is a promoted one, and the type of its result.
//! - `needs` confirms that the traits which the graph takes for granted are derived.

pub mod apart;
mod copier;
mod impls;
mod inherent;
mod names;
mod needs;
mod older;
mod rules;
mod skeleton;
#[cfg(test)]
mod tests;
mod twin;

pub use apart::Apart;
pub use names::{Witness, defined_elsewhere};
pub use needs::Needs;
pub use skeleton::Step;
pub use twin::{Lookup, Owner, Takes, root};

use crate::parse::Program;
use crate::parse::scope::{Entity, OUTERMOST, ScopeId};
use crate::parse::tidy::Number;
use crate::tree::Local;
use crate::ty::Head;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use rules::Rules;
use std::collections::{BTreeMap, BTreeSet};
use syn::spanned::Spanned;

#[derive(Default)]
pub struct Assumptions {
    /// What names were taken for, each with the scope where it was.
    names: Vec<(ScopeId, Witness)>,
    seen: BTreeSet<(ScopeId, String)>,
    pub inherited: Vec<inherent::Inherited>,
    /// The `cfg`s that were taken to hold.
    pub conditions: Vec<TokenStream>,
    /// How each of the user's functions was read.
    pub readings: BTreeMap<usize, Reading>,
}

#[derive(Default)]
pub struct Reading {
    pub steps: Vec<Step>,
    /// The variables that those bind.
    bound: BTreeSet<Local>,
    /// The method that each call was taken for, and whether its receiver starts at a variable.
    pub calls: BTreeMap<Number, (Lookup, bool)>,
    /// The primitive that a literal, or the right side of `+=` or the like, was taken to be.
    pub words: BTreeMap<Number, Head>,
    /// The calls of functions that were promoted apart.
    pub apart: BTreeMap<Number, Apart>,
}

impl Assumptions {
    pub fn add(&mut self, scope: ScopeId, witness: Witness) {
        if self.seen.insert((scope, witness.key())) {
            self.names.push((scope, witness));
        }
    }

    /// Each call of a function that was promoted apart, by its caller and its number.
    fn calls_apart(&self) -> impl Iterator<Item = ((usize, Number), &Apart)> {
        let readings = self.readings.iter();
        readings.flat_map(|(&id, it)| it.apart.iter().map(move |(&k, apart)| ((id, k), apart)))
    }

    /// Notes that a path is one of the program's own items. Only a glob from elsewhere can hide
    /// that.
    pub fn add_own(&mut self, program: &Program, scope: ScopeId, path: &syn::Path, item: &Entity) {
        if path.segments.len() > 1 || !program.has_foreign_glob(scope) {
            return;
        }
        let name = path.segments[0].ident.clone();
        let witness = match *item {
            Entity::Function(id) if program.is_module && program.functions[id].has_one_type() => {
                Witness::OwnFunction(name, id)
            }
            _ => Witness::Unhidden(name),
        };
        self.add(scope, witness);
    }
}

impl Reading {
    pub fn bind(&mut self, local: Local, name: &Ident) {
        self.bound.insert(local);
        self.steps.push(Step::Bind(name.clone(), local));
    }

    /// Nothing can hide `self`, and a const parameter is no variable to the compiler.
    pub fn mention(&mut self, local: Local, name: &Ident) {
        if self.bound.contains(&local) {
            self.steps.push(Step::Use(name.clone(), local));
        }
    }
}

/// What writes the witnesses of one program.
struct Writer<'a> {
    program: &'a Program,
    assumed: &'a Assumptions,
    rules: Rules,
}

pub fn witnesses(program: &Program, assumed: &Assumptions, needs: &Needs) -> TokenStream {
    let mut writer = Writer { program, assumed, rules: Rules::default() };
    let conditions = program.conditions.iter().chain(&assumed.conditions);
    let conditions = BTreeMap::from_iter(conditions.map(|cfg| (cfg.to_string(), cfg)));
    let conditions = conditions.into_values().map(|cfg| {
        let message = "cannot promote code that `cfg` leaves out: \
                       put the `cfg` on the whole item, before `#[promote]`";
        quote_spanned!(at(cfg.span())=> #[cfg(not(#cfg))] ::core::compile_error!(#message);)
    });
    let macros = assumed.readings.keys().map(|&id| program.functions[id].macros.clone());
    let conditions =
        TokenStream::from_iter(conditions.chain(macros).chain([program.macros.clone()]));
    let (names, derives) = (crate::lints::unreached(writer.names(OUTERMOST)), writer.needs(needs));
    let (twins, palettes) = (writer.twins(OUTERMOST), writer.palettes());
    let inherited = TokenStream::from_iter(assumed.inherited.iter().map(|it| writer.inherited(it)));
    let rules = writer.rules.items();
    let calls = assumed.calls_apart().map(|(id, _)| apart::code(id));
    // A field's type is checked before any function is. So the errors about names come before those
    // of an `assert_type_eq!` that a wrong guess has led astray.
    let all = quote! {
        #conditions #rules #palettes #(pub struct #calls;)*
        struct __Names([(); { let _ = || #names; 0 }], ());
        #derives #twins #inherited
    };
    let homonyms = assumed.readings.values().flat_map(|it| skeleton::homonyms(&it.steps));
    crate::lints::quiet_but(all, &homonyms.collect())
}

/// A span for generated code, whose errors are shown at the user's token.
fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}
