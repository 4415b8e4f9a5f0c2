use tyalg::types::{IsLess, Reify, True, show};
use tyalg::{assert_type_eq, text};

const UNIT: &str = "gram";

assert_type_eq!(text!("kilo", UNIT), text!("kilogram"));
assert_type_eq!(IsLess<text!(""), text!("é")>, True);

fn main() {
    assert_eq!(show::<text!("a \"b\" €")>(), "a \"b\" €");
    assert_eq!(<text!("")>::reify(), "");
}
