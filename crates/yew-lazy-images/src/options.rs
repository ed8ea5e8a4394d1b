use std::env;
use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::error::Error;
use crate::make::{MAX_WEBP_SIDE, Recipe};

/// What would end a URL in a `srcset`, or is not allowed in one.
const UNSAFE_IN_URL: &AsciiSet = &CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b',');
/// What a folder's name may not hold as part of a URL.
const UNSAFE_IN_SEGMENT: &AsciiSet = &UNSAFE_IN_URL.add(b'%').add(b'#').add(b'?').add(b'\\').add(b':');

/// What to read, what to make of it, and where to put that. Relative paths start at the working directory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The folder of photos, with its subfolders.
    pub photos: PathBuf,
    /// Where the pictures go. Default: `images` in Trunk's staging folder, or else `dist/images`.
    pub out: PathBuf,
    /// The URL at which `out` is served. Default: Trunk's public URL, or else `/`, and then the name of `out`.
    pub url: Option<String>,
    /// The Rust module to write. Default: `src/images.rs`.
    pub module: PathBuf,
    /// Where finished work is kept. Default: `yew-lazy-images` in `CARGO_TARGET_DIR`, or else in `target`.
    pub cache: PathBuf,
    /// The widths to make, in pixels. Default: 160, 320, 640, 960, 1280, 1920 and 2560.
    pub widths: Vec<u32>,
    /// From 1 to 100. Default: 80.
    pub quality: u8,
    /// Whether AVIF is made too. It needs the Cargo feature `avif`.
    pub avif: bool,
    /// A photo of more millions of pixels is refused. Default: 128.
    pub max_megapixels: u32,
    /// Photos, by their path in the folder, for which preload links are written beside the module.
    pub preload: Vec<String>,
    /// How wide those photos are shown, as the `sizes` of HTML. Default: as wide as the viewport.
    pub preload_sizes: String,
}

impl Options {
    /// The defaults for `photos`. Some come from the variables that Trunk gives a hook.
    pub fn new(photos: impl Into<PathBuf>) -> Self {
        let folder = |variable: &str, otherwise: &str| -> PathBuf {
            env::var_os(variable).filter(|path| !path.is_empty()).map_or(otherwise.into(), PathBuf::from)
        };
        Self {
            photos: photos.into(),
            out: folder("TRUNK_STAGING_DIR", "dist").join("images"),
            url: None,
            module: "src/images.rs".into(),
            cache: folder("CARGO_TARGET_DIR", "target").join("yew-lazy-images"),
            widths: vec![160, 320, 640, 960, 1280, 1920, 2560],
            quality: 80,
            avif: false,
            max_megapixels: 128,
            preload: Vec::new(),
            preload_sizes: "100vw".into(),
        }
    }

    pub(crate) fn recipe(&self) -> Result<Recipe, Error> {
        let mut widths = self.widths.clone();
        widths.sort_unstable();
        widths.dedup();
        let problem = if widths.is_empty() {
            "there are no widths; give some, such as 400,800,1200".into()
        } else if let Some(width) = widths.iter().find(|width| !(1..=MAX_WEBP_SIDE).contains(width)) {
            format!("the width {width} is not from 1 to {MAX_WEBP_SIDE}")
        } else if !(1..=100).contains(&self.quality) {
            format!("the quality {} is not from 1 to 100", self.quality)
        } else if self.avif && !cfg!(feature = "avif") {
            "this build has no AVIF encoder; install it again with `--features avif`".into()
        } else {
            return Ok(Recipe { widths, quality: self.quality, avif: self.avif });
        };
        Err(Error::option(problem))
    }

    /// The URL of `out`, which must exist. It ends in a slash.
    pub(crate) fn folder_url(&self) -> String {
        let as_folder = |url: &str| match url.trim() {
            "" => "./".to_owned(),
            url => format!("{}/", utf8_percent_encode(url.trim_end_matches('/'), UNSAFE_IN_URL)),
        };
        if let Some(url) = &self.url {
            return as_folder(url);
        }
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let (out, staging) = (real(&self.out), env::var_os("TRUNK_STAGING_DIR").map(|it| real(it.as_ref())));
        // Trunk's `copy-dir` puts any other folder at the top of the site.
        let in_site = staging.and_then(|staging| out.strip_prefix(staging).ok()).or(out.file_name().map(Path::new));
        let mut url = as_folder(&env::var("TRUNK_PUBLIC_URL").unwrap_or_else(|_| "/".into()));
        for segment in in_site.into_iter().flatten() {
            url.extend(utf8_percent_encode(&segment.to_string_lossy(), UNSAFE_IN_SEGMENT));
            url.push('/');
        }
        url
    }
}
