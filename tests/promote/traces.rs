//! Traces, against the steps of the same functions worked by hand.

use tyalg::text;
use tyalg::trace::{Trace, Traces, trace, trace_after};
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote(trace)]
mod traced {
    pub fn fibonacci(n: u32) -> u32 {
        if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
    }

    pub fn depth(n: u32) -> u32 {
        if n == 0 { 0 } else { 1 + depth(n - 1) }
    }

    pub fn countdown(mut n: u32) -> u32 {
        while n > 0 {
            n -= 1;
        }
        n
    }

    pub fn pick(items: &[u32], k: usize) -> u32 {
        items[k]
    }

    pub fn grow(items: &mut Vec<u32>, name: &str) -> Option<u32> {
        for (k, letter) in name.bytes().enumerate() {
            items.push(pick(items, 2 * k) ^ u32::from(letter));
        }
        items.last().copied()
    }
}

#[promote(trace, steps = 1000)]
#[expect(dead_code, reason = "it would never end")]
fn endless(mut n: u32) -> u32 {
    loop {
        n = (n + 1) % 7;
        if n == 9 {
            return n;
        }
    }
}

/// The steps, without their numbers or those of their lines.
fn steps(trace: &Trace) -> Vec<String> {
    let without_line = |text: &str| match text.split_once("line ") {
        Some((before, after)) => {
            format!("{before}line{}", after.trim_start_matches(char::is_numeric))
        }
        None => text.into(),
    };
    let text = trace.to_string();
    let lines = text.lines().take_while(|line| !line.is_empty());
    lines
        .map(|line| without_line(line.trim_start().trim_start_matches(char::is_numeric).trim()))
        .collect()
}

#[test]
fn calls_are_shown_in_order_and_indented() {
    let expected = "\
1  fibonacci(n = 3)
2    fibonacci(n = 2)
3      fibonacci(n = 1)
4      fibonacci(n = 0)
5    fibonacci(n = 1)
= 2

function   calls  turns  turns in methods
fibonacci      5      0                 0";
    assert_eq!(trace::<traced::FibonacciFn, nat!(3)>().to_string(), expected);
    assert_type_eq!(traced::Fibonacci<nat!(20)>, nat!(6765));
    assert_eq!(traced::fibonacci(3), 2);
}

#[test]
fn turns_have_the_users_names_and_a_panic_its_place() {
    let done = trace::<traced::GrowFn, (list![nat!(1)], text!("a"))>();
    assert_eq!(done.result(), Some("([1, 96], Just(96))"));
    assert_eq!(traced::grow(&mut vec![1], "a"), Some(96));

    let failed = trace::<traced::GrowFn, (list![nat!(1)], text!("ab"))>();
    let expected = [
        r#"grow(items = [1], name = "ab")"#,
        "for, line: items = [1], k = 0, letter = 97",
        "pick(items = [1], k = 0)",
        "for, line: items = [1, 96], k = 1, letter = 98",
        "pick(items = [1, 96], k = 2)",
        "`pick` panics at line: index out of bounds: the index is 2 but the length is 2",
    ];
    assert_eq!((failed.result(), steps(&failed)), (None, expected.map(String::from).into()));
    let line =
        1 + include_str!("traces.rs").lines().position(|line| line.trim() == "items[k]").unwrap();
    assert!(failed.to_string().contains(&format!("panics at line {line}:")));
}

#[test]
fn a_long_trace_shows_a_window_and_its_end() {
    let turn = |n| format!("while, line: n = {n}");
    let all = trace::<traced::CountdownFn, nat!(100)>();
    let expected = ["countdown(n = 100)".into()].into_iter().chain((82..=100).rev().map(turn));
    let end = || (1..=5).rev().map(turn).chain(["= 0".into()]);
    assert_eq!(steps(&all), Vec::from_iter(expected.chain(["… 76 more".into()]).chain(end())));
    assert_eq!((all.calls("countdown"), all.turns("countdown"), all.steps()), (1, 100, 101));
    assert_eq!(traced::countdown(100), 0);

    let late = trace_after::<nat!(90), traced::CountdownFn, nat!(100)>();
    let expected = ["… 90 more".into()].into_iter().chain((6..=11).rev().map(turn)).chain(end());
    assert_eq!(steps(&late), Vec::from_iter(expected));
}

#[test]
fn deep_and_endless_calls_are_traced() {
    fn calls<N>() -> usize
    where
        traced::DepthFn: Traces<N>,
    {
        trace::<traced::DepthFn, N>().calls("depth")
    }
    assert_eq!(calls::<nat!(200)>(), 1 + traced::depth(200) as usize);

    let cut = trace::<EndlessFn, nat!(0)>();
    assert_eq!((cut.result(), cut.steps()), (None, 100));
    assert_eq!(steps(&cut).last().unwrap(), "stopped, unfinished, after 100 steps");
}
