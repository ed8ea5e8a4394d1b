//! The size of an SVG.

use roxmltree::{Document, ParsingOptions};
use svgtypes::{Length, LengthUnit, ViewBox};

use super::pixels::Size;
use super::{Result, damaged};

/// As a browser works it out, but that a `viewBox` alone gives the size too.
pub(super) fn size(content: &[u8]) -> Result<Size> {
    let text = text(content);
    if !text.contains("<svg") && !text.contains(":svg") {
        return Err(match content.get(4..8) {
            Some(b"ftyp") => "is really HEIC or a video, which is not supported; save it as JPEG, PNG or WebP",
            _ if text.starts_with("version https://git-lfs") => "is a Git LFS pointer; run `git lfs pull`",
            _ => "is damaged, or no picture: it is not JPEG, PNG, WebP, GIF or SVG",
        }
        .into());
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text.trim_start(), options).map_err(damaged)?;
    let root = document.root_element();
    if !root.has_tag_name(("http://www.w3.org/2000/svg", "svg")) {
        return Err(r#"would not show in a browser: its root must be <svg xmlns="http://www.w3.org/2000/svg">"#.into());
    }
    let side = |name: &str| pixels(root.attribute(name)?.trim().parse().ok()?);
    let view: Option<ViewBox> = root.attribute("viewBox").and_then(|it| it.parse().ok());
    let (width, height) = match (side("width"), side("height"), view) {
        (Some(width), Some(height), _) => (width, height),
        (Some(width), None, Some(view)) => (width, width * view.h / view.w),
        (None, Some(height), Some(view)) => (height * view.w / view.h, height),
        (None, None, Some(view)) => (view.w, view.h),
        _ => return Err("has no size; give its <svg> a viewBox, or a width and a height".into()),
    };
    let whole = |side: f64| (side.round() as u32).max(1);
    Ok(Size { width: whole(width), height: whole(height) })
}

fn text(content: &[u8]) -> String {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&rest.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    match content {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => String::from_utf8_lossy(content).into_owned(),
    }
}

/// `None` for a percentage.
fn pixels(Length { number, unit }: Length) -> Option<f64> {
    let per_unit = match unit {
        LengthUnit::None | LengthUnit::Px => 1.0,
        LengthUnit::Em | LengthUnit::Pc => 16.0,
        LengthUnit::Ex => 8.0,
        LengthUnit::In => 96.0,
        LengthUnit::Cm => 96.0 / 2.54,
        LengthUnit::Mm => 96.0 / 25.4,
        LengthUnit::Pt => 96.0 / 72.0,
        LengthUnit::Percent => return None,
    };
    Some(number * per_unit).filter(|&pixels| pixels > 0.0)
}
