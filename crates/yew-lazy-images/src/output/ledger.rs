//! Which files in the output folder are ours, so that those of a photo that has changed or gone can be removed.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::files;

const VERSION: u32 = 1;

/// From a file's name to the hash of its bytes.
pub(crate) type Written = BTreeMap<String, String>;

#[derive(Serialize, Deserialize)]
struct Ledger {
    version: u32,
    files: Written,
}

/// Removes the files that the last run wrote and this one did not, unless they have been changed since.
///
/// The ledger lies in the cache, where it is not published. Each module has its own, so that two can share `out`.
pub(crate) fn replace(cache: &Path, out: &Path, module: &Path, files: Written) -> Result<(), Error> {
    let owner = [out, module].map(|path| path.as_os_str().as_encoded_bytes()).join(&0);
    let path = cache.join(format!("written-{:.16}.json", blake3::hash(&owner).to_hex()));
    let old: Option<Ledger> = fs::read(&path).ok().and_then(|json| serde_json::from_slice(&json).ok());
    for (name, hash) in old.filter(|old| old.version == VERSION).into_iter().flat_map(|old| old.files) {
        let file = out.join(&name);
        let is_stale = !files.contains_key(&name) && file.file_name() == Some(name.as_ref());
        if is_stale && fs::read(&file).is_ok_and(|bytes| hash_of(&bytes) == hash) {
            fs::remove_file(&file).map_err(|error| Error::at(&file, format!("cannot be removed: {error}")))?;
        }
    }
    let json = serde_json::to_vec(&Ledger { version: VERSION, files }).map_err(|error| Error::at(&path, error))?;
    files::write(&path, &json)
}

pub(crate) fn hash_of(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_string()
}
