//! The first stage: from the attribute's item to the functions and types that it defines.

pub mod macros;
pub mod types;

use crate::refuse;
use heck::{ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident};
use syn::ext::IdentExt;
use syn::parse::Parser;
use syn::{Attribute, Item, Result, Visibility, parse_quote};

pub struct Program {
    pub functions: Vec<Function>,
    pub data: Vec<Data>,
    pub aliases: Vec<syn::ItemType>,
    /// Every word of every `use`, to tell which enum a bare variant is from.
    pub imported: Vec<String>,
    /// Whether a bare `R`, `G`, `B` or `W` may be a colour.
    pub mentions_colours: bool,
    pub recursion_limit: usize,
}

/// A function, a method, or a constant, which is a function of nothing.
pub struct Function {
    pub signature: syn::Signature,
    pub body: syn::Block,
    pub is_constant: bool,
    /// It takes closures, so it is written out wherever it is called.
    pub is_inlined: bool,
    /// The `Self` of a method.
    pub owner: Option<syn::Type>,
    /// The function that it is defined in.
    pub parent: Option<usize>,
    pub alias: Option<Alias>,
}

/// How a function appears as a type.
pub struct Alias {
    pub name: Ident,
    pub visibility: Visibility,
    pub docs: Vec<Attribute>,
}

/// An enum, or a struct, which has one variant.
pub struct Data {
    pub name: Ident,
    pub visibility: Visibility,
    pub generics: syn::Generics,
    pub is_enum: bool,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub name: Ident,
    pub fields: syn::Fields,
    pub discriminant: u128,
    pub docs: Vec<Attribute>,
}

