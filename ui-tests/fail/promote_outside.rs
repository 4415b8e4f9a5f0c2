//! error: cannot promote `Outside`, which is defined elsewhere
use tyalg_promote::promote;

pub struct Outside;

#[promote]
pub fn uses(value: Outside) -> Outside { value }

fn main() {}
