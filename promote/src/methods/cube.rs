//! `Cube`

impl Cube {
    pub fn rot(self) -> Self {
        types::Rot(self)
    }
    pub fn twist(self) -> Self {
        types::Twist(self)
    }
    pub fn flip(self) -> Self {
        types::Flip(self)
    }
    pub fn twists(self) {
        [self, self.twist(), self.twist().twist()]
    }
    pub fn symmetries(self) -> [Self] {
        types::Symmetries(self)
    }
    pub fn orientations(self) -> [Self] {
        types::Orientations(self)
    }
    pub fn sides(self) {
        let Cube([_, f, r, b, l, _]) = self;
        [f, r, b, l]
    }
    pub fn compatible(self, other: Self) -> bool {
        let ([a, b, c, d], [w, x, y, z]) = (self.sides(), other.sides());
        if types::IsByPosition(a) {
            types::Apart(self, other)
        } else {
            a != w && b != x && c != y && d != z
        }
    }
    pub fn allowed(self, tower: &[Self]) -> bool {
        let [face, ..] = self.sides();
        if types::IsByPosition(face) {
            types::Fits(self, tower)
        } else {
            tower.iter().all(|other| self.compatible(other))
        }
    }
}
