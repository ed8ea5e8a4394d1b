//! One picture on a page, to be rendered as a plain `<img>` and as one of ours.

use oorandom::Rand32;

use super::*;

/// Each has a place for the page's classes.
const RESETS: [&str; 4] = [
    "CLASSES",
    // Tailwind 3, Tailwind 4, and Bootstrap with `img-fluid`.
    "* { box-sizing: border-box } img { display: block; max-width: 100%; height: auto } CLASSES",
    "@layer base, utilities; @layer base { * { box-sizing: border-box; margin: 0; padding: 0 }
        img { display: block; max-width: 100%; height: auto } } @layer utilities { CLASSES }",
    "* { box-sizing: border-box } img { vertical-align: middle } .pic { max-width: 100%; height: auto } CLASSES",
];

const HIDDEN: &str = ".pic { display: none }";
const CLASSES: [&str; 9] = [
    "",
    ".pic { width: 100% }",
    ".pic { width: 48px; height: 48px; border-radius: 50%; margin: 6px 10px }",
    ".pic { width: auto; height: 60px }",
    ".pic { width: auto; height: auto }",
    ".pic { display: block; width: 50%; margin: 0 auto }",
    ".pic { float: right; width: 90px; height: auto; border: 3px solid; padding: 4px }",
    ".parent img { width: 100%; aspect-ratio: 1; object-fit: contain; border-radius: 9px }",
    HIDDEN,
];

const PARENTS: [&str; 7] = [
    "",
    "display: inline-block",
    "display: flex; gap: 8px",
    "display: flex; align-items: center; overflow: auto",
    "display: flex; flex-direction: column",
    "display: grid; grid-template-columns: 1fr 1fr; gap: 8px",
    "display: table-cell",
];

pub const DECLARED: (u32, u32) = (240, 180);
const FILES: [(u32, u32); 4] = [DECLARED, DECLARED, (480, 200), (120, 200)];
const PLACEHOLDERS: [&str; 7] = ["none", "none", "color", "image", "blur", "hash", "html"];
const FADE: Duration = Duration::from_millis(30);
const REVEALS: [Reveal; 4] = [
    Reveal::Instant,
    Reveal::Instant,
    Reveal::Fade(FADE),
    Reveal::BlurUp(FADE),
];

/// What loads our twin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Component,
    Hook,
    Container,
}

#[derive(Properties, PartialEq)]
struct HookedProps {
    source: ImageSource,
    options: LoadOptions,
}

#[component]
fn Hooked(props: &HookedProps) -> Html {
    let image = use_lazy_image_with_options(props.source.clone(), props.options.clone());
    let (width, height) = (DECLARED.0.to_string(), DECLARED.1.to_string());
    html! { <img ref={image.node_ref()} class="pic" alt="A heron" {width} {height} /> }
}

#[derive(Properties, PartialEq)]
struct PlainProps {
    src: String,
}

/// A component, as ours is. Yew may pause for a paint between a parent's render and its children's new props.
#[component]
fn Plain(props: &PlainProps) -> Html {
    let (width, height) = (DECLARED.0.to_string(), DECLARED.1.to_string());
    html! { <img loading="lazy" class="pic" alt="A heron" {width} {height} src={props.src.clone()} /> }
}

#[derive(Clone, Copy, Debug)]
pub struct Scene {
    kind: Kind,
    reset: &'static str,
    classes: &'static str,
    parent: &'static str,
    transition: bool,
    /// The real size of the file.
    pub file: (u32, u32),
    pub cacheable: bool,
    pub placeholder: &'static str,
    reveal: Reveal,
    decode: bool,
    cover: bool,
}

impl Scene {
    pub fn draw(kind: Kind, random: &mut Rand32) -> Self {
        fn one<T: Copy>(random: &mut Rand32, choices: &[T]) -> T {
            choices[random.rand_range(0..choices.len() as u32) as usize]
        }
        // Only the component has `fit` and shows markup, which is the last placeholder.
        let component = kind == Kind::Component;
        let placeholders = &PLACEHOLDERS[..PLACEHOLDERS.len() - usize::from(!component)];
        Self {
            kind,
            reset: one(random, &RESETS),
            classes: one(random, &CLASSES),
            parent: one(random, &PARENTS),
            transition: one(random, &[false, true]),
            file: one(random, &FILES),
            cacheable: one(random, &[false, true]),
            placeholder: one(random, placeholders),
            reveal: one(random, &REVEALS),
            decode: one(random, &[false, false, false, true]),
            cover: one(random, &[false, false, false, true]) && component,
        }
    }

    pub fn is_hidden(&self) -> bool {
        self.classes == HIDDEN
    }

    pub fn style(&self) -> Html {
        let mut rules = self.reset.replace("CLASSES", self.classes);
        rules += ".twin { display: flow-root; float: left; width: 200px; margin-right: 130px }";
        if self.transition {
            rules += "img { transition: all 700ms }";
        }
        if self.cover {
            // What `fit` stands for.
            rules += "@layer base { :where(img:not([data-lazy])) { object-fit: cover; aspect-ratio: 4 / 3 } }";
        }
        css(&rules)
    }

    fn around(&self, id: &'static str, picture: Html) -> Html {
        html! {
            <div {id} class="twin">
                <div class="parent" style={self.parent}>{ picture }<span class="next">{ "Next" }</span></div>
            </div>
        }
    }

    pub fn plain(&self, id: &'static str, src: String) -> Html {
        self.around(id, html! { <Plain {src} /> })
    }

    pub fn lazy(&self, id: &'static str, src: String) -> Html {
        let placeholder = match self.placeholder {
            "color" => Placeholder::color("#789"),
            "image" => Placeholder::image(PIXEL),
            "blur" => Placeholder::blur(PIXEL),
            "hash" => Placeholder::thumbhash(THUMBHASH),
            "html" => {
                html! { <i>{ "A placeholder with much more text than a small box holds" }</i> }
                    .into()
            }
            _ => Placeholder::default(),
        };
        let ((width, height), reveal) = (DECLARED, self.reveal);
        match self.kind {
            Kind::Component => self.around(
                id,
                html! {
                    <LazyImg class="pic" alt="A heron" {width} {height} {src} {placeholder}
                        {reveal} decode={self.decode} fit={self.cover.then_some(Fit::Cover)} />
                },
            ),
            Kind::Hook => {
                let source = ImageSource::new(src).decode(self.decode);
                let options = LoadOptions::new().placeholder(placeholder).reveal(reveal);
                self.around(id, html! { <Hooked {source} {options} /> })
            }
            Kind::Container => {
                let (width, height) = (width.to_string(), height.to_string());
                let image =
                    html! { <img class="pic" alt="A heron" {width} {height} data-src={src} /> };
                html! { <LazyContainer {placeholder} {reveal}>{ self.around(id, image) }</LazyContainer> }
            }
        }
    }
}
