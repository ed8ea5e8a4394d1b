//! Puts sky, land, water and grain together as pixels.

use crate::color::Rgb;
use crate::land::{Ridge, ridges};
use crate::noise::ramp;
use crate::scene::Scene;
use crate::sky::sky;

pub struct Picture {
    width: usize,
    height: usize,
    pixels: Vec<Rgb>,
}

impl Picture {
    pub fn paint(scene: &Scene, width: usize, height: usize) -> Self {
        let mut picture = Self {
            width,
            height,
            pixels: vec![Rgb::WHITE; width * height],
        };
        let ridges = ridges(scene);
        let pixel = 1.0 / height as f32;
        let dry_rows = scene
            .shore
            .map_or(height, |shore| (shore / pixel).ceil() as usize);
        for column in 0..width {
            let x = picture.point(column, 0).0;
            let layers: Vec<_> = ridges.iter().map(|ridge| (ridge, ridge.crest(x))).collect();
            for row in 0..dry_rows {
                let y = picture.point(column, row).1;
                picture.pixels[row * width + column] = scenery(scene, &layers, x, y, pixel);
            }
        }
        for at in dry_rows * width..height * width {
            picture.pixels[at] = picture.water(scene, at % width, at / width, dry_rows);
        }
        picture.add_grain_and_vignette(scene);
        picture
    }

    pub fn to_ppm(&self) -> Vec<u8> {
        let mut bytes = format!("P6\n{} {}\n255\n", self.width, self.height).into_bytes();
        let channels = self.pixels.iter().flat_map(|pixel| pixel.0);
        bytes.extend(channels.map(|channel| (channel * 255.0).round() as u8));
        bytes
    }

    fn point(&self, column: usize, row: usize) -> (f32, f32) {
        let height = self.height as f32;
        (
            (column as f32 - self.width as f32 / 2.0) / height,
            row as f32 / height,
        )
    }

    /// The rows above the shore, mirrored and rippled, with the sun's path on top.
    fn water(&self, scene: &Scene, column: usize, row: usize, dry_rows: usize) -> Rgb {
        let height = self.height as f32;
        let x = self.point(column, row).0;
        let out = (row - dry_rows) as f32 / height;
        let distance = 1.0 / (out + 0.12);
        let (sin, cos) = (scene.phase * 2.0 + distance * 3.0).sin_cos();
        let noise = scene.noise.fork(3);
        let ripple = noise.fractal(
            x * distance * 3.5 + cos * 0.4,
            distance * 24.0 + sin * 0.5,
            3,
        ) - 0.5;
        let sway = ripple * (0.008 + out * 0.16) * height;
        let from_column = ((column as f32 + sway) as usize).min(self.width - 1);
        let from_row =
            (((2 * dry_rows) as f32 - row as f32 + sway * 0.7) as usize).min(dry_rows - 1);
        let deep = scene.palette.sky[0].mix(scene.palette.land[2], 0.55);
        let path = ramp(0.05 + out * 0.35, 0.0, (x - scene.sun.0).abs()) * ramp(0.0, 0.1, out);
        self.pixels[from_row * self.width + from_column]
            .mix(deep, 0.14 + out * 1.1 + ripple * 0.16)
            .lit(scene.palette.light, path * ramp(0.05, 0.3, ripple) * 0.6)
            .lit(scene.palette.sky[2], ramp(0.005, 0.0, out) * 0.3)
    }

    fn add_grain_and_vignette(&mut self, scene: &Scene) {
        let noise = scene.noise.fork(4);
        for (at, pixel) in self.pixels.iter_mut().enumerate() {
            let (column, row) = (at % self.width, at / self.width);
            let across = column as f32 / self.width as f32 - 0.5;
            let down = row as f32 / self.height as f32 - 0.5;
            let grain = noise.cell(column as i32, row as i32) - 0.5;
            *pixel = pixel.scaled(1.02 - 0.26 * (across * across + down * down) + grain * 0.035);
        }
    }
}

/// Whatever is nearest at a point, over what shows through its edge.
fn scenery(scene: &Scene, layers: &[(&Ridge, f32)], x: f32, y: f32, pixel: f32) -> Rgb {
    let Some((&(ridge, crest), farther)) = layers.split_last() else {
        return sky(scene, x, y, pixel);
    };
    let behind = || scenery(scene, farther, x, y, pixel);
    match ridge.cover(x, y, crest, pixel) {
        ..=0.0 => behind(),
        1.0.. => ridge.color(scene, x, y, crest),
        cover => behind().mix(ridge.color(scene, x, y, crest), cover),
    }
}
