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
    for other in ["3 \"0.0.1\" {} OLD {}", "999 \"9.0.0\" { unreadable } NEW {}"] {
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
fn a_portable_library_may_raise_its_own_limit() {
    let library = "#![recursion_limit = \"512\"]
        #[tyalg_promote::promote(recursion_limit = 512, portable)]
        pub mod long {
            pub fn squares(n: usize) -> Vec<usize> { (0..n).map(|k| k * k).collect() }
            pub fn triangle(n: u64) -> u64 { if n == 0 { 0 } else { n + triangle(n - 1) } }
            pub fn power(n: u32) -> u64 { 10_u64.pow(n) }
        }
        use tyalg::{assert_type_eq, nat, types::Pow};
        assert_type_eq!(long::Power<nat!(130)>, Pow<nat!(10), nat!(130)>);";
    let manifest = support::dependencies(true);
    support::cargo("check", "raised", &manifest, "lib.rs", library)
        .unwrap_or_else(|log| panic!("{log}"));
    let user = "use tyalg::types::prelude::*; use user_raised::long::*;
        assert_type_eq!(Triangle<nat!(300)>, nat!(45_150));
        fn main() { assert_eq!(show::<Squares<nat!(200)>>(), format!(\"{:?}\", squares(200))); }";
    let manifest = manifest + "\nuser_raised = { path = '../raised' }";
    support::cargo("run", "usual", &manifest, "main.rs", user)
        .unwrap_or_else(|log| panic!("{log}"));
}

#[test]
fn any_other_crate_that_raises_its_limit_gets_longer_lists() {
    let source = "#![recursion_limit = \"512\"] use tyalg::types::prelude::*;
        #[tyalg_promote::promote] fn below(n: usize) -> Vec<usize> { (0..n).collect() }
        assert_type_eq!(Below<nat!(150)>, tyalg::types::Range<nat!(0), nat!(150)>);
        fn main() {}";
    support::check("longer", source).unwrap_or_else(|log| panic!("{log}"));
}
