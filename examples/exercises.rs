//! Checks your progress through the course's exercises, and shows the next failure.
//!
//!     cargo run --example exercises [-- [NUMBER] [hint] [watch]]

#[path = "../tests/support/mod.rs"]
mod support;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;
use std::{env, fs, io, thread};

/// The learner's copy of the exercises.
struct Course {
    folder: String,
    originals: Vec<PathBuf>,
    wants_hint: bool,
}

impl Course {
    fn own(&self, original: &Path) -> PathBuf {
        support::root().join(&self.folder).join(original.file_name().unwrap())
    }

    /// A file that is there is never replaced.
    fn copy(&self) -> io::Result<()> {
        fs::create_dir_all(support::root().join(&self.folder))?;
        let mut missing = self.originals.iter().filter(|path| !self.own(path).exists());
        missing.try_for_each(|path| fs::copy(path, self.own(path)).map(drop))
    }

    fn source(&self, number: usize) -> String {
        let bytes = fs::read(self.own(&self.originals[number - 1])).unwrap_or_default();
        String::from_utf8_lossy(&bytes).into_owned()
    }

    /// Says whether this text solves the exercise, and if not, why.
    fn check(&self, number: usize, source: &str) -> bool {
        let name = format!(
            "{}/{}",
            self.folder,
            self.originals[number - 1].file_name().unwrap().display()
        );
        let Err(errors) = support::run("exercise", source) else {
            println!("✓ {name}");
            return true;
        };
        println!("✗ {name} ({number} of {})\n", self.originals.len());
        source
            .lines()
            .map_while(|line| line.strip_prefix("//! "))
            .for_each(|line| println!("{line}"));
        if self.wants_hint {
            let mut hints = include_str!("../ui-tests/exercises/hints.txt").lines();
            let hint = hints.find_map(|line| line.strip_prefix(&format!("{number:02} ")));
            println!(
                "\n{}",
                hint.map_or("There is no hint.".into(), |hint| format!("Hint: {hint}"))
            );
        } else {
            let errors = errors.split("error: could not compile").next().unwrap_or_default();
            let errors = errors.replace("src/main.rs", &name);
            println!(
                "\n{}\n\nFor a hint: cargo run --example exercises -- {number} hint",
                errors.trim_end()
            );
        }
        false
    }

    /// Checks the exercise again each time that it is saved, until it is solved.
    fn watch(&self, number: usize) {
        let mut source = self.source(number);
        while !self.check(number, &source) {
            println!("\nWaiting for you to save it. Press Ctrl-C to stop.\n");
            // An editor may empty or remove the file for a moment as it saves.
            let checked = std::mem::take(&mut source);
            while source.is_empty() || source == checked {
                thread::sleep(Duration::from_millis(200));
                source = self.source(number);
            }
        }
    }
}

fn main() -> ExitCode {
    let folder = env::var("TYALG_EXERCISES").unwrap_or("my-exercises".into());
    let mut course =
        Course { folder, originals: support::rust_files("ui-tests/exercises"), wants_hint: false };
    let (count, mut chosen, mut is_watching) = (course.originals.len(), None, false);
    for argument in env::args().skip(1) {
        match argument.parse() {
            Ok(number) if (1..=count).contains(&number) => chosen = Some(number),
            _ if argument == "hint" => course.wants_hint = true,
            _ if argument == "watch" => is_watching = true,
            _ => {
                eprintln!(
                    "expected `hint`, `watch` or a number from 1 to {count}, found `{argument}`"
                );
                return ExitCode::from(2);
            }
        }
    }
    if let Err(error) = course.copy() {
        eprintln!("cannot copy the exercises into {}: {error}", course.folder);
        return ExitCode::from(2);
    }
    for number in chosen.map_or(1..=count, |number| number..=number) {
        if is_watching {
            course.watch(number);
        } else if !course.check(number, &course.source(number)) {
            return ExitCode::FAILURE;
        }
    }
    if chosen.is_none() {
        println!("\nAll {count} are solved.");
    }
    ExitCode::SUCCESS
}
