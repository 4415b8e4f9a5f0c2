//! The rules that the arguments of a promoted function's type must keep.

use super::value::Value;
use crate::confirm::Needs;
use crate::flow::Need;
use crate::parse::{Function, Program, words, written_type};
use crate::spelling;
use crate::ty::{Head, Ty};
use crate::typing::Signature;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{Type, parse_quote};

/// The name of a parameter, if it has a plain one.
pub fn name(input: &syn::FnArg) -> Option<&Ident> {
    let syn::FnArg::Typed(typed) = input else { return None };
    let pattern = if let syn::Pat::Reference(to) = &*typed.pat { &to.pat } else { &typed.pat };
    if let syn::Pat::Ident(name) = &**pattern { Some(&name.ident) } else { None }
}

/// The trait of this name, which holds of the values of the parameter at `k`.
pub fn rule(
    program: &Program,
    function: &Function,
    k: usize,
    ty: &Ty,
    rule: &Ident,
) -> TokenStream {
    let (own, input) = (&function.signature.ident, &function.signature.inputs[k]);
    let mut owning = Owning { generics: &function.signature.generics, has_length: false };
    let mut native = written_type(input).clone();
    owning.visit_type_mut(&mut native);
    let written = name(input).map_or(format!("argument {}", k + 1), |name| format!("`{name}`"));
    let length = if owning.has_length { ", of the array's length" } else { "" };
    let (noun, note) = (noun(program, ty), format!("write one as `{}`", example(program, ty)));
    let message = format!("{written} of `{own}` must be {noun}{length}, but it is `{{Self}}`");
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "evaluated here", note = #note)]
        pub trait #rule { type Checked: __::Term; }
        #[diagnostic::do_not_recommend]
        impl<__A, __C: __::Term> #rule for __A where #native: __::Accepts<__A, Checked = __C> {
            type Checked = __C;
        }
    }
}

/// Makes a written type one that is owned and has nothing generic, to check an argument against.
struct Owning<'a> {
    generics: &'a syn::Generics,
    /// Whether it has an array, whose length counts.
    has_length: bool,
}

impl VisitMut for Owning<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let is_generic = |length: &syn::Expr| {
            self.generics.const_params().any(|p| words(length).contains(&spelling(&p.ident)))
        };
        *ty = match &*ty {
            Type::Reference(reference) => (*reference.elem).clone(),
            Type::Slice(syn::TypeSlice { elem, .. }) => parse_quote!(__::Vec<#elem>),
            Type::Array(syn::TypeArray { elem, len, .. }) if is_generic(len) => {
                parse_quote!(__::Vec<#elem>)
            }
            Type::Path(path)
                if self.generics.type_params().any(|p| path.path.is_ident(&p.ident)) =>
            {
                parse_quote!(__::Anything)
            }
            Type::ImplTrait(_) => parse_quote!(__::Vec<__::Anything>),
            other => return self.has_length |= matches!(other, Type::Array(_)),
        };
    }
}

/// The clauses that the values of each type parameter are alike, where they are compared or added.
pub fn alike(
    needs: &Needs,
    id: usize,
    types: &Signature,
    parameters: &[Ident],
) -> Vec<TokenStream> {
    let arguments = Value::list(&Vec::from_iter(parameters.iter().map(Value::symbol)));
    let clause = |(name, _): &(String, Ty)| {
        let has = |need| needs.of_parameter(id, name, need);
        let purpose = match (has(Need::Arithmetic), has(Need::Equality) || has(Need::Order)) {
            (true, _) => quote!(Calculating),
            (_, true) => quote!(Comparing),
            _ => return None,
        };
        let shape = in_turn(&types.parameters, name)?;
        Some(quote!(#arguments: __::Alike<#shape, __::#purpose>))
    };
    types.names.iter().filter_map(clause).collect()
}

/// The library's `Shape` that finds the values of a type parameter in one of this type.
fn shape(ty: &Ty, parameter: &str) -> Option<TokenStream> {
    let Ty::Known(head, parts) = ty else { return None };
    match (head, &parts[..]) {
        (Head::Generic(name), _) => (name == parameter).then(|| quote!(__::Here)),
        (Head::List | Head::Option | Head::Iterator, [item @ Ty::Known(Head::Generic(_), _)]) => {
            shape(item, parameter).map(|_| quote!(__::Items))
        }
        (Head::List | Head::Option | Head::Iterator | Head::Cube, [item]) => {
            shape(item, parameter).map(|inner| quote!(__::Within<#inner>))
        }
        (Head::Tuple, [a, b]) => both(shape(a, parameter), shape(b, parameter)),
        (Head::Tuple, _) => in_turn(parts, parameter),
        _ => None,
    }
}

/// The same for a list of values of these types.
fn in_turn(types: &[Ty], parameter: &str) -> Option<TokenStream> {
    types.iter().rfold(None, |rest, ty| both(shape(ty, parameter), rest))
}

fn both(head: Option<TokenStream>, tail: Option<TokenStream>) -> Option<TokenStream> {
    let is_somewhere = head.is_some() || tail.is_some();
    let [head, tail] = [head, tail].map(|shape| shape.unwrap_or_else(|| quote!(__::Nowhere)));
    is_somewhere.then(|| quote!(__::Parts<#head, #tail>))
}

/// What a value of the type is.
fn noun(program: &Program, ty: &Ty) -> String {
    let Ty::Known(head, parts) = ty else { return "a value".into() };
    let inner = Vec::from_iter(parts.iter().map(|part| noun(program, part)));
    match head {
        _ if head.is_unsigned() => "a natural number".into(),
        Head::Word(_) | Head::Integer => "an integer".into(),
        Head::Rational => "a fraction".into(),
        Head::Bool => "`True` or `False`".into(),
        Head::Ordering => "an ordering".into(),
        Head::List | Head::Iterator => format!("a list with each item {}", inner[0]),
        Head::Option => format!("`Nothing`, or `Just` {}", inner[0]),
        Head::Range => format!("a tuple of {0} and {0}", inner[0]),
        Head::Tuple => format!("a tuple of {}", inner.join(" and ")),
        Head::Colour(_) => "a colour of its palette".into(),
        Head::Cube => "a cube".into(),
        Head::Data(id) => format!("a `{}`", program.data[*id].name),
        _ => "a value in types".into(),
    }
}

/// How one is written.
fn example(program: &Program, ty: &Ty) -> String {
    let Ty::Known(head, parts) = ty else { return "nat!(3)".into() };
    let inner = Vec::from_iter(parts.iter().map(|part| example(program, part)));
    match head {
        Head::Word(_) | Head::Integer if !head.is_unsigned() => "int!(-3)".into(),
        Head::Rational => "ratio!(3/4)".into(),
        Head::Bool => "True".into(),
        Head::Ordering => "Less".into(),
        Head::List | Head::Iterator => format!("list![{}, …]", inner[0]),
        Head::Option => format!("Just<{}>", inner[0]),
        Head::Range => format!("({0}, {0})", inner[0]),
        Head::Tuple => format!("({})", inner.join(", ")),
        Head::Colour(_) => "R".into(),
        Head::Cube => "Cube<B, G, W, G, B, R>".into(),
        Head::Data(id) => {
            let (data, module) = (&program.data[*id], spelling(&program.data[*id].module()));
            let Some(first) = data.variants.first() else { return module };
            format!("{module}::{}{}", first.name, if first.fields.is_empty() { "" } else { "<…>" })
        }
        _ => "nat!(3)".into(),
    }
}
