//! Paints seeded landscapes as PPM on standard output. `scripts/pictures` encodes them.
//!
//! `scenery SEED WIDTH HEIGHT [FRAMES]`; several frames make a clip that loops without a seam.

mod color;
mod land;
mod noise;
mod palette;
mod picture;
mod scene;
mod sky;

use std::io::{self, Write};
use std::process::ExitCode;

use picture::Picture;
use scene::Scene;

const USAGE: &str = "usage: scenery SEED WIDTH HEIGHT [FRAMES], each size from 1 to 4096";

#[derive(Debug, PartialEq)]
struct Job {
    seed: u32,
    width: u32,
    height: u32,
    frames: u32,
}

impl Job {
    fn parse(args: &[String]) -> Option<Self> {
        let numbers: Option<Vec<u32>> = args.iter().map(|arg| arg.parse().ok()).collect();
        let (seed, width, height, frames) = match numbers?[..] {
            [seed, width, height] => (seed, width, height, 1),
            [seed, width, height, frames] => (seed, width, height, frames),
            _ => return None,
        };
        let sane = [width, height, frames]
            .iter()
            .all(|n| (1..=4096).contains(n));
        sane.then_some(Self {
            seed,
            width,
            height,
            frames,
        })
    }

    fn run(&self, out: &mut impl Write) -> io::Result<()> {
        for frame in 0..self.frames {
            let scene = Scene::new(self.seed, frame as f32 / self.frames as f32);
            let picture = Picture::paint(&scene, self.width as usize, self.height as usize);
            out.write_all(&picture.to_ppm())?;
        }
        out.flush()
    }
}

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let Some(job) = Job::parse(&args) else {
        eprintln!("{USAGE}");
        return ExitCode::from(2);
    };
    match job.run(&mut io::stdout().lock()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("scenery: cannot write the picture: {error}");
            ExitCode::FAILURE
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn job(line: &str) -> Option<Job> {
        Job::parse(
            &line
                .split_whitespace()
                .map(String::from)
                .collect::<Vec<_>>(),
        )
    }

    fn output(line: &str) -> Vec<u8> {
        let mut bytes = Vec::new();
        job(line).unwrap().run(&mut bytes).unwrap();
        bytes
    }

    #[test]
    fn a_seed_always_gives_the_same_picture_and_no_other_seed_does() {
        let pictures: Vec<_> = (0..36)
            .map(|seed| output(&format!("{seed} 24 16")))
            .collect();
        assert_eq!(pictures[7], output("7 24 16"));
        for (seed, picture) in pictures.iter().enumerate() {
            assert!(!pictures[..seed].contains(picture), "seed {seed} repeats");
        }
    }

    #[test]
    fn a_clip_is_whole_frames_that_differ() {
        let header = b"P6\n30 20\n255\n";
        let clip = output("0 30 20 4");
        let frames: Vec<_> = clip.chunks(header.len() + 30 * 20 * 3).collect();
        assert_eq!(frames.len(), 4);
        assert!(frames.iter().all(|frame| frame.starts_with(header)));
        assert_ne!(frames[0], frames[1]);
    }

    #[test]
    fn arguments_that_make_no_picture_are_refused() {
        for line in [
            "",
            "1 2",
            "1 0 5",
            "1 5 5000",
            "x 5 5",
            "1 5 5 0",
            "1 5 5 5 5",
        ] {
            assert_eq!(job(line), None, "{line:?}");
        }
    }
}
