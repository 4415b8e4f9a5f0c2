//! The macro as others depend on it.

use crate::support::{self, root};

const MODULE: &str = "
    /// Shapes.
    pub mod shapes {
        /// A shape.
        #[derive(Clone, PartialEq)]
        pub enum Shape { /** Round. */ Dot, /** Straight. */ Line(u8) }

        /// Three.
        pub const THREE: (u8, u8) = (3, 3);

        /// The greater length.
        ///
        /// ```
        /// assert_eq!(1 + 1, 2);
        /// ```
        #[must_use]
        pub fn longer(shape: &Shape, least: u8) -> u8 {
            assert!(*shape != Shape::Dot);
            if let Shape::Line(n) = shape { vec![*n].into_iter().fold(least, u8::max) } else { 0 }
        }
    }";

fn source(options: &str, library: &str) -> String {
    format!(
        "#[tyalg_promote::promote{options}] {MODULE}
        {library}::assert_type_eq!(
            shapes::Longer<shapes::shape::Line<{library}::nat!(3)>, {library}::nat!(2)>,
            {library}::nat!(3)
        );"
    )
}

#[test]
fn tyalg_may_be_renamed_or_come_through_another_path() {
    let manifest =
        support::dependencies(true).replace("tyalg = {", "algebra = { package = 'tyalg',");
    for (before, path) in [("", "algebra"), ("pub mod via { pub use algebra::*; }", "crate::via")] {
        let source = before.to_string() + &source(&format!("(crate = {path})"), path);
        support::cargo("check", "renamed", &manifest, "lib.rs", &source)
            .unwrap_or_else(|log| panic!("{log}"));
    }
}

#[test]
fn two_versions_get_one_error_that_says_so() {
    let guard = "tyalg::__tyalg_and_tyalg_promote_must_be_the_same_version!";
    for other in ["2 \"0.0.1\" {} OLD {}", "999 \"9.0.0\" { unreadable } NEW {}"] {
        let source = format!("{guard} {{ {other} }} fn main() {{}}");
        let log = support::check("versions", &source).unwrap_err();
        assert!(support::headline(&log).contains("must be the same version"), "{log}");
        assert!(log.contains("due to 1 previous error"), "{log}");
    }
    let manifests = ["Cargo.toml", "promote/Cargo.toml"].map(|file| root().join(file));
    let version = format!("\nversion = \"{}\"", env!("CARGO_PKG_VERSION"));
    assert!(manifests.iter().flat_map(std::fs::read_to_string).all(|it| it.contains(&version)));
}

#[test]
fn a_users_docs_show_nothing_of_ours_and_are_tested_once() {
    let (manifest, source) = (support::dependencies(true), source("", "tyalg"));
    let cargo = |command| {
        support::cargo(command, "documented", &manifest, "lib.rs", &source)
            .unwrap_or_else(|log| panic!("{log}"))
    };
    assert!(cargo("test --doc").contains(" 1 passed"));
    cargo("doc --no-deps");
    let folder = support::target().join("doc/user_documented/shapes");
    let pages = ["index", "type.Longer", "trait.CanLonger", "struct.LongerFn", "type.Three"];
    for page in pages.into_iter().chain(["enum.Shape", "trait.CanThree", "shape/struct.Line"]) {
        let text = std::fs::read_to_string(folder.join(format!("{page}.html"))).unwrap();
        for internal in ["__", "Computes", "Native", "Term", "Step", "Spell", "Unchecked"] {
            let place = text.find(&format!(">{internal}"));
            assert!(place.is_none(), "{page}: {}", &text[place.unwrap_or(0)..][..80]);
        }
    }
}

#[test]
fn the_output_passes_forbidden_lints_in_an_older_edition() {
    let lints = "#![deny(warnings)] #![forbid(unsafe_code, missing_docs)] //! A crate.\n";
    let (manifest, source) = (support::dependencies(true), source("", "tyalg"));
    let command = "rustc --profile=check -- -Dunused -Drust_2018_idioms";
    let source = lints.to_string() + &source;
    support::cargo(command, "older", &format!("edition = '2021'\n{manifest}"), "lib.rs", &source)
        .unwrap_or_else(|log| panic!("{log}"));
}
