//! What the user of a promoted function meets: its alias, its bound, and the checks of its
//! arguments and of its result.

use super::shared::{Shared, entry};
use super::value::Value;
use super::{Output, argument, returns};
use crate::confirm::Needs;
use crate::lints::unit_struct;
use crate::parse::{Alias, Function, Program, camel, words, written_type};
use crate::primitive::Primitive;
use crate::ty::{Head, Ty};
use crate::typing::{Signature, signature};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Result;

struct Edge<'a> {
    id: usize,
    function: &'a Function,
    alias: &'a Alias,
    library: &'a syn::Path,
    /// `CanName`, `ComputesName` and `NameFn`.
    bound: Ident,
    computes: Ident,
    passed: Ident,
    /// The kind that generic code knows the result to have.
    kind: TokenStream,
    /// The result's ring, if it is a number and there are arguments. See `bound.rs` in the library.
    ring: Option<TokenStream>,
    /// Whether the compiler has today's solver.
    is_todays: bool,
    /// The parameters of the impls. With no argument there is still one, so that they are lazy.
    parameters: Vec<Ident>,
    /// Whether the result may hold a list or a number that is not in the form that users know.
    is_rough: bool,
    /// Whether it may be too deep for the compiler to go through. The next solver cannot be asked, since
    /// the question costs it more depth than the value does.
    nests: bool,
    /// The first argument of the alias when none is given. It must be no value of that parameter.
    unapplied: TokenStream,
    /// The type parameters whose values may be any types at all.
    carried: Vec<String>,
    /// See [`given`].
    given: Vec<usize>,
    /// Whether the function may panic or loop. Generic code can use any other with no bound.
    needs_bound: bool,
}

