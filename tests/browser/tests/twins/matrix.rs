//! Seeded scenes, each taken through mounting, a remount, a new source, a cached one and a broken one.

use oorandom::Rand32;

use super::film::{Film, Shot, Shows, find};
use super::scene::{DECLARED, Kind, Scene};
use super::*;

/// One frame.
#[derive(Clone, Debug)]
struct Frame {
    plain: Shot,
    lazy: Shot,
    /// A plain image whose file is there from the start, and has the declared size.
    ideal: Shot,
}

struct Twins {
    seed: u64,
    scene: Scene,
    net: Net,
    stage: Stage,
    ideal: String,
}

impl Twins {
    /// Each twin has files of its own, so that neither gains from the other's request.
    fn view(&self, name: &str) -> Html {
        let (width, height) = self.scene.file;
        let url = |twin: &str| {
            let file = self.net.asset(&format!("{twin}-{name}"));
            let file = match name {
                "broken" => file.status(404),
                _ => file.size(width, height).hold(),
            };
            let cacheable = self.scene.cacheable;
            if cacheable { file.cacheable() } else { file }.url()
        };
        html! { <>
            { self.scene.style() }
            { self.scene.plain("plain", url("plain")) }
            { self.scene.lazy("lazy", url("lazy")) }
            { self.scene.plain("ideal", self.ideal.clone()) }
        </> }
    }

    /// From the first frame in which Yew has given the twins the files of this name.
    fn film(name: &str) -> Film<Frame> {
        let given = format!("#plain img[src$=plain-{name}]");
        Film::start(move || {
            find(&given)?;
            Some(Frame {
                plain: Shot::of("#plain")?,
                lazy: Shot::of("#lazy")?,
                ideal: Shot::of("#ideal")?,
            })
        })
    }

    /// The frames while the files of this name are held back.
    async fn wait_for(&self, name: &str) -> Vec<Frame> {
        let film = Self::film(name);
        self.stage.render(self.view(name)).await;
        if self.scene.is_hidden() {
            quiet().await;
        } else {
            let names = [format!("lazy-{name}"), format!("plain-{name}")];
            until_eq(|| self.net.log().open(), names).await;
        }
        film.end().await
    }

    async fn until_both_show(&self, name: &str) {
        for twin in ["plain", "lazy"] {
            self.net.release(&format!("{twin}-{name}"));
            let shows = || Shot::of(&format!("#{twin}")).map(|shot| shot.shows);
            until_eq(shows, Some(Shows::File(format!("{twin}-{name}")))).await;
        }
        let lazy = || Shot::of("#lazy").unwrap();
        until("the placeholder to go", || !lazy().has_placeholder).await;
    }

    /// The frames until files that have loaded before show again.
    async fn return_to(&self, name: &str) -> Vec<Frame> {
        let film = Self::film(name);
        self.stage.render(self.view(name)).await;
        self.until_both_show(name).await;
        film.end().await
    }

    /// Those of `frames` in which any placeholder must show. Markup is Yew's to render, and Yew may pause for a paint.
    fn with_placeholder<'a>(&self, frames: &'a [Frame]) -> &'a [Frame] {
        let markup = self.scene.placeholder == "html";
        &frames[if markup { frames.len() - 1 } else { 0 }..]
    }

    #[track_caller]
    fn assert_each(&self, frames: &[Frame], rule: &str, holds: impl Fn(&Frame) -> bool) {
        if let Some(number) = frames.iter().position(|frame| !holds(frame)) {
            let (seed, scene, frame) = (self.seed, self.scene, &frames[number]);
            panic!("not so: {rule}\nseed {seed}, {scene:?}\nframe {number}: {frame:?}");
        }
    }
}

/// We differ on purpose where a plain image does not know its box before its file, as under `width: auto`: ours has the
/// box of the declared size, so that nothing moves later.
fn waits_well(frame: &Frame) -> bool {
    frame.lazy.lies_as(&frame.ideal) || frame.lazy.lies_as(&frame.plain)
}

