//! What lets a function be called from another promoted item: a hidden module with its code.

use super::Output;
use super::shared::{Shared, entry};
use super::value::Value;
use crate::confirm::{Needs, apart};
use crate::primitive::Primitive;
use crate::ty::{Head, Ty};
use crate::typing::Signature;
use quote::quote;

/// The least room that a call must leave, for the algorithms of the function that it calls.
const LEAST: u128 = 16;
/// The levels between a caller and the function: the caller's code for the call, and the module's.
const ON_THE_WAY: usize = 2;

/// A caller that cannot see the signature cannot pass a const parameter, nor an iterator, nor
/// follow a `&mut` that comes back.
pub fn write(shared: &mut Shared<'_>, needs: &Needs, id: usize, types: &Signature) -> Output {
    let function = &shared.program.functions[id];
    let is_code = |ty: &Ty| matches!(ty, Ty::Known(head, _) if head.is_code());
    let has_mut =
        |tokens: &dyn quote::ToTokens| crate::parse::words(tokens).contains(&"mut".into());
    let inner = |ty: &syn::Type| {
        if let syn::Type::Reference(to) = ty { has_mut(&to.elem) } else { has_mut(ty) }
    };
    let is_plain = !types.parameters.iter().chain([&types.result]).any(is_code)
        && !has_mut(&function.signature.output)
        && !function.signature.inputs.iter().map(crate::parse::written_type).any(inner);
    let (Some(alias), false, 0, true) =
        (&function.alias, function.is_constant, function.constants, is_plain)
    else {
        return Output::default();
    };
    let (module, visibility, outputs) =
        (apart::module(&function.signature.ident), &alias.visibility, function.outputs());
    let (gate, given) = (Value::symbol(quote!(G)), Value::symbol(quote!(A0)));
    let given = Vec::from_iter((0..types.parameters.len()).map(|k| given.item(k)));
    let result =
        call(shared, id, &gate, given.iter().zip(&types.parameters).map(as_declared).collect());
    let last = |(k, given): (usize, &Value)| {
        outputs.iter().position(|&it| it == k).map_or(given.clone(), |j| result.item(1 + j))
    };
    let own = if outputs.is_empty() { result.clone() } else { result.item(0) };
    let all = Vec::from_iter([own].into_iter().chain(given.iter().enumerate().map(last)));
    let all = result.view(Primitive::GateOf).give(&Value::list(&all));
    let (is_generic, needs_impls) = (function.is_generic(), needs.has_impls(id));
    Output {
        // Only a twin needs the `pub use`, and one of clippy's lints is against it.
        public: quote! {
            #[doc(hidden)]
            #visibility mod #module { #[cfg(not(clippy))] pub use super::*; #[non_exhaustive] pub struct __Code; }
        },
        private: quote! {
            impl __::Code1 for #module::__Code { type Run<G: __::Gate, A0: __::Term> = #all; }
            impl __::Callee for #module::__Code {
                const IS_GENERIC: __::standard::bool = #is_generic;
                const NEEDS_IMPLS: __::standard::bool = #needs_impls;
            }
        },
    }
}

/// The caller may have taken a literal for a number of another kind.
fn as_declared((argument, ty): (&Value, &Ty)) -> Value {
    match ty {
        Ty::Known(head, _) if head.is_unsigned() => argument.view(Primitive::Magnitude),
        Ty::Known(Head::Word(_), _) => {
            Value::structure(quote!(__::AsInteger), vec![argument.clone()])
        }
        _ => argument.clone(),
    }
}

/// It has the room of its caller's gate, less its own height.
fn call(shared: &mut Shared<'_>, id: usize, gate: &Value, arguments: Vec<Value>) -> Value {
    let own = Value::natural(shared.shapes[id].height as u128);
    let height = if shared.is_deep(id) { Value::constant(quote!(__Tallest)) } else { own };
    let stack = Value::natural(shared.costs.stack as u128);
    let within = gate.spend(shared.costs.call(ON_THE_WAY, true));
    let lower = Value::structure(quote!(__::Lowered), vec![within, height, stack]);
    let is_spent = Value::primitive(Primitive::IsSpent, vec![lower.clone(), Value::natural(LEAST)]);
    let outer = gate.require(&is_spent.view(Primitive::Not), Value::constant(shared.too_far(id)));
    let own = shared.gate_within(id, lower.clone());
    shared.completed_within(id, entry(id).run(Some(outer), own, arguments), Some(lower))
}
