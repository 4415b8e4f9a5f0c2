//! What a path names, and the parts of each constructor.

use super::Typer;
use super::traits::Dispatch;
use super::written::{Names, Place, standard};
use crate::confirm::Witness;
use crate::parse::scope::{Entity, OUTERMOST, Space, prefix};
use crate::parse::{Named, attributes};
use crate::tree::{Constructor, Limit, Local};
use crate::ty::{Head, Palette, Ty, Word};
use crate::{last, refuse, spelling};
use quote::{ToTokens, format_ident, quote};
use std::cmp::Ordering;
use syn::{Ident, Path, Result};

pub enum Meaning {
    Local(Local),
    /// With its type, if the path says it.
    Constructor(Constructor, Option<Ty>),
    /// One of the program's functions or constants, with its `Self` if the path says it.
    Function(usize, Option<Ty>),
    /// A colour of the palette that is this type.
    Colour(Ty, Ident),
    Limit(Limit, Ty),
    /// A function of the standard library or of tyalg, after the name of its type.
    Member(Ty),
    /// What makes or copies a box, as the free function of this name.
    Boxing(&'static str),
    /// A function from elsewhere, by its path once imports have been followed.
    Free(Path),
    /// A function of a trait, for a type that its use will show.
    OfTrait(Named),
    /// A function of one of the module's traits, for a type that is named.
    Dispatched(Dispatch),
}

impl Typer<'_> {
    pub(super) fn resolve(&mut self, path: &Path) -> Result<Meaning> {
        match path.get_ident().and_then(|name| self.find_local(name)) {
            Some(local) => Ok(Meaning::Local(local)),
            None => self.resolve_item(path),
        }
    }

    /// The same, as if there were no variables.
    pub(super) fn resolve_item(&mut self, path: &Path) -> Result<Meaning> {
        if let Some(named) = prefix(path).and_then(|owner| self.trait_named(&owner)) {
            return Ok(Meaning::OfTrait(named));
        } else if let Some(owner) =
            prefix(path).filter(|owner| self.is_type(owner) && !self.is_in_module_str(owner, path))
        {
            return self.member(&owner, path);
        } else if path.is_ident("Self") {
            return self.structure_named(path);
        }
        let (program, scope) = (self.program, self.context.scope);
        match self.entity(path, Space::Values) {
            Entity::Function(id) => {
                self.assumed.add_own(program, scope, path, &Entity::Function(id));
                Ok(Meaning::Function(id, None))
            }
            Entity::Data(_) => self.structure_named(path),
            Entity::Variant(id, k) => {
                self.assume(Witness::Variant(path.clone(), id, k));
                Ok(Meaning::Constructor(Constructor::Variant(id, k), None))
            }
            Entity::Outside(real) => Ok(self.outside(path, real)),
            Entity::Unusable(reason) => refuse(path, unusable(path, reason)),
            Entity::Alias(_) | Entity::Trait(_) => refuse(path, elsewhere(path)),
        }
    }

    pub(super) fn entity(&self, path: &Path, space: Space) -> Entity {
        if self.is_standard() {
            return Entity::Outside(path.clone());
        }
        self.program.entity(path, space, self.context.scope)
    }

    /// The real name of a type that is defined elsewhere.
    pub(super) fn outside_type(&self, path: &Path) -> Option<String> {
        let is_parameter = self.context.names.iter().any(|entry| path.is_ident(&entry.0));
        match self.entity(path, Space::Types) {
            Entity::Outside(real) if !is_parameter => Some(spelling(&last(&real).ident)),
            _ => None,
        }
    }

    /// The trait that a path names, if it is the module's or one whose functions are understood.
    pub(super) fn trait_named(&self, path: &Path) -> Option<Named> {
        let standard =
            ["Clone", "Default", "From", "Into", "Ord", "PartialEq", "PartialOrd", "ToString"];
        match (self.outside_type(path), self.entity(path, Space::Types)) {
            (Some(name), _) => standard.contains(&&*name).then_some(Named::Outside(name)),
            (_, Entity::Trait(id)) => Some(Named::Own(id)),
            _ => None,
        }
    }

