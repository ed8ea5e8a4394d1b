//! # Product gallery and lightbox
//!
//! Thumbnails change the main image, which stays until the next has loaded. A closed `<dialog>`
//! requests nothing, so the large files wait until it opens.
//!
//! Pick a thumbnail, then press the large image. The arrow keys move on, and Escape closes it.

//> words: shop, modal, dialog, zoom, thumbnails, keyboard, image, srcset, priority, change src
//> replaces: dialog

use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew_lazy::prelude::*;

const PRINTS: [&str; 5] = ["Lake", "Peaks", "Dunes", "Forest", "Islands"];

fn widths(print: usize) -> Srcset {
    let url = |width| format!("pictures/landscape/{print}-{width}.jpg");
    Srcset::from_fn([200, 400, 800, 1200, 1600], url)
}

#[component]
pub fn Demo() -> Html {
    let (chosen, dialog) = (use_state(|| 0_usize), use_node_ref());
    let (current, count) = (*chosen, PRINTS.len());
    let (previous, next) = ((current + count - 1) % count, (current + 1) % count);
    let show = |print| {
        let chosen = chosen.setter();
        move |_: MouseEvent| chosen.set(print)
    };
    let set_chosen = chosen.setter();
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => set_chosen.set(previous),
        "ArrowRight" => set_chosen.set(next),
        _ => {}
    };
    let lightbox = dialog.clone();
    let open = move |_| {
        if let Some(dialog) = lightbox.cast::<HtmlDialogElement>() {
            // It fails only if the dialog is open already.
            let _ = dialog.show_modal();
        }
    };
    let alt = PRINTS[current];
    //> key
    let placeholder = Placeholder::color("#8884").keep_previous();
    //> end

    html! {
        <div class="product-gallery">
            <style>{ CSS }</style>
            <button class="main" title="Enlarge" aria-haspopup="dialog" onclick={open}>
                //> key
                <LazyImg srcset={widths(current)} sizes="(min-width: 560px) 520px, 100vw" {alt}
                    ratio={1.5} trigger={Trigger::Priority} placeholder={placeholder.clone()} />
                //> end
            </button>
            <div class="thumbnails" role="group" aria-label="Prints">
                for (print, alt) in PRINTS.into_iter().enumerate() {
                    <button key={print} aria-pressed={(print == current).to_string()}
                        onclick={show(print)}>
                        <LazyImg srcset={widths(print)} sizes="100px" {alt} ratio={1.5} />
                    </button>
                }
            </div>
            //> key
            <dialog ref={dialog} aria-label="Enlarged print" {onkeydown}>
                <LazyImg srcset={widths(current)} sizes="auto" {alt} ratio={1.5} {placeholder} />
                //> end
                <form method="dialog">
                    <output>{ format!("{alt}, {} of {count}", current + 1) }</output>
                    <button type="button" aria-label="Previous" onclick={show(previous)}>
                        { "←" }
                    </button>
                    <button type="button" aria-label="Next" onclick={show(next)}>{ "→" }</button>
                    <button>{ "Close" }</button>
                </form>
            </dialog>
        </div>
    }
}

const CSS: &str = "
.product-gallery { max-width: 520px; margin: auto; }
.product-gallery img { display: block; border-radius: 8px; transition: opacity .2s .1s; }
.product-gallery img[data-lazy=loading] { opacity: .6; }
.product-gallery .main { display: block; width: 100%; padding: 0; border: 0; cursor: zoom-in; }
.product-gallery .thumbnails { display: flex; gap: 4px; margin-top: 8px; }
.product-gallery .thumbnails button { flex: 1; min-width: 0; padding: 3px; border: 0;
    border-radius: 11px; }
.product-gallery dialog { width: min(92vw, 120vh); max-width: none; padding: 10px; }
.product-gallery dialog::backdrop { background: #000c; }
.product-gallery form { display: flex; align-items: center; gap: 8px; margin: 10px 0 0; }
.product-gallery output { margin-right: auto; }
";
