//! # Backgrounds
//!
//! For a picture that decorates text. The gradient shows at once, the picture joins it when the
//! banner is near, and only the file for the window's breakpoint is fetched.
//!
//! Scroll the panel. Each banner names the file that it loaded; in a narrower window, a replay
//! takes a smaller one.

use yew::prelude::*;
use yew_lazy::prelude::*;

/// A title, and a colour close to the picture's.
const TRIPS: [(&str, &str); 6] = [
    ("Heron Lake at dusk", "#6d2f5f"),
    ("The Grey Tors", "#2f5f6b"),
    ("Across the dunes", "#9c5430"),
    ("A night in the forest", "#14305a"),
    ("The outer islands", "#35655a"),
    ("Still water", "#54468a"),
];

#[component]
pub fn Demo() -> Html {
    let (shade, broken) = (use_state(|| true), use_state(|| false));
    let toggle = |state: &UseStateHandle<bool>| {
        let state = state.clone();
        move |_: Event| state.set(!*state)
    };
    html! {
        <div class="backgrounds">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                <label><input type="checkbox" name="shade" checked={*shade} onchange={toggle(&shade)} />{ "Gradient" }</label>
                <label><input type="checkbox" name="broken" checked={*broken} onchange={toggle(&broken)} />{ "Break the URLs" }</label>
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Trips">
                for index in 0..TRIPS.len() {
                    <Banner key={index} {index} shade={*shade} broken={*broken} />
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BannerProps {
    index: usize,
    shade: bool,
    broken: bool,
}

#[component]
fn Banner(
    &BannerProps {
        index,
        shade,
        broken,
    }: &BannerProps,
) -> Html {
    let file = use_state(|| "waiting".to_owned());
    let set_file = file.setter();
    let on_load = move |event: LoadEvent| {
        let url = event.url.unwrap_or_default();
        set_file.set(url.rsplit('/').next().unwrap_or_default().to_owned());
    };

    let (title, color) = TRIPS[index];
    let folder = if broken { "missing" } else { "landscape" };
    let url = |width: u32| format!("pictures/{folder}/{index}-{width}.jpg");
    let sources = vec![
        Source::new(url(800)).breakpoint("sm"),
        Source::new(Srcset::densities([(url(1200), 1.0), (url(1600), 2.0)])).breakpoint("lg"),
    ];
    let layers = shade.then_some("linear-gradient(#0000 35%, #000b)");
    html! {
        <LazyBackground class="banner" src={url(400)} {sources} {layers} fit={Fit::Cover} margin="40px"
            placeholder={Placeholder::color(color)} fallbacks={vec!["pictures/landscape/8-800.jpg".into()]} {on_load}>
            <h3>{ title }</h3>
            <span class="file">{ &*file }</span>
        </LazyBackground>
    }
}

const CSS: &str = "
.backgrounds .panel { display: grid; gap: 12px; height: 440px; overflow-y: auto; border-radius: var(--radius, 10px); }
.backgrounds .banner { display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: baseline; align-content: end;
    justify-content: space-between; box-sizing: border-box; height: 260px; padding: 16px 20px;
    border-radius: var(--radius, 10px); color: #fff; }
.backgrounds h3 { margin: 0; color: inherit; font-size: 1.5rem; text-shadow: 0 1px 8px #0008; }
.backgrounds .file { padding: 2px 10px; border-radius: 99px; background: #000b; font: .8rem/1.6 var(--mono, monospace); }
";
