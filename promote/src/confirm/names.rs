//! Witnesses for the names of types, functions, constructors and macros.

use super::{Writer, at};
use crate::parse::scope::ScopeId;
use crate::tree::{Constructor, Limit};
use crate::ty::{Head, Palette, Ty, Word};
use crate::{last, spelling};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use std::cmp::Ordering;
use std::rc::Rc;
use syn::{Path, PathArguments};

/// A path as it is written, and what it was taken for.
pub enum Witness {
    /// The standard type of this name, with so many arguments.
    Type(Path, String, usize),
    /// The type that this path names outside all functions.
    Palette(Path, Rc<Path>),
    /// The function at this path among the standard items.
    Function(Path, TokenStream),
    Constructor(Path, Constructor),
    /// The colour of `Classic` with this name.
    Colour(Path, Ident),
    Limit(Path, Word, Limit),
    /// A variant of one of the program's enums.
    Variant(Path, usize, usize),
    /// The standard macro of its name.
    Macro(Path),
    /// What the name means outside the blocks that have a glob.
    Unhidden(Ident),
    /// The type has no method of its own by this name, which would hide that of this family's trait.
    Uninherited(Ty, Ident, Ident),
}

impl Witness {
    pub fn same_type(path: &Path, name: &str, count: usize) -> Self {
        Self::Type(path.clone(), name.into(), count)
    }

    /// Two witnesses of one scope with the same key say the same.
    pub fn key(&self) -> String {
        let (kind, path) = match self {
            Self::Unhidden(name) => return format!("unhidden {name}"),
            Self::Uninherited(ty, _, method) => return format!("{ty:?}::{method}"),
            Self::Type(path, ..) | Self::Palette(path, _) => ("type", path),
            Self::Function(path, _) | Self::Constructor(path, _) | Self::Colour(path, _) => {
                ("value", path)
            }
            Self::Limit(path, ..) | Self::Variant(path, ..) => ("value", path),
            Self::Macro(path) => ("macro", path),
        };
        format!("{kind} {}", plain(path).to_token_stream())
    }
}

