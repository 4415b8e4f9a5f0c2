#[path = "../../../tests/promote/forms/mod.rs"]
#[expect(unused_imports, reason = "no program is run here")]
mod forms;
#[path = "../../../tests/promote/generator.rs"]
mod generator;

use super::{FILES, File, Method, Methods};
use crate::primitive::Primitive;
use crate::testing::translated;
use std::collections::BTreeSet;

fn all(methods: &Methods) -> impl Iterator<Item = (File, &String, &Method)> {
    let of = |&(file, _): &(File, _)| methods.of(file).iter().map(move |it| (file, it.0, it.1));
    FILES.iter().flat_map(of)
}

#[test]
fn every_method_parses() {
    let methods = Methods::default();
    for (file, name, method) in all(&methods) {
        assert!(method.parsed().is_ok(), "{file:?}::{name}");
    }
    let written: usize = FILES.iter().map(|file| file.1.matches("fn ").count()).sum();
    assert_eq!(all(&methods).count(), written, "a file has two methods of one name");
}

/// So each is typed and lowered here, and compared with the real one where those programs are run.
#[test]
fn random_programs_use_every_method() {
    let label = |(file, name, _): (File, &String, &Method)| format!("{file:?}::{name}");
    let mut unused = BTreeSet::from_iter(all(&Methods::default()).map(label));
    for seed in 0..1000 {
        let source = format!("mod m {{ {} }}", generator::Generator::new(seed).program());
        let (program, _) = translated(&source).unwrap_or_else(|error| panic!("{seed}: {error}"));
        let used = all(&program.methods).filter(|found| found.2.function.get().is_some());
        unused = &unused - &used.map(label).collect();
        if unused.is_empty() {
            return;
        }
    }
    panic!("no program uses {unused:?}");
}

#[test]
fn the_manual_lists_every_method() {
    let manual = include_str!("../../../docs/promote.md");
    for (file, name, method) in all(&Methods::default()) {
        assert!(!method.is_public || manual.contains(&format!("`{name}`")), "{file:?}::{name}");
    }
}

#[test]
fn the_library_has_every_primitive() {
    let library = std::fs::read_dir("../src/types/promote").unwrap();
    let paths = library.map(|entry| entry.unwrap().path());
    let paths = paths
        .chain(["kernel/step.rs", "kernel/pause.rs"].map(|it| format!("../src/types/{it}").into()));
    let source = String::from_iter(paths.flat_map(std::fs::read_to_string));
    let words = BTreeSet::from_iter(source.split(|c: char| !c.is_alphanumeric()));
    for primitive in Primitive::ALL {
        assert!(words.contains(primitive.name()), "{primitive:?}");
    }
}
