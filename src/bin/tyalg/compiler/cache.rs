//! The library, compiled once into the user's cache folder.
//!
//! The command carries the library's source, so it needs no checkout. A build happens in a
//! scratch folder under a lock, and is renamed into place only when it is whole.

use super::{process, tool, trouble};
use crate::failure::{Failure, Outcome, remark};
use include_dir::{Dir, DirEntry, include_dir};
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, io};
use tempfile::TempDir;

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
[profile.dev]
debug = false
incremental = false
[workspace]
"#;

/// The file of the library in a finished build.
pub const LIBRARY: &str = "libtyalg.rlib";
const BUILD_LIMIT: Duration = Duration::from_secs(900);
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

const INSTALL: &str =
    "install Rust from https://rustup.rs, or use `--on values`, which needs no compiler";

pub struct Cache(PathBuf);

fn hash_files(folder: &Dir<'_>, hasher: &mut impl Hasher) {
    for entry in folder.entries() {
        match entry {
            DirEntry::Dir(inner) => hash_files(inner, hasher),
            DirEntry::File(file) => (file.path(), file.contents()).hash(hasher),
        }
    }
}

impl Cache {
    pub fn open() -> Outcome<Self> {
        let chosen = env::var_os("TYALG_CACHE").filter(|path| !path.is_empty()).map(PathBuf::from);
        let root = chosen.or_else(|| Some(dirs::cache_dir()?.join("tyalg")));
        let root = root.ok_or_else(|| {
            Failure::Tool("there is no cache folder: set TYALG_CACHE to one".into())
        })?;
        let doing =
            format!("use {} as the cache (set TYALG_CACHE to another folder)", root.display());
        fs::create_dir_all(root.join("scratch"))
            .and_then(|()| std::path::absolute(&root))
            .map(Self)
            .map_err(trouble(&doing))
    }

    /// A folder that is removed when dropped. Those that killed runs left go after a day.
    pub fn scratch(&self) -> Outcome<TempDir> {
        let parent = self.0.join("scratch");
        for entry in fs::read_dir(&parent).into_iter().flatten().flatten() {
            let age = entry
                .metadata()
                .and_then(|data| data.modified())
                .ok()
                .and_then(|time| time.elapsed().ok());
            if age > Some(DAY) && entry.file_name().to_string_lossy().starts_with("tyalg-") {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
        TempDir::with_prefix_in("tyalg-", parent).map_err(trouble("make a folder in the cache"))
    }

    /// The folder of the compiled library, for this source and this compiler.
    pub fn library(&self) -> Outcome<PathBuf> {
        // Every tool runs in the cache, so that rustup picks one toolchain wherever the user is.
        let version = Command::new(tool("RUSTC", "rustc")).arg("-vV").current_dir(&self.0).output();
        let version = version.map_err(|error| error.to_string()).and_then(|output| {
            if output.status.success() {
                Ok(output.stdout)
            } else {
                Err(String::from_utf8_lossy(&output.stderr).trim().into())
            }
        });
        let version = version
            .map_err(|why| Failure::Tool(format!("cannot run `rustc` ({why}): {INSTALL}")))?;
        let mut hasher = DefaultHasher::new();
        (version, MANIFEST).hash(&mut hasher);
        hash_files(&SOURCE, &mut hasher);
        let library =
            self.0.join(format!("{}-{:016x}", env!("CARGO_PKG_VERSION"), hasher.finish()));
        if !library.join(LIBRARY).exists() {
            let lock = File::create(self.0.join("lock")).map_err(trouble("lock the cache"))?;
            if lock.try_lock().is_err() {
                remark("waiting for another run to compile the library");
                lock.lock().map_err(trouble("lock the cache"))?;
            }
            if !library.join(LIBRARY).exists() {
                self.build(&library)?;
            }
        }
        Ok(library)
    }

    fn build(&self, destination: &Path) -> Outcome<()> {
        remark(&format!("compiling the library, once, into {}", destination.display()));
        let scratch = self.scratch()?;
        let (wrapper, finished) = (scratch.path().join("wrapper"), scratch.path().join("finished"));
        unpack(scratch.path()).map_err(trouble("unpack the library"))?;
        let cargo = |offline: &[&str]| {
            let flags = [
                "build",
                "--color=never",
                "--target-dir=target",
                "--config=build.build-dir='target'",
            ];
            let command = Vec::from_iter(
                [tool("CARGO", "cargo")]
                    .into_iter()
                    .chain(flags.iter().chain(offline).map(Into::into)),
            );
            process::run(&command, &wrapper, BUILD_LIMIT, "compiling the library")?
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
        let _ = fs::remove_dir_all(destination);
        collect(&wrapper.join("target/debug/deps"), &finished)
            .and_then(|()| fs::rename(finished, destination))
            .map_err(trouble("store the library"))
    }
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

/// Keeps the libraries of a build, and none of its leftovers.
fn collect(built: &Path, finished: &Path) -> io::Result<()> {
    fs::create_dir(finished)?;
    for entry in fs::read_dir(built)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".rlib") || name.ends_with(env::consts::DLL_SUFFIX) {
            fs::rename(
                entry.path(),
                finished.join(if name.starts_with("libtyalg-") { LIBRARY } else { &name }),
            )?;
        }
    }
    Ok(())
}
