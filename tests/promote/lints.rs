//! Generated code raises no lint and lowers none. So whichever lints a program passes without
//! `#[promote]`, it passes with it, even if they are forbidden.

use crate::forms::APART;
use crate::generator::Generator;
use crate::support;
use std::collections::BTreeSet;

const ATTRIBUTE: &str = "#[tyalg_promote::promote]";

/// Every lint of the compiler's and of clippy's, but not their groups.
fn all_lints(name: &str) -> BTreeSet<String> {
    let help = cargo("clippy -- -Whelp", name, "2024", "").unwrap();
    let lint = |line: &str| match Vec::from_iter(line.split_whitespace())[..] {
        [name, "allow" | "warn" | "deny" | "forbid", ..] => Some(name.replace('-', "_")),
        _ => None,
    };
    help.lines().filter_map(lint).filter(|name| name != "warnings").collect()
}

fn cargo(command: &str, name: &str, edition: &str, source: &str) -> Result<String, String> {
    let manifest = format!("edition = '{edition}'\n{}", support::dependencies(true));
    support::cargo(command, &format!("lints_{name}"), &manifest, "lib.rs", source)
}

fn flags<'l>(level: &str, lints: impl IntoIterator<Item = &'l String>) -> String {
    Vec::from_iter(lints.into_iter().map(|lint| format!("--{level}={lint}"))).join(" ")
}

fn passes_what_it_did(name: &str, edition: &str, source: &str) {
    let is_plain =
        |line: &&str| !line.starts_with("#[tyalg_promote") && !line.starts_with("tyalg::");
    let (lints, plain) =
        (all_lints(name), Vec::from_iter(source.lines().filter(is_plain)).join("\n"));
    let command = format!("clippy --message-format=json -- {}", flags("force-warn", &lints));
    let messages = cargo(&command, name, edition, &plain).unwrap_or_else(|log| panic!("{log}"));
    let (raised, passed): (Vec<_>, Vec<_>) =
        lints.into_iter().partition(|lint| messages.contains(&format!("\"code\":\"{lint}\"")));
    assert!(passed.len() > 800);

    // The compiler proper is shown more than clippy is.
    for (tool, has_clippys) in [("clippy", true), ("rustc --profile=check", false)] {
        let [raised, passed] = [("warn", &raised), ("forbid", &passed)].map(|(level, lints)| {
            flags(level, lints.iter().filter(|it| has_clippys || !it.starts_with("clippy::")))
        });
        let command = format!("{tool} --message-format=short -- {raised} {passed}");
        cargo(command.replace("  ", " ").trim(), name, edition, source)
            .unwrap_or_else(|log| panic!("{log}"));
    }
}

#[test]
fn a_careful_library_in_each_edition() {
    for edition in ["2018", "2024"] {
        passes_what_it_did("careful", edition, include_str!("careful.rs.in"));
    }
}

#[test]
fn each_small_function_by_itself() {
    let functions = include_str!("careful.rs.in").split("\n\n");
    let alone = Vec::from_iter(functions.filter(|item| item.contains("/// Alone")));
    assert!(alone.len() > 2);
    for function in alone {
        passes_what_it_did("alone", "2024", &format!("//! A crate.\n{function}"));
    }
}

#[test]
fn random_programs() {
    let module =
        |seed| format!("{ATTRIBUTE}\npub mod p{seed} {{ {} }}\n", Generator::new(seed).program());
    let source = format!("{ATTRIBUTE}\npub {APART}{}", String::from_iter((0..3).map(module)));
    passes_what_it_did("random", "2024", &source);
}

