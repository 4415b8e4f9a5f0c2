//! Checks your progress through the course's exercises, and shows the next failure.
//!
//!     cargo run --example exercises [-- [NUMBER] [hint]]

#[path = "../tests/support/mod.rs"]
mod support;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

fn main() -> ExitCode {
    let (mut chosen, mut wants_hint) = (None, false);
    let exercises = support::rust_files("ui-tests/exercises");
    for argument in env::args().skip(1) {
        match argument.parse() {
            Ok(number) if (1..=exercises.len()).contains(&number) => chosen = Some(number),
            _ if argument == "hint" => wants_hint = true,
            _ => {
                eprintln!(
                    "expected `hint` or a number from 1 to {}, found `{argument}`",
                    exercises.len()
                );
                return ExitCode::from(2);
            }
        }
    }

    // The learner works in a copy, and a file that is there is never replaced.
    let folder = env::var("TYALG_EXERCISES").unwrap_or("my-exercises".into());
    let own = |path: &Path| support::root().join(&folder).join(path.file_name().unwrap());
    for path in exercises.iter().filter(|path| !own(path).exists()) {
        if let Err(error) = fs::create_dir_all(support::root().join(&folder))
            .and_then(|()| fs::copy(path, own(path)))
        {
            eprintln!("cannot copy the exercises into {folder}: {error}");
            return ExitCode::from(2);
        }
    }

    for (number, path) in
        (1..).zip(&exercises).filter(|(number, _)| chosen.is_none_or(|chosen| chosen == *number))
    {
        let name = format!("{folder}/{}", path.file_name().unwrap().display());
        let source = String::from_utf8_lossy(&fs::read(own(path)).unwrap_or_default()).into_owned();
        let Err(errors) =
            support::cargo("run", "exercise", &support::dependencies(true), "main.rs", &source)
        else {
            println!("✓ {name}");
            continue;
        };
        println!("✗ {name} ({number} of {})\n", exercises.len());
        source
            .lines()
            .map_while(|line| line.strip_prefix("//! "))
            .for_each(|line| println!("{line}"));
        if wants_hint {
            let solution = fs::read_to_string(
                path.with_file_name("solutions").join(path.file_name().unwrap()),
            );
            println!(
                "\n{}",
                solution
                    .ok()
                    .as_deref()
                    .and_then(|text| text.lines().next()?.strip_prefix("//! "))
                    .unwrap_or("There is no hint.")
            );
        } else {
            let errors = errors
                .split("error: could not compile")
                .next()
                .unwrap_or_default()
                .replace("src/main.rs", &name);
            println!(
                "\n{}\n\nFor a hint: cargo run --example exercises -- {number} hint",
                errors.trim_end()
            );
        }
        return ExitCode::FAILURE;
    }
    if chosen.is_none() {
        println!("\nAll {} are solved.", exercises.len());
    }
    ExitCode::SUCCESS
}
