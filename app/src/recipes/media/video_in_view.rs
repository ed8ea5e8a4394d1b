//! # Video that plays in view
//!
//! For a feed or a product page. Poster and file are requested when the video is near. With
//! `autoplay` it plays while it is in view, unless the reader has paused it or asks for reduced
//! motion.
//!
//! Scroll from one clip to the other. Pause one, leave it and come back.

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const CLIPS: [&str; 2] = ["The lake at sunset", "The lake in moonlight"];

#[component]
pub fn Demo() -> Html {
    let (autoplay, preload) = (use_state(|| true), use_state(|| true));
    let toggle = |state: &UseStateHandle<bool>| {
        let state = state.clone();
        move |_: Event| state.set(!*state)
    };
    let playing = [use_state(|| false), use_state(|| false)];
    html! {
        <div class="video-in-view">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Options" }</legend>
                <label><input type="checkbox" name="autoplay" checked={*autoplay} onchange={toggle(&autoplay)} />{ "Play in view" }</label>
                <label><input type="checkbox" name="preload" checked={*preload} onchange={toggle(&preload)} />{ "Preload when near" }</label>
            </fieldset>
            <ul>
                for (name, playing) in CLIPS.into_iter().zip(playing.clone()) {
                    <li key={name}>
                        { name }{ ": " }
                        <b class={classes!(playing.then_some("on"))}>{ if *playing { "playing" } else { "paused" } }</b>
                    </li>
                }
            </ul>
            <div class="panel" tabindex="0" role="region" aria-label="Clips">
                <Clip index={0} autoplay={*autoplay} preload={*preload} playing={playing[0].setter()} />
                <p class="gap">{ "Keep scrolling. The next clip loads when it is near." }</p>
                <Clip index={1} autoplay={*autoplay} preload={*preload} playing={playing[1].setter()} />
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ClipProps {
    index: usize,
    autoplay: bool,
    preload: bool,
    playing: UseStateSetter<bool>,
}

#[component]
fn Clip(props: &ClipProps) -> Html {
    let node_ref = use_node_ref();
    use_effect_with(
        (node_ref.clone(), props.playing.clone()),
        |(video, playing)| {
            let listeners = video.cast::<Element>().map(|video| {
                [("play", true), ("pause", false)].map(|(name, plays)| {
                    let playing = playing.clone();
                    EventListener::new(&video, name, move |_| playing.set(plays))
                })
            });
            || drop(listeners)
        },
    );

    let url = |extension: &str| format!("clips/{}.{extension}", props.index);
    let sources = vec![Source::new(url("webm")).mime("video/webm")];
    let preload = if props.preload {
        Preload::Metadata
    } else {
        Preload::None
    };
    html! {
        <LazyVideo {sources} src={url("mp4")} poster={url("jpg")} {preload} ratio={16.0 / 9.0} margin="60px"
            autoplay={props.autoplay} muted=true looping=true controls=true
            attrs={[("aria-label", CLIPS[props.index])]} {node_ref} />
    }
}

const CSS: &str = "
.video-in-view .panel { max-height: 380px; padding: 16px; overflow-y: auto; border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.video-in-view video { display: block; max-width: 560px; margin: auto; border-radius: var(--radius, 10px); background: #223; }
.video-in-view .gap { height: 420px; margin: 20px 0 0; color: var(--muted, gray); text-align: center; }
.video-in-view ul { display: flex; flex-wrap: wrap; gap: 4px 24px; margin: 0 0 12px; padding: 0; list-style: none; color: var(--muted, gray); }
.video-in-view b { color: var(--text, black); }
.video-in-view b.on { color: var(--good, green); }
";
