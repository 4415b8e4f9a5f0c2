//! What generic code knows of a result, given the function's bound.

use super::Edge;
use crate::ty::{Head, Ty};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// The trait that a result is known to have.
#[derive(Clone, Copy)]
pub enum Kind {
    Natural,
    Integer,
    Fraction,
    Bool,
    Ordering,
    List,
    Option,
    Colour,
    Cube,
    Comparable,
    /// Nothing but that it is a term.
    Term,
    /// These hold values of a type parameter, which may be any types, and have been packed as terms.
    PackedList,
    PackedOption,
    Packed,
}

impl Kind {
    pub fn of(result: &Ty, is_packed: bool) -> Self {
        let Ty::Known(head, parts) = result else { return Self::Term };
        match head {
            _ if is_packed && head.is_list() => Self::PackedList,
            Head::Option if is_packed => Self::PackedOption,
            _ if is_packed => Self::Packed,
            _ if head.is_unsigned() => Self::Natural,
            Head::Word(_) | Head::Integer => Self::Integer,
            Head::Rational => Self::Fraction,
            Head::Bool => Self::Bool,
            Head::Ordering => Self::Ordering,
            _ if head.is_list() => Self::List,
            Head::Option => Self::Option,
            Head::Colour(_) => Self::Colour,
            Head::Cube if matches!(parts[0], Ty::Known(Head::Colour(_), _)) => Self::Cube,
            Head::Data(_) | Head::Char => Self::Comparable,
            _ => Self::Term,
        }
    }

    /// The trait, by its path within the library.
    pub fn path(self) -> TokenStream {
        match self {
            Self::Natural => quote!(types::Nat),
            Self::Integer => quote!(types::Int),
            Self::Fraction => quote!(types::Rat),
            Self::Bool => quote!(types::Bool),
            Self::Ordering => quote!(types::Ordering),
            Self::List | Self::PackedList => quote!(types::List),
            Self::Option | Self::PackedOption => quote!(types::Maybe),
            Self::Colour => quote!(types::Colour),
            Self::Cube => quote!(types::AnyCube),
            Self::Comparable => quote!(types::Comparable),
            Self::Term => quote!(__private::Term),
            Self::Packed => quote!(__private::promote::Itself),
        }
    }

    /// Whether the trait is one that users are shown.
    pub fn is_public(self) -> bool {
        !matches!(self, Self::Term | Self::Packed)
    }

    /// The result, through any view that has this kind by itself.
    pub fn cast(self, result: TokenStream) -> TokenStream {
        let view = match self {
            Self::Natural => quote!(Magnitude),
            Self::Integer => quote!(AsInteger),
            Self::Fraction => quote!(AsFraction),
            Self::Bool => quote!(Truth),
            Self::Ordering => quote!(AsOrdering),
            Self::List => quote!(AsList),
            Self::PackedList => quote!(UnpackedList),
            Self::PackedOption | Self::Packed => quote!(Unpacked),
            Self::Option | Self::Colour | Self::Cube | Self::Comparable | Self::Term => {
                return result;
            }
        };
        quote!(__::#view<#result>)
    }

    /// The ring whose elements have this kind, by its path within the library.
    pub fn ring(self) -> Option<TokenStream> {
        match self {
            Self::Natural => Some(quote!(types::Naturals)),
            Self::Integer => Some(quote!(types::Integers)),
            Self::Fraction => Some(quote!(types::Rationals)),
            _ => None,
        }
    }
}

impl Edge<'_> {
    pub(super) fn kind_path(&self) -> TokenStream {
        let (library, path) = (self.library, self.kind.path());
        quote!(#library::#path)
    }

    /// The supertraits of the bound, which are what it makes known.
    pub(super) fn known(&self, shown: &[Ident]) -> TokenStream {
        let (Self { computes, passed, library, .. }, kind) = (self, self.kind_path());
        let (own, rest) =
            (quote!(#library::__private::promote), shown.get(1..).unwrap_or_default());
        if let Some(ring) = &self.ring {
            return quote!(#computes<#(#rest,)* __Ring = #ring>);
        } else if shown.is_empty() || !self.is_todays {
            return quote!(#computes<#(#rest,)* Output: #kind>);
        }
        let asker = rest
            .iter()
            .fold(quote!(#own::Awaiting<Self>), |then, it| quote!(#own::Awaiting<#it, #then>));
        let result = quote!(#own::Later<#asker, #passed, (Self #(, #rest)*)>);
        quote! {
            #computes<#(#rest),*>
                + #own::Beside<#result, __Other = #result> + #own::Beside<#result, __Other: #kind>
        }
    }
}
