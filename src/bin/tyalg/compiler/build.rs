//! Compiling the library from the source that the command carries, whatever the user's settings are.

use super::{process, tool, trouble};
use crate::failure::{Failure, Outcome};
use include_dir::{Dir, DirEntry, include_dir};
use serde_json::Value;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

static SOURCE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/src");
const MANIFEST: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"));
const README: &str = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/README.md"));

/// As a dependency, the library is built without its tests' and its command's dependencies.
const WRAPPER: &str = r#"
[package]
name = "wrapper"
edition = "2024"
[dependencies]
tyalg = { path = "../tyalg" }
[workspace]
"#;

/// On the command line, these override the user's files and environment.
const PROFILE: [&str; 7] = [
    "opt-level=0",
    "debug=false",
    "incremental=false",
    "lto=false",
    "panic='unwind'",
    "strip='none'",
    "split-debuginfo='off'",
];

/// The file of the library in a finished build.
pub const LIBRARY: &str = "libtyalg.rlib";
pub const INSTALL: &str =
    "install Rust from https://rustup.rs, or use `--on values`, which needs no compiler";
const LIMIT: Duration = Duration::from_secs(900);

pub fn hash_source(hasher: &mut impl Hasher) {
    fn files(folder: &Dir<'_>, hasher: &mut impl Hasher) {
        for entry in folder.entries() {
            match entry {
                DirEntry::Dir(inner) => files(inner, hasher),
                DirEntry::File(file) => (file.path(), file.contents()).hash(hasher),
            }
        }
    }
    MANIFEST.hash(hasher);
    files(&SOURCE, hasher);
}

/// Builds in `scratch`, for the compiler's own target, and gives the folder of the libraries.
pub fn libraries(scratch: &Path, host: &str) -> Outcome<PathBuf> {
    unpack(scratch).map_err(trouble("unpack the library"))?;
    let cargo = |offline: &[&str]| {
        let flags = [
            "build",
            "--color=never",
            "--message-format=json-render-diagnostics",
            "--target-dir=target",
            "--config=build.build-dir='target'",
            "--target",
            host,
        ];
        let mut command = vec![tool("CARGO", "cargo")];
        command.extend(flags.iter().chain(offline).map(Into::into));
        command.extend(PROFILE.map(|setting| format!("--config=profile.dev.{setting}").into()));
        process::run(&command, &scratch.join("wrapper"), LIMIT, "compiling the library")?
            .ok_or_else(|| Failure::Tool("compiling the library took too long".into()))
    };
    // Installing the command has usually downloaded every dependency.
    let built = cargo(&["--offline"])
        .and_then(|built| if built.success { Ok(built) } else { cargo(&[]) })?;
    if !built.success {
        return Err(Failure::Tool(format!(
            "cannot compile the library:\n{}\n{INSTALL}",
            built.stderr.trim_end()
        )));
    }
    let finished = scratch.join("finished");
    collect(&built.stdout, &finished).map(|()| finished).map_err(trouble("store the library"))
}

fn unpack(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder.join("wrapper/src"))?;
    fs::write(folder.join("wrapper/Cargo.toml"), WRAPPER)?;
    fs::write(folder.join("wrapper/src/lib.rs"), "")?;
    fs::create_dir_all(folder.join("tyalg/src"))?;
    fs::write(folder.join("tyalg/Cargo.toml"), MANIFEST)?;
    fs::write(folder.join("tyalg/README.md"), README)?;
    SOURCE.extract(folder.join("tyalg/src"))
}

/// Keeps the libraries that cargo's messages name, and none of its leftovers.
fn collect(messages: &str, finished: &Path) -> io::Result<()> {
    fs::create_dir(finished)?;
    for message in messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok()) {
        let files = message["filenames"].as_array().into_iter().flatten().filter_map(Value::as_str);
        let is_library =
            |file: &&str| file.ends_with(".rlib") || file.ends_with(std::env::consts::DLL_SUFFIX);
        for file in files.filter(is_library).map(Path::new) {
            let name = if message["target"]["name"] == "tyalg" {
                Some(LIBRARY.as_ref())
            } else {
                file.file_name()
            };
            fs::copy(file, finished.join(name.unwrap_or_default()))?;
        }
    }
    fs::metadata(finished.join(LIBRARY)).map(drop)
}
