//! One marked element, on the driver for its kind.

use web_sys::Element;
use yew::AttrValue;

use super::names::DataNames;
use super::values::DataValues;
use super::{SERVER_PRELOAD, Search};
use crate::clock::window;
use crate::dom::write_attribute;
use crate::load::driver::Attach;
use crate::load::{ContentFor, LoadOwner, Settings};
use crate::media::background::BackgroundDriver;
use crate::media::frame::FrameDriver;
use crate::media::image::{ImageContent, ImageDriver};
use crate::media::video::{Clip, VideoDriver, source_children};
use crate::source::{ResolvedSource, Source};

type Update = Box<dyn Fn(&DataValues, &Settings)>;

/// Dropping it ends the load.
pub(super) struct ElementLoad {
    pub marks: DataValues,
    pub update: Update,
}

impl ElementLoad {
    /// `None` for an element that is marked with nothing that it can load, such as a `<script>`.
    pub(super) fn new(element: &Element, marks: DataValues, search: &Search) -> Option<Self> {
        let settings = &search.settings;
        let update = match element.local_name().as_str() {
            "img" => image(element, &marks, search),
            "iframe" => mount::<FrameDriver>(element, &marks, settings, |marks, settings| {
                settings.derive_placeholder_from(None);
                marks.url("src", settings)
            }),
            "video" | "audio" => video(element, &marks, search),
            _ if marks.has_background() || !marks.problems.is_empty() => {
                mount::<BackgroundDriver>(element, &marks, settings, |marks, settings| {
                    let density = window().map_or(1.0, |window| window.device_pixel_ratio());
                    marks.backdrop(density, settings)
                })
            }
            _ => None,
        }?;
        Some(Self { marks, update })
    }
}

fn mount<D: Attach>(
    element: &Element,
    marks: &DataValues,
    container: &Settings,
    content: impl Fn(&DataValues, &mut Settings) -> D::Content + 'static,
) -> Option<Update> {
    let (owner, element) = (LoadOwner::default(), element.clone());
    let update = move |marks: &DataValues, container: &Settings| {
        let mut settings = marks.settings(container);
        let content = Box::new(ContentFor::<D>(content(marks, &mut settings)));
        owner.render(Some(element.clone()), settings, content);
    };
    update(marks, container);
    Some(Box::new(update))
}

/// A `<source>` as it was written. It is read once, because its driver rewrites it.
struct SourceTag {
    marks: DataValues,
    /// Its URL attribute, if that was never deferred.
    plain: Option<AttrValue>,
    media: Option<AttrValue>,
    mime: Option<AttrValue>,
    sizes: Option<AttrValue>,
}

fn attribute(element: &Element, name: &str) -> Option<AttrValue> {
    element.get_attribute(name).map(AttrValue::from)
}

fn children(parent: &Element, names: &DataNames, url_attribute: &str) -> Vec<SourceTag> {
    let read = |source: Element| SourceTag {
        marks: DataValues::read(names, &|name| source.get_attribute(name)),
        plain: attribute(&source, url_attribute),
        media: attribute(&source, "media"),
        mime: attribute(&source, "type"),
        sizes: attribute(&source, "sizes"),
    };
    source_children(parent).map(read).collect()
}

fn image(element: &Element, marks: &DataValues, search: &Search) -> Option<Update> {
    let (names, settings) = (&search.names, &search.settings);
    let parent = element.parent_element();
    let picture = parent.filter(|parent| parent.local_name() == "picture");
    let children = picture.map_or_else(Vec::new, |picture| children(&picture, names, "srcset"));
    // An ordinary `src` beside deferred sources is what shows where none of those applies.
    let plain = attribute(element, "src").filter(|_| !children.is_empty());
    let sizes = element.get_attribute("sizes");
    let wants = |marks: &DataValues| {
        marks.get("src").or(marks.get("srcset")).is_some() || !marks.problems.is_empty()
    };
    let is_marked = wants(marks) || children.iter().any(|child| wants(&child.marks));
    if !is_marked && element.has_attribute("src") {
        return None;
    }
    mount::<ImageDriver>(element, marks, settings, move |marks, settings| {
        let mut selection = marks.selection();
        selection.src = selection.src.or(plain.clone());
        if let Some(sizes) = sizes.as_deref().filter(|_| marks.get("sizes").is_none()) {
            selection.sizes = sizes.into();
        }
        for child in &children {
            settings.problems.extend(child.marks.problems.clone());
            let Some(srcset) = child.marks.get("srcset").or(child.plain.clone()) else {
                continue;
            };
            let sizes = child.marks.get("sizes").or(child.sizes.clone());
            let source = Source::new(srcset).sizes(sizes.unwrap_or_default());
            let source = child.media.iter().fold(source, Source::media);
            let source = child.mime.iter().fold(source, Source::mime);
            selection.sources.push(source);
        }
        ImageContent::new(settings.select(selection), settings, false)
    })
}

fn video(element: &Element, marks: &DataValues, search: &Search) -> Option<Update> {
    let (names, settings) = (&search.names, &search.settings);
    let children = children(element, names, "src");
    let plain = attribute(element, "src");
    let preload = attribute(element, SERVER_PRELOAD).or_else(|| attribute(element, "preload"));
    let preload = preload.map_or("metadata".into(), |it| {
        AttrValue::from(it.to_ascii_lowercase())
    });
    // The driver plays it instead, and only while it is in view.
    let autoplay = element.has_attribute("autoplay");
    write_attribute(element, "autoplay", None);
    mount::<VideoDriver>(element, marks, settings, move |marks, settings| {
        let mut sources = Vec::new();
        for child in &children {
            settings.problems.extend(child.marks.problems.clone());
            let url = child.marks.url("src", settings).or(child.plain.clone());
            sources.push(ResolvedSource {
                srcset: url.unwrap_or_default(),
                media: child.media.clone(),
                mime: child.mime.clone(),
                sizes: None,
            });
        }
        let poster = marks.url("poster", settings);
        settings.derive_placeholder_from(poster.as_deref());
        Clip {
            src: marks.url("src", settings).or(plain.clone()),
            sources,
            poster,
            preload: preload.clone(),
            muted: None,
            autoplay: autoplay.then(|| settings.scope.clone()),
        }
    })
}
