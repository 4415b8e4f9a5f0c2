//! What the machines share: the facts of the whole program, its failures, and its colours.

use super::calls::Calls;
use super::guard::Guards;
use super::room::{self, Costs, Shape};
use super::site::site;
use super::value::Value;
use super::widths::Widths;
use crate::flow::{Graph, Message, Point};
use crate::parse::Program;
use crate::primitive::Primitive;
use crate::spelling;
use crate::ty::Palette;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use std::collections::BTreeMap;

/// A function may have one frame for so many of its steps.
const STEPS_A_FRAME: usize = 25;
/// The stack may resume so many frames for each that it may hold.
const RESUMPTIONS: usize = 4;

pub struct Shared<'a> {
    pub program: &'a Program,
    graphs: &'a [Option<Graph>],
    pub calls: Calls<'a>,
    pub costs: &'static Costs,
    pub guards: Guards,
    /// Whether each function reaches a guard, or a function that was promoted apart.
    are_guarded: Vec<bool>,
    /// Those of the functions that have been written.
    pub shapes: Vec<Shape>,
    /// Each way in which a function may fail: the type that stands for it, its message and its
    /// place.
    sites: BTreeMap<(usize, Failure), (Ident, Message, Span)>,
    /// How many of those have each name, before its number.
    site_counts: BTreeMap<String, usize>,
    colours: Vec<(Palette, Ident)>,
    pub asks_debug: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Failure {
    Panic(Point),
    TooLong,
    TooDeep,
    TooWide,
    TooNested,
    TooFar,
}

impl Failure {
    /// How the name of its site begins. The compiler's notes show that, and where there is no bound
    /// to carry a message, it is all that the user gets.
    fn name(self) -> &'static str {
        match self {
            Self::Panic(_) => "a_panic",
            Self::TooLong => "too_many_steps",
            Self::TooDeep => "too_deep_a_recursion",
            Self::TooWide => "too_many_digits_for_the_recursion_limit",
            Self::TooNested => "too_deep_a_result",
            Self::TooFar => "too_many_calls",
        }
    }
}

/// The code that starts a function.
pub fn entry(id: usize) -> Value {
    Value::constant(format_ident!("__Function{id}"))
}

impl<'a> Shared<'a> {
    pub fn new(program: &'a Program, graphs: &'a [Option<Graph>], widths: Widths) -> Self {
        let (calls, costs) = (Calls::new(graphs), Costs::of(crate::compiler::solver()));
        let guards = Guards::new(&calls, widths, costs);
        Self {
            program,
            graphs,
            are_guarded: calls
                .ids()
                .map(|id| calls.leaves(id) || calls.any(id, |id, it| guards.any(id, it)))
                .collect(),
            calls,
            costs,
            guards,
            shapes: vec![Shape::default(); graphs.len()],
            sites: BTreeMap::new(),
            site_counts: BTreeMap::new(),
            colours: Vec::new(),
            asks_debug: false,
        }
    }

