/// One file may serve screens up to this density, so only a wider one is far larger.
const DENSEST: f64 = 3.0;
/// Fewer spare pixels across cost too few bytes to mention.
const LEAST_SPARE_PX: f64 = 400.0;
/// Shapes that differ by less look the same.
const SHAPE_TOLERANCE: f64 = 0.02;

/// Its kind, and the words that follow the URL.
pub(super) type Finding = (&'static str, String);

/// Sizes are a width and a height, in CSS pixels.
pub(super) struct Facts {
	pub is_vector: bool,
	pub natural: [f64; 2],
	/// In pixels of the file.
	pub file_width: f64,
	/// That of the file which `sizes` asks for. A browser may take a larger one that it has already.
	pub asked_width: f64,
	pub declared: Option<[f64; 2]>,
	/// The `aspect-ratio`, if it holds whatever the file's is.
	pub ratio: Option<f64>,
	pub box_before: Option<[f64; 2]>,
	pub box_now: [f64; 2],
	/// The `object-fit`.
	pub fit: String,
	pub density: f64,
}

impl Facts {
	pub(super) fn findings(&self) -> impl Iterator<Item = Finding> {
		[self.wrong_shape(), self.oversize(), self.no_box()].into_iter().flatten()
	}

	fn wrong_shape(&self) -> Option<Finding> {
		let (shape, declared) = match (self.ratio, self.declared) {
			(Some(ratio), _) => (ratio, format!("with a ratio of {ratio:.2}")),
			(None, Some(size)) => (size[0] / size[1], format!("as {}", by(size))),
			(None, None) => return None,
		};
		let harm = match self.box_has_file_shape() {
			_ if self.is_file_shape(shape, self.natural) => return None,
			true if self.ratio.is_none() => "its box changes as it loads",
			false if self.fit == "fill" && !self.is_vector => "it is stretched",
			_ => return None,
		};
		let fix = "Give the file's width and height, or crop it with fit={Fit::Cover}.";
		Some(("shape", format!("is declared {declared}, but the file is {} pixels, so {harm}. {fix}", self.file())))
	}

	fn oversize(&self) -> Option<Finding> {
		let [width, height] = self.box_now;
		let drawn = width.max(height * self.shape());
		let needed = (drawn * self.density.max(1.0)).ceil();
		let limit = (drawn * DENSEST).max(needed * 2.0).max(needed + LEAST_SPARE_PX);
		let fix = "Offer smaller files in `srcset` with sizes=\"auto\", or make them with yew-lazy-images.";
		(self.file_width.min(self.asked_width) > limit && self.fit != "none" && !self.is_vector).then(|| {
			let (file, shown) = (self.file(), by(self.box_now));
			("size", format!("is {file} pixels, but its box of {shown} needs only {needed} across. {fix}"))
		})
	}

	fn no_box(&self) -> Option<Finding> {
		let before = self.box_before?;
		let has_moved = (before[0] - self.box_now[0]).abs().max((before[1] - self.box_now[1]).abs()) > 1.0;
		(has_moved && self.ratio.is_none() && self.box_has_file_shape()).then(|| {
			let ([width, height], before, now) = (self.natural, by(before), by(self.box_now));
			let fix = format!("Give it width={{{width}}} height={{{height}}}, or a `ratio`.");
			("box", format!("has no reserved box, and went from {before} to {now} as it loaded. {fix}"))
		})
	}

	fn shape(&self) -> f64 {
		self.natural[0] / self.natural[1]
	}

	fn file(&self) -> String {
		by([self.file_width, self.file_width / self.shape()])
	}

	fn box_has_file_shape(&self) -> bool {
		self.is_file_shape(self.box_now[0] / self.box_now[1], self.box_now)
	}

	/// The sides of `rounded` are whole pixels, and so may each be one off.
	fn is_file_shape(&self, shape: f64, rounded: [f64; 2]) -> bool {
		(shape / self.shape() - 1.0).abs() <= SHAPE_TOLERANCE + 1.0 / rounded[0] + 1.0 / rounded[1]
	}
}

pub(super) fn by([width, height]: [f64; 2]) -> String {
	format!("{width:.0} by {height:.0}")
}
