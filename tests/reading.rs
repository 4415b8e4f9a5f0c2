//! Reading text as people type it.

use std::fmt::{Debug, Display};
use std::str::FromStr;
use tyalg::prelude::*;
use tyalg::values::{Cube, Error, Exact, Matrix, ParseError, Peano, PeanoInteger, Square};

fn round_trip<T: FromStr<Err = ParseError> + Display + Debug + PartialEq>(texts: &[&str]) {
    for text in texts {
        let value: T = text.parse().unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(value.to_string(), *text);
    }
}

fn error<T: FromStr<Err = ParseError> + Debug>(text: &str) -> (usize, String) {
    let error = text.parse::<T>().expect_err(text);
    (error.position(), error.message().into())
}

#[test]
fn every_type_parses_what_it_prints() {
    round_trip::<Integer>(&["0", "-123456789012345678901234567890123456789012"]);
    round_trip::<Peano>(&["0", "12"]);
    round_trip::<PeanoInteger>(&["-3"]);
    round_trip::<Fraction<i8>>(&["-128", "-1/127"]);
    round_trip::<Mod<nat!(7)>>(&["6"]);
    round_trip::<Exact>(&["0", "-i", "-1/5 + 2/5*i"]);
    round_trip::<Complex<f64>>(&[
        "0.1 - 0.30000000000000004*i",
        &f64::MAX.to_string(),
        &5e-324.to_string(),
    ]);
    round_trip::<Complex<Gaussian>>(&["1 + i + (-1 + i)*j"]);
    round_trip::<Quaternion<Rational>>(&["1 - i + 1/2*j - 3*k"]);
    round_trip::<Quaternion<Gaussian>>(&["i + i*i1 - k1"]);
    round_trip::<Polynomial<i64>>(&["0", "x^1000000 + 1", "-x^2 - 3*x"]);
    round_trip::<Polynomial<Polynomial<Gaussian>>>(&["((1 + i)*x - 1)*y^2 - x*y - i"]);
    round_trip::<Fraction<Polynomial<Integer>>>(&["(x + 1)/(2*x)", "-1/x^2"]);
    round_trip::<Polynomial<Fraction<Polynomial<Rational>>>>(&["(x + 1)/(x - 1)*y - 1/2/x"]);
    round_trip::<Polynomial<Square<i32, nat!(2)>>>(&["[[1, 2], [3, 4]]*x + [[0, -1], [1, 0]]"]);
    round_trip::<Matrix<Polynomial<Rational>>>(&[
        "[]",
        "[[], []]",
        "[[x - 1, -1/2], [0, x^2 + x]]",
    ]);
    round_trip::<Matrix<Square<i32, nat!(1)>>>(&["[[[[1]], [[2]]]]"]);
    round_trip::<Vector<f32, nat!(2)>>(&["[[0.1], [-3]]"]);
    round_trip::<Ideal<Integer>>(&["<>", "<4, -6>"]);
    round_trip::<Cube<Classic>>(&["BGWGBR"]);
    round_trip::<Cube<char>>(&["321141"]);
    palette!(Metal: Gold, Tin);
    round_trip::<Cube<Metal>>(&["Gold-Tin-Tin-Gold-Tin-Tin"]);

    let mut random = fastrand::Rng::with_seed(7);
    let floats = Matrix::from_fn(20, 20, |_, _| f64::from_bits(random.u64(1 << 52..0x7ff << 52)));
    assert_eq!(floats.to_string().parse(), Ok(floats));
}

