//! The two forms that a tag is given before a browser sees it: held back for a driver, or lazy by itself.

use super::content;
use super::kind::{Kind, PLAIN, is_plain, plain_urls};
use super::tag::Tag;
use crate::dom::stylesheet::SERVER_PAINT;
use crate::load::Settings;
use crate::media::background::SERVER_BACKGROUND;
use crate::media::frame::script_problem;
use crate::source::{Env, Selection};

/// Takes the ordinary URLs out of `tag`, so that it fetches nothing until a driver starts it.
pub(super) fn hold_back(tag: &mut Tag) {
	let take_urls = |tag: &mut Tag| plain_urls(tag).iter().for_each(|name| tag.replace(name, None));
	tag.set(PLAIN, Some(""));
	take_urls(tag);
	tag.sources.iter_mut().for_each(take_urls);
}

/// Gives `tag` its real URLs and leaves their timing to the browser. `settings` are the tag's own.
pub(super) fn promote(tag: &mut Tag, kind: Kind, settings: &Settings) {
	let lazy = settings.sends_lazily();
	let has_native_loading = match kind {
		Kind::Image => promote_image(tag, settings),
		Kind::Frame => {
			let is_frame = tag.name == "iframe";
			let url = content::url(tag, "src", settings).filter(|url| script_problem(url).is_none());
			if url.is_some() {
				tag.replace(if is_frame { "src" } else { "data" }, url.as_deref());
			} else if is_plain(tag) {
				hold_back(tag);
			}
			is_frame && url.is_some()
		}
		Kind::Video => {
			let clip = content::clip(tag, &mut settings.clone());
			tag.replace("preload", Some("none"));
			if lazy {
				tag.replace("autoplay", None);
			}
			tag.replace("poster", clip.poster.as_deref());
			tag.replace("src", clip.src.as_deref());
			for (source, file) in tag.sources.iter_mut().zip(&clip.sources) {
				source.replace("src", Some(&*file.srcset).filter(|url| !url.is_empty()));
			}
			tag.name == "video"
		}
		Kind::Background => {
			if let Some(css) = content::backdrop(tag, 1.0, &mut settings.clone()).server_css() {
				let own = tag.get("style").unwrap_or_default().to_owned();
				tag.set(SERVER_PAINT, Some(&own));
				tag.set(SERVER_BACKGROUND, Some(&css));
				tag.set("style", Some(&[&own, ";background-image:", &css].concat()));
			}
			false
		}
		Kind::Unattended | Kind::Unloadable => false,
	};
	if has_native_loading && lazy {
		tag.set("loading", Some("lazy"));
	}
}

fn promote_image(image: &mut Tag, settings: &Settings) -> bool {
	let resolve = |selection: Selection| settings.clone().select(selection).resolve(&Env::default());
	let own = resolve(content::own_files(image));
	let source = |source: &Tag| resolve(content::source_files(source, image));
	let sources: Vec<_> = image.sources.iter().map(source).collect();
	if own.is_empty() && sources.iter().all(|files| files.is_empty()) {
		return false;
	}
	for (source, files) in image.sources.iter_mut().zip(&sources) {
		source.replace("sizes", files.sizes.as_deref());
		source.replace("srcset", files.srcset.as_deref());
	}
	image.replace("sizes", own.sizes.as_deref());
	image.replace("srcset", own.srcset.as_deref());
	image.replace("src", own.src.as_deref());
	true
}

/// Whether `image` already names its real files, as it does from a server, or as a copy of one that had begun to load.
pub(super) fn has_real_files(image: &Tag, settings: &Settings) -> bool {
	let names_a_file = |tag: &Tag| tag.get("src").or(tag.get("srcset")).is_some();
	if !image.sources.iter().chain([image]).any(names_a_file) {
		return false;
	}
	let mut promoted = image.clone();
	let same = |(old, new): (&Tag, &Tag)| ["src", "srcset"].iter().all(|name| old.get(name) == new.get(name));
	promote_image(&mut promoted, settings)
		&& same((image, &promoted))
		&& image.sources.iter().zip(&promoted.sources).all(same)
}
