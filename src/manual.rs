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
        ch02_functions_and_lists: "course/02-functions-and-lists.md";
        ch03_instant_insanity: "course/03-instant-insanity.md";
        ch04_encodings: "course/04-encodings.md";
        ch05_structures: "course/05-structures.md";
        ch06_constructions: "course/06-constructions.md";
        ch07_shapes: "course/07-shapes.md";
        ch08_matrices: "course/08-matrices.md";
        ch09_ideals: "course/09-ideals.md";
        ch10_partitions: "course/10-partitions.md";
        ch11_expressions: "course/11-expressions.md";
        ch12_errors: "course/12-errors.md";
    };
    promote: "promote.md";
    generic: "generic.md";
    reference: "reference.md";
    limits: "limits.md";
    reading: "reading.md";
    command: "command.md";
    from_typenum: "from-typenum.md";
    performance: "performance.md" "pictures/compile-time.svg";
    architecture: "ARCHITECTURE.md";
}
