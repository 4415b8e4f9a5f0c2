//! Putting syntax in the one form that the later stages read.

use super::macros;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Expr, Item, Result, Stmt, Type, parse_quote_spanned};

/// Mends the invisible groups that syn misreads: it does not see one in a pattern, which matters to
/// `n @ $p` with `1 | 2`, and it takes one around a label or a `let` for an expression.
pub fn group_patterns(tokens: TokenStream) -> TokenStream {
    let is = |tree: &TokenTree, marks: &str| match tree {
        TokenTree::Punct(mark) => marks.contains(mark.as_char()),
        _ => false,
    };
    let mut trees = Vec::new();
    for tree in tokens {
        let TokenTree::Group(old) = &tree else {
            trees.push(tree);
            continue;
        };
        let inside = Vec::from_iter(group_patterns(old.stream()));
        let delimiter = match old.delimiter() {
            Delimiter::None if inside.len() == 2 && is(&inside[0], "'") => {
                trees.extend(inside);
                continue;
            }
            Delimiter::None if inside.first().is_some_and(|first| first.to_string() == "let") => {
                trees.extend(inside.into_iter().chain(quote::quote!(;)));
                continue;
            }
            Delimiter::None
                if trees.last().is_some_and(|before| is(before, "@&"))
                    && inside.iter().any(|tree| is(tree, "|")) =>
            {
                Delimiter::Parenthesis
            }
            other => other,
        };
        let mut group = Group::new(delimiter, TokenStream::from_iter(inside));
        group.set_span(old.span());
        trees.push(group.into());
    }
    TokenStream::from_iter(trees)
}

/// Makes each invisible group visible, or drops it, so that the syntax can be printed again.
pub fn groups(item: &mut Item) {
    Groups.visit_item_mut(item);
}

struct Groups;

impl VisitMut for Groups {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        visit_mut::visit_expr_mut(self, expr);
        let Expr::Group(group) = expr else { return };
        *expr = match &*group.expr {
            bare @ (Expr::Path(_) | Expr::Lit(_) | Expr::Range(_)) => bare.clone(),
            _ => Expr::Paren(syn::ExprParen {
                attrs: group.attrs.clone(),
                paren_token: syn::token::Paren(group.group_token.span),
                expr: group.expr.clone(),
            }),
        };
    }

    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        if let Type::Group(syn::TypeGroup { elem, .. }) | Type::Paren(syn::TypeParen { elem, .. }) =
            ty
        {
            *ty = (**elem).clone();
        }
    }
}

/// Writes out the standard macros of a body, and numbers the expressions of which the compiler may
/// have to confirm something.
pub fn body(block: &mut syn::Block) -> Result<()> {
    let mut tidier = Tidier { count: 0, outcome: Ok(()) };
    tidier.visit_block_mut(block);
    tidier.outcome
}

/// The number of an expression within its function.
pub type Number = usize;

const NUMBER: &str = "__number";

/// The number that `body` gave to the expression with these attributes.
pub fn number(attributes: &[Attribute]) -> Option<Number> {
    let attribute = attributes.iter().find(|attribute| is_number(attribute))?;
    attribute.parse_args::<syn::LitInt>().and_then(|n| n.base10_parse()).ok()
}

pub fn is_number(attribute: &Attribute) -> bool {
    attribute.path().is_ident(NUMBER)
}

struct Tidier {
    count: Number,
    outcome: Result<()>,
}

impl Tidier {
    fn count(&mut self, attributes: &mut Vec<Attribute>, span: Span) {
        let (name, number) = (quote::format_ident!("{NUMBER}"), self.count);
        attributes.push(parse_quote_spanned!(span=> #[#name(#number)]));
        self.count += 1;
    }
}

impl VisitMut for Tidier {
    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        let is_empty = |s: &Stmt| matches!(s, Stmt::Expr(Expr::Verbatim(it), _) if it.is_empty());
        block.stmts.retain(|statement| !is_empty(statement));
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_stmt_mut(&mut self, statement: &mut Stmt) {
        if let Stmt::Macro(syn::StmtMacro { attrs, mac, semi_token }) = statement.clone() {
            *statement = Stmt::Expr(syn::ExprMacro { attrs, mac }.into(), semi_token);
        }
        visit_mut::visit_stmt_mut(self, statement);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Expr::Macro(call) = expr {
            match macros::expand(call) {
                Ok(expansion) => *expr = expansion,
                Err(error) => self.outcome = self.outcome.clone().and(Err(error)),
            }
            Groups.visit_expr_mut(expr);
        }
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::MethodCall(call) => self.count(&mut call.attrs, call.method.span()),
            Expr::Call(call) => self.count(&mut call.attrs, call.func.span()),
            Expr::Lit(syn::ExprLit { attrs, lit: syn::Lit::Int(n) }) => self.count(attrs, n.span()),
            Expr::Binary(binary) if assigns(binary.op) => {
                self.count(&mut binary.attrs, binary.op.span())
            }
            _ => {}
        }
    }

    // An inner function is tidied by itself, and the rest is not run.
    fn visit_item_mut(&mut self, _: &mut Item) {}
    fn visit_pat_mut(&mut self, _: &mut syn::Pat) {}
    fn visit_type_mut(&mut self, _: &mut Type) {}
    fn visit_generic_argument_mut(&mut self, _: &mut syn::GenericArgument) {}
    fn visit_attribute_mut(&mut self, _: &mut Attribute) {}
}

fn assigns(operator: syn::BinOp) -> bool {
    crate::tree::Operator::of(operator).is_some_and(|(_, assigns)| assigns)
}

#[cfg(test)]
mod tests {
    use super::*;
    use quote::{ToTokens, quote};

    #[test]
    fn what_a_macro_put_in_keeps_its_meaning() {
        let [sum, either] = [quote!(1 + 2), quote!(1 | 2)].map(|s| Group::new(Delimiter::None, s));
        let written = quote!(fn f() { let n @ #either = x * #sum; });
        let tidy = crate::parse::item(written).unwrap().to_token_stream().to_string();
        assert_eq!(tidy, "fn f () { let n @ (1 | 2) = x * (1 + 2) ; }");
    }
}
