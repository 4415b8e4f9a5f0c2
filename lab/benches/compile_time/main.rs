//! Compile time beside the peers: `cargo bench -p tyalg-lab --bench compile_time [-- SECTION…]`.
//!
//! The sections are `cubes`, `arithmetic`, `matrices`, `encodings` and `cold`. It prints tables, and with no
//! section named it also draws `docs/pictures/compile-time.svg`.

mod measure;
mod plot;
mod programs;

use measure::{Cost, Project, median};
use plot::{Panel, Series};
use std::process::Command;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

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
    if Command::new("ghc").arg("--version").output().is_ok() {
        let source = std::env::var("TYALG_HASKELL")
            .unwrap_or(format!("{ROOT}/lab/benches/peers/InstantInsanity.hs"));
        let ghc = median(|| {
            let mut command = Command::new("ghc");
            command.args(["-fno-code", "-fforce-recomp", "-freduction-depth=0", &source]);
            command
        });
        println!(
            "GHC: {ghc}; {:.0}× rustc, {:.0}× `cargo check`",
            ghc.seconds / points[0].1,
            ghc.seconds / with_cargo.seconds
        );
    } else {
        println!("skipping GHC: it is not installed");
    }
    // Of the seven-cube puzzles, the picture shows the slowest.
    points.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
    points.dedup_by_key(|point| point.0);
    Panel("Instant Insanity", "cubes", vec![Series { name: "all solutions".into(), points }])
}

fn arithmetic(user: &Project, empty: Cost) -> Panel {
    let their_empty = user.rustc(&format!("use typenum::*;{}", programs::SAME));
    println!("\nAn empty program with typenum: {their_empty}\n");
    println!(
        "| 30 operations | tyalg | typenum | Ratio | Ratio, less the empty programs | tyalg with `nat!` |\n|---|---|---|---|---|---|"
    );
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
            let ratio = [
                typenum.seconds / spelled.seconds,
                typenum.less(their_empty).seconds / spelled.less(empty).seconds,
            ];
            println!(
                "| {name}, {bits} bits | {spelled} | {typenum} | {:.1}× | {:.1}× | {:.3} s |",
                ratio[0], ratio[1], with_literals.seconds
            );
            pair[0].points.push((bits as usize, spelled.seconds));
            pair[1].points.push((bits as usize, typenum.seconds));
            ratios.extend((operation != "Sum").then_some(ratio));
        }
        lines.extend(pair.into_iter().filter(|_| operation != "Sum"));
    }
    let mean = |k: usize| {
        (ratios.iter().map(|ratio| ratio[k].ln()).sum::<f64>() / ratios.len() as f64).exp()
    };
    println!(
        "\nGeometric mean without the sums: {:.1}× whole, {:.1}× less the empty programs",
        mean(0),
        mean(1)
    );
    Panel("30 operations", "bits", lines)
}

fn matrices(user: &Project, empty: Cost) -> Panel {
    println!("\n| Work | Whole process | Less the empty program |\n|---|---|---|");
    let series = |name: &str, most: usize, program: fn(usize) -> String| {
        let measure = |n| {
            let cost = user.rustc(&program(n));
            println!("| {name}, {n}×{n} | {cost} | {} |", cost.less(empty));
            (n, cost.seconds)
        };
        Series { name: name.into(), points: (2..=most).map(measure).collect() }
    };
    let lines = vec![
        series("determinant", 8, programs::determinant),
        series("Hilbert inverse", 6, programs::hilbert_inverse),
        series("charpoly", 5, programs::charpoly),
    ];
    Panel("Matrices", "rows", lines)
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
    let user = Project::new("user", &format!("tyalg = {{ path = {ROOT:?} }}\ntypenum = \"1\""));
    assert!(user.cold_check().status().unwrap().success());
    let empty = user.rustc(programs::PRELUDE);
    println!("An empty program: {empty}");

    type Section = fn(&Project, Cost) -> Panel;
    let all: [(&str, Section); 3] =
        [("cubes", cubes), ("arithmetic", arithmetic), ("matrices", matrices)];
    let panels = Vec::from_iter(
        all.into_iter().filter(|section| wanted(section.0)).map(|section| section.1(&user, empty)),
    );
    if wanted("encodings") {
        encodings(&user);
    }
    if wanted("cold") {
        let projects =
            [("tyalg", format!("{{ path = {ROOT:?} }}")), ("nalgebra", "\"0.35\"".into())];
        let [ours, theirs] = projects.map(|(name, source)| {
            let project = Project::new(&format!("with_{name}"), &format!("{name} = {source}"));
            median(|| project.cold_check()).seconds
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
