//! Compile time beside the peers: `cargo bench -p tyalg-lab --bench compile_time [-- SECTION…]`.
//!
//! The sections are `promoted`, `lengths`, `cubes`, `arithmetic`, `matrices`, `arrays`, `encodings`, `solvers` and `cold`. It prints tables, and with no
//! section named it also draws `docs/pictures/compile-time.svg`.

mod measure;
mod plot;
mod programs;
mod promoted;
#[path = "../../../tests/promote/statements.rs"]
mod statements;

use measure::{Cost, Project, median};
use plot::{Panel, Series};
use std::cell::LazyCell;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Those of a crate that uses the two that are in this folder.
fn dependencies(root: &str) -> String {
    let promote = format!("{root}/promote");
    format!(
        "tyalg = {{ path = {root:?} }}\ntyalg-promote = {{ path = {promote:?} }}\ntypenum = \"1\""
    )
}

fn solvers(user: &Project, next: &Project) {
    println!(
        "\n| Program | Today's solver | The next | Its time over today's |\n|---|---|---|---|"
    );
    for (name, program) in [
        ("`Solutions`, 4 cubes", programs::original()),
        (
            "30 products, 60 bits",
            programs::PRELUDE.to_string() + &programs::arithmetic("Prod", 60, programs::literal),
        ),
        ("determinant, 8×8", programs::determinant(8)),
        ("inverse, 4×4", programs::inverse(4)),
    ] {
        let [today, later] = [user, next].map(|project| project.rustc(&program));
        println!("| {name} | {today} | {later} | {:.1} |", later.seconds / today.seconds);
    }
}

fn cubes(user: &Project, empty: Cost) -> Panel {
    println!(
        "\n| Puzzle | Whole process | Less the empty program | Against four cubes |\n|---|---|---|---|"
    );
    let four = programs::original();
    let mut puzzles = vec![
        (4, four.clone()),
        (5, programs::published("321141 332204 013414 012024 044233", 24)),
        (6, programs::published("301551 423140 234054 015311 500222 442435", 64)),
    ];
    puzzles.extend((1..).filter_map(programs::seven_cubes).take(3).map(|program| (7, program)));
    let mut points = Vec::new();
    for (size, program) in puzzles {
        let (cost, count) = (
            user.rustc(&program),
            program.rsplit('(').next().unwrap().trim_end_matches([')', ';']),
        );
        points.push((size, cost.seconds));
        println!(
            "| {size} cubes, {count} solutions | {cost} | {} | {:.1}× |",
            cost.less(empty),
            cost.seconds / points[0].1
        );
    }

    let with_cargo = user.cargo_check(&four);
    println!("\nFour cubes through `cargo check`: {with_cargo}");
    // Of the seven-cube puzzles, the picture shows the slowest.
    points.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
    points.dedup_by_key(|point| point.0);
    Panel("Instant Insanity", "cubes", vec![Series { name: "all solutions".into(), points }])
}

fn arithmetic(user: &Project, _: Cost) -> Panel {
    let their_empty = user.rustc(&format!("use typenum::*;{}", programs::SAME));
    println!("\nAn empty program with typenum: {their_empty}\n");
    let gnat = Project::new("with_gnat", "gnat = \"0.1\"");
    let gnat =
        gnat.fetch().then_some(gnat).filter(|it| it.cold_check().status().unwrap().success());
    println!(
        "| 30 operations | tyalg, with `nat!` | typenum | Ratio | Ratio, with ours spelled out | gnat | Ratio |"
    );
    println!("|---|---|---|---|---|---|---|");
    let (mut lines, mut ratios) = (Vec::new(), Vec::new());
    for (operation, theirs, name) in [
        ("Sum", "Sum", "sums"),
        ("Prod", "Prod", "products"),
        ("Quot", "Quot", "quotients"),
        ("Gcd", "Gcf", "gcds"),
    ] {
        let mut pair = [name.into(), format!("typenum {name}")]
            .map(|name| Series { name, points: Vec::new() });
        for bits in [16, 32, 60] {
            let ours = |spell| {
                user.rustc(
                    &(programs::PRELUDE.to_string()
                        + &programs::arithmetic(operation, bits, spell)),
                )
            };
            let (spelled, with_literals) = (ours(programs::decimal), ours(programs::literal));
            // typenum needs more than the default depth for the largest of these.
            let program =
                programs::arithmetic(operation, bits, programs::binary).replace(operation, theirs);
            let typenum = user.rustc(&format!(
                "#![recursion_limit = \"1024\"]\nuse typenum::*;{}{program}",
                programs::SAME
            ));
            let ratio = [with_literals, spelled].map(|ours| typenum.seconds / ours.seconds);
            let other = gnat.as_ref().zip(programs::with_gnat(operation, bits));
            let other =
                other.map(|(gnat, program)| gnat.rustc(&program)).map_or("|".into(), |cost| {
                    format!("{cost} | {:.1}×", cost.seconds / with_literals.seconds)
                });
            println!(
                "| {name}, {bits} bits | {with_literals} | {typenum} | {:.1}× | {:.1}× | {other} |",
                ratio[0], ratio[1]
            );
            pair[0].points.push((bits as usize, with_literals.seconds));
            pair[1].points.push((bits as usize, typenum.seconds));
            ratios.extend((operation != "Sum").then_some(ratio));
        }
        lines.extend(pair.into_iter().filter(|_| operation != "Sum"));
    }
    let mean = |k: usize| {
        (ratios.iter().map(|ratio| ratio[k].ln()).sum::<f64>() / ratios.len() as f64).exp()
    };
    println!(
        "\nGeometric mean without the sums: {:.1}× with `nat!`, {:.1}× spelled out",
        mean(0),
        mean(1)
    );
    Panel("30 operations", "bits", lines)
}

