use crate::error::Error;

/// The point that a [`Fit`](crate::Fit) keeps in place. The default is the centre.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Focus {
	/// Across and down, in tenths of a percent. `None` if a share was out of range.
	tenths: Option<[u16; 2]>,
}

impl Focus {
	/// Shares of the image from its top left corner, each from 0 to 100. With any other number
	/// the focus is reported through `on_error` and left out.
	pub fn percent(across: f32, down: f32) -> Self {
		let tenths = |share: f32| (0.0..=100.0).contains(&share).then_some((share * 10.0 + 0.5) as u16);
		Self { tenths: tenths(across).zip(tenths(down)).map(Into::into) }
	}

	pub(super) fn problem(self) -> Option<Error> {
		let message = "`focus` takes two percentages from 0 to 100";
		self.tenths.is_none().then(|| Error::invalid(message))
	}

	pub(super) fn css(self) -> Option<String> {
		let percent = |tenths: u32| (tenths / 10).to_string() + "." + &(tenths % 10).to_string() + "%";
		let [across, down] = self.tenths?;
		Some(percent(across.into()) + " " + &percent(down.into()))
	}
}

impl Default for Focus {
	fn default() -> Self {
		Self::percent(50.0, 50.0)
	}
}

#[cfg(test)]
mod tests;
