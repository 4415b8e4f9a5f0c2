//! Programs that `#[promote]` translates: beside an earlier release, beside GHC, and as they grow.

use crate::ROOT;
use crate::measure::{Project, median};
use std::process::Command;

/// The release that the suite is compared with.
const RELEASE: &str = "b035732";

const SUITE: [&str; 10] = [
    "loop", "collatz", "checksum", "sieve", "table", "knight", "queens", "insanity", "money",
    "sudoku",
];

/// A program of the suite, after its title.
pub fn program(name: &str) -> (String, String) {
    let path = format!("{ROOT}/lab/benches/compile_time/suite/{name}.rs");
    let source = std::fs::read_to_string(path).unwrap();
    let (title, program) = source.split_once('\n').unwrap();
    (title.trim_start_matches("//! ").into(), program.into())
}

/// A crate that depends on the release, as git has it.
fn released() -> Option<Project> {
    let folder = format!("{}/{RELEASE}", env!("CARGO_TARGET_TMPDIR"));
    let script = r#"mkdir -p "$2" && git -C "$0" archive "$1" | tar -x -C "$2""#;
    Command::new("sh")
        .args(["-c", script, ROOT, RELEASE, &folder])
        .status()
        .ok()?
        .success()
        .then_some(())?;
    let project = Project::new("released", &crate::dependencies(&folder));
    project.cold_check().status().ok()?.success().then_some(project)
}

pub fn suite(user: &Project) {
    let Some(released) = released() else {
        return println!("skipping the suite: git does not have {RELEASE}");
    };
    println!("\n| Program | Now | At {RELEASE} | Quicker | Smaller |\n|---|---|---|---|---|");
    let logarithms = SUITE.map(|name| {
        let (title, program) = program(name);
        // The release has no room for so many calls at the default limit.
        let deeper = program.replace("#[promote]", "#[promote(recursion_limit = 512)]");
        let deeper = format!("#![recursion_limit = \"512\"]{deeper}");
        let now = user.rustc(&program);
        let then = released.rustc(if name == "sudoku" { &deeper } else { &program });
        let [time, memory] = [then.seconds / now.seconds, then.megabytes / now.megabytes];
        println!("| {title} | {now} | {then} | {time:.1}× | {memory:.1}× |");
        [time.ln(), memory.ln()]
    });
    let [time, memory] = [0, 1]
        .map(|k| (logarithms.iter().map(|row| row[k]).sum::<f64>() / SUITE.len() as f64).exp());
    println!("| Geometric mean | | | {time:.1}× | {memory:.1}× |");
}

/// The same algorithm in both languages.
pub fn beside_ghc(user: &Project) {
    if Command::new("ghc").arg("--version").output().is_err() {
        return println!("skipping GHC: it is not installed");
    }
    println!("\n| Program | Promoted | GHC | Our time over GHC's |\n|---|---|---|---|");
    for (name, haskell, remark) in [
        ("insanity", "DepthFirst", ", depth first"),
        ("insanity", "InstantInsanity", ", with GHC's breadth first"),
        ("queens", "Queens", ""),
        ("loop", "Loop", ""),
    ] {
        let ((title, program), source) =
            (program(name), format!("{ROOT}/lab/benches/peers/{haskell}.hs"));
        let ours = user.rustc(&program);
        let ghc = median(|| {
            let mut command = Command::new("ghc");
            command.args(["-fno-code", "-fforce-recomp", "-freduction-depth=0", &source]);
            command
        });
        println!("| {title}{remark} | {ours} | {ghc} | {:.2} |", ours.seconds / ghc.seconds);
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