fn matrices(user: &Project, _: Cost) -> Panel {
    println!("\n| Work | 4 rows | 6 rows | 8 rows |\n|---|---|---|---|");
    let series = |name: &str, program: fn(usize) -> String| {
        let costs = [4, 6, 8].map(|n| (n, user.rustc(&program(n))));
        println!("| {name} | {} |", costs.map(|(_, cost)| cost.to_string()).join(" | "));
        Series { name: name.into(), points: costs.map(|(n, cost)| (n, cost.seconds)).into() }
    };
    let mut lines = vec![
        series("determinant", programs::determinant),
        series("inverse", programs::inverse),
        series("solve", programs::solve),
        series("Gram–Schmidt", programs::gram_schmidt),
        series("rref", programs::rref),
        series("charpoly", programs::charpoly),
    ];
    println!(
        "\nAt 6 rows, the inverse takes {:.1}× the determinant's time",
        lines[1].points[1].1 / lines[0].points[1].1
    );
    println!("The inverse of Hilbert's 6×6 matrix: {}", user.rustc(&programs::hilbert_inverse(6)));
    lines.truncate(4);
    Panel("Matrices", "rows", lines)
}

fn arrays(user: &Project) {
    println!("\n| Program | Whole process |\n|---|---|");
    let start = "use tyalg::{array::Array, prove, types::prelude::*};";
    let million = "pub fn long() -> Array<u8, nat!(1_000_001)> { Array::<_, nat!(1_000_000)>::filled(0).push(1) }
        const _: () = assert!(size_of::<Array<u8, nat!(1_000_001)>>() == 1_000_001);";
    let law = |text| format!("pub fn law<A: Nat, B: Nat>() {{ prove!({text}); }}");
    for (name, program) in [
        ("An array of a million, and a `push`", million.into()),
        ("`prove!(1 + A == A + 1)`", law("1 + A == A + 1")),
        ("`prove!((A + B) ^ 2 >= 2 * A * B)`", law("(A + B) ^ 2 >= 2 * A * B")),
        ("`prove!((A + 1) ^ 12 >= A ^ 12)`", law("(A + 1) ^ 12 >= A ^ 12")),
    ] {
        println!("| {name} | {} |", user.rustc(&format!("{start}{program}")));
    }
}

fn encodings(user: &Project) {
    println!("\n| Items sorted | `where` clauses | Associated types | Ratio |\n|---|---|---|---|");
    let sources =
        [include_str!("encodings/where_clauses.rs"), include_str!("encodings/associated_types.rs")];
    for n in [20, 40, 60] {
        let [slow, fast] = sources.map(|source| user.rustc(&programs::sorting(source, n)));
        println!("| {n} | {slow} | {fast} | {:.1}× |", slow.seconds / fast.seconds);
    }
}

fn main() {
    let sections =
        Vec::from_iter(std::env::args().skip(1).filter(|argument| !argument.starts_with('-')));
    let wanted = |name: &str| sections.is_empty() || sections.iter().any(|section| section == name);
    let dependencies = dependencies(ROOT);
    let user = Project::new("user", &dependencies);
    assert!(user.cold_check().status().unwrap().success());
    let empty = user.rustc(programs::PRELUDE);
    println!("An empty program: {empty}");

    let next = LazyCell::new(|| Project::with_next_solver("next", &dependencies));
    if wanted("promoted") {
        promoted::suite(&user, next.as_ref());
        promoted::growth(&user);
    }
    if wanted("lengths") {
        promoted::lengths(&user);
    }
    type Section = fn(&Project, Cost) -> Panel;
    let all: [(&str, Section); 3] =
        [("cubes", cubes), ("arithmetic", arithmetic), ("matrices", matrices)];
    let panels = Vec::from_iter(
        all.into_iter().filter(|section| wanted(section.0)).map(|section| section.1(&user, empty)),
    );
    if wanted("arrays") {
        arrays(&user);
    }
    if wanted("encodings") {
        encodings(&user);
    }
    if wanted("solvers") {
        match &*next {
            Some(next) => solvers(&user, next),
            None => println!("skipping the next solver: no nightly builds it"),
        }
    }
    if wanted("cold") {
        let projects =
            [("tyalg", format!("{{ path = {ROOT:?} }}")), ("nalgebra", "\"0.35\"".into())];
        let [ours, theirs] = projects.map(|(name, source)| {
            let project = Project::new(&format!("with_{name}"), &format!("{name} = {source}"));
            median(|| project.cold_check()).expect("it builds").seconds
        });
        println!(
            "\nCold `cargo check`: {ours:.1} s with tyalg, {theirs:.1} s with nalgebra; {:.1}× faster",
            theirs / ours
        );
    }
    if sections.is_empty() {
        std::fs::write(format!("{ROOT}/docs/pictures/compile-time.svg"), plot::svg(&panels))
            .unwrap();
    }
}
