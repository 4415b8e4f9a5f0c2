//! The rules that the arguments of a promoted function's type must keep.

use super::value::Value;
use crate::confirm::Needs;
use crate::flow::Need;
use crate::parse::{Alias, Function, Program, words, written_type};
use crate::spelling;
use crate::ty::{Head, Ty};
use crate::typing::Signature;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Type, parse_quote};

/// The name of a parameter, if it has a plain one.
pub fn name(input: &syn::FnArg) -> Option<&Ident> {
    let syn::FnArg::Typed(typed) = input else { return None };
    let pattern = if let syn::Pat::Reference(to) = &*typed.pat { &to.pat } else { &typed.pat };
    if let syn::Pat::Ident(name) = &**pattern { Some(&name.ident) } else { None }
}

/// The name of the rule for the parameter at `k`.
pub fn rule_name(alias: &Alias, k: usize) -> Ident {
    format_ident!("Argument{k}Of{}", alias.name)
}

/// An argument, once it has been found to keep its rule.
pub fn checked(parameter: &Ident, rule: &Ident) -> Value {
    Value::symbol(quote!(<#parameter as #rule>::Checked))
}

/// The trait of this name, which holds of the values of the parameter at `k`.
pub fn rule(
    program: &Program,
    function: &Function,
    k: usize,
    ty: &Ty,
    rule: &Ident,
    packing: Option<TokenStream>,
) -> TokenStream {
    let (own, input) = (&function.signature.ident, &function.signature.inputs[k]);
    let native = owned(written_type(input), function);
    let has_length = native.to_token_stream().to_string().contains(';');
    let packing = packing.map(|shape| quote!(__A: __::Packs<#shape, Packed = __P>,));
    let (packed, extra) =
        if packing.is_some() { (quote!(__P), quote!(, __P)) } else { (quote!(__A), quote!()) };
    let written = name(input).map_or(format!("argument {}", k + 1), |name| format!("`{name}`"));
    let length = if has_length { ", of the array's length" } else { "" };
    let (noun, note) = (noun(program, ty), format!("write one as `{}`", example(program, ty)));
    let message = format!("{written} of `{own}` must be {noun}{length}, but it is `{{Self}}`");
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = "evaluated here", note = #note)]
        pub trait #rule { type Checked: __::Term; }
        #[diagnostic::do_not_recommend]
        impl<__A, __C: __::Term #extra> #rule for __A where #packing #native: __::Accepts<#packed, Checked = __C> {
            type Checked = __C;
        }
    }
}

/// A written type as one that is owned and has nothing generic. An iterator is the vector of its
/// items.
pub fn owned(written: &Type, function: &Function) -> Type {
    owned_but(written, function, false)
}

/// The same, which may keep each reference that lasts for ever.
pub fn owned_but(written: &Type, function: &Function, keeps_static: bool) -> Type {
    let mut ty = written.clone();
    Owning { generics: &function.signature.generics, keeps_static }.visit_type_mut(&mut ty);
    ty
}

struct Owning<'a> {
    generics: &'a syn::Generics,
    keeps_static: bool,
}

/// The `T` of `Iterator<Item = T>`.
fn item(bounds: &syn::TypeImplTrait) -> Option<Type> {
    crate::parse::paths(&bounds.bounds).iter().find_map(|path| match &crate::last(path).arguments {
        syn::PathArguments::AngleBracketed(given) => match given.args.first()? {
            syn::GenericArgument::AssocType(it) if it.ident == "Item" => Some(it.ty.clone()),
            _ => None,
        },
        _ => None,
    })
}

impl VisitMut for Owning<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let is_static = |it: &syn::Lifetime| self.keeps_static && it.ident == "static";
        if matches!(ty, Type::Reference(to) if to.lifetime.as_ref().is_some_and(is_static) && to.mutability.is_none())
        {
            return;
        }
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
            Type::Path(path) if path.path.is_ident("str") => parse_quote!(__::standard::String),
            Type::ImplTrait(bounds) => match item(bounds) {
                Some(item) => parse_quote!(__::Vec<#item>),
                None => parse_quote!(__::Anything),
            },
            _ => return,
        };
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut syn::Lifetime) {
        *lifetime = parse_quote!('static);
    }
}

