//! The traits that the graphs take for granted. `==` on a struct compares its fields, which is
//! right only if `PartialEq` is derived; an impl by hand may be anywhere in the crate.

use super::names::same_item;
use super::{Assumptions, Writer, at};
use crate::flow::{Graph, Need};
use crate::parse::{Data, Program};
use crate::ty::{Head, Palette, Ty};
use crate::{last, spelling, typing};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use std::collections::{BTreeMap, BTreeSet};
use syn::{Error, Result};

pub struct Needs {
    /// What each function needs of its type parameters.
    of_parameters: Vec<BTreeSet<(Need, String)>>,
    /// What is needed of each enum or struct, with a place where it is.
    of_data: BTreeMap<(Need, usize), Span>,
    /// The palettes to which `*` is applied.
    dereferenced: Vec<(Palette, Span)>,
    /// The enums and structs of which a function that is a type may drop a value.
    dropped: Vec<Head>,
    /// The types of the fields of all the variants of each enum or struct.
    pub fields: Vec<Vec<Ty>>,
}

impl Needs {
    /// A generic function passes what it needs of a type parameter on to its callers.
    pub fn of(program: &Program, graphs: &[Option<Graph>]) -> Result<Self> {
        let fields = (0..program.data.len())
            .map(|id| typing::fields(program, id, &mut Assumptions::default()));
        let mut needs = Self {
            of_parameters: vec![BTreeSet::new(); graphs.len()],
            of_data: BTreeMap::new(),
            dereferenced: Vec::new(),
            dropped: Vec::new(),
            fields: fields.collect::<Result<_>>()?,
        };
        needs.dropped = needs.heads_within(Head::Tuple.of(mentioned(program, graphs)?));
        let graphs = Vec::from_iter(
            graphs.iter().enumerate().filter_map(|(id, it)| Some((id, it.as_ref()?))),
        );
        for &(id, graph) in &graphs {
            graph
                .needs
                .iter()
                .try_for_each(|(need, ty, span)| needs.add(Some(id), *need, ty, *span))?;
        }
        let mut known = Vec::new();
        while known != needs.of_parameters {
            known.clone_from(&needs.of_parameters);
            graphs.iter().try_for_each(|&(id, graph)| needs.pass_on(id, graph, &known))?;
        }
        Ok(needs)
    }

    fn pass_on(
        &mut self,
        caller: usize,
        graph: &Graph,
        known: &[BTreeSet<(Need, String)>],
    ) -> Result<()> {
        for instance in &graph.instances {
            for (need, parameter) in &known[instance.function] {
                let mut chosen = instance.names.iter().filter(|entry| entry.0 == *parameter);
                chosen.try_for_each(|(_, ty)| self.add(Some(caller), *need, ty, instance.span))?;
            }
        }
        Ok(())
    }

    /// Outside a function the type is a field's, whose parameters are covered by the arguments.
    fn add(&mut self, function: Option<usize>, need: Need, ty: &Ty, span: Span) -> Result<()> {
        let Ty::Known(head, parts) = ty else { return Ok(()) };
        let is_deep = !matches!(need, Need::NoDeref | Need::Arithmetic | Need::Default);
        match head {
            Head::Generic(name) => {
                if let Some(id) = function {
                    self.of_parameters[id].insert((need, name.clone()));
                }
            }
            _ if need == Need::Arithmetic && !head.is_number() => {
                let message =
                    format!("cannot promote generic arithmetic on {head}: write a function for it");
                return Err(Error::new(span, message));
            }
            Head::Colour(palette) if need == Need::NoDeref => {
                let is_new = self.dereferenced.iter().all(|seen| seen.0 != *palette);
                self.dereferenced.extend(is_new.then(|| (palette.clone(), span)));
            }
            &Head::Data(id) if !self.of_data.contains_key(&(need, id)) => {
                self.of_data.insert((need, id), span);
                let fields = if is_deep { self.fields[id].clone() } else { Vec::new() };
                fields.iter().try_for_each(|field| self.add(None, need, field, span))?;
            }
            _ => {}
        }
        let mut parts = parts.iter().filter(|_| is_deep && *head != Head::Function);
        parts.try_for_each(|part| self.add(function, need, part, span))
    }

