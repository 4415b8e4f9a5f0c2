//! The command, end to end.
#![cfg(feature = "cli")]

#[path = "../support/mod.rs"]
mod support;

mod cache;
mod pasted;
mod printed;

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tyalg"));
    command
        .args(arguments)
        .env("TYALG_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

#[derive(Debug)]
struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    /// The answer without spaces, or `exit N`.
    fn summary(&self) -> String {
        assert_eq!(self.status == 0, !self.stdout.is_empty(), "{self:?}");
        if self.status == 0 {
            self.stdout.trim_end().replace(' ', "")
        } else {
            format!("exit {}", self.status)
        }
    }
}

fn finish(mut command: Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

fn tyalg(arguments: &[&str]) -> Run {
    finish(command(arguments), b"")
}

/// Checks the lines of a table: an expression, its value or `exit N`, and any flags.
fn holds(table: &str, beyond_types: impl Fn(&str) -> bool) {
    for line in table.lines().filter(|line| !line.starts_with('#')) {
        let [expression, expected, flags @ ..] = &line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let eval = |on: &str, text: &str| tyalg(&[&["eval", "--on", on], flags, &[text]].concat());
        let both = eval("both", expression);
        assert_eq!(both.summary(), *expected, "{line}: {both:?}");
        if both.status == 0 {
            assert_eq!(
                eval("values", &both.stdout).stdout,
                both.stdout,
                "{line} does not read back"
            );
        }
        if beyond_types(expression) {
            assert!(both.stderr.contains("answered from values only"), "{line}: {both:?}");
            assert_eq!(eval("types", expression).status, 2, "{line}");
        } else {
            assert!(
                both.status == 2 || both.stderr.contains("types and values agree"),
                "{line}: {both:?}"
            );
            assert_eq!(eval("types", expression).summary(), *expected, "{line}");
        }
    }
}

#[test]
fn the_table_of_cases_holds() {
    holds(include_str!("../cases/eval.tsv"), |text| {
        text.starts_with("smith") || text == "(-3x-3)/(x+1)"
    });
}

#[test]
fn every_function_works_in_every_kind_of_ring() {
    holds(include_str!("../cases/functions.tsv"), |_| false);
}

#[test]
fn what_is_beyond_types_is_answered_from_values() {
    holds(include_str!("../cases/beyond.tsv"), |_| true);
}

#[test]
fn the_manual_shows_real_output() {
    let blocks = include_str!("../../docs/command.md")
        .split("```console\n")
        .skip(1)
        .map(|block| block.split("```").next().unwrap());
    for (line, output) in blocks
        .flat_map(|block| block.split("$ tyalg ").skip(1))
        .map(|run| run.split_once('\n').unwrap())
    {
        let (words, quoted) = line
            .split_once('\'')
            .map_or((line, None), |(words, quoted)| (words, quoted.strip_suffix('\'')));
        assert_eq!(tyalg(&Vec::from_iter(words.split_whitespace().chain(quoted))).stdout, output);
    }
}

#[test]
fn a_caret_marks_the_place() {
    let run = tyalg(&["eval", "7 × (2 + ) "]);
    assert_eq!(
        run.stderr,
        "error: expected a number, a name or an opening bracket, found `)`\n  7 × (2 + ) \n           ^\n"
    );
    let run = finish(command(&["eval", "det(-)"]), b"1,2\n3\n");
    assert!(run.stderr.starts_with("error: line 2: ragged matrix") && run.status == 2, "{run:?}");
}

#[test]
fn a_csv_file_is_read_in_any_usual_encoding() {
    for text in ["1,-2.5\n3,4\n", "\u{feff}1;-2.5\r\n3;4\r\n\r\n", "\"1\"\t\"-2.5\"\r3\t4"] {
        let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        for bytes in [text.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(
                finish(command(&["eval", "--on=values", "-"]), &bytes).stdout,
                "[[1, -5/2], [3, 4]]\n"
            );
        }
        assert_eq!(finish(command(&["eval", "det(-)"]), text.as_bytes()).stdout, "23/2\n");
    }
    for unreadable in [&b"1,5;2\n3;4"[..], b"1\xa02", b"a,b\n1,2", b""] {
        assert_eq!(finish(command(&["eval", "-"]), unreadable).status, 2);
    }
}

#[test]
fn emitted_programs_compile_in_a_users_crate() {
    let program = tyalg(&["eval", "--emit", "det([3 2; 7 1])"]).stdout;
    assert!(program.contains("type Answer = Determinant<mat![[3, 2], [7, 1]]>;"), "{program}");
    let sly = tyalg(&["eval", "--emit", "include_str * fn + 1"]).stdout;
    assert!(!sly.contains("include_str"), "{sly}");
    for program in [program, sly, tyalg(&["cubes", "--emit", "BGWGBR", "12AB12"]).stdout] {
        assert_eq!(support::check("emitted", &program), Ok(()));
    }
}

#[test]
fn cubes_are_solved_counted_and_drawn() {
    let picture = Path::new(env!("CARGO_TARGET_TMPDIR")).join("tower.svg");
    let run = tyalg(&[
        "cubes",
        "--svg",
        picture.to_str().unwrap(),
        "BGWGBR",
        "wgbwrr",
        "GWRBRR",
        "BRGGWW",
    ]);
    assert_eq!(run.stdout.lines().count(), 8);
    assert!(
        run.stdout.contains("GBWRBG WGBWRR RWRBGR BRGGWW\n") && run.stderr.contains("agree"),
        "{run:?}"
    );
    // The background, six faces of each cube, and four sides of each.
    assert_eq!(std::fs::read_to_string(picture).unwrap().matches("<rect").count(), 1 + 24 + 16);
    assert_eq!(
        tyalg(&["cubes", "--count", "321141", "332204", "013414", "012024", "044233"]).stdout,
        "24\n"
    );
    assert_eq!(tyalg(&["cubes", "--on=types", "111111", "222222"]).stdout.lines().count(), 576);
    assert_eq!(
        (tyalg(&["cubes", "RRRRRR", "RRRRRR"]).status, tyalg(&["cubes", "RRRRR"]).status),
        (1, 2)
    );
    assert!(tyalg(&["cubes", "ABCDEF", "GHIJKL"]).stderr.contains("at most ten colours"));
}

#[test]
fn explain_rewrites_types_and_keeps_colour() {
    for (before, after) in [
        ("found `Dec<Dec<Dec<D1, D4>, D5>, D0>`", "found `1450`"),
        ("`HCons<tyalg::types::R, HCons<G, HNil>>`, `HCons<R, ...>`", "`[R, G]`, `[R, …]`"),
        ("Matrix<f64, D2, UInt<UInt<UInt<UTerm, B1>, B1>, typenum::B0>>", "Matrix<f64, 2, 6>"),
        ("Ratio<Minus<D3>, Plus<Dec<..., D4>>> Succ<Succ<Zero>>", "-3/…4 peano!(2)"),
        (
            "\x1b[1merror\x1b[0m: Dec<D1, \x1b[35mD2\x1b[0m> \x1b[31mD3\x1b[0m",
            "\x1b[1merror\x1b[0m: 12\x1b[35m\x1b[0m \x1b[31m3\x1b[0m",
        ),
        ("12 | let a: D3 = b; // Dec<D1", "12 | let a: D3 = b; // Dec<D1"),
        (
            "src/D3/D4.rs mine::Dec<u8, u8> UInt<U, B1> Dec<D1",
            "src/D3/D4.rs mine::Dec<u8, u8> UInt<U, B1> Dec<1",
        ),
    ] {
        assert_eq!(finish(command(&["explain"]), before.as_bytes()).stdout, after);
    }
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let mut child = command(&["eval", "--on=values", "partitions(30)"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn without_a_compiler_values_still_work() {
    let without = |on| {
        let mut command = command(&["eval", on, "1+1"]);
        command.env("RUSTC", "no-such-compiler");
        finish(command, b"")
    };
    let both = without("--on=both");
    assert!(both.status == 3 && both.stderr.contains("install Rust"), "{both:?}");
    assert_eq!(without("--on=values").stdout, "2\n");
}

/// The tests below stand a script in for the compiler. It is the real one until it is given a query.
#[cfg(unix)]
mod with_a_stand_in {
    use super::{Command, Path, command, finish};
    use std::os::unix::fs::PermissionsExt;
    use std::{fs, thread, time::Duration};

    fn asking(name: &str, on_query: &str, arguments: &[&str]) -> Command {
        assert_eq!(super::tyalg(&["eval", "1"]).status, 0, "the library must be in the cache");
        let script = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        // Written by another process: a file that this one had open could not be run by a fork of it.
        let text = format!(
            "#!/bin/sh\nif [ \"$1\" = query.rs ]; then {on_query}; fi\nexec rustc \"$@\"\n"
        );
        assert!(
            Command::new("sh")
                .args(["-c", "printf %s \"$1\" > \"$0\""])
                .arg(&script)
                .arg(text)
                .status()
                .unwrap()
                .success()
        );
        fs::set_permissions(&script, fs::Permissions::from_mode(0o755)).unwrap();
        let mut command = command(arguments);
        command.env("RUSTC", script);
        command
    }

    fn eventually(condition: impl Fn() -> bool) {
        assert!((0..3000).any(|_| condition() || {
            thread::sleep(Duration::from_millis(20));
            false
        }));
    }

    #[test]
    fn a_disagreement_is_status_3() {
        let run = finish(
            asking("wrong.sh", "sed s/+/-/ query.rs > new && mv new query.rs", &["eval", "2+1"]),
            b"",
        );
        assert!(
            run.status == 3 && run.stdout.is_empty() && run.stderr.contains("the levels disagree"),
            "{run:?}"
        );
    }

    #[test]
    fn the_compiler_never_outlives_the_command() {
        let record = Path::new(env!("CARGO_TARGET_TMPDIR")).join("pid");
        let hang = format!("sleep 600 & echo $! > '{}'; wait", record.display());
        let pid = || fs::read_to_string(&record).unwrap_or_default().trim().to_string();
        let is_gone = || {
            let state =
                Command::new("ps").args(["-o", "stat=", "-p", &pid()]).output().unwrap().stdout;
            state.trim_ascii().first().is_none_or(|&letter| letter == b'Z')
        };

        let _ = fs::remove_file(&record);
        let mut child =
            asking("hang.sh", &hang, &["eval", "--timeout=500", "1+1"]).spawn().unwrap();
        eventually(|| !pid().is_empty());
        assert!(!is_gone());
        child.kill().unwrap();
        child.wait().unwrap();
        eventually(is_gone);

        let run =
            finish(asking("hang.sh", &hang, &["eval", "--on=types", "--timeout=0.5", "1+1"]), b"");
        assert!(run.status == 2 && run.stderr.contains("--timeout"), "{run:?}");
        eventually(is_gone);
    }
}
