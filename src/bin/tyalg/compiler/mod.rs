//! Having the real compiler run a generated program.

mod build;
mod cache;
mod process;

pub use process::supervise_if_asked;

use crate::explain::rewrite;
use crate::failure::{Failure, Outcome};
use cache::Cache;
use std::ffi::OsString;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, fs};

const TOO_DEEP: &str = "it goes deeper than the compiler's recursion limit";

/// The program that a variable such as `RUSTC` names, or else the usual one.
fn tool(variable: &str, usual: &str) -> OsString {
    env::var_os(variable).filter(|path| !path.is_empty()).unwrap_or_else(|| usual.into())
}

fn trouble(doing: &str) -> impl Fn(std::io::Error) -> Failure {
    move |error| Failure::Tool(format!("cannot {doing}: {error}"))
}

/// What the program prints, and how long it took to compile.
pub fn run(program: &str, limit: Duration) -> Outcome<(String, Duration)> {
    let cache = Cache::open()?;
    match attempt(&cache, &cache.library(false)?, program, limit) {
        // A file may be spoilt and still have its length.
        Err(Failure::Tool(errors)) if DAMAGE.iter().any(|sign| errors.contains(sign)) => {
            attempt(&cache, &cache.library(true)?, program, limit)
        }
        outcome => outcome,
    }
}

/// What the compiler and the linker say of a library that they cannot read.
const DAMAGE: [&str; 7] =
    ["[E0460]", "[E0463]", "[E0514]", "[E0786]", ".rlib", "rmeta", "internal compiler error"];

fn attempt(
    cache: &Cache,
    library: &Path,
    program: &str,
    limit: Duration,
) -> Outcome<(String, Duration)> {
    let scratch = cache.scratch()?;
    let folder = scratch.path();
    fs::write(folder.join("query.rs"), program).map_err(trouble("write the program"))?;
    let with_path = |flag: &str, path: std::path::PathBuf| {
        OsString::from_iter([flag.into(), path.into_os_string()])
    };
    let mut command = vec![tool("RUSTC", "rustc")];
    command.extend(
        [
            "query.rs",
            "--edition=2024",
            "--cap-lints=allow",
            "--color=never",
            "-Ccodegen-units=1",
            "-Cstrip=symbols",
        ]
        .map(Into::into),
    );
    command.push(with_path("--extern=tyalg=", library.join(build::LIBRARY)));
    command.push(with_path("-Ldependency=", library.into()));

    let start = Instant::now();
    let too_slow =
        || Failure::beyond(format!("the compiler needs more than {limit:?} (see `--timeout`)"));
    let compiled =
        process::run(&command, folder, limit, "computing in types")?.ok_or_else(too_slow)?;
    let time = start.elapsed();
    if !compiled.success {
        return Err(diagnose(&compiled.stderr));
    }
    let executable = folder.join("query").with_extension(env::consts::EXE_EXTENSION);
    match process::run(&[executable.into()], folder, limit, "reading the answer")?
        .ok_or_else(too_slow)?
    {
        finished if finished.success => Ok((finished.stdout, time)),
        finished => {
            Err(Failure::Tool(format!("the compiled program failed:\n{}", finished.stderr)))
        }
    }
}

/// The library's rules that are limits of the type level, and not of the mathematics.
const LIMITS: [&str; 5] =
    ["Factored", "HasConst", "IsPolynomial", "KnowsUnits", "WithinPrimeLimit"];

/// What the compiler's first error means, by its code and the traits that it names.
fn diagnose(errors: &str) -> Failure {
    if ["memory allocation of", "out of memory", "Cannot allocate memory", "failed to spawn thread"]
        .iter()
        .any(|sign| errors.contains(sign))
    {
        return Failure::beyond(format!(
            "the compiler needs more than {} MB (see `TYALG_MEMORY`)",
            process::memory_limit()
        ));
    }
    let first = errors.split_inclusive('\n').skip_while(|line| !line.starts_with("error"));
    let first = String::from_iter(first.take_while(|line| !line.trim().is_empty()));
    let names = |name: &str| {
        first.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == name)
    };
    let (code, message) =
        first.lines().next().and_then(|line| line.split_once(": ")).unwrap_or_default();
    match code {
        // The solver sometimes reports running out of depth as an ambiguity.
        "error[E0275]" | "error[E0282]" | "error[E0283]" | "error[E0284]" => {
            Failure::beyond(TOO_DEEP)
        }
        _ if names("recursion_limit") => Failure::beyond(TOO_DEEP),
        "error[E0277]" if LIMITS.into_iter().any(names) => Failure::Beyond(rewrite(message)),
        "error[E0277]" => Failure::NoAnswer(rewrite(message)),
        _ => Failure::Tool(format!("the compiler failed:\n{}", errors.trim_end())),
    }
}