#[test]
fn arithmetic_is_read_as_typed() {
    for (text, value) in [
        ("4+(-2^2)", "0"),
        ("2^3^2", "512"),
        ("2**-2", "1/4"),
        ("(5)(2)+1", "11"),
        ("7−2×3", "1"),
        ("6÷4·2", "3"),
        ("0.1+0.2", "3/10"),
        (".5 + 1.5E-1", "13/20"),
        ("2⁻¹ + 3²", "19/2"),
        ("2i(1+i)", "-2 + 2*i"),
        ("\u{feff}\u{a0}+1 -2\r\n", "-1"),
        ("1/-9223372036854775808", "-1/9223372036854775808"),
    ] {
        assert_eq!(text.parse::<Exact>().map(|z| z.to_string()), Ok(value.into()), "{text}");
    }
    assert_eq!("2x(x + 1)²".parse(), Ok(Polynomial::new([0, 2, 4, 2])));
    assert_eq!("⟨2, 3⟩".parse(), Ok(Ideal::new([1])));
    assert_eq!("b g w g b r".parse::<Cube<Classic>>(), "BGWGBR".parse());
    assert_eq!("[1, 2]".parse(), Ok(vector![1, 2]));
}

#[test]
fn matrices_are_read_in_every_usual_form() {
    for text in [
        "[[1,-2],[3,4]]",
        "[1 -2; 3 4]",
        "{{1,-2},{3,4}}",
        "[[1, -2]; [3, 4]]",
        "[1, -2; 3, 4;]",
        "[[1 -2] [3 4]]",
        "[\n  [1, -2],\n  [3, 4],\n]",
        "[1 -2\n 3 4]",
        "[1 1 - 3; 6/2 2^2]",
        "1\t-2\n3\t4",
        "1,-2\r\n3,4\r\n",
        "1;-2\r3;4",
        " 1  -2\n\n 3   4\n\n",
        "\u{feff}1\u{a0}−2\n3\u{a0}4",
        "1 -2; 3 4",
        "\"1\",\"-2\"\n\"3\",\"4.0\"",
        "1, -2,,\n,,,\n3, 4,,\n",
        ";1;-2\n;3;4",
        "sep=;\n1;-2\n3;4",
    ] {
        assert_eq!(text.parse(), Ok(Matrix::from([[1, -2], [3, 4]])), "{text:?}");
    }
    assert_eq!("1\n-2".parse(), Ok(Matrix::from([[1], [-2]])));
}

#[test]
fn what_is_ambiguous_gets_both_readings() {
    assert_eq!(
        error::<Expr>("1/2x"),
        (3, "`1/2x` is ambiguous: it may mean `(1/2)*x` or `1/(2*x)`".into())
    );
    assert!(error::<Expr>("6 ÷ 2(1+2)").1.contains("`(6 ÷ 2)*(1+2)` or `6 ÷ (2*(1+2))`"));
    assert!(error::<Expr>("x^2 + 2xy + y^2").1.contains("`x*y` or one variable"));
    assert_eq!(
        error::<Rational>("1,5"),
        (1, "`1,5` is ambiguous: it may mean `1.5` or the two entries `1, 5`".into())
    );
    assert!(error::<Rational>("1,234").1.contains("`1.234` or `1234`"));
    for text in
        ["1,5", "1,5;2\n3;4", "1,5;2,5", "1,5\t2\n3\t4", "1,5 2,5", "\"1,5\",2", "[1,5 2,5]"]
    {
        assert!(error::<Matrix<Rational>>(text).1.contains("`1.5` or the two entries"), "{text}");
    }
    assert!(error::<Matrix<Rational>>("1,(5)\n3,4").1.contains("`5` or `-5`"));
    assert!(error::<Matrix<Rational>>("1 000;2\n3;4").1.contains("one entry or two"));
}

