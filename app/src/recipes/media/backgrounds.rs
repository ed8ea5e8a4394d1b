//! # Backgrounds
//!
//! For an image behind text. Its gradient shows at once, the image joins it when the banner is
//! near, and only the file for the window's size and shape is fetched.
//!
//! Scroll the panel. Add a stamp as a top layer, or break the URLs to see the fallback.

//> words: background-image, CSS, image-set, gradient, layers, breakpoints, banner, srcset
//> replaces: layered-backgrounds

use yew::prelude::*;
use yew_lazy::prelude::*;

const SHADE: &str = "linear-gradient(#0000 35%, #000b)";
/// A title, and a colour close to the image's.
const TRIPS: [(&str, &str); 6] = [
    ("Heron Lake at dusk", "#6d2f5f"),
    ("The Grey Tors", "#2f5f6b"),
    ("Across the dunes", "#9c5430"),
    ("A night in the forest", "#14305a"),
    ("The outer islands", "#35655a"),
    ("Still water", "#54468a"),
];

fn banner(index: usize, stamped: bool, broken: bool) -> Html {
    let (title, color) = TRIPS[index];
    let folder = if broken { "missing" } else { "landscape" };
    let url = |width: u32| AttrValue::from(format!("pictures/{folder}/{index}-{width}.jpg"));
    let crop = if broken { "missing" } else { "square" };
    // Layers are CSS text, or are built. Either way the stylesheet places them.
    let stamp = "pictures/square/11-200.jpg, pictures/square/11-400.jpg 2x";
    let layers = match stamped {
        true => Layers::new().image(stamp).gradient(SHADE),
        false => SHADE.into(),
    };
    //> key
    let sources = vec![
        Source::new(format!("pictures/{crop}/{index}-400.jpg")).portrait(),
        Source::new(url(800)).min_width(480),
        Source::new(Srcset::densities([(url(1200), 1.0), (url(1600), 2.0)])).breakpoint("wide"),
    ];
    html! {
        <LazyBackground key={index} class={if stamped { "banner stamped" } else { "banner" }}
            src={url(400)} {sources} breakpoints={Breakpoints::new().set("wide", 1200)} {layers}
            fit={Fit::Cover} margin="40px" placeholder={Placeholder::color(color)}
            fallbacks={vec!["pictures/landscape/8-800.jpg".into()]}>
            <h3>{ title }</h3>
        </LazyBackground>
    }
    //> end
}

#[component]
pub fn Demo() -> Html {
    let (stamped, broken) = (use_state(|| false), use_state(|| false));
    let checkbox = |name: &'static str, state: &UseStateHandle<bool>| {
        let (checked, state) = (**state, state.setter());
        let onchange = move |_| state.set(!checked);
        html! { <label><input type="checkbox" {name} {checked} {onchange} />{ name }</label> }
    };
    html! {
        <div class="backgrounds">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                { checkbox("Stamp", &stamped) }
                { checkbox("Break the URLs", &broken) }
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Trips">
                { for (0..TRIPS.len()).map(|index| banner(index, *stamped, *broken)) }
            </div>
        </div>
    }
}

const CSS: &str = "
.backgrounds .panel { display: grid; gap: 12px; height: 420px; overflow-y: auto; }
.backgrounds .banner { display: grid; align-items: end; height: 260px;
    border-radius: var(--radius, 10px); }
.backgrounds .stamped { background-repeat: no-repeat; background-size: 80px, cover, cover;
    background-position: right 16px top 16px, center, center; }
.backgrounds h3 { margin: 16px 20px; color: #fff; font-size: 1.5rem; }
";
