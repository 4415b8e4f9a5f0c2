//! What the examples claim about programs near them.

mod support;

fn example(name: &str) -> String {
    std::fs::read_to_string(support::root().join("examples").join(name)).unwrap()
}

#[test]
fn adding_metres_to_seconds_does_not_compile() {
    let source = example("units.rs").replace("// Does not compile: ", "");
    let output = support::check("units", &source).unwrap_err();
    assert_eq!(support::headline(&output), "cannot add quantities with different units");
}

#[test]
fn editing_a_face_changes_the_answer() {
    let eight = example("instant_insanity.rs") + "assert_type_eq!(Length<Answer>, nat!(8));";
    assert_eq!(support::check("face", &eight), Ok(()));
    let edited = eight.replace("Cube<B, R, G, G, W, W>", "Cube<B, R, R, G, W, W>");
    assert!(support::check("face", &edited).unwrap_err().contains("the types are not equal"));
}

#[test]
fn importing_the_crate_changes_no_unrelated_error() {
    let mistakes = "struct Mine;
        fn add<T>(a: &T, b: &T) where for<'a> &'a T: std::ops::Add<&'a T> { let _ = a + b; }
        fn negate<T: std::ops::Neg>(a: T) { let _ = -a; }
        fn a() { let _ = Mine + Mine; }
        fn b() { let _ = 1_u8 * \"two\"; }
        fn c() { add(&Mine, &Mine); }
        fn d() { negate(Mine); }
        fn e() { let mut v = Vec::new(); v.push(&v[0] * &v[1]); }
        fn f() { let _ = [1, 2].iter().sum(); }
        fn g() { add(&1, &2); let _: f64 = 2.0 * f64::from(1_u8); assert_eq!(1_u8, \"1\".parse().unwrap()); }
        fn main() {}\n";
    let errors = |import: &str| {
        let output = support::check("unrelated", &format!("{mistakes}{import}")).unwrap_err();
        output
            .lines()
            .filter(|line| line.starts_with("error["))
            .map(String::from)
            .collect::<Vec<_>>()
    };
    let alone = errors("");
    assert_eq!(alone.len(), 6);
    assert_eq!(errors("use tyalg::prelude::*;"), alone);
}
