//! # A folder of photos
//!
//! One Trunk hook turns a folder of photos into files of each width and format. The `image` prop
//! then brings the box, the files, `sizes` and a blurred preview.
//!
//! Pick a photo and a layout, and read which file it takes. Choose Slow to see the previews.

//> words: optimise, optimize, resize, build, Trunk, WebP, AVIF, next/image, image, srcset, blur

use yew::prelude::*;
use yew_lazy::prelude::*;

//> key
// The hook in Trunk.toml writes this module: `photos/Pink peaks.jpg` becomes `images::PINK_PEAKS`.
use crate::images;
//> end

const LAYOUTS: [(&str, ImageLayout); 3] = [
    ("Fixed, 240", ImageLayout::fixed(240)),
    ("Up to 480", ImageLayout::constrained(480)),
    ("Full width", ImageLayout::full_width()),
];

#[component]
pub fn Demo() -> Html {
    let (photo, layout) = (use_state(|| 1_usize), use_state(|| 1_usize));
    let file = use_state(String::new);
    let set_file = file.setter();
    let on_load = move |event: LoadEvent| {
        let url = event.url.unwrap_or_default();
        set_file.set(url.rsplit('/').next().unwrap_or_default().to_owned());
    };
    let choice = |state: &UseStateHandle<usize>, index: usize, label: Html| {
        let (pressed, state) = ((**state == index).to_string(), state.setter());
        let onclick = move |_| state.set(index);
        html! { <button key={index} aria-pressed={pressed} {onclick}>{ label }</button> }
    };
    let thumbnail = |(index, &(alt, image)): (usize, &(&'static str, &'static ImageAsset))| {
        let label = html! { <LazyImg {image} {alt} layout={ImageLayout::fixed(44)} ratio={1.0} /> };
        choice(&photo, index, label)
    };
    let (alt, image) = images::all()[*photo];

    html! {
        <div class="photo-folder">
            <style>{ CSS }</style>
            <div class="photos" role="group" aria-label="Photo">
                { for images::all().iter().enumerate().map(thumbnail) }
            </div>
            <div role="group" aria-label="Layout">
                { for (0..3).map(|index| choice(&layout, index, LAYOUTS[index].0.into())) }
            </div>
            <figure>
                <figcaption>{ "File: " }<output>{ &*file }</output></figcaption>
                // A box that changes keeps its file. A new key has it choose again.
                //> key
                <LazyImg key={*layout} {image} {alt} layout={LAYOUTS[*layout].1} {on_load} />
                //> end
            </figure>
        </div>
    }
}

const CSS: &str = "
.photo-folder, .photo-folder div { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.photo-folder img { display: block; border-radius: 6px; }
.photo-folder .photos { margin-right: auto; }
.photo-folder .photos button { padding: 3px; border-radius: 9px; }
.photo-folder figure { width: 100%; margin: 0; }
.photo-folder figcaption { margin-bottom: 6px; font-size: .8125rem; overflow-wrap: anywhere; }
";
