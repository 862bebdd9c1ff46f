//! Usage: `eyrie-bindgen NAME.wasm FOLDER`
//!
//! Writes `NAME.js` and `NAME_bg.wasm` into the folder, as `wasm-bindgen --target web` does.

use std::error::Error;
use std::path::PathBuf;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let [program, folder] = arguments.as_slice() else {
        return Err("usage: eyrie-bindgen NAME.wasm FOLDER".into());
    };
    // Names are removed here, since Cargo's `strip` would also take the list of wasm features.
    Bindgen::new()
        .input_path(program)
        .web(true)?
        .demangle(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
