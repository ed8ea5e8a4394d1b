//! How wide a picture is laid out.

use yew::AttrValue;
use yew::html::ImplicitClone;

use super::text::{is_contained, number, refuse, split_outside_brackets};
use super::{Env, media};
use crate::error::Error;
use crate::opt_in::{MEASURED_SOURCES, OptInRc};

/// How wide a picture is laid out, so that the browser can choose among the widths of a
/// [`Srcset`](crate::Srcset): the `sizes` of HTML.
///
/// Write it as text, as in `"(min-width: 800px) 50vw, 100vw"` or `"auto"`, or build it, as in
/// `Sizes::vw(100).when("(min-width: 800px)", "50vw")`. A malformed entry is left out and reported
/// through `on_error`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sizes(Option<OptInRc<Entries>>);

#[derive(Clone, Debug, Default, PartialEq)]
struct Entries {
    auto: bool,
    /// The entries that have a condition, each followed by a comma and a space.
    cases: AttrValue,
    otherwise: Option<AttrValue>,
    problem: Option<Error>,
}

impl Sizes {
    /// The measured width of the element, in every browser. A box that grows gets a larger file.
    /// A picture that covers its box counts with the width at which it is drawn.
    ///
    /// CSS must give the element its width. In text, entries after `auto` serve where nothing can
    /// be measured.
    pub fn auto() -> Self {
        Self::of(Entries {
            auto: true,
            ..Entries::default()
        })
    }

    /// A width in CSS pixels.
    pub fn px(width: u32) -> Self {
        Self::parse(&(width.to_string() + "px"))
    }

    /// A share of the viewport's width, in percent.
    pub fn vw(percent: u32) -> Self {
        Self::parse(&(percent.to_string() + "vw"))
    }

    /// Uses the CSS length `width` where the media `condition` holds. The first match wins.
    #[must_use]
    pub fn when(self, condition: impl AsRef<str>, width: impl AsRef<str>) -> Self {
        let mut entries = self.0.as_deref().cloned().unwrap_or_default();
        entries.add(Some(condition.as_ref()), width.as_ref());
        Self::of(entries)
    }

    fn of(entries: Entries) -> Self {
        if entries.auto {
            MEASURED_SOURCES.turn_on();
        }
        Self((entries != Entries::default()).then(|| OptInRc::new(entries)))
    }

    fn parse(text: &str) -> Self {
        let mut sizes = Entries::default();
        for (index, entry) in entries(text).enumerate() {
            match entry {
                (None, width) if index == 0 && width.eq_ignore_ascii_case("auto") => {
                    sizes.auto = true;
                }
                (_, width) if sizes.otherwise.is_some() => {
                    let why = "is never used: the entry with no condition must come last";
                    sizes.problem.get_or_insert(refuse("the size", width, why));
                }
                (condition, width) => sizes.add(condition, width),
            }
        }
        Self::of(sizes)
    }

    pub(super) fn is_auto(&self) -> bool {
        self.0.as_ref().is_some_and(|entries| entries.auto)
    }

    pub(crate) fn problem(&self) -> Option<Error> {
        self.0.as_ref()?.problem.clone()
    }

    /// The attribute's text.
    pub(super) fn text(&self, env: &Env) -> Option<AttrValue> {
        let sizes = self.0.as_ref()?;
        let start = match env.drawn_width() {
            _ if !sizes.auto && sizes.cases.is_empty() => return sizes.otherwise.clone(),
            Some(width) if sizes.auto && width >= 1.0 => {
                return Some(((width.ceil() as u32).to_string() + "px").into());
            }
            // A server leaves the measuring to those browsers that can do it themselves.
            None if sizes.auto => "auto, ",
            _ => "",
        };
        let otherwise = sizes.otherwise.as_deref().unwrap_or("100vw");
        Some([start, &sizes.cases, otherwise].concat().into())
    }
}

impl Entries {
    fn add(&mut self, condition: Option<&str>, width: &str) {
        let condition = condition.map(media::query).transpose();
        match (condition, length(width)) {
            (Ok(Some(condition)), Ok(width)) => {
                let cases = [&*self.cases, &condition, " ", &width, ", "];
                self.cases = cases.concat().into();
            }
            (Ok(None), Ok(width)) => self.otherwise = Some(width.into()),
            (Err(problem), _) | (_, Err(problem)) => {
                self.problem.get_or_insert(problem);
            }
        }
    }
}

/// The entries of a `sizes` text: a condition, if any, and a length.
pub(super) fn entries(text: &str) -> impl Iterator<Item = (Option<&str>, &str)> {
    let entries = split_outside_brackets(text, |c| c == ',').into_iter();
    entries.filter_map(|entry| {
        let width = *split_outside_brackets(entry, |c| c.is_ascii_whitespace()).last()?;
        let condition = entry.strip_suffix(width)?.trim_ascii();
        Some(((!condition.is_empty()).then_some(condition), width))
    })
}

fn length(text: &str) -> Result<String, Error> {
    const UNITS: &str = "px em rem ex ch lh rlh vw vh vi vb vmin vmax svw svh lvw lvh dvw dvh \
                         cm mm q in pt pc";
    let width = text.trim_ascii().to_ascii_lowercase();
    let why = match (number(&width), width.split_once('(')) {
        (Some((0.0, _)), _) => "is zero; give the width at which the picture shows",
        _ if width.contains('%') => "is a percentage, which `sizes` does not allow; use vw or auto",
        (Some((_, unit)), _) if UNITS.split(' ').any(|known| known == unit) => return Ok(width),
        (_, Some(("calc" | "min" | "max" | "clamp", _)))
            if is_contained(&width) && width.ends_with(')') =>
        {
            return Ok(width);
        }
        _ => "must be a CSS length, such as 300px, 50vw or calc(100vw - 2rem)",
    };
    Err(refuse("the size", text, why))
}

impl ImplicitClone for Sizes {}

from_text!(Sizes, Sizes::parse);
prop_takes!(Sizes: &'static str, String, AttrValue);
prop_takes_option!(Sizes: Sizes, &'static str, String, AttrValue);
