//! The manual and the course. The pages are the files of `docs/`, and the tests compile every
//! snippet in them.

/// A page as a module. Its links are by reference, and the first definition of a reference wins:
/// so `manual_links.md` points them at modules here, and the page's own at files on a git host.
macro_rules! pages {
    ($($name:ident: $($file:literal)+ $({ $($inner:tt)* })?;)*) => {$(
        #[doc = include_str!("manual_links.md")]
        $(#[doc = include_str!(concat!("../docs/", $file))])+
        pub mod $name {
            $(pages! { $($inner)* })?
        }
    )*};
}

pages! {
    course: "course/README.md" {
        ch01_types_as_values: "course/01-types-as-values.md";
        ch02_branches_and_lists: "course/02-branches-and-lists.md";
        ch03_promote: "course/03-promote.md";
        ch04_encodings: "course/04-encodings.md";
        ch05_instant_insanity: "course/05-instant-insanity.md";
        ch06_tuning: "course/06-tuning.md";
        ch07_structures: "course/07-structures.md";
        ch08_constructions: "course/08-constructions.md";
        ch09_shapes: "course/09-shapes.md";
        ch10_matrices: "course/10-matrices.md";
        ch11_ideals: "course/11-ideals.md";
        ch12_partitions: "course/12-partitions.md";
        ch13_expressions: "course/13-expressions.md";
        ch14_library_authors: "course/14-library-authors.md";
        ch15_errors: "course/15-errors.md";
    };
    promote: "promote.md";
    arrays: "arrays.md";
    reference: "reference.md";
    limits: "limits.md";
    reading: "reading.md";
    command: "command.md";
    from_typenum: "from-typenum.md";
    upgrading: "upgrading.md";
    performance: "performance.md" "pictures/compile-time.svg";
    architecture: "ARCHITECTURE.md";
}
