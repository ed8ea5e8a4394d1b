//! Every recipe compiles in a fresh crate outside the workspace, with only the dependencies on its page.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;
use std::{env, fs, process};

use e2e::root;

#[test]
fn every_recipe_compiles_when_pasted() {
    let groups = catalog::read(&root().join("app")).expect("well-formed recipes");
    // Recipes with the same dependency lines share a crate.
    let mut crates = BTreeMap::<_, Vec<_>>::new();
    for recipe in groups.into_iter().flat_map(|group| group.recipes) {
        let dependencies = catalog::App::of(&recipe).dependencies;
        let files = crates.entry(dependencies).or_default();
        files.push((format!("src/{}.rs", recipe.module), recipe.source));
        files.extend(recipe.files);
    }
    let example = fs::read_to_string(root().join("app/first_example.rs")).unwrap();
    let files = crates.entry(catalog::dependencies(&example)).or_default();
    files.push(("src/first_example.rs".into(), example));

    cargo(&["fetch", "--locked"], &root()).unwrap();
    let folder = env::temp_dir().join(format!("yew-lazy-paste-{}", process::id()));
    let mut failures = Vec::new();
    for (dependencies, files) in &crates {
        write_crate(&folder, dependencies, files);
        let check = ["check", "--offline", "--target", "wasm32-unknown-unknown"];
        failures.extend(
            cargo(&check, &folder)
                .err()
                .map(|log| format!("{dependencies}{log}")),
        );
        fs::remove_dir_all(&folder).unwrap();
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn write_crate(folder: &Path, dependencies: &str, files: &[(String, String)]) {
    fs::create_dir_all(folder.join("src")).unwrap();
    // Named after its first recipe, so that Cargo never takes one crate's result for another's.
    let name = module(&files[0].0).expect("a recipe");
    let checkout = root().to_string_lossy().replace('\\', "/");
    let manifest = format!(
        "[package]\nname = \"pasted_{name}\"\nedition = \"2024\"\n\n[dependencies]\n{}\n\
         [profile.dev]\ndebug = false\n\n[workspace]\n",
        dependencies.replace(catalog::CHECKOUT, &checkout)
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();

    let mut index = String::from("#![deny(warnings)]\n");
    for (path, text) in files {
        fs::write(folder.join(path), text).unwrap();
        index.extend(module(path).map(|name| format!("pub mod {name};\n")));
    }
    // In the user's crate, the hook that the recipe names writes this.
    if files
        .iter()
        .any(|(_, source)| source.contains("crate::images"))
    {
        fs::copy(
            root().join("app/src/images.rs"),
            folder.join("src/images.rs"),
        )
        .unwrap();
        index += "mod images;\n";
    }
    fs::write(folder.join("src/lib.rs"), index).unwrap();
}

fn module(path: &str) -> Option<&str> {
    path.strip_prefix("src/")?.strip_suffix(".rs")
}

/// Runs from the repository, for its toolchain, and builds into its target folder, to reuse its macros.
fn cargo(arguments: &[&str], package: &Path) -> Result<(), String> {
    let target = env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| root().join("target").into());
    let output = Command::new(env!("CARGO"))
        .args(arguments)
        .args(["--quiet", "--manifest-path"])
        .arg(package.join("Cargo.toml"))
        .env("CARGO_TARGET_DIR", target)
        .current_dir(root())
        .output()
        .expect("cargo");
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}
