//! What a path names, and the parts of each constructor.

use super::Typer;
use crate::parse::types::{CLASSIC, Names, Reader};
use crate::refuse;
use crate::tree::{Constructor, Local};
use crate::ty::{Head, Ty};
use std::cmp::Ordering;
use syn::{Ident, Result};

pub enum Meaning {
    Local(Local),
    /// With its type, if the path says it.
    Constructor(Constructor, Option<Ty>),
    /// One of the program's functions or constants.
    Function(usize),
    /// Something of the standard library or of tyalg, after the name of its type.
    Member(Ty, Ident),
    /// A function of the standard library, if it is anything.
    Free(Ident),
}

impl Typer<'_> {
    pub(super) fn resolve(&mut self, path: &syn::Path) -> Result<Meaning> {
        let segments = Vec::from_iter(&path.segments);
        let (last, before) = segments.split_last().expect("a path has a segment");
        let name = &last.ident;
        match before.last() {
            None => match self.context.scope.iter().rfind(|entry| *name == entry.0) {
                Some(&(_, local)) => Ok(Meaning::Local(local)),
                None => self.bare(name),
            },
            Some(owner) if owner.ident == "self" => self.bare(name),
            Some(owner)
                if ["cmp", "iter", "mem", "array"].iter().any(|module| owner.ident == module) =>
            {
                Ok(Meaning::Free(name.clone()))
            }
            Some(owner) if owner.ident == "values" && name == "Cube" => {
                Ok(Meaning::Constructor(Constructor::Cube, None))
            }
            Some(owner) => {
                let text = owner.ident.to_string();
                if text.starts_with(char::is_lowercase)
                    && text != "bool"
                    && crate::ty::Word::named(&text).is_none()
                {
                    return refuse(path, outside(name));
                } else if (text == "Box" || text == "Rc") && (name == "new" || name == "clone") {
                    return Ok(Meaning::Free(Ident::new("identity", name.span())));
                }
                let owner = syn::Path {
                    leading_colon: path.leading_colon,
                    segments: before.iter().map(|&s| s.clone()).collect(),
                };
                let ty = self.reader().path(&owner)?;
                Ok(self.member(ty, name))
            }
        }
    }

    fn member(&mut self, ty: Ty, name: &Ident) -> Meaning {
        let constructor = match self.table.head(&ty) {
            Head::Data(id) => {
                let variant =
                    self.program.data[id].variants.iter().position(|variant| variant.name == *name);
                if let (None, Some(method)) = (variant, self.method_of(id, name)) {
                    return Meaning::Function(method);
                }
                variant.map(|variant| Constructor::Variant(id, variant))
            }
            Head::Option | Head::Ordering => standard(name),
            _ => None,
        };
        match constructor {
            Some(constructor) => Meaning::Constructor(constructor, Some(ty)),
            None => Meaning::Member(ty, name.clone()),
        }
    }

    pub(super) fn method_of(&self, data: usize, name: &Ident) -> Option<usize> {
        let owns = |ty: &syn::Type| matches!(ty, syn::Type::Path(ty) if ty.path.segments[0].ident == self.program.data[data].name);
        self.program
            .functions
            .iter()
            .position(|f| f.signature.ident == *name && f.owner.as_ref().is_some_and(owns))
    }

    fn bare(&mut self, name: &Ident) -> Result<Meaning> {
        let program = self.program;
        // A standard method sees nothing of the user's.
        if self.context.function.is_none() {
            return Ok(standard(name)
                .map_or(Meaning::Free(name.clone()), |found| Meaning::Constructor(found, None)));
        }
        let enclosing =
            std::iter::successors(self.context.function, |&id| program.functions[id].parent);
        for scope in enclosing.map(Some).chain([None]) {
            let is_it = |f: &crate::parse::Function| {
                f.parent == scope && f.owner.is_none() && f.signature.ident == *name
            };
            if let Some(id) = program.functions.iter().position(is_it) {
                return Ok(Meaning::Function(id));
            }
        }
        if name == "Self" || program.data_named(name).is_some_and(|id| !program.data[id].is_enum) {
            let ty = self.reader().path(&name.clone().into())?;
            if let Head::Data(id) = self.table.head(&ty) {
                return Ok(Meaning::Constructor(Constructor::Variant(id, 0), Some(ty)));
            }
        }
        let imported = program
            .data
            .iter()
            .enumerate()
            .filter(|(_, data)| program.imported.contains(&data.name.to_string()));
        let mut variants = imported.filter_map(|(id, data)| {
            Some(Constructor::Variant(id, data.variants.iter().position(|v| v.name == *name)?))
        });
        match (variants.next().or_else(|| standard(name)), variants.next()) {
            (Some(found), None) => Ok(Meaning::Constructor(found, None)),
            (Some(_), _) => {
                refuse(name, format!("cannot tell which enum `{name}` is from: write its name too"))
            }
            _ if program.mentions_colours
                && ["R", "G", "B", "W"].iter().any(|colour| name == colour) =>
            {
                Ok(Meaning::Member(Head::Colour(CLASSIC.into()).into(), name.clone()))
            }
            _ => Ok(Meaning::Free(name.clone())),
        }
    }

    /// The type that a constructor builds, and those of its parts. `count` says how many a tuple
    /// or a list has.
    pub(super) fn parts(
        &mut self,
        constructor: Constructor,
        count: usize,
    ) -> Result<(Ty, Vec<Ty>)> {
        let item = self.table.fresh();
        Ok(match constructor {
            Constructor::Bool(_) => (Head::Bool.into(), Vec::new()),
            Constructor::Ordering(_) => (Head::Ordering.into(), Vec::new()),
            Constructor::Tuple => {
                let parts = Vec::from_iter((0..count).map(|_| self.table.fresh()));
                (Head::Tuple.of(parts.clone()), parts)
            }
            Constructor::List => (Head::List.of([item.clone()]), vec![item; count]),
            Constructor::Some => (Head::Option.of([item.clone()]), vec![item]),
            Constructor::None => (Head::Option.of([item]), Vec::new()),
            Constructor::Cube => (Head::Cube.of([item.clone()]), vec![Head::List.of([item])]),
            Constructor::Variant(id, variant) => {
                let data = &self.program.data[id];
                let mut names: Names = data
                    .generics
                    .type_params()
                    .map(|p| (p.ident.to_string(), self.table.fresh()))
                    .collect();
                let ty = Head::Data(id).of(names.iter().map(|entry| entry.1.clone()));
                names.push(("Self".into(), ty.clone()));
                let mut reader =
                    Reader { program: self.program, names: &names, table: &mut self.table };
                (
                    ty,
                    data.variants[variant]
                        .fields
                        .iter()
                        .map(|field| reader.read(&field.ty))
                        .collect::<Result<_>>()?,
                )
            }
        })
    }

    /// Where a field is among a constructor's parts.
    pub(super) fn position(&self, constructor: Constructor, member: &syn::Member) -> Option<usize> {
        match (member, constructor) {
            (syn::Member::Unnamed(index), _) => Some(index.index as usize),
            (syn::Member::Named(name), Constructor::Variant(id, variant)) => self.program.data[id]
                .variants[variant]
                .fields
                .iter()
                .position(|field| field.ident.as_ref() == Some(name)),
            _ => None,
        }
    }

    /// The constructor that a path names, with the types of its parts if it is to build `ty`.
    pub(super) fn constructor(
        &mut self,
        path: &syn::Path,
        ty: &Ty,
    ) -> Result<(Constructor, Vec<Ty>)> {
        let Meaning::Constructor(constructor, named) = self.resolve(path)? else {
            return refuse(path, outside(&path.segments[path.segments.len() - 1].ident));
        };
        let (built, parts) = self.parts(constructor, 0)?;
        named.iter().chain([ty]).try_for_each(|ty| self.unify(&built, ty, path))?;
        Ok((constructor, parts))
    }
}

fn standard(name: &Ident) -> Option<Constructor> {
    Some(match &*name.to_string() {
        "Some" => Constructor::Some,
        "None" => Constructor::None,
        "Less" => Constructor::Ordering(Ordering::Less),
        "Equal" => Constructor::Ordering(Ordering::Equal),
        "Greater" => Constructor::Ordering(Ordering::Greater),
        "Cube" => Constructor::Cube,
        _ => return None,
    })
}

/// The message for a name that the macro cannot see.
pub fn outside(name: &Ident) -> String {
    match &*name.to_string() {
        "Ok" | "Err" => format!("cannot promote `{name}`: use `Option`, or an enum of the module"),
        _ => format!(
            "cannot promote `{name}`, which is defined elsewhere: put it and this function in one `#[promote]` module"
        ),
    }
}
