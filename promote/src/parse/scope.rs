//! What the items of a module or a block define, and what a path names among them.

use super::Program;
use crate::{last, spelling};
use proc_macro2::Ident;
use std::collections::BTreeMap;
use syn::{Path, UseTree};

pub type ScopeId = usize;

pub const OUTERMOST: ScopeId = 0;

/// Imports that lead to each other are followed only so far.
const LONGEST_CHAIN: usize = 16;

#[derive(Default)]
pub struct Scope {
    pub parent: Option<ScopeId>,
    pub items: BTreeMap<(Space, String), Entity>,
    imports: BTreeMap<String, Path>,
    globs: Vec<Path>,
}

/// A type and a function may have one name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    Types,
    Values,
}

#[derive(Clone)]
pub enum Entity {
    /// A function or a constant.
    Function(usize),
    Data(usize),
    Variant(usize, usize),
    Alias(usize),
    Trait(usize),
    /// Something that is not promoted, with the reason.
    Unusable(&'static str),
    /// Something that the macro cannot see, with its path as far as the imports here tell it.
    Outside(Path),
}

impl Scope {
    pub fn define(&mut self, space: Space, name: &Ident, entity: Entity) {
        self.items.entry((space, spelling(name))).or_insert(entity);
    }

    /// Every name that is written in one of its imports.
    pub fn imported_words(&self) -> impl Iterator<Item = String> {
        let paths = self.imports.values().chain(&self.globs);
        self.imports.keys().cloned().chain(paths.flat_map(super::words))
    }

    /// Whether an import gives this name to something that has another.
    pub fn renames(&self, name: &str) -> bool {
        self.imports.get(name).is_some_and(|path| spelling(&last(path).ident) != name)
    }

    /// Adds the names that a `use` brings, each of which follows this path.
    pub fn import(&mut self, tree: &UseTree, mut path: Path) {
        let (real, own) = match tree {
            UseTree::Path(step) => {
                path.segments.push(step.ident.clone().into());
                return self.import(&step.tree, path);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(tree, path.clone()));
            }
            UseTree::Glob(_) => {
                return self.globs.extend(path.segments.first().map(|_| path.clone()));
            }
            UseTree::Name(name) => (&name.ident, None),
            UseTree::Rename(renamed) => (&renamed.ident, Some(&renamed.rename)),
        };
        if real != "self" || path.segments.is_empty() {
            path.segments.push(real.clone().into());
        }
        self.imports.insert(spelling(own.unwrap_or(&last(&path).ident)), path);
    }
}

/// The path without its last name.
pub fn prefix(path: &Path) -> Option<Path> {
    let segments = path.segments.iter().take(path.segments.len() - 1).cloned().collect();
    (path.segments.len() > 1).then_some(Path { leading_colon: path.leading_colon, segments })
}

impl Program {
    /// The scope, and those around it.
    pub fn scopes_from(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    /// Whether a glob in a block may bring a name that hides one of the program's.
    pub fn has_foreign_glob(&self, scope: ScopeId) -> bool {
        let is_foreign = |glob, id| !matches!(self.entity(glob, Space::Types, id), Entity::Data(_));
        let mut inner = self.scopes_from(scope).filter(|&id| id != OUTERMOST);
        inner.any(|id| self.scopes[id].globs.iter().any(|glob| is_foreign(glob, id)))
    }

    /// What the path names, where it is written in this scope.
    pub fn entity(&self, path: &Path, space: Space, scope: ScopeId) -> Entity {
        self.follow(path, space, scope, LONGEST_CHAIN)
    }

    fn follow(&self, path: &Path, space: Space, scope: ScopeId, fuel: usize) -> Entity {
        let name = spelling(&last(path).ident);
        let found = match (fuel.checked_sub(1), prefix(path)) {
            (None, _) => None,
            (Some(fuel), None) if path.leading_colon.is_none() => {
                self.scopes_from(scope).find_map(|scope| self.within(scope, space, &name, fuel))
            }
            (_, None) => None,
            (Some(fuel), Some(owner)) if owner.is_ident("self") && self.is_module => {
                self.within(OUTERMOST, space, &name, fuel)
            }
            (Some(fuel), Some(owner)) => self.variant(&owner, &name, scope, fuel),
        };
        found.unwrap_or_else(|| Entity::Outside(path.clone()))
    }

    fn within(&self, id: ScopeId, space: Space, name: &str, fuel: usize) -> Option<Entity> {
        let scope = &self.scopes[id];
        let imported = || scope.imports.get(name).map(|path| self.follow(path, space, id, fuel));
        // A variant is no type, so the path of a glob is not looked for in the globs.
        let mut globs = scope.globs.iter().filter(|_| space == Space::Values);
        let globbed = || globs.find_map(|glob| self.variant(glob, name, id, fuel));
        scope.items.get(&(space, name.into())).cloned().or_else(imported).or_else(globbed)
    }

    /// A longer path to an enum is taken by its last name, and the compiler is asked later.
    fn variant(&self, owner: &Path, name: &str, scope: ScopeId, fuel: usize) -> Option<Entity> {
        let id = match self.follow(owner, Space::Types, scope, fuel) {
            Entity::Data(id) => id,
            Entity::Outside(path) => self
                .data
                .iter()
                .position(|data| spelling(&data.name) == spelling(&last(&path).ident))?,
            _ => return None,
        };
        self.data[id].variant(name).map(|variant| Entity::Variant(id, variant))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::program;

    fn described(program: &Program, path: &str, space: Space, scope: ScopeId) -> String {
        match program.entity(&syn::parse_str(path).unwrap(), space, scope) {
            Entity::Function(id) => format!("function {id}"),
            Entity::Data(id) => format!("data {id}"),
            Entity::Variant(id, k) => format!("variant {id}.{k}"),
            Entity::Alias(id) => format!("alias {id}"),
            Entity::Trait(id) => format!("trait {id}"),
            Entity::Unusable(_) => "unusable".into(),
            Entity::Outside(path) => format!("outside {}", last(&path).ident),
        }
    }

    #[test]
    fn the_innermost_name_wins_and_imports_are_followed() {
        let program = program(
            "mod m {
                use std::cmp::{self, max as min};
                use self::Way::{Up as North, *};
                enum Way { Up, Down }
                static mut COUNT: u8 = 0;
                type Word = u32;
                fn r#go() { type Word = u8; fn go() {} }
            }",
        );
        let value = |path, scope| described(&program, path, Space::Values, scope);
        assert_eq!([value("go", 0), value("r#go", 1)], ["function 0", "function 1"]);
        assert_eq!(value("self::go", 1), "function 0");
        assert_eq!([value("min", 1), value("cmp::min", 1)], ["outside max", "outside min"]);
        assert_eq!([value("North", 1), value("Down", 0)], ["variant 0.0", "variant 0.1"]);
        assert_eq!([value("COUNT", 0), value("Way", 0)], ["unusable", "outside Way"]);
        let word = |scope| described(&program, "Word", Space::Types, scope);
        assert_eq!([word(0), word(1)], ["alias 0", "alias 1"]);
    }
}
