//! A function's result as a value of its own return type, and as a constant where that can be one.

use super::argument::owned_but;
use crate::confirm::Needs;
use crate::parse::{Data, Function, Program, words, written_type};
use crate::spelling;
use crate::ty::{Head, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Type, parse_quote};

/// The Rust type of what a function's type stands for. `given` is as in `edge`.
pub fn rust_type(program: &Program, function: &Function, given: &[usize]) -> Option<Type> {
    let result = match &function.signature.output {
        syn::ReturnType::Type(_, ty) => (**ty).clone(),
        syn::ReturnType::Default => parse_quote!(()),
    };
    let changed =
        |k: usize| written_type(&function.signature.inputs[function.outputs()[k]]).clone();
    let mut parts = given.iter().map(|k| k.checked_sub(1).map_or(result.clone(), changed));
    let whole = if given.len() == 1 { parts.next_back()? } else { parse_quote!((#(#parts),*)) };
    let whole = owned_but(&whole, function, true);
    let (words, generics) = (words(&whole), crate::parse::parameters(&function.signature.generics));
    let borrowing = program.aliases.iter().filter(|it| it.0.generics.lifetimes().count() > 0);
    let mut obstacles = generics.iter().map(|it| it.name).chain(borrowing.map(|it| &it.0.ident));
    let is_never = whole.to_token_stream().to_string().contains('!');
    (!is_never
        && !obstacles.any(|name| words.contains(&spelling(name)))
        && !words.contains(&"Anything".into()))
    .then_some(whole)
}

/// Whether the library, and the impls of `decode`, can read every value of the type.
pub fn is_readable(program: &Program, needs: &Needs, ty: &Ty) -> bool {
    let heads = needs.heads_within(ty.clone());
    let has_generic = heads.iter().any(|it| matches!(it, Head::Generic(_)));
    heads.iter().all(|head| match head {
        Head::Function | Head::Cube | Head::Range => !has_generic && *head != Head::Function,
        Head::Set { .. } | Head::Map { .. } => !has_generic,
        Head::Data(id) => {
            program.data[*id].variants.iter().all(|it| !words(&it.fields).contains(&"mut".into()))
        }
        _ => true,
    })
}

/// The impl that reads an enum or a struct from its datum.
pub fn decode(program: &Program, needs: &Needs, id: usize) -> TokenStream {
    let (data, whole) = (&program.data[id], Ty::from(Head::Data(id)));
    if !is_readable(program, needs, &whole) {
        return TokenStream::new();
    }
    let palette = |head| {
        if let Head::Colour(palette) = head { Some(super::shared::path(&palette)) } else { None }
    };
    let (palettes, name) = (needs.heads_within(whole).into_iter().filter_map(palette), &data.name);
    let (parameters, arguments, clause) = data.generics.split_for_impl();
    let (own, clauses) = (
        data.generics.type_params().map(|it| &it.ident),
        clause.iter().flat_map(|it| &it.predicates),
    );
    let value =
        variants(data, &quote!(__datum), &mut |_, _, part| quote!(__::Decode::decode(#part)));
    quote! {
        #[doc(hidden)]
        impl #parameters __::Decode for #name #arguments
        where
            #(#own: __::Decode,)* #(for<'__a> #palettes: __::Decode,)* #(#clauses),*
        {
            fn decode(__datum: __::Datum) -> Self { #value }
        }
    }
}

/// The choice among the variants, with `field` of each variant's position, field and datum.
fn variants(
    data: &Data,
    datum: &TokenStream,
    field: &mut dyn FnMut(usize, usize, TokenStream) -> TokenStream,
) -> TokenStream {
    let (name, mut arms) = (&data.name, Vec::new());
    for (j, variant) in data.variants.iter().enumerate().rev() {
        let (case, tag, members) = (&variant.name, variant.discriminant, variant.fields.members());
        let path = if data.is_enum { quote!(#name::#case) } else { quote!(#name) };
        let pattern = if j == 0 { quote!(_) } else { quote!(__::standard::Some(#tag)) };
        let fields = Vec::from_iter(
            (0..variant.fields.len()).map(|k| field(j, k, quote!(#datum.head().item(#k)))),
        );
        arms.push(quote!(#pattern => #path { #(#members: #fields),* },));
    }
    if arms.is_empty() { quote!(__::any()) } else { quote!(match #datum.magnitude { #(#arms)* }) }
}

/// The expression that reads a datum in a constant, if the type can be one's.
pub fn constant(program: &Program, needs: &Needs, written: &Type, ty: &Ty) -> Option<TokenStream> {
    // Only then is each list an array, and each value no pointer.
    let (mut texts, mut seen) = (vec![written.to_token_stream()], Vec::new());
    while let Some(text) = texts.pop() {
        (!text.to_string().contains('&')).then_some(())?;
        for word in words(text) {
            (!["Vec", "Box", "Rc"].contains(&&*word)).then_some(())?;
            let is_it = |name: &Ident| spelling(name) == word && !seen.contains(&word);
            texts.extend(
                program
                    .aliases
                    .iter()
                    .filter(|it| is_it(&it.0.ident))
                    .map(|it| it.0.ty.to_token_stream()),
            );
            let variants =
                program.data.iter().filter(|it| is_it(&it.name)).flat_map(|it| &it.variants);
            texts.extend(variants.map(|it| it.fields.to_token_stream()));
            seen.push(word);
        }
    }
    let is_renamed = |word: &String| program.scopes[0].renames(word);
    (!seen.iter().any(is_renamed)).then(|| read(program, needs, ty, &quote!(__datum)))?
}

fn read(program: &Program, needs: &Needs, ty: &Ty, datum: &TokenStream) -> Option<TokenStream> {
    let Ty::Known(head, parts) = ty else { return None };
    let part = |k: usize, datum: TokenStream| read(program, needs, &parts[k], &datum);
    let first = quote!(#datum.head());
    Some(match head {
        Head::Word(word) => {
            let word = format_ident!("{word}");
            quote!(__::words::#word(#datum))
        }
        Head::Bool => quote!(!#datum.is_zero),
        Head::Char => quote!(__::letter(#datum)),
        Head::Ordering => quote!(__::ordering(#datum)),
        Head::Tuple if parts.is_empty() => quote!({}),
        Head::Tuple => {
            let at = |k| {
                if (k, parts.len()) == (1, 2) {
                    quote!(#datum.tail())
                } else {
                    quote!(#datum.item(#k))
                }
            };
            let parts = (0..parts.len()).map(|k| part(k, at(k))).collect::<Option<Vec<_>>>()?;
            quote!((#(#parts,)*))
        }
        Head::Option => {
            let content = part(0, first)?;
            quote!(if #datum.is_zero { __::standard::None } else { __::standard::Some(#content) })
        }
        Head::Result => {
            let (content, error) = (part(0, first.clone())?, part(1, first)?);
            quote!(if #datum.is_zero { __::standard::Err(#error) } else { __::standard::Ok(#content) })
        }
        Head::List => {
            let (blank, item) =
                (part(0, quote!(__::Datum::BLANK))?, part(0, quote!(__rest.head()))?);
            quote!({
                let (mut __items, mut __rest, mut __k) = ([const { #blank }; _], #datum, 0);
                while !__rest.is_zero {
                    __items[__k] = #item;
                    (__rest, __k) = (__rest.tail(), __k + 1);
                }
                __items
            })
        }
        Head::Data(id) if parts.is_empty() && !program.data[*id].variants.is_empty() => {
            let (data, mut is_whole) = (&program.data[*id], true);
            let value = variants(data, datum, &mut |j, k, datum| {
                let before: usize = data.variants[..j].iter().map(|it| it.fields.len()).sum();
                let field = read(program, needs, &needs.fields[*id][before + k], &datum);
                is_whole &= field.is_some();
                field.unwrap_or_default()
            });
            is_whole.then_some(value)?
        }
        _ => return None,
    })
}
