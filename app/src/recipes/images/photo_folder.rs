//! # A folder of photos
//!
//! One Trunk hook turns a folder of photos into files of each width and format, and a constant for
//! each photo. The `image` prop then brings the box, the files, `sizes` and a blurred preview.
//!
//! Pick a photo and a layout, and narrow the parent. Choose the slow network to see the previews.

// Install the `yew-lazy-images` command, put your photos in `photos/`, write `mod images;` in
// main.rs, and add this to Trunk.toml:
//
//     [[hooks]]
//     stage = "pre_build"
//     command = "yew-lazy-images"
//     command_arguments = ["photos"]
//
// `photos/Pink peaks.jpg` becomes `images::PINK_PEAKS`.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::images;

const LAYOUTS: [(&str, ImageLayout); 3] = [
    ("Fixed, 240", ImageLayout::fixed(240)),
    ("Up to 480", ImageLayout::constrained(480)),
    ("Full width", ImageLayout::full_width()),
];

#[component]
pub fn Demo() -> Html {
    let photo = use_state(|| images::PINK_PEAKS);
    let (layout, percent) = (use_state(|| LAYOUTS[1].1), use_state(|| 100));
    let file = use_state(String::new);
    let (set_file, set_percent) = (file.setter(), percent.setter());
    let on_event = move |event: LoadEvent| {
        if let Some(url) = event.url.filter(|url| !url.starts_with("blob:")) {
            set_file.set(url.rsplit('/').next().unwrap_or_default().to_owned());
        }
    };
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_percent.set(input.value_as_number() as i32);
    };

    let thumbnails = images::all().iter().map(|&(path, image)| {
        let set = photo.setter();
        html! {
            <button key={path} title={path} aria-pressed={(*photo == image).to_string()}
                onclick={move |_| set.set(image)}>
                <LazyImg {image} alt={path} layout={ImageLayout::fixed(56)} ratio={1.0} />
            </button>
        }
    });
    let layouts = LAYOUTS.map(|(name, choice)| {
        let set = layout.setter();
        html! {
            <button key={name} aria-pressed={(*layout == choice).to_string()}
                onclick={move |_| set.set(choice)}>{ name }</button>
        }
    });
    // A box that changes keeps its picture. A new key has it load again, and so name its file.
    let key = LAYOUTS.iter().position(|it| it.1 == *layout).unwrap_or(0) as i32 * 1000 + *percent;

    html! {
        <div class="photo-folder">
            <style>{ CSS }</style>
            <div class="photos" role="group" aria-label="Photo">{ for thumbnails }</div>
            <fieldset>
                <legend>{ "Layout" }</legend>
                { for layouts }
                <label>
                    { "Parent" }
                    <input type="range" min="30" step="10" value={percent.to_string()} {oninput} />
                </label>
            </fieldset>
            <p>{ "File: " }<output>{ &*file }</output></p>
            <div class="parent" style={format!("width: {}%", *percent)}>
                <LazyImg {key} image={*photo} layout={*layout} alt="The chosen photo" {on_event} />
            </div>
        </div>
    }
}

const CSS: &str = "
.photo-folder img { display: block; border-radius: 6px; }
.photo-folder .photos { display: flex; flex-wrap: wrap; gap: 8px; margin-bottom: 12px; }
.photo-folder .photos button { height: auto; padding: 3px; border-radius: 9px; }
.photo-folder p { margin: 0 0 8px; font-size: .875rem; overflow-wrap: anywhere; }
.photo-folder .parent { box-sizing: border-box; padding: 8px; border-radius: 12px; border: 1px dashed var(--border-strong, gray); }
";
