//! Balancing a chemical equation in whole numbers, by the compiler and at run time.

use tyalg::prelude::*;

const SPECIES: [&str; 4] = ["C3H8", "O2", "CO2", "H2O"];

/// A row for each element and a column for each species. Products count as negative.
type Atoms = mat![
    [3, 0, -1, 0],  // carbon
    [8, 0, 0, -2],  // hydrogen
    [0, 2, -2, -1], // oxygen
];

/// The least whole numbers of molecules that leave no atom over.
type Amounts = Nth<KernelInRing<Atoms>, nat!(0)>;

fn equation(amounts: &[Integer]) -> String {
    let terms: Vec<String> =
        amounts.iter().zip(SPECIES).map(|(n, species)| format!("{n} {species}")).collect();
    format!("{} → {}", terms[..2].join(" + "), terms[2..].join(" + "))
}

fn main() {
    let at_run_time = &Atoms::reify().kernel_in_ring()[0];
    println!("in types:  {}", equation(&Amounts::reify()));
    println!("in values: {}", equation(at_run_time));
    assert_eq!(&Amounts::reify(), at_run_time);
}
