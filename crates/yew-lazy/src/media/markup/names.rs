use yew::AttrValue;
use yew::html::ImplicitClone;

use crate::error::Error;
use crate::source::refuse;

pub(super) const KEYS: [&str; 11] =
	["src", "srcset", "sizes", "poster", "bg", "bg-hidpi", "bg-multi", "bg-multi-hidpi", "bg-set", "loading", "error"];

/// The names of the attributes that a [`LazyContainer`](crate::LazyContainer) reads.
///
/// By default each is `data-` and its key: `src`, `srcset`, `sizes`, `poster`, `bg`, `bg-hidpi`,
/// `bg-multi`, `bg-multi-hidpi`, `bg-set`, `loading` or `error`. A name needs a dash, and cannot be
/// `data-lazy`, which holds the state. A bad one is reported through `on_error` and ignored.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DataNames {
	prefix: Option<String>,
	renamed: Vec<(&'static str, String)>,
	problems: Vec<Error>,
}

impl DataNames {
	/// The default names.
	pub fn new() -> Self {
		Self::default()
	}

	/// Puts this before each key, in place of `data-`.
	#[must_use]
	pub fn prefix(mut self, prefix: impl Into<AttrValue>) -> Self {
		self.prefix = self.checked(&prefix.into());
		self
	}

	/// Reads `key` from the attribute `name`, as in `rename("src", "data-original")`.
	#[must_use]
	pub fn rename(mut self, key: &str, name: impl Into<AttrValue>) -> Self {
		let known = KEYS.into_iter().find(|known| *known == key);
		match (known, self.checked(&name.into())) {
			(Some(key), Some(name)) => self.renamed.push((key, name)),
			(Some(_), None) => {}
			(None, _) => {
				let why = ["is unknown; use one of ", &KEYS.join(", ")].concat();
				self.problems.push(refuse("the key", key, &why));
			}
		}
		self
	}

	fn checked(&mut self, name: &str) -> Option<String> {
		let lower = name.trim_ascii().to_ascii_lowercase();
		let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
		let starts_with_letter = lower.starts_with(|first: char| first.is_ascii_alphabetic());
		let why = if !starts_with_letter || !lower.bytes().all(fits) {
			"must be letters, digits and dashes"
		} else if !lower.contains('-') {
			"needs a dash, so that it is none of HTML's own"
		} else if lower == "data-lazy" {
			"is taken: it holds the state of the load"
		} else {
			return Some(lower);
		};
		self.problems.push(refuse("the attribute name", name, why));
		None
	}

	pub(crate) fn problems(&self) -> &[Error] {
		&self.problems
	}

	pub(super) fn of(&self, key: &str) -> String {
		match self.renamed.iter().rfind(|(known, _)| *known == key) {
			Some((_, name)) => name.clone(),
			None => [self.prefix.as_deref().unwrap_or("data-"), key].concat(),
		}
	}

	pub(super) fn keys_of(&self, name: &str) -> impl Iterator<Item = &'static str> {
		let prefixed = name.strip_prefix(self.prefix.as_deref().unwrap_or("data-"));
		KEYS.into_iter().filter(move |key| match self.renamed.iter().rfind(|(known, _)| known == key) {
			Some((_, renamed)) => renamed == name,
			None => prefixed == Some(key),
		})
	}

	pub(super) fn selector(&self) -> String {
		KEYS.map(|key| ["[", &self.of(key), "]"].concat()).join(",")
	}
}

impl ImplicitClone for DataNames {}
