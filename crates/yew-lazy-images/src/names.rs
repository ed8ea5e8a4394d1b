//! From a photo's path to the names of its constant and its files.

use deunicode::deunicode_with_tofu;
use unicode_normalization::UnicodeNormalization;

/// Leaves room for the hash and the width within the 255 bytes that file systems allow.
const MAX_SLUG_BYTES: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Names {
    /// For the look-up: `birds/Héron gris.JPG`.
    pub path: String,
    /// `BIRDS_HERON_GRIS`.
    pub constant: String,
    /// `birds-heron-gris`.
    pub slug: String,
}

impl Names {
    /// `path` has forward slashes. `None` if it has no letter or digit.
    pub(crate) fn of(path: &str) -> Option<Self> {
        let path = composed(path);
        let ascii = deunicode_with_tofu(path.rsplit_once('.').map_or(&*path, |(stem, _)| stem), " ");
        let words: Vec<&str> = ascii.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty()).collect();
        let underscore = if words.first()?.starts_with(|c: char| c.is_ascii_digit()) { "_" } else { "" };
        let mut slug = words.join("-").to_ascii_lowercase();
        slug.truncate(MAX_SLUG_BYTES);
        Some(Self { constant: underscore.to_owned() + &words.join("_").to_ascii_uppercase(), slug, path })
    }
}

/// Accents as people type them. macOS may store a letter and its accent apart.
pub(crate) fn composed(path: &str) -> String {
    path.nfc().collect()
}
