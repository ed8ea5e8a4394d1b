//! Colours, and the ways to blend them.

/// Red, green and blue, each from 0 to 1.
#[derive(Clone, Copy)]
pub struct Rgb(pub [f32; 3]);

impl Rgb {
    pub const WHITE: Self = Self([1.0; 3]);

    pub const fn hex(code: u32) -> Self {
        let [_, red, green, blue] = code.to_be_bytes();
        Self([
            red as f32 / 255.0,
            green as f32 / 255.0,
            blue as f32 / 255.0,
        ])
    }

    /// Paints `other` over this colour.
    pub fn mix(self, other: Self, opacity: f32) -> Self {
        let opacity = opacity.clamp(0.0, 1.0);
        self.zip(other, |under, over| under + (over - under) * opacity)
    }

    /// Adds light, which brightens and never clips.
    pub fn lit(self, light: Self, amount: f32) -> Self {
        let amount = amount.clamp(0.0, 1.0);
        self.zip(light, |under, light| under + (1.0 - under) * light * amount)
    }

    pub fn scaled(self, factor: f32) -> Self {
        Self(self.0.map(|channel| channel * factor))
    }

    fn zip(self, other: Self, blend: impl Fn(f32, f32) -> f32) -> Self {
        Self(std::array::from_fn(|at| blend(self.0[at], other.0[at])))
    }
}

/// The colour at `at`, from 0 to 1, of a smooth gradient that leans towards its middle stop.
pub fn gradient([first, middle, last]: [Rgb; 3], at: f32) -> Rgb {
    first
        .mix(middle, at * 1.5)
        .mix(middle.mix(last, at * 1.5 - 0.5), at)
}