#[test]
fn errors_say_where_and_what() {
    assert_eq!(
        error::<Expr>("1 + * 2"),
        (4, "expected a number, a name or an opening bracket, found `*`".into())
    );
    assert_eq!(error::<Expr>("2 3"), (2, "expected an operator or the end, found `3`".into()));
    assert_eq!(error::<Expr>("x^y"), (2, "expected an integer as the exponent".into()));
    assert!(error::<Expr>("sin(x)").1.contains("the function `sin`"));
    assert_eq!(error::<Polynomial<i32>>("x + t").0, 4);
    assert_eq!(
        error::<Matrix<i32>>("[[1,2],[3]]"),
        (7, "ragged matrix: row 2 has length 1, the first row has length 2".into())
    );
    for text in ["1,,2\n3,4,", "\t1\n2\t", "1\t\t2\n3\t4", "[,1]"] {
        assert!(error::<Matrix<i32>>(text).1.contains("an empty cell"), "{text:?}");
    }
    assert_eq!(error::<Cube<Classic>>("BGXGBR"), (2, "expected a colour, found `X`".into()));
    assert_eq!(error::<Cube<char>>("BGW"), (3, "expected six faces, found 3".into()));
    for (text, cause) in
        [("300", Error::Overflow), ("1/2", Error::NotWhole), ("1/0", Error::DivisionByZero)]
    {
        assert_eq!(text.parse::<Matrix<i8>>().unwrap_err().cause(), Some(&cause));
    }
}

#[test]
fn fuzzing_finds_no_panic() {
    const PIECES: [&str; 47] = [
        "!",
        "１",
        "=",
        "sin",
        "nan",
        "|",
        "\\begin{matrix}",
        "0",
        "1",
        "23",
        ".",
        "e",
        "x",
        "xy",
        "i",
        "det",
        "+",
        "-",
        "−",
        "*",
        "**",
        "/",
        "^",
        "²",
        "⁻",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "<",
        "⟩",
        ",",
        ";",
        "\"",
        " ",
        "\t",
        "\n",
        "\u{a0}",
        "\u{feff}",
        "é",
        "\0",
        "sep=",
        "1,5",
        "[1 2]",
        "(x)",
    ];
    fn read<T: FromStr<Err = ParseError>>(text: &str) -> Option<T> {
        text.parse()
            .inspect_err(|error: &ParseError| {
                assert!(text.is_char_boundary(error.position()), "{text:?}")
            })
            .ok()
    }
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(7), 0);
    for _ in 0..30_000 {
        let text: String =
            (0..random.usize(..9)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        if let Some(tree) = read::<Expr>(&text) {
            assert_eq!(read(&tree.to_string()), Some(tree));
            accepted += 1;
        }
        if let Some(matrix) = read::<Matrix<Complex<Fraction<i8>>>>(&text) {
            assert_eq!(read(&matrix.to_string()), Some(matrix));
        }
        read::<Ideal<Polynomial<Mod<nat!(6)>>>>(&text);
        read::<Cube<Classic>>(&text);
    }
    assert!(accepted > 300);
}

/// The cases of the command's table, whole and then cut, spliced and mistyped.
#[test]
fn fuzzing_what_programs_print_finds_no_panic() {
    type Exact = Matrix<Complex<Rational>>;
    let cases = Vec::from_iter(
        include_str!("cases/printed.txt")
            .split("=== ")
            .skip(1)
            .map(|case| case.split_once('\n').unwrap()),
    );
    for (heading, text) in &cases {
        let expected = heading.split(" # ").next().unwrap().parse::<Exact>().ok();
        assert_eq!(text.parse::<Exact>().ok(), expected, "{text}");
    }
    let (mut random, mut accepted) = (fastrand::Rng::with_seed(18), 0);
    for _ in 0..20_000 {
        let [mut text, other] =
            [(); 2].map(|()| Vec::from_iter(cases[random.usize(..cases.len())].1.chars()));
        for _ in 0..random.usize(1..3) {
            let (at, from) = (random.usize(..=text.len()), random.usize(..other.len()));
            let end = (at + random.usize(..4)).min(text.len());
            text.splice(at..end, other[from..].iter().copied().take(random.usize(..6)));
        }
        let text = String::from_iter(text);
        match text.parse::<Exact>() {
            Ok(matrix) if matrix.shape().1 > 0 => {
                assert_eq!(matrix.to_string().parse(), Ok(matrix));
                accepted += 1;
            }
            Ok(_) => {}
            Err(error) => assert!(error.position() <= text.len(), "{text:?}"),
        }
    }
    assert!(accepted > 1000);
}
