//! An element as plain data, so that a server and a client read and change it with the same code.
//!
//! An attribute that we overwrite is first kept in `data-lazy-was-NAME`. So the author's markup can be read from any
//! element, be it fresh, sent by a server, or a script's copy of one that was loading.

use yew::AttrValue;

use super::marks::{Marks, script_in};
use super::names::DataNames;

#[derive(Clone)]
pub(super) struct Tag {
	/// In lower case. Outside HTML it has a prefix, so that SVG's `<video>` is no video.
	pub name: String,
	pub marks: Marks,
	pub sources: Vec<Tag>,
	pub attributes: Vec<(String, String)>,
	/// The attributes that have been set or removed since it was read, in order.
	pub changed: Vec<String>,
}

pub(super) fn kept_name(name: &str) -> String {
	["data-lazy-was-", name].concat()
}

impl Tag {
	pub(super) fn new(namespace: &str, name: &str, attributes: Vec<(String, String)>, names: &DataNames) -> Self {
		let prefix = match namespace {
			"http://www.w3.org/1999/xhtml" => "",
			"http://www.w3.org/2000/svg" => "svg:",
			_ => "math:",
		};
		Self {
			name: [prefix, name].concat(),
			marks: Marks::read(names, &attributes),
			sources: Vec::new(),
			attributes,
			changed: Vec::new(),
		}
	}

	pub(super) fn get(&self, name: &str) -> Option<&str> {
		let (_, value) = self.attributes.iter().find(|(known, _)| known == name)?;
		Some(value)
	}

	/// The value that the author wrote, unless it is blank or a script.
	pub(super) fn original(&self, name: &str) -> Option<AttrValue> {
		let value = self.get(&kept_name(name)).or(self.get(name))?;
		let usable = !value.trim_ascii().is_empty() && script_in(name, value).is_none();
		usable.then(|| value.to_owned().into())
	}

	pub(super) fn says(&self, name: &str, keyword: &str) -> bool {
		(self.original(name)).is_some_and(|value| value.eq_ignore_ascii_case(keyword))
	}

	pub(super) fn has_autoplay(&self) -> bool {
		self.get("autoplay").or(self.get(&kept_name("autoplay"))).is_some()
	}

	/// A new attribute goes first, since some engines must see `loading` before `src`.
	pub(super) fn set(&mut self, name: &str, value: Option<&str>) {
		if self.get(name) == value {
			return;
		}
		self.attributes.retain(|(known, _)| known != name);
		if let Some(value) = value {
			self.attributes.insert(0, (name.to_owned(), value.to_owned()));
		}
		self.changed.push(name.to_owned());
	}

	pub(super) fn keep(&mut self, name: &str) {
		let kept = kept_name(name);
		if self.get(&kept).is_none() {
			let value = self.get(name).unwrap_or_default().to_owned();
			self.set(&kept, Some(&value));
		}
	}

	pub(super) fn replace(&mut self, name: &str, value: Option<&str>) {
		if self.get(name) != value {
			self.keep(name);
			self.set(name, value);
		}
	}

	pub(super) fn restore(&mut self, name: &str) {
		if self.get(&kept_name(name)).is_some() {
			self.set(name, self.original(name).as_deref());
			self.set(&kept_name(name), None);
		}
	}
}
