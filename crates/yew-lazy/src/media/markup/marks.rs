use yew::AttrValue;

use super::names::DataNames;
use crate::error::Error;
use crate::media::frame::script_problem;

/// The marks by key, without those that are blank or refused.
#[derive(Clone, Default)]
pub(super) struct Marks {
	values: Vec<(&'static str, AttrValue)>,
	pub problems: Vec<Error>,
}

pub(super) fn script_in(key: &str, value: &str) -> Option<Error> {
	match key {
		"srcset" | "bg-multi" | "bg-multi-hidpi" | "bg-set" => {
			value.split([',', '(', '|', '"', '\'']).find_map(script_problem)
		}
		_ => script_problem(value),
	}
}

impl Marks {
	pub(super) fn read(names: &DataNames, attributes: &[(String, String)]) -> Self {
		let mut marks = Self::default();
		for (name, value) in attributes.iter().filter(|(_, value)| !value.trim_ascii().is_empty()) {
			for key in names.keys_of(name) {
				match script_in(key, value) {
					Some(problem) => marks.problems.push(problem),
					None => marks.values.push((key, value.clone().into())),
				}
			}
		}
		marks
	}

	pub(super) fn get(&self, key: &str) -> Option<AttrValue> {
		let (_, value) = self.values.iter().find(|(known, _)| *known == key)?;
		Some(value.clone())
	}

	/// Whether they name the element's own file, if only by a URL that was refused.
	pub(super) fn has_file(&self) -> bool {
		self.get("src").or(self.get("srcset")).is_some() || !self.problems.is_empty()
	}

	pub(super) fn has_background(&self) -> bool {
		self.values.iter().any(|(key, _)| key.starts_with("bg"))
	}

	/// The first that names content. Pages use `data-loading` and `data-error` for other things too.
	pub(super) fn content(&self) -> Option<&(&'static str, AttrValue)> {
		(self.values.iter()).find(|(key, _)| !matches!(*key, "sizes" | "loading" | "error"))
	}
}