    pub fn graph(&self, id: usize) -> &'a Graph {
        self.graphs[id].as_ref().expect("a function that is called has a graph")
    }

    /// Whether the function counts its depth. Those that it calls and that do not call it are
    /// written.
    pub fn is_deep(&self, id: usize) -> bool {
        let is_tall = |callee: usize| {
            let Shape { is_deep, height, .. } = self.shapes[callee];
            callee != id
                && !self.calls.recurs(id, callee)
                && (is_deep || height > self.costs.tallest)
        };
        self.calls.nests(id) || self.calls.with_callees(id).into_iter().any(is_tall)
    }

    /// Whether its gate says how much room is left: for deep calls, or for wide numbers.
    pub fn carries_room(&self, id: usize) -> bool {
        self.is_deep(id) || self.are_guarded[id]
    }

    /// Whether a call may give a panic, the function's own or that of a limit.
    pub fn may_fail(&self, id: usize) -> bool {
        self.calls.can_fail(id) || self.are_guarded[id]
    }

    pub fn is_tail_called_by_another(&self, id: usize) -> bool {
        let mut others = self.calls.with_callees(id).into_iter().filter(|&other| other != id);
        others
            .any(|other| self.graphs[other].iter().flat_map(Graph::tail_callees).any(|it| it == id))
    }

    fn fuel(&self, id: usize) -> Ident {
        format_ident!("__Fuel{}", self.calls.leader(id))
    }

    /// The gate, with the turns that the function's loops take before a pause.
    pub fn fuelled(&self, id: usize, gate: Value) -> Value {
        Value::structure(self.fuel(id), vec![gate])
    }

    /// The gate with which a function is called by a caller that has this room.
    pub fn gate_within(&self, id: usize, room: Value) -> Value {
        if self.carries_room(id) { self.fuelled(id, room) } else { self.first_gate(id) }
    }

    /// The gate with which a function is called, unless it is handed its caller's room.
    pub fn first_gate(&self, id: usize) -> Value {
        let room = format_ident!("__Room{id}");
        let gate = if self.carries_room(id) { quote!(#room) } else { quote!(__::Start) };
        self.fuelled(id, Value::constant(gate))
    }

    fn site(&mut self, id: usize, failure: Failure, message: Message, span: Span) -> Ident {
        let function = spelling(&self.program.functions[id].signature.ident);
        let site = self.sites.entry((id, failure)).or_insert_with(|| {
            let name = format!("{}_in__{function}", failure.name());
            let count = self.site_counts.entry(name.clone()).and_modify(|it| *it += 1).or_insert(1);
            let name = if *count == 1 {
                format_ident!("{name}")
            } else {
                format_ident!("{name}__{count}")
            };
            (name, message, span)
        });
        site.0.clone()
    }

    /// The site of a check. A refusal of ours is no panic of theirs.
    pub fn panic(&mut self, id: usize, point: Point, message: &Message, span: Span) -> Ident {
        let (name, mut message) = (&self.program.functions[id].signature.ident, message.clone());
        if !message.0[0].0.starts_with("cannot promote") {
            message.0[0].0.insert_str(0, &format!("`{name}` panics: "));
        }
        self.site(id, Failure::Panic(point), message, span)
    }

    /// The site of a guard.
    pub fn too_wide(&mut self, id: usize) -> Ident {
        self.past_depth(id, Failure::TooWide, "has a number with too many digits")
    }

    /// The site of a result that is too deep.
    pub fn too_nested(&mut self, id: usize) -> Ident {
        self.past_depth(id, Failure::TooNested, "returns a value that is nested too deeply")
    }

    /// The site of a call from another promoted item that has no room left.
    pub fn too_far(&mut self, id: usize) -> Ident {
        self.past_depth(id, Failure::TooFar, "is called through too many others")
    }

    fn past_depth(&mut self, id: usize, failure: Failure, what: &str) -> Ident {
        let (name, limit) =
            (&self.program.functions[id].signature.ident, self.program.options.depth());
        let message = format!(
            "`{name}`, a promoted function, {what} for the recursion limit of {limit}: allow more \
             with `#![recursion_limit = \"{0}\"]` at the top of the crate, and \
             `#[promote(recursion_limit = {0})]`, to which a library adds `portable`",
            2 * limit
        );
        self.site(id, failure, message.as_str().into(), name.span())
    }

    /// The function's limit on steps, which is also the site of going past it.
    pub fn limit(&mut self, id: usize) -> Ident {
        let (name, steps) =
            (&self.program.functions[id].signature.ident, self.program.options.steps);
        let message = format!(
            "`{name}`, a promoted function, did not finish within {steps} steps: if it does end, \
             allow more with `#[promote(steps = …)]`"
        );
        self.site(id, Failure::TooLong, message.as_str().into(), name.span())
    }

    fn most_frames(&self) -> usize {
        let options = &self.program.options;
        (options.steps / STEPS_A_FRAME).max(options.recursion_limit)
    }

    /// The result of a call, once all that it put off has been done.
    pub fn completed(&mut self, id: usize, call: Value) -> Value {
        self.completed_within(id, call, None)
    }

    /// The same, where calls are to be resumed with the room that another gate says.
    pub fn completed_within(&mut self, id: usize, call: Value, gate: Option<Value>) -> Value {
        if !self.is_deep(id) {
            return call;
        }
        self.limit(id);
        let (name, most) = (&self.program.functions[id].signature.ident, self.most_frames());
        let message = format!(
            "`{name}`, a promoted function, recursed too deeply: the compiler holds {most} calls \
             at once, and resumes {} in all; if it does end, allow more with \
             `#[promote(steps = …)]`",
            most * RESUMPTIONS
        );
        let site =
            Value::constant(self.site(id, Failure::TooDeep, message.as_str().into(), name.span()));
        let site =
            gate.map_or(site.clone(), |gate| Value::structure(quote!(__::Lower), vec![site, gate]));
        Value::primitive(Primitive::Completed, vec![site, call])
    }

    /// The shape of the functions that share this one's steps, by calling each other in tail
    /// position.
    fn common_shape(&self, id: usize) -> Shape {
        let is_alike = |&other: &usize| self.calls.leader(other) == self.calls.leader(id);
        let group = (0..self.shapes.len()).filter(is_alike).map(|other| self.shapes[other]);
        group.fold(self.shapes[id], |all, one| Shape {
            turn: all.turn.max(one.turn),
            is_interrupted: all.is_interrupted || one.is_interrupted,
            wasteful: all.wasteful.max(one.wasteful),
            ..all
        })
    }

    /// The impl that a site of a limit has.
    fn limits(&self, id: usize, failure: Failure, site: &Ident) -> TokenStream {
        let shape = self.common_shape(id);
        let steps = self.costs.steps(shape, self.program.options.steps);
        match failure {
            Failure::Panic(_) | Failure::TooWide | Failure::TooNested | Failure::TooFar => {
                TokenStream::new()
            }
            Failure::TooLong => {
                let fuel = self.carries_room(id).then(|| (self.fuel(id), shape.is_deep));
                self.costs.limit(site, steps, fuel)
            }
            Failure::TooDeep => self.depth(site, &self.sites[&(id, Failure::TooLong)].0),
        }
    }

    /// What the stack of frames needs. Where steps are flat it takes those of loops too, and so has
    /// their limit.
    fn depth(&self, site: &Ident, too_long: &Ident) -> TokenStream {
        let (costs, state, frames) = (self.costs, Value::symbol(quote!(S)), self.most_frames());
        let [own, of_loops] = [(site, false), (too_long, true)]
            .map(|(site, is_deep)| costs.finish(state.clone(), site, is_deep));
        let (stack, frame) = if costs.is_flat { (of_loops, state) } else { (own, of_loops) };
        let limit = (!costs.is_flat).then(|| costs.limit(site, frames * (RESUMPTIONS + 1), None));
        let most = Value::natural(frames as u128);
        quote! {
            #limit
            impl __::Depth for #site {
                type Site = Self;
                type Most = #most;
                type Resumed = __Resumed;
                type Finish<S: __::Term> = #stack;
                type Frame<S: __::Term> = #frame;
            }
        }
    }

    /// The gates that the machines have named.
    fn gates(&self) -> TokenStream {
        let ids = || 0..self.shapes.len();
        let fuels = ids().filter(|&id| self.calls.leader(id) == id).map(|id| {
            let (name, turns) = (self.fuel(id), self.costs.turns(self.common_shape(id)));
            let gate = (1..turns).fold(quote!(G), |gate, _| quote!(__::More<#gate>));
            quote!(type #name<G> = #gate;)
        });
        fuels.chain([self.rooms()]).collect()
    }

    /// The room with which each function starts, and what its deep calls must leave of it.
    fn rooms(&self) -> TokenStream {
        let (options, ids) = (&self.program.options, 0..self.shapes.len());
        let deep = Vec::from_iter(ids.clone().filter(|&id| self.shapes[id].is_deep));
        let tallest = deep.iter().map(|&id| self.shapes[id].height).max().unwrap_or(0);
        let room = |height: usize| options.room_for_calls().saturating_sub(height);
        let resumed = room(tallest + self.costs.stack);
        let each = ids.filter(|&id| self.carries_room(id)).map(|id| {
            let height = if deep.contains(&id) { tallest } else { self.shapes[id].height };
            let (name, gate) = (format_ident!("__Room{id}"), room::open([room(height), resumed]));
            quote!(type #name = #gate;)
        });
        // To put off a call is to lose the compiler's memory of its callers. A recursion that
        // branches can need that more than it needs room for wide numbers.
        let needs_room = |id| {
            self.calls.leaves(id)
                || self.calls.uses(id, |it| matches!(it, Primitive::Rank | Primitive::Inserted))
        };
        let needs_memory = !self.costs.is_flat
            && deep.iter().any(|&id| self.calls.branches(id))
            && !deep.iter().any(|&id| needs_room(id));
        let is_laborious =
            |&id: &usize| needs_room(id) || self.calls.uses(id, Primitive::is_laborious);
        let reserve = self.costs.reserve(!needs_memory && deep.iter().any(is_laborious));
        let spare = options.depth() - options.room_for_calls();
        let [reserve, spare] = [reserve, spare].map(|levels| Value::natural(levels as u128));
        let (resumed, tallest) = (room::open([resumed; 2]), Value::natural(tallest as u128));
        quote!(#(#each)* type __Reserve = #reserve; type __Spare = #spare; type __Resumed = #resumed; type __Tallest = #tallest;)
    }

    pub fn colour(&mut self, palette: &Palette, name: &Ident) -> Value {
        let colour = (palette.clone(), name.clone());
        let k = self.colours.iter().position(|seen| *seen == colour).unwrap_or(self.colours.len());
        self.colours.extend((k == self.colours.len()).then_some(colour));
        Value::constant(format_ident!("__Colour{k}"))
    }

    /// The items that the machines have named.
    pub fn constants(&self) -> TokenStream {
        let sites = self.sites.iter().flat_map(|(&(id, failure), (name, message, span))| {
            [site(name, message, *span), self.limits(id, failure, name)]
        });
        let colours = self.colours.iter().enumerate().map(|(k, (of, name))| colour(k, of, name));
        let mut palettes =
            Vec::from_iter(self.graphs.iter().flatten().flat_map(|graph| &graph.palettes));
        palettes.sort_by_cached_key(|found| format!("{:?}", found.0));
        palettes.dedup_by_key(|found| &found.0);
        let is_used =
            |palette| self.graphs.iter().flatten().any(|graph| graph.colours.contains(palette));
        let palettes = palettes
            .into_iter()
            .map(|(palette, span)| understood(palette, *span, is_used(palette)));
        let debug = self.asks_debug.then(|| {
            quote! {
                #[cfg(debug_assertions)] type __IsDebug = __::True;
                #[cfg(not(debug_assertions))] type __IsDebug = __::False;
            }
        });
        palettes.chain(sites).chain(colours).chain(debug).chain([self.gates()]).collect()
    }
}

pub fn path(palette: &Palette) -> TokenStream {
    match palette {
        Palette::Classic => quote!(__::standard::Classic),
        Palette::Named(path) => path.to_token_stream(),
    }
}

/// A type that the macro cannot see has been taken for a palette, or else is only carried, and the
/// compiler is asked.
fn understood(palette: &Palette, span: Span, is_used: bool) -> TokenStream {
    let palette = path(palette).into_iter().map(|mut token| {
        token.set_span(token.span().located_at(span));
        token
    });
    let rule = if is_used { quote!(understood) } else { quote!(carried) };
    quote!(const _: () = __::#rule::<#(#palette)*>();)
}

/// A private palette may stand in a bound, though not in an associated type.
fn colour(k: usize, palette: &Palette, name: &Ident) -> TokenStream {
    let (shade, colour, palette) =
        (format_ident!("__Shade{k}"), format_ident!("__Colour{k}"), path(palette));
    quote! {
        pub struct #shade;
        type #colour = <#shade as __::Thunk>::Value;
        impl<__C: __::Term> __::Thunk for #shade
        where
            #palette: __::Shade<{ #palette::#name as __::standard::usize }, Colour = __C>,
        {
            type Value = __C;
        }
    }
}
