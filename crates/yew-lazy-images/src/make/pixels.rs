//! A decoded picture, and its geometry.

use fast_image_resize::images::{TypedImage, TypedImageRef};
use fast_image_resize::pixels::{U8x3, U8x4};
use fast_image_resize::{PixelTrait, Resizer};
use image::metadata::Orientation;
use image::{DynamicImage, RgbImage, RgbaImage};

use super::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub(super) fn area(self) -> u64 {
        u64::from(self.width) * u64::from(self.height)
    }

    pub(super) fn at_width(self, width: u32) -> Self {
        let height = f64::from(self.height) * f64::from(width) / f64::from(self.width);
        Self { width, height: (height.round() as u32).max(1) }
    }

    pub(super) fn swapped(self) -> Self {
        Self { width: self.height, height: self.width }
    }

    /// From the stored size to the upright one, or back.
    pub(super) fn turned(self, orientation: Orientation) -> Self {
        use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
        match orientation {
            Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH => self.swapped(),
            _ => self,
        }
    }
}

/// 8-bit sRGB, with alpha only if some pixel is not opaque.
pub(super) struct Pixels(DynamicImage);

impl Pixels {
    pub(super) fn new(srgb: DynamicImage) -> Self {
        if !srgb.color().has_alpha() {
            return Self(srgb.into_rgb8().into());
        }
        let rgba = srgb.into_rgba8();
        let is_opaque = rgba.pixels().all(|pixel| pixel[3] == u8::MAX);
        Self(if is_opaque { DynamicImage::from(rgba).into_rgb8().into() } else { rgba.into() })
    }

    pub(super) fn size(&self) -> Size {
        Size { width: self.0.width(), height: self.0.height() }
    }

    pub(super) fn has_alpha(&self) -> bool {
        self.0.color().has_alpha()
    }

    pub(super) fn bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    pub(super) fn oriented(mut self, orientation: Orientation) -> Self {
        self.0.apply_orientation(orientation);
        self
    }

    pub(super) fn into_size(self, size: Size) -> Result<Self> {
        if self.size() == size { Ok(self) } else { self.resized(size) }
    }

    /// With a Lanczos filter. Colours are weighted by their alpha, so those of clear pixels do not bleed in.
    pub(super) fn resized(&self, size: Size) -> Result<Self> {
        let Size { width, height } = size;
        let resized: Option<DynamicImage> = match self.has_alpha() {
            true => self.resize::<U8x4>(size).and_then(|it| RgbaImage::from_raw(width, height, it)).map(Into::into),
            false => self.resize::<U8x3>(size).and_then(|it| RgbImage::from_raw(width, height, it)).map(Into::into),
        };
        resized.map(Self).ok_or_else(|| format!("cannot be resized to {width} by {height} pixels"))
    }

    fn resize<P: PixelTrait>(&self, size: Size) -> Option<Vec<u8>> {
        let source = TypedImageRef::<P>::from_buffer(self.0.width(), self.0.height(), self.bytes()).ok()?;
        let mut bytes = vec![0; usize::try_from(size.area()).ok()? * size_of::<P>()];
        let mut target = TypedImage::<P>::from_buffer(size.width, size.height, &mut bytes).ok()?;
        Resizer::new().resize_typed(&source, &mut target, None).ok()?;
        Some(bytes)
    }
}
