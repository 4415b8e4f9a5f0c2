//! The `serde` feature, through JSON, which describes itself, and postcard, which does not.
//!
//! `stored/1` is version 1 of the format, as the release b035732 wrote it, and its arrays as 900b0d7 did.
//! Those files never change.

use serde_json::{from_str, to_string};
use tyalg::array::Array;
use tyalg::shaped::prelude::*;
use tyalg::values::{self, AbelianGroup, Integer, Rational, Ring};

type Wide = Matrix<i32, nat!(2), nat!(3)>;

#[test]
fn a_matrix_is_its_rows() {
    let (text, a): (_, Wide) = ("[[1,2,3],[4,5,6]]", matrix![[1, 2, 3], [4, 5, 6]]);
    assert_eq!((to_string(&a).unwrap(), from_str::<Wide>(text).unwrap()), (text.into(), a));
    assert_eq!(from_str::<values::Matrix<i32>>(text).unwrap(), a.into());
    assert_eq!(from_str::<Matrix<i32, nat!(0), nat!(3)>>("[]").unwrap().shape(), (0, 3));

    let exact = r#"[["-1/3"],["100000000000000000000000000000000000000001"]]"#;
    assert_eq!(to_string(&from_str::<Vector<Rational, nat!(2)>>(exact).unwrap()).unwrap(), exact);
}

#[test]
fn a_wrong_shape_is_refused() {
    let error = |text| from_str::<Wide>(text).unwrap_err().to_string();
    assert!(error("[[1,2],[3,4],[5,6]]").starts_with("expected a 2×3 matrix, found a 3×2 one"));
    assert!(error("[]").starts_with("expected a 2×3 matrix, found a 0×0 one"));
    assert!(error("[[1,2,3],[4,5]]").contains("row"));
    assert!(to_string(&values::Matrix::<i32>::zero(0, 3)).unwrap_err().to_string().contains("0×3"));
}

#[test]
fn an_array_is_written_as_a_plain_one() {
    type Three = Array<u8, nat!(3)>;
    let (plain, array) = ([7_u8, 8, 9], Three::from([7, 8, 9]));
    assert_eq!(to_string(&array).unwrap(), to_string(&plain).unwrap());
    assert_eq!(from_str::<Three>("[7,8,9]").unwrap(), array);
    assert_eq!(postcard::to_stdvec(&array).unwrap(), postcard::to_stdvec(&plain).unwrap());
    assert_eq!(postcard::from_bytes::<(Three, u8)>(&[7, 8, 9, 1]).unwrap(), (array, 1));

    let error = |text| from_str::<Three>(text).unwrap_err().to_string();
    assert!(error("[1,2]").starts_with("invalid length 2, expected an array of length 3"));
    assert_eq!(error("[1,2,3,4,5]"), from_str::<[u8; 3]>("[1,2,3,4,5]").unwrap_err().to_string());

    let long = Array::<_, nat!(2420)>::from_fn(|k| k.to_string());
    assert_eq!(from_str::<Vec<String>>(&to_string(&long).unwrap()).unwrap(), long[..]);
}

#[test]
fn an_array_leaves_the_next_field_of_a_row_alone() {
    type Row = (Array<u8, nat!(3)>, u8, Array<Array<u8, nat!(1)>, nat!(2)>);
    let row: Row = ([1, 2, 3].into(), 4, [[5].into(), [6].into()].into());
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(Vec::new());
    writer.serialize(row).unwrap();
    let text = writer.into_inner().unwrap();
    assert_eq!(text, b"1,2,3,4,5,6\n");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);
    assert_eq!(reader.deserialize::<Row>().next().unwrap().unwrap(), row);
}

