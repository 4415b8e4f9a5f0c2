//! Programs that `#[promote]` translates: on both solvers, beside GHC, and as they grow.

use crate::ROOT;
use crate::measure::{Cost, Project, median};
use crate::statements;
use std::process::Command;

/// Each program, with its peer in Haskell.
const SUITE: [(&str, Option<&str>); 11] = [
    ("loop", Some("Loop")),
    ("collatz", None),
    ("checksum", None),
    ("sha256", None),
    ("sieve", None),
    ("table", None),
    ("knight", None),
    ("queens", Some("Queens")),
    ("insanity", Some("DepthFirst")),
    ("money", None),
    ("sudoku", None),
];

/// A program of the suite, after its title.
pub fn program(name: &str) -> (String, String) {
    let path = format!("{ROOT}/lab/benches/compile_time/suite/{name}.rs");
    let source = std::fs::read_to_string(path).unwrap();
    let (title, program) = source.split_once('\n').unwrap();
    (title.trim_start_matches("//! ").into(), program.into())
}

/// What GHC takes for the program of `peers/` with this name, if it is installed.
fn ghc(name: &str) -> Option<Cost> {
    Command::new("ghc").arg("--version").output().ok()?;
    let source = format!("{ROOT}/lab/benches/peers/{name}.hs");
    median(|| {
        let mut command = Command::new("ghc");
        command.args(["-fno-code", "-fforce-recomp", "-freduction-depth=0", &source]);
        command
    })
}

fn cell(cost: Option<Cost>) -> String {
    cost.map_or(String::new(), |cost| cost.to_string())
}

/// Where GHC has a figure, it is of the same algorithm.
pub fn suite(user: &Project, next: Option<&Project>) {
    println!("\n| Program | Today's solver | The next | GHC |\n|---|---|---|---|");
    for (name, haskell) in SUITE {
        let (title, program) = program(name);
        let (today, later) = (user.rustc(&program), next.and_then(|it| it.try_rustc(&program)));
        println!("| {title} | {today} | {} | {} |", cell(later), cell(haskell.and_then(ghc)));
    }
    println!("\nInstant Insanity in GHC, breadth first: {}", cell(ghc("InstantInsanity")));
}

/// Checking a definition, with no type in use.
pub fn lengths(user: &Project) {
    println!("\n| Statement | 20 | 200 | 2,000 | 2,000 over 200 |\n|---|---|---|---|---|");
    let [short, medium, long] = [20, 200, 2000].map(statements::functions);
    for (((name, short), medium), long) in short.zip(medium).zip(long) {
        let [a, b, c] = [short, medium.1, long.1].map(|program| user.rustc(&program).seconds);
        println!("| {name} | {a:.2} s | {b:.2} s | {c:.1} s | {:.0}× |", c / b);
    }
}

/// Each body is of a function of `n`, which it must return.
const GROWING: [(&str, &str); 4] = [
    ("`push` of n numbers", "let mut v = vec![]; for k in 0..n { v.push(k); } v.len()"),
    (
        "n assignments of different numbers, each after a read",
        "let mut v = vec![1; n]; for k in 1..n { v[k] = v[k - 1] + 1; } v[n - 1]",
    ),
    (
        "n assignments of booleans, and a pass over them",
        "let mut v = vec![false; n]; for k in 0..n { v[k] = true; } v.iter().filter(|b| **b).count()",
    ),
    ("recursion n calls deep", "if n == 0 { 0 } else { 1 + f(n - 1) }"),
];

pub fn growth(user: &Project) {
    println!("\n| Work | n = 200 | n = 2,000 | Ratio of times |\n|---|---|---|---|");
    for (title, body) in GROWING {
        let [small, large] = [200, 2000].map(|n| {
            let function =
                format!("#[tyalg_promote::promote] fn f(n: usize) -> usize {{ {body} }}");
            user.rustc(&format!(
                "use tyalg::*; {function} assert_type_eq!(F<nat!({n})>, nat!({n}));"
            ))
        });
        println!("| {title} | {small} | {large} | {:.0}× |", large.seconds / small.seconds);
    }
    let sieve = program("sieve").1.replace("300", "1000").replace("62", "168");
    println!("\nA sieve to 1,000: {}", user.rustc(&sieve));
}
