//! Converts to sRGB. A profile that is damaged, or is for other channels, is ignored, as browsers ignore it.

use std::sync::Arc;

use image::{DynamicImage, ImageBuffer, Pixel};
use moxcms::{CmsError, ColorProfile, DataColorSpace, Layout, TransformExecutor, TransformOptions, curve_from_gamma};

pub(super) fn embedded(icc: &[u8]) -> Option<ColorProfile> {
    ColorProfile::new_from_slice(icc).ok()
}

/// For a PNG that states only the exponent that it was encoded with. `None` for the one that stands for sRGB.
pub(super) fn of_gamma(exponent: f64) -> Option<ColorProfile> {
    let gamma = (1.0 / exponent) as f32;
    let curve = Some(curve_from_gamma(gamma));
    let mut profile = ColorProfile::new_srgb();
    (profile.red_trc, profile.green_trc, profile.blue_trc, profile.cicp) = (curve.clone(), curve.clone(), curve, None);
    ((0.1..10.0).contains(&gamma) && (gamma - 2.2).abs() > 0.1).then_some(profile)
}

pub(super) fn to_srgb(image: DynamicImage, profile: Option<ColorProfile>) -> DynamicImage {
    let Some(profile) = profile else { return image };
    let color = image.color();
    let (has_alpha, is_deep) = (color.has_alpha(), color.bytes_per_pixel() > color.channel_count());
    let (image, from) = match (profile.color_space, has_alpha, is_deep) {
        (DataColorSpace::Gray, false, _) if !color.has_color() => (image, Layout::Gray),
        (DataColorSpace::Gray, true, _) if !color.has_color() => (image, Layout::GrayAlpha),
        (DataColorSpace::Rgb, false, false) => (image.into_rgb8().into(), Layout::Rgb),
        (DataColorSpace::Rgb, true, false) => (image.into_rgba8().into(), Layout::Rgba),
        (DataColorSpace::Rgb, false, true) => (image.into_rgb16().into(), Layout::Rgb),
        (DataColorSpace::Rgb, true, true) => (image.into_rgba16().into(), Layout::Rgba),
        _ => return image,
    };
    let (srgb, options) = (ColorProfile::new_srgb(), TransformOptions::default());
    let to = if has_alpha { Layout::Rgba } else { Layout::Rgb };
    // 16 bits are converted as such: a wide gamut would show bands at 8.
    let converted = match (image.as_flat_samples_u16(), has_alpha) {
        (Some(deep), alpha) => {
            let transform = profile.create_transform_16bit(from, &srgb, to, options);
            match alpha {
                true => convert::<image::Rgba<u16>>(&image, deep.samples, transform).map(Into::into),
                false => convert::<image::Rgb<u16>>(&image, deep.samples, transform).map(Into::into),
            }
        }
        (None, alpha) => {
            let transform = profile.create_transform_8bit(from, &srgb, to, options);
            match alpha {
                true => convert::<image::Rgba<u8>>(&image, image.as_bytes(), transform).map(Into::into),
                false => convert::<image::Rgb<u8>>(&image, image.as_bytes(), transform).map(Into::into),
            }
        }
    };
    converted.unwrap_or(image)
}

type Transform<Sample> = Result<Arc<dyn TransformExecutor<Sample> + Send + Sync>, CmsError>;

fn convert<P: Pixel<Subpixel: Default>>(
    image: &DynamicImage,
    samples: &[P::Subpixel],
    transform: Transform<P::Subpixel>,
) -> Option<ImageBuffer<P, Vec<P::Subpixel>>> {
    let mut converted = ImageBuffer::<P, _>::new(image.width(), image.height());
    transform.ok()?.transform(samples, &mut converted).ok()?;
    Some(converted)
}

/// From four samples to three. A JPEG stores its inks inverted, with 255 for none.
pub(super) fn from_cmyk(mut inks: Vec<u8>, profile: &Option<ColorProfile>) -> Vec<u8> {
    inks.iter_mut().for_each(|ink| *ink = !*ink);
    let by_profile = |profile: &ColorProfile| {
        let (srgb, options) = (ColorProfile::new_srgb(), TransformOptions::default());
        let mut rgb = vec![0; inks.len() / 4 * 3];
        let transform = profile.create_transform_8bit(Layout::Rgba, &srgb, Layout::Rgb, options).ok()?;
        transform.transform(&inks, &mut rgb).ok().map(|()| rgb)
    };
    let plainly = |&[cyan, magenta, yellow, black]: &[u8; 4]| {
        [cyan, magenta, yellow].map(|ink| ((u32::from(!ink) * u32::from(!black) + 127) / 255) as u8)
    };
    let profile = profile.as_ref().filter(|profile| profile.color_space == DataColorSpace::Cmyk);
    profile.and_then(by_profile).unwrap_or_else(|| inks.as_chunks().0.iter().flat_map(plainly).collect())
}
