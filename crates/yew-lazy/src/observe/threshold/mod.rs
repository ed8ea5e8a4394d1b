use std::borrow::Cow;

use yew::html::{ImplicitClone, IntoPropValue};

use crate::error::Error;

/// The ratio that counts as wholly visible. At a fractional zoom, a whole element can report a little under 1.
pub(crate) const WHOLE_RATIO: f64 = 0.99;

/// The ratio at which an observer must report for `threshold` to be noticed.
fn tolerant(threshold: f64) -> f64 {
	threshold.min(WHOLE_RATIO)
}

/// Whether `ratio` meets `threshold`. Chromium compares them as 32-bit floats, so this does too.
/// The casts can go when its entry at a threshold of 0.7 has a ratio that is not below 0.7.
pub(super) fn reached(ratio: f64, threshold: f64) -> bool {
	ratio as f32 >= tolerant(threshold) as f32
}

/// The ratios in `wanted` above 0, ascending and each once, so that lists which mean the same share
/// an observer. The caller has refused those that are out of range.
pub(crate) fn thresholds(wanted: &[f64]) -> Cow<'static, [f64]> {
	let mut thresholds = Vec::new();
	for wanted in wanted.iter().copied().map(tolerant) {
		if wanted > 0.0 && !thresholds.contains(&wanted) {
			let place = thresholds.iter().filter(|&&ratio| ratio < wanted).count();
			thresholds.insert(place, wanted);
		}
	}
	thresholds.into()
}

/// How finely the ratio is followed between 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Precision {
	/// A report at every quarter.
	Low,
	/// A report at every tenth.
	Medium,
	/// A report at every hundredth.
	High,
}

/// The shares of an element, from 0 to 1, at which it is reported. The default is 0: any part.
///
/// The element is in view from the smallest one upwards. Make one from a number, an array or
/// `Vec` of numbers, or a [`Precision`]; a prop takes these directly.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Threshold {
	ratios: Vec<f64>,
	problem: Option<Error>,
}

impl Threshold {
	pub(crate) fn problem(&self) -> Option<Error> {
		self.problem.clone()
	}

	pub(crate) fn ratios(&self) -> &[f64] {
		&self.ratios
	}

	pub(crate) fn smallest(&self) -> f64 {
		self.ratios.iter().copied().reduce(f64::min).unwrap_or(0.0)
	}
}

fn problem(ratio: f64) -> Option<Error> {
	let message = if ratio > 1.0 {
		"a threshold is above 1; give a share from 0 to 1"
	} else if ratio < 0.0 {
		"a threshold is below 0; give a share from 0 to 1"
	} else if ratio.is_nan() {
		"a threshold is NaN; give a share from 0 to 1"
	} else {
		return None;
	};
	Some(Error::invalid(message))
}

impl From<Vec<f64>> for Threshold {
	fn from(mut ratios: Vec<f64>) -> Self {
		let problem = ratios.iter().copied().find_map(problem);
		if problem.is_some() {
			// A NaN would make the value differ from itself on every render.
			ratios.clear();
		}
		Self { ratios, problem }
	}
}

impl From<f64> for Threshold {
	fn from(ratio: f64) -> Self {
		vec![ratio].into()
	}
}

impl<const N: usize> From<[f64; N]> for Threshold {
	fn from(ratios: [f64; N]) -> Self {
		ratios.to_vec().into()
	}
}

impl From<Precision> for Threshold {
	fn from(precision: Precision) -> Self {
		let steps = match precision {
			Precision::Low => 4,
			Precision::Medium => 10,
			Precision::High => 100,
		};
		let ratios = (0..=steps).map(|step| f64::from(step) / f64::from(steps));
		ratios.collect::<Vec<_>>().into()
	}
}

prop_takes!(Threshold: f64, Vec<f64>, Precision);

impl<const N: usize> IntoPropValue<Threshold> for [f64; N] {
	fn into_prop_value(self) -> Threshold {
		self.into()
	}
}

prop_takes_option!(Threshold: Threshold);

impl ImplicitClone for Threshold {}

#[cfg(test)]
mod tests;
