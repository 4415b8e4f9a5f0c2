//! The crate leaves a user's link alone: it exports no symbol, and needs none from `std`.
//! These read ELF files with `nm`, and link with `cc`.
#![cfg(target_os = "linux")]

mod support;

use std::fs;
use std::process::Command;

/// Names that a C library might have too.
const EXPORTS: &str = r#"
tyalg::modulus!(P = prime 1_000_000_007);

#[unsafe(no_mangle)]
pub extern "C" fn is_prime(n: u64) -> bool {
    tyalg::values::Integer::from(n).is_prime() == Ok(true)
}

#[unsafe(no_mangle)]
pub extern "C" fn factorize(n: u64) -> usize {
    tyalg::values::partition::prime_factors(n).map_or(0, |primes| primes.len())
}
"#;

const BARE_RUNTIME: &str = r#"
use core::alloc::{GlobalAlloc, Layout};

unsafe extern "C" {
    fn malloc(size: usize) -> *mut u8;
    fn free(pointer: *mut u8);
    fn abort() -> !;
}

struct Heap;
unsafe impl GlobalAlloc for Heap {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 { unsafe { malloc(layout.size()) } }
    unsafe fn dealloc(&self, pointer: *mut u8, _: Layout) { unsafe { free(pointer) } }
}

#[global_allocator]
static HEAP: Heap = Heap;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! { unsafe { abort() } }

// The prebuilt `core` was compiled to unwind.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
"#;

fn build(kind: &str, source: &str) {
    let manifest = format!(
        "[lib]\ncrate-type = [{kind:?}]\n[dependencies]\ntyalg = {{ path = {:?}, default-features = {} }}",
        support::root(),
        kind == "cdylib"
    );
    support::cargo("build", kind, &manifest, "lib.rs", source)
        .unwrap_or_else(|log| panic!("{log}"));
}

#[test]
fn a_cdylib_exports_only_its_own_symbols() {
    build("cdylib", EXPORTS);
    let listing = Command::new("nm")
        .args(["--dynamic", "--defined-only", "--format=just-symbols"])
        .arg(support::target().join("debug/libuser_cdylib.so"))
        .output()
        .unwrap();
    assert_eq!(String::from_utf8_lossy(&listing.stdout), "factorize\nis_prime\n");
}

#[test]
fn a_static_library_without_std_links_and_runs() {
    build("staticlib", &format!("#![no_std]{BARE_RUNTIME}{EXPORTS}"));
    let folder = support::target().join("debug");
    let main = "unsigned long factorize(unsigned long); int main(void) { return factorize(360); }";
    fs::write(folder.join("main.c"), main).unwrap();
    let linker = Command::new("cc")
        .args(["main.c", "libuser_staticlib.a", "-o", "bare"])
        .current_dir(&folder)
        .status();
    assert!(linker.unwrap().success());
    assert_eq!(Command::new(folder.join("bare")).status().unwrap().code(), Some(6));
}
