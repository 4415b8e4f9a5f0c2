//! Programs of kinds that worked with one release and not with the next. `.ci/released` runs each
//! release's own programs as well.

mod support;

/// A user's names, which the hidden ones of our traits once made ambiguous.
mod own_names {
    use tyalg::prelude::*;
    use tyalg::values::Readable;

    trait Mine: Sized {
        const SYMBOLS: u8 = 1;
        const EPSILON: u8 = 2;
        const CEILING: u8 = 3;
        fn doubled(&self) -> u8 {
            4
        }
        fn magnitude(&self) -> u8 {
            5
        }
        fn to_ratio(&self) -> u8 {
            6
        }
        fn from_ratio() -> u8 {
            7
        }
        fn facts() -> u8 {
            8
        }
        fn narrow() -> u8 {
            9
        }
        fn tree() -> u8 {
            10
        }
        fn at() -> u8 {
            11
        }
    }

    impl<T> Mine for T {}

    #[test]
    fn are_the_ones_found() {
        fn of_ring<T: Ring + Readable + Mine>(x: T) -> [u8; 9] {
            let (a, b, c) = (x.doubled(), x.magnitude(), x.to_ratio());
            [T::SYMBOLS, T::EPSILON, T::CEILING, a, b, c, T::from_ratio(), T::facts(), T::narrow()]
        }
        fn of_formula<E: Expression + Formula<HNil> + Mine>() -> [u8; 2] {
            [E::tree(), E::at()]
        }
        assert_eq!(of_ring(0_i64), [1, 2, 3, 4, 5, 6, 7, 8, 9]);
        assert_eq!(matrix![[1_i64]].determinant().doubled(), 4);
        assert_eq!(of_formula::<expr!(1)>(), [10, 11]);
    }

    #[test]
    fn every_hidden_function_or_constant_of_a_trait_has_a_prefix() {
        let files = super::support::rust_files_below("src");
        let source = String::from_iter(files.iter().flat_map(std::fs::read_to_string));
        let hidden = source.split("#[doc(hidden)]").skip(1).map(str::trim_start);
        let names =
            hidden.filter_map(|item| item.strip_prefix("fn ").or(item.strip_prefix("const ")));
        let names = Vec::from_iter(names.filter_map(|rest| rest.split(['(', ':']).next()));
        assert!(names.len() > 10 && names.iter().all(|name| name.starts_with("__")), "{names:?}");
    }
}
