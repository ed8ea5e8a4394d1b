//! Seeded randomness that can be sampled in any order.

#[derive(Clone, Copy)]
pub struct Noise(pub u32);

impl Noise {
    /// An unrelated stream.
    pub fn fork(self, salt: u32) -> Self {
        let mut bits =
            self.0.wrapping_mul(0x9e37_79b1) ^ salt.wrapping_add(1).wrapping_mul(0x85eb_ca6b);
        bits = (bits ^ bits >> 16).wrapping_mul(0x7feb_352d);
        bits = (bits ^ bits >> 15).wrapping_mul(0x846c_a68b);
        Self(bits ^ bits >> 16)
    }

    /// A value from 0 to 1 for each cell of a grid.
    pub fn cell(self, x: i32, y: i32) -> f32 {
        let salt = x.wrapping_add(y.wrapping_mul(73_856_093));
        self.fork(salt as u32).0 as f32 / u32::MAX as f32
    }

    /// The value called `name`, from `low` to `high`.
    pub fn pick(self, name: i32, low: f32, high: f32) -> f32 {
        low + (high - low) * self.cell(name, -1)
    }

    /// The cells, blended into a smooth field.
    pub fn smooth(self, x: f32, y: f32) -> f32 {
        let (column, row) = (x.floor(), y.floor());
        let (across, down) = (ramp(0.0, 1.0, x - column), ramp(0.0, 1.0, y - row));
        let (column, row) = (column as i32, row as i32);
        let along = |row| lerp(self.cell(column, row), self.cell(column + 1, row), across);
        lerp(along(row), along(row + 1), down)
    }

    /// The smooth field with finer and finer detail, from 0 to 1.
    pub fn fractal(self, x: f32, y: f32, octaves: u32) -> f32 {
        self.octaves(octaves, |noise, scale| noise.smooth(x * scale, y * scale))
    }

    /// A line of sharp peaks and valleys, from 0 to 1.
    pub fn jagged(self, x: f32, octaves: u32) -> f32 {
        self.octaves(octaves, |noise, scale| {
            let x = x * scale + noise.pick(0, 0.0, 2.0);
            let corner = |at: i32| 0.55 * noise.cell(at, 0) + 0.45 * (at & 1) as f32;
            let left = x.floor();
            lerp(corner(left as i32), corner(left as i32 + 1), x - left)
        })
    }

    fn octaves(self, count: u32, sample: impl Fn(Self, f32) -> f32) -> f32 {
        let (mut sum, mut total, mut weight, mut scale) = (0.0, 0.0, 1.0, 1.0);
        for octave in 0..count {
            sum += weight * sample(self.fork(octave), scale);
            total += weight;
            weight *= 0.47;
            scale *= 2.13;
        }
        sum / total
    }
}

pub fn lerp(from: f32, to: f32, at: f32) -> f32 {
    from + (to - from) * at
}

/// Eases from 0 at `from` to 1 at `to`, which may be in either order.
pub fn ramp(from: f32, to: f32, at: f32) -> f32 {
    let at = ((at - from) / (to - from)).clamp(0.0, 1.0);
    at * at * (3.0 - 2.0 * at)
}
