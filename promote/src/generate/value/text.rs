//! A type expression as Rust. It is written as text, which the compiler's own lexer then reads: a
//! macro is built without optimisation, and to make each token would take it most of its time.

use super::{Form, Value};
use crate::flow::Split;
use proc_macro2::TokenStream;
use quote::ToTokens;
use std::fmt::{Display, Formatter, Result};

/// The tokens of generated text.
pub fn lexed(text: &str) -> TokenStream {
    let tokens = match proc_macro::is_available() {
        true => text.parse::<proc_macro::TokenStream>().ok().map(TokenStream::from),
        false => text.parse().ok(),
    };
    tokens.expect("the text is Rust")
}

impl ToTokens for Value {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend([lexed(&self.to_string())]);
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let parts = &self.0.parts[..];
        let name = match &self.0.form {
            Form::Symbol(name) | Form::Constant(name) => return f.write_str(name),
            Form::Natural(n @ ..10) => return write!(f, "__::D{n}"),
            Form::Natural(n) => {
                return write!(f, "__::Dec<{},__::D{}>", Self::natural(n / 10), n % 10);
            }
            Form::Tuple => {
                f.write_str("(")?;
                parts.iter().try_for_each(|part| write!(f, "{part},"))?;
                return f.write_str(")");
            }
            Form::Struct(path) => return applied(f, path, parts),
            Form::Enter(n) => return projected(f, parts, "Enters", &format!("Enter{n}")),
            Form::Pick(n) => return projected(f, parts, "Picks", &format!("Pick{n}")),
            Form::Turn(n) => return projected(f, parts, "Enters", &format!("Turn{n}")),
            Form::Run => return projected(f, parts, &format!("Code{}", parts.len() - 2), "Run"),
            Form::Require => return projected(f, parts, "Gate", "Require"),
            Form::Bool(true) => "True",
            Form::Bool(false) => "False",
            Form::Nil => "HNil",
            Form::Cons => "HCons",
            Form::Just => "Just",
            Form::Nothing => "Nothing",
            Form::Outcome { is_ok: true } => "Success",
            Form::Outcome { .. } => "Failure",
            Form::Signed { is_negative: true } => "Minus",
            Form::Signed { .. } => "Plus",
            Form::Primitive(primitive) => primitive.name(),
            Form::Split(Split::Edited) => "Edited",
            Form::Split(Split::Skipping) => "From",
        };
        f.write_str("__::")?;
        applied(f, name, parts)
    }
}

/// `name<parts>`
fn applied(f: &mut Formatter<'_>, name: &str, parts: &[Value]) -> Result {
    f.write_str(name)?;
    for (k, part) in parts.iter().enumerate() {
        f.write_str(if k == 0 { "<" } else { "," })?;
        part.fmt(f)?;
    }
    f.write_str(if parts.is_empty() { "" } else { ">" })
}

/// `<first as kind>::name<others>`
fn projected(f: &mut Formatter<'_>, parts: &[Value], kind: &str, name: &str) -> Result {
    write!(f, "<{} as __::{kind}>::", parts[0])?;
    applied(f, name, &parts[1..])
}
