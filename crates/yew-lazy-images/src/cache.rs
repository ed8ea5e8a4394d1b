//! Finished work, by the content and the settings that it came from.
//!
//! An entry is one file, `KEY.pictures`: the line [`HEADER`], a BLAKE3 hash of the rest, a line of JSON, and the bytes
//! of its files. It holds no path and no time, so it serves any machine. One that is damaged, or of another format
//! version, counts as missing.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use blake3::Hash;
use fs4::fs_std::FileExt;
use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::files;
use crate::picture::{Made, Picture};

const HEADER: &[u8] = b"yew-lazy-images cache 1\n";
const EXTENSION: &str = "pictures";
const DAY: Duration = Duration::from_secs(24 * 60 * 60);
/// An entry that no run has used for this long is removed. Until then, another branch or app may want it.
const KEPT_UNUSED: Duration = DAY.saturating_mul(30);

#[derive(Serialize, Deserialize)]
struct Index {
    picture: Picture,
    lengths: Vec<usize>,
}

pub(crate) struct Cache {
    pub folder: PathBuf,
    _lock: File,
}

impl Cache {
    /// Waits for any other run with this cache to end.
    pub(crate) fn open(folder: &Path) -> Result<Self, Error> {
        let path = folder.join("yew-lazy-images.lock");
        let lock =
            fs::create_dir_all(folder).and_then(|()| File::options().create(true).append(true).read(true).open(path));
        let lock = lock.map_err(|error| files::unusable(folder, &error))?;
        // Some network file systems have no locks. A lone run needs none.
        FileExt::lock_exclusive(&lock).ok();
        Ok(Self { folder: files::prepare(folder)?, _lock: lock })
    }

    pub(crate) fn get(&self, key: &Hash) -> Option<Made> {
        let path = self.path(key);
        let entry = fs::read(&path).ok()?;
        let (hash, body) = entry.strip_prefix(HEADER)?.split_first_chunk()?;
        let body = (blake3::hash(body) == *hash).then_some(body)?;
        let (index, mut rest) = body.split_at(body.iter().position(|&byte| byte == b'\n')? + 1);
        let Index { picture, lengths } = serde_json::from_slice(index).ok()?;
        let files = lengths.iter().map(|&length| Some(rest.split_off(..length)?.to_vec())).collect::<Option<_>>()?;
        // At most once a day, since a watcher hears of it.
        if is_older_than(&path, DAY) {
            File::options().write(true).open(&path).and_then(|file| file.set_modified(SystemTime::now())).ok();
        }
        Some(Made { picture, files })
    }

    pub(crate) fn put(&self, key: &Hash, made: &Made) -> Result<(), Error> {
        let path = self.path(key);
        let index = Index { picture: made.picture.clone(), lengths: made.files.iter().map(Vec::len).collect() };
        let mut body = serde_json::to_vec(&index).map_err(|error| Error::at(&path, error))?;
        body.push(b'\n');
        made.files.iter().for_each(|file| body.extend_from_slice(file));
        files::write(&path, &[HEADER, blake3::hash(&body).as_bytes(), &body].concat())
    }

    pub(crate) fn remove_unused(&self) {
        let is_entry = |path: &Path| {
            let mut start = [0; HEADER.len()];
            File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == HEADER
        };
        for path in fs::read_dir(&self.folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
            if path.extension() == Some(EXTENSION.as_ref()) && is_older_than(&path, KEPT_UNUSED) && is_entry(&path) {
                fs::remove_file(path).ok();
            }
        }
    }

    fn path(&self, key: &Hash) -> PathBuf {
        self.folder.join(format!("{key}.{EXTENSION}"))
    }
}

fn is_older_than(path: &Path, age: Duration) -> bool {
    fs::metadata(path).and_then(|it| it.modified()).is_ok_and(|time| time.elapsed().is_ok_and(|it| it > age))
}
