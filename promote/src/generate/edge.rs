//! What the user of a promoted function meets: its alias, its bound, and the checks of its
//! arguments and of its result.

use super::machine;
use super::value::Value;
use crate::parse::{Alias, Function, Program, camel};
use crate::ty::{Head, Ty};
use crate::typing::{signature, written_type};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Result, Type, parse_quote};

/// The declarations, and their impls.
pub fn write(
    program: &Program,
    id: usize,
    alias: &Alias,
    can_fail: bool,
) -> Result<[TokenStream; 2]> {
    let (function, Alias { name, visibility, docs }) = (&program.functions[id], alias);
    let types = signature(program, function)?;
    let (bound, computes, passed) =
        (format_ident!("Can{name}"), format_ident!("Computes{name}"), format_ident!("{name}Fn"));
    let own = function.signature.ident.to_string();
    let (kind, cast) = result_kind(&types.result);

    // With no parameter the trait still needs a `Self`, and it must be generic to be lazy.
    let count = function.signature.inputs.len();
    let shown = parameter_names(function, &[&bound, &computes, &passed]);
    let hidden = Vec::from_iter((0..count.max(1)).map(|k| format_ident!("__A{k}")));
    let (first, rest, shown_rest) = (&hidden[0], &hidden[1..], shown.get(1..).unwrap_or_default());
    let subject = shown.first().map_or(quote!(()), ToTokens::to_token_stream);
    let docs = if docs.is_empty() {
        let text = format!("`{own}`, computed in types.");
        quote!(#[doc = #text])
    } else {
        quote!(#(#docs)*)
    };
    let bound_docs = format!(
        "Holds where the type for `{own}` is defined. It is the one bound that generic code needs."
    );
    let passed_docs = format!(
        "`{own}` as a function to pass to `Map` or `Fold`. Its type without arguments is this."
    );
    let declarations = quote! {
        #docs
        #[allow(dead_code)]
        #visibility type #name<#(#shown = #passed),*> = <#subject as #computes<#(#shown_rest),*>>::Output;
        #[doc = #bound_docs]
        #[allow(dead_code)]
        #visibility trait #bound<#(#shown_rest),*>: #computes<#(#shown_rest,)* Output: #kind> {}
        #[doc = #passed_docs]
        #[allow(dead_code)]
        #visibility struct #passed;
        #[doc(hidden)]
        #[allow(dead_code)]
        #visibility trait #computes<#(#shown_rest),*> { type Output; }
    };

    let (mut rules, mut clauses, mut arguments) = (TokenStream::new(), Vec::new(), Vec::new());
    for (k, (input, ty)) in function.signature.inputs.iter().zip(&types.parameters).enumerate() {
        let (rule, parameter, native) = (
            format_ident!("Argument{k}Of{name}"),
            &hidden[k],
            native(function, written_type(input)),
        );
        let written =
            parameter_name(input).map_or(format!("argument {}", k + 1), |name| format!("`{name}`"));
        let (expected, example) = describe(program, ty);
        // Only an array has a semicolon, and its length counts.
        let native_text = native.to_token_stream().to_string();
        let length = if native_text.contains(';') { ", of the array's length" } else { "" };
        let message =
            format!("{written} of `{own}` must be {expected}{length}, but it is `{{Self}}`");
        rules.extend(quote! {
            #[diagnostic::on_unimplemented(message = #message, label = "evaluated here", note = #example)]
            pub trait #rule { type Checked: __::Term; }
            #[diagnostic::do_not_recommend]
            impl<__A: __::Term, __C: __::Term> #rule for __A where #native: __::Accepts<__A, Checked = __C> { type Checked = __C; }
        });
        clauses.push(quote!(#parameter: #rule));
        arguments.push(Value::name(format!("<{parameter} as {rule}>::Checked")));
    }
    if count == 0 {
        clauses.push(quote!(#first: __::Term));
    }
    for generic in
        function.signature.generics.type_params().filter(|generic| is_compared(function, generic))
    {
        let lists = types
            .parameters
            .iter()
            .zip(&hidden)
            .filter_map(|(ty, parameter)| occurrences(ty, &generic.ident, parameter));
        let all = lists.rfold(quote!(__::HNil), |rest, list| quote!(__::Joined<#list, #rest>));
        clauses.extend(hidden.iter().map(|parameter| quote!(#parameter: __::Term)));
        clauses.push(quote!(#all: __::Uniform));
    }

    // The gate waits for every argument, so that generic code does not start the computation.
    let waited = if count == 0 { vec![Value::name(first.to_string())] } else { arguments.clone() };
    let gate = waiting(waited);
    let mut result: TokenStream =
        machine::call(id, gate.clone(), gate, arguments).to_string().parse()?;
    if can_fail {
        clauses.push(quote!(__::GateOf<#result>: __::Succeeds));
        result = quote!(<__::GateOf<#result> as __::Succeeds>::Pass<#result>);
    }
    let result = cast.map_or(result.clone(), |cast| quote!(__::#cast<#result>));
    let passes = rest.iter().map(|_| &passed);
    let as_function = (count > 0).then(|| {
        quote! {
            impl #computes<#(#passes),*> for #passed { type Output = #passed; }
            impl<#first: #computes<#(#rest),*>, #(#rest),*> __::Func<(#(#hidden),*)> for #passed {
                type Output = <#first as #computes<#(#rest),*>>::Output;
            }
        }
    });
    let unchecked = matches!(count, 1 | 2).then(|| unchecked(id, count, &passed)).transpose()?;
    let impls = quote! {
        #unchecked
        #rules
        impl<#(#hidden),*> #computes<#(#rest),*> for #first where #(#clauses),* { type Output = #result; }
        impl<#first: #computes<#(#rest,)* Output: #kind>, #(#rest),*> #bound<#(#rest),*> for #first {}
        #as_function
    };
    Ok([declarations, impls])
}

/// The gate that waits for every one of these.
fn waiting(arguments: Vec<Value>) -> Value {
    arguments.into_iter().fold(Value::name("__::Start"), |gate, argument| {
        Value::primitive("After", vec![gate, argument])
    })
}

/// The function as an operation of a ring. Those are total, so they cannot ask for bounds.
fn unchecked(id: usize, count: usize, passed: &Ident) -> Result<TokenStream> {
    let tails = std::iter::successors(Some(Value::name("__Arguments")), |list| {
        Some(Value::primitive("Tail", vec![list.clone()]))
    });
    let items = Vec::from_iter(tails.take(count).map(|list| Value::primitive("Head", vec![list])));
    let gate = waiting(items.clone());
    let result: TokenStream = machine::call(id, gate.clone(), gate, items).to_string().parse()?;
    Ok(
        quote!(impl ::tyalg::__private::ring::Unchecked<#count> for #passed { type Run<__Arguments: __::Term> = #result; }),
    )
}

/// The kind that generic code knows the result to have, and the view that has it by itself.
fn result_kind(result: &Ty) -> (TokenStream, Option<Ident>) {
    let (kind, cast) = match result {
        Ty::Known(head, _) if head.is_unsigned() => ("Nat", "Magnitude"),
        Ty::Known(Head::Word(_) | Head::Integer, _) => ("Int", "AsInteger"),
        Ty::Known(Head::Rational, _) => ("Rat", "AsFraction"),
        Ty::Known(Head::Bool, _) => ("Bool", "Truth"),
        Ty::Known(Head::Ordering, _) => ("Ordering", "AsOrdering"),
        Ty::Known(Head::List | Head::Iterator, _) => ("List", "AsList"),
        Ty::Known(Head::Option, _) => ("Maybe", ""),
        Ty::Known(Head::Colour(_), _) => ("Colour", ""),
        Ty::Known(Head::Cube, parts) if matches!(parts[0], Ty::Known(Head::Colour(_), _)) => {
            ("AnyCube", "")
        }
        Ty::Known(Head::Data(_), _) => ("Comparable", ""),
        _ => return (quote!(::tyalg::__private::Term), None),
    };
    let kind = format_ident!("{kind}");
    (quote!(::tyalg::types::#kind), (!cast.is_empty()).then(|| format_ident!("{cast}")))
}

fn parameter_name(input: &syn::FnArg) -> Option<&Ident> {
    let syn::FnArg::Typed(typed) = input else { return None };
    let pattern =
        if let syn::Pat::Reference(reference) = &*typed.pat { &reference.pat } else { &typed.pat };
    if let syn::Pat::Ident(name) = &**pattern { Some(&name.ident) } else { None }
}

/// The function's own names for its parameters, where they can serve.
fn parameter_names(function: &Function, reserved: &[&Ident]) -> Vec<Ident> {
    let mut names = Vec::new();
    for (k, input) in function.signature.inputs.iter().enumerate() {
        let own = parameter_name(input)
            .and_then(camel)
            .filter(|name| !names.contains(name) && !reserved.contains(&name) && name != "Output");
        names.push(own.unwrap_or_else(|| format_ident!("Argument{k}")));
    }
    names
}

/// Whether the function may compare or combine values of the type parameter, so that they must
/// be of one kind.
fn is_compared(function: &Function, generic: &syn::TypeParam) -> bool {
    let words = crate::parse::words(quote::quote!(#generic))
        .into_iter()
        .chain(crate::parse::words(&function.signature.generics.where_clause));
    words.into_iter().any(|word| {
        [
            "Eq",
            "PartialEq",
            "Ord",
            "PartialOrd",
            "Add",
            "Sub",
            "Mul",
            "Ring",
            "Rng",
            "AbelianGroup",
            "Field",
            "CommutativeRing",
        ]
        .contains(&&*word)
    })
}

/// The list of the values of a type parameter in an argument that is one, or a list of them.
fn occurrences(ty: &Ty, generic: &Ident, argument: &Ident) -> Option<TokenStream> {
    let is_it = |ty: &Ty| matches!(ty, Ty::Known(Head::Generic(name), _) if generic == name);
    match ty {
        Ty::Known(Head::List | Head::Option, item) if is_it(&item[0]) => Some(quote!(#argument)),
        _ => is_it(ty).then(|| quote!(__::HCons<#argument, __::HNil>)),
    }
}

/// The written type, owned and with nothing generic, to check an argument against.
fn native(function: &Function, written: &Type) -> Type {
    struct Owning<'a>(&'a syn::Generics);
    impl VisitMut for Owning<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            visit_mut::visit_type_mut(self, ty);
            let is_generic = |length: &syn::Expr| {
                self.0
                    .const_params()
                    .any(|p| crate::parse::words(length).contains(&p.ident.to_string()))
            };
            *ty = match &*ty {
                Type::Reference(reference) => (*reference.elem).clone(),
                Type::Slice(syn::TypeSlice { elem, .. }) => parse_quote!(__::Vec<#elem>),
                Type::Array(syn::TypeArray { elem, len, .. }) if is_generic(len) => {
                    parse_quote!(__::Vec<#elem>)
                }
                Type::Path(path) if self.0.type_params().any(|p| path.path.is_ident(&p.ident)) => {
                    parse_quote!(__::Anything)
                }
                Type::ImplTrait(_) => parse_quote!(__::Vec<__::Anything>),
                _ => return,
            };
        }
    }
    let mut ty = written.clone();
    Owning(&function.signature.generics).visit_type_mut(&mut ty);
    ty
}

/// What a value of the type is, and how to write one.
fn describe(program: &Program, ty: &Ty) -> (String, String) {
    let Ty::Known(head, parts) = ty else { return ("a value".into(), String::new()) };
    let inner = Vec::from_iter(parts.iter().map(|part| describe(program, part)));
    let example = |k: usize| inner[k].1.trim_start_matches("write one as `").trim_end_matches('`');
    let (noun, example) = match head {
        _ if head.is_unsigned() => ("a natural number".into(), "nat!(3)".into()),
        Head::Word(_) | Head::Integer => ("an integer".into(), "int!(-3)".into()),
        Head::Rational => ("a fraction".into(), "ratio!(3/4)".into()),
        Head::Bool => ("`True` or `False`".into(), "True".into()),
        Head::Ordering => ("an ordering".into(), "Less".into()),
        Head::List | Head::Iterator => {
            (format!("a list with each item {}", inner[0].0), format!("list![{}, …]", example(0)))
        }
        Head::Option => {
            (format!("`Nothing`, or `Just` {}", inner[0].0), format!("Just<{}>", example(0)))
        }
        Head::Tuple | Head::Range => (
            format!(
                "a tuple of {}",
                Vec::from_iter(inner.iter().map(|part| &*part.0)).join(" and ")
            ),
            format!("({})", Vec::from_iter((0..inner.len()).map(example)).join(", ")),
        ),
        Head::Colour(_) => ("a colour of its palette".into(), "R".into()),
        Head::Cube => ("a cube".into(), "Cube<B, G, W, G, B, R>".into()),
        Head::Data(id) => {
            let data = &program.data[*id];
            let first = data.variants.first().map(|variant| {
                format!("{}{}", variant.name, if variant.fields.is_empty() { "" } else { "<…>" })
            });
            (
                format!("a `{}`", data.name),
                format!(
                    "{}::{}",
                    syn::ext::IdentExt::unraw(&data.module()),
                    first.unwrap_or_default()
                ),
            )
        }
        _ => ("a value in types".into(), "nat!(3)".into()),
    };
    (noun, format!("write one as `{example}`"))
}
