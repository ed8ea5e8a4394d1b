//! What has been made of one photo.

use serde::{Deserialize, Serialize};

/// All that is known of a picture but its files' bytes. Nothing in it depends on the photo's name or place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Picture {
    /// Of the widest file.
    pub width: u32,
    pub height: u32,
    /// Rising. Empty for a file that passes through.
    pub widths: Vec<u32>,
    /// The best first. Every browser decodes the last.
    pub extensions: Vec<String>,
    /// A tiny copy, as a `data:` URL.
    pub preview: Option<String>,
    /// What counts against the pixel limit.
    pub decoded_pixels: u64,
}

impl Picture {
    /// The names of the files, format by format. `ImageAsset` in yew-lazy forms them in the same way.
    pub(crate) fn file_names(&self, stem: &str) -> Vec<String> {
        let names = |extension: &String| match &self.widths[..] {
            [] => vec![format!("{stem}.{extension}")],
            widths => widths.iter().map(|width| format!("{stem}-{width}.{extension}")).collect(),
        };
        self.extensions.iter().flat_map(names).collect()
    }
}

pub(crate) struct Made {
    pub picture: Picture,
    /// In the order of [`Picture::file_names`].
    pub files: Vec<Vec<u8>>,
}
