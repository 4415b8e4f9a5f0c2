//! Cubes with coloured faces, and the ways to turn them.

use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt;

/// A cube's faces, in the order up, front, right, back, left, down. A colour is anything that
/// compares: a [`Palette`](crate::values::Palette), or a `char`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cube<C>(pub [C; 6]);

impl<C: Copy> Cube<C> {
    /// A quarter turn about the vertical axis: the right face comes to the front.
    pub fn rot(self) -> Self {
        let [u, f, r, b, l, d] = self.0;
        Self([u, r, b, l, f, d])
    }

    /// A third of a turn about the corner where up, front and right meet.
    pub fn twist(self) -> Self {
        let [u, f, r, b, l, d] = self.0;
        Self([f, r, u, l, d, b])
    }

    /// A half turn that exchanges up with down, and front with left.
    pub fn flip(self) -> Self {
        let [u, f, r, b, l, d] = self.0;
        Self([d, l, b, r, f, u])
    }

    /// The 3 orientations that each stand the cube on a different axis.
    pub fn twists(self) -> [Self; 3] {
        [self, self.twist(), self.twist().twist()]
    }

    /// The 8 orientations that keep the vertical axis vertical.
    pub fn symmetries(self) -> Vec<Self> {
        let rots = |c: Self| [c, c.rot(), c.rot().rot(), c.rot().rot().rot()];
        [self, self.flip()].into_iter().flat_map(rots).collect()
    }

    /// All 24 orientations, even where two look alike.
    pub fn orientations(self) -> Vec<Self> {
        self.twists().into_iter().flat_map(Self::symmetries).collect()
    }

    /// The faces that show in a tower: front, right, back and left.
    pub fn sides(self) -> [C; 4] {
        let [_, f, r, b, l, _] = self.0;
        [f, r, b, l]
    }
}

impl<C: Copy + PartialEq> Cube<C> {
    /// Whether the two cubes differ on each of the four sides.
    pub fn compatible(self, other: Self) -> bool {
        self.sides().into_iter().zip(other.sides()).all(|(a, b)| a != b)
    }

    /// Whether this cube is compatible with every cube of the tower.
    pub fn allowed(self, tower: &[Self]) -> bool {
        tower.iter().all(|&other| self.compatible(other))
    }
}

/// `BGWGBR`, or `Red-Green-…` if a colour has a longer name.
impl<C: fmt::Display> fmt::Display for Cube<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.0.each_ref().map(ToString::to_string);
        let short = names.iter().all(|name| name.chars().count() == 1);
        f.pad(&names.join(if short { "" } else { "-" }))
    }
}
