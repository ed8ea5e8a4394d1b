use yew::AttrValue;

use super::kind::{is_plain, plain_urls};
use super::tag::Tag;
use crate::load::{Settings, Trigger};
use crate::media::background::Backdrop;
use crate::media::image::Meanwhile;
use crate::media::video::Clip;
use crate::source::{
	Layers, Placeholder, Resolved, ResolvedSource, Selection, Sizes, Source, Srcset, rewrite, rewrite_frame,
};

pub(super) fn settings(tag: &Tag, container: &Settings) -> Settings {
	let mut settings = container.clone();
	let tags = tag.sources.iter().chain([tag]);
	settings.problems = tags.flat_map(|tag| tag.marks.problems.clone()).collect();
	if let Some(url) = tag.marks.get("loading") {
		settings.options_mut().placeholder = Some(Placeholder::image(url));
	}
	if let Some(url) = tag.marks.get("error") {
		settings.options_mut().fallbacks.insert(0, url);
	}
	if settings.loads_unasked() && tag.says("fetchpriority", "high") {
		settings.options_mut().trigger = Some(Trigger::Priority);
	} else if settings.loads_unasked() && tag.says("loading", "eager") && !settings.has_priority() {
		settings.options_mut().trigger = Some(Trigger::Eager);
	}
	// A frame inherits no loader, and nobody has asked for a plain video to be fetched whole.
	let is_unasked = matches!(&*tag.name, "iframe" | "object") || (tag.name != "img" && is_plain(tag));
	if is_unasked && settings.options.loader.is_some() {
		settings.options_mut().loader = None;
	}
	settings
}

/// The mark `key`, or else the attribute of that name, after the URL rules.
pub(super) fn url(tag: &Tag, key: &str, settings: &Settings) -> Option<AttrValue> {
	let plain = || tag.original(key).filter(|_| tag.marks.problems.is_empty());
	let (rules, url) = (settings.options.rules(), tag.marks.get(key).or_else(plain)?);
	match &*tag.name {
		"iframe" | "object" => rewrite_frame(rules, &url),
		_ => Some(rewrite(rules, &url)),
	}
}

fn sizes(tag: &Tag) -> Option<Sizes> {
	tag.marks.get("sizes").or(tag.original("sizes")).map(Into::into)
}

/// The files of an `<img>` or a box itself. Beside a mark, `src` and `srcset` are a preview.
pub(super) fn own_files(tag: &Tag) -> Selection {
	let read = |key: &str| match tag.marks.has_file() || tag.name != "img" {
		true => tag.marks.get(key),
		false => tag.original(key),
	};
	Selection {
		src: read("src"),
		srcset: read("srcset").map(Into::into).unwrap_or_default(),
		sizes: sizes(tag).unwrap_or_default(),
		..Selection::default()
	}
}

pub(super) fn source_files(source: &Tag, image: &Tag) -> Selection {
	let srcset = match source.marks.has_file() {
		true => (source.marks.get("srcset").map(Into::into)).or(source.marks.get("src").map(Srcset::url)),
		false => source.original("srcset").map(Into::into),
	};
	// Browsers hand only `auto` down. Lazy loaders hand down their mark.
	let inherited = || sizes(image).filter(|sizes| sizes.is_auto() || image.marks.get("sizes").is_some());
	Selection {
		srcset: srcset.unwrap_or_default(),
		sizes: sizes(source).or_else(inherited).unwrap_or_default(),
		..Selection::default()
	}
}

pub(super) fn picture(image: &Tag) -> Selection {
	let source = |source: &Tag| {
		let Selection { srcset, sizes, .. } = source_files(source, image);
		Source::of_element(srcset, sizes, source.original("media"), source.original("type"))
	};
	Selection { sources: image.sources.iter().map(source).collect(), ..own_files(image) }
}

pub(super) fn meanwhile(image: &Tag) -> Meanwhile {
	let (src, srcset) = (image.original("src"), image.original("srcset"));
	if is_plain(image) && !plain_urls(image).is_empty() {
		return src.map_or(Meanwhile::Blank, Meanwhile::Dormant);
	}
	let is_own_file = srcset.is_none() && src == image.marks.get("src");
	if is_own_file || (src.is_none() && srcset.is_none()) {
		return Meanwhile::Blank;
	}
	let preview = |source: &Tag| ResolvedSource {
		srcset: (source.original("srcset").filter(|_| source.marks.has_file())).unwrap_or_default(),
		sizes: source.original("sizes"),
		media: source.original("media"),
		mime: source.original("type"),
	};
	Meanwhile::Preview(Resolved {
		src,
		srcset,
		sizes: image.original("sizes"),
		sources: image.sources.iter().map(preview).collect(),
		..Resolved::default()
	})
}

pub(super) fn clip(tag: &Tag, settings: &mut Settings) -> Clip {
	let source = |source: &Tag| ResolvedSource {
		srcset: url(source, "src", settings).unwrap_or_default(),
		media: source.original("media"),
		mime: source.original("type"),
		sizes: None,
	};
	let preload = tag.original("preload").map(|value| value.to_ascii_lowercase());
	let clip = Clip {
		src: url(tag, "src", settings),
		sources: tag.sources.iter().map(source).collect(),
		poster: url(tag, "poster", settings),
		preload: preload.map_or("metadata".into(), Into::into),
		muted: None,
		autoplay: tag.has_autoplay().then(|| settings.scope.clone()),
	};
	settings.derive_placeholder_from(clip.poster.as_deref());
	clip
}

pub(super) fn backdrop(tag: &Tag, density: f64, settings: &mut Settings) -> Backdrop {
	let marks = &tag.marks;
	if !marks.has_background() {
		return Backdrop::new(&Layers::new(), own_files(tag), settings);
	}
	let sharp = marks.get("bg-multi-hidpi").filter(|_| density > 1.0);
	let multi = sharp.or(marks.get("bg-multi"));
	let mut layers: Vec<String> = multi.iter().map(AttrValue::to_string).collect();
	if let Some(sets) = marks.get("bg-set") {
		layers.extend(sets.split('|').map(|set| ["image-set(", set, ")"].concat()));
	}
	let hidpi = marks.get("bg-hidpi");
	let main = Selection {
		src: marks.get("bg"),
		srcset: hidpi.map_or_else(Srcset::default, |url| Srcset::densities([(url, 2.0)])),
		..Selection::default()
	};
	Backdrop::new(&Layers::from(layers.join(",")), main, settings)
}
