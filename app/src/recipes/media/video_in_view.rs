//! # Video that plays in view
//!
//! Poster and file are requested when the video is near. With `autoplay` it plays while it is in
//! view, unless the user has paused it or asks for reduced motion.
//!
//! Scroll from one clip to the other. Pause one, leave it and come back.

//> words: video, autoplay, poster, preload, mp4, webm, GIF, feed, pause

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const CLIPS: [(&str, Preload); 2] = [
    ("The lake at sunset", Preload::Metadata),
    ("The lake in moonlight", Preload::None),
];

#[component]
pub fn Demo() -> Html {
    let autoplay = use_state(|| true);
    let playing = [use_state(|| false), use_state(|| false)];
    let videos = [use_node_ref(), use_node_ref()];
    let setters = playing.each_ref().map(UseStateHandle::setter);
    use_effect_with(videos.clone(), |videos| {
        let mut listeners = Vec::new();
        for (video, playing) in videos.iter().zip(setters) {
            for (name, plays) in [("play", true), ("pause", false)] {
                let playing = playing.clone();
                let note = move |_: &Event| playing.set(plays);
                if let Some(video) = video.cast::<Element>() {
                    listeners.push(EventListener::new(&video, name, note));
                }
            }
        }
        || drop(listeners)
    });
    let clip = |index: usize| {
        let (name, preload) = CLIPS[index];
        let url = |extension: &str| format!("clips/{index}.{extension}");
        //> key
        let sources = vec![Source::new(url("webm")).mime("video/webm")];
        html! {
            <LazyVideo {sources} src={url("mp4")} poster={url("jpg")} {preload} ratio={16.0 / 9.0}
                autoplay={*autoplay} muted=true looping=true controls=true margin="60px"
                attrs={[("aria-label", name)]} node_ref={videos[index].clone()} />
        }
        //> end
    };
    let (checked, set_autoplay) = (*autoplay, autoplay.setter());
    let onchange = move |_| set_autoplay.set(!checked);
    html! {
        <div class="video-in-view">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Clips" }</legend>
                <label><input type="checkbox" {checked} {onchange} />{ "Play in view" }</label>
                for (name, playing) in ["First: ", "Second: "].into_iter().zip(&playing) {
                    <span key={name}>
                        { name }<b>{ if **playing { "playing" } else { "paused" } }</b>
                    </span>
                }
            </fieldset>
            <div class="panel" tabindex="0" role="region" aria-label="Clips">
                { clip(0) }
                <p>{ "Keep scrolling. The next clip loads when it is near." }</p>
                { clip(1) }
            </div>
        </div>
    }
}

const CSS: &str = "
.video-in-view .panel { max-height: 380px; padding: 16px; overflow-y: auto;
    border-radius: var(--radius, 10px); background: var(--sunken, #eee); }
.video-in-view video { display: block; max-width: 560px; margin: auto;
    border-radius: var(--radius, 10px); background: #223; }
.video-in-view p { height: 420px; margin: 20px 0 0; color: var(--muted, gray); text-align: center; }
";
