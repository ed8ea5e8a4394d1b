use yew::AttrValue;

use super::pick::Picker;
use super::rule::rewrite_for;
use super::srcset::{Descriptor, push_entry};
use super::{Env, Resolved, ResolvedSource, Selection, Source, Srcset, media};

/// Bounds the work of ordering them, and the elements that one picture makes.
pub(super) const MAX_SOURCES: usize = 256;

pub(super) type Arrange = fn(&Selection, &Env, Option<&AttrValue>, &mut Resolved);

pub(super) fn arrange(selection: &Selection, env: &Env, src: Option<&AttrValue>, resolved: &mut Resolved) {
	let mut out = Vec::new();
	let sizes = selection.sizes.text(env);
	for (start, source) in ordered(selection) {
		let inherited = || sizes.clone().filter(|_| !source.is_element);
		let sizes = source.sizes.text(env).or_else(inherited);
		let plain = ResolvedSource {
			srcset: files(selection, &source.srcset, None, None),
			sizes: sizes.filter(|_| source.srcset.has_widths()),
			media: condition(source, start),
			mime: source.mime.clone(),
		};
		if plain.mime.is_none() {
			push_formats(&mut out, selection, &source.srcset, None, &plain);
		}
		if !plain.srcset.is_empty() || source.is_element {
			out.push(plain);
		}
	}
	let main = ResolvedSource {
		srcset: files(selection, &selection.srcset, src, None),
		sizes: sizes.filter(|_| selection.srcset.has_widths()),
		..ResolvedSource::default()
	};
	push_formats(&mut out, selection, &selection.srcset, src, &main);
	resolved.sources = out;
	resolved.picker = Picker::among_files();
}

/// The usable sources with the widths that they start at. A browser takes the first that matches,
/// so the most demanding must lead.
fn ordered(selection: &Selection) -> Vec<(u32, &Source)> {
	let breakpoints = &selection.breakpoints;
	let mut sources: Vec<(u32, &Source)> = (selection.sources.iter().take(MAX_SOURCES))
		.filter_map(|source| Some((source.start(breakpoints)?, source)))
		.collect();
	let rank = |&(start, source): &(u32, &Source)| {
		let (media, mime) = (source.media.is_some(), source.mime.is_some());
		let moves = !source.is_element && (start > 0 || source.portrait || !media);
		moves.then_some((start, source.portrait, media, mime))
	};
	let mut ranked = Vec::new();
	for entry in sources.iter().filter(|entry| rank(entry).is_some()) {
		let place = ranked.partition_point(|other| rank(other) >= rank(entry));
		ranked.insert(place, *entry);
	}
	let places = sources.iter_mut().filter(|entry| rank(entry).is_some());
	for (place, entry) in places.zip(ranked) {
		*place = entry;
	}
	sources
}

fn condition(source: &Source, start: u32) -> Option<AttrValue> {
	let width = (start > 0).then(|| ["(min-width: ", &start.to_string(), "px)"].concat());
	let portrait = source.portrait.then_some("(orientation: portrait)");
	let conditions = [width.as_deref(), portrait].into_iter().flatten();
	conditions.fold(source.media.clone(), |queries, condition| {
		let narrowed = queries.map(|queries| media::both(&queries, condition));
		Some(narrowed.unwrap_or_else(|| condition.to_owned()).into())
	})
}

/// A `srcset` text for the format rule at index `format`, with `src` where HTML would count it.
fn files(selection: &Selection, srcset: &Srcset, src: Option<&AttrValue>, format: Option<usize>) -> AttrValue {
	let rewrite = |url: &AttrValue| rewrite_for(&selection.rules, url, format);
	let mut text = srcset.text(&rewrite);
	let has_plain = (srcset.files().iter()).any(|file| file.descriptor == Descriptor::PLAIN);
	if let Some(src) = src.filter(|_| !has_plain && !srcset.has_widths()) {
		push_entry(&mut text, &rewrite(src), Descriptor::PLAIN);
	}
	text.into()
}

fn push_formats(
	out: &mut Vec<ResolvedSource>,
	selection: &Selection,
	srcset: &Srcset,
	src: Option<&AttrValue>,
	plain: &ResolvedSource,
) {
	for (index, rule) in selection.rules.iter().enumerate() {
		let Some(mime) = rule.mime() else { continue };
		let srcset = files(selection, srcset, src, Some(index));
		if srcset != plain.srcset && !srcset.is_empty() {
			out.push(ResolvedSource { srcset, mime: Some(mime.clone()), ..plain.clone() });
		}
	}
}
