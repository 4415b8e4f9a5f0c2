//! Witnesses for the names of types, functions, constructors and macros.

use super::{Writer, at};
use crate::parse::Data;
use crate::parse::scope::ScopeId;
use crate::tree::{Constructor, Limit};
use crate::ty::{Head, Word};
use crate::{last, spelling};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use std::cmp::Ordering;
use std::rc::Rc;
use syn::{Path, PathArguments};

/// A path as it is written, and what it was taken for.
pub enum Witness {
    /// The standard type of this name. Each of the two is given so many arguments.
    Type(Path, String, [usize; 2]),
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
    /// The standard trait of this name.
    Trait(Path, String),
    /// There is no impl like this one of the program's for a reference or a box.
    OnlyImpl(usize),
    /// The type of this impl has no function of its own by this name.
    NoOwnFunction(usize, Ident),
    /// The standard macro of its name.
    Macro(Path),
    /// What the name means outside the blocks that have a glob.
    Unhidden(Ident),
    /// The same of a function of the module, for which there is a better message.
    OwnFunction(Ident, usize),
}

impl Witness {
    /// Two witnesses of one scope with the same key say the same.
    pub fn key(&self) -> String {
        let (kind, path) = match self {
            Self::Unhidden(name) | Self::OwnFunction(name, _) => return format!("unhidden {name}"),
            Self::OnlyImpl(k) => return format!("only {k}"),
            Self::NoOwnFunction(k, name) => return format!("own {k} {name}"),
            Self::Type(path, ..) | Self::Palette(path, _) | Self::Trait(path, _) => ("type", path),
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
        let codes = self.codes(scope);
        names.map(|(k, (_, witness))| self.witness(k, witness)).chain([codes]).collect()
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
            Witness::Type(path, name, [written, count]) => {
                let name = format_ident!("{name}");
                let standard = with_arguments(&syn::parse_quote!(__::standard::#name), *count);
                self.same_type(path, standard, with_arguments(path, *written))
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
            Witness::Variant(path, id, k) => self.variant(path, &self.program.data[*id], *k),
            Witness::Macro(path) => self.same_macro(path),
            Witness::Trait(path, name) => {
                same_item(path, &self.standard(&format_ident!("{name}")), "the_standard_trait")
            }
            Witness::OnlyImpl(k) => self.only_impl(&self.program.impls[*k]),
            Witness::NoOwnFunction(k, name) => self.no_own_function(&self.program.impls[*k], name),
            Witness::Unhidden(name) => quote!({ use #name as _; }),
            Witness::OwnFunction(name, id) => {
                let own = &self.program.functions[*id].signature.ident;
                self.rules.same(
                    &defined_elsewhere(&spelling(name)),
                    quote!(self::#own),
                    name,
                    name.span(),
                )
            }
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
            Constructor::Reverse => {
                self.same_value(path, quote!(__::standard::Reverse::<__::Clear>))
            }
            Constructor::Ok => {
                self.same_value(path, quote!(__::standard::Ok::<__::Clear, __::Clear>))
            }
            Constructor::Err => {
                self.same_value(path, quote!(__::standard::Err::<__::Clear, __::Clear>))
            }
            Constructor::Some => self.same_value(path, quote!(__::standard::Some::<__::Clear>)),
            _ => self.same_value(path, quote!(__::standard::None::<__::Clear>)),
        }
    }

    /// It is of the right enum, and with the other variants it makes a `match` complete.
    fn variant(&mut self, path: &Path, data: &Data, k: usize) -> TokenStream {
        let (written, own, name) = (plain(path), &last(path).ident, &data.name);
        let pattern = match data.variants[k].fields {
            syn::Fields::Named(_) => quote!(#written { .. }),
            syn::Fields::Unnamed(_) => quote!(#written(..)),
            syn::Fields::Unit => quote!(#written),
        };
        let others = data.variants.iter().enumerate().filter(|found| found.0 != k);
        let (others, parameters) = (others.map(|(_, other)| &other.name), data.parameters());
        let (generics, _, clause) = data.generics.split_for_impl();
        let expected = quote!(__::any::<self::#name<#(#parameters),*>>());
        let same = self.rules.same(
            &defined_elsewhere(&spelling(own)),
            expected,
            quote!(__value),
            own.span(),
        );
        let body = crate::lints::unreached(quote! {
            let __value = __::any();
            if let #pattern = __value { loop {} }
            #same
            match __value { #pattern => {} #(self::#name::#others { .. } => {})* }
        });
        quote!({ fn __variant #generics () #clause { #body } })
    }

    /// A `macro_rules!` is found before any import, and so before the decoy. Whether `panic` is
    /// that of `std` or of `core` cannot be told, so it is asked only to give no value.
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
        let library = self.library();
        quote!(#library::standard::#name)
    }

    /// The path of what the generated code rests on, from such a module.
    pub(super) fn library(&self) -> TokenStream {
        let library = crate::options::from_inside(self.program.options.library.clone());
        quote!(#library::__private::promote)
    }
}

/// The type of a word or of `bool`.
pub fn primitive(head: &Head) -> TokenStream {
    let name = if let Head::Word(word) = head { word.to_string() } else { "bool".into() };
    let name = format_ident!("{name}");
    quote!(__::standard::#name)
}

/// For what has no type to compare. An import may not go past a glob to another item of its name,
/// unless the two are the same. The compiler's error for that quotes the name, so it is the
/// message.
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

/// The path without its arguments.
fn plain(path: &Path) -> Path {
    let mut path = path.clone();
    path.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);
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
