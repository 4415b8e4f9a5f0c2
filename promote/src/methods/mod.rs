//! The standard methods, written in the language itself. `README.md` has their conventions.

use crate::parse::Function;
use crate::spelling;
use crate::ty::Head;
use proc_macro2::{Delimiter, Group, Ident, TokenStream};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Result, Token};

// The compiler never reads these files, but rustfmt does.
#[cfg(false)]
mod adapter;
#[cfg(false)]
mod any;
#[cfg(false)]
mod bits;
#[cfg(false)]
mod boolean;
#[cfg(false)]
mod bounds;
#[cfg(false)]
mod by_hand;
#[cfg(false)]
mod closure;
#[cfg(false)]
mod consumer;
#[cfg(false)]
mod cube;
#[cfg(false)]
mod deque;
#[cfg(false)]
mod edit;
#[cfg(false)]
mod entry;
#[cfg(false)]
mod exact;
#[cfg(false)]
mod formats;
#[cfg(false)]
mod free;
#[cfg(false)]
mod hashed;
#[cfg(false)]
mod lending;
#[cfg(false)]
mod letter;
#[cfg(false)]
mod list;
#[cfg(false)]
mod map;
#[cfg(false)]
mod number;
#[cfg(false)]
mod option;
#[cfg(false)]
mod ordered;
#[cfg(false)]
mod ordering;
#[cfg(false)]
mod range;
#[cfg(false)]
mod rational;
#[cfg(false)]
mod result;
#[cfg(false)]
mod search;
#[cfg(false)]
mod set;
#[cfg(false)]
mod text;
#[cfg(false)]
mod unordered;
#[cfg(false)]
mod word;
#[cfg(false)]
mod writing;

macro_rules! files {
    ($($file:ident: $name:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum File {
            $($file,)+
        }

        const FILES: &[(File, &str)] = &[$((File::$file, include_str!($name)),)+];
    };
}

files! {
    Adapter: "adapter.rs",
    Any: "any.rs",
    Bits: "bits.rs",
    Boolean: "boolean.rs",
    Bounds: "bounds.rs",
    ByHand: "by_hand.rs",
    Closure: "closure.rs",
    Consumer: "consumer.rs",
    Cube: "cube.rs",
    Deque: "deque.rs",
    Edit: "edit.rs",
    Entry: "entry.rs",
    Exact: "exact.rs",
    Formats: "formats.rs",
    Free: "free.rs",
    Hashed: "hashed.rs",
    Lending: "lending.rs",
    Letter: "letter.rs",
    List: "list.rs",
    Map: "map.rs",
    Number: "number.rs",
    Option: "option.rs",
    Ordered: "ordered.rs",
    Ordering: "ordering.rs",
    Range: "range.rs",
    Rational: "rational.rs",
    Result: "result.rs",
    Search: "search.rs",
    Set: "set.rs",
    Text: "text.rs",
    Unordered: "unordered.rs",
    Word: "word.rs",
    Writing: "writing.rs",
}

/// Where the free functions are.
pub const FREE: &[File] = &[File::Free, File::Formats, File::ByHand];

/// Where a type's methods are, the most special first.
pub fn files(head: &Head) -> &'static [File] {
    match head {
        Head::Word(_) => &[File::Word, File::Number, File::Any, File::Bits, File::Writing],
        Head::Integer => &[File::Exact, File::Number, File::Any],
        Head::Rational => &[File::Rational, File::Number, File::Any],
        Head::Generic(_) => &[File::Any, File::Number],
        Head::Bool => &[File::Boolean, File::Any],
        Head::Ordering => &[File::Ordering, File::Any],
        Head::Char => &[File::Letter, File::Any],
        Head::Text => &[File::Text, File::Search, File::Any],
        Head::Option => &[File::Option, File::Any],
        Head::Result => &[File::Result, File::Any],
        Head::List => &[File::List, File::Edit, File::Lending, File::Any],
        Head::Deque => &[File::Deque, File::Any],
        Head::Set { is_hashed: false } => &[File::Set, File::Ordered, File::Any],
        Head::Set { .. } => &[File::Set, File::Hashed, File::Any],
        Head::Map { is_hashed: false } => &[File::Map, File::Ordered, File::Any],
        Head::Map { .. } => &[File::Map, File::Hashed, File::Any],
        Head::Entry => &[File::Entry],
        Head::Iterator => &[File::Consumer, File::Adapter],
        Head::Range => &[File::Range],
        Head::Cube => &[File::Cube, File::Any],
        Head::Tuple => &[File::Any, File::Bounds],
        Head::Function => &[File::Closure, File::Any],
        _ => &[File::Any],
    }
}

