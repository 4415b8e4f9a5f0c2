//! Running a compiler, and what it costs.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fmt, fs};
use wait4::Wait4;

#[derive(Clone, Copy, Default)]
pub struct Cost {
    pub seconds: f64,
    pub megabytes: f64,
}

impl Cost {
    pub fn less(self, empty: Self) -> Self {
        Self {
            seconds: (self.seconds - empty.seconds).max(0.0),
            megabytes: (self.megabytes - empty.megabytes).max(0.0),
        }
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.3} s, {:.0} MB", self.seconds, self.megabytes)
    }
}

/// The medians of several runs: up to 15 while they take under two seconds, and 3 unless they take ten.
/// There are none if the command fails, which is how each answer is checked.
pub fn median(mut command: impl FnMut() -> Command) -> Option<Cost> {
    let (mut seconds, mut megabytes) = (Vec::new(), Vec::new());
    while seconds.iter().sum::<f64>() < if seconds.len() < 3 { 10.0 } else { 2.0 }
        && seconds.len() < 15
    {
        let (mut command, start) = (command(), Instant::now());
        let usage = command.stdout(Stdio::null()).spawn().unwrap().wait4().unwrap();
        seconds.push(start.elapsed().as_secs_f64());
        megabytes.push(usage.rusage.maxrss as f64 / 1e6);
        usage.status.success().then_some(())?;
    }
    let [seconds, megabytes] = [seconds, megabytes].map(|mut samples| {
        samples.sort_by(f64::total_cmp);
        samples[samples.len() / 2]
    });
    Some(Cost { seconds, megabytes })
}

/// An empty crate with these dependencies.
pub struct Project(pub PathBuf, Solver);

#[derive(Clone, Copy, PartialEq)]
enum Solver {
    Today,
    Next,
}

impl Project {
    pub fn new(name: &str, dependencies: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile_time").join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependencies}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/lib.rs"), "").unwrap();
        fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/../Cargo.lock"), folder.join("Cargo.lock"))
            .unwrap();
        Self(folder, Solver::Today)
    }

    /// The same under nightly's next trait solver, if there is a nightly that builds it.
    pub fn with_next_solver(name: &str, dependencies: &str) -> Option<Self> {
        let project = Self(Self::new(name, dependencies).0, Solver::Next);
        let run = |arguments: &str| {
            let mut command = Command::new("cargo");
            command
                .args(arguments.split(' '))
                .env("RUSTUP_TOOLCHAIN", "nightly")
                .current_dir(&project.0);
            command
                .env_remove("RUSTC")
                .stderr(Stdio::null())
                .status()
                .is_ok_and(|status| status.success())
        };
        let is_built = run("update generic-array --precise 1.2.0")
            && run("clean --target-dir=target")
            && run("check --target-dir=target");
        is_built.then_some(project)
    }

    /// Downloads its dependencies, and says whether it could.
    pub fn fetch(&self) -> bool {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(["fetch", "--quiet"])
            .current_dir(&self.0)
            .status()
            .is_ok_and(|it| it.success())
    }

    /// `cargo check`, from nothing.
    pub fn cold_check(&self) -> Command {
        let _ = fs::remove_dir_all(self.0.join("target"));
        let mut command = Command::new(env!("CARGO"));
        command.args(["check", "--quiet", "--offline", "--target-dir=target"]).current_dir(&self.0);
        command
    }

    /// The whole `cargo check` of the program, once the dependencies are built.
    pub fn cargo_check(&self, program: &str) -> Cost {
        median(|| {
            fs::write(self.0.join("src/lib.rs"), program).unwrap();
            let mut command = Command::new(env!("CARGO"));
            command.args([
                "check",
                "--quiet",
                "--offline",
                "--target-dir=target",
                "--config=profile.dev.package.user.incremental=false",
            ]);
            command.current_dir(&self.0);
            command
        })
        .expect("the program compiles")
    }

    /// The compiler's own process, as `cargo check` runs it, once the dependencies are built.
    pub fn rustc(&self, program: &str) -> Cost {
        self.try_rustc(program).expect("the program compiles")
    }

    /// The same, for a program that may be past a limit.
    pub fn try_rustc(&self, program: &str) -> Option<Cost> {
        fs::write(self.0.join("case.rs"), program).unwrap();
        let built = self.0.join("target/debug/deps");
        let link = |name: &str| {
            let mut files = fs::read_dir(&built)
                .unwrap()
                .map(|entry| entry.unwrap().file_name().into_string().unwrap());
            let is_it = |file: &String| {
                file.starts_with(&format!("lib{name}-")) && !file.ends_with(".rlib")
            };
            files.find(is_it).map(|file| format!("--extern={name}={}", built.join(file).display()))
        };
        median(|| {
            let mut command = Command::new(Path::new(env!("CARGO")).with_file_name("rustc"));
            if self.1 == Solver::Next {
                command = Command::new("rustc");
                command.env("RUSTUP_TOOLCHAIN", "nightly").arg("-Znext-solver=globally");
            }
            command.args([
                "case.rs",
                "--edition=2024",
                "--crate-type=lib",
                "--emit=metadata",
                "-Aunused",
                "-Ldependency=target/debug/deps",
            ]);
            command
                .args(["tyalg", "tyalg_promote", "typenum", "gnat"].into_iter().filter_map(link))
                .current_dir(&self.0);
            command
        })
    }
}
