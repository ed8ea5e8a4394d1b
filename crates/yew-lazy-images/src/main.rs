//! The command line.

use std::cell::Cell;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use clap::Parser;
use yew_lazy_images::{Options, Progress, Report, run};

/// Progress is whole lines, which read well in Trunk's log and in CI, and at most one in this time.
const PROGRESS_INTERVAL: Duration = Duration::from_secs(1);

const HOOK: &str = r#"As a hook, in Trunk.toml:

  [[hooks]]
  stage = "pre_build"
  command = "yew-lazy-images"
  command_arguments = ["photos"]

Then write `mod images;` and <LazyImg image={images::HERON} alt="A heron" />."#;

/// Turns a folder of photos into responsive pictures, and a Rust module for yew-lazy's LazyImg.
#[derive(Parser)]
#[command(version, after_help = HOOK)]
struct Arguments {
    /// The folder of photos: JPEG, PNG, WebP, GIF and SVG
    photos: PathBuf,
    /// Where the pictures go [default: images in Trunk's staging folder, or dist/images]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The URL at which that folder is served [default: Trunk's public URL, or /, and its name]
    #[arg(long)]
    url: Option<String>,
    /// The Rust module to write [default: src/images.rs]
    #[arg(long, value_name = "FILE")]
    module: Option<PathBuf>,
    /// Where finished work is kept [default: target/yew-lazy-images]
    #[arg(long, value_name = "DIR")]
    cache: Option<PathBuf>,
    /// The widths to make [default: 160,320,640,960,1280,1920,2560]
    #[arg(long, value_name = "LIST", value_parser = widths)]
    widths: Option<Widths>,
    /// From 1 to 100 [default: 80]
    #[arg(long, value_name = "N")]
    quality: Option<u8>,
    /// Make AVIF too, which is smaller and far slower to make
    #[arg(long)]
    avif: bool,
    /// Refuse a photo of more millions of pixels [default: 128]
    #[arg(long, value_name = "N")]
    max_megapixels: Option<u32>,
    /// Write a preload link for this photo, in an .html file beside the module; may be repeated
    #[arg(long, value_name = "PHOTO")]
    preload: Vec<String>,
    /// How wide the preloaded photo is shown [default: 100vw]
    #[arg(long, value_name = "SIZES", requires = "preload")]
    preload_sizes: Option<String>,
}

#[derive(Clone)]
struct Widths(Vec<u32>);

fn widths(list: &str) -> Result<Widths, String> {
    let words = list.split(|c: char| c == ',' || c == ';' || c.is_whitespace()).filter(|word| !word.is_empty());
    let width = |word: &str| {
        let lower = word.to_ascii_lowercase();
        let digits = lower.strip_suffix("px").or(lower.strip_suffix('w')).unwrap_or(&lower);
        digits.parse().map_err(|_| format!("{word:?} is no width in pixels; write them as 400,800,1200"))
    };
    words.map(width).collect::<Result<_, _>>().map(Widths)
}

impl From<Arguments> for Options {
    fn from(given: Arguments) -> Self {
        let mut options = Self::new(given.photos);
        options.out = given.out.unwrap_or(options.out);
        options.url = given.url;
        options.module = given.module.unwrap_or(options.module);
        options.cache = given.cache.unwrap_or(options.cache);
        options.widths = given.widths.map_or(options.widths, |widths| widths.0);
        options.quality = given.quality.unwrap_or(options.quality);
        options.avif = given.avif;
        options.max_megapixels = given.max_megapixels.unwrap_or(options.max_megapixels);
        options.preload = given.preload;
        options.preload_sizes = given.preload_sizes.unwrap_or(options.preload_sizes);
        options
    }
}

/// Unlike `eprintln!`, it outlives a closed pipe.
fn say(line: &str) {
    writeln!(io::stderr(), "yew-lazy-images: {line}").ok();
}

fn main() -> ExitCode {
    let options = Options::from(Arguments::parse());
    let began = Instant::now();
    let last_line = Cell::new(began);
    let outcome = run(&options, &|progress| match progress {
        Progress::Failed(error) => say(&format!("error: {error}")),
        Progress::Done { file, done, total } if done < total && last_line.get().elapsed() >= PROGRESS_INTERVAL => {
            last_line.set(Instant::now());
            say(&format!("{done} of {total}: {}", file.display()));
        }
        _ => {}
    });
    match outcome {
        Ok(Report { made: 0, cached: 0, errors, .. }) if errors.is_empty() => {
            say(&format!("found no photo in {}", options.photos.display()));
            ExitCode::SUCCESS
        }
        Ok(Report { made, cached, errors, .. }) => {
            let (failed, seconds) = (errors.len(), began.elapsed().as_secs_f32());
            say(&format!("{made} made, {cached} from the cache, {failed} failed, in {seconds:.2} s"));
            if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
        }
        Err(error) => {
            say(&format!("error: {error}"));
            ExitCode::FAILURE
        }
    }
}
