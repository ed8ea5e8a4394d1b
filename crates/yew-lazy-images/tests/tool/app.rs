//! A scratch app in which the command runs.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, SystemTime};

use image::RgbaImage;
use tempfile::TempDir;

use crate::pictures::{card, decode, png};

pub const TOOL: &str = env!("CARGO_BIN_EXE_yew-lazy-images");
pub const OUT: &str = "dist/images";
pub const CACHE: &str = "target/yew-lazy-images";
pub const MODULE: &str = "src/images.rs";
pub const DAY: Duration = Duration::from_secs(24 * 60 * 60);

pub struct App(TempDir);

impl App {
    /// With an empty folder `photos`.
    pub fn new() -> Self {
        let app = Self(TempDir::new().unwrap());
        fs::create_dir(app.path("photos")).unwrap();
        app
    }

    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let app = Self::new();
        app.add(name, content);
        app
    }

    /// With the card as `heron.png`.
    pub fn with_heron() -> Self {
        Self::with("heron.png", png(card()))
    }

    pub fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn add(&self, photo: &str, content: impl AsRef<[u8]>) {
        self.write(&format!("photos/{photo}"), content);
    }

    pub fn text(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    /// In the app's folder, without the variables that the tool reads.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path());
        for variable in ["TRUNK_STAGING_DIR", "TRUNK_PUBLIC_URL", "CARGO_TARGET_DIR"] {
            command.env_remove(variable);
        }
        command
    }

    /// `yew-lazy-images photos FLAGS`.
    pub fn run(&self, flags: &[&str]) -> Outcome {
        Outcome::of(self.command(TOOL).arg("photos").args(flags))
    }

    /// The same, where it must succeed.
    #[track_caller]
    pub fn make(&self, flags: &[&str]) -> Outcome {
        self.run(flags).exited(0)
    }

    /// By name.
    pub fn files_in(&self, folder: &str) -> BTreeMap<String, Vec<u8>> {
        let entries = fs::read_dir(self.path(folder)).unwrap().map(Result::unwrap);
        entries.map(|it| (it.file_name().into_string().unwrap(), fs::read(it.path()).unwrap())).collect()
    }

    /// The names in the output folder without their hashes, in order.
    pub fn made(&self) -> Vec<String> {
        let mut names: Vec<String> = self.files_in(OUT).keys().map(|name| without_hash(name)).collect();
        names.sort();
        names
    }

    /// The whole name of the output file that [`Self::made`] calls `short`.
    #[track_caller]
    pub fn name(&self, short: &str) -> String {
        let name = self.files_in(OUT).into_keys().find(|name| without_hash(name) == short);
        name.unwrap_or_else(|| panic!("{short} is not among {:?}", self.made()))
    }

    #[track_caller]
    pub fn file(&self, short: &str) -> Vec<u8> {
        fs::read(self.path(OUT).join(self.name(short))).unwrap()
    }

    #[track_caller]
    pub fn pixels(&self, short: &str) -> RgbaImage {
        decode(&self.file(short))
    }
}

fn without_hash(name: &str) -> String {
    let Some((stem, extension)) = name.rsplit_once('.') else { return name.into() };
    let is_hash = |word: &str| word.len() == 10 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
    format!("{}.{extension}", stem.split('-').filter(|word| !is_hash(word)).collect::<Vec<_>>().join("-"))
}

/// Makes a file look as if it was last written `age` ago.
pub fn backdate(file: &Path, age: Duration) {
    File::options().write(true).open(file).unwrap().set_modified(SystemTime::now() - age).unwrap();
}

pub struct Outcome {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    /// Its standard error, with forward slashes.
    pub log: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let log = String::from_utf8_lossy(&output.stderr).replace(std::path::MAIN_SEPARATOR, "/");
        Self { code: output.status.code(), log }
    }

    #[track_caller]
    pub fn exited(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}", self.log);
        self
    }

    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(self.log.contains(words), "{words:?} is not in:\n{}", self.log);
        self
    }
}

#[track_caller]
pub fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}
