//! From a written type to one of the language's.

use super::Typer;
use super::call::turbofish;
use super::name::{elsewhere, unusable};
use crate::confirm::{Assumptions, Witness};
use crate::parse::scope::{Entity, OUTERMOST, ScopeId, Space};
use crate::parse::{Parameter, Program, attributes, parameters};
use crate::ty::{Constant, Fault, Head, Palette, Table, Ty, Word};
use crate::{last, refuse, spelling};
use quote::ToTokens;
use std::rc::Rc;
use syn::{GenericArgument, Path, PathArguments, Result, Type, TypeParamBound};

pub const TOO_LONG: &str = "cannot promote a tuple of more than 12 parts: use a struct";
pub const FLOATS: &str = "cannot promote floats: use `Rational`, or an integer";
pub const BOXED_MUT: &str = "cannot promote a `&mut` in a box: pass the reference itself";
const ALLOWED: &str = "use integers, `bool`, text, tuples, `Option`, `Result`, the collections of `std`, \
                       or a type defined in the same `#[promote]` module";

/// Aliases that lead to each other are followed only so far.
const DEEPEST_ALIAS: usize = 32;

/// The types that `Self` and the type parameters stand for.
pub type Names = Vec<(String, Ty)>;

/// Where a type is written.
#[derive(Clone, Copy)]
pub struct Place {
    /// None in a standard method, which sees nothing of the user's.
    scope: Option<ScopeId>,
    /// Inside how many aliases.
    depth: usize,
    /// Whether it is in an expression, where a type's arguments may be left out.
    is_inferred: bool,
    /// Whether it is that of a parameter, and then whether the function is read with no call in
    /// mind. These say what an `impl Trait` is.
    is_parameter: bool,
    is_abstract: bool,
}

impl Place {
    pub const STANDARD: Self =
        Self { scope: None, depth: 0, is_inferred: false, is_parameter: false, is_abstract: false };

    pub fn user(scope: ScopeId) -> Self {
        Self { scope: Some(scope), ..Self::STANDARD }
    }

    pub fn of_parameters(self, is_abstract: bool) -> Self {
        Self { is_parameter: true, is_abstract, ..self }
    }

    pub fn of_result(self) -> Self {
        Self { is_parameter: false, is_abstract: false, ..self }
    }
}

pub struct Reader<'a> {
    program: &'a Program,
    place: Place,
    names: &'a Names,
    table: &'a mut Table,
    assumed: &'a mut Assumptions,
}

impl Typer<'_> {
    pub(super) fn reader<'a>(&'a mut self, place: Place, names: &'a Names) -> Reader<'a> {
        Reader {
            program: self.program,
            place,
            names,
            table: &mut self.table,
            assumed: self.assumed,
        }
    }

    /// The reader for what is written in the current function.
    pub(super) fn here(&mut self) -> Reader<'_> {
        let scope = self.context.function.map(|_| self.context.scope);
        let (program, names, place) =
            (self.program, &self.context.names, Place { scope, ..Place::STANDARD });
        Reader { program, place, names, table: &mut self.table, assumed: self.assumed }
    }
}

