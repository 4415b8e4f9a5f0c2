//! What the macro can learn of the compiler that runs it. It decides how deep the generated code may
//! stand, and how long a `list!` may be; it decides no value.

use std::sync::LazyLock;
use syn::parse::{ParseStream, Parser};

/// The compiler's own default.
pub const USUAL_LIMIT: usize = 128;

/// Whether the next trait solver may be in use. It counts depth faster, so code that is written for it
/// runs on either.
pub fn may_use_next_solver() -> bool {
    let is_asked = |flag: String| flag.contains("next-solver") && !flag.ends_with("=coherence");
    rustversion::cfg!(since(1.99)) || arguments().any(is_asked)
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
