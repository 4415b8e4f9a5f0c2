//! What the user of a promoted function meets: its alias, its bound, and the checks of its
//! arguments and of its result.

mod declare;
mod kind;

pub use declare::refusal;

use super::shared::{Shared, entry};
use super::value::Value;
use super::{Output, argument, returns};
use crate::confirm::Needs;
use crate::parse::{Alias, Function, Program, words, written_type};
use crate::primitive::Primitive;
use crate::ty::{Head, Ty};
use crate::typing::{Signature, signature};
use kind::Kind;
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
    kind: Kind,
    /// The result's ring, if it is a number and there are arguments. See `bound.rs` in the library.
    ring: Option<TokenStream>,
    /// With a ring, what stands for the first argument where none is given.
    bare: Option<Ident>,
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
    let kind = Kind::of(&types.result, is_packed);
    let ring = kind.ring().filter(|_| !types.parameters.is_empty());
    let bare = ring.as_ref().map(|_| format_ident!("__Bare{name}"));
    let edge = Edge {
        id,
        function,
        alias,
        library,
        bound: format_ident!("Can{name}"),
        computes: format_ident!("Computes{name}"),
        passed: format_ident!("{name}Fn"),
        ring: ring.as_ref().map(|it| quote!(#library::#it)),
        is_todays: shared.costs.is_todays(),
        kind,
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
            _ if bare.is_some() => bare.to_token_stream(),
            _ => format_ident!("{name}Fn").into_token_stream(),
        },
        bare,
        carried,
        needs_bound: shared.calls.can_fail(id),
    };
    let computation = edge.computation(shared, needs, &types);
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

/// Those parts of what such a function computes: the only one, or their tuple.
pub fn chosen(computed: &Value, given: &[usize]) -> Value {
    match given {
        [only] => computed.item(*only),
        _ => Value::tuple(given.iter().map(|&k| computed.item(k)).collect()),
    }
}

/// A result in the form that users know. One that is too deep fails at the site.
pub fn plain(program: &Program, result: Value, site: &impl ToTokens, can_report: bool) -> Value {
    let most = [program.options.longest_chain(), program.options.deepest_result()];
    let [chain, levels] = most.map(|n| Value::natural(n as u128));
    let limits =
        vec![chain, levels, Value::constant(quote!(__::Panic<#site>)), Value::bool(can_report)];
    Value::primitive(Primitive::Plain, vec![result, Value::structure("__::Limits", limits)])
}

impl Edge<'_> {
    fn count(&self) -> usize {
        self.function.signature.inputs.len()
    }

    /// The impls that check the arguments, run the function and check that it has ended.
    fn computation(
        &self,
        shared: &mut Shared<'_>,
        needs: &Needs,
        types: &Signature,
    ) -> TokenStream {
        let (Self { bound, computes, parameters, .. }, kind) = (self, self.kind_path());
        let (first, rest) = (&parameters[0], &parameters[1..]);
        let (mut rules, mut clauses, mut arguments) = (Vec::new(), Vec::new(), Vec::new());
        for (k, (ty, parameter)) in types.parameters.iter().zip(parameters).enumerate() {
            let rule = argument::rule_name(self.alias, k);
            rules.push(argument::rule(
                shared.program,
                self.function,
                k,
                ty,
                &rule,
                argument::packing(ty, &self.carried),
            ));
            clauses.push(quote!(#parameter: #rule));
            arguments.push(argument::checked(parameter, &rule));
        }
        let as_given = Vec::from_iter(parameters.iter().map(Value::symbol));
        let terms = if self.carried.is_empty() { &as_given } else { &arguments };
        clauses.extend(argument::alike(needs, self.id, types, terms));
        let mut lifetime = None;
        let mut result = if arguments.is_empty() {
            clauses.push(quote!(#first: __::Term));
            self.call(shared, &[Value::symbol(first)], Vec::new()).into_token_stream()
        } else if self.needs_bound && self.is_todays {
            // The call waits while its arguments are checked. When a body names it a second time,
            // today's solver does what waited afresh, unless that mentions a lifetime.
            let (runs, gate) = (format_ident!("Runs{}", self.passed), Self::gate(&arguments));
            let call = self.call(shared, &as_given, as_given.clone());
            rules.push(quote! {
                pub trait #runs<__T, #(#parameters),*> { type Value: __::Term; }
                impl<__G, __T, #(#parameters: __::Term),*> #runs<__T, #(#parameters),*> for __G { type Value = #call; }
            });
            clauses.push(quote!(&'static (): __::Itself<Type = &'__a ()>));
            lifetime = Some(quote!('__a,));
            quote!(<#gate as #runs<&'__a (), #(#arguments),*>>::Value)
        } else {
            self.call(shared, &arguments, arguments.clone()).into_token_stream()
        };
        if self.needs_bound {
            clauses.push(quote!(__::GateOf<#result>: __::Succeeds));
            result = quote!(<__::GateOf<#result> as __::Succeeds>::Pass<#result>);
        }
        let datum = quote!(<#result as __::Term>::__DATUM);
        let result = self.kind.cast(result);
        let ring = Vec::from_iter(&self.ring);
        quote! {
            #(#rules)*
            impl<#lifetime #(#parameters),*> #computes<#(#rest),*> for #first where #(#clauses),* {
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

    /// A gate that waits for each of these, so that generic code does not start the computation.
    fn gate(awaited: &[Value]) -> Value {
        let after =
            |gate, awaited: &Value| Value::primitive(Primitive::After, vec![gate, awaited.clone()]);
        awaited.iter().fold(Value::constant(quote!(__::Start)), after)
    }

    fn call(&self, shared: &mut Shared<'_>, awaited: &[Value], arguments: Vec<Value>) -> Value {
        let gate = Self::gate(awaited);
        let call = entry(self.id).run(Some(gate), shared.first_gate(self.id), arguments);
        let mut result = shared.completed(self.id, call);
        if self.given != [0] {
            result = result.view(Primitive::GateOf).give(&chosen(&result, &self.given));
        }
        if self.is_rough || (self.nests && self.needs_bound) {
            let site = if self.nests {
                shared.too_nested(self.id).into_token_stream()
            } else {
                quote!(())
            };
            result = plain(shared.program, result, &site, self.needs_bound);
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
