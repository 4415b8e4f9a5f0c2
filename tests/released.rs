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

/// The entries of a literal coerce to a common type, as those of an array do.
mod literals {
    use std::fmt::Debug;
    use tyalg::prelude::*;
    use tyalg::types::bounds::HasNumeral;

    /// Older compilers do not find it for any array that is passed to a generic function.
    #[test]
    fn where_the_first_entry_does_not_have_it() {
        let plain = "fn take<T>(_: [T; 2]) {} fn main() { take([f64::sin, f64::cos]); }";
        let ours = "use tyalg::prelude::*; fn main() {
            assert_eq!(vector![f64::sin, f64::cos].map(|f| f(0.0)), vector![0.0, 1.0]);
            assert_eq!(matrix![[f64::sin], [f64::cos]].map(|f| f(0.0)), vector![0.0, 1.0]);
            let mixed = matrix![[i32::abs, i32::abs], [|x| x + 1, std::convert::identity::<i32>]];
            assert_eq!(mixed.map(|f| f(-2)), matrix![[2, 2], [-1, -2]]);
            assert_eq!(vector![&[1, 2], &[3][..]].map(|items| items.len()), vector![2, 1]);
        }";
        let [plain, ours] = [plain, ours].map(|it| crate::support::run("coerced", it));
        assert_eq!(plain.is_ok(), ours.is_ok(), "{ours:?}");
    }

    #[test]
    fn of_closures() {
        let step = 3;
        assert_eq!(vector![None, Some(|| step)].map(|f| f.map(|f| f())), vector![None, Some(3)]);
    }

    #[test]
    fn of_boxes() {
        let boxed: Vector<Box<dyn Debug>, nat!(2)> = vector![Box::new(1), Box::new("a")];
        assert_eq!(boxed.map(|x| format!("{x:?}")), vector!["1".to_owned(), "\"a\"".to_owned()]);
    }

    #[test]
    fn are_constants_whatever_their_entries() {
        const OWNED: Matrix<String, nat!(1), nat!(2)> = matrix![[String::new(), String::new()]];
        const CODE: Vector<fn(i32) -> i32, nat!(2)> = vector![i32::abs, |x| x.pow(2)];
        assert_eq!(OWNED.map(String::len), matrix![[0, 0]]);
        assert_eq!(CODE.map(|f| f(-3)), vector![3, 9]);
    }

    #[test]
    fn evaluate_each_entry_once_and_in_order() {
        let mut numbers = 1..;
        let mut next = || numbers.next().unwrap();
        assert_eq!(matrix![[next(), next()], [next(), next()]], Matrix::new([[1, 2], [3, 4]]));
    }

    #[test]
    fn keep_their_shape_beside_a_generic_one() {
        fn shapes<const N: usize>() -> [(usize, usize); 2]
        where
            Const<N>: HasNumeral,
        {
            [matrix![[1, 2, 3], [4, 5, 6]].shape(), vector![1, 2].shape()]
        }
        assert_eq!(shapes::<7>(), [(2, 3), (2, 1)]);
    }
}

/// What generic code says of `N::Const` and `N::Length` holds of the matrix.
mod dimensions {
    use generic_array::{ConstArrayLength, GenericArray, IntoArrayLength};
    use std::panic::{RefUnwindSafe, UnwindSafe};
    use tyalg::prelude::*;

    #[test]
    fn copy_follows_from_the_rows_or_from_the_matrix() {
        fn by_rows<R: Dim, C: Dim>(a: Matrix<f64, R, C>) -> Matrix<f64, R, C>
        where
            GenericArray<GenericArray<f64, C::Length>, R::Length>: Copy,
        {
            a + a
        }
        fn by_lengths<N: Dim>(a: Matrix<f64, N, N>) -> f64
        where
            GenericArray<GenericArray<f64, N::Length>, N::Length>: Copy,
        {
            by_rows(a).trace() + by_matrix(a).trace()
        }
        fn by_matrix<R: Nat, C: Nat>(a: Matrix<f64, R, C>) -> Matrix<f64, R, C>
        where
            Matrix<f64, R, C>: Copy,
        {
            a + a
        }
        assert_eq!(by_lengths(matrix![[1.0, 2.0], [3.0, 4.0]]), 20.0);
    }

    #[test]
    fn that_are_equal_as_constants_fit() {
        fn all<N: Dim, M: Dim<Const = N::Const>>(
            a: &Matrix<i32, N, M>,
            b: &Matrix<i32, M, N>,
        ) -> [i32; 5] {
            let (above, beside) = (a.above(b), a.beside(b));
            [
                (a * a).trace(),
                (a + b).determinant(),
                a.hadamard(b).trace(),
                above[(3, 0)],
                beside[(0, 3)],
            ]
        }
        fn known<N: Dim<Const = Const<2>>>(a: &Matrix<i32, N, N>) -> Vector<i32, N> {
            a * vector![1, 1]
        }
        let (a, b) = (matrix![[1, 2], [3, 4]], matrix![[0, 5], [6, 1]]);
        assert_eq!(all(&a, &b), [29, -58, 4, 6, 5]);
        assert_eq!(known(&a), vector![3, 7]);
    }

    #[test]
    fn that_are_computed_may_still_be_bounded() {
        fn gram<A: Dim, B: Dim>(
            a: &Vector<i32, A>,
            b: &Vector<i32, B>,
        ) -> Matrix<i32, Sum<A, B>, Sum<A, B>>
        where
            Sum<A, B>: Dim,
        {
            let both = a.above(b);
            &both * both.transpose() + Matrix::<i32, Sum<A, B>, Sum<A, B>>::identity()
        }
        assert_eq!(gram(&vector![1], &vector![2]), matrix![[2, 2], [2, 5]]);
    }

    #[test]
    fn that_come_from_a_constant_have_its_length() {
        fn through<const N: usize>(items: [u8; N]) -> GenericArray<u8, ConstArrayLength<N>>
        where
            Const<N>: HasNumeral + IntoArrayLength,
        {
            Vector::<u8, FromConst<N>>::from_column(items).into_generic_array()
        }
        assert_eq!(through([1, 2, 3]).as_slice(), [1, 2, 3]);
    }

    #[test]
    fn leave_size_and_auto_traits_alone() {
        fn shared<T: Send + Sync>() -> usize {
            size_of::<T>()
        }
        fn generic<R: Nat, C: Nat>() -> usize {
            shared::<Matrix<u16, R, C>>()
        }
        fn plain<T: Unpin + UnwindSafe + RefUnwindSafe>() -> usize {
            size_of::<T>()
        }
        assert_eq!(generic::<nat!(1024), nat!(3)>(), 6144);
        assert_eq!(plain::<Option<Matrix<&u8, nat!(2), nat!(2)>>>(), size_of::<[&u8; 4]>());
    }

    #[test]
    fn past_the_limit_have_no_layout() {
        let uses = [
            "size_of::<Vector<u8, nat!(1025)>>()",
            "size_of::<Option<Matrix<(), nat!(2), nat!(1_000_000)>>>()",
            "Vec::<Matrix<u8, Sum<nat!(1000), nat!(25)>, nat!(0)>>::with_capacity(1).capacity()",
        ];
        for text in uses {
            let source =
                format!("use tyalg::prelude::*; fn main() {{ println!(\"{{}}\", {text}); }}");
            let output = super::support::run("past_the_limit", &source).unwrap_err();
            assert!(
                super::support::headline(&output).contains("ADimensionIsAtMost1024"),
                "{output}"
            );
        }
    }
}
