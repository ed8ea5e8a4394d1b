//! The gradient, stars, sun and clouds.

use crate::color::{Rgb, gradient};
use crate::noise::ramp;
use crate::scene::Scene;

/// The sky at a point; `pixel` is the size of a pixel, for smooth edges.
pub fn sky(scene: &Scene, x: f32, y: f32, pixel: f32) -> Rgb {
    let palette = &scene.palette;
    let height = y / (scene.horizon - 0.08);
    let glow = scene.glow(x, y);
    let mut color = gradient(palette.sky, height).lit(palette.light, glow * 0.75);
    if palette.night {
        color = color.lit(Rgb::WHITE, star(scene, x, y) * (1.0 - height));
    }
    let beyond = (x - scene.sun.0).hypot(y - scene.sun.1) - scene.sun_radius;
    color = color.lit(palette.light, 0.45 * (-beyond * 28.0).exp().min(1.0));
    color = color.mix(
        palette.light.mix(Rgb::WHITE, 0.7),
        ramp(pixel, -pixel, beyond),
    );

    let density = cloud(scene, x, y);
    let underside = ramp(-0.07, 0.09, density - cloud(scene, x, y + 0.012));
    let shade = gradient(palette.sky, height * 0.7).mix(palette.land[0], 0.45);
    let bright = palette.sky[2].lit(palette.light, 0.25 + glow);
    let cover = scene.noise.pick(4, 0.46, 0.6);
    let opacity = ramp(cover, cover + 0.2, density) * if palette.night { 0.4 } else { 0.8 };
    color.mix(shade.mix(bright, underside * 0.8 + glow), opacity)
}

/// Clouds lie on a plane, so they shrink and flatten towards the horizon.
fn cloud(scene: &Scene, x: f32, y: f32) -> f32 {
    let distance = 1.0 / (scene.horizon + 0.25 - y).max(0.1);
    let drift = 0.03 * scene.phase.sin();
    let across = (x + drift) * distance * 1.5 + y * scene.noise.pick(5, -3.0, 3.0);
    scene.noise.fork(1).fractal(across, distance * 5.5, 5)
}

fn star(scene: &Scene, x: f32, y: f32) -> f32 {
    let (x, y) = (x * 38.0, y * 38.0);
    let star = scene
        .noise
        .fork(2)
        .fork((x.floor() + y.floor() * 1000.0 + 500.0) as u32);
    let across = x - x.floor() - star.pick(0, 0.15, 0.85);
    let down = y - y.floor() - star.pick(1, 0.15, 0.85);
    let twinkle = 1.2 + 0.5 * (scene.phase * 2.0 + star.pick(3, 0.0, 6.0)).sin();
    ramp(0.1, 0.0, across.hypot(down)) * star.pick(2, 0.0, 1.1).powi(4) * twinkle
}
