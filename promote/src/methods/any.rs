//! Every value.

impl Everything {
    /// How long a match of this pattern at the end of a text would be: one character.
    fn length_in(&self, text: &str) -> Option<usize> {
        Some(text.chars().back()?.len_utf8())
    }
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

impl Default {
    pub fn default() -> Self {
        default_value()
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
    pub fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        types::PartialCmp(self, other)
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
        if self < least {
            least
        } else if self > most {
            most
        } else {
            self
        }
    }
}
