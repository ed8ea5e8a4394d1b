//! One run, from the folder to the module.

use std::cmp::Reverse;
use std::num::NonZero;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::{fs, thread};

use crate::cache::Cache;
use crate::error::Error;
use crate::files;
use crate::make::{PixelLimit, Recipe, make};
use crate::options::Options;
use crate::output::{self, Listed, ledger, module, preload};
use crate::picture::Made;
use crate::scan::{Photo, scan};

/// A larger file is refused unread.
const MAX_FILE_BYTES: u64 = 1_000_000_000;

/// What [`run`] says while it works.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Progress<'a> {
    /// One more photo is dealt with.
    Done {
        /// The photo.
        file: &'a Path,
        /// How many are dealt with.
        done: usize,
        /// How many there are.
        total: usize,
    },
    /// A photo is left out. The error is in the [`Report`] too.
    Failed(&'a Error),
}

/// What a run did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// How many photos were made into pictures.
    pub made: usize,
    /// How many more came from the cache.
    pub cached: usize,
    /// Why each of the others is not in the module.
    pub errors: Vec<Error>,
}

/// Makes the pictures and writes the module. A file that would not change is not written.
///
/// # Errors
///
/// A bad option, or a folder or module that cannot be used. A bad photo is no such error: it goes to
/// [`Report::errors`], and the rest are made.
pub fn run(options: &Options, progress: &dyn Fn(Progress<'_>)) -> Result<Report, Error> {
    let recipe = options.recipe()?;
    let photos_folder = fs::read_dir(&options.photos).and_then(|_| options.photos.canonicalize());
    let photos_folder = photos_folder.map_err(|error| files::unusable(&options.photos, &error))?;
    if options.module.extension() != Some("rs".as_ref()) {
        return Err(Error::at(&options.module, "the module must be a .rs file, such as src/images.rs"));
    }
    let links_file = options.module.with_extension("html");
    output::check_replaceable(&options.module)?;
    if !options.preload.is_empty() {
        output::check_replaceable(&links_file)?;
    }
    let cache = Cache::open(&options.cache)?;
    let out = files::prepare(&options.out)?;
    if out == photos_folder {
        return Err(Error::at(&options.out, "is the folder of photos; the pictures need another"));
    }
    let module_folder = files::prepare(files::folder_of(&options.module))?;

    let (photos, errors) = scan(&options.photos, &[out.clone(), cache.folder.clone()]);
    errors.iter().for_each(|error| progress(Progress::Failed(error)));
    let mut report = Report { errors, ..Report::default() };
    let (mut pictures, mut written) = (Vec::new(), ledger::Written::new());
    let maker = Maker { recipe, limit: PixelLimit(options.max_megapixels), cache: &cache, out: &options.out };
    let (total, mut done) = (photos.len(), 0);
    maker.place_all(photos, &mut |file, placed| {
        match placed {
            Ok(placed) => {
                *(if placed.cached { &mut report.cached } else { &mut report.made }) += 1;
                pictures.push(placed.listed);
                written.extend(placed.written);
            }
            Err(error) => {
                progress(Progress::Failed(&error));
                report.errors.push(error);
            }
        }
        done += 1;
        progress(Progress::Done { file, done, total });
    });

    pictures.sort_by(|a, b| a.names.path.cmp(&b.names.path));
    for error in preload::mark(options, &mut pictures) {
        progress(Progress::Failed(&error));
        report.errors.push(error);
    }
    let url = options.folder_url();
    files::write(&options.module, module::text(&url, &pictures).as_bytes())?;
    // A page may still include the links of an earlier run.
    if !options.preload.is_empty() || output::is_generated(&links_file) {
        files::write(&links_file, preload::html(&url, &pictures).as_bytes())?;
    }
    let module = module_folder.join(options.module.file_name().unwrap_or_default());
    ledger::replace(&cache.folder, &out, &module, written)?;
    cache.remove_unused();
    report.errors.sort_by(|a, b| a.path().cmp(&b.path()));
    Ok(report)
}

/// Puts the files of photos in the output folder.
struct Maker<'a> {
    recipe: Recipe,
    limit: PixelLimit,
    cache: &'a Cache,
    out: &'a Path,
}

struct Placed {
    listed: Listed,
    written: ledger::Written,
    cached: bool,
}

impl Maker<'_> {
    /// One photo is open for each core. These threads are not Rayon's, which would open another whenever one waits for
    /// its encoders, without bound.
    fn place_all(&self, mut photos: Vec<Photo>, on_end: &mut dyn FnMut(&Path, Result<Placed, Error>)) {
        // The largest first, so that none is left to run alone at the end.
        photos.sort_by_key(|photo| Reverse(photo.bytes));
        let (photos, next) = (&photos, &AtomicUsize::new(0));
        let (sender, ended) = mpsc::channel();
        thread::scope(|scope| {
            for sender in vec![sender; thread::available_parallelism().map_or(1, NonZero::get)] {
                scope.spawn(move || {
                    while let Some(photo) = photos.get(next.fetch_add(1, Ordering::Relaxed)) {
                        let placed = catch_unwind(AssertUnwindSafe(|| self.place(photo)));
                        let crashed = |_| Err(Error::at(&photo.file, "a codec crashed on it; save it anew"));
                        sender.send((photo, placed.unwrap_or_else(crashed))).ok();
                    }
                });
            }
            ended.iter().for_each(|(photo, placed)| on_end(&photo.file, placed));
        });
    }

    fn place(&self, photo: &Photo) -> Result<Placed, Error> {
        let refuse = |cause: String| Error::at(&photo.file, cause);
        if photo.bytes > MAX_FILE_BYTES {
            return Err(refuse(format!("has {} bytes, past the limit of 1 GB", photo.bytes)));
        }
        let content = fs::read(&photo.file).map_err(|error| refuse(format!("cannot be read: {error}")))?;
        let key = self.recipe.key(&content);
        let found = self.cache.get(&key).filter(|made| self.limit.allows(made.picture.decoded_pixels));
        let cached = found.is_some();
        let Made { picture, files } = match found {
            Some(made) => made,
            None => {
                let made = make(content, &self.recipe, self.limit).map_err(refuse)?;
                self.cache.put(&key, &made)?;
                made
            }
        };
        let stem = format!("{}-{:.10}", photo.names.slug, key.to_hex());
        let mut written = ledger::Written::new();
        for (name, bytes) in picture.file_names(&stem).into_iter().zip(files) {
            files::write(&self.out.join(&name), &bytes)?;
            written.insert(name, ledger::hash_of(&bytes));
        }
        Ok(Placed {
            listed: Listed { names: photo.names.clone(), stem, picture, preload_sizes: None },
            written,
            cached,
        })
    }
}