#[test]
fn arrays_are_read_and_written_as_stored() {
    type Arrays =
        (Array<u8, nat!(0)>, Array<Array<i16, nat!(2)>, nat!(2)>, Array<String, nat!(33)>);
    let nested = [[1, -300].into(), [0, 7].into()].into();
    let arrays: Arrays = ([].into(), nested, Array::from_fn(|k| k.to_string()));
    let (json, bytes) =
        (include_str!("stored/1/arrays.json"), include_bytes!("stored/1/arrays.postcard"));
    assert_eq!(from_str::<Arrays>(json).unwrap(), arrays);
    assert_eq!(postcard::from_bytes::<Arrays>(bytes).unwrap(), arrays);
    assert_eq!(to_string(&arrays).unwrap(), json);
    assert_eq!(postcard::to_stdvec(&arrays).unwrap(), bytes);
}

/// One of everything that can be stored.
type Sample = (
    [Integer; 3],
    [Rational; 3],
    values::Matrix<Rational>,
    [values::Matrix<i8>; 2],
    Wide,
    Vector<f64, nat!(2)>,
    Matrix<Integer, nat!(0), nat!(3)>,
);

fn ratio(top: impl Into<Integer>, bottom: impl Into<Integer>) -> Rational {
    Rational::new(top.into(), bottom.into()).unwrap()
}

fn sample() -> Sample {
    let long = Integer::from(10).pow(40);
    (
        [0.into(), (-7).into(), long.clone()],
        [ratio(4, 2), ratio(-1, 3), ratio(3, long)],
        matrix![[ratio(-1, 3), ratio(2, 1)], [ratio(0, 1), ratio(5, 7)]].into(),
        [values::Matrix::zero(0, 0), values::Matrix::zero(2, 0)],
        matrix![[1, -2, 3], [400, 5, 6]],
        vector![0.5, -1e300],
        Matrix::zero(),
    )
}

#[test]
fn version_1_is_read_and_written_as_stored() {
    let json = include_str!("stored/1/sample.json");
    assert_eq!(from_str::<Sample>(json).unwrap(), sample());
    assert_eq!(to_string(&sample()).unwrap(), json);

    let bytes = include_bytes!("stored/1/sample.postcard");
    assert_eq!(postcard::from_bytes::<Sample>(bytes).unwrap(), sample());
    assert_eq!(postcard::to_stdvec(&sample()).unwrap(), bytes);
}

#[test]
fn a_number_of_any_length_is_read_back() {
    let (a, b) = (Integer::from(7).pow(200_000), Integer::from(10).pow(170_000));
    let numbers = (-&a, matrix![[ratio(a.clone(), 2), ratio(-1, b.clone())]]);
    assert_eq!(from_str(&to_string(&numbers).unwrap()).ok().as_ref(), Some(&numbers));
    let bytes = postcard::to_stdvec(&numbers).unwrap();
    assert_eq!(postcard::from_bytes(&bytes).ok(), Some(numbers));

    // Both parts are long, and not in lowest terms.
    let read = from_str::<Rational>(&format!("\"-{}/{b}\"", &a * Integer::from(50))).unwrap();
    assert!(*read.numerator() == -a && read.denominator() * Integer::from(50) == b);
}

#[test]
fn what_parse_accepts_is_still_read() {
    let texts = [
        ("2/4", ratio(1, 2)),
        ("-0", Rational::zero()),
        ("007", ratio(7, 1)),
        (" +1.5 ", ratio(3, 2)),
        ("1/-2", ratio(-1, 2)),
        ("2^10 / 3", ratio(1024, 3)),
        ("1e3", ratio(1000, 1)),
        ("1/2/3", ratio(1, 6)),
    ];
    for (text, value) in texts {
        assert_eq!(from_str::<Rational>(&format!("{text:?}")).unwrap(), value, "{text}");
    }
    assert_eq!(from_str::<Integer>("\"6/3\"").unwrap(), Integer::from(2));
    for text in ["", "-", "1/", "/2", "1/0", "9^9^9", "x"] {
        assert!(from_str::<Rational>(&format!("{text:?}")).is_err(), "{text}");
    }
    assert!(from_str::<Integer>("\"1/2\"").is_err());
}
