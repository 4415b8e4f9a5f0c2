//! Finds out which trait solver this compiler has when no flag chooses one, by trying `probe.rs`.

use std::env::var_os;
use std::process::Command;

fn main() {
    let [compiler, folder] = ["RUSTC", "OUT_DIR"].map(|name| var_os(name).expect("cargo sets it"));
    let outcome = Command::new(compiler)
        .args(["probe.rs", "--edition=2024", "--crate-type=lib", "--emit=metadata", "--out-dir"])
        .arg(folder)
        .output()
        .expect("cargo has just run this compiler");
    println!("cargo::rerun-if-changed=probe.rs");
    println!("cargo::rustc-check-cfg=cfg(todays_solver)");
    if outcome.status.success() {
        println!("cargo::rustc-cfg=todays_solver");
    }
}
