//! Photos as an app has them: each with a size, three files and a placeholder of its own.

use yew::prelude::*;
use yew_lazy::{LazyImg, Placeholder};

const SIZES: &str = "(min-width: 1000px) 25vw, 50vw";
/// The start of a ThumbHash of a landscape with no alpha, which 21 more digits complete.
const THUMBHASH: &str = "IAgqRZA";
/// The start of a BlurHash of four by three components, which 22 more digits complete.
const BLURHASH: &str = "LEHV6n";
/// The start of a bitmap of 16 by 12 pixels, which 768 more digits complete.
const BITMAP: &str = "data:image/bmp;base64,Qk12AgAAAAAAADYAAAAoAAAAEAAAAAwAAAABABgAAAAAAEACAAAAAAAAAAAAAAAAAAAAAAAA";

pub fn by_name(kind: &str) -> Option<fn(u32) -> Html> {
    Some(match kind {
        "photo-native" => |index| html! { <div><Native {index} /></div> },
        "photo" => |index| lazy(index, size(index), None),
        "photo-thumbhash" => {
            |index| over(index, Placeholder::thumbhash(text(THUMBHASH, 21, index)))
        }
        "photo-blurhash" => |index| over(index, Placeholder::blurhash(text(BLURHASH, 22, index))),
        "photo-blur" => |index| over(index, Placeholder::blur(text(BITMAP, 768, index))),
        "photo-html" => |index| over(index, html! { <i class="skeleton" /> }.into()),
        _ => return None,
    })
}

/// No two of the first 10,000 are alike.
fn size(index: u32) -> (u32, u32) {
    (1500 + index * 37 % 401, 1000 + index * 53 % 397)
}

/// `start`, and `length` digits that differ from photo to photo.
fn text(start: &str, length: usize, index: u32) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    let (mut bytes, mut state) = (start.as_bytes().to_vec(), index);
    bytes.resize_with(start.len() + length, || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        DIGITS[(state >> 16) as usize % DIGITS.len()]
    });
    String::from_utf8(bytes).unwrap_or_default()
}

/// `src` and `srcset`.
fn files(index: u32, (width, height): (u32, u32)) -> (String, String) {
    let url = |across: u32| format!("/photo/{index}/{across}x{}", across * height / width);
    let files = [400, 800, 1200].map(|across| format!("{} {across}w", url(across)));
    (url(800), files.join(", "))
}

fn over(index: u32, placeholder: Placeholder) -> Html {
    lazy(index, size(index), Some(placeholder))
}

fn lazy(index: u32, (width, height): (u32, u32), placeholder: Option<Placeholder>) -> Html {
    let (src, srcset) = files(index, (width, height));
    html! { <div><LazyImg {src} {srcset} sizes={SIZES} alt="A photo" {width} {height} {placeholder} /></div> }
}

#[derive(PartialEq, Properties)]
struct Props {
    index: u32,
}

#[component]
fn Native(&Props { index }: &Props) -> Html {
    let (width, height) = size(index);
    let (src, srcset) = files(index, (width, height));
    let (width, height) = (width.to_string(), height.to_string());
    html! { <img loading="lazy" sizes={SIZES} {srcset} {src} alt="A photo" {width} {height} /> }
}