pub fn write(shared: &mut Shared<'_>, needs: &Needs, id: usize, alias: &Alias) -> Result<Output> {
    let (program, name) = (shared.program, &alias.name);
    let (function, library) = (&program.functions[id], &program.options.library);
    let mut types = signature(program, function)?;
    let (callee, carried) =
        (super::callee::write(shared, needs, id, &types), argument::carried(needs, id, &types));
    let given = given(function, &types.result);
    let each = |&k: &usize| {
        k.checked_sub(1).map_or(&types.result, |k| &types.parameters[function.outputs()[k]])
    };
    types.result = match Vec::from_iter(given.iter().map(each).cloned()) {
        only if only.len() == 1 => only[0].clone(),
        several => Head::Tuple.of(several),
    };
    let is_packed = argument::packing(&types.result, &carried).is_some();
    let (kind, cast) = result_kind(&types.result, is_packed);
    let ring = ring_of(&kind).filter(|_| !types.parameters.is_empty());
    let edge = Edge {
        id,
        function,
        alias,
        library,
        bound: format_ident!("Can{name}"),
        computes: format_ident!("Computes{name}"),
        passed: format_ident!("{name}Fn"),
        ring: ring.as_ref().map(|it| quote!(#library::types::#it)),
        is_todays: shared.costs.is_todays(),
        kind: quote!(#library::#kind),
        parameters: (0..types.parameters.len().max(1)).map(|k| format_ident!("__A{k}")).collect(),
        is_rough: needs.holds_list(&types.result)
            || shared.calls.uses(id, Primitive::is_bitwise)
            || shared.calls.leaves(id),
        nests: needs.nests(&types.result) && shared.costs.is_todays(),
        given,
        unapplied: match types.parameters.first() {
            Some(Ty::Known(Head::Generic(name), _)) if carried.contains(name) => {
                quote!(#library::__private::promote::Missing)
            }
            _ if ring.is_some() => format_ident!("__Bare{name}").into_token_stream(),
            _ => format_ident!("{name}Fn").into_token_stream(),
        },
        carried,
        needs_bound: shared.calls.can_fail(id),
    };
    let computation = edge.computation(shared, needs, &types, cast);
    let private = [
        computation,
        edge.as_function(),
        edge.unchecked(shared),
        edge.returns(program, needs, &types.result),
    ];
    let mut output =
        Output { public: edge.declarations(), private: TokenStream::from_iter(private) };
    output.add(callee);
    Ok(output)
}

/// The alias of a public function that can be no type. Its use is the error.
pub fn refusal(function: &Function, Alias { name, visibility, .. }: &Alias) -> TokenStream {
    let (own, computes) = (&function.signature.ident, format_ident!("Computes{name}"));
    let message = format!(
        "`{own}` cannot be a type, since it depends on an impl or a constant that only a caller \
         chooses: promote a function that calls it"
    );
    let message = super::on_unimplemented(&message, "evaluated here");
    let parameters =
        Vec::from_iter((0..function.signature.inputs.len()).map(|k| format_ident!("A{k}")));
    quote! {
        #[doc(hidden)]
        #visibility type #name<#(#parameters),*> = <(#(#parameters,)*) as #computes>::Output;
        #[doc(hidden)] #message
        #visibility trait #computes { type Output; }
    }
}

/// Whether a parameter's type has a const parameter as an argument, which no rule can check.
pub fn has_open_constant(function: &Function) -> bool {
    let words = function
        .signature
        .inputs
        .iter()
        .flat_map(|it| words(argument::owned(written_type(it), function)));
    let words = Vec::from_iter(words);
    function.signature.generics.const_params().any(|it| words.contains(&crate::spelling(&it.ident)))
}

/// A function with `&mut` parameters computes a list: its result, and then their last values. Its
/// type is those values, and then the result unless that is `()`. These are their positions.
pub fn given(function: &Function, result: &Ty) -> Vec<usize> {
    let changed = function.outputs().len();
    (1..=changed).chain((changed == 0 || *result != Head::Tuple.into()).then_some(0)).collect()
}

impl Edge<'_> {
    fn count(&self) -> usize {
        self.function.signature.inputs.len()
    }

    fn declarations(&self) -> TokenStream {
        let Self { bound, computes, passed, library, .. } = self;
        let (Alias { name, visibility, .. }, own) = (self.alias, &self.function.signature.ident);
        let shown = parameter_names(self.function, &[bound, computes, passed]);
        let (subject, rest) = (shown.first(), shown.get(1..).unwrap_or_default());
        let unapplied = &self.unapplied;
        let first = subject.map(|subject| quote!(#subject = #unapplied,));
        let subject = subject.map_or(quote!(()), ToTokens::to_token_stream);
        let docs = format!(
            "`{own}` as a function to pass to `Map` or `Fold`. Its type without arguments is this."
        );
        let function = unit_struct(&quote!(#[doc = #docs] #visibility), passed);
        let (too_few, documented) = (self.too_few(&shown), self.documented(&shown));
        let missing = quote!(#library::__private::promote::Missing);
        let ([alias_docs, bound_docs], known) = (self.docs(), self.known(&shown));
        let bare = self.ring.as_ref().map(|_| format_ident!("__Bare{name}")).into_iter();
        let output = match self.ring {
            Some(_) => quote! {
                type __Ring: #library::types::Structure;
                type Output: #library::types::Element<Ring = Self::__Ring>;
            },
            None => quote!(
                type Output;
            ),
        };
        quote! {
            #alias_docs #[cfg(not(doc))]
            #visibility type #name<#first #(#rest = #missing),*> =
                <#subject as #computes<#(#rest),*>>::Output;
            #bound_docs #[cfg(not(doc))]
            #visibility trait #bound<#(#rest),*>: #known where Self: ::core::marker::Sized {}
            #documented
            #function
            #(#[doc(hidden)] #[non_exhaustive] #visibility struct #bare;)*
            #[doc(hidden)] #too_few
            #visibility trait #computes<#(#rest: ?::core::marker::Sized),*> { #output const __DATUM: #library::__private::Datum = #library::__private::Datum::BLANK; }
        }
    }

    /// The supertraits of the bound, which are what it makes known.
    fn known(&self, shown: &[Ident]) -> TokenStream {
        let Self { computes, passed, kind, library, .. } = self;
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

    /// Those of the alias, and those of the bound.
    fn docs(&self) -> [TokenStream; 2] {
        let (docs, own) = (&self.alias.docs, &self.function.signature.ident);
        let usual = format!("`{own}`, computed in types.");
        let bound =
            format!("Holds where the type for `{own}` is defined. Generic code needs no other.");
        let alias = if docs.is_empty() { quote!(#[doc = #usual]) } else { quote!(#(#docs)*) };
        [alias, quote!(#[doc = #bound])]
    }

    /// Rustdoc is shown an alias and a bound that name nothing hidden.
    fn documented(&self, shown: &[Ident]) -> TokenStream {
        let Self { bound, computes, passed, kind, library, .. } = self;
        let (Alias { name, visibility, .. }, [alias_docs, bound_docs]) = (self.alias, self.docs());
        let rest = shown.get(1..).unwrap_or_default();
        let subject = shown.first().map_or(quote!(()), ToTokens::to_token_stream);
        let (callee, call, arguments) = match shown {
            [] => (quote!(()), quote!(#computes), None),
            _ => (quote!(#passed), quote!(#library::types::Func), Some(quote!((#(#shown),*),))),
        };
        let kind = (!words(kind).contains(&"__private".into())).then_some(kind);
        quote! {
            #alias_docs #[cfg(doc)]
            #visibility type #name<#(#shown = #passed),*> =
                <#subject as #bound<#(#rest),*>>::Output;
            #bound_docs #[cfg(doc)]
            #visibility trait #bound<#(#rest),*> { #[doc = "The result."] type Output: #kind; }
            #[doc(hidden)] #[cfg(doc)]
            impl<#(#shown),*> #bound<#(#rest),*> for #subject
            where
                #callee: #call<#arguments Output: #kind>,
            {
                type Output = <#callee as #call<#arguments>>::Output;
            }
        }
    }

    /// The message for an alias whose last arguments are left out.
    fn too_few(&self, shown: &[Ident]) -> Option<TokenStream> {
        let (name, count) = (&self.alias.name, self.count());
        let shown = Vec::from_iter(shown.iter().map(Ident::to_string)).join(", ");
        let message =
            format!("an argument is missing: `{name}` takes {count}, as in `{name}<{shown}>`");
        (count > 1).then(|| super::on_unimplemented(&message, "evaluated here"))
    }

    /// The impls that check the arguments, run the function and check that it has ended.
    fn computation(
        &self,
        shared: &mut Shared<'_>,
        needs: &Needs,
        types: &Signature,
        cast: Option<Ident>,
    ) -> TokenStream {
        let Self { bound, computes, kind, parameters, .. } = self;
        let (first, rest) = (&parameters[0], &parameters[1..]);
        let (mut rules, mut clauses, mut arguments) = (Vec::new(), Vec::new(), Vec::new());
        for (k, (ty, parameter)) in types.parameters.iter().zip(parameters).enumerate() {
            let rule = format_ident!("Argument{k}Of{}", self.alias.name);
            rules.push(argument::rule(
                shared.program,
                self.function,
                k,
                ty,
                &rule,
                argument::packing(ty, &self.carried),
            ));
            clauses.push(quote!(#parameter: #rule));
            arguments.push(Value::symbol(quote!(<#parameter as #rule>::Checked)));
        }
        let as_given = Vec::from_iter(parameters.iter().map(Value::symbol));
        let terms = if self.carried.is_empty() { &as_given } else { &arguments };
        clauses.extend(argument::alike(needs, self.id, types, terms));
        let mut result = if arguments.is_empty() {
            clauses.push(quote!(#first: __::Term));
            self.call(shared, &[Value::symbol(first)], Vec::new()).into_token_stream()
        } else {
            self.call(shared, &arguments, arguments.clone()).into_token_stream()
        };
        if self.needs_bound {
            clauses.push(quote!(__::GateOf<#result>: __::Succeeds));
            result = quote!(<__::GateOf<#result> as __::Succeeds>::Pass<#result>);
        }
        let datum = quote!(<#result as __::Term>::__DATUM);
        let result = cast.map_or(result.clone(), |cast| quote!(__::#cast<#result>));
        let ring = Vec::from_iter(&self.ring);
        quote! {
            #(#rules)*
            impl<#(#parameters),*> #computes<#(#rest),*> for #first where #(#clauses),* {
                #(type __Ring = #ring;)*
                type Output = #result;
                const __DATUM: __::Datum = #datum;
            }
            #[cfg(not(doc))]
            impl<#(#parameters),*> #bound<#(#rest),*> for #first
            where
                #first: #computes<#(#rest,)* #(__Ring = #ring,)* Output: #kind>,
            {}
        }
    }

    /// The gate waits for each of these, so that generic code does not start the computation.
    fn call(&self, shared: &mut Shared<'_>, awaited: &[Value], arguments: Vec<Value>) -> Value {
        let after =
            |gate, awaited: &Value| Value::primitive(Primitive::After, vec![gate, awaited.clone()]);
        let gate = awaited.iter().fold(Value::constant(quote!(__::Start)), after);
        let call = entry(self.id).run(Some(gate), shared.first_gate(self.id), arguments);
        let mut result = shared.completed(self.id, call);
        if self.given != [0] {
            let mut parts = Vec::from_iter(self.given.iter().map(|&k| result.item(k)));
            let whole = if parts.len() == 1 { parts.remove(0) } else { Value::tuple(parts) };
            result = result.view(Primitive::GateOf).give(&whole);
        }
        if self.is_rough || (self.nests && self.needs_bound) {
            let options = &shared.program.options;
            let [chain, levels] = [options.longest_chain(), options.deepest_result()]
                .map(|n| Value::natural(n as u128));
            let site = if self.nests {
                shared.too_nested(self.id).into_token_stream()
            } else {
                quote!(())
            };
            let too_deep = Value::constant(quote!(__::Panic<#site>));
            let limits = vec![chain, levels, too_deep, Value::bool(self.needs_bound)];
            result = Value::primitive(
                Primitive::Plain,
                vec![result, Value::structure(quote!(__::Limits), limits)],
            );
        }
        // With no bound, none can report a limit.
        if (self.is_rough || shared.carries_room(self.id)) && !self.needs_bound {
            result = Value::primitive(Primitive::Insisted, vec![result]);
        }
        result
    }

    /// The alias without arguments is the function itself.
    fn as_function(&self) -> TokenStream {
        let Self { computes, passed, parameters, unapplied, .. } = self;
        let (first, rest) = (&parameters[0], &parameters[1..]);
        let missing = rest.iter().map(|_| quote!(__::Missing));
        let element = self.ring.as_ref().map(|_| quote!(__::function!(#passed);));
        let ring = element.as_ref().map(|_| quote!(type __Ring = __::Function<#passed>;));
        let itself = quote!(#ring type Output = #passed;);
        // With two impls that do not apply, the error is the trait's own.
        let too_few = rest.split_last().map(|(_, given)| {
            let never = format_ident!("NeverFor{passed}");
            quote! {
                pub trait #never {}
                #[diagnostic::do_not_recommend]
                impl<#first, #(#given),*> #computes<#(#given,)* __::Missing> for #first
                where
                    for<'a> __::Never: #never,
                {
                    #itself
                }
            }
        });
        let impls = quote! {
            #too_few
            #element
            impl #computes<#(#missing),*> for #unapplied { #itself }
            #[doc(hidden)]
            impl<#(#parameters),*> __::Func<(#(#parameters),*)> for #passed
            where
                #first: #computes<#(#rest),*>,
            {
                type Output = <#first as #computes<#(#rest),*>>::Output;
            }
        };
        if self.count() > 0 { impls } else { TokenStream::new() }
    }

    /// The impls that give the result as a value of the function's own return type.
    fn returns(&self, program: &Program, needs: &Needs, result: &Ty) -> TokenStream {
        let Some(ty) = returns::rust_type(program, self.function, &self.given) else {
            return TokenStream::new();
        };
        let (Self { computes, passed, .. }, parameters) = (self, &self.parameters[..self.count()]);
        let (first, rest) = parameters
            .split_first()
            .map_or((quote!(()), &[][..]), |(it, rest)| (quote!(#it), rest));
        // The impl is lazy only if it has a parameter, and a function of nothing has none.
        let (arguments, first, parameters) = match parameters {
            [] => (quote!(__A), quote!(__A), quote!(__A: __::IsUnit)),
            _ => (quote!((#(#parameters),*)), first, quote!(#(#parameters),*)),
        };
        let (clause, datum) = (
            quote!(#first: #computes<#(#rest),*>),
            quote!(<#first as #computes<#(#rest),*>>::__DATUM),
        );
        let constant = returns::constant(program, needs, &ty, result).map(|value| {
            quote! {
                #[doc(hidden)]
                impl<#parameters> __::ReturnsConstant<#arguments, #ty> for #passed where #clause {
                    const __VALUE: #ty = { let __datum = #datum; #value };
                }
            }
        });
        quote! {
            #[doc(hidden)]
            impl<#parameters, __V> __::Returns<#arguments> for #passed where #clause, #ty: __::Itself<Type = __V> {
                type Value = __V;
                const __DATUM: __::Datum = #datum;
            }
            #constant
        }
    }

    /// The function as an operation of a ring. Those are total, so they cannot ask for bounds.
    fn unchecked(&self, shared: &mut Shared<'_>) -> TokenStream {
        let (passed, count @ (1 | 2)) = (&self.passed, self.count()) else {
            return TokenStream::new();
        };
        let items = Vec::from_iter((0..count).map(|k| Value::symbol(quote!(__Arguments)).item(k)));
        let result = self.call(shared, &items, items.clone());
        quote! {
            #[doc(hidden)]
            impl __::Unchecked<#count> for #passed { type Run<__Arguments: __::Term> = #result; }
        }
    }
}

/// The path of the result's kind within the library, and the view that has that kind by itself.
fn result_kind(result: &Ty, is_packed: bool) -> (TokenStream, Option<Ident>) {
    let Ty::Known(head, parts) = result else { return (quote!(__private::Term), None) };
    let (kind, cast) = match head {
        _ if is_packed && head.is_list() => ("List", Some("UnpackedList")),
        Head::Option if is_packed => ("Maybe", Some("Unpacked")),
        _ if is_packed => {
            return (quote!(__private::promote::Itself), Some(format_ident!("Unpacked")));
        }
        _ if head.is_unsigned() => ("Nat", Some("Magnitude")),
        Head::Word(_) | Head::Integer => ("Int", Some("AsInteger")),
        Head::Rational => ("Rat", Some("AsFraction")),
        Head::Bool => ("Bool", Some("Truth")),
        Head::Ordering => ("Ordering", Some("AsOrdering")),
        _ if head.is_list() => ("List", Some("AsList")),
        Head::Option => ("Maybe", None),
        Head::Colour(_) => ("Colour", None),
        Head::Cube if matches!(parts[0], Ty::Known(Head::Colour(_), _)) => ("AnyCube", None),
        Head::Data(_) | Head::Char => ("Comparable", None),
        _ => return (quote!(__private::Term), None),
    };
    let kind = format_ident!("{kind}");
    (quote!(types::#kind), cast.map(|cast| format_ident!("{cast}")))
}

/// The ring whose elements are those of a kind.
fn ring_of(kind: &TokenStream) -> Option<Ident> {
    let rings = [("Nat", "Naturals"), ("Int", "Integers"), ("Rat", "Rationals")];
    let ring = rings.iter().find(|it| words(kind).contains(&it.0.into()))?;
    Some(format_ident!("{}", ring.1))
}

/// The function's own names for its parameters, where they can serve.
fn parameter_names(function: &Function, reserved: &[&Ident]) -> Vec<Ident> {
    let mut names = Vec::new();
    for (k, input) in function.signature.inputs.iter().enumerate() {
        let is_free =
            |name: &Ident| !names.contains(name) && !reserved.contains(&name) && name != "Output";
        let own = argument::name(input).and_then(camel).filter(is_free);
        names.push(own.unwrap_or_else(|| format_ident!("Argument{k}")));
    }
    names
}
