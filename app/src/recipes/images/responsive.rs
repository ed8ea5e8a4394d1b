//! # Responsive sizes
//!
//! Offer an image in several widths, densities or shapes, and the smallest that is sharp is loaded.
//! With `sizes="auto"` the box is measured for you, in every browser.
//!
//! Widen the box, and watch the file change. Then try each other way to choose.

//> words: image, srcset, sizes, retina, HiDPI, 2x, density, media query, candidates, best fit
//> replaces: best-fit

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlImageElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;
use yew_lazy::prelude::*;

const WAYS: [(&str, &str); 4] = [
    ("Measured box", "It moves up to a larger file, never down."),
    ("Media query", "The window decides, whatever the box is."),
    ("Pixel density", "The screen decides, whatever the box is."),
    ("Best fit", "The narrowest file that covers the box."),
];
const SHAPES: [(&str, u32, u32); 4] = [
    ("pictures/square/5-200.jpg", 200, 200),
    ("pictures/portrait/5-400.jpg", 400, 600),
    ("pictures/landscape/5-800.jpg", 800, 533),
    ("pictures/landscape/5-1200.jpg", 1200, 800),
];

fn image(way: usize, width: u32, visit: usize) -> Html {
    // A browser prefers a larger file that it has cached, so each visit has URLs of its own.
    let url = |width| format!("pictures/landscape/{}-{width}.jpg?{visit}", way + 1);
    //> key
    let widths = Some(Srcset::from_fn([200, 400, 800, 1200, 1600], url));
    let by_window = Sizes::vw(100).when("(min-width: 800px)", "700px");
    let shapes = Candidates::new(SHAPES).width(width).height(200);
    let (srcset, sizes, candidates) = match way {
        0 => (widths, Some(Sizes::auto()), None),
        1 => (widths, Some(by_window), None),
        2 => (
            Some(format!("{}, {} 2x", url(400), url(800)).into()),
            None,
            None,
        ),
        // Without `density`, the screen's own counts.
        _ => (None, None, Some(shapes.density(1.0))),
    };
    //> end
    let height = if way == 3 { 200 } else { width * 2 / 3 };
    html! {
        <LazyImg key={way} {srcset} {sizes} {candidates} {width} {height} fit={Fit::Cover}
            alt="A landscape" trigger={Trigger::Priority} />
    }
}

#[component]
pub fn Demo() -> Html {
    let (way, width) = (use_state(|| 0_usize), use_state(|| 180_usize));
    let visit = *use_state(|| (js_sys::Math::random() * 1e6) as usize);
    let (file, figure) = (use_state(String::new), use_node_ref());
    let (set_way, set_width, set_file) = (way.setter(), width.setter(), file.setter());
    let onchange = move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        set_way.set(select.selected_index() as usize);
    };
    let oninput = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        set_width.set(input.value_as_number() as usize);
    };
    // A swap of files is no new load to `on_load`, so this listens for the DOM's own event.
    use_effect_with(figure.clone(), |figure| {
        let name_file = move |event: &Event| {
            let image = event
                .target()
                .map(JsCast::unchecked_into::<HtmlImageElement>);
            let url = image.map(|image| image.current_src()).unwrap_or_default();
            let path = url.split_once("pictures/").unwrap_or_default().1;
            set_file.set(path.split('?').next().unwrap_or_default().to_owned());
        };
        let capture = EventListenerOptions::run_in_capture_phase();
        let listener = (figure.cast::<Element>())
            .map(|figure| EventListener::new_with_options(&figure, "load", capture, name_file));
        || drop(listener)
    });

    html! {
        <div class="responsive">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Choose the file by" }</legend>
                <select aria-label="Way to choose" {onchange}>
                    for (index, (name, _)) in WAYS.into_iter().enumerate() {
                        <option key={name} selected={index == *way}>{ name }</option>
                    }
                </select>
                <label>
                    { "Width" }
                    <input type="range" min="120" max="690" step="30" value={width.to_string()}
                        {oninput} />
                </label>
            </fieldset>
            <figure ref={figure}>
                <figcaption><output>{ &*file }</output>{ WAYS[*way].1 }</figcaption>
                <div>{ image(*way, *width as u32, visit) }</div>
            </figure>
        </div>
    }
}

const CSS: &str = "
.responsive figure { margin: 0; font-size: .875rem; }
.responsive output { display: block; min-height: 1lh; }
.responsive figure div { display: flex; align-items: center; justify-content: center;
    min-height: 240px; margin-top: 8px; border-radius: 6px; background: var(--sunken, #eee); }
.responsive img { max-width: 100%; height: auto; border-radius: 6px; }
";
