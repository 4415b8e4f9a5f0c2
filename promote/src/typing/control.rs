//! Blocks, branches, loops and jumps.

use super::{Access, Target, Typer};
use crate::parse::refuse_cfg;
use crate::refuse;
use crate::tree::{Arm, Constructor, Expr, Kind, Label, Pattern};
use crate::ty::{Head, Ty};
use proc_macro2::Span;
use quote::format_ident;
use syn::spanned::Spanned;
use syn::{Expr as Syntax, Result, Stmt};

impl Typer<'_> {
    pub(super) fn block(&mut self, block: &syn::Block, expected: &Ty) -> Result<Expr> {
        self.scoped(|typer| {
            let (mut steps, mut value) = (Vec::new(), None);
            for (k, statement) in block.stmts.iter().enumerate() {
                let is_last = k + 1 == block.stmts.len();
                match statement {
                    Stmt::Expr(syntax, None) if is_last => {
                        value = Some(typer.check(syntax, expected)?)
                    }
                    Stmt::Macro(call) if is_last && call.semi_token.is_none() => {
                        value = Some(typer.macro_call(&call.mac, expected)?)
                    }
                    Stmt::Expr(syntax, _) => {
                        let first = quote::ToTokens::to_token_stream(syntax);
                        if first
                            .clone()
                            .into_iter()
                            .next()
                            .is_some_and(|token| token.to_string() == "#")
                        {
                            syn::parse::Parser::parse2(attributes_of, first)?;
                        }
                        steps.push(typer.infer(syntax)?);
                    }
                    Stmt::Macro(call) => {
                        let ty = typer.table.fresh();
                        steps.push(refuse_cfg(&call.attrs).and(typer.macro_call(&call.mac, &ty))?);
                    }
                    Stmt::Local(local) => {
                        steps.push(refuse_cfg(&local.attrs).and(typer.local(local))?)
                    }
                    Stmt::Item(item) => typer.item(item, block)?,
                }
            }
            // With no value the block is `()`, or else never ends and has any type.
            let span = block.brace_token.span.join();
            let value = value.unwrap_or_else(|| typer.unit(span));
            Ok(typer.node(Kind::Block(steps, Box::new(value)), expected.clone(), span))
        })
    }

    /// The items at the top of a function have been gathered already.
    fn item(&self, item: &syn::Item, block: &syn::Block) -> Result<()> {
        let is_top = self
            .context
            .function
            .is_some_and(|id| std::ptr::eq(&self.program.functions[id].body, block));
        if is_top || matches!(item, syn::Item::Use(_)) {
            return Ok(());
        }
        refuse(item, "cannot promote an item in an inner block: move it to the top of the function")
    }

    fn local(&mut self, local: &syn::Local) -> Result<Expr> {
        let (ty, span) = (self.table.fresh(), local.let_token.span);
        if let syn::Pat::Type(annotated) = &local.pat {
            let stated = self.reader().read(&annotated.ty)?;
            self.table.unify(&ty, &stated);
        }
        let Some(init) = &local.init else {
            let first = self.locals.len();
            let pattern = self.pattern(&local.pat, &ty)?;
            self.locals[first..].iter_mut().for_each(|variable| variable.access = Access::Write);
            return Ok(self.node(Kind::Let(pattern, None), Head::Tuple, span));
        };
        let value = self.boxed(&init.expr, ty.clone())?;
        let otherwise =
            init.diverge.as_ref().map(|(_, otherwise)| self.infer(otherwise)).transpose()?;
        let pattern = self.pattern_of(&local.pat, &ty, &init.expr)?;
        let kind = match otherwise {
            None => Kind::Let(pattern, Some(value)),
            Some(otherwise) => {
                let test = self.node(Kind::Matches(value, pattern), Head::Bool, span);
                Kind::If(Box::new(test), Box::new(self.unit(span)), Box::new(otherwise))
            }
        };
        Ok(self.node(kind, Head::Tuple, span))
    }

    pub(super) fn control(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let here = Span::call_site();
        let kind = match syntax {
            Syntax::Block(syn::ExprBlock { label: None, block, .. })
            | Syntax::Const(syn::ExprConst { block, .. }) => {
                return self.block(block, expected);
            }
            Syntax::Block(labelled) => {
                self.target(&labelled.label, false, expected, |typer, label| {
                    let value = typer.block(&labelled.block, expected)?;
                    Ok(typer.node(Kind::Break(label, Box::new(value)), Head::Tuple, here))
                })?
            }
            Syntax::If(branch) => {
                let (condition, yes) = self.scoped(|typer| {
                    Ok::<_, syn::Error>((
                        typer.boxed(&branch.cond, Head::Bool)?,
                        typer.block(&branch.then_branch, expected)?,
                    ))
                })?;
                let no = branch
                    .else_branch
                    .as_ref()
                    .map(|(_, no)| self.check(no, expected))
                    .transpose()?;
                Kind::If(condition, Box::new(yes), Box::new(no.unwrap_or_else(|| self.unit(here))))
            }
            Syntax::Let(test) => {
                let value = self.infer(&test.expr)?;
                let pattern = self.pattern_of(&test.pat, &value.ty, &test.expr)?;
                return Ok(self.node(
                    Kind::Matches(Box::new(value), pattern),
                    Head::Bool,
                    test.let_token.span,
                ));
            }
            Syntax::Match(choice) => self.arms(choice, expected)?,
            Syntax::Loop(forever) => self.target(&forever.label, true, expected, |typer, _| {
                typer.loop_body(&forever.body)
            })?,
            Syntax::While(repeat) => {
                self.target(&repeat.label, true, expected, |typer, label| {
                    let condition = typer.check(&repeat.cond, &Head::Bool.into())?;
                    typer.while_holds(label, condition, &repeat.body)
                })?
            }
            Syntax::ForLoop(each) => self.for_loop(each, expected)?,
            Syntax::Break(exit) => {
                let (label, ty) = self.find_target(&exit.label, &exit.break_token)?;
                let value = exit.expr.as_ref().map(|value| self.check(value, &ty)).transpose()?;
                Kind::Break(label, Box::new(value.unwrap_or_else(|| self.unit(here))))
            }
            Syntax::Continue(next) => {
                Kind::Continue(self.find_target(&next.label, &next.continue_token)?.0)
            }
            Syntax::Return(exit) => {
                let ty = self.frame().result.clone();
                let value = exit.expr.as_ref().map(|value| self.check(value, &ty)).transpose()?;
                self.returning(value.unwrap_or_else(|| self.unit(here)))
            }
            Syntax::Try(attempt) => self.question_mark(attempt, expected)?,
            _ => {
                return refuse(
                    syntax,
                    "cannot promote this kind of expression: write it with functions, `match` and loops",
                );
            }
        };
        Ok(self.node(kind, expected.clone(), here))
    }

    fn returning(&mut self, value: Expr) -> Kind {
        self.frame().has_return = true;
        Kind::Return(Box::new(value))
    }

    fn arms(&mut self, choice: &syn::ExprMatch, expected: &Ty) -> Result<Kind> {
        let (value, mut arms) = (self.infer(&choice.expr)?, Vec::new());
        for arm in &choice.arms {
            refuse_cfg(&arm.attrs)?;
            // A guard is tried for each alternative that matches.
            let alternatives = match (&arm.pat, &arm.guard) {
                (syn::Pat::Or(either), Some(_)) => Vec::from_iter(&either.cases),
                _ => vec![&arm.pat],
            };
            for pattern in alternatives {
                arms.push(self.scoped(|typer| {
                    let pattern = typer.pattern_of(pattern, &value.ty, &choice.expr)?;
                    let guard = arm
                        .guard
                        .as_ref()
                        .map(|(_, guard)| typer.check(guard, &Head::Bool.into()))
                        .transpose()?;
                    Ok::<_, syn::Error>(Arm {
                        pattern,
                        guard,
                        body: typer.check(&arm.body, expected)?,
                    })
                })?);
            }
        }
        Ok(Kind::Match(Box::new(value), arms))
    }

    /// `e?` is `match e { Some(x) => x, None => return None }`.
    fn question_mark(&mut self, attempt: &syn::ExprTry, expected: &Ty) -> Result<Kind> {
        let (span, option) = (attempt.question_token.span, Head::Option.of([expected.clone()]));
        let value = self.boxed(&attempt.expr, option)?;
        let ((absent, _), result) =
            (self.parts(Constructor::None, 0)?, self.frame().result.clone());
        self.unify(&absent, &result, &attempt.question_token)?;
        let local = self.declare(String::new(), expected.clone(), Access::Read);
        let present = Pattern::Take(
            Constructor::Some,
            vec![Pattern::Bind(local, expected.clone(), Box::new(Pattern::Any))],
        );
        let exit = self.node(Kind::Build(Constructor::None, Vec::new()), absent, span);
        let exit = self.returning(exit);
        let arms = vec![
            Arm { pattern: present, guard: None, body: self.variable(local, span) },
            Arm {
                pattern: Pattern::Any,
                guard: None,
                body: self.node(exit, expected.clone(), span),
            },
        ];
        Ok(Kind::Match(value, arms))
    }

    /// `for p in e { … }` is `let it = e.into_iter(); while let Some(p) = it.next() { … }`.
    fn for_loop(&mut self, each: &syn::ExprForLoop, expected: &Ty) -> Result<Kind> {
        let (span, source) = (each.in_token.span, self.infer(&each.expr)?);
        let (item, name) =
            (self.table.fresh(), format_ident!("into_iter", span = each.expr.span()));
        let iterator =
            self.method(source, &each.expr, &name, &[], &Head::Iterator.of([item.clone()]))?;
        let (start, local) = self.temporary(iterator);
        let repeat = self.target(&each.label, true, expected, |typer, label| {
            let iterator = Box::new(typer.variable(local, span));
            let next = typer.node(
                Kind::Apply(iterator, Vec::new()),
                Head::Option.of([item.clone()]),
                span,
            );
            let pattern = Pattern::Take(
                Constructor::Some,
                vec![typer.pattern_of(&each.pat, &item, &each.expr)?],
            );
            let condition = typer.node(Kind::Matches(Box::new(next), pattern), Head::Bool, span);
            typer.while_holds(label, condition, &each.body)
        })?;
        Ok(Kind::Block(vec![start], Box::new(self.node(repeat, Head::Tuple, span))))
    }

    fn loop_body(&mut self, body: &syn::Block) -> Result<Expr> {
        let ty = self.table.fresh();
        self.block(body, &ty)
    }

    /// `if condition { … } else { break }`
    fn while_holds(&mut self, label: Label, condition: Expr, body: &syn::Block) -> Result<Expr> {
        let (span, body) = (condition.span, self.loop_body(body)?);
        let exit = self.node(Kind::Break(label, Box::new(self.unit(span))), Head::Tuple, span);
        Ok(self.node(
            Kind::If(Box::new(condition), Box::new(body), Box::new(exit)),
            Head::Tuple,
            span,
        ))
    }

    fn target(
        &mut self,
        name: &Option<syn::Label>,
        is_loop: bool,
        result: &Ty,
        body: impl FnOnce(&mut Self, Label) -> Result<Expr>,
    ) -> Result<Kind> {
        self.labels += 1;
        let label = self.labels;
        self.frame().loops.push(Target {
            name: name.clone(),
            label,
            is_loop,
            result: result.clone(),
        });
        let body = self.scoped(|typer| body(typer, label))?;
        self.frame().loops.pop();
        Ok(Kind::Loop(label, Box::new(body)))
    }

    fn find_target(
        &mut self,
        name: &Option<syn::Lifetime>,
        keyword: &dyn quote::ToTokens,
    ) -> Result<(Label, Ty)> {
        let is_it = |target: &&Target| match name {
            Some(name) => target.name.as_ref().is_some_and(|label| label.name == *name),
            None => target.is_loop,
        };
        match self.frame().loops.iter().rfind(is_it) {
            Some(target) => Ok((target.label, target.result.clone())),
            None => refuse(keyword, "there is no loop to leave"),
        }
    }
}

/// Reads a statement for the sake of its attributes, and refuses a `cfg` among them.
fn attributes_of(input: syn::parse::ParseStream<'_>) -> Result<()> {
    refuse_cfg(&input.call(syn::Attribute::parse_outer)?)?;
    input.parse::<proc_macro2::TokenStream>().map(drop)
}
