//! # Dwell presets
//!
//! Count an advertisement only when enough of it has stayed in view for long enough, in a visible
//! tab. The presets follow common practice and claim no accreditation.
//!
//! Scroll the slot into view and wait. Flick past it and nothing counts. The video must also play.
//> words: ad, advert, viewability, IAB, MRC, impression, dwell time
//> monitor: off

use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PRESETS: [&str; 3] = [
    "Display: 50% for 1 s",
    "Large display: 30% for 1 s",
    "Video: 50% for 2 s of playback",
];

#[component]
pub fn Demo() -> Html {
    let (choice, verdict) = (use_state(usize::default), use_state(String::new));
    let set_verdict = verdict.setter();
    //> key
    let options = match *choice {
        0 => ExposureOptions::display(),
        1 => ExposureOptions::large_display(),
        _ => ExposureOptions::video(),
    };
    let slot = use_exposure_with_options(options.on_expose(move |event: ExposureEvent| {
        set_verdict.set(format!(
            "Counted after {} ms",
            event.seen_for.as_millis() as u32
        ));
    }));
    //> end

    let (to_reset, set_verdict, set_choice) = (slot.clone(), verdict.setter(), choice.setter());
    let restart = Callback::from(move |preset: usize| {
        set_choice.set(preset);
        set_verdict.set(String::new());
        to_reset.reset();
    });
    let onchange = restart.reform(|event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        select.selected_index() as usize
    });
    let (preset, waiting) = (*choice, verdict.is_empty());
    let width = if preset == 0 { 300 } else { 600 };

    html! {
        <div class={if waiting { "dwell-presets" } else { "dwell-presets counted" }}>
            <style>{ CSS }</style>
            <output>{ if waiting { "Not counted yet" } else { &verdict } }</output>
            <div key={preset} class="panel" tabindex="0" role="region" aria-label="An article">
                { "Scroll down to the advertisement ↓" }
                //> key
                <div class="slot" ref={slot.node_ref()}>
                    //> end
                    if preset < 2 {
                        <LazyImg src="pictures/landscape/2-800.jpg" alt="Dunes"
                            {width} height={width * 2 / 3} />
                    } else {
                        <video controls=true loop=true preload="none" poster="clips/0.jpg"
                            width="400" height="225" aria-label="A lake at sunset, with no sound">
                            <source src="clips/0.webm" type="video/webm" />
                            <source src="clips/0.mp4" type="video/mp4" />
                        </video>
                    }
                </div>
            </div>
            <fieldset>
                <select aria-label="Preset" {onchange}>
                    for (n, name) in PRESETS.iter().enumerate() {
                        <option key={n} selected={n == preset}>{ *name }</option>
                    }
                </select>
                <button disabled={waiting} onclick={restart.reform(move |_| preset)}>
                    { "Count again" }
                </button>
            </fieldset>
        </div>
    }
}

const CSS: &str = "
.dwell-presets .panel { height: 300px; margin: 12px 0; padding: 110px 16px; overflow: auto;
    text-align: center; background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.dwell-presets .slot { width: fit-content; margin: 110px auto 200px;
    outline: 3px dashed var(--muted, #555); outline-offset: 3px; }
.dwell-presets.counted .slot { outline: 3px solid var(--good, green); }
.dwell-presets .slot > * { display: block; max-width: 100%; height: auto; }
";