    /// Whether the function compares or combines the values of any type parameter.
    pub fn has_impls(&self, function: usize) -> bool {
        self.of_parameters[function].iter().any(|it| !matches!(it.0, Need::Clone | Need::NoDeref))
    }

    pub fn of_parameter(&self, function: usize, name: &str, need: Need) -> bool {
        self.of_parameters[function].contains(&(need, name.into()))
    }

    /// The head of the type, and those of all that its values may hold.
    pub fn heads_within(&self, ty: Ty) -> Vec<Head> {
        let (mut heads, mut pending) = (Vec::new(), vec![ty]);
        while let Some(Ty::Known(head, parts)) = pending.pop() {
            pending.extend(parts);
            if let (Head::Data(id), false) = (&head, heads.contains(&head)) {
                pending.extend(self.fields[*id].iter().cloned());
            }
            heads.push(head);
        }
        heads
    }

    /// Whether an enum or a struct may hold another of its own kind.
    pub fn is_recursive(&self, id: usize) -> bool {
        self.heads_within(Head::Tuple.of(self.fields[id].clone())).contains(&Head::Data(id))
    }

    /// Whether values of the type may be of any depth.
    pub fn nests(&self, ty: &Ty) -> bool {
        let is_recursive = |head: &Head| matches!(*head, Head::Data(id) if self.is_recursive(id));
        self.heads_within(ty.clone()).iter().any(is_recursive)
    }

    pub fn holds_list(&self, ty: &Ty) -> bool {
        self.heads_within(ty.clone()).iter().any(|head| head.is_list() || *head == Head::Text)
    }

