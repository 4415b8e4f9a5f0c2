//! The exercises, and what the docs show that a doctest cannot check.

mod support;

use std::fs;
use std::path::PathBuf;
use support::{headline, root, rust_files};

/// Builds and runs a program, as the learner's checker does.
fn attempt(source: &str) -> Result<String, String> {
    support::run("course", source)
}

#[test]
fn each_exercise_fails_for_its_reason_and_only_the_right_answer_passes() {
    let mut faults = Vec::new();
    for path in rust_files("ui-tests/exercises") {
        let solution =
            fs::read_to_string(path.with_file_name("solutions").join(path.file_name().unwrap()))
                .unwrap();
        let [reason, miss, program] = solution.splitn(3, '\n').collect::<Vec<_>>()[..] else {
            panic!("{}", path.display())
        };
        let number = &path.file_name().unwrap().to_str().unwrap()[..2];
        let mut hints = include_str!("../ui-tests/exercises/hints.txt").lines();
        assert!(hints.any(|hint| hint.starts_with(number)), "{}", path.display());
        let reason = reason.strip_prefix("//! Unsolved, it fails with: ").unwrap();
        let [_, wrong, _, right, _] = miss.split('`').collect::<Vec<_>>()[..] else {
            panic!("{miss}")
        };
        match [&fs::read_to_string(&path).unwrap(), &program.replacen(right, wrong, 1), program]
            .map(attempt)
        {
            [Err(unsolved), Err(_), Ok(_)] if headline(&unsolved).contains(reason) => {}
            outcomes => faults
                .push(format!("{}: as set, nearly right and right: {outcomes:#?}", path.display())),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each page, with its text.
fn pages() -> Vec<(PathBuf, String)> {
    let folders = ["", "docs", "docs/course"]
        .into_iter()
        .flat_map(|folder| fs::read_dir(root().join(folder)).unwrap());
    let paths = folders
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|end| end == "md"));
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

#[test]
fn every_page_is_compiled_and_its_links_lead_somewhere() {
    let manual = fs::read_to_string(root().join("src/manual.rs")).unwrap();
    for (path, text) in pages() {
        if let Ok(name) = path.strip_prefix(root().join("docs")) {
            assert!(
                manual.contains(&format!("\"{}\"", name.display()).replace('\\', "/")),
                "{}",
                name.display()
            );
        }
        for (_, target) in text
            .lines()
            .filter(|line| line.starts_with('['))
            .filter_map(|line| line.split_once("]: "))
        {
            assert!(path.with_file_name("").join(target).exists(), "{}: {target}", path.display());
        }
    }
}

#[test]
fn every_error_in_the_docs_is_one_that_was_recorded() {
    let snapshot =
        |case: PathBuf| fs::read_to_string(case.with_extension("stderr")).unwrap_or_default();
    let recorded = String::from_iter(rust_files("ui-tests/fail").into_iter().map(snapshot));
    let mut shown = 0;
    for (path, text) in pages() {
        for block in text.split("```text\nerror").skip(1) {
            let lines = block.split("```").next().unwrap().lines();
            lines.for_each(|line| assert!(recorded.contains(line), "{}: {line}", path.display()));
            shown += 1;
        }
    }
    assert!(shown > 0);
}

fn blocks<'a>(page: &'a str, kind: &str) -> Vec<&'a str> {
    let parts = page.split("```").skip(1).step_by(2);
    parts.filter_map(|block| block.strip_prefix(kind)?.strip_prefix('\n')).collect()
}

/// Rustdoc cannot compile a listing that continues another. The reader checks after each, and so does this.
#[test]
fn listings_that_continue_one_another_compile() {
    let mut count = 0;
    for (path, text) in pages() {
        let mut source = String::from("#![allow(dead_code)] fn main() {}\n");
        for listing in blocks(&text, "rust,ignore") {
            source += listing;
            support::check("listings", &source)
                .unwrap_or_else(|log| panic!("{}:\n{log}", path.display()));
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn every_trace_in_the_docs_is_one_that_the_example_prints() {
    let printed = support::run("traces", include_str!("../examples/trace.rs")).unwrap();
    let pages = pages();
    let shown = Vec::from_iter(pages.iter().flat_map(|page| blocks(&page.1, "text,trace")));
    assert!(shown.len() > 5);
    shown.iter().for_each(|trace| assert!(printed.contains(trace), "{trace}"));
}

#[test]
fn the_reference_lists_every_operation() {
    let reference = fs::read_to_string(root().join("docs/reference.md")).unwrap();
    let module = fs::read_to_string(root().join("src/types/mod.rs")).unwrap();
    let exports = &module[module.find("pub use").unwrap()..];
    let source = String::from_iter(support::modules("").into_values());
    let names = exports.split(|c: char| !c.is_alphanumeric());
    let operations: Vec<_> =
        names.filter(|name| source.contains(&format!("pub type {name}<"))).collect();
    assert!(operations.len() > 100);
    for name in operations {
        assert!(reference.contains(&format!("`{name}`")), "{name}");
    }
}
