use super::value::Value;
use crate::primitive::Primitive;
use crate::testing::output;
use quote::{ToTokens, quote};

fn written(value: &Value) -> String {
    value.to_token_stream().to_string().replace(' ', "").replace("__::", "")
}

#[test]
fn what_was_just_built_is_taken_apart_at_once() {
    let pair = Value::tuple(vec![Value::symbol(quote!(A)), Value::natural(12)]);
    assert_eq!(written(&Value::primitive(Primitive::Tail, vec![pair])), "Dec<D1,D2>");
}

#[test]
fn arithmetic_is_left_to_the_compiler() {
    let sum = Value::primitive(Primitive::WordAdd, vec![Value::natural(2), Value::natural(3)]);
    assert_eq!(written(&sum), "WordAdd<D2,D3>");
}

#[test]
fn an_algorithm_on_known_operands_waits_for_the_gate() {
    let (list, gate) = (Value::list(&[Value::symbol(quote!(A))]), Value::symbol(quote!(G)));
    let sorted = Value::waiting(Primitive::Ascending, vec![list], &gate);
    assert_eq!(written(&sorted), "Ascending<Give<G,HCons<A,HNil>>>");
}

#[test]
fn only_a_function_that_can_fail_asks_whether_it_did() {
    assert!(!output("fn f(n: u8) -> u8 { n + 1 }").contains("Succeeds"));
    assert!(output("fn f(n: u8) -> u8 { n - 1 }").contains("Succeeds"));
}
