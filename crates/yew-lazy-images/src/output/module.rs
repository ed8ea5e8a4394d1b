//! The Rust module. Users' text enters it only through `{:?}`, which writes a string literal.

use super::{Listed, MARK};
use crate::picture::Picture;

/// rustfmt is kept off the lines whose layout depends on the photos: the next run would undo its work.
pub(crate) fn text(folder_url: &str, pictures: &[Listed]) -> String {
    let constants: String = pictures.iter().map(constant).collect();
    let row = |it: &Listed| format!("        ({:?}, {}),\n", it.names.path, it.names.constant);
    let rows: String = pictures.iter().map(row).collect();
    format!(
        "// {MARK}, format 1. Each run writes it again.

//! The pictures, for the `image` prop of `LazyImg`.

#![allow(dead_code)]

use yew_lazy::ImageAsset;

#[rustfmt::skip]
const fn folder() -> &'static str {{ {folder_url:?} }}
{constants}
/// Every picture, with its path in the folder of photos, in the order of the paths.
#[rustfmt::skip]
pub fn all() -> &'static [(&'static str, &'static ImageAsset)] {{
    &[
{rows}    ]
}}

/// The picture at this path in the folder of photos, such as `birds/heron.jpg`.
#[rustfmt::skip]
pub fn get(path: &str) -> Option<&'static ImageAsset> {{
    all().iter().find(|entry| entry.0 == path).map(|entry| entry.1)
}}
"
    )
}

fn constant(Listed { names, stem, picture, preload_sizes }: &Listed) -> String {
    let Picture { width, height, widths, extensions, preview, .. } = picture;
    let preview = preview.iter().map(|url| format!("\n    .with_preview({url:?})"));
    let preload = preload_sizes.iter().map(|sizes| format!("\n    .preloaded({sizes:?})"));
    let more: String = preview.chain(preload).collect();
    let (path, constant) = (names.path.replace('`', "'"), &names.constant);
    format!(
        "
/// `{path:?}`, {width} by {height} pixels.
#[rustfmt::skip]
pub const {constant}: &ImageAsset = &ImageAsset::new(folder(), {stem:?}, {width}, {height})
    .with_files(&{widths:?}, &{extensions:?}){more};
"
    )
}
