//! Twelve kinds of light.

use crate::color::Rgb;

#[derive(Clone, Copy)]
pub struct Palette {
    /// From the zenith to the horizon.
    pub sky: [Rgb; 3],
    /// From the farthest ridge to the nearest.
    pub land: [Rgb; 3],
    /// The sun or the moon.
    pub light: Rgb,
    pub night: bool,
}

const fn day(sky: [u32; 3], land: [u32; 3], light: u32) -> Palette {
    const fn stops([first, middle, last]: [u32; 3]) -> [Rgb; 3] {
        [Rgb::hex(first), Rgb::hex(middle), Rgb::hex(last)]
    }
    Palette {
        sky: stops(sky),
        land: stops(land),
        light: Rgb::hex(light),
        night: false,
    }
}

const fn night(sky: [u32; 3], land: [u32; 3], light: u32) -> Palette {
    Palette {
        night: true,
        ..day(sky, land, light)
    }
}

pub const PALETTES: [Palette; 12] = [
    day(
        [0x2b2d6e, 0xd9608a, 0xffc58a],
        [0xb56f9c, 0x54397a, 0x150f30],
        0xffd9a0,
    ),
    day(
        [0x2f7fc4, 0x8cc8e8, 0xf2f3df],
        [0x86b0cf, 0x2f6f80, 0x0b2a2c],
        0xfff6dc,
    ),
    day(
        [0x8f3b4a, 0xf08a45, 0xffdf94],
        [0xe8925a, 0xb04a36, 0x3a1420],
        0xffe7a8,
    ),
    night(
        [0x050a24, 0x14336b, 0x4f8fb5],
        [0x38659a, 0x16305c, 0x040a1c],
        0xcfe6ff,
    ),
    day(
        [0x5fa8a8, 0xc3e0c4, 0xfdf3c4],
        [0x9cc7a8, 0x43896f, 0x0e2f2c],
        0xfff7cf,
    ),
    day(
        [0x6f7fd1, 0xe3b3dc, 0xffe4d1],
        [0xb6a2d9, 0x6a62ad, 0x201f4d],
        0xfff0dc,
    ),
    day(
        [0x1d5c7a, 0x7fb5a8, 0xffd27f],
        [0xc9a173, 0x5c6658, 0x12222b],
        0xffdf94,
    ),
    day(
        [0x24123f, 0xa82a5e, 0xff8347],
        [0xa53a5e, 0x521a4d, 0x12081f],
        0xffc078,
    ),
    day(
        [0x7d9cbd, 0xcbdae6, 0xfbeee4],
        [0xa9bdd4, 0x5a7699, 0x18263d],
        0xfff4e6,
    ),
    day(
        [0xd98a4e, 0xf7cd72, 0xfff3c4],
        [0xdcb56b, 0x8f8038, 0x272b17],
        0xfff6d0,
    ),
    night(
        [0x0b0826, 0x39246b, 0xc46a94],
        [0x6e4a8f, 0x2e2159, 0x09071c],
        0xffe1ec,
    ),
    day(
        [0x1f8fb5, 0x8fd6d6, 0xffdcc2],
        [0xe8a594, 0xb35a5e, 0x3b1c36],
        0xfff0d4,
    ),
];