impl Reader<'_> {
    pub fn read(&mut self, ty: &Type) -> Result<Ty> {
        Ok(match ty {
            Type::Reference(to) if to.mutability.is_some() => Head::Mut.of([self.read(&to.elem)?]),
            Type::Reference(syn::TypeReference { elem, .. })
            | Type::Paren(syn::TypeParen { elem, .. })
            | Type::Group(syn::TypeGroup { elem, .. }) => self.read(elem)?,
            Type::Slice(slice) => Head::List.of([self.read(&slice.elem)?]),
            Type::Array(array) => {
                Head::List.of([self.read(&array.elem)?, self.constant(&array.len)])
            }
            Type::Tuple(tuple) if tuple.elems.len() > 12 => return refuse(tuple, TOO_LONG),
            Type::Tuple(tuple) => Head::Tuple.of(self.all(&tuple.elems)?),
            Type::Infer(_) | Type::Never(_) => self.table.fresh(),
            Type::BareFn(f) => self.function(f.inputs.iter().map(|input| &input.ty), &f.output)?,
            Type::ImplTrait(bounds) => match self.bounded(&bounds.bounds)? {
                Some(described) => described,
                None if self.place.is_abstract => {
                    Head::Generic(format!("impl {}", bounds.bounds.to_token_stream())).into()
                }
                None if self.place.is_parameter => self.table.fresh(),
                None => return refuse(bounds, "cannot promote this `impl` type: name the type"),
            },
            Type::Path(path) if path.qself.is_none() => self.path(&path.path)?,
            _ => return refuse(ty, format!("cannot promote this type: {ALLOWED}")),
        })
    }

    pub fn all<'t>(&mut self, types: impl IntoIterator<Item = &'t Type>) -> Result<Vec<Ty>> {
        types.into_iter().map(|ty| self.read(ty)).collect()
    }

    fn function<'t>(
        &mut self,
        inputs: impl Iterator<Item = &'t Type>,
        output: &syn::ReturnType,
    ) -> Result<Ty> {
        let mut parts = self.all(inputs)?;
        parts.push(self.output(output)?);
        Ok(Head::Function.of(parts))
    }

    pub fn output(&mut self, output: &syn::ReturnType) -> Result<Ty> {
        match output {
            syn::ReturnType::Type(_, ty) => self.read(ty),
            syn::ReturnType::Default => Ok(Head::Tuple.into()),
        }
    }

    /// The closure or iterator that these bounds describe, if they do.
    pub fn bounded<'t>(
        &mut self,
        bounds: impl IntoIterator<Item = &'t TypeParamBound>,
    ) -> Result<Option<Ty>> {
        for bound in bounds {
            let TypeParamBound::Trait(bound) = bound else { continue };
            let name = spelling(&last(&bound.path).ident);
            match (&*name, &last(&bound.path).arguments) {
                ("Fn" | "FnMut" | "FnOnce", PathArguments::Parenthesized(f)) => {
                    return self.function(f.inputs.iter(), &f.output).map(Some);
                }
                ("Iterator" | "IntoIterator", PathArguments::AngleBracketed(brackets)) => {
                    if let Some(GenericArgument::AssocType(item)) = brackets.args.first() {
                        if let Some(scope) = self.place.scope {
                            self.assumed.add(scope, Witness::Trait(bound.path.clone(), name));
                        }
                        return Ok(Some(Head::Iterator.of([self.read(&item.ty)?])));
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The argument of a const parameter.
    pub fn constant(&mut self, written: &syn::Expr) -> Ty {
        let named = |name| self.names.iter().rfind(|entry| entry.0 == spelling(name));
        match written {
            syn::Expr::Infer(_) => self.table.fresh(),
            syn::Expr::Path(it) if it.path.get_ident().and_then(named).is_some() => {
                named(&last(&it.path).ident).expect("it has been found").1.clone()
            }
            _ => Head::Constant(Constant(
                Rc::new(written.clone()),
                self.place.scope.unwrap_or(OUTERMOST),
            ))
            .into(),
        }
    }

    /// The types among generic arguments.
    pub fn arguments(&mut self, given: &syn::AngleBracketedGenericArguments) -> Result<Vec<Ty>> {
        self.all(given.args.iter().filter_map(|argument| match argument {
            GenericArgument::Type(ty) => Some(ty),
            _ => None,
        }))
    }

    /// The arguments of these parameters, as far as they are given. A constant may look like a type.
    pub fn given(
        &mut self,
        given: &syn::AngleBracketedGenericArguments,
        of: &[Parameter<'_>],
    ) -> Result<Vec<Ty>> {
        let given = given.args.iter().filter(|it| !matches!(it, GenericArgument::Lifetime(_)));
        let each = |(argument, parameter): (&GenericArgument, &Parameter<'_>)| match argument {
            GenericArgument::Type(ty) if parameter.ty.is_none() => self.read(ty),
            other => syn::parse2(other.to_token_stream()).map(|it| self.constant(&it)),
        };
        given.zip(of).map(each).collect()
    }

    /// So many type arguments of a path. Those that are left out are inferred.
    fn padded(&mut self, path: &Path, count: usize) -> Result<Vec<Ty>> {
        let mut arguments =
            turbofish(path).map_or(Ok(Vec::new()), |given| self.arguments(given))?;
        arguments.resize_with(count, || self.table.fresh());
        Ok(arguments)
    }

    /// The same for an item of the program's.
    fn padded_for(&mut self, path: &Path, generics: &syn::Generics) -> Result<Vec<Ty>> {
        let of = parameters(generics);
        let mut arguments =
            turbofish(path).map_or(Ok(Vec::new()), |given| self.given(given, &of))?;
        arguments.resize_with(of.len(), || self.table.fresh());
        Ok(arguments)
    }

    /// The type before the last name of a path in an expression.
    pub fn owner(mut self, path: &Path) -> Result<Ty> {
        self.place.is_inferred = true;
        self.path(path)
    }

    pub fn path(&mut self, path: &Path) -> Result<Ty> {
        let first = spelling(&path.segments[0].ident);
        if let Some((_, ty)) = self.names.iter().rfind(|entry| entry.0 == first) {
            if path.segments.len() > 1 {
                return refuse(path, format!("cannot promote an associated type: {ALLOWED}"));
            }
            return Ok(ty.clone());
        }
        let Some(scope) = self.place.scope else { return self.outside(path, path) };
        let entity = self.program.entity(path, Space::Types, scope);
        if !matches!(entity, Entity::Outside(_)) {
            self.assumed.add_own(self.program, scope, path, &entity);
        }
        match entity {
            Entity::Data(id) => {
                Ok(Head::Data(id).of(self.padded_for(path, &self.program.data[id].generics)?))
            }
            Entity::Alias(id) => self.alias(id, path),
            Entity::Outside(real) => self.outside(path, &real),
            Entity::Unusable(reason) => refuse(path, unusable(path, reason)),
            Entity::Function(_) | Entity::Variant(..) | Entity::Trait(_) => {
                refuse(path, elsewhere(path))
            }
        }
    }

    fn alias(&mut self, id: usize, path: &Path) -> Result<Ty> {
        let (alias, scope) = &self.program.aliases[id];
        if self.place.depth > DEEPEST_ALIAS {
            return refuse(path, "this alias is defined by itself");
        }
        self.assumed.conditions.extend(attributes::conditions(&alias.attrs));
        let parameters =
            Vec::from_iter(parameters(&alias.generics).iter().map(|it| spelling(it.name)));
        let arguments = self.padded_for(path, &alias.generics)?;
        let (names, place) = (
            &parameters.into_iter().zip(arguments).collect(),
            Place { depth: self.place.depth + 1, ..Place::user(*scope) },
        );
        let (program, table, assumed) = (self.program, &mut *self.table, &mut *self.assumed);
        Reader { program, place, names, table, assumed }.read(&alias.ty)
    }

    /// A type that is defined elsewhere is taken by its name, and the compiler is asked.
    fn outside(&mut self, written: &Path, real: &Path) -> Result<Ty> {
        let name = spelling(&last(real).ident);
        let Some((head, count)) = standard(&name, self.place.scope.is_none()) else {
            return self.palette(written, real, &name);
        };
        if let Some(scope) = self.place.scope {
            if let Some(hasher) = turbofish(written)
                .and_then(|given| given.args.get(count))
                .filter(|_| name.starts_with("Hash"))
            {
                return refuse(hasher, "cannot promote a hasher of your own: use the usual one");
            }
            let given = match &last(written).arguments {
                PathArguments::AngleBracketed(given) => given.args.len(),
                _ => count * usize::from(self.place.is_inferred),
            };
            self.assumed.add(scope, Witness::Type(written.clone(), name, [given, count]));
        }
        let mut arguments = self.padded(written, count)?;
        match head {
            Some(Head::List) => Ok(Head::List.of([arguments.remove(0), Head::Growing.into()])),
            Some(head) => Ok(head.of(arguments)),
            None if self.table.pointee(&arguments[0]).is_some() => refuse(written, BOXED_MUT),
            None => Ok(arguments.remove(0)),
        }
    }

    fn palette(&mut self, written: &Path, real: &Path, name: &str) -> Result<Ty> {
        let message = match name {
            "f32" | "f64" => FLOATS.into(),
            "BinaryHeap" | "LinkedList" => {
                format!("cannot promote `{name}`: use a `BTreeSet` or a `VecDeque`")
            }
            _ if last(written).arguments.is_none() && name.starts_with(char::is_uppercase) => {
                let real = Rc::new(real.clone());
                if let Some(scope) = self.place.scope.filter(|&scope| scope != OUTERMOST) {
                    self.assumed.add(scope, Witness::Palette(written.clone(), Rc::clone(&real)));
                }
                return Ok(Head::Colour(Palette::Named(real)).into());
            }
            _ => format!("cannot promote `{name}`: {ALLOWED}"),
        };
        refuse(&last(written).ident, message)
    }
}

/// The standard type of this name, and how many arguments it has. A box has no head of its own.
pub fn standard(name: &str, is_in_method: bool) -> Option<(Option<Head>, usize)> {
    let (head, count) = match name {
        "Box" | "Rc" => return Some((None, 1)),
        "bool" => (Head::Bool, 0),
        "Integer" => (Head::Integer, 0),
        "Rational" => (Head::Rational, 0),
        "Ordering" => (Head::Ordering, 0),
        "Classic" => (Head::Colour(Palette::Classic), 0),
        "Option" => (Head::Option, 1),
        "char" => (Head::Char, 0),
        "String" | "str" => (Head::Text, 0),
        "Result" => (Head::Result, 2),
        "ParseIntError" => (Head::Fault(Fault::Parse), 0),
        "TryFromIntError" => (Head::Fault(Fault::Conversion), 0),
        "OtherError" if is_in_method => (Head::Fault(Fault::Other), 0),
        "Entry" if is_in_method => (Head::Entry, 2),
        "Unordered" if is_in_method => (Head::Iterator, 2),
        "Reverse" => (Head::Reverse, 1),
        "VecDeque" => (Head::Deque, 1),
        "BTreeSet" | "HashSet" => (Head::Set { is_hashed: name == "HashSet" }, 1),
        "BTreeMap" | "HashMap" => (Head::Map { is_hashed: name == "HashMap" }, 2),
        "Vec" => (Head::List, 1),
        "Range" | "RangeInclusive" => (Head::Range, 1),
        "Cube" => (Head::Cube, 1),
        _ => (Head::Word(Word::named(name)?), 0),
    };
    Some((Some(head), count))
}
