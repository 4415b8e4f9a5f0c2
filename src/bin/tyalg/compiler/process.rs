//! Running a program so that it cannot outlive this one.
//!
//! The command starts a copy of itself as a supervisor, in a process group of its own, and holds
//! a pipe to it. When the pipe closes, because time is up or because the command has died in any
//! way at all, the supervisor kills the group: the compiler, and whatever that has started.

use super::trouble;
use crate::failure::Outcome;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const SUPERVISE: &str = "--internal-supervise";
const TICK: Duration = Duration::from_millis(120);

pub struct Finished {
    pub success: bool,
    pub stdout: String,
    pub stderr: String,
}

/// Runs the command in `folder`; `None` if it is stopped at the limit.
pub fn run(
    command: &[OsString],
    folder: &Path,
    limit: Duration,
    doing: &str,
) -> Outcome<Option<Finished>> {
    supervised(command, folder, limit, doing).map_err(trouble("run the compiler"))
}

fn supervised(
    command: &[OsString],
    folder: &Path,
    limit: Duration,
    doing: &str,
) -> io::Result<Option<Finished>> {
    let [stdout, stderr] = ["stdout", "stderr"].map(|name| folder.join(name));
    let mut supervisor = Command::new(env::current_exe()?);
    supervisor.arg(SUPERVISE).args(command).current_dir(folder);
    // Set and empty, this overrides every other way of giving flags.
    supervisor.env("CARGO_ENCODED_RUSTFLAGS", "");
    supervisor
        .stdin(Stdio::piped())
        .stdout(fs::File::create(&stdout)?)
        .stderr(fs::File::create(&stderr)?);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut supervisor, 0);
    let mut child = supervisor.spawn()?;
    let lifeline = child.stdin.take();

    let (sender, receiver) = mpsc::channel();
    let waiter = thread::spawn(move || sender.send(child.wait()));
    let (start, mut spinner, mut status) = (Instant::now(), Spinner(0), None);
    while let Some(left) = limit.checked_sub(start.elapsed()).filter(|_| status.is_none()) {
        status = receiver.recv_timeout(left.min(TICK)).inspect_err(|_| spinner.turn(doing)).ok();
    }
    drop(lifeline);
    let _ = waiter.join();

    let text = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    status
        .map(|status| {
            Ok(Finished {
                success: status?.success(),
                stdout: text(stdout)?,
                stderr: text(stderr)?,
            })
        })
        .transpose()
}

/// If this process was started as a supervisor, does that job and gives its exit status.
pub fn supervise_if_asked() -> Option<ExitCode> {
    let mut arguments = env::args_os().skip(1);
    let program = arguments.next().filter(|first| first == SUPERVISE).and(arguments.next())?;
    if env::args_os().any(|argument| argument == "query.rs") {
        limit_memory();
    }
    let mut child = match Command::new(&program).args(arguments).stdin(Stdio::null()).spawn() {
        Ok(child) => child,
        Err(error) => {
            crate::failure::remark(&format!("cannot run `{}`: {error}", program.display()));
            return Some(ExitCode::FAILURE);
        }
    };
    let id = child.id();
    thread::spawn(move || {
        let _ = io::stdin().read(&mut [0]);
        kill_all(id);
    });
    Some(if child.wait().is_ok_and(|status| status.success()) {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

/// The most memory for the compiler, in megabytes.
pub fn memory_limit() -> u64 {
    env::var("TYALG_MEMORY").ok().and_then(|text| text.trim().parse().ok()).unwrap_or(4000)
}

/// Each process that this one starts inherits the limit.
#[cfg(unix)]
fn limit_memory() {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let (before, wanted) = (getrlimit(Resource::Data), memory_limit().saturating_mul(1 << 20));
    let current = Some(before.current.map_or(wanted, |limit| limit.min(wanted)));
    let _ = setrlimit(Resource::Data, Rlimit { current, ..before });
}

#[cfg(not(unix))]
fn limit_memory() {}

/// The group is named by this process's own id, so it is never one that somebody else leads.
#[cfg(unix)]
fn kill_all(_child: u32) {
    use rustix::process::{Signal, getpid, kill_process_group};
    let _ = kill_process_group(getpid(), Signal::KILL);
}

#[cfg(not(unix))]
fn kill_all(child: u32) {
    let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &child.to_string()]).output();
}

/// Shows on a terminal that work is going on, and how many turns it has shown.
struct Spinner(usize);

impl Spinner {
    fn turn(&mut self, doing: &str) {
        if io::stderr().is_terminal() {
            let _ = write!(io::stderr(), "\r{} {doing}", ['|', '/', '-', '\\'][self.0 % 4]);
            self.0 += 1;
        }
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        if self.0 > 0 {
            let _ = write!(io::stderr(), "\r{:40}\r", "");
        }
    }
}