    /// `std::str` is a module as well as a type.
    fn is_in_module_str(&self, owner: &Path, path: &Path) -> bool {
        let is_module = |real: &Path| real.segments.len() > 1 && last(real).ident == "str";
        last(path).ident == "from_utf8"
            && matches!(self.entity(owner, Space::Types), Entity::Outside(real) if is_module(&real))
    }

    /// Whether the path is taken for a type, and not for a module.
    fn is_type(&self, path: &Path) -> bool {
        self.outside_type(path).is_none_or(|name| {
            let is_primitive = ["f32", "f64"].contains(&&*name);
            name.starts_with(char::is_uppercase) || is_primitive || standard(&name, false).is_some()
        })
    }

    fn structure_named(&mut self, path: &Path) -> Result<Meaning> {
        let ty = self.here().path(path)?;
        match self.table.head(&ty) {
            Head::Data(id) => Ok(Meaning::Constructor(Constructor::Variant(id, 0), Some(ty))),
            _ => refuse(path, elsewhere(path)),
        }
    }

    /// Something that the macro cannot see is taken by its name, and the compiler is asked.
    fn outside(&mut self, path: &Path, whole: Path) -> Meaning {
        let (real, name) = (&last(&whole).ident, spelling(&last(&whole).ident));
        if let Some(constructor) = standard_constructor(&name) {
            self.assume(Witness::Constructor(path.clone(), constructor));
            Meaning::Constructor(constructor, None)
        } else if self.program.mentions_colours && ["R", "G", "B", "W"].contains(&&*name) {
            self.assume(Witness::Colour(path.clone(), real.clone()));
            Meaning::Colour(Head::Colour(Palette::Classic).into(), real.clone())
        } else {
            Meaning::Free(whole)
        }
    }

