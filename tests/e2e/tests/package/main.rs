//! The README's first example, as a new app outside the checkout.

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::{env, fs};

use e2e::{Page, json, root, serve};

/// A folder outside the checkout, removed on drop.
struct Scratch(PathBuf);

impl Scratch {
    fn new(name: &str) -> Self {
        let folder = env::temp_dir().join(format!("yew-lazy-{name}-{}", process::id()));
        fs::create_dir_all(folder.join("app/src")).unwrap();
        Self(folder)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).ok();
    }
}

fn target() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR").map_or_else(|| root().join("target"), PathBuf::from)
}

/// Builds into the checkout's target folder, to reuse what is compiled there.
fn run(folder: &Path, program: &str, arguments: &[&str]) {
    let mut command = Command::new(program);
    command
        .args(arguments)
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", target());
    let output = command.output().expect(program);
    assert!(
        output.status.success(),
        "{command:?}\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

fn readme_example() -> String {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let (_, rest) = readme.split_once("```rust\n").unwrap();
    rest.split_once("```").unwrap().0.to_owned()
}

/// Builds the example with yew-lazy from `source`, and sees it load a picture only once that is near.
fn loads_lazily(scratch: &Scratch, name: &str, source: &str) {
    let app = scratch.0.join("app");
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n\n[dependencies]\n\
         yew = {{ version = \"0.23\", features = [\"csr\"] }}\nyew-lazy = {{ {source} }}\n\n\
         [profile.dev]\ndebug = false\n\n[workspace]\n"
    );
    fs::write(app.join("Cargo.toml"), manifest).unwrap();
    // For the version of wasm-bindgen that is installed.
    fs::copy(root().join("Cargo.lock"), app.join("Cargo.lock")).unwrap();
    fs::write(app.join("src/main.rs"), readme_example()).unwrap();
    let html = "<!doctype html><html><head></head><body style='padding-top: 9000px'></body></html>";
    fs::write(app.join("index.html"), html).unwrap();
    run(&app, "trunk", &["build", "--skip-version-check"]);
    fs::copy(
        root().join("app/assets/pictures/landscape/0-400.jpg"),
        app.join("dist/heron.jpg"),
    )
    .unwrap();

    let page = Page::open(serve(app.join("dist"), "/"), "/");
    page.wait_for("$('img[data-lazy=idle]')");
    page.frames(5);
    assert_eq!(page.log().count("/heron.jpg"), 0);
    page.scroll_into_view("img");
    page.wait_for("$('img[data-lazy=loaded]')?.naturalWidth === 400");
    page.wait_text("p", "In view");
    assert_eq!(page.log().count("/heron.jpg"), 1);
    page.assert_no_console_errors();
}

#[test]
fn the_package_verifies_is_small_and_works_in_a_new_app() {
    let scratch = Scratch::new("package");
    run(
        &root(),
        "cargo",
        &[
            "package",
            "--package",
            "yew-lazy",
            "--locked",
            "--allow-dirty",
        ],
    );
    let name = concat!("yew-lazy-", env!("CARGO_PKG_VERSION"));
    let archive = target().join(format!("package/{name}.crate"));
    assert!(fs::metadata(&archive).unwrap().len() < 250_000);
    run(&scratch.0, "tar", &["-xzf", archive.to_str().unwrap()]);
    let unpacked = scratch.0.join(name);
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        assert_eq!(
            fs::read(unpacked.join(file)).unwrap(),
            fs::read(root().join(file)).unwrap()
        );
    }
    loads_lazily(
        &scratch,
        "from-package",
        &format!("path = {}", json!(unpacked)),
    );
}

/// This takes the last commit, not the working tree.
#[test]
fn the_git_repository_works_in_a_new_app() {
    let url = url::Url::from_directory_path(root()).unwrap();
    loads_lazily(
        &Scratch::new("git"),
        "from-git",
        &format!("git = {}", json!(url.as_str())),
    );
}
