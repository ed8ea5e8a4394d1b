//! What a seed decides. Lengths are in picture heights; x is 0 in the middle and y is 0 at the top.

use std::f32::consts::TAU;

use crate::noise::Noise;
use crate::palette::{PALETTES, Palette};

#[derive(Clone, Copy, PartialEq)]
pub enum Terrain {
    Lake,
    Peaks,
    Dunes,
    Forest,
    Islands,
}

pub struct Scene {
    pub noise: Noise,
    pub palette: Palette,
    pub terrain: Terrain,
    /// The foot of the farthest ridge.
    pub horizon: f32,
    /// Where the water begins, if there is any.
    pub shore: Option<f32>,
    pub sun: (f32, f32),
    pub sun_radius: f32,
    /// How far a clip has gone round its loop, in radians.
    pub phase: f32,
}

impl Scene {
    /// Five terrains under twelve palettes: sixty seeds in a row all differ in one or the other.
    pub fn new(seed: u32, progress: f32) -> Self {
        use Terrain::*;
        let noise = Noise(seed).fork(0);
        let terrain = [Lake, Peaks, Dunes, Forest, Islands][seed as usize % 5];
        let (horizon, skyline) = match terrain {
            Lake => (noise.pick(0, 0.58, 0.66), 0.3),
            Peaks => (noise.pick(0, 0.58, 0.66), 0.33),
            Islands => (noise.pick(0, 0.56, 0.66), 0.12),
            Dunes | Forest => (noise.pick(0, 0.5, 0.6), 0.14),
        };
        Self {
            noise,
            palette: PALETTES[seed as usize % PALETTES.len()],
            terrain,
            horizon,
            shore: matches!(terrain, Lake | Islands).then_some(horizon + 0.03),
            sun: (
                noise.pick(1, -0.27, 0.27),
                horizon - skyline - noise.pick(2, 0.0, 0.14),
            ),
            sun_radius: noise.pick(3, 0.028, 0.06),
            phase: progress * TAU,
        }
    }

    /// How strongly the sun's glow reaches a point, from 0 to 1.
    pub fn glow(&self, x: f32, y: f32) -> f32 {
        let distance = ((x - self.sun.0).powi(2) * 0.55 + (y - self.sun.1).powi(2)).sqrt();
        (-distance * 5.0).exp() * if self.palette.night { 0.4 } else { 1.0 }
    }
}
