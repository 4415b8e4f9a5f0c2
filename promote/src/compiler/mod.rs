//! What the macro can learn of the compiler that runs it. It decides how deep the generated code
//! may stand, and how long a `list!` may be; it decides no value.

mod header;

use std::sync::LazyLock;

/// The compiler's own default.
pub const USUAL_LIMIT: usize = 128;

/// The trait solver. The next one counts depth faster, and in other places.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solver {
    Today,
    Next,
}

/// The one that a flag chooses, or else the one that `build.rs` has found.
pub fn solver() -> Solver {
    let usual = if cfg!(todays_solver) { Solver::Today } else { Solver::Next };
    chosen_by(&ARGUMENTS).unwrap_or(usual)
}

fn chosen_by(arguments: &[String]) -> Option<Solver> {
    let mut each = arguments.windows(2).filter_map(|pair| {
        let option = if pair[0] == "-Z" { &pair[1] } else { pair[1].strip_prefix("-Z")? };
        match option.replace('_', "-").strip_prefix("next-solver")? {
            "" | "=globally" => Some(Solver::Next),
            "=coherence" | "=no" => Some(Solver::Today),
            _ => None,
        }
    });
    each.next_back()
}

/// The `recursion_limit` at the top of the crate, where that can be read.
pub fn recursion_limit() -> usize {
    static LIMIT: LazyLock<Option<usize>> =
        LazyLock::new(|| header::recursion_limit(&read(root()?)?));
    LIMIT.unwrap_or(USUAL_LIMIT)
}

/// Whether the crate is of the edition of 2015, which is that of a compiler that is told none.
pub fn is_2015() -> bool {
    static IS_IT: LazyLock<bool> = LazyLock::new(|| {
        let mut editions = ARGUMENTS.windows(2).filter_map(|pair| match &*pair[0] {
            "--edition" => Some(&*pair[1]),
            _ => pair[1].strip_prefix("--edition="),
        });
        root().is_some() && editions.all(|edition| edition == "2015")
    });
    *IS_IT
}

/// The crate's first file. In an editor there is none.
fn root() -> Option<&'static String> {
    ARGUMENTS.iter().find(|argument| argument.ends_with(".rs"))
}

/// The compiler's. One that begins with `@` is a file of more, as rustdoc gives them to a test.
static ARGUMENTS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let each = |argument: String| match argument.strip_prefix('@').and_then(read) {
        Some(file) => file.lines().map(String::from).collect(),
        None => vec![argument],
    };
    std::env::args_os().filter_map(|argument| argument.into_string().ok()).flat_map(each).collect()
});

/// A pipe could not be read twice.
fn read(path: &str) -> Option<String> {
    std::path::Path::new(path).is_file().then(|| std::fs::read_to_string(path).ok())?
}

#[cfg(test)]
mod tests {
    use super::Solver::{Next, Today};

    #[test]
    fn the_last_flag_chooses_the_solver() {
        let chosen =
            |line: &str| super::chosen_by(&Vec::from_iter(line.split(' ').map(String::from)));
        assert_eq!(chosen("rustc -Znext-solver --out-dir next-solver=no"), Some(Next));
        assert_eq!(chosen("rustc -Z next-solver=globally -Z next_solver=coherence"), Some(Today));
        assert_eq!(chosen("rustc -Znext-solver-soon -L target/next-solver"), None);
    }
}
