//! What the macro can learn of the compiler that runs it. It decides how deep the generated code
//! may stand, and how long a `list!` may be; it decides no value.

use std::sync::LazyLock;
use syn::parse::{ParseStream, Parser};

/// The compiler's own default.
pub const USUAL_LIMIT: usize = 128;

/// The trait solver. The next one counts depth faster, and in other places.
pub enum Solver {
    Today,
    Next,
    /// A release that is newer than this macro. It is given code that runs on either.
    Unknown,
}

pub fn solver() -> Solver {
    match arguments().filter(|flag| flag.contains("next-solver")).last() {
        Some(flag) if flag.ends_with("=coherence") || flag.ends_with("=no") => Solver::Today,
        Some(flag) if flag.ends_with("next-solver") || flag.ends_with("=globally") => Solver::Next,
        _ if rustversion::cfg!(before(1.99)) => Solver::Today,
        _ if rustversion::cfg!(all(nightly, since(1.100))) => Solver::Next,
        _ => Solver::Unknown,
    }
}

/// The `recursion_limit` at the top of the crate, where that can be read.
pub fn recursion_limit() -> usize {
    static LIMIT: LazyLock<Option<usize>> = LazyLock::new(|| {
        let root = arguments().find(|argument| argument.ends_with(".rs"))?;
        limit_in(&std::fs::read_to_string(root).ok()?)
    });
    LIMIT.unwrap_or(USUAL_LIMIT)
}

fn arguments() -> impl Iterator<Item = String> {
    std::env::args_os().filter_map(|argument| argument.into_string().ok())
}

fn limit_in(source: &str) -> Option<usize> {
    let header = |input: ParseStream<'_>| {
        let attributes = input.call(syn::Attribute::parse_inner)?;
        input.parse::<proc_macro2::TokenStream>().map(|_| attributes)
    };
    let attributes = source.contains("recursion_limit").then(|| header.parse_str(source))?.ok()?;
    let limit = attributes.iter().find(|it| it.path().is_ident("recursion_limit"))?;
    crate::parse::macros::text(&limit.meta.require_name_value().ok()?.value)?.parse().ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_crates_own_attribute_is_read() {
        let limit = super::limit_in;
        assert_eq!(limit("//! A crate.\n#![recursion_limit = \"512\"] fn f() {}"), Some(512));
        assert_eq!(limit("// #![recursion_limit = \"512\"]\nfn f() {}"), None);
    }
}
