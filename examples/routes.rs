//! Routes that the compiler checks. A handler must take as many values as its route has
//! parameters, and a route that is not well formed does not compile.

use tyalg::promoted::value;
use tyalg::text;
use tyalg::types::prelude::*;
use tyalg_promote::promote;

#[promote]
mod route {
    /// The names of a route's parameters: `/users/{id}` has the one name `id`.
    pub fn parameters(route: &str) -> Vec<String> {
        let segments = route.strip_prefix('/').expect("a route starts with a slash");
        let mut names = Vec::new();
        for segment in segments.split('/') {
            if let Some(rest) = segment.strip_prefix('{') {
                let name =
                    rest.strip_suffix('}').expect("a parameter ends with a brace").to_string();
                assert!(!names.contains(&name), "two parameters have one name");
                names.push(name);
            }
        }
        names
    }

    /// How many there are.
    pub fn arity(route: &str) -> usize {
        parameters(route).len()
    }
}
use route::{Arity, CanArity, CanParameters, Parameters, ParametersFn};

/// The query that a route gives to these values, of which there must be the right number.
fn bind<Route, const COUNT: usize>(values: [u32; COUNT]) -> Vec<(String, u32)>
where
    Route: CanParameters + CanArity,
    tyalg::types::Const<COUNT>: tyalg::types::bounds::HasNumeral<Numeral = Arity<Route>>,
{
    value::<ParametersFn, Route>().into_iter().zip(values).collect()
}

type Post = text!("/users/{user}/posts/{post}");

assert_type_eq!(Parameters<Post>, list![text!("user"), text!("post")]);

fn main() {
    // With `[7]`, or with a brace missing from the route, this does not compile.
    println!("{} takes {:?}", show::<Post>(), bind::<Post, 2>([7, 12]));
}
