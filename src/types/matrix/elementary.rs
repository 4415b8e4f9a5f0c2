//! Column operations, as actions on each row.

use crate::types::kernel::structure::Structure;
use crate::types::kernel::term::Term;
use crate::types::list::items::{At, Replace};

define! {
    pub type Exchange<L, I, K> as ExchangeCall = { Replace<Replace<L, I, At<L, K>>, K, At<L, I>> }
}

action! {
    Exchanging<J: Term, K: Term> = |Row| Exchange<Row, J, K>;
    ScalingAt<R: Structure, J: Term, C: Term> = |Row| Replace<Row, J, R::Mul<At<Row, J>, C>>;
    AddingAt<R: Structure, J: Term, K: Term, C: Term> = |Row| Replace<Row, J, R::Add<At<Row, J>, R::Mul<At<Row, K>, C>>>;
}
