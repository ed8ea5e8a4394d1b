//! # Avatars
//!
//! Each avatar has a file for plain screens and one for dense ones, and a fallback. Initials show
//! while it loads, when there is none, and when every URL fails.
//!
//! Choose Slow to see the initials first. No broken image ever shows.

//> words: avatar, profile, initials, fallback, image, srcset, retina, HiDPI, 2x, broken, error
//> replaces: fallbacks

use yew::prelude::*;
use yew_lazy::prelude::*;

/// A name, what happens to its avatar, its photo, and a cover that can stand in for that.
const TEAMS: [(&str, &str, Option<&str>, Option<&str>); 6] = [
    ("Lake Rangers", "Has a photo", Some("square/0"), None),
    ("Summit Club", "Has a photo", Some("square/1"), None),
    (
        "Dune Survey",
        "Photo lost, so its cover shows",
        Some("missing/2"),
        Some("landscape/2"),
    ),
    (
        "Forest Watch",
        "Photo and cover lost",
        Some("missing/3"),
        Some("missing/cover"),
    ),
    ("Island Ferries", "No photo yet", None, None),
    ("Night Owls", "Has a photo", Some("square/10"), None),
];

fn avatar(name: &str, photo: Option<&str>, cover: Option<&str>) -> Html {
    let url = |file, width: u32| AttrValue::from(format!("pictures/{file}-{width}.jpg"));
    let initials = String::from_iter(name.split(' ').filter_map(|word| word.chars().next()));
    //> key
    let srcset = photo.map(|it| Srcset::densities([(url(it, 200), 1.0), (url(it, 400), 2.0)]));
    let fallbacks = Vec::from_iter(cover.map(|cover| url(cover, 200)));
    // The name stands beside it, so `alt` is empty.
    html! {
        <LazyImg class="avatar" {srcset} {fallbacks} alt="" width={72} height={72} fit={Fit::Cover}
            placeholder={html! { <b aria-hidden="true">{ initials }</b> }} />
    }
    //> end
}

#[component]
pub fn Demo() -> Html {
    html! {
        <div class="avatars">
            <style>{ CSS }</style>
            for (name, note, photo, cover) in TEAMS {
                <article key={name}>
                    { avatar(name, photo, cover) }
                    <div><h3>{ name }</h3><p>{ note }</p></div>
                </article>
            }
        </div>
    }
}

const CSS: &str = "
.avatars { display: grid; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); gap: 8px; }
.avatars article { display: flex; align-items: center; gap: 14px; padding: 10px 14px;
    border: 1px solid var(--border, #ddd); border-radius: var(--radius, 10px); }
.avatars .avatar { flex: none; border-radius: 50%; background-color: var(--accent-soft, #dee); }
.avatars b { place-self: center; color: var(--accent, teal); font-size: 1.375rem; }
.avatars h3 { margin: 0; font-size: 1rem; }
.avatars p { margin: 2px 0 0; color: var(--muted, gray); font-size: .875rem; }
";