impl Writer<'_> {
    /// The statements that confirm the names of one scope.
    pub(super) fn names(&mut self, scope: ScopeId) -> TokenStream {
        let names = self.assumed.names.iter().enumerate().filter(|(_, found)| found.0 == scope);
        names.map(|(k, (_, witness))| self.witness(k, witness)).collect()
    }

    /// Each palette that is named inside a function, as it is named outside.
    pub(super) fn palettes(&self) -> TokenStream {
        let alias = |(k, (_, witness)): (usize, &(_, Witness))| match witness {
            Witness::Palette(_, real) => {
                let name = format_ident!("__Palette{k}");
                quote!(type #name = #real;)
            }
            _ => TokenStream::new(),
        };
        self.assumed.names.iter().enumerate().map(alias).collect()
    }

    fn witness(&mut self, k: usize, witness: &Witness) -> TokenStream {
        match witness {
            Witness::Type(path, name, count) => {
                let name = format_ident!("{name}");
                let standard = with_arguments(&syn::parse_quote!(__::standard::#name), *count);
                self.same_type(path, standard, with_arguments(path, *count))
            }
            Witness::Palette(path, _) => self.same_type(path, format_ident!("__Palette{k}"), path),
            Witness::Function(path, standard) => {
                self.same_value(path, quote!(__::standard::#standard))
            }
            Witness::Constructor(path, constructor) => self.constructor(path, *constructor),
            Witness::Colour(path, name) => {
                self.same_constant(path, &quote!(__::standard::Classic::#name))
            }
            Witness::Limit(path, word, limit) => {
                let name = ["MIN", "MAX", "BITS"][*limit as usize];
                let [word, name] = [&*word.to_string(), name].map(|name| format_ident!("{name}"));
                self.same_constant(path, &quote!(<__::standard::#word>::#name))
            }
            Witness::Variant(path, id, k) => {
                let data = &self.program.data[*id];
                let (name, variant) = (&data.name, &data.variants[*k].name);
                same_item(path, &quote!(super::#name::#variant), "the_modules_own")
            }
            Witness::Macro(path) => self.same_macro(path),
            Witness::Unhidden(name) => quote!({ use #name as _; }),
            Witness::Uninherited(ty, family, method) => self.uninherited(ty, family, method),
        }
    }

    fn same_type(
        &mut self,
        path: &Path,
        standard: impl ToTokens,
        written: impl ToTokens,
    ) -> TokenStream {
        let span = last(path).ident.span();
        let [standard, written] = [standard.into_token_stream(), written.into_token_stream()]
            .map(|ty| quote_spanned!(at(span)=> __::named::<#ty>()));
        self.rules.same(&not_standard(path), standard, written, span)
    }

    /// Each function has a type of its own.
    fn same_value(&mut self, path: &Path, standard: TokenStream) -> TokenStream {
        let span = last(path).ident.span();
        self.rules.same(&not_standard(path), located(standard, span), plain(path), span)
    }

    fn same_constant(&mut self, path: &Path, standard: &TokenStream) -> TokenStream {
        let span = last(path).ident.span();
        let of_type = self.same_value(path, standard.clone());
        let [yes, answer] = [quote!(true), quote!({ #path as i128 == #standard as i128 })]
            .map(|truth| quote_spanned!(at(span)=> __::Holds::<#truth>));
        TokenStream::from_iter([of_type, self.rules.same(&not_standard(path), yes, answer, span)])
    }

    fn constructor(&mut self, path: &Path, constructor: Constructor) -> TokenStream {
        let ordering = |name: TokenStream| quote!(__::standard::Ordering::#name);
        match constructor {
            Constructor::Ordering(Ordering::Less) => {
                self.same_constant(path, &ordering(quote!(Less)))
            }
            Constructor::Ordering(Ordering::Equal) => {
                self.same_constant(path, &ordering(quote!(Equal)))
            }
            Constructor::Ordering(_) => self.same_constant(path, &ordering(quote!(Greater))),
            Constructor::Cube => self.same_value(path, quote!(__::standard::Cube::<__::Clear>)),
            Constructor::Some => self.same_value(path, quote!(__::standard::Some::<__::Clear>)),
            _ => self.same_value(path, quote!(__::standard::None::<__::Clear>)),
        }
    }

    /// A `macro_rules!` is found before any import, and so before the decoy. Whether `panic` is that
    /// of `std` or of `core` cannot be told, so it is asked only to give no value.
    fn same_macro(&mut self, path: &Path) -> TokenStream {
        let (name, message) = (&last(path).ident, not_standard_macro(path));
        let error = quote_spanned!(at(name.span())=> ::core::compile_error!(#message));
        let arguments = match &*spelling(name) {
            "matches" => quote!(#error, _),
            name if name.ends_with("_eq") || name.ends_with("_ne") => quote!(#error, ()),
            _ => error,
        };
        let decoy =
            path.get_ident().map(|name| quote!({ use __::decoy as #name; #name!(#arguments); }));
        let item = match name == "panic" {
            true => quote!(let _ = || -> __::Never { #path!("") };),
            false => same_item(path, &self.standard(name), "the_standard_macro"),
        };
        quote!(#decoy #item)
    }

    /// The path of a standard item, from a module inside the program's.
    pub(super) fn standard(&self, name: &Ident) -> TokenStream {
        let library = crate::options::from_inside(self.program.options.library.clone());
        quote!(#library::__private::promote::standard::#name)
    }

    fn uninherited(&mut self, ty: &Ty, family: &Ident, method: &Ident) -> TokenStream {
        let of_trait = |ty: &TokenStream| match (&*family.to_string(), &*spelling(method)) {
            ("AsRef", _) => quote!(::core::convert::AsRef<()>),
            (_, "into") => quote!(::core::convert::Into<#ty>),
            (_, "from") => quote!(::core::convert::From<#ty>),
            _ => quote!(__::standard::#family),
        };
        let message = format!(
            "cannot promote `{method}`: the type has its own method of that name, which is \
             skipped or defined elsewhere; define it in a plain `impl` of the promoted module"
        );
        let each = |(generics, ty): (syn::Generics, TokenStream)| {
            let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
            let of_trait = of_trait(&ty);
            let standard = quote_spanned!(at(method.span())=> <#ty as #of_trait>::#method);
            let same = self.rules.same(&message, standard, quote!(<#ty>::#method), method.span());
            let (parameters, _, _) = generics.split_for_impl();
            quote!({
                use __::standard::ToOwned as _;
                async fn __own #parameters () where #(#predicates,)* for<'__a> #ty: #of_trait { #same }
            })
        };
        spellings(self.program, ty).into_iter().map(each).collect()
    }
}

/// A type of the user's with its own parameters, and also as it is if its arguments are primitives.
fn spellings(program: &crate::parse::Program, ty: &Ty) -> Vec<(syn::Generics, TokenStream)> {
    let primitive = |ty: &Ty| match ty {
        Ty::Known(head @ (Head::Word(_) | Head::Bool), _) => Some(primitive(head)),
        _ => None,
    };
    match ty {
        Ty::Known(Head::Colour(Palette::Named(path)), _) => {
            vec![(Default::default(), quote!(#path))]
        }
        Ty::Known(Head::Data(id), parts) => {
            let (data, parts) = (&program.data[*id], parts.iter().map(primitive));
            let (name, parameters) = (&data.name, data.parameters());
            let exact = parts.collect::<Option<Vec<_>>>().filter(|parts| !parts.is_empty());
            let exact = exact.map(|parts| (Default::default(), quote!(#name<#(#parts),*>)));
            [(data.generics.clone(), quote!(#name<#(#parameters),*>))]
                .into_iter()
                .chain(exact)
                .collect()
        }
        _ => Vec::new(),
    }
}

/// The type of a word or of `bool`.
pub fn primitive(head: &Head) -> TokenStream {
    let name = if let Head::Word(word) = head { word.to_string() } else { "bool".into() };
    let name = format_ident!("{name}");
    quote!(__::standard::#name)
}

/// For what has no type to compare. An import may not go past a glob to another item of its name,
/// unless the two are the same. The compiler's error for that quotes the name, so it is the message.
pub fn same_item(written: &Path, expected: &TokenStream, what: &str) -> TokenStream {
    let (own, written) = (&last(written).ident, plain(written));
    let name = format!("cannot_promote__{}__which_is_not_{what}", spelling(own));
    let name = Ident::new(&name, at(own.span()));
    quote!({
        use #written as #name;
        {
            mod __expected { pub(super) use #expected as #name; }
            use __expected::*;
            use #name as _;
        }
    })
}

/// The path without the arguments of its last name.
fn plain(path: &Path) -> Path {
    let mut path = path.clone();
    path.segments.last_mut().into_iter().for_each(|last| last.arguments = PathArguments::None);
    path
}

/// The type with so many arguments that have every common trait.
pub fn with_arguments(path: &Path, count: usize) -> TokenStream {
    let (path, arguments) = (plain(path), vec![quote!(&'static ()); count]);
    if count == 0 { quote!(#path) } else { quote!(#path<#(#arguments),*>) }
}

/// The tokens, with their errors shown at the user's.
fn located(tokens: TokenStream, span: Span) -> TokenStream {
    let each = |mut tree: proc_macro2::TokenTree| {
        tree.set_span(at(span));
        tree
    };
    tokens.into_iter().map(each).collect()
}

pub fn defined_elsewhere(name: &str) -> String {
    let is_constant = name.len() > 1 && !name.contains(char::is_lowercase);
    let advice = if is_constant { ", where it must be a `const`, and no `static`" } else { "" };
    format!(
        "cannot promote `{name}`, which is defined elsewhere: \
         put it and this function in one `#[promote]` module{advice}"
    )
}

fn not_standard(path: &Path) -> String {
    format!(
        "cannot promote `{}`, which is not the standard one of that name: \
         if it is yours, put it and this function in one `#[promote]` module",
        last(path).ident
    )
}

fn not_standard_macro(path: &Path) -> String {
    let name = &last(path).ident;
    format!("cannot promote `{name}!`, which is not the standard macro: write out what it means")
}
