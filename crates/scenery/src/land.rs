//! Ridges, from the farthest to the nearest, with their light, mist and trees.

use crate::color::{Rgb, gradient};
use crate::noise::{Noise, lerp, ramp};
use crate::scene::{Scene, Terrain};

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Mountain,
    Hill,
    Dune,
    Island,
}

pub struct Ridge {
    noise: Noise,
    shape: Shape,
    /// From 0 at the horizon to 1 at the viewer.
    nearness: f32,
    foot: f32,
    height: f32,
    /// The height of its trees; 0 when it is bare.
    trees: f32,
    /// How far a clip's swaying camera has moved it.
    shift: f32,
}

pub fn ridges(scene: &Scene) -> Vec<Ridge> {
    let count = if scene.shore.is_some() { 4 } else { 6 };
    let ridge = |index: u32| {
        let near = index as f32 / (count - 1) as f32;
        let (shape, height, trees) = match (scene.terrain, index) {
            (Terrain::Lake, 0..=1) => (Shape::Mountain, 0.42 - 0.4 * near, 0.0),
            (Terrain::Lake, 2) => (Shape::Hill, 0.13, 0.022),
            (Terrain::Lake, _) => (Shape::Island, 0.07, 0.075),
            (Terrain::Peaks, 0..=3) => (Shape::Mountain, 0.44 - 0.25 * near, 0.0),
            (Terrain::Peaks, _) => (Shape::Hill, 0.2, 0.13 * near.powi(5)),
            (Terrain::Dunes | Terrain::Forest, 0) => (Shape::Mountain, 0.17, 0.0),
            (Terrain::Dunes, _) => (Shape::Dune, 0.08 + 0.17 * near, 0.0),
            (Terrain::Forest, _) => (Shape::Hill, 0.2, 0.012 + 0.2 * near.powi(3)),
            (Terrain::Islands, _) => (Shape::Island, 0.2 - 0.05 * near, 0.0),
        };
        let nearest_foot = scene.shore.unwrap_or(1.08);
        Ridge {
            noise: scene.noise.fork(10 + index),
            shape,
            nearness: near,
            foot: lerp(scene.horizon, nearest_foot, near.powf(1.25)),
            height,
            trees,
            shift: scene.phase.sin() * (0.008 + 0.07 * near * near),
        }
    };
    (0..count).map(ridge).collect()
}

impl Ridge {
    /// The y of the ground at `x`.
    pub fn crest(&self, x: f32) -> f32 {
        self.ground(x + self.shift)
    }

    fn ground(&self, x: f32) -> f32 {
        let x = x + self.noise.pick(0, 0.0, 9.0);
        let rise = match self.shape {
            Shape::Mountain => self.noise.jagged(x * 2.7, 7) * 1.25 - 0.15,
            Shape::Hill => self.noise.fractal(x * 2.2, 0.0, 3),
            Shape::Dune => {
                let wave =
                    x * lerp(6.0, 2.2, self.nearness) + 2.0 * self.noise.smooth(x * 2.0, 0.0);
                (1.0 - (wave.sin().powi(2) + 0.004).sqrt()) * 0.5
                    + 0.5 * self.noise.smooth(x * 1.7, 5.0)
            }
            Shape::Island => {
                let mass = self.noise.fractal(x * 2.6, 0.0, 2) * 2.6 - 1.15;
                mass + 0.45 * (self.noise.jagged(x * 12.0, 5) - 0.6)
            }
        };
        self.foot - self.height * rise
    }