    fn member(&mut self, owner: &Path, path: &Path) -> Result<Meaning> {
        let (name, real) = (spelling(&last(path).ident), self.outside_type(owner));
        let limit = match &*name {
            "MIN" => Some(Limit::Least),
            "MAX" => Some(Limit::Most),
            "BITS" => Some(Limit::Bits),
            _ => None,
        };
        // `std::u8::MAX` goes through a module.
        if let (Some(limit), Some(word)) = (limit, real.as_deref().and_then(Word::named)) {
            self.assume(Witness::Limit(path.clone(), word, limit));
            return Ok(Meaning::Limit(limit, Head::Word(word).into()));
        }
        // So does `std::char::from_digit`.
        if real.as_deref() == Some("char")
            && path.segments.len() == 3
            && self.free_function(path).is_some()
        {
            return Ok(Meaning::Free(path.clone()));
        }
        if let (Some(real @ ("Box" | "Rc")), "new" | "clone") = (real.as_deref(), &*name) {
            let [ty, function] = [real, &name].map(|name| format_ident!("{name}"));
            self.assume(Witness::Function(path.clone(), quote!(#ty::<()>::#function)));
            let is_copied = real == "Box" && name == "clone";
            return Ok(Meaning::Boxing(if is_copied { "copy_of" } else { "identity" }));
        }
        let ty = self.here().owner(owner)?;
        let is_parameter =
            self.context.names.iter().any(|it| it.0 != "Self" && owner.is_ident(&it.0))
                || self.is_parameter(&ty)
                || self.is_in_trait() && owner.is_ident("Self");
        if !self.is_standard()
            && (is_parameter || !matches!(self.table.head(&ty), Head::Data(_)))
            && let Some(it) = self.member_of_trait(&ty, owner, path, is_parameter)?
        {
            return Ok(it);
        }
        Ok(match self.table.head(&ty) {
            Head::Data(id) if !is_parameter && !self.is_standard() => {
                return self.own_member(id, ty, owner, path);
            }
            Head::Colour(_) if name.starts_with(char::is_uppercase) => {
                Meaning::Colour(ty, last(path).ident.clone())
            }
            Head::Option | Head::Ordering | Head::Result => match standard_constructor(&name) {
                Some(constructor) => Meaning::Constructor(constructor, Some(ty)),
                None => Meaning::Member(ty),
            },
            _ => limit.map_or(Meaning::Member(ty.clone()), |limit| Meaning::Limit(limit, ty)),
        })
    }

    fn is_in_trait(&self) -> bool {
        let owner = self.context.function.and_then(|id| self.program.functions[id].owner.as_ref());
        owner.is_some_and(|owner| owner.declares.is_some())
    }

    fn member_of_trait(
        &mut self,
        ty: &Ty,
        owner: &Path,
        path: &Path,
        is_parameter: bool,
    ) -> Result<Option<Meaning>> {
        let name = &last(path).ident;
        let found = match self.context.function.filter(|_| is_parameter) {
            Some(id) => self.trait_of_parameter(id, &spelling(&last(owner).ident), name),
            None => self.trait_with(ty, name)?,
        };
        let Some(of_trait) = found else { return Ok(None) };
        let to = Dispatch { of_trait, ty: ty.clone(), is_inferred: true };
        if let (_, Some(block)) = self.dispatched(&to, name)?
            && !is_parameter
        {
            self.assumed.add(0, Witness::NoOwnFunction(block, name.clone()));
        }
        Ok(Some(Meaning::Dispatched(to)))
    }

    fn own_member(&mut self, id: usize, ty: Ty, owner: &Path, path: &Path) -> Result<Meaning> {
        let name = &last(path).ident;
        Ok(match self.program.data[id].variant(&spelling(name)) {
            Some(k) => Meaning::Constructor(Constructor::Variant(id, k), Some(ty)),
            None => match self.own_method(id, name)? {
                Some(method) => Meaning::Function(method, Some(ty)),
                None => {
                    self.member_of_trait(&ty, owner, path, false)?.unwrap_or(Meaning::Member(ty))
                }
            },
        })
    }

    /// The function of this name in a plain `impl` of an enum or a struct.
    pub(super) fn own_method(&mut self, data: usize, name: &Ident) -> Result<Option<usize>> {
        match self.program.members(data, name)[..] {
            [] => Ok(None),
            [only] => Ok(Some(only)),
            _ => {
                refuse(name, format!("cannot promote `{name}`, of which there are two: rename one"))
            }
        }
    }

    /// Notes that a function is used, and so must exist.
    pub(super) fn assume_present(&mut self, id: usize) {
        self.assumed
            .conditions
            .extend(attributes::conditions(&self.program.functions[id].attributes));
    }

    /// The type that a constructor builds, and those of its parts. `count` says how many a tuple
    /// or a list has.
    pub(super) fn parts(&mut self, of: Constructor, count: usize) -> Result<(Ty, Vec<Ty>)> {
        let item = self.table.fresh();
        Ok(match of {
            Constructor::Bool(_) => (Head::Bool.into(), Vec::new()),
            Constructor::Ordering(_) => (Head::Ordering.into(), Vec::new()),
            Constructor::Tuple => {
                let parts = Vec::from_iter((0..count).map(|_| self.table.fresh()));
                (Head::Tuple.of(parts.clone()), parts)
            }
            Constructor::List => (Head::List.of([item.clone()]), vec![item; count]),
            Constructor::Some => (Head::Option.of([item.clone()]), vec![item]),
            Constructor::None => (Head::Option.of([item]), Vec::new()),
            Constructor::Ok => (Head::Result.of([item.clone(), self.table.fresh()]), vec![item]),
            Constructor::Err => (Head::Result.of([self.table.fresh(), item.clone()]), vec![item]),
            Constructor::Reverse => (Head::Reverse.of([item.clone()]), vec![item]),
            Constructor::Cube => (Head::Cube.of([item.clone()]), vec![Head::List.of([item])]),
            Constructor::Variant(id, variant) => {
                let data = &self.program.data[id];
                let parameters = data.parameters().into_iter();
                let mut names: Names =
                    parameters.map(|p| (spelling(p), self.table.fresh())).collect();
                let ty = Head::Data(id).of(names.iter().map(|entry| entry.1.clone()));
                names.push(("Self".into(), ty.clone()));
                let fields = data.variants[variant].fields.iter().map(|field| &field.ty);
                (ty, self.reader(Place::user(OUTERMOST), &names).all(fields)?)
            }
        })
    }

    /// Where a field is among so many parts of a constructor.
    pub(super) fn position(
        &self,
        of: Constructor,
        count: usize,
        field: &syn::Member,
    ) -> Result<usize> {
        let found = match (field, of) {
            (syn::Member::Unnamed(index), _) => Some(index.index as usize),
            (syn::Member::Named(name), Constructor::Variant(id, variant)) => {
                let is_it =
                    |own: &syn::Field| own.ident.as_ref().map(spelling) == Some(spelling(name));
                self.program.data[id].variants[variant].fields.iter().position(is_it)
            }
            _ => None,
        };
        let message = "cannot promote this field: only a type's own fields are understood";
        found.filter(|&k| k < count).map_or_else(|| refuse(field, message), Ok)
    }

    /// The constructor that a path names before braces, with the types of its parts.
    pub(super) fn braced(&mut self, path: &Path, ty: &Ty) -> Result<(Constructor, Vec<Ty>)> {
        let meaning = match self.entity(path, Space::Types) {
            Entity::Data(_) | Entity::Alias(_) => self.structure_named(path)?,
            _ => self.resolve_item(path)?,
        };
        self.constructor(meaning, path, ty)
    }

    /// The constructor that a path means, with the types of its parts if it is to build `ty`.
    pub(super) fn constructor(
        &mut self,
        meaning: Meaning,
        path: &Path,
        ty: &Ty,
    ) -> Result<(Constructor, Vec<Ty>)> {
        let Meaning::Constructor(constructor, named) = meaning else {
            return refuse(path, elsewhere(path));
        };
        let (built, parts) = self.parts(constructor, 0)?;
        if let (syn::PathArguments::AngleBracketed(given), Ty::Known(_, own)) =
            (&last(path).arguments, &built)
        {
            for (given, own) in self.here().arguments(given)?.iter().zip(own) {
                self.unify(given, own, path)?;
            }
        }
        named.iter().chain([ty]).try_for_each(|ty| self.unify(&built, ty, path))?;
        Ok((constructor, parts))
    }
}

fn standard_constructor(name: &str) -> Option<Constructor> {
    Some(match name {
        "Some" => Constructor::Some,
        "None" => Constructor::None,
        "Reverse" => Constructor::Reverse,
        "Ok" => Constructor::Ok,
        "Err" => Constructor::Err,
        "Less" => Constructor::Ordering(Ordering::Less),
        "Equal" => Constructor::Ordering(Ordering::Equal),
        "Greater" => Constructor::Ordering(Ordering::Greater),
        "Cube" => Constructor::Cube,
        _ => return None,
    })
}

pub fn unusable(path: &Path, reason: &str) -> String {
    format!("cannot promote `{}`, {reason}", last(path).ident)
}

/// The message for a name that the macro cannot see.
pub fn elsewhere(path: &Path) -> String {
    let name = spelling(&last(path).ident);
    let standard = ["std", "core", "alloc", "cmp", "iter", "mem", "array", "convert"];
    if path.segments.len() > 1 && standard.iter().any(|name| path.segments[0].ident == name) {
        let path = path.to_token_stream().to_string().replace(' ', "");
        format!(
            "cannot promote `{path}`: `tyalg::manual::promote` lists what is understood of `std`"
        )
    } else if name == "drop" {
        "cannot promote `drop`: let the value go out of scope".into()
    } else {
        crate::confirm::defined_elsewhere(&name)
    }
}
