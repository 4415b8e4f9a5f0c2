//! A peer that runs in Python.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

pub struct Python {
    pub name: &'static str,
    child: Child,
    output: BufReader<ChildStdout>,
}

impl Python {
    /// The peer, if its module is installed.
    pub fn start(name: &'static str, module: &str) -> Option<Self> {
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/timer.py");
        let mut command = Command::new("python3");
        command
            .args([script, module])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let peer = command.spawn().ok().and_then(|mut child| {
            let mut peer = Self { name, output: BufReader::new(child.stdout.take()?), child };
            let version = Some(peer.line()).filter(|version| !version.is_empty())?;
            println!("{name} {version}");
            Some(peer)
        });
        if peer.is_none() {
            println!("skipping {name}: `python3 -c 'import {module}'` fails");
        }
        peer
    }

    fn line(&mut self) -> String {
        let mut line = String::new();
        self.output.read_line(&mut line).unwrap();
        line.trim().into()
    }

    /// The time for that many runs of a task on its data, whose answer must be the expected one.
    pub fn time(&mut self, [task, data, expected]: [&str; 3], iterations: u64) -> Duration {
        writeln!(self.child.stdin.as_mut().unwrap(), "{task} {iterations} [{data}]").unwrap();
        let line = self.line();
        let (seconds, answer) = line.split_once(' ').expect("the peer has stopped");
        assert_eq!(answer, expected, "{} disagrees about {task}", self.name);
        Duration::from_secs_f64(seconds.parse().unwrap())
    }
}

impl Drop for Python {
    fn drop(&mut self) {
        drop(self.child.stdin.take());
        let _ = self.child.wait();
    }
}