    /// How much of a pixel the ridge and its trees cover, in a column whose ground is at `crest`.
    pub fn cover(&self, x: f32, y: f32, crest: f32, pixel: f32) -> f32 {
        let ground = ramp(-pixel, pixel, y - crest);
        if ground >= 1.0 || self.trees == 0.0 || y < crest - self.trees * 1.3 {
            return ground;
        }
        let x = x + self.shift;
        let spacing = self.trees * 0.17;
        let nearest = (x / spacing).floor() as i32;
        let trees = (nearest - 2..=nearest + 2).map(|index| {
            let trunk = (index as f32 + self.noise.cell(index, 1)) * spacing;
            let grove = ramp(0.2, 0.6, self.noise.smooth(trunk * 4.0, 9.0));
            let root = self.ground(trunk);
            let height =
                self.trees * lerp(0.45, 1.0, self.noise.cell(index, 2)) * lerp(0.45, 1.0, grove);
            let down = 1.0 - (root - y) / height;
            if down < 0.0 || root > self.foot {
                return 0.0;
            }
            let boughs = (down * 11.0 + self.noise.cell(index, 3 + i32::from(x > trunk))).fract();
            let reach = height * down.min(1.0) * (0.13 + 0.1 * boughs);
            ramp(pixel, -pixel, (x - trunk).abs() - reach) * ramp(0.0, 0.04, down)
        });
        trees.fold(ground, f32::max)
    }

    pub fn color(&self, scene: &Scene, x: f32, y: f32, crest: f32) -> Rgb {
        let palette = &scene.palette;
        let far = 1.0 - self.nearness;
        let glow = scene.glow(x, y);
        let tone = if self.shape == Shape::Dune { 0.72 } else { 1.0 };
        let mut color = gradient(palette.land, self.nearness * tone);
        let sunlit = palette.sky[2].mix(palette.light, 0.3);
        let facing = self.facing(scene, x + self.shift, y, (y - crest).max(0.0));
        color = match self.shape {
            Shape::Hill => color,
            Shape::Dune => color
                .scaled(0.86)
                .mix(palette.land[0].mix(sunlit, 0.35), facing * 0.62),
            Shape::Mountain | Shape::Island => {
                let rock = color.scaled(0.93).mix(sunlit, facing * (0.08 + 0.2 * far));
                let snow = palette.land[0]
                    .mix(palette.sky[1], 0.4)
                    .mix(sunlit.lit(palette.light, 0.4), 0.15 + facing * 0.75);
                rock.mix(snow, self.snow(x + self.shift, y))
            }
        };
        let wisps = self
            .noise
            .fractal((x + self.shift * 2.0) * 3.0, y * 16.0, 3);
        let low = ramp(self.foot - self.height * 0.6, self.foot + 0.05, y);
        let mist = if self.shape == Shape::Dune {
            0.25
        } else {
            0.45 + 0.6 * wisps
        };
        let haze = palette.sky[2].mix(palette.land[0], 0.25 + 0.6 * self.nearness);
        color
            .mix(haze, low * mist * far.sqrt() * 0.8)
            .lit(palette.light, glow * (0.12 + 0.5 * far))
    }

    /// How squarely the slope faces the sun. Spurs run down from the crest, bending as they go.
    fn facing(&self, scene: &Scene, x: f32, y: f32, depth: f32) -> f32 {
        let (bend, span, edge) = match self.shape {
            Shape::Hill => return 0.0,
            Shape::Dune => (
                (y * 17.0 + self.noise.pick(1, 0.0, 6.0)).sin() * 0.7 + 0.5,
                0.004,
                0.03,
            ),
            _ => (
                (self.noise.jagged(y * 22.0 + x * 4.0, 4) - 0.5) * 1.5,
                0.004 + depth * 0.16,
                0.22,
            ),
        };
        let x = x + bend * depth;
        let slope = (self.ground(x + span) - self.ground(x - span)) / (2.0 * span);
        let fade = ramp(self.height * 1.3, 0.0, depth);
        ramp(-edge, edge, slope * scene.sun.0.signum()) * fade
    }

    fn snow(&self, x: f32, y: f32) -> f32 {
        if self.shape != Shape::Mountain || self.height < 0.35 {
            return 0.0;
        }
        let patches = self.noise.fractal(x * 42.0, y * 24.0, 4) - 0.5;
        ramp(0.5, 0.56, (self.foot - y) / self.height + patches * 0.4) * 0.85
    }
}