    /// The constant that says whether an enum or a struct, and all that it holds, compares as
    /// derived. A generic type has no one type to ask, and is taken at its word.
    pub fn compares_as_derived(&self, program: &Program, id: usize) -> TokenStream {
        let data = |head| if let Head::Data(id) = head { Some(id) } else { None };
        let held = self.heads_within(Head::Data(id).into()).into_iter().filter_map(data);
        let held = BTreeSet::from_iter(held);
        let plain = held
            .into_iter()
            .map(|id| &program.data[id])
            .filter(|data| data.parameters().is_empty());
        let each = plain.flat_map(|data| {
            COMPARISONS.map(|name| {
                let (ty, derived) = (&data.name, derived(data, name));
                let constant = format_ident!("{}", question(name).to_uppercase());
                quote!((cfg!(#derived) || !__::Traits::<#ty>::#constant))
            })
        });
        quote!({ use __::Lacks as _; true #(&& #each)* })
    }
}

/// The types that the functions with an alias have in them, and so do those that they call.
fn mentioned(program: &Program, graphs: &[Option<Graph>]) -> Result<Vec<Ty>> {
    let has_alias = |&id: &usize| program.functions[id].alias.is_some();
    let mut pending = Vec::from_iter((0..graphs.len()).filter(has_alias));
    let (mut types, mut reached) = (Vec::new(), BTreeSet::new());
    while let Some(id) = pending.pop() {
        let Some(graph) = graphs[id].as_ref().filter(|_| reached.insert(id)) else { continue };
        types.extend(typing::signature(program, &program.functions[id])?.parameters);
        types.extend(graph.data.iter().map(|&id| Head::Data(id).into()));
        pending.extend(graph.instances.iter().map(|call| call.function));
    }
    Ok(types)
}

const COMPARISONS: [&str; 3] = ["PartialEq", "PartialOrd", "Ord"];

/// The traits that must be derived or absent.
fn traits(need: Need) -> &'static [&'static str] {
    match need {
        Need::Clone => &["Clone"],
        Need::Equality => &COMPARISONS[..1],
        Need::Order => &COMPARISONS[1..],
        Need::Default => &["Default"],
        Need::NoDeref => &["Deref"],
        Need::Arithmetic => &[],
    }
}

/// The method of the library's `Traits` that asks for one.
fn question(name: &str) -> String {
    format!("__{}", heck::AsSnakeCase(name))
}

fn derives<'d>(data: &'d Data, name: &str) -> impl Iterator<Item = &'d (syn::Path, TokenStream)> {
    let can_be = name == "Clone" || name == "Default" || COMPARISONS.contains(&name);
    data.derives.iter().filter(move |(path, _)| can_be && spelling(&last(path).ident) == name)
}

/// The `cfg` under which a trait is derived.
fn derived(data: &Data, name: &str) -> TokenStream {
    let conditions = derives(data, name).map(|derive| &derive.1);
    quote!(any(#(#conditions),*))
}

impl Writer<'_> {
    pub(super) fn needs(&mut self, needs: &Needs) -> TokenStream {
        let program = self.program;
        let mut all = TokenStream::new();
        for (id, data) in program.data.iter().enumerate() {
            let needed = needs.of_data.iter().filter(|(key, _)| key.1 == id);
            let asked =
                needed.flat_map(|(key, span)| traits(key.0).iter().map(move |name| (*name, *span)));
            let is_dropped = needs.dropped.contains(&Head::Data(id));
            let asked = asked.chain(is_dropped.then(|| ("Drop", data.name.span())));
            let checks = TokenStream::from_iter(
                asked.map(|(name, span)| self.derived_or_absent(data, name, span)),
            );
            let (parameters, _, clause) = data.generics.split_for_impl();
            all.extend(quote!(const _: () = { fn __traits #parameters () #clause { #checks } };));
        }
        for (palette, span) in &needs.dereferenced {
            if let Palette::Named(path) = palette {
                let absent =
                    self.absent(&quote!(#path), &quote!(#path), &last(path).ident, "Deref", *span);
                all.extend(quote!(const _: () = { fn __traits() { #absent } };));
            }
        }
        all
    }

    fn derived_or_absent(&mut self, data: &Data, name: &str, span: Span) -> TokenStream {
        let (ty, parameters) = (&data.name, data.parameters());
        let inferred = parameters.iter().map(|_| quote!(_));
        let absent = self.absent(
            &quote!(#ty<#(#inferred),*>),
            &quote!(#ty<#(#parameters),*>),
            ty,
            name,
            span,
        );
        let each = derives(data, name).map(|(path, condition)| {
            let same =
                same_item(path, &self.standard(&format_ident!("{name}")), "the_standard_derive");
            quote!(#[cfg(#condition)] #same)
        });
        let derived = derived(data, name);
        quote!(#(#each)* #[cfg(not(#derived))] #absent;)
    }

    /// It is asked of `some` type, whose arguments are not yet known, so that any impl counts.
    fn absent(
        &mut self,
        some: &TokenStream,
        whole: &TokenStream,
        ty: &Ident,
        name: &str,
        span: Span,
    ) -> TokenStream {
        let advice = match name {
            "Deref" => "name the field",
            "Drop" => "types are never dropped",
            "Clone" => "derive it, or write a method of another name",
            _ => {
                "derive it; or write it in this module, with only the method that it requires, and use it on the type itself or in a list, an option or a pair"
            }
        };
        let message = format!("cannot promote the handwritten `{name}` of `{ty}`: {advice}");
        let question = format_ident!("{}", question(name), span = at(span));
        let (traits, whole) =
            (quote!(__::Traits(__::named::<#some>())), quote!(__::named::<#whole>()));
        let clear =
            self.rules.clear(&message, quote_spanned!(at(span)=> #traits.#question(#whole)), span);
        quote!({ use __::Lacks as _; #clear })
    }
}