fn is_not_later(frame: &Frame) -> bool {
    let (plain, lazy) = (&frame.plain, &frame.lazy);
    !matches!(plain.shows, Shows::File(_))
        || (matches!(lazy.shows, Shows::File(_)) && !lazy.has_placeholder && lazy.lies_as(plain))
}

async fn play(kind: Kind, seed: u64) {
    let (scene, net) = (Scene::draw(kind, &mut Rand32::new(seed)), Net::new());
    let ideal = web_sys::HtmlImageElement::new().unwrap();
    let file = net.asset("ideal").size(DECLARED.0, DECLARED.1);
    ideal.set_src(&file.cacheable().url());
    until("the ideal file", || ideal.natural_width() > 0).await;
    let twins = Twins {
        seed,
        scene,
        net,
        stage: Stage::empty(),
        ideal: ideal.src(),
    };

    let waiting = twins.wait_for("first").await;
    twins.assert_each(&waiting, "it waits in the right box", waits_well);
    if scene.is_hidden() {
        return assert_eq!(twins.net.log().names(), ["ideal"], "seed {seed}");
    }
    twins.assert_each(
        twins.with_placeholder(&waiting),
        "a placeholder is there from the first paint",
        |frame| frame.lazy.has_placeholder == (scene.placeholder != "none"),
    );
    twins.until_both_show("first").await;
    let loaded = Twins::film("first").end().await;
    twins.assert_each(&loaded, "loaded, it has the plain box", is_not_later);

    // As a memory cache would, so that the test does not depend on the garbage collector.
    let _kept = twins.stage.all("img");
    twins.stage.render(Html::default()).await;
    let back = twins.return_to("first").await;
    twins.assert_each(&back, "it is back as soon as the plain one", is_not_later);

    let changing = twins.wait_for("second").await;
    if scene.placeholder == "none" {
        twins.assert_each(&changing, "the old picture stays", |frame| {
            frame.lazy.shows != Shows::Blank && frame.lazy.lies_as(&frame.plain)
        });
    } else {
        // On purpose: whoever gives a placeholder wants it seen, in place of a picture that is now wrong.
        twins.assert_each(
            twins.with_placeholder(&changing),
            "the placeholder shows, in the right box",
            |frame| frame.lazy.has_placeholder && waits_well(frame),
        );
    }
    twins.until_both_show("second").await;

    let back = twins.return_to("first").await;
    twins.assert_each(&back, "a cached source shows at once", is_not_later);
    let log = twins.net.log();
    for name in ["first", "second"] {
        let [ours, plain] = ["lazy", "plain"].map(|twin| log.count(&format!("{twin}-{name}")));
        assert!(ours <= plain, "seed {seed}: {:?}", log.names());
    }

    twins.stage.render(twins.view("broken")).await;
    twins.stage.until_count("[data-lazy=error]", 1).await;
    let failed = Twins::film("broken").end().await;
    if scene.placeholder != "none" {
        // On purpose: a plain image that fails may shrink to its alt text, where a placeholder keeps the box.
        twins.assert_each(
            twins.with_placeholder(&failed),
            "it fails in the box that it waited in",
            |frame| frame.lazy.has_placeholder && frame.lazy.lies_as(&frame.ideal),
        );
    }
}

#[wasm_bindgen_test]
async fn no_frame_box_or_request_is_worse_than_the_plain_one() {
    for seed in 0..48 {
        play(Kind::Component, seed).await;
    }
}

#[wasm_bindgen_test]
async fn nor_is_any_when_yew_pauses_for_a_paint_wherever_it_may() {
    let _busy = Patch::pause_yew();
    for kind in [Kind::Component, Kind::Hook, Kind::Container] {
        for seed in 0..4 {
            play(kind, seed).await;
        }
    }
}

#[wasm_bindgen_test]
async fn nor_is_any_of_the_hook() {
    for seed in 100..116 {
        play(Kind::Hook, seed).await;
    }
}

#[wasm_bindgen_test]
async fn nor_is_any_of_a_marked_image_in_a_container() {
    for seed in 200..216 {
        play(Kind::Container, seed).await;
    }
}
