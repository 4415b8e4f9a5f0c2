#[path = "../../../tests/promote/forms/mod.rs"]
#[allow(unused_imports, dead_code, reason = "no program is run here")]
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
    let (mut generator, mut bodies) = (generator::Generator::new(0), Vec::new());
    for ty in forms::TYPES {
        let changes = ty
            .statements
            .iter()
            .map(|it| format!("{{ let mut NAME = $X; {it} }}").replace("NAME", "own"));
        let all = ty.all_forms().into_iter().map(String::from).chain(changes);
        bodies.extend(all.map(|form| generator.fill(&form, ty, 0)));
    }
    bodies.extend(forms::ANY_TYPE.iter().map(|form| generator.fill(form, &forms::NAT, 0)));
    let functions =
        bodies.iter().enumerate().map(|(k, body)| format!("fn g{k}() {{ let _ = {body}; }}"));
    let source = format!("mod m {{ {} {} }}", generator.program(), String::from_iter(functions));
    let (program, _) = translated(&source).unwrap();
    let unused = all(&program.methods).filter(|found| found.2.function.get().is_none());
    let unused = Vec::from_iter(unused.map(|(file, name, _)| format!("{file:?}::{name}")));
    assert!(unused.is_empty(), "no program uses {unused:?}");
}

#[test]
fn the_manual_lists_every_method() {
    let manual = include_str!("../../../docs/promote.md");
    for (file, name, method) in all(&Methods::default()) {
        let name = name.replace("array_from", "from").replace("char_from", "from");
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
