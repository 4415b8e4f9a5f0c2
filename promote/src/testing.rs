//! The stages one by one, for their tests.

use crate::confirm::Assumptions;
use crate::flow::Graph;
use crate::options::Options;
use crate::parse::{self, Program};
use crate::tree::Body;
use crate::{lower, typing};
use proc_macro2::TokenStream;
use syn::{Item, Result};

fn parsed(source: &str) -> Result<(Program, Vec<Item>)> {
    let item = parse::item(source.parse()?)?;
    let (options, items) = (Options::parse(TokenStream::new(), &item)?, parse::items_of(&item));
    Ok((parse::program(options, &item, &items)?, items))
}

pub fn program(source: &str) -> Program {
    parsed(source).unwrap().0
}

/// The first function with its types, and what was assumed for it.
pub fn typed(program: &Program) -> (Body, Assumptions) {
    let mut assumed = Assumptions::default();
    (typing::body(program, 0, &mut assumed).unwrap(), assumed)
}

/// The graph of the first function.
pub fn graph(source: &str) -> Graph {
    let program = program(source);
    lower::graph(&program, &typed(&program).0, false).unwrap()
}

/// The program once it has been through every stage, and what is added to it.
pub fn translated(source: &str) -> Result<(Program, TokenStream)> {
    let (program, items) = parsed(source)?;
    crate::translate(&program, &items).map(|added| (program, added))
}

/// What is added, without spaces.
pub fn output(source: &str) -> String {
    translated(source).unwrap().1.to_string().replace(' ', "")
}

pub fn refusal(source: &str) -> String {
    translated(source).err().unwrap_or_else(|| panic!("not refused: {source}")).to_string()
}
