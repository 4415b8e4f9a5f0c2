//! To be used only as a type is not to be dead code. So whatever has a type is also named in an impl
//! of the library's `Uses`, which the compiler takes to be alive.

use crate::lints::unreached;
use crate::parse::{Data, Function, Parameter, Program, attributes, parameters, written_type};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericParam, Generics, Type, parse_quote};

pub fn write(program: &Program) -> TokenStream {
    let functions = program.functions.iter().filter(|it| it.alias.is_some()).filter_map(function);
    let data = program.data.iter().filter(|it| !it.is_expected_unused).map(data);
    let all = functions.chain(data).filter(|_| !program.is_expected_unused);
    let (plain, generic): (Vec<_>, Vec<_>) =
        all.partition(|(generics, _)| generics.params.is_empty());
    let plain = (Generics::default(), plain.into_iter().map(|(_, mention)| mention).collect());
    [plain].into_iter().chain(generic).enumerate().map(uses).collect()
}

/// A statement that names an item, with the parameters that it needs.
type Mention = (Generics, TokenStream);

fn uses((k, (mut generics, mention)): (usize, Mention)) -> TokenStream {
    // A function may assume that what it borrows lives long enough. An impl must say so.
    let lifetimes = Vec::from_iter(generics.lifetimes().map(|it| it.lifetime.clone()));
    for parameter in generics.lifetimes_mut() {
        parameter.bounds.extend(lifetimes.iter().cloned());
    }
    for parameter in generics.type_params_mut() {
        parameter.bounds.extend(lifetimes.iter().cloned().map(syn::TypeParamBound::from));
    }
    let (name, all) = (format_ident!("__Use{k}"), parameters(&generics));
    let declared = all.iter().map(|&Parameter { name, ty }| match ty {
        Some(ty) => quote!(const #name: #ty),
        None => quote!(#name: ?::core::marker::Sized),
    });
    let (arguments, types) =
        (all.iter().map(Parameter::argument), generics.type_params().map(|it| &it.ident));
    let ((parameters, _, clause), mention) = (generics.split_for_impl(), unreached(mention));
    quote! {
        struct #name<#(#declared),*>(#(*const #types),*);
        #[doc(hidden)]
        impl #parameters __::Uses<#name<#(#arguments),*>> for () #clause {
            fn uses() { #mention }
        }
    }
}

/// There is none for a test, nor where the user expects the function to be unused. One that is
/// deprecated is named under an `allow`, and so only if it cannot be another crate's to use.
fn function(function: &Function) -> Option<Mention> {
    let has = |name| attributes::has(&function.attributes, name);
    let is_public = matches!(function.alias.as_ref()?.visibility, syn::Visibility::Public(_));
    if has("test")
        || has("deprecated") && is_public
        || attributes::expects_unused(&function.attributes)
    {
        return None;
    }
    let allow = has("deprecated").then(|| quote!(#[allow(deprecated)]));
    let signature = function.written();
    let (name, mut named) = (&signature.ident, Named(signature.generics.clone()));
    let given = parameters(&signature.generics).into_iter().map(|it| it.argument());
    let mut inputs = Vec::from_iter(signature.inputs.iter().map(|it| written_type(it).clone()));
    inputs.iter_mut().for_each(|input| named.visit_type_mut(input));
    let (conditions, path) =
        (attributes::conditions(&function.attributes), quote!(#name::<#(#given),*>));
    // Only a call can say what an `impl Trait` is.
    let mention = match function.is_constant {
        true => quote!(let _ = &#name;),
        false if named.0.params.len() == signature.generics.params.len() => quote!(let _ = #path;),
        false => quote!(let _ = || #path(#(__::any::<#inputs>()),*);),
    };
    Some((named.0, quote!(#[cfg(all(#(#conditions),*))] #allow #mention)))
}

/// It reads each field. The impls of `Native` build each variant.
fn data(data: &Data) -> Mention {
    let (name, parameters) = (&data.name, parameters(&data.generics));
    let parameters = parameters.iter().map(Parameter::argument);
    let arms = data.variants.iter().map(|variant| {
        let (case, members) = (&variant.name, variant.fields.members());
        let path = if data.is_enum { quote!(#name::#case) } else { quote!(#name) };
        let fields = (0..variant.fields.len()).map(|k| format_ident!("__field{k}"));
        quote!(#path { #(#members: #fields),* } => {})
    });
    let read = unreached(quote!(match *__value { #(#arms)* }));
    (data.generics.clone(), quote!(let _ = |__value: &#name<#(#parameters),*>| #read;))
}

/// Makes each `impl Trait` one more of these parameters.
struct Named(Generics);

impl VisitMut for Named {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if let Type::ImplTrait(syn::TypeImplTrait { bounds, .. }) = ty {
            let name = format_ident!("__Impl{}", self.0.params.len());
            self.0.params.push(GenericParam::Type(parse_quote!(#name: #bounds)));
            *ty = parse_quote!(#name);
        }
    }
}
