//! Variables: their scopes, their capture by closures, and the changes that are made to them.

use super::Typer;
use crate::confirm::Step;
use crate::tree::{Capture, Expr, Kind, Local, Pattern};
use crate::ty::{Head, Ty};
use crate::{refuse, spelling};
use proc_macro2::{Ident, Span};
use syn::Result;

pub struct Variable {
    pub ty: Ty,
    pub is_mutable: bool,
    pub is_reassigned: bool,
    pub is_replaced: bool,
    /// If it holds a closure, what that changes.
    changes: Vec<Change>,
    /// Whether one of those has been assigned since the closure was made.
    is_stale: bool,
}

/// A change to a variable, or to the part that these fields lead to.
#[derive(Clone)]
pub struct Change {
    pub local: Local,
    fields: Vec<usize>,
}

impl Change {
    fn of(place: &Expr) -> Option<Self> {
        let steps = Vec::from_iter(place.bases());
        let field = |step: &&Expr| if let Kind::Field(_, k) = step.kind { Some(k) } else { None };
        let fields = steps.iter().rev().skip(1).map_while(field).collect();
        Some(Self { local: place.root()?, fields })
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.local == other.local && self.fields.iter().zip(&other.fields).all(|(a, b)| a == b)
    }
}

impl Typer<'_> {
    /// A variable that has no name.
    pub(super) fn unnamed(&mut self, ty: Ty) -> Local {
        let (changes, is_mutable) = (Vec::new(), true);
        self.variables.push(Variable {
            ty,
            is_mutable,
            is_reassigned: false,
            is_replaced: false,
            changes,
            is_stale: false,
        });
        self.variables.len() - 1
    }

    pub(super) fn declare(&mut self, name: &Ident, ty: Ty, is_mutable: bool) -> Local {
        let local = self.unnamed(ty);
        self.variables[local].is_mutable = is_mutable;
        self.context.locals.push((spelling(name), Some(local)));
        local
    }

    /// The innermost variable of this name.
    pub(super) fn find_local(&self, name: &Ident) -> Option<Local> {
        let name = spelling(name);
        self.context.locals.iter().rfind(|entry| entry.0 == name).and_then(|entry| entry.1)
    }

    /// A use of a variable by its name.
    pub(super) fn named(&mut self, local: Local, name: &Ident) -> Result<Expr> {
        if self.variables[local].is_stale {
            let message = "cannot promote a closure that is used after what it changes has been \
                           assigned: write `move`, or use another variable";
            return refuse(name, message);
        }
        self.context.reading.mention(local, name);
        Ok(self.variable(local, name.span()))
    }

    pub(super) fn variable(&mut self, local: Local, span: Span) -> Expr {
        let ty = self.variables[local].ty.clone();
        self.log.uses.push(local);
        for frame in self.frames.iter_mut().filter(|frame| local < frame.first) {
            if frame.captures.iter().all(|capture| capture.local != local) {
                frame.captures.push(Capture { local, ty: ty.clone(), is_changed: false });
            }
        }
        self.node(Kind::Local(local), ty, span)
    }

    /// Binds a value to a variable that has no name.
    pub(super) fn temporary(&mut self, value: Expr) -> (Expr, Local) {
        let (local, span) = (self.unnamed(value.ty.clone()), value.span);
        let pattern = Pattern::name(local, value.ty.clone());
        (self.node(Kind::Let(pattern, Some(Box::new(value))), Head::Tuple, span), local)
    }

    /// Runs `inner`, and then forgets the names that it declared.
    pub(super) fn scoped<T>(&mut self, inner: impl FnOnce(&mut Self) -> T) -> T {
        let (locals, scope) = (self.context.locals.len(), self.context.scope);
        self.context.reading.steps.push(Step::Open);
        let result = inner(self);
        self.context.reading.steps.push(Step::Close);
        self.context.locals.truncate(locals);
        self.context.scope = scope;
        result
    }

    /// Notes that a place is changed, or lent to be.
    pub(super) fn note_change(&mut self, place: &Expr) {
        let change = Change::of(place);
        let is_through =
            |it: &Expr| matches!(&it.kind, Kind::Deref(to) if self.table.pointee(&to.ty).is_some());
        if let Some(root) = place.root().filter(|_| !place.bases().any(is_through)) {
            self.variables[root].is_replaced = true;
        }
        let captures = self.frames.iter_mut().flat_map(|frame| &mut frame.captures);
        for capture in captures.filter(|capture| Some(capture.local) == place.root()) {
            capture.is_changed = true;
        }
        self.changes.push(change);
    }

    /// Notes that a place is given a new value. A closure that has changed it and is still alive
    /// must have moved it, which is not modelled.
    pub(super) fn note_assignment(&mut self, place: &Expr) {
        let Some(change) = Change::of(place) else { return };
        self.variables[change.local].is_reassigned = true;
        for &local in self.changers.get(&change.local).into_iter().flatten() {
            let variable = &mut self.variables[local];
            variable.is_stale |= variable.changes.iter().any(|other| other.overlaps(&change));
        }
    }

    /// Notes that the variables from `first` on may hold the closures that made the changes from
    /// `since` on.
    pub(super) fn note_closures(&mut self, first: Local, since: usize) {
        let may_move = |change: &&Change| {
            !self.table.head(&self.variables[change.local].ty).is_scalar()
                && self.table.pointee(&self.variables[change.local].ty).is_none()
        };
        let changes =
            Vec::from_iter(self.changes[since..].iter().flatten().filter(may_move).cloned());
        for (local, variable) in self.variables.iter_mut().enumerate().skip(first) {
            if self.table.head(&variable.ty) == Head::Function {
                variable.changes.clone_from(&changes);
                changes
                    .iter()
                    .for_each(|it| self.changers.entry(it.local).or_default().push(local));
            }
        }
    }
}