/// The items to promote. In the original, `#[promote(skip)]` is removed, and being used only as a
/// type is no longer dead code.
pub fn take_items(item: &mut Item) -> Vec<Item> {
    let keeps = |attributes: &mut Vec<Attribute>| {
        let skip = |a: &Attribute| {
            a.path().is_ident("promote") && a.parse_args::<Ident>().is_ok_and(|word| word == "skip")
        };
        let is_left_alone = attributes.iter().any(|a| {
            skip(a) || *a.to_token_stream().to_string().replace(' ', "") == *"#[cfg(test)]"
        });
        attributes.retain(|a| !skip(a));
        !is_left_alone
    };
    let take = |item: &mut Item| match item {
        Item::Impl(block) => {
            let mut copy = block.clone();
            let mut kept = block.items.iter_mut().map(|item| match item {
                syn::ImplItem::Fn(method) => keeps(&mut method.attrs),
                syn::ImplItem::Const(constant) => keeps(&mut constant.attrs),
                _ => false,
            });
            copy.items.retain(|_| kept.next() == Some(true));
            keeps(&mut block.attrs).then_some(Item::Impl(copy))
        }
        Item::Fn(syn::ItemFn { attrs, .. })
        | Item::Const(syn::ItemConst { attrs, .. })
        | Item::Enum(syn::ItemEnum { attrs, .. })
        | Item::Struct(syn::ItemStruct { attrs, .. }) => keeps(attrs).then(|| item.clone()),
        _ => Some(item.clone()),
    };
    let (items, attributes) = match item {
        Item::Mod(syn::ItemMod { content: Some((_, items)), attrs, .. }) => {
            (items.iter_mut().filter_map(take).collect(), attrs)
        }
        Item::Fn(function) => (vec![Item::Fn(function.clone())], &mut function.attrs),
        _ => return Vec::new(),
    };
    attributes.insert(0, parse_quote!(#[allow(dead_code)]));
    items
}

pub fn program(options: TokenStream, whole: &Item, items: &[Item]) -> Result<Program> {
    let mut program = Program {
        functions: Vec::new(),
        data: Vec::new(),
        aliases: Vec::new(),
        imported: Vec::new(),
        mentions_colours: words(whole).iter().any(|word| word == "Classic"),
        recursion_limit: 128,
    };
    let option = |meta: syn::meta::ParseNestedMeta<'_>| {
        if !meta.path.is_ident("recursion_limit") {
            return Err(meta.error(
                "expected `recursion_limit = N`; `skip` goes on an item inside a promoted module",
            ));
        }
        program.recursion_limit = meta.value()?.parse::<syn::LitInt>()?.base10_parse()?;
        Ok(())
    };
    syn::meta::parser(option).parse2(options)?;
    match whole {
        Item::Fn(function) if function.sig.receiver().is_some() => {
            return refuse(
                function.sig.receiver(),
                "cannot promote one method: put `#[promote]` on a module that holds its type too",
            );
        }
        Item::Fn(_) | Item::Mod(syn::ItemMod { content: Some(_), .. }) => {}
        _ => {
            let message = "`#[promote]` goes on a function or an inline module: write `#[promote] mod name { … }` around this";
            return Err(syn::Error::new(proc_macro2::Span::call_site(), message));
        }
    }
    for item in items {
        program.add(item, None)?;
    }
    program.settle_aliases(items, matches!(whole, Item::Fn(_)))?;
    Ok(program)
}

/// The names and numbers among the tokens.
pub fn words(tokens: impl ToTokens) -> Vec<String> {
    let text = tokens.to_token_stream().to_string();
    text.split(|c: char| !c.is_alphanumeric() && c != '_').map(String::from).collect()
}

fn docs(attributes: &[Attribute]) -> Vec<Attribute> {
    let is_doc =
        |a: &&Attribute| a.path().is_ident("doc") && matches!(a.style, syn::AttrStyle::Outer);
    attributes.iter().filter(is_doc).cloned().collect()
}

/// The macro cannot see which way a `cfg` goes.
pub fn refuse_cfg(attributes: &[Attribute]) -> Result<()> {
    match attributes.iter().find(|a| a.path().is_ident("cfg")) {
        Some(cfg) => {
            refuse(cfg, "cannot promote `cfg`: put it on the whole module, before `#[promote]`")
        }
        None => Ok(()),
    }
}

/// `collatz_steps` as `CollatzSteps`, unless that is no name.
pub fn camel(name: &Ident) -> Option<Ident> {
    let mut camel: Ident = syn::parse_str(&name.unraw().to_string().to_upper_camel_case()).ok()?;
    camel.set_span(name.span());
    Some(camel)
}

impl Program {
    fn add(&mut self, item: &Item, parent: Option<usize>) -> Result<()> {
        let alias = |name: &Ident, visibility: &Visibility, attributes: &[Attribute]| {
            refuse_cfg(attributes)?;
            let name = camel(name).filter(|_| parent.is_none());
            Ok::<_, syn::Error>(name.map(|name| Alias {
                name,
                visibility: visibility.clone(),
                docs: docs(attributes),
            }))
        };
        match item {
            Item::Fn(f) => {
                let alias = alias(&f.sig.ident, &f.vis, &f.attrs)?;
                self.add_function(Function { alias, parent, ..Function::new(&f.sig, &f.block)? })?;
            }
            Item::Const(c) if c.ident != "_" => {
                let alias = alias(&c.ident, &c.vis, &c.attrs)?;
                self.add_function(Function {
                    alias,
                    parent,
                    ..Function::constant(&c.ident, &c.ty, &c.expr)?
                })?;
            }
            Item::Impl(block) => self.add_impl(block)?,
            Item::Enum(e) if parent.is_none() => self.data.push(Data::of_enum(e)?),
            Item::Struct(s) if parent.is_none() => {
                let variant = Variant {
                    name: s.ident.clone(),
                    fields: s.fields.clone(),
                    discriminant: 0,
                    docs: docs(&s.attrs),
                };
                let (name, visibility, generics) =
                    (s.ident.clone(), s.vis.clone(), s.generics.clone());
                self.data.push(Data {
                    name,
                    visibility,
                    generics,
                    is_enum: false,
                    variants: vec![variant],
                });
            }
            Item::Enum(syn::ItemEnum { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. }) => {
                return refuse(
                    ident,
                    "cannot promote a type inside a function: put both in a `#[promote]` module",
                );
            }
            Item::Type(alias) => self.aliases.push(alias.clone()),
            Item::Use(import) => self.imported.extend(words(import)),
            _ => {}
        }
        Ok(())
    }

    fn add_function(&mut self, function: Function) -> Result<()> {
        let (id, statements) = (self.functions.len(), function.body.stmts.clone());
        self.functions.push(function);
        statements.iter().try_for_each(|statement| match statement {
            syn::Stmt::Item(item) => self.add(item, Some(id)),
            _ => Ok(()),
        })
    }

    fn add_impl(&mut self, block: &syn::ItemImpl) -> Result<()> {
        if let Some((_, path, _)) = &block.trait_ {
            let last = &path.segments[path.segments.len() - 1].ident;
            return match &*last.to_string() {
                "PartialEq" | "PartialOrd" | "Ord" | "Clone" => refuse(
                    last,
                    format!(
                        "cannot promote a handwritten `{last}`: derive it, or write a method of another name"
                    ),
                ),
                _ => Ok(()),
            };
        }
        for item in &block.items {
            let mut function = match item {
                syn::ImplItem::Fn(f) => {
                    refuse_cfg(&f.attrs).and(Function::new(&f.sig, &f.block))?
                }
                syn::ImplItem::Const(c) => Function::constant(&c.ident, &c.ty, &c.expr)?,
                _ => continue,
            };
            function.signature.generics.params.extend(block.generics.params.iter().cloned());
            self.add_function(Function { owner: Some((*block.self_ty).clone()), ..function })?;
        }
        Ok(())
    }

    /// A private helper that cannot be a type goes without. Anything else that cannot is an error.
    fn settle_aliases(&mut self, items: &[Item], is_alone: bool) -> Result<()> {
        let mut taken = self.imported.clone();
        taken.extend(items.iter().filter_map(|item| match item {
            Item::Enum(syn::ItemEnum { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. })
            | Item::Type(syn::ItemType { ident, .. })
            | Item::Trait(syn::ItemTrait { ident, .. }) => Some(ident.to_string()),
            _ => None,
        }));
        // The types that functions name, which a glob or the prelude may have brought.
        taken.extend(["Some", "None", "Option", "Vec", "Box"].map(String::from));
        taken.extend(
            self.functions
                .iter()
                .flat_map(|f| [words(&f.signature.inputs), words(&f.signature.output)].concat())
                .filter(|word| word.len() > 1),
        );
        let constants = Vec::from_iter(
            self.functions.iter().filter(|f| f.is_constant).map(|f| f.signature.ident.to_string()),
        );
        taken.retain(|word| !constants.contains(word));
        for function in &mut self.functions {
            let Some(Alias { name, visibility, .. }) = &function.alias else { continue };
            let borrowed = function.outputs().next().and_then(|k| function.signature.inputs.get(k));
            let obstacle = if let Some(parameter) = borrowed {
                refuse(
                    parameter,
                    "a function with a `&mut` parameter cannot be a type: take the value and return the new one",
                )
            } else if function.is_inlined {
                refuse(
                    &function.signature.ident,
                    "a function that takes a closure cannot be a type: make it a private helper in a promoted module",
                )
            } else if taken.contains(&name.to_string()) {
                refuse(
                    &function.signature.ident,
                    format!(
                        "the type for this would be `{name}`, which is taken: rename one of the two"
                    ),
                )
            } else {
                taken.push(name.to_string());
                continue;
            };
            if is_alone || !matches!(visibility, Visibility::Inherited) {
                return obstacle;
            }
            function.alias = None;
        }
        Ok(())
    }

    pub fn data_named(&self, name: &Ident) -> Option<usize> {
        self.data.iter().position(|data| data.name == *name)
    }
}

impl Function {
    pub fn new(signature: &syn::Signature, body: &syn::Block) -> Result<Self> {
        if let Some(word) = signature
            .asyncness
            .map(|w| w.to_token_stream())
            .or(signature.unsafety.map(|w| w.to_token_stream()))
        {
            return refuse(
                &word,
                format!("cannot promote an `{word}` function: write a plain `fn`"),
            );
        }
        let mut all = words(&signature.inputs);
        all.extend([words(&signature.generics), words(&signature.generics.where_clause)].concat());
        let is_inlined = all.iter().any(|word| ["Fn", "FnMut", "FnOnce", "fn"].contains(&&**word));
        Ok(Self {
            signature: signature.clone(),
            body: body.clone(),
            is_constant: false,
            is_inlined,
            owner: None,
            parent: None,
            alias: None,
        })
    }

    fn constant(name: &Ident, ty: &syn::Type, value: &syn::Expr) -> Result<Self> {
        Ok(Self {
            is_constant: true,
            ..Self::new(&parse_quote!(fn #name() -> #ty), &parse_quote!({ #value }))?
        })
    }

    /// The positions of the `&mut` parameters, other than closures.
    pub fn outputs(&self) -> impl Iterator<Item = usize> {
        let is_output = |input: &syn::FnArg| {
            let (syn::FnArg::Receiver(syn::Receiver { ty, .. })
            | syn::FnArg::Typed(syn::PatType { ty, .. })) = input;
            matches!(&**ty, syn::Type::Reference(r) if r.mutability.is_some())
                && !words(quote::quote!(#ty)).contains(&"FnMut".into())
        };
        self.signature
            .inputs
            .iter()
            .enumerate()
            .filter(move |input| is_output(input.1))
            .map(|input| input.0)
    }
}

impl Data {
    fn of_enum(item: &syn::ItemEnum) -> Result<Self> {
        let mut variants: Vec<Variant> = Vec::new();
        for variant in &item.variants {
            refuse_cfg(&variant.attrs)?;
            let discriminant = match &variant.discriminant {
                None => variants.last().map_or(0, |last| last.discriminant + 1),
                Some((_, syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Int(n), .. }))) => {
                    n.base10_parse()?
                }
                Some((_, other)) => {
                    return refuse(
                        other,
                        "cannot promote this discriminant: write a natural number, or use a `match`",
                    );
                }
            };
            variants.push(Variant {
                name: variant.ident.clone(),
                fields: variant.fields.clone(),
                discriminant,
                docs: docs(&variant.attrs),
            });
        }
        Ok(Self {
            name: item.ident.clone(),
            visibility: item.vis.clone(),
            generics: item.generics.clone(),
            is_enum: true,
            variants,
        })
    }

    /// The module that holds its values as types: `tree` for `Tree`.
    pub fn module(&self) -> Ident {
        let name = self.name.unraw().to_string().to_snake_case();
        match &*name {
            "crate" | "super" | "self" | "core" | "std" | "alloc" | "tyalg" => {
                format_ident!("{name}_")
            }
            _ if self.name == name => format_ident!("{name}_"),
            _ => format_ident!("r#{name}"),
        }
    }
}
