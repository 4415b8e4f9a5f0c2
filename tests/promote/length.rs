//! A function may be of any length, and a literal long.

use crate::{statements, support};

/// Runs a program that holds the type of each module's `f` equal to the function.
fn agree(name: &str, modules: impl Iterator<Item = (String, &'static str)>) {
    let (mut items, mut checks) = (String::new(), String::new());
    for (k, (module, argument)) in modules.enumerate() {
        items += &format!("mod m{k} {{ {module} }}\n");
        checks += &format!(
            "assert_eq!(value::<m{k}::long::FFn, nat!({argument})>(), m{k}::long::f({argument}), \"{k}\");\n"
        );
    }
    let start = "#![allow(unused)] use tyalg::{nat, promoted::value};";
    support::run(name, &format!("{start}\n{items}fn main() {{ {checks} }}"))
        .unwrap_or_else(|log| panic!("{log}"));
}

fn module(items: &str) -> String {
    format!("#[tyalg_promote::promote] pub mod long {{ {items} }}")
}

#[test]
fn a_long_run_of_each_kind_of_statement() {
    agree("statements", statements::functions(24).map(|(_, module)| (module, "5")));
}

#[test]
fn hundreds_of_variables_are_in_use_at_once() {
    let declared = String::from_iter((0..120).map(|k| format!("let mut x{k} = a + {k};")));
    let changed = "for i in 0..3 { if i == 1 { x7 += x100; } else { x119 *= 2; } x0 = g(x0); }";
    let summed = String::from_iter((0..120).map(|k| format!("a = (3 * a + x{k}) % 1009;")));
    let items = format!(
        "fn g(n: u32) -> u32 {{ if n < 2 {{ 9 }} else {{ g(n / 2) + 1 }} }}
        pub fn f(mut a: u32) -> u32 {{ {declared} {changed} {summed} g(a) + a }}"
    );
    agree("variables", [(module(&items), "5")].into_iter());
}

#[test]
fn a_literal_may_have_4096_items() {
    let numbers =
        |count: usize| Vec::from_iter((0..count).map(|k| (k * 7 % 251).to_string())).join(",");
    let letters = |count: usize| String::from_iter(('a'..='z').cycle().take(count));
    let bodies = [
        (format!("[{}][n]", numbers(4096)), "4095"),
        (format!("let mut v = vec![{}]; v.push(1); v[n] + v[n + 1]", numbers(130)), "129"),
        (format!("[{}].iter().skip(n).sum()", numbers(31)), "2"),
        (format!("b\"{}\"[n] as usize", letters(4096)), "4000"),
        (format!("\"{}\".as_bytes()[n] as usize", letters(4096)), "4000"),
        (format!("\"{}\".chars().skip(n).filter(|c| *c == 'e').count()", letters(200)), "9"),
    ];
    let function = |body| module(&format!("pub fn f(n: usize) -> usize {{ {body} }}"));
    agree("literals", bodies.into_iter().map(|(body, argument)| (function(body), argument)));
}
