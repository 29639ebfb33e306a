//! Has the linker record what each function and constant of the page's module refers to.
//! `scripts/lib/wasm/owners.js` reads that.

fn main() {
    println!("cargo::rerun-if-changed=src/web/build.rs");
    let is = |variable, value| std::env::var(variable).is_ok_and(|own| own == value);
    if is("TARGET", "wasm32-unknown-unknown") && is("PROFILE", "release") {
        println!("cargo::rustc-link-arg-bin=protomdp-wasm=--emit-relocs");
    }
}
