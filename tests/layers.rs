//! The layers of `src/types`, read from its imports.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use support::modules;

/// The two cycles that come with the technique. A term has a view of each kind, and each kind is
/// a term; a numeral is an element of a structure, which computes on terms.
const KNOT: [&str; 14] = [
    "results",
    "datum",
    "nested",
    "spell",
    "pause",
    "store",
    "sequence",
    "step",
    "term",
    "logic",
    "unary",
    "numeral",
    "structure",
    "order",
];

/// The modules whose items the code names. A path after `$crate` is for a macro's user.
fn imports(module: &str, text: &str) -> BTreeSet<String> {
    let code =
        text.lines().filter(|line| !line.trim_start().starts_with("//") && !line.contains("#[doc"));
    let words =
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_:$".contains(c)));
    let parent = module.rsplit_once("::").unwrap().0;
    let absolute = |word: &str| match word.strip_prefix("super::") {
        Some(rest) => Some(format!("{parent}::{rest}")),
        None => word.strip_prefix("crate::types::").map(String::from),
    };
    let without_item = |path: String| {
        let folders = path.split("::").take_while(|part| part.starts_with(char::is_lowercase));
        Vec::from_iter(folders).join("::")
    };
    words.filter_map(absolute).map(without_item).collect()
}

fn layer(module: &str) -> &str {
    module.split("::").next().unwrap()
}

#[test]
fn imports_run_one_way() {
    let modules = modules("");
    let layers = fs::read_to_string(support::root().join("src/types/mod.rs")).unwrap();
    let height = |name: &str| layers.find(&format!("mod {name};")).unwrap();
    for (module, text) in &modules {
        let own = layer(module);
        let promise = modules[&format!("{own}::mod")].split("May use: ").nth(1).unwrap();
        let allowed = Vec::from_iter(promise.split('.').next().unwrap().split(", "));
        assert!(
            allowed.iter().all(|&other| other == "nothing" || height(other) < height(own)),
            "{own}"
        );
        for import in imports(module, text) {
            assert!(
                layer(&import) == own || allowed.contains(&layer(&import)),
                "{module} uses `{import}`"
            );
            let is_checked = |name: &str| name.starts_with(&format!("{own}::checked"));
            assert!(is_checked(module) || !is_checked(&import), "{module} uses `{import}`");
        }
    }
}

#[test]
fn the_only_cycles_are_the_kernels() {
    let graph = BTreeMap::from_iter(
        modules("").iter().map(|(name, text)| (name.clone(), imports(name, text))),
    );
    for start in graph.keys() {
        let (mut seen, mut pending) = (BTreeSet::new(), Vec::from_iter(&graph[start]));
        while let Some(next) = pending.pop() {
            pending.extend(graph.get(next).filter(|_| seen.insert(next)).into_iter().flatten());
        }
        let in_knot = KNOT.iter().any(|name| start.starts_with(&format!("kernel::{name}")));
        assert!(in_knot || !seen.contains(start), "{start} is in a cycle");
    }
}

#[test]
fn one_file_is_unsafe() {
    let files = support::rust_files_below("src");
    let allows = |path: &&std::path::PathBuf| {
        fs::read_to_string(path).unwrap().contains("allow(unsafe_code)")
    };
    assert_eq!(
        Vec::from_iter(files.iter().filter(allows)),
        [&support::root().join("src/array/raw.rs")]
    );
}

#[test]
fn algorithms_stand_apart_from_operations() {
    for (module, text) in modules("") {
        let misplaced = if module.contains("::checked") { "\ndefine! {" } else { "\noperation! {" };
        assert!(!text.contains(misplaced), "{module}");
    }
    assert!(support::rust_files("src/types").len() <= 8);
}