/// A method or a free function.
pub struct Method {
    pub is_public: bool,
    /// Whether it is read only once the type `U` is known.
    pub waits: bool,
    pub origin: Origin,
    pub signature: syn::Signature,
    body: Group,
    function: OnceCell<Function>,
}

/// Which real function it stands for.
#[derive(Clone)]
pub enum Origin {
    /// That of this family of types, and whether its trait must be in scope.
    Family(Ident, bool),
    /// The one at this path among the standard items, if users can call it.
    Path(TokenStream),
}

impl Method {
    pub fn function(&self) -> &Function {
        self.function.get_or_init(|| self.parsed().expect("a test parses each method"))
    }

    fn parsed(&self) -> Result<Function> {
        let body = syn::parse2(proc_macro2::TokenTree::from(self.body.clone()).into())?;
        Function::new(&self.signature, &body, &[])
    }
}

/// The methods by file and name. Tokens last for one use of the attribute, which parses each file
/// and each body once, when it first needs it.
pub struct Methods([OnceCell<BTreeMap<String, Method>>; FILES.len()]);

impl Default for Methods {
    fn default() -> Self {
        Self(std::array::from_fn(|_| OnceCell::new()))
    }
}

impl Methods {
    pub fn find(&self, files: &[File], name: &str) -> Option<&Method> {
        files.iter().find_map(|&file| self.of(file).get(name))
    }

    fn of(&self, file: File) -> &BTreeMap<String, Method> {
        let parse =
            || read_file.parse_str(FILES[file as usize].1).expect("a test parses each file");
        self.0[file as usize].get_or_init(parse)
    }
}

fn read_file(input: ParseStream<'_>) -> Result<BTreeMap<String, Method>> {
    input.call(Attribute::parse_inner)?;
    let mut methods = Vec::new();
    while !input.is_empty() {
        let attributes = input.call(Attribute::parse_outer)?;
        let marked = |name| attributes.iter().find(|attribute| attribute.path().is_ident(name));
        if input.parse::<Option<Token![impl]>>()?.is_none() {
            let path = marked("same_as").map(Attribute::parse_args).transpose()?;
            methods.push(read_method(input, &attributes, Origin::Path(path.unwrap_or_default()))?);
            continue;
        }
        let (origin, inside) = (Origin::Family(input.parse()?, marked("scoped").is_some()), input);
        let content;
        syn::braced!(content in inside);
        while !content.is_empty() {
            let attributes = content.call(Attribute::parse_outer)?;
            methods.push(read_method(&content, &attributes, origin.clone())?);
        }
    }
    Ok(methods.into_iter().map(|method| (spelling(&method.signature.ident), method)).collect())
}

fn read_method(input: ParseStream<'_>, attributes: &[Attribute], origin: Origin) -> Result<Method> {
    let is_public = input.parse::<Option<Token![pub]>>()?.is_some();
    let (signature, body): (_, Group) = (input.parse()?, input.parse()?);
    if body.delimiter() != Delimiter::Brace {
        return Err(syn::Error::new(body.span(), "expected a body"));
    }
    let waits = attributes.iter().any(|attribute| attribute.path().is_ident("waits"));
    Ok(Method { is_public, waits, origin, signature, body, function: OnceCell::new() })
}

#[cfg(test)]
mod tests;
