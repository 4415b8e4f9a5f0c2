//! What users read when they are wrong.
//!
//! Each case in `ui-tests/fail` begins with `//! error: <our message>`, which is checked on
//! every compiler. Whole snapshots are compared only on the one that recorded them; record them
//! again with `TRYBUILD=overwrite`.

#[path = "../../tests/support/mod.rs"]
mod support;

use std::{env, fs, process::Command};

const RECORDED_BY: &str = "rustc 1.95.0 ";

#[test]
fn snapshots_match_and_passing_cases_run() {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap().stdout;
    let cases = trybuild::TestCases::new();
    cases.pass("../ui-tests/pass/*.rs");
    if version.starts_with(RECORDED_BY.as_bytes()) {
        cases.compile_fail("../ui-tests/fail/*.rs");
    }
}

#[test]
fn every_failing_case_leads_with_our_message_under_cargo_check() {
    for path in support::rust_files("ui-tests/fail") {
        let source = fs::read_to_string(&path).unwrap();
        let expected = source.lines().next().unwrap().strip_prefix("//! error: ").unwrap();
        let output = support::check("ui", &source).expect_err(&path.display().to_string());
        assert!(support::headline(&output).contains(expected), "{}:\n{output}", path.display());
        assert!(!output.contains("UInt<"), "{}:\n{output}", path.display());
        if path.file_name().unwrap().to_string_lossy().starts_with("shape_") {
            assert!(output.lines().count() <= 25, "{} is too long:\n{output}", path.display());
        }
    }
}

#[test]
fn every_public_macro_has_a_passing_case() {
    let source =
        String::from_iter(support::rust_files_below("src").iter().flat_map(fs::read_to_string));
    let exported = source.split("#[macro_export]").skip(1);
    let names = exported.filter_map(|rest| rest.split_once("macro_rules! ")?.1.split(' ').next());
    let names = Vec::from_iter(names.filter(|name| !name.starts_with("__")));
    assert!(names.len() > 20);
    for name in names {
        let case = fs::read_to_string(support::root().join(format!("ui-tests/pass/{name}.rs")));
        assert!(case.is_ok_and(|case| case.contains(&format!("{name}!"))), "{name}");
    }
}

/// Their text would differ with and without the `rust-src` component.
#[test]
fn no_snapshot_quotes_the_standard_library() {
    for path in support::rust_files("ui-tests/fail") {
        let snapshot = fs::read_to_string(path.with_extension("stderr")).unwrap_or_default();
        assert!(!snapshot.contains("$RUST"), "{}", path.display());
    }
}

/// The longest fixed part of each message in the macro's source is in some snapshot.
#[test]
fn every_refusal_of_promote_has_a_case() {
    let cases = support::rust_files("ui-tests/fail").into_iter();
    let snapshots =
        String::from_iter(cases.flat_map(|path| fs::read_to_string(path.with_extension("stderr"))));
    let stages = ["parse", "typing", "lower", "confirm"]
        .map(|stage| support::rust_files(&format!("promote/src/{stage}")));
    let files = stages.iter().flatten().filter(|path| !path.ends_with("tests.rs"));
    let source = String::from_iter(files.flat_map(fs::read_to_string));
    let source = String::from_iter(source.split("\\\n").map(str::trim_start));
    let messages = Vec::from_iter(
        source.split("\"cannot promote").skip(1).filter_map(|rest| rest.split('"').next()),
    );
    let fixed = messages.iter().map(|text| text.split(['{', '}']).step_by(2));
    let parts = fixed.filter_map(|parts| parts.max_by_key(|part| part.len()));
    let missing = Vec::from_iter(parts.filter(|part| !snapshots.contains(part)));
    assert!(messages.len() > 40 && missing.is_empty(), "{missing:#?}");
}
