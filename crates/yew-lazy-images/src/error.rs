use std::fmt;
use std::path::{Path, PathBuf};

/// What went wrong, and with which file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    path: Option<PathBuf>,
    cause: String,
}

impl Error {
    pub(crate) fn at(path: &Path, cause: impl fmt::Display) -> Self {
        Self { path: Some(path.to_owned()), cause: cause.to_string() }
    }

    pub(crate) fn option(cause: impl fmt::Display) -> Self {
        Self { path: None, cause: cause.to_string() }
    }

    /// The file or folder at fault. `None` for a bad option.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.path {
            Some(path) => write!(f, "{}: {}", path.display(), self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for Error {}
