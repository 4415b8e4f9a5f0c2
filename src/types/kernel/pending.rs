//! Putting off a question while one of its arguments is an unfinished generic computation.

/// A computation whose result may be any type.
pub trait Question {
    /// The result.
    type Answer;
}

/// Answers a question, once it is known.
pub trait Asker {
    /// The answer to `Q`.
    type Asks<Q: Question>;
}

/// Asks at once.
pub struct Now;

impl Asker for Now {
    type Asks<Q: Question> = Q::Answer;
}

/// Tells the result of an unfinished generic computation from any other type. Every type has it, but
/// where a result is *declared* to have it, the compiler does not look at the impl.
pub trait Pending {
    /// `A`, unless this is such a result.
    type __Then<A: Asker>: Asker;
}

impl<T: ?Sized> Pending for T {
    type __Then<A: Asker> = A;
}
