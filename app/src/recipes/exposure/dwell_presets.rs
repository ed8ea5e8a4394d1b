//! # Dwell presets
//!
//! Count an advertisement only when enough of it has stayed in view for long enough, without a
//! break, in a visible tab. The presets follow common practice and claim no accreditation.
//!
//! Scroll the slot into view. Flick past it, or switch tabs, and nothing counts. The video must
//! also be playing.

use yew::prelude::*;
use yew_lazy::prelude::*;

struct Preset {
    name: &'static str,
    rule: &'static str,
    options: fn() -> ExposureOptions,
    creative: fn() -> Html,
}

const PRESETS: [Preset; 3] = [
    Preset {
        name: "Display",
        rule: "50% in view for 1 s",
        options: ExposureOptions::display,
        creative: || {
            html! {
                <LazyImg src="pictures/landscape/2-800.jpg" alt="Dunes" width={300} height={200} />
            }
        },
    },
    Preset {
        name: "Large display",
        rule: "30% in view for 1 s",
        options: ExposureOptions::large_display,
        creative: || {
            html! {
                <LazyImg src="pictures/landscape/1-800.jpg" alt="Snowy peaks" width={600} height={400} />
            }
        },
    },
    Preset {
        name: "Video",
        rule: "50% in view for 2 s of playback",
        options: ExposureOptions::video,
        creative: || {
            html! {
                <video controls=true loop=true preload="none" poster="clips/0.jpg" width="400" height="225"
                    aria-label="A lake at sunset, with no sound">
                    <source src="clips/0.webm" type="video/webm" />
                    <source src="clips/0.mp4" type="video/mp4" />
                </video>
            }
        },
    },
];

#[component]
pub fn Demo() -> Html {
    let chosen = use_state(|| 0);
    let buttons = PRESETS.iter().enumerate().map(|(index, preset)| {
        let pressed = (*chosen == index).to_string();
        let chosen = chosen.clone();
        html! {
            <button key={index} aria-pressed={pressed} onclick={move |_| chosen.set(index)}>{ preset.name }</button>
        }
    });
    html! {
        <div class="dwell-presets">
            <style>{ CSS }</style>
            <fieldset><legend>{ "Preset" }</legend>{ for buttons }</fieldset>
            <div><Slot key={*chosen} preset={*chosen} /></div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SlotProps {
    preset: usize,
}

#[component]
fn Slot(props: &SlotProps) -> Html {
    let preset = &PRESETS[props.preset];
    let counted = use_state(|| None);
    let set_counted = counted.setter();
    let options = (preset.options)()
        .on_expose(move |event: ExposureEvent| set_counted.set(Some(event.seen_for)));
    let slot = use_exposure_with_options(options);

    let again = {
        let (slot, counted) = (slot.clone(), counted.setter());
        move |_| {
            counted.set(None);
            slot.reset();
        }
    };
    html! {
        <>
            <div class="verdict">
                <output class={classes!(counted.map(|_| "counted"))}>
                    { match *counted {
                        Some(seen) => format!("Counted after {} ms", seen.as_millis()),
                        None => format!("Waiting for {}", preset.rule),
                    } }
                </output>
                <button disabled={counted.is_none()} onclick={again}>{ "Count again" }</button>
            </div>
            <div class="article" tabindex="0" role="region" aria-label="An article with an advertisement">
                <p>{ "Scroll down to the advertisement ↓" }</p>
                <div class={classes!("slot", counted.map(|_| "counted"))} ref={slot.node_ref()}>
                    { (preset.creative)() }
                </div>
                <p>{ "↑ Scroll back up" }</p>
            </div>
        </>
    }
}

const CSS: &str = "
.dwell-presets .verdict { display: flex; gap: 12px; align-items: center;
    justify-content: space-between; margin: 16px 0 12px; }
.dwell-presets output.counted { color: var(--good, green); }
.dwell-presets .verdict button { flex: none; }
.dwell-presets .article { height: 300px; overflow: auto; padding: 0 16px;
    border: 1px solid var(--border, #ddd);
    background: var(--sunken, #f2f2f2); border-radius: var(--radius, 8px); }
.dwell-presets .article p { display: grid; place-items: center; height: 250px; margin: 0;
    color: var(--muted, #555); }
.dwell-presets .slot { width: fit-content; max-width: 100%; margin: auto; overflow: hidden;
    border-radius: var(--radius, 8px); outline: 3px dashed var(--muted, gray); outline-offset: 3px; }
.dwell-presets .slot.counted { outline: 3px solid var(--good, green); }
.dwell-presets .slot > * { display: block; max-width: 100%; height: auto; }
";
