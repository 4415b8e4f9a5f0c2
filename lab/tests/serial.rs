//! The `serde` feature, through JSON.

use serde_json::{from_str, to_string};
use tyalg::shaped::prelude::*;
use tyalg::values::{self, Rational};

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
