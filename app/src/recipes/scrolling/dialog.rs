//! # Dialog
//!
//! A closed `<dialog>` has no box, so its pictures cost nothing until it opens. Then they load as
//! its own scroller reaches them.
//!
//! Open the album and scroll. Escape closes it.

use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const SCENES: [&str; 5] = [
    "A mountain lake",
    "Snowy peaks",
    "Dunes",
    "Forested hills",
    "Islands",
];

#[component]
pub fn Demo() -> Html {
    let dialog = use_node_ref();
    let onclick = {
        let dialog = dialog.clone();
        move |_| {
            if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
                // It fails only if the dialog is open already.
                let _ = dialog.show_modal();
            }
        }
    };

    html! {
        <div class="album">
            <style>{ CSS }</style>
            <LazyImg class="cover" src="pictures/landscape/6-800.jpg" alt="" width={800} height={533} />
            <header>
                <h3>{ "A year outdoors" }</h3>
                <button class="open" {onclick}>{ "See all 36" }</button>
            </header>
            <dialog ref={dialog} aria-label="A year outdoors">
                <form method="dialog">
                    <h3>{ "A year outdoors" }</h3>
                    <button>{ "Close" }</button>
                </form>
                <div class="pictures" tabindex="0" role="region" aria-label="Pictures">
                    for n in 0..36 {
                        <LazyImg key={n} src={format!("pictures/landscape/{n}-400.jpg")} alt={SCENES[n % 5]}
                            width={400} height={267} margin="200px" />
                    }
                </div>
            </dialog>
        </div>
    }
}

const CSS: &str = "
.album { max-width: 480px; margin: auto; }
.album img { display: block; width: 100%; height: auto; border-radius: 6px; background: var(--sunken, #eee); }
.album header, .album form { display: flex; align-items: center; justify-content: space-between; gap: 12px; margin: 12px 0; }
.album h3 { margin: 0; }
.album dialog { width: 720px; padding: 4px 16px 16px; }
.album dialog::backdrop { background: #000a; }
.album .pictures { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; max-height: 65vh; overflow-y: auto; }
";
