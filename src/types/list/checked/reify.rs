//! A list as a `Vec`, and as text.

use super::items::List;
use crate::types::kernel::reify::{Reify, Show};
use crate::types::kernel::spell::{Spell, Text};
use alloc::string::String;
use alloc::vec::Vec;
use frunk_core::hlist::{HCons, HNil};

impl<V> Reify<Vec<V>> for HNil {
    fn reify() -> Vec<V> {
        Vec::new()
    }
}

impl<V, H: Reify<V>, T: Reify<Vec<V>>> Reify<Vec<V>> for HCons<H, T> {
    fn reify() -> Vec<V> {
        let mut items = T::reify();
        items.insert(0, H::reify());
        items
    }
}

impl Show for HNil {
    fn show(text: &mut String) {
        text.push_str("[]");
    }
}

impl<H: Show, T: Show + List> Show for HCons<H, T> {
    fn show(text: &mut String) {
        text.push('[');
        H::__show_within(text);
        // The tail brings the closing bracket; its opening one becomes the separator.
        let bracket = text.len();
        T::show(text);
        text.replace_range(bracket..=bracket, if text.len() == bracket + 2 { "" } else { ", " });
    }
}

impl Spell for HNil {
    const TEXT: Text = Text::Word("[]");
    const CONTINUED: Text = Text::Word("]");
}

impl<H: Spell, T: Spell> Spell for HCons<H, T> {
    const TEXT: Text = Text::Words(&[Text::Word("["), H::TEXT, T::CONTINUED]);
    const CONTINUED: Text = Text::Words(&[Text::Word(", "), H::TEXT, T::CONTINUED]);
}
