//! Blocks, branches, loops and jumps.

use super::pattern::Fate;
use super::{Target, Typer};
use crate::confirm::Step;
use crate::parse::scope::Space;
use crate::tree::{Arm, Constructor, Expr, Intrinsic, Kind, Label, Pattern, Request};
use crate::ty::{Head, Ty};
use crate::{parse, refuse, spelling};
use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Expr as Syntax, Result, Stmt};

/// The word with which a loop begins, and where it is.
type Keyword = (&'static str, proc_macro2::Span);

impl Typer<'_> {
    pub(super) fn block(&mut self, block: &syn::Block, expected: &Ty) -> Result<Expr> {
        self.scoped(|typer| {
            typer.enter_items(block);
            let (mut steps, mut value) = (Vec::new(), None);
            for (k, statement) in block.stmts.iter().enumerate() {
                let sorted = super::unordered::sorted_at_once(&block.stmts[k..]);
                typer.context.sorted =
                    sorted.and_then(|it| parse::tidy::number(&it.attrs)).or(typer.context.sorted);
                typer.catch_up()?;
                match statement {
                    Stmt::Expr(syntax, None) if k + 1 == block.stmts.len() => {
                        value = Some(typer.check(syntax, expected)?);
                    }
                    Stmt::Expr(syntax, _) => steps.push(typer.infer(syntax)?),
                    Stmt::Local(local) => steps.push(typer.local(local)?),
                    Stmt::Item(_) | Stmt::Macro(_) => {}
                }
            }
            // With no value the block is `()`, or else never ends and has any type.
            let span = block.brace_token.span.join();
            let value = value.unwrap_or_else(|| typer.unit(span));
            Ok(typer.node(Kind::Block(steps, Box::new(value)), expected.clone(), span))
        })
    }

    /// A block's items hide the variables from outside it.
    fn enter_items(&mut self, block: &syn::Block) {
        let function = self.context.function.map(|id| &self.program.functions[id]);
        let Some(scope) = function.and_then(|function| function.scope_of(block)) else { return };
        self.context.scope = scope;
        let items = parse::items(block).into_iter().cloned().collect();
        self.context.reading.steps.push(Step::Items(scope, items));
        let names = self.program.scopes[scope].items.keys().filter(|key| key.0 == Space::Values);
        self.context.locals.extend(names.map(|key| (key.1.clone(), None)));
    }

    fn local(&mut self, local: &syn::Local) -> Result<Expr> {
        let (ty, span) = (self.table.fresh(), local.let_token.span);
        if let syn::Pat::Type(annotated) = &local.pat {
            let stated = self.here().read(&annotated.ty)?;
            self.table.unify(&ty, &stated);
        }
        let (changes, init) = (self.changes.len(), local.init.as_ref());
        let value = init.map(|init| self.boxed(&init.expr, ty.clone())).transpose()?;
        let otherwise = init.and_then(|init| init.diverge.as_ref());
        let otherwise = otherwise.map(|(_, otherwise)| self.infer(otherwise)).transpose()?;
        let (first, fate) =
            (self.variables.len(), otherwise.as_ref().map_or(Fate::Certain, |_| Fate::Open));
        let pattern = self.pattern_for(&local.pat, &ty, value.as_deref(), fate)?;
        self.note_closures(first, changes);
        let kind = match (value, otherwise) {
            (Some(value), Some(otherwise)) => {
                let test = self.node(Kind::Matches(value, pattern), Head::Bool, span);
                Kind::If(Box::new(test), Box::new(self.unit(span)), Box::new(otherwise))
            }
            (None, _) => {
                self.variables[first..].iter_mut().for_each(|variable| variable.is_mutable = true);
                Kind::Let(pattern, None)
            }
            (value, None) => Kind::Let(pattern, value),
        };
        Ok(self.node(kind, Head::Tuple, span))
    }

    pub(super) fn control(&mut self, syntax: &Syntax, expected: &Ty) -> Result<Expr> {
        let kind = match syntax {
            Syntax::Block(syn::ExprBlock { label: None, block, .. })
            | Syntax::Const(syn::ExprConst { block, .. }) => return self.block(block, expected),
            Syntax::Let(test) => return self.test(test),
            Syntax::Block(labelled) => self.labelled(labelled, expected)?,
            Syntax::If(branch) => self.branch(branch, expected)?,
            Syntax::Match(choice) => self.arms(choice, expected)?,
            Syntax::Loop(forever) => self.target(&forever.label, true, expected, |typer, _| {
                typer.turn(&forever.body, ("loop", forever.loop_token.span), forever)
            })?,
            Syntax::While(repeat) => {
                self.target(&repeat.label, true, expected, |typer, label| {
                    let condition = typer.check(&repeat.cond, &Head::Bool.into())?;
                    let body =
                        typer.turn(&repeat.body, ("while", repeat.while_token.span), repeat)?;
                    typer.while_holds(label, condition, body)
                })?
            }
            Syntax::ForLoop(each) => self.for_loop(each, expected)?,
            Syntax::Break(exit) => {
                let (label, ty) = self.find_target(&exit.label, &exit.break_token)?;
                self.log.exits.push(Some(label));
                Kind::Break(label, self.carried(&exit.expr, &ty)?)
            }
            Syntax::Continue(next) => {
                let label = self.find_target(&next.label, &next.continue_token)?.0;
                // To go on with a loop is to leave those within it.
                self.log.exits.push(Some(label + 1));
                Kind::Continue(label)
            }
            Syntax::Return(exit) => {
                let ty = self.frame().result.clone();
                self.frame().has_return = true;
                self.log.exits.push(None);
                Kind::Return(self.carried(&exit.expr, &ty)?)
            }
            Syntax::Try(attempt) => self.question_mark(attempt, expected)?,
            _ => {
                let message = "cannot promote this kind of expression: \
                               write it with functions, `match` and loops";
                return refuse(syntax, message);
            }
        };
        Ok(self.node(kind, expected.clone(), Span::call_site()))
    }

    /// The value that may follow `break`, `return` or `else`.
    fn carried(&mut self, value: &Option<Box<Syntax>>, ty: &Ty) -> Result<Box<Expr>> {
        let value = value.as_ref().map(|value| self.check(value, ty)).transpose()?;
        Ok(Box::new(value.unwrap_or_else(|| self.unit(Span::call_site()))))
    }

    fn test(&mut self, test: &syn::ExprLet) -> Result<Expr> {
        let value = self.infer(&test.expr)?;
        let pattern = self.pattern_for(&test.pat, &value.ty, Some(&value), Fate::Open)?;
        Ok(self.node(Kind::Matches(Box::new(value), pattern), Head::Bool, test.let_token.span))
    }

    fn labelled(&mut self, labelled: &syn::ExprBlock, expected: &Ty) -> Result<Kind> {
        self.target(&labelled.label, false, expected, |typer, label| {
            let value = Box::new(typer.block(&labelled.block, expected)?);
            Ok(typer.node(Kind::Break(label, value), Head::Tuple, Span::call_site()))
        })
    }

    fn branch(&mut self, branch: &syn::ExprIf, expected: &Ty) -> Result<Kind> {
        let (condition, yes) = self.scoped(|typer| {
            let condition = typer.boxed(&branch.cond, Head::Bool)?;
            Ok::<_, syn::Error>((condition, typer.block(&branch.then_branch, expected)?))
        })?;
        let no = branch.else_branch.as_ref().map(|(_, no)| self.check(no, expected)).transpose()?;
        let no = no.unwrap_or_else(|| self.unit(Span::call_site()));
        Ok(Kind::If(condition, Box::new(yes), Box::new(no)))
    }

    fn arms(&mut self, choice: &syn::ExprMatch, expected: &Ty) -> Result<Kind> {
        let value = self.infer(&choice.expr)?;
        let arms =
            choice.arms.iter().map(|arm| self.scoped(|typer| typer.arm(arm, &value, expected)));
        let arms = arms.collect::<Result<_>>()?;
        Ok(Kind::Match(Box::new(value), arms))
    }

    fn arm(&mut self, arm: &syn::Arm, value: &Expr, expected: &Ty) -> Result<Arm> {
        let pattern = self.pattern_for(&arm.pat, &value.ty, Some(value), Fate::Open)?;
        let changes = self.changes.len();
        let guard = arm.guard.as_ref().map(|(_, guard)| self.check(guard, &Head::Bool.into()));
        let (guard, has_effects) = (guard.transpose()?, self.changes.len() > changes);
        Ok(Arm { pattern, guard, has_effects, body: self.check(&arm.body, expected)? })
    }

    /// `e?` is `match e { Some(x) => x, None => return None }`, or the like for a `Result`.
    fn question_mark(&mut self, attempt: &syn::ExprTry, expected: &Ty) -> Result<Kind> {
        let (span, result) = (attempt.question_token.span, self.frame().result.clone());
        let (value, [item, inner, outer]) =
            (self.infer(&attempt.expr)?, [(); 3].map(|()| self.table.fresh()));
        let is_result = [&value.ty, &result].iter().any(|ty| self.table.head(ty) == Head::Result);
        let whole = |item, error| {
            if is_result { Head::Result.of([item, error]) } else { Head::Option.of([item]) }
        };
        let content = self.table.fresh();
        self.unify(&value.ty, &whole(content.clone(), inner.clone()), &attempt.expr)?;
        self.unify(&content, expected, &attempt.expr)?;
        self.unify(&whole(item, outer.clone()), &result, &attempt.question_token)?;
        self.frame().has_return = true;
        self.log.exits.push(None);

        let [local, error] = [&content, &inner].map(|ty| self.unnamed(ty.clone()));
        let (present, absent, parts) = match is_result {
            true => (Constructor::Ok, Constructor::Err, vec![self.variable(error, span)]),
            false => (Constructor::Some, Constructor::None, Vec::new()),
        };
        let failed = Pattern::Take(
            absent,
            parts.iter().map(|_| Pattern::name(error, inner.clone())).collect(),
        );
        let parts = match self.table.try_unify(&inner, &outer) {
            true => parts,
            false => vec![self.notation(
                &Ident::new("from", span),
                parts.into_iter().map(Into::into).collect(),
                &outer,
            )?],
        };
        let exit = Kind::Return(Box::new(self.node(Kind::Build(absent, parts), result, span)));
        let arm = |pattern, body| Arm { pattern, guard: None, has_effects: false, body };
        let present = Pattern::Take(present, vec![Pattern::name(local, content)]);
        let arms = vec![
            arm(present, self.variable(local, span)),
            arm(failed, self.node(exit, expected.clone(), span)),
        ];
        Ok(Kind::Match(Box::new(value), arms))
    }

    /// `for p in e { … }` is `let it = e.into_iter(); while let Some(p) = it.next() { … }`.
    fn for_loop(&mut self, each: &syn::ExprForLoop, expected: &Ty) -> Result<Kind> {
        let (span, source, item) =
            (each.in_token.span, self.infer(&each.expr)?, self.table.fresh());
        let ty = self.table.fresh();
        let mut iterator = self.iterator(source, &each.expr, &ty)?;
        let mark = self.table.is_unordered(&ty).then(|| self.mark());
        if mark.is_some() {
            iterator = self.in_some_order(iterator)?;
        }
        self.unify(&iterator.ty, &Head::Iterator.of([item.clone()]), &each.expr)?;
        let (start, local) = self.temporary(iterator);
        let repeat = self.target(&each.label, true, expected, |typer, label| {
            let next =
                Kind::Intrinsic(Intrinsic::Ask(Request::Next), vec![typer.variable(local, span)]);
            let next = Box::new(typer.node(next, Head::Option.of([item.clone()]), span));
            let pattern = typer.pattern(&each.pat, &item, Fate::Certain)?;
            let test = Kind::Matches(next, Pattern::Take(Constructor::Some, vec![pattern]));
            let (names, body) = (&each.pat, &each.body);
            let body =
                typer.turn(body, ("for", each.for_token.span), &quote::quote!(#names #body))?;
            typer.while_holds(label, typer.node(test, Head::Bool, span), body)
        })?;
        mark.map_or(Ok(()), |mark| self.require_any_order(mark, each))?;
        Ok(Kind::Block(vec![start], Box::new(self.node(repeat, Head::Tuple, span))))
    }

    /// The body of a loop, which has this keyword and is written so.
    fn turn(
        &mut self,
        body: &syn::Block,
        (keyword, span): Keyword,
        whole: &dyn ToTokens,
    ) -> Result<Expr> {
        let (event, ty) = (self.event(Some(keyword), whole, span), self.table.fresh());
        let body = self.block(body, &ty)?;
        Ok(match event {
            Some(event) => self.node(Kind::Block(vec![event], Box::new(body)), ty, span),
            None => body,
        })
    }

    /// `if condition { … } else { break }`
    fn while_holds(&mut self, label: Label, condition: Expr, body: Expr) -> Result<Expr> {
        let span = condition.span;
        let exit = self.node(Kind::Break(label, Box::new(self.unit(span))), Head::Tuple, span);
        let [condition, body, exit] = [condition, body, exit].map(Box::new);
        Ok(self.node(Kind::If(condition, body, exit), Head::Tuple, span))
    }

    fn target(
        &mut self,
        written: &Option<syn::Label>,
        is_loop: bool,
        result: &Ty,
        body: impl FnOnce(&mut Self, Label) -> Result<Expr>,
    ) -> Result<Kind> {
        self.labels += 1;
        let (label, written) = (self.labels, written.as_ref().map(|label| &label.name));
        let name = written.map(|name| spelling(&name.ident));
        self.frame().loops.push(Target { name, label, is_loop, result: result.clone() });
        self.context.reading.steps.extend(written.map(|name| Step::Label(name.clone(), label)));
        let body = self.scoped(|typer| body(typer, label))?;
        self.frame().loops.pop();
        Ok(Kind::Loop(label, Box::new(body)))
    }

    fn find_target(
        &mut self,
        name: &Option<syn::Lifetime>,
        at: &dyn ToTokens,
    ) -> Result<(Label, Ty)> {
        let is_it = |target: &&Target| match name {
            Some(name) => target.name == Some(spelling(&name.ident)),
            None => target.is_loop,
        };
        let Some(target) = self.frame().loops.iter().rfind(is_it) else {
            return refuse(at, "there is no loop to leave");
        };
        let found = (target.label, target.result.clone());
        self.context.reading.steps.extend(name.clone().map(|name| Step::Jump(name, found.0)));
        Ok(found)
    }
}
