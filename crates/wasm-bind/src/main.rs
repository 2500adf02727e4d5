//! Turns cargo's `<name>.wasm` into the `<name>_bg.wasm` and `<name>.js` that a page loads.
//! With `--split`, it first cuts the lazy parts out into modules of their own.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wasm_bindgen_cli_support::Bindgen;
use wasm_split_cli_support::{Options, transform};

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> Outcome {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match &arguments[..] {
        [module, out] => bind(module.as_ref(), out.as_ref(), false),
        [module, out, flag] if flag == "--split" => split(module.as_ref(), out.as_ref()),
        _ => Err("Usage: wasm-bind <module.wasm> <output folder> [--split]".into()),
    }
}

fn split(module: &Path, out: &Path) -> Outcome {
    let name = module.file_stem().ok_or("The module has no name")?.display();
    let (first_load, script) = (out.join(format!("{name}.wasm")), format!("./{name}.js"));
    let wasm = fs::read(module)?;
    let mut options = Options::new(&wasm);
    options.output_dir = out;
    options.main_out_path = &first_load;
    options.main_module = &script;
    transform(options)?;
    bind(&first_load, out, true)?;
    Ok(fs::remove_file(first_load)?)
}

/// The lazy parts import from a split module, so that keeps its exports and their names.
fn bind(module: &Path, out: &Path, is_split: bool) -> Outcome {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).web(true)?.omit_default_module_path(false);
    Ok(bindgen.demangle(!is_split).keep_lld_exports(is_split).generate(out)?)
}
