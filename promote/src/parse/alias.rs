//! How a function appears as a type.

use super::scope::{OUTERMOST, Space};
use super::{Function, Program, attributes, words};
use crate::{refuse, spelling};
use heck::ToUpperCamelCase;
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Result, Visibility};

pub struct Alias {
    pub name: Ident,
    pub visibility: Visibility,
    pub docs: Vec<TokenStream>,
}

impl Alias {
    pub fn of(name: &Ident, visibility: &Visibility, attributes: &[Attribute]) -> Option<Self> {
        let (visibility, docs) = (visibility.clone(), attributes::docs(attributes));
        Some(Self { name: camel(name)?, visibility, docs })
    }
}

/// `collatz_steps` as `CollatzSteps`, unless that is no name.
pub fn camel(name: &Ident) -> Option<Ident> {
    let mut camel: Ident = syn::parse_str(&spelling(name).to_upper_camel_case()).ok()?;
    camel.set_span(name.span());
    Some(camel)
}

/// A private helper that cannot be a type, or that has a `&mut` parameter, goes without.
/// Anything else that cannot is an error.
pub fn settle(program: &mut Program) -> Result<()> {
    let mut taken = names_in_use(program);
    for function in &mut program.functions {
        let Some(Alias { name, visibility, .. }) = &function.alias else { continue };
        let is_helper = program.is_module && matches!(visibility, Visibility::Inherited);
        match obstacle(function, name, &taken) {
            Ok(()) if is_helper && !function.outputs().is_empty() => function.alias = None,
            Ok(()) => taken.push(name.to_string()),
            Err(_) if is_helper => function.alias = None,
            error => return error,
        }
    }
    Ok(())
}

/// The types of the module, and those that functions name, which a glob may have brought.
fn names_in_use(program: &Program) -> Vec<String> {
    let mut taken = Vec::from(["Some", "None", "Option", "Vec", "Box"].map(String::from));
    let types = program.scopes[OUTERMOST].items.keys().filter(|key| key.0 == Space::Types);
    taken.extend(types.map(|key| key.1.clone()));
    taken.extend(program.scopes.iter().flat_map(|scope| scope.imported_words()));
    for Function { signature, .. } in program.functions.iter().filter(|it| !it.is_lazy) {
        let named = [words(&signature.inputs), words(&signature.output)].concat();
        taken.extend(named.into_iter().filter(|word| word.len() > 1));
    }
    let constants = program.functions.iter().filter(|it| it.is_constant && !it.is_lazy);
    let constants = Vec::from_iter(constants.map(|constant| spelling(&constant.signature.ident)));
    taken.retain(|word| !constants.contains(word));
    taken
}

fn obstacle(function: &Function, name: &Ident, taken: &[String]) -> Result<()> {
    let signature = &function.signature;
    if function.takes_closure {
        let message = "a function that takes a closure cannot be a type: \
                       make it a private helper in a promoted module";
        refuse(&signature.ident, message)
    } else if taken.contains(&name.to_string()) {
        let message =
            format!("the type for this would be `{name}`, which is taken: rename one of the two");
        refuse(&signature.ident, message)
    } else {
        Ok(())
    }
}
