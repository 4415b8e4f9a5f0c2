//! Every value.

impl Everything {
    pub fn into(self) -> U {
        types::Convert(self)
    }
    pub fn from(value: U) -> Self {
        types::Convert(value)
    }
}

impl Clone {
    pub fn clone(&self) -> Self {
        types::Clone(self)
    }
}

impl ToOwned {
    pub fn to_owned(&self) -> Self {
        self.clone()
    }
}

impl AsRef {
    pub fn as_ref(&self) -> Self {
        self
    }
}

impl PartialEq {
    pub fn eq(&self, other: &Self) -> bool {
        self == other
    }
    pub fn ne(&self, other: &Self) -> bool {
        self != other
    }
}

impl PartialOrd {
    pub fn partial_cmp(&self, other: &Self) {
        Some(self.cmp(other))
    }
}

impl Ord {
    pub fn cmp(&self, other: &Self) -> Ordering {
        types::Cmp(self, other)
    }
    pub fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }
    pub fn max(self, other: Self) -> Self {
        if other < self { self } else { other }
    }
    pub fn clamp(self, least: Self, most: Self) -> Self {
        assert!(least <= most, "cannot clamp: the least is above the most");
        self.max(least).min(most)
    }
}
