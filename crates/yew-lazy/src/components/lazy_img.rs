//! A picture that loads when it is needed.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::props::{
    add_attributes, add_click, add_server_style, declare_props, element_props, load_props,
    placeholder_css, use_element_ref,
};
use super::sizing::{Fill, Fit, Sizing};
use super::stand_in::use_view;
use crate::hooks::use_load::{use_load, use_settings};
use crate::load::drivers::image::{ImageContent, ImageDriver};
use crate::load::settings::Settings;
use crate::load::{LoadState, Trigger};
use crate::source::{Candidates, Env, Resolved, Selection, Sizes, Source, Srcset, rewrite};

element_props! {
    /// The props of [`LazyImg`].
    pub struct LazyImgProps {
        /// The picture's URL. Without any source it goes to the fallbacks, or waits for one.
        #[prop_or_default]
        pub src: Option<AttrValue>,
        /// What the picture shows, for those who cannot see it. Empty if it is decoration.
        pub alt: AttrValue,
        /// The same picture in several widths or densities.
        #[prop_or_default]
        pub srcset: Srcset,
        /// How wide it is shown, for a `srcset` of widths. `auto` measures the box.
        #[prop_or_default]
        pub sizes: Sizes,
        /// Other pictures by media query, type or breakpoint. They put it in a `<picture>`.
        #[prop_or_default]
        pub sources: Vec<Source>,
        /// Files of known size, of which the best fit takes the place of `src`.
        #[prop_or_default]
        pub candidates: Option<Candidates>,
        /// The width in pixels. Any two of `width`, `height` and `ratio` reserve the box.
        #[prop_or_default]
        pub width: Option<u32>,
        /// The height in pixels.
        #[prop_or_default]
        pub height: Option<u32>,
        /// The width over the height. Alone, it makes the picture as wide as its parent.
        #[prop_or_default]
        pub ratio: Option<f64>,
        /// How the picture fills its box. Default: stretched, or `Cover` with `fill`.
        #[prop_or_default]
        pub fit: Option<Fit>,
        /// The point that `fit` keeps in place, in percent across and down. Default: `(50, 50)`.
        #[prop_or_default]
        pub focus: Option<(u8, u8)>,
        /// Takes the size of the parent or of the window.
        #[prop_or_default]
        pub fill: Option<Fill>,
        /// Decodes the picture before it shows, so that a large one costs no frame.
        #[prop_or_default]
        pub decode: bool,
        /// The `crossorigin` attribute.
        #[prop_or_default]
        pub crossorigin: Option<AttrValue>,
        /// The `referrerpolicy` attribute.
        #[prop_or_default]
        pub referrerpolicy: Option<AttrValue>,
        /// The `fetchpriority` attribute.
        #[prop_or_default]
        pub fetchpriority: Option<AttrValue>,
        /// The `decoding` attribute.
        #[prop_or_default]
        pub decoding: Option<AttrValue>,
    }
}

