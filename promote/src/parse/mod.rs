//! The first stage: from the attribute's item to the functions, types and scopes that it defines.

mod alias;
pub mod attributes;
mod data;
pub mod format;
mod function;
mod gather;
pub mod macros;
pub mod scope;
pub mod tidy;
mod traits;

pub use alias::{Alias, camel};
pub use data::{Data, Variant};
pub use function::{Function, Owner, Parameter, items, parameters, written_type};
pub use traits::{Impl, Named, Trait, paths};

use crate::methods::Methods;
use crate::options::Options;
use crate::refuse;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use scope::{Scope, ScopeId};
use std::cell::RefCell;
use std::collections::BTreeMap;
use syn::{Item, Result};

pub struct Program {
    pub options: Options,
    pub methods: Methods,
    pub functions: Vec<Function>,
    pub data: Vec<Data>,
    pub traits: Vec<Trait>,
    pub impls: Vec<Impl>,
    /// What has been learnt so far of each generic function.
    pub abstractions: RefCell<BTreeMap<usize, crate::typing::Abstraction>>,
    /// Each `type` item, with the scope that it is in.
    pub aliases: Vec<(syn::ItemType, ScopeId)>,
    /// The first is that of the module, or the one around a lone function.
    pub scopes: Vec<Scope>,
    pub is_module: bool,
    /// Whether a bare `R`, `G`, `B` or `W` may be a colour.
    pub mentions_colours: bool,
    /// The `cfg`s that are taken to hold.
    pub conditions: Vec<TokenStream>,
    /// The user's own `allow`s, for the copies of their code.
    pub allowed: Vec<TokenStream>,
    /// As a function's `macros`, for the module.
    pub macros: TokenStream,
    /// Whether the user expects the module to have dead code.
    pub is_expected_unused: bool,
}

/// The item, with what `macro_rules!` has put in it made visible.
pub fn item(written: TokenStream) -> Result<Item> {
    let mut item = syn::parse2(tidy::group_patterns(written))?;
    tidy::groups(&mut item);
    Ok(item)
}

/// The items of a module, or a function itself.
pub fn items_of(item: &Item) -> Vec<Item> {
    match item {
        Item::Mod(syn::ItemMod { content: Some((_, items)), .. }) => items.clone(),
        Item::Fn(_) => vec![item.clone()],
        _ => Vec::new(),
    }
}

pub fn program(options: Options, whole: &Item, items: &[Item]) -> Result<Program> {
    let macros = match whole {
        Item::Fn(function) if function.sig.receiver().is_some() => {
            let message =
                "cannot promote one method: put `#[promote]` on a module that holds its type too";
            return refuse(function.sig.receiver(), message);
        }
        Item::Fn(_) => TokenStream::new(),
        Item::Mod(module) if module.content.is_some() => attributes::refuse_macros(&module.attrs)?,
        _ => {
            let message = "`#[promote]` goes on a function or an inline module: \
                           write `#[promote] mod name { … }` around this";
            return Err(syn::Error::new(Span::call_site(), message));
        }
    };
    let mut program = Program {
        options,
        methods: Methods::default(),
        functions: Vec::new(),
        data: Vec::new(),
        traits: Vec::new(),
        impls: Vec::new(),
        abstractions: RefCell::default(),
        aliases: Vec::new(),
        scopes: vec![Scope::default()],
        is_module: matches!(whole, Item::Mod(_)),
        mentions_colours: words(whole).iter().any(|word| word == "Classic"),
        conditions: Vec::new(),
        allowed: Vec::new(),
        macros,
        is_expected_unused: matches!(whole, Item::Mod(it) if attributes::expects_unused(&it.attrs)),
    };
    items.iter().try_for_each(|item| program.add(item, scope::OUTERMOST))?;
    let are_in_types = program.data.iter().any(|data| data.generics.const_params().count() > 0);
    program.functions.iter_mut().for_each(|function| function.add_constants(are_in_types));
    alias::settle(&mut program)?;
    Ok(program)
}

/// The names among the tokens.
pub fn words(tokens: impl ToTokens) -> Vec<String> {
    let inside = |tree| match tree {
        TokenTree::Ident(name) => vec![crate::spelling(&name)],
        TokenTree::Group(group) => words(group.stream()),
        _ => Vec::new(),
    };
    tokens.into_token_stream().into_iter().flat_map(inside).collect()
}

#[cfg(test)]
mod tests {
    use crate::testing::{output, program, refusal};

    #[test]
    fn functions_constants_and_methods_are_gathered() {
        let program = program(
            "mod m {
                pub const LIMIT: u8 = 1;
                struct S;
                impl S { fn get(&self) {} #[promote(skip)] fn other() {} }
                fn outer() { fn inner() {} }
                #[cfg(test)] fn only_tested() {}
            }",
        );
        let functions = program.functions.iter();
        let names = Vec::from_iter(functions.map(|f| {
            (f.signature.ident.to_string(), f.alias.as_ref().map(|alias| alias.name.to_string()))
        }));
        let expected =
            [("LIMIT", Some("Limit")), ("get", None), ("outer", Some("Outer")), ("inner", None)];
        assert_eq!(names, expected.map(|(name, alias)| (name.into(), alias.map(String::from))));
    }

    #[test]
    fn an_attribute_that_may_be_a_macro_is_refused() {
        assert!(refusal("#[memoize] fn f() {}").contains("`#[memoize]`"));
        let switched = output("#[cfg_attr(unix, trace)] fn f() {}");
        assert!(switched.contains("#[cfg(all(unix))]::core::compile_error!"));
        assert_eq!(program("#[inline] #[rustfmt::skip] fn f() {}").functions.len(), 1);
    }
}
