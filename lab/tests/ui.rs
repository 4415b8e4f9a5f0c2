//! What users read when they are wrong.
//!
//! Each case in `lab/ui/fail` begins with `//! error: <our message>`, which is checked on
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
    cases.pass("ui/pass/*.rs");
    cases.pass("../ui-tests/exercises/solutions/*.rs");
    if version.starts_with(RECORDED_BY.as_bytes()) {
        cases.compile_fail("ui/fail/*.rs");
    }
}

#[test]
fn every_failing_case_leads_with_our_message_under_cargo_check() {
    for path in support::rust_files("lab/ui/fail") {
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

/// Their text would differ with and without the `rust-src` component.
#[test]
fn no_snapshot_quotes_the_standard_library() {
    for path in support::rust_files("lab/ui/fail") {
        let snapshot = fs::read_to_string(path.with_extension("stderr")).unwrap_or_default();
        assert!(!snapshot.contains("$RUST"), "{}", path.display());
    }
}
