//! Finds the photos in a folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::error::Error;
use crate::names::Names;

const READ: &[&str] = &["jpg", "jpeg", "jpe", "jfif", "png", "apng", "webp", "gif", "svg"];
/// Pictures that would be missed if they were passed over in silence, as notes and sidecar files are.
const UNSUPPORTED: &[&str] = &[
    "heic", "heif", "avif", "jxl", "jp2", "tif", "tiff", "bmp", "ico", "svgz", "psd", "dng", "cr2", "cr3", "nef",
    "arw", "raf", "orf", "rw2",
];

pub(crate) struct Photo {
    pub file: PathBuf,
    pub names: Names,
    pub bytes: u64,
}

/// The photos under `folder`, but not those under any of `skipped`, and an error for each that cannot be used.
pub(crate) fn scan(folder: &Path, skipped: &[PathBuf]) -> (Vec<Photo>, Vec<Error>) {
    let is_wanted = |entry: &DirEntry| {
        let is_ours = entry.file_type().is_dir() && entry.path().canonicalize().is_ok_and(|it| skipped.contains(&it));
        entry.depth() == 0 || !(is_hidden(entry.path()) || is_ours)
    };
    let mut by_constant: BTreeMap<String, Vec<Photo>> = BTreeMap::new();
    let mut errors = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_wanted) {
        // A link to nothing fails before it can be filtered. Emacs leaves one beside each file that is being edited.
        if entry.as_ref().is_err_and(|error| error.depth() > 0 && error.path().is_some_and(is_hidden)) {
            continue;
        }
        match entry.map_err(|error| unreadable(folder, &error)).and_then(|entry| photo(folder, &entry)) {
            Ok(Some(photo)) => by_constant.entry(photo.names.constant.clone()).or_default().push(photo),
            Ok(None) => {}
            Err(error) => errors.push(error),
        }
    }
    let mut photos = Vec::new();
    for (constant, named) in by_constant {
        match &named[..] {
            // None keeps the name, or the app would show whichever happens to sort first.
            [first, others @ ..] if !others.is_empty() => {
                let others: Vec<String> = others.iter().map(|it| it.file.display().to_string()).collect();
                let cause = format!("its name clashes with {}: each is {constant}; rename one", others.join(" and "));
                errors.push(Error::at(&first.file, cause));
            }
            _ => photos.extend(named),
        }
    }
    (photos, errors)
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn unreadable(folder: &Path, error: &walkdir::Error) -> Error {
    let cause = error.io_error().map_or("it links to a folder that holds it".into(), ToString::to_string);
    Error::at(error.path().unwrap_or(folder), format!("cannot be read: {cause}"))
}

fn photo(folder: &Path, entry: &DirEntry) -> Result<Option<Photo>, Error> {
    let file = entry.path();
    let extension = file.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    if !entry.file_type().is_file() {
        return Ok(None);
    } else if UNSUPPORTED.contains(&&*extension) {
        let kind = extension.to_ascii_uppercase();
        return Err(Error::at(file, format!("{kind} is not supported; save it as JPEG, PNG or WebP")));
    } else if !READ.contains(&&*extension) {
        return Ok(None);
    }
    let segments: Vec<_> = file.strip_prefix(folder).unwrap_or(file).iter().map(|it| it.to_string_lossy()).collect();
    let names = Names::of(&segments.join("/"));
    let names = names.ok_or_else(|| Error::at(file, "its name has no letter or digit for a constant; rename it"))?;
    let bytes = entry.metadata().map_err(|error| unreadable(folder, &error))?.len();
    Ok(Some(Photo { file: file.to_owned(), names, bytes }))
}
