//! The links with which a page fetches its hero while the wasm downloads.

use super::{Listed, MARK};
use crate::error::Error;
use crate::names::composed;
use crate::options::Options;

/// Marks the pictures that `options` names, and gives an error for each name that is no picture.
pub(crate) fn mark(options: &Options, pictures: &mut [Listed]) -> Vec<Error> {
    let tidy = |path: &str| composed(path.replace('\\', "/").trim_start_matches("./").trim_end_matches('/'));
    let folder = tidy(&options.photos.to_string_lossy()) + "/";
    let mut errors = Vec::new();
    for given in &options.preload {
        let path = tidy(given);
        // A shell completes the path with the folder in front.
        let mut readings = [Some(&*path), path.strip_prefix(&folder)].into_iter().flatten();
        let place = readings.find_map(|path| pictures.iter().position(|it| it.names.path == path));
        match place.and_then(|place| pictures.get_mut(place)) {
            Some(picture) => picture.preload_sizes = Some(options.preload_sizes.clone()),
            None => errors.push(Error::at(&options.photos, format!("has no usable photo {given:?} to preload"))),
        }
    }
    errors
}

pub(crate) fn html(folder_url: &str, pictures: &[Listed]) -> String {
    let links: String = pictures.iter().filter_map(|picture| link(folder_url, picture)).collect();
    format!("<!-- {MARK}, format 1. Each run writes it again. -->\n{links}")
}

/// Only for the best format. A browser that lacks it preloads nothing, where one that knew two would fetch both.
fn link(folder_url: &str, Listed { stem, picture, preload_sizes, .. }: &Listed) -> Option<String> {
    let (sizes, names) = (preload_sizes.as_ref()?, picture.file_names(stem));
    let files = match &picture.widths[..] {
        [] => format!(r#"href="{}{}""#, escape(folder_url), names.first()?),
        widths => {
            let entries = names.iter().zip(widths).map(|(name, width)| format!("{folder_url}{name} {width}w"));
            let srcset = escape(&entries.collect::<Vec<_>>().join(", "));
            format!(r#"imagesrcset="{srcset}" imagesizes="{}""#, escape(sizes))
        }
    };
    let kind = match &picture.extensions[..] {
        [best, _, ..] => format!(r#" type="image/{best}""#),
        _ => String::new(),
    };
    Some(format!("<link rel=\"preload\" as=\"image\" fetchpriority=\"high\"{kind} {files}>\n"))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
}
