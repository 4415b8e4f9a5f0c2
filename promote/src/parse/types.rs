//! From a written type to one of the language's.

use super::Program;
use crate::refuse;
use crate::ty::{Head, Table, Ty, Word};
use quote::ToTokens;
use syn::{GenericArgument, PathArguments, Result, Type, TypeParamBound};

/// The types that `Self` and the type parameters stand for.
pub type Names = Vec<(String, Ty)>;

pub struct Reader<'a> {
    pub program: &'a Program,
    pub names: &'a Names,
    pub table: &'a mut Table,
}

impl Reader<'_> {
    pub fn read(&mut self, ty: &Type) -> Result<Ty> {
        Ok(match ty {
            Type::Reference(r) if r.mutability.is_some() => {
                return refuse(
                    r.mutability,
                    "cannot promote `&mut` here: only a helper's parameter may be one; return the new value instead",
                );
            }
            Type::Reference(syn::TypeReference { elem, .. })
            | Type::Paren(syn::TypeParen { elem, .. })
            | Type::Group(syn::TypeGroup { elem, .. }) => self.read(elem)?,
            Type::Slice(syn::TypeSlice { elem, .. }) | Type::Array(syn::TypeArray { elem, .. }) => {
                Head::List.of([self.read(elem)?])
            }
            Type::Tuple(tuple) if tuple.elems.len() > 12 => return refuse(tuple, TOO_LONG),
            Type::Tuple(tuple) => Head::Tuple.of(self.all(&tuple.elems)?),
            Type::Infer(_) | Type::Never(_) => self.table.fresh(),
            Type::BareFn(f) => self.function(f.inputs.iter().map(|input| &input.ty), &f.output)?,
            Type::ImplTrait(bounds) => match self.bounded(&bounds.bounds)? {
                Some(ty) => ty,
                None => {
                    return refuse(
                        bounds,
                        "cannot promote this `impl` type: name a type parameter instead",
                    );
                }
            },
            Type::Path(path) if path.qself.is_none() => self.path(&path.path)?,
            _ => return refuse(ty, format!("cannot promote this type: {ALLOWED}")),
        })
    }

    /// The type of a parameter, which may be `&mut`.
    pub fn parameter(&mut self, ty: &Type) -> Result<Ty> {
        self.read(if let Type::Reference(reference) = ty { &reference.elem } else { ty })
    }

    fn all<'t>(&mut self, types: impl IntoIterator<Item = &'t Type>) -> Result<Vec<Ty>> {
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
            let last = &bound.path.segments[bound.path.segments.len() - 1];
            match &last.arguments {
                PathArguments::Parenthesized(f) => {
                    return self.function(f.inputs.iter(), &f.output).map(Some);
                }
                PathArguments::AngleBracketed(brackets) if last.ident == "Iterator" => {
                    if let Some(GenericArgument::AssocType(item)) = brackets.args.first() {
                        return Ok(Some(Head::Iterator.of([self.read(&item.ty)?])));
                    }
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The type arguments of a path's segment.
    pub fn arguments(&mut self, segment: &syn::PathSegment) -> Result<Vec<Ty>> {
        let PathArguments::AngleBracketed(brackets) = &segment.arguments else {
            return Ok(Vec::new());
        };
        self.all(brackets.args.iter().filter_map(|argument| {
            if let GenericArgument::Type(ty) = argument { Some(ty) } else { None }
        }))
    }

    pub fn path(&mut self, path: &syn::Path) -> Result<Ty> {
        let last = &path.segments[path.segments.len() - 1];
        let (name, mut arguments) = (last.ident.to_string(), self.arguments(last)?);
        // Arguments that are left out are inferred.
        let mut padded = |count: usize| {
            arguments.resize_with(count, || self.table.fresh());
            arguments.clone()
        };
        if path.segments.len() == 1 || path.segments[0].ident == "self" {
            if let Some((_, ty)) = self.names.iter().rfind(|entry| entry.0 == name) {
                return Ok(ty.clone());
            } else if let Some(id) = self.program.data_named(&last.ident) {
                return Ok(
                    Head::Data(id).of(padded(self.program.data[id].generics.type_params().count()))
                );
            } else if let Some(alias) = self
                .program
                .aliases
                .iter()
                .find(|alias| alias.ident == name && !is_cyclic(self.names, &name))
            {
                let parameters =
                    Vec::from_iter(alias.generics.type_params().map(|p| p.ident.to_string()));
                let mut names: Names =
                    parameters.iter().cloned().zip(padded(parameters.len())).collect();
                names.extend(self.names.iter().filter(|entry| entry.0.starts_with('=')).cloned());
                names.push((format!("={name}"), Head::Tuple.into()));
                return Reader { program: self.program, names: &names, table: self.table }
                    .read(&alias.ty);
            }
        }
        Ok(match &*name {
            _ if Word::named(&name).is_some() => {
                Head::Word(Word::named(&name).expect("just seen")).into()
            }
            "bool" => Head::Bool.into(),
            "Integer" => Head::Integer.into(),
            "Rational" => Head::Rational.into(),
            "Ordering" => Head::Ordering.into(),
            "Option" => Head::Option.of(padded(1)),
            "Vec" => Head::List.of(padded(1)),
            "Range" | "RangeInclusive" => Head::Range.of(padded(1)),
            "Cube" => Head::Cube.of(padded(1)),
            "Box" | "Rc" => padded(1).remove(0),
            "f32" | "f64" => {
                return refuse(path, "cannot promote floats: use `Rational`, or an integer");
            }
            "String" | "str" | "char" => {
                return refuse(path, "cannot promote text: use an enum, or a list of numbers");
            }
            "Result" => {
                return refuse(
                    path,
                    "cannot promote `Result`: use `Option`, or an enum of the module",
                );
            }
            "HashMap" | "HashSet" | "BTreeMap" | "BTreeSet" | "VecDeque" | "BinaryHeap"
            | "LinkedList" => {
                return refuse(&last.ident, format!("cannot promote `{name}`: use a `Vec`"));
            }
            // That it is a palette is checked by the compiler.
            _ if last.arguments.is_none() && name.starts_with(char::is_uppercase) => {
                Head::Colour(if name == "Classic" {
                    CLASSIC.into()
                } else {
                    path.to_token_stream().to_string()
                })
                .into()
            }
            _ => return refuse(&last.ident, format!("cannot promote `{name}`: {ALLOWED}")),
        })
    }
}

/// Whether the alias is being expanded already.
fn is_cyclic(names: &Names, alias: &str) -> bool {
    names.iter().any(|entry| entry.0.strip_prefix('=') == Some(alias))
}

pub const CLASSIC: &str = "::tyalg::values::Classic";
pub const TOO_LONG: &str = "cannot promote a tuple of more than 12 parts: use a struct";
const ALLOWED: &str = "use integers, `bool`, tuples, `Option`, `Vec`, or a type defined in the same `#[promote]` module";
