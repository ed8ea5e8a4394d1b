//! Writes files so that a name never stands for half of one.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::error::Error;

/// Begins the name of a file while it is being written.
const UNFINISHED: &str = ".yew-lazy-images-unfinished-";

/// Leaves a file that already holds `bytes` untouched, since a write would set a watcher off.
pub(crate) fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let has_length = fs::metadata(path).is_ok_and(|it| it.len() == bytes.len() as u64);
    if has_length && fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    replace(path, bytes).map_err(|error| Error::at(path, format!("cannot be written: {error}")))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut builder = tempfile::Builder::new();
    // As any new file, less the umask. By default only its owner could read it, and no web server.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.prefix(UNFINISHED).tempfile_in(folder_of(path))?;
    file.write_all(bytes)?;
    file.persist(path)?;
    Ok(())
}

pub(crate) fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
}

/// Makes `folder`, clears it of what an interrupted run left unfinished, and gives its real path.
pub(crate) fn prepare(folder: &Path) -> Result<PathBuf, Error> {
    let prepare = || -> io::Result<PathBuf> {
        fs::create_dir_all(folder)?;
        for entry in fs::read_dir(folder)?.flatten() {
            if entry.file_name().to_string_lossy().starts_with(UNFINISHED) {
                fs::remove_file(entry.path())?;
            }
        }
        folder.canonicalize()
    };
    prepare().map_err(|error| unusable(folder, &error))
}

pub(crate) fn unusable(folder: &Path, error: &io::Error) -> Error {
    Error::at(folder, format!("cannot be used as a folder: {error}"))
}
