//! What stands between the attribute's parentheses.

use crate::compiler::{self, Solver, USUAL_LIMIT};
use proc_macro2::TokenStream;
use syn::meta::ParseNestedMeta;
use syn::parse::Parser;
use syn::{Item, Path, Result, parse_quote};

const MOST_STEPS: usize = 500_000;
/// A recursion limit past this is as good as none.
const DEEPEST: usize = 1 << 20;

pub struct Options {
    pub recursion_limit: usize,
    /// The most turns of a loop, and tail calls, in one call.
    pub steps: usize,
    /// The path of `tyalg`, from where the additions are put.
    pub library: Path,
    /// Whether its functions can be traced.
    pub is_traced: bool,
    /// Whether crates that have not raised their recursion limit are to use its types.
    is_portable: bool,
}

impl Options {
    pub fn parse(tokens: TokenStream, item: &Item) -> Result<Self> {
        let mut options = Self {
            recursion_limit: USUAL_LIMIT,
            steps: 50_000,
            library: parse_quote!(::tyalg),
            is_traced: false,
            is_portable: false,
        };
        syn::meta::parser(|option| options.read(&option)).parse2(tokens)?;
        if matches!(item, Item::Mod(_)) {
            options.library = from_inside(options.library);
        }
        Ok(options)
    }

    /// The recursion limit, by the attribute or by the crate, whichever says more.
    pub fn depth(&self) -> usize {
        self.recursion_limit.max(compiler::recursion_limit()).clamp(USUAL_LIMIT, DEEPEST)
    }

    /// The part of that which calls may take. The rest is only for wide numbers and deep values.
    pub fn room_for_calls(&self) -> usize {
        if self.is_portable { self.recursion_limit.min(USUAL_LIMIT) } else { self.recursion_limit }
    }

    /// The most items of a result that is a `list!`. A longer one would be too deep to show.
    pub fn longest_chain(&self) -> usize {
        let depth = if self.is_portable { USUAL_LIMIT } else { self.depth() };
        (depth - 8) / if let Solver::Next = compiler::solver() { 2 } else { 1 }
    }

    /// The most levels of a result: one for each enum or struct, and two for each list.
    pub fn deepest_result(&self) -> usize {
        self.depth() - 9
    }

    /// The steps after which a trace stops. They cost more than others, and must end before a limit does.
    pub fn traced_steps(&self) -> usize {
        self.steps / 10
    }

    fn read(&mut self, option: &ParseNestedMeta<'_>) -> Result<()> {
        if option.path.is_ident("recursion_limit") {
            let limit: usize = option.value()?.parse::<syn::LitInt>()?.base10_parse()?;
            self.recursion_limit = limit.min(DEEPEST);
        } else if option.path.is_ident("steps") {
            self.steps = option.value()?.parse::<syn::LitInt>()?.base10_parse()?;
            if self.steps > MOST_STEPS {
                let reason = "each keeps several kilobytes in the compiler";
                return Err(option.error(format!("the most is {MOST_STEPS} steps: {reason}")));
            }
        } else if option.path.is_ident("trace") {
            self.is_traced = true;
        } else if option.path.is_ident("portable") {
            self.is_portable = true;
        } else if option.path.is_ident("crate") {
            let value = option.value()?;
            self.library = match value.parse::<Option<syn::LitStr>>()? {
                Some(text) => text.parse_with(Path::parse_mod_style)?,
                None => value.call(Path::parse_mod_style)?,
            };
        } else {
            return Err(option.error(
                "expected `trace`, `steps = N`, `recursion_limit = N`, `portable` or `crate = path`; \
                 `skip` goes on an item inside a promoted module",
            ));
        }
        Ok(())
    }
}

/// A path that was written outside a module, as it is written inside.
pub fn from_inside(mut path: Path) -> Path {
    if path.segments[0].ident == "self" {
        path.segments[0] = parse_quote!(super);
    } else if path.segments[0].ident == "super" {
        path.segments.insert(0, parse_quote!(super));
    }
    path
}

#[cfg(test)]
mod tests {
    use super::*;
    use quote::{ToTokens, quote};

    fn library(options: TokenStream, item: &Item) -> String {
        let path = Options::parse(options, item).unwrap().library;
        path.to_token_stream().to_string().replace(' ', "")
    }

    #[test]
    fn the_library_is_found_from_inside_a_module() {
        let (function, module) = (syn::parse_str("fn f() {}"), syn::parse_str("mod m {}"));
        let (function, module) = (function.unwrap(), module.unwrap());
        assert_eq!(library(quote!(), &module), "::tyalg");
        assert_eq!(library(quote!(crate = "a::b"), &module), "a::b");
        assert_eq!(library(quote!(crate = self::a), &function), "self::a");
        assert_eq!(library(quote!(crate = self::a), &module), "super::a");
        assert_eq!(library(quote!(crate = super::a), &module), "super::super::a");
        assert!(Options::parse(quote!(fast), &module).is_err());
    }
}
