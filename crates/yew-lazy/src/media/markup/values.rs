//! What the attributes of one element ask for.

use yew::AttrValue;

use super::names::{DataNames, KEYS};
use crate::error::Error;
use crate::load::Settings;
use crate::media::background::Backdrop;
use crate::media::frame::script_problem;
use crate::source::{Layers, Placeholder, Selection, Srcset, rewrite};

/// The marks of one element by key, without those that are blank or refused.
#[derive(Clone, Default, PartialEq)]
pub(super) struct DataValues {
    values: Vec<(&'static str, AttrValue)>,
    pub problems: Vec<Error>,
}

impl DataValues {
    pub(super) fn read(names: &DataNames, attribute: &dyn Fn(&str) -> Option<String>) -> Self {
        let mut marks = Self::default();
        for key in KEYS {
            let value = attribute(&names.of(key));
            let Some(value) = value.filter(|value| !value.trim_ascii().is_empty()) else {
                continue;
            };
            let problem = match key {
                "srcset" | "bg-multi" | "bg-multi-hidpi" | "bg-set" => value
                    .split([',', '(', '|', '"', '\''])
                    .find_map(script_problem),
                _ => script_problem(&value),
            };
            match problem {
                Some(problem) => marks.problems.push(problem),
                None => marks.values.push((key, value.into())),
            }
        }
        marks
    }

    pub(super) fn get(&self, key: &str) -> Option<AttrValue> {
        let (_, value) = self.values.iter().find(|(known, _)| *known == key)?;
        Some(value.clone())
    }

    /// The value of `key` after the URL rules.
    pub(super) fn url(&self, key: &str, settings: &Settings) -> Option<AttrValue> {
        Some(rewrite(settings.options.rules(), &self.get(key)?))
    }

    /// The container's settings, with this element's placeholder, fallback and problems.
    pub(super) fn settings(&self, container: &Settings) -> Settings {
        let mut settings = container.clone();
        settings.problems.clone_from(&self.problems);
        if let Some(url) = self.get("loading") {
            settings.options_mut().placeholder = Some(Placeholder::image(url));
        }
        if let Some(url) = self.get("error") {
            settings.options_mut().fallbacks.insert(0, url);
        }
        settings
    }

    pub(super) fn selection(&self) -> Selection {
        Selection {
            src: self.get("src"),
            srcset: self.get("srcset").map(Into::into).unwrap_or_default(),
            sizes: self.get("sizes").map(Into::into).unwrap_or_default(),
            ..Selection::default()
        }
    }

    pub(super) fn has_background(&self) -> bool {
        self.values.iter().any(|(key, _)| key.starts_with("bg"))
    }

    pub(super) fn backdrop(&self, density: f64, settings: &mut Settings) -> Backdrop {
        let sharp = self.get("bg-multi-hidpi").filter(|_| density > 1.0);
        let multi = sharp.or(self.get("bg-multi"));
        let mut layers: Vec<String> = multi.iter().map(AttrValue::to_string).collect();
        if let Some(sets) = self.get("bg-set") {
            layers.extend(sets.split('|').map(|set| ["image-set(", set, ")"].concat()));
        }
        let hidpi = self.get("bg-hidpi");
        let main = Selection {
            src: self.get("bg"),
            srcset: hidpi.map_or_else(Srcset::default, |url| Srcset::densities([(url, 2.0)])),
            ..Selection::default()
        };
        Backdrop::new(&Layers::from(layers.join(",")), main, settings)
    }
}
