//! The library, compiled once into the user's cache folder.
//!
//! The command carries the library's source, so it needs no checkout. A build happens in a
//! scratch folder under a lock, and is renamed into place only when it is whole.

use super::build::{self, INSTALL};
use super::{tool, trouble};
use crate::failure::{Failure, Outcome, remark};
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, SystemTime};
use std::{env, io};
use tempfile::TempDir;

/// A build's list of its files and their lengths.
const CONTENTS: &str = "contents";
const MINUTE: Duration = Duration::from_secs(60);
/// A build goes when it has been unused this long, or when this many others have been used since.
const OLD: Duration = Duration::from_secs(7 * 24 * 60 * 60);
const KEPT: usize = 3;

pub struct Cache(PathBuf);

/// A folder that is removed when dropped. While it is in use it is locked.
pub struct Scratch {
    _lock: File,
    folder: TempDir,
}

impl Scratch {
    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}

/// The folders in `parent` whose names pass, with their ages, the youngest first.
fn folders(parent: &Path, is_ours: impl Fn(&str) -> bool) -> Vec<(Duration, PathBuf)> {
    let entries = fs::read_dir(parent).into_iter().flatten().flatten();
    let ours = entries.filter(|entry| is_ours(&entry.file_name().to_string_lossy()));
    let mut found = Vec::from_iter(ours.filter_map(|entry| {
        Some((entry.metadata().ok()?.modified().ok()?.elapsed().unwrap_or_default(), entry.path()))
    }));
    found.sort();
    found
}

/// A version, and a hash. The cache may be a folder with other things in it.
fn is_build(name: &str) -> bool {
    name.rsplit_once('-').is_some_and(|(version, hash)| {
        version.split('.').filter(|part| part.parse::<u32>().is_ok()).count() == 3
            && hash.len() == 16
            && u64::from_str_radix(hash, 16).is_ok()
    })
}

fn contents(library: &Path) -> io::Result<String> {
    let mut lines = Vec::new();
    for entry in fs::read_dir(library)? {
        let entry = entry?;
        if entry.file_name() != CONTENTS {
            lines.push(format!("{} {}\n", entry.file_name().display(), entry.metadata()?.len()));
        }
    }
    lines.sort();
    Ok(lines.concat())
}

fn is_whole(library: &Path) -> bool {
    contents(library).is_ok_and(|found| {
        !found.is_empty()
            && fs::read_to_string(library.join(CONTENTS)).is_ok_and(|listed| listed == found)
    })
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

    /// A new scratch folder. Those that killed runs left are removed first.
    pub fn scratch(&self) -> Outcome<Scratch> {
        let parent = self.0.join("scratch");
        for (age, folder) in folders(&parent, |name| name.starts_with("tyalg-")) {
            if age > MINUTE
                && !File::open(folder.join("lock")).is_ok_and(|lock| lock.try_lock().is_err())
            {
                let _ = fs::remove_dir_all(folder);
            }
        }
        let make = || {
            let folder = TempDir::with_prefix_in("tyalg-", parent)?;
            let lock = File::create(folder.path().join("lock"))?;
            lock.lock().map(|()| Scratch { _lock: lock, folder })
        };
        make().map_err(trouble("make a folder in the cache"))
    }

    /// The folder of the compiled library, for this source and this compiler. It is built if it is
    /// not whole, or is known to be spoilt.
    pub fn library(&self, is_spoilt: bool) -> Outcome<PathBuf> {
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
        version.hash(&mut hasher);
        build::hash_source(&mut hasher);
        let library =
            self.0.join(format!("{}-{:016x}", env!("CARGO_PKG_VERSION"), hasher.finish()));
        if is_spoilt || !is_whole(&library) {
            let lock = File::create(self.0.join("lock")).map_err(trouble("lock the cache"))?;
            if lock.try_lock().is_err() {
                remark("waiting for another run to compile the library");
                lock.lock().map_err(trouble("lock the cache"))?;
            }
            if is_spoilt || !is_whole(&library) {
                self.build(&library, &String::from_utf8_lossy(&version))?;
            }
        }
        let _ = File::open(&library).and_then(|folder| folder.set_modified(SystemTime::now()));
        for (k, (age, folder)) in folders(&self.0, is_build).into_iter().enumerate() {
            if folder != library && (age > OLD || k >= KEPT) {
                let _ = fs::remove_dir_all(folder);
            }
        }
        Ok(library)
    }

    fn build(&self, destination: &Path, version: &str) -> Outcome<()> {
        let why = if destination.exists() { "the cache is damaged: " } else { "" };
        remark(&format!("{why}compiling the library, once, into {}", destination.display()));
        let host =
            version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap_or("host-tuple");
        let scratch = self.scratch()?;
        let finished = build::libraries(scratch.path(), host)?;
        let _ = fs::remove_dir_all(destination);
        contents(&finished)
            .and_then(|list| fs::write(finished.join(CONTENTS), list))
            .and_then(|()| fs::rename(finished, destination))
            .map_err(trouble("store the library"))
    }
}
