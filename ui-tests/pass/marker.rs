use tyalg::types::prelude::*;

struct Get;
struct Put;
tyalg::marker!(Get, Put);

fn main() {
    assert_type_eq!(Contains<list![Get, u8], Put>, False);
    assert_eq!(show::<list![Put, Get]>(), "[Put, Get]");
}