#[test]
fn what_is_used_only_as_a_type_is_no_dead_code() {
    let source = "#![forbid(unused)]
        use tyalg::{assert_type_eq, list, nat};
        #[tyalg_promote::promote] fn double(n: u8) -> u8 { 2 * n }
        #[tyalg_promote::promote] fn first<'a, T>(items: &'a [T]) -> &'a T where &'a T: Copy { &items[0] }
        #[tyalg_promote::promote] fn total(items: impl IntoIterator<Item = u8>) -> u8 { items.into_iter().sum() }
        #[tyalg_promote::promote] mod m {
            pub const ONE: u8 = 1;
            pub enum Shape<T: Copy, const N: usize> { Dot, Line { length: T } }
            pub struct Pair(u8, u8);
            pub fn never() -> u8 { loop {} }
        }
        #[tyalg_promote::promote] fn count<'a, 'b>(_: &'a &'b u8, all: impl IntoIterator<Item = &'a &'b u8>) -> usize { all.into_iter().count() }
        mod named {
            pub struct W;
            #[tyalg_promote::promote] fn length<const W: usize>(items: [u8; W]) -> usize { items.len() }
            const _: W = W;
        }
        #[tyalg_promote::promote] #[test] fn only_in_tests() {}
        tyalg::palette!(Metal: Gold);
        tyalg::function!(Same<X> = X;);
        assert_type_eq!(Double<First<list![Total<list![m::One]>]>>, nat!(2));
        fn main() { tyalg::with_size!(1, [1], N => ()); }";
    support::check("dead", source).unwrap_or_else(|log| panic!("{log}"));
}

#[test]
fn the_users_own_lints_are_left_to_them() {
    let source = "#![deny(warnings)]
        #[tyalg_promote::promote] #[expect(dead_code)] fn unused() {}
        #[tyalg_promote::promote] #[deprecated] pub fn old(n: u8) -> u8 { n }
        #[tyalg_promote::promote] #[deprecated] fn older(n: u8) -> u8 { n }
        #[tyalg_promote::promote] #[expect(dead_code)] mod spare { fn nothing() {} }
        #[tyalg_promote::promote] pub mod m {
            #[expect(dead_code)] struct Unread(u8);
            #[deprecated] pub struct Old(pub u8);
            pub fn careless(n: u8) -> u8 { #[expect(unreachable_code)] { return n; n.pow(2) } }
            pub fn forgetful(n: u8) -> u8 { let spare = n.pow(2); n }
        }
        fn main() {}";
    let log = support::check("own", source).unwrap_err();
    assert_eq!(support::headline(&log), "unused variable: `spare`");
    assert!(log.contains("due to 1 previous error"), "{log}");
}

#[test]
fn code_keeps_the_meaning_that_its_edition_gives_it() {
    let source = "#![recursion_limit = \"256\"] #![deny(warnings)] #![allow(array_into_iter)]
        macro_rules! glued { ($($token:tt)*) => {} }
        glued!(#a#b k\"\" c\"\");
        #[tyalg_promote::promote]
        pub mod m {
            pub struct Point { pub x: u8, pub y: u8 }
            pub fn older(gen: u8, items: &[u8]) -> u8 {
                fn inner((mut a, b): &(u8, u8)) -> u8 { a += b; a }
                let Point { mut x, ref y } = &Point { x: gen, y: 1 };
                x += y;
                let [_, ref rest @ ..] = &[1, 2, gen];
                const fn some(pair: &(u8, &u8)) -> bool { matches!(pair, (_, &1)) }
                extern \"C\" {}
                assert!(some(&(0, &1)), \"{}\", vec![matches!(&(1, &2), (_, &2))].iter().enumerate().filter(|(_, &it)| it).count());
                let found = items.iter().enumerate().filter(|(_, &item)| item > 1).count() as u8;
                let raised = [(1_u8, 2)].iter().map(|(mut a, b)| { a += b; a }).sum::<u8>();
                x + found + raised + inner(&(1, 1)) + rest.len() as u8 + [gen].into_iter().map(|n| n.pow(2)).sum::<u8>()
            }
        }
        tyalg::assert_type_eq!(m::Older<tyalg::nat!(3), tyalg::list![tyalg::nat!(1), tyalg::nat!(2)]>, tyalg::nat!(21));";
    cargo("check", "older", "2018", source).unwrap_or_else(|log| panic!("{log}"));
}

#[test]
fn paths_keep_the_meaning_that_the_first_edition_gives_them() {
    let source = "#![deny(warnings)] extern crate tyalg; extern crate tyalg_promote;
        pub mod util { #[::tyalg_promote::promote] pub fn double(n: u8) -> u8 { 2 * n } }
        pub mod m {
            #[::tyalg_promote::promote]
            pub(in m) fn quadruple(n: u8) -> u8 { use util::double; let half: u8 = double(n); ::util::double(half) }
            ::tyalg::assert_type_eq!(Quadruple<::tyalg::nat!(1)>, ::tyalg::nat!(4));
        }";
    cargo("check", "oldest", "2015", source).unwrap_or_else(|log| panic!("{log}"));
}
