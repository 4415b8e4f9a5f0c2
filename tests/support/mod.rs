//! A crate outside this one, for tests that compile programs as a user would.
#![allow(dead_code, reason = "each test binary uses a part")]

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The workspace's folder, from any of its members.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .find(|folder| folder.join("Cargo.lock").exists())
        .unwrap()
}

/// The Rust files of a folder of the project, in order.
pub fn rust_files(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap();
    let mut files: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
    files.sort();
    files
}

/// The Rust files of a folder of the project and of the folders in it.
pub fn rust_files_below(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let inner = entries.filter(|path| path.is_dir());
    let mut files = rust_files(folder);
    files.extend(inner.flat_map(|path| rust_files_below(path.to_str().unwrap())));
    files
}

fn scratch() -> PathBuf {
    // Cargo gives tests a folder, but not the example that checks the exercises.
    option_env!("CARGO_TARGET_TMPDIR")
        .map_or(root().join("target/tmp"), PathBuf::from)
        .join("scratch")
}

/// Where the crates of users put what they build.
pub fn target() -> PathBuf {
    scratch().join("target")
}

/// Runs cargo on a crate that has this one source file. `manifest` follows its `[package]`. The
/// error is what cargo printed. Tests that may run at the same time must give different names.
pub fn cargo(
    command: &str,
    name: &str,
    manifest: &str,
    file: &str,
    source: &str,
) -> Result<String, String> {
    let folder = scratch().join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let edition = if manifest.starts_with("edition") { "" } else { "edition = \"2024\"\n" };
    let manifest = format!(
        "[package]\nname = \"user_{name}\"\n{edition}{manifest}\n\
         [profile.dev]\nincremental = false\ndebug = false\npanic = \"abort\"\n[workspace]\n"
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    fs::write(folder.join("src").join(file), source).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(command.split(' ').take(1))
        .args(["--quiet", "--offline", "--color=never"])
        .args(command.split(' ').skip(1))
        .env("CARGO_TARGET_DIR", target())
        .current_dir(folder)
        .output()
        .unwrap();
    if output.status.success() {
        Ok(String::from_utf8_lossy(&output.stdout).into())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

/// Runs `cargo check` on a program that depends on this crate.
pub fn check(name: &str, source: &str) -> Result<(), String> {
    cargo("check", name, &dependencies(true), "main.rs", source).map(drop)
}

/// Builds and runs such a program, and gives what it prints.
pub fn run(name: &str, source: &str) -> Result<String, String> {
    cargo("run", name, &dependencies(true), "main.rs", source)
}

/// Those of a user's crate, with or without `std`.
pub fn dependencies(std: bool) -> String {
    format!(
        "[dependencies]\ntyalg = {{ path = {:?}, default-features = {std} }}\n\
         tyalg-promote = {{ path = {:?} }}\ntypenum = \"1\"",
        root(),
        root().join("promote")
    )
}

/// The first error in a compiler's output, without its code.
pub fn headline(output: &str) -> &str {
    let line = output.lines().find(|line| line.starts_with("error")).unwrap_or_default();
    line.split_once(": ").map_or(line, |(_, message)| message)
}

/// Each module in the folders of `src/types`, as `kernel::numeral::school`, with its text.
pub fn modules(folder: &str) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(root().join("src/types").join(folder)).unwrap() {
        let path = entry.unwrap().path();
        let name = format!("{folder}{}", path.file_stem().unwrap().display());
        if path.is_dir() {
            found.extend(modules(&format!("{name}/")));
        } else if !folder.is_empty() {
            found.insert(name.replace('/', "::"), fs::read_to_string(path).unwrap());
        }
    }
    found
}