/// One `<img>` that keeps its box, and loads when the reader comes near.
///
/// Its `data-lazy` attribute is `idle`, `loading`, `loaded` or `error`. A load costs no render, unless a placeholder
/// is `Html`: that shows in a `<span>` with the picture's class, style and box, while the `<img>` is hidden.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Heron() -> Html {
///     html! {
///         <LazyImg src="heron.jpg" alt="A heron" width={320} height={240}
///             placeholder={Placeholder::color("#789")} fallbacks={vec!["bird.jpg".into()]} />
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The server sends a real image with `loading="lazy"`, and hydration adopts it with no second request. With a
/// `loader`, or a `Manual` or `Never` trigger, it sends the box alone.
///
/// # See also
///
/// [`use_lazy_image`](crate::use_lazy_image), [`LazyProvider`](crate::LazyProvider)
#[component]
pub fn LazyImg(props: &LazyImgProps) -> Html {
    let node_ref = use_element_ref(&props.node_ref);
    let stand_in_ref = use_node_ref();
    let mut settings = use_settings(props.options());
    settings.problems = props.attrs.problems();
    let sizing = props.sizing().checked(&mut settings.problems);
    let selection = settings.select(props.selection());
    let resolved = selection.resolve(&Env::default());

    let view = use_view(&mut settings);
    let stand_in = view.map(|(state, view)| props.stand_in(&sizing, state, &stand_in_ref, view));
    settings.stand_in = stand_in.as_ref().map(|_| stand_in_ref);

    let style = match stand_in {
        Some(_) => Some("display:none!important".into()),
        None => sizing.style(&props.style),
    };
    let mut image = props.element(&"img".into(), style, &node_ref, Html::default());
    add_attributes(&mut image, sizing.attributes());
    add_attributes(
        &mut image,
        [
            ("alt", Some(props.alt.clone())),
            ("crossorigin", props.crossorigin.clone()),
            ("referrerpolicy", props.referrerpolicy.clone()),
            ("fetchpriority", props.fetchpriority.clone()),
            ("decoding", props.decoding.clone()),
        ],
    );
    let sends = settings.sends_source();
    if sends {
        add_real_source(&mut image, &resolved, &settings);
    }
    let content = ImageContent::new(selection, &settings, props.decode);
    use_load::<ImageDriver>(&node_ref, settings, content);

    let image = if resolved.sources.is_empty() {
        image.into()
    } else {
        // The client declares none of their attributes: the driver writes them, and Yew must not.
        let sources = resolved.sources.into_iter().map(|source| {
            let mut tag = VTag::new("source");
            if sends {
                let (media, mime, sizes, srcset) =
                    (source.media, source.mime, source.sizes, Some(source.srcset));
                add_attributes(
                    &mut tag,
                    [
                        ("media", media),
                        ("type", mime),
                        ("sizes", sizes),
                        ("srcset", srcset),
                    ],
                );
            }
            Html::from(tag)
        });
        let hidden = stand_in.as_ref().map(|_| "display:none!important");
        html! { <picture style={hidden}>{ sources.collect::<Html>() }{ Html::from(image) }</picture> }
    };
    // Always two children: Yew pairs unkeyed lists from the end, and would make the image anew.
    html! { <>{ image }{ stand_in.unwrap_or_default() }</> }
}

impl LazyImgProps {
    fn sizing(&self) -> Sizing {
        Sizing {
            width: self.width,
            height: self.height,
            ratio: self.ratio,
            fit: self.fit,
            focus: self.focus,
            fill: self.fill,
        }
    }

    fn selection(&self) -> Selection {
        Selection {
            src: self.src.clone(),
            srcset: self.srcset.clone(),
            sizes: self.sizes.clone(),
            sources: self.sources.clone(),
            candidates: self.candidates.clone(),
            ..Selection::default()
        }
    }

    /// Takes the picture's place, name and clicks while an `Html` placeholder shows.
    fn stand_in(&self, sizing: &Sizing, state: LoadState, node_ref: &NodeRef, view: Html) -> Html {
        let style = Some(sizing.stand_in_style(&self.style));
        let mut tag = super::element::element(
            &"span".into(),
            &self.class,
            &None,
            &style,
            &Default::default(),
            node_ref,
            view,
        );
        // An error view may hold a button, which the role of an image would hide.
        let role = if state == LoadState::Error {
            "group"
        } else {
            "img"
        };
        let named = !self.alt.is_empty();
        add_attributes(
            &mut tag,
            [
                ("data-lazy-placeholder", Some(state.as_str().into())),
                ("role", named.then(|| role.into())),
                ("aria-label", named.then(|| self.alt.clone())),
            ],
        );
        add_click(&mut tag, &self.onclick);
        tag.into()
    }
}

/// The attributes that only a server writes. Hydration leaves them alone, and the driver adopts them.
fn add_real_source(image: &mut VTag, resolved: &Resolved, settings: &Settings) {
    let options = &settings.options;
    let fallback = options.fallbacks.first().filter(|_| resolved.is_empty());
    let fallback = fallback.map(|url| rewrite(options.url_rules(), url));
    let urgent = options.trigger == Some(Trigger::Priority);
    let has_priority = image
        .attributes
        .iter()
        .any(|(name, _)| name == "fetchpriority");
    add_server_style(image, &placeholder_css(settings, resolved.src.as_deref()));
    add_attributes(
        image,
        [
            ("loading", settings.sends_lazily().then(|| "lazy".into())),
            (
                "fetchpriority",
                (urgent && !has_priority).then(|| "high".into()),
            ),
            ("sizes", resolved.sizes.clone()),
            ("srcset", resolved.srcset.clone()),
            ("src", resolved.src.clone().or(fallback)),
        ],
    );
}