/// The clauses that the values of each type parameter are alike, where they are compared or added.
pub fn alike(needs: &Needs, id: usize, types: &Signature, arguments: &[Value]) -> Vec<TokenStream> {
    let arguments = Value::list(arguments);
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

/// The type parameters whose values are only carried, and lie where they can be packed.
pub fn carried(needs: &Needs, id: usize, types: &Signature) -> Vec<String> {
    fn holds(ty: &Ty, name: &str, is_hidden: bool, hides: fn(&Head) -> bool) -> Option<bool> {
        let Ty::Known(head, parts) = ty else { return Some(false) };
        let own = *head == Head::Generic(name.into());
        (!(own && is_hidden)).then_some(())?;
        parts
            .iter()
            .try_fold(own, |any, it| Some(holds(it, name, is_hidden || hides(head), hides)? | any))
    }
    let hides = |head: &Head| {
        !matches!(head, Head::List | Head::Iterator | Head::Option | Head::Result | Head::Tuple)
    };
    let is_carried = |name: &&String| {
        let is_used = [Need::Equality, Need::Order, Need::Arithmetic]
            .iter()
            .any(|&it| needs.of_parameter(id, name, it));
        let given = types
            .parameters
            .iter()
            .try_fold(false, |any, ty| Some(holds(ty, name, false, hides)? | any));
        !is_used
            && given == Some(true)
            && holds(&types.result, name, false, |head| *head == Head::Cube).is_some()
    };
    types.names.iter().map(|entry| &entry.0).filter(is_carried).cloned().collect()
}

/// The shape by which the library packs the values of those parameters, if the type has any.
pub fn packing(ty: &Ty, carried: &[String]) -> Option<TokenStream> {
    let Ty::Known(head, parts) = ty else { return None };
    let inner = Vec::from_iter(parts.iter().map(|part| packing(part, carried)));
    let each = inner.iter().map(|it| it.clone().unwrap_or_else(|| quote!(__::Nowhere)));
    match head {
        Head::Generic(name) => carried.contains(name).then(|| quote!(__::Here)),
        _ if inner.iter().all(Option::is_none) => None,
        Head::Tuple => Some(quote!((#(#each,)*))),
        Head::Result => Some(quote!(__::Parts<#(#each),*>)),
        _ => Some(quote!(__::Within<#(#each),*>)),
    }
}

/// The library's `Shape` that finds the values of a type parameter in one of this type.
fn shape(ty: &Ty, parameter: &str) -> Option<TokenStream> {
    let Ty::Known(head, parts) = ty else { return None };
    match (head, &parts[..]) {
        (Head::Generic(name), _) => (name == parameter).then(|| quote!(__::Here)),
        (Head::List | Head::Option | Head::Iterator, [item @ Ty::Known(Head::Generic(_), _)]) => {
            shape(item, parameter).map(|_| quote!(__::Items))
        }
        (Head::Map { .. }, [key, value]) => {
            both(shape(key, parameter), shape(value, parameter)).map(|it| quote!(__::Within<#it>))
        }
        (
            Head::List
            | Head::Option
            | Head::Iterator
            | Head::Cube
            | Head::Deque
            | Head::Set { .. },
            [item],
        ) => shape(item, parameter).map(|inner| quote!(__::Within<#inner>)),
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
        Head::Char => "a character".into(),
        Head::Text => "a text".into(),
        Head::Result => format!("`Success` of {}, or `Failure` of {}", inner[0], inner[1]),
        Head::List | Head::Iterator | Head::Deque => format!("a list with each item {}", inner[0]),
        Head::Set { .. } => format!("an ascending list with each item {}", inner[0]),
        Head::Map { .. } => {
            format!("a list of pairs of {} and {}, with ascending keys", inner[0], inner[1])
        }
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
        Head::Char => "character!('a')".into(),
        Head::Text => "text!(\"…\")".into(),
        Head::Result => format!("Success<{}>", inner[0]),
        Head::Map { .. } => format!("list![({}, {}), …]", inner[0], inner[1]),
        _ if head.is_list() => format!("list![{}, …]", inner[0]),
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
