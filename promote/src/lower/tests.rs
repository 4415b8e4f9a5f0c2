use crate::flow::{Graph, Need, Statement};
use crate::testing::{graph, refusal};

fn loops(graph: &Graph) -> usize {
    graph.blocks.iter().filter(|block| block.is_loop).count()
}

/// The message of each check, in the order of the blocks.
fn checks(graph: &Graph) -> Vec<&str> {
    let statements = graph.blocks.iter().flat_map(|block| &block.statements);
    let checks = statements.filter_map(|statement| match statement {
        Statement::Check(_, message, _) => message.0[0].0.split(':').next(),
        _ => None,
    });
    checks.collect()
}

#[test]
fn a_chain_of_adapters_is_one_loop() {
    let graph = graph("fn f(n: u8) -> u8 { (0..n).map(|k| k * 2).zip(1..).map(|p| p.0).sum() }");
    assert_eq!((loops(&graph), graph.callees().count()), (1, 0));
}

#[test]
fn panics_are_checked_in_the_order_of_evaluation() {
    let graph = graph("fn f(mut v: Vec<u8>, a: u8) { v[0] = a / (a - 1); }");
    assert_eq!(checks(&graph), ["cannot subtract", "cannot divide by zero", "index out of bounds"]);
}

#[test]
fn only_a_check_that_may_not_hold_can_fail() {
    assert!(!graph("fn f(n: u8) -> u8 { n / 2 + n % 2 }").can_fail());
    assert!(graph("fn f(n: u8) -> u8 { 2 / n }").can_fail());
}

#[test]
fn a_comparison_takes_its_trait_for_granted() {
    let graph = graph("mod m { fn f(a: S) -> bool { a < a } struct S; }");
    assert_eq!(Vec::from_iter(graph.needs.iter().map(|need| need.0)), [Need::Order]);
}

#[test]
fn a_write_that_cannot_be_traced_is_refused() {
    for change in
        ["let mut r = Some(&mut a); r = Some(&mut b); *r.unwrap() = 1", "*[&mut a, &mut b][0] = 1"]
    {
        let source = format!("fn f(c: bool, mut a: u8, mut b: u8) -> u8 {{ {change}; a }}");
        assert_eq!(refusal(&source), super::UNTRACED);
    }
}
